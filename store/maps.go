package store

import (
	"context"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/lexicon"
)

// Maps lists the maps of the installation, by scheme.
func (s *Store) Maps(ctx context.Context) ([]lexicon.Map, error) {
	return all(ctx, s.db, func(m *lexicon.Map) []any { return []any{&m.Scheme, &m.Common, &m.File, &m.Size} },
		`SELECT scheme, common, file, size FROM maps ORDER BY scheme`)
}

// SaveMap adds or replaces the map of a scheme.
func (s *Store) SaveMap(ctx context.Context, m lexicon.Map, mappings []lexicon.Mapping) error {
	return s.Transact(ctx, func(tx *Store) error {
		// The row of the map comes first, so that two loads of one scheme take turns.
		err := tx.exec(ctx, `
			INSERT INTO maps VALUES ($1, $2, $3, $4) ON CONFLICT (scheme) DO UPDATE SET common = $2, file = $3, size = $4`,
			m.Scheme, m.Common, m.File, m.Size)
		if err != nil {
			return err
		}
		if err := tx.exec(ctx, `DELETE FROM mappings WHERE scheme = $1`, m.Scheme); err != nil {
			return err
		}
		_, err = tx.db.(pgx.Tx).CopyFrom(ctx, pgx.Identifier{"mappings"}, []string{"scheme", "value", "common", "common_value", "confidence"},
			pgx.CopyFromSlice(len(mappings), func(i int) ([]any, error) {
				return []any{m.Scheme, mappings[i].From, m.Common, mappings[i].To, float32(mappings[i].Confidence)}, nil
			}))
		if err != nil {
			return explain(err)
		}
		return tx.exec(ctx, `ANALYZE mappings`)
	})
}
