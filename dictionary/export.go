package dictionary

import (
	"bufio"
	"context"
	"io"
)

// Export writes the dictionary's file as it is at one moment. With a query,
// the file keeps all that stands around the entries, and only the hits among them.
func (d *Dictionary) Export(ctx context.Context, w io.Writer, query string) error {
	out := bufio.NewWriterSize(w, 64<<10)
	err := d.snapshot(ctx, func(d *Dictionary) error {
		only, err := d.selection(ctx, query)
		if err != nil {
			return err
		}
		return d.tables.Export(ctx, only, func(xml []byte) error {
			_, err := out.Write(xml)
			return err
		})
	})
	if err != nil {
		return err
	}
	return out.Flush()
}

// selection gives the IDs of the hits of a query, and nil for no query.
func (d *Dictionary) selection(ctx context.Context, query string) ([]int, error) {
	if query == "" {
		return nil, nil
	}
	search, err := d.prepare(ctx, query)
	if err != nil {
		return nil, err
	}
	ids, err := d.tables.SearchIDs(ctx, search)
	return append([]int{}, ids...), err
}
