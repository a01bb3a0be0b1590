// Package charset turns files into UTF-8, however people saved them.
package charset

import (
	"bytes"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/ianaindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Charset is an encoding with its usual name.
type Charset struct {
	Name     string
	Encoding encoding.Encoding
}

// UTF8 leaves every byte as it is, a byte-order mark and faulty ones included.
var UTF8 = Charset{"UTF-8", encoding.Nop}

// Lookup finds an encoding by any of its names.
func Lookup(label string) (Charset, bool) {
	// The index of browsers comes first: it knows that files which claim
	// ISO-8859-1 are in windows-1252.
	found, err := htmlindex.Get(label)
	if err != nil || found == encoding.Replacement {
		if found, err = ianaindex.IANA.Encoding(strings.TrimSpace(label)); err != nil || found == nil {
			return Charset{}, false
		}
	}
	if found == unicode.UTF8 {
		return UTF8, true
	}
	name, err := ianaindex.MIME.Name(found)
	if err != nil {
		name = label
	}
	return Charset{name, found}, true
}

// Marked recognises a Unicode encoding by its byte-order mark or, in a file
// that begins with ASCII, by its zero bytes.
func Marked(head []byte) (Charset, bool) {
	has := func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }
	zeroAt := func(i int) bool { return len(head) >= 4 && head[i] == 0 }
	switch {
	case has("\xEF\xBB\xBF"):
		return UTF8, true
	case has("\xFF\xFE\x00\x00"), !zeroAt(0) && zeroAt(1) && zeroAt(2) && zeroAt(3):
		return Charset{"UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)}, true
	case has("\x00\x00\xFE\xFF"), zeroAt(0) && zeroAt(1) && zeroAt(2) && !zeroAt(3):
		return Charset{"UTF-32", utf32.UTF32(utf32.BigEndian, utf32.UseBOM)}, true
	case has("\xFF\xFE"), !zeroAt(0) && zeroAt(1):
		return Charset{"UTF-16", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)}, true
	case has("\xFE\xFF"), zeroAt(0) && !zeroAt(1):
		return Charset{"UTF-16", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)}, true
	}
	return Charset{}, false
}
