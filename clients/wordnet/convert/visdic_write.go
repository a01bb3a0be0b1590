package convert

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
)

func (w *wordnet) asVisDic() io.Reader {
	var file bytes.Buffer
	page{&file}.visdic(w)
	return &file
}

// visdic writes the commonest dialect, a synset a line.
func (p page) visdic(w *wordnet) {
	p.open(declaration, "WN", w.attributes()...)
	p.put(">\n")
	for _, c := range w.concepts {
		p.put("<SYNSET>")
		p.texts("", "ID", c.key)
		p.texts("", "POS", c.pos)
		p.synonyms(c.literals)
		p.relations(c.links)
		p.texts("", "DEF", c.definitions...)
		p.texts("", "USAGE", c.examples...)
		p.texts("", "SNOTE", c.notes...)
		p.texts("", "ILI", c.ili)
		p.texts("", "ILIDEF", c.iliDefinition)
		p.texts("", "DOMAIN", c.domain)
		p.texts("", "SATELLITE", when(c.satellite, "yes"))
		p.texts("", "NL", when(c.unlexicalized, "yes"))
		p.valency(c.literals)
		p.put("</SYNSET>\n")
	}
	p.put("</WN>\n")
}

func (p page) synonyms(literals []literal) {
	languages := []string{""}
	for _, l := range literals {
		if !slices.Contains(languages, l.language) {
			languages = append(languages, l.language)
		}
	}
	for _, language := range languages {
		p.open("", "SYNONYM", "xml:lang", language)
		p.put(">")
		for _, l := range literals {
			if l.language == language {
				p.put("<LITERAL>", xmldoc.Escape(l.word))
				p.texts("", "SENSE", l.sense)
				p.texts("", "LNOTE", l.notes...)
				p.texts("", "POSITION", l.position)
				p.relations(l.links)
				p.put("</LITERAL>")
			}
		}
		p.put("</SYNONYM>")
	}
}

func (p page) relations(links []link) {
	for _, l := range links {
		p.put("<ILR>", xmldoc.Escape(l.target))
		p.texts("", "TYPE", l.name)
		p.texts("", "WORD", l.word)
		p.put("</ILR>")
	}
}

// valency writes each frame once, after its verbs in braces unless it is for all.
func (p page) valency(literals []literal) {
	var frames []string
	verbs := map[string][]string{}
	for _, l := range literals {
		for _, frame := range l.frames {
			if verbs[frame] = append(verbs[frame], l.word); len(verbs[frame]) == 1 {
				frames = append(frames, frame)
			}
		}
	}
	if len(frames) == 0 {
		return
	}
	p.put("<VALENCY>")
	for _, frame := range frames {
		p.texts("", "FRAME", when(len(verbs[frame]) < len(literals), "{"+strings.Join(verbs[frame], ", ")+"} ")+frame)
	}
	p.put("</VALENCY>")
}
