package xmldoc

import (
	"cmp"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Piece is an entry, or a stretch of what stands around the entries. Joined,
// the Lead, XML and Trail of all pieces are the file.
type Piece struct {
	// Entry is nil for the pieces between entries. Its spans point into XML.
	Entry *lexicon.Node
	XML   string
	// Lead and Trail are the white space that comes and goes with an entry: its
	// indentation, and the end of its last line.
	Lead, Trail string
	Line        int
	// Container is the entry's parent. A piece that is no entry has one only
	// if it ends where the first entry of an empty file would go.
	Container *Container
}

// Container is an element that holds entries, or the top of a file with no root.
type Container struct {
	ID         int               `json:"id"` // from 0, in the order of their first entries
	Name       string            `json:"name,omitempty"`
	Key        string            `json:"key,omitempty"` // its attribute id, or else n
	Depth      int               `json:"depth"`
	Namespaces map[string]string `json:"namespaces,omitempty"`
	// Path has the elements from the root down to this one.
	Path []Name `json:"path,omitempty"`
	// Closed says that it came as <a/>. The piece before its own is that "/>".
	Closed bool `json:"closed,omitempty"`
}

type openElement struct {
	Container
	at           position
	hasEntries   bool // as children
	aboveEntries bool // anywhere below
	// others counts the children that came before any entry.
	others map[string]int
}

// Splitter cuts a file into pieces as it reads, and checks that it is
// well-formed, though it may lack a root element. It holds one entry at a time.
type Splitter struct {
	window
	entries []string
	home    string

	parser     parser
	doctype    *Doctype
	open       []*openElement // from the top of the file down
	started    bool           // something other than white space was read
	rooted     bool
	containers int
	strays     []string

	gap       []byte // read since the last entry
	last      *Piece // the last entry, which waits for its Trail
	ready     []Piece
	lastEntry *lexicon.Node
}

// NewSplitter splits at the elements with the given local names. Those inside
// an entry stay there. For home, see [lexicon.Settings].
func NewSplitter(source *Source, entries []string, home string) *Splitter {
	return &Splitter{window: window{source: source, at: origin}, entries: entries, home: home, open: []*openElement{{}}}
}

// Doctype is known once the first entry has been read.
func (s *Splitter) Doctype() Doctype {
	if s.doctype == nil {
		return Doctype{}
	}
	return *s.doctype
}

// LastEntry is the last entry that was read whole, or nil.
func (s *Splitter) LastEntry() *lexicon.Node { return s.lastEntry }

// Strays names the elements that stood among the entries and are none.
func (s *Splitter) Strays() []string { return s.strays }

// Next gives the next piece, and io.EOF after the last. A fault of the file is
// a [*SyntaxError].
func (s *Splitter) Next() (Piece, error) {
	for len(s.ready) == 0 {
		if err := s.advance(); err != nil {
			return Piece{}, err
		}
	}
	piece := s.ready[0]
	s.ready = s.ready[1:]
	return piece, nil
}

func (s *Splitter) advance() error {
	if s.text == "" {
		if s.ended {
			return s.finish()
		}
		return s.refill()
	}
	doctype := s.Doctype()
	s.parser.scanner = scanner{src: s.text, more: !s.ended, encoding: s.source.convertedFrom(), doctype: &doctype}
	entry, f := s.step()
	switch {
	case f == nil:
		s.consume(s.parser.pos)
		return nil
	case !f.short || s.ended:
		return f.locate(s.text, s.at, entry)
	case len(s.text) > MaxEntrySize:
		return faultAt(0, lexicon.Say("what begins here is longer than %d MB; is an end tag missing?", MaxEntrySize>>20)).locate("", s.at, entry)
	}
	return s.refill()
}

func (s *Splitter) refill() error {
	// Entries that share a block keep each other alive, so the chain is cut here.
	s.parser = parser{}
	return s.fill()
}

// step reads one entry, or one token outside the entries. It changes nothing
// if it finds a fault, so that it can run again on a longer window.
func (s *Splitter) step() (*lexicon.Node, *fault) {
	p := &s.parser
	if !s.started && len(s.gap) == 0 && p.take(bom) {
		s.gap = append(s.gap, bom...)
		return nil, nil
	}
	var t token
	f := p.next(&t)
	if t.typ <= emptyTag && slices.Contains(s.entries, lexicon.LocalName(t.name)) {
		if f != nil {
			return &lexicon.Node{Name: t.name, Attrs: t.attrs}, f
		}
		return s.entry(&t)
	}
	if f == nil {
		f = s.frame(&t)
	}
	if f != nil {
		return nil, f
	}
	s.started = s.started || t.typ != textToken
	if s.gap = append(s.gap, p.src[t.Start:p.pos]...); len(s.gap) > windowSize {
		s.flush(false)
	}
	return nil, nil
}

func (s *Splitter) entry(t *token) (*lexicon.Node, *fault) {
	if len(s.open) == 1 && s.rooted {
		return nil, afterRoot(t)
	}
	entry, f := s.parser.element(t, 1)
	if f != nil {
		return entry, f
	}
	lead := s.flush(true)
	s.last = &Piece{Entry: entry, XML: entry.In(s.text), Lead: lead, Line: s.at.line, Container: s.container()}
	s.started, s.lastEntry = true, entry
	return entry, nil
}

func (s *Splitter) container() *Container {
	parent := s.open[len(s.open)-1]
	if !parent.hasEntries {
		parent.hasEntries, parent.ID = true, s.containers
		s.containers++
		for _, name := range slices.Sorted(maps.Keys(parent.others)) {
			if parent.others[name] > 1 { // one alone is a header
				s.noteStray(name)
			}
		}
		for _, element := range s.open {
			element.aboveEntries = true
		}
	}
	return &parent.Container
}

// frame checks a token outside the entries.
func (s *Splitter) frame(t *token) *fault {
	top := len(s.open) == 1
	switch t.typ {
	case startTag, emptyTag:
		return s.enter(t)
	case endTag:
		return s.leave(t)
	case textToken:
		if text := t.In(s.text); top && !isBlank(text) {
			return faultAt(len(text)-len(strings.TrimLeft(text, whiteSpace)), lexicon.Say("this text stands outside every element"))
		}
	case declaration:
		if s.started {
			return misplaced(t)
		}
	case doctypeToken:
		if s.doctype != nil || s.rooted || s.containers > 0 {
			return misplaced(t)
		}
		doctype, f := s.parser.readDoctype()
		if f != nil {
			return f
		}
		s.doctype = doctype
	}
	return nil
}

func (s *Splitter) enter(t *token) *fault {
	parent := s.open[len(s.open)-1]
	if len(s.open) == 1 && !parent.hasEntries {
		if s.rooted {
			return afterRoot(t)
		}
		s.rooted = true
	}
	if len(s.open) > maxDepth {
		return tooDeep(t.Start)
	}
	element := lexicon.Node{Attrs: t.attrs}
	namespaces := declare(parent.Namespaces, t.attrs)
	s.open = append(s.open, &openElement{at: s.at, Container: Container{
		Name: strings.Clone(t.name), Key: strings.Clone(cmp.Or(element.Attr("id"), element.Attr("n"))),
		Depth: len(s.open), Namespaces: namespaces, Closed: t.typ == emptyTag,
		Path: append(slices.Clip(parent.Path), Scope{Namespaces: namespaces}.Resolve(strings.Clone(t.name))),
	}})
	if t.typ == emptyTag {
		return s.leave(t)
	}
	return nil
}

func (s *Splitter) leave(t *token) *fault {
	if len(s.open) == 1 {
		return faultAt(t.Start, lexicon.Say("</%s> closes nothing", t.name))
	}
	element, parent := s.open[len(s.open)-1], s.open[len(s.open)-2]
	if f := checkEndTag(element.Name, t); f != nil {
		return f
	}
	if s.containers == 0 && (element.Depth == 1 || lexicon.LocalName(element.Name) == s.home) {
		s.keepRoom(t)
	}
	switch {
	case element.aboveEntries:
	case parent.hasEntries:
		s.noteStray(element.Name)
	case parent.others == nil:
		parent.others = map[string]int{element.Name: 1}
	case len(parent.others) < maxStrays || parent.others[element.Name] > 0:
		parent.others[element.Name]++
	}
	s.open = s.open[:len(s.open)-1]
	return nil
}

const maxStrays = 20

func (s *Splitter) noteStray(name string) {
	if len(s.strays) < maxStrays && !slices.Contains(s.strays, name) {
		s.strays = append(s.strays, name)
	}
}

// keepRoom marks where entries would go in the element that t ends, and takes
// from t what it hands out.
func (s *Splitter) keepRoom(t *token) {
	if t.typ == emptyTag {
		s.gap = append(s.gap, strings.TrimSuffix(t.In(s.text), "/>")...)
		s.flush(false)
		s.ready, t.Start = append(s.ready, Piece{XML: "/>"}), t.End
	}
	indent := s.flush(true)
	s.ready = append(s.ready, Piece{Container: s.container()})
	s.gap = append(s.gap, indent...)
}

func afterRoot(t *token) *fault {
	return faultAt(t.Start, lexicon.Say("<%s> stands after the end of the root element; if it is an entry, name it with --entry", t.name))
}

// flush hands out the last entry and what followed it. With keepLead, it holds
// back the white space that belongs to what comes next, and returns it.
func (s *Splitter) flush(keepLead bool) (lead string) {
	gap := string(s.gap)
	s.gap = s.gap[:0]
	if s.last != nil {
		s.last.Trail = restOfLine(gap)
		gap = gap[len(s.last.Trail):]
		s.ready = append(s.ready, *s.last)
		s.last = nil
	}
	if keepLead {
		end := len(strings.TrimRight(gap, whiteSpace))
		if end > 0 {
			end += len(restOfLine(gap[end:]))
		}
		gap, lead = gap[:end], gap[end:]
	}
	if gap != "" {
		s.ready = append(s.ready, Piece{XML: gap})
	}
	return lead
}

// restOfLine gives text up to its first line end, if only white space precedes that.
func restOfLine(text string) string {
	rest := strings.TrimLeft(text, " \t")
	for _, end := range []string{"\r\n", "\n", "\r"} {
		if strings.HasPrefix(rest, end) {
			return text[:len(text)-len(rest)+len(end)]
		}
	}
	return ""
}

func (s *Splitter) finish() error {
	if last := s.open[len(s.open)-1]; len(s.open) > 1 {
		return faultAt(0, lexicon.Say("the file ends before <%s> of line %d is closed", last.Name, last.at.line)).locate("", s.at, nil)
	}
	if s.flush(false); len(s.ready) == 0 {
		return io.EOF
	}
	return nil
}

// declare adds the namespace declarations among attrs to those in force.
func declare(inForce map[string]string, attrs []lexicon.Attr) map[string]string {
	if !slices.ContainsFunc(attrs, lexicon.Attr.DeclaresNamespace) {
		return inForce
	}
	declared := map[string]string{}
	maps.Copy(declared, inForce)
	for _, attr := range attrs {
		if attr.DeclaresNamespace() {
			declared[strings.Clone(attr.Name)] = strings.Clone(attr.Value)
		}
	}
	return declared
}
