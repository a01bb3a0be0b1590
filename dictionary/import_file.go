package dictionary

import (
	"errors"
	"fmt"
	"io"

	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// input is a file that is being imported.
type input struct {
	FileReport
	decoded  *xmldoc.Source // the file itself
	table    *table.Reader  // nil unless that is a table
	source   *xmldoc.Source // as XML
	splitter *xmldoc.Splitter
	reader   *reader
	isBlank  bool // so an entry in it only marks a place
}

// openFile also gives the beginning of the file as a tree. Broken is the fault
// at which that tree stops: splitting will come to it too, and know its entry.
// Into is the dictionary that the file is added to, or nil.
func (im *importer) openFile(file File, into *lexicon.Dictionary) (in *input, sample *lexicon.Node, broken, err error) {
	in = &input{FileReport: FileReport{Name: file.Name}, isBlank: im.blank != nil}
	if err := im.Table.Check(); err != nil {
		return nil, nil, nil, err
	}
	if table.IsWorkbook(file.Name) {
		return nil, nil, nil, in.refuse(lexicon.Errorf(lexicon.Invalid, "This is a spreadsheet's own file. Save the sheet as CSV, and import that."))
	}
	if file.Folder != nil {
		err = im.openFolder(in, file.Folder)
	} else {
		err = im.openText(in, file.Content, into)
	}
	if err != nil {
		return nil, nil, nil, in.refuse(err)
	}
	if sample, err = in.source.Sample(); sample == nil {
		return nil, nil, nil, in.refuse(err)
	}
	return in, sample, err, nil
}

func (in *input) split(r *reader) {
	in.reader, in.splitter = r, xmldoc.NewSplitter(in.source, r.settings.Entries, r.settings.Home)
}

// batchBytes bounds the XML in one batch, whose trees take some twenty times that.
const batchBytes = 384 << 10

// nextBatch gives the next pieces, and none after the last.
func (in *input) nextBatch() (pieces []xmldoc.Piece, entries int, err error) {
	for size := 0; size < batchBytes; {
		piece, err := in.splitter.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return nil, 0, in.refuse(err)
		}
		if in.isBlank && piece.Entry != nil {
			piece = xmldoc.Piece{Container: piece.Container}
		}
		if in.table != nil {
			piece.Line = in.table.Line(piece.Line)
		} else if in.From != "" {
			piece.Line = 0
		}
		if pieces, size = append(pieces, piece), size+len(piece.XML); piece.Entry != nil {
			entries++
		}
	}
	return pieces, entries, nil
}

// lineIn gives the line of the file that is a line of the entry that begins at first.
func (in *input) lineIn(first, line int) int {
	if in.table != nil || in.From != "" {
		return first
	}
	return first + line - 1
}

// refuse words a fault of the file, with its place.
func (in *input) refuse(err error) error {
	syntax, ok := errors.AsType[*xmldoc.SyntaxError](err)
	switch code := lexicon.CodeOf(err); {
	case code == "":
		return fmt.Errorf("read %s: %w", in.Name, err)
	case !ok:
		return lexicon.Errorf(code, "%s: %v Nothing was imported.", in.Name, err)
	}
	place := lexicon.Say("line %d", syntax.Line)
	if name := in.nameOf(syntax.Entry); name != "" {
		place = lexicon.Say("line %d, in entry %s", syntax.Line, name)
	} else if name := in.nameOf(in.lastEntry()); name != "" {
		place = lexicon.Say("line %d, after entry %s", syntax.Line, name)
	}
	refusal := lexicon.Errorf(lexicon.Invalid, "%s, %v: %v. Nothing was imported.", in.Name, place, syntax.Cause)
	refusal.Line, refusal.Column = syntax.Line, syntax.Column
	return refusal
}

func (in *input) lastEntry() *lexicon.Node {
	if in.splitter == nil || in.table != nil { // a table is read ahead of its entries
		return nil
	}
	return in.splitter.LastEntry()
}

func (in *input) nameOf(entry *lexicon.Node) string {
	if entry == nil || in.reader == nil {
		return ""
	}
	if key := in.reader.statedKey(entry); key != "" {
		return key
	}
	return lexicon.Hit{Headwords: in.reader.Describe(entry, nil).Headwords}.Title()
}

func (in *input) noEntries() error {
	return in.refuse(lexicon.Errorf(lexicon.Invalid, "It has no <%s> entries.", in.reader.settings.Entries[len(in.reader.settings.Entries)-1]))
}

func (in *input) finish() FileReport {
	choice := in.decoded.Encoding()
	in.Encoding, in.Guess = choice.Name, choice.Example
	if in.table != nil {
		in.Table = new(in.table.Report())
	}
	return in.FileReport
}
