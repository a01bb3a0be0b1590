package dictionary

import (
	"bufio"
	"context"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Exporter is a [lexicon.Kind] whose dictionaries can be written in further formats.
type Exporter interface {
	ExportFormats() []ExportFormat
}

// Export is one run of [Dictionary.ExportAs]. Its dictionary stands still.
type Export struct {
	*Dictionary
	ExportOptions
	// Out keeps its first error, which ExportAs returns.
	Out    *bufio.Writer
	only   []int // see selection
	losses []lexicon.Message
}

// Report tells the user what the format could not carry.
func (x *Export) Report(losses ...lexicon.Message) { x.losses = append(x.losses, losses...) }

// WriteStored writes the file as it is stored.
func (x *Export) WriteStored(ctx context.Context) error { return writeXML(ctx, x) }

// EachChosen passes the chosen entries and their parts to read, in the order of
// the file, each with the id of its container. Read must not use the dictionary.
func (x *Export) EachChosen(ctx context.Context, read func(entry Document, container string) error) error {
	frame, err := x.frame(ctx, x.record.Generation)
	if err != nil {
		return err
	}
	return x.tables.EachEntry(ctx, x.only, func(entry lexicon.Entry, container int, _ []lexicon.Headword) error {
		document, err := parseStored(entry, frame.Scope(container))
		if err != nil {
			return err
		}
		return read(document, frame.Containers[container].Key)
	})
}

// Around gives the file without its entries. The children of the result are
// its top-level nodes.
func (x *Export) Around(ctx context.Context) (*lexicon.Node, error) {
	var file strings.Builder
	err := x.tables.EachGap(ctx, func(xml []byte) error {
		file.Write(xml)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return xmldoc.ParseFile(file.String())
}
