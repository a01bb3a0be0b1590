package datatype

import (
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

func addNames(types map[string]base) {
	isToken, isStart := matching(`\c+`), matching(`\i+`)
	isName := func(text string) bool {
		_, size := utf8.DecodeRuneInString(text)
		return isStart(text[:size]) && isToken(text)
	}
	isLocal := func(text string) bool { return isName(text) && !strings.Contains(text, ":") }
	isQualified := func(text string) bool {
		prefix, local, ok := strings.Cut(text, ":")
		return isLocal(prefix) && (!ok || isLocal(local))
	}

	local := base{measure: characters, valid: isLocal, expected: lexicon.Say("a name that begins with a letter and has no spaces or colons")}
	id, reference, entity := local, local, local
	id.role, reference.role = ID, IDREF
	entity.validIn, entity.expected = isEntity, lexicon.Say("the name of a file that the DOCTYPE declares")
	types["NCName"], types["ID"], types["IDREF"], types["ENTITY"] = local, id, reference, entity
	types["Name"] = base{measure: characters, valid: isName, expected: lexicon.Say("a name that begins with a letter and has no spaces")}
	types["NMTOKEN"] = base{measure: characters, valid: isToken, expected: lexicon.Say("one word of letters, digits, hyphens and dots")}
	types["QName"] = base{
		valid: isQualified, qualified: true, expected: lexicon.Say("a name whose prefix, if it has one, is declared"),
		validIn: func(text string, context Context) bool {
			_, ok := resolve(text, context)
			return ok
		},
	}
	types["NOTATION"] = types["QName"]
	types["NMTOKENS"], types["IDREFS"], types["ENTITIES"] = listOf(types["NMTOKEN"], NoRole), listOf(reference, IDREFS), listOf(entity, NoRole)
}

// attributeTypes gives those of a real DTD, whose ids may have colons.
func attributeTypes(xsd map[string]base) map[string]base {
	id, reference := xsd["Name"], xsd["Name"]
	id.role, reference.role = ID, IDREF
	return map[string]base{"ID": id, "IDREF": reference, "IDREFS": listOf(reference, IDREFS), "NMTOKEN": xsd["NMTOKEN"], "NMTOKENS": xsd["NMTOKENS"]}
}

func listOf(item base, role Role) base {
	list := base{
		role: role, measure: items, expected: lexicon.Say("a list with spaces between its items, each %v", item.expected),
		valid: func(text string) bool { return every(text, item.valid) },
	}
	if item.validIn != nil {
		list.validIn = func(text string, context Context) bool {
			return every(text, func(word string) bool { return item.validIn(word, context) })
		}
	}
	return list
}

func every(list string, holds func(string) bool) bool {
	for word := range strings.SplitSeq(list, " ") {
		if !holds(word) {
			return false
		}
	}
	return true
}

func isEntity(name string, context Context) bool {
	entities, known := context.(Entities)
	return !known || entities.IsUnparsedEntity(name)
}

func resolve(name string, context Context) (Value, bool) {
	prefix, local, prefixed := strings.Cut(name, ":")
	if !prefixed {
		prefix, local = "", name
	}
	var space string
	if prefix == "xml" {
		space = syntax.XML
	} else if context != nil {
		space, _ = context.Namespace(prefix)
	}
	return Value{space, local}, space != "" || !prefixed
}
