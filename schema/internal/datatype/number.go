package datatype

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

func addNumbers(types map[string]base) {
	types["decimal"] = base{
		kind: Number, decimal: true, valid: isDecimal, canonical: canonicalDecimal, less: lessDecimal,
		expected: lexicon.Say("a number such as 2.5"),
	}
	types["float"], types["double"] = floating(32), floating(64)
	for name, bounds := range map[string][2]string{
		"integer":            {"", ""},
		"positiveInteger":    {"1", ""},
		"nonNegativeInteger": {"0", ""},
		"nonPositiveInteger": {"", "0"},
		"negativeInteger":    {"", "-1"},
		"byte":               {"-128", "127"},
		"short":              {"-32768", "32767"},
		"int":                {"-2147483648", "2147483647"},
		"long":               {"-9223372036854775808", "9223372036854775807"},
		"unsignedByte":       {"0", "255"},
		"unsignedShort":      {"0", "65535"},
		"unsignedInt":        {"0", "4294967295"},
		"unsignedLong":       {"0", "18446744073709551615"},
	} {
		types[name] = integer(bounds[0], bounds[1])
	}
}

func integer(low, high string) base {
	b := base{kind: Integer, decimal: true, min: low, max: high, canonical: canonicalDecimal, less: lessDecimal}
	b.valid = func(text string) bool {
		return isInteger(text) && (low == "" || !lessDecimal(text, low)) && (high == "" || !lessDecimal(high, text))
	}
	switch {
	case low != "" && high != "":
		b.expected = lexicon.Say("a whole number from %s to %s", low, high)
	case low != "":
		b.expected = lexicon.Say("a whole number from %s up", low)
	case high != "":
		b.expected = lexicon.Say("a whole number up to %s", high)
	default:
		b.expected = lexicon.Say("a whole number")
	}
	return b
}

func unsigned(text string) string {
	if text != "" && (text[0] == '+' || text[0] == '-') {
		return text[1:]
	}
	return text
}

// cutDigits cuts a text after the digits that it begins with.
func cutDigits(text string) (number, rest string) {
	i := 0
	for i < len(text) && '0' <= text[i] && text[i] <= '9' {
		i++
	}
	return text[:i], text[i:]
}

func isInteger(text string) bool {
	number, rest := cutDigits(unsigned(text))
	return number != "" && rest == ""
}

func isDecimal(text string) bool {
	whole, rest := cutDigits(unsigned(text))
	fraction, rest := cutDigits(strings.TrimPrefix(rest, "."))
	return rest == "" && len(whole)+len(fraction) > 0
}

// decimal is a number of any length, with no idle zeros.
type decimal struct {
	sign            int
	whole, fraction string
}

func readDecimal(text string) decimal {
	whole, fraction, _ := strings.Cut(unsigned(text), ".")
	d := decimal{1, strings.TrimLeft(whole, "0"), strings.TrimRight(fraction, "0")}
	if d.whole == "" && d.fraction == "" {
		d.sign = 0
	} else if text[0] == '-' {
		d.sign = -1
	}
	return d
}

func canonicalDecimal(text string) string {
	d := readDecimal(text)
	text = d.whole
	if d.fraction != "" {
		text += "." + d.fraction
	}
	if d.sign < 0 {
		return "-" + text
	}
	return text
}

func lessDecimal(a, b string) bool {
	x, y := readDecimal(a), readDecimal(b)
	if x.sign != y.sign {
		return x.sign < y.sign
	}
	return x.sign*cmp.Or(len(x.whole)-len(y.whole), strings.Compare(x.whole, y.whole), strings.Compare(x.fraction, y.fraction)) < 0
}

func floating(bits int) base {
	read := func(text string) float64 {
		f, _ := strconv.ParseFloat(text, bits) // what is out of range is infinite
		if f == 0 {
			return 0 // and not -0
		}
		return f
	}
	return base{
		kind: Number, valid: isFloating, expected: lexicon.Say("a number such as 2.5"),
		canonical: func(text string) string { return strconv.FormatFloat(read(text), 'g', -1, bits) },
		less:      func(a, b string) bool { return read(a) < read(b) },
	}
}

func isFloating(text string) bool {
	if e := strings.IndexAny(text, "eE"); e >= 0 {
		return isDecimal(text[:e]) && isInteger(text[e+1:])
	}
	return isDecimal(text) || text == "INF" || text == "-INF" || text == "NaN"
}
