package syntax

// New makes an element of RELAX NG that stands for what is written at p in
// another schema language.
func (p Position) New(name string, children ...*Node) *Node {
	return &Node{Space: RelaxNG, Name: name, Children: children, At: p}
}

// With adds an attribute in no namespace, and gives n.
func (n *Node) With(name, value string) *Node {
	n.Attrs = append(n.Attrs, Attr{Name: name, Value: value})
	return n
}

// WithText sets the text, and gives n.
func (n *Node) WithText(text string) *Node {
	n.Text = text
	return n
}

// Documentation makes the annotation that holds a help text.
func (p Position) Documentation(text string) *Node {
	return &Node{Space: Compatibility, Name: "documentation", Text: text, At: p}
}
