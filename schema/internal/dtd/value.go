package dtd

import (
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

var predefined = map[string]string{"&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": `"`, "&apos;": "'"}

// value reads a quoted text and resolves the references in it: to characters,
// and to the entities whose references begin with sign.
func (r *reader) value(sign string) string {
	r.space()
	at := r.at
	literal := r.quoted()
	if r.err != nil {
		return ""
	}
	at.Column++
	r.outer, r.input = append(r.outer, r.input), input{rest: literal, at: at, entity: r.entity, pinned: r.pinned}
	var value strings.Builder
	for depth := len(r.outer); len(r.outer) >= depth; {
		plain := r.while(func(c rune) bool { return c != '&' && string(c) != sign })
		if sign == "&" {
			plain = attributeSpaces.Replace(plain)
		}
		value.WriteString(plain)
		if r.rest == "" {
			r.leave()
		} else {
			value.WriteString(r.resolve(sign))
		}
	}
	return value.String()
}

var attributeSpaces = strings.NewReplacer("\n", " ", "\t", " ")

// resolve gives the text for the next reference, unless it enters an entity.
func (r *reader) resolve(sign string) string {
	at := r.at
	switch name := r.reference(); {
	case strings.HasPrefix(name, "&#"):
		return r.character(name, at)
	case !strings.HasPrefix(name, sign):
		return name
	case predefined[name] != "":
		return predefined[name]
	default:
		r.enter(name, at)
		return ""
	}
}

func (r *reader) character(reference string, at syntax.Position) string {
	digits, base := strings.Trim(reference, "&#;"), 10
	if hexadecimal, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hexadecimal, 16
	}
	code, err := strconv.ParseUint(digits, base, 31)
	char := string(rune(code))
	if err != nil || []rune(char)[0] != rune(code) || xmldoc.CheckText(char) != nil {
		r.fail(at, lexicon.Say("%s is no character that XML can hold", reference))
	}
	return char
}
