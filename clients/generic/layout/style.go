package layout

import "cmp"

// Style is how a part is printed in the preview. A zero field says nothing.
type Style struct {
	// Look is a ready-made style, which the next five fields refine.
	Look      Look   `json:"look,omitempty"`
	Bold      Switch `json:"bold,omitempty"`
	Italic    Switch `json:"italic,omitempty"`
	SmallCaps Switch `json:"smallCaps,omitempty"`
	Size      Size   `json:"size,omitempty"`
	Colour    Colour `json:"colour,omitempty"`
	// OwnLine sets the part on a line of its own; Off runs it on. Numbered
	// parts have one by default, and so have those with no look.
	OwnLine   Switch    `json:"ownLine,omitempty"`
	Numbering Numbering `json:"numbering,omitempty"`
	// Before and After enclose the part, and Between parts its repeats. With
	// Between, they enclose the whole series. They point to "" to take away
	// what a lower layer has.
	Before  *string `json:"before,omitempty"`
	After   *string `json:"after,omitempty"`
	Between *string `json:"between,omitempty"`
	// ShowLabel prints the part's label before it.
	ShowLabel Switch `json:"showLabel,omitempty"`
	Hide      Switch `json:"hide,omitempty"`
	// From names attributes, with spaces between them. An element with no text
	// of its own prints the first that it has.
	From string `json:"from,omitempty"`
}

// Switch is a setting that a higher layer can turn off again.
type Switch string

// The positions of a switch.
const (
	On  Switch = "on"
	Off Switch = "off"
)

// Look names a style after its use in a printed dictionary.
type Look string

// The looks.
const (
	Plain         Look = "plain"
	Headword      Look = "headword"
	Form          Look = "form" // a variant, an inflected form or a run-on headword
	Pronunciation Look = "pronunciation"
	Grammar       Look = "grammar"
	Usage         Look = "label"
	Definition    Look = "definition"
	Translation   Look = "translation"
	Example       Look = "example"
	Note          Look = "note"
	Reference     Look = "reference"
	Superscript   Look = "superscript"
	Subscript     Look = "subscript"
	// Mark is a stretch of running text, which may begin or end inside a word.
	Mark Look = "mark"
	// Punctuation is written in the entry, so none is added next to it.
	Punctuation Look = "punctuation"
	// Numeral is a number written in the entry, in place of a counted one.
	Numeral Look = "number"
)

// Looks lists the looks.
func Looks() []Look {
	return []Look{
		Plain, Headword, Form, Pronunciation, Grammar, Usage, Definition, Translation,
		Example, Note, Reference, Superscript, Subscript, Mark, Punctuation, Numeral,
	}
}

// Size is one of [Sizes].
type Size string

// Sizes lists the sizes of type, smallest first.
func Sizes() []Size { return []Size{"small", "normal", "large", "huge"} }

// Colour is one of [Colours].
type Colour string

// Colours lists the palette. Each has a shade for light pages and one for dark.
func Colours() []Colour { return []Colour{"ink", "grey", "teal", "green", "amber", "red", "purple"} }

// Numbering is how the repeats of a part are counted. A lone part has no number.
type Numbering string

// The numberings.
const (
	Unnumbered Numbering = "none"
	Arabic     Numbering = "1"
	Letters    Numbering = "a"
	Roman      Numbering = "I"
	Bullets    Numbering = "bullet"
)

// Numberings lists the numberings.
func Numberings() []Numbering { return []Numbering{Unnumbered, Arabic, Letters, Roman, Bullets} }

func (s Style) over(base Style) Style {
	return Style{
		Look:      cmp.Or(s.Look, base.Look),
		Bold:      cmp.Or(s.Bold, base.Bold),
		Italic:    cmp.Or(s.Italic, base.Italic),
		SmallCaps: cmp.Or(s.SmallCaps, base.SmallCaps),
		Size:      cmp.Or(s.Size, base.Size),
		Colour:    cmp.Or(s.Colour, base.Colour),
		OwnLine:   cmp.Or(s.OwnLine, base.OwnLine),
		Numbering: cmp.Or(s.Numbering, base.Numbering),
		Before:    cmp.Or(s.Before, base.Before),
		After:     cmp.Or(s.After, base.After),
		Between:   cmp.Or(s.Between, base.Between),
		ShowLabel: cmp.Or(s.ShowLabel, base.ShowLabel),
		Hide:      cmp.Or(s.Hide, base.Hide),
		From:      cmp.Or(s.From, base.From),
	}
}
