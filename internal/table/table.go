// Package table reads CSV and TSV word lists as XML, and writes CSV.
//
// It has a reader of its own because encoding/csv knows only one way of
// quoting: it refuses a stray quotation mark, or lets it swallow the rows below.
package table

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lexarium/lexarium/lexicon"
)

// Format is that of a dictionary that came as a table.
const Format = "table"

// HeadSize is how much of a file's beginning decides how it is read.
const HeadSize = 2 << 20

const bom = "\uFEFF"

// Options are a user's choices. What is left empty is detected.
type Options struct {
	Separator string // comma, semicolon, tab, none, or the character itself
	Header    string // yes or no: whether the first row names the columns
	Quotes    string // yes or no: whether quotation marks enclose cells
}

// Check refuses a choice that is none.
func (o Options) Check() error {
	for _, answer := range []string{o.Header, o.Quotes} {
		if !slices.Contains([]string{"", "yes", "no"}, answer) {
			return lexicon.Errorf(lexicon.Usage, "--header and --quotes take yes or no, not %q.", answer)
		}
	}
	_, err := o.separator()
	return err
}

func (o Options) separator() (string, error) {
	switch o.Separator {
	case "":
		return "", nil
	case "none":
		return none, nil
	}
	return ParseSeparator(o.Separator)
}

// none separates the cells of a list with one column, since no line holds it.
const none = "\n"

var separatorNames = map[string]string{",": "comma", ";": "semicolon", "\t": "tab", none: "none"}

// ParseSeparator reads a separator, given by its name or as it is.
func ParseSeparator(text string) (string, error) {
	for separator, name := range separatorNames {
		if text == name && separator != none {
			return separator, nil
		}
	}
	if text == `\t` {
		return "\t", nil
	}
	if utf8.RuneCountInString(text) != 1 || strings.ContainsAny(text, "\"'\r\n") {
		return "", lexicon.Errorf(lexicon.Usage, "%q cannot separate cells. Choose comma, semicolon, tab, or one character.", text)
	}
	return text, nil
}

var (
	tableEndings = []string{".csv", ".tsv", ".tab"}
	xmlEndings   = []string{".xml", ".tei", ".lift", ".lmf", ".xdxf", ".tbx", ".rng", ".dtd", ".html", ".json", ".jsonl"}

	startsWithTag = regexp.MustCompile(`^\s*<[?!\pL_]`)
	// otherText is XML that has lost its beginning or gained one, JSON, or a PDF.
	otherText = regexp.MustCompile(`\A\s*(<|\{\s*"|\[\s*[{"\[]|%PDF)|\?xml\s|<!DOCTYPE|></?\pL|(?m:^\s*</?\pL[^<>]*>)`)
)

// Recognise reports whether a file is a table, by its name and its decoded
// beginning. In doubt it is not, so that broken XML is refused as XML.
func Recognise(name, head string, options Options) bool {
	text := strings.TrimPrefix(head[:min(len(head), 8<<10)], bom)
	switch ending := endingOf(name); {
	case strings.TrimSpace(text) == "", isBinary(text):
		return false
	case options.Separator != "":
		return true
	case slices.Contains(tableEndings, ending):
		return !startsWithTag.MatchString(text)
	case slices.Contains(xmlEndings, ending), otherText.MatchString(text):
		return false
	}
	return options != Options{} || strings.ContainsAny(strings.TrimSpace(text), "\r\n\t,;")
}

// IsWorkbook reports whether a name is that of a spreadsheet program's own file.
func IsWorkbook(name string) bool {
	return slices.Contains([]string{".xlsx", ".xlsm", ".ods", ".numbers"}, endingOf(name))
}

func endingOf(name string) string {
	return path.Ext(strings.TrimSuffix(strings.ToLower(name), ".gz"))
}

// isBinary allows for a few control characters, which pasted text brings along.
func isBinary(text string) bool {
	controls := 0
	for _, c := range []byte(text) {
		if c < ' ' && !lexicon.IsSpace(rune(c)) {
			controls++
		}
	}
	return controls > 4+len(text)/20
}
