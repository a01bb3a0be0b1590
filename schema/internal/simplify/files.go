package simplify

import (
	"errors"
	"io/fs"
	"net/url"
	"path"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema/internal/syntax"
)

// inclusion is a file that is being read, and the chain of those that led to it.
type inclusion struct {
	path string
	from *inclusion
}

// tree loads a file and checks its syntax, once.
func (c *compiler) tree(file string) (*syntax.Node, error) {
	if root, ok := c.trees[file]; ok {
		return root, nil
	}
	root, err := c.load(file)
	if err != nil {
		return nil, err
	}
	c.trees[file] = root
	return root, checkRoot(root)
}

// follow gives the tree that an include or an externalRef names, and its scope.
func (c *compiler) follow(n *syntax.Node, s scope) (*syntax.Node, scope, error) {
	file, err := target(n, s.base)
	if err != nil {
		return nil, s, err
	}
	for outer := s.file; outer != nil; outer = outer.from {
		if outer.path == file {
			return nil, s, n.At.Refuse(lexicon.Say("%s includes itself", file))
		}
	}
	root, err := c.tree(file)
	if errors.Is(err, fs.ErrNotExist) {
		err = n.At.Refuse(Absent(file))
	}
	return root, scope{space: s.space, base: baseOf(file), grammar: s.grammar, file: &inclusion{file, s.file}}, err
}

func target(n *syntax.Node, base string) (string, error) {
	href, _ := n.Attr("", "href")
	file, ok := resolve(base, href)
	if !ok {
		return "", n.At.Refuse(OutOfReach(href))
	}
	return file, nil
}

// Absent is the fault of naming a file that is not there.
func Absent(file string) lexicon.Message {
	return lexicon.Say("the file %s is not among the schema's files; keep it beside the schema, or upload them together in a zip", file)
}

// OutOfReach is the fault of naming a file that a schema may not read.
func OutOfReach(href string) lexicon.Message {
	return lexicon.Say("%q is out of reach: a schema may name only files in its own folder or below", href)
}

// References gives the files that one file names. It leaves it to [Compile] to
// refuse those out of reach.
func References(file string, root *syntax.Node) (files []string) {
	var visit func(n *syntax.Node, base string)
	visit = func(n *syntax.Node, base string) {
		base = rebase(base, n)
		if n.Name == "include" || n.Name == "externalRef" {
			if found, err := target(n, base); err == nil {
				files = append(files, found)
			}
		}
		for _, child := range children(n) {
			visit(child, base)
		}
	}
	visit(root, baseOf(file))
	return files
}

// Resolve gives the path of the file that a reference in another names, and
// whether it lies within the schema's folder.
func Resolve(from, href string) (string, bool) { return resolve(baseOf(from), href) }

func resolve(base, href string) (string, bool) {
	reference := join(base, href)
	file, err := url.PathUnescape(reference)
	if err != nil {
		file = reference
	}
	file = path.Clean(file)
	return file, !isAbsolute(reference) && !strings.ContainsAny(href, `#\`) && fs.ValidPath(file)
}

func baseOf(file string) string { return "./" + strings.ReplaceAll(file, "%", "%25") }

func rebase(base string, n *syntax.Node) string {
	if reference, ok := n.Attr(syntax.XML, "base"); ok {
		return join(base, reference)
	}
	return base
}

// join resolves a reference as a URI would be, except that it keeps a .. that
// leads out of the folder, where a URI would drop it.
func join(base, reference string) string {
	switch {
	case reference == "":
		return base
	case isAbsolute(reference):
		return reference
	}
	return base[:strings.LastIndexByte(base, '/')+1] + reference
}

func isAbsolute(reference string) bool {
	return strings.HasPrefix(reference, "/") || scheme.MatchString(reference)
}
