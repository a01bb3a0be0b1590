package charset

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/encoding/charmap"
)

// The letters beyond ASCII of single languages. A wrong code page mixes them.
var (
	central  = []string{"áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "ąćęłńóśźż", "áéíóöőúüű", "čćđšž", "ăâîşţ", "äöüß"}
	western  = []string{"àâæçéèêëîïôœùûü", "áéíñóúü¿¡", "àáâãçéêíóôõú", "àèéìòù", "åäæöøé", "áæðéíóöúýþ", "äõöüšž"}
	baltic   = []string{"ąčęėįšųūž", "āčēģīķļņšūž"}
	turkish  = []string{"âçğıİîöşûü"}
	cyrillic = []string{"абвгдеёжзийклмнопрстуфхцчшщъыьэюя", "абвгґдеєжзиіїйклмнопрстуфхцчшщьюя", "абвгдђежзијклљмнњопрстћуфхцчџш"}
	greek    = []string{"αάβγδεέζηήθιίϊΐκλμνξοόπρσςτυύϋΰφχψωώ"}
)

const punctuation = "‘’‚“”„–—…€«»°§\u00A0"

// candidates are in the order that settles a tie. VisDic wrote ISO-8859-2.
var candidates = []struct {
	name      string
	page      *charmap.Charmap
	alphabets []string
}{
	{"ISO-8859-2", charmap.ISO8859_2, central},
	{"windows-1250", charmap.Windows1250, central},
	{"windows-1252", charmap.Windows1252, western},
	{"windows-1257", charmap.Windows1257, baltic},
	{"windows-1254", charmap.Windows1254, turkish},
	{"windows-1251", charmap.Windows1251, cyrillic},
	{"windows-1253", charmap.Windows1253, greek},
	{"KOI8-R", charmap.KOI8R, cyrillic},
}

// guess picks the code page under which most of the text is in one alphabet,
// if nine letters in ten then are.
func guess(evidence []byte) (best Charset, ok bool) {
	bestScore := 0.0
	for _, candidate := range candidates {
		for _, alphabet := range candidate.alphabets {
			if score := fit(evidence, candidate.page, alphabet); score > bestScore {
				best, bestScore = Charset{candidate.name, candidate.page}, score
			}
		}
	}
	return best, bestScore >= 0.9
}

// fit is the share of the bytes beyond ASCII that read well in an alphabet.
func fit(evidence []byte, page *charmap.Charmap, alphabet string) float64 {
	good, all := 0, 0
	for i, c := range evidence {
		if !isHigh(c) {
			continue
		}
		all++
		r := page.DecodeByte(c)
		known := strings.ContainsRune(alphabet, r) || strings.ContainsRune(alphabet, unicode.ToLower(r))
		if strings.ContainsRune(punctuation, r) || known && suits(r, evidence[max(0, i-longestRun):i], page) && !isMisreadEnye(r, evidence[i+1:]) {
			good++
		}
	}
	return float64(good) / float64(all)
}

// suits reports whether a letter is likely after the bytes before it.
func suits(r rune, before []byte, page *charmap.Charmap) bool {
	if len(before) == 0 {
		return true
	}
	latin, previous := unicode.Is(unicode.Latin, r), page.DecodeByte(before[len(before)-1])
	switch {
	case !unicode.IsLetter(previous):
		return true
	case unicode.IsLower(previous) && unicode.IsUpper(r), latin != unicode.Is(unicode.Latin, previous):
		return false
	}
	return !latin || len(before) < longestRun || slices.ContainsFunc(before, func(c byte) bool { return !isHigh(c) })
}

// More accented letters in a row than this are another script misread as Latin.
const longestRun = 4

// isMisreadEnye tells Spanish from Polish, whose ń has the byte of ñ and never
// comes before a vowel.
func isMisreadEnye(r rune, after []byte) bool {
	return r == 'ń' && len(after) > 0 && strings.IndexByte("aeiou", after[0]) >= 0
}

// example gives a few words of the evidence that depend on the guess.
func example(evidence []byte, charset Charset) string {
	text, _ := charset.Encoding.NewDecoder().Bytes(evidence) // a code page decodes any byte
	var words []string
	for word := range strings.FieldsFuncSeq(string(text), func(r rune) bool { return r <= unicode.MaxASCII && !unicode.IsLetter(r) }) {
		// The first word may be the tail of one, so it counts only when alone.
		if len(words) < 5 && slices.ContainsFunc([]byte(word), isHigh) && !slices.Contains(words, word) {
			words = append(words, word)
		}
	}
	return strings.Join(words[min(1, len(words)-1):], ", ")
}
