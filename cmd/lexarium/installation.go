package main

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/account"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/localpg"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/server"
	"github.com/lexarium/lexarium/store"
)

// location is where the flags say that the installation is.
type location struct{ dataDir, databaseURL string }

// installation is what a command works on.
type installation struct {
	store    *store.Store
	library  *dictionary.Library
	accounts *account.Accounts
}

func (in installation) open(ctx context.Context, code string) (*dictionary.Dictionary, error) {
	return in.library.Open(ctx, lexicon.Operator(), code)
}

// use opens the installation for the length of do, with the private PostgreSQL
// unless another is named.
func (at location) use(cmd *cobra.Command, do func(context.Context, installation) error) (err error) {
	ctx, url := cmd.Context(), cmp.Or(at.databaseURL, os.Getenv("LEXARIUM_DATABASE_URL"))
	if url == "" {
		dir := cmp.Or(at.dataDir, os.Getenv("LEXARIUM_DATA"), defaultDataDir())
		cluster, openErr := localpg.Open(ctx, localpg.Options{Dir: dir, Messages: cmd.ErrOrStderr()})
		if openErr != nil {
			return openErr
		}
		defer func() { err = errors.Join(err, cluster.Close()) }()
		url = cluster.URL("postgres")
	}
	db, err := store.Open(ctx, url)
	if err != nil {
		return err
	}
	defer db.Close()
	return do(ctx, installation{db, server.NewLibrary(db), account.New(db)})
}

func defaultDataDir() string {
	if os.Geteuid() == 0 {
		return "/var/lib/lexarium"
	}
	home, _ := os.UserHomeDir() // without one, the folder is in the working one
	data := filepath.Join(home, ".local", "share")
	if runtime.GOOS == "darwin" {
		data = filepath.Join(home, "Library", "Application Support")
	}
	return filepath.Join(cmp.Or(os.Getenv("XDG_DATA_HOME"), data), "lexarium")
}
