package generic

import (
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/diff"
	"github.com/lexarium/lexarium/lexicon"
)

// lineChange is what became of one field between two versions.
type lineChange struct {
	label string
	runs  []diff.Run
}

func (c lineChange) isUnchanged() bool {
	return !slices.ContainsFunc(c.runs, func(run diff.Run) bool { return run.Op != diff.Kept })
}

// linesOf puts versions of an entry into words, with headwords for the keys
// that they link to. A nil tree has no lines.
func linesOf(ctx context.Context, d desk, trees []*lexicon.Node) ([][]diff.Item, error) {
	wording, err := d.client.Wording(ctx, d.Dictionary)
	if err != nil {
		return nil, err
	}
	lines := make([][]Line, len(trees))
	var keys []string
	for i, tree := range trees {
		if tree != nil {
			lines[i] = wording.Lines(tree)
		}
		for _, line := range lines[i] {
			if line.IsLink {
				keys = append(keys, line.Text)
			}
		}
	}
	targets, err := d.Hits(ctx, keys...)
	items := make([][]diff.Item, len(trees))
	for i := range lines {
		for _, line := range lines[i] {
			if target, ok := targets[line.Text]; ok && line.IsLink {
				line.Text = Numbered(target)
			}
			items[i] = append(items[i], diff.Item{Name: line.Label, Text: line.Text})
		}
	}
	return items, err
}

var subscripts = strings.NewReplacer("0", "₀", "1", "₁", "2", "₂", "3", "₃", "4", "₄", "5", "₅", "6", "₆", "7", "₇", "8", "₈", "9", "₉", "x", "ₓ")

// Numbered names an entry in plain text, as drink₁, imbibe₃.
func Numbered(hit lexicon.Hit) string {
	hit.Headwords = slices.Clone(hit.Headwords)
	for i, headword := range hit.Headwords {
		if strings.Trim(headword.Sense, "0123456789.x") == "" {
			hit.Headwords[i].Text += subscripts.Replace(headword.Sense)
		} else {
			hit.Headwords[i].Text += ":" + headword.Sense
		}
	}
	return hit.Title()
}

func compareLines(before, after []diff.Item) (changes []lineChange) {
	next := 0
	addUpTo := func(end int) {
		for ; next < end; next++ {
			changes = append(changes, lineChange{after[next].Name, diff.Words("", after[next].Text)})
		}
	}
	for i, j := range diff.Align(before, after) {
		became := ""
		if j >= 0 {
			addUpTo(j)
			became, next = after[j].Text, j+1
		}
		changes = append(changes, lineChange{before[i].Name, diff.Words(before[i].Text, became)})
	}
	addUpTo(len(after))
	return changes
}
