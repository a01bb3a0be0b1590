package convert

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

var visdicParts = carry(map[string]string{
	"SYNSET":  "@id @pos @ili ID POS SYNONYM ILR SR DEF USAGE SNOTE ILI ILIDEF DOMAIN SATELLITE NL VALENCY",
	"SYNONYM": "@lang @language LITERAL",
	"LITERAL": "#text @sense @lnote SENSE LNOTE POSITION ILR SR",
	"ILR":     "#text @type @link TYPE WORD",
	"SR":      "#text @type @link TYPE WORD",
	"VALENCY": "FRAME",
})

var visdicSingles = []string{"ID", "POS", "ILI", "ILIDEF"}

func readVisDic(ctx context.Context, x *dictionary.Export, around *lexicon.Node, w *wordnet, ls *losses) error {
	root := carried{"": nil}
	for n := range around.Elements() {
		w.learn(n)
		root[""] = append(root[""], lexicon.LocalName(n.Name))
		root[strings.ToUpper(lexicon.LocalName(n.Name))] = strings.Fields(aboutAttributes + " @lang @name")
	}
	ls.countRest(around, root)
	return x.EachChosen(ctx, func(entry dictionary.Document, _ string) error {
		w.concepts = append(w.concepts, w.visdicConcept(entry.Key, entry.Root, ls))
		return nil
	})
}

func (w *wordnet) visdicConcept(key string, n *lexicon.Node, ls *losses) *concept {
	ls.countRest(n, visdicParts)
	for _, name := range visdicSingles {
		ls.addEach(len(n.All(name))-1, noPlace, "SYNSET/"+name)
	}
	c := &concept{
		stored: key, key: key, pos: cmp.Or(n.Child("POS").Text(), n.Attr("pos")), domain: strings.Join(sentences(n.All("DOMAIN")), " "),
		ili: cmp.Or(n.Child("ILI").Text(), n.Attr("ili")), iliDefinition: n.Child("ILIDEF").Text(),
		satellite: isYes(n.Child("SATELLITE")), unlexicalized: isYes(n.Child("NL")),
		definitions: sentences(n.All("DEF")), examples: sentences(n.All("USAGE")), notes: sentences(n.All("SNOTE")),
		links: visdicLinks(n, ls),
	}
	for _, synonym := range n.All("SYNONYM") {
		language := format.StatedLanguage(synonym)
		for _, l := range synonym.All("LITERAL") {
			if l.OwnText() == "" {
				ls.add(blankWord, "")
				continue
			}
			c.literals = append(c.literals, literal{
				word: l.OwnText(), sense: cmp.Or(l.Child("SENSE").Text(), l.Attr("sense")), language: when(!w.speaks(language), language),
				position: l.Child("POSITION").Text(), notes: append(lines(l.Attr("lnote")), sentences(l.All("LNOTE"))...), links: visdicLinks(l, ls),
			})
		}
	}
	for _, valency := range n.All("VALENCY") {
		for _, frame := range valency.All("FRAME") {
			c.addFrame(frame.Text(), ls)
		}
	}
	return c
}

// speaks takes pt-BR for pt, and ces for cs.
func (a *about) speaks(language string) bool {
	return language == "" || longTag(language) == longTag(a.language)
}

func isYes(n *lexicon.Node) bool {
	return n != nil && !slices.Contains([]string{"", "no", "false", "0"}, strings.ToLower(n.Text()))
}

func visdicLinks(holder *lexicon.Node, ls *losses) (links []link) {
	for n := range holder.Elements() {
		if !n.Is("ILR") && !n.Is("SR") {
			continue
		}
		l := link{name: cmp.Or(n.Child("TYPE").Text(), n.Attr("type")), target: cmp.Or(n.Attr("link"), n.OwnText()), word: n.Child("WORD").Text()}
		if l.word != "" && !holder.Is("LITERAL") {
			ls.add(noPlace, "SYNSET/ILR/WORD")
			l.word = ""
		}
		links = append(links, l)
	}
	return links
}

// addFrame gives a frame to the verbs in its braces. If the synset lacks one of
// those, the frame stays whole and goes to all.
func (c *concept) addFrame(frame string, ls *losses) {
	var verbs []string
	if inside, rest, ok := strings.Cut(frame, "}"); ok && frame[0] == '{' && rest != "" {
		for verb := range strings.SplitSeq(inside[1:], ",") {
			verbs = append(verbs, strings.TrimSpace(verb))
		}
		if slices.ContainsFunc(verbs, func(verb string) bool { return c.place(verb) < 0 }) {
			verbs = nil
		} else {
			frame = strings.TrimSpace(rest)
		}
	}
	if len(c.literals) == 0 {
		ls.add(noPlace, "VALENCY/FRAME")
	}
	for i, l := range c.literals {
		if frame != "" && (verbs == nil || slices.Contains(verbs, l.word)) && !slices.Contains(l.frames, frame) {
			c.literals[i].frames = append(c.literals[i].frames, frame)
		}
	}
}
