package table

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"golang.org/x/text/language"
	"golang.org/x/text/language/display"

	"github.com/lexarium/lexarium/internal/fold"
)

// The names that people give columns, as simplify leaves them.
var (
	// headwordNames are in the order of how surely they name a headword.
	headwordNames = strings.Fields(`headword headwords hw lemma heslo stichwort lexeme lx orth word words slovo slova wort mot palabra
		parola слово term terms termin vyraz literal entry`)
	keyNames   = []string{"key", "id", "guid", "uuid", "uid", "klic", "entry id", "entryid", "word id", "term id"}
	otherNames = strings.Fields(`source target pos gloss glosses definition definitions def meaning sense translation translations
		equivalent example examples note notes comment comments description category domain pronunciation ipa gender grammar frequency
		freq count synonym synonyms etymology language lang form name tag tags label usage status synset front back
		preklad vyznam definice priklad poznamka druh vyslovnost rod kategorie cesky anglicky nemecky
		wortart bedeutung ubersetzung beispiel traduction traduccion ejemplo significado перевод значение`)
)

func isColumnName(name string) bool {
	return name == "part of speech" || slices.Contains(headwordNames, name) || slices.Contains(keyNames, name) || slices.Contains(otherNames, name)
}

// simplify leaves the words of a name, in small letters and without accents.
func simplify(name string) string {
	words := strings.FieldsFunc(fold.Accents(fold.Case(name)), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	return strings.Join(words, " ")
}

// languages has tags by the codes and names of their languages. It leaves out
// codes that name other columns, such as id and no.
var languages = sync.OnceValue(func() map[string]string {
	tags := map[string]string{}
	for code := range strings.FieldsSeq(`ar bg cs da de el en es et fa fi fr he hi hr hu it ja ko la lt lv nl pl pt ro ru sk sl sr sv sw tr uk vi zh`) {
		tag := language.Make(code)
		base, _ := tag.Base()
		for _, name := range []string{code, base.ISO3(), display.English.Languages().Name(tag), display.Czech.Languages().Name(tag), display.Self.Name(tag)} {
			tags[simplify(name)] = code
		}
	}
	delete(tags, "")
	return tags
})

func languageNamed(name string) string { return languages()[name] }
