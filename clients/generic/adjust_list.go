package generic

import (
	"context"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/adjust"
	"github.com/lexarium/lexarium/internal/ui"
)

// foundParts is how many parts a search lists.
const foundParts = 60

// strays are the parts with settings that the tree does not have.
func (v *adjustView) strays() (parts []*adjust.Part) {
	for _, selector := range v.settings.Selectors() {
		if p := v.Find(selector); p != nil && !v.InTree(p) {
			parts = append(parts, p)
		}
	}
	return parts
}

// echoesParent reports whether a part holds the text of one that has the same label.
func (v *adjustView) echoesParent(p *adjust.Part) bool {
	return p.Parent != nil && p.HasValue() && p.Label(v.sheet, v.language) == p.Parent.Label(v.sheet, v.language)
}

func (v *adjustView) selector() string {
	if v.part == nil {
		return adjust.Whole
	}
	return v.part.Selector
}

func (v *adjustView) placeOf(ctx context.Context, p *adjust.Part) string {
	if labels := p.Place(v.sheet, v.language); len(labels) > 0 {
		return strings.Join(labels, " › ")
	} else if v.InTree(p) {
		return ""
	}
	return ui.T(ctx, "in any place")
}
