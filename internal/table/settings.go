package table

import (
	"encoding/json"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Detect recognises the XML that a table became, also after an export, and
// chooses the columns of the key and the headword.
func Detect(sample *lexicon.Node) (lexicon.Settings, bool) {
	root := sample.Child("table")
	var columns []Column
	for _, n := range root.Child("columns").All("column") {
		if name, element := n.Attribute("name"), n.Attr("element"); name != nil && xmldoc.IsName(element) {
			columns = append(columns, Column{name.Value, element})
		} else if xmldoc.IsName(element) {
			columns = append(columns, Column{Element: element})
		}
	}
	if len(columns) == 0 {
		return lexicon.Settings{}, false
	}
	profiles := profilesOf(columns, root.All("entry"))
	settings := WithColumns(lexicon.Settings{Format: Format, Entries: []string{"entry"}}, columns)
	key := chooseKey(profiles)
	if settings.Key = key.Element; mostly(key.values, func(v string) bool { return strings.Trim(v, "0123456789") == "" }) {
		settings.KeyPattern = "[id]"
	}
	headword := chooseHeadword(profiles, key)
	settings.Headword, settings.Language = headword.Element, languageNamed(simplify(headword.Name))
	return settings, true
}

// Columns gives those of a dictionary that came as a table, and else nil.
func Columns(settings lexicon.Settings) (columns []Column) {
	if settings.Format == Format {
		_ = json.Unmarshal([]byte(settings.Dialect["columns"]), &columns) // WithColumns wrote it
	}
	return columns
}

// WithColumns records the columns in the settings.
func WithColumns(settings lexicon.Settings, columns []Column) lexicon.Settings {
	encoded, _ := json.Marshal(columns) // strings always can be
	dialect := map[string]string{}
	maps.Copy(dialect, settings.Dialect)
	dialect["columns"], settings.Dialect = string(encoded), dialect
	return settings
}

// Path lets a user give a column by its name or number where an XPath is asked for.
func Path(settings lexicon.Settings, choice string) (string, error) {
	columns := Columns(settings)
	if choice == "" || columns == nil || slices.ContainsFunc(columns, func(c Column) bool { return c.Element == choice }) {
		return choice, nil
	}
	if i := slices.IndexFunc(columns, func(c Column) bool { return sameName(c.Name, choice) || sameName(c.Element, choice) }); i >= 0 {
		return columns[i].Element, nil
	}
	if n, err := strconv.Atoi(choice); err == nil && 1 <= n && n <= len(columns) {
		return columns[n-1].Element, nil
	}
	if strings.ContainsAny(choice, "(|[/@*") {
		return choice, nil
	}
	return "", lexicon.Errorf(lexicon.Usage, "The table has no column %q. Its columns are %s.", choice, list(columns))
}

func list(columns []Column) string {
	elements := make([]string, len(columns))
	for i, column := range columns {
		elements[i] = column.Element
	}
	return strings.Join(elements, ", ")
}
