// Package store keeps Lexarium's data in PostgreSQL, and is the only package
// with SQL. It checks no rights: package dictionary does.
package store

import (
	"context"
	"errors"
	"fmt"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"

	"github.com/lexarium/lexarium/lexicon"
)

// Store is a database, or one transaction in it.
type Store struct {
	pool *pgxpool.Pool
	db   querier
}

type querier interface {
	Exec(ctx context.Context, sql string, args ...any) (pgconn.CommandTag, error)
	Query(ctx context.Context, sql string, args ...any) (pgx.Rows, error)
	QueryRow(ctx context.Context, sql string, args ...any) pgx.Row
	SendBatch(ctx context.Context, batch *pgx.Batch) pgx.BatchResults
}

const minPoolSize = 12

// Open connects to a database and brings it up to date.
func Open(ctx context.Context, url string) (*Store, error) {
	config, err := pgxpool.ParseConfig(url)
	if err != nil {
		return nil, fmt.Errorf("read the database URL: %w", err)
	}
	config.MaxConns = max(config.MaxConns, minPoolSize)
	// Compiling a query costs more than running any of these.
	config.ConnConfig.RuntimeParams["jit"] = "off"
	pool, err := pgxpool.NewWithConfig(ctx, config)
	if err != nil {
		return nil, err
	}
	s := &Store{pool: pool, db: pool}
	if err := s.migrate(ctx); err != nil {
		pool.Close()
		return nil, err
	}
	return s, nil
}

// Close waits for the connections in use, and closes all.
func (s *Store) Close() { s.pool.Close() }

// Ping checks that the database answers.
func (s *Store) Ping(ctx context.Context) error { return s.pool.Ping(ctx) }

// Transact runs do in a transaction, which commits if do succeeds.
func (s *Store) Transact(ctx context.Context, do func(tx *Store) error) error {
	return s.transact(ctx, pgx.TxOptions{}, do)
}

// Snapshot lets do read the database as it is at one moment.
func (s *Store) Snapshot(ctx context.Context, do func(tx *Store) error) error {
	return s.transact(ctx, pgx.TxOptions{IsoLevel: pgx.RepeatableRead, AccessMode: pgx.ReadOnly}, do)
}

func (s *Store) transact(ctx context.Context, options pgx.TxOptions, do func(*Store) error) error {
	if _, inside := s.db.(pgx.Tx); inside {
		return do(s)
	}
	return pgx.BeginTxFunc(ctx, s.pool, options, func(tx pgx.Tx) error { return do(&Store{pool: s.pool, db: tx}) })
}

// connect opens a connection outside the pool, for work that holds it long.
func (s *Store) connect(ctx context.Context) (*pgx.Conn, error) {
	return pgx.ConnectConfig(ctx, s.pool.Config().ConnConfig)
}

func (s *Store) exec(ctx context.Context, sql string, args ...any) error {
	_, err := s.db.Exec(ctx, sql, args...)
	return explain(err)
}

// all runs a query and scans each row into the fields that columns names.
func all[T any](ctx context.Context, db querier, columns func(*T) []any, sql string, args ...any) ([]T, error) {
	rows, _ := db.Query(ctx, sql, args...) // CollectRows returns its error
	found, err := pgx.CollectRows(rows, func(row pgx.CollectableRow) (item T, err error) {
		err = row.Scan(columns(&item)...)
		return item, err
	})
	return found, explain(err)
}

// first is all for a query with at most one row.
func first[T any](ctx context.Context, db querier, columns func(*T) []any, sql string, args ...any) (item T, ok bool, err error) {
	found, err := all(ctx, db, columns, sql, args...)
	if len(found) == 0 {
		return item, false, err
	}
	return found[0], true, err
}

func single[T any](item *T) []any { return []any{item} }

// Error codes of PostgreSQL.
const (
	uniqueViolation = "23505"
	badCharacter    = "22021"
	invalidRegexp   = "2201B"
)

func sqlState(err error) string {
	if failure, ok := errors.AsType[*pgconn.PgError](err); ok {
		return failure.Code
	}
	return ""
}

// explain turns the failures that input can cause into refusals.
func explain(err error) error {
	switch sqlState(err) {
	case badCharacter:
		return lexicon.Errorf(lexicon.Usage, "The request holds bytes that are not text.")
	case invalidRegexp:
		return lexicon.Errorf(lexicon.BadQuery, "The regular expression is too complex.")
	}
	return err
}
