package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/schema"
)

func schemaCommand() *cobra.Command {
	cmd := group("schema", "Work with schemas")
	cmd.AddCommand(inferCommand())
	return cmd
}

func inferCommand() *cobra.Command {
	var options schema.InferOptions
	cmd := &cobra.Command{
		Use: "infer FILE", Short: "Write a RELAX NG schema that an XML file satisfies", Args: arguments(cobra.ExactArgs(1)),
		Long: "Write a RELAX NG schema that the whole of an XML file satisfies. It needs no database.\nThe file may be gzipped; - is standard input.",
	}
	cmd.Flags().StringVar(&options.Encoding, "encoding", "", "the file's encoding, such as windows-1250")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		files, closeFiles, err := openFiles(cmd, args, newProgress(cmd.ErrOrStderr()))
		defer closeFiles()
		if err != nil {
			return err
		}
		if args[0] != "-" {
			options.Folder = filepath.Dir(args[0])
		}
		source, err := schema.InferWith(files[0].Content, options)
		if err != nil {
			return fmt.Errorf("%s: %w", files[0].Name, err)
		}
		_, err = cmd.OutOrStdout().Write(source.Files[source.Main])
		return err
	}
	return cmd
}
