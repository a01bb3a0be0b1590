package localpg

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"

	postgres "github.com/fergusstrange/embedded-postgres/v2"
)

// pinned are the builds whose checksums the library holds, by major version.
var pinned = map[string]postgres.PostgresVersion{"15": postgres.V15, "16": postgres.V16, "17": postgres.V17, "18": postgres.V18}

const newMajor = "17"

// cacheDir is shared by a user's data folders. Root's must be one that
// PostgreSQL's account can reach.
func (c *Cluster) cacheDir() string {
	if c.CacheDir != "" {
		return c.CacheDir
	}
	if os.Geteuid() == 0 {
		return "/var/cache/lexarium"
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = c.Dir
	}
	return filepath.Join(cache, "lexarium")
}

// download fetches a pinned build, verifies its checksum, and gives the folder
// with its programs.
func (c *Cluster) download(ctx context.Context, major string) (string, error) {
	version, ok := pinned[cmp.Or(major, newMajor)]
	if !ok {
		return "", fmt.Errorf("the data needs version %s, of which there is no pinned build", major)
	}
	fmt.Fprintf(c.Messages, "PostgreSQL is not installed. Downloading version %s into %s…\n", version, c.cacheDir())
	provider := postgres.DownloadProvider{CacheDir: c.cacheDir(), BaseURL: c.Mirror}
	build, err := provider.Acquire(ctx, postgres.BinaryRequest{Version: version, GOOS: runtime.GOOS, GOARCH: runtime.GOARCH})
	if err != nil {
		return "", err
	}
	if err := build.Release(); err != nil {
		return "", err
	}
	return filepath.Join(build.Dir, "bin"), openToAll(c.cacheDir())
}

// openToAll lets PostgreSQL's account read and run what root unpacked.
func openToAll(dir string) error {
	return filepath.WalkDir(dir, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.Type()&fs.ModeSymlink != 0 {
			return err
		}
		info, err := entry.Info()
		if err != nil {
			return err
		}
		own := info.Mode().Perm() & 0o500
		return os.Chmod(path, info.Mode().Perm()|own>>3|own>>6)
	})
}
