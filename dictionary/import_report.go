package dictionary

import (
	"cmp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
	"github.com/lexarium/lexarium/store"
)

// Report says what an import found and did.
type Report struct {
	Dictionary lexicon.Dictionary
	Changeset  string // "" if the files changed nothing
	Created    bool
	Files      []FileReport
	// The entries of the files by what became of them, and those that a
	// replacing import removed.
	Added, Changed, Unchanged, Removed int
	// Totals are those of the dictionary afterwards.
	Totals store.Totals
}

// FileReport is the part of a [Report] about one file.
type FileReport struct {
	Name     string
	Encoding string
	// Guess is set if the encoding had to be guessed: some words as it reads them.
	Guess string
	// Table says how a CSV or TSV file was read. It is nil for XML.
	Table *table.Report
	// From names the format that a kind converted it from, and Notes are those of [Converted].
	From  string
	Notes []lexicon.Message
	// Faults are the first of the faulty entries, all of which were kept.
	Faults     []Fault
	MoreFaults int
	// LeftOut names the elements among the entries of an added file that are no entries.
	LeftOut []string
	// Unlisted names such elements in a file whose shape was guessed. They are
	// kept, and may be entries that the guess has missed.
	Unlisted []string
	// UnusedDTD says why the DTD inside the file did not become the schema.
	UnusedDTD error
}

// Fault is something wrong that an import kept.
type Fault struct {
	Line    int    // 0 in a converted file
	Key     string // the entry's key in the dictionary
	Message lexicon.Message
	id      int // of the entry, while its key may still change
}

const maxFaults = 10_000

func (r *FileReport) fault(fault Fault) {
	if len(r.Faults) == maxFaults {
		r.MoreFaults++
		return
	}
	fault.Key = strings.Clone(fault.Key) // it may be cut from a long stretch of the file
	r.Faults = append(r.Faults, fault)
}

func (r *Report) sortFaults() {
	for _, file := range r.Files {
		slices.SortStableFunc(file.Faults, func(a, b Fault) int { return cmp.Compare(a.Line, b.Line) })
	}
}

// faultsOf gives what is wrong with an entry, looked at alone.
func (r *reader) faultsOf(stated string, d lexicon.Description) (faults []lexicon.Message) {
	if stated == "" && r.settings.Key != "" {
		faults = append(faults, lexicon.Say("it has no usable key in %s", r.settings.Key))
	}
	if len(d.Headwords) == 0 && !d.Unlisted && !d.Composite {
		faults = append(faults, lexicon.Say("it has no headword"))
	}
	return faults
}

// invalidity words the first fault of an entry, and gives its line there.
func invalidity(xml string, faults []schema.Fault) (line int, message lexicon.Message) {
	schema.Locate(faults[:1], xml)
	first := faults[0]
	message = lexicon.Say("it is invalid in %s: %v", strings.Clone(first.Path), detached(first.Message))
	if len(faults) > 1 {
		message = lexicon.Say("%v (further faults: %d)", message, len(faults)-1)
	}
	return first.Line, message
}

// detached copies the texts in a message, which may be cut from a long stretch of the file.
func detached(m lexicon.Message) lexicon.Message {
	m.Args = slices.Clone(m.Args)
	for i, arg := range m.Args {
		switch arg := arg.(type) {
		case string:
			m.Args[i] = strings.Clone(arg)
		case lexicon.Message:
			m.Args[i] = detached(arg)
		}
	}
	return m
}

func repeatedKey(stated string) lexicon.Message {
	return lexicon.Say("another entry has its key %q", strings.Clone(stated))
}
