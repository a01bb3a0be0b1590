package store

import (
	"context"
	"fmt"

	"github.com/jackc/pgx/v5/stdlib"
	"github.com/pressly/goose/v3"
	"github.com/pressly/goose/v3/lock"

	"github.com/lexarium/lexarium/migrations"
)

func (s *Store) migrate(ctx context.Context) error {
	if err := s.checkEncoding(ctx); err != nil {
		return err
	}
	// Servers that start together take turns.
	locker, err := lock.NewPostgresSessionLocker(lock.WithLockTimeout(1, 600))
	if err != nil {
		return err
	}
	db := stdlib.OpenDBFromPool(s.pool)
	defer db.Close()
	provider, err := goose.NewProvider(goose.DialectPostgres, db, migrations.Files,
		goose.WithSessionLocker(locker), goose.WithTableName("migrations"))
	if err != nil {
		return err
	}
	if err := s.createVersionTable(ctx, provider); err != nil {
		return err
	}
	if _, err := provider.Up(ctx); err != nil {
		return fmt.Errorf("migrate the database: %w", err)
	}
	return nil
}

// createVersionTable has goose make its own table under a lock, which it does
// not take for that, and refuses a database from a later release.
func (s *Store) createVersionTable(ctx context.Context, provider *goose.Provider) error {
	return s.Transact(ctx, func(tx *Store) error {
		if err := tx.exec(ctx, `SELECT pg_advisory_xact_lock($1, 0)`, migrationLock); err != nil {
			return err
		}
		current, latest, err := provider.GetVersions(ctx)
		if err == nil && current > latest {
			return fmt.Errorf("the database has format %d and this Lexarium knows only %d; install a newer Lexarium", current, latest)
		}
		return err
	})
}

func (s *Store) checkEncoding(ctx context.Context) error {
	var encoding string
	if err := s.db.QueryRow(ctx, `SHOW server_encoding`).Scan(&encoding); err != nil {
		return fmt.Errorf("reach the database: %w", err)
	}
	if encoding != "UTF8" {
		return fmt.Errorf("the database is in %s; create it with ENCODING 'UTF8'", encoding)
	}
	return nil
}

// The first halves of the keys of advisory locks.
const (
	migrationLock int32 = 0x4C580001 + iota
	eventLock
	generationLock
	codeLock
	setupLock
)
