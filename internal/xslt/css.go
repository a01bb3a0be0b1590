package xslt

import (
	"regexp"
	"slices"
	"strings"
)

// properties change how text looks. None loads anything, or lays one part over another.
var properties = func() []string {
	all := strings.Fields(`background background-color border-collapse border-radius border-spacing clear color column-count column-gap
		content counter-increment counter-reset direction display flex flex-direction flex-wrap float font font-family font-size
		font-stretch font-style font-variant font-variant-caps font-weight gap height letter-spacing line-height list-style
		list-style-position list-style-type max-width min-width quotes text-align text-decoration text-indent text-transform
		unicode-bidi vertical-align white-space width word-spacing`)
	for _, side := range []string{"", "-top", "-right", "-bottom", "-left"} {
		all = append(all, "margin"+side, "padding"+side, "border"+side, "border"+side+"-color", "border"+side+"-style", "border"+side+"-width")
	}
	return all
}()

const cssString = `"(?:[^"\\<\n\r\f]|\\[0-9a-fA-F])*"|'(?:[^'\\<\n\r\f]|\\[0-9a-fA-F])*'`

var (
	// plainValue has no escape outside a string, and no function that takes an address.
	plainValue = regexp.MustCompile(`^(?i:` + cssString + `|\b(?:rgba?|hsla?|counter)\([\w\s.,%/-]*\)|[\pL\pN\s#%.,/!+-])+$`)
	selector   = regexp.MustCompile(`^(?:[\pL\pN\s.#,:>+~*_-]|\([\w\s.+-]*\)|\[[\w-]+(?:[|~^]?=(?:[\w-]+|"[\w -]*"|'[\w -]*'))?\])+$`)

	// ignored are comments, and at-rules with all that is in them.
	ignored = regexp.MustCompile(`(?s)/\*.*?\*/|<!--|-->|<!\[CDATA\[|\]\]>|@[^{};]*(?:;|\{(?:[^{}]|\{[^{}]*\})*\})`)
	rule    = regexp.MustCompile(`([^{}]+)\{([^{}]*)\}`)
	setting = regexp.MustCompile(`([\w-]+)\s*:((?:` + cssString + `|[^;])*)`)
	// unescapes undoes what the output method xml does to a style sheet.
	unescapes = strings.NewReplacer("&gt;", ">", "&amp;", "&")
)

func isPlainValue(value string) bool { return plainValue.MatchString(value) }

// cleanSheet writes anew the rules that it understands, and drops all else.
// The policy does not look into a style element.
func cleanSheet(sheet string) string {
	var clean strings.Builder
	for _, found := range rule.FindAllStringSubmatch(ignored.ReplaceAllString(unescapes.Replace(sheet), " "), -1) {
		var kept []string
		for _, s := range setting.FindAllStringSubmatch(found[2], -1) {
			if property, value := strings.ToLower(s[1]), strings.TrimSpace(s[2]); slices.Contains(properties, property) && isPlainValue(value) {
				kept = append(kept, property+": "+value)
			}
		}
		if len(kept) > 0 && selector.MatchString(found[1]) {
			clean.WriteString(ownSelectors.Replace(strings.TrimSpace(found[1])) + " { " + strings.Join(kept, "; ") + " }\n")
		}
	}
	return clean.String()
}

var ownSelectors = strings.NewReplacer(".", "."+classPrefix, "#", "."+classPrefix+"id-")
