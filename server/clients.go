package server

import (
	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// clients are the kinds of dictionary, in the order in which they are offered a file.
var clients = []generic.Client{
	wordnet.Client{},
	generic.Plain{},
}

// NewLibrary gives the dictionaries in a store, with all the kinds that a server knows.
func NewLibrary(s *store.Store) *dictionary.Library {
	kinds := make([]lexicon.Kind, len(clients))
	for i, client := range clients {
		kinds[i] = client
	}
	return dictionary.NewLibrary(s, kinds...)
}
