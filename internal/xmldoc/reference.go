package xmldoc

import (
	"html"
	"strconv"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

var predefined = map[string]string{"lt": "<", "gt": ">", "amp": "&", "quot": `"`, "apos": "'"}

// resolve checks the text from start to end, and gives what it means: its
// references resolved and its line ends made one kind.
func (s *scanner) resolve(start, end int, inAttr bool) (string, *fault) {
	var out []byte
	copied := start
	for i := start; i < end; {
		c := s.src[i]
		if ' ' <= c && c < 0x80 && c != '&' && c != ']' {
			i++
			continue
		}
		meaning, size, f := s.special(i, end, inAttr)
		if f != nil {
			return "", f
		}
		if meaning != s.src[i:i+size] {
			out = append(append(out, s.src[copied:i]...), meaning...)
			copied = i + size
		}
		i += size
	}
	if copied == start {
		return s.src[start:end], nil
	}
	return string(append(out, s.src[copied:end]...)), nil
}

// special reads one character or reference that may not stand for itself.
func (s *scanner) special(at, end int, inAttr bool) (meaning string, size int, f *fault) {
	switch rest := s.src[at:end]; {
	case rest[0] == '&':
		return s.reference(at, end, inAttr)
	case !inAttr && strings.HasPrefix(rest, "]]>"):
		return "", 0, faultAt(at, lexicon.Say("text may not hold ]]>; write ]]&gt;"))
	case isSpace(rest[0]):
		meaning, size = rest[:1], 1
		if strings.HasPrefix(rest, "\r\n") {
			size = 2
		}
		if inAttr {
			meaning = " "
		} else if rest[0] == '\r' {
			meaning = "\n"
		}
		return meaning, size, nil
	}
	size, f = s.char(at)
	return s.src[at : at+size], size, f
}

// referenceName gives what stands between the & that text begins with and its ;.
func referenceName(text string) (string, bool) {
	length := nameLength(text[1:])
	if strings.HasPrefix(text, "&#") {
		length = len(text) - 1 - len(strings.TrimLeft(text[2:], "0123456789abcdefABCDEFx"))
	}
	return text[1 : 1+length], length > 0 && strings.HasPrefix(text[1+length:], ";")
}

func (s *scanner) reference(at, end int, inAttr bool) (meaning string, size int, f *fault) {
	name, ok := referenceName(s.src[at:end])
	if !ok {
		return "", 0, faultAt(at, lexicon.Say("this & begins no entity; write &amp; for the sign itself"))
	}
	size = len(name) + len("&;")
	if name[0] == '#' {
		if meaning, ok = characterReference(name); !ok {
			return "", 0, faultAt(at, lexicon.Say("&%s; is no character that XML can hold", name))
		}
		return meaning, size, nil
	}
	if meaning, ok = predefined[name]; ok {
		return meaning, size, nil
	}
	if meaning, f = s.entity(name, inAttr); f != nil {
		f.at, f.short = at, false
	}
	return meaning, size, f
}

func characterReference(name string) (string, bool) {
	digits, base := name[1:], 10
	if hex, ok := strings.CutPrefix(digits, "x"); ok {
		digits, base = hex, 16
	}
	code, err := strconv.ParseInt(digits, base, 32)
	return string(rune(code)), err == nil && isChar(rune(code))
}

func (s *scanner) entity(name string, inAttr bool) (string, *fault) {
	declared, ok := s.doctype.Entities[name]
	if !ok && !s.doctype.Partial {
		return "", faultAt(0, lexicon.Say("the entity &%s; is not declared", name))
	}
	if !ok || declared.External {
		// Its text is in a file that is never fetched. The ISO names that such
		// files mostly declare are those of HTML.
		return htmlEntity(name), nil
	}
	if s.expanded += len(declared.Text) + 1; s.expanded > maxExpansion {
		return "", faultAt(0, lexicon.Say("entities expand to more than %d MB here", maxExpansion>>20))
	}
	if s.nesting == maxEntityDepth {
		return "", faultAt(0, lexicon.Say("the entity &%s; contains itself, or is nested too deep", name))
	}
	if !strings.ContainsAny(declared.Text, "&<") {
		return declared.Text, nil
	}
	if inAttr && strings.Contains(declared.Text, "<") {
		return "", faultAt(0, lexicon.Say("the entity &%s; holds a tag, and cannot stand in an attribute", name))
	}
	return s.expand(declared.Text, inAttr)
}

// expand reads the replacement text of an entity. Its elements are checked,
// but only their text enters the tree, since they have no bytes in the entry.
func (s *scanner) expand(text string, inAttr bool) (string, *fault) {
	inner := parser{scanner: scanner{src: text, doctype: s.doctype, expanded: s.expanded, nesting: s.nesting + 1}}
	defer func() { s.expanded = inner.expanded }()
	if inAttr {
		return inner.resolve(0, len(text), true)
	}
	inner.src = "<entity>" + text + "</entity>"
	root, f := inner.only()
	if f != nil {
		return "", f
	}
	return rawText(root), nil
}

func htmlEntity(name string) string {
	written := "&" + name + ";"
	// HTML would also read the &not of &notes; as an entity.
	if known := html.UnescapeString(written); !strings.HasSuffix(known, ";") {
		return known
	}
	return written
}

// rawText is the text of a node and all below it, white space included.
func rawText(n *lexicon.Node) string {
	if n.Type == lexicon.TextNode {
		return n.Value
	}
	var text strings.Builder
	for _, child := range n.Children {
		text.WriteString(rawText(child))
	}
	return text.String()
}
