package e2e

import (
	"context"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

// editTogether has two browsers on two servers: one edits a definition, and the
// other watches without ever reloading.
func editTogether(t *testing.T, site *sitetest.Site, query, definition string) {
	before := site.Export("d")
	first := visit(t, site, "first", lexicon.Editor, "/d/d")
	site.User("second", lexicon.Editor, "d")
	otherServer, _ := site.Serve("127.0.0.1:0")
	second := newWindow(ownChromium(t), t, otherServer)
	second.open("/d/d?q=" + query)
	second.logIn("second")
	second.see(".definition", definition)
	second.eval(`window.neverReloaded = "yes"`)
	first.see(`#people [title="second is here"]`, "S")

	first.write("[name=q]", query)
	first.see(".definition", definition)
	first.click("#tab-edit", "")
	first.see("[data-state]", "Locked for you")
	second.see(".notices", "first has been editing this since")
	second.see(`.hits [title="first is editing"]`, "F")
	second.click("#tab-edit", "")
	second.see("[name=definition][readonly]", definition)
	second.click("#tab-entry", "")

	first.write("[name=definition]", "the best friend of a lexicographer")
	first.save()
	second.see(".definition", "the best friend of a lexicographer")
	second.see(".hits", "the best friend of a lexicographer")
	second.see(".notices", "It is free now.")
	second.seeNo(".hits .person", "")

	sitetest.Equal(t, "the second page", second.eval("window.neverReloaded"), "yes")
	if site.Export("d") != sitetest.Edited(t, before, definition, "the best friend of a lexicographer") {
		t.Error("the export differs by more than the definition")
	}
}

func TestTwoPeopleEditTheSample(t *testing.T) {
	t.Parallel()
	editTogether(t, englishSite(t), "dog", dogDefinition)
}

func TestTwoPeopleEditPrincetonWordNet(t *testing.T) {
	site := sitetest.With(t, testenv.ReadRealData(t, "wordnets/pwn30.xml.gz"))
	editTogether(t, site, "dachshund", "small long-bodied short-legged German breed of dog having a short sleek coat and long drooping ears; suited for following game into burrows")
}

// changeBehind saves an edit of the synset for dog while a browser is in its form.
func changeBehind(t *testing.T, site *sitetest.Site, pairs ...string) {
	d := site.OpenAs(site.User("other", lexicon.Editor, "d"), "d")
	entry, err := d.Entry(context.Background(), "LEX-005-n")
	sitetest.Check(t, err)
	applyBehind(t, site, d, lexicon.Change{Action: lexicon.Update, Key: entry.Key, Version: entry.Version, XML: strings.NewReplacer(pairs...).Replace(entry.XML)})
}

func applyBehind(t *testing.T, site *sitetest.Site, d *dictionary.Dictionary, change lexicon.Change) {
	// The page takes its lock back at the next renewal.
	testenv.Eventually(t, "a save while the lock has lapsed", func() bool {
		sitetest.SQL(t, site.DatabaseURL, "DELETE FROM locks")
		_, err := d.Apply(context.Background(), change)
		return err == nil
	})
}

func TestStaleSaveShowsBothVersionsMerged(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	before := site.Export("d")
	b := visit(t, site, "editor", lexicon.Editor, dogPage+"&tab=edit")
	b.write("[name=definition]", "my definition")
	b.write("[name=example]", "My example.")
	changeBehind(t, site, dogDefinition, "their definition", "hound", "canine")
	theirs := site.Export("d")
	b.see(".notices", "other has changed this entry meanwhile")

	b.save()
	b.see("[data-version-of=mine] ins", "My example")
	b.see("[data-version-of=theirs] ins", "canine")
	b.see("[data-version-of=merged] ins", "canine")
	sitetest.Equal(t, "export after the refused save", site.Export("d"), theirs)
	b.click(".clash label", "their definition")
	b.see("[data-version-of=merged] ins", "their definition")
	b.click("button", "Edit the merged version")
	b.see("[name=word]", "canine")
	b.save()

	b.see(".notices", "Saved.")
	want := strings.NewReplacer(dogDefinition, "their definition", "hound", "canine", "The dog waited by the gate all afternoon.", "My example.").Replace(before)
	sitetest.Equal(t, "export", site.Export("d"), want)
}

func TestChangesToDifferentFieldsSaveAsMerged(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	before := site.Export("d")
	b := visit(t, site, "editor", lexicon.Editor, dogPage+"&tab=edit")
	b.write("[name=definition]", "my definition")
	changeBehind(t, site, "hound", "canine")
	b.save()
	b.see(".body", "You changed different fields")
	b.click("#tab-xml", "")
	b.see("[name=xml]", "canine")
	b.save()
	b.see(".notices", "Saved.")
	sitetest.Equal(t, "export", site.Export("d"), strings.NewReplacer(dogDefinition, "my definition", "hound", "canine").Replace(before))
}

func TestPageRenewsItsLockAndGivesItUpOnLeaving(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	b := visit(t, site, "editor", lexicon.Editor, dogPage+"&tab=edit")
	b.see("[data-state]", "Locked for you")
	b.see("body[data-live=true]", "")
	sitetest.SQL(t, site.DatabaseURL, "UPDATE locks SET expires_at = now() + interval '1 hour'")
	testenv.Eventually(t, "a renewal", func() bool {
		return sitetest.SQL(t, site.DatabaseURL, "SELECT FROM locks WHERE expires_at < now() + interval '1 minute'") == 1
	})
	sitetest.SQL(t, site.DatabaseURL, "UPDATE locks SET expires_at = now() + interval '1 hour'")
	b.open("/")
	testenv.Eventually(t, "the release", func() bool { return sitetest.SQL(t, site.DatabaseURL, "SELECT FROM locks") == 0 })
}

func TestBrowserCatchesUpWhenItsServerIsBack(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	site.User("reader", lexicon.Reader, "d")
	url, stop := site.Serve("127.0.0.1:0")
	b := newBrowser(t, url)
	b.open(dogPage)
	b.logIn("reader")
	b.see("body[data-live=true]", "")

	stop()
	b.see("#site-status", "The server cannot be reached")
	b.click("#tab-history", "")
	b.see(".notices", "cannot be shown just now")
	changeBehind(t, site, dogDefinition, "written while it was away")
	site.Serve(strings.TrimPrefix(url, "http://"))

	b.see(".history ins", "written while it was away")
	b.seeNo("#site-status .note, .notices .note", "")

	b.click(`li[data-version="1"] summary`, "")
	_, err := site.Open("d").Apply(context.Background(), lexicon.Change{Action: lexicon.Restore, Key: "LEX-005-n", Version: 2, Restore: 1})
	sitetest.Check(t, err)
	b.see(`li[data-version="3"] details:not([open])`, "")
	b.see(`li[data-version="1"] details[open]`, "")
}

func TestLockPassesToWhoeverWorksInTheForm(t *testing.T) {
	t.Parallel()
	site := englishSite(t)
	b := visit(t, site, "editor", lexicon.Editor, dogPage+"&tab=edit")
	b.write("[name=definition]", "my definition")
	other := site.OpenAs(site.User("other", lexicon.Editor, "d"), "d")
	testenv.Eventually(t, "a lock while the page's has lapsed", func() bool {
		sitetest.SQL(t, site.DatabaseURL, "DELETE FROM locks")
		_, err := other.Lock(context.Background(), "LEX-005-n")
		return err == nil
	})

	b.save()
	b.see("[data-fault]", "Nothing was saved.")
	b.see(".notices", "other has been editing")
	b.seeNo("[data-state]", "Locked for you")
	sitetest.Check(t, other.Unlock(context.Background(), "LEX-005-n"))
	b.see(".notices", "It is free now.")
	b.seeNo("[data-fault]", "")
	b.click("[name=example]", "")
	b.see("[data-state]", "Locked for you")
	b.save()
	b.see(".definition", "my definition")
}
