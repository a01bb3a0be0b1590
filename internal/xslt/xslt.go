// Package xslt shows an entry through a stylesheet that someone has uploaded.
//
// The stylesheet is not trusted, and the flags of xsltproc do not keep one from
// reading files. So xsltproc never sees the upload: it gets a copy that is written
// from the parsed tree, has no DOCTYPE, and holds only what is known to be
// harmless. Where the system can, it also confines the process. What comes out
// is sanitised.
package xslt

import (
	"context"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// MaxSize bounds a stylesheet.
const MaxSize = 1 << 20

// ContentSecurityPolicy is for the document in which the result of [Apply] is served.
const ContentSecurityPolicy = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'; frame-ancestors 'self'"

// Check refuses a stylesheet that cannot run, with the line and the cause. It may
// be in any encoding that it declares.
func Check(ctx context.Context, stylesheet []byte) error {
	s, err := read(stylesheet)
	if err != nil {
		return err
	}
	_, err = run(ctx, s.xml, "")
	return err
}

// Apply gives an entry as the body of an HTML document in UTF-8. That may have
// style of its own, so it belongs in a sandboxed frame, under [ContentSecurityPolicy].
//
// The entry must need nothing of its file: see [xmldoc.Transplant].
func Apply(ctx context.Context, stylesheet []byte, xml string) (html string, err error) {
	s, err := read(stylesheet)
	if err != nil {
		return "", err
	}
	entry, err := xmldoc.Parse(xml, xmldoc.Scope{})
	if err != nil {
		return "", err
	}
	output, err := run(ctx, s.xml, rewrite(xml, entry))
	if err != nil {
		return "", err
	}
	return present(output, s.method), nil
}

// refusal is a fault of the stylesheet. Line is 0 if it has no place.
func refusal(line int, cause lexicon.Message) error {
	if line == 0 {
		return lexicon.Errorf(lexicon.Invalid, "The stylesheet cannot be used: %v.", cause)
	}
	refusal := lexicon.Errorf(lexicon.Invalid, "The stylesheet cannot be used. Line %d: %v.", line, cause)
	refusal.Line, refusal.Column = line, 1
	return refusal
}
