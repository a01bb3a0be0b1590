package wordnet

import (
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/clients/generic"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/clients/wordnet/tree"
	"github.com/lexarium/lexarium/dictionary"
)

// allRelations is the value of the parameter by that follows every relation.
// Without the parameter, a tree is the hierarchy.
const allRelations = "all"

// outline is the tree that an address names.
type outline struct {
	centre
	tab, by string
	without []string
	full    bool
	moved   string
	beside  comparison
	tree    *tree.Tree
}

func openOutline(ctx context.Context, c centre, address url.Values) (o outline, err error) {
	o = outline{centre: c, tab: address.Get("tab"), by: address.Get("by"), without: address["without"], full: address.Has("full")}
	o.moved = address.Get(movedParameter)
	if i := slices.IndexFunc(c.net.Relations, func(r *tree.Relation) bool {
		return synset.SameType(o.by, r.Name) || synset.IsReverse(o.by, r.Name)
	}); i >= 0 {
		o.by, o.without = c.net.Relations[i].Name, nil
	} else if o.by != allRelations {
		o.by = ""
	}
	o.tree = c.net.Tree(func(r *tree.Relation) bool { return o.offers(r) && !slices.Contains(o.without, r.Name) })
	if o.tab == reverseTab {
		o.tree = o.tree.Reverse
	}
	o.beside, err = compareWith(ctx, c.d, address.Get(besideParameter))
	return o, err
}

func (o outline) offers(r *tree.Relation) bool {
	return o.by == allRelations || o.by == r.Name || o.by == "" && r.InHierarchy()
}

// offered gives the relations that the tree follows unless they are left out.
func (o outline) offered() []*tree.Relation {
	return slices.DeleteFunc(slices.Clone(o.net.Relations), func(r *tree.Relation) bool { return !o.offers(r) })
}

// climbs reports whether it is the way up the hierarchy, which is always open to the top.
func (o outline) climbs() bool { return o.tree.Up && o.by == "" }

// settings gives the parameters of the tree in pairs, as [generic.TabURL] takes them.
func (o outline) settings() (pairs []string) {
	if o.by != "" {
		pairs = append(pairs, "by", o.by)
	}
	for _, name := range o.without {
		pairs = append(pairs, "without", name)
	}
	if o.full {
		pairs = append(pairs, "full", "on")
	}
	if o.beside.other != nil {
		pairs = append(pairs, besideParameter, o.beside.other.Code)
	}
	return pairs
}

// url leads to the same kind of tree from another synset.
func (o outline) url(key string) string {
	if o.tab == reverseTab {
		return generic.TabURL(o.d, key, reverseTab, o.settings()...)
	}
	return generic.TabURL(o.d, key, treeTab, o.settings()...)
}

// route gives the address of a handler, with this tree as its query.
func (o outline) route(path string) string {
	_, query, _ := strings.Cut(generic.TabURL(o.d, o.key, o.tab, o.settings()...), "?")
	return generic.URL(o.d, path+"?"+query)
}

func showTopmost(ctx context.Context, d *dictionary.Dictionary, address url.Values) (templ.Component, error) {
	c, err := centreAt(ctx, d, "")
	if err != nil {
		return nil, err
	}
	return showTree(ctx, c, address)
}

func showTree(ctx context.Context, c centre, address url.Values) (templ.Component, error) {
	o, err := openOutline(ctx, c, address)
	if err != nil {
		return nil, err
	}
	var paths pathsToTop
	if o.tab == treeTab {
		if paths, err = c.paths(ctx, mostPaths); err != nil {
			return nil, err
		}
	}
	edition, err := o.beside.edition(ctx, c.d)
	if err != nil {
		return nil, err
	}
	rows, err := o.rows(ctx, nil)
	return treePane(o, paths, rows, edition), err
}
