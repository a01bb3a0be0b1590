package server_test

import (
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func logIn(browser sitetest.Client, password, next string, headers ...string) sitetest.Response {
	form := url.Values{"login": {"editor"}, "password": {password}, "next": {next}}
	return browser.Do("POST", "/login", form.Encode(), append(headers, "Content-Type", "application/x-www-form-urlencoded")...)
}

func TestCookieNeedsTheCSRFTokenAndEndsWithLogout(t *testing.T) {
	site := newSite(t)
	site.User("editor", lexicon.Editor, "d")
	browser := sitetest.Client{T: t, URL: site.URL()}
	sitetest.Equal(t, "a stranger's way", browser.Get("/d/d?q=a").Want(303).Header.Get("Location"), "/login?next=%2Fd%2Fd%3Fq%3Da")
	logIn(browser, sitetest.Password, "", "Origin", "https://elsewhere.example").Want(403)

	set := logIn(browser, sitetest.Password, "").Want(303).Header.Get("Set-Cookie")
	sitetest.Contains(t, set, "HttpOnly", "SameSite=Lax")
	cookie, _, _ := strings.Cut(set, ";")
	home := browser.Do("GET", "/", "", "Cookie", cookie).Want(200)
	sitetest.Contains(t, home.Header.Get("Content-Security-Policy"), "default-src 'self'")
	token := regexp.MustCompile(`data-csrf="(\w+)"`).FindStringSubmatch(home.Body)[1]

	browser.Do("GET", dog, "", "Cookie", cookie).Want(200)
	browser.Do("PUT", dog+"/lock", "", "Cookie", cookie).Want(403)
	browser.Do("POST", "/d/d/delete", "", "Cookie", cookie, "X-CSRF-Token", "wrong").Want(403)
	browser.Do("PUT", dog+"/lock", "", "Cookie", cookie, "X-CSRF-Token", token, "Sec-Fetch-Site", "cross-site").Want(403)
	browser.Do("PUT", dog+"/lock", "", "Cookie", cookie, "X-CSRF-Token", token).Want(200)

	browser.Do("POST", "/logout", "", "Cookie", cookie, "X-CSRF-Token", token).Want(303)
	browser.Do("GET", dog, "", "Cookie", cookie).Want(401)
}

func TestLoginLeadsOnlyToThisSiteAndIsThrottled(t *testing.T) {
	site := newSite(t)
	script, browser := site.Client("editor", lexicon.Editor), sitetest.Client{T: t, URL: site.URL()}
	for next, want := range map[string]string{
		"/d/d?q=a": "/d/d?q=a", "https://elsewhere.example": "/", "//elsewhere.example": "/", "///elsewhere.example": "/", `/\elsewhere.example`: "/", "javascript:alert(1)": "/",
	} {
		sitetest.Equal(t, next, logIn(browser, sitetest.Password, next).Want(303).Header.Get("Location"), want)
	}
	for range 10 {
		logIn(browser, "guess", "").Want(401, "password is wrong")
	}
	logIn(browser, sitetest.Password, "").Want(429)
	sitetest.Equal(t, "Retry-After", script.Get(dog).Want(429).Header.Get("Retry-After"), "300")
}
