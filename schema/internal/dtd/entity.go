package dtd

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

type entity struct {
	name string // as it is referred to: %name; or &name;
	text string
	// An external entity has an href, which is relative to the file that declares it.
	external   bool
	href, from string
	file       *input
}

var predefined = map[string]string{"&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": `"`, "&apos;": "'"}

func (r *reader) atReference() bool {
	ahead := r.input
	return ahead.take("%") && ahead.while(isNameChar) != ""
}

// reference reads %name;, &name; or &#number;.
func (r *reader) reference() string {
	ahead := r.input
	ahead.advance(1)
	ahead.take("#")
	if ahead.while(isNameChar) == "" || !ahead.take(";") {
		r.expected(lexicon.Say("a reference that ends with a semicolon"))
		return ""
	}
	return r.advance(len(r.rest) - len(ahead.rest))
}

// enter goes on reading in the entity that is referred to at a place.
func (r *reader) enter(name string, at syntax.Position) {
	e := r.entities[name]
	switch {
	case e == nil:
		r.fail(at, lexicon.Say("the entity %s is not declared", name))
	case len(r.outer) == maxDepth || e == r.entity || slices.ContainsFunc(r.outer, func(in input) bool { return in.entity == e }):
		r.fail(at, lexicon.Say("the entity %s contains itself, or is nested too deep", name))
	default:
		r.push(r.content(e, at), at)
	}
}

func (r *reader) push(in input, at syntax.Position) {
	if r.expanded += len(in.rest) + 1; r.expanded > maxExpansion {
		r.fail(at, lexicon.Say("the entities expand to more than %d MB", maxExpansion>>20))
	}
	if r.err == nil {
		r.outer, r.input = append(r.outer, r.input), in
	}
}

func (r *reader) content(e *entity, at syntax.Position) input {
	if !e.external {
		return input{rest: e.text, at: at, entity: e, pinned: true}
	}
	if e.file == nil {
		file, text, err := r.open(e.from, e.href)
		if refusal, ok := errors.AsType[*lexicon.Error](err); ok && refusal.Line == 0 {
			cause := refusal.Message
			r.fail(at, lexicon.Say("%s cannot be read (%v)", e.href, cause))
		} else if err != nil {
			r.fail(at, lexicon.Say("%s cannot be read (%v)", e.href, err))
		}
		e.file = new(newInput(file, text))
		e.file.entity = e
	}
	return *e.file
}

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
