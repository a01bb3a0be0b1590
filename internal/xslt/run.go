package xslt

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"time"

	"github.com/lexarium/lexarium/lexicon"
)

const (
	maxOutput   = 4 << 20
	maxMessages = 64 << 10
	maxMemory   = 256 << 20
	sheetName   = "view.xsl"
)

var (
	// timeLimit is a variable so that a test need not wait for it.
	timeLimit = 5 * time.Second
	// environment has nothing of the server's, and turns off the system's catalogue of DTDs.
	environment = []string{"XML_CATALOG_FILES="}
	// turns bounds the processes, and with them the memory of all views together.
	turns = make(chan struct{}, min(runtime.GOMAXPROCS(0), 4))
)

// run transforms an entry or, given none, only compiles the stylesheet.
func run(ctx context.Context, sheet, entry string) (string, error) {
	program, err := exec.LookPath("xsltproc")
	if err != nil {
		return "", lexicon.Errorf(lexicon.Usage, "Views need the program xsltproc, which is not installed on the server. Ask its administrator for the package xsltproc or libxslt.")
	}
	select {
	case turns <- struct{}{}:
		defer func() { <-turns }()
	case <-ctx.Done():
		return "", ctx.Err()
	case <-time.After(3 * timeLimit):
		return "", lexicon.Errorf(lexicon.Throttled, "Too many views are being made just now. Try again in a moment.")
	}
	folder, err := os.MkdirTemp("", "lexarium-view-")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(folder)
	if err := os.WriteFile(filepath.Join(folder, sheetName), []byte(sheet), 0o600); err != nil {
		return "", err
	}
	return execute(ctx, program, folder, entry)
}

func execute(ctx context.Context, program, folder, entry string) (string, error) {
	limited, stop := context.WithTimeout(ctx, timeLimit)
	defer stop()
	output, messages := &capped{room: maxOutput, onFull: stop}, &capped{room: maxMessages, onFull: func() {}}
	cmd := exec.CommandContext(limited, program, "--nonet", "--novalid", "--nowrite", "--nomkdir", sheetName, "-")
	cmd.Dir, cmd.Env, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = folder, environment, output, messages, time.Second
	err := confined(cmd, func() error { return feed(cmd, entry) })
	exit, exited := errors.AsType[*exec.ExitError](err)
	switch {
	case ctx.Err() != nil:
		return "", ctx.Err()
	case output.full:
		return "", refusal(0, lexicon.Say("it writes more than %d MB for one entry", maxOutput>>20))
	case err != nil && limited.Err() != nil:
		return "", refusal(0, lexicon.Say("it was stopped after %v", timeLimit))
	case exited:
		return "", explain(exit.ExitCode(), messages.text.String(), entry == "")
	case err != nil:
		return "", fmt.Errorf("run xsltproc: %w", err)
	case outOfMemory.Match(messages.text.Bytes()): // it goes on, with parts missing
		return "", tooMuchMemory()
	}
	return output.text.String(), nil
}

// feed holds the entry back until the limits are set: nothing runs before it is read.
func feed(cmd *exec.Cmd, entry string) error {
	input, err := cmd.StdinPipe()
	if err != nil {
		return err
	}
	if err := cmd.Start(); err != nil {
		return err
	}
	limitErr := limit(cmd.Process.Pid)
	if limitErr == nil {
		_, _ = io.WriteString(input, entry) // a process that has given up says why
	}
	_ = input.Close()
	if err := cmd.Wait(); limitErr == nil {
		return err
	}
	return limitErr
}

// capped keeps what is written to it while it has room.
type capped struct {
	text   bytes.Buffer
	room   int
	full   bool
	onFull func()
}

func (c *capped) Write(p []byte) (int, error) {
	if c.full = c.full || c.text.Len()+len(p) > c.room; c.full {
		c.onFull()
	} else {
		c.text.Write(p)
	}
	return len(p), nil
}
