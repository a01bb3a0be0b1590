package form

import (
	"embed"
	"slices"

	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// models has, by format, a few model-written entries of the usual kind.
//
//go:embed models/*.xml
var models embed.FS

// Model gives what a dictionary is likely to use before it has used it: the
// sample of its template, or entries of its format.
func Model(s lexicon.Settings, rules []*schema.Rule) *Usage {
	// TEI Lex-0 writes <gram> in the place of <pos>, as the bilingual template does.
	if s.Format == "TEI" && !slices.ContainsFunc(rules, func(r *schema.Rule) bool { return r.Name.Local == "pos" }) &&
		slices.ContainsFunc(rules, func(r *schema.Rule) bool { return r.Name.Local == "gram" }) {
		s.Template = "bilingual"
	}
	file, _ := models.ReadFile("models/" + s.Format + ".xml")
	xml := string(file)
	if template, ok := starter.Find(s.Template); ok {
		xml = "<entries>" + template.Sample + "</entries>"
	}
	usage := NewUsage()
	root, _ := xmldoc.Parse(xml, xmldoc.Scope{}) // with no model, it has no elements
	for entry := range root.Elements() {
		entry.Parent = nil
		usage.Add(xml, entry)
	}
	return usage
}
