package dictionary

import (
	"io"
	"io/fs"

	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Converter is a [lexicon.Kind] that also reads what is not XML. Its methods
// give nil for what they do not recognise.
type Converter interface {
	// ConvertText leaves the text unread unless it recognises the head, which
	// is a copy of its beginning.
	ConvertText(head string, text io.Reader) (*Converted, error)
	// ConvertFolder is given the encoding that a user named, or "".
	ConvertFolder(folder fs.FS, encoding string) (*Converted, error)
}

// Converted is a file or a folder that was turned into XML.
type Converted struct {
	From string // the name of its format
	XML  io.Reader
	// Notes say what the user should know of the conversion.
	Notes []lexicon.Message
}

// openFolder has a kind read a folder as one XML file.
func (im *importer) openFolder(in *input, folder fs.FS) error {
	err := im.convert(in, func(c Converter) (*Converted, error) { return c.ConvertFolder(folder, im.Encoding) })
	if err == nil && in.From == "" {
		return lexicon.Errorf(lexicon.Usage, "It is a folder, and holds no database that can be read. Name the files in it.")
	}
	in.decoded = in.source
	return err
}

// openText has a kind or the reader of tables turn a file into XML, unless it is that.
func (im *importer) openText(in *input, content io.Reader, into *lexicon.Dictionary) (err error) {
	if in.decoded, err = xmldoc.Open(content, im.Encoding); err != nil {
		return err
	}
	in.source = in.decoded
	head, err := in.source.Head(table.HeadSize)
	if err == nil && im.Table == (table.Options{}) {
		err = im.convert(in, func(c Converter) (*Converted, error) { return c.ConvertText(head, in.decoded) })
	}
	if err != nil || in.From != "" {
		return err
	}
	return im.convertTable(in, head, into)
}

func (im *importer) convert(in *input, offer func(Converter) (*Converted, error)) error {
	for _, kind := range im.kinds {
		converter, ok := kind.(Converter)
		if !ok || im.Kind != "" && im.Kind != kind.Name() {
			continue
		}
		converted, err := offer(converter)
		if err != nil {
			return err
		}
		if converted != nil {
			in.From, in.Notes = converted.From, converted.Notes
			in.source, err = xmldoc.Open(converted.XML, "UTF-8")
			return err
		}
	}
	return nil
}
