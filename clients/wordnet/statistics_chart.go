package wordnet

import (
	"context"
	"fmt"

	"golang.org/x/text/message"
	"golang.org/x/text/number"

	"github.com/lexarium/lexarium/internal/ui"
)

// chart is a table with a bar in each row, so that it reads without its colours too.
type chart struct {
	title, note string
	heading     string   // of the rows
	columns     []column // none if a row is one figure
	rows        []chartRow
	// shares makes each bar as long as the others, and ends its row with the share of the first column.
	shares bool
}

type column struct{ label, colour string }

type chartRow struct {
	label, colour string // the colour is for a row of one figure
	values        []int
}

func (r chartRow) sum() (sum int) {
	for _, value := range r.values {
		sum += value
	}
	return sum
}

type segment struct{ x, width, colour string }

func (c chart) bar(row chartRow) (segments []segment) {
	longest, before := max(1, row.sum()), 0
	for _, other := range c.rows {
		if !c.shares {
			longest = max(longest, other.sum())
		}
	}
	percent := func(n int) string { return fmt.Sprintf("%.2f%%", 100*float64(n)/float64(longest)) }
	for i, value := range row.values {
		colour := row.colour
		if len(c.columns) > 0 {
			colour = c.columns[i].colour
		}
		if value > 0 {
			segments, before = append(segments, segment{percent(before), percent(value), colour}), before+value
		}
	}
	return segments
}

func (c chart) totals(label string) chartRow {
	totals := chartRow{label: label, values: make([]int, max(1, len(c.columns)))}
	for _, row := range c.rows {
		for i, value := range row.values {
			totals.values[i] += value
		}
	}
	return totals
}

// outcome is the last cell of a row.
func (c chart) outcome(ctx context.Context, row chartRow) string {
	if !c.shares {
		return figure(ctx, row.sum())
	}
	share := float64(row.values[0]) / float64(max(1, row.sum()))
	return message.NewPrinter(ui.VisitOf(ctx).Language.Tag()).Sprint(number.Percent(share, number.MaxFractionDigits(1)))
}
