package generic

import (
	"cmp"
	"context"
	"net/http"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

func (ws *Workspace) showHome(w http.ResponseWriter, r *http.Request) error {
	desks, err := ws.desks(r.Context())
	counts := make([]int, len(desks))
	for i := 0; err == nil && i < len(desks); i++ {
		counts[i], err = desks[i].Count(r.Context())
	}
	if err != nil {
		return err
	}
	return ui.Render(w, r, homePage(desks, counts))
}

// LanguageName names a language for the visitor, or gives its tag if it has no name here.
func LanguageName(ctx context.Context, tag string) string {
	if parsed, err := language.Parse(tag); err == nil {
		return cmp.Or(display.Tags(ui.VisitOf(ctx).Language.Tag()).Name(parsed), tag)
	}
	return tag
}

func roleName(ctx context.Context, role lexicon.Role) string {
	switch role {
	case lexicon.Manager:
		return ui.T(ctx, "manager")
	case lexicon.Reviewer:
		return ui.T(ctx, "reviewer")
	case lexicon.Editor:
		return ui.T(ctx, "editor")
	}
	return ui.T(ctx, "reader")
}
