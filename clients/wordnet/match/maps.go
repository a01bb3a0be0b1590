package match

import (
	"bufio"
	"bytes"
	"cmp"
	"compress/gzip"
	"context"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

// A map of Princeton WordNet has 120,000 lines of 20 bytes.
const (
	maxMapLines    = 1_000_000
	maxMapLineSize = 1000
	maxNamedFaults = 10
)

// LoadMap reads an ILI map, which may be gzipped, and puts it in the place of the
// one that the installation has for its version of Princeton WordNet. Without a
// version, the file's name must give it. A file with faulty lines changes nothing.
func LoadMap(ctx context.Context, library *dictionary.Library, user lexicon.User, name, version string, content io.Reader) (lexicon.Map, error) {
	name = fold.Clip(strings.ToValidUTF8(path.Base(strings.ReplaceAll(name, `\`, "/")), "?"), 200)
	if version = cmp.Or(version, versionInName(name)); version == "" {
		return lexicon.Map{}, lexicon.Errorf(lexicon.Usage, "The name of %s does not say which version of Princeton WordNet it maps. Give the version.", name)
	}
	if !slices.Contains(synset.PrincetonVersions, version) {
		return lexicon.Map{}, lexicon.Errorf(lexicon.Usage, "%q is not a version of Princeton WordNet. Choose from %s.", version, strings.Join(synset.PrincetonVersions, ", "))
	}
	m := lexicon.Map{Scheme: synset.PrincetonScheme(version), Common: synset.ILIScheme, File: name}
	return library.SaveMap(ctx, user, m, func() ([]lexicon.Mapping, error) {
		mappings, err := readMap(content)
		if err != nil {
			return nil, lexicon.Errorf(lexicon.Invalid, "%s was not loaded. %v", name, err)
		}
		return mappings, nil
	})
}

var namedVersion = regexp.MustCompile(`(?i)(?:wn|wordnet|eng)[-_]?(\d)\.?(\d)(?:\.?(\d))?`)

func versionInName(name string) string {
	parts := namedVersion.FindStringSubmatch(name)
	if parts == nil {
		return ""
	}
	return strings.TrimSuffix(strings.Join(parts[1:], "."), ".")
}

func readMap(content io.Reader) (mappings []lexicon.Mapping, err error) {
	if content, err = unzipped(content); err != nil {
		return nil, unreadable(err, 1)
	}
	lines := bufio.NewScanner(content)
	lines.Buffer(nil, maxMapLineSize)
	var faulty []string
	var first error
	line := 1
	for ; lines.Scan(); line++ {
		if line > maxMapLines {
			return nil, lexicon.Errorf(lexicon.Invalid, "It has more than %d lines, which no ILI map does.", maxMapLines)
		}
		fields := strings.Fields(strings.TrimPrefix(lines.Text(), "\ufeff"))
		if len(fields) == 0 || strings.HasPrefix(fields[0], "#") {
			continue
		}
		if mapping, err := readMapping(fields); err == nil {
			mappings = append(mappings, mapping)
		} else if len(faulty) <= maxNamedFaults {
			faulty, first = append(faulty, strconv.Itoa(line)), cmp.Or(first, err)
		}
	}
	switch {
	case lines.Err() != nil:
		return nil, unreadable(lines.Err(), line)
	case first != nil:
		return nil, faultyLines(faulty, first)
	case len(mappings) == 0:
		return nil, lexicon.Errorf(lexicon.Invalid, "It is empty.")
	}
	return mappings, nil
}

func unzipped(content io.Reader) (io.Reader, error) {
	buffered := bufio.NewReader(content)
	if head, _ := buffered.Peek(2); bytes.Equal(head, []byte{0x1f, 0x8b}) {
		return gzip.NewReader(buffered)
	}
	return buffered, nil
}

func unreadable(err error, line int) error {
	if errors.Is(err, bufio.ErrTooLong) {
		return lexicon.Errorf(lexicon.Invalid, "Line %d is too long for an ILI map.", line)
	}
	return lexicon.Errorf(lexicon.Invalid, "It cannot be read past line %d: %s", line, err.Error())
}

func faultyLines(numbers []string, first error) error {
	if len(numbers) == 1 {
		return lexicon.Errorf(lexicon.Invalid, "Line %s: %v", numbers[0], first)
	}
	if len(numbers) > maxNamedFaults {
		numbers[maxNamedFaults] = "…"
	}
	return lexicon.Errorf(lexicon.Invalid, "Line %s: %v More faulty lines: %s", numbers[0], first, strings.Join(numbers[1:], ", "))
}

// readMapping reads an ILI, a Princeton id and maybe a confidence.
func readMapping(fields []string) (lexicon.Mapping, error) {
	quote := func(field string) string { return fold.Clip(strings.ToValidUTF8(field, "?"), 40) }
	ili, ok := synset.ParseILI(fields[0])
	if !ok {
		return lexicon.Mapping{}, lexicon.Errorf(lexicon.Invalid, "%q is not an interlingual id such as i35545.", quote(fields[0]))
	}
	id := strings.Join(fields[1:min(2, len(fields))], "")
	_, offset, ok := synset.SplitOffset(id)
	if !ok {
		return lexicon.Mapping{}, lexicon.Errorf(lexicon.Invalid, "%q is not a Princeton id such as 00001740-n.", quote(id))
	}
	mapping := lexicon.Mapping{From: offset, To: ili, Confidence: 1}
	if len(fields) > 2 {
		rest := strings.Join(fields[2:], " ")
		confidence, err := strconv.ParseFloat(rest, 64)
		if mapping.Confidence = confidence; err != nil || !(confidence >= 0 && confidence <= 1) {
			return mapping, lexicon.Errorf(lexicon.Invalid, "%q is not a confidence from 0 to 1.", quote(rest))
		}
	}
	return mapping, nil
}
