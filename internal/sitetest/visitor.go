package sitetest

import (
	"net/http"
	"net/url"
	"regexp"
	"strings"

	"github.com/lexarium/lexarium/internal/ui"
)

// Visitor asks for the parts of pages, as the scripts of a logged-in browser do.
type Visitor struct {
	Client
	headers []string
}

var csrfToken = regexp.MustCompile(`data-csrf="(\w+)"`)

// Visit logs in to the pages, which take no password with a request.
func (c Client) Visit() Visitor {
	c.T.Helper()
	v := Visitor{c, []string{"Content-Type", "application/x-www-form-urlencoded"}}
	set := v.Send("/login", url.Values{"login": {c.Login}, "password": {c.Password}}).Want(http.StatusSeeOther).Header.Get("Set-Cookie")
	v.headers = append(v.headers, "Cookie", strings.Split(set, ";")[0])
	token := csrfToken.FindStringSubmatch(v.Do(http.MethodGet, "/", "", v.headers...).Body)[1]
	v.headers = append(v.headers, "X-CSRF-Token", token, "Accept", "application/json")
	return v
}

// Send posts a form.
func (v Visitor) Send(path string, form url.Values) Response {
	v.T.Helper()
	return v.Do(http.MethodPost, path, form.Encode(), v.headers...)
}

// Ask reads a path.
func (v Visitor) Ask(path string) Response {
	v.T.Helper()
	return v.Do(http.MethodGet, path, "", v.headers...)
}

// Part gives the HTML that a script gets for a path.
func (v Visitor) Part(path string) string {
	v.T.Helper()
	return v.Ask(path).Want(http.StatusOK).Reply().HTML
}

// Reply reads the answer to a script.
func (r Response) Reply() (reply ui.Reply) {
	r.t.Helper()
	r.Into(&reply)
	return reply
}
