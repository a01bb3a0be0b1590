// Package testenv gives tests what they need from the machine, and skips those
// that cannot have it.
package testenv

import (
	"fmt"
	"os"
	"path/filepath"
	"sync"
	"testing"
	"time"
)

var announced sync.Map

// Lacks skips a test for want of something, or fails it if LEXARIUM_NO_SKIP is set.
func Lacks(t testing.TB, what string) {
	t.Helper()
	if os.Getenv("LEXARIUM_NO_SKIP") != "" {
		t.Fatalf("this test needs %s, and LEXARIUM_NO_SKIP is set", what)
	}
	// Without -v, go test shows nothing of a package that passes, so the terminal is told directly.
	if _, told := announced.LoadOrStore(what, true); !told && !testing.Verbose() {
		if terminal, err := os.OpenFile("/dev/tty", os.O_WRONLY, 0); err == nil {
			fmt.Fprintf(terminal, "skipping %s and others that need %s\n", t.Name(), what)
			_ = terminal.Close()
		}
	}
	t.Skipf("needs %s", what)
}

// RealData gives the path of a file in the folder of real dictionaries.
func RealData(t testing.TB, name string) string {
	t.Helper()
	dir := os.Getenv("LEXARIUM_REAL_DATA")
	if dir == "" {
		Lacks(t, "the real dictionaries, in the folder that LEXARIUM_REAL_DATA names")
	}
	return filepath.Join(dir, name)
}

// Eventually waits until a condition holds.
func Eventually(t testing.TB, what string, holds func() bool) {
	t.Helper()
	const patience, interval = 30 * time.Second, 20 * time.Millisecond
	for deadline := time.Now().Add(patience); !holds(); time.Sleep(interval) {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting for %s", what)
		}
	}
}

// ReadRealData gives the bytes of a file in the folder of real dictionaries.
func ReadRealData(t testing.TB, name string) string {
	t.Helper()
	content, err := os.ReadFile(RealData(t, name))
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}
