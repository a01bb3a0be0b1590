//go:build !unix

package localpg

import "os/exec"

// Without Unix sockets and signals there is no private cluster, and binaries
// says so before any of these matters.

func detach(*exec.Cmd, *account) {}

func owner(string) (*account, bool) { return nil, false }

func isPostgres(int, string) bool { return false }
