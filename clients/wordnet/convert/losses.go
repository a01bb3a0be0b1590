package convert

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/internal/fold"
	"github.com/lexarium/lexarium/lexicon"
)

// losses counts what a conversion leaves out or alters, by reason and in the order of first sight.
type losses struct{ reasons []*loss }

type loss struct {
	reason lexicon.Message
	total  int
	names  []string
	counts map[string]int
}

// maxNames keeps a report short, whatever the file.
const maxNames = 20

// add counts one case. Its name, unless that is "", is counted too.
func (ls *losses) add(reason lexicon.Message, name string) {
	i := slices.IndexFunc(ls.reasons, func(l *loss) bool { return l.reason.Format == reason.Format })
	if i < 0 {
		i, ls.reasons = len(ls.reasons), append(ls.reasons, &loss{reason: reason, counts: map[string]int{}})
	}
	l := ls.reasons[i]
	if l.total++; name == "" {
		return
	}
	if name = fold.Clip(name, 60); l.counts[name] == 0 && len(l.names) >= maxNames {
		name = "…"
	}
	if l.counts[name]++; l.counts[name] == 1 {
		l.names = append(l.names, name)
	}
}

func (ls *losses) addEach(n int, reason lexicon.Message, name string) {
	for range n {
		ls.add(reason, name)
	}
}

func (ls *losses) messages() (messages []lexicon.Message) {
	for _, l := range ls.reasons {
		parts := make([]string, len(l.names))
		for i, name := range l.names {
			parts[i] = fmt.Sprint(name, " ", l.counts[name])
		}
		if len(parts) == 0 {
			messages = append(messages, lexicon.Say("%v: %d.", l.reason, l.total))
		} else {
			messages = append(messages, lexicon.Say("%v: %d (%s).", l.reason, l.total, strings.Join(parts, ", ")))
		}
	}
	return messages
}

// The reasons that several conversions have.
var (
	noPlace       = lexicon.Say("Left out, as the format has no place for them")
	danglingLink  = lexicon.Say("Links left out, as their targets are not in the file")
	strandedSense = lexicon.Say("Senses left out, as their synsets are not in the file")
	blankWord     = lexicon.Say("Literals left out, as they have no text")
	foreignWord   = lexicon.Say("Literals left out, as they are in another language")
	changedID     = lexicon.Say("Ids changed, as they were missing, repeated or no XML names")
	otherRelation = lexicon.Say("Links written as “other”, with their own name in dc:type")
	unknownPOS    = lexicon.Say("Parts of speech written as “u”, for unknown")
	unstated      = lexicon.Say("Left empty, as WN-LMF asks for them and the wordnet does not state them")
)

// carried lists, by element in capitals, the children, @attributes and #text that a
// reader takes, or * for all. An element with no list has only its text taken.
type carried map[string][]string

func carry(table map[string]string) carried {
	c := carried{}
	for element, parts := range table {
		c[strings.ToUpper(element)] = strings.Fields(parts)
	}
	return c
}

// countRest counts all in an element that is not carried, so that nothing is lost for being unforeseen.
func (ls *losses) countRest(n *lexicon.Node, c carried) {
	element := lexicon.LocalName(n.Name)
	parts, listed := c[strings.ToUpper(element)]
	if slices.Contains(parts, "*") {
		return
	}
	takes := func(name string) bool {
		return slices.ContainsFunc(parts, func(part string) bool { return strings.EqualFold(part, name) })
	}
	for _, attr := range n.Attrs {
		if attr.Value != "" && !attr.DeclaresNamespace() && !takes("@"+lexicon.LocalName(attr.Name)) {
			ls.add(noPlace, element+"/@"+attr.Name)
		}
	}
	for _, child := range n.Children {
		switch {
		case child.Type == lexicon.CommentNode:
			ls.add(noPlace, "<!-- -->")
		case child.Type == lexicon.TextNode:
			if listed && !takes("#text") && child.Text() != "" {
				ls.add(noPlace, element+"/text()")
			}
		case takes(lexicon.LocalName(child.Name)):
			ls.countRest(child, c)
		case len(child.Attrs)+len(child.Children) > 0:
			ls.add(noPlace, element+"/"+child.Name)
		}
	}
}

func count(holds bool) int {
	if holds {
		return 1
	}
	return 0
}
