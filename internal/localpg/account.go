package localpg

import (
	"context"
	"errors"
	"os"
	"os/exec"
	"os/user"
	"strconv"
)

// account is who PostgreSQL runs as when root runs Lexarium.
type account struct {
	name     string
	uid, gid int
}

// unprivileged gives the account for a cluster: its owner, if it has one that
// will do. It is nil unless this process is root.
func unprivileged(clusterDir string) (*account, error) {
	if os.Geteuid() != 0 {
		return nil, nil
	}
	if a, ok := owner(clusterDir); ok && a.uid != 0 {
		return a, nil
	}
	for _, name := range []string{"lexarium", "postgres", "nobody"} {
		if found, err := user.Lookup(name); err == nil {
			uid, _ := strconv.Atoi(found.Uid)
			gid, _ := strconv.Atoi(found.Gid)
			return &account{name, uid, gid}, nil
		}
	}
	return nil, errors.New("PostgreSQL does not run as root; create an account for it with: useradd --system lexarium")
}

// reaches asks the system, which knows more of permissions than their bits say.
func (a *account) reaches(ctx context.Context, dir string) bool {
	cmd := exec.CommandContext(ctx, "/bin/sh", "-c", "exit")
	cmd.Dir = dir
	detach(cmd, a)
	return cmd.Run() == nil
}
