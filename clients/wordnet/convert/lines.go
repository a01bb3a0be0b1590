package convert

import (
	"bufio"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// The longest line of Princeton's database has 13 kB.
const maxLineSize = 1 << 20

// eachLine passes the lines that are not blank, and puts a line's number before its refusal.
func eachLine(text io.Reader, read func(line string) error) error {
	lines := bufio.NewScanner(text)
	lines.Buffer(nil, maxLineSize)
	lines.Split(splitLines)
	number := 1
	for ; lines.Scan(); number++ {
		line := strings.TrimPrefix(lines.Text(), "\uFEFF")
		if strings.TrimSpace(line) == "" {
			continue
		}
		err := xmldoc.CheckText(line)
		if !utf8.ValidString(line) {
			err = lexicon.Errorf(lexicon.Invalid, "It has bytes that are not UTF-8. If the file has another encoding, name it with --encoding.")
		}
		if err == nil {
			err = read(line)
		}
		if err != nil {
			return lexicon.Errorf(lexicon.Invalid, "Line %d: %v", number, err)
		}
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return lexicon.Errorf(lexicon.Invalid, "Line %d is longer than a megabyte.", number)
	}
	return lines.Err()
}

// splitLines also ends a line at a CR alone.
func splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	for i, c := range data {
		if c == '\n' {
			break
		}
		if c == '\r' && i+1 < len(data) && data[i+1] != '\n' && data[i+1] != '\r' {
			return i + 1, data[:i], nil
		}
	}
	return bufio.ScanLines(data, atEOF)
}
