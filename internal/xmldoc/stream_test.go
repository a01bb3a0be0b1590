package xmldoc

import (
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
)

func streamed(t *testing.T, xml string) string {
	source, err := Open(strings.NewReader(xml), "")
	if err != nil {
		t.Fatal(err)
	}
	var events []string
	for stream := NewStream(source); ; {
		e, err := stream.Next()
		if err != nil {
			if !errors.Is(err, io.EOF) {
				events = append(events, err.Error())
			}
			return strings.Join(events, " ")
		}
		events = append(events, fmt.Sprintf("%d:%d%c%s%s", e.Line, e.Column, "+-=!"[e.Type], e.Name, e.Text))
	}
}

func TestStreamGivesTheSameAtEveryWindowSize(t *testing.T) {
	defer func(size int) { windowSize = size }(windowSize)
	for xml, want := range map[string]string{
		bom + "<?xml version='1.0'?>\r\n<a>ž&amp;<!-- c --><b/>\r<![CDATA[<]]></a>\n<c/>": "2:1+a 2:4=ž& 2:20+b 2:20-b 2:24=\n 3:1=< 3:14-a 4:1+c 4:1-c",
		`<!DOCTYPE a [<!ENTITY b "<b>&c;</b>"><!ENTITY c "C">]><a>x&b;</a>`:               "1:1! 1:55+a 1:62=x 1:62+b 1:62=C 1:62-b 1:62-a",
		`<!DOCTYPE a [<!ENTITY b "<b>&b;</b>">]><a>&b;</a>`:                               "1:1! 1:40+a Line 1, column 43: the entity &b; contains itself, or is nested too deep.",
		"<a>\n<b>":   "1:1+a 1:4=\n 2:1+b Line 2, column 4: the file ends before <b> of line 2 is closed.",
		"<a/> x":     "1:1+a 1:1-a Line 1, column 6: this text stands outside every element.",
		"<a/></a>":   "1:1+a 1:1-a Line 1, column 5: </a> closes nothing.",
		"<!-- c -->": "Line 1, column 11: there is no element.",
	} {
		for windowSize = 1; windowSize <= len(xml)+1; windowSize++ {
			if got := streamed(t, xml); got != want {
				t.Fatalf("%q in windows of %d:\n got %q\nwant %q", xml, windowSize, got, want)
			}
		}
	}
}
