package dictionary

import (
	"context"
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/table"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// exported is an entry as a conversion sees it.
type exported struct {
	Document
	headwords []string
	// fields have paths as XPath writes them from the entry. That of an empty
	// element has no value.
	fields []lexicon.Field
}

// eachEntry passes the chosen entries to read in the order of the file, one at a time.
func (x *Export) eachEntry(ctx context.Context, read func(exported) error) error {
	frame, err := x.frame(ctx, x.record.Generation)
	if err != nil {
		return err
	}
	r, err := x.reader(ctx)
	if err != nil {
		return err
	}
	var plain xmldoc.FieldReader
	return x.tables.EachEntry(ctx, x.only, func(entry lexicon.Entry, container int, headwords []lexicon.Headword) error {
		document, err := parseStored(entry, frame.Scope(container))
		if err != nil {
			return err
		}
		description := r.Describe(document.Root, nil)
		if description.Unlisted || description.Composite {
			// The kind shares fields out for searching; here each entry has its own.
			description.Fields = plain.Read(nil, "", document.Root)
		}
		e := exported{document, make([]string, len(headwords)), description.Fields}
		for i, headword := range headwords {
			e.headwords[i] = headword.Text
		}
		for i, field := range e.fields {
			e.fields[i].Path = x.fieldPath(field.Path)
		}
		if x.Settings.Format == table.Format {
			e.restoreCells()
		}
		return read(e)
	})
}

// fieldPath drops the main entry element, unless the text is its own. Any other stays.
func (x *Export) fieldPath(path string) string {
	path = strings.TrimSuffix(strings.ReplaceAll(path, lexicon.HasText, ""), "/")
	element, below, ok := strings.Cut(path, "/")
	if entries := x.Settings.Entries; ok && element == entries[len(entries)-1] {
		return below
	}
	return path
}

// restoreCells gives the cells of a table their line breaks and spaces back,
// which are tidied away for searching.
func (e exported) restoreCells() {
	next := 0
	for cell := range e.Root.Elements() {
		var text strings.Builder
		for _, child := range cell.Children {
			text.WriteString(child.Value)
		}
		i := slices.IndexFunc(e.fields[next:], func(f lexicon.Field) bool { return f.Path == cell.Name })
		if i < 0 {
			continue
		}
		if next += i + 1; !hasElements(cell) {
			e.fields[next-1].Value = text.String()
		}
	}
}

func hasElements(n *lexicon.Node) bool {
	return slices.ContainsFunc(n.Children, func(child *lexicon.Node) bool { return child.Type == lexicon.ElementNode })
}

var (
	// saysSomething finds a comment, a text or an attribute.
	saysSomething = regexp.MustCompile(`<!--|>\s*[^<\s]|=\s*["']`)
	boilerplate   = regexp.MustCompile(`<\?xml[^>]*>|xmlns(:\w+)?="[^"]*"|<!DOCTYPE[^>\[]*>`)
	comments      = regexp.MustCompile(`<!--`)
)

// noteFrame says so if anything but bare tags stands around the entries.
func (x *Export) noteFrame(ctx context.Context) error {
	sought, found := saysSomething, false
	if x.Settings.Format == table.Format {
		sought = comments // the rest is the names of the columns
	}
	err := x.tables.EachGap(ctx, func(xml []byte) error {
		found = found || sought.Match(boilerplate.ReplaceAll(xml, nil))
		return nil
	})
	if found {
		x.losses = append(x.losses, lexicon.Say("What stands around the entries, such as a header or comments, was left out."))
	}
	return err
}
