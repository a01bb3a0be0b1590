package main

import (
	"context"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func importCommand(at *location) *cobra.Command {
	var options dictionary.ImportOptions
	cmd := &cobra.Command{
		Use: "import CODE FILE…", Short: "Create a dictionary from XML, CSV or TSV files, or add them to one", Args: arguments(cobra.MinimumNArgs(2)),
		Long: "Create a dictionary from XML, CSV or TSV files, or add them to one. What no flag gives is detected, and printed.\nA FILE may also be an Open Multilingual Wordnet tab file, or the folder of Princeton WordNet's database.\nFiles may be gzipped; - is standard input.",
	}
	flags := cmd.Flags()
	flags.BoolVar(&options.Replace, "replace", false, "swap the dictionary's content for the files")
	flags.StringVar(&options.Name, "name", "", "the dictionary's name")
	flags.StringVar(&options.Kind, "kind", "", "wordnet or generic")
	flags.StringSliceVar(&options.Entries, "entry", nil, "the `name` of the entry elements; several with commas")
	flags.StringVar(&options.Key, "key", "", "the `XPath` from an entry to its key")
	flags.StringVar(&options.Headword, "headword", "", "the `XPath` from an entry to its headwords")
	flags.StringVar(&options.Language, "lang", "", "the language `tag` of the headwords, such as cs")
	flags.StringVar(&options.Encoding, "encoding", "", "the files' encoding, such as windows-1250")
	tableFlags(cmd, &options.Table)
	schemaFile := flags.String("schema", "", "a RELAX NG schema, a DTD, a VisDic .def, or a zip with one: the `file` that the entries are validated by")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if *schemaFile != "" {
			source, err := schema.Open(*schemaFile)
			if err != nil {
				return err
			}
			options.Schema = &source
		}
		bar := newProgress(cmd.ErrOrStderr())
		files, closeFiles, err := openFiles(cmd, args[1:], bar)
		defer closeFiles()
		if err != nil {
			return err
		}
		options.Progress = bar.report
		return at.use(cmd, func(ctx context.Context, in installation) error {
			bar.start()
			report, err := in.library.Import(ctx, lexicon.Operator(), args[0], files, options)
			if bar.finish(); err == nil {
				printReport(cmd.OutOrStdout(), cmd.ErrOrStderr(), report)
			}
			return err
		})
	}
	return cmd
}

func openFiles(cmd *cobra.Command, names []string, bar *progress) (files []dictionary.File, closeAll func(), err error) {
	var open []io.Closer
	closeAll = func() {
		for _, file := range open {
			_ = file.Close() // it was only read
		}
	}
	for _, name := range names {
		if name == "-" {
			files = append(files, dictionary.File{Name: "standard input", Content: bar.watch(cmd.InOrStdin(), unknownSize)})
			continue
		}
		file, err := os.Open(name)
		if err != nil {
			return nil, closeAll, err
		}
		open = append(open, file)
		size := int64(unknownSize)
		if info, err := file.Stat(); err == nil && info.IsDir() {
			files = append(files, dictionary.File{Name: name, Folder: os.DirFS(name)})
			bar.size = unknownSize
			continue
		} else if err == nil && info.Mode().IsRegular() {
			size = info.Size()
		}
		files = append(files, dictionary.File{Name: name, Content: bar.watch(file, size)})
	}
	return files, closeAll, nil
}
