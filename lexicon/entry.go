package lexicon

import (
	"strings"
	"time"
)

// Dictionary is a dictionary as one user sees it.
type Dictionary struct {
	Code     string
	Name     string
	Settings Settings
	Role     Role
}

// Entry is one entry of a dictionary, in the bytes that it came in.
type Entry struct {
	Key string
	// Version rises with every change, and is never used twice for one key.
	Version int
	XML     string
}

// Headword is a word under which an entry is found: in a wordnet, a literal.
type Headword struct {
	Text  string
	Sense string // the sense or homonym number, if it has one
	// Order ranks the entries that share this headword, lowest first.
	Order int
}

// Hit is an entry as a list shows it.
type Hit struct {
	Key       string
	Headwords []Headword
	Summary   string
}

// Title names the entry in plain text: its headwords, or else its key.
func (h Hit) Title() string {
	if len(h.Headwords) == 0 {
		return h.Key
	}
	words := make([]string, len(h.Headwords))
	for i, headword := range h.Headwords {
		words[i] = headword.Text
	}
	return strings.Join(words, ", ")
}

// Page is a stretch of the hits of a query.
type Page struct {
	Total int
	Hits  []Hit
	Next  string // the cursor of the next page, or "" on the last
	// UnknownFields are named by the query and found in no entry.
	UnknownFields []string
}

// Neighbour is an entry at the other end of a link.
type Neighbour struct {
	Hit
	Type    string // the type of the link, as written
	Role    LinkRole
	Missing bool // the dictionary has no entry with that key
	// Dictionary is set if the entry stands in another one.
	Dictionary Dictionary
}

// Lock says who is editing an entry.
type Lock struct {
	Key     string
	User    string
	Since   time.Time
	Expires time.Time
}

// Presence says that a user has a dictionary open, at an entry if Key is set.
type Presence struct {
	User string
	Key  string
}

// List is a choice of entries that a user has kept under a name: a query, or else keys.
type List struct {
	Name  string
	Query string
	Keys  []string
}
