package convert

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

// princetonFiles are the endings of the data and index files, by [synset.PartsOfSpeech].
var princetonFiles = []string{"noun", "verb", "adj", "adv"}

// princetonReader reads the database that the manual page wndb(5) describes.
// Until the release is known, keys have the form 00001740-n.
type princetonReader struct {
	wordnet
	losses
	folder   fs.FS
	encoding string
	notice   []string             // the licence, with which each file begins
	numbers  map[[2]string]string // of senses, by lemma and key
}

// findDatabase also looks where Princeton's archives have it.
func findDatabase(folder fs.FS) fs.FS {
	for _, dir := range []string{".", "dict"} {
		if slices.ContainsFunc(princetonFiles, func(name string) bool {
			_, err := fs.Stat(folder, path.Join(dir, "data."+name))
			return err == nil
		}) {
			found, _ := fs.Sub(folder, dir) // which only refuses a faulty name
			return found
		}
	}
	return nil
}

func readPrinceton(folder fs.FS, encoding string) (*wordnet, []lexicon.Message, error) {
	r := &princetonReader{folder: folder, encoding: cmp.Or(encoding, "UTF-8")}
	for i, name := range princetonFiles {
		pos := synset.PartsOfSpeech[i]
		r.numbers = map[[2]string]string{}
		if err := r.file("index."+name, func(line string) error { return r.index(line, pos) }); err != nil {
			return nil, nil, err
		}
		if err := r.file("data."+name, func(line string) error { return r.data(line, pos) }); err != nil {
			return nil, nil, err
		}
	}
	if err := r.nameTargetWords(); err != nil {
		return nil, nil, err
	}
	r.dropImplied()
	notes := append([]lexicon.Message{r.identify(strings.Join(r.notice, " "), releases)}, r.messages()...)
	return &r.wordnet, append(notes, r.unread()...), nil
}

var noticeLine = regexp.MustCompile(`^  \d+( |$)`)

func (r *princetonReader) file(name string, read func(line string) error) error {
	file, err := r.folder.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return lexicon.Errorf(lexicon.Invalid, "The database lacks its file %s.", name)
	} else if err != nil {
		return err
	}
	defer file.Close()
	text, err := xmldoc.Open(file, r.encoding)
	if err != nil {
		return err
	}
	err = eachLine(text, func(line string) error {
		if line[0] != ' ' || !noticeLine.MatchString(line) {
			return read(line)
		}
		if name == "data.noun" {
			r.notice = append(r.notice, strings.Fields(line)[1:]...)
		}
		return nil
	})
	if lexicon.CodeOf(err) != "" {
		return lexicon.Errorf(lexicon.Invalid, "%s: %v", name, err)
	}
	return err
}

// index reads a lemma, whose synsets end the line in the order of its senses.
func (r *princetonReader) index(line, pos string) error {
	f := &fields{rest: strings.Fields(line)}
	lemma, _, senses := f.next(), f.next(), f.number(10)
	for pointers := f.number(10); pointers > 0 && f.err == nil; pointers-- {
		f.next()
	}
	_, _ = f.number(10), f.number(10)
	for n := 1; n <= senses && f.err == nil; n++ {
		r.numbers[[2]string{lemma, f.offset() + "-" + pos}] = strconv.Itoa(n)
	}
	return f.err
}

// nameTargetWords replaces the numbers by which pointers name the words of their targets.
func (r *princetonReader) nameTargetWords() (err error) {
	concepts := r.byKey()
	r.eachList(func(c *concept, _ string, links *[]link) {
		for i, l := range *links {
			target := concepts[l.target]
			if number, _ := strconv.Atoi(l.word); target == nil || number > len(target.literals) {
				if err == nil {
					err = lexicon.Errorf(lexicon.Invalid, "The synset %s points to %s, or to a word of it, which the database lacks. A file may be cut short.", c.key, l.target)
				}
			} else if number > 0 {
				(*links)[i].word = target.literals[number-1].word
			}
		}
	})
	return err
}

func (r *princetonReader) unread() []lexicon.Message {
	var names []string
	for _, pattern := range []string{"*.exc", "cntlist*", "sent*.vrb", "index.sense"} {
		found, _ := fs.Glob(r.folder, pattern) // which only refuses a faulty pattern
		names = append(names, found...)
	}
	if len(names) == 0 {
		return nil
	}
	return []lexicon.Message{lexicon.Say("Irregular forms, sense keys, frequencies and sample sentences of verbs are not imported (%s).", strings.Join(names, ", "))}
}
