package schema

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/pattern"
)

// Validate reads a file of any size, which may be gzipped and in any encoding,
// and reports its faults. IDs must be unique in it, and IDREFs must name them.
// The error of a file that is not well-formed is a [*lexicon.Error].
//
// If entries are given, only the elements with those local names are validated,
// each in its [Place]. So are the entries of a file that has no root, or one
// that the schema does not know, if the schema describes one entry. The result
// is the number that were validated apart like that.
func (s *Schema) Validate(file io.Reader, report func(Fault), entries ...string) (apart int, err error) {
	source, err := xmldoc.Open(file, "")
	if err != nil {
		return 0, err
	}
	v := fileChecker{checker: s.borrow(), entries: entries, report: report}
	defer v.release()
	v.wholeFile = true
	v.begin(nil)
	for stream := xmldoc.NewStream(source); err == nil; {
		var event *xmldoc.Event
		if event, err = stream.Next(); err == nil {
			err = v.handle(event)
		}
	}
	if !errors.Is(err, io.EOF) {
		v.abandon()
		return v.apart, err
	}
	for _, r := range v.references {
		if _, known := v.ids[r.id]; !known {
			v.faults = append(v.faults, r.fault())
		}
	}
	v.flush()
	return v.apart, nil
}

// maxHeld is how many faults are held back, to be reported in their order.
const maxHeld = 1000

type fileChecker struct {
	*checker
	entries []string
	report  func(Fault)
	apart   int
	// entryDepth is that of the open element among entries, or 0.
	entryDepth int
	// doubtful says that the root is unknown, and its first child will tell
	// whether it is a fault or a collection of entries.
	doubtful bool
	// rootless says that the first element is an entry, which others may follow.
	rootless bool
}

func (v *fileChecker) handle(event *xmldoc.Event) error {
	switch event.Type {
	case xmldoc.Opened:
		v.push(tag{event.Name, event.Attrs, event.Raw, spot{Place: event.Place}})
		return v.open()
	case xmldoc.Characters:
		at := event.Place
		if space := len(event.Raw) - len(strings.TrimLeftFunc(event.Raw, lexicon.IsSpace)); 0 < space && space < len(event.Raw) {
			at = at.After(event.Raw[:space])
		}
		v.addText(event.Text, spot{Place: at})
	case xmldoc.Closed:
		if v.doubtful {
			v.refuseRoot()
		}
		if v.entryDepth == len(v.frames) {
			v.entryDepth = 0
		}
		if v.pop(event.Place); len(v.faults) >= maxHeld {
			v.flush()
		}
	}
	return nil
}

func (v *fileChecker) open() error {
	switch {
	case len(v.entries) > 0 && v.entryDepth == 0:
		v.seekEntry()
		return nil
	case len(v.entries) > 0:
	case len(v.frames) == 2:
		return v.openRoot()
	case v.doubtful && v.starts(v.top().name):
		v.doubtful, v.frames[1].each = false, v.schema.start
	case v.doubtful:
		v.refuseRoot()
	}
	if v.frames[len(v.frames)-2].each != nil {
		v.apart++
	}
	v.enter(v.declarations())
	return nil
}

func (v *fileChecker) seekEntry() {
	f, parent := v.top(), &v.frames[len(v.frames)-2]
	if !slices.Contains(v.entries, lexicon.LocalName(f.written)) {
		return
	}
	var ancestors []Name
	for i := 1; i < len(v.frames)-1; i++ {
		ancestors = append(ancestors, v.frames[i].name)
	}
	v.apart, v.entryDepth = v.apart+1, len(v.frames)
	parent.each = v.place(ancestors).allowed(v.checker, f.name)
	v.enter(v.declarations())
	parent.each = nil
}

func (v *fileChecker) openRoot() error {
	f, top := v.top(), &v.frames[0]
	switch first := len(top.items) == 0; {
	case first && v.starts(f.name):
		v.rootless = !v.schema.describesDocument()
	case first && v.schema.named[f.name] == nil && !v.schema.describesDocument():
		v.doubtful = true
		return nil
	case v.rootless:
		v.apart = max(v.apart, 1) + 1
	case !first:
		cause := lexicon.Say("<%s> stands after the end of the root element; if it is an entry, name it with --entry", f.written)
		return &xmldoc.SyntaxError{Line: f.Line, Column: f.Column, Cause: cause}
	}
	top.each = v.schema.start
	v.enter(v.declarations())
	return nil
}

func (v *fileChecker) starts(name Name) bool {
	return v.Within(v.schema.start, pattern.Element, v.symbol(name)) != pattern.Nothing
}

func (v *fileChecker) refuseRoot() {
	v.doubtful = false
	v.unexpectedElement(0, 0, v.frames[1].item(), v.schema.start)
}

// abandon reports what was found before the file broke off.
func (v *fileChecker) abandon() {
	for ; len(v.frames) > 1; v.frames = v.frames[:len(v.frames)-1] {
		if f := v.top(); f.broken {
			v.settle(f, nil)
		}
	}
	v.flush()
}

func (v *fileChecker) flush() {
	for _, fault := range inOrder(v.faults) {
		v.report(fault)
	}
	v.faults = nil
}
