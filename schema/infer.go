package schema

import (
	"io"
	"io/fs"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/infer"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// Infer writes a RELAX NG schema that the whole of an XML file satisfies. It
// reads the file once, in bounded memory. The file may be gzipped, in any
// encoding, and without a root element.
func Infer(file io.Reader) (Source, error) { return InferWith(file, InferOptions{}) }

// InferOptions say more of a file than its bytes do.
type InferOptions struct {
	// Encoding overrides the file's declaration, and the guess.
	Encoding string
	// Folder is where the file stands. If its DTD is there too, the schema
	// allows the attributes that other parsers would fill in from that.
	Folder string
}

// InferWith is [Infer] with options.
func InferWith(file io.Reader, options InferOptions) (Source, error) {
	source, err := xmldoc.Open(file, options.Encoding)
	if err != nil {
		return Source{}, err
	}
	inference := NewInference()
	if err := inference.survey.Read(source, options.translate); err != nil {
		return Source{}, err
	}
	return inference.Source(), nil
}

func (o InferOptions) translate(doctype string) *syntax.Node {
	const name = "doctype of the file.dtd"
	c := collector{files: map[string][]byte{name: []byte(doctype)}, open: func(name string) (io.ReadCloser, error) {
		if o.Folder == "" {
			return nil, fs.ErrNotExist
		}
		return openBeside(o.Folder, name)
	}}
	dtd, _ := parse(name, c.text) // one that cannot be read fills nothing in
	return dtd
}

// Inference finds a schema for entries that come one at a time. It keeps
// nothing of them alive. It is used by one goroutine at a time.
type Inference struct{ survey *infer.Survey }

// NewInference begins with no entries.
func NewInference() *Inference { return &Inference{infer.NewSurvey()} }

// Add takes an entry into account. Namespaces maps the declarations in force
// around it, such as "xmlns" and "xmlns:dc", to their URIs.
func (i *Inference) Add(entry *lexicon.Node, namespaces map[string]string) {
	i.survey.Add(entry, namespaces)
}

// Source writes a RELAX NG schema for one entry, which all those added so far
// satisfy. If there are none, it allows any element.
func (i *Inference) Source() Source {
	const name = "inferred.rng"
	return Source{Main: name, Files: map[string][]byte{name: syntax.Print(i.survey.Grammar())}}
}
