package synset

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// The schemes of a synset's identifiers, beside those of [PrincetonScheme].
const (
	// ILIScheme is the Collaborative Interlingual Index, as in i35545.
	ILIScheme = "ili"
	// IDScheme has the ids that name their own wordnet, as BILI-00000012-n does.
	IDScheme = "id"
)

// PrincetonVersions are the releases that wordnets were built on.
var PrincetonVersions = []string{"1.5", "1.6", "1.7", "1.7.1", "2.0", "2.1", "3.0", "3.1"}

// PrincetonScheme is the scheme of a version of Princeton WordNet, such as
// "3.0". Its values are an offset and n, v, a or r, as in 00001740-n.
func PrincetonScheme(version string) string { return princeton + version }

// PrincetonVersion gives the version of a [PrincetonScheme].
func PrincetonVersion(scheme string) (string, bool) { return strings.CutPrefix(scheme, princeton) }

const princeton = "pwn:"

var (
	// ENG20-, eng-30-, spa-30-, pwn-3.1-, omw-en31-
	versioned = regexp.MustCompile(`^(?:eng|p?wn|omw-en|[a-z]{3}-)[-_]?([123])\.?([01567])\.?(1?)[-_:]$`)
	omw       = regexp.MustCompile(`^omw-[a-z]{2,3}-$`)
	// Capitals with a number, or any name with a long one.
	named = regexp.MustCompile(`^(?:([A-Z]{2,})[\w-]*[-_:]\d+|([A-Za-z]{2,})[\w-]*[-_:]\d{3,})(?:[-_][A-Za-z])?$`)
	// These begin the ids of any wordnet.
	anonymous = []string{"id", "wn", "ss", "syn", "synset", "sid", "entry", "node", "concept", "noun", "verb", "adj", "adv", "new"}
)

// ParseID gives what an id means outside its wordnet, if anything. One that does
// not say whose it is belongs to the given scheme, which may be "".
func ParseID(id, scheme string) (lexicon.Identifier, bool) {
	if id != "" && strings.HasPrefix(scheme, lexicon.KeyScheme("")) {
		return lexicon.Identifier{Scheme: scheme, Value: id}, true
	}
	if ili, ok := ParseILI(id); ok {
		return lexicon.Identifier{Scheme: ILIScheme, Value: ili}, true
	}
	if prefix, offset, ok := SplitOffset(id); ok {
		if stated := versionOf(prefix); stated != "" {
			scheme = PrincetonScheme(stated)
		}
		// Wordnets number their own additions from far above Princeton's last offset.
		if scheme != "" && offset[0] <= '1' {
			return lexicon.Identifier{Scheme: scheme, Value: offset}, true
		}
		if id = prefix + offset; strings.HasPrefix(prefix, "ewn-") {
			id = "o" + id // English WordNet was renamed, and kept its numbers
		}
	}
	parts := named.FindStringSubmatch(id)
	ok := parts != nil && !slices.Contains(anonymous, strings.ToLower(parts[1]+parts[2]))
	return lexicon.Identifier{Scheme: IDScheme, Value: strings.ToLower(id)}, ok
}

// ParseILI reads an interlingual id, alone or at the end of its address.
func ParseILI(text string) (string, bool) {
	ili := text[strings.LastIndexAny(text, "/:")+1:]
	return ili, len(ili) > 1 && ili[0] == 'i' && isNumber(ili[1:])
}

// SplitOffset parts an id that ends like Princeton's into what comes first, and
// the offset with n, v, a or r.
func SplitOffset(id string) (prefix, offset string, ok bool) {
	const length = len("00001740-n")
	if len(id) < length {
		return "", "", false
	}
	prefix, tail := id[:len(id)-length], id[len(id)-length:]
	pos := CommonPOS(tail[9:])
	if !isNumber(tail[:8]) || tail[8] != '-' && tail[8] != '_' || !slices.Contains(PartsOfSpeech, pos) || prefix != "" && isNumber(prefix[len(prefix)-1:]) {
		return "", "", false
	}
	return prefix, tail[:8] + "-" + pos, true
}

func versionOf(prefix string) string {
	prefix = strings.ToLower(prefix)
	if parts := versioned.FindStringSubmatch(prefix); parts != nil {
		if version := strings.TrimSuffix(strings.Join(parts[1:], "."), "."); slices.Contains(PrincetonVersions, version) {
			return version
		}
	}
	switch {
	case prefix == "ewn-" || prefix == "oewn-":
		return "3.1"
	case prefix == "pwn-" || omw.MatchString(prefix):
		return "3.0"
	}
	return ""
}

func isNumber(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r < '0' || r > '9' })
}
