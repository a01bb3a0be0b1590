package lexicon

// LinkTally counts the links of one type whose target exists, and the links
// that answer them from there.
type LinkTally struct {
	Type  string
	Links int
	// Back says, by type, how many of the links have one of that type coming back.
	Back map[string]int
}
