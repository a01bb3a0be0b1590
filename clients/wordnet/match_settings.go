package wordnet

import (
	"context"
	"errors"
	"net/http"
	"net/url"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

const matchingPane = "matching"

// matchingSettings is how one wordnet meets the others.
type matchingSettings struct {
	uses      []lexicon.SchemeUse
	others    []*dictionary.Dictionary
	obstacles []lexicon.Message
	tags      map[string]string
	likely    []string
	maps      []lexicon.Map
}

func showMatching(ctx context.Context, d *dictionary.Dictionary, _ url.Values) (templ.Component, error) {
	s := matchingSettings{tags: synset.EquivalenceTags(d.Settings)}
	var errs [4]error
	s.uses, errs[0] = d.SchemeUses(ctx)
	s.others, errs[1] = d.Siblings(ctx)
	s.likely, errs[2] = match.LikelyTags(ctx, d)
	s.maps, errs[3] = d.Library().Maps(ctx)
	for _, other := range s.others {
		obstacle, err := match.Obstacle(ctx, d, other)
		if err != nil {
			return nil, err
		}
		if obstacle != nil {
			s.obstacles = append(s.obstacles, *obstacle)
		}
	}
	return matchingSettingsPane(d, s), errors.Join(errs[:]...)
}

// schemes are those that a tag can be set to.
func (s matchingSettings) schemes(chosen string) []string {
	schemes := []string{""}
	for _, other := range s.others {
		schemes = append(schemes, lexicon.KeyScheme(other.Code))
	}
	for _, version := range slices.Backward(synset.PrincetonVersions) {
		schemes = append(schemes, synset.PrincetonScheme(version))
	}
	if !slices.Contains(schemes, chosen) {
		schemes = append(schemes, chosen)
	}
	return schemes
}

func (s matchingSettings) schemeName(ctx context.Context, scheme string) string {
	if version, ok := synset.PrincetonVersion(scheme); ok {
		return "Princeton WordNet " + version
	}
	for _, other := range s.others {
		if scheme == lexicon.KeyScheme(other.Code) {
			return ui.T(ctx, "keys of %s", other.Name)
		}
	}
	switch scheme {
	case "":
		return ui.T(ctx, "ids that say whose they are")
	case synset.ILIScheme:
		return "ILI"
	case synset.IDScheme:
		return ui.T(ctx, "ids with a wordnet's own prefix")
	}
	return ui.T(ctx, "keys of a wordnet that you cannot read")
}

func setEquivalenceTag(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) (err error) {
	field := strings.TrimSpace(r.PostForm.Get("field"))
	switch {
	case r.PostForm.Has("remove"):
		err = match.RemoveTag(r.Context(), d, field)
	case field == "" && !r.PostForm.Has("key"):
		err = lexicon.Errorf(lexicon.Invalid, "Name the element or attribute that holds the equivalent's id.")
	default:
		err = match.SetTag(r.Context(), d, field, r.PostForm.Get("scheme"))
	}
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Location: generic.TabURL(d, "", matchingPane), Note: ui.T(r.Context(), "Saved.")}, nil)
}

// uploadMap takes the file as the body, and its name and version as parameters.
func uploadMap(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	loaded, err := match.LoadMap(r.Context(), d.Library(), d.User(), r.Form.Get("name"), r.Form.Get("version"), r.Body)
	if err != nil {
		return err
	}
	settings, err := showMatching(r.Context(), d, nil)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Note: ui.T(r.Context(), "%s is loaded.", loaded.File)}, settings)
}
