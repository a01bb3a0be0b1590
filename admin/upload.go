package admin

import (
	"errors"
	"io"
	"net/http"
	"net/url"
	"strings"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// upload is a form with files, read as far as the dictionary's own file, which
// comes last and is streamed.
type upload struct {
	url.Values
	schemaName string // of the file whose content is the value "schema-file"
	file       *dictionary.File
}

func readUpload(r *http.Request) (upload, error) {
	u := upload{Values: url.Values{}}
	parts, err := r.MultipartReader()
	if err != nil {
		return u, unreadable(err)
	}
	for {
		part, err := parts.NextPart()
		if err == io.EOF { //nolint:errorlint // wrapped, it means that the form was cut short
			return u, nil
		} else if err != nil {
			return u, unreadable(err)
		}
		name := strings.ToValidUTF8(strings.ReplaceAll(part.FileName(), "\x00", ""), "?")
		if part.FormName() == "file" && name != "" {
			u.file = &dictionary.File{Name: name, Content: lastPart{part, r}}
			return u, nil
		}
		value, err := io.ReadAll(io.LimitReader(part, schema.MaxSize+1))
		if err != nil {
			return u, unreadable(err)
		}
		if len(value) > schema.MaxSize {
			return u, at(part.FormName(), lexicon.Errorf(lexicon.TooLarge, "The schema is larger than %d MB.", schema.MaxSize>>20))
		}
		if u.Set(part.FormName(), string(value)); part.FormName() == "schema-file" {
			u.schemaName = name
		}
	}
}

func unreadable(err error) error {
	if _, tooLarge := errors.AsType[*http.MaxBytesError](err); tooLarge {
		return err
	}
	return lexicon.Errorf(lexicon.Usage, "The request cannot be read (%v).", err)
}

// lastPart reads its request to the end: only then does the server notice that
// the browser has cancelled it.
type lastPart struct {
	io.Reader
	request *http.Request
}

func (p lastPart) Read(b []byte) (int, error) {
	n, err := p.Reader.Read(b)
	if errors.Is(err, io.EOF) {
		drain(p.request)
	} else if err != nil {
		err = unreadable(err)
	}
	return n, err
}

// drain lets a browser finish its upload, before which it would not read a refusal.
func drain(r *http.Request) {
	_, _ = io.Copy(io.Discard, r.Body) // it fails if the browser has gone, or past the server's limit
}

// text gives a field of one line.
func (u upload) text(name string) string { return lexicon.Tidy(u.Get(name)) }

// schema gives the uploaded schema, else the pasted one, and the field that its
// faults stand at. With neither it gives nil.
func (u upload) schema() (_ *schema.Source, field string, err error) {
	var source schema.Source
	switch {
	case u.schemaName != "":
		source, err = schema.Unpack(u.schemaName, []byte(u.Get("schema-file")))
		field = "schema-file"
	case u.text("schema") != "":
		source, err = pasted(u.Get("schema"))
		field = "schema"
	default:
		return nil, "schema", nil
	}
	return &source, field, at(field, err)
}

// pasted marks the text as UTF-8, which it is now, whatever it declares.
func pasted(text string) (schema.Source, error) {
	return schema.Unpack("", []byte("\uFEFF"+strings.ReplaceAll(text, "\r\n", "\n")))
}

// at makes a refusal stand at a field.
func at(field string, err error) error {
	if lexicon.CodeOf(err) == "" {
		return err
	}
	return &ui.FieldError{Field: field, Err: err}
}
