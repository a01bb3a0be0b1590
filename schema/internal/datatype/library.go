package datatype

import (
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/datatype/regex"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// base is a datatype before any parameter. Its functions take normalised text,
// and all but valid take only text that is valid.
type base struct {
	spacing
	kind     Kind
	role     Role
	expected lexicon.Message

	valid     func(text string) bool // nil allows all
	validIn   func(text string, context Context) bool
	qualified bool                     // the value is a name in a namespace
	canonical func(text string) string // nil if a value has one spelling

	measure  *measure               // nil if it has no length
	less     func(a, b string) bool // nil if it has no order
	decimal  bool
	min, max string
}

// measure is the way in which a type has a length.
type measure struct {
	of   func(text string) int
	unit func(n int) lexicon.Message
}

var (
	characters = &measure{utf8.RuneCountInString, func(n int) lexicon.Message {
		return counted(n, lexicon.Say("one character"), lexicon.Say("%d characters", n))
	}}
	items = &measure{func(text string) int { return strings.Count(text, " ") + 1 }, func(n int) lexicon.Message {
		return counted(n, lexicon.Say("one item"), lexicon.Say("%d items", n))
	}}
)

func counted(n int, one, other lexicon.Message) lexicon.Message {
	if n == 1 {
		return one
	}
	return other
}

var libraries = sync.OnceValue(func() map[string]map[string]base {
	xsd := map[string]base{}
	for _, add := range []func(map[string]base){addTexts, addNames, addNumbers, addMoments, addBinaries} {
		add(xsd)
	}
	return map[string]map[string]base{
		XSD:     xsd,
		BuiltIn: {"string": xsd["string"], "token": xsd["token"]},
		DTD:     {"ID": xsd["ID"], "IDREF": xsd["IDREF"], "IDREFS": xsd["IDREFS"]},

		syntax.Lexarium: attributeTypes(xsd),
	}
})

func addTexts(types map[string]base) {
	for name, spacing := range map[string]spacing{
		"string": preserve, "normalizedString": replace, "token": collapse,
		"untypedAtomic": preserve, "anyAtomicType": preserve, // from XPath 2.0
	} {
		types[name] = base{spacing: spacing, measure: characters, expected: lexicon.Say("text")}
	}
	types["language"] = base{
		kind: Language, measure: characters, valid: matching(`[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*`),
		expected: lexicon.Say("a language tag such as cs or en-GB"),
	}
	types["anyURI"] = base{
		kind: URI, measure: characters, valid: isURI,
		expected: lexicon.Say("an address such as https://example.org/page or #part"),
	}
	types["boolean"] = base{
		kind: Boolean, expected: lexicon.Say("true or false"),
		valid:     func(text string) bool { return text == "true" || text == "false" || text == "1" || text == "0" },
		canonical: strings.NewReplacer("1", "true", "0", "false").Replace,
	}
}

func matching(pattern string) func(string) bool {
	re, err := regex.Compile(pattern)
	if err != nil {
		panic(err)
	}
	return re.Matches
}
