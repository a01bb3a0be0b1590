package table

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

type line struct {
	text, end string
	number    int
}

// lines reads a file line by line, and can look ahead.
type lines struct {
	scanner *bufio.Scanner
	ahead   []line
	count   int
	ended   bool
}

func newLines(text io.Reader) *lines {
	scanner := bufio.NewScanner(text)
	scanner.Buffer(make([]byte, 64<<10), xmldoc.MaxEntrySize)
	scanner.Split(splitLines)
	return &lines{scanner: scanner}
}

// splitLines keeps the line ends, which are LF, CRLF or CR.
func splitLines(data []byte, atEOF bool) (int, []byte, error) {
	end := bytes.IndexAny(data, "\r\n") + 1
	switch {
	case end == 0 && atEOF && len(data) > 0:
		end = len(data)
	case end == 0, data[end-1] == '\r' && end == len(data) && !atEOF:
		return 0, nil, nil
	case bytes.HasPrefix(data[end-1:], []byte("\r\n")):
		end++
	}
	return end, data[:end], nil
}

// peek gives the line that is i lines ahead, if the file has it.
func (l *lines) peek(i int) (line, bool) {
	for len(l.ahead) <= i {
		if l.ended = l.ended || !l.scanner.Scan(); l.ended {
			return line{}, false
		}
		l.count++
		// Files that were joined have a byte-order mark each.
		whole := strings.TrimPrefix(l.scanner.Text(), bom)
		text := strings.TrimRight(whole, "\r\n")
		if whole != "\x1A" { // with which DOS ended a file
			l.ahead = append(l.ahead, line{text, whole[len(text):], l.count})
		}
	}
	return l.ahead[i], true
}

func (l *lines) skip(n int) { l.ahead = l.ahead[n:] }

// err says why the lines have ended: io.EOF, if all is well.
func (l *lines) err() error {
	switch err := l.scanner.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		return tooLong(l.count + 1)
	case err != nil:
		return err
	}
	return io.EOF
}

func tooLong(line int) error {
	return refusal(line, lexicon.Say("the row is longer than %d MB", xmldoc.MaxEntrySize>>20))
}

// refusal has the type of a fault in XML, so that an import words both alike.
func refusal(line int, cause lexicon.Message) error {
	return &xmldoc.SyntaxError{Line: line, Column: 1, Cause: cause}
}
