package ui

import (
	"crypto/sha256"
	"embed"
	"fmt"
	"net/http"
)

//go:embed static
var static embed.FS

// Static serves the styles and scripts under /static/. Browsers check them on
// every visit, so that an upgrade never meets an old script.
func Static(w http.ResponseWriter, r *http.Request) {
	name := "static/" + r.PathValue("name")
	content, err := static.ReadFile(name)
	if err != nil {
		http.NotFound(w, r)
		return
	}
	w.Header().Set("Cache-Control", "no-cache")
	w.Header().Set("ETag", fmt.Sprintf(`"%.12x"`, sha256.Sum256(content)))
	http.ServeFileFS(w, r, static, name)
}
