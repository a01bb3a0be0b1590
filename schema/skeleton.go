package schema

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/schema/internal/derive"
	"github.com/lexarium/lexarium/schema/internal/pattern"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// Skeleton gives the smallest document around an entry in its [Schema.Home]:
// the lines before the entries and those after them. Required elements are in
// it, and required values have their defaults or stand-ins; a value that must
// match a pattern may be left wrong. Both are empty if the entry has no home.
func (s *Schema) Skeleton(entry Name) (before, after string) {
	chain := s.chain(entry)
	if len(chain) < 2 {
		return "", ""
	}
	c := s.borrow()
	defer c.release()
	w := skeleton{Machine: c.Machine, weights: weigh(s.start.Elements())}
	before, after, _ = strings.Cut(w.element(chain[0].element, chain[1:], "", ""), entriesMark)
	return before, after
}

const entriesMark = "\x00"

type skeleton struct {
	*derive.Machine
	weights
	ids int
}

// element writes whole lines. Its descendants include the rules in chain.
func (w *skeleton) element(leaf *pattern.Pattern, chain []*Rule, space, indent string) string {
	var through *pattern.Pattern
	if len(chain) > 0 {
		through = chain[0].element
	}
	start, content, text := leaf.Names.Local, "", ""
	if leaf.Names.Space != space {
		start += attribute("xmlns", leaf.Names.Space)
	}
	for i, part := range w.lightest(leaf.Body.Content, through).leaves {
		switch {
		case part == through && len(chain) == 1:
			content, through = content+entriesMark, nil
		case part == through:
			content, through = content+w.element(part, chain[1:], leaf.Names.Space, indent+"  "), nil
		case part.Is(pattern.Element):
			content += w.element(part, nil, leaf.Names.Space, indent+"  ")
		case part.Is(pattern.Attribute):
			start += w.attribute(part, i)
		default:
			text = xmldoc.Escape(w.sample(part, leaf.Notes.Default))
		}
	}
	if content != "" {
		text = "\n" + content + indent
	}
	if text == "" {
		return indent + "<" + start + "/>\n"
	}
	return indent + "<" + start + ">" + text + "</" + leaf.Names.Local + ">\n"
}

func (w *skeleton) attribute(leaf *pattern.Pattern, number int) string {
	name, value := leaf.Names.Name, w.sample(leaf, leaf.Notes.Default)
	switch name.Space {
	case "":
		return attribute(name.Local, value)
	case syntax.XML:
		return attribute("xml:"+name.Local, value)
	}
	prefix := fmt.Sprint("ns", number)
	return attribute("xmlns:"+prefix, name.Space) + attribute(prefix+":"+name.Local, value)
}

func attribute(name, value string) string {
	return " " + name + `="` + strings.ReplaceAll(xmldoc.Escape(value), `"`, "&quot;") + `"`
}

// sample finds a text that an attribute, or some data, allows.
func (w *skeleton) sample(leaf *pattern.Pattern, preferred string) string {
	w.ids++
	value := describeText(leaf)
	texts := []string{preferred}
	for _, choice := range value.Choices {
		texts = append(texts, choice.Value)
	}
	if value.Kind == Language {
		texts = append(texts, "und")
	}
	texts = append(texts, value.Min, value.Max, fmt.Sprint("x", w.ids), "x", "0", "1", "-1", "00", "2000", "2000-01", "2000-01-01", "2000-01-01T00:00:00", "00:00:00", "P0D")
	i := slices.IndexFunc(texts, func(text string) bool { return w.Match(leaf, text, nil) != pattern.Nothing })
	w.Identifiers = w.Identifiers[:0]
	return texts[max(i, 0)]
}
