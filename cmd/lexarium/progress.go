package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"time"

	"github.com/schollz/progressbar/v3"
	"golang.org/x/term"
)

const unknownSize = -1

// progress is the bar of an import. Its length is that of the files, since
// nobody knows the number of entries before the end. It shows only on a terminal.
type progress struct {
	out        io.Writer
	size, read int64
	began      time.Time
	bar        *progressbar.ProgressBar
	indexing   bool
}

func newProgress(out io.Writer) *progress { return &progress{out: out} }

// watch counts what is read from a file.
func (p *progress) watch(file io.Reader, size int64) io.Reader {
	if p.size == unknownSize || size == unknownSize {
		p.size = unknownSize
	} else {
		p.size += size
	}
	return io.TeeReader(file, p)
}

func (p *progress) Write(read []byte) (int, error) {
	p.read += int64(len(read))
	return len(read), nil
}

func (p *progress) start() {
	p.began = time.Now()
	p.size = cmp.Or(p.size, unknownSize)
	p.show(p.size, "reading")
}

func (p *progress) show(size int64, description string) {
	if file, ok := p.out.(*os.File); !ok || !term.IsTerminal(int(file.Fd())) {
		return
	}
	p.finish()
	p.bar = progressbar.NewOptions64(size, progressbar.OptionSetWriter(p.out), progressbar.OptionSetDescription(description),
		progressbar.OptionSetWidth(20), progressbar.OptionSetPredictTime(size > 0), progressbar.OptionThrottle(100*time.Millisecond),
		progressbar.OptionSpinnerType(14), progressbar.OptionSetRenderBlankState(true), progressbar.OptionClearOnFinish())
}

func (p *progress) report(entries int, indexing bool) {
	switch {
	case p.bar == nil:
	case indexing:
		p.show(unknownSize, fmt.Sprintf("indexing %d entries", entries))
	default:
		if p.indexing { // and now a further file is added
			p.show(p.size, "reading")
		}
		p.bar.Describe(fmt.Sprintf("%d entries, %.0f a second", entries, float64(entries)/time.Since(p.began).Seconds()))
		// A full bar would clear itself, though reading runs ahead of the work.
		_ = p.bar.Set64(p.read - p.read/100 - 1)
	}
	p.indexing = indexing
}

func (p *progress) finish() {
	if p.bar != nil {
		_ = p.bar.Finish() // a terminal that has gone needs no bar
	}
}
