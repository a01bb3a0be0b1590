package server_test

import (
	"context"
	"encoding/base64"
	"fmt"
	"net/http"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"

	"github.com/lexarium/lexarium/internal/sample"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

type watcher struct {
	*websocket.Conn
	t    *testing.T
	last int64
}

func dial(c sitetest.Client, query string, header http.Header) (*websocket.Conn, int) {
	header.Set("Authorization", "Basic "+base64.StdEncoding.EncodeToString([]byte(c.Login+":"+c.Password)))
	conn, response, err := websocket.DefaultDialer.Dial(strings.Replace(c.URL, "http", "ws", 1)+"/api/v1/events"+query, header)
	if response == nil {
		c.T.Fatal(err)
	}
	defer response.Body.Close()
	return conn, response.StatusCode
}

func watch(t *testing.T, c sitetest.Client, query string) *watcher {
	conn, status := dial(c, query, http.Header{})
	sitetest.Equal(t, "status", status, http.StatusSwitchingProtocols)
	t.Cleanup(func() { _ = conn.Close() })
	sitetest.Check(t, conn.SetReadDeadline(time.Now().Add(time.Minute)))
	return &watcher{Conn: conn, t: t}
}

// hears checks the very next events, each as "type dict key user".
func (w *watcher) hears(events ...string) {
	w.t.Helper()
	for _, want := range events {
		var e lexicon.Event
		sitetest.Check(w.t, w.ReadJSON(&e))
		sitetest.Equal(w.t, "event", lexicon.Tidy(fmt.Sprintln(e.Type, e.Dictionary, e.Key, e.User)), want)
		w.last = e.ID
	}
}

func addExample(c sitetest.Client, path string) {
	read := c.Get(path)
	c.Put(path, read, withExample(read.Body, "new")).Want(200)
}

func TestEventsCrossServersToThoseWhoMayRead(t *testing.T) {
	site := newSite(t)
	editor, reader := site.Client("editor", lexicon.Editor), site.Client("reader", lexicon.Reader)
	reader.URL, _ = site.Serve("127.0.0.1:0")
	w := watch(t, reader, "")

	site.Import("secret", sample.Dictionaries[1].XML)
	editor.Do("PUT", puppy+"/lock", "").Want(200)
	editor.Do("PUT", puppy+"/lock", "").Want(200)
	addExample(editor, puppy)
	editor.Do("DELETE", puppy, "", "If-Match", "*").Want(204)
	w.hears("locked d LEX-006-n editor", "saved d LEX-006-n editor", "deleted d LEX-006-n editor", "unlocked d LEX-006-n editor")

	page := watch(t, editor, "")
	sitetest.Check(t, page.WriteJSON(lexicon.Event{Type: "presence", Dictionary: "d", Key: "LEX-005-n", User: "forged"}))
	w.hears("presence d LEX-005-n editor")
	reader.Get("/api/v1/dicts/d/activity").Want(200, `"present":[{"user":"editor","key":"LEX-005-n"}]`)
	sitetest.Check(t, page.Close())
	w.hears("presence d editor")

	editor.Do("PUT", dog+"/lock", "").Want(200)
	sitetest.SQL(t, site.DatabaseURL, "UPDATE locks SET expires_at = now()")
	w.hears("locked d LEX-005-n editor", "unlocked d LEX-005-n editor")
}

func TestChangedRightsHoldOnAnOpenSocket(t *testing.T) {
	site := newSite(t)
	editor := site.Client("editor", lexicon.Editor)
	w := watch(t, site.Client("reader", lexicon.Reader), "")
	addExample(editor, dog)
	w.hears("saved d LEX-005-n editor")

	site.Import("other", sample.Dictionaries[1].XML)
	sitetest.Check(t, site.Accounts.Grant(context.Background(), "reader", "d", lexicon.None))
	addExample(editor, dog)
	sitetest.Check(t, site.Accounts.SetDisabled(context.Background(), "reader", true))

	_, message, err := w.ReadMessage()
	if !websocket.IsCloseError(err, 4401) {
		t.Errorf("got %s, %v, want the socket closed", message, err)
	}
}

func TestSocketsAndServersCatchUp(t *testing.T) {
	site := newSite(t)
	editor := site.Client("editor", lexicon.Editor)
	w := watch(t, editor, "")
	addExample(editor, dog)
	w.hears("saved d LEX-005-n editor")
	seen := fmt.Sprint("?since=", w.last)

	cut := sitetest.SQL(t, site.DatabaseURL, "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN%'")
	sitetest.Equal(t, "listeners cut", cut, 1)
	addExample(editor, puppy)
	site.Import("d", sample.Dictionaries[0].XML)
	w.hears("saved d LEX-006-n editor", "reload d command line")

	watch(t, editor, seen).hears("saved d LEX-006-n editor", "reload d command line")
	sitetest.SQL(t, site.DatabaseURL, "UPDATE events SET at = at - interval '2 days'")
	sitetest.Check(t, site.Store.Sweep(context.Background()))
	watch(t, editor, seen).hears("reload")
}

func TestSocketRefusesStrangersAndOtherSites(t *testing.T) {
	site := newSite(t)
	editor := site.Client("editor", lexicon.Editor)
	_, fromElsewhere := dial(editor, "", http.Header{"Origin": {"https://elsewhere.example"}})
	editor.Password = "wrong"
	_, stranger := dial(editor, "", http.Header{})
	sitetest.Equal(t, "statuses", []int{fromElsewhere, stranger}, []int{403, 401})
}
