package main

import (
	"cmp"
	"fmt"
	"io"
	"strings"

	"github.com/lexarium/lexarium/dictionary"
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
		fmt.Fprintf(out, "Created %s with %d entries.\n", d.Code, r.Totals.Entries)
	} else {
		fmt.Fprintf(out, "Imported into %s, which has %d entries now.\n", d.Code, r.Totals.Entries)
		line("changes", "%d added, %d changed, %d unchanged, %d removed", r.Added, r.Changed, r.Unchanged, r.Removed)
	}
	line("name", "%s", d.Name)
	line("kind", "%s (%s)", s.Kind, cmp.Or(s.Format, "a format of its own"))
	line("entry", "%s", strings.Join(s.Entries, ", "))
	line("key", "%s", cmp.Or(s.Key, "none, so keys are made from the headwords"))
	line("headword", "%s", cmp.Or(s.Headword, "none found; name it with --headword"))
	line("language", "%s", cmp.Or(s.Language, "not stated; to sort lists by its alphabet, import again with --lang, as in --lang cs"))
	for _, file := range r.Files {
		if file.Guess == "" {
			line("encoding", "%s", file.Encoding)
		} else {
			line("encoding", "%s, a guess that reads “%s”; if that is wrong, import again with --replace --encoding", file.Encoding, file.Guess)
		}
	}
	line("contents", "%d headwords, %d links", r.Totals.Headwords, r.Totals.Links)
	if r.Totals.Dangling > 0 {
		fmt.Fprintf(messages, "%d links lead to no entry of this dictionary. They were kept.\n", r.Totals.Dangling)
	}
}

func printFaults(w io.Writer, file dictionary.FileReport) {
	for _, fault := range file.Faults {
		text := fmt.Sprintf("%s, line %d: %v.", file.Name, fault.Line, fault.Message)
		if fault.Key != "" {
			text = fmt.Sprintf("%s, line %d: the entry %s was kept, though %v.", file.Name, fault.Line, fault.Key, fault.Message)
		}
		fmt.Fprintln(w, printable(text, ""))
	}
	if file.MoreFaults > 0 {
		fmt.Fprintf(w, "%s has %d more faults. Those entries were kept too.\n", file.Name, file.MoreFaults)
	}
}
