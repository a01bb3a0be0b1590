package datatype

import (
	"encoding/base64"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

func addBinaries(types map[string]base) {
	inBytes := func(n int) lexicon.Message { return counted(n, lexicon.Say("one byte"), lexicon.Say("%d bytes", n)) }
	types["hexBinary"] = base{
		expected:  lexicon.Say("pairs of hexadecimal digits"),
		valid:     func(text string) bool { return len(text)%2 == 0 && madeOf(text, hexDigits) },
		canonical: strings.ToUpper,
		measure:   &measure{func(text string) int { return len(text) / 2 }, inBytes},
	}
	strict := base64.StdEncoding.Strict()
	types["base64Binary"] = base{
		expected: lexicon.Say("data in Base64"),
		valid: func(text string) bool {
			_, err := strict.DecodeString(withoutSpaces(text))
			return err == nil
		},
		canonical: withoutSpaces,
		measure:   &measure{func(text string) int { return len(strings.TrimRight(withoutSpaces(text), "=")) * 3 / 4 }, inBytes},
	}
}

func withoutSpaces(text string) string { return strings.ReplaceAll(text, " ", "") }
