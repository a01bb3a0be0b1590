package edit

import (
	"slices"
	"strconv"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

// reviseLiterals does to the words of a WN-LMF synset what makes before into after.
func (b *Batch) reviseLiterals(e *entry, before, after []synset.Literal) {
	if len(before)+len(after) > 0 && e.Root.Attr("id") != e.Key {
		b.fail(lexicon.Errorf(lexicon.Invalid, "The literals cannot be changed while the synset's id differs from its key, %q. Change one thing at a time.", e.Key))
	}
	present := b.ids(e.Key)[1:]
	b.dropRemoved(before, after, present)
	var order []string
	var origins []synset.Origin
	for _, is := range after {
		var was synset.Literal
		if at := int(is.Origin) - 1; 0 <= at && at < len(before) {
			was = before[at]
		} else {
			is.Origin = synset.Origin(len(before) + 1)
		}
		if id := b.reviseLiteral(e, was, is, slices.Contains(present, was.ID)); id != "" {
			order, origins = append(order, id), append(origins, is.Origin)
		}
	}
	if e.version != 0 && e.Root.Attr("partOfSpeech") != e.stored.Root.Attr("partOfSpeech") {
		for _, literal := range b.Read(e.Key).Literals {
			b.fileSense(literal.ID, e, literal.Word)
		}
	}
	// Members are listed if they were, or if nothing else can hold the order that was chosen.
	isListed := len(e.Members()) > 0 || e.Dialect.IsLaterLMF() && !slices.IsSorted(origins) || e.version == 0 && len(b.someMembers()) > 0
	if isListed && !slices.EqualFunc(before, after, func(x, y synset.Literal) bool { return x.Origin == y.Origin && x.Word == y.Word }) {
		unseen := slices.DeleteFunc(b.ids(e.Key)[1:], func(id string) bool { return slices.Contains(order, id) })
		b.order(e, append(order, unseen...))
	}
}

func (b *Batch) dropRemoved(before, after []synset.Literal, present []string) {
	for i, was := range before {
		stays := func(l synset.Literal) bool { return int(l.Origin) == i+1 && (l.Word != "" || was.Word == "") }
		if !slices.ContainsFunc(after, stays) && slices.Contains(present, was.ID) {
			b.dropSense(was.ID)
		}
	}
}

// reviseLiteral gives the id of the literal's sense, or "" if it has none any more.
func (b *Batch) reviseLiteral(e *entry, was, is synset.Literal, isPresent bool) string {
	id := was.ID
	switch {
	case is.Word == "" && (was.Word != "" || !isPresent):
		return ""
	case !isPresent && sameLiteral(was, is): // someone else has removed it
		return ""
	case !isPresent:
		senses := b.ids(e.Key)
		if id, was = b.addSense(e, is.Word), (synset.Literal{}); slices.Contains(senses, id) {
			was.Sense = is.Sense // the word was a literal already, and keeps its number
		}
	case is.Word != was.Word:
		b.fileSense(id, e, is.Word)
	}
	word := b.wordOf(id)
	if word == nil {
		return ""
	}
	if note := word.SenseNote(id); is.Note != was.Note && note == was.Note {
		b.set(word, word.WithSenseNote(id, is.Note))
	} else if is.Note != was.Note { // someone else has changed it too
		b.set(word, word.WithSenseNote(id, synset.JoinTexts(note, is.Note)))
	}
	if number, _ := strconv.Atoi(is.Sense); is.Sense != was.Sense && number > 0 {
		b.set(word, word.WithSenseNumber(id, number))
	}
	b.relateAll(linksOf(id, was), linksOf(id, is))
	return id
}

// sameLiteral reports whether an edit has left a literal as it was.
func sameLiteral(x, y synset.Literal) bool {
	return x.Origin == y.Origin && x.Word == y.Word && x.Sense == y.Sense && x.Note == y.Note && slices.EqualFunc(x.Links, y.Links, synset.Relation.Same)
}

func linksOf(sense string, literal synset.Literal) (links []synset.Link) {
	for _, r := range literal.Links {
		if r.Target != "" {
			links = append(links, synset.Link{From: synset.End{ID: sense}, To: r.End(), Type: r.Type})
		}
	}
	return links
}

// MoveLiteral moves a literal to another synset, with its note and its links,
// and those that lead to it. If that has the word already, the two become one.
func (b *Batch) MoveLiteral(key string, literal synset.End, target string) {
	from, to := b.subject(key), b.subject(target)
	if key == target {
		b.fail(lexicon.Errorf(lexicon.Invalid, "Pick another synset than this one."))
	}
	literals := b.Read(key).Literals
	i := slices.IndexFunc(literals, func(l synset.Literal) bool { return l.End(key) == literal })
	if i < 0 {
		b.fail(lexicon.Errorf(lexicon.Conflict, "That literal is no longer in this synset."))
	}
	if b.err == nil {
		b.moveLiteral(from, literals[i], to)
	}
}

func (b *Batch) moveLiteral(from *entry, literal synset.Literal, to *entry) {
	there := b.Read(to.Key).Literals
	twin := slices.IndexFunc(there, func(l synset.Literal) bool { return l.Word == literal.Word && l.Word != "" })
	switch word := b.wordOf(literal.ID); {
	case b.err != nil:
	case twin >= 0:
		b.fuse(from, literal, to, there[twin])
	case !b.isLMF():
		source, target := from.MoveLiteral(literal.Origin, to.Entry)
		b.set(from, source)
		b.set(to, target)
		if literal.Word != "" {
			b.replace(literal.End(from.Key), literal.End(to.Key))
		}
	case word != nil:
		b.set(word, word.WithSenseIn(literal.ID, to.Key))
		b.fileSense(literal.ID, to, literal.Word)
	}
}

// fuse gives a literal's note, examples and links to its twin, and removes it.
func (b *Batch) fuse(from *entry, literal synset.Literal, to *entry, twin synset.Literal) {
	old, heir := literal.End(from.Key), twin.End(to.Key)
	for _, l := range b.Outgoing(from.Key) {
		if l.From == old {
			l.From = heir
			b.link(l)
		}
	}
	b.replace(old, heir)
	note := synset.JoinTexts(twin.Note, literal.Note)
	if !b.isLMF() {
		b.rewrite(to, func(s *synset.Synset) { s.Literals[twin.Origin-1].Note = note })
		b.rewrite(from, func(s *synset.Synset) {
			s.Literals = slices.Delete(s.Literals, int(literal.Origin)-1, int(literal.Origin))
		})
	} else if source, word := b.wordOf(old.ID), b.wordOf(heir.ID); source != nil && word != nil {
		b.set(word, word.WithSenseNote(heir.ID, note))
		b.set(word, word.WithExamplesOf(heir.ID, source.Entry, old.ID))
		b.heirs[old.ID] = heir.ID
		b.dropSense(old.ID)
	}
}
