package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// printReport writes what was chosen and counted as the result, and the faults as messages.
func printReport(out, messages io.Writer, r dictionary.Report) {
	for _, file := range r.Files {
		printFaults(messages, file)
	}
	line := func(label, format string, args ...any) {
		fmt.Fprintf(out, "  %-9s %s\n", label+":", printable(fmt.Sprintf(format, args...), ""))
	}
	d, s := r.Dictionary, r.Dictionary.Settings
	if r.Created {
		fmt.Fprintf(out, "Created %s with %s.\n", d.Code, counted(r.Totals.Entries, "entry", "entries"))
	} else {
		fmt.Fprintf(out, "Imported into %s, which has %s now.\n", d.Code, counted(r.Totals.Entries, "entry", "entries"))
		line("changes", "%d added, %d changed, %d unchanged, %d removed", r.Added, r.Changed, r.Unchanged, r.Removed)
	}
	line("name", "%s", d.Name)
	line("kind", "%s (%s)", s.Kind, cmp.Or(s.Format, "a format of its own"))
	line("entry", "%s", strings.Join(s.Entries, ", "))
	line("key", "%s", cmp.Or(s.Key, "none, so keys are made from the headwords"))
	line("headword", "%s", cmp.Or(s.Headword, "none found; name it with --headword"))
	line("language", "%s", cmp.Or(s.Language, "not stated; to sort lists by its alphabet, import again with --lang, as in --lang cs"))
	line("schema", "%s", schemaLine(s.Schema))
	for _, file := range r.Files {
		if len(r.Files) > 1 {
			file.Encoding += " in " + file.Name
		}
		if file.Guess != "" {
			file.Encoding += ", a guess that reads “" + file.Guess + "”; if that is wrong, name the right one with --encoding"
		}
		if line("encoding", "%s", file.Encoding); file.From != "" {
			line("read as", "%s", file.From)
		}
		printTable(line, messages, file)
	}
	line("contents", "%s, %s", counted(r.Totals.Headwords, "headword", "headwords"), counted(r.Totals.Links, "link", "links"))
	if r.Totals.Invalid > 0 {
		fmt.Fprintf(messages, "%s invalid. The query is:invalid finds them, and lexarium check %s lists all their faults.\n", counted(r.Totals.Invalid, "entry is", "entries are"), d.Code)
	}
	if r.Totals.Dangling > 0 {
		fmt.Fprintf(messages, "%s to no entry of this dictionary.\n", counted(r.Totals.Dangling, "link leads", "links lead"))
	}
}

func schemaLine(s lexicon.SchemaSettings) string {
	switch s.Origin {
	case lexicon.Chosen:
		return s.Name
	case lexicon.Embedded:
		return "the DTD inside the file"
	case lexicon.Inferred:
		return "inferred from the entries, so it only warns; give the real one with --schema"
	}
	return "none"
}

func counted(n int, one, other string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprint(n, " ", other)
}

func printFaults(w io.Writer, file dictionary.FileReport) {
	for _, fault := range file.Faults {
		place := file.Name
		if fault.Line > 0 {
			place += fmt.Sprint(", line ", fault.Line)
		}
		fmt.Fprintln(w, printable(fmt.Sprintf("%s: the entry %s was kept, though %v.", place, fault.Key, fault.Message), ""))
	}
	for _, note := range file.Notes {
		fmt.Fprintln(w, printable(fmt.Sprintf("%s: %v", file.Name, note), ""))
	}
	if file.UnusedDTD != nil {
		fmt.Fprintln(w, printable(fmt.Sprintf("%s: the DTD inside it is not used. %v", file.Name, file.UnusedDTD), ""))
	}
	if len(file.LeftOut) > 0 {
		fmt.Fprintf(w, "%s: only entries are added, so <%s> was left out.\n", printable(file.Name, ""), strings.Join(file.LeftOut, ">, <"))
	}
	if len(file.Unlisted) > 0 {
		fmt.Fprintf(w, "%s: <%s> was kept, but not taken for an entry. If it is one, import again with --replace, and name all entry elements in --entry.\n",
			printable(file.Name, ""), strings.Join(file.Unlisted, ">, <"))
	}
	if file.MoreFaults > 0 {
		fmt.Fprintf(w, "%s has %d more faults. Those entries were kept too.\n", file.Name, file.MoreFaults)
	}
}
