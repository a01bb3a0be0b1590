package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/schema"
)

func schemaCommand() *cobra.Command {
	cmd := group("schema", "Work with schemas")
	cmd.AddCommand(&cobra.Command{
		Use: "infer FILE", Short: "Write a RELAX NG schema that an XML file satisfies", Args: arguments(cobra.ExactArgs(1)),
		Long: "Write a RELAX NG schema that the whole of an XML file satisfies.\nThe file may be gzipped; - is standard input.",
		RunE: inferSchema,
	})
	return cmd
}

func inferSchema(cmd *cobra.Command, args []string) error {
	files, closeFiles, err := openFiles(cmd, args, newProgress(cmd.ErrOrStderr()))
	defer closeFiles()
	if err != nil {
		return err
	}
	source, err := schema.InferBeside(files[0].Content, filepath.Dir(args[0]))
	if err != nil {
		return fmt.Errorf("%s: %w", files[0].Name, err)
	}
	_, err = cmd.OutOrStdout().Write(source.Files[source.Main])
	return err
}
