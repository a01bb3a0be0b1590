package generic

import (
	"slices"

	"github.com/lexarium/lexarium/dictionary"
)

// conversions gives the kind's own export formats, but for the one that the dictionary is in.
func (d desk) conversions() []dictionary.ExportFormat {
	exporter, ok := d.client.(dictionary.Exporter)
	if !ok {
		return nil
	}
	return slices.DeleteFunc(exporter.ExportFormats(), func(f dictionary.ExportFormat) bool { return f.Title == d.Settings.Format })
}
