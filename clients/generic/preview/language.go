package preview

import (
	"slices"

	"golang.org/x/text/language"
	"golang.org/x/text/unicode/bidi"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

const languageTag = "language-tag"

// languageOf gives the language that n states, as browsers know it: JMdict's "dut" is "nl".
func languageOf(n *lexicon.Node) string {
	stated := format.StatedLanguage(n)
	if len(stated) == 3 {
		if tag, err := language.Parse(stated); err == nil {
			return tag.String()
		}
	}
	return stated
}

// wrappedLanguage also looks into a wrapper, as from cit to quote.
func wrappedLanguage(n *lexicon.Node) string {
	for languageOf(n) == "" && n.OwnText() == "" {
		children := slices.Collect(n.Elements())
		if len(children) != 1 {
			break
		}
		n = children[0]
	}
	return languageOf(n)
}

// tagLanguages names the language wherever it changes among the repeats of a part.
func (p *printer) tagLanguages(pieces []piece) {
	if len(pieces) < 2 {
		return
	}
	langs, first, alternates := make([]string, len(pieces)), map[string]string{}, map[string]bool{}
	for i, x := range pieces {
		if x.node == nil {
			continue
		}
		kind := kindOf(x.node)
		langs[i] = wrappedLanguage(x.node)
		if lang, seen := first[kind]; !seen {
			first[kind] = langs[i]
		} else if lang != langs[i] {
			alternates[kind] = true
		}
	}
	current := map[string]string{}
	for i, x := range pieces {
		if x.node == nil || !alternates[kindOf(x.node)] || x.run.hasHeading() || isCounted(x.style) {
			continue
		}
		isPrinted := p.Sheet.OfAttribute(x.node, "lang").Style.Hide != layout.On
		if kind := kindOf(x.node); langs[i] != "" && !isPrinted && (langs[i] != current[kind] || between(x.style) == "") {
			tag := &Run{Text: langs[i], At: -1, Dir: "ltr", Classes: []string{languageTag}}
			x.run.Runs = slices.Insert(x.run.Runs, 0, tag, words("\u00a0"))
		}
		current[kindOf(x.node)] = langs[i]
	}
}

func (r *Run) hasHeading() bool { return r.IsHeading || slices.ContainsFunc(r.Runs, (*Run).hasHeading) }

// direction is that of most letters. The first would not do: an Arabic headword
// may head an entry in English.
func direction(page *Run) string {
	balance := 0
	for run := range page.All() {
		for _, r := range run.Text {
			switch properties, _ := bidi.LookupRune(r); properties.Class() {
			case bidi.R, bidi.AL:
				balance++
			case bidi.L:
				balance--
			}
		}
	}
	if balance > 0 {
		return "rtl"
	}
	return "ltr"
}
