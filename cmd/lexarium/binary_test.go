//go:build unix

package main

import (
	"bufio"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
)

var binDir string

func TestMain(m *testing.M) {
	m.Run()
	_ = os.RemoveAll(binDir)
}

// installed is the binary as go install makes it, where any user can run it.
var installed = sync.OnceValues(func() (_ string, err error) {
	if binDir, err = os.MkdirTemp("", "lexarium-bin"); err != nil {
		return "", err
	}
	install := exec.CommandContext(context.Background(), "go", "install", ".")
	install.Env = append(os.Environ(), "GOBIN="+binDir)
	if said, err := install.CombinedOutput(); err != nil {
		return "", fmt.Errorf("%w: %s", err, said)
	}
	return filepath.Join(binDir, "lexarium"), os.Chmod(binDir, 0o755)
})

// shell runs the installed binary in a folder of its own, away from the source.
type shell struct {
	t    testing.TB
	dir  string
	env  []string
	user *syscall.Credential
}

// newShell works on a database that is named by URL.
func newShell(t testing.TB) shell {
	return shell{t: t, dir: t.TempDir(), env: []string{"LEXARIUM_DATABASE_URL=" + sitetest.Database(t)}}
}

// newPrivateShell works on a private PostgreSQL of its own.
func newPrivateShell(t testing.TB) shell {
	sh := newShell(t) // which skips the test if there are no binaries
	sh.env = []string{"LEXARIUM_DATABASE_URL=", "LEXARIUM_DATA=data"}
	return sh
}

func (sh shell) command(args ...string) *exec.Cmd {
	binary, err := installed()
	sitetest.Check(sh.t, err)
	cmd := exec.CommandContext(context.Background(), binary, args...)
	cmd.Dir, cmd.Env = sh.dir, append(os.Environ(), sh.env...)
	cmd.SysProcAttr = &syscall.SysProcAttr{Credential: sh.user, Setpgid: true}
	return cmd
}

// run wants an exit status, and gives standard output and standard error.
func (sh shell) run(status int, stdin string, args ...string) (stdout, stderr string) {
	sh.t.Helper()
	var out, messages strings.Builder
	cmd := sh.command(args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = strings.NewReader(stdin), &out, &messages
	if err := cmd.Run(); cmd.ProcessState.ExitCode() != status {
		sh.t.Fatalf("lexarium %v: %v, want status %d:\n%s", args, err, status, &messages)
	}
	return out.String(), messages.String()
}

func (sh shell) out(args ...string) string {
	sh.t.Helper()
	stdout, _ := sh.run(0, "", args...)
	return stdout
}

// serve gives what the server prints when it is ready, and the function that
// signals its process group, as a terminal would, and gives its exit status.
func (sh shell) serve(args ...string) (welcome string, signal func(syscall.Signal) int) {
	sh.t.Helper()
	cmd := sh.command(append([]string{"serve", "--listen", "127.0.0.1:0"}, args...)...)
	stdout, err := cmd.StdoutPipe()
	sitetest.Check(sh.t, err)
	cmd.Stderr = os.Stderr
	sitetest.Check(sh.t, cmd.Start())
	signal = func(sig syscall.Signal) int {
		if cmd.ProcessState == nil {
			_ = syscall.Kill(-cmd.Process.Pid, sig)
			_ = cmd.Wait()
		}
		return cmd.ProcessState.ExitCode()
	}
	sh.t.Cleanup(func() { signal(syscall.SIGINT) })
	for lines := bufio.NewScanner(stdout); !strings.Contains(welcome, "Ctrl-C"); welcome += lines.Text() + "\n" {
		if !lines.Scan() {
			sh.t.Fatalf("the server ended after printing %q", welcome)
		}
	}
	return welcome, signal
}
