package admin

import (
	"cmp"
	"context"
	"net/http"
	"strconv"
	"strings"
	"unicode"

	"github.com/a-h/templ"
	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// templateCard is a template with its sample entry printed.
type templateCard struct {
	starter.Template
	sample templ.Component
}

func (p *Pages) showNew(w http.ResponseWriter, r *http.Request, _ lexicon.User) error {
	ctx := r.Context()
	frame, err := p.frame(ctx, "dictionary_new.js", ui.T(ctx, "New dictionary"))
	if err != nil {
		return err
	}
	var cards []templateCard
	for _, template := range starter.All() {
		sample, err := generic.TemplateSample(ctx, template)
		if err != nil {
			return err
		}
		cards = append(cards, templateCard{template, sample})
	}
	start := r.URL.Query().Get("start")
	if start != fromSchema && start != fromFile {
		start = fromTemplate
	}
	return ui.Render(w, r, newPage(frame, start, cards, p.maxUpload))
}

// suggestCode answers with a free code that recalls a name.
func (p *Pages) suggestCode(w http.ResponseWriter, r *http.Request, user lexicon.User) error {
	code, err := p.freeCode(r.Context(), user, r.URL.Query().Get("name"))
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Text: code}, nil)
}

func (p *Pages) freeCode(ctx context.Context, user lexicon.User, name string) (string, error) {
	base := cmp.Or(codeOf(name), "dictionary")
	for code, n := base, 2; ; code, n = base+"-"+strconv.Itoa(n), n+1 {
		if err := p.library.CheckCode(ctx, user, code); lexicon.CodeOf(err) != lexicon.Conflict {
			return code, err
		}
	}
}

// codeOf gives the first words of a name, in small letters and without accents.
func codeOf(name string) string {
	const maxLength = 24 // keys begin with the code
	bare := strings.Map(func(r rune) rune {
		if unicode.IsMark(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, norm.NFD.String(name))
	var code []rune
	for word := range strings.FieldsFuncSeq(norm.NFC.String(bare), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) }) {
		longer := append(code, []rune("-"+word)...) //nolint:gocritic // code stays as it is if this is too long
		if len(code) > 0 && len(longer) > maxLength {
			break
		}
		code = longer[:min(len(longer), maxLength)]
	}
	return strings.TrimPrefix(string(code), "-")
}

// showPlan says what a dictionary would make of a schema, and offers other choices.
func showPlan(w http.ResponseWriter, r *http.Request, _ lexicon.User) error {
	u, err := readUpload(r)
	if err != nil {
		return err
	}
	plan, _, err := u.plan()
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{}, planChoices(plan))
}

func (u upload) plan() (starter.Plan, *schema.Source, error) {
	source, field, err := u.schema()
	if err != nil {
		return starter.Plan{}, nil, err
	}
	if source == nil {
		return starter.Plan{}, nil, at(field, lexicon.Errorf(lexicon.Usage, "Paste a schema, or choose its file."))
	}
	compiled, err := schema.Compile(*source)
	if err != nil {
		return starter.Plan{}, nil, at(field, err)
	}
	plan, err := starter.NewPlan(compiled, u.Get("entry"), u.Get("key"), u.Get("headword"))
	return plan, source, at(field, err)
}
