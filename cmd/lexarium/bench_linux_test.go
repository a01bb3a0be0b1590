package main

import (
	"fmt"
	"net/url"
	"os"
	"regexp"
	"strconv"
	"testing"
	"time"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
)

// BenchmarkPrinceton measures the installed binary on its private PostgreSQL.
func BenchmarkPrinceton(b *testing.B) {
	file, sh := testenv.RealData(b, "wordnets/pwn30.xml.gz"), newPrivateShell(b)
	welcome, _ := sh.serve("--demo")
	admin := loginPattern.FindStringSubmatch(welcome)
	client := sitetest.Client{URL: addressPattern.FindString(welcome), Login: admin[1], Password: admin[2]}
	sh.out("import", "pwn", file)

	imports := 0
	b.Run("import", func(b *testing.B) {
		peak := 0.0
		for ; b.Loop(); imports++ {
			peak = max(peak, peakMegabytes(b, sh, "import", fmt.Sprint("copy", imports), file))
		}
		b.ReportMetric(peak, "peak-MB")
	})
	measure := func(name string, do func(sitetest.Client)) {
		b.Run(name, func(b *testing.B) {
			for client.T = b; b.Loop(); {
				do(client)
			}
		})
	}
	measure("export", func(c sitetest.Client) { c.Get("/api/v1/dicts/pwn/export").Want(200) })
	for _, query := range []string{"dog", "dog*", "*ness", "DEF~domesticated", "*", "LITERAL=/^un.*able$/", "under:ENG30-00001740-n", `xpath:"count(USAGE) > 3"`} {
		measure(query, func(c sitetest.Client) { c.Get("/api/v1/dicts/pwn/entries?q=" + url.QueryEscape(query)).Want(200) })
	}
	measure("read and save", func(c sitetest.Client) {
		const dog = "/api/v1/dicts/pwn/entries/ENG30-02084071-n"
		read := c.Get(dog)
		c.Put(dog, read, definition.ReplaceAllString(read.Body, fmt.Sprint("<DEF>a pet, said ", time.Now().UnixNano(), "</DEF>"))).Want(200)
	})
}

var (
	definition    = regexp.MustCompile(`<DEF>.*</DEF>`)
	highWaterMark = regexp.MustCompile(`VmHWM:\s+(\d+) kB`)
)

// peakMegabytes reads the kernel's mark while the command runs, since the
// figure at its exit would include what it inherited from the test.
func peakMegabytes(b *testing.B, sh shell, args ...string) (peak float64) {
	cmd := sh.command(args...)
	sitetest.Check(b, cmd.Start())
	done := make(chan error)
	go func() { done <- cmd.Wait() }()
	for tick := time.Tick(50 * time.Millisecond); ; {
		select {
		case err := <-done:
			sitetest.Check(b, err)
			return peak
		case <-tick:
			status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", cmd.Process.Pid))
			if match := highWaterMark.FindSubmatch(status); match != nil {
				kilobytes, _ := strconv.ParseFloat(string(match[1]), 64)
				peak = kilobytes / 1024
			}
		}
	}
}
