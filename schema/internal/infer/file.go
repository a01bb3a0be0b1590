package infer

import (
	"errors"
	"io"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// Read surveys a whole file. A fault of it is a [*xmldoc.SyntaxError].
// The function translate gives the DTD of a DOCTYPE as RELAX NG, or nil.
func (s *Survey) Read(file *xmldoc.Source, translate func(doctype string) *syntax.Node) error {
	presets := defaults{}
	for stream := xmldoc.NewStream(file); ; {
		event, err := stream.Next()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		switch event.Type {
		case xmldoc.DoctypeDeclared:
			presets.addWritten(event.Raw)
			if dtd := translate(event.Raw); dtd != nil {
				presets.addDeclared(dtd, "")
			}
		case xmldoc.Opened:
			s.enter(event.Name, event.Attrs)
			if err := s.checkPrefixes(event); err != nil {
				return err
			}
			s.allowDefaults(presets[lexicon.LocalName(event.Name)], event.Attrs)
		case xmldoc.Characters:
			s.text(event.Text)
		case xmldoc.Closed:
			s.leave()
		}
	}
}

// checkPrefixes refuses the names that no schema can allow.
func (s *Survey) checkPrefixes(tag *xmldoc.Event) error {
	check := func(written string) error {
		if _, bound := s.resolve(written, false); !bound {
			return &xmldoc.SyntaxError{Line: tag.Line, Column: tag.Column, Cause: lexicon.Say("the prefix of %s is not declared", written)}
		}
		return nil
	}
	err := check(tag.Name)
	for _, attr := range tag.Attrs {
		if err == nil && !attr.DeclaresNamespace() {
			err = check(attr.Name)
		}
	}
	return err
}
