package admin_test

import (
	"encoding/json"
	"mime/multipart"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/ui"
)

// visitor is logged in as a browser is, and can call the API too.
type visitor struct {
	sitetest.Client
	headers []string
}

func logIn(t *testing.T, site *sitetest.Site, login string) visitor {
	v := visitor{Client: sitetest.Client{T: t, URL: site.URL(), Login: login, Password: sitetest.Password}}
	form := url.Values{"login": {login}, "password": {sitetest.Password}}
	cookie, _, _ := strings.Cut(v.Do("POST", "/login", form.Encode(), "Content-Type", "application/x-www-form-urlencoded").Header.Get("Set-Cookie"), ";")
	v.headers = []string{"Cookie", cookie}
	v.headers = append(v.headers, "X-CSRF-Token", found(t, v.page("/").Body, `data-csrf="(\w+)"`))
	return v
}

func administrator(t *testing.T, site *sitetest.Site) visitor {
	_, err := site.Accounts.Add(t.Context(), "admin", sitetest.Password, true)
	sitetest.Check(t, err)
	return logIn(t, site, "admin")
}

func (v visitor) page(path string) sitetest.Response { return v.Do("GET", path, "", v.headers...) }

// send posts pairs of name and value. A file's name follows that of its field, after a colon.
func (v visitor) send(path string, status int, fields ...string) (reply ui.Reply) {
	v.T.Helper()
	var body strings.Builder
	form := multipart.NewWriter(&body)
	for i := 0; i < len(fields); i += 2 {
		field, file, _ := strings.Cut(fields[i], ":")
		part, err := form.CreateFormFile(field, file)
		sitetest.Check(v.T, err)
		_, _ = part.Write([]byte(fields[i+1]))
	}
	sitetest.Check(v.T, form.Close())
	response := v.Do("POST", path, body.String(), append(v.headers, "Content-Type", form.FormDataContentType(), "Accept", "application/json")...)
	sitetest.Check(v.T, json.Unmarshal([]byte(response.Want(status).Body), &reply))
	return reply
}

func found(t *testing.T, text, pattern string) string {
	t.Helper()
	match := regexp.MustCompile(pattern).FindStringSubmatch(text)
	if match == nil {
		t.Fatalf("%s is missing from:\n%.2000s", pattern, text)
	}
	return match[1]
}
