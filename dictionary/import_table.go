package dictionary

import (
	"context"
	"slices"

	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// convertTable has a CSV or TSV file read as XML, and leaves any other as it is.
// If the file is added to a dictionary, into is that one.
func (im *importer) convertTable(in *input, head string, into *lexicon.Dictionary) (err error) {
	if !table.Recognise(in.Name, head, im.Table) {
		return nil
	}
	var known []table.Column
	if into != nil {
		if known = table.Columns(into.Settings); known == nil {
			return lexicon.Errorf(lexicon.Invalid, "It is a table, and %s was not made from one. Import it as a dictionary of its own.", into.Name)
		}
	}
	if in.table, err = table.Open(in.source, im.Table, known); err != nil {
		return err
	}
	in.source, err = xmldoc.Open(in.table, "UTF-8")
	return err
}

// nameColumns turns the columns that the user chose into paths.
func (im *importer) nameColumns(s lexicon.Settings) (err error) {
	if im.Key, err = table.Path(s, im.Key); err == nil {
		im.Headword, err = table.Path(s, im.Headword)
	}
	return err
}

// adoptColumns records the new columns of a table that was added.
func (w *writer) adoptColumns(ctx context.Context, in *input) error {
	if in.table == nil {
		return nil
	}
	columns := in.table.Report().Columns
	if slices.Equal(columns, table.Columns(w.Settings)) {
		return nil
	}
	w.Settings = table.WithColumns(w.Settings, columns)
	w.record.Settings = w.Settings
	return w.tables.SaveSettings(ctx, w.record)
}
