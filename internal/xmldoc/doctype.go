package xmldoc

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Doctype is what a file's DOCTYPE means for reading its entries.
type Doctype struct {
	Entities map[string]Entity `json:"entities,omitempty"`
	// Partial says that more is declared in another file, so that an unknown
	// entity is no fault.
	Partial bool `json:"partial,omitempty"`
}

// Entity is a general entity.
type Entity struct {
	Text     string `json:"text,omitempty"`
	External bool   `json:"external,omitempty"`
}

// doctypeReader collects the entities of an internal subset, and passes over
// its other declarations.
type doctypeReader struct {
	*scanner
	found      *Doctype
	parameters map[string]Entity
}

// readDoctype reads on from just after <!DOCTYPE.
func (s *scanner) readDoctype() (*Doctype, *fault) {
	start := s.pos
	r := doctypeReader{s, &Doctype{Entities: map[string]Entity{}}, map[string]Entity{}}
	stop, f := r.skipTo("[>", start)
	if f != nil {
		return nil, f
	}
	r.found.Partial = strings.ContainsAny(s.src[start:s.pos], `"'`)
	if stop == '[' {
		if f := r.subset(); f != nil {
			return nil, f
		}
		if _, f := r.skipTo(">", start); f != nil {
			return nil, f
		}
	}
	return r.found, s.checkChars(start, s.pos)
}

// skipTo moves past the first of stops that stands outside quotation marks.
func (r doctypeReader) skipTo(stops string, start int) (byte, *fault) {
	for !r.done() {
		c := r.src[r.pos]
		r.pos++
		if strings.IndexByte(stops, c) >= 0 {
			return c, nil
		}
		if c == '"' || c == '\'' {
			if _, f := r.until(string(c), r.pos-1); f != nil {
				return 0, f
			}
		}
	}
	return 0, r.endsInside(start, lexicon.Say("what begins here is never closed by %s", ">"))
}

func (r doctypeReader) subset() (f *fault) {
	for r.space(); f == nil && !r.done() && r.src[r.pos] != ']'; r.space() {
		switch start := r.pos; {
		case r.take("<!--"):
			f = r.comment(start)
		case r.take("<?"):
			_, f = r.until("?>", start)
		case r.take("<!ENTITY"):
			f = r.declareEntity(start)
		case r.take("<!"):
			_, f = r.skipTo(">", start)
		case r.take("%"):
			f = r.includeParameter(start)
		case r.src[start:] == "<":
			f = r.unfinishedTag(start)
		default:
			f = r.unexpected(start, lexicon.Say("a DOCTYPE holds only declarations and comments"))
		}
	}
	return f
}

func (r doctypeReader) declareEntity(start int) *fault {
	into := r.found.Entities
	if r.space(); r.take("%") {
		into = r.parameters
	}
	r.space()
	name := r.name()
	r.space()
	entity := Entity{External: true}
	if r.take(`"`) || r.take("'") {
		literal, f := r.until(r.src[r.pos-1:r.pos], start)
		if f != nil {
			return f
		}
		entity = Entity{Text: resolveCharacters(unixLineEnds(literal))}
	}
	if _, f := r.skipTo(">", start); f != nil {
		return f
	}
	if _, taken := into[name]; !taken { // the first declaration binds
		into[name] = entity
	}
	return nil
}

func (r doctypeReader) includeParameter(start int) *fault {
	name, f := r.until(";", start)
	if f != nil {
		return f
	}
	entity, ok := r.parameters[name]
	if !ok || entity.External {
		r.found.Partial = true
		return nil
	}
	if r.expanded += len(entity.Text) + 1; r.expanded > maxExpansion || r.nesting == maxEntityDepth {
		return faultAt(start, lexicon.Say("the entity &%s; contains itself, or is nested too deep", name))
	}
	inner := doctypeReader{&scanner{src: entity.Text, expanded: r.expanded, nesting: r.nesting + 1}, r.found, r.parameters}
	if f := inner.subset(); f != nil {
		return faultAt(start, f.cause)
	}
	r.expanded = inner.expanded
	return nil
}

// resolveCharacters resolves character references, which happens when an
// entity is declared; references to entities wait until it is used.
func resolveCharacters(literal string) string {
	return replaceReferences(literal, func(name string) (string, bool) {
		if name[0] != '#' {
			return "", false
		}
		return characterReference(name)
	})
}

// replaceReferences rewrites each reference in text for which replace has an answer.
func replaceReferences(text string, replace func(name string) (string, bool)) string {
	var out strings.Builder
	for {
		at := strings.IndexByte(text, '&')
		if at < 0 {
			return out.String() + text
		}
		out.WriteString(text[:at])
		written, size := "&", 1
		if name, ok := referenceName(text[at:]); ok {
			if replacement, ok := replace(name); ok {
				written, size = replacement, len(name)+len("&;")
			}
		}
		out.WriteString(written)
		text = text[at+size:]
	}
}
