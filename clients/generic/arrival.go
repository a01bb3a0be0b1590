package generic

import (
	"context"
	"maps"
	"net/url"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// Host is a [Client] whose dictionaries answer for the entries of others of
// their kind, at ?like=CODE:KEY.
type Host interface {
	// Arrive says what a dictionary has for a source. Copying asks for a new entry.
	Arrive(ctx context.Context, d *dictionary.Dictionary, source Source, copying bool) (Arrival, error)
}

// Source is an entry of another dictionary.
type Source struct {
	Dictionary *dictionary.Dictionary
	dictionary.Document
}

// Arrival is what a dictionary shows for a [Source]: an entry, a new one, or neither.
type Arrival struct {
	Key string
	// XML is what a new entry starts from, and Guide stands above its editor.
	XML   string
	Guide templ.Component
	// Instead is a [Body], and perhaps a footer.
	Instead templ.Component
}

const likeParameter = "like"

// CounterpartURL is the address at which one dictionary shows what it has for an entry of another.
func CounterpartURL(from *dictionary.Dictionary, key string, to *dictionary.Dictionary) string {
	return URL(to, "?"+url.Values{likeParameter: {from.Code + ":" + key}}.Encode())
}

// CopyURL is the address of the editor of one dictionary, on a new entry that
// is made after an entry of another.
func CopyURL(from *dictionary.Dictionary, key string, to *dictionary.Dictionary) string {
	return CounterpartURL(from, key, to) + "&tab=" + editTab
}

func (d desk) arrive(ctx context.Context, like string, copying bool) (Arrival, error) {
	code, key, _ := strings.Cut(like, ":")
	other, err := d.Sibling(ctx, code)
	if err != nil {
		return Arrival{}, err
	}
	host, ok := d.client.(Host)
	if !ok || other.Settings.Kind != d.Settings.Kind {
		return Arrival{}, lexicon.Errorf(lexicon.NotFound, "The entries of %s have no counterparts in %s.", other.Name, d.Name)
	}
	entry, err := other.Document(ctx, key)
	if err != nil {
		return Arrival{}, err
	}
	return host.Arrive(ctx, d.Dictionary, Source{other, entry}, copying)
}

func arrivalPane(ctx context.Context, d desk, address url.Values) (p pane, err error) {
	like, tab := address.Get(likeParameter), address.Get("tab")
	arrival, err := d.arrive(ctx, like, d.CanEdit() && (tab == editTab || tab == xmlTab))
	switch {
	case err != nil:
		return pane{}, err
	case arrival.Key != "":
		address = maps.Clone(address)
		address.Set("entry", arrival.Key)
		return openPane(ctx, d, address)
	case arrival.Instead != nil:
		return pane{tab: entryTab, like: like, isLive: true, content: arrival.Instead}, nil
	}
	p, err = newEntryPane(ctx, d, tab, arrival.XML)
	p.like, p.content = like, templ.Join(arrival.Guide, p.content)
	return p, err
}

// guided puts the guide back above a resumed copy. The draft outlives its source.
func (p pane) guided(ctx context.Context, d desk, like string) (pane, error) {
	if like == "" || p.key != "" {
		return p, nil
	}
	p.like = like
	arrival, err := d.arrive(ctx, like, true)
	if arrival.Guide != nil {
		p.content = templ.Join(arrival.Guide, p.content)
	}
	if lexicon.CodeOf(err) != "" {
		err = nil
	}
	return p, err
}

// tabURL is the address of one of the pane's tabs.
func (p pane) tabURL(d desk, tab string) string {
	if p.like == "" {
		return d.tabURL(p.key, tab)
	}
	return TabURL(d.Dictionary, "", tab, likeParameter, p.like)
}
