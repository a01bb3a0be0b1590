package generic

import (
	"context"
	"slices"
	"strings"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
)

// mentionMark stands where a mention goes. No XML text can hold it.
const mentionMark = "\x1e"

// FindingText shows the message of a finding, with the entries that it mentions as links.
func FindingText(ctx context.Context, d *dictionary.Dictionary, message lexicon.Message) templ.Component {
	var mentions []dictionary.Mention
	text := ui.Translate(ctx, marked(ctx, message, &mentions))
	var parts []templ.Component
	for i, piece := range strings.SplitN(text, mentionMark, len(mentions)+1) {
		if i > 0 {
			parts = append(parts, mentioned(d, lexicon.Hit(mentions[i-1])))
		}
		parts = append(parts, templ.Raw(templ.EscapeString(piece)))
	}
	return templ.Join(parts...)
}

// marked words the terms of a message, and moves its mentions to a list, in their order.
func marked(ctx context.Context, m lexicon.Message, mentions *[]dictionary.Mention) lexicon.Message {
	m.Args = slices.Clone(m.Args)
	for i, arg := range m.Args {
		switch arg := arg.(type) {
		case dictionary.Mention:
			m.Args[i], *mentions = mentionMark, append(*mentions, arg)
		case dictionary.Term:
			m.Args[i] = arg.In(ui.VisitOf(ctx).Language.Tag().String())
		case lexicon.Message:
			m.Args[i] = marked(ctx, arg, mentions)
		}
	}
	return m
}

func mentioned(d *dictionary.Dictionary, hit lexicon.Hit) templ.Component {
	if hit.Key == "" {
		return ui.Headwords(hit, d.Settings.Language)
	}
	return EntryLink(d, hit)
}
