package xmldoc

import (
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Retarget points links of the entry at the keys that renamed has for their targets.
func (e *Edit) Retarget(links []lexicon.Link, renamed map[string]string, scope Scope) {
	for i, link := range links {
		inSameField := func(other lexicon.Link) bool { return other.Holder == link.Holder && other.Attribute == link.Attribute }
		switch {
		case slices.ContainsFunc(links[:i], inSameField):
		case link.Attribute == "":
			e.SetOwnText(link.Holder, retarget(link.Holder.OwnText(), renamed), scope)
		default:
			attr := link.Holder.Attribute(lexicon.LocalName(link.Attribute))
			e.SetValue(attr, retarget(lexicon.Tidy(attr.Value), renamed))
		}
	}
}

// retarget takes one target, which may have spaces in it, or else a list.
func retarget(value string, renamed map[string]string) string {
	if key, ok := renamed[value]; ok {
		return key
	}
	if key, ok := renamed[strings.ReplaceAll(strings.TrimPrefix(value, "#"), "%20", " ")]; ok {
		return "#" + key
	}
	words := strings.Fields(value)
	for i := 0; len(words) > 1 && i < len(words); i++ {
		words[i] = retarget(words[i], renamed)
	}
	return strings.Join(words, " ")
}
