// Package simplify compiles the syntax tree of a schema into patterns, and
// refuses a schema that breaks a rule of RELAX NG: its syntax (section 3 of
// the specification), its simplification (4) or its restrictions (7).
package simplify

import (
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/datatype"
	"github.com/lexarium/lexarium/schema/internal/pattern"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// Limits, set well above the whole of TEI.
const (
	maxNodes   = 2_000_000  // visited, with every inclusion
	maxNesting = 2_000      // of patterns, through references
	maxContent = 200_000    // nodes in the model of one element
	maxTotal   = 20_000_000 // nodes in the models of all elements
)

// Load gives the tree of a file, by its path among the files of the schema.
type Load func(file string) (*syntax.Node, error)

type compiler struct {
	load  Load
	trees map[string]*syntax.Node
	types map[pattern.Name]*datatype.Type
	// waiting compiles the content of elements, which may refer to what is
	// being compiled. After it come the definitions that nothing reaches.
	waiting   []func() error
	unreached []*definition
	reachable bool

	nodes, nesting, total int
}

// scope is what a node inherits.
type scope struct {
	space, library, base string
	grammar              *grammar
	file                 *inclusion
}

func (s scope) enter(n *syntax.Node) scope {
	if space, ok := n.Attr("", "ns"); ok {
		s.space = space
	}
	if library, ok := n.Attr("", "datatypeLibrary"); ok {
		s.library = library
	}
	s.base = rebase(s.base, n)
	return s
}

// Compile gives the start pattern of the schema whose main file is named.
func Compile(main string, load Load) (*pattern.Pattern, error) {
	c := &compiler{load: load, trees: map[string]*syntax.Node{}, types: map[pattern.Name]*datatype.Type{}, reachable: true}
	root, err := c.tree(main)
	if err != nil {
		return nil, err
	}
	start, err := c.pattern(root, scope{base: baseOf(main), file: &inclusion{path: main}})
	if err == nil {
		err = c.finish()
	}
	if err == nil {
		err = c.measure(start, root)
	}
	if err != nil {
		return nil, err
	}
	return start, restrict(start, &root.At)
}

func (c *compiler) finish() (err error) {
	for err == nil {
		switch {
		case len(c.waiting) > 0:
			next := c.waiting[0]
			c.waiting = c.waiting[1:]
			err = next()
		case len(c.unreached) > 0:
			next := c.unreached[0]
			c.unreached, c.reachable = c.unreached[1:], false
			_, err = c.define(next, next.parts[0].node)
		default:
			return nil
		}
	}
	return err
}

// descend guards each step down the tree; the caller undoes c.nesting.
func (c *compiler) descend(n *syntax.Node) error {
	c.nodes++
	if c.nesting++; c.nesting > maxNesting || c.nodes > maxNodes || c.total > maxTotal {
		return tooLarge(n)
	}
	return nil
}

// measure bounds a model as it would be with its references written out, so
// that whatever walks it later needs no guard.
func (c *compiler) measure(p *pattern.Pattern, n *syntax.Node) error {
	if c.total += p.Size; p.Size > maxContent || c.total > maxTotal {
		return tooLarge(n)
	}
	return nil
}

func tooLarge(n *syntax.Node) error {
	return n.At.Refuse(lexicon.Say("the schema grows too large or too deep here, once its references are followed"))
}

// children gives the children of n that are no annotations.
func children(n *syntax.Node) []*syntax.Node {
	var own []*syntax.Node
	for _, child := range n.Children {
		if child.Space == syntax.RelaxNG {
			own = append(own, child)
		}
	}
	return own
}

// token gives an attribute without the white space around it.
func token(n *syntax.Node, name string) string {
	value, _ := n.Attr("", name)
	return lexicon.Tidy(value)
}
