//go:build !linux

package xslt

import "os/exec"

// confined has only the vetting of the stylesheet to rely on here.
func confined(_ *exec.Cmd, run func() error) error { return run() }

// limit cannot bound another process here; the time limit still does.
func limit(int) error { return nil }
