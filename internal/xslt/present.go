package xslt

import (
	"regexp"
	"slices"
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

var (
	declaration = regexp.MustCompile(`^<\?xml[^>]*>\s*`)
	firstTag    = regexp.MustCompile(`<([^\s<>/!?]+)`)
)

// present makes safe HTML of what a stylesheet wrote. Text is shown as it is, and
// so is XML that is no HTML.
func present(output, method string) string {
	output = strings.ToValidUTF8(output, "\uFFFD")
	if method != "text" {
		output = declaration.ReplaceAllString(output, "")
		root := firstTag.FindStringSubmatch(output)
		if method == "html" || root == nil || isHTML(strings.ToLower(root[1])) {
			return sanitise(output)
		}
	}
	return `<pre style="white-space: pre-wrap">` + "\n" + html.EscapeString(output) + "</pre>"
}

func isHTML(element string) bool {
	return slices.Contains(elements, element) || slices.Contains([]string{"html", "head", "style", "link", "meta", "img", "script"}, element)
}

// classPrefix keeps the classes of a view apart from those of any page.
const classPrefix = "view-"

// sanitise prepares the markup for the policy, which has the last word on it.
func sanitise(markup string) string {
	var body, sheet strings.Builder
	tokens := html.NewTokenizer(strings.NewReader(markup))
	for inStyle := false; tokens.Next() != html.ErrorToken; {
		switch t := tokens.Token(); {
		case t.DataAtom == atom.Style:
			if inStyle = t.Type == html.StartTagToken; !inStyle {
				tokens.NextIsNotRawText()
			}
		case inStyle:
			sheet.WriteString(t.Data + "\n")
		case t.DataAtom == atom.Img:
			body.WriteString(html.EscapeString(valueOf(t, "alt")))
		case t.Type == html.SelfClosingTagToken && t.DataAtom != atom.Br:
			// XML's <b/> would stay open in HTML.
			tokens.NextIsNotRawText()
			t.Type = html.StartTagToken
			body.WriteString(withOwnClasses(t).String() + "</" + t.Data + ">")
		default:
			body.WriteString(withOwnClasses(t).String())
		}
	}
	clean := strings.TrimSpace(policy().Sanitize(body.String()))
	if rules := cleanSheet(sheet.String()); rules != "" {
		return "<style>\n" + rules + "</style>\n" + clean
	}
	return clean
}

// withOwnClasses also makes a class of an id, so that its style outlives it.
func withOwnClasses(t html.Token) html.Token {
	var classes []string
	for class := range strings.FieldsSeq(valueOf(t, "class")) {
		classes = append(classes, classPrefix+class)
	}
	if id := valueOf(t, "id"); id != "" {
		classes = append(classes, classPrefix+"id-"+id)
	}
	t.Attr = slices.DeleteFunc(t.Attr, func(a html.Attribute) bool { return a.Key == "class" })
	if classes = slices.DeleteFunc(classes, func(class string) bool { return !ownClasses.MatchString(class) }); len(classes) > 0 {
		t.Attr = append(t.Attr, html.Attribute{Key: "class", Val: strings.Join(classes, " ")})
	}
	return t
}

func valueOf(t html.Token, key string) string {
	if i := slices.IndexFunc(t.Attr, func(a html.Attribute) bool { return a.Key == key }); i >= 0 {
		return t.Attr[i].Val
	}
	return ""
}
