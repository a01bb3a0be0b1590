package layout

import (
	"embed"
	"sync"
)

//go:embed builtin/*.json
var builtinFiles embed.FS

var builtins = map[string]func() Layout{
	"TEI": builtin("tei"), "LIFT": builtin("lift"), "JMdict": builtin("jmdict"), "": builtin("any"),
}

// Builtin gives the layout that Lexarium has for a format: "TEI", "LIFT" or
// "JMdict", and for any other the one that knows common names. It is shared, so
// its maps must not be changed.
func Builtin(format string) Layout {
	if known, ok := builtins[format]; ok {
		return known()
	}
	return builtins[""]()
}

func builtin(name string) func() Layout {
	return sync.OnceValue(func() Layout {
		content, _ := builtinFiles.ReadFile("builtin/" + name + ".json")
		l, err := Parse(content)
		if err != nil {
			panic(err) // the files are embedded, and tested
		}
		return l
	})
}
