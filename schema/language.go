package schema

import (
	"errors"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/compact"
	"github.com/lexarium/lexarium/schema/internal/dtd"
	"github.com/lexarium/lexarium/schema/internal/simplify"
	"github.com/lexarium/lexarium/schema/internal/syntax"
	"github.com/lexarium/lexarium/schema/internal/visdicdef"
)

type language uint8

const (
	unknown language = iota
	xmlSyntax
	compactSyntax
	dtdSyntax
	visdicSyntax
)

var extensions = map[string]language{".rng": xmlSyntax, ".rnc": compactSyntax, ".dtd": dtdSyntax, ".def": visdicSyntax}

func languageByName(name string) language { return extensions[strings.ToLower(path.Ext(name))] }

var (
	// prolog is what may stand before the first declaration or element.
	prolog = regexp.MustCompile(`^(?s:\s|<\?.*?\?>|<!--.*?-->)*`)
	// visdicLine begins with the level of an element.
	visdicLine = regexp.MustCompile(`^(\s*#.*\n)*\s*\d`)
)

func afterProlog(text string) string { return text[len(prolog.FindString(text)):] }

func languageOf(name, text string) language {
	if named := languageByName(name); named != unknown {
		return named
	}
	switch rest := afterProlog(text); {
	case strings.HasPrefix(rest, "<!DOCTYPE") && doctypeEnd(name, text) == 0:
		return xmlSyntax
	case strings.HasPrefix(rest, "<!"), strings.HasPrefix(rest, "%"):
		return dtdSyntax
	case strings.HasPrefix(rest, "<"):
		return xmlSyntax
	case visdicLine.MatchString(rest):
		return visdicSyntax
	}
	return compactSyntax
}

// doctypeEnd gives the end of the DOCTYPE of an XML file, or 0 if it has none
// or is a schema itself.
func doctypeEnd(name, text string) (end int) {
	if languageByName(name) == xmlSyntax || !strings.HasPrefix(afterProlog(text), "<!DOCTYPE") {
		return 0
	}
	source, err := xmldoc.Open(strings.NewReader(text), "")
	if err != nil {
		return 0
	}
	for stream := xmldoc.NewStream(source); ; {
		switch event, err := stream.Next(); {
		case err != nil:
			return end
		case event.Type == xmldoc.DoctypeDeclared:
			end = min(event.Offset+len(event.Raw), len(text))
		case slices.ContainsFunc(event.Attrs, func(a lexicon.Attr) bool { return a.Value == syntax.RelaxNG }):
			return 0
		default:
			return end
		}
	}
}

func (s Source) parse(name string) (*syntax.Node, error) {
	return parse(name, func(name string) (string, error) {
		text, ok := s.Files[name]
		if !ok {
			return "", fs.ErrNotExist
		}
		return string(text), nil
	})
}

// parse reads one file of a schema, and for a DTD also those that it names.
func parse(name string, read func(name string) (string, error)) (*syntax.Node, error) {
	text, err := read(name)
	if err != nil {
		return nil, err
	}
	if lexicon.Tidy(text) == "" {
		return nil, lexicon.Errorf(lexicon.Invalid, "%s is empty.", name)
	}
	switch languageOf(name, text) {
	case compactSyntax:
		return compact.Parse(name, text)
	case visdicSyntax:
		return visdicdef.Parse(name, text)
	case dtdSyntax:
		return dtd.Parse(name, text, func(from, href string) (file, text string, err error) {
			file, ok := simplify.Resolve(from, href)
			if !ok {
				return "", "", &lexicon.Error{Code: lexicon.Invalid, Message: simplify.OutOfReach(href)}
			}
			if text, err = read(file); errors.Is(err, fs.ErrNotExist) {
				err = &lexicon.Error{Code: lexicon.Invalid, Message: simplify.Absent(file)}
			}
			return file, text, err
		})
	}
	return syntax.Read(name, text)
}
