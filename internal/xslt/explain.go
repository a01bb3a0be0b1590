package xslt

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

// The exit statuses of xsltproc that are no fault of a stylesheet.
const (
	badEntry  = 6
	cannotRun = 126
)

var (
	outOfMemory = regexp.MustCompile(`(?i)memory allocation failed|out of memory|malloc failed`)
	// place begins a message of libxslt, or of its parser.
	place = regexp.MustCompile(`(?m)^(?:\w+ error: file view\.xsl line (\d+).*\n|view\.xsl:(\d+): [\w ]*error : )(.*)`)
)

// explain words the first of xsltproc's complaints. With no entry, it gets as far
// as missing one only if the stylesheet compiles.
func explain(status int, messages string, noEntry bool) error {
	const longest = 300
	found := place.FindStringSubmatch(messages)
	switch {
	case status == badEntry && noEntry && found == nil:
		return nil
	case status >= cannotRun:
		return fmt.Errorf("xsltproc cannot run: %s", messages)
	case outOfMemory.MatchString(messages):
		return tooMuchMemory()
	case strings.Contains(messages, "potential infinite"):
		found = append(found, "", "")
		line, _ := strconv.Atoi(found[1])
		return refusal(line, lexicon.Say("a template calls itself without end"))
	case found != nil:
		line, _ := strconv.Atoi(found[1] + found[2])
		return refusal(line, lexicon.Say("xsltproc says “%s”", fold.Clip(strings.TrimRight(found[3], ". "), longest)))
	}
	first, _, _ := strings.Cut(strings.ToValidUTF8(messages, "?"), "\n")
	return refusal(0, lexicon.Say("xsltproc says “%s”", cmp.Or(fold.Clip(first, longest), "exit status "+strconv.Itoa(status))))
}

func tooMuchMemory() error {
	return refusal(0, lexicon.Say("it needs too much memory"))
}
