package dictionary

import (
	"context"
	"io"
	"io/fs"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
	"github.com/lexarium/lexarium/store"
)

// File is a file to import.
type File struct {
	Name    string
	Content io.Reader
	// Folder stands in place of Content, for a format of several files.
	Folder fs.FS
}

// ImportOptions are a user's choices. What is left empty is detected.
type ImportOptions struct {
	// Replace swaps the dictionary's content for the files. Otherwise their
	// entries are added to it, and update those with the same keys.
	Replace  bool
	Name     string
	Kind     string
	Entries  []string
	Key      string
	Headword string
	Language string
	Encoding string
	Table    table.Options // for CSV and TSV files
	// Schema, if set, becomes the dictionary's.
	Schema *schema.Source
	// Progress, if set, is told how many entries have been read, and at last
	// that they are being indexed.
	Progress func(entries int, indexing bool)
}

var codePattern = regexp.MustCompile(`^[\pL\pN_-]{1,64}$`)

// importer is one run of [Library.Import].
type importer struct {
	*Library
	ImportOptions
	user   lexicon.User
	code   string
	report Report
	read   int
	// earlier has the keys that the files before the present one took. It is nil
	// if those files are all that the dictionary has.
	earlier keySet
	// inference has seen all the entries, unless it is nil. Outgrown says that
	// the dictionary's schema, if it is inferred, does not describe them.
	inference *schema.Inference
	outgrown  bool
	// For these, see [Library.Create].
	mustCreate bool
	blank      *Blank
}

// Import creates a dictionary from files, adds them to one, or replaces its
// content, as one changeset. If any file is refused, nothing changes.
func (l *Library) Import(ctx context.Context, user lexicon.User, code string, files []File, options ImportOptions) (Report, error) {
	if err := checkCode(code); err != nil {
		return Report{}, err
	}
	if len(files) == 0 {
		return Report{}, lexicon.Errorf(lexicon.Usage, "Name a file to import.")
	}
	im := &importer{Library: l, ImportOptions: options, user: user, code: code}
	return im.run(ctx, files)
}

func checkCode(code string) error {
	if !codePattern.MatchString(code) {
		return lexicon.Errorf(lexicon.Usage, "%q cannot be a dictionary's code. Use up to 64 letters, digits, - and _.", code)
	}
	return nil
}

func (im *importer) run(ctx context.Context, files []File) (Report, error) {
	existing, err := im.existing(ctx, im.store)
	if err != nil {
		return Report{}, err
	}
	var loaded *generation
	if existing == nil || im.Replace {
		if loaded, err = im.load(ctx, files[0], existing); err != nil {
			return Report{}, err
		}
		defer loaded.Close(ctx)
	}
	im.report.Changeset, err = im.Library.write(ctx, im.user, comment(files), []string{im.code}, func(t *transaction) error {
		return im.write(ctx, t, loaded, files)
	})
	im.report.sortFaults()
	return im.report, err
}

// existing gives the dictionary, or nil if the import will create it.
func (im *importer) existing(ctx context.Context, s *store.Store) (*store.Dictionary, error) {
	d, err := im.open(ctx, s, im.user, im.code)
	if lexicon.CodeOf(err) == lexicon.NotFound && im.user.Admin {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	if im.mustCreate {
		return nil, codeTaken(im.code)
	}
	return &d.record, d.require(lexicon.Manager)
}

func comment(files []File) string {
	names := make([]string, len(files))
	for i, file := range files {
		names[i] = strings.ToValidUTF8(filepath.Base(file.Name), "?")
	}
	return strings.Join(names, ", ")
}

// write is the import's transaction. The first file is in loaded, unless all
// are added.
func (im *importer) write(ctx context.Context, t *transaction, loaded *generation, files []File) error {
	if loaded != nil {
		return im.switchTo(ctx, t, loaded, files[1:])
	}
	w, err := im.resettle(ctx, t)
	if err != nil {
		return err
	}
	im.earlier = keySet{}
	return im.addAll(ctx, w, files)
}

func (im *importer) addAll(ctx context.Context, w *writer, files []File) (err error) {
	w.wholesale = true
	for _, file := range files {
		if err := im.add(ctx, w, file); err != nil {
			return err
		}
	}
	if err := w.tables.RaiseCounter(ctx, w.Settings.KeyPattern); err != nil {
		return err
	}
	if err := w.refreshStale(ctx); err != nil {
		return err
	}
	clear(w.stale)
	if im.outgrown && infers(w.Settings) {
		if err := im.inferSchema(ctx, w); err != nil {
			return err
		}
	}
	im.report.Dictionary = w.Dictionary.Dictionary
	im.report.Totals, err = w.tables.Totals(ctx)
	return err
}

func (im *importer) progress(more int, indexing bool) {
	if im.read += more; im.Progress != nil {
		im.Progress(im.read, indexing)
	}
}
