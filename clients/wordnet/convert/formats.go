package convert

import (
	"io"
	"io/fs"

	"github.com/lexarium/lexarium/dictionary"
)

// Formats gives a kind that embeds it the conversions of wordnets.
type Formats struct{}

// ConvertText implements [dictionary.Converter], for tab files.
func (Formats) ConvertText(head string, text io.Reader) (*dictionary.Converted, error) {
	if !omwStart.MatchString(head[:min(len(head), 16<<10)]) {
		return nil, nil
	}
	w, notes, err := readOMW(text)
	if err != nil {
		return nil, err
	}
	return &dictionary.Converted{From: "an Open Multilingual Wordnet tab file, on the ids of Princeton WordNet 3.0", XML: w.asVisDic(), Notes: notes}, nil
}

// ConvertFolder implements [dictionary.Converter], for Princeton's database.
func (Formats) ConvertFolder(folder fs.FS, encoding string) (*dictionary.Converted, error) {
	if folder = findDatabase(folder); folder == nil {
		return nil, nil
	}
	w, notes, err := readPrinceton(folder, encoding)
	if err != nil {
		return nil, err
	}
	return &dictionary.Converted{From: "Princeton's database files", XML: w.asVisDic(), Notes: notes}, nil
}
