// Package localpg runs the private PostgreSQL in the data folder. Processes
// share it: the first to need it starts it, and the last to leave stops it.
package localpg

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/gofrs/flock"
)

const (
	superuser    = "lexarium"
	clusterName  = "cluster"
	pollInterval = 10 * time.Millisecond
)

// Options say where a cluster lives. Only Dir is needed.
type Options struct {
	Dir string
	// Messages is told of what takes long, such as a download.
	Messages io.Writer
	// BinDirs, if set, replace the usual places in which binaries are looked for.
	BinDirs []string
	// Mirror, if set, replaces the address from which missing binaries come.
	Mirror string
	// CacheDir, if set, replaces the folder in which they are kept.
	CacheDir string
	// Scratch says that its data need not outlast a power cut, so it never waits for the disk.
	Scratch bool
}

// Cluster is one process's use of the private PostgreSQL.
type Cluster struct {
	Options
	// Every user holds inUse shared; turn is held while starting or stopping.
	// The system releases both when a process is killed.
	inUse, turn *flock.Flock
	socketDir   string
}

// Open joins the cluster in the folder, creating and starting it as needed.
func Open(ctx context.Context, options Options) (c *Cluster, err error) {
	if options.Dir, err = filepath.Abs(options.Dir); err != nil {
		return nil, err
	}
	if options.Messages == nil {
		options.Messages = io.Discard
	}
	if err := makeDataDir(options.Dir); err != nil {
		return nil, fmt.Errorf("create the data folder: %w; choose another with --data", err)
	}
	c = &Cluster{Options: options, inUse: flock.New(filepath.Join(options.Dir, "in-use.lock")), turn: flock.New(filepath.Join(options.Dir, "turn.lock"))}
	if _, err := c.turn.TryLockContext(ctx, pollInterval); err != nil {
		return nil, fmt.Errorf("use the data folder: %w; choose another with --data", err)
	}
	defer c.turn.Close()
	if err := c.inUse.RLock(); err != nil {
		return nil, err
	}
	if err := c.ensureRunning(ctx); err != nil {
		return nil, errors.Join(err, c.leave())
	}
	return c, nil
}

// makeDataDir lets others pass through, as PostgreSQL's account must when root
// runs Lexarium. What is inside is closed to them.
func makeDataDir(dir string) error {
	if os.Geteuid() == 0 {
		return os.MkdirAll(dir, 0o711)
	}
	return os.MkdirAll(dir, 0o700)
}

// URL is the address of a database of the cluster. Lexarium's own is "postgres".
func (c *Cluster) URL(database string) string {
	// The port is only part of the socket's name, and is given so that PGPORT has no say.
	query := url.Values{"host": {c.socketDir}, "port": {"5432"}, "sslmode": {"disable"}}
	return "postgres://" + superuser + "@/" + url.PathEscape(database) + "?" + strings.ReplaceAll(query.Encode(), "+", "%20")
}

// Close stops the cluster unless another process is using it.
func (c *Cluster) Close() error {
	if err := c.turn.Lock(); err != nil {
		return err
	}
	defer c.turn.Close()
	return c.leave()
}

func (c *Cluster) leave() error {
	if err := c.inUse.Unlock(); err != nil {
		return err
	}
	defer c.inUse.Close()
	if last, err := c.inUse.TryLock(); !last {
		return err
	}
	return c.stop()
}

// home is the part of the data folder that belongs to PostgreSQL's account.
func (c *Cluster) home() string { return filepath.Join(c.Dir, "postgres") }

func (c *Cluster) clusterDir() string { return filepath.Join(c.home(), clusterName) }

func (c *Cluster) logFile() string { return filepath.Join(c.Dir, "postgres.log") }
