package lexicon

// Settings say how the entries of one dictionary are found and read.
type Settings struct {
	Kind     string   `json:"kind"`
	Format   string   `json:"format"`             // one of the kind's formats
	Title    string   `json:"title,omitempty"`    // what the file calls itself
	Language string   `json:"language,omitempty"` // a BCP 47 tag, which decides the order of lists
	Entries  []string `json:"entries"`            // the entry elements, in the order that a container keeps them
	// Home is the element that takes new entries while the file has none;
	// otherwise the root does.
	Home string `json:"home,omitempty"`
	// Separate says that each container is a lexicon of its own, which takes
	// added entries only from the container with the same id.
	Separate bool `json:"separate,omitempty"`
	// LanguageChosen says that a user named the language, so no file changes it.
	LanguageChosen bool   `json:"languageChosen,omitempty"`
	Key            string `json:"key,omitempty"`      // XPath from the entry
	Headword       string `json:"headword,omitempty"` // XPath from the entry
	// KeyPattern makes keys for new entries: [id] stands for a counter.
	KeyPattern string `json:"keyPattern,omitempty"`
	// Aliases are further names under which a query finds a field.
	Aliases map[string]string `json:"aliases,omitempty"`
	// Dialect is the kind's own record of how this file writes things.
	Dialect map[string]string `json:"dialect,omitempty"`
	// Template names what a new dictionary began from, and TargetLanguage is
	// what it translates into. They guide its editor until it has entries.
	Template       string `json:"template,omitempty"`
	TargetLanguage string `json:"targetLanguage,omitempty"`
	// Alphabet orders lists in place of the language: letters with spaces
	// between them, and = between those that sort as one.
	Alphabet string `json:"alphabet,omitempty"`
	// Links are the fields that a manager made links: by selector, the code of
	// the dictionary that each leads to, or "" for this one.
	Links  map[string]string `json:"links,omitempty"`
	Schema SchemaSettings    `json:"schema,omitzero"`
	// Identifiers are the fields that a manager said hold an entry's identifiers,
	// each with the scheme of the values that name none. Nil leaves it to the kind.
	Identifiers map[string]string `json:"identifiers,omitzero"`
	// Rules are the checks that a manager has added.
	Rules []Rule `json:"rules,omitempty"`
	// OwnEditor says that the kind has its own editor for the format, so no
	// schema need be inferred.
	OwnEditor bool `json:"ownEditor,omitempty"`
}

// SchemaSettings name the schema of a dictionary. They are zero if it has none.
type SchemaSettings struct {
	ID     int64        `json:"id"`
	Name   string       `json:"name"` // of its main file
	Origin SchemaOrigin `json:"origin"`
	// Links and Anchors are the selectors of the fields that the schema calls
	// links and ids, such as "sense/@id". Links is like that of [Settings].
	Links   map[string]string `json:"links,omitempty"`
	Anchors []string          `json:"anchors,omitempty"`
	// Lists are those of the links that may have several targets, and Required those that must find theirs.
	Lists    []string `json:"lists,omitempty"`
	Required []string `json:"required,omitempty"`
}

// SchemaOrigin says where a schema came from.
type SchemaOrigin string

// The origins of schemas. The values are stored.
const (
	Chosen   SchemaOrigin = "chosen"   // a manager gave or adopted it
	Embedded SchemaOrigin = "embedded" // it is the DTD inside the file
	Inferred SchemaOrigin = "inferred" // it describes the entries as they came, and only warns
)

// Binds reports whether a save that adds a fault is refused.
func (s SchemaSettings) Binds() bool { return s.ID != 0 && s.Origin != Inferred }
