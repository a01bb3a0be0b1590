package lexicon

// Kind tells the core what it needs of one kind of dictionary. The core itself
// knows no tag names.
type Kind interface {
	// Name is what --kind takes and the settings store.
	Name() string
	// Detect recognises a file by its beginning. The children of sample are the
	// file's top-level nodes; entries holds the entry elements if a user chose them.
	Detect(sample *Node, entries []string) (Settings, bool)
	// Describer prepares to read the entries of one dictionary.
	Describer(Settings) (Describer, error)
}

// Describer reads entries. It is used by one goroutine at a time.
type Describer interface {
	// Describe reads an entry, which may be faulty in any way. For a composite
	// entry it is called again with its parts: the entries that have a
	// [PartOf] link to it, in the order of the file.
	Describe(entry *Node, parts []*Node) Description
}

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
}

// Description is all that lists and searches know of an entry.
type Description struct {
	Headwords []Headword // shown in lists; the first one sorts the entry
	Variants  []Headword // found like headwords, but not shown
	Summary   string
	Fields    []Field
	Links     []Link
	// Anchors are the ids inside the entry, such as those of its senses. A link
	// to one is a link to the entry.
	Anchors []string
	// Unlisted entries appear in no list: they are searched through the
	// composite entries that they are part of.
	Unlisted bool
	// Composite entries are described together with their parts, and again
	// whenever one of those changes.
	Composite bool
}

// Field is a searchable value.
type Field struct {
	// Path leads from the entry element, as in "entry/sense/@n". That of an
	// empty element ends in a slash, and a step that has text beside its
	// children is marked with [HasText].
	Path  string
	Value string
	// Parted is the value with spaces where it has tags, if it has any: a tag
	// may stand inside a word, or between two.
	Parted string
}

// HasText follows a step of a [Field]'s path.
const HasText = "+"

// LinkRole is what a link means to the core.
type LinkRole int

// The roles of links. The values are stored.
const (
	Related  LinkRole = iota
	Broader           // the target stands above the entry in the hierarchy
	Narrower          // the target stands below it
	PartOf            // the target is a composite that the entry contributes to
	Loose             // the target is a key or an anchor, or else nothing that is missed
)

// Link leads from an entry to the key of another in the same dictionary.
type Link struct {
	Type   string
	Target string
	Role   LinkRole
	// Span is what to cut from the entry to remove the link.
	Span Span
}
