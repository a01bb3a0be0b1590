package schema

import (
	"cmp"
	"runtime"
	"sync"

	"github.com/lexarium/lexarium/schema/internal/derive"
	"github.com/lexarium/lexarium/schema/internal/dtd"
	"github.com/lexarium/lexarium/schema/internal/pattern"
	"github.com/lexarium/lexarium/schema/internal/simplify"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// Name is the name of an element or an attribute: its namespace URI, if any,
// and its local name.
type Name struct{ Space, Local string }

// Schema is a compiled schema. It is safe for concurrent use, and what it
// remembers between uses is bounded.
type Schema struct {
	start   *pattern.Pattern
	symbols derive.Symbols
	dtd     *dtd.Namespaces // nil for any other language
	// named has the declarations of each name, wherever they stand, as a set.
	named map[Name]*pattern.Pattern
	rules map[*pattern.Pattern]*Rule
	// describesDocument is hasEntriesInside, asked once.
	describesDocument func() bool
	// idle keeps checkers for what they remember. A sync.Pool would drop them
	// between one keystroke and the next.
	idle chan *checker
}

// Compile reads a schema. The fault of a schema is a [*lexicon.Error] that names
// its file, line and column.
func Compile(source Source) (*Schema, error) {
	var namespaces *dtd.Namespaces
	start, err := simplify.Compile(source.Main, func(file string) (*syntax.Node, error) {
		root, err := source.parse(file)
		if err == nil && file == source.Main {
			namespaces = dtd.NamespacesOf(root)
		}
		return root, err
	})
	if err != nil {
		return nil, err
	}
	elements := start.Elements()
	s := &Schema{
		start: start, symbols: derive.NewSymbols(elements), dtd: namespaces,
		named: map[Name]*pattern.Pattern{}, rules: map[*pattern.Pattern]*Rule{},
		idle: make(chan *checker, min(8, runtime.GOMAXPROCS(0)+2)),
	}
	s.describesDocument = sync.OnceValue(s.hasEntriesInside)
	declarations := map[Name][]*pattern.Pattern{}
	for _, element := range elements {
		if name := Name(element.Names.Name); !element.Names.AnyLocal && element.Body.Content != pattern.Nothing {
			declarations[name] = append(declarations[name], element)
			s.rules[element] = s.newRule(element)
		}
	}
	m := derive.NewMachine()
	for name, set := range declarations {
		s.named[name] = m.Choice(set...)
	}
	return s, nil
}

func (s *Schema) symbol(name Name) *derive.Symbol { return s.symbols.Of(pattern.Name(name)) }

// anywhere gives the declarations of a name, as a set.
func (s *Schema) anywhere(name Name) *pattern.Pattern {
	return cmp.Or(s.named[name], pattern.Nothing)
}

func (s *Schema) borrow() *checker {
	select {
	case c := <-s.idle:
		return c
	default:
		return &checker{Machine: derive.NewMachine(), schema: s}
	}
}

func (c *checker) release() {
	c.reset()
	c.Trim()
	select {
	case c.schema.idle <- c:
	default:
	}
}
