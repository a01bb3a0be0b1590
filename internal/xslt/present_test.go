package xslt

import "testing"

func TestSanitising(t *testing.T) {
	for markup, want := range map[string]string{
		`<p onclick="f()" data-key="k">a<script>f()</script></p>`:                      `<p>a</p>`,
		`<form action="/x"><input name="p"><button>Save</button></form>`:               `Save`,
		`<a href=" JavaScript:f()">a</a><a href="data:text/html,x">b</a>`:              `<a>a</a><a>b</a>`,
		`<a href="https://example.org/?a=1&amp;b" target="_top">a</a>`:                 `<a href="https://example.org/?a=1&amp;b" rel="noreferrer noopener" target="_blank">a</a>`,
		`<img src="https://example.org/i.png" alt="&lt;i&gt;"><td background="i.png">`: `&lt;i&gt;<td>`,
		`<base href="/x"><meta http-equiv="refresh" content="0"><link href="s.css">a`:  `a`,
		`<iframe src="/x">a</iframe><svg><a xlink:href="/x">b</a></svg>`:               `<a>b</a>`,
		`<b class="button primary" id="save" class="notice">a</b>`:                     `<b class="view-button view-primary view-id-save">a</b>`,
		`<font face="Times New Roman" size="+1" color="#a00">a</font>`:                 `<font face="Times New Roman" size="+1" color="#a00">a</font>`,
		`<i style="color: rgb(1, 2, 3); position: fixed; background: url(/x)">a</i>`:   `<i style="color: rgb(1, 2, 3)">a</i>`,
		`<i style="background: \75rl(/x); font-family: 'Gentium Plus', serif">a</i>`:   `<i style="font-family: &#39;Gentium Plus&#39;, serif">a</i>`,

		`<style><!-- @import "s.css"; @media print { b { color: red } } .hw, #top > i::after { content: "; \2022"; top: 0 } --></style>`: "<style>\n" +
			`.view-hw, .view-id-top > i::after { content: "; \2022" }` + "\n</style>\n",
		`<style>b { background: image-set("i.png" 1x) } i { content: "<" } u { background: u\72l(i.png) }</style>a`: "a",
		`<style>b { content: "</style><script>f()</script>" }</style>`:                                              "&#34; }",
	} {
		if got := present(markup, "html"); got != want {
			t.Errorf("%s:\n got %s\nwant %s", markup, got, want)
		}
	}
}
