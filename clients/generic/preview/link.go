package preview

import (
	"github.com/lexarium/lexarium/lexicon"
)

func (p *printer) targets(n *lexicon.Node, attr *lexicon.Attr) []Target {
	if p.Resolve == nil {
		return nil
	}
	return p.Resolve(n, attr)
}

func linkRuns(targets []Target) (runs []*Run) {
	for i, target := range targets {
		if i > 0 {
			runs = append(runs, words(", "))
		}
		runs = append(runs, &Run{Text: target.Text, URL: target.URL, At: -1, Dir: "auto"})
	}
	return runs
}

// linked makes a link of an element's words or, where that cannot be, adds the
// words of its targets.
func linked(runs []*Run, targets []Target) []*Run {
	switch whole := row(runs); {
	case len(targets) == 0:
		return runs
	case len(runs) == 0:
		return linkRuns(targets)
	case len(targets) == 1 && canBeLink(whole):
		whole.URL = targets[0].URL
		return []*Run{whole}
	}
	return append(append(runs, words(" → ")), linkRuns(targets)...)
}

func canBeLink(run *Run) bool {
	for inner := range run.All() {
		if inner.URL != "" || inner.has(ownLine) {
			return false
		}
	}
	return true
}
