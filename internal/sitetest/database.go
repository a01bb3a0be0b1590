package sitetest

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/internal/localpg"
	"github.com/lexarium/lexarium/internal/testenv"
)

// Database gives the URL of a new, empty database that lasts as long as the
// test. All test processes of a user share one private cluster.
func Database(t testing.TB) string {
	t.Helper()
	dir := filepath.Join(os.TempDir(), fmt.Sprint("lexarium-tests-", os.Getuid()))
	cluster, err := localpg.Open(context.Background(), localpg.Options{Dir: dir})
	if errors.Is(err, localpg.ErrNoBinaries) {
		testenv.Lacks(t, "PostgreSQL, which make test installs")
	}
	Check(t, err)
	t.Cleanup(func() { Check(t, cluster.Close()) })
	name := "test_" + strings.ToLower(rand.Text())
	SQL(t, cluster.URL("postgres"), "CREATE DATABASE "+name)
	t.Cleanup(func() { SQL(t, cluster.URL("postgres"), "DROP DATABASE "+name+" WITH (FORCE)") })
	return cluster.URL(name)
}

// SQL runs a statement behind the product's back, to bring about what only
// time or a fault would. It gives the number of rows.
func SQL(t testing.TB, url, statement string) int {
	t.Helper()
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, url)
	Check(t, err)
	defer conn.Close(ctx)
	done, err := conn.Exec(ctx, statement)
	Check(t, err)
	return int(done.RowsAffected())
}
