package account

import (
	"context"
	"crypto/hmac"
	"crypto/rand"
	"crypto/sha256"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// Failed logins count for ThrottlePeriod. The limit for one login from one
// address is the tight one, so that a stranger cannot easily shut a user out.
const (
	ThrottlePeriod         = 5 * time.Minute
	maxFailures            = 10
	maxFailuresFromAddress = 100
	maxFailuresForLogin    = 100
)

// verifier spares a script that sends its password with every request the cost
// of argon2id, and bounds how much of that runs at once.
type verifier struct {
	secret  []byte
	proofs  sync.Map // by user ID: a keyed hash of the stored hash and the password
	slots   chan struct{}
	decoy   func() string
	hashing atomic.Int64 // how often argon2id has run
}

func newVerifier() *verifier {
	return &verifier{secret: []byte(rand.Text()), slots: make(chan struct{}, 2), decoy: sync.OnceValue(func() string {
		hash, _ := hashPassword(rand.Text()) // it is long enough
		return hash
	})}
}

// proof covers the stored hash, so it lapses when the password changes on any server.
func (v *verifier) proof(account store.Account, password string) []byte {
	mac := hmac.New(sha256.New, v.secret)
	mac.Write([]byte(account.PasswordHash + "\x00" + password))
	return mac.Sum(nil)
}

func (v *verifier) remembers(account store.Account, password string) bool {
	known, ok := v.proofs.Load(account.ID)
	return ok && hmac.Equal(known.([]byte), v.proof(account, password))
}

func (v *verifier) check(account store.Account, password string) bool {
	if v.remembers(account, password) {
		return true
	}
	v.hashing.Add(1)
	if account.ID == 0 {
		// An unknown login takes as long as a wrong password.
		passwordMatches(password, v.decoy())
		return false
	}
	ok := passwordMatches(password, account.PasswordHash)
	if ok {
		v.proofs.Store(account.ID, v.proof(account, password))
	}
	return ok
}

// Verify checks a password that came from a network address.
func (a *Accounts) Verify(ctx context.Context, login, password, address string) (lexicon.User, error) {
	login = fold.Clip(strings.ReplaceAll(strings.ToValidUTF8(strings.TrimSpace(login), "?"), "\x00", "?"), 100)
	account, _, err := a.store.Account(ctx, login)
	if err != nil {
		return lexicon.User{}, err
	}
	if account.Disabled || !a.verifier.remembers(account, password) {
		// Guesses queue here, so each is counted before the next few are looked at.
		select {
		case a.verifier.slots <- struct{}{}:
			defer func() { <-a.verifier.slots }()
		case <-ctx.Done():
			return lexicon.User{}, ctx.Err()
		}
	}
	if err := a.throttle(ctx, login, address); err != nil {
		return lexicon.User{}, err
	}
	if a.verifier.check(account, password) && !account.Disabled {
		return account.User, nil
	}
	// Hanging up must not leave a guess uncounted.
	if err := a.store.AddLoginFailure(context.WithoutCancel(ctx), login, address, ThrottlePeriod); err != nil {
		return lexicon.User{}, err
	}
	return lexicon.User{}, lexicon.Errorf(lexicon.Unauthenticated, "The login or the password is wrong.")
}

func (a *Accounts) throttle(ctx context.Context, login, address string) error {
	n, err := a.store.LoginFailures(ctx, login, address, ThrottlePeriod)
	if n.Both >= maxFailures || n.FromAddress >= maxFailuresFromAddress || n.ForLogin >= maxFailuresForLogin {
		return lexicon.Errorf(lexicon.Throttled, "Too many logins have failed. Try again in %d minutes.", int(ThrottlePeriod.Minutes()))
	}
	return err
}
