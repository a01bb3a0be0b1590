package schema_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func added(t tester, s *schema.Schema, before, after string) (paths []string) {
	for _, fault := range schema.Added(validateEntry(t, s, before), validateEntry(t, s, after)) {
		paths = append(paths, fault.Path)
	}
	return paths
}

func TestAdded(t *testing.T) {
	t.Parallel()
	s := compiled(t, glossary)
	const lacking = "<sense><example>old</example></sense>"
	for _, c := range []struct{ what, before, after, want string }{
		{"a sense before a faulty one", "<form/>" + lacking, "<form/>S" + lacking, ""},
		{"a faulty sense moved inside another", "<form/>S" + lacking, "<form/><sense><def/>" + lacking + "</sense>", ""},
		{"the same fault again", "<form/>" + lacking, "<form/><sense/>" + lacking, "/entry/sense"},
		{"the same fault again, after", "<form/>" + lacking, "<form/>" + lacking + "<sense/>", "/entry/sense[2]"},
		{"another bad value", "<form/><pos>x</pos>S", "<form/><pos>y</pos>S", "/entry/pos"},
		{"one fault for another", "<form/><pos>x</pos>S", "<pos>n</pos>S", "/entry"},
		{"a twin for a gap", "<form/><pos>n</pos><pos>n</pos>S", "<pos>n</pos>S", "/entry"},
		{"a gap filled in the wrong place", "S", "S<form/>", "/entry/sense"},
		{"senses that tip the blame", "<form/>S<note/>S", "<form/>S<note/>SS", ""},
		{"a first sense that tips it", "<form/><note/>S", "<form/>S<note/>S", ""},
		{"an unknown element removed", "<form/><x/>S<y/>", "<form/>S<y/>", ""},
		{"an unknown element added", "<form/>S<y/>", "<form/><x/>S<y/>", "/entry/x"},
		{"stray text mended", "<form/>dgo S", "<form/>dog S", ""},
	} {
		equal(t, c.what, lines(added(t, s, entry(c.before), entry(c.after))), c.want)
	}
}

// Whatever an entry came with, work on its sound parts goes through.
func TestOldFaultsSurviveOtherWork(t *testing.T) {
	t.Parallel()
	s := compiled(t, glossary)
	const sense = `<sense xml:id="a" pages="1"><def>d</def><example>an <hi>e</hi></example><sense xml:id="b"><ref/></sense></sense>`
	testenv.Property(t, func(t *rapid.T) {
		m := mutator{
			Rand: rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), xml: entry("<form>f</form><pos>n</pos>" + sense + "S<note>n</note><date>2026-01-31</date>"),
			elements: []string{"x", "form", "sense", "def", "note", "example"}, attributes: []string{"x", "status", "pages"},
		}
		for range rapid.IntRange(1, 3).Draw(t, "mistakes") {
			m.within = parsed(t, m.xml)
			m.xml = m.mutate()
		}
		before := m.xml
		for range rapid.IntRange(1, 4).Draw(t, "edits") {
			m.xml = m.work(t, s)
		}
		equal(t, before+"\n"+m.xml, lines(added(t, s, before, m.xml)), "")
		equal(t, "a new fault in "+m.xml, len(added(t, s, before, m.insert(len("<entry"), ` new=""`))), 1)
	})
}

var soundParts = map[string]string{"sense": "<sense><def>new</def></sense>", "note": "<note>new</note>", "example": "<example>new</example>"}

// work makes one edit as a form would: it adds what is offered, swaps or removes
// namesakes, or changes a text.
func (m mutator) work(t *rapid.T, s *schema.Schema) string {
	parts := []*schema.Part{s.Place(nil).Outline(parsed(t, m.xml), nil)}
	for i := 0; i < len(parts); i++ {
		parts = append(parts, parts[i].Children...)
	}
	edits := []string{m.xml}
	for _, part := range parts {
		for _, offer := range part.Offers() {
			for _, slot := range offer.Slots {
				if sound := soundParts[offer.Rule.Name.Local]; sound != "" && slot < len(part.Children) {
					edits = append(edits, m.insert(part.Children[slot].Node.Start, sound))
				}
			}
		}
		if text := part.Text(); text != nil && text.Open && text.Type == "" && part.Node.Inner.End < part.Node.End {
			edits = append(edits, m.insert(part.Node.Inner.Start, "more"))
		}
		siblings := slices.Collect(part.Node.Elements())
		for i := 1; i < len(siblings); i++ {
			if a, b := siblings[i-1], siblings[i]; a.Name == b.Name {
				edits = append(edits, m.splice(a.Span, ""), m.splice(lexicon.Span{Start: a.Start, End: b.End}, b.In(m.xml)+m.xml[a.End:b.Start]+a.In(m.xml)))
			}
		}
	}
	return pick(m.Rand, edits)
}

func TestEditsThatLessenMisfitsAddNoFault(t *testing.T) {
	t.Parallel()
	testenv.Property(t, func(t *rapid.T) {
		s := compiled(t, model(contentModel(t, "abcd", 2)))
		before := someChildren.Draw(t, "children")
		after := completed(s.Place(nil).Outline(parsed(t, children(before)), nil), before)
		equal(t, before+" completed to "+after, lines(added(t, s, children(before), children(after))), "")
	})
}
