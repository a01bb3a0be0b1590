package store

import (
	"context"
	"strconv"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/lexicon"
)

// Switch makes a finished load the content of a dictionary, which it creates
// if d has no ID. It needs a transaction that has the dictionary's turn.
func (s *Store) Switch(ctx context.Context, d Dictionary, l *Load, frame *Frame, c Changeset) error {
	var batch pgx.Batch
	old := d.Generation
	d.Generation = l.generation
	batch.Queue(`UPDATE generations SET state = 'live', since = now(), settings = $2, frame = $3 WHERE id = $1`, d.Generation, d.Settings, frame)
	batch.Queue(`UPDATE generations SET state = 'retired', since = now() WHERE id = $1`, old)
	batch.Queue(`
		WITH d AS (
			INSERT INTO dictionaries (code, name, generation_id, created_by) VALUES ($1, $2, $3, $4)
			ON CONFLICT (code) DO UPDATE SET name = $2, generation_id = $3 RETURNING id
		)
		INSERT INTO switches SELECT $5, id, nullif($6::bigint, 0), $3 FROM d`,
		d.Code, d.Name, d.Generation, c.Author, c.ID, old)
	return s.db.SendBatch(ctx, &batch).Close()
}

// Difference counts what a replacing import did.
type Difference struct{ Added, Changed, Removed int }

// JournalDifference journals how the entries differ from those of the
// generation that they replace, and carries its versions over.
func (t *Tables) JournalDifference(ctx context.Context, replaced Dictionary, c Changeset) (n Difference, err error) {
	before := t.Tables(replaced)
	err = t.db.QueryRow(ctx, t.sql(`
		WITH journalled AS (
			INSERT INTO changes (changeset_id, dictionary_id, action, title, key, version, xml, place, old_key, old_version, old_xml, old_place, old_hash)
			SELECT $2, $1, $3, `+plainTitle(`coalesce(ns.headwords, os.headwords, '')`)+`, coalesce(n.key, o.key),
			       1 + CASE WHEN o.id IS NULL THEN `+lastVersion("n.key")+` ELSE o.version END,
			       n.xml, `+t.place("n")+`, o.key, o.version, o.xml, `+before.place("o")+`, sha256(convert_to(o.xml, 'UTF8'))
			FROM {entries} n FULL JOIN `+before.sql(`{entries}`)+` o ON o.key = n.key
			LEFT JOIN {listing} ns ON ns.entry = n.id LEFT JOIN `+before.sql(`{listing}`)+` os ON os.entry = o.id
			WHERE n.xml IS DISTINCT FROM o.xml
			RETURNING key, version, xml IS NULL AS removed, old_key IS NULL AS added
		), changed AS (
			UPDATE {entries} e SET version = j.version, changed_by = $4, changed_at = now() FROM journalled j WHERE j.key = e.key
		), kept AS (
			UPDATE {entries} e SET version = o.version, changed_by = o.changed_by, changed_at = o.changed_at
			FROM `+before.sql(`{entries}`)+` o WHERE o.changed_at IS NOT NULL AND o.key = e.key AND o.xml = e.xml
		)
		SELECT count(*) FILTER (WHERE added), count(*) FILTER (WHERE NOT added AND NOT removed), count(*) FILTER (WHERE removed)
		FROM journalled`), t.dictionary, c.ID, lexicon.Import, c.Author).Scan(&n.Added, &n.Changed, &n.Removed)
	return n, err
}

// place is SQL for the JSON of the [Place] of an entry, or null if there is none.
func (t *Tables) place(e string) string {
	return `CASE WHEN ` + e + `.id IS NOT NULL THEN jsonb_build_object('generation', ` + strconv.FormatInt(t.generation, 10) +
		`, 'derived', ` + e + `.derived, 'element', ` + e + `.element, 'container', ` + e + `.container, 'position', ` + e + `.position` +
		`, 'lead', ` + e + `.lead, 'trail', ` + e + `.trail) END`
}

// plainTitle is SQL for packed headwords as a list with commas.
func plainTitle(packed string) string {
	return `replace(regexp_replace(` + packed + `, '` + senseSeparator + `[^` + headwordSeparator + `]*', '', 'g'), '` + headwordSeparator + `', ', ')`
}

// LockedChange gives a lock of someone else on an entry that the changeset changed.
func (t *Tables) LockedChange(ctx context.Context, c Changeset) (lexicon.Lock, bool, error) {
	return first(ctx, t.db, lockFields, selectLocks+`
		AND u.login <> $3 AND EXISTS (SELECT FROM changes c WHERE c.dictionary_id = $1 AND c.key = l.key AND c.changeset_id = $2)
		LIMIT 1`, t.dictionary, c.ID, c.Author)
}
