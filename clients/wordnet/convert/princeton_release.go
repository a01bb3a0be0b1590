package convert

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// An offset is a place in a file, so one byte more in a gloss moves all later
// synsets, while the copy still calls itself 3.0. A database therefore gets
// Princeton's ids only if every offset in it has the words that it has in a release.

// release is a known database.
type release struct {
	version     string
	fingerprint string
	// shifts, undone, lead from a copy to the release.
	shifts []shift
	copyOf string
}

// shift says that the synsets from first to last stand some bytes later in a copy.
type shift struct {
	pos                string
	first, last, bytes int
}

const princeton30 = "02992d7e23966e0c8b2dc026dcc5ce7f3347ac4ca91369e6420a560c813ee93c"

var releases = []release{
	{version: "3.0", fingerprint: princeton30},
	{version: "3.1", fingerprint: "7da3dded52471e66b291f322eb9b10c6555b2f5c5ad3dc35cede0d46bc0e71c4"},
	// Debian moved a pointer between two verbs, and put a space into an adjective's gloss.
	{version: "3.0", fingerprint: princeton30, copyOf: "Debian", shifts: []shift{{"v", 613036, 2422681, 18}, {"a", 1681478, 99999999, 1}}},
}

// original gives the release's key for a copy's.
func (r release) original(key string) string {
	offset, _ := strconv.Atoi(key[:8])
	for _, s := range r.shifts {
		if key[9:] == s.pos && s.first <= offset && offset <= s.last {
			return fmt.Sprintf("%08d-%s", offset-s.bytes, s.pos)
		}
	}
	return key
}

// fingerprint is the SHA-256 of a line for each synset: its key and words, with tabs between them.
func (w *wordnet) fingerprint(r release) string {
	hash := sha256.New()
	var line []byte
	for _, c := range w.concepts {
		line = append(line[:0], r.original(c.key)...)
		for _, l := range c.literals {
			line = append(append(line, '\t'), l.word...)
		}
		hash.Write(append(line, '\n'))
	}
	return hex.EncodeToString(hash.Sum(nil))
}

var statedVersion = regexp.MustCompile(`WordNet (\d[\d.]*) Copyright`)

// identify gives the synsets their final keys, and says which those are.
func (w *wordnet) identify(notice string, known []release) lexicon.Message {
	w.language, w.license = "en", notice
	for _, r := range known {
		if w.fingerprint(r) != r.fingerprint {
			continue
		}
		prefix := "ENG" + strings.ReplaceAll(r.version, ".", "") + "-"
		moved := 0
		for _, c := range w.concepts {
			if r.original(c.key) != c.key {
				moved++
			}
		}
		w.rekey(func(key string) string { return prefix + r.original(key) })
		if w.label, w.version = "Princeton WordNet "+r.version, r.version; r.copyOf == "" {
			return lexicon.Say("This is Princeton's release %s, so its ids begin with %s.", r.version, prefix)
		}
		return lexicon.Say("This is %s's copy of Princeton WordNet %s, in which %d synsets have other offsets. They were given Princeton's own, so the ids link to the right synsets.", r.copyOf, r.version, moved)
	}
	w.label = "WordNet"
	if stated := statedVersion.FindStringSubmatch(notice); stated != nil {
		w.label, w.version = "WordNet "+stated[1]+" (local ids)", stated[1]
	}
	// These keys must neither look like Princeton's nor meet those of another copy.
	prefix := "wndb-" + w.fingerprint(release{})[:8] + "-"
	w.rekey(func(key string) string { return prefix + key[9:] + strings.TrimLeft(key[:7], "0") + key[7:8] })
	return lexicon.Say("Its offsets and words are not those of Princeton's release 3.0 or 3.1, so Princeton's ids could link it to the wrong synsets. Its ids begin with %s, and match no other wordnet's.", prefix)
}

func (w *wordnet) rekey(rename func(key string) string) {
	w.eachList(func(_ *concept, _ string, links *[]link) {
		for i, l := range *links {
			(*links)[i].target = rename(l.target)
		}
	})
	for _, c := range w.concepts {
		c.key = rename(c.key)
	}
}
