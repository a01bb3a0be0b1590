package schema_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

var mutations = flag.Int("mutations", 100, "how many mutations of each dictionary to compare with jing")

func TestVerdictsAreThoseOfJing(t *testing.T) {
	t.Parallel()
	if _, err := exec.LookPath("jing"); err != nil {
		testenv.Lacks(t, "jing")
	}
	for name, dictionaries := range map[string][]string{
		"freedict-P5.rng": {"ces-eng.tei", "san-deu.tei", "swh-pol.tei"},
		"TEILex0.rng":     {"lex0-examples.xml", "lex0-etym.xml"},
		"lift-0.13.rng":   {"resembli.lift"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var samples []sample
			for _, dictionary := range dictionaries {
				samples = append(samples, samplesOf(t, "dictionaries/"+dictionary)...)
			}
			s, verdicts := realSchema(t, "dictionaries/"+name), askJing(t, "dictionaries/"+name, samples)
			for _, sample := range samples {
				sample.compare(t, s, verdicts[sample.path])
			}
			if invalid := len(verdicts); invalid < len(samples)/5 || invalid > len(samples)*9/10 {
				t.Errorf("%d of %d are invalid, which tests too little of one verdict", invalid, len(samples))
			}
		})
	}
}

// sample is a dictionary, or a few of its entries with one mistake.
type sample struct {
	path, xml string
	// entriesAlone says that an entry's faults do not depend on what is around it.
	entriesAlone bool
}

var rootTag = regexp.MustCompile(`<[A-Za-z]`)

func root(t tester, xml string) (document string, n *lexicon.Node) {
	document = xml[rootTag.FindStringIndex(xml)[0]:]
	endTag := "</" + strings.Fields(document)[0][1:] + ">"
	document = document[:strings.LastIndex(document, endTag)+len(endTag)]
	return document, parsed(t, document)
}

func outerEntries(n *lexicon.Node) (entries []*lexicon.Node) {
	for child := range n.Elements() {
		if child.Name == "entry" {
			entries = append(entries, child)
		} else {
			entries = append(entries, outerEntries(child)...)
		}
	}
	return entries
}

func samplesOf(t *testing.T, name string) []sample {
	samples := []sample{{testenv.RealData(t, name), testenv.ReadRealData(t, name), true}}
	xml, whole := root(t, samples[0].xml)
	m := mutator{Rand: rand.New(rand.NewPCG(1, uint64(len(xml)))), elements: []string{"unknown"}, attributes: []string{"unknown"}}
	for n := range whole.Descendants() {
		m.elements = append(m.elements, n.Name)
		for _, attr := range n.Attrs {
			m.attributes = append(m.attributes, attr.Name)
		}
	}
	m.elements = slices.Compact(slices.Sorted(slices.Values(m.elements)))
	m.attributes = slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(m.attributes))), func(name string) bool { return strings.HasPrefix(name, "xmlns") })

	entries, folder := outerEntries(whole), t.TempDir()
	// What follows the last sibling of the first entry closes the same elements.
	siblings := entries[0].Parent.All("entry")
	before, after := xml[:entries[0].Start], xml[siblings[len(siblings)-1].End:]
	for i := range *mutations {
		first, alone := m.IntN(len(entries)-1), i%3 > 0
		m.xml = before + entries[first].In(xml) + "\n" + entries[first+1].In(xml) + after
		if m.within = parsed(t, m.xml); alone {
			m.within = outerEntries(m.within)[0]
		}
		mutant := sample{filepath.Join(folder, fmt.Sprint(i, ".xml")), m.mutate(), alone}
		check(t, os.WriteFile(mutant.path, []byte(mutant.xml), 0o600))
		samples = append(samples, mutant)
	}
	return samples
}

type complaint struct {
	line, column int
	text         string
}

var jingsLine = regexp.MustCompile(`(?m)^(/.*?):(\d+):(\d+): (error|fatal): (.{0,200})`)

// askJing gives the complaints about each invalid file.
func askJing(t *testing.T, schema string, samples []sample) map[string][]complaint {
	cmd := exec.CommandContext(t.Context(), "jing", testenv.RealData(t, schema))
	for _, sample := range samples {
		cmd.Args = append(cmd.Args, sample.path)
	}
	cmd.Env = append(os.Environ(), "JAVA_TOOL_OPTIONS=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC") // a short run is quicker so
	said, _ := cmd.CombinedOutput()                                                              // it fails, since some are invalid
	verdicts := map[string][]complaint{}
	for _, match := range jingsLine.FindAllStringSubmatch(string(said), -1) {
		if match[4] == "fatal" {
			t.Fatalf("jing stopped: %s", match[0])
		}
		line, _ := strconv.Atoi(match[2])
		column, _ := strconv.Atoi(match[3])
		verdicts[match[1]] = append(verdicts[match[1]], complaint{line, column, match[5]})
	}
	return verdicts
}

func (s sample) compare(t *testing.T, compiled *schema.Schema, complaints []complaint) {
	if faults := validateFile(t, compiled, s.xml); (len(faults) == 0) != (len(complaints) == 0) {
		t.Errorf("%s has the faults\n%s\nand jing finds\n%s", s.path, lines(faults), lines(complaints))
	}
	if !s.entriesAlone {
		return
	}
	xml, whole := root(t, s.xml)
	prolog, _, _ := strings.Cut(s.xml, xml)
	at, read := xmldoc.Place{Line: 1, Column: 1}.After(prolog), 0
	for _, entry := range outerEntries(whole) {
		start := at.After(xml[read:entry.Start])
		at, read = start.After(entry.In(xml)), entry.End
		// jing points just past a tag.
		inside := slices.DeleteFunc(slices.Clone(complaints), func(c complaint) bool {
			return c.line < start.Line || c.line == start.Line && c.column <= start.Column || c.line > at.Line || c.line == at.Line && c.column > at.Column
		})
		place, namespaces := placeOf(compiled, entry)
		if faults := place.Validate(entry, namespaces); (len(faults) == 0) != (len(inside) == 0) {
			t.Errorf("%s\nhas the faults\n%s\nand jing finds\n%s", entry.In(xml), lines(faults), lines(inside))
		}
	}
}

// placeOf serves documents whose elements are all in the namespace of their root.
func placeOf(s *schema.Schema, entry *lexicon.Node) (*schema.Place, map[string]string) {
	namespaces := map[string]string{}
	var ancestors []schema.Name
	for n := entry.Parent; n != nil; n = n.Parent {
		ancestors = slices.Insert(ancestors, 0, schema.Name{Local: n.Name})
		for _, attr := range n.Attrs {
			if attr.DeclaresNamespace() {
				namespaces[attr.Name] = attr.Value
			}
		}
	}
	for i := range ancestors {
		ancestors[i].Space = namespaces["xmlns"]
	}
	return s.Place(ancestors), namespaces
}
