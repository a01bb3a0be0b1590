package wordnet_test

import (
	"net/http"
	"net/url"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

func TestMatchingReachesOnlyWhatAUserMay(t *testing.T) {
	t.Parallel()
	const dog, cat = "ENG30-00000020-n", "ENG30-00000030-n"
	equivalent := func(word string) string {
		return strings.Replace(treeSynset(word, "n"), "</SYNSET>", "<ELR>"+dog+"</ELR></SYNSET>", 1)
	}
	site := sitetest.With(t, "<WN>"+equivalent("pes")+equivalent("<psisko>")+treeSynset("kočka", "n")+"</WN>")
	for _, code := range []string{"en", "secret"} {
		site.Import(code, "<WN>"+treeSynset(dog, "n")+treeSynset(cat, "n")+"</WN>")
	}
	script := site.Client("editor", lexicon.Editor)
	editor := script.Visit()
	sitetest.Check(t, site.Accounts.Grant(t.Context(), "editor", "en", lexicon.Reader))

	script.Get("/api/v1/dicts/d/entries/pes/counterparts?in=en").Want(http.StatusOK, `[{"key":"`+dog+`"`, `"mapped":false,"confidence":1}]`)
	script.Get("/api/v1/dicts/en/entries/"+cat+"/counterparts?in=d").Want(http.StatusOK, "[]")
	script.Get("/api/v1/dicts/d/entries/pes/counterparts?in=secret").Want(http.StatusNotFound)
	script.Get("/api/v1/dicts/d/entries/none/counterparts?in=en").Want(http.StatusNotFound)

	for address, want := range map[string]string{
		"d/pane?entry=pes":                   "Other wordnets Show in en Take key from en ",
		"d/pane?like=en:" + dog:              "This synset has 2 counterparts here",
		"d/pane?tab=edit&like=en:" + dog:     "<psisko> pes",
		"d/pane?like=en:" + cat:              "Copy it to d",
		"en/pane?tab=edit&like=d:ko%C4%8Dka": "en has no counterpart of this synset",
	} {
		if text := textOf(editor.Part("/d/" + address)); !strings.Contains(text, want) || strings.Contains(text, "secret") || strings.Contains(text, "Copy it to en") {
			t.Errorf("%s should show %q:\n%s", address, want, text)
		}
	}
	take := func(code, entry, other, key string) sitetest.Response {
		return editor.Send("/d/"+code+"/take-key", url.Values{"entry": {entry}, "version": {"1"}, "other": {other}, "key": {key}})
	}
	take("d", "kočka", "secret", cat).Want(http.StatusNotFound)
	take("d", "kočka", "en", dog).Want(http.StatusConflict)
	editor.Ask("/d/d/pane?like=secret:" + dog).Want(http.StatusNotFound)
	editor.Ask("/d/d/pane?entry=pes&tab=take-key&find=*&other=secret").Want(http.StatusNotFound)
	editor.Send("/d/d/matching/tag", url.Values{"field": {"MAP"}}).Want(http.StatusForbidden)
	editor.Send("/d/d/matching/map?name=pwn30.tab", nil).Want(http.StatusForbidden)

	taken, err := url.Parse(take("d", "kočka", "en", cat).Want(http.StatusOK).Reply().Location)
	sitetest.Check(t, err)
	sitetest.Equal(t, "with the tag", site.Keys("d", "ELR="+cat), "kočka")
	editor.Send("/d/d/take-key/undo", taken.Query()).Want(http.StatusOK)
	sitetest.Equal(t, "after the undo", site.Keys("d", "ELR="+cat), "")
}
