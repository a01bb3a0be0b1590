package store

import (
	"bytes"
	"context"
	"encoding/binary"
	"io"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
)

// rows is data for one table in the binary format of COPY. Writing it by hand
// lets the goroutines that read entries also encode them, with no boxing.
type rows []byte

func (r *rows) row(columns uint16) *rows {
	*r = binary.BigEndian.AppendUint16(*r, columns)
	return r
}

func (r *rows) size(n int) { *r = binary.BigEndian.AppendUint32(*r, uint32(n)) }

func (r *rows) null() *rows {
	r.size(-1)
	return r
}

func (r *rows) text(value string) *rows {
	r.size(len(value))
	*r = append(*r, value...)
	return r
}

// textUnless writes null in place of a value that is the same as other.
func (r *rows) textUnless(value, other string) *rows {
	if value == other {
		return r.null()
	}
	return r.text(value)
}

func (r *rows) int4(value int) *rows {
	r.size(4)
	r.size(value)
	return r
}

func (r *rows) int8(value int64) *rows {
	r.size(8)
	*r = binary.BigEndian.AppendUint64(*r, uint64(value))
	return r
}

func (r *rows) boolean(value bool) *rows {
	if value {
		return r.text("\x01")
	}
	return r.text("\x00")
}

// copyInto sends the rows. Frozen rows need no vacuum later, which is possible
// in the transaction that created the table.
func (r rows) copyInto(ctx context.Context, conn *pgconn.PgConn, table string, freeze bool) error {
	if len(r) == 0 {
		return nil
	}
	const header, trailer = "PGCOPY\n\xff\r\n\x00\x00\x00\x00\x00\x00\x00\x00\x00", "\xff\xff"
	options := "FORMAT binary"
	if freeze {
		options += ", FREEZE"
	}
	data := io.MultiReader(strings.NewReader(header), bytes.NewReader(r), strings.NewReader(trailer))
	_, err := conn.CopyFrom(ctx, data, "COPY "+table+" FROM STDIN ("+options+")")
	return err
}
