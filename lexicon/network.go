package lexicon

// Number stands for an entry until its dictionary is replaced by an import.
// Numbers are small and positive, so that they can index a slice.
type Number = int32

// Edge is a link between two entries of one dictionary.
type Edge struct{ From, To Number }

// Network is the links of a dictionary at one moment. It is never changed.
type Network struct {
	// Listed are the entries that lists show, in their order.
	Listed []Number
	// Edges are by the type of link, as written. One whose ends are not both
	// listed may be left over from a deleted entry, and must be passed over.
	Edges map[string][]Edge
}

// Occurrence is a value of a field, with the number of entries that have it.
type Occurrence struct {
	Value   string
	Entries int
}

// Group is the entries that have one value of a field, or with "" none.
type Group struct {
	Value     string
	Entries   []Number
	Headwords int
}
