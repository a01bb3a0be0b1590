package convert

import (
	"cmp"
	"strconv"
	"strings"

	"golang.org/x/text/language"

	"github.com/lexarium/lexarium/lexicon"
)

// omw writes the synsets that have an id in Princeton WordNet 3.0; offsets has those by key.
func (p page) omw(w *wordnet, offsets map[string]string, ls *losses) {
	w.dropForeign(ls)
	tag := longTag(w.language)
	if tag == "und" {
		ls.add(lexicon.Say("Languages written as “und”, as the wordnet states none; import it with --lang"), "")
	}
	p.row("# "+w.label, tag, w.url, w.license)
	for _, f := range []field{{"email", &w.email}, {"version", &w.version}, {"citation", &w.citation}} {
		ls.addEach(count(*f.value != ""), noPlace, f.name)
	}
	senses, rows := senseCounter{}, map[string]*omwRows{}
	for _, c := range w.concepts {
		offset := offsets[c.stored]
		switch {
		case offset == "":
			ls.add(lexicon.Say("Synsets left out, as neither their ids nor the ILI maps lead to Princeton WordNet 3.0"), "")
			continue
		case len(c.literals)+len(c.definitions)+len(c.examples) == 0:
			ls.add(lexicon.Say("Synsets left out, as they have no text"), "")
			continue
		case rows[offset] != nil:
			ls.add(lexicon.Say("Synsets merged, as they are one in Princeton WordNet 3.0"), "")
		default:
			rows[offset] = &omwRows{offset: offset, tag: tag, lemmas: map[string]bool{}}
		}
		rows[offset].write(p, c, senses, ls)
		countBeyondOMW(c, ls)
	}
}

// omwRows are those of one synset of Princeton's.
type omwRows struct {
	offset, tag           string
	lemmas                map[string]bool
	definitions, examples int
}

func (r *omwRows) write(p page, c *concept, senses senseCounter, ls *losses) {
	for _, l := range c.literals {
		if r.lemmas[l.word] {
			ls.add(lexicon.Say("Rows left out, as they repeat a lemma of their synset"), "")
			continue
		}
		r.lemmas[l.word] = true
		p.row(r.offset, r.tag+":lemma", l.word)
		if place := senses.next(r.offset[9:], l); l.sense != "" && l.sense != place {
			ls.add(lexicon.Say("Sense numbers lost, as they do not follow the order of the rows"), "")
		}
	}
	for _, text := range c.definitions {
		p.row(r.offset, r.tag+":def", strconv.Itoa(r.definitions), text)
		r.definitions++
	}
	for _, text := range c.examples {
		p.row(r.offset, r.tag+":exe", strconv.Itoa(r.examples), text)
		r.examples++
	}
}

func (p page) row(cells ...string) {
	for i, cell := range cells {
		p.put(when(i > 0, "\t"), lexicon.Tidy(cell))
	}
	p.put("\n")
}

func countBeyondOMW(c *concept, ls *losses) {
	ls.addEach(len(c.notes), noPlace, "SNOTE")
	ls.addEach(count(c.domain != ""), noPlace, "DOMAIN")
	ls.addEach(count(c.iliDefinition != ""), noPlace, "ILIDEF")
	ls.addEach(count(c.satellite), noPlace, "SATELLITE")
	ls.addEach(count(c.unlexicalized), noPlace, "NL")
	links := c.links
	for _, l := range c.literals {
		ls.addEach(len(l.notes), noPlace, "LNOTE")
		ls.addEach(len(l.frames), noPlace, "FRAME")
		ls.addEach(count(l.position != ""), noPlace, "POSITION")
		links = append(links, l.links...)
	}
	for _, l := range links {
		ls.add(lexicon.Say("Links left out, as a tab file takes them from Princeton WordNet"), cmp.Or(l.name, "?"))
	}
}

// longTag turns cs and cs-CZ into ces.
func longTag(tag string) string {
	code, _, _ := strings.Cut(strings.ToLower(tag), "-")
	if base, err := language.ParseBase(code); err == nil {
		return base.ISO3()
	}
	return cmp.Or(code, "und")
}
