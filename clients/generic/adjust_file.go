package generic

import (
	"context"
	"errors"
	"maps"
	"net/http"
	"slices"

	"github.com/lexarium/lexarium/clients/generic/adjust"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xslt"
	"github.com/lexarium/lexarium/lexicon"
)

func exportSettings(w http.ResponseWriter, r *http.Request, d desk) error {
	var file adjust.File
	saved, err := d.Adjustments(r.Context())
	if err != nil {
		return err
	}
	if file.Settings, err = adjust.Read(saved); err != nil {
		return err
	}
	if file.Views, err = stylesheets(r.Context(), d); err != nil {
		return err
	}
	return sendFile(w, d.Code+".settings.json", file.Bytes())
}

func stylesheets(ctx context.Context, d desk) (map[string][]byte, error) {
	names, err := d.Views(ctx)
	views := map[string][]byte{}
	for i := 0; err == nil && i < len(names); i++ {
		views[names[i]], err = d.View(ctx, names[i])
	}
	return views, err
}

// importSettings answers with the file that would undo the import.
func importSettings(w http.ResponseWriter, r *http.Request, d desk) error {
	ctx := r.Context()
	content, err := sentFile(r)
	if err != nil {
		return err
	}
	file, err := checkedSettings(ctx, d, content)
	if refusal, ok := errors.AsType[*lexicon.Error](err); ok {
		return lexicon.Errorf(lexicon.Invalid, "%v Nothing was changed.", refusal)
	} else if err != nil {
		return err
	}
	former, err := replaceSettings(ctx, d, file)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Note: ui.T(ctx, "The settings are now those of the file."), Text: string(former.Bytes())}, nil)
}

// checkedSettings refuses all that could stop an import half way.
func checkedSettings(ctx context.Context, d desk, content []byte) (adjust.File, error) {
	file, err := adjust.ParseFile(content)
	if err != nil {
		return file, err
	}
	for _, selector := range slices.Sorted(maps.Keys(file.Links)) {
		code := file.Links[selector]
		if _, err := d.Sibling(ctx, code); lexicon.CodeOf(err) == lexicon.NotFound && code != d.Settings.Links[selector] {
			return file, lexicon.Errorf(lexicon.Invalid, "The link field %q leads to the dictionary %q, which is not here, or which you may not read. Have it imported or opened to you, or change its code under \"links\" in the file.", selector, code)
		}
	}
	present, err := d.Views(ctx)
	if err != nil {
		return file, err
	}
	for _, name := range slices.Sorted(maps.Keys(file.Views)) {
		// Without xsltproc a stylesheet is still vetted, and is kept for when that is installed.
		if err = xslt.Check(ctx, file.Views[name]); lexicon.CodeOf(err) == lexicon.Usage {
			err = nil
		}
		if err == nil && !slices.Contains(present, name) {
			err = d.SaveView(ctx, name, nil) // removing what is not there only checks the name
		}
		if refusal, ok := errors.AsType[*lexicon.Error](err); ok {
			return file, lexicon.Errorf(refusal.Code, "In the view %q: %v", name, refusal)
		} else if err != nil {
			return file, err
		}
	}
	return file, nil
}

func replaceSettings(ctx context.Context, d desk, file adjust.File) (former adjust.File, err error) {
	if former.Views, err = stylesheets(ctx, d); err != nil {
		return former, err
	}
	err = d.Adjust(ctx, func(a *dictionary.Adjustments) error {
		if former.Settings, err = adjust.Read(*a); err != nil {
			return err
		}
		return file.Write(a)
	})
	// A browser that leaves now must not leave the views behind.
	ctx = context.WithoutCancel(ctx)
	for _, name := range slices.AppendSeq(slices.Collect(maps.Keys(former.Views)), maps.Keys(file.Views)) {
		if err == nil {
			err = d.SaveView(ctx, name, file.Views[name])
		}
	}
	return former, err
}
