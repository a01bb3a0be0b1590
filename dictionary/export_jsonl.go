package dictionary

import (
	"context"
	"encoding/json"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

type jsonEntry struct {
	Key       string              `json:"key"`
	Headwords []string            `json:"headwords"`
	Fields    map[string][]string `json:"fields"`
	Entry     jsonNode            `json:"entry"`
}

// jsonNode is an object for every sort of node, so that jq can ask any of them for a name.
type jsonNode struct {
	Name        string            `json:"name,omitempty"`
	Attributes  map[string]string `json:"attributes,omitempty"`
	Text        string            `json:"text,omitempty"`
	Children    []jsonNode        `json:"children,omitempty"`
	Comment     *string           `json:"comment,omitempty"`
	Instruction string            `json:"instruction,omitempty"`
}

func writeJSONL(ctx context.Context, x *Export) error {
	lines := json.NewEncoder(x.Out)
	lines.SetEscapeHTML(false)
	err := x.eachEntry(ctx, func(e exported) error {
		fields := map[string][]string{}
		for _, field := range e.fields {
			fields[field.Path] = append(fields[field.Path], field.Value)
		}
		return lines.Encode(jsonEntry{e.Key, e.headwords, fields, e.element(e.Root, false)})
	})
	if err != nil {
		return err
	}
	return x.noteFrame(ctx)
}

// element leaves out indentation, unless n is running text or stands inside some.
func (e exported) element(n *lexicon.Node, inText bool) jsonNode {
	node := jsonNode{Name: n.Name}
	if len(n.Attrs) > 0 {
		node.Attributes = make(map[string]string, len(n.Attrs))
	}
	for _, attr := range n.Attrs {
		node.Attributes[attr.Name] = attr.Value
	}
	if !slices.ContainsFunc(n.Children, func(child *lexicon.Node) bool { return child.Type != lexicon.TextNode }) {
		for _, child := range n.Children {
			node.Text += child.Value
		}
		return node
	}
	inText = inText || e.isText(n)
	for _, child := range n.Children {
		switch last := len(node.Children) - 1; {
		case child.Type == lexicon.ElementNode:
			node.Children = append(node.Children, e.element(child, inText))
		case child.Type == lexicon.CommentNode:
			node.Children = append(node.Children, remark(child.In(e.XML)))
		case child.Value == "", !inText && strings.Contains(child.Value, "\n"):
		case last >= 0 && node.Children[last].Name == "" && node.Children[last].Text != "":
			node.Children[last].Text += child.Value
		default:
			node.Children = append(node.Children, jsonNode{Text: child.Value})
		}
	}
	return node
}

// isText also trusts the kind, which knows a text that is all markup.
func (e exported) isText(n *lexicon.Node) bool {
	return n.OwnText() != "" || n.Attr("space") == "preserve" ||
		slices.ContainsFunc(e.fields, func(f lexicon.Field) bool {
			return f.Parted != "" && strings.HasSuffix(f.Path, lexicon.LocalName(n.Name)) && f.Value == n.Text()
		})
}

func remark(xml string) jsonNode {
	if text, ok := strings.CutPrefix(xml, "<!--"); ok {
		return jsonNode{Comment: new(strings.TrimSuffix(text, "-->"))}
	}
	return jsonNode{Instruction: strings.TrimSuffix(strings.TrimPrefix(xml, "<?"), "?>")}
}
