//go:build unix

package localpg

import (
	"bytes"
	"context"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"syscall"
)

// detach puts a child beyond the terminal's Ctrl-C, so that Lexarium can finish
// its requests before the database goes.
func detach(cmd *exec.Cmd, as *account) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setsid: true}
	if as != nil {
		cmd.SysProcAttr.Credential = &syscall.Credential{Uid: uint32(as.uid), Gid: uint32(as.gid)}
	}
}

func owner(path string) (*account, bool) {
	var stat syscall.Stat_t
	err := syscall.Stat(path, &stat)
	return &account{strconv.Itoa(int(stat.Uid)), int(stat.Uid), int(stat.Gid)}, err == nil
}

// isPostgres reports whether a process is a live server of the cluster, and
// not a zombie or a stranger that came by its ID after a reboot.
func isPostgres(pid int, clusterDir string) bool {
	id := strconv.Itoa(pid)
	if runtime.GOOS != "linux" {
		name, _ := exec.CommandContext(context.Background(), "ps", "-o", "comm=", "-p", id).Output()
		return bytes.Contains(name, []byte("postgres"))
	}
	if line, _ := os.ReadFile("/proc/" + id + "/cmdline"); !bytes.Contains(line, []byte("postgres")) {
		return false
	}
	// A server works in its cluster's folder. Containers may hide where that is.
	working, err := os.Stat("/proc/" + id + "/cwd")
	cluster, _ := os.Stat(clusterDir)
	return os.IsPermission(err) || os.SameFile(working, cluster)
}
