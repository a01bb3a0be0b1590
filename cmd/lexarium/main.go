// Lexarium is a dictionary writing platform. See README.md, or run it with --help.
package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/lexicon"
)

// Exit statuses.
const (
	exitRefused = 1 // the input was refused
	exitFailed  = 2 // wrong use, or the command could not run
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	context.AfterFunc(ctx, stop) // a second Ctrl-C does not wait
	// A closed pipe must be an error like any other, so that PostgreSQL is still stopped.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	err := newRoot().ExecuteContext(ctx)
	switch {
	case err == nil, errors.Is(err, syscall.EPIPE):
		return
	case ctx.Err() != nil:
		fmt.Fprintln(os.Stderr, "Interrupted.")
	default:
		fmt.Fprintln(os.Stderr, printable(err.Error(), "\n"))
	}
	os.Exit(exitStatus(err))
}

func exitStatus(err error) int {
	switch lexicon.CodeOf(err) {
	case "", lexicon.Usage, lexicon.NotFound:
		return exitFailed
	default:
		return exitRefused
	}
}

func newRoot() *cobra.Command {
	root := group("lexarium", "Write dictionaries together")
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetFlagErrorFunc(withUsage)
	var at location
	root.PersistentFlags().StringVar(&at.dataDir, "data", "", "the data `folder` (LEXARIUM_DATA; by default "+defaultDataDir()+")")
	root.PersistentFlags().StringVar(&at.databaseURL, "database-url", "", "the `URL` of a PostgreSQL to use in place of the private one (LEXARIUM_DATABASE_URL)")
	root.AddCommand(serveCommand(&at), importCommand(&at), exportCommand(&at), searchCommand(&at), checkCommand(&at), validateCommand(), schemaCommand(), iliCommand(&at), userCommand(&at))
	return root
}

// group is a command that only holds others.
func group(name, short string) *cobra.Command {
	return &cobra.Command{Use: name, Short: short, Args: cobra.ArbitraryArgs, RunE: func(cmd *cobra.Command, args []string) error {
		if len(args) > 0 {
			return fmt.Errorf("%q is not a command; see %s --help", args[0], cmd.CommandPath())
		}
		return errors.New(cmd.UsageString())
	}}
}

func withUsage(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w\nUse: %s", err, cmd.UseLine())
}

// arguments adds the command's usage line to a complaint about their number.
func arguments(check cobra.PositionalArgs) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if err := check(cmd, args); err != nil {
			return withUsage(cmd, err)
		}
		return nil
	}
}

// printable keeps a file's text from steering the terminal. The control
// characters in keep stay.
func printable(text, keep string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && !strings.ContainsRune(keep, r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}
