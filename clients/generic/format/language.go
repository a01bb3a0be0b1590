package format

import (
	"cmp"
	"regexp"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

var languageTag = regexp.MustCompile(`^[a-zA-Z]{2,3}(-[a-zA-Z0-9]{1,8})*$`)

// StatedLanguage gives the language that an element's own attributes state, or "".
func StatedLanguage(n *lexicon.Node) string { return languageAttr(n, "lang", "language") }

func languageAttr(n *lexicon.Node, names ...string) string {
	for _, name := range names {
		if tag := strings.ReplaceAll(n.Attr(name), "_", "-"); languageTag.MatchString(tag) && tag != "und" {
			return tag
		}
	}
	return ""
}

// headerLanguage knows where XDXF and ISO's LMF state it.
func headerLanguage(sample *lexicon.Node) string {
	return cmp.Or(StatedLanguage(sample.Find("languages").Child("from")), languageAttr(feature(sample.Find("Lexicon"), "language"), "val"))
}

func feature(n *lexicon.Node, name string) *lexicon.Node {
	for _, feat := range n.All("feat") {
		if feat.Attr("att") == name {
			return feat
		}
	}
	return nil
}

func inheritedLanguage(n *lexicon.Node) string {
	for ; n != nil; n = n.Parent {
		if tag := StatedLanguage(n); tag != "" {
			return tag
		}
	}
	return ""
}
