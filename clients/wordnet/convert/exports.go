package convert

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// ExportFormats implements [dictionary.Exporter].
func (Formats) ExportFormats() []dictionary.ExportFormat {
	return []dictionary.ExportFormat{
		{Name: "lmf", Title: "WN-LMF 1.4", Ending: "lmf.xml", MediaType: "application/xml", Write: reporting(exportLMF)},
		{Name: "visdic", Title: synset.VisDic, Ending: "visdic.xml", MediaType: "application/xml", Write: reporting(exportVisDic)},
		{Name: "omw-tab", Title: "OMW tab", Ending: "tab", MediaType: "text/tab-separated-values; charset=utf-8", Write: reporting(exportOMW)},
	}
}

func reporting(write func(context.Context, *dictionary.Export, *losses) error) func(context.Context, *dictionary.Export) error {
	return func(ctx context.Context, x *dictionary.Export) error {
		var ls losses
		err := write(ctx, x, &ls)
		x.Report(ls.messages()...)
		return err
	}
}

func exportVisDic(ctx context.Context, x *dictionary.Export, ls *losses) error {
	if x.Settings.Format == synset.VisDic {
		return x.WriteStored(ctx)
	}
	w, err := read(ctx, x, ls)
	if err == nil {
		page{x.Out}.visdic(w)
	}
	return err
}

func exportLMF(ctx context.Context, x *dictionary.Export, ls *losses) error {
	ilis, err := match.ILIs(ctx, x.Dictionary, nil)
	if err != nil {
		return err
	}
	if x.Settings.Format == synset.LMF {
		around, err := x.Around(ctx)
		if err != nil {
			return err
		}
		// The older Wordnet-LMF gives its lexicon no id, and shares too little with 1.4 to be copied.
		if lexicons := lexiconsOf(around); len(lexicons) > 0 && lexicons[0].Attr("id") != "" {
			return page{x.Out}.upgradeLMF(ctx, x, around, ilis, ls)
		}
	}
	w, err := read(ctx, x, ls)
	if err != nil {
		return err
	}
	w.giveILIs(ilis, ls)
	return page{x.Out}.lmf(w, x.Code, ls)
}

// giveILIs uses one from the maps only once, since they merge some synsets of older versions.
func (w *wordnet) giveILIs(ilis map[string]string, ls *losses) {
	used := map[string]bool{}
	for _, c := range w.concepts {
		if ili, ok := synset.ParseILI(c.ili); ok {
			c.ili, used[ili] = ili, true
		} else if c.ili != "" && c.ili != "in" {
			ls.add(noPlace, "SYNSET/ILI")
			c.ili = ""
		}
	}
	for _, c := range w.concepts {
		switch ili := ilis[c.stored]; {
		case c.ili != "":
		case ili == "":
			ls.add(lexicon.Say("Synsets with no ILI, as none is stated or found in a loaded map"), "")
		case used[ili]:
			ls.add(lexicon.Say("Synsets with no ILI, as the maps give theirs to another synset too"), "")
		default:
			c.ili, used[ili] = ili, true
		}
	}
}

func exportOMW(ctx context.Context, x *dictionary.Export, ls *losses) error {
	offsets, err := match.PrincetonIDs(ctx, x.Dictionary, "3.0", nil)
	if err != nil {
		return err
	}
	w, err := read(ctx, x, ls)
	if err != nil {
		return err
	}
	if len(w.concepts) > 0 && !slices.ContainsFunc(w.concepts, func(c *concept) bool { return offsets[c.stored] != "" }) {
		return lexicon.Errorf(lexicon.Invalid, "A tab file needs the ids of Princeton WordNet 3.0, and none of the %d synsets has one. If they have ILIs, or the ids of another version, load the ILI maps of 3.0 and of that version: lexarium ili load FILE", len(w.concepts))
	}
	page{x.Out}.omw(w, offsets, ls)
	return nil
}
