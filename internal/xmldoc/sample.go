package xmldoc

import (
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

const sampleSize = 2 << 20

// Sample reads the beginning of the file as a tree, for a kind to recognise,
// and leaves it to be read again. The children of the result are the file's
// top-level nodes. The tree stops at the first fault, which comes with it as
// a [*SyntaxError].
func (s *Source) Sample() (*lexicon.Node, error) {
	head := make([]byte, sampleSize)
	n, err := fillBuffer(s, head)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	s.text = io.MultiReader(bytes.NewReader(head[:n]), s.text)
	more := err == nil
	if last := bytes.LastIndexByte(head, '>'); more && last >= 0 {
		n = last + 1
	}
	p := parser{scanner: scanner{
		src: strings.TrimPrefix(string(head[:n]), bom), more: more, encoding: s.convertedFrom(), doctype: &Doctype{},
	}}
	top := &lexicon.Node{}
	f := p.topLevel(&s.doctype)
	p.adopt(top, 0)
	if f != nil && (!f.short || !more) {
		return top, f.locate(p.src, origin, nil)
	}
	return top, nil
}

// Doctype gives the DOCTYPE that [Source.Sample] has read, or "".
func (s *Source) Doctype() string { return s.doctype }

func (p *parser) topLevel(doctype *string) (f *fault) {
	var t token
	for p.space(); f == nil && !p.done(); p.space() {
		if f = p.next(&t); f != nil {
			break
		}
		switch t.typ {
		case doctypeToken:
			p.doctype, f = p.readDoctype()
			*doctype = strings.Clone(p.src[t.Start:p.pos])
		case textToken:
			f = faultAt(t.Start, lexicon.Say("this text stands outside every element"))
		case startTag, emptyTag:
			f = p.child(&t, 0)
		}
	}
	return f
}
