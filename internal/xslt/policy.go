package xslt

import (
	"regexp"
	"strings"
	"sync"

	"github.com/microcosm-cc/bluemonday"
)

var (
	elements = strings.Fields(`a abbr acronym address article aside b bdi bdo big blockquote body br caption center cite code col colgroup
		dd del details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hr i ins kbd li main mark nobr ol p pre q
		rp rt ruby s samp section small span strike strong sub summary sup table tbody td tfoot th thead tr tt u ul var wbr`)
	// presentation are the attributes with which HTML was styled before CSS.
	presentation = strings.Fields(`align bgcolor border bordercolor cellpadding cellspacing clear color colspan dir face height lang
		noshade nowrap open rowspan scope size span start text type valign value width`)

	ownClasses = regexp.MustCompile(`^(` + classPrefix + `[\pL\pN_-]+ ?)+$`)
)

var policy = sync.OnceValue(func() *bluemonday.Policy {
	p := bluemonday.NewPolicy()
	p.AllowElements(elements...)
	p.AllowNoAttrs().OnElements(elements...)
	p.SkipElementsContent("textarea", "select", "template")
	p.AllowAttrs(presentation...).Matching(regexp.MustCompile(`^[\pL\pN #%.,'+-]*$`)).Globally()
	p.AllowAttrs("title").Globally()
	p.AllowAttrs("class").Matching(ownClasses).Globally()
	p.AllowStyles(properties...).MatchingHandler(isPlainValue).Globally()
	p.AllowAttrs("href").OnElements("a")
	p.AllowURLSchemes("http", "https", "mailto")
	p.AllowRelativeURLs(true)
	p.RequireNoReferrerOnLinks(true)
	p.AddTargetBlankToFullyQualifiedLinks(true)
	return p
})
