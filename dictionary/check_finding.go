package dictionary

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Severity says how much a [Finding] matters.
type Severity string

// The severities.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
)

// Check is one thing that entries are checked for.
type Check struct {
	Code     string // stable between releases
	Severity Severity
	Title    lexicon.Message
}

// Finding is something wrong with an entry.
type Finding struct {
	// ID names the finding for as long as it is found in the same words.
	ID       string
	Code     string // of the check
	Severity Severity
	Key      string
	// Message may have a [Mention] or a [Term] among its arguments.
	Message lexicon.Message
	Mend    *Mend // nil if it takes a person to decide
}

// Mend is the change to one entry that ends a finding.
type Mend struct {
	Label lexicon.Message
	Key   string
	// Edit gives the entry's new XML, or "" to delete it. Other mends may have
	// changed the entry since it was checked.
	Edit func(Document) (string, error)
}

// Mention stands in a message for an entry, which a page makes a link, or with
// no key for a word in one of its senses.
type Mention lexicon.Hit

// String gives the mention as plain text.
func (m Mention) String() string {
	switch {
	case len(m.Headwords) == 0:
		return m.Key
	case m.Key == "":
		return strings.TrimSuffix(m.Headwords[0].Text+":"+m.Headwords[0].Sense, ":")
	}
	return lexicon.Hit(m).Title() + " (" + m.Key + ")"
}

// Term stands in a message for a name from the file that a page puts into words.
type Term interface{ In(language string) string }

// Trail words a path of keys as a → b → c. It leaves out the middle of a long one.
func Trail[T any](keys []string, name func(key string) T) lexicon.Message {
	const ends = 10
	var steps []any
	for i, key := range keys {
		if i < ends || i >= len(keys)-ends {
			steps = append(steps, name(key))
		} else if i == ends {
			steps = append(steps, "…")
		}
	}
	return lexicon.Message{Format: strings.Join(slices.Repeat([]string{"%v"}, len(steps)), " → "), Args: steps}
}
