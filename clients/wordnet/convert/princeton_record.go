package convert

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

// fields gives the parts of a line one by one, and keeps the first fault.
type fields struct {
	rest []string
	err  error
}

func (f *fields) fail(err error) {
	if f.err == nil {
		f.err = err
	}
}

func (f *fields) next() (field string) {
	if len(f.rest) == 0 {
		f.fail(lexicon.Errorf(lexicon.Invalid, "The line is cut short."))
		return ""
	}
	field, f.rest = f.rest[0], f.rest[1:]
	return field
}

func (f *fields) number(base int) int {
	field := f.next()
	n, err := strconv.ParseUint(field, base, 16)
	if err != nil {
		f.fail(lexicon.Errorf(lexicon.Invalid, "%q stands where a number belongs.", fold.Clip(field, 40)))
		return 0
	}
	return int(n)
}

func (f *fields) offset() string {
	field := f.next()
	if len(field) != 8 || strings.Trim(field, "0123456789") != "" {
		f.fail(lexicon.Errorf(lexicon.Invalid, "%q stands where an offset of eight digits belongs.", fold.Clip(field, 40)))
	}
	return field
}

// words gives the literals that a number names: one from 1, or with 0 all.
func (f *fields) words(c *concept, number int) []literal {
	switch {
	case number == 0:
		return c.literals
	case number > len(c.literals):
		f.fail(lexicon.Errorf(lexicon.Invalid, "The synset has no word number %d.", number))
		return nil
	}
	return c.literals[number-1 : number]
}

// data reads a synset.
func (r *princetonReader) data(line, pos string) error {
	head, gloss, _ := strings.Cut(line, "|")
	f := &fields{rest: strings.Fields(head)}
	c := &concept{key: f.offset() + "-" + pos, pos: pos, domain: numberedIn(lexicographerFiles, f.number(10)), satellite: f.next() == "s"}
	for n := f.number(16); n > 0 && f.err == nil; n-- {
		r.word(f, c)
	}
	for n := f.number(10); n > 0 && f.err == nil; n-- {
		r.pointer(f, c)
	}
	if len(f.rest) > 0 {
		for n := f.number(10); n > 0 && f.err == nil; n-- {
			r.frame(f, c)
		}
	}
	if len(head) == len(line) {
		f.fail(lexicon.Errorf(lexicon.Invalid, "The line is cut short."))
	}
	c.definitions, c.examples = splitGloss(gloss)
	r.concepts = append(r.concepts, c)
	return f.err
}

var adjectiveMarker = regexp.MustCompile(`^(.+)\((a|p|ip)\)$`)

func (r *princetonReader) word(f *fields, c *concept) {
	word, position := f.next(), ""
	f.number(16) // which tells apart the senses within one lexicographer file
	if parts := adjectiveMarker.FindStringSubmatch(when(c.pos == "a", word)); parts != nil {
		word, position = parts[1], parts[2]
	}
	sense := r.numbers[[2]string{strings.ToLower(word), c.key}]
	if sense == "" {
		r.add(lexicon.Say("Literals with no sense number, as the index lacks them"), "")
	}
	c.literals = append(c.literals, literal{word: strings.ReplaceAll(word, "_", " "), sense: sense, position: position})
}

// pointer leaves the number of the target's word in the place of that word.
func (r *princetonReader) pointer(f *fields, c *concept) {
	l := link{name: f.next(), target: f.offset() + "-" + synset.CommonPOS(f.next())}
	if t := synset.TypeOf(l.name); t != nil {
		l.name, l.implied = t.VisDic, strings.ContainsAny(l.name[:1], "~%-")
	}
	links, words := &c.links, f.number(16)
	if from := words >> 8; from > 0 && len(f.words(c, from)) == 1 {
		links, l.word = &c.literals[from-1].links, when(words&0xFF > 0, strconv.Itoa(words&0xFF))
	}
	if !slices.Contains(*links, l) {
		*links = append(*links, l)
	}
}

func (r *princetonReader) frame(f *fields, c *concept) {
	f.next() // a plus sign
	number := f.number(10)
	frame, verbs := numberedIn(verbFrames, number-1), f.words(c, f.number(16))
	if frame == "" {
		r.add(lexicon.Say("Frames left out, as they are none of Princeton's 35"), "")
		return
	}
	for i := range verbs {
		if !slices.Contains(verbs[i].frames, frame) {
			verbs[i].frames = append(verbs[i].frames, frame)
		}
	}
}

var exampleStart = regexp.MustCompile(`[;:]\s*"`)

// splitGloss parts the definition from the quoted examples. Each of those is
// read by itself, since some lack a closing quote. What follows one, mostly
// its author, stays with it.
func splitGloss(gloss string) (definitions, examples []string) {
	parts := exampleStart.Split(gloss, -1)
	for _, part := range parts[1:] {
		for i, text := range strings.Split(part, `"`) {
			if aside := strings.Trim(text, " ;:,-"); i%2 == 0 && aside != "" {
				examples = append(examples, strings.TrimSpace(text))
			} else if strings.Trim(aside, ".)") != "" && len(examples) > 0 {
				examples[len(examples)-1] += " — " + aside
			}
		}
	}
	return []string{strings.TrimSpace(parts[0])}, examples
}
