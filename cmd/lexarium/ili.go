package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/clients/wordnet/match"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/lexicon"
)

func iliCommand(at *location) *cobra.Command {
	cmd := group("ili", "Link wordnets through the interlingual index")
	cmd.AddCommand(iliLoadCommand(at))
	return cmd
}

func iliLoadCommand(at *location) *cobra.Command {
	var version string
	cmd := &cobra.Command{Use: "load FILE…", Short: "Load the ILI maps of versions of Princeton WordNet", Args: arguments(cobra.MinimumNArgs(1))}
	cmd.Flags().StringVar(&version, "version", "", "the `version` of Princeton WordNet, such as 3.0, if the file's name does not give it")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if version != "" && len(args) > 1 {
			return lexicon.Errorf(lexicon.Usage, "A version has one map. Give one file with --version.")
		}
		bar := newProgress(cmd.ErrOrStderr())
		files, closeAll, err := openFiles(cmd, args, bar)
		defer closeAll()
		if err != nil {
			return err
		}
		return at.use(cmd, func(ctx context.Context, in installation) error {
			for _, file := range files {
				loaded, err := match.LoadMap(ctx, in.library, lexicon.Operator(), file.Name, version, file.Content)
				if err != nil {
					return err
				}
				version, _ := synset.PrincetonVersion(loaded.Scheme)
				fmt.Fprintf(cmd.OutOrStdout(), "Princeton WordNet %s: %d ids from %s\n", version, loaded.Size, printable(loaded.File, ""))
			}
			return nil
		})
	}
	return cmd
}
