package simplify

import (
	"errors"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/datatype"
	"github.com/lexarium/lexarium/schema/internal/pattern"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

func (c *compiler) data(n *syntax.Node, s scope) (_ *pattern.Pattern, err error) {
	leaf := pattern.Pattern{Kind: pattern.Data, At: &n.At, Declaration: &pattern.Declaration{Notes: notesOf(n)}}
	var params []datatype.Param
	for _, child := range children(n) {
		if child.Name == "param" {
			params = append(params, datatype.Param{Name: token(child, "name"), Value: child.Text})
			continue
		}
		except, err := c.pattern(child, s)
		if err != nil {
			return nil, err
		}
		if except != pattern.Nothing {
			leaf.A = except
		}
	}
	leaf.Type, err = c.datatype(n, s.library, token(n, "type"), params)
	return pattern.New(leaf), err
}

func (c *compiler) value(n *syntax.Node, s scope) (*pattern.Pattern, error) {
	library, name := s.library, token(n, "type")
	if name == "" {
		library, name = datatype.BuiltIn, "token"
	}
	typ, err := c.datatype(n, library, name, nil)
	if err != nil {
		return nil, err
	}
	meaning, ok := typ.Value(n.Text, valueContext{n, s.space})
	if !ok {
		return nil, n.At.Refuse(lexicon.Say("%q is no value of the type %s", n.Text, name))
	}
	declared := &pattern.Declaration{Notes: notesOf(n), Type: typ, Literal: n.Text, Meaning: meaning}
	return pattern.New(pattern.Pattern{Kind: pattern.Value, At: &n.At, Declaration: declared}), nil
}

// datatype gives the values of a list one type between them, so that a text is
// read once for the whole list.
func (c *compiler) datatype(n *syntax.Node, library, name string, params []datatype.Param) (*datatype.Type, error) {
	key := pattern.Name{Space: library, Local: name}
	if typ := c.types[key]; typ != nil && params == nil {
		return typ, nil
	}
	typ, err := datatype.Lookup(library, name, params)
	if refusal, ok := errors.AsType[*lexicon.Error](err); ok {
		return nil, n.At.Refuse(refusal.Message)
	}
	if params == nil {
		c.types[key] = typ
	}
	return typ, err
}

// valueContext has the ns attribute for its default namespace.
type valueContext struct {
	node  *syntax.Node
	space string
}

func (c valueContext) Namespace(prefix string) (string, bool) {
	if prefix == "" {
		return c.space, true
	}
	space, _, err := c.node.Resolve(prefix+":", "")
	return space, err == nil
}
