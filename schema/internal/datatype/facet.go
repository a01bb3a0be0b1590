package datatype

import (
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/datatype/regex"
)

// facet is a condition on a normalised text that is valid for its base.
type facet struct {
	holds    func(text string) bool
	expected lexicon.Message
}

func (t *Type) demand(expected lexicon.Message, holds func(text string) bool) {
	t.facets = append(t.facets, facet{holds, expected})
}

func (t *Type) narrow(p Param) error {
	switch p.Name {
	case "pattern":
		return t.narrowPattern(p.Value)
	case "length", "minLength", "maxLength":
		if t.measure != nil {
			return t.narrowLength(p)
		}
	case "minInclusive", "minExclusive", "maxInclusive", "maxExclusive":
		if t.less != nil {
			return t.narrowRange(p)
		}
	case "totalDigits", "fractionDigits":
		if t.decimal {
			return t.narrowDigits(p)
		}
	case "enumeration":
		return lexicon.Errorf(lexicon.Invalid, "RELAX NG has no parameter “enumeration”; write a choice of values")
	}
	return lexicon.Errorf(lexicon.Invalid, "the datatype “%s” has no parameter “%s”", t.facts.Name, p.Name)
}

func (t *Type) narrowPattern(source string) error {
	re, err := regex.Compile(source)
	if err != nil {
		return err
	}
	t.demand(lexicon.Say("a value that fits the pattern %s", source), re.Matches)
	t.facts.Patterns = append(t.facts.Patterns, source)
	return nil
}

func (p Param) refuse(expected lexicon.Message) error {
	return lexicon.Errorf(lexicon.Invalid, "the parameter %s is “%s”, where %v was expected", p.Name, p.Value, expected)
}

func (p Param) count(least string) (int, error) {
	text, counts := Collapse(p.Value), integer(least, "")
	if !counts.valid(text) {
		return 0, p.refuse(counts.expected)
	}
	n, _ := strconv.ParseInt(text, 10, 32) // too large a number is read as the largest
	return int(n), nil
}

func (t *Type) narrowLength(p Param) error {
	n, err := p.count("0")
	if err != nil {
		return err
	}
	switch length, amount := t.measure.of, t.measure.unit(n); p.Name {
	case "length":
		t.demand(lexicon.Say("a value of exactly %v", amount), func(text string) bool { return length(text) == n })
	case "minLength":
		t.demand(lexicon.Say("a value of at least %v", amount), func(text string) bool { return length(text) >= n })
	case "maxLength":
		t.demand(lexicon.Say("a value of at most %v", amount), func(text string) bool { return length(text) <= n })
	}
	if p.Name != "maxLength" {
		t.facts.MinLength = max(t.facts.MinLength, n)
	}
	if p.Name != "minLength" && (t.facts.MaxLength < 0 || n < t.facts.MaxLength) {
		t.facts.MaxLength = n
	}
	return nil
}

// narrowRange takes a bound only from what the type allows so far, so a later
// bound is the tighter.
func (t *Type) narrowRange(p Param) error {
	bound := Collapse(p.Value)
	if expected, ok := t.Check(bound, nil); !ok {
		return p.refuse(expected)
	}
	above := func(text string) bool { return t.less(bound, text) }
	below := func(text string) bool { return t.less(text, bound) }
	canonical := t.canonical(bound)
	at := func(text string) bool { return t.canonical(text) == canonical }
	switch p.Name {
	case "minInclusive":
		t.demand(lexicon.Say("a value from %s up", bound), func(text string) bool { return above(text) || at(text) })
	case "maxInclusive":
		t.demand(lexicon.Say("a value up to %s", bound), func(text string) bool { return below(text) || at(text) })
	case "minExclusive":
		t.demand(lexicon.Say("a value above %s", bound), above)
	case "maxExclusive":
		t.demand(lexicon.Say("a value below %s", bound), below)
	}
	if exclusive := strings.HasSuffix(p.Name, "Exclusive"); strings.HasPrefix(p.Name, "min") {
		t.facts.Min, t.facts.MinExclusive = bound, exclusive
	} else {
		t.facts.Max, t.facts.MaxExclusive = bound, exclusive
	}
	return nil
}

// narrowDigits counts the zeros that end a fraction, as Jing does.
func (t *Type) narrowDigits(p Param) error {
	if p.Name == "totalDigits" {
		n, err := p.count("1")
		t.demand(lexicon.Say("a number with no more digits than %d", n), func(text string) bool {
			significant := strings.TrimLeft(text, "+-0.")
			return len(significant)-strings.Count(significant, ".") <= n
		})
		return err
	}
	n, err := p.count("0")
	t.demand(lexicon.Say("a number with no more decimal places than %d", n), func(text string) bool {
		_, fraction, _ := strings.Cut(text, ".")
		return len(fraction) <= n
	})
	return err
}
