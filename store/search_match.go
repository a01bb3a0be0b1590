package store

import (
	"slices"
	"strings"
	"unicode"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/internal/query"
)

var likeEscapes = strings.NewReplacer(`\`, `\\`, "%", `\%`, "_", `\_`)

func likePattern(p query.Pattern, form func(string) string) string {
	var like strings.Builder
	for _, segment := range p.Segments() {
		like.WriteString(likeEscapes.Replace(form(segment.Text)))
		like.WriteString(map[byte]string{'*': "%", '?': "_"}[segment.Wildcard])
	}
	return like.String()
}

// headword is a condition on a row of headwords. Accents that are typed must
// match; a text with none finds any.
func (c *compiler) headword(n query.Headword) string {
	if n.Pattern.Regexp != nil {
		return `folded ~ ` + c.arg(postgresRegexp(n.Pattern.Regexp))
	}
	p := n.Pattern
	if p.IsLiteral() {
		p = query.Literal(fold.Clip(fold.Case(p.Segments()[0].Text), maxIndexed))
	}
	exact, loose := likePattern(p, fold.Case), likePattern(p, fold.Bare)
	// ß is one letter, though its bare form has two.
	condition := `bare LIKE ` + c.arg(likePattern(widen(p), fold.Bare))
	switch {
	case exact != loose:
		condition += ` AND folded LIKE ` + c.arg(exact)
	case widen(p).Text != p.Text:
		condition += ` AND (bare LIKE ` + c.arg(loose) + ` OR folded LIKE ` + c.arg(exact) + `)`
	}
	if n.Sense != "" {
		condition += ` AND sense = ` + c.arg(fold.Case(n.Sense))
	}
	return condition
}

// widen makes each ? a *.
func widen(p query.Pattern) query.Pattern {
	var wide query.Pattern
	for _, segment := range p.Segments() {
		if wide.Text += query.Literal(segment.Text).Text; segment.Wildcard != 0 {
			wide.Text += "*"
		}
	}
	return wide
}

// equals is a condition on a row of fields.
func (c *compiler) equals(p query.Pattern) string {
	if p.Regexp != nil {
		return `folded ~ ` + c.arg(postgresRegexp(p.Regexp))
	}
	start := fold.Case(p.Segments()[0].Text)
	indexed := fold.Clip(start, maxIndexed)
	switch {
	case p.IsLiteral() && len([]rune(start)) < maxIndexed:
		return indexedValue + ` = ` + c.arg(start)
	case start == "":
		return `folded LIKE ` + c.arg(likePattern(p, fold.Case))
	}
	return indexedValue + ` BETWEEN ` + c.arg(indexed) + ` AND ` + c.arg(indexed+string(unicode.MaxRune)) +
		` AND folded LIKE ` + c.arg(likePattern(p, fold.Case))
}

// contains is a condition on a row of fields.
func (c *compiler) contains(p query.Pattern) string {
	if p.Regexp != nil {
		return c.equals(p)
	}
	text := fold.Case(p.Segments()[0].Text)
	if !p.IsLiteral() {
		pattern := strings.NewReplacer("*", "[^ ]*", "?", "[^ ]").Replace(fold.Words(fold.Case(p.Text), "*?"))
		return `coalesce(words, folded) ~ ` + c.arg(`(^| )`+pattern+`( |$)`)
	}
	words := fold.Words(text, "")
	if words == "" {
		return `strpos(folded, ` + c.arg(text) + `) > 0`
	}
	// A value of one word, and a key, have no words column.
	whole := indexedValue + ` = ANY(` + c.arg(slices.Compact([]string{text, words})) + `)`
	among := `words IS NOT NULL AND string_to_array(words, ' ') @> ` + c.arg(strings.Fields(words))
	if strings.Contains(words, " ") {
		among += ` AND strpos(' ' || words || ' ', ` + c.arg(" "+words+" ") + `) > 0`
	}
	return `(` + whole + ` OR ` + among + `)`
}
