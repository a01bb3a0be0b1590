// Package visdicdef reads the definition files of VisDic, which describe one
// entry with a line a tag: level, name, minimum, maximum, type and arguments.
package visdicdef

import (
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

const maxLevel = 100

// Parse reads a definition file as a grammar whose start is the entry.
func Parse(file, text string) (*syntax.Node, error) {
	var o outline
	for i, line := range strings.Split(lineEnds.Replace(strings.TrimPrefix(text, "\uFEFF")), "\n") {
		if content := strings.TrimSpace(line); content == "" || content[0] == '#' {
			continue
		}
		t, err := readTag(syntax.Position{File: file, Line: i + 1}, line)
		if err == nil {
			err = o.add(t)
		}
		if err != nil {
			return nil, err
		}
	}
	if len(o.tags) == 0 {
		return nil, syntax.Position{File: file, Line: 1, Column: 1}.Refuse(lexicon.Say("the file defines no tag"))
	}
	return o.grammar()
}

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// outline nests tags by their levels.
type outline struct {
	tags   []*tag
	open   []*tag // the last tag of each level
	byPath map[string]*tag
}

func (o *outline) add(t *tag) error {
	switch {
	case len(o.tags) == 0 && t.level > 0:
		return t.at.Refuse(lexicon.Say("the first tag is the entry, so its level must be 0"))
	case len(o.tags) == 0:
		o.byPath, t.path = map[string]*tag{}, t.name
	case t.level == 0:
		return t.at.Refuse(lexicon.Say("only the entry, %s, can have level 0", o.tags[0].name))
	case t.level > len(o.open):
		return t.at.Refuse(lexicon.Say("level %d cannot follow level %d, since a tag is one level below its parent", t.level, len(o.open)-1))
	case t.level > maxLevel:
		return t.at.Refuse(lexicon.Say("tags are nested more than %d deep", maxLevel))
	default:
		parent := o.open[t.level-1]
		t.path = parent.path + "." + t.name
		parent.children = append(parent.children, t)
	}
	if twin := o.byPath[t.path]; twin != nil {
		return t.at.Refuse(lexicon.Say("%s is defined already, in line %d", t.path, twin.at.Line))
	}
	o.tags, o.open, o.byPath[t.path] = append(o.tags, t), append(o.open[:t.level], t), t
	return nil
}
