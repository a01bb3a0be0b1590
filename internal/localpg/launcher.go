package localpg

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
)

const (
	socketDirName = "lexarium-socket"
	socketName    = ".s.PGSQL.5432"
	maxSocketPath = 100 // systems allow 103 to 107 bytes
)

// launcher runs PostgreSQL's programs on the data folder, under an account that they accept.
type launcher struct {
	*Cluster
	binDir  string
	account *account // nil to run as this process does
	// passage is the open home folder if the account cannot reach it by its
	// path, as under root's home. Linux lets a child in through the descriptor.
	passage *os.File
}

func (c *Cluster) newLauncher(ctx context.Context) (l *launcher, err error) {
	l = &launcher{Cluster: c}
	if l.account, err = unprivileged(c.clusterDir()); err != nil {
		return nil, err
	}
	major, err := os.ReadFile(filepath.Join(c.clusterDir(), "PG_VERSION"))
	if err != nil && !errors.Is(err, os.ErrNotExist) {
		return nil, err
	}
	if l.binDir, err = c.binaries(ctx, strings.TrimSpace(string(major))); err != nil {
		return nil, err
	}
	if err := l.makePrivateDir(c.home()); err != nil {
		return nil, err
	}
	if l.account == nil || l.account.reaches(ctx, c.home()) {
		return l, nil
	}
	if runtime.GOOS != "linux" {
		return nil, fmt.Errorf("PostgreSQL does not run as root, and its account %s cannot enter %s; choose a --data such as /var/lib/lexarium", l.account.name, c.Dir)
	}
	l.passage, err = os.Open(c.home())
	return l, err
}

func (l *launcher) close() {
	if l.passage != nil {
		_ = l.passage.Close()
	}
}

// path is how a child names something in the home folder.
func (l *launcher) path(name string) string {
	if l.passage != nil {
		return "/proc/self/fd/3/" + name
	}
	return filepath.Join(l.home(), name)
}

func (l *launcher) command(ctx context.Context, program string, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(ctx, filepath.Join(l.binDir, program), args...)
	cmd.Dir = "/"
	cmd.Env = []string{"LC_ALL=C", "PATH=" + os.Getenv("PATH")}
	if l.passage != nil {
		cmd.ExtraFiles = []*os.File{l.passage}
	}
	detach(cmd, l.account)
	return cmd
}

// makePrivateDir makes a folder that only PostgreSQL's account, and root, can enter.
func (l *launcher) makePrivateDir(dir string) error {
	if err := os.MkdirAll(dir, 0o700); err != nil || l.account == nil {
		return err
	}
	return os.Chown(dir, l.account.uid, l.account.gid)
}

// initialise creates the cluster under another name first, so that a killed
// run never leaves half of one.
func (l *launcher) initialise(ctx context.Context) error {
	if _, err := os.Stat(l.clusterDir()); !errors.Is(err, os.ErrNotExist) {
		return err
	}
	const draft = clusterName + ".new"
	if err := os.RemoveAll(filepath.Join(l.home(), draft)); err != nil {
		return err
	}
	if err := l.makePrivateDir(filepath.Join(l.home(), draft)); err != nil {
		return err
	}
	var said []byte
	var err error
	// With C.UTF-8, where there is one, trigram indexes cover all scripts.
	for _, ctype := range []string{"C.UTF-8", "C"} {
		said, err = l.command(ctx, "initdb", "-D", l.path(draft), "-U", superuser, "--auth=trust", "--encoding=UTF8", "--locale=C", "--lc-ctype="+ctype).CombinedOutput()
		if err == nil {
			return os.Rename(filepath.Join(l.home(), draft), l.clusterDir())
		}
	}
	return fmt.Errorf("create the database in %s: %w\n%s", l.Dir, err, said)
}

func (l *launcher) makeSocketDir() (dir string, err error) {
	dir = filepath.Join(l.home(), socketDirName)
	// Connection strings take a comma as the end of a host.
	if l.passage != nil || len(dir)+1+len(socketName) > maxSocketPath || strings.ContainsAny(dir, ",\n") {
		if dir, err = os.MkdirTemp("/tmp", socketDirName); err != nil {
			return "", err
		}
	}
	return dir, l.makePrivateDir(dir)
}
