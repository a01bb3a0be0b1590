package server_test

import (
	"net/http"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestFindingsAreListedAndMendedThroughTheAPI(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, `<WN><SYNSET><ID>dog</ID><SYNONYM><LITERAL>dog</LITERAL></SYNONYM><ILR>pet<TYPE>hypernym</TYPE></ILR></SYNSET></WN>`)
	mia, rita := site.Client("mia", lexicon.Manager), site.Client("rita", lexicon.Reader)
	const findings, rules, rule = "/api/v1/dicts/d/findings", "/api/v1/dicts/d/rules", `[{"type": "xpath", "xpath": "not(DEF)", "message": "No definition", "severity": "warning"}]`

	rita.Do(http.MethodPut, rules, rule).Want(http.StatusForbidden)
	mia.Do(http.MethodPut, rules, rule).Want(http.StatusOK, `"code":"rule-1"`)
	rita.Get(rules).Want(http.StatusOK, "not(DEF)")
	rita.Get(findings).Want(http.StatusOK, `"code":"dangling-link","severity":"error","key":"dog"`, `"mend":"Remove it"`, `"message":"No definition"`)
	rita.Get(findings + "?check=none").Want(http.StatusNotFound)

	rita.Do(http.MethodPost, findings+"/mend", `{"check": "dangling-link"}`).Want(http.StatusForbidden)
	mia.Do(http.MethodPost, findings+"/mend", `{"check": "dangling-link"}`).Want(http.StatusOK, `"mended":1`)
	rita.Get(findings+"?check=dangling-link").Want(http.StatusOK, "[]")
}
