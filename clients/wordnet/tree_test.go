package wordnet_test

import (
	"fmt"
	"html"
	"net/url"
	"regexp"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/lexicon"
)

// treeSynset takes its links as pairs of type and target. Its key is its word.
func treeSynset(word, pos string, links ...string) string {
	xml := fmt.Sprintf(`<SYNSET><ID>%[1]s</ID><POS>%[2]s</POS><SYNONYM><LITERAL>%[1]s</LITERAL></SYNONYM>`, html.EscapeString(word), pos)
	for i := 0; i < len(links); i += 2 {
		xml += fmt.Sprintf(`<ILR>%s<TYPE>%s</TYPE></ILR>`, links[i+1], links[i])
	}
	return xml + "</SYNSET>\n"
}

func withILI(xml string) string { return strings.Replace(xml, "<POS>", "<ILI>i46360</ILI><POS>", 1) }

var markup = regexp.MustCompile(`(\s|<[^>]*>)+`)

func textOf(page string) string { return html.UnescapeString(markup.ReplaceAllString(page, " ")) }

var treeAnimals = "<WN>" + treeSynset("animal", "n", "hyponym", "pet", "hyponym", "canine") + treeSynset("pet", "n") +
	treeSynset("canine", "n", "hypernym", "animal") + withILI(treeSynset("dog", "n", "hypernym", "canine", "hypernym", "pet", "mero_part", "tail")) +
	treeSynset("Laika", "n", "instance_hypernym", "dog") + treeSynset("tail", "n", "holo_part", "dog") + treeSynset(`<b>"ch*`, "a") +
	treeSynset("go", "v", "hypernym", "move") + treeSynset("move", "v", "hypernym", "go") + "</WN>"

func TestViewsOfAWordnet(t *testing.T) {
	t.Parallel()
	site := sitetest.With(t, treeAnimals)
	site.Import("half", "<WN>"+withILI(treeSynset("pes", "n"))+"</WN>")
	site.Import("secret", "<WN>"+treeSynset("pet", "n")+"</WN>")
	reader := site.Client("reader", lexicon.Reader).Visit()
	sitetest.Check(t, site.Accounts.Grant(t.Context(), "reader", "half", lexicon.Reader))
	for address, want := range map[string]string{
		"entry=animal&tab=tree":                              "animal 2 direct · 4 in all canine 1 direct · 2 in all pet 1 direct · 2 in all",
		"entry=animal&tab=tree&full=on":                      "Laika has instance pet 1 direct · 2 in all dog expanded elsewhere",
		"entry=animal&tab=tree&without=instance_hypernym":    "animal 2 direct · 3 in all",
		"entry=animal&tab=tree&by=nonsense&from=-9&open=%00": "animal 2 direct · 4 in all",
		"entry=dog&tab=tree":                                 "animal › canine › animal › pet › dog",
		"entry=dog&tab=tree&by=mero_part":                    "dog 1 direct · 1 in all tail",
		"entry=dog&tab=tree&by=all":                          "dog 2 direct · 2 in all Laika has instance tail has part",
		"entry=dog&tab=tree&beside=half":                     "dog 1 direct · 1 in all pes Laika has instance not in half",
		"entry=dog&tab=tree&beside=secret":                   "dog 1 direct · 1 in all Laika has instance ",
		"entry=dog&tab=reverse":                              "dog 2 direct · 3 in all canine 1 direct · 1 in all animal pet 1 direct · 1 in all animal",
		"entry=go&tab=tree&full=on":                          "move cycle 1 direct · 1 in all go cycle",
		"entry=dog&beside=half":                              "pet 1 direct · 2 in all not in half dog 1 direct · 1 in all pes Laika not in half Relations has part tail ",
		"entry=dog&tab=graph":                                "hypernym 2 has instance 1 has part 1",
		"tab=topmost":                                        `animal 2 direct · 4 in all <b>"ch* tail`,
		"tab=words":                                          "go 1 synset Laika 1 synset move",
		"tab=words&field=ILR.TYPE":                           "holo_part 1 synset hypernym 4 synsets hyponym 1 synset",
		"tab=statistics":                                     "hypernym 4 2 0 6 instance of 1 0 0 1 part of 1 0 0 1",
		"tab=statistics&beside=half":                         "noun 1 5 16.7% verb 0 2 0%",
		"tab=statistics&beside=":                             "Outside it: 4 synsets. Depth noun verb adjective in all 0 1 0 0 1 1 2 0 0 2 2 1 0 0 1 3 1 0 0 1",
	} {
		if text := textOf(reader.Part("/d/d/pane?" + address)); !strings.Contains(text, want) || strings.Contains(text, "secret") || strings.Contains(text, "Move…") {
			t.Errorf("%s should show %q:\n%s", address, want, text)
		}
	}
	link := regexp.MustCompile(`href="/d/d\?([^"]*q=[^"]*)"`).FindStringSubmatch(reader.Part("/d/d/pane?tab=words"))
	address, err := url.ParseQuery(html.UnescapeString(link[1]))
	sitetest.Check(t, err)
	sitetest.Equal(t, "the hits of a word", site.Keys("d", address.Get("q")), `<b>"ch*`)
	reader.Send("/d/d/tree/move", url.Values{"synset": {"tail"}, "to": {"dog"}}).Want(403)
}

func TestLongLevelsComeInPages(t *testing.T) {
	t.Parallel()
	xml := treeSynset("top", "n")
	for i := range 300 {
		xml += treeSynset(fmt.Sprintf("w%03d", i), "n", "hypernym", "top")
	}
	reader := sitetest.With(t, "<WN>"+xml+"</WN>").Client("reader", lexicon.Reader).Visit()
	words := func(page string) string {
		found := regexp.MustCompile(`\bw\d{3}\b`).FindAllString(textOf(page), -1)
		return found[0] + "–" + found[len(found)-1]
	}
	for address, want := range map[string]string{
		"entry=top&tab=tree": "w000–w148", "entry=top&tab=graph": "w000–w009", "entry=top&tab=graph&more=-hypernym&from=100": "w100–w199", "tab=words&start=W25": "w200–w299",
	} {
		sitetest.Equal(t, address, words(reader.Part("/d/d/pane?"+address)), want)
	}
	for _, source := range []string{"/d/d/tree?entry=top&tab=tree", "/d/d/words"} {
		sitetest.Equal(t, source, words(reader.Send(source, url.Values{"from": {"290"}}).Reply().HTML), "w289–w299")
		reader.Send(source, url.Values{"from": {"9223372036854775807"}}).Want(200, `data-count=\"301\"`)
	}
}

func TestASubtreeOfWNLMFMovesAndComesBack(t *testing.T) {
	t.Parallel()
	var words, synsets string
	for _, s := range [][2]string{{"animal", "hyponym dog hyponym cat"}, {"dog", "hypernym animal hyponym pup"}, {"cat", "hypernym animal"}, {"pup", "hypernym dog"}} {
		words += fmt.Sprintf(`<LexicalEntry id="w-%[1]s"><Lemma writtenForm="%[1]s" partOfSpeech="n"/><Sense id="s-%[1]s" synset="%[1]s"/></LexicalEntry>`, s[0])
		links := regexp.MustCompile(`(\w+) (\w+) ?`).ReplaceAllString(s[1], `<SynsetRelation relType="$1" target="$2"/>`)
		synsets += fmt.Sprintf(`<Synset id="%s" ili="" partOfSpeech="n">%s</Synset>`, s[0], links)
	}
	file := `<LexicalResource><Lexicon id="x" label="X" language="en">` + words + synsets + `</Lexicon></LexicalResource>`
	site := sitetest.With(t, file)
	editor := site.Client("editor", lexicon.Editor).Visit()
	const tree = "?entry=animal&full=on&tab=tree"
	sitetest.Contains(t, textOf(editor.Part("/d/d/pane?entry=w-dog&tab=tree")), "Choose one of its synsets: dog")
	sitetest.Contains(t, textOf(editor.Part("/d/d/pane?tab=statistics")), "Literals Part of speech in all noun 4", "hypernym 3 3")
	sitetest.Contains(t, textOf(editor.Part("/d/d/pane?tab=words")), "animal 1 synset cat 1 synset dog")

	editor.Send("/d/d/tree/move"+tree, url.Values{"synset": {"dog"}, "from": {"animal"}, "to": {"pup"}}).Want(422)
	moved := editor.Send("/d/d/tree/move"+tree, url.Values{"synset": {"dog"}, "from": {"animal"}, "to": {"cat"}}).Want(200, "“dog” now hangs below “cat”.")
	back, err := url.Parse(moved.Reply().Location)
	sitetest.Check(t, err)
	sitetest.Contains(t, textOf(editor.Part("/d/d/pane?"+back.RawQuery)), "animal 1 1 direct · 3 in all cat 1 1 direct · 2 in all dog", "Undo the move")

	editor.Send("/d/d/tree/undo"+tree, url.Values{"changeset": {back.Query().Get("moved")}}).Want(200)
	sitetest.Equal(t, "export", site.Export("d"), file)
}
