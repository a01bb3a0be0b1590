package charset

import (
	"bufio"
	"bytes"
	"io"
	"slices"
	"unicode"
	"unicode/utf8"
)

// evidenceSize is how much of a file a guess looks at, from its first byte
// beyond ASCII.
const evidenceSize = 1 << 20

// Choice says how a file was read.
type Choice struct {
	Name string
	// Example is set when the encoding is a guess: some words as it reads
	// them, for a person to check.
	Example string
}

// Reader gives a file as UTF-8. A byte that the encoding lacks comes out as
// U+FFFD; faulty UTF-8 comes out as it is.
type Reader struct {
	raw      *bufio.Reader
	declared *Charset
	decoded  io.Reader
	choice   Choice
}

// Decode reads a file in a known encoding.
func Decode(raw io.Reader, charset Charset) *Reader {
	return &Reader{decoded: charset.Encoding.NewDecoder().Reader(raw), choice: Choice{Name: charset.Name}}
}

// Detect reads a file that is in UTF-8 or else in a code page: the declared
// one or, if that is nil, the likeliest. It decides at the first byte beyond
// ASCII, however late that comes.
func Detect(raw io.Reader, declared *Charset) *Reader {
	return &Reader{raw: bufio.NewReaderSize(raw, evidenceSize), declared: declared, choice: Choice{Name: UTF8.Name}}
}

// Choice is final once the file has been read.
func (r *Reader) Choice() Choice { return r.choice }

func (r *Reader) Read(p []byte) (int, error) {
	if r.decoded != nil {
		return r.decoded.Read(p)
	}
	if _, err := r.raw.Peek(1); err != nil {
		return 0, err
	}
	ahead, _ := r.raw.Peek(min(len(p), r.raw.Buffered()))
	switch ascii := slices.IndexFunc(ahead, isHigh); {
	case ascii < 0:
		return r.raw.Read(p[:len(ahead)])
	case ascii > 0:
		return r.raw.Read(p[:ascii])
	}
	evidence, _ := r.raw.Peek(evidenceSize) // a failed read fails again below
	charset := r.decide(evidence)
	r.choice.Name, r.decoded = charset.Name, charset.Encoding.NewDecoder().Reader(r.raw)
	return r.decoded.Read(p)
}

func (r *Reader) decide(evidence []byte) Charset {
	whole, broken := countSequences(evidence)
	switch {
	case r.declared != nil && broken == 0 && (whole >= convincing || !readsAsLetters(evidence, *r.declared)):
		return UTF8
	case r.declared == nil && whole >= broken:
		// A few stray bytes make a faulty UTF-8 file, not one in a code page.
		return UTF8
	case r.declared != nil:
		return *r.declared
	}
	guessed, ok := guess(evidence)
	if !ok {
		return UTF8 // whoever reads on refuses the first byte, and knows its line
	}
	r.choice.Example = example(evidence, guessed)
	return guessed
}

// convincing is how many characters of UTF-8 outweigh a declaration. Fewer can
// be chance: ĚŽ in ISO-8859-2 is one.
const convincing = 8

func readsAsLetters(evidence []byte, charset Charset) bool {
	text, _ := charset.Encoding.NewDecoder().Bytes(evidence) // a code page decodes any byte
	return !bytes.ContainsFunc(text, func(r rune) bool { return r > unicode.MaxASCII && !unicode.IsLetter(r) })
}

func isHigh(c byte) bool { return c >= utf8.RuneSelf }

// countSequences counts the characters beyond ASCII that are UTF-8, and the
// bytes that are not.
func countSequences(text []byte) (whole, broken int) {
	for len(text) > 0 && (utf8.FullRune(text) || whole == 0) {
		r, size := utf8.DecodeRune(text)
		if size > 1 {
			whole++
		} else if r == utf8.RuneError {
			broken++
		}
		text = text[size:]
	}
	return whole, broken
}
