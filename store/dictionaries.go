package store

import (
	"context"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// Dictionary is the record of a dictionary, with the role of one user.
type Dictionary struct {
	lexicon.Dictionary
	ID         int64
	Generation int64
}

// Frame is what the file of a generation had around its entries, as far as
// reading and placing them needs it. It never changes.
type Frame struct {
	Doctype    xmldoc.Doctype `json:"doctype"`
	Containers []Container    `json:"containers"` // by ID
	Newline    string         `json:"newline"`    // how its lines end
}

// Container is an element that holds entries.
type Container struct {
	xmldoc.Container
	Position int64 `json:"position"` // where its first entry stood, or would have
	Entries  int   `json:"entries"`  // how many it came with
}

// Scope gives what the entries of a container inherit.
func (f *Frame) Scope(container int) xmldoc.Scope {
	scope := xmldoc.Scope{Doctype: f.Doctype}
	if container < len(f.Containers) {
		scope.Namespaces = f.Containers[container].Namespaces
	}
	return scope
}

const selectDictionaries = `
	SELECT d.id, d.code, d.name, d.generation_id, g.settings,
	       CASE WHEN $2 THEN 'manager' ELSE coalesce(r.role, 'none') END
	FROM dictionaries d
	JOIN generations g ON g.id = d.generation_id
	LEFT JOIN grants r ON r.dictionary_id = d.id AND r.user_id = $1`

func dictionaryFields(d *Dictionary) []any {
	return []any{&d.ID, &d.Code, &d.Name, &d.Generation, &d.Settings, &d.Role}
}

// Dictionary finds a dictionary by its code, whatever the user's role.
func (s *Store) Dictionary(ctx context.Context, user lexicon.User, code string) (Dictionary, bool, error) {
	return first(ctx, s.db, dictionaryFields, selectDictionaries+` WHERE d.code = $3`, user.ID, user.Admin, code)
}

// Dictionaries lists those in which the user has a role, by code.
func (s *Store) Dictionaries(ctx context.Context, user lexicon.User) ([]Dictionary, error) {
	return all(ctx, s.db, dictionaryFields, selectDictionaries+` WHERE $2 OR r.role IS NOT NULL ORDER BY d.code`, user.ID, user.Admin)
}

// AwaitTurn makes this transaction the only one that writes to the dictionary
// with that code, which need not exist yet. Readers are not held up.
func (s *Store) AwaitTurn(ctx context.Context, code string) error {
	return s.exec(ctx, `SELECT pg_advisory_xact_lock($1, hashtext($2))`, codeLock, code)
}

// Frame reads the frame of a generation.
func (s *Store) Frame(ctx context.Context, generation int64) (*Frame, error) {
	frame := new(Frame)
	return frame, s.db.QueryRow(ctx, `SELECT frame FROM generations WHERE id = $1`, generation).Scan(frame)
}

// SaveSettings stores the name and the settings of a dictionary.
func (s *Store) SaveSettings(ctx context.Context, d Dictionary) error {
	return s.exec(ctx, `
		WITH named AS (UPDATE dictionaries SET name = $2 WHERE id = $1)
		UPDATE generations SET settings = $4 WHERE id = $3`, d.ID, d.Name, d.Generation, d.Settings)
}
