package dictionary

import (
	"context"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/lexarium/lexarium/internal/tuples"
	"github.com/lexarium/lexarium/lexicon"
)

// duplicateSurvey runs a rule that compares fields, as VisDic's DUPL does.
type duplicateSurvey struct {
	rule      lexicon.Rule
	fields    *tuples.Fields
	describer lexicon.Describer
	// annotated says, by name, whether an element's children are no part of its text.
	annotated map[string]bool
	first     map[lexiconValues]string // the keys of entries
	findings  []Finding
}

type lexiconValues struct {
	lexicon int
	values  string
}

func (d *Dictionary) newDuplicateSurvey(ctx context.Context, rule lexicon.Rule) (Survey, error) {
	if len(rule.Fields) == 0 || len(rule.Fields) > MaxRuleFields {
		return nil, lexicon.Errorf(lexicon.Invalid, "Give the rule between 1 and %d fields to compare.", MaxRuleFields)
	}
	r, err := d.reader(ctx)
	if err != nil {
		return nil, err
	}
	fields, err := tuples.Parse(rule.Fields, d.Settings.Entries)
	return &duplicateSurvey{rule: rule, fields: fields, describer: r, annotated: map[string]bool{}, first: map[lexiconValues]string{}}, err
}

func (s *duplicateSurvey) Add(e Examined) {
	all, whole := s.fields.Read(e.Root, func(n *lexicon.Node) string { return norm.NFC.String(s.value(e.Root, n)) })
	report := func(message lexicon.Message) {
		s.findings = append(s.findings, Finding{Code: s.rule.Code, Key: e.Key, Message: message})
	}
	if !whole {
		report(lexicon.Say("%s: the entry has too many combinations of those fields to compare.", s.rule.Message))
	}
	seen := map[string]bool{}
	for _, tuple := range all {
		values := lexiconValues{e.Lexicon, strings.Join(tuple, "\x00")}
		switch first, shown := s.first[values], strings.Join(tuple, " · "); {
		case s.rule.Type == lexicon.WithinEntry && seen[values.values]:
			report(lexicon.Say("%s: “%s” is there more than once.", s.rule.Message, shown))
		case s.rule.Type == lexicon.WithinEntry || seen[values.values]:
		case first != "":
			report(lexicon.Say("%s: “%s” is also in %v.", s.rule.Message, shown, Mention{Key: first}))
		default:
			s.first[values] = e.Key
		}
		seen[values.values] = true
	}
}

// value gives the text of an element as a search has it: with its markup, but
// without what only annotates it, such as a literal's sense number.
func (s *duplicateSurvey) value(entry, n *lexicon.Node) string {
	own, whole := n.OwnText(), n.Text()
	if own == "" || own == whole {
		return whole
	}
	annotated, known := s.annotated[n.Name]
	if !known {
		for _, field := range s.describer.Describe(entry, nil).Fields {
			annotated = annotated || field.Value == own && strings.HasSuffix(field.Path, "/"+lexicon.LocalName(n.Name))
		}
		s.annotated[n.Name] = annotated
	}
	if annotated {
		return own
	}
	return whole
}

func (s *duplicateSurvey) Findings() []Finding { return s.findings }
