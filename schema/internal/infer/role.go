package infer

import (
	"regexp"
	"slices"
)

const (
	keyRole  = "key"
	linkRole = "link"
	// maxKeys bounds the work of comparing every field with every key.
	maxKeys = 32
)

var (
	plainKeyName = regexp.MustCompile(`(?i)^id$`)
	keyName      = regexp.MustCompile(`(?i:(^|[-_.])(id|key|guid|uuid|uid|seq)$)|[a-z](Id|ID)$`)
	linkName     = regexp.MustCompile(`(?i)ref|link|target|see|parent|.id$`)
)

// field is where each element of a shape has at most one value.
type field struct {
	*values
	always bool
}

func (s *shape) fields() (fields []field) {
	for _, a := range s.attributes {
		fields = append(fields, field{&a.values, a.present == s.count && a.blank == 0})
	}
	for _, c := range s.children {
		if c.isLeaf() && !c.repeats {
			fields = append(fields, field{&c.text, c.present == s.count && c.text.blank == 0})
		}
	}
	return fields
}

// assignRoles finds at most one key for each shape, the surest first, and then
// the links to them.
func assignRoles(shapes []*shape) {
	var keys []field
	keyed := map[*shape]bool{}
	for _, seemsKey := range []func(*shape, field) bool{isCalledID, isCalledKey, isCode} {
		for _, s := range shapes {
			for _, f := range s.fields() {
				if !keyed[s] && len(keys) < maxKeys && seemsKey(s, f) && f.sample.isUnique() && !slices.ContainsFunc(keys, f.linksTo) {
					keys, keyed[s] = append(keys, f), f.always
				}
			}
		}
	}
	for _, key := range keys {
		if key.always {
			key.role = keyRole
		}
	}
	for _, s := range shapes {
		if !s.open && !s.textBreaks {
			s.text.noteLinks(keys)
		}
		for _, a := range s.attributes {
			a.noteLinks(keys)
		}
	}
}

func isCalledID(_ *shape, f field) bool { return plainKeyName.MatchString(f.name.local) }

func isCalledKey(s *shape, f field) bool {
	return f.always && !s.isLeaf() && keyName.MatchString(f.name.local)
}

// isCode tells a key of any name from a headword, which may be as unique.
func isCode(s *shape, f field) bool {
	const evidence = 20
	typed := f.datatype() != "" && f.numeric < f.filled
	return f.always && !s.isLeaf() && f.filled >= evidence && f.coded == f.filled && f.spaced == 0 && !typed
}

// noteLinks also makes a key of an id that only some elements have, once a link leads to it.
func (v *values) noteLinks(keys []field) {
	if slices.ContainsFunc(keys, func(key field) bool { return key.values == v }) {
		return
	}
	for _, key := range keys {
		if v.linksTo(key) {
			v.role, key.role = linkRole, keyRole
		}
	}
}

// linksTo asks the more of the values, the more easily they could be keys by chance.
func (v *values) linksTo(key field) bool {
	if key.spaced == 0 && 100*v.spaced > v.filled {
		return false
	}
	switch share := v.sample.shareIn(&key.sample); {
	case 2*v.hashed > v.filled:
		return share > 0
	case 2*key.numeric > key.filled: // as sense numbers are
		return share > 0.5 && linkName.MatchString(v.name.local)
	case 2*key.coded > key.filled: // and a part of a dictionary has many links that leave it
		return share > 0.25 || share > 0 && linkName.MatchString(v.name.local)
	default: // words, as headwords are
		return share > 0.8 && !proseName.MatchString(v.name.local) && (v.filled != key.filled || !v.sample.isUnique())
	}
}
