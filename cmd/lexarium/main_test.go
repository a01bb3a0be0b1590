//go:build unix

package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"syscall"
	"testing"

	"github.com/lexarium/lexarium/internal/sample"
	"github.com/lexarium/lexarium/internal/sitetest"
)

var (
	addressPattern = regexp.MustCompile(`http://[\d.:]+`)
	loginPattern   = regexp.MustCompile(`login: (\S+) +password: (\S+)`)
)

func demoEditorOf(t *testing.T, welcome string) sitetest.Client {
	logins := loginPattern.FindAllStringSubmatch(welcome, -1)
	sitetest.Equal(t, "logins", len(logins), 2)
	return sitetest.Client{T: t, URL: addressPattern.FindString(welcome), Login: logins[1][1], Password: logins[1][2]}
}

func (sh shell) postgresRuns() bool {
	_, err := os.Stat(filepath.Join(sh.dir, "data", "postgres", "cluster", "postmaster.pid"))
	return err == nil
}

func tryDemo(t *testing.T, sh shell) {
	const horse = "/api/v1/dicts/sample-cs/entries/LEX-010-n"
	welcome, signal := sh.serve("--demo")
	editor := demoEditorOf(t, welcome)
	editor.Get("/static/main.js").Want(200)
	read := editor.Get(horse).Want(200)
	editor.Put(horse, read, sitetest.Edited(t, read.Body, "pije vodu", "žere seno")).Want(200)
	sitetest.Equal(t, "a search beside the server", sh.out("search", "sample-cs", "USAGE~seno"), "LEX-010-n\tkůň, oř\n")
	signal(syscall.SIGKILL)

	welcome, signal = sh.serve("--demo")
	again := demoEditorOf(t, welcome)
	again.Get(horse).Want(200, "žere seno")
	sitetest.Equal(t, "the password is new", again.Password != editor.Password, true)
	sitetest.Equal(t, "exit status after Ctrl-C", signal(syscall.SIGINT), 0)
	sitetest.Equal(t, "PostgreSQL runs on", sh.postgresRuns(), false)

	sitetest.Equal(t, "export", sh.out("export", "sample-cs"), sitetest.Edited(t, sample.Dictionaries[1].XML, "pije vodu", "žere seno"))
	sitetest.Equal(t, "PostgreSQL runs on after a command", sh.postgresRuns(), false)
}

func TestDemoKeepsEditsThroughAKillAndStopsCleanly(t *testing.T) {
	t.Parallel()
	tryDemo(t, newPrivateShell(t))
	if os.Geteuid() != 0 {
		return
	}
	const ordinary = 65534
	sh := newPrivateShell(t)
	sh.user = &syscall.Credential{Uid: ordinary, Gid: ordinary}
	sitetest.Check(t, os.Chmod(filepath.Dir(sh.dir), 0o755))
	sitetest.Check(t, os.Chown(sh.dir, ordinary, ordinary))
	tryDemo(t, sh)
}

func TestEmptyInstallationOffersOneSetupLink(t *testing.T) {
	t.Parallel()
	sh := newShell(t)
	welcome, signal := sh.serve()
	browser := sitetest.Client{T: t, URL: addressPattern.FindString(welcome)}
	link := regexp.MustCompile(`/setup/\w+`).FindString(welcome)
	browser.Do("POST", link, "login=first&password=long+enough", "Content-Type", "application/x-www-form-urlencoded").Want(303)
	browser.Get(link).Want(404)
	signal(syscall.SIGTERM)

	sitetest.Equal(t, "users", sh.out("user", "list"), "first\tadmin\n")
	welcome, _ = sh.serve()
	sitetest.Equal(t, "a second link", strings.Contains(welcome, "/setup/"), false)
}

func TestImportSearchAndExport(t *testing.T) {
	t.Parallel()
	sh := newShell(t)
	const head, twice = "<SYNSET><ID>1</ID><SYNONYM><LITERAL>", "</LITERAL></SYNONYM></SYNSET>\n"
	stdout, stderr := sh.run(0, head+"\xF8eka, k\xF9\xF2 a \xBE\xE1ba"+twice+head+"rok"+twice, "import", "cz", "-")
	sitetest.Contains(t, stdout, "Created cz with 2 entries", "wordnet (VisDic)", "SYNSET", "--lang cs", "ISO-8859-2, a guess that reads “kůň, žába”")
	sitetest.Equal(t, "messages", stderr, "standard input, line 2: the entry 1~2 was kept, though another entry has its key \"1\".\n")

	sitetest.Equal(t, "output of export -o", sh.out("export", "cz", "-o", "cz.xml.gz"), "")
	sh.out("import", "cz", "cz.xml.gz", "--lang", "cs")
	sitetest.Equal(t, "hits", sh.out("search", "cz", "*"), "1~2\trok\n1\třeka, kůň a žába\n")
	sitetest.Equal(t, "count", sh.out("search", "cz", "Ř*", "--count")+sh.out("search", "cz", "none"), "1\n")
	sitetest.Equal(t, "export of a query", sh.out("export", "cz", "--query", "rok"), head+"rok"+twice)

	sh.run(exitRefused, "", "export", "cz", "--query", "(", "-o", "cz.xml.gz")
	sitetest.Contains(t, sh.out("import", "cz", "cz.xml.gz", "--replace"), "0 added, 0 changed, 2 unchanged, 0 removed", "language: cs")
}

func TestUsers(t *testing.T) {
	t.Parallel()
	sh := newShell(t)
	sh.run(0, sample.Dictionaries[0].XML, "import", "d", "-")
	sh.run(0, "first password\n", "user", "add", "writer", "--password-stdin")
	sh.run(0, "second password\r\n", "user", "passwd", "writer", "--password-stdin")
	sh.out("user", "grant", "writer", "d", "reviewer")
	bearer := "Bearer " + strings.TrimSpace(sh.out("user", "token", "writer", "script"))
	welcome, _ := sh.serve()
	script := sitetest.Client{T: t, URL: addressPattern.FindString(welcome)}
	writer := sitetest.Client{T: t, URL: script.URL, Login: "writer", Password: "second password"}
	writer.Get("/api/v1/dicts").Want(200, `"role":"reviewer"`)

	sh.out("user", "disable", "writer")
	writer.Get("/api/v1/dicts").Want(401)
	script.Do("GET", "/api/v1/dicts", "", "Authorization", bearer).Want(401)
	sh.out("user", "enable", "writer")
	script.Do("GET", "/api/v1/dicts", "", "Authorization", bearer).Want(200)
	sh.out("user", "token", "writer", "script", "--revoke")
	script.Do("GET", "/api/v1/dicts", "", "Authorization", bearer).Want(401)
}

func TestExitStatusesAndMessages(t *testing.T) {
	t.Parallel()
	sh := newShell(t)
	sh.run(0, sample.Dictionaries[0].XML, "import", "d", "-")
	for _, c := range []struct {
		status            int
		stdin, args, says string
	}{
		{exitRefused, "<WN><SYNSET><ID>7</ID><DEF></SYNSET></WN>", "import d -", "line 1, in entry 7: <DEF> is closed by </SYNSET>. Nothing was imported."},
		{exitRefused, "", "search d POS=", "\n  POS=\n      ^"},
		{exitRefused, "short", "user add a --password-stdin", "from 8 to"},
		{exitFailed, "", "import d missing.xml", "missing.xml"},
		{exitFailed, "", "import a/b -", "cannot be a dictionary's code"},
		{exitFailed, "", "import d", "Use: lexarium import CODE FILE"},
		{exitFailed, "", "search none a", `no dictionary "none"`},
		{exitFailed, "", "export d --format doc", "not a format"},
		{exitFailed, "", "user grant a d boss", "not a role"},
		{exitFailed, "", "user frobnicate", "not a command"},
		{exitFailed, "", "search d a --database-url postgres:///none?host=" + sh.dir, "reach the database"},
	} {
		stdout, stderr := sh.run(c.status, c.stdin, strings.Fields(c.args)...)
		sitetest.Contains(t, stderr, c.says)
		sitetest.Equal(t, "output of "+c.args, stdout, "")
	}
}
