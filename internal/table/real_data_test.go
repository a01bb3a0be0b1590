package table

import (
	"compress/gzip"
	"io"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/testenv"
)

func TestPairsWithStrayQuotesComeInExactly(t *testing.T) {
	packed := testenv.ReadRealData(t, "ili/ces-eng.tsv.gz")
	unpacker, err := gzip.NewReader(strings.NewReader(packed))
	if err != nil {
		t.Fatal(err)
	}
	file, _ := io.ReadAll(unpacker)
	c, err := convert(packed, Options{})
	if err != nil || len(c.rows) != 149_844 {
		t.Fatalf("got %d rows, %v", len(c.rows), err)
	}
	for i, want := range strings.Split(string(file), "\n")[1 : len(c.rows)+1] {
		if got := strings.Join(c.rows[i], "\t"); got != want {
			t.Fatalf("line %d: got %q, want %q", i+2, got, want)
		}
	}
}
