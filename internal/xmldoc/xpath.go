package xmldoc

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/antchfx/xpath"

	"github.com/lexarium/lexarium/lexicon"
)

// plainPath is an XPath of child steps, which may end at an attribute.
var plainPath = regexp.MustCompile(`^(?:[\pL_][\pL\pN_.-]*/)*(?:[\pL_][\pL\pN_.-]*|@(?:\w+:)?[\pL_][\pL\pN_.-]*)$`)

// Path is an XPath 1.0 expression that is evaluated at an entry. Names with no
// prefix match the entry's own namespace. It is used by one goroutine at a time.
type Path struct {
	text  string
	steps []string // set for a plain path, which needs no XPath engine
	expr  *xpath.Expr
}

// CompilePath reads an XPath. The empty one selects nothing.
func CompilePath(text string) (*Path, error) {
	path := &Path{text: text}
	if text == "" {
		return path, nil
	}
	if plainPath.MatchString(text) {
		path.steps = strings.Split(text, "/")
	}
	var err error
	if path.expr, err = xpath.Compile(text); err != nil {
		return nil, lexicon.Errorf(lexicon.Usage, "%q is not an XPath (%v).", text, err)
	}
	// The engine finds some faults only when it runs.
	if _, err := path.Test(&lexicon.Node{Name: "entry"}); err != nil {
		return nil, err
	}
	return path, nil
}

// Values gives the tidied texts that the path selects, without the empty ones.
func (p *Path) Values(entry *lexicon.Node) []string {
	var values []string
	add := func(value string) {
		if value = lexicon.Tidy(value); value != "" {
			values = append(values, value)
		}
	}
	if p.steps != nil {
		follow(entry, p.steps, add)
		return values
	}
	_ = p.evaluate(entry, func(result any) { // an entry on which the path fails has no value
		switch result := result.(type) {
		case *xpath.NodeIterator:
			for result.MoveNext() {
				add(result.Current().Value())
			}
		case float64:
			add(strconv.FormatFloat(result, 'f', -1, 64))
		case string:
			add(result)
		}
	})
	return values
}

// Value gives the first of the values, or "".
func (p *Path) Value(entry *lexicon.Node) string {
	if values := p.Values(entry); len(values) > 0 {
		return values[0]
	}
	return ""
}

// Test reports whether the expression is true of the entry.
func (p *Path) Test(entry *lexicon.Node) (holds bool, err error) {
	err = p.evaluate(entry, func(result any) {
		switch result := result.(type) {
		case *xpath.NodeIterator:
			holds = result.MoveNext()
		case float64:
			holds = result != 0 && !math.IsNaN(result)
		case string:
			holds = result != ""
		case bool:
			holds = result
		}
	})
	return holds, err
}

func (p *Path) evaluate(entry *lexicon.Node, use func(any)) (err error) {
	if p.expr == nil {
		return nil
	}
	defer func() {
		// The engine panics on a function given the wrong type.
		if cause := recover(); cause != nil {
			err = lexicon.Errorf(lexicon.Usage, "%q is not an XPath (%v).", p.text, fmt.Sprint(cause))
		}
	}()
	hidden := prefixOf(entry.Name)
	if strings.Contains(p.text, hidden+":") {
		hidden = ""
	}
	use(p.expr.Evaluate(&navigator{entry: entry, node: entry, attr: -1, hiddenPrefix: hidden}))
	return nil
}

func follow(n *lexicon.Node, steps []string, add func(string)) {
	if len(steps) == 0 {
		add(n.Text())
	} else if name, ok := strings.CutPrefix(steps[0], "@"); ok {
		add(n.Attr(lexicon.LocalName(name)))
	} else {
		for _, child := range n.All(steps[0]) {
			follow(child, steps[1:], add)
		}
	}
}

// IsPlain reports whether the path only steps to children and an attribute.
func (p *Path) IsPlain() bool { return p.steps != nil }

// Set gives the entry's XML with value at the path. It can do so if the path is
// plain, and all but its last step exist.
func (p *Path) Set(xml string, entry *lexicon.Node, value string, scope Scope) (string, bool) {
	if p.steps == nil {
		return xml, false
	}
	parent, last := entry, p.steps[len(p.steps)-1]
	for _, step := range p.steps[:len(p.steps)-1] {
		if parent = parent.Child(step); parent == nil {
			return xml, false
		}
	}
	edit := NewEdit(xml)
	if name, ok := strings.CutPrefix(last, "@"); ok {
		if !isBound(prefixOf(name), parent, scope) {
			name = lexicon.LocalName(name)
		}
		edit.SetAttr(parent, name, value)
	} else if child := parent.Child(last); child != nil {
		edit.SetText(child, value, scope)
	} else {
		edit.Prepend(parent, Tag(NameBeside(parent, last), Escape(value)))
	}
	return edit.String(), true
}

func isBound(prefix string, n *lexicon.Node, scope Scope) bool {
	for ; n != nil; n = n.Parent {
		if slices.ContainsFunc(n.Attrs, func(a lexicon.Attr) bool { return a.Name == "xmlns:"+prefix }) {
			return true
		}
	}
	return prefix == "xml" || scope.Namespaces["xmlns:"+prefix] != ""
}

// NameBeside gives a local name the prefix of n.
func NameBeside(n *lexicon.Node, local string) string {
	return strings.TrimSuffix(n.Name, lexicon.LocalName(n.Name)) + local
}
