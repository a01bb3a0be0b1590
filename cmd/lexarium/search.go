package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

func searchCommand(at *location) *cobra.Command {
	var count bool
	cmd := &cobra.Command{Use: "search CODE QUERY", Short: "Print the key and the headword of each hit", Args: arguments(cobra.MinimumNArgs(2))}
	cmd.Flags().BoolVar(&count, "count", false, "print only the number of hits")
	cmd.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return withUsage(cmd, fmt.Errorf("%w; put -- before a query that begins with a hyphen", err))
	})
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		query := strings.Join(args[1:], " ")
		return at.use(cmd, func(ctx context.Context, in installation) error {
			d, err := in.open(ctx, args[0])
			if err != nil {
				return err
			}
			unknown, err := search(ctx, cmd.OutOrStdout(), d, query, count)
			if len(unknown) > 0 {
				cmd.PrintErrf("No entry has a field called %s.\n", strings.Join(unknown, ", "))
			}
			return pointAt(query, err)
		})
	}
	return cmd
}

func search(ctx context.Context, w io.Writer, d *dictionary.Dictionary, query string, count bool) (unknownFields []string, err error) {
	if count {
		page, err := d.Search(ctx, query, "", 0)
		if err == nil {
			_, err = fmt.Fprintln(w, page.Total)
		}
		return page.UnknownFields, err
	}
	out := bufio.NewWriter(w)
	err = d.SearchAll(ctx, query, func(page lexicon.Page) error {
		unknownFields = page.UnknownFields
		for _, hit := range page.Hits {
			fmt.Fprintf(out, "%s\t%s\n", hit.Key, hit.Title())
		}
		return out.Flush()
	})
	return unknownFields, err
}

// pointAt shows where in a query its fault is.
func pointAt(query string, err error) error {
	if fault, ok := errors.AsType[*lexicon.Error](err); ok && fault.Column > 0 {
		return fmt.Errorf("%w\n  %s\n  %s^", err, query, strings.Repeat(" ", fault.Column-1))
	}
	return err
}
