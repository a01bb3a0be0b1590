package account_test

import (
	"context"
	"testing"

	"github.com/lexarium/lexarium/account"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

var ctx = context.Background()

func verify(site *sitetest.Site, login, password, address string) error {
	_, err := site.Accounts.Verify(ctx, login, password, address)
	return err
}

func TestRepeatedPasswordIsHashedOnceUntilItChanges(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	site.User("Žena", lexicon.None)
	sitetest.Equal(t, "argon2id hashes", sitetest.SQL(t, site.DatabaseURL, "SELECT FROM users WHERE password_hash LIKE '$argon2id$v=19$m=19456,t=2,p=1$%'"), 1)
	for range 20 {
		sitetest.Check(t, verify(site, "žena", sitetest.Password, "here"))
	}
	sitetest.Equal(t, "runs of argon2id", site.Accounts.Hashings(), 1)
	sitetest.Refused(t, verify(site, "žena", "wrong", "here"), lexicon.Unauthenticated)

	elsewhere := account.New(site.Store)
	sitetest.Check(t, elsewhere.SetPassword(ctx, "žena", "nové heslo"))
	sitetest.Refused(t, verify(site, "žena", sitetest.Password, "here"), lexicon.Unauthenticated)
	sitetest.Check(t, verify(site, "žena", "nove\u0301 heslo", "here"))
	sitetest.Check(t, elsewhere.SetDisabled(ctx, "žena", true))
	sitetest.Refused(t, verify(site, "žena", "nové heslo", "here"), lexicon.Unauthenticated)
}

func TestFailuresThrottleOneLoginAtOneAddress(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	site.User("user", lexicon.None)
	site.User("colleague", lexicon.None)
	sitetest.Check(t, verify(site, "user", sitetest.Password, "there"))
	for _, login := range []string{"user", "nobody"} {
		for range 10 {
			sitetest.Refused(t, verify(site, login, "guess", "there"), lexicon.Unauthenticated)
		}
		// Even the right password, or the remembered one would be a quick way to guess.
		sitetest.Refused(t, verify(site, login, sitetest.Password, "there"), lexicon.Throttled)
	}
	sitetest.Check(t, verify(site, "user", sitetest.Password, "here"))
	sitetest.Check(t, verify(site, "colleague", sitetest.Password, "there"))

	sitetest.SQL(t, site.DatabaseURL, "UPDATE login_failures SET at = at - interval '5 minutes'")
	sitetest.Check(t, verify(site, "user", sitetest.Password, "there"))
}

func TestBadAccountsAreRefused(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	site.User("taken", lexicon.None)
	for login, code := range map[string]lexicon.Code{"TAKEN": lexicon.Conflict, "": lexicon.Invalid, "a:b": lexicon.Invalid, lexicon.Operator().Login: lexicon.Invalid} {
		_, err := site.Accounts.Add(ctx, login, sitetest.Password, false)
		sitetest.Refused(t, err, code)
	}
	sitetest.Refused(t, site.Accounts.SetPassword(ctx, "taken", "short"), lexicon.Invalid)
	sitetest.Refused(t, site.Accounts.Grant(ctx, "taken", "none", lexicon.Reader), lexicon.NotFound)
}

func TestSetupLinksEndWithTheFirstAdministrator(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	first, _ := site.Accounts.SetupSecret(ctx)
	second, _ := site.Accounts.SetupSecret(ctx)
	_, err := site.Accounts.SetUp(ctx, "guessed", "intruder", sitetest.Password)
	sitetest.Refused(t, err, lexicon.NotFound)

	admin, err := site.Accounts.SetUp(ctx, first, "admin", sitetest.Password)
	sitetest.Equal(t, "the administrator", []any{admin.Admin, err}, []any{true, nil})

	for _, secret := range []string{first, second} {
		_, err = site.Accounts.SetUp(ctx, secret, "another", sitetest.Password)
		sitetest.Refused(t, err, lexicon.NotFound)
	}
	third, err := site.Accounts.SetupSecret(ctx)
	sitetest.Equal(t, "a further secret", []any{third, err}, []any{"", nil})
}
