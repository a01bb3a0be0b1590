package query

import (
	"strings"
	"time"
)

func (n And) String() string { return join(n.Terms, " AND ") }

func (n Or) String() string { return join(n.Terms, " OR ") }

func (n Not) String() string { return "NOT " + n.Term.String() }

func join(terms []Node, word string) string {
	texts := make([]string, len(terms))
	for i, term := range terms {
		texts[i] = term.String()
	}
	return "(" + strings.Join(texts, word) + ")"
}

func (n Headword) String() string {
	if n.Sense == "" {
		return n.Pattern.String()
	}
	return n.Pattern.String() + ":" + n.Sense
}

func (n Equals) String() string { return n.Field + "=" + n.Pattern.String() }

func (n Contains) String() string { return n.Field + "~" + n.Pattern.String() }

func (n Filter) String() string { return string(n.Operator) + ":" + quote(n.Argument) }

func (n Changed) String() string {
	switch {
	case n.From.IsZero():
		return "changed:<" + n.Before.Format(time.DateOnly)
	case n.Before.IsZero():
		return "changed:>=" + n.From.Format(time.DateOnly)
	}
	return "changed:" + n.From.Format(time.DateOnly)
}

func (p Pattern) String() string {
	switch {
	case p.Regexp != nil:
		return "/" + p.Text + "/"
	case p.IsLiteral():
		return quote(p.Segments()[0].Text)
	}
	var text strings.Builder
	for _, segment := range p.Segments() {
		if segment.Text != "" {
			text.WriteString(quote(segment.Text))
		}
		if segment.Wildcard != 0 {
			text.WriteByte(segment.Wildcard)
		}
	}
	return text.String()
}

func quote(text string) string {
	return `"` + strings.NewReplacer(`\`, `\\`, `"`, `\"`).Replace(text) + `"`
}
