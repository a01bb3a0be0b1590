package e2e

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/input"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"github.com/lexarium/lexarium/internal/sample"
	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
	"github.com/lexarium/lexarium/lexicon"
)

// browser is a window of one person's, with cookies and storage of its own.
type browser struct {
	t     *testing.T
	ctx   context.Context
	site  string
	close func()
}

func newBrowser(t *testing.T, site string) *browser {
	return newWindow(sharedChromium(t), t, site, chromedp.WithNewBrowserContext())
}

// newTab opens a page in another tab of the same person's.
func (b *browser) newTab(path string) *browser {
	tab := newWindow(b.ctx, b.t, b.site)
	tab.open(path)
	return tab
}

// newWindow fails the test on any error in a page's scripts, and on any breach
// of its Content-Security-Policy.
func newWindow(parent context.Context, t *testing.T, site string, options ...chromedp.ContextOption) *browser {
	ctx, closeWindow := chromedp.NewContext(parent, append(options, chromedp.WithNewWindow(true))...)
	b := &browser{t: t, ctx: ctx, site: site, close: closeWindow}
	sitetest.Check(t, chromedp.Do(ctx, chromedp.EmulateViewport(1280, 720)))
	messages, watched := chromedp.Console(ctx), make(chan struct{})
	go func() {
		defer close(watched)
		for message, err := range messages {
			if text := message.Text; err == nil && (message.Type == chromedp.ConsoleException || strings.Contains(text, "Content Security Policy")) {
				t.Errorf("the page reported: %s", text)
			}
		}
	}()
	t.Cleanup(func() {
		if t.Failed() && ctx.Err() == nil {
			b.screenshot(filepath.Join(os.TempDir(), fmt.Sprintf("%s-%p.png", strings.ReplaceAll(t.Name(), "/", "-"), b)))
		}
		b.close()
		<-watched
	})
	return b
}

// visit logs a new user with a role in the dictionary "d" in, by way of a page.
func visit(t *testing.T, site *sitetest.Site, login string, role lexicon.Role, path string) *browser {
	site.User(login, role, "d")
	b := newBrowser(t, site.URL())
	b.open(path)
	b.logIn(login)
	return b
}

func englishSite(t *testing.T) *sitetest.Site { return sitetest.With(t, sample.Dictionaries[0].XML) }

func (b *browser) logIn(login string) {
	b.t.Helper()
	b.write("[name=login]", login)
	b.write("[name=password]", sitetest.Password+kb.Enter)
	b.see("body[data-ready]", "")
}

func (b *browser) do(steps ...chromedp.Action[chromedp.Void]) {
	b.t.Helper()
	ctx, cancel := context.WithTimeout(b.ctx, 30*time.Second)
	defer cancel()
	sitetest.Check(b.t, chromedp.Do(ctx, steps...))
}

func (b *browser) open(path string) {
	b.t.Helper()
	b.do(chromedp.Navigate(b.site + path))
}

func quoted(text string) string {
	literal, _ := json.Marshal(text)
	return string(literal)
}

func (b *browser) eval(script string) string {
	b.t.Helper()
	result, err := chromedp.Run(b.ctx, chromedp.Evaluate[string](script, chromedp.EvalAwaitPromise))
	sitetest.Check(b.t, err)
	return result
}

func (b *browser) until(condition string) {
	b.t.Helper()
	testenv.Eventually(b.t, condition, func() bool {
		holds, _ := chromedp.Run(b.ctx, chromedp.Evaluate[bool]("Boolean("+condition+")")) // it fails while a page loads
		return holds
	})
}

// find is a script for the first visible element that matches and has that text or value.
func find(selector, text string) string {
	return fmt.Sprintf(`[...document.querySelectorAll(%s)].find(e => e.checkVisibility() && (e.matches("input, textarea, select") ? e.value : e.innerText).includes(%s))`,
		quoted(selector), quoted(text))
}

func (b *browser) see(selector, text string) {
	b.t.Helper()
	b.until(find(selector, text))
}

func (b *browser) seeNo(selector, text string) {
	b.t.Helper()
	b.until("!" + find(selector, text))
}

// click uses the mouse, so an element that something covers cannot be clicked.
func (b *browser) click(selector, text string) {
	b.t.Helper()
	var at []float64
	testenv.Eventually(b.t, find(selector, text), func() bool {
		at, _ = chromedp.Run(b.ctx, chromedp.Evaluate[[]float64](`(e => {
			if (document.readyState !== "complete" || e.closest("[inert], .editor[aria-busy=true]")) return [];
			e.scrollIntoView({block: "nearest"});
			const r = e.getBoundingClientRect();
			return [r.x + r.width / 2, r.y + r.height / 2];
		})(`+find(selector, text)+`)`))
		return len(at) == 2
	})
	b.do(chromedp.MouseClickXY(at[0], at[1]))
}

// write types over what a field holds.
func (b *browser) write(selector, keys string) {
	b.t.Helper()
	b.click(selector, "")
	b.eval(`document.activeElement.select(), ""`)
	b.press(cmp.Or(keys, kb.Backspace))
}

// press sends each character with its key, as a keyboard does: a page that
// takes the key also keeps the character from being typed.
func (b *browser) press(keys string, modifiers ...chromedp.Modifier) {
	b.t.Helper()
	for _, r := range keys {
		events := kb.Encode(r)
		down, up := *events[0], *events[len(events)-1]
		if len(events) == 3 && len(modifiers) == 0 {
			down.Text = events[1].Text
		}
		for _, event := range []input.DispatchKeyEventParams{down, up} {
			chromedp.KeyModifiers(modifiers...)(&event)
			_, err := chromedp.Call(b.ctx, input.DispatchKeyEvent, event)
			sitetest.Check(b.t, err)
		}
	}
}

func (b *browser) save() {
	b.t.Helper()
	b.press("s", kb.ModifierCtrl)
}

// slowDown holds the page's requests for a path back, as a distant server would, until arrive is called.
func (b *browser) slowDown(path string) (arrive func()) {
	b.eval(`{ const send = fetch, path = ` + quoted(path) + `, way = Promise.withResolvers();
		window[path] = way.resolve;
		window.fetch = async (url, init) => (url.includes(path) && await way.promise, send(url, init)); } ""`)
	return func() { b.eval(`window[` + quoted(path) + `](), ""`) }
}

func (b *browser) screenshot(path string) {
	picture, err := chromedp.Run(b.ctx, chromedp.CaptureScreenshot())
	if err == nil {
		err = os.WriteFile(path, picture, 0o644)
	}
	b.t.Log("screenshot:", path, err)
}
