package convert

import (
	"io"
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
)

const declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// page takes the output. Its writers cannot fail, or keep the error for later.
type page struct{ out io.StringWriter }

func (p page) put(texts ...string) {
	for _, text := range texts {
		_, _ = p.out.WriteString(text)
	}
}

// texts writes an element for each text that is not empty.
func (p page) texts(before, name string, texts ...string) {
	for _, text := range texts {
		if text != "" {
			p.put(before, "<", name, ">", xmldoc.Escape(text), "</", name, ">")
		}
	}
}

// open writes a start tag but for its end.
func (p page) open(before, name string, attrs ...string) {
	p.put(before, "<", name)
	p.attrs(attrs...)
}

// attrs takes pairs of name and value, and leaves out those with no value.
func (p page) attrs(pairs ...string) {
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] != "" {
			p.put(xmldoc.Attribute(pair[0], pair[1]))
		}
	}
}

// when gives the value, or "".
func when(holds bool, value string) string {
	if holds {
		return value
	}
	return ""
}
