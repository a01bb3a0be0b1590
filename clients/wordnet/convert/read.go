package convert

import (
	"cmp"
	"context"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// read gives the chosen synsets of a dictionary in either format.
func read(ctx context.Context, x *dictionary.Export, ls *losses) (*wordnet, error) {
	around, err := x.Around(ctx)
	if err != nil {
		return nil, err
	}
	w := &wordnet{about: about{label: x.Name, language: x.Settings.Language}}
	if x.Settings.Format == synset.LMF {
		return w, readLMF(ctx, x, around, w, ls)
	}
	return w, readVisDic(ctx, x, around, w, ls)
}

// learn fills in what the dictionary's settings do not say.
func (a *about) learn(n *lexicon.Node) {
	for _, f := range a.fields() {
		*f.value = cmp.Or(*f.value, n.Attr(f.name))
	}
	a.language = when(a.language != "und", a.language)
}

const aboutAttributes = "@label @language @email @license @version @url @citation"

// sentences gives the texts that are not blank as they are spaced, unless they were broken into lines.
func sentences(nodes []*lexicon.Node) (texts []string) {
	for _, n := range nodes {
		text := n.Text()
		if text == "" {
			continue
		}
		if only := n.Children[0]; len(n.Children) == 1 && only.Type == lexicon.TextNode && !strings.ContainsAny(only.Value, "\n\r\t") {
			text = only.Value
		}
		texts = append(texts, text)
	}
	return texts
}
