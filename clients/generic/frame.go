package generic

import (
	"context"

	"github.com/lexarium/lexarium/internal/ui"
)

// Frame gives the title and the top bar of a page that is no client's own.
func (ws *Workspace) Frame(ctx context.Context, title ...string) (ui.Frame, error) {
	desks, err := ws.desks(ctx)
	if err != nil {
		return ui.Frame{}, err
	}
	return ui.Frame{Title: ui.PageTitle(title...), Sections: sections(ctx, desks, nil)}, nil
}
