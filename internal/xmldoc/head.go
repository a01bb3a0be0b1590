package xmldoc

import (
	"bytes"
	"io"
)

// Head gives up to size bytes from the beginning of the file, and leaves them
// to be read again.
func (s *Source) Head(size int) (string, error) {
	head, err := io.ReadAll(io.LimitReader(s.text, int64(size)))
	s.text = io.MultiReader(bytes.NewReader(head), s.text)
	return string(head), explainArchive(err)
}
