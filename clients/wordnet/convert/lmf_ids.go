package convert

import (
	"fmt"
	"strings"
	"unicode"

	"github.com/lexarium/lexarium/internal/xmldoc"
)

// ids hands out the ids of one file. It has the last suffix given to each.
type ids map[string]int

// isID also refuses a colon, which readers that know namespaces do.
func isID(text string) bool { return xmldoc.IsName(text) && !strings.Contains(text, ":") }

// escape makes a text fit to stand inside an id: o'clock becomes o-27-clock.
func escape(text string) string {
	var id strings.Builder
	for _, r := range text {
		switch {
		case r == ' ':
			id.WriteByte('_')
		case r == '-', r == '_', r == '.', unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) && isID("_"+string(r)):
			id.WriteRune(r)
		default:
			fmt.Fprintf(&id, "-%x-", r)
		}
	}
	return id.String()
}

// take gives a free id that is as like the wanted one as can be.
func (taken ids) take(wanted string) string {
	if !isID(wanted) {
		if wanted = escape(wanted); !isID(wanted) {
			wanted = "id-" + wanted
		}
	}
	id := wanted
	for taken[id] > 0 {
		taken[wanted]++
		id = fmt.Sprint(wanted, "-", taken[wanted])
	}
	taken[id] = 1
	return id
}

// isEscaped tells a key that was kept beside its escaped form from other uses of dc:identifier.
func isEscaped(key, id string) bool {
	return key != "" && !isID(key) && strings.HasPrefix(strings.TrimPrefix(id, "id-"), strings.TrimPrefix(escape(key), "id-"))
}
