package schema

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/simplify"
)

// MaxSize bounds the files of a schema, all together and unpacked.
const MaxSize = 16 << 20

// Source is a schema with all the files that it reaches, in UTF-8.
type Source struct {
	Main string
	// Files are named by their paths, with slashes.
	Files map[string][]byte
}

// Open reads a zip, or a schema and the files that it reaches in its folder and
// below. A dictionary file stands for the DTD in its DOCTYPE.
func Open(path string) (Source, error) {
	file, err := os.Open(path)
	if err != nil {
		return Source{}, err
	}
	defer file.Close()
	return read(filepath.Base(path), file, func(name string) (io.ReadCloser, error) {
		return openBeside(filepath.Dir(path), name)
	})
}

// Unpack is [Open] for an upload, or for a pasted text, which has no name. The
// main file of a zip is the one that no other includes.
func Unpack(name string, content []byte) (Source, error) {
	if name = filepath.Base(name); !fs.ValidPath(name) || name == "." {
		name = "schema"
	}
	return read(name, bytes.NewReader(content), func(string) (io.ReadCloser, error) { return nil, fs.ErrNotExist })
}

func openBeside(folder, name string) (io.ReadCloser, error) {
	root, err := os.OpenRoot(folder)
	if err != nil {
		return nil, err
	}
	defer root.Close()
	info, err := root.Stat(name)
	switch {
	case errors.Is(err, fs.ErrNotExist), errors.Is(err, fs.ErrPermission):
		return nil, err
	case err != nil: // a link that leads out
		return nil, lexicon.Errorf(lexicon.Invalid, "The schema names %s, which is not a file in its own folder or below.", name)
	case !info.Mode().IsRegular():
		return nil, fs.ErrNotExist
	}
	return root.Open(name)
}

// collector gathers the files of a schema.
type collector struct {
	open  func(name string) (io.ReadCloser, error)
	files map[string][]byte
	size  int
}

func read(name string, main io.Reader, open func(string) (io.ReadCloser, error)) (Source, error) {
	buffered := bufio.NewReader(main)
	if magic, _ := buffered.Peek(4); string(magic) == "PK\x03\x04" {
		return readZip(buffered)
	}
	c := collector{open: open, files: map[string][]byte{}}
	if err := c.add(name, buffered); err != nil {
		return Source{}, err
	}
	return c.reach(name)
}

// add decodes a file. Of a dictionary it keeps no more than the DOCTYPE.
func (c *collector) add(name string, file io.Reader) error {
	decoded, err := xmldoc.Open(file, "")
	if err != nil {
		return err
	}
	text, err := io.ReadAll(io.LimitReader(decoded, int64(MaxSize-c.size+1)))
	if err != nil {
		return err
	}
	text = bytes.TrimPrefix(text, []byte("\uFEFF"))
	if end := doctypeEnd(name, string(text)); end > 0 {
		text = bytes.Clone(text[:end])
	}
	if c.size += len(text); c.size > MaxSize {
		return tooLarge()
	}
	c.files[name] = text
	return nil
}

func tooLarge() error {
	return lexicon.Errorf(lexicon.TooLarge, "The schema is larger than %d MB.", MaxSize>>20)
}

func (c *collector) text(name string) (string, error) {
	if _, ok := c.files[name]; !ok {
		file, err := c.open(name)
		if err != nil {
			return "", err
		}
		defer file.Close()
		if err := c.add(name, file); err != nil {
			return "", err
		}
	}
	return string(c.files[name]), nil
}

// reach follows the references from a main file. It leaves one that leads
// nowhere to [Compile], which can say where it stands.
func (c *collector) reach(main string) (Source, error) {
	source := Source{Main: main, Files: map[string][]byte{}}
	text := func(name string) (string, error) {
		text, err := c.text(name)
		if err == nil {
			source.Files[name] = c.files[name]
		}
		return text, err
	}
	seen := map[string]bool{main: true}
	for queue := []string{main}; len(queue) > 0; queue = queue[1:] {
		root, err := parse(queue[0], text)
		if errors.Is(err, fs.ErrNotExist) {
			continue
		}
		if err != nil {
			return Source{}, err
		}
		for _, name := range simplify.References(queue[0], root) {
			if !seen[name] {
				seen[name], queue = true, append(queue, name)
			}
		}
	}
	return source, nil
}
