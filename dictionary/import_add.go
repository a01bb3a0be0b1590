package dictionary

import (
	"cmp"
	"context"
	"hash/maphash"
	"maps"
	"slices"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

// addition takes the entries of one file through the writer, in batches.
type addition struct {
	*writer
	in     *input
	report *Report

	seen, earlier keySet      // the keys that this file's entries have taken, and see importer
	containers    map[int]int // the dictionary's, by those of the file
}

// keySet holds hashes, which keeps millions of keys small.
type keySet map[uint64]bool

var keySeed = maphash.MakeSeed()

func (s keySet) add(key string) { s[maphash.String(keySeed, key)] = true }

func (s keySet) has(key string) bool { return s[maphash.String(keySeed, key)] }

// arrival is an entry of the file, fitted to the container that it goes to.
type arrival struct {
	Document
	line      int
	container int
}

func (im *importer) add(ctx context.Context, w *writer, file File) error {
	in, sample, _, err := im.openFile(file)
	if err != nil {
		return err
	}
	if err := im.checkFormat(w.Dictionary, sample); err != nil {
		return in.refuse(err)
	}
	in.split(w.reader)
	a := &addition{writer: w, in: in, report: &im.report, seen: keySet{}, earlier: im.earlier, containers: map[int]int{}}
	for {
		pieces, entries, err := in.nextBatch()
		if err != nil {
			return err
		}
		if len(pieces) == 0 {
			break
		}
		if err := a.addBatch(ctx, pieces); lexicon.CodeOf(err) != "" {
			return in.refuse(err)
		} else if err != nil {
			return err
		}
		im.progress(entries, false)
	}
	if len(a.seen) == 0 {
		return in.noEntries()
	}
	if im.earlier != nil {
		maps.Copy(im.earlier, a.seen)
	}
	in.LeftOut = in.splitter.Strays()
	im.report.Files = append(im.report.Files, in.finish())
	return nil
}

// checkFormat keeps a LIFT file, say, out of a TEI dictionary, though both have <entry>.
func (im *importer) checkFormat(d *Dictionary, sample *lexicon.Node) error {
	kind, err := im.kind(d.Settings.Kind)
	if err != nil {
		return err
	}
	if found, _ := kind.Detect(sample, nil); found.Format != "" && d.Settings.Format != "" && found.Format != d.Settings.Format {
		return lexicon.Errorf(lexicon.Invalid, "It is %s, and %s is %s.", found.Format, d.Name, d.Settings.Format)
	}
	return nil
}

func (a *addition) addBatch(ctx context.Context, pieces []xmldoc.Piece) error {
	arrivals, err := a.arrivals(pieces)
	if err != nil {
		return err
	}
	var keys, xmls []string
	for _, e := range arrivals {
		keys, xmls = append(keys, e.Key), append(xmls, e.XML)
		// Reserved now, so that no derived key takes one that a later entry states.
		a.arriving[e.Key] = true
	}
	holders, err := a.tables.Entries(ctx, keys...)
	if err != nil {
		return err
	}
	twins, err := a.tables.Twins(ctx, xmls)
	if err != nil {
		return err
	}
	var steps []step
	for _, e := range arrivals {
		s, err := a.plan(ctx, e, holders, twins)
		if err != nil {
			return err
		}
		a.count(s, e)
		steps = append(steps, s)
	}
	defer clear(a.arriving)
	return a.commit(ctx, steps)
}

func (a *addition) arrivals(pieces []xmldoc.Piece) (arrivals []arrival, err error) {
	for _, piece := range pieces {
		if piece.Entry == nil {
			continue
		}
		e := arrival{line: piece.Line}
		if e.container, err = a.containerFor(piece.Container); err != nil {
			return nil, err
		}
		e.Document = Document{
			Entry: lexicon.Entry{Key: a.reader.statedKey(piece.Entry), XML: piece.XML}, Root: piece.Entry,
			Scope: xmldoc.Scope{Doctype: a.in.splitter.Doctype(), Namespaces: piece.Container.Namespaces},
		}
		arrivals = append(arrivals, e)
	}
	return arrivals, nil
}

// containerFor matches containers by name and id.
func (a *addition) containerFor(from *xmldoc.Container) (int, error) {
	if id, ok := a.containers[from.ID]; ok {
		return id, nil
	}
	id := slices.IndexFunc(a.file.Containers, func(c store.Container) bool { return c.Key != "" && c.Name == from.Name && c.Key == from.Key })
	if id < 0 && a.Settings.Separate && from.Key != "" {
		return 0, lexicon.Errorf(lexicon.Invalid, "%s has no <%s> %q to add to. Import the file as a dictionary of its own.", a.Name, from.Name, from.Key)
	}
	if id < 0 {
		id = mainContainer(a.file)
	}
	a.containers[from.ID] = id
	return id, nil
}

// plan updates the entry that states the same key. An entry with no key, or one
// that this import has met before, overwrites nothing: it is new unless its
// very XML is there.
func (a *addition) plan(ctx context.Context, e arrival, holders map[string]store.Entry, twins []store.Entry) (step, error) {
	holder, held := holders[e.Key]
	switch first := e.Key != "" && !a.seen.has(e.Key); {
	case first && !held:
		return a.create(ctx, e, true)
	case first && !holder.Derived && (holder.XML == e.XML || a.mayOverwrite(holder, e)):
		return a.update(e, &holder)
	}
	for _, twin := range twins {
		if twin.XML == e.XML && !a.seen.has(twin.Key) {
			return a.update(e, &twin)
		}
	}
	if held && holder.Derived {
		return a.planBesideDerived(ctx, e)
	}
	return a.create(ctx, e, false)
}

func (a *addition) mayOverwrite(old store.Entry, e arrival) bool {
	return a.earlier != nil && !a.earlier.has(old.Key) && !a.seen.has(old.Key) && old.Element == lexicon.LocalName(e.Root.Name)
}

// planBesideDerived is for a stated key that a derived one took first. An
// earlier entry that stated it has a numbered key.
func (a *addition) planBesideDerived(ctx context.Context, e arrival) (step, error) {
	namesakes, err := a.tables.Namesakes(ctx, e.Key)
	if err != nil {
		return step{}, err
	}
	for _, old := range namesakes {
		document, err := a.parse(&old)
		if err != nil {
			return step{}, err
		}
		if a.reader.statedKey(document.Root) == e.Key && a.mayOverwrite(old, e) {
			return a.update(e, &old)
		}
	}
	return a.create(ctx, e, false)
}

func (a *addition) update(e arrival, old *store.Entry) (step, error) {
	before, err := a.parse(old)
	if err != nil {
		return step{}, err
	}
	after, err := e.movedTo(before.Scope)
	if err != nil {
		return step{}, err
	}
	return a.keepKey(lexicon.Import, old, before.Root, after), nil
}

func (a *addition) create(ctx context.Context, e arrival, ownsKey bool) (step, error) {
	after, err := e.movedTo(a.file.Scope(e.container))
	if err != nil {
		return step{}, err
	}
	entry := &store.Entry{Entry: after.Entry}
	if entry.Place, err = a.place(ctx, shelf{e.container, lexicon.LocalName(e.Root.Name)}); err != nil {
		return step{}, err
	}
	s := a.newStep(lexicon.Import, nil, entry, nil, after.Root)
	if entry.Derived = !ownsKey; entry.Derived {
		entry.Key, err = a.derive(ctx, cmp.Or(e.Key, baseKey(e.Root, s.is)))
	}
	return s, err
}

func (a *addition) count(s step, e arrival) {
	a.seen.add(s.New.Key)
	switch {
	case s.Old == nil:
		a.report.Added++
	case s.changesNothing():
		a.report.Unchanged++
	default:
		a.report.Changed++
	}
	faults := a.reader.faultsOf(e.Key, s.is)
	if e.Key != "" && s.New.Derived {
		faults = append(faults, repeatedKey(e.Key))
	}
	for _, fault := range faults {
		a.in.fault(Fault{Line: e.line, Key: s.New.Key, Message: fault})
	}
}
