// Package fold brings text into the forms in which it is searched and sorted.
// Stored values and queries pass through the same functions, so that matching
// does not depend on the locale of the database.
package fold

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// Case removes the differences of letter case, Unicode normal form and the
// kind of space.
func Case(text string) string {
	if isASCII(text) {
		return strings.ToLower(text)
	}
	// Going through the capital makes one letter of σ and ς. Some small letters
	// have a composed form that their capitals lack, so composing comes again.
	return norm.NFC.String(strings.Map(foldRune, norm.NFC.String(text)))
}

func foldRune(r rune) rune {
	if unicode.Is(unicode.Zs, r) {
		return ' '
	}
	return unicode.ToLower(unicode.ToUpper(r))
}

// Bare removes the differences that [Case] does, and accents too.
func Bare(text string) string { return Accents(Case(text)) }

// accents are the marks that people leave out when they type: those of Latin,
// Greek and Cyrillic, and the vowel points of Hebrew and Arabic. The vowel
// signs of Indic scripts and the voicing marks of kana are parts of letters.
var accents = &unicode.RangeTable{R16: []unicode.Range16{
	{0x0300, 0x036F, 1}, {0x0591, 0x05BD, 1}, {0x05BF, 0x05BF, 1}, {0x05C1, 0x05C2, 1},
	{0x064B, 0x065F, 1}, {0x0670, 0x0670, 1}, {0x1AB0, 0x1AFF, 1}, {0x1DC0, 0x1DFF, 1},
}}

var undecomposed = strings.NewReplacer("ł", "l", "đ", "d", "ø", "o", "ħ", "h", "ŧ", "t", "ß", "ss", "æ", "ae", "œ", "oe")

// Accents removes the accents from text that has been through [Case].
func Accents(folded string) string {
	if isASCII(folded) {
		return folded
	}
	bare := strings.Map(func(r rune) rune {
		if unicode.Is(accents, r) {
			return -1
		}
		return r
	}, norm.NFD.String(folded))
	return norm.NFC.String(undecomposed.Replace(bare))
}

// Words gives the words of text with one space between them. In scripts that
// are written without spaces each character counts as a word, so that a search
// for a phrase finds any stretch. The characters of keep count as letters.
func Words(text, keep string) string {
	var words strings.Builder
	words.Grow(len(text))
	boundary := false
	for _, r := range text {
		if !isLetter(r) && !strings.ContainsRune(keep, r) {
			boundary = true
			continue
		}
		alone := r >= 0x0E00 && unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Thai, unicode.Lao, unicode.Khmer, unicode.Myanmar)
		if (boundary || alone) && words.Len() > 0 {
			words.WriteByte(' ')
		}
		words.WriteRune(r)
		boundary = alone
	}
	return words.String()
}

func isLetter(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsNumber(r) || r >= utf8.RuneSelf && unicode.IsMark(r)
}

// Clip shortens text to at most n characters.
func Clip(text string, n int) string {
	if len(text) <= n {
		return text
	}
	for i := range text {
		if n--; n < 0 {
			return text[:i]
		}
	}
	return text
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}
