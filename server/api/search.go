package api

import (
	"context"

	"github.com/lexarium/lexarium/dictionary"
)

const maxLimit = 10_000

type searchInput struct {
	InDictionary
	Query  string `query:"q" doc:"A query; without one, every entry."`
	Limit  int    `query:"limit" default:"50" minimum:"0" doc:"A page holds at most 10,000 entries, whatever is asked for."`
	Cursor string `query:"cursor" doc:"The next of the page before."`
}

type searchPage struct {
	Total         int      `json:"total"`
	Entries       []hit    `json:"entries" nullable:"false"`
	Next          *string  `json:"next" doc:"The cursor of the next page; null on the last."`
	UnknownFields []string `json:"unknownFields,omitempty" doc:"Fields that the query names and no entry has."`
}

type hit struct {
	Key      string `json:"key"`
	Headword string `json:"headword" doc:"Of a synset, all its literals."`
	Summary  string `json:"summary"`
}

func searchEntries(ctx context.Context, d *dictionary.Dictionary, in *searchInput) (*answer[searchPage], error) {
	page, err := d.Search(ctx, in.Query, in.Cursor, min(in.Limit, maxLimit))
	body := searchPage{Total: page.Total, Entries: make([]hit, len(page.Hits)), UnknownFields: page.UnknownFields}
	for i, h := range page.Hits {
		body.Entries[i] = hit{h.Key, h.Title(), h.Summary}
	}
	if page.Next != "" {
		body.Next = &page.Next
	}
	return &answer[searchPage]{body}, err
}
