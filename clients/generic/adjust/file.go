package adjust

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
)

// File is all that a manager has adjusted, as it is carried to another dictionary.
type File struct {
	Settings
	Views map[string][]byte // stylesheets by name
}

const (
	fileFormat  = "lexarium-settings"
	fileVersion = 1
	// MaxViews is how many views a dictionary may have.
	MaxViews = 20
)

type fileJSON struct {
	Format   string              `json:"format"`
	Version  int                 `json:"version"`
	Alphabet string              `json:"alphabet,omitempty"`
	Layout   json.RawMessage     `json:"layout,omitempty"`
	Links    map[string]string   `json:"links,omitempty"`
	Views    map[string]viewJSON `json:"views,omitempty"`
}

// viewJSON has a stylesheet as text or, if it is in another encoding than UTF-8, as bytes.
type viewJSON struct {
	XSLT   string `json:"xslt,omitempty"`
	Base64 []byte `json:"base64,omitempty"`
}

// Bytes writes the file.
func (f File) Bytes() []byte {
	written := fileJSON{fileFormat, fileVersion, f.Alphabet, readable(f.Layout), f.Links, map[string]viewJSON{}}
	for name, stylesheet := range f.Views {
		if written.Views[name] = (viewJSON{Base64: stylesheet}); utf8.Valid(stylesheet) {
			written.Views[name] = viewJSON{XSLT: string(stylesheet)}
		}
	}
	return readable(written)
}

func readable(value any) []byte {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	_ = encoder.Encode(value) // it has only texts and numbers
	return text.Bytes()
}

// ParseFile reads and checks a file, but for its stylesheets and where its links lead.
func ParseFile(data []byte) (File, error) {
	written, err := decode(bytes.TrimPrefix(data, []byte("\uFEFF")))
	if err != nil {
		return File{}, err
	}
	f := File{Settings{Links: written.Links, Alphabet: written.Alphabet}, map[string][]byte{}}
	if f.Layout, err = layout.Parse([]byte(cmp.Or(string(written.Layout), "{}"))); err != nil {
		return File{}, err
	}
	if _, ok := f.Links[Whole]; ok {
		return File{}, layout.Layout{Parts: map[string]layout.Part{Whole: {}}}.Check()
	}
	if len(written.Views) > MaxViews {
		return File{}, TooManyViews()
	}
	for _, name := range slices.Sorted(maps.Keys(written.Views)) {
		f.Views[name] = append([]byte(written.Views[name].XSLT), written.Views[name].Base64...)
	}
	return f, f.check()
}

// TooManyViews is the refusal of more than [MaxViews].
func TooManyViews() error {
	return lexicon.Errorf(lexicon.Invalid, "A dictionary can have %d views at most.", MaxViews)
}

func decode(data []byte) (written fileJSON, err error) {
	if !utf8.Valid(data) {
		return written, lexicon.Errorf(lexicon.Invalid, "The file is not text in UTF-8.")
	}
	// A later version may hold anything, so the version is read first.
	err = json.Unmarshal(data, &written)
	if broken, ok := errors.AsType[*json.SyntaxError](err); ok {
		line, column := position(data, broken.Offset)
		return written, lexicon.Errorf(lexicon.Invalid, "The file is not JSON: it breaks off at line %d, column %d.", line, column)
	}
	mistyped, isMistyped := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case written.Format != fileFormat:
		return written, lexicon.Errorf(lexicon.Invalid, "This is not a file of settings: it lacks \"format\": %q.", fileFormat)
	case written.Version != fileVersion:
		return written, lexicon.Errorf(lexicon.Invalid, "The file is of version %d, and this Lexarium reads version %d.", written.Version, fileVersion)
	case isMistyped:
		line, _ := position(data, mistyped.Offset)
		return written, lexicon.Errorf(lexicon.Invalid, "In line %d, %q has the wrong kind of value.", line, mistyped.Field)
	case err != nil:
		return written, lexicon.Errorf(lexicon.Invalid, "In \"views\", a stylesheet is not in base64.")
	}
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.DisallowUnknownFields()
	if err := decoder.Decode(new(fileJSON)); err != nil {
		return written, lexicon.Errorf(lexicon.Invalid, "A file of settings has no %s.", strings.TrimPrefix(err.Error(), "json: unknown field "))
	}
	return written, nil
}

func position(data []byte, offset int64) (line, column int) {
	before := data[:min(max(int(offset)-1, 0), len(data))]
	return bytes.Count(before, []byte("\n")) + 1, utf8.RuneCount(before[bytes.LastIndexByte(before, '\n')+1:]) + 1
}
