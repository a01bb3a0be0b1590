package starter

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
)

const declaration = `<?xml version="1.0" encoding="UTF-8"?>` + "\n"

// The body has a paragraph because TEI allows no empty one.
const teiFile = `<TEI xmlns="http://www.tei-c.org/ns/1.0" type="lex-0">
  <teiHeader>
    <fileDesc>
      <titleStmt>
        <title>%s</title>
      </titleStmt>
      <publicationStmt>
        <publisher/>
        <availability>
          <p/>
        </availability>
      </publicationStmt>
    </fileDesc>
    <profileDesc>
      <langUsage>
        <language ident="%s" role="sourceLanguage"/>
        <language ident="%s" role="targetLanguage"/>
      </langUsage>
    </profileDesc>
  </teiHeader>
  <text>
    <body>
      <p/>
    </body>
  </text>
</TEI>
`

// File gives the XML file, with no entries, that a dictionary starts as. It is
// valid whatever it is given: a language that is no BCP 47 tag is left unstated,
// and characters that XML cannot hold are left out of the title.
func (t Template) File(title, language, targetLanguage string) string {
	title = strings.Map(storable, title)
	if t.Bilingual {
		const undetermined = "und"
		return declaration + fmt.Sprintf(teiFile, xmldoc.Escape(title), cmp.Or(tag(language), undetermined), cmp.Or(tag(targetLanguage), undetermined))
	}
	return declaration + xmldoc.Tag("dictionary", "\n", "title", title, "xml:lang", tag(language)) + "\n"
}

func storable(r rune) rune {
	if xmldoc.CheckText(string(r)) != nil {
		return -1
	}
	return r
}

var languageTag = regexp.MustCompile(`^[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*$`)

func tag(language string) string {
	return languageTag.FindString(strings.ReplaceAll(strings.TrimSpace(language), "_", "-"))
}
