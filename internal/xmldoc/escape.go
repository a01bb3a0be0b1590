package xmldoc

import (
	"strings"
	"unicode"

	"github.com/lexarium/lexarium/internal/diff"
	"github.com/lexarium/lexarium/lexicon"
)

var (
	textEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", "\r", "&#13;")
	attrEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", `"`, "&quot;", "\r", "&#13;", "\n", "&#10;", "\t", "&#9;")
	// quoteEscapes is for text that is XML already.
	quoteEscapes = strings.NewReplacer(`"`, "&quot;", "'", "&apos;")
)

// Escape makes text fit to stand between tags.
func Escape(text string) string { return textEscapes.Replace(text) }

// Tag writes an element around content, which is XML already. The attributes
// come in pairs of name and plain value; those with no value are left out.
func Tag(name, content string, attrs ...string) string {
	start := "<" + name
	for i := 0; i+1 < len(attrs); i += 2 {
		if attrs[i+1] != "" {
			start += Attribute(attrs[i], attrs[i+1])
		}
	}
	if content == "" {
		return start + "/>"
	}
	return start + ">" + content + "</" + name + ">"
}

// Attribute writes an attribute, with the space before it.
func Attribute(name, value string) string {
	return " " + name + `="` + attrEscapes.Replace(value) + `"`
}

// CheckText refuses text that no XML file can hold.
func CheckText(text string) error {
	for _, r := range text {
		if !isChar(r) {
			return lexicon.Errorf(lexicon.Invalid, "The text holds the invisible character %U, which a dictionary file cannot store.", r)
		}
	}
	return nil
}

// Storable puts U+FFFD in the place of what [CheckText] refuses.
func Storable(text string) string {
	return strings.Map(func(r rune) rune {
		if !isChar(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// KeepLineEnds gives typed, which a browser has given line ends of its own,
// those of the original: each line outside the edit keeps its very own.
func KeepLineEnds(original, typed string) string {
	typed = unixLineEnds(typed)
	if !strings.Contains(original, "\r") {
		return typed
	}
	var texts, ends []string
	for rest := original; ; {
		at := strings.IndexAny(rest, "\r\n")
		if at < 0 {
			break
		}
		end := restOfLine(rest[at:])
		texts, ends, rest = append(texts, rest[:at]), append(ends, end), rest[at+len(end):]
	}
	lines := strings.Split(typed, "\n")
	last := len(lines) - 1
	var out strings.Builder
	for i, from := range diff.Same(lines[:last], texts) {
		out.WriteString(lines[i] + ends[max(from, 0)])
	}
	return out.String() + lines[last]
}
