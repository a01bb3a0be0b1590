package dictionary

import (
	"cmp"
	"context"
	"fmt"
	"hash/fnv"
	"slices"
	"strconv"

	"github.com/lexarium/lexarium/lexicon"
)

// generalChecks serve every kind of dictionary. They read the indexes, and
// parse only the entries that those point to.
var generalChecks = []struct {
	Check
	find func(*Dictionary, context.Context) ([]Finding, error)
}{
	{Check{"schema", Error, lexicon.Say("Not allowed by the schema")}, (*Dictionary).schemaFaults},
	{Check{"duplicate-key", Error, lexicon.Say("Repeated key or id")}, (*Dictionary).duplicateKeys},
	{Check{"dangling-link", Error, lexicon.Say("Link to a missing entry")}, (*Dictionary).danglingLinks},
}

// Checks names the dictionary's checks: the general ones, its kind's and its manager's.
func (d *Dictionary) Checks() (checks []Check) {
	own := d.kindChecks()
	for _, general := range generalChecks {
		if general.Code == "schema" && !d.Settings.Schema.Binds() {
			general.Severity = Warning
		}
		if !hasCheck(own, general.Code) && (general.Code != "schema" || d.Settings.Schema.ID != 0) {
			checks = append(checks, general.Check)
		}
	}
	checks = append(checks, own...)
	for _, rule := range d.Settings.Rules {
		checks = append(checks, Check{rule.Code, Severity(rule.Severity), verbatim(rule.Message)})
	}
	return checks
}

func hasCheck(checks []Check, code string) bool {
	return slices.ContainsFunc(checks, func(c Check) bool { return c.Code == code })
}

func (d *Dictionary) checker() Checker {
	kind, _ := d.library.kind(d.Settings.Kind) // an unknown kind has no checks
	checker, _ := kind.(Checker)
	return checker
}

func (d *Dictionary) kindChecks() []Check {
	if checker := d.checker(); checker != nil {
		return checker.Checks(d.Settings)
	}
	return nil
}

// Findings gives all that the check with that code finds or, with "", all
// checks, as of one moment. They run again only once something has changed.
func (d *Dictionary) Findings(ctx context.Context, code string) (findings []Finding, err error) {
	err = d.snapshot(ctx, func(d *Dictionary) error {
		findings, err = d.findings(ctx, code)
		return err
	})
	return findings, err
}

func (d *Dictionary) findings(ctx context.Context, code string) ([]Finding, error) {
	if code != "" && !hasCheck(d.Checks(), code) {
		return nil, lexicon.Errorf(lexicon.NotFound, "%s has no check %q.", d.Name, code)
	}
	linked, err := d.linkedDictionaries(ctx)
	if err != nil {
		return nil, err
	}
	// The linked dictionaries are those that this user may read, so nobody is given another's findings.
	version := fmt.Sprintf("%#v", d.Settings)
	for _, each := range append(linked, d) {
		edition, err := each.Edition(ctx)
		if err != nil {
			return nil, err
		}
		version += fmt.Sprint(edition)
	}
	all, err := Remember(d, "findings", version, func() ([]Finding, error) { return d.runChecks(ctx) })
	return slices.DeleteFunc(slices.Clone(all), func(f Finding) bool { return code != "" && f.Code != code }), err
}

func (d *Dictionary) runChecks(ctx context.Context) ([]Finding, error) {
	findings, err := d.surveyFindings(ctx)
	if err != nil {
		return nil, err
	}
	for _, general := range generalChecks {
		if hasCheck(d.kindChecks(), general.Code) {
			continue
		}
		found, err := general.find(d, ctx)
		if err != nil {
			return nil, err
		}
		for _, f := range found {
			f.Code = general.Code
			findings = append(findings, f)
		}
	}
	checks, rank := d.Checks(), map[string]int{}
	for i, check := range checks {
		rank[check.Code] = i
	}
	for i, f := range findings {
		findings[i].ID, findings[i].Severity = f.hash(), cmp.Or(f.Severity, checks[rank[f.Code]].Severity)
	}
	slices.SortStableFunc(findings, func(a, b Finding) int { return rank[a.Code] - rank[b.Code] })
	return findings, d.nameMentions(ctx, findings)
}

func (f Finding) hash() string {
	hash := fnv.New64a()
	fmt.Fprintln(hash, f.Code, f.Key, f.Message)
	return strconv.FormatUint(hash.Sum64(), 36)
}

// nameMentions gives headwords to the entries that messages mention by key alone.
func (d *Dictionary) nameMentions(ctx context.Context, findings []Finding) error {
	var keys []string
	var places []*any
	for _, f := range findings {
		for i, arg := range f.Message.Args {
			if m, ok := arg.(Mention); ok && len(m.Headwords) == 0 {
				keys, places = append(keys, m.Key), append(places, &f.Message.Args[i])
			}
		}
	}
	hits, err := d.Hits(ctx, keys...)
	for i, key := range keys {
		*places[i] = Mention{Key: key, Headwords: hits[key].Headwords}
	}
	return err
}
