package preview

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

func isCounted(s layout.Style) bool { return s.Numbering != "" && s.Numbering != layout.Unnumbered }

// number gives their numbers to the pieces that are counted and not alone. An
// empty sibling keeps its number, as it does in the form.
func (p *printer) number(parent *lexicon.Node, pieces []piece, at place) {
	shown := map[string]int{}
	for _, x := range pieces {
		if isCounted(x.style) {
			shown[kindOf(x.node)]++
		}
	}
	if len(shown) == 0 {
		return
	}
	position, isExplained := positions(parent), false
	for i := range pieces {
		x := &pieces[i]
		if !isCounted(x.style) {
			isExplained = isExplained || x.style.Look == layout.Definition || x.style.Look == layout.Translation
			continue
		}
		// A lone subsense is numbered too, or it would read as more of the sense above.
		isNumbered := shown[kindOf(x.node)] > 1 || isExplained && !at.isTop
		if x.number = takeNumeral(x.run); x.number == "" && isNumbered {
			x.number = cmp.Or(p.statedNumber(x.node), numeral(position[x.node], x.style.Numbering))
		}
		if x.number != "" || at.isTop {
			x.style.OwnLine = cmp.Or(x.style.OwnLine, layout.On)
		}
	}
}

// kindOf is equal for the siblings that are repeats of each other.
func kindOf(n *lexicon.Node) string {
	_, sort := layout.Sort(n)
	return n.Name + " " + sort
}

// positions counts the children of each kind, from 1.
func positions(parent *lexicon.Node) map[*lexicon.Node]int {
	position, count := map[*lexicon.Node]int{}, map[string]int{}
	for child := range parent.Elements() {
		count[kindOf(child)]++
		position[child] = count[kindOf(child)]
	}
	return position
}

// takeNumeral cuts off the number that an element begins with, if it has more than that.
func takeNumeral(run *Run) string {
	if len(run.Runs) < 2 || !run.Runs[0].has("look-"+string(layout.Numeral)) {
		return ""
	}
	number := run.Runs[0].Runs[0].Text
	if number != run.Runs[0].String() {
		return ""
	}
	run.Runs = trimmed(run.Runs[1:])
	return number
}

func (p *printer) statedNumber(n *lexicon.Node) string {
	i := slices.IndexFunc(n.Attrs, func(attr lexicon.Attr) bool {
		style := p.Sheet.OfAttribute(n, attr.Name).Style
		return style.Look == layout.Numeral && style.Hide != layout.On
	})
	if i < 0 {
		return ""
	}
	return lexicon.Tidy(n.Attrs[i].Value)
}

func numeral(n int, numbering layout.Numbering) string {
	switch numbering {
	case layout.Bullets:
		return "•"
	case layout.Letters:
		var letters string
		for ; n > 0; n = (n - 1) / 26 {
			letters = string(rune('a'+(n-1)%26)) + letters
		}
		return letters
	case layout.Roman:
		return roman(n)
	}
	return strconv.Itoa(n)
}

func roman(n int) (text string) {
	values := []int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}
	for i, letters := range strings.Fields("M CM D CD C XC L XL X IX V IV I") {
		text, n = text+strings.Repeat(letters, n/values[i]), n%values[i]
	}
	return text
}
