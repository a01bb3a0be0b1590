package schema

import (
	"archive/zip"
	"bytes"
	"io"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/simplify"
)

// maxSchemas bounds the schema files in a zip, each of which may be the main one.
const maxSchemas = 500

func readZip(file io.Reader) (Source, error) {
	packed, err := io.ReadAll(io.LimitReader(file, MaxSize+1))
	if err != nil {
		return Source{}, err
	}
	if len(packed) > MaxSize {
		return Source{}, tooLarge()
	}
	archive, err := zip.NewReader(bytes.NewReader(packed), int64(len(packed)))
	if err != nil {
		return Source{}, damaged(err)
	}
	members := map[string]*zip.File{}
	for _, member := range archive.File {
		name := path.Clean(strings.ReplaceAll(member.Name, `\`, "/"))
		// macOS adds a hidden twin of each file.
		if fs.ValidPath(name) && member.Mode().IsRegular() && !strings.HasPrefix(path.Base(name), ".") {
			members[name] = member
		}
	}
	c := collector{files: map[string][]byte{}, open: func(name string) (io.ReadCloser, error) {
		if members[name] == nil {
			return nil, fs.ErrNotExist
		}
		return members[name].Open()
	}}
	source, err := c.findMain(slices.Sorted(maps.Keys(members)))
	if err != nil && lexicon.CodeOf(err) == "" {
		err = damaged(err)
	}
	return source, err
}

func damaged(err error) error {
	return lexicon.Errorf(lexicon.Invalid, "The file is damaged or cut short (%v).", err)
}

func (c *collector) findMain(names []string) (Source, error) {
	schemas := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return languageByName(name) == unknown })
	if len(schemas) == 0 && len(names) == 1 {
		schemas = names
	}
	if len(schemas) == 0 || len(schemas) > maxSchemas {
		return Source{}, lexicon.Errorf(lexicon.Invalid, "The zip must hold from 1 to %d files that end in .rng, .rnc, .dtd or .def.", maxSchemas)
	}
	included := map[string]bool{}
	for _, name := range schemas {
		for _, other := range c.references(name) {
			included[other] = included[other] || other != name
		}
	}
	mains := slices.DeleteFunc(slices.Clone(schemas), func(name string) bool { return included[name] })
	switch {
	case len(mains) == 0: // they include one another, as Compile will say
		mains = schemas
	case len(mains) > 1:
		// The part of a faulty schema that was not reached may look like another.
		for _, name := range mains {
			if _, err := parse(name, c.text); err != nil {
				return Source{}, err
			}
		}
		return Source{}, lexicon.Errorf(lexicon.Invalid, "The zip holds several schemas: %v. Leave in only the main one and the files that it includes.", strings.Join(mains[:min(len(mains), maxListed)], ", "))
	}
	return c.reach(mains[0])
}

// references gives the files that one names, as far as it can be read.
func (c *collector) references(name string) (files []string) {
	root, err := parse(name, func(other string) (string, error) {
		files = append(files, other)
		return c.text(other)
	})
	if err != nil {
		return files
	}
	return append(files, simplify.References(name, root)...)
}
