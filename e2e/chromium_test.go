package e2e

import (
	"context"
	"os"
	"os/exec"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"

	"github.com/lexarium/lexarium/internal/sitetest"
	"github.com/lexarium/lexarium/internal/testenv"
)

// shared is the Chromium of most tests, since starting one takes longer than a test.
var shared struct {
	sync.Mutex
	ctx  context.Context
	quit func()
}

func TestMain(m *testing.M) {
	m.Run()
	if shared.quit != nil {
		shared.quit()
	}
}

func sharedChromium(t *testing.T) context.Context {
	shared.Lock()
	defer shared.Unlock()
	if shared.ctx == nil {
		shared.ctx, shared.quit = startChromium(t)
	}
	return shared.ctx
}

func ownChromium(t *testing.T) context.Context {
	ctx, quit := startChromium(t)
	t.Cleanup(quit)
	return ctx
}

func startChromium(t *testing.T) (_ context.Context, quit func()) {
	options := []chromedp.ExecAllocatorOption{chromedp.ExecPath(findChromium(t)), chromedp.Headless, chromedp.DisableGPU, chromedp.NoFirstRun, chromedp.Flag("accept-lang", "en-GB")}
	for _, flag := range []string{"disable-quic", "disable-background-networking", "disable-component-update", "disable-sync", "disable-dev-shm-usage", "disable-extensions"} {
		options = append(options, chromedp.Flag(flag, true))
	}
	options = append(options, chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"), chromedp.Flag("password-store", "basic"))
	// The parts of a window that nobody sees here would take a third of the time.
	options = append(options, chromedp.Flag("disable-features",
		"WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,PreloadTopChromeWebUI,InitialWebUI,WebUIReloadButton,SpareRendererForSitePerProcess"))
	if os.Geteuid() == 0 {
		options = append(options, chromedp.NoSandbox)
	}
	allocator, kill := chromedp.NewExecAllocator(context.Background(), options...)
	ctx, closeTab := chromedp.NewContext(allocator)
	sitetest.Check(t, chromedp.Do(ctx))
	return ctx, func() { closeTab(); kill() }
}

func findChromium(t *testing.T) string {
	for _, name := range []string{os.Getenv("LEXARIUM_CHROMIUM"), "chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	testenv.Lacks(t, "Chromium, which make test installs")
	return ""
}
