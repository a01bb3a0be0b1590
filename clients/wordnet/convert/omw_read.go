package convert

import (
	"cmp"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

var (
	// omwStart finds a row among the first lines, after nothing but a header, comments and titles.
	omwStart = regexp.MustCompile(`(?i)\A(?:[^\r\n<]*[\r\n]+|\x{FEFF}?"?#.*\n){0,50}?\x{FEFF}?[ "]*\d{8}-[nvarsb][ "]*\t[ "]*(?:[a-z-]+:)?(?:lemma|def|exe)[ "]*[\t:]`)
	// omwBareNumber finds a definition or an example that ends after its number.
	omwBareNumber = regexp.MustCompile(`(?i)(def|exe)\t\d+$`)
	omwOffset     = regexp.MustCompile(`^\d{8}-[nvarsb]$`)
)

// omwReader gathers rows, which may come in any order.
type omwReader struct {
	wordnet
	losses
	begun   bool
	keyed   map[string]*concept
	lemmas  map[[3]string]bool // by key, language and word
	senses  senseCounter
	numbers map[*[]string][]int // those that rows give their definitions and examples
}

// senseCounter numbers the senses of each word in the order in which they come.
type senseCounter map[[3]string]int

func (s senseCounter) next(pos string, l literal) string {
	word := [3]string{pos, l.language, strings.ToLower(norm.NFC.String(l.word))}
	s[word]++
	return strconv.Itoa(s[word])
}

func readOMW(text io.Reader) (*wordnet, []lexicon.Message, error) {
	r := &omwReader{keyed: map[string]*concept{}, lemmas: map[[3]string]bool{}, senses: senseCounter{}, numbers: map[*[]string][]int{}}
	err := eachLine(text, r.line)
	return &r.wordnet, r.messages(), err
}

func (r *omwReader) line(line string) error {
	cells := splitCells(line)
	first := !r.begun
	r.begun = r.begun || len(cells) > 0
	switch {
	case len(cells) == 0:
	case strings.HasPrefix(cells[0], "#") && first && len(cells) > 1:
		cells = append(cells, "", "")
		r.label, r.language, r.url, r.license = strings.TrimLeft(cells[0], "# "), shortTag(cells[1]), cells[2], cells[3]
	case strings.HasPrefix(cells[0], "#"):
		r.begun = !first
		r.add(lexicon.Say("Comment lines left out"), "")
	case !omwOffset.MatchString(strings.ToLower(cells[0])):
		return lexicon.Errorf(lexicon.Invalid, "%q is not a Princeton id such as 02084071-n, followed by a tab. Begin a comment with #.", fold.Clip(cells[0], 40))
	case len(cells) < 2 || cells[1] == "":
		return lexicon.Errorf(lexicon.Invalid, "A row needs an id, a type such as ces:lemma, and a text, with tabs between them.")
	case len(cells) == 2, len(cells) == 3 && omwBareNumber.MatchString(cells[1]+"\t"+cells[2]):
		r.add(lexicon.Say("Rows left out, as they have no text"), "")
	default:
		r.row(r.concept(strings.ToLower(cells[0])), cells[1], slices.DeleteFunc(cells[2:], func(cell string) bool { return cell == "" }))
	}
	return nil
}

// splitCells undoes what a spreadsheet does to a row: padding, and quotes around a cell.
func splitCells(line string) []string {
	cells := strings.Split(line, "\t")
	quotesAll := strings.HasPrefix(line, `"`)
	for i, cell := range cells {
		cell = strings.TrimSpace(cell)
		if last := len(cell) - 1; last > 0 && cell[0] == '"' && cell[last] == '"' {
			if inner := cell[1:last]; (quotesAll || strings.Contains(inner, `""`)) && !strings.Contains(strings.ReplaceAll(inner, `""`, ""), `"`) {
				cell = strings.TrimSpace(strings.ReplaceAll(inner, `""`, `"`))
			}
		}
		cells[i] = cell
	}
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func (r *omwReader) concept(id string) *concept {
	pos := synset.CommonPOS(id[9:])
	key := "ENG30-" + id[:9] + pos
	if r.keyed[key] == nil {
		r.keyed[key] = &concept{key: key, pos: pos}
		r.concepts = append(r.concepts, r.keyed[key])
	}
	return r.keyed[key]
}

func (r *omwReader) row(c *concept, typ string, cells []string) {
	tag, what, prefixed := strings.Cut(strings.ToLower(typ), ":")
	if !prefixed || tag == "lemma" {
		tag, what = "", strings.ToLower(typ)
	}
	if tag = shortTag(tag); len(r.senses) == 0 && what == "lemma" {
		r.language = cmp.Or(tag, r.language) // a header may name a whole family of languages
	}
	switch foreign := tag != "" && r.language != "" && tag != r.language; {
	case what == "lemma":
		r.lemma(c, literal{word: cells[0], language: when(foreign, tag)}, cells[1:])
	case what == "def" && !foreign:
		r.text(&c.definitions, cells)
	case what == "exe" && !foreign:
		r.text(&c.examples, cells)
	default:
		c.notes = append(c.notes, typ+" "+strings.Join(cells, " "))
		r.add(lexicon.Say("Rows kept as notes, as they are no lemmas, definitions or examples in the wordnet's language"), typ)
	}
}

func (r *omwReader) lemma(c *concept, l literal, notes []string) {
	row := [3]string{c.key, l.language, l.word}
	if len(notes) == 0 && r.lemmas[row] {
		r.add(lexicon.Say("Rows left out, as they repeat a lemma of their synset"), "")
		return
	}
	r.addEach(len(notes), lexicon.Say("Cells after a lemma, kept as its notes"), "")
	r.lemmas[row], l.sense, l.notes = true, r.senses.next(c.pos, l), notes
	c.literals = append(c.literals, l)
}

// text puts a definition or an example where its number says, or else last.
func (r *omwReader) text(list *[]string, cells []string) {
	numbers := r.numbers[list]
	number, err := strconv.Atoi(cells[0])
	if err == nil && len(cells) > 1 {
		cells = cells[1:]
	} else {
		number = 1 << 30
	}
	at, _ := slices.BinarySearch(numbers, number+1)
	r.numbers[list], *list = slices.Insert(numbers, at, number), slices.Insert(*list, at, strings.TrimSpace(strings.Join(cells, " ")))
}

// shortTag turns ces into cs.
func shortTag(code string) string {
	if tag, err := language.Parse(code); err == nil {
		return when(tag != language.Und, tag.String())
	}
	return code
}
