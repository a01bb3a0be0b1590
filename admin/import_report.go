package admin

import (
	"cmp"
	"context"
	"net/http"
	"net/url"
	"strings"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// maxListed bounds a list of faulty entries on a page.
const maxListed = 200

// faultyEntry is a line of such a list.
type faultyEntry struct {
	lexicon.Hit
	fault string
}

// nameEntries finds the headwords of entries that have only their keys.
func nameEntries(ctx context.Context, d *dictionary.Dictionary, entries []faultyEntry) error {
	keys := make([]string, len(entries))
	for i, entry := range entries {
		keys[i] = entry.Key
	}
	hits, err := d.Hits(ctx, keys...)
	for i, entry := range entries {
		entries[i].Headwords = hits[entry.Key].Headwords
	}
	return err
}

func invalidURL(d *dictionary.Dictionary) string {
	return generic.URL(d, "?"+url.Values{"q": {"is:invalid"}}.Encode())
}

func answerReport(w http.ResponseWriter, r *http.Request, d *dictionary.Dictionary, report dictionary.Report) error {
	ctx, file := r.Context(), report.Files[0]
	var faulty []faultyEntry
	for _, fault := range file.Faults[:min(len(file.Faults), maxListed)] {
		faulty = append(faulty, faultyEntry{lexicon.Hit{Key: fault.Key}, ui.T(ctx, "Line %d: %v.", fault.Line, fault.Message)})
	}
	if err := nameEntries(ctx, d, faulty); err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, importReport(d, report, faulty, len(file.Faults)+file.MoreFaults-len(faulty)))
}

// findings gives what an import detected, each with its label.
func findings(ctx context.Context, s lexicon.Settings, file dictionary.FileReport) [][2]string {
	if file.Guess != "" {
		file.Encoding = ui.T(ctx, "%s, a guess that reads “%s”", file.Encoding, file.Guess)
	}
	found := [][2]string{{ui.T(ctx, "Format"), cmp.Or(s.Format, "XML")}, {ui.T(ctx, "Entry element"), strings.Join(s.Entries, ", ")}}
	if t := file.Table; t != nil {
		var columns []string
		for _, column := range t.Columns {
			columns = append(columns, cmp.Or(column.Name, column.Element))
		}
		header := ui.T(ctx, "is an entry")
		if t.Header > 0 {
			header = ui.T(ctx, "names the columns")
		}
		separators := map[string]string{"comma": ui.T(ctx, "comma"), "semicolon": ui.T(ctx, "semicolon"), "tab": ui.T(ctx, "tab"), "none": "–"}
		found = [][2]string{
			{ui.T(ctx, "Columns"), strings.Join(columns, ", ")},
			{ui.T(ctx, "Between a table’s cells"), cmp.Or(separators[t.Separator], t.Separator)},
			{ui.T(ctx, "A table’s first row"), header},
		}
	}
	return append(found, [][2]string{
		{ui.T(ctx, "Headword"), cmp.Or(s.Headword, ui.T(ctx, "not found"))},
		{ui.T(ctx, "Key"), cmp.Or(s.Key, ui.T(ctx, "made from the headword"))},
		{ui.T(ctx, "Language"), cmp.Or(generic.LanguageName(ctx, s.Language), ui.T(ctx, "not found"))},
		{ui.T(ctx, "Encoding"), file.Encoding},
		{ui.T(ctx, "Schema"), schemaOrigin(ctx, s)},
	}...)
}

// remarks gives what was unusual in a file, other than its faulty entries.
func remarks(ctx context.Context, report dictionary.Report) (list []string) {
	file := report.Files[0]
	if file.UnusedDTD != nil {
		list = append(list, ui.T(ctx, "The DTD inside the file is not used. %v", file.UnusedDTD))
	}
	if len(file.Unlisted) > 0 {
		list = append(list, ui.T(ctx, "<%s> was kept, but not taken for an entry.", strings.Join(file.Unlisted, ">, <")))
	}
	if n := report.Totals.Dangling; n > 0 {
		list = append(list, ui.N(ctx, n, "%d link leads to no entry of this dictionary.", "%d links lead to no entry of this dictionary."))
	}
	if file.Table == nil {
		return list
	}
	for _, note := range file.Table.Notes {
		remark := ui.T(ctx, "Line %d: %v.", note.Line, note.Message)
		if note.More > 0 {
			remark += " " + ui.N(ctx, note.More, "The like holds for %d more line.", "The like holds for %d more lines.")
		}
		list = append(list, remark)
	}
	return list
}
