package dictionary

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
	"github.com/lexarium/lexarium/store"
)

// loadWorkers describe and copy batches while the next is being split. Memory
// grows with their number, not with the file.
const loadWorkers = 3

// generation is a file loaded into tables that no dictionary uses yet.
type generation struct {
	*store.Load
	library  *Library
	in       *input
	settings lexicon.Settings
	frame    store.Frame
	entries  int
	// inference is nil unless the schema is to be inferred.
	inference *schema.Inference

	mu         sync.Mutex // guards what the workers add to: composites and in's faults
	composites []int
}

// load takes the bulk path: split, describe and copy at once, and index afterwards.
func (im *importer) load(ctx context.Context, file File, replaced *store.Dictionary) (*generation, error) {
	g, err := im.recognise(ctx, file, replaced)
	if err != nil {
		return nil, err
	}
	_ = im.store.Sweep(ctx) // of loads that were killed; it can wait for another day
	if g.Load, err = im.store.NewLoad(ctx); err != nil {
		return nil, err
	}
	if err := im.fill(ctx, g, replaced); err != nil {
		g.Close(ctx)
		return nil, err
	}
	if g.settings.Format == "" && len(im.Entries) == 0 {
		g.in.Unlisted = g.in.splitter.Strays()
	}
	im.report.Files = append(im.report.Files, g.in.finish())
	return g, nil
}

func (im *importer) recognise(ctx context.Context, file File, replaced *store.Dictionary) (*generation, error) {
	in, sample, broken, err := im.openFile(file, nil)
	if err != nil {
		return nil, err
	}
	settings, err := im.detect(sample, replaced)
	if lexicon.CodeOf(err) == lexicon.Invalid {
		return nil, in.refuse(cmp.Or(broken, err))
	} else if err != nil {
		return nil, err
	}
	if settings, err = im.chooseSchema(ctx, settings, in, sample); err != nil {
		return nil, err
	}
	settings = im.blank.over(settings)
	r, err := im.newReader(ctx, im.store, settings)
	if err != nil {
		return nil, err
	}
	in.split(r)
	if infers(settings) {
		im.inference = schema.NewInference()
	}
	return &generation{library: im.Library, in: in, settings: settings, frame: store.Frame{Newline: "\n"}, inference: im.inference}, nil
}

func (im *importer) fill(ctx context.Context, g *generation, replaced *store.Dictionary) error {
	if err := g.copyAll(ctx, func(entries int) { im.progress(entries, false) }); err != nil {
		return err
	}
	// An empty dictionary is a fair start, but not the result of a wrong guess.
	if g.entries == 0 && im.blank == nil && (len(g.frame.Containers) == 0 || g.settings.Format == "" || len(im.Entries) > 0) {
		return g.in.noEntries()
	}
	im.progress(0, true)
	if err := g.Commit(ctx); err != nil {
		return err
	}
	if err := g.settleKeys(ctx, replaced); err != nil {
		return err
	}
	if err := g.copyComposites(ctx); err != nil {
		return err
	}
	return g.Finish(ctx)
}

func (g *generation) copyAll(ctx context.Context, progress func(entries int)) error {
	workers, working := errgroup.WithContext(ctx)
	workers.SetLimit(loadWorkers)
	for count := 0; working.Err() == nil; {
		pieces, entries, err := g.in.nextBatch()
		if len(pieces) == 0 {
			g.frame.Doctype = g.in.splitter.Doctype()
			return cmp.Or(err, workers.Wait())
		}
		firstPiece, firstID := count+1, g.entries+1
		g.survey(pieces, firstPiece)
		workers.Go(func() error { return g.copyBatch(working, pieces, firstPiece, firstID) })
		count, g.entries = count+len(pieces), g.entries+entries
		progress(entries)
	}
	return cmp.Or(workers.Wait(), ctx.Err())
}

// survey notes the containers, the line ends and the shape of the entries.
func (g *generation) survey(pieces []xmldoc.Piece, first int) {
	for i, piece := range pieces {
		if strings.HasSuffix(cmp.Or(piece.Trail, piece.XML), "\r\n") {
			g.frame.Newline = "\r\n"
		}
		if piece.Container == nil {
			continue
		}
		if piece.Container.ID == len(g.frame.Containers) {
			g.frame.Containers = append(g.frame.Containers, store.Container{Container: *piece.Container, Position: position(first + i)})
		}
		if piece.Entry == nil {
			continue
		}
		if g.frame.Containers[piece.Container.ID].Entries++; g.inference != nil {
			g.inference.Add(piece.Entry, piece.Container.Namespaces)
		}
	}
}

func position(piece int) int64 { return int64(piece) * store.Spacing }

func (g *generation) reader(ctx context.Context) (*reader, error) {
	return g.library.newReader(ctx, g.library.store, g.settings)
}

func (g *generation) copyBatch(ctx context.Context, pieces []xmldoc.Piece, first, id int) error {
	r, err := g.reader(ctx)
	if err != nil {
		return err
	}
	batch := store.NewBatch(g.settings)
	for i, piece := range pieces {
		if piece.Entry != nil {
			g.addEntry(batch, r, piece, id, position(first+i))
			id++
		} else if piece.XML != "" {
			batch.AddGap(position(first+i), piece.XML)
		}
	}
	return g.Copy(ctx, batch)
}

func (g *generation) addEntry(batch *store.Batch, r *reader, piece xmldoc.Piece, id int, position int64) {
	stated, description := r.statedKey(piece.Entry), r.Describe(piece.Entry, nil)
	key := stated
	if key == "" {
		key = baseKey(piece.Entry, description)
	}
	batch.AddEntry(store.Entry{ID: id, Entry: lexicon.Entry{Key: key, XML: piece.XML}, Place: store.Place{
		Derived: stated == "", Element: lexicon.LocalName(piece.Entry.Name), Container: piece.Container.ID,
		Position: position, Lead: piece.Lead, Trail: piece.Trail,
	}}, piece.Line)
	faults := r.faults(piece.Entry, piece.Container)
	if !description.Composite {
		if batch.Add(id, key, description); len(faults) > 0 {
			batch.Flag(id)
		}
	}
	g.mu.Lock()
	defer g.mu.Unlock()
	if description.Composite {
		g.composites = append(g.composites, id)
	}
	for _, fault := range r.faultsOf(stated, description) {
		g.in.fault(Fault{piece.Line, key, fault, id})
	}
	if len(faults) > 0 {
		line, message := invalidity(piece.XML, faults)
		g.in.fault(Fault{g.in.lineIn(piece.Line, line), key, message, id})
	}
}

func (g *generation) settleKeys(ctx context.Context, replaced *store.Dictionary) error {
	settled, err := g.SettleKeys(ctx, replaced)
	given := map[int]string{}
	for _, s := range settled {
		given[s.ID] = s.Key
	}
	for i, fault := range g.in.Faults {
		g.in.Faults[i].Key = cmp.Or(given[fault.id], fault.Key)
	}
	for _, s := range settled {
		if s.Stated {
			g.in.fault(Fault{Line: s.Line, Key: s.Key, Message: repeatedKey(s.Wanted)})
		}
	}
	return err
}

// copyComposites indexes the entries that had to wait until their parts were in.
func (g *generation) copyComposites(ctx context.Context) error {
	slices.Sort(g.composites)
	workers, ctx := errgroup.WithContext(ctx)
	workers.SetLimit(loadWorkers)
	for ids := range slices.Chunk(g.composites, batchSize) {
		workers.Go(func() error {
			r, err := g.reader(ctx)
			if err != nil {
				return err
			}
			entries, err := g.EntriesByID(ctx, ids)
			if err != nil {
				return err
			}
			batch := store.NewBatch(g.settings)
			if err := r.indexWithParts(ctx, batch.Index, g.Tables, &g.frame, entries); err != nil {
				return err
			}
			return g.Copy(ctx, batch)
		})
	}
	return workers.Wait()
}
