package generic

import (
	"context"
	"maps"
	"net/http"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

func (ws *Workspace) showRules(w http.ResponseWriter, r *http.Request, d desk) error {
	desks, err := ws.desks(r.Context())
	if err != nil {
		return err
	}
	fields, err := sampleFields(r.Context(), d)
	if err != nil {
		return err
	}
	return ui.Render(w, r, rulesPage(checksFrame(r.Context(), d, desks, ui.T(r.Context(), "Rules"), "rules.js"), d, fields))
}

// sampleFields gives the paths at which some of the entries have values.
func sampleFields(ctx context.Context, d desk) ([]string, error) {
	const entries, deepest, most = 1000, 8, 500
	sample, err := d.Sample(ctx, entries)
	paths := map[string]bool{}
	var visit func(n *lexicon.Node, path string)
	visit = func(n *lexicon.Node, path string) {
		if path += lexicon.LocalName(n.Name); len(paths) >= most || strings.Count(path, "/") > deepest {
			return
		}
		if n.OwnText() != "" && strings.Contains(path, "/") {
			paths[path] = true
		}
		for _, attr := range n.Attrs {
			if !attr.DeclaresNamespace() {
				paths[path+"/@"+lexicon.LocalName(attr.Name)] = true
			}
		}
		for child := range n.Elements() {
			visit(child, path+"/")
		}
	}
	for _, entry := range sample {
		visit(entry.Root, "")
	}
	return slices.Sorted(maps.Keys(paths)), err
}

// saveRule replaces the rule that the field was names, or else adds one.
func saveRule(w http.ResponseWriter, r *http.Request, d desk) error {
	typed := r.PostForm
	rule := lexicon.Rule{
		Code: lexicon.Tidy(typed.Get("code")), Type: lexicon.RuleType(typed.Get("type")), Message: typed.Get("message"), Severity: typed.Get("severity"),
	}
	if rule.Type == lexicon.ByXPath {
		rule.XPath = strings.TrimSpace(typed.Get("xpath"))
	} else {
		rule.Fields = strings.FieldsFunc(strings.Join(typed["field"], " "), func(r rune) bool { return r == '|' || lexicon.IsSpace(r) })
	}
	return changeRules(w, r, d, ui.T(r.Context(), "The rule is saved."), func(rules []lexicon.Rule) []lexicon.Rule {
		if i := slices.IndexFunc(rules, func(old lexicon.Rule) bool { return old.Code == typed.Get("was") }); i >= 0 {
			return slices.Replace(rules, i, i+1, rule)
		}
		return append(rules, rule)
	})
}

func removeRule(w http.ResponseWriter, r *http.Request, d desk) error {
	return changeRules(w, r, d, ui.T(r.Context(), "The rule is removed."), func(rules []lexicon.Rule) []lexicon.Rule {
		return slices.DeleteFunc(rules, func(old lexicon.Rule) bool { return old.Code == r.PostForm.Get("was") })
	})
}

func changeRules(w http.ResponseWriter, r *http.Request, d desk, note string, change func([]lexicon.Rule) []lexicon.Rule) error {
	rules, err := d.ChangeRules(r.Context(), change)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Note: note}, ruleList(d, rules))
}

// fieldSlots gives a rule's fields, and room for the rest that it may have.
func fieldSlots(rule lexicon.Rule) []string {
	slots := make([]string, dictionary.MaxRuleFields)
	copy(slots, rule.Fields)
	return slots
}
