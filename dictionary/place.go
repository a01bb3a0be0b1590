package dictionary

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/store"
)

// shelf is the entries of one element in one container.
type shelf struct {
	container int
	element   string
}

// mainContainer takes the new entries: of the outermost containers, the one
// that came with the most.
func mainContainer(frame *store.Frame) int {
	main := 0
	for id, container := range frame.Containers {
		if best := frame.Containers[main]; cmp.Or(best.Depth-container.Depth, container.Entries-best.Entries) > 0 {
			main = id
		}
	}
	return main
}

func (w *writer) containerNear(ctx context.Context, key string) (int, error) {
	if key == "" {
		return mainContainer(w.file), nil
	}
	entry, err := w.entry(ctx, key)
	return entry.Container, err
}

// place gives a new entry its place: after the last of its shelf, and laid out
// as that one is.
func (w *writer) place(ctx context.Context, s shelf) (place store.Place, err error) {
	place, ok := w.next[s]
	if !ok {
		if place, err = w.firstFreePlace(ctx, s); err != nil {
			return place, err
		}
	}
	following := place
	following.Position++
	w.next[s] = following
	return place, nil
}

func (w *writer) firstFreePlace(ctx context.Context, s shelf) (store.Place, error) {
	place := store.Place{Generation: w.record.Generation, Element: s.element, Container: s.container}
	// With none of its own element, the entry follows those that come before it.
	own := slices.Index(w.Settings.Entries, s.element)
	for i := own; i >= 0; i-- {
		last, err := w.tables.LastEntries(ctx, s.container, w.Settings.Entries[i])
		if err != nil {
			return place, err
		}
		if len(last) > 0 {
			place.Position = last[0].Position + 1 + w.room(own-i)
			place.Lead, place.Trail = layoutAfter(last)
			return place, nil
		}
	}
	container := w.file.Containers[s.container]
	place.Position, place.Trail = container.Position-store.Spacing/2+w.room(own), w.file.Newline
	if container.Closed {
		return place, w.tables.OpenContainer(ctx, container, w.file.Newline)
	}
	return place, nil
}

// room keeps positions free for the entries of some elements that a container
// does not have yet.
func (w *writer) room(elements int) int64 {
	return int64(elements) * store.Spacing / 4 / int64(len(w.Settings.Entries))
}

// layoutAfter takes the last entries of a shelf, last first.
func layoutAfter(last []store.Entry) (lead, trail string) {
	lead, trail = last[0].Lead, last[0].Trail
	if before := last[len(last)-1]; trail == "" && !strings.ContainsAny(lead, "\r\n") {
		// The last line has no end, so the new entry brings one before it.
		lead = before.Trail + lead
	}
	return lead, trail
}
