package generic

import (
	"context"
	"encoding/json"
	"io"
	"net/url"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic/form"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// markVerb is the one verb that the page carries out by itself.
const markVerb form.Verb = "mark"

// partsView is what the fields of a generated form need beside their values.
type partsView struct {
	*dictionary.Dictionary
	typed   form.Typed
	targets map[[2]string]lexicon.Neighbour // by dictionary and target
}

func (v partsView) target(link form.Link, written string) lexicon.Neighbour {
	if end := v.targets[[2]string{link.Dictionary, link.Key(written)}]; !end.Missing {
		return end
	}
	return lexicon.Neighbour{Hit: lexicon.Hit{Key: written}, Missing: true}
}

func (v partsView) pickURL(link form.Link) string {
	if link.Dictionary == "" {
		return URL(v.Dictionary, "/pick")
	}
	return "/d/" + url.PathEscape(link.Dictionary) + "/pick"
}

func itemAttributes(it *form.Item) templ.Attributes {
	attributes := templ.Attributes{"data-item": string(it.Address), "data-label": it.Label, "data-removable": it.Removable}
	for name, value := range map[string]string{"data-up": string(it.Up), "data-down": string(it.Down), "data-print": it.Print} {
		if value != "" {
			attributes[name] = value
		}
	}
	return attributes
}

// controlAttributes are those of whatever takes the focus for a field.
func controlAttributes(f form.Field) templ.Attributes {
	attributes := templ.Attributes{"data-control": true, "aria-label": f.Label}
	if f.Help != "" {
		attributes["aria-description"] = f.Help
	}
	return attributes
}

func stepAttributes(verb form.Verb, at form.Address, object string) templ.Attributes {
	return templ.Attributes{"data-verb": string(verb), "data-on": string(at), "data-object": object}
}

// runningText is written here, since a template would put spaces between its parts.
func runningText(runs []form.Run) templ.Component {
	return templ.ComponentFunc(func(_ context.Context, w io.Writer) error {
		var html strings.Builder
		writeRuns(&html, runs)
		_, err := io.WriteString(w, html.String())
		return err
	})
}

func writeRuns(html *strings.Builder, runs []form.Run) {
	for _, run := range runs {
		if run.Node == nil {
			html.WriteString(templ.EscapeString(run.Text))
			continue
		}
		path, _ := json.Marshal(run.Node) // it has only numbers
		html.WriteString(`<span`)
		for _, attr := range [][2]string{{"data-node", string(path)}, {"data-of", string(run.Address)}, {"data-copy", run.Written}, {"title", run.Label}} {
			html.WriteString(" " + attr[0] + `="` + templ.EscapeString(attr[1]) + `"`)
		}
		if run.Atom {
			html.WriteString(` class="atom" contenteditable="false">` + templ.EscapeString(run.Label))
		} else {
			html.WriteString(` class="mark ` + run.Class + `">`)
			writeRuns(html, run.Inside)
		}
		html.WriteString(`</span>`)
	}
}
