package main

import (
	"context"
	"crypto/rand"
	"fmt"
	"strings"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/sample"
	"github.com/lexarium/lexarium/lexicon"
)

// The prefix keeps --demo from resetting the password of a real account.
const demoAdmin, demoEditor = "demo-admin", "demo-editor"

// prepareDemo adds what is missing of the sample, and gives the logins to print.
func prepareDemo(ctx context.Context, in installation) (string, error) {
	welcome := "Log in as each in its own browser window, one of them private:\n"
	for _, login := range []string{demoAdmin, demoEditor} {
		password := strings.ToLower(rand.Text()[:16])
		_, err := in.accounts.Add(ctx, login, password, login == demoAdmin)
		if lexicon.CodeOf(err) == lexicon.Conflict {
			err = in.accounts.SetPassword(ctx, login, password)
		}
		if err != nil {
			return "", err
		}
		welcome += fmt.Sprintf("  login: %-11s  password: %s\n", login, password)
	}
	for _, d := range sample.Dictionaries {
		if err := loadSample(ctx, in, d); err != nil {
			return "", err
		}
	}
	return welcome, nil
}

func loadSample(ctx context.Context, in installation, d sample.Dictionary) error {
	_, err := in.open(ctx, d.Code)
	if lexicon.CodeOf(err) == lexicon.NotFound {
		files := []dictionary.File{{Name: d.Code + ".xml", Content: strings.NewReader(d.XML)}}
		_, err = in.library.Import(ctx, lexicon.Operator(), d.Code, files, dictionary.ImportOptions{Name: d.Name, Language: d.Language})
	}
	if err != nil {
		return err
	}
	return in.accounts.Grant(ctx, demoEditor, d.Code, lexicon.Editor)
}
