package adjust

import (
	"cmp"
	"slices"

	"github.com/lexarium/lexarium/clients/generic/layout"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

// smallSchema is how many parts still make a tree that can be read, used or not.
const smallSchema = 80

func (c *Catalogue) addSchema(s *schema.Schema, names []string) {
	var entries []schema.Name
	for _, rule := range s.Rules() {
		if slices.ContainsFunc(names, element(rule.Name, nil).Is) && !slices.Contains(entries, rule.Name) {
			entries = append(entries, rule.Name)
		}
	}
	rules := slices.DeleteFunc(slices.Clone(s.Rules(entries...)), func(r *schema.Rule) bool { return r.Name.Local == "" })
	byName, size := map[string]*schema.Rule{}, 0
	for _, rule := range slices.Backward(rules) {
		byName[rule.Name.Local] = rule
		size += len(rule.Children()) + len(rule.Attributes())
	}
	if size <= smallSchema {
		c.grow(entries, byName)
	} else {
		c.addUnused(rules)
	}
	for _, p := range c.All {
		if rule := ruleOf(p.Node, byName); rule != nil {
			p.Value = valueOf(rule, p.Attribute)
		}
	}
}

// grow adds to the tree all that the schema allows.
func (c *Catalogue) grow(entries []schema.Name, byName map[string]*schema.Rule) {
	for _, name := range entries {
		c.place(nil, nil, element(name, nil), "")
	}
	for i := 0; i < len(c.All); i++ { // the list grows meanwhile
		p := c.All[i]
		if rule := ruleOf(p.Node, byName); rule != nil && p.Attribute == "" && c.InTree(p) {
			c.addAllowed(p, rule)
		}
	}
}

// addAllowed leaves an element that is used in sorts to those.
func (c *Catalogue) addAllowed(p *Part, rule *schema.Rule) {
	var last *Part
	sortAttribute, _ := layout.Sort(p.Node)
	for _, a := range rule.Attributes() {
		if a.Name.Local != sortAttribute {
			last = c.place(p, last, p.Node, a.Name.Local)
		}
	}
	siblings := slices.Clone(cmp.Or(c.holders[contextOf(p.Node)], p).Children)
	for _, sibling := range siblings {
		if sibling.Attribute != "" {
			last = sibling
		}
	}
	for _, child := range rule.Children() {
		if i := slices.IndexFunc(siblings, func(s *Part) bool { return s.Attribute == "" && s.Node.Is(child.Name.Local) }); i >= 0 {
			last = siblings[i]
		} else {
			last = c.place(p, last, element(child.Name, p.Node), "")
		}
	}
}

// addUnused lists elements before attributes, as a search should.
func (c *Catalogue) addUnused(rules []*schema.Rule) {
	var elements, attributes []string
	for _, rule := range rules {
		elements = append(elements, rule.Name.Local)
		for _, a := range rule.Attributes() {
			attributes = append(attributes, rule.Name.Local+"/@"+a.Name.Local)
		}
	}
	used := *c // so that examples are not looked for among the parts added here
	for _, selector := range slices.Concat(elements, attributes) {
		if p := used.Find(selector); p != nil && c.parts[selector] == nil {
			c.add(p)
		}
	}
}

func element(name schema.Name, parent *lexicon.Node) *lexicon.Node {
	return &lexicon.Node{Type: lexicon.ElementNode, Name: name.Local, Parent: parent}
}

// ruleOf prefers the declaration in the element's own parent.
func ruleOf(n *lexicon.Node, byName map[string]*schema.Rule) *schema.Rule {
	name := lexicon.LocalName(n.Name)
	if n.Parent != nil {
		if parent := ruleOf(n.Parent, byName); parent != nil {
			if i := slices.IndexFunc(parent.Children(), func(r *schema.Rule) bool { return r.Name.Local == name }); i >= 0 {
				return parent.Children()[i]
			}
		}
	}
	return byName[name]
}

func valueOf(rule *schema.Rule, attribute string) *schema.Value {
	if attribute == "" {
		return rule.Text()
	}
	for _, a := range rule.Attributes() {
		if a.Name.Local == lexicon.LocalName(attribute) {
			return a.Value
		}
	}
	return nil
}
