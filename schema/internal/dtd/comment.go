package dtd

import (
	"strings"
	"unicode"

	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// extent is where a comment or a declaration begins and ends.
type extent struct{ from, to syntax.Position }

// touches reports whether next follows with no blank line between.
func (e extent) touches(next extent) bool {
	return e.to.File == next.from.File && e.to.Line <= next.from.Line && next.from.Line <= e.to.Line+1
}

// comments gives each comment to the declaration that it is about. Some DTDs
// write it before, others after, so the layout decides: it belongs to the one
// before if it shares its line, is indented under it, or touches no other.
type comments struct {
	// last is the last declaration, with the comments that went to it.
	last     extent
	lastHelp *string
	// waiting has the comments since then, as far as they touch each other.
	waiting   []string
	waitingAt extent
}

func (c *comments) comment(text string, where extent) {
	if !c.waitingAt.touches(where) {
		c.settle()
	}
	text = helpText(text)
	if c.last.touches(where) && (where.from.Line == c.last.to.Line || where.from.Column > c.last.from.Column) {
		addHelp(c.lastHelp, text)
		c.last.to = where.to
		return
	}
	if c.waiting == nil {
		c.waitingAt.from = where.from
	}
	c.waiting, c.waitingAt.to = append(c.waiting, text), where.to
}

// describe is told of each declaration, and where its help goes, if anywhere.
func (c *comments) describe(help *string, where extent) {
	if c.waitingAt.touches(where) {
		addHelp(help, strings.Join(c.waiting, "\n"))
		c.waiting = nil
	}
	c.settle()
	c.last, c.lastHelp = where, help
}

// settle deals with comments that no declaration follows.
func (c *comments) settle() {
	if c.last.touches(c.waitingAt) {
		addHelp(c.lastHelp, strings.Join(c.waiting, "\n"))
	}
	c.waiting, c.waitingAt = nil, extent{}
}

const maxHelp = 10_000

func addHelp(help *string, text string) {
	if help != nil && len(*help) < maxHelp {
		*help = strings.TrimSpace(*help + "\n" + text)
	}
}

// helpText gives "" for a ruled line and for declarations that are put aside.
func helpText(comment string) string {
	if !strings.ContainsFunc(comment, unicode.IsLetter) || strings.Contains(comment, "<!") {
		return ""
	}
	var lines []string
	// TEI begins its descriptions with doc:.
	for line := range strings.Lines(strings.TrimPrefix(strings.ToValidUTF8(comment, "\uFFFD"), "doc:")) {
		lines = append(lines, strings.TrimSpace(line))
	}
	return strings.Join(lines, "\n")
}

func documented(at syntax.Position, help string) []*syntax.Node {
	if help == "" {
		return nil
	}
	return []*syntax.Node{at.Documentation(help)}
}
