package wordnet

import (
	"context"
	"net/url"
	"slices"
	"strconv"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/clients/wordnet/tree"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
)

func showStatistics(ctx context.Context, d *dictionary.Dictionary, address url.Values) (templ.Component, error) {
	census, err := tree.CensusOf(ctx, d)
	if err != nil {
		return nil, err
	}
	beside, err := compareWith(ctx, d, address.Get(besideParameter))
	if err != nil {
		return nil, err
	}
	var coverage []chart
	if beside.matches() {
		for _, pair := range [][2]*dictionary.Dictionary{{beside.other, d}, {d, beside.other}} {
			c, err := coverageChart(ctx, pair[0], pair[1])
			if err != nil {
				return nil, err
			}
			coverage = append(coverage, c)
		}
	}
	sizes := []chart{
		classChart(ctx, ui.T(ctx, "Synsets"), census, func(c *tree.Class) int { return c.Synsets }),
		classChart(ctx, ui.T(ctx, "Literals"), census, func(c *tree.Class) int { return c.Literals }),
	}
	return statisticsPane(sizes, []chart{relationChart(ctx, census), depthChart(ctx, census)}, beside, coverage), nil
}

func classLabel(ctx context.Context, pos string) string {
	if pos == "" {
		return ui.T(ctx, "not stated")
	}
	return posName(ctx, pos)
}

func classChart(ctx context.Context, title string, census tree.Census, value func(*tree.Class) int) chart {
	c := chart{title: title, heading: ui.T(ctx, "Part of speech")}
	for i, class := range census.Classes {
		c.rows = append(c.rows, chartRow{classLabel(ctx, class.POS), colourClass(i), []int{value(class)}})
	}
	return c
}

// byClass adds a row with a figure for each part of speech.
func (c *chart) byClass(ctx context.Context, label string, classes []*tree.Class, value func(*tree.Class) int) {
	row := chartRow{label: label}
	for i, class := range classes {
		if row.values = append(row.values, value(class)); len(c.rows) == 0 {
			c.columns = append(c.columns, column{classLabel(ctx, class.POS), colourClass(i)})
		}
	}
	c.rows = append(c.rows, row)
}

func relationChart(ctx context.Context, census tree.Census) chart {
	c := chart{title: ui.T(ctx, "Relations"), heading: ui.T(ctx, "Relation"), note: ui.T(ctx, "A relation and its reverse count as one link. A symmetric one, such as antonymy, counts at both its ends.")}
	for i, r := range census.Relations {
		c.byClass(ctx, relationLabel(ctx, r, true), census.Classes, func(class *tree.Class) int { return class.Links[i] })
	}
	slices.SortStableFunc(c.rows, func(a, b chartRow) int { return b.sum() - a.sum() })
	return c
}

// deepestRow takes all the depths from there on.
const deepestRow = 25

func depthChart(ctx context.Context, census tree.Census) chart {
	c, levels, unfiled := chart{title: ui.T(ctx, "Depth"), heading: ui.T(ctx, "Depth")}, 0, 0
	for _, class := range census.Classes {
		levels, unfiled = max(levels, len(class.Depths)), unfiled+class.Unfiled
	}
	c.note = ui.T(ctx, "Synsets by the fewest steps from a top of the hierarchy. Outside it: %s.", Client{}.Count(ctx, unfiled))
	for depth := range min(levels, deepestRow+1) {
		label, end := strconv.Itoa(depth), depth+1
		if depth == deepestRow {
			label, end = label+"+", levels
		}
		c.byClass(ctx, label, census.Classes, func(class *tree.Class) int {
			return chartRow{values: class.Depths[min(depth, len(class.Depths)):min(end, len(class.Depths))]}.sum()
		})
	}
	return c
}

func coverageChart(ctx context.Context, of, by *dictionary.Dictionary) (chart, error) {
	c := chart{
		title: ui.T(ctx, "Synsets of %s that %s has too", of.Name, by.Name), heading: ui.T(ctx, "Part of speech"), shares: true,
		columns: []column{{ui.T(ctx, "covered"), colourClass(0)}, {ui.T(ctx, "gaps"), "colour-none"}},
	}
	shares, err := match.Coverage(ctx, of, by)
	for _, share := range shares {
		c.rows = append(c.rows, chartRow{label: classLabel(ctx, share.Value), values: []int{share.Covered, share.Entries - share.Covered}})
	}
	return c, err
}
