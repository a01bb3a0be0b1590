package synset

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// IDPart makes any text fit to stand inside an id: a space becomes _, and what
// an XML name cannot hold becomes its number between hyphens.
func IDPart(text string) string {
	const longest = 80
	var id strings.Builder
	for _, r := range text {
		switch {
		case id.Len() >= longest:
			return id.String()
		case r == ' ':
			id.WriteByte('_')
		case strings.ContainsRune("-_.", r) || unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) && xmldoc.IsName("a"+string(r)):
			id.WriteRune(r)
		default:
			fmt.Fprintf(&id, "-%04X-", r)
		}
	}
	return id.String()
}

// NewWord gives a WN-LMF word with no sense yet.
func (d Dialect) NewWord(id, lemma, pos string) string {
	return xmldoc.Tag("LexicalEntry", d[childIndent]+xmldoc.Tag("Lemma", "", "writtenForm", lemma, "partOfSpeech", pos)+d[endIndent], "id", id)
}

// Lemma gives the written form and the part of speech of a word.
func (n Entry) Lemma() (form, pos string) {
	return n.Root.Child("Lemma").Attr("writtenForm"), n.Root.Child("Lemma").Attr("partOfSpeech")
}

// WithLemma respells a word, or gives it another part of speech.
func (n Entry) WithLemma(form, pos string) string {
	return n.spliced(func(e editor) {
		e.SetAttr(n.Root.Child("Lemma"), "writtenForm", form)
		e.SetAttr(n.Root.Child("Lemma"), "partOfSpeech", pos)
	})
}

// Sense ties a word to a synset.
type Sense struct {
	ID, Synset string

	xml string // as it was written, so that a sense that moves keeps all it holds
}

// Senses gives the senses of a word, in the order of their numbers.
func (n Entry) Senses() (senses []Sense) {
	for _, sense := range n.Root.All("Sense") {
		if n.IsWord() {
			senses = append(senses, Sense{sense.Attr("id"), sense.Attr("synset"), sense.In(n.XML)})
		}
	}
	return senses
}

// Sense finds a sense of a word.
func (n Entry) Sense(id string) (Sense, bool) {
	sense := n.sense(id)
	if sense == nil {
		return Sense{}, false
	}
	return Sense{id, sense.Attr("synset"), sense.In(n.XML)}, true
}

func (n Entry) sense(id string) *lexicon.Node {
	for _, sense := range n.Root.All("Sense") {
		if sense.Attr("id") == id {
			return sense
		}
	}
	return nil
}

// WithSense gives a word a sense under that number, or else as its last. If it
// has the sense already, that moves.
func (n Entry) WithSense(s Sense, number int) string {
	xml := cmp.Or(s.xml, xmldoc.Tag(xmldoc.NameBeside(n.Root, "Sense"), "", "id", s.ID, "synset", s.Synset))
	return n.spliced(func(e editor) {
		senses := n.Root.All("Sense")
		if own := n.sense(s.ID); own != nil {
			e.Cut(own.Span)
			senses = slices.DeleteFunc(senses, func(sense *lexicon.Node) bool { return sense == own })
		}
		switch frames := n.Root.Child("SyntacticBehaviour"); {
		case 0 < number && number <= len(senses):
			e.InsertBefore(senses[number-1], xml)
		case frames != nil:
			e.InsertBefore(frames, xml)
		default:
			e.Append(n.Root, xml)
		}
	})
}

// WithoutSense takes a sense from a word, and from the frames that name it.
func (n Entry) WithoutSense(id string) string {
	return n.spliced(func(e editor) {
		e.Cut(n.sense(id).Span)
		for _, frame := range n.Root.All("SyntacticBehaviour") {
			named := strings.Fields(frame.Attr("senses"))
			switch left := slices.DeleteFunc(slices.Clone(named), func(sense string) bool { return sense == id }); {
			case len(left) == len(named):
			case len(left) == 0: // with no senses named, it would hold for all
				e.Cut(frame.Span)
			default:
				e.SetAttr(frame, "senses", strings.Join(left, " "))
			}
		}
	})
}

// WithSenseIn makes a sense one of another synset.
func (n Entry) WithSenseIn(id, key string) string {
	return n.spliced(func(e editor) { e.SetAttr(n.sense(id), "synset", key) })
}

// WithSenseNumber renumbers a sense: in its attribute if the word's senses
// state their numbers, and else by moving it.
func (n Entry) WithSenseNumber(id string, number int) string {
	senses := n.Root.All("Sense")
	at := slices.Index(senses, n.sense(id))
	switch {
	case statesNumbers(senses):
		return n.spliced(func(e editor) { e.SetAttr(senses[at], "n", strconv.Itoa(number)) })
	case min(number, len(senses)) == at+1:
		return n.XML
	}
	sense, _ := n.Sense(id)
	return n.WithSense(sense, number)
}

// statesNumbers reports whether senses are numbered by their attribute n. The
// sources of the English wordnet count from 0 there, in the order of the file.
func statesNumbers(senses []*lexicon.Node) bool {
	has := func(n func(string) bool) bool {
		return slices.ContainsFunc(senses, func(sense *lexicon.Node) bool { return n(sense.Attr("n")) })
	}
	return has(func(n string) bool { return n != "" }) && !has(func(n string) bool { return n == "0" })
}

// SenseNote gives the note of a sense.
func (n Entry) SenseNote(id string) string { return n.sense(id).Attr("note") }

// WithSenseNote sets the note of a sense.
func (n Entry) WithSenseNote(id, note string) string {
	return n.spliced(func(e editor) { e.setOptional(n.sense(id), "note", note) })
}

// WithExamplesOf gives a sense the examples of a sense of another word, or of this one.
func (n Entry) WithExamplesOf(id string, other Entry, otherID string) string {
	return n.spliced(func(e editor) {
		for _, example := range other.sense(otherID).All("Example") {
			if count := n.sense(id).Child("Count"); count != nil {
				e.InsertBefore(count, example.In(other.XML))
			} else {
				e.Append(n.sense(id), example.In(other.XML))
			}
		}
	})
}

func (e editor) addSenseRelation(sense *lexicon.Node, xml string) {
	if relations := sense.All("SenseRelation"); len(relations) > 0 {
		e.InsertAfter(relations[len(relations)-1], xml)
	} else {
		e.Prepend(sense, xml)
	}
}
