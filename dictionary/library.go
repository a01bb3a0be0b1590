// Package dictionary gives dictionaries to one user at a time: to read, search,
// change, import and export as far as that user's role allows. Every change
// passes through one transaction type, which checks rights, locks and versions,
// and writes entries, indexes and journal together.
package dictionary

import (
	"context"
	"fmt"
	"sync"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// Library is all the dictionaries of an installation.
type Library struct {
	store   *store.Store
	kinds   []lexicon.Kind
	frames  sync.Map // of *store.Frame by generation
	schemas sync.Map // of *schema.Schema by ID
	memos   sync.Map // see Remember

	mu     sync.Mutex
	queues map[string]*queue // by the code of a dictionary that is being written to
}

// NewLibrary takes the kinds in the order in which they are offered a file.
func NewLibrary(s *store.Store, kinds ...lexicon.Kind) *Library {
	return &Library{store: s, kinds: kinds, queues: map[string]*queue{}}
}

// Open gives a dictionary as the user may use it. One that they may not read
// is not found.
func (l *Library) Open(ctx context.Context, user lexicon.User, code string) (*Dictionary, error) {
	return l.open(ctx, l.store, user, code)
}

func (l *Library) open(ctx context.Context, s *store.Store, user lexicon.User, code string) (*Dictionary, error) {
	record, ok, err := s.Dictionary(ctx, user, code)
	if err != nil {
		return nil, err
	}
	if !ok || !record.Role.Includes(lexicon.Reader) {
		return nil, lexicon.Errorf(lexicon.NotFound, "There is no dictionary %q.", code)
	}
	return l.bind(s, user, record), nil
}

func (l *Library) bind(s *store.Store, user lexicon.User, record store.Dictionary) *Dictionary {
	return &Dictionary{Dictionary: record.Dictionary, library: l, user: user, record: record, tables: s.Tables(record)}
}

// List gives the dictionaries that the user may read, by code.
func (l *Library) List(ctx context.Context, user lexicon.User) ([]*Dictionary, error) {
	records, err := l.store.Dictionaries(ctx, user)
	list := make([]*Dictionary, len(records))
	for i, record := range records {
		list[i] = l.bind(l.store, user, record)
	}
	return list, err
}

func (l *Library) kind(name string) (lexicon.Kind, error) {
	var names []string
	for _, kind := range l.kinds {
		if kind.Name() == name {
			return kind, nil
		}
		names = append(names, kind.Name())
	}
	return nil, lexicon.Errorf(lexicon.Usage, "%q is not a kind of dictionary. Choose from %v.", name, names)
}

func (l *Library) frame(ctx context.Context, s *store.Store, generation int64) (*store.Frame, error) {
	if frame, ok := l.frames.Load(generation); ok {
		return frame.(*store.Frame), nil
	}
	frame, err := s.Frame(ctx, generation)
	if err != nil {
		return nil, fmt.Errorf("read generation %d: %w", generation, err)
	}
	l.frames.Store(generation, frame)
	return frame, nil
}
