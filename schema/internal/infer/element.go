package infer

// element is one that is being read.
type element struct {
	shape    *shape // nil where anything is allowed
	bindings int    // in force before it
	seen     set    // of the children of its shape
	previous int
	text     string
	runs     int  // of text between its children
	inText   bool // a run has begun since the last child
}

// follow notes that the element goes on with a child.
func (e *element) follow(i int) {
	c := &e.shape.children[i]
	if e.seen.has(i) {
		c.repeats, c.resumes = true, c.resumes || i != e.previous
	} else {
		c.present++
	}
	c.after.addAll(e.seen)
	e.seen.add(i)
	e.previous, e.inText = i, false
	e.shape.textLeads = e.shape.textLeads || e.runs > 0
}

func (s *Survey) text(piece string) {
	e := &s.open[len(s.open)-1]
	if e.shape == nil {
		return
	}
	if !e.inText && !isBlank(piece) {
		e.inText = true
		e.runs++
		e.shape.textTrails = e.shape.textTrails || e.seen != set{}
	}
	if e.inText && len(e.text) <= maxValue {
		e.text += piece
	}
}

func isBlank(text string) bool {
	for i := range len(text) {
		if text[i] > ' ' {
			return false
		}
	}
	return true
}

func (s *Survey) leave() {
	e := &s.open[len(s.open)-1]
	s.open, s.bindings = s.open[:len(s.open)-1], s.bindings[:e.bindings]
	if e.shape != nil {
		e.shape.text.add(e.text, &s.hashes)
		e.shape.textBreaks = e.shape.textBreaks || e.runs > 1
	}
	*e = element{} // its text would keep a buffer alive
}
