package wordnet

import (
	"cmp"
	"context"
	"strings"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// wording knows synsets, and leaves the other entries of WN-LMF to the generic one.
type wording struct {
	generic.Wording
	ctx context.Context // for the visitor's language
}

// Wording implements [generic.Client].
func (Client) Wording(ctx context.Context, d *dictionary.Dictionary) (generic.Wording, error) {
	plain, err := generic.Plain{}.Wording(ctx, d)
	return wording{plain, ctx}, err
}

func (wording) IsSingle(name string) bool { return synset.IsSingle(name) }

func (w wording) Label(n *lexicon.Node) string { return label(w.ctx, lexicon.LocalName(n.Name)) }

func (w wording) Lines(entry *lexicon.Node) (lines []generic.Line) {
	if !entry.Is("SYNSET") {
		return w.Wording.Lines(entry)
	}
	s := synset.Read(entry, nil)
	add := func(name, text string, isLink bool) {
		if text != "" {
			lines = append(lines, generic.Line{Label: name, Text: text, IsLink: isLink})
		}
	}
	addTexts := func(name string, texts []synset.Text) {
		for _, text := range texts {
			add(label(w.ctx, name), text.Value, false)
		}
	}
	lines = literalLines(w.ctx, s.Literals, func(end synset.End) string { return cmp.Or(end.Word, end.ID) })
	add(label(w.ctx, "POS"), posName(w.ctx, s.POS), false)
	addTexts("DEF", s.Definitions)
	addTexts("USAGE", s.Examples)
	for _, relation := range s.Relations {
		add(synset.RelationLabel(relation.Type, languageOf(w.ctx)), relation.Target, true)
	}
	addTexts("SNOTE", s.Notes)
	for _, other := range s.Others {
		add(label(w.ctx, other.Name), other.Value, false)
	}
	return lines
}

func label(ctx context.Context, name string) string {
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
	return layout.Words(name)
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
