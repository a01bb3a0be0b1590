package xmldoc

import (
	"bytes"
	"compress/gzip"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/unicode"
	"pgregory.net/rapid"

	"github.com/lexarium/lexarium/internal/testenv"
)

// split gives the file as its pieces make it up again, and the texts of its <e> entries.
func split(file string) (joined string, texts []string, err error) {
	source, err := Open(strings.NewReader(file), "")
	if err != nil {
		return "", nil, err
	}
	splitter := NewSplitter(source, []string{"e"}, "")
	for {
		piece, err := splitter.Next()
		if errors.Is(err, io.EOF) {
			return joined, texts, nil
		}
		if err != nil {
			return "", nil, err
		}
		if joined += piece.Lead + piece.XML + piece.Trail; piece.Entry != nil {
			texts = append(texts, rawText(piece.Entry))
		}
	}
}

var (
	textBits = rapid.SampledFrom([]string{"a", "kůň", " ", "\n", "\r\n", "\t", "&amp;", "&#x10D;", "&#10;", "日本", "😀", ">", "]", "<![CDATA[<e>&]]>", "<!-- <e> -->", "<?pi x?>"})
	attrs    = rapid.SampledFrom([]string{"", " ", ` a="1"`, " a='>'\n b = \"č&lt;\"", ` xmlns:x="urn:x" x:y=""`})
	between  = rapid.SampledFrom([]string{"", "\n", "\r\n  ", " \n\n\t", "\n<!-- č -->\n", "<?pi?>"})
)

func element(t *rapid.T, name string, depth int) string {
	start := "<" + name + attrs.Draw(t, "attrs")
	if rapid.IntRange(0, 5).Draw(t, "empty") == 0 {
		return start + "/>"
	}
	var content string
	for range rapid.IntRange(0, 5).Draw(t, "children") {
		if depth < 3 && rapid.IntRange(0, 3).Draw(t, "nested") == 0 {
			content += element(t, rapid.SampledFrom([]string{"e", "b", "č"}).Draw(t, "name"), depth+1)
		} else {
			content += textBits.Draw(t, "text")
		}
	}
	return start + ">" + strings.ReplaceAll(content, "]]>]", "]]>a") + "</" + name + ">"
}

func file(t *rapid.T) string {
	body := between.Draw(t, "gap")
	for range rapid.IntRange(1, 5).Draw(t, "entries") {
		body += element(t, "e", 0) + between.Draw(t, "gap")
	}
	return rapid.SampledFrom([]string{"", bom, "<?xml version='1.0'?>\n", bom + `<?xml version="1.0" encoding="utf-8"?><!DOCTYPE r [<!ELEMENT r ANY> <!-- ]> -->]>`}).Draw(t, "head") +
		strings.Replace(rapid.SampledFrom([]string{"§", "<r>§</r>\n", "<r><head>x</head><div>§</div><div/></r>"}).Draw(t, "frame"), "§", body, 1)
}

// standardTexts reads the entries with encoding/xml.
func standardTexts(file string) (texts []string, err error) {
	decoder := xml.NewDecoder(strings.NewReader(file))
	for depth := 0; ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return texts, nil
		} else if err != nil {
			return nil, err
		}
		switch token := token.(type) {
		case xml.StartElement:
			if depth == 0 && token.Name.Local == "e" {
				texts, depth = append(texts, ""), 1
			} else if depth > 0 {
				depth++
			}
		case xml.EndElement:
			depth = max(0, depth-1)
		case xml.CharData:
			if depth > 0 {
				texts[len(texts)-1] += string(token)
			}
		}
	}
}

func TestPiecesMakeUpTheFileWhereverTheWindowEnds(t *testing.T) {
	defer func(size int) { windowSize = size }(windowSize)
	testenv.Property(t, func(t *rapid.T) {
		windowSize = rapid.IntRange(1, 40).Draw(t, "window")
		file := file(t)
		want, standardErr := standardTexts(file)
		joined, texts, err := split(file)
		if (err != nil) != (standardErr != nil) || err == nil && (joined != file || !slices.Equal(texts, want)) {
			t.Fatalf("%q\ncame back as %q, %v\nwith %q, want %q, %v", file, joined, err, texts, want, standardErr)
		}
	})
}

func FuzzSplitLosesNothing(f *testing.F) {
	f.Add("<!DOCTYPE r [<!ENTITY a '<b>&#38;lt;</b>'>]><r><e x='1'>&a;<![CDATA[x]]></e>\n</r>")
	f.Fuzz(func(t *testing.T, file string) {
		file = bom + "<!---->" + file // so that it is read as UTF-8, and declares nothing else
		if joined, _, err := split(file); err == nil && joined != file {
			t.Errorf("came back as %q", joined)
		}
	})
}

func TestFaultsAreLocated(t *testing.T) {
	laughs := "<!DOCTYPE r [<!ENTITY a 'hahahahaha'>"
	for name := 'b'; name <= 'j'; name++ {
		laughs += "<!ENTITY " + string(name) + " '" + strings.Repeat("&"+string(name-1)+";", 10) + "'>"
	}
	for file, want := range map[string]string{
		"<r>\n<e><DEF>a</USAGE></e></r>": "Line 2, column 10: <DEF> is closed by </USAGE>.",
		"<r>\r\n\r\n<e>č & d</e></r>":    "Line 3, column 6: this & begins no entity",
		"<r>\r<e>&nbsp;</e></r>":         "Line 2, column 4: the entity &nbsp; is not declared",
		"<e>a < b</e>":                   "column 6: this < begins no tag",
		"<e a=1/>":                       "the attribute a needs a value in quotation marks",
		`<e a="1" a="2"/>`:               "<e> has the attribute a twice",
		`<e a="1"b="2"/>`:                "needs a space",
		"<e a=\"1><b/></e>":              "the value of a holds a <",
		"<e>\x01</e>":                    "cannot hold the character U+0001",
		"<e>&#0;</e>":                    "&#0; is no character",
		"<e>]]></e>":                     "may not hold ]]>",
		"<e><!-- a -- b --></e>":         "a comment may not hold --",
		"<r>\n<e/>\n":                    "Line 3, column 1: the file ends before <r> of line 1 is closed",
		"<r>\n<e>\n<b>":                  "Line 3, column 1: <b> is never closed",
		"<r><e/></r>\n<r><e/></r>":       "Line 2, column 1: <r> stands after the end of the root element",
		"<e/>\nstray":                    "Line 2, column 1: this text stands outside every element",
		"<e/></r>":                       "</r> closes nothing",
		"<e/><?xml version='1.0'?><e/>":  "belongs at the top",
		"<?xml version='1.0' encoding='UTF-8'?><e>\xE8</e>":            "the byte 0xE8 is not UTF-8",
		"<e>čččč</e>\n<e>\xE8</e>":                                     "Line 2, column 4: the byte 0xE8 is not UTF-8",
		"<?xml version='1.0' encoding='ISO-8859-2'?><e>\x9A</e>":       "this character is not in ISO-8859-2",
		"<?xml version='1.0' encoding='klingon'?><e/>":                 `unknown encoding "klingon"`,
		"<!DOCTYPE r [<!ENTITY a '&a;'>]><e>&a;</e>":                   "contains itself",
		"<!DOCTYPE r [<!ENTITY a '<b>'>]><e>&a;</e>":                   "<b> is closed by",
		laughs + "]><e>&j;</e>":                                        "entities expand to more than 1 MB",
		strings.Repeat("<e>", 1000):                                    "nested more than 256 deep",
		"PK\x03\x04":                                                   "zip archive",
		gzipped("<r><e>" + strings.Repeat("a", 100) + "</e></r>")[:30]: "damaged or cut short",
	} {
		if _, _, err := split(file); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.60q: got %v, want %q", file, err, want)
		}
	}
}

func TestEntitiesAreReadAndNeverFetched(t *testing.T) {
	for file, want := range map[string]string{
		`<!DOCTYPE r [<!ENTITY n "noun (&c;)"><!ENTITY c "&#x10D;"><!ENTITY n "later">]><e>&n;</e>`: "noun (č)",
		`<!DOCTYPE r [<!ENTITY m "<b>bold</b> &#38;lt;">]><e>&m;</e>`:                               "bold <",
		`<!DOCTYPE r [<!ENTITY % p "<!ENTITY q 'inner'>"> %p;]><e>&q;</e>`:                          "inner",
		`<!DOCTYPE r [<!ENTITY x SYSTEM "split_test.go">]><e>&x;</e>`:                               "&x;",
		`<!DOCTYPE r SYSTEM "elsewhere.dtd"><e>caf&eacute; &notes;</e>`:                             "café &notes;",
	} {
		if joined, texts, err := split(file); err != nil || joined != file || texts[0] != want {
			t.Errorf("%s: got %q, %v, want %q", file, texts, err, want)
		}
	}
}

func gzipped(text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return packed.String()
}

func TestEncodingsComeBackAsUTF8(t *testing.T) {
	const czech = "příliš žluťoučký kůň úpěl ďábelské ódy"
	padding := strings.Repeat("<e>ascii</e>\n", 100_000)
	for _, c := range []struct {
		name, declared, named, before, text string
		encoding                            encoding.Encoding
	}{
		{name: "UTF-16 with a mark", declared: "UTF-16", text: czech, encoding: unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
		{name: "UTF-16 without one", text: czech, encoding: unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
		{name: "UTF-16 that claims UTF-8", declared: "UTF-8", text: czech, encoding: unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
		{name: "UTF-8 that claims UTF-16", declared: "utf-16", text: czech, encoding: encoding.Nop},
		{name: "UTF-8 that claims Latin 2", declared: "ISO-8859-2", text: czech, encoding: encoding.Nop},
		{name: "declared Latin 2", declared: "iso-8859-2", text: czech, encoding: charmap.ISO8859_2},
		{name: "Latin 2 that could be UTF-8", declared: "ISO-8859-2", text: "TĚŽ", encoding: charmap.ISO8859_2},
		{name: "declared 1250", declared: "windows-1250", text: czech, encoding: charmap.Windows1250},
		{name: "declared Shift JIS", declared: "Shift_JIS", text: "日本語", encoding: japanese.ShiftJIS},
		{name: "named 852", declared: "UTF-8", named: "IBM852", text: czech, encoding: charmap.CodePage852},
		{name: "guessed Latin 2", text: czech, encoding: charmap.ISO8859_2},
		{name: "guessed late", before: padding, text: czech, encoding: charmap.ISO8859_2},
		{name: "guessed 1250", text: czech, encoding: charmap.Windows1250},
		{name: "guessed Polish 1250", text: "zażółć gęślą jaźń", encoding: charmap.Windows1250},
		{name: "guessed Polish Latin 2", text: "zażółć gęślą jaźń", encoding: charmap.ISO8859_2},
		{name: "guessed Hungarian", text: "árvíztűrő tükörfúrógép", encoding: charmap.ISO8859_2},
		{name: "guessed French", text: "à la crème, où l’été s’arrête", encoding: charmap.Windows1252},
		{name: "guessed Spanish", text: "el niño comió mañana", encoding: charmap.Windows1252},
		{name: "guessed Russian", text: "Съешь же ещё этих мягких французских булок", encoding: charmap.Windows1251},
		{name: "guessed Greek", text: "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία", encoding: charmap.Windows1253},
		{name: "guessed Turkish", text: "pijamalı hasta yağız şoföre çabucak güvendi", encoding: charmap.Windows1254},
	} {
		t.Run(c.name, func(t *testing.T) {
			body := c.before + "<e>" + c.text + "</e>\r\n"
			file, want := body, body
			if c.declared != "" {
				file, want = `<?xml version="1.0" encoding="`+c.declared+`"?>`+body, `<?xml version="1.0" encoding="UTF-8"?>`+body
			}
			saved, err := c.encoding.NewEncoder().String(file)
			if err != nil {
				t.Fatal(err)
			}
			for _, saved := range []string{saved, gzipped(saved)} {
				source, err := Open(strings.NewReader(saved), c.named)
				if err != nil {
					t.Fatal(err)
				}
				if got, err := io.ReadAll(source); string(got) != want {
					t.Errorf("got %q in %v, %v", strings.TrimPrefix(string(got), c.before), source.Encoding(), err)
				}
			}
		})
	}
}
