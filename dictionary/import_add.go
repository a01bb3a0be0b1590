package dictionary

import (
	"cmp"
	"context"
	"hash/maphash"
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

	seed       maphash.Seed
	seen       map[uint64]bool // hashes of the keys that entries of the file have taken
	containers map[int]int     // the dictionary's, by those of the file
}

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
	a := &addition{writer: w, in: in, report: &im.report, seed: maphash.MakeSeed(), seen: map[uint64]bool{}, containers: map[int]int{}}
	for {
		pieces, entries, err := in.nextBatch()
		if err != nil {
			return err
		}
		if len(pieces) == 0 {
			break
		}
		if err := a.addBatch(ctx, pieces); err != nil {
			return notImported(err)
		}
		im.progress(entries, false)
	}
	if len(a.seen) == 0 {
		return in.noEntries()
	}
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
	arrivals := a.arrivals(pieces)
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

func (a *addition) arrivals(pieces []xmldoc.Piece) (arrivals []arrival) {
	for _, piece := range pieces {
		if piece.Entry == nil {
			continue
		}
		e := arrival{line: piece.Line, container: a.containerFor(piece)}
		e.Document = Document{
			Entry: lexicon.Entry{Key: a.reader.statedKey(piece.Entry), XML: piece.XML}, Root: piece.Entry,
			Scope: xmldoc.Scope{Doctype: a.in.splitter.Doctype(), Namespaces: piece.Container.Namespaces},
		}
		arrivals = append(arrivals, e)
	}
	return arrivals
}

// containerFor matches containers by name and id.
func (a *addition) containerFor(piece xmldoc.Piece) int {
	from := piece.Container
	if id, ok := a.containers[from.ID]; ok {
		return id
	}
	id := slices.IndexFunc(a.file.Containers, func(c store.Container) bool { return c.Key != "" && c.Name == from.Name && c.Key == from.Key })
	if id < 0 {
		if id = mainContainer(a.file); from.Key != "" {
			a.in.fault(piece.Line, "", lexicon.Say("the dictionary has no <%s> %q, so its new entries join the others", from.Name, from.Key))
		}
	}
	a.containers[from.ID] = id
	return id
}

// plan updates the entry that states the same key. An entry whose key is
// derived, here or there, overwrites nothing: it is new unless its very XML is there.
func (a *addition) plan(ctx context.Context, e arrival, holders map[string]store.Entry, twins []store.Entry) (step, error) {
	holder, held := holders[e.Key]
	owns := e.Key != "" && !a.hasSeen(e.Key)
	if owns && held && !holder.Derived {
		return a.update(e, &holder)
	}
	if owns && !held {
		return a.create(ctx, e, true)
	}
	for _, twin := range twins {
		if twin.XML == e.XML && !a.hasSeen(twin.Key) {
			return a.update(e, &twin)
		}
	}
	return a.create(ctx, e, false)
}

func (a *addition) hasSeen(key string) bool { return a.seen[maphash.String(a.seed, key)] }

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
	a.seen[maphash.String(a.seed, s.New.Key)] = true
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
		a.in.fault(e.line, s.New.Key, fault)
	}
}
