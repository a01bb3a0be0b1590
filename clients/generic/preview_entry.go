package generic

import (
	"strconv"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic/preview"
)

func runAttributes(run *preview.Run) (attributes templ.OrderedAttributes) {
	set := func(name, value string) {
		if value != "" {
			attributes = append(attributes, templ.KV[string, any](name, value))
		}
	}
	set("class", strings.Join(run.Classes, " "))
	set("lang", run.Lang)
	set("dir", run.Dir)
	set("title", run.Title)
	if run.At >= 0 {
		set("data-at", strconv.Itoa(run.At))
	}
	if run.IsHeading {
		set("role", "heading")
		set("aria-level", "2")
	}
	return attributes
}
