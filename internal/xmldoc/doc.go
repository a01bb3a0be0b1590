// Package xmldoc reads and changes XML without disturbing a byte that an edit
// does not concern. It splits a file into entries, reads an entry as a tree
// with byte offsets, splices edits into it, and merges two edits of one entry.
//
// It has a scanner of its own because encoding/xml gives no offsets for
// attributes and does not read the entities of a DOCTYPE. Nothing here opens a
// file or a connection, so an external entity or DTD is never fetched.
package xmldoc

// Limits, set well above real dictionaries.
const (
	// MaxEntrySize bounds one entry, and one comment or DOCTYPE outside them.
	MaxEntrySize = 16 << 20
	maxDepth     = 256
	maxAttrs     = 1024
	// maxExpansion bounds the text that entities add to one entry.
	maxExpansion   = 1 << 20
	maxEntityDepth = 16
)
