package layout

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

const anyName = "*"

// selector is a path of steps. The name of an attribute's step starts with @.
type selector []step

type step struct {
	name       string // in small letters
	written    string
	conditions []condition
}

// condition asks for an attribute, with any value if value is "", or for its absence.
type condition struct {
	attribute, value string
	absent           bool
}

const namePattern = `[\pL\pN\pM_.·-]+`

var (
	conditionPattern = regexp.MustCompile(`\[(?:@?(` + namePattern + `)(?:=([^\]]+))?|!(` + namePattern + `))\]`)
	stepPattern      = regexp.MustCompile(`^(@?(?:\*|` + namePattern + `))((?:` + conditionPattern.String() + `)*)`)
)

func parseSelector(text string) (s selector, ok bool) {
	for {
		match := stepPattern.FindStringSubmatch(text)
		if match == nil {
			return nil, false
		}
		next := step{name: strings.ToLower(match[1]), written: match[1]}
		for _, c := range conditionPattern.FindAllStringSubmatch(match[2], -1) {
			next.conditions = append(next.conditions, condition{c[1] + c[3], strings.Trim(c[2], `"'`), c[3] != ""})
		}
		s, text = append(s, next), text[len(match[0]):]
		if next.isAttribute() || text == "" {
			return s, text == "" && (!next.isAttribute() || next.conditions == nil)
		}
		if text, ok = strings.CutPrefix(text, "/"); !ok {
			return nil, false
		}
	}
}

func (s step) isAttribute() bool { return s.name[0] == '@' }

func (s selector) last() step { return s[len(s)-1] }

// specificity counts conditions, then names, then steps; between equals, a
// name at the end outweighs one further up.
func (s selector) specificity() []int {
	var conditions, names, named int
	for _, step := range s {
		conditions += len(step.conditions)
		if named = 0; !strings.HasSuffix(step.name, anyName) {
			names, named = names+1, 1
		}
	}
	return []int{conditions, names, named, len(s)}
}

// matches takes the element itself, or the one that has the attribute.
func (s selector) matches(n *lexicon.Node) bool {
	for _, step := range slices.Backward(s) {
		if step.isAttribute() {
			continue
		}
		if n == nil || step.name != anyName && !n.Is(step.name) {
			return false
		}
		for _, c := range step.conditions {
			if value := n.Attr(c.attribute); (value == "") != c.absent || c.value != "" && !strings.EqualFold(value, c.value) {
				return false
			}
		}
		n = n.Parent
	}
	return true
}
