package store

import (
	"context"
	"time"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

// Account is a user with the hash of their password.
type Account struct {
	lexicon.User
	PasswordHash string
}

const userColumns = `u.id, u.login, u.admin, u.disabled`

func userFields(u *lexicon.User) []any { return []any{&u.ID, &u.Login, &u.Admin, &u.Disabled} }

// AddUser creates an account. Logins that differ only in letter case are one.
func (s *Store) AddUser(ctx context.Context, login, passwordHash string, admin bool) (lexicon.User, error) {
	user, _, err := first(ctx, s.db, userFields, `
		INSERT INTO users AS u (login, folded_login, password_hash, admin) VALUES ($1, $2, $3, $4)
		RETURNING `+userColumns, login, fold.Case(login), passwordHash, admin)
	if sqlState(err) == uniqueViolation {
		return user, lexicon.Errorf(lexicon.Conflict, "The login %q is taken.", login)
	}
	return user, err
}

// Account finds an account by its login.
func (s *Store) Account(ctx context.Context, login string) (Account, bool, error) {
	return first(ctx, s.db, func(a *Account) []any { return append(userFields(&a.User), &a.PasswordHash) },
		`SELECT `+userColumns+`, password_hash FROM users u WHERE folded_login = $1`, fold.Case(login))
}

// Users lists the accounts by login.
func (s *Store) Users(ctx context.Context) ([]lexicon.User, error) {
	return all(ctx, s.db, userFields, `SELECT `+userColumns+` FROM users u ORDER BY folded_login`)
}

// HasAdmin reports whether any administrator can log in. In a transaction, it
// holds off others who ask until that ends.
func (s *Store) HasAdmin(ctx context.Context) (bool, error) {
	if err := s.exec(ctx, `SELECT pg_advisory_xact_lock($1, 0)`, setupLock); err != nil {
		return false, err
	}
	_, ok, err := first(ctx, s.db, single[int64], `SELECT id FROM users WHERE admin AND NOT disabled LIMIT 1`)
	return ok, err
}

// SetPassword changes a password and ends the user's logins.
func (s *Store) SetPassword(ctx context.Context, user int64, passwordHash string) error {
	return s.exec(ctx, `
		WITH ended AS (DELETE FROM credentials WHERE user_id = $1 AND purpose = 'login'),
		     forgiven AS (DELETE FROM login_failures f USING users u WHERE u.id = $1 AND f.folded_login = u.folded_login)
		UPDATE users SET password_hash = $2 WHERE id = $1`, user, passwordHash)
}

// SetDisabled shuts a user out, or lets them back in.
func (s *Store) SetDisabled(ctx context.Context, user int64, disabled bool) error {
	return s.exec(ctx, `UPDATE users SET disabled = $2 WHERE id = $1`, user, disabled)
}

// Grant sets the role of a user in a dictionary.
func (s *Store) Grant(ctx context.Context, user, dictionary int64, role lexicon.Role) error {
	if role == lexicon.None {
		return s.exec(ctx, `DELETE FROM grants WHERE user_id = $1 AND dictionary_id = $2`, user, dictionary)
	}
	return s.exec(ctx, `
		INSERT INTO grants VALUES ($1, $2, $3)
		ON CONFLICT (user_id, dictionary_id) DO UPDATE SET role = $3`, user, dictionary, role)
}

// Failures counts recent failed logins.
type Failures struct{ ForLogin, FromAddress, Both int }

// LoginFailures counts the failures within the last period.
func (s *Store) LoginFailures(ctx context.Context, login, address string, period time.Duration) (Failures, error) {
	failures, _, err := first(ctx, s.db, func(f *Failures) []any { return []any{&f.ForLogin, &f.FromAddress, &f.Both} }, `
		SELECT count(*) FILTER (WHERE folded_login = $1), count(*) FILTER (WHERE address = $2),
		       count(*) FILTER (WHERE folded_login = $1 AND address = $2)
		FROM login_failures WHERE (folded_login = $1 OR address = $2) AND at > now() - $3::interval`,
		fold.Case(login), address, period)
	return failures, err
}

// AddLoginFailure records a failure, and forgets those older than period.
func (s *Store) AddLoginFailure(ctx context.Context, login, address string, period time.Duration) error {
	return s.exec(ctx, `
		WITH forgotten AS (DELETE FROM login_failures WHERE at < now() - $3::interval)
		INSERT INTO login_failures (folded_login, address) VALUES ($1, $2)`, fold.Case(login), address, period)
}
