package localpg

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"time"
)

// postmaster is what PostgreSQL's main process says of itself in postmaster.pid.
type postmaster struct {
	pid       int
	socketDir string
	ready     bool
}

func (c *Cluster) pidFile() string { return filepath.Join(c.clusterDir(), "postmaster.pid") }

// postmaster gives the running one. A file that a killed one left counts as none.
func (c *Cluster) postmaster() (p postmaster, running bool) {
	const socketLine, statusLine = 4, 7
	text, _ := os.ReadFile(c.pidFile())
	lines := strings.Split(string(text), "\n")
	p.pid, _ = strconv.Atoi(lines[0])
	if len(lines) > statusLine {
		p.socketDir, p.ready = lines[socketLine], strings.TrimSpace(lines[statusLine]) == "ready"
	}
	return p, p.pid > 0 && isPostgres(p.pid, c.clusterDir())
}

// ensureRunning waits out a server that a killed run left starting or stopping.
func (c *Cluster) ensureRunning(ctx context.Context) error {
	for {
		p, running := c.postmaster()
		if !running {
			return c.start(ctx, p)
		}
		if c.socketDir = p.socketDir; p.ready {
			return nil
		}
		if err := pause(ctx); err != nil {
			return err
		}
	}
}

func pause(ctx context.Context) error {
	select {
	case <-ctx.Done():
		return ctx.Err()
	case <-time.After(pollInterval):
		return nil
	}
}

// usualSettings favour the bulk import, which need not be logged when no replica reads the log.
var usualSettings = []string{
	"listen_addresses=", "port=5432", "unix_socket_permissions=0700", "fsync=on", "shared_buffers=256MB", "work_mem=16MB",
	"wal_level=minimal", "max_wal_senders=0", "max_wal_size=2GB", "max_connections=200", "random_page_cost=1.1",
}

func (c *Cluster) settings() []string {
	if c.Scratch {
		return append(slices.Clip(usualSettings), "fsync=off", "full_page_writes=off", "autovacuum=off")
	}
	return usualSettings
}

func (c *Cluster) start(ctx context.Context, killed postmaster) error {
	l, err := c.newLauncher(ctx)
	if err != nil {
		return err
	}
	defer l.close()
	if err := l.initialise(ctx); err != nil {
		return err
	}
	if err := c.clearAway(killed); err != nil {
		return err
	}
	if c.socketDir, err = l.makeSocketDir(); err != nil {
		return err
	}
	// The processes of a killed server take a moment to notice, and hold its memory until then.
	const patience = 10 * time.Second
	for deadline := time.Now().Add(patience); ; {
		err := c.launch(ctx, l)
		if err == nil || !strings.Contains(err.Error(), "shared memory block") || time.Now().After(deadline) {
			return err
		}
	}
}

// clearAway removes the files of a killed server, whose process ID may now be another's.
func (c *Cluster) clearAway(killed postmaster) error {
	c.removeSocketDir(killed.socketDir)
	if err := os.Remove(c.pidFile()); err != nil && !errors.Is(err, os.ErrNotExist) {
		return err
	}
	return nil
}

func (c *Cluster) launch(ctx context.Context, l *launcher) error {
	log, err := os.OpenFile(c.logFile(), os.O_CREATE|os.O_WRONLY|os.O_TRUNC|os.O_APPEND, 0o600)
	if err != nil {
		return err
	}
	defer log.Close()
	args := []string{"-D", l.path(clusterName), "-c", `unix_socket_directories="` + strings.ReplaceAll(c.socketDir, `"`, `""`) + `"`}
	for _, setting := range c.settings() {
		args = append(args, "-c", setting)
	}
	// The server outlives this process if another is still using it.
	cmd := l.command(context.WithoutCancel(ctx), "postgres", args...)
	cmd.Stdout, cmd.Stderr = log, log
	if err := cmd.Start(); err != nil {
		return fmt.Errorf("start PostgreSQL: %w", err)
	}
	exited := make(chan error, 1)
	go func() { exited <- cmd.Wait() }()
	for len(exited) == 0 {
		if p, running := c.postmaster(); running && p.ready {
			return nil
		}
		if err := pause(ctx); err != nil {
			return errors.Join(err, cmd.Process.Signal(os.Interrupt))
		}
	}
	said, _ := os.ReadFile(c.logFile())
	return fmt.Errorf("the private PostgreSQL did not start. It said:\n%s", said)
}

func (c *Cluster) stop() error {
	p, running := c.postmaster()
	if !running {
		return nil
	}
	process, err := os.FindProcess(p.pid)
	if err == nil {
		err = process.Signal(os.Interrupt) // PostgreSQL's fast shutdown
	}
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	defer cancel()
	for ; running && err == nil; _, running = c.postmaster() {
		err = pause(ctx)
	}
	if running {
		return fmt.Errorf("stop PostgreSQL, process %d: %w", p.pid, err)
	}
	c.removeSocketDir(p.socketDir)
	return nil
}

// removeSocketDir removes only the socket and, if that empties it, its folder.
func (c *Cluster) removeSocketDir(dir string) {
	if strings.HasPrefix(filepath.Base(dir), socketDirName) {
		for _, name := range []string{socketName, socketName + ".lock", ""} {
			_ = os.Remove(filepath.Join(dir, name))
		}
	}
}
