package schema_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/lexarium/lexarium/schema"
)

func Example() {
	source, err := schema.Unpack("entry.rnc", []byte(`
		element entry {
			element headword { attribute pos { "noun" | "verb" }, text },
			element sense { text }+
		}`))
	if err != nil {
		log.Fatal(err)
	}
	compiled, err := schema.Compile(source)
	if err != nil {
		log.Fatal(err)
	}
	file := strings.NewReader(`<entry>
  <headword pos="nuon">dog</headword>
</entry>`)
	if _, err := compiled.Validate(file, func(fault schema.Fault) { fmt.Println(fault) }); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 2:13: /entry/headword/@pos: the attribute pos cannot be "nuon"; expected "noun" or "verb"
	// 3:1: /entry: <entry> lacks <sense>
}
