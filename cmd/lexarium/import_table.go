package main

import (
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/table"
)

func tableFlags(cmd *cobra.Command, options *table.Options) {
	flags := cmd.Flags()
	flags.StringVar(&options.Separator, "separator", "", "what stands between a table's cells: comma, semicolon, tab, none, or a `character`")
	flags.StringVar(&options.Header, "header", "", "whether a table's first row names its columns: `yes|no`")
	flags.StringVar(&options.Quotes, "quotes", "", "whether quotation marks enclose a table's cells, or are text: `yes|no`")
}

// printTable says how a file was read, if it is a table.
func printTable(line func(label, format string, args ...any), messages io.Writer, file dictionary.FileReport) {
	t := file.Table
	if t == nil {
		return
	}
	quotes := "quotation marks enclose cells"
	if !t.Quoted {
		quotes = "quotation marks are text"
	}
	line("table", "%s, with the separator %s; %s", file.Name, t.Separator, quotes)
	if t.Header > 0 {
		line("header", "line %d; if that is an entry, use --header no", t.Header)
	} else {
		line("header", "none; if the first row names the columns, use --header yes")
	}
	var elements []string
	for _, column := range t.Columns {
		elements = append(elements, column.Element)
	}
	line("columns", "%s", strings.Join(elements, ", "))
	for _, note := range t.Notes {
		text := fmt.Sprintf("%s, line %d: %v.", file.Name, note.Line, note.Message)
		if note.More > 0 {
			text += " The like holds for " + counted(note.More, "more line.", "more lines.")
		}
		fmt.Fprintln(messages, printable(text, ""))
	}
}
