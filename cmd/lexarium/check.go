package main

import (
	"bufio"
	"context"
	"encoding/json"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

func checkCommand(at *location) *cobra.Command {
	var asJSON bool
	cmd := &cobra.Command{Use: "check CODE", Short: "List what is wrong with the entries of a dictionary", Args: arguments(cobra.ExactArgs(1))}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print an array of code, severity, key and message")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return at.use(cmd, func(ctx context.Context, in installation) error {
			d, err := in.open(ctx, args[0])
			if err != nil {
				return err
			}
			counts, err := printFindings(ctx, cmd.OutOrStdout(), d, asJSON)
			if err != nil {
				return err
			}
			if counts[dictionary.Error] > 0 {
				return lexicon.Errorf(lexicon.Invalid, "Errors: %d. Warnings: %d.", counts[dictionary.Error], counts[dictionary.Warning])
			}
			cmd.PrintErrf("No errors. Warnings: %d.\n", counts[dictionary.Warning])
			return nil
		})
	}
	return cmd
}

type findingJSON struct {
	Code     string              `json:"code"`
	Severity dictionary.Severity `json:"severity"`
	Key      string              `json:"key"`
	Message  string              `json:"message"`
}

func printFindings(ctx context.Context, w io.Writer, d *dictionary.Dictionary, asJSON bool) (map[dictionary.Severity]int, error) {
	findings, err := d.Findings(ctx, "")
	if err != nil {
		return nil, err
	}
	out, counts, before := bufio.NewWriter(w), map[dictionary.Severity]int{}, "["
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	for _, f := range findings {
		if counts[f.Severity]++; !asJSON {
			fmt.Fprintf(out, "%s\t%s\t%s\t%s\n", printable(f.Key, ""), f.Severity, f.Code, printable(f.Message.String(), ""))
			continue
		}
		fmt.Fprint(out, before)
		before = ","
		if err := encoder.Encode(findingJSON{f.Code, f.Severity, f.Key, f.Message.String()}); err != nil {
			return nil, err
		}
	}
	if asJSON && len(counts) == 0 {
		fmt.Fprintln(out, "[]")
	} else if asJSON {
		fmt.Fprintln(out, "]")
	}
	return counts, out.Flush()
}
