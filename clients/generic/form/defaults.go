package form

import (
	"cmp"
	"crypto/rand"
	"fmt"
	"regexp"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func (e *Entry) defaultText(p *schema.Part) string {
	if p.Rule == nil || len(p.Children) > 0 || p.Text() == nil {
		return ""
	}
	return literal(cmp.Or(e.Sheet.Of(p.Node).Default, p.Rule.Default, onlyChoice(p.Text())))
}

// NextByParent is the default that numbers a part among all those, in any
// entry, whose parents have the same text: a sense among those of its literal.
const NextByParent = "@maxbyparent+1"

func literal(value string) string {
	if value == NextByParent {
		return ""
	}
	return value
}

// onlyChoice takes an unticked box for a choice, since that is what it looks like.
func onlyChoice(v *schema.Value) string {
	if v != nil && v.Kind == schema.Boolean && len(v.Choices) == 0 {
		return "false"
	}
	if v != nil && len(v.Choices) == 1 && !v.Open {
		return v.Choices[0].Value
	}
	return ""
}

// minEvidence is how often an attribute must have its one value for that to be taken as the rule.
const minEvidence = 10

// defaultValue takes from the other entries only what they leave no doubt about.
func (e *Entry) defaultValue(n *lexicon.Node, name string, a schema.Attribute) string {
	used := e.Usage.of(n).valuesOf(name)
	switch given := literal(cmp.Or(e.Sheet.OfAttribute(n, name).Default, a.Default, onlyChoice(a.Value))); {
	case given != "" || e.isKey(n, name):
		return given
	case used.count > 0 && uuid.MatchString(used.commonest()[0]) && !e.isLinkOf(n)(lexicon.Attr{Name: name}):
		return newUUID()
	case e.Links.IsAnchor(n, name) || a.Role == schema.Key:
		return e.newID(n)
	case a.Name.Local == "lang":
		return e.defaultLanguage(n, used)
	case len(used.seen) == 1 && used.count >= minEvidence && !e.Usage.isModel(n):
		return used.commonest()[0]
	}
	return ""
}

// defaultLanguage is the commonest or, in a new dictionary, the one that its model suggests.
func (e *Entry) defaultLanguage(n *lexicon.Node, used *values) string {
	switch {
	case used.count > 0 && !e.Usage.isModel(n):
		return used.commonest()[0]
	case n.Parent == nil || used.count > 0 && used.commonest()[0] == e.Usage.Model.language:
		return e.Settings.Language
	}
	return e.Settings.TargetLanguage
}

var uuid = regexp.MustCompile(`^[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}$`)

func newUUID() string {
	var b [16]byte
	_, _ = rand.Read(b[:]) // it never fails
	b[6], b[8] = b[6]&0x0f|0x40, b[8]&0x3f|0x80
	return fmt.Sprintf("%x-%x-%x-%x-%x", b[:4], b[4:6], b[6:8], b[8:10], b[10:])
}

// newID is random, so that it never takes over the links to a part that was removed.
func (e *Entry) newID(n *lexicon.Node) string {
	base := lexicon.LocalName(n.Name)
	if xmldoc.IsName(e.Saved.Key) && !strings.Contains(e.Saved.Key, ":") {
		base = e.Saved.Key
	}
	return base + "." + strings.ToLower(rand.Text()[:8])
}
