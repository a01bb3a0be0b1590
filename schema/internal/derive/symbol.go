package derive

import "github.com/lexarium/lexarium/schema/internal/pattern"

// Symbol stands for all the names that a schema cannot tell apart. So what a
// machine remembers does not grow with the names that documents make up.
type Symbol struct {
	id     uint64
	sample pattern.Name
}

// The symbol that every name class contains, and the one that none does.
var (
	Any  = &Symbol{id: 0}
	None = &Symbol{id: 1}
)

func (s *Symbol) in(leaf *Pattern) bool {
	return s == Any || s != None && leaf.Names.Contains(s.sample)
}

// Symbols are the symbols of one schema, by local name.
type Symbols map[string][]*Symbol

// NewSymbols collects the names of some elements and of their attributes.
func NewSymbols(elements []*Pattern) Symbols {
	symbols, last := Symbols{}, None.id
	add := func(name pattern.Name) {
		if symbols.find(name) == nil {
			last++
			symbols[name.Local] = append(symbols[name.Local], &Symbol{last, name})
		}
	}
	add(pattern.Name{Space: pattern.Unnamed, Local: pattern.Unnamed})
	note := func(leaf *Pattern, _ bool) {
		for _, name := range leaf.Names.Samples() {
			add(name)
		}
	}
	for _, element := range elements {
		note(element, false)
		element.Body.Content.Walk(pattern.Attribute, note)
	}
	return symbols
}

// Of gives the symbol of a name.
func (s Symbols) Of(name pattern.Name) *Symbol {
	if symbol := s.find(name); symbol != nil {
		return symbol
	}
	if symbol := s.find(pattern.Name{Space: name.Space, Local: pattern.Unnamed}); symbol != nil {
		return symbol
	}
	return s[pattern.Unnamed][0]
}

func (s Symbols) find(name pattern.Name) *Symbol {
	for _, symbol := range s[name.Local] {
		if symbol.sample.Space == name.Space {
			return symbol
		}
	}
	return nil
}
