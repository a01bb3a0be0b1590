package table

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

// Report says how a table was read.
type Report struct {
	Separator string // its name, or the character
	Header    int    // its line, or 0 if there is none
	Quoted    bool   // whether quotation marks can enclose cells
	Columns   []Column
	Notes     []Note
}

// Note is something unusual in a table, none of which was lost.
type Note struct {
	Line    int
	Message lexicon.Message
	// More counts the further lines with such a note, which are not listed.
	More int
}

// notes keeps the first few of each sort, so that a common one hides no other.
type notes map[string][]Note

func (n notes) add(line int, message lexicon.Message) {
	const most = 20
	if alike := n[message.Format]; len(alike) == most {
		alike[most-1].More++
	} else if len(alike) == 0 || alike[len(alike)-1].Line != line {
		n[message.Format] = append(alike, Note{Line: line, Message: message})
	}
}

// addOnce is for what is no fault, and of which one example is enough.
func (n notes) addOnce(line int, message lexicon.Message) {
	if alike := n[message.Format]; alike == nil {
		n.add(line, message)
	} else if alike[0].Line != line {
		alike[0].More++
	}
}

// Report is final once the table has been read.
func (r *Reader) Report() Report {
	report := Report{
		Separator: cmp.Or(separatorNames[r.rows.separator], r.rows.separator), Header: r.header,
		Quoted: r.rows.quoting != never, Columns: r.columns.all,
	}
	for _, alike := range r.notes {
		report.Notes = append(report.Notes, alike...)
	}
	slices.SortFunc(report.Notes, func(a, b Note) int {
		return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Message.Format, b.Message.Format))
	})
	return report
}
