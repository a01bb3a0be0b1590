package lexicon

// Identifier is a name under which an entry is known beyond its dictionary.
// Entries of two dictionaries that share one are counterparts.
type Identifier struct {
	// Scheme says who gave the name. A value means nothing outside its scheme.
	Scheme, Value string
	// Field is where the entry states it, or "" for its key.
	Field string
}

// KeyScheme is the scheme whose values are the keys of the dictionary with that code.
func KeyScheme(code string) string { return "key:" + code }

// Mapping says that a value of one scheme names the same as a value of another.
type Mapping struct {
	From, To   string
	Confidence float64 // up to 1
}

// Map describes the mappings of the installation from one scheme into a common
// one, through which it meets the other schemes.
type Map struct {
	Scheme, Common string
	File           string
	Size           int
}

// Counterpart is an entry that stands for the same as one in another dictionary.
type Counterpart struct {
	Hit
	// Confidence is 1, unless a map on the way is unsure.
	Confidence float64
	// Mapped says that the two share no identifier, and met through a [Map].
	Mapped bool
}

// Share counts the entries with one value of a field, and those of them that have a counterpart.
type Share struct {
	Value            string
	Entries, Covered int
}

// SchemeUse says that entries have identifiers of one scheme in one field.
type SchemeUse struct {
	Identifier // an example
	Entries    int
}
