package datatype

import (
	"reflect"
	"strings"
	"testing"
)

func params(pairs ...string) (list []Param) {
	for i := 0; i < len(pairs); i += 2 {
		list = append(list, Param{pairs[i], pairs[i+1]})
	}
	return list
}

func xsd(t testing.TB, name string, pairs ...string) *Type {
	t.Helper()
	datatype, err := Lookup(XSD, name, params(pairs...))
	if err != nil {
		t.Fatal(err)
	}
	return datatype
}

// examples has types, as a name with its parameters, each with a text that it
// allows, one that it does not, and what it says of that.
var examples = []struct{ datatype, good, bad, expected string }{
	{"string maxLength 5", "čtvrť", "čtvrť ", "a value of at most 5 characters"},
	{"token minLength 1", "a", " \n", "a value of at least one character"},
	{"normalizedString pattern a.b", "a b", "ab", "a value that fits the pattern a.b"},
	{"token pattern [a-z]+ pattern .{2}", " ab ", "abc", "a value that fits the pattern .{2}"},
	{"IDREFS length 2", "a b", "a", "a value of exactly 2 items"},
	{"NMTOKENS", "1 2", "", "a list with spaces between its items, each one word of letters, digits, hyphens and dots"},
	{"ID", "kůň.1", "1.kůň", "a name that begins with a letter and has no spaces or colons"},
	{"QName", "xml:lang", "tei:form", "a name whose prefix, if it has one, is declared"},
	{"language", "sr-Latn", "sr_Latn", "a language tag such as cs or en-GB"},
	{"boolean", "0", "True", "true or false"},
	{"anyURI", "http://[::1]:80/kůň a?[1]#b", "a[1]", "an address such as https://example.org/page or #part"},
	{"anyURI", "", "#a#b", "an address such as https://example.org/page or #part"},
	{"integer", "-123456789012345678901234567890", "1.0", "a whole number"},
	{"unsignedByte", "-0", "256", "a whole number from 0 to 255"},
	{"positiveInteger maxInclusive 10", "+010", "11", "a value up to 10"},
	{"decimal minExclusive -1.5", "-1.49", "-1.50", "a value above -1.5"},
	{"decimal totalDigits 3 fractionDigits 2", "0012.5", ".125", "a number with no more decimal places than 2"},
	{"decimal totalDigits 3", "-0.125", "1000", "a number with no more digits than 3"},
	{"double maxExclusive 1", "-INF", "NaN", "a value below 1"},
	{"float", "1e-3", "1,5", "a number such as 2.5"},
	{"date", "2024-02-29", "2026-02-29", "a date such as 2026-01-31"},
	{"date minInclusive 2026-01-31", "2026-02-01Z", "2026-01-31Z", "a value from 2026-01-31 up"},
	{"dateTime", "2016-12-31T23:59:60.5+14:00", "2026-01-31T14:30", "a date and time such as 2026-01-31T14:30:00"},
	{"gYear", "-0044", "0000", "a year such as 2026"},
	{"duration maxExclusive P1M", "P27DT23H", "P28D", "a value below P1M"},
	{"base64Binary maxLength 1", "QQ==", "QUI=", "a value of at most one byte"},
}

func example(t testing.TB, datatype string) *Type {
	words := strings.Fields(datatype)
	return xsd(t, words[0], words[1:]...)
}

func TestCheckSaysWhatWasExpected(t *testing.T) {
	for _, e := range examples {
		datatype := example(t, e.datatype)
		if !datatype.Allows(e.good, nil) {
			t.Errorf("%s refuses %q", e.datatype, e.good)
		}
		if expected, ok := datatype.Check(e.bad, nil); ok || expected.String() != e.expected {
			t.Errorf("%s on %q: %t, %q", e.datatype, e.bad, ok, expected)
		}
	}
}

func TestCommonTypesDoNotAllocate(t *testing.T) {
	for name, text := range map[string]string{
		"token maxLength 9": " a dog\n", "ID": "pes.1", "IDREFS": "a b", "anyURI": "#pes.1", "boolean": "true",
		"int": "12", "decimal minInclusive 0": "2.5", "dateTime": "2026-01-31T14:30:00Z", `token pattern [^\p{C}\p{Z}]+`: "kůň",
	} {
		datatype := example(t, name)
		if n := testing.AllocsPerRun(20, func() { datatype.Allows(text, nil) }); n > 0 {
			t.Errorf("%s allocates %v times", name, n)
		}
	}
}

func TestValuesAreComparedByMeaning(t *testing.T) {
	for _, c := range [][4]string{
		{"token", " a  b", "a b", "ab"},
		{"string", "a", "a", "a "},
		{"normalizedString", "a\tb", "a b", "a  b"},
		{"decimal", "+01.50", "1.5", "15"},
		{"float", "0.1", "0.100000001", "0.1000001"},
		{"boolean", "1", "true", "0"},
		{"dateTime", "2026-01-01T00:30:00+01:00", "2025-12-31T23:30:00.0Z", "2025-12-31T23:30:00"},
		{"QName", "a:form", "form", "b:form"},
	} {
		value := func(text string) Value {
			v, _ := xsd(t, c[0]).Value(text, Prefixes{"": "urn:a", "a": "urn:a", "b": "urn:b"})
			return v
		}
		if value(c[1]) != value(c[2]) || value(c[1]) == value(c[3]) {
			t.Errorf("%s: %v, %v, %v", c[0], value(c[1]), value(c[2]), value(c[3]))
		}
	}
}

func TestFaultyTypesAreRefused(t *testing.T) {
	for _, c := range []struct{ library, datatype, want string }{
		{"urn:other", "string", "library “urn:other” is unknown"},
		{XSD, "text", "there is no datatype “text”"},
		{BuiltIn, "date", "needs the datatypeLibrary"},
		{BuiltIn, "token length 1", "takes no parameters"},
		{DTD, "ID length 1", "takes no parameters"},
		{XSD, "token whiteSpace collapse", "no parameter “whiteSpace”"},
		{XSD, "token enumeration n", "write a choice of values"},
		{XSD, "token minInclusive a", "no parameter “minInclusive”"},
		{XSD, "date length 10", "no parameter “length”"},
		{XSD, "float totalDigits 2", "no parameter “totalDigits”"},
		{XSD, "decimal totalDigits 0", "totalDigits is “0”, where a whole number from 1 up was expected"},
		{XSD, "token length -1", "where a whole number from 0 up"},
		{XSD, "int minInclusive 5 maxInclusive 2", "where a value from 5 up"},
		{XSD, "token pattern (", "the pattern “(” is faulty"},
	} {
		words := strings.Fields(c.datatype)
		if _, err := Lookup(c.library, words[0], params(words[1:]...)); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %v, want %s", c.datatype, err, c.want)
		}
	}
}

func TestFactsAndRoles(t *testing.T) {
	for datatype, want := range map[string]Facts{
		"unsignedByte maxExclusive 10": {Name: "unsignedByte", Kind: Integer, Min: "0", Max: "10", MaxExclusive: true, MaxLength: -1},
		"token length 3 pattern a+":    {Name: "token", MinLength: 3, MaxLength: 3, Patterns: []string{"a+"}},
	} {
		if want.Library = XSD; !reflect.DeepEqual(example(t, datatype).Facts(), want) {
			t.Errorf("%s: %+v", datatype, example(t, datatype).Facts())
		}
	}
	for name, role := range map[string]Role{"ID": ID, "IDREF": IDREF, "IDREFS": IDREFS} {
		if datatype, err := Lookup(DTD, name, nil); err != nil || datatype.Role() != role || xsd(t, name).Role() != role {
			t.Errorf("%s has not its role: %v", name, err)
		}
	}
	if !xsd(t, "QName").NeedsContext() || xsd(t, "NCName").NeedsContext() {
		t.Error("only a qualified name needs its context")
	}
}
