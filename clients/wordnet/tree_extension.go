package wordnet

import (
	"context"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/internal/ui"
)

// The tabs and panes that show how synsets hang together.
const (
	treeTab       = "tree"
	reverseTab    = "reverse"
	graphTab      = "graph"
	topmostTab    = "topmost"
	wordListTab   = "words"
	statisticsTab = "statistics"
)

func treeExtension() generic.Extension {
	kept := []string{"by", "without", "full"}
	return generic.Extension{
		Tabs: []generic.Tab{
			{Name: treeTab, Label: func(ctx context.Context) string { return ui.T(ctx, "Tree") }, Kept: kept, Show: ofSynset(showTree)},
			{Name: reverseTab, Label: func(ctx context.Context) string { return ui.T(ctx, "Reverse tree") }, Kept: kept, Show: ofSynset(showTree)},
			{Name: graphTab, Label: func(ctx context.Context) string { return ui.T(ctx, "Graph") }, Show: ofSynset(showGraph)},
		},
		Panes: []generic.Pane{
			{Name: topmostTab, Label: func(ctx context.Context) string { return ui.T(ctx, "Topmost entries") }, Show: showTopmost},
			{Name: wordListTab, Label: func(ctx context.Context) string { return ui.T(ctx, "Word list") }, Show: showWordList},
			{Name: statisticsTab, Label: func(ctx context.Context) string { return ui.T(ctx, "Statistics") }, Show: showStatistics},
		},
		Routes: map[string]generic.Handler{
			"POST /tree":      listTreeRows,
			"POST /tree/move": moveSubtree,
			"POST /tree/undo": undoMove,
			"POST /words":     listWords,
		},
		Lasting: []string{besideParameter},
		Styles:  []string{"tree.css", "charts.css"},
		Scripts: []string{"trees.js"},
	}
}
