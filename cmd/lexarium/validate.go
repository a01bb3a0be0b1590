package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

func validateCommand() *cobra.Command {
	var path string
	var entries []string
	cmd := &cobra.Command{
		Use: "validate --schema SCHEMA [FILE…]", Short: "Check XML files against a schema, or the schema alone",
		Long: "Check XML files against a schema, or the schema alone. It needs no database.\nFiles may be gzipped; - is standard input.",
	}
	cmd.Flags().StringVar(&path, "schema", "", "a `file` of RELAX NG (.rng, .rnc), a DTD, a VisDic .def, a zip of them, or an XML file with a DOCTYPE")
	cmd.Flags().StringSliceVar(&entries, "entry", nil, "check only the elements of this `name`, each in its place; several with commas")
	cmd.RunE = func(cmd *cobra.Command, files []string) error {
		if path == "" {
			return withUsage(cmd, errors.New("name the schema with --schema"))
		}
		compiled, err := compileSchema(path)
		if err != nil {
			return errors.New(err.Error()) // a faulty schema is no refused input: the command cannot run
		}
		v := validation{cmd: cmd, schema: compiled, entries: entries, out: bufio.NewWriter(cmd.OutOrStdout())}
		return v.run(files)
	}
	return cmd
}

func compileSchema(path string) (*schema.Schema, error) {
	source, err := schema.Open(path)
	if err != nil {
		return nil, err
	}
	return schema.Compile(source)
}

type validation struct {
	cmd     *cobra.Command
	schema  *schema.Schema
	entries []string
	out     *bufio.Writer
	faults  int
}

// run goes on after a file that is invalid, or that cannot be read.
func (v *validation) run(files []string) error {
	var failures []error
	for _, name := range files {
		failures = append(failures, v.file(name))
		if v.out.Flush() != nil {
			break // nobody reads on, but the exit status still tells of the faults
		}
	}
	if failed := errors.Join(failures...); failed != nil || v.faults == 0 {
		return failed
	}
	return lexicon.Errorf(lexicon.Invalid, "Faults found: %d.", v.faults)
}

func (v *validation) file(name string) error {
	if name == "-" {
		return v.check("standard input", v.cmd.InOrStdin())
	}
	file, err := os.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	return v.check(name, file)
}

func (v *validation) check(name string, file io.Reader) error {
	apart, err := v.schema.Validate(file, func(fault schema.Fault) { v.print("%s:%v", name, fault) }, v.entries...)
	malformed, isMalformed := errors.AsType[*xmldoc.SyntaxError](err)
	switch {
	case isMalformed:
		v.print("%s:%d:%d: %v", name, malformed.Line, malformed.Column, malformed.Cause)
	case lexicon.CodeOf(err) != "":
		v.print("%s: %v", name, err)
	case err != nil:
		return err
	case len(v.entries) > 0 && apart == 0:
		v.print("%s: no element is called %s", name, strings.Join(v.entries, " or "))
	case len(v.entries) == 0 && apart > 0:
		v.cmd.PrintErrf("%s: the schema describes one entry, so each of the file's entries (%d) was validated by itself.\n", printable(name, ""), apart)
	}
	return nil
}

func (v *validation) print(format string, args ...any) {
	v.faults++
	fmt.Fprintln(v.out, printable(fmt.Sprintf(format, args...), ""))
}
