package generic_test

import (
	"encoding/json"
	"net/http"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

const adjustedXML = `<!DOCTYPE dictionary [<!ENTITY n "noun">]><dictionary xmlns:x="urn:x">
	<entry id="a"><headword>chata</headword><pos>&n;</pos><x:note>a &lt;b></x:note><see>b</see></entry>
	<entry id="b"><headword>cesta</headword><pos>&n;</pos></entry>
	<entry id="c"><headword>dům</headword><pos>&n;</pos><see>elsewhere</see></entry></dictionary>`

// adjuster asks for pages as a logged-in browser does.
type adjuster struct {
	client  sitetest.Client
	headers []string
}

func logIn(t *testing.T, site *sitetest.Site, login string, role lexicon.Role, codes ...string) adjuster {
	site.User(login, role, codes...)
	a := adjuster{client: sitetest.Client{T: t, URL: site.URL()}}
	set := a.post("/login", url.Values{"login": {login}, "password": {sitetest.Password}}).Header.Get("Set-Cookie")
	a.headers = []string{"Cookie", strings.Split(set, ";")[0]}
	token := regexp.MustCompile(`data-csrf="(\w+)"`).FindStringSubmatch(a.get("/").Body)[1]
	a.headers = append(a.headers, "X-CSRF-Token", token, "Accept", "application/json")
	return a
}

func (a adjuster) send(method, path, body string, headers ...string) sitetest.Response {
	return a.client.Do(method, path, body, append(headers, a.headers...)...)
}

func (a adjuster) get(path string) sitetest.Response { return a.send("GET", path, "") }

func (a adjuster) post(path string, form url.Values) sitetest.Response {
	return a.send("POST", path, form.Encode(), "Content-Type", "application/x-www-form-urlencoded")
}

func (a adjuster) postChanges(path, changes string) sitetest.Response {
	return a.post(path, url.Values{"changes": {changes}})
}

func replyOf(r sitetest.Response) (reply ui.Reply) {
	r.Into(&reply)
	return reply
}

func TestOnlyManagersAdjust(t *testing.T) {
	t.Parallel()
	editor := logIn(t, sitetest.With(t, adjustedXML), "ed", lexicon.Editor, "d")
	for _, route := range []string{
		"GET adjust", "POST adjust", "POST adjust/try", "GET adjust/file", "POST adjust/file",
		"GET views", "GET views/list", "GET views/file", "POST views/file", "DELETE views/file",
	} {
		method, path, _ := strings.Cut(route, " ")
		editor.send(method, "/d/d/"+path, "").Want(http.StatusForbidden, "Only a manager")
	}
}

func TestSavesOfTwoManagersAddUpAndAreUndoneApart(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, adjustedXML)
	mia, ben := logIn(t, site, "mia", lexicon.Manager, "d"), logIn(t, site, "ben", lexicon.Manager, "d")
	saved := func() string { return mia.get("/d/d/adjust/file").Want(http.StatusOK).Body }

	ben.postChanges("/d/d/adjust", `{"entry/pos": {"label:cs": "Druh"}}`).Want(http.StatusOK)
	onlyBen := saved()
	changes := `{"entry/pos": {"label:en": "<Class>"}, "entry/see": {"widget": "link:"}, "": {"alphabet": "d c ch"}}`
	sitetest.Contains(t, replyOf(mia.postChanges("/d/d/adjust/try?part=entry/pos", changes)).HTML, "&lt;Class&gt;", "3 unsaved changes")
	trial := mia.postChanges("/d/d/adjust/try", `{"entry/pos": {"label:cs": "Druh", "help:cs": "?"}}`)
	sitetest.Equal(t, "changes to forget", replyOf(trial).Text, `{"entry/pos":{"label:cs":"Druh"}}`)
	sitetest.Equal(t, "after a trial", saved(), onlyBen)
	sitetest.Equal(t, "links before", site.Keys("d", "links:b"), "")

	undo := replyOf(mia.postChanges("/d/d/adjust", changes).Want(http.StatusOK)).Text
	sitetest.Contains(t, saved(), "<Class>", "Druh")
	sitetest.Equal(t, "order", site.Keys("d", "*"), "c b a")
	sitetest.Equal(t, "links", site.Keys("d", "links:b"), "a")

	mia.postChanges("/d/d/adjust", undo).Want(http.StatusOK)
	sitetest.Equal(t, "after the undo", saved(), onlyBen)
	sitetest.Equal(t, "links after the undo", site.Keys("d", "links:b"), "")
}

func TestFaultySettingsChangeNothing(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, adjustedXML)
	site.Import("secret", adjustedXML)
	mia := logIn(t, site, "mia", lexicon.Manager, "d")
	before := mia.get("/d/d/adjust/file").Body
	for change, says := range map[string]string{
		`"": {"alphabet": "a č b c\u030c"}`: "“č” twice",
		`"see": {"widget": "link:secret"}`:  `no dictionary "secret"`,
		`"see": {"style:colour": "plaid"}`:  `cannot be "plaid"`,
		`"see": {"default": "\u0000"}`:      "control character",
		`"see//": {"default": "x"}`:         "not a selector",
	} {
		sitetest.Contains(t, replyOf(mia.postChanges("/d/d/adjust", `{"pos": {"label:en": "Class"}, `+change+`}`)).Error, says)
	}
	const start = `{"format": "lexarium-settings", "version": 1, "alphabet": "z y",` + "\n"
	sheet, _ := json.Marshal(stylesheet(""))
	for file, says := range map[string]string{
		start + `"links": ]}`: "line 2, column 10",
		`{"parts": {}}`:       "not a file of settings",
		`{"format": "lexarium-settings", "version": 2, "links": 1}`: "version 2",
		start + `"links": []}`: `line 2, "links"`,
		start + `"lnks": {}}`:  `no "lnks"`,
		start + `"layout": {"parts": {"pos": {"widget": "knob"}}}}`:     `layout of "pos"`,
		start + `"links": {"": ""}}`:                                    "not a selector",
		start + `"links": {"see": "secret"}}`:                           `"see" leads to the dictionary "secret"`,
		start + `"views": {"Print": {"xslt": "<a>\n</b>"}}}`:            `view "Print": The stylesheet cannot be used. Line 2`,
		start + `"views": {" Print": {"xslt": ` + string(sheet) + `}}}`: "Give the view a name",
	} {
		refusal := mia.send("POST", "/d/d/adjust/file", file).Want(http.StatusUnprocessableEntity)
		sitetest.Contains(t, replyOf(refusal).Error, says, "Nothing was changed.")
	}
	sitetest.Equal(t, "settings", mia.get("/d/d/adjust/file").Body, before)
}

func TestSettingsTravelAsOneFile(t *testing.T) {
	t.Parallel()
	needXSLT(t)
	site := sitetest.With(t, adjustedXML)
	site.Import("copy", adjustedXML)
	site.Import("en", adjustedXML)
	mia := logIn(t, site, "mia", lexicon.Manager, "d", "copy", "en")
	inLatin2 := `<?xml version="1.0" encoding="ISO-8859-2"?>` + stylesheet("\xe8")
	mia.postChanges("/d/d/adjust", `{"see": {"widget": "link:en", "style:before": "∅"}, "pos": {"offer:v": "on"}, "": {"alphabet": "d c ch"}}`).Want(http.StatusOK)
	mia.send("POST", "/d/d/views/file?name=Old", inLatin2).Want(http.StatusOK)
	mia.send("POST", "/d/copy/views/file?name=Other", stylesheet("")).Want(http.StatusOK)
	file, former := mia.get("/d/d/adjust/file").Body, mia.get("/d/copy/adjust/file").Body
	sitetest.Contains(t, file, `"see": "en"`, `"before": ""`, `"v": {}`)

	undo := replyOf(mia.send("POST", "/d/copy/adjust/file", file).Want(http.StatusOK)).Text
	sitetest.Equal(t, "file", mia.get("/d/copy/adjust/file").Body, file)
	sitetest.Equal(t, "stylesheet", mia.get("/d/copy/views/file?name=Old").Body, inLatin2)
	sitetest.Equal(t, "order", site.Keys("copy", "*"), "c b a")

	mia.send("POST", "/d/copy/adjust/file", undo).Want(http.StatusOK)
	sitetest.Equal(t, "after the undo", mia.get("/d/copy/adjust/file").Body, former)
}
