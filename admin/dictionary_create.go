package admin

import (
	"cmp"
	"net/http"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// What a dictionary can start from. Each is also the field at which a refusal
// of that start stands.
const (
	fromTemplate = "template"
	fromSchema   = "schema"
	fromFile     = "file"
)

// creation is what [dictionary.Library.Create] takes.
type creation struct {
	dictionary.ImportOptions
	code  string
	file  dictionary.File
	blank *dictionary.Blank
}

func (p *Pages) create(w http.ResponseWriter, r *http.Request, user lexicon.User) error {
	ctx := r.Context()
	u, err := readUpload(r)
	if err != nil {
		return err
	}
	c := &creation{code: u.text("code")}
	c.Name = u.text("name")
	if err := checkName(c.Name); err != nil {
		return at("name", err)
	}
	if c.code == "" {
		c.code, err = p.freeCode(ctx, user, c.Name)
	}
	if err := cmp.Or(err, p.library.CheckCode(ctx, user, c.code)); err != nil {
		return at("code", err)
	}
	if c.Language, err = languageTag(u.text("lang")); err != nil {
		return at("lang", err)
	}
	if err := c.start(u); err != nil {
		return err
	}
	report, err := p.library.Create(ctx, user, c.code, c.file, c.ImportOptions, c.blank)
	if lexicon.CodeOf(err) == lexicon.Conflict {
		return at("code", err)
	} else if err != nil {
		return at(u.Get("start"), err)
	}
	d, err := p.library.Open(ctx, user, c.code)
	if err != nil {
		return err
	}
	if c.blank != nil {
		return ui.Answer(w, r, ui.Reply{Location: generic.URL(d, "?tab=edit")}, nil)
	}
	return answerReport(w, r, d, report)
}

func checkName(name string) error {
	const maxLength = 200
	switch {
	case name == "" || !utf8.ValidString(name):
		return lexicon.Errorf(lexicon.Usage, "Give the dictionary a name.")
	case utf8.RuneCountInString(name) > maxLength:
		return lexicon.Errorf(lexicon.Usage, "A name may have up to %d characters.", maxLength)
	}
	return xmldoc.CheckText(name)
}

func (c *creation) start(u upload) error {
	switch u.Get("start") {
	case fromSchema:
		return c.fromSchema(u)
	case fromFile:
		return c.fromFile(u)
	}
	return c.fromTemplate(u)
}

func (c *creation) fromTemplate(u upload) (err error) {
	t, ok := starter.Find(u.Get("template"))
	if !ok {
		return at(fromTemplate, lexicon.Errorf(lexicon.Usage, "Choose a template."))
	}
	c.blank = &dictionary.Blank{Template: t.Name}
	if t.Bilingual {
		if c.blank.TargetLanguage, err = languageTag(u.text("target")); err != nil {
			return at("target", err)
		}
		if c.Language == "" || c.blank.TargetLanguage == "" {
			field := map[bool]string{true: "lang", false: "target"}[c.Language == ""]
			return at(field, lexicon.Errorf(lexicon.Usage, "A bilingual dictionary needs both its languages."))
		}
	}
	c.Schema, c.Entries, c.Key, c.Headword = new(t.Source()), []string{t.Entry}, t.Key, t.Headword
	c.setFile(t.File(c.Name, c.Language, c.blank.TargetLanguage))
	return nil
}

func (c *creation) fromSchema(u upload) error {
	plan, source, err := u.plan()
	if err != nil {
		return err
	}
	c.Schema, c.Entries, c.Key, c.Headword = source, plan.Entries, plan.KeyPath(), plan.Headword.Chosen
	c.blank = &dictionary.Blank{Home: plan.Home, KeyPattern: plan.KeyPattern}
	c.setFile(plan.File(c.Name, c.Language))
	return nil
}

func (c *creation) setFile(xml string) {
	c.file = dictionary.File{Name: c.code + ".xml", Content: strings.NewReader(xml)}
}

func (c *creation) fromFile(u upload) error {
	if u.file == nil {
		return at(fromFile, lexicon.Errorf(lexicon.Usage, "Choose a file."))
	}
	source, field, err := u.schema()
	if err == nil && source != nil {
		_, err = schema.Compile(*source)
		err = at(field, err)
	}
	c.file, c.Schema = *u.file, source
	c.Entries = strings.FieldsFunc(u.Get("entry"), func(r rune) bool { return strings.ContainsRune(", <>", r) })
	c.Key, c.Headword, c.Encoding = u.text("key"), u.text("headword"), u.text("encoding")
	c.Table = table.Options{Separator: u.Get("separator"), Header: u.Get("header")}
	return err
}
