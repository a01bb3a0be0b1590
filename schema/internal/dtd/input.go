package dtd

import (
	"regexp"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// Limits, set well above the DTDs of TEI and DocBook.
const (
	maxDepth     = 64
	maxExpansion = 16 << 20
)

// input is a file, or the text of an entity, as far as it is not read yet.
type input struct {
	rest   string
	at     syntax.Position
	entity *entity
	// pinned keeps at on the reference, for a text that is not in a file as it is.
	pinned bool
}

// reader reads through a stack of inputs. After a fault it finds only the end,
// so that no caller has to check for one.
type reader struct {
	input
	outer    []input
	entities map[string]*entity
	expanded int
	open     func(from, href string) (file, text string, err error)
	err      error
}

var (
	lineEnds        = strings.NewReplacer("\r\n", "\n", "\r", "\n")
	textDeclaration = regexp.MustCompile(`^<\?xml\s[^>]*\?>`)
)

func newInput(file, text string) input {
	in := input{rest: lineEnds.Replace(strings.TrimPrefix(text, "\uFEFF")), at: syntax.Position{File: file, Line: 1, Column: 1}}
	in.advance(len(textDeclaration.FindString(in.rest)))
	return in
}

// advance moves past some bytes, and gives them.
func (in *input) advance(size int) string {
	passed := in.rest[:size]
	in.rest = in.rest[size:]
	if !in.pinned {
		for _, r := range passed {
			if in.at.Column++; r == '\n' {
				in.at.Line, in.at.Column = in.at.Line+1, 1
			}
		}
	}
	return passed
}

func (in *input) take(text string) bool {
	found := strings.HasPrefix(in.rest, text)
	if found {
		in.advance(len(text))
	}
	return found
}

func (in *input) while(test func(rune) bool) string {
	return in.advance(len(in.rest) - len(strings.TrimLeftFunc(in.rest, test)))
}

// space moves to the next token, into parameter entities and out of them.
func (r *reader) space() {
	for {
		r.while(lexicon.IsSpace)
		switch at := r.at; {
		case r.rest == "" && len(r.outer) > 0:
			r.leave()
		case r.atReference():
			r.enter(r.reference(), at)
		default:
			return
		}
	}
}

func (r *reader) leave() {
	if last := len(r.outer) - 1; last >= 0 {
		r.input, r.outer = r.outer[last], r.outer[:last]
	}
}

// fail keeps the first fault, and ends the reading.
func (r *reader) fail(at syntax.Position, cause lexicon.Message) {
	if r.err == nil {
		if r.pinned {
			cause = lexicon.Say("%v, in the entity %s", cause, r.entity.name)
		}
		r.err = at.Refuse(cause)
	}
	r.rest, r.outer = "", nil
}
