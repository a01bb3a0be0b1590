package sitetest

import (
	"context"
	"encoding/json"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/lexicon"
)

// Client is a script that calls the API.
type Client struct {
	T               testing.TB
	URL             string // of the server
	Login, Password string // sent as HTTP Basic, if there is a login
}

// Client adds a user with a role in the dictionary "d", and gives their script.
func (s *Site) Client(login string, role lexicon.Role) Client {
	s.t.Helper()
	s.User(login, role, "d")
	return Client{s.t, s.URL(), login, Password}
}

// Response is an answer that has been read whole.
type Response struct {
	t      testing.TB
	Status int
	Header http.Header
	Body   string
}

// Do sends a request. Headers come in pairs of name and value. Redirects are not followed.
func (c Client) Do(method, path, body string, headers ...string) Response {
	c.T.Helper()
	request, err := http.NewRequestWithContext(context.Background(), method, c.URL+path, strings.NewReader(body))
	Check(c.T, err)
	if c.Login != "" {
		request.SetBasicAuth(c.Login, c.Password)
	}
	for i := 0; i < len(headers); i += 2 {
		request.Header.Set(headers[i], headers[i+1])
	}
	response, err := http.DefaultTransport.RoundTrip(request)
	Check(c.T, err)
	defer response.Body.Close()
	read, err := io.ReadAll(response.Body)
	Check(c.T, err)
	return Response{c.T, response.StatusCode, response.Header, string(read)}
}

// Get reads a path.
func (c Client) Get(path string) Response {
	c.T.Helper()
	return c.Do(http.MethodGet, path, "")
}

// Put saves XML over the version that was read.
func (c Client) Put(path string, read Response, xml string) Response {
	c.T.Helper()
	return c.Do(http.MethodPut, path, xml, "If-Match", read.Header.Get("ETag"))
}

// Want ends the test unless the response has that status and says those things.
func (r Response) Want(status int, says ...string) Response {
	r.t.Helper()
	if r.Status != status {
		r.t.Fatalf("got status %d, want %d: %.1000s", r.Status, status, r.Body)
	}
	Contains(r.t, r.Body, says...)
	return r
}

// Into decodes the body as JSON.
func (r Response) Into(value any) {
	r.t.Helper()
	Check(r.t, json.Unmarshal([]byte(r.Body), value))
}
