package dtd

import (
	"errors"
	"slices"
	"strings"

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
		if err != nil {
			r.fail(at, unreadable(e.href, err))
		}
		e.file = new(newInput(file, text))
		e.file.entity = e
	}
	return *e.file
}

// unreadable takes a refusal that is only a clause as the cause itself.
func unreadable(href string, err error) lexicon.Message {
	var cause any = err
	if refusal, ok := errors.AsType[*lexicon.Error](err); ok {
		if cause = refusal.Message; !strings.HasSuffix(refusal.Format, ".") {
			return refusal.Message
		}
	}
	return lexicon.Say("%s cannot be read (%v)", href, cause)
}
