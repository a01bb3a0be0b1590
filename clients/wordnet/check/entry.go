package check

import (
	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

// entry is what the checks need of a synset or a WN-LMF word. It keeps no
// tree, so that a whole wordnet fits in memory.
type entry struct {
	key     string
	lexicon int
	isWord  bool
	// isExternal says that it only adds to an entry of another lexicon.
	isExternal bool
	// isGap says that the language is known to have no word for the concept.
	isGap bool
	// shares says that an earlier entry, or the entry itself, has made one of its claims.
	shares   bool
	pos, ili string
	lemma    string // of a word
	members  string // of a WN-LMF synset

	literals      []literal // of a word, its senses
	links         []link
	texts         []text
	iliDefinition text
}

type literal struct {
	word, sense string
	language    string // where a VisDic synset has literals in several
	// In WN-LMF: the sense's id, and the keys of its synset and its word.
	id, synset, owner string
	// isBare says that nothing but the word and its number would go with it.
	isBare bool
	span   lexicon.Span
}

type link struct {
	from         string // the key of a synset, or the id of a sense
	literal      string // the word, if a VisDic literal has the link
	name, target string
	subtype      string // tells links of one name apart: dc:type, or the target's literal
	span         lexicon.Span
	// to is the entry that it leads to or into, or nil. Only a word's links may lead to senses.
	to *entry
}

// relation is the name of one in a message.
type relation string

// In implements [dictionary.Term].
func (r relation) In(language string) string { return synset.RelationLabel(string(r), language) }

type text struct {
	field Field
	value string
	span  lexicon.Span // empty if there is no such element
}

func read(format string, examined dictionary.Examined) *entry {
	e := &entry{key: examined.Key, lexicon: examined.Lexicon}
	switch root := examined.Root; {
	case format != synset.LMF:
		e.readVisDic(root)
	case root.Is("Synset") || root.Is("ExternalSynset"):
		e.readLMFSynset(root)
	default:
		e.readWord(root)
	}
	return e
}

func (e *entry) addText(field Field, value string, span lexicon.Span) {
	e.texts = append(e.texts, text{field, norm.NFC.String(value), span})
}

// class is the part of speech, with satellites among the adjectives.
func (e *entry) class() string { return synset.CommonPOS(e.pos) }

func (e *entry) mention() dictionary.Mention {
	m := dictionary.Mention{Key: e.key}
	if e.lemma != "" {
		m.Headwords = []lexicon.Headword{{Text: e.lemma}}
		return m
	}
	for _, l := range e.literals {
		if l.word != "" {
			m.Headwords = append(m.Headwords, lexicon.Headword{Text: l.word, Sense: l.sense})
		}
	}
	return m
}

func (l literal) mention() dictionary.Mention {
	return dictionary.Mention{Headwords: []lexicon.Headword{{Text: l.word, Sense: l.sense}}}
}
