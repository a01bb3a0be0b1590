package generic

import (
	"context"
	"net/http"
	"net/url"
	"slices"
	"strconv"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

const findingsPerPage = 100

// checkReport is the counts of all checks, and the first findings of one.
type checkReport struct {
	checks     []dictionary.Check
	byCode     map[string]int
	bySeverity map[dictionary.Severity]int
	chosen     dictionary.Check // zero if none was asked for and nothing is wrong
	mendable   int              // of its findings
	page       findingPage
}

type findingPage struct {
	findings []dictionary.Finding
	hits     map[string]lexicon.Hit
	next     string
}

func (d desk) checkURL(code string) string {
	return d.url("/checks?" + url.Values{"check": {code}}.Encode())
}

func checksFrame(ctx context.Context, d desk, desks []desk, title, script string) ui.Frame {
	return ui.Frame{
		Title: ui.PageTitle(title, d.Name), Sections: sections(ctx, desks, d.client),
		Styles: []string{"checks.css"}, Scripts: []string{script},
	}
}

// showChecks leaves the checking to a later request, since a large dictionary takes seconds.
func (ws *Workspace) showChecks(w http.ResponseWriter, r *http.Request, d desk) error {
	desks, err := ws.desks(r.Context())
	if err != nil {
		return err
	}
	return ui.Render(w, r, checksPage(checksFrame(r.Context(), d, desks, ui.T(r.Context(), "Checks"), "checks.js"), d))
}

// showCheckReport opens the first check that finds anything, unless the address names one.
func showCheckReport(w http.ResponseWriter, r *http.Request, d desk) error {
	findings, err := d.Findings(r.Context(), "")
	if err != nil {
		return err
	}
	report, code := checkReport{checks: d.Checks(), byCode: map[string]int{}, bySeverity: map[dictionary.Severity]int{}}, r.Form.Get("check")
	for _, check := range report.checks {
		if check.Code == code || report.chosen.Code == "" && len(findings) > 0 && check.Code == findings[0].Code {
			report.chosen = check
		}
	}
	for _, f := range findings {
		report.byCode[f.Code]++
		if report.bySeverity[f.Severity]++; f.Code == report.chosen.Code && f.Mend != nil {
			report.mendable++
		}
	}
	findings = slices.DeleteFunc(findings, func(f dictionary.Finding) bool { return f.Code != report.chosen.Code })
	// After a mend the page asks for as many as it had, and so keeps its place.
	shown, _ := strconv.Atoi(r.Form.Get("shown"))
	if report.page, err = pageOfFindings(r.Context(), d, findings, 0, min(max(shown, findingsPerPage), 50*findingsPerPage)); err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Next: report.page.next}, checkReportView(d, report))
}

func listFindings(w http.ResponseWriter, r *http.Request, d desk) error {
	findings, err := d.Findings(r.Context(), r.Form.Get("check"))
	if err != nil {
		return err
	}
	from, _ := strconv.Atoi(r.Form.Get("from"))
	page, err := pageOfFindings(r.Context(), d, findings, from, findingsPerPage)
	if err != nil {
		return err
	}
	return ui.Answer(w, r, ui.Reply{Next: page.next}, findingItems(d, page))
}

func pageOfFindings(ctx context.Context, d desk, findings []dictionary.Finding, from, limit int) (page findingPage, err error) {
	from = min(max(from, 0), len(findings))
	if page.findings = findings[from:]; len(page.findings) > limit {
		page.findings, page.next = page.findings[:limit], strconv.Itoa(from+limit)
	}
	keys := make([]string, len(page.findings))
	for i, f := range page.findings {
		keys[i] = f.Key
	}
	page.hits, err = d.Hits(ctx, keys...)
	return page, err
}

func severityName(ctx context.Context, severity dictionary.Severity) string {
	if severity == dictionary.Error {
		return ui.T(ctx, "Error")
	}
	return ui.T(ctx, "Warning")
}
