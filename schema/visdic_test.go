package schema_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/schema"
)

const synsetDefinition = `0 SYNSET 1 1 N
1 ID 1 1 K
1 POS 1 1 N
1 SYNONYM 1 1 N
2 LITERAL 1 -1 N
3 SENSE 1 1 I @maxbyparent+1
1 ILR 0 -1 L
2 TYPE 1 1 N
1 RILR 1 -1 R SYNSET.ILR
1 DEF 0 1 N
1 USAGE 0 -1 N
1 BCS 1 1 E SYNSET.BCS  ../English wordnet/wn
`

func TestVisDicLeavesOrderFree(t *testing.T) {
	t.Parallel()
	synset := func(rest string) string {
		return "<SYNSET><POS>n</POS><SYNONYM><LITERAL>dog<SENSE>1</SENSE></LITERAL></SYNONYM>" + rest + "</SYNSET>"
	}
	typeset := "\uFEFF" + strings.NewReplacer("\n", "\r\n\r\n  ", "-1", "−1", " 1 ", "\t1\u00A0").Replace(synsetDefinition)
	for _, text := range []string{synsetDefinition, typeset} {
		verdicts{
			[]string{
				synset("<ID>1</ID>"),
				synset("<ILR>2<TYPE>a</TYPE></ILR><ID>1</ID><ILR><TYPE>b</TYPE>3</ILR>"),
				synset("<ID>1</ID><RILR>2<TYPE>a</TYPE></RILR><BCS>1</BCS>"),
			},
			[]string{
				synset(""), synset("<ID/><ID/>"), synset("<ID/><ILR>2</ILR>"), synset("<ID/>stray"), synset("<ID/><TYPE/>"),
				strings.Replace(synset("<ID/>"), "1", "first", 1),
			},
		}.hold(t, compiled(t, text))
	}
}

func TestVisDicTypesBecomeNotes(t *testing.T) {
	t.Parallel()
	var got []string
	for _, rule := range compiled(t, synsetDefinition).Rules() {
		if notes := strings.TrimSpace(fmt.Sprint(rule.Role, " ", rule.Target, rule.Default)); notes != "" {
			got = append(got, rule.Name.Local+": "+notes)
		}
	}
	equal(t, "notes", lines(got), `ID: key
ILR: link
RILR: reverse-link SYNSET.ILR
BCS: external SYNSET.BCS ../English wordnet/wn
SENSE: @maxbyparent+1`)
}

func TestVisDicCounts(t *testing.T) {
	t.Parallel()
	for _, bounds := range [][2]int{{0, 0}, {0, 2}, {1, 6}, {3, 3}, {2, 9}, {5, -1}, {7, 23}, {20, 10000}} {
		s := compiled(t, fmt.Sprintf("0 A 1 1 N\n1 B %d %d N", bounds[0], bounds[1]))
		for count := range 26 {
			valid := len(validateEntry(t, s, "<A>"+strings.Repeat("<B/>", count)+"</A>")) == 0
			equal(t, fmt.Sprint(count, " in ", bounds), valid, bounds[0] <= count && (count <= bounds[1] || bounds[1] < 0))
		}
	}
}

func TestVisDicDefinitionOnBaseConcepts(t *testing.T) {
	t.Parallel()
	file := testenv.ReadRealData(t, "wordnets/base-concepts.xml")
	withDomains := synsetDefinition + "1 DOMAIN 0 1 N\n"
	faults := validateFile(t, compiled(t, withDomains), file)
	equal(t, "faults without SUMO", len(faults), strings.Count(file, "<SUMO>"))
	equal(t, "problem", faults[0].Problem, schema.UnexpectedElement)
	equal(t, "faults with it", lines(validateFile(t, compiled(t, withDomains+"1 SUMO 0 -1 N\n2 TYPE 1 1 N"), file)), "")
}
