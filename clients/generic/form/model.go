package form

import (
	"embed"

	"github.com/lexarium/lexarium/clients/generic/starter"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// models has, by format, a few model-written entries of the usual kind.
//
//go:embed models/*.xml
var models embed.FS

// Model gives what a dictionary is likely to use before it has used it: the
// sample of its template, or entries of its format.
func Model(s lexicon.Settings) *Usage {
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
