// Package lexicon is the vocabulary that the rest of Lexarium shares: entries,
// changesets, locks, roles, kinds of dictionary and errors. It imports nothing
// of the project.
package lexicon
