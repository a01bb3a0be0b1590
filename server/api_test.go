package server_test

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"strings"
	"sync"
	"testing"

	"github.com/lexarium/lexarium/internal/sample"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

const (
	entries = "/api/v1/dicts/d/entries"
	dog     = entries + "/LEX-005-n"
	puppy   = entries + "/LEX-006-n"
)

func newSite(t *testing.T) *sitetest.Site {
	t.Parallel()
	return sitetest.With(t, sample.Dictionaries[0].XML)
}

func withExample(xml, example string) string {
	return strings.Replace(xml, "</SYNSET>", "<USAGE>"+example+"</USAGE></SYNSET>", 1)
}

func TestEntryFromCreationToDeletion(t *testing.T) {
	editor := newSite(t).Client("editor", lexicon.Editor)
	editor.Get("/api/v1/dicts").Want(200, `"code":"d"`, `"kind":"wordnet"`, `"entries":60`, `"role":"editor"`)

	created := editor.Do("POST", entries, "<SYNSET><SYNONYM><LITERAL>poodle</LITERAL></SYNONYM></SYNSET>\n").Want(201, "<ID>D-1</ID>")
	path := created.Header.Get("Location")
	read := editor.Get(path).Want(200)
	sitetest.Equal(t, "what is read", []string{path, read.Header.Get("Content-Type"), read.Header.Get("ETag"), read.Body}, []string{entries + "/D-1", "application/xml", `"1"`, created.Body})
	editor.Do("POST", entries, read.Body).Want(409)
	editor.Get(entries+"?q=poodle").Want(200, `{"total":1,"entries":[{"key":"D-1","headword":"poodle","summary":""}],"next":null}`)

	saved := editor.Put(path, read, withExample(read.Body, "new")).Want(200)
	editor.Do("DELETE", path, "", "If-Match", saved.Header.Get("ETag")).Want(204)
	editor.Get(path).Want(404)

	var history []struct {
		Version                     int
		Changeset, User, At, Action string
	}
	editor.Get(path + "/history").Want(200).Into(&history)
	sitetest.Equal(t, "history", fmt.Sprintln(len(history), history[0].Version, history[0].Action, history[2].Action, history[2].User), "3 3 delete create editor\n")
	editor.Get(path+"/history/2").Want(200, "<USAGE>new</USAGE>")
	editor.Do("POST", "/api/v1/changesets", `{"changes": [{"dict": "d", "action": "restore", "key": "D-1", "restore": 1}]}`).Want(200, `"version":4`)
	sitetest.Equal(t, "restored", editor.Get(path).Body, read.Body)
}

func TestRefusalsAreProblemsWithTheirStatus(t *testing.T) {
	site := newSite(t)
	editor, holder, reader := site.Client("editor", lexicon.Editor), site.Client("holder", lexicon.Editor), site.Client("reader", lexicon.Reader)
	outsider, stranger := site.Client("outsider", lexicon.None), sitetest.Client{T: t, URL: site.URL()}
	holder.Do("PUT", puppy+"/lock", "").Want(200, `"user":"holder"`)
	read := editor.Get(dog)
	for _, c := range []struct {
		response sitetest.Response
		status   int
		says     string
	}{
		{stranger.Get(dog), 401, "Log in"},
		{stranger.Get("/api/v1/dicts/none/entries"), 401, "Log in"},
		{stranger.Do("POST", "/api/v1/changesets", "{"), 401, "Log in"},
		{stranger.Do("GET", dog, "", "Authorization", "Bearer wrong"), 401, "token"},
		{outsider.Get(dog), 404, "no dictionary"},
		{outsider.Get("/api/v1/dicts/d/export"), 404, "no dictionary"},
		{reader.Put(dog, read, read.Body), 403, "not change"},
		{reader.Do("PUT", dog+"/lock", ""), 403, "not change"},
		{editor.Do("PUT", dog, read.Body), 428, "which version"},
		{editor.Do("DELETE", dog, ""), 428, "which version"},
		{editor.Do("PUT", dog, read.Body, "If-Match", `"2"`), 412, "has changed"},
		{editor.Put(dog, read, "<SYNSET>\n<DEF></SYNSET>"), 422, `"location":"2:6"`},
		{editor.Put(dog, read, " "), 422, "no element"},
		{editor.Put(dog, read, withExample(read.Body, "\xE8")), 422, "not UTF-8"},
		{editor.Put(puppy, read, read.Body), 423, "holder has been editing"},
		{editor.Do("PUT", puppy+"/lock", ""), 423, "holder"},
		{editor.Do("DELETE", dog, "", "If-Match", "*"), 409, "LEX-006-n"},
		{editor.Do("PUT", entries+"/none/lock", ""), 404, "no entry"},
		{editor.Get(entries + "?q=a+AND"), 400, "character 6"},
		{editor.Get(entries + "?q=100%"), 400, "cannot be read"},
		{editor.Get(entries + "/%00"), 400, "not text"},
		{editor.Get("/api/v1/nowhere"), 404, "openapi.json"},
		{editor.Do("PATCH", dog, ""), 405, "openapi.json"},
	} {
		sitetest.Equal(t, "type of "+c.response.Body, c.response.Want(c.status, c.says).Header.Get("Content-Type"), "application/problem+json")
	}
	outsider.Get("/api/v1/dicts").Want(200, "[]")
	holder.Do("DELETE", puppy+"/lock", "").Want(204)
	editor.Do("DELETE", dog+"?links=keep", "", "If-Match", `W/"1"`).Want(204)
	editor.Get(puppy).Want(200, "LEX-005-n")
}

func TestKeysMayHoldAnyCharacter(t *testing.T) {
	editor := newSite(t).Client("editor", lexicon.Editor)
	for _, key := range []string{"a/b", "/", "..", ".", "a/lock", "50% č?#+", "a//../b", "%2F", "日本"} {
		path := editor.Do("POST", entries, "<SYNSET><ID>"+key+"</ID></SYNSET>").Want(201).Header.Get("Location")
		editor.Get(path).Want(200, "<ID>"+key+"</ID>")
		editor.Do("PUT", path+"/lock", "").Want(200)
		editor.Get(path+"/history").Want(200, "create")
	}
}

func TestChangesetIsAllOrNone(t *testing.T) {
	editor := newSite(t).Client("editor", lexicon.Editor)
	changeset := func(puppyVersion int) string {
		body, _ := json.Marshal(map[string]any{"comment": "why", "changes": []map[string]any{
			{"dict": "d", "action": "update", "key": "LEX-005-n", "version": 1, "xml": withExample(editor.Get(dog).Body, "new")},
			{"dict": "d", "action": "delete", "key": "LEX-006-n", "version": puppyVersion},
		}})
		return string(body)
	}
	editor.Do("POST", "/api/v1/changesets", changeset(5)).Want(412, "Change 2")
	sitetest.Equal(t, "version after the refusal", editor.Get(dog).Header.Get("ETag"), `"1"`)

	var receipt struct{ Changeset string }
	editor.Do("POST", "/api/v1/changesets", changeset(1)).Want(200).Into(&receipt)
	editor.Get(dog+"/history").Want(200, `"changeset":"`+receipt.Changeset+`"`, `"comment":"why"`)
	editor.Get(puppy+"/history").Want(200, `"changeset":"`+receipt.Changeset+`"`)
}

func TestTwentyClientsLoseNoExample(t *testing.T) {
	site := newSite(t)
	const clients, examples = 20, 3
	secondServer, _ := site.Serve("127.0.0.1:0")
	editor := site.Client("editor", lexicon.Editor)
	var group sync.WaitGroup
	for i := range clients {
		client := editor
		client.URL = []string{site.URL(), secondServer}[i%2]
		group.Go(func() {
			for saved := 0; saved < examples; {
				read := client.Get(dog)
				if response := client.Put(dog, read, withExample(read.Body, fmt.Sprint(i, "/", saved))); response.Status != http.StatusPreconditionFailed {
					sitetest.Equal(t, "status", response.Status, 200)
					saved++
				}
			}
		})
	}
	group.Wait()
	final := editor.Get(dog)
	for i := range clients * examples {
		sitetest.Equal(t, "copies of an example", strings.Count(final.Body, fmt.Sprint(">", i/examples, "/", i%examples, "<")), 1)
	}
	sitetest.Equal(t, "version", final.Header.Get("ETag"), `"61"`)
}

func TestCursorAndExport(t *testing.T) {
	reader := newSite(t).Client("reader", lexicon.Reader)
	var page struct{ Next string }
	reader.Get(entries+"?q=drink&limit=2").Want(200, `"total":3`, "drink, imbibe").Into(&page)
	reader.Get(entries+"?q=drink&cursor="+url.QueryEscape(page.Next)).Want(200, `"entries":[{"key":"LEX-052-v"`, `"next":null`)
	sitetest.Equal(t, "export", reader.Get("/api/v1/dicts/d/export").Want(200).Body, sample.Dictionaries[0].XML)
	reader.Get("/api/v1/dicts/d/export?format=csv&separator=semicolon&q=imbibe").Want(200, "key;headword;", ";drink | imbibe;")
	reader.Get("/api/v1/dicts/d/export?format=jsonl&q=imbibe").Want(200, `"headwords":["drink","imbibe"]`)
	reader.Get("/api/v1/dicts/d/export?format=doc").Want(400, "xml, csv, jsonl")
}

func TestTokenActsAsItsUserUntilItIsRevoked(t *testing.T) {
	site := newSite(t)
	editor, script := site.Client("editor", lexicon.Editor), sitetest.Client{T: t, URL: site.URL()}
	var made struct{ Token string }
	editor.Do("POST", "/api/v1/tokens", `{"name": "nightly"}`).Want(201).Into(&made)
	script.Do("PUT", dog+"/lock", "", "Authorization", "Bearer "+made.Token).Want(200, `"user":"editor"`)
	editor.Do("DELETE", "/api/v1/tokens/nightly", "").Want(204)
	script.Do("GET", dog, "", "Authorization", "Bearer "+made.Token).Want(401)
}

func TestAnyoneMayReadTheDescriptionAndTheHealth(t *testing.T) {
	stranger := sitetest.Client{T: t, URL: newSite(t).URL()}
	stranger.Get("/healthz").Want(200)
	var description struct{ Paths map[string]map[string]any }
	stranger.Get("/api/v1/openapi.json").Want(200).Into(&description)
	const entry = "/api/v1/dicts/{code}/entries/{key}"
	for path, methods := range map[string]string{
		"/api/v1/dicts": "get", "/api/v1/dicts/{code}/entries": "get post", entry: "get put delete", entry + "/lock": "put delete",
		entry + "/history": "get", "/api/v1/changesets": "post", "/api/v1/events": "get",
	} {
		for method := range strings.FieldsSeq(methods) {
			sitetest.Equal(t, method+" "+path+" is described", description.Paths[path][method] != nil, true)
		}
	}
}
