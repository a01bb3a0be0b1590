// Package wordnet has the pages for synsets: the entry with its place in the
// hierarchy, and the form. Its model and formats are in package synset.
package wordnet

import (
	"context"
	"strings"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// Client is the wordnet client.
type Client struct{ synset.Kind }

// Section implements [generic.Client].
func (Client) Section(ctx context.Context) string { return ui.T(ctx, "Wordnets") }

// Count implements [generic.Client].
func (Client) Count(ctx context.Context, n int) string {
	return ui.N(ctx, n, "%d synset", "%d synsets")
}

// IsSingle implements [generic.Client].
func (Client) IsSingle(name string) bool { return synset.IsSingle(name) }

// Form implements [generic.Client]. WN-LMF is edited as XML.
func (Client) Form(d *dictionary.Dictionary) generic.Form {
	if d.Settings.Format != synset.VisDic {
		return nil
	}
	return form{d}
}

// Blank implements [generic.Client].
func (Client) Blank(_ context.Context, d *dictionary.Dictionary) (string, error) {
	return synset.Blank(d.Settings), nil
}

// Lines implements [generic.Client].
func (c Client) Lines(ctx context.Context, entry *lexicon.Node) (lines []generic.Line) {
	if !entry.Is("SYNSET") {
		return generic.Plain{}.Lines(ctx, entry)
	}
	s := synset.Read(entry, nil)
	add := func(label, text string, isLink bool) {
		if text != "" {
			lines = append(lines, generic.Line{Label: label, Text: text, IsLink: isLink})
		}
	}
	addTexts := func(name string, texts []synset.Text) {
		for _, text := range texts {
			add(c.Label(ctx, name), text.Value, false)
		}
	}
	add(c.Label(ctx, "SYNONYM"), generic.Numbered(lexicon.Hit{Headwords: s.Headwords()}), false)
	add(c.Label(ctx, "POS"), posName(ctx, s.POS), false)
	addTexts("DEF", s.Definitions)
	addTexts("USAGE", s.Examples)
	for _, relation := range s.Relations {
		add(generic.LinkType(relation.Type), relation.Target, true)
	}
	addTexts("SNOTE", s.Notes)
	for _, other := range s.Others {
		add(c.Label(ctx, other.Name), other.Value, false)
	}
	return lines
}

// Label implements [generic.Client].
func (Client) Label(ctx context.Context, name string) string {
	switch upper := strings.ToUpper(strings.TrimPrefix(name, "@")); upper {
	case "SYNONYM", "LITERAL":
		return ui.T(ctx, "Literals")
	case "SENSE":
		return ui.T(ctx, "Sense number")
	case "POS":
		return ui.T(ctx, "Part of speech")
	case "DEF":
		return ui.T(ctx, "Definition")
	case "USAGE":
		return ui.T(ctx, "Example")
	case "SNOTE":
		return ui.T(ctx, "Note")
	case "ILR", "SR", "TYPE", "LINK", "SYNSETRELATION":
		return ui.T(ctx, "Relation")
	case "DOMAIN":
		return ui.T(ctx, "Domain")
	case "BCS":
		return ui.T(ctx, "Base concept set")
	case "STAMP":
		return ui.T(ctx, "Stamp")
	case "NL":
		return ui.T(ctx, "Not lexicalised")
	case "ILI", "ELR":
		return ui.T(ctx, "Interlingual link")
	case "SUMO":
		return upper
	}
	return generic.Plain{}.Label(ctx, name)
}

func posName(ctx context.Context, pos string) string {
	if pos == "s" {
		return ui.T(ctx, "adjective satellite")
	}
	switch synset.CommonPOS(pos) {
	case "n":
		return ui.T(ctx, "noun")
	case "v":
		return ui.T(ctx, "verb")
	case "a":
		return ui.T(ctx, "adjective")
	case "r":
		return ui.T(ctx, "adverb")
	}
	return pos
}
