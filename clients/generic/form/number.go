package form

import (
	"strconv"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Number fills in the empty parts whose default is [NextByParent]. Others gives
// the other entries in which an element of that name has that text.
func (e *Entry) Number(others func(name, text string) ([]*lexicon.Node, error)) error {
	numbers := map[*lexicon.Node]int{}
	for n := range e.Root().Descendants() {
		if n.Text() != "" || n.Parent.OwnText() == "" || e.Sheet.Of(n).Default != NextByParent {
			continue
		}
		entries, err := others(lexicon.LocalName(n.Parent.Name), n.Parent.OwnText())
		if err != nil {
			return err
		}
		numbers[n] = 1 + highest(n, append(entries, e.Root()), numbers)
	}
	if len(numbers) == 0 {
		return nil
	}
	return e.change(func(edit *xmldoc.Edit) {
		for n, number := range numbers {
			edit.SetOwnText(n, strconv.Itoa(number), e.Scope)
		}
	})
}

func highest(like *lexicon.Node, entries []*lexicon.Node, given map[*lexicon.Node]int) (top int) {
	for _, entry := range entries {
		for n := range entry.Descendants() {
			if n.Name == like.Name && n.Parent.Name == like.Parent.Name && n.Parent.OwnText() == like.Parent.OwnText() {
				written, _ := strconv.Atoi(n.Text())
				top = max(top, written, given[n])
			}
		}
	}
	return top
}
