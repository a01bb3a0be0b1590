package xmldoc

import (
	"bufio"
	"bytes"
	"compress/flate"
	"compress/gzip"
	"errors"
	"io"
	"regexp"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"

	"github.com/lexarium/lexarium/internal/charset"
	"github.com/lexarium/lexarium/lexicon"
)

const declarationSize = 1024

var declaredEncoding = regexp.MustCompile(`^\x{FEFF}?\s*<\?xml\s[^>]*?encoding\s*=\s*["']([^"'>]*)["']`)

// Source is a file as UTF-8, however it was saved. A UTF-8 file passes
// through untouched; any other gets a declaration that says UTF-8.
type Source struct {
	text    io.Reader
	decoder *charset.Reader
	doctype string
}

// Open unpacks and decodes a file. The encoding is that of its byte-order
// mark, else the one named, else that of its declaration, else a guess.
func Open(file io.Reader, named string) (*Source, error) {
	raw, err := unpack(bufio.NewReader(file))
	if err != nil {
		return nil, err
	}
	head, _ := raw.Peek(declarationSize) // an error comes again with the first Read
	decoder, err := chooseDecoder(raw, head, named)
	if err != nil {
		return nil, err
	}
	return &Source{text: declareUTF8(decoder), decoder: decoder}, nil
}

// DecodeEntry gives one entry as UTF-8. Unlike a file it is too short for a
// guess, so it must mark or declare any other encoding.
func DecodeEntry(raw []byte) (string, error) {
	if _, marked := charset.Marked(raw); !marked && !declaredEncoding.Match(raw) {
		return string(raw), nil
	}
	source, err := Open(bytes.NewReader(raw), "")
	if err != nil {
		return "", err
	}
	text, err := io.ReadAll(source)
	if from := source.convertedFrom(); from != "" && bytes.ContainsRune(text, utf8.RuneError) {
		return "", lexicon.Errorf(lexicon.Invalid, "The entry has bytes that are not %s.", from)
	}
	return string(text), err
}

func unpack(raw *bufio.Reader) (*bufio.Reader, error) {
	magic, _ := raw.Peek(4)
	if bytes.HasPrefix(magic, []byte("PK\x03\x04")) {
		return nil, lexicon.Errorf(lexicon.Invalid, "This is a zip archive. Unpack it, and import the XML file inside.")
	}
	if !bytes.HasPrefix(magic, []byte{0x1F, 0x8B}) {
		return raw, nil
	}
	unzipped, err := gzip.NewReader(raw)
	if err != nil {
		return nil, explainArchive(err)
	}
	return bufio.NewReader(unzipped), nil
}

func explainArchive(err error) error {
	_, corrupt := errors.AsType[flate.CorruptInputError](err)
	if corrupt || errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, gzip.ErrChecksum) || errors.Is(err, gzip.ErrHeader) {
		return lexicon.Errorf(lexicon.Invalid, "The file is damaged or cut short (%v).", err)
	}
	return err
}

func chooseDecoder(raw io.Reader, head []byte, named string) (*charset.Reader, error) {
	if marked, ok := charset.Marked(head); ok {
		return charset.Decode(raw, marked), nil
	}
	if named != "" {
		chosen, ok := charset.Lookup(named)
		if !ok {
			return nil, lexicon.Errorf(lexicon.Usage, "The encoding %q is unknown. Try a name such as ISO-8859-2 or windows-1250.", named)
		}
		return charset.Decode(raw, chosen), nil
	}
	match := declaredEncoding.FindSubmatch(head)
	if match == nil {
		return charset.Detect(raw, nil), nil
	}
	declared, ok := charset.Lookup(string(match[1]))
	switch {
	case !ok:
		return nil, lexicon.Errorf(lexicon.Invalid, "Line 1 declares the unknown encoding %q. Name the real one with --encoding.", match[1])
	case strings.HasPrefix(declared.Name, "UTF-"):
		// The declaration could be read as ASCII, so this is not UTF-16.
		return charset.Decode(raw, charset.UTF8), nil
	case isCodePage(declared.Encoding):
		// Editors convert a file to UTF-8 and leave its declaration alone.
		return charset.Detect(raw, &declared), nil
	}
	return charset.Decode(raw, declared), nil
}

func isCodePage(e encoding.Encoding) bool {
	_, ok := e.(*charmap.Charmap)
	return ok
}

func declareUTF8(decoded io.Reader) io.Reader {
	text := bufio.NewReader(&stickyReader{r: decoded})
	head, _ := text.Peek(declarationSize)
	match := declaredEncoding.FindSubmatchIndex(head)
	if match == nil {
		return text
	}
	if declared, _ := charset.Lookup(string(head[match[2]:match[3]])); declared.Name == charset.UTF8.Name {
		return text
	}
	start := string(head[:match[2]]) + charset.UTF8.Name
	_, _ = text.Discard(match[3]) // they were peeked
	return io.MultiReader(strings.NewReader(start), text)
}

// stickyReader repeats its first error, which a Peek would otherwise swallow.
type stickyReader struct {
	r   io.Reader
	err error
}

func (s *stickyReader) Read(p []byte) (n int, err error) {
	if s.err == nil {
		n, s.err = s.r.Read(p)
	}
	return n, s.err
}

func (s *Source) Read(p []byte) (int, error) {
	n, err := s.text.Read(p)
	return n, explainArchive(err)
}

// Encoding says how the file was decoded, once it has been read.
func (s *Source) Encoding() charset.Choice { return s.decoder.Choice() }

func (s *Source) convertedFrom() string {
	if name := s.Encoding().Name; name != charset.UTF8.Name {
		return name
	}
	return ""
}
