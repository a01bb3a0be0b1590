package dictionary

import (
	"context"
	"regexp"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

const (
	maxRules    = 50
	maxRuleText = 1000
	// MaxRuleFields is how many fields one rule may compare.
	MaxRuleFields = 4
)

var ruleCode = regexp.MustCompile(`^[a-z0-9][a-z0-9-]{0,39}$`)

// ChangeRules changes the manager's own checks, and gives them as they are
// then. No other change comes between its reading and its writing.
func (d *Dictionary) ChangeRules(ctx context.Context, change func([]lexicon.Rule) []lexicon.Rule) (rules []lexicon.Rule, err error) {
	err = d.resettle(ctx, func(w *writer, s *lexicon.Settings) error {
		rules = change(slices.Clone(s.Rules))
		s.Rules = rules
		return w.completeRules(ctx, rules)
	})
	return rules, err
}

// completeRules gives each rule a code, and refuses one that could not run.
func (d *Dictionary) completeRules(ctx context.Context, rules []lexicon.Rule) error {
	if len(rules) > maxRules {
		return lexicon.Errorf(lexicon.TooLarge, "A dictionary may have up to %d rules.", maxRules)
	}
	taken := d.kindChecks()
	for _, general := range generalChecks {
		taken = append(taken, general.Check)
	}
	for i := range rules {
		rule := &rules[i]
		if rule.Message = lexicon.Tidy(rule.Message); rule.Code == "" {
			rule.Code = freeRuleCode(rules)
		}
		if err := vetRule(*rule, taken); err != nil {
			return err
		}
		if _, err := d.ruleSurvey(ctx, *rule); err != nil {
			return err
		}
		taken = append(taken, Check{Code: rule.Code})
	}
	return nil
}

func freeRuleCode(rules []lexicon.Rule) string {
	for n := 1; ; n++ {
		if code := "rule-" + strconv.Itoa(n); !slices.ContainsFunc(rules, func(r lexicon.Rule) bool { return r.Code == code }) {
			return code
		}
	}
}

func vetRule(rule lexicon.Rule, taken []Check) error {
	for _, text := range slices.Concat(rule.Fields, []string{rule.Message, rule.XPath}) {
		if utf8.RuneCountInString(text) > maxRuleText {
			return lexicon.Errorf(lexicon.TooLarge, "A part of a rule may not be longer than %d characters.", maxRuleText)
		}
		if err := xmldoc.CheckText(text); err != nil {
			return err
		}
	}
	switch {
	case !ruleCode.MatchString(rule.Code):
		return lexicon.Errorf(lexicon.Invalid, "%q cannot be the code of a check. Use up to 40 small letters, digits and hyphens.", rule.Code)
	case hasCheck(taken, rule.Code):
		return lexicon.Errorf(lexicon.Invalid, "There is a check with the code %q already.", rule.Code)
	case rule.Message == "":
		return lexicon.Errorf(lexicon.Invalid, "Give the rule a message that says what is wrong.")
	case rule.Severity != string(Error) && rule.Severity != string(Warning):
		return lexicon.Errorf(lexicon.Invalid, "%q is not a severity. Choose error or warning.", rule.Severity)
	}
	return nil
}

func (d *Dictionary) ruleSurvey(ctx context.Context, rule lexicon.Rule) (Survey, error) {
	switch rule.Type {
	case lexicon.AmongEntries, lexicon.WithinEntry:
		return d.newDuplicateSurvey(ctx, rule)
	case lexicon.ByXPath:
		if rule.XPath == "" {
			return nil, lexicon.Errorf(lexicon.Invalid, "Give the rule an XPath that is true of a faulty entry.")
		}
		path, err := xmldoc.CompilePath(rule.XPath)
		return &xpathSurvey{rule: rule, path: path}, err
	}
	return nil, lexicon.Errorf(lexicon.Invalid, "%q is not a type of rule. Choose among, within or xpath.", rule.Type)
}

type xpathSurvey struct {
	rule     lexicon.Rule
	path     *xmldoc.Path
	findings []Finding
}

func (s *xpathSurvey) Add(e Examined) {
	f := Finding{Code: s.rule.Code, Key: e.Key, Message: verbatim(s.rule.Message)}
	holds, err := s.path.Test(e.Root)
	if err != nil {
		f.Message = lexicon.Say("The rule cannot judge this entry. %v", err)
	}
	if holds || err != nil {
		s.findings = append(s.findings, f)
	}
}

func (s *xpathSurvey) Findings() []Finding { return s.findings }

// verbatim is a message in a manager's own words.
func verbatim(text string) lexicon.Message { return lexicon.Message{Format: "%s", Args: []any{text}} }
