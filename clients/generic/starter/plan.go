package starter

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/generic/format"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// Plan is how a dictionary starts from a schema alone.
type Plan struct {
	// Entry is the element of an entry. Key and Headword are XPaths from it.
	// Without a key, keys are made from the headwords.
	Entry, Key, Headword Choice
	// Entries has that element, and any that stand beside it as entries too.
	Entries []string
	// For these, see [lexicon.Settings].
	Format, Home, KeyPattern string

	schema *schema.Schema
	entry  *schema.Rule
}

// Choice is something that was worked out, and what else it could be.
type Choice struct {
	Chosen string
	Among  []string
}

// choose takes the wish if it is an option, and otherwise the guess.
func choose(wish, guess string, others []string) Choice {
	c := Choice{Chosen: guess, Among: []string{guess}}
	for _, other := range others {
		if !slices.Contains(c.Among, other) {
			c.Among = append(c.Among, other)
		}
	}
	if wish != "" && slices.Contains(c.Among, wish) {
		c.Chosen = wish
	}
	return c
}

// NoKey is the choice of keys that are made from the headwords.
const NoKey = "-"

// NewPlan works out what the user has left empty, or chosen for another schema.
func NewPlan(s *schema.Schema, entry, key, headword string) (Plan, error) {
	guessed := s.Entries()
	if len(guessed) == 0 {
		return Plan{}, lexicon.Errorf(lexicon.Invalid, "The schema names no element that could be an entry.")
	}
	p := Plan{schema: s, Entry: choose(entry, guessed[0].Local, repeated(s))}
	if p.Entry.Chosen != guessed[0].Local {
		rules := s.Rules()
		guessed = []schema.Name{rules[slices.IndexFunc(rules, func(r *schema.Rule) bool { return r.Name.Local == p.Entry.Chosen })].Name}
	}
	for _, name := range guessed {
		p.Entries = append(p.Entries, name.Local)
	}
	home := s.Home(guessed[0])
	if p.entry = s.Place(home).Rule(guessed[0]); p.entry == nil {
		p.entry = s.Rules(guessed[0])[0]
	}
	if len(home) > 1 {
		p.Home = home[len(home)-1].Local
	}
	return p, p.chooseFields(key, headword)
}

// repeated gives the elements of which a document can have many, and its root.
func repeated(s *schema.Schema) (names []string) {
	rules := s.Rules()
	for _, rule := range rules {
		for _, child := range rule.Children() {
			if rule.Repeats(child.Name) {
				names = append(names, child.Name.Local)
			}
		}
	}
	return slices.Compact(slices.Sorted(slices.Values(append(names, rules[0].Name.Local))))
}

var counterName = regexp.MustCompile(`(?i)(^|[-_@])(seq|nr)$`)

// chooseFields has an import's guesses made on an entry with all the fields,
// unless the schema says better.
func (p *Plan) chooseFields(key, headword string) error {
	fields := fieldsOf(p.entry)
	sample, err := xmldoc.Parse("<file>"+p.around(specimen(p.entry, fields))+"</file>", xmldoc.Scope{})
	if err != nil {
		return err
	}
	guess, _ := format.Kind{}.Detect(sample, p.Entries)
	var keys, words []string
	for _, f := range fields {
		if words = append(words, f.path); f.single {
			keys = append(keys, f.path)
		}
	}
	if i := slices.IndexFunc(fields, func(f field) bool { return f.single && f.role == schema.Key }); i >= 0 {
		guess.Key = fields[i].path
	} else if keys = append(keys, NoKey); !slices.Contains(keys, guess.Key) {
		guess.Key = NoKey
	}
	if len(words) == 0 {
		return lexicon.Errorf(lexicon.Invalid, "The schema gives <%s> no text that could be its headword.", p.Entry.Chosen)
	}
	// LMF's <Lemma> has its word in an attribute, and other things inside it.
	if holder, _, ok := strings.Cut(guess.Headword, "/"); ok && slices.Contains(words, holder+"/@writtenForm") {
		guess.Headword = holder + "/@writtenForm"
	}
	p.Format, p.Key, p.Headword = guess.Format, choose(key, guess.Key, keys), choose(headword, cmp.Or(guess.Headword, words[0]), words)
	if i := slices.IndexFunc(fields, func(f field) bool { return f.path == p.Key.Chosen }); i >= 0 && (fields[i].isNumber() || counterName.MatchString(p.Key.Chosen)) {
		p.KeyPattern = "[id]"
	}
	return nil
}

// KeyPath is the XPath of the key, or "" if entries state none.
func (p Plan) KeyPath() string {
	if p.Key.Chosen == NoKey {
		return ""
	}
	return p.Key.Chosen
}
