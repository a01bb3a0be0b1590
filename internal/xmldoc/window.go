package xmldoc

import (
	"errors"
	"io"
	"unicode/utf8"
)

// windowSize is a variable so that tests can put a window's edge everywhere.
var windowSize = 256 << 10

// window is the part of a file that has been read and not yet split.
type window struct {
	source *Source
	text   string
	at     position // of the start of text
	ended  bool
	buffer []byte
}

// fill lengthens the window, by its own length at least: an entry that
// outgrows it is scanned again, and so only a few times.
func (w *window) fill() error {
	size := max(windowSize, len(w.text))
	if cap(w.buffer) < size+utf8.UTFMax {
		w.buffer = make([]byte, size+utf8.UTFMax)
	}
	n, err := fillBuffer(w.source, w.buffer[:size])
	for err == nil && n < cap(w.buffer) && !endsWithWholeRune(w.buffer[:n]) {
		var more int
		more, err = fillBuffer(w.source, w.buffer[n:n+1])
		n += more
	}
	if w.ended = errors.Is(err, io.EOF); err != nil && !w.ended {
		return err
	}
	w.text += string(w.buffer[:n])
	return nil
}

// fillBuffer is io.ReadFull, except that it keeps the end of a file apart from
// the io.ErrUnexpectedEOF of a truncated archive.
func fillBuffer(r io.Reader, buffer []byte) (n int, err error) {
	for n < len(buffer) && err == nil {
		var read int
		read, err = r.Read(buffer[n:])
		n += read
	}
	return n, err
}

func endsWithWholeRune(text []byte) bool {
	r, size := utf8.DecodeLastRune(text)
	return r != utf8.RuneError || size > 1
}

func (w *window) consume(n int) {
	w.at = w.at.after(w.text[:n])
	w.text = w.text[n:]
}
