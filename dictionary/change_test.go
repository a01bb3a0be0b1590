package dictionary_test

import (
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

func TestEditChangesTheFileTheIndexAndTheJournal(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	d := site.OpenAs(site.User("Editor", lexicon.Editor, "d"), "d")

	receipt := apply(t, d, edit(t, d, "dog", "barks", "howls"))

	sitetest.Equal(t, "export", site.Export("d"), sitetest.Edited(t, animals, "barks", "howls"))
	sitetest.Equal(t, "hits", site.Keys("d", "DEF~howls AND by:editor")+"|"+site.Keys("d", "DEF~barks"), "dog|")
	history, err := d.History(ctx, "dog")
	sitetest.Check(t, err)
	sitetest.Equal(t, "journal", []string{history[0].User, history[0].Changeset, history[1].XML + "\n"}, []string{"Editor", receipt.Changeset, dog})
	sitetest.Equal(t, "hash of what it replaced", sitetest.SQL(t, site.DatabaseURL, "SELECT FROM changes WHERE old_hash = sha256(old_xml::bytea)"), 1)
}

func TestSavingTheSameBytesIsNoChange(t *testing.T) {
	t.Parallel()
	d := sitetest.With(t, animals).Open("d")
	receipt := apply(t, d, lexicon.Change{Action: lexicon.Update, Key: "dog", Version: 1, XML: "<?xml version='1.0'?>\n" + dog})
	sitetest.Equal(t, "receipt", receipt, lexicon.Receipt{Entries: []lexicon.Entry{{Key: "dog", Version: 1, XML: strings.TrimSpace(dog)}}})
	sitetest.Equal(t, "history", story(t, d, "dog"), "1 import")
}

func TestFaultyChangesAreRefusedWhole(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	site.Import("other", animals)
	d := site.Open("d")
	stale, unversioned := edit(t, d, "dog", "barks", "x"), edit(t, d, "dog", "barks", "x")
	stale.Version, unversioned.Version = 7, 0
	for _, c := range []struct {
		change lexicon.Change
		code   lexicon.Code
		says   string
	}{
		{stale, lexicon.Stale, `Change 3: "dog" has changed`},
		{unversioned, lexicon.NoVersion, "which version"},
		{edit(t, d, "dog", "</DEF>", ""), lexicon.Invalid, "<DEF> is closed by </SYNSET>"},
		{edit(t, d, "dog", "</SYNSET>", "</SYNSET><SYNSET/>"), lexicon.Invalid, "one element"},
		{edit(t, d, "dog", "<DEF>", "<DEF x:y=''>"), lexicon.Invalid, "The prefix x:"},
		{edit(t, d, "dog", "<ID>dog", "<ID>animal"), lexicon.Conflict, `the key "animal" already`},
		{edit(t, d, "dog", "<ID>dog", "<ID>"+strings.Repeat("k", 1001)), lexicon.Invalid, "longer than 1000 bytes"},
		{deletion(t, d, "animal", lexicon.RefuseIfLinked), lexicon.Conflict, "cat, dog"},
		{deletion(t, d, "cat", lexicon.KeepLinks), lexicon.Invalid, `changes "cat" twice`},
		{lexicon.Change{Dictionary: "d", Action: lexicon.Create, XML: dog}, lexicon.Conflict, "already"},
		{lexicon.Change{Dictionary: "d", Action: lexicon.Create, XML: "<entry/>"}, lexicon.Invalid, "must be <SYNSET>, not <entry>"},
		{lexicon.Change{Dictionary: "d", Action: lexicon.Delete, Key: "unicorn", Version: 1}, lexicon.NotFound, "no entry"},
	} {
		good := []lexicon.Change{edit(t, site.Open("other"), "cat", "purrs", "x"), edit(t, d, "cat", "purrs", "x")}
		_, err := site.Library.Apply(ctx, lexicon.Operator(), lexicon.Changeset{Changes: append(good, c.change)})
		sitetest.Refused(t, err, c.code, c.says)
	}
	sitetest.Equal(t, "exports", site.Export("d")+site.Export("other"), animals+animals)
}

func TestRolesDecideWhoReadsChangesAndImports(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	_, err := site.Library.Open(ctx, site.User("outsider", lexicon.None), "d")
	sitetest.Refused(t, err, lexicon.NotFound)
	for role, want := range map[lexicon.Role][2]lexicon.Code{
		lexicon.Reader: {lexicon.Forbidden, lexicon.Forbidden}, lexicon.Editor: {"", lexicon.Forbidden},
		lexicon.Reviewer: {"", lexicon.Forbidden}, lexicon.Manager: {"", ""},
	} {
		user := site.User(string(role), role, "d")
		changeErr := refusal(site.OpenAs(user, "d"), creation(synset(string(role), "a", "")))
		_, importErr := site.Library.Import(ctx, user, "d", file(animals), dictionary.ImportOptions{})
		sitetest.Equal(t, string(role), [2]lexicon.Code{lexicon.CodeOf(changeErr), lexicon.CodeOf(importErr)}, want)
		_, err := site.Library.Import(ctx, user, "new", file(animals), dictionary.ImportOptions{})
		sitetest.Refused(t, err, lexicon.NotFound)
	}
}

func file(xml string) []dictionary.File {
	return []dictionary.File{{Name: "f", Content: strings.NewReader(xml)}}
}

func TestLockRefusesEveryWayToWriteUntilItLapses(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	holder, other := site.OpenAs(site.User("holder", lexicon.Editor, "d"), "d"), site.OpenAs(site.User("other", lexicon.Editor, "d"), "d")
	first, err := holder.Lock(ctx, "dog")
	sitetest.Check(t, err)

	_, lockErr := other.Lock(ctx, "dog")
	_, addErr := site.TryImport("d", dictionary.ImportOptions{}, wordnet(synset("dog", "hound", "")))
	_, replaceErr := site.TryImport("d", dictionary.ImportOptions{Replace: true}, wordnet(animal))
	for _, err := range []error{
		lockErr, addErr, replaceErr, other.Unlock(ctx, "dog"), refusal(other, edit(t, other, "dog", "barks", "x")),
		refusal(other, deletion(t, other, "dog", lexicon.KeepLinks)), refusal(other, deletion(t, other, "animal", lexicon.RemoveLinks)),
	} {
		sitetest.Refused(t, err, lexicon.Locked, `holder has been editing "dog" since`)
	}
	sitetest.Equal(t, "export", site.Export("d"), animals)

	apply(t, holder, edit(t, holder, "dog", "barks", "howls"))
	renewed, err := holder.Lock(ctx, "dog")
	sitetest.Equal(t, "renewal", []any{err, renewed.Since.Equal(first.Since), renewed.Expires.After(first.Expires)}, []any{nil, true, true})

	sitetest.SQL(t, site.DatabaseURL, "UPDATE locks SET expires_at = now()")
	apply(t, other, edit(t, other, "dog", "howls", "growls"))
	_, err = other.Lock(ctx, "dog")
	sitetest.Check(t, err)
}

func TestKeysOfNewEntriesAreNeverGivenTwice(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, wordnet(synset("D-7", "a", "")))
	d := site.Open("d")
	apply(t, d, creation(synset("D-9", "b", "")))
	apply(t, d, deletion(t, d, "D-9", lexicon.KeepLinks))

	receipt := apply(t, d, creation("<SYNSET><POS>n</POS></SYNSET>"), creation(synset("", "c", "")))

	sitetest.Equal(t, "entries", receipt.Entries, []lexicon.Entry{
		{Key: "D-8", Version: 1, XML: "<SYNSET><ID>D-8</ID><POS>n</POS></SYNSET>"},
		{Key: "D-10", Version: 1, XML: strings.TrimSpace(synset("D-10", "c", ""))},
	})
}

func TestVersionsGoOnThroughDeletionAndANewKey(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	d := site.Open("d")
	readEarly := edit(t, d, "dog", "barks", "x")
	apply(t, d, deletion(t, d, "dog", lexicon.RefuseIfLinked))
	apply(t, d, creation(dog))
	sitetest.Refused(t, refusal(d, readEarly), lexicon.Stale)

	apply(t, d, edit(t, d, "dog", "<ID>dog", "<ID>hound"))
	sitetest.Equal(t, "history", story(t, d, "hound"), "4 update, 3 create, 2 delete, 1 import")
	apply(t, d, lexicon.Change{Action: lexicon.Restore, Key: "hound", Version: 4, Restore: 1})
	sitetest.Equal(t, "keys", site.Keys("d", "*"), "animal cat dog")
	sitetest.Equal(t, "version", entry(t, d, "dog").Version, 5)
}

func TestDerivedKeyStaysThroughEdits(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, wordnet(dog, dog))
	d := site.Open("d")
	apply(t, d, edit(t, d, "dog~2", "<LITERAL>dog", "<LITERAL>hound"))
	sitetest.Equal(t, "key", site.Keys("d", "hound"), "dog~2")
	apply(t, d, edit(t, d, "dog~2", "<ID>dog", "<ID>hound"))
	sitetest.Equal(t, "key once the XML has its own", site.Keys("d", "hound"), "hound")
}

func TestNewEntriesLandAmongTheirOwnKind(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, lmf)
	d := site.Open("d")
	const word, synset, swedish = `<LexicalEntry id="w"/>`, `<Synset id="s"/>`, `<Synset id="sv"/>`
	apply(t, d, creation(synset), creation(word), lexicon.Change{Action: lexicon.Create, XML: swedish, Near: "w-hund"})
	apply(t, d, lexicon.Change{Action: lexicon.Create, XML: `<LexicalEntry id="sv-w"/>`, Near: "w-hund"})

	want := sitetest.Edited(t, lmf, "    <!-- synsets", "    "+word+"\n    <!-- synsets")
	want = sitetest.Edited(t, want, "\"x\"/>\n", "\"x\"/>\n    "+synset+"\n")
	want = sitetest.Edited(t, want, "/></LexicalEntry>\n", "/></LexicalEntry>\n    <LexicalEntry id=\"sv-w\"/>\n    "+swedish+"\n")
	sitetest.Equal(t, "export", site.Export("d"), want)
}

func TestEdgesOfAFileTakeEntries(t *testing.T) {
	t.Parallel()
	site := sitetest.New(t)
	for i, c := range [][2]string{
		{"<WN>\n</WN>\n", wordnet(cat)},
		{"<WN a=''/>\n", "<WN a=''>\n" + cat + "</WN>\n"},
		{animal + strings.TrimSpace(dog), animal + dog + strings.TrimSpace(cat)},
		{"<WN>" + strings.TrimSpace(dog) + "</WN>", "<WN>" + strings.TrimSpace(dog) + strings.TrimSpace(cat) + "</WN>"},
	} {
		code := fmt.Sprint("d", i)
		site.Import(code, c[0])
		sitetest.Equal(t, "export before", site.Export(code), c[0])
		apply(t, site.Open(code), creation(cat))
		sitetest.Equal(t, "export", site.Export(code), c[1])
	}
}

func TestSynsetsOfWNLMFFollowTheirWords(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, lmf)
	d := site.Open("d")
	hits, err := d.Hits(ctx, "s-dog", "w-hound")
	sitetest.Check(t, err)
	sitetest.Equal(t, "literals", hits["s-dog"].Title()+"; "+hits["w-hound"].Title(), "hound, dog; hound")
	for query, want := range map[string]string{
		"*": "s-cad s-dog", "dog": "s-dog s-cad", "dog:2": "s-cad", "hund": "", "key:w-dog": "", "NOT dog": "", "LITERAL=hou* AND POS=n AND DEF~barks": "s-dog",
		"@writtenForm=hound": "s-dog", "under:s-dog": "s-cad", "@dc:source=x": "s-cad",
	} {
		sitetest.Equal(t, query, site.Keys("d", query), want)
	}

	apply(t, d, edit(t, d, "w-hound", `synset="s-dog"`, `synset="s-cad"`), edit(t, d, "s-dog", "barks", "howls"))
	sitetest.Equal(t, "after a move", site.Keys("d", "hound")+"|"+site.Keys("d", "dog AND DEF~howls"), "s-cad|s-dog")
	apply(t, d, deletion(t, d, "s-cad", lexicon.RemoveLinks))
	if export := site.Export("d"); strings.Contains(export, "s-cad") || !strings.Contains(export, "<Sense id=\"dog-1\" synset=\"s-dog\"/>\n    </LexicalEntry>") {
		t.Errorf("the links were not cut cleanly:\n%s", export)
	}
}

func TestLinksToSensesAndListsOfTargets(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, sitetest.Edited(t, lmf, `synset="s-dog"/>
    </LexicalEntry>`, `synset="s-dog"><SenseRelation relType="also" target="dog-1"/><SenseRelation relType="also" target="s-new"/></Sense>
    </LexicalEntry>`))
	d := site.Open("d")
	apply(t, d, creation(`<Synset id="s-new"/>`))
	sitetest.Refused(t, refusal(d, deletion(t, d, "s-new", lexicon.RefuseIfLinked)), lexicon.Conflict, "w-hound")

	const file = `<TEI><entry xml:id="a"><ptr target="#bb #b #sense"/></entry><entry xml:id="b"/><entry xml:id="bb"><sense xml:id="sense"/></entry></TEI>`
	sitetest.Equal(t, "dangling links", site.Import("tei", file).Totals.Dangling, 0)
	d = site.Open("tei")
	apply(t, d, deletion(t, d, "b", lexicon.RemoveLinks))
	sitetest.Equal(t, "entry", entry(t, d, "a").XML, `<entry xml:id="a"><ptr target="#bb #sense"/></entry>`)
}

func TestUndoKeepsLaterChangesToOtherFields(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	d := site.Open("d")
	deleted := apply(t, d, deletion(t, d, "animal", lexicon.RemoveLinks))
	edited := apply(t, d, edit(t, d, "dog", "barks", "growls"))
	apply(t, d, edit(t, d, "dog", "growls", "howls"))

	_, err := site.Library.Undo(ctx, lexicon.Operator(), deleted.Changeset)
	sitetest.Check(t, err)
	_, err = site.Library.Undo(ctx, lexicon.Operator(), edited.Changeset)
	sitetest.Refused(t, err, lexicon.Stale)
	sitetest.Equal(t, "export", site.Export("d"), sitetest.Edited(t, animals, "barks", "howls"))
}

func TestUndoingRandomEditsGivesTheFileBack(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, animals)
	d := site.Open("d")
	testenv.Property(t, func(rt *rapid.T) {
		before := site.Export("d")
		keys := rapid.Permutation(strings.Fields(site.Keys("d", "*"))).Draw(rt, "keys")
		var changes []lexicon.Change
		for _, key := range keys[:min(len(keys), rapid.IntRange(1, 3).Draw(rt, "changes"))] {
			changes = append(changes, rapid.SampledFrom([]lexicon.Change{
				edit(t, d, key, "</SYNSET>", "<USAGE/></SYNSET>"), deletion(t, d, key, lexicon.RemoveLinks), creation(synset("", "new", hypernym(key))),
			}).Draw(rt, "change"))
		}
		receipt := apply(t, d, changes...)
		if site.Keys("d", "*") != "" && rapid.IntRange(0, 3).Draw(rt, "keep") == 0 {
			return
		}
		if _, err := site.Library.Undo(ctx, lexicon.Operator(), receipt.Changeset); err != nil || site.Export("d") != before {
			rt.Fatalf("%v: got\n%s\nwant\n%s", err, site.Export("d"), before)
		}
	})
}
