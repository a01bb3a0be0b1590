package wordnet

import (
	"context"
	"net/http"
	"net/url"
	"strconv"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

const (
	takeKeyStep   = "take-key"
	keyTakenStep  = "key-taken"
	mostKeyOffers = 40
)

// keyChoice is the synsets of another wordnet that an entry could take its key from.
type keyChoice struct {
	entry    dictionary.Document
	hit      lexicon.Hit
	other    *dictionary.Dictionary
	find     string
	offers   []lexicon.Hit
	total    int
	holders  map[string][]lexicon.Counterpart // by the keys of the offers
	obstacle *lexicon.Message
}

func chooseKey(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document, address url.Values) (_ templ.Component, err error) {
	c := keyChoice{entry: entry, find: address.Get("find")}
	if c.other, err = otherWordnet(ctx, d, address.Get("other")); err != nil {
		return nil, err
	}
	hits, err := d.Hits(ctx, entry.Key)
	if c.hit = hits[entry.Key]; err != nil {
		return nil, err
	}
	if c.obstacle, err = match.MissingMap(ctx, d, c.other); c.obstacle != nil || err != nil {
		return keyChooser(d, c), err
	}
	if err := c.search(ctx, d); lexicon.CodeOf(err) == lexicon.BadQuery {
		_, refusal := ui.Refusal(ctx, err)
		c.obstacle = &refusal.Message
	} else if err != nil {
		return nil, err
	}
	keys := make([]string, len(c.offers))
	for i, offer := range c.offers {
		keys[i] = offer.Key
	}
	c.holders, err = match.Counterparts(ctx, c.other, d, keys)
	return keyChooser(d, c), err
}

func otherWordnet(ctx context.Context, d *dictionary.Dictionary, code string) (*dictionary.Dictionary, error) {
	other, err := d.Sibling(ctx, code)
	if err == nil && (other.Code == d.Code || other.Settings.Kind != d.Settings.Kind) {
		return nil, lexicon.Errorf(lexicon.Usage, "Choose another wordnet.")
	}
	return other, err
}

// search begins, until something is typed, with the hyponyms of the counterpart of the entry's hypernym.
func (c *keyChoice) search(ctx context.Context, d *dictionary.Dictionary) error {
	if lexicon.Tidy(c.find) != "" {
		page, err := c.other.Search(ctx, c.find, "", mostKeyOffers)
		c.offers, c.total = page.Hits, page.Total
		return err
	}
	above, err := d.PathToTop(ctx, c.entry.Key)
	if len(above) == 0 {
		return err
	}
	hypernym := above[len(above)-1].Key
	found, err := match.Counterparts(ctx, d, c.other, []string{hypernym})
	if len(found) == 0 {
		return err
	}
	below, err := c.other.Below(ctx, found[hypernym][0].Key)
	c.offers, c.total = below[:min(len(below), mostKeyOffers)], len(below)
	return err
}

func takeKey(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) (err error) {
	ctx, form := r.Context(), r.PostForm
	var source match.Source
	if source.Dictionary, err = otherWordnet(ctx, d, form.Get("other")); err != nil {
		return err
	}
	if source.Document, err = source.Dictionary.Document(ctx, form.Get("key")); err != nil {
		return err
	}
	entry, err := d.Document(ctx, form.Get("entry"))
	if err != nil {
		return err
	}
	entry.Version, _ = strconv.Atoi(form.Get("version")) // the write path refuses a 0
	change, err := match.TakeKey(ctx, source, d, entry)
	if err != nil {
		return err
	}
	receipt, err := d.Apply(ctx, change)
	if err != nil {
		return err
	}
	next := generic.TabURL(d, receipt.Entries[0].Key, keyTakenStep, "other", source.Dictionary.Code, "changeset", receipt.Changeset, "was", entry.Key)
	return ui.Answer(w, r, ui.Reply{Location: next}, nil)
}

func showTakenKey(ctx context.Context, d *dictionary.Dictionary, entry dictionary.Document, address url.Values) (templ.Component, error) {
	other, err := otherWordnet(ctx, d, address.Get("other"))
	if err != nil {
		return nil, err
	}
	found, err := match.Counterparts(ctx, d, other, []string{entry.Key})
	if err != nil {
		return nil, err
	}
	hits, err := d.Hits(ctx, entry.Key)
	return keyTaken(d, hits[entry.Key], other, found[entry.Key], address), err
}

func giveKeyBack(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary) error {
	if _, err := d.Library().Undo(r.Context(), d.User(), r.PostForm.Get("changeset")); err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Location: generic.EntryURL(d, r.PostForm.Get("was")), Note: ui.T(r.Context(), "The synset is as it was before.")}, nil)
}
