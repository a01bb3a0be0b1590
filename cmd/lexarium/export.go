package main

import (
	"compress/gzip"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/dictionary"
)

func exportCommand(at *location) *cobra.Command {
	var options dictionary.ExportOptions
	var output string
	cmd := &cobra.Command{Use: "export CODE", Short: "Write a dictionary's file", Args: arguments(cobra.ExactArgs(1))}
	cmd.Flags().StringVar(&options.Format, "format", "xml", "xml, the stored file; csv; jsonl; and for a wordnet lmf, visdic or omw-tab")
	cmd.Flags().StringVar(&options.Separator, "separator", "", "what stands between the cells of csv: comma, semicolon or tab")
	cmd.Flags().StringVar(&options.Query, "query", "", "keep only the entries that this query finds")
	cmd.Flags().StringVarP(&output, "output", "o", "-", "the `file` to write, gzipped if it ends in .gz")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		return at.use(cmd, func(ctx context.Context, in installation) error {
			d, err := in.open(ctx, args[0])
			if err != nil {
				return err
			}
			export := func(w io.Writer) error {
				losses, err := d.ExportAs(ctx, w, options)
				for _, loss := range losses {
					fmt.Fprintln(cmd.ErrOrStderr(), printable(loss.String(), ""))
				}
				return err
			}
			if output == "-" {
				return export(cmd.OutOrStdout())
			}
			if strings.HasSuffix(output, ".gz") {
				export = gzipped(export)
			}
			return writeFile(output, export)
		})
	}
	return cmd
}

func gzipped(write func(io.Writer) error) func(io.Writer) error {
	return func(w io.Writer) error {
		packed := gzip.NewWriter(w)
		return errors.Join(write(packed), packed.Close())
	}
}

// writeFile replaces a file only once all is written, so that a failed export
// does not cost the last good one.
func writeFile(name string, write func(io.Writer) error) error {
	mode := os.FileMode(0o666)
	if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
		return writeTo(name, os.O_WRONLY, mode, write) // a device or a pipe
	} else if err == nil {
		mode = info.Mode().Perm()
	}
	if target, err := filepath.EvalSymlinks(name); err == nil {
		name = target
	}
	draft := filepath.Join(filepath.Dir(name), ".lexarium-"+rand.Text())
	defer os.Remove(draft)
	if err := writeTo(draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode, write); err != nil {
		if failure, ok := errors.AsType[*os.PathError](err); ok {
			failure.Path = name
		}
		return err
	}
	return os.Rename(draft, name)
}

func writeTo(name string, flags int, mode os.FileMode, write func(io.Writer) error) error {
	file, err := os.OpenFile(name, flags, mode)
	if err != nil {
		return err
	}
	if err = write(file); err == nil && flags&os.O_CREATE != 0 {
		err = file.Sync()
	}
	return errors.Join(err, file.Close())
}
