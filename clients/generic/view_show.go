package generic

import (
	"context"
	"net/http"
	"net/url"
	"regexp"
	"strconv"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/internal/xslt"
	"github.com/lexarium/lexarium/lexicon"
)

// viewTab and a view's name are a tab of an entry.
const viewTab = "view:"

// viewSandbox lets a view do nothing but open its links in a new window.
const viewSandbox = "allow-popups allow-popups-to-escape-sandbox"

func viewTabs(ctx context.Context, d desk, key string) (tabs []string, err error) {
	if key == "" {
		return nil, nil
	}
	names, err := d.Views(ctx)
	for _, name := range names {
		tabs = append(tabs, viewTab+name)
	}
	return tabs, err
}

// viewOfTab is "" for any other tab.
func viewOfTab(tab string) string {
	if name, ok := strings.CutPrefix(tab, viewTab); ok {
		return name
	}
	return ""
}

// viewURL has the version, so that a frame is loaded again when its entry changes.
func viewURL(d desk, name string, entry lexicon.Entry) string {
	return d.url("/view?" + url.Values{"name": {name}, "entry": {entry.Key}, "version": {strconv.Itoa(entry.Version)}}.Encode())
}

// showView answers with the document in a view's frame. A failure is a note in that.
func showView(w http.ResponseWriter, r *http.Request, d desk) error {
	name := r.Form.Get("name")
	w.Header().Set("Content-Security-Policy", xslt.ContentSecurityPolicy+"; sandbox "+viewSandbox)
	html, err := transformEntry(r.Context(), d, name, r.Form.Get("entry"))
	if err != nil {
		status, refusal := ui.Refusal(r.Context(), err)
		return ui.RenderStatus(w, r, status, viewDocument(name, labelLanguage(r.Context()), false, viewNote(ui.Translate(r.Context(), refusal.Message))))
	}
	return ui.Render(w, r, viewDocument(name, d.Settings.Language, ownColours.MatchString(html), templ.Raw(html)))
}

// ownColours finds a sign that a view was made for a white page.
var ownColours = regexp.MustCompile(`(?i)(color|background|\btext)\s*(:|=")`)

func transformEntry(ctx context.Context, d desk, name, key string) (string, error) {
	stylesheet, err := d.View(ctx, name)
	if err != nil {
		return "", err
	}
	entry, err := d.Document(ctx, key)
	if err != nil {
		return "", err
	}
	return xslt.Apply(ctx, stylesheet, xmldoc.Transplant(entry.XML, entry.Root, entry.Scope, xmldoc.Scope{}))
}

func refusalText(ctx context.Context, err error) string {
	_, refusal := ui.Refusal(ctx, err)
	return ui.Translate(ctx, refusal.Message)
}
