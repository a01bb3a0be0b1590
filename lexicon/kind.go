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
	// Identifiers are what other dictionaries know the entry by.
	Identifiers []Identifier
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

// Link leads from an entry to the key of another.
type Link struct {
	Type   string
	Target string
	Role   LinkRole
	// Required says that the file is invalid if the target is not there.
	Required bool
	// Dictionary is the code of the target's, if that is another.
	Dictionary string
	// Holder has the target in its Attribute or, if that is "", in its own text:
	// alone or in a list, and maybe after a #.
	Holder    *Node
	Attribute string
	// Span is what to cut from the entry to remove the link.
	Span Span
}
