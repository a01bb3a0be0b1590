package dictionary

import (
	"cmp"
	"context"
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
	flagged       bool        // the schema does not allow one of its entries
}

// arrival is an entry of the file, fitted to the container that it goes to.
type arrival struct {
	Document
	line      int
	container int
}

func (im *importer) add(ctx context.Context, w *writer, file File) error {
	in, sample, _, err := im.openFile(file, &w.Dictionary.Dictionary)
	if err != nil {
		return err
	}
	if err := im.checkFormat(w, sample); err != nil {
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
	im.inference, im.outgrown = nil, im.outgrown || a.flagged || w.Settings.Schema.ID == 0
	if im.earlier != nil {
		maps.Copy(im.earlier, a.seen)
	}
	in.LeftOut = in.splitter.Strays()
	im.report.Files = append(im.report.Files, in.finish())
	return w.adoptColumns(ctx, in)
}

// checkFormat keeps a LIFT file, say, out of a TEI dictionary, though both have <entry>.
func (im *importer) checkFormat(w *writer, sample *lexicon.Node) error {
	kind, err := im.kind(w.Settings.Kind)
	if err != nil {
		return err
	}
	switch found, _ := kind.Detect(sample, nil); {
	case w.Settings.Format == "" || found.Format == w.Settings.Format:
	case found.Format != "":
		return lexicon.Errorf(lexicon.Invalid, "It is %s, and %s is %s.", found.Format, w.Name, w.Settings.Format)
	case w.reader.findsOnlyStrangers(sample):
		return lexicon.Errorf(lexicon.Invalid, "None of its entries has a key or a headword where %s has them.", w.Settings.Format)
	}
	return nil
}

func (a *addition) addBatch(ctx context.Context, pieces []xmldoc.Piece) error {
	arrivals, err := a.arrivals(pieces)
	if err != nil {
		return err
	}
	for _, e := range arrivals {
		// Reserved now, so that no derived key takes one that a later entry states.
		a.arriving[e.Key] = true
	}
	candidates, err := a.candidates(ctx, arrivals)
	if err != nil {
		return err
	}
	var steps []step
	for _, e := range arrivals {
		s, err := a.plan(ctx, e, candidates)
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

// containerFor matches containers by name and key.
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
	if a.flagged = a.flagged || len(s.faults) > 0; len(s.faults) > 0 && a.Settings.Schema.Binds() {
		line, message := invalidity(s.New.XML, s.faults)
		a.in.fault(Fault{Line: a.in.lineIn(e.line, line), Key: s.New.Key, Message: message})
	}
}
