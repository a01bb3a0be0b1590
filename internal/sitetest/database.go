package sitetest

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"hash/fnv"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/internal/localpg"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/migrations"
	"github.com/lexarium/lexarium/store"
)

// Database gives the URL of a new, empty database that lasts as long as the
// test. All test processes of a user share one private cluster.
func Database(t testing.TB) string {
	t.Helper()
	return copyOf(t, openCluster(t), "template1")
}

// migratedDatabase is [Database] with the tables made already, which spares each test the migrations.
func migratedDatabase(t testing.TB) string {
	t.Helper()
	ctx, cluster, template := context.Background(), openCluster(t), templateName()
	conn, err := pgx.Connect(ctx, cluster.URL("postgres"))
	Check(t, err)
	defer conn.Close(ctx)
	_, err = conn.Exec(ctx, `SELECT pg_advisory_lock(1)`)
	Check(t, err)
	if SQL(t, cluster.URL("postgres"), `SELECT FROM pg_database WHERE datname = '`+template+`'`) == 0 {
		// It gets its name last, so a run that is killed leaves no half of one.
		draft := "draft_" + strings.ToLower(rand.Text())
		SQL(t, cluster.URL("postgres"), "CREATE DATABASE "+draft)
		db, err := store.Open(ctx, cluster.URL(draft))
		Check(t, err)
		db.Close()
		SQL(t, cluster.URL("postgres"), "ALTER DATABASE "+draft+" RENAME TO "+template)
	}
	return copyOf(t, cluster, template)
}

var templateName = sync.OnceValue(func() string {
	hash := fnv.New64a()
	files, _ := fs.Glob(migrations.Files, "*.sql")
	for _, file := range files {
		content, _ := fs.ReadFile(migrations.Files, file)
		hash.Write(content)
	}
	return fmt.Sprintf("migrated_%x", hash.Sum64())
})

func openCluster(t testing.TB) *localpg.Cluster {
	t.Helper()
	dir := filepath.Join(os.TempDir(), fmt.Sprint("lexarium-tests-", os.Getuid()))
	cluster, err := localpg.Open(context.Background(), localpg.Options{Dir: dir, Scratch: true})
	if errors.Is(err, localpg.ErrNoBinaries) {
		testenv.Lacks(t, "PostgreSQL, which make test installs")
	}
	Check(t, err)
	t.Cleanup(func() { Check(t, cluster.Close()) })
	return cluster
}

func copyOf(t testing.TB, cluster *localpg.Cluster, template string) string {
	t.Helper()
	name := "test_" + strings.ToLower(rand.Text())
	SQL(t, cluster.URL("postgres"), "CREATE DATABASE "+name+" TEMPLATE "+template)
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
