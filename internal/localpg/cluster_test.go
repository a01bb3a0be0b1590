//go:build unix

package localpg_test

import (
	"context"
	"errors"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/lexarium/lexarium/internal/localpg"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
)

var ctx = context.Background()

func open(t *testing.T, dir string) *localpg.Cluster {
	t.Helper()
	cluster, err := localpg.Open(ctx, localpg.Options{Dir: dir})
	if errors.Is(err, localpg.ErrNoBinaries) {
		testenv.Lacks(t, "PostgreSQL, which make test installs")
	}
	sitetest.Check(t, err)
	t.Cleanup(func() { sitetest.Check(t, cluster.Close()) })
	return cluster
}

func answers(cluster *localpg.Cluster) bool {
	conn, err := pgx.Connect(ctx, cluster.URL("postgres"))
	return err == nil && conn.Close(ctx) == nil
}

func inCluster(dir, name string) string { return filepath.Join(dir, "postgres", "cluster", name) }

// The folder is too long for a socket, has awkward signs, and is closed to
// the account that PostgreSQL has under root.
func TestLastUserStopsTheClusterInAnAwkwardFolder(t *testing.T) {
	t.Parallel()
	closed := t.TempDir()
	sitetest.Check(t, os.Chmod(closed, 0o700))
	dir := filepath.Join(closed, "it's a, \"long\" "+strings.Repeat("název", 30))
	first, second := open(t, dir), open(t, dir)
	sitetest.Equal(t, "safe settings", sitetest.SQL(t, first.URL("postgres"), "SELECT WHERE current_setting('fsync') = 'on' AND current_setting('listen_addresses') = ''"), 1)

	sitetest.Check(t, first.Close())
	sitetest.Equal(t, "it answers the one who stays", answers(second), true)
	sitetest.Check(t, second.Close())
	sitetest.Equal(t, "it answers after the last has left", answers(second), false)

	sitetest.Check(t, os.WriteFile(inCluster(dir, "PG_VERSION"), []byte("9.6\n"), 0o600))
	_, err := localpg.Open(ctx, localpg.Options{Dir: dir})
	sitetest.Contains(t, err.Error(), "made by PostgreSQL 9.6", "Nothing was changed")
}

func TestClusterRecoversFromBeingKilled(t *testing.T) {
	t.Parallel()
	dir := t.TempDir()
	cluster := open(t, dir)
	sitetest.SQL(t, cluster.URL("postgres"), "CREATE TABLE kept AS SELECT 1")
	left, err := os.ReadFile(inCluster(dir, "postmaster.pid"))
	sitetest.Check(t, err)
	pid, rest, _ := strings.Cut(string(left), "\n")
	number, _ := strconv.Atoi(pid)

	sitetest.Check(t, syscall.Kill(number, syscall.SIGKILL))
	testenv.Eventually(t, "its end", func() bool { return syscall.Kill(number, 0) != nil })
	// As after a reboot, its ID is now that of another process.
	sitetest.Check(t, os.WriteFile(inCluster(dir, "postmaster.pid"), []byte(strconv.Itoa(os.Getpid())+"\n"+rest), 0o600))

	sitetest.Equal(t, "rows", sitetest.SQL(t, open(t, dir).URL("postgres"), "TABLE kept"), 1)
}

func TestDownloadThatFailsItsChecksumLeadsToTheInstallCommand(t *testing.T) {
	t.Parallel()
	mirror := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) { _, _ = w.Write([]byte("not PostgreSQL")) }))
	defer mirror.Close()

	_, err := localpg.Open(ctx, localpg.Options{Dir: t.TempDir(), BinDirs: []string{}, Mirror: mirror.URL, CacheDir: t.TempDir()})

	sitetest.Equal(t, "it says that there are no binaries", errors.Is(err, localpg.ErrNoBinaries), true)
	sitetest.Contains(t, err.Error(), "SHA-256 mismatch", "Install it with", "postgresql")
}
