package xmldoc

import "strings"

func (s *Stream) declare(doctype *Doctype) {
	s.doctype = doctype
	for _, entity := range doctype.Entities {
		s.markup = s.markup || strings.Contains(entity.Text, "<")
	}
}

// inline has a text read again with its entities written out, if they may hold
// tags. That ends, because the scanner has found that none contains itself.
func (s *Stream) inline(raw string) (changed bool) {
	if !s.markup || raw[0] == '<' {
		return false
	}
	written := replaceReferences(raw, func(name string) (string, bool) {
		text := s.doctype.Entities[name].Text
		replace := predefined[name] == "" && strings.ContainsAny(text, "<&")
		changed = changed || replace
		return text, replace
	})
	if changed {
		s.inlined = written + s.inlined
	}
	return changed
}
