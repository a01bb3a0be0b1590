package api

import (
	"context"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/xmldoc"
	"github.com/lexarium/lexarium/lexicon"
)

const xmlType = "application/xml"

func xmlResponse(status string) map[string]*huma.Response {
	return map[string]*huma.Response{status: {Content: map[string]*huma.MediaType{xmlType: {Schema: &huma.Schema{Type: "string"}}}}}
}

// Conditional is the version that a change replaces.
type Conditional struct {
	IfMatch string `header:"If-Match" doc:"The entry's ETag. Without it, the answer is 428."`
}

type createInput struct {
	InDictionary
	Near    string `query:"near" doc:"The key of an entry whose container, such as a Lexicon, the new one joins."`
	RawBody []byte `contentType:"application/xml"`
}

type updateInput struct {
	AtEntry
	Conditional
	RawBody []byte `contentType:"application/xml"`
}

type deleteInput struct {
	AtEntry
	Conditional
	Links lexicon.LinkPolicy `query:"links" enum:"remove,keep" doc:"What to do about the links that lead to the entry."`
}

type entryOutput struct {
	ContentType string `header:"Content-Type"`
	ETag        string `header:"ETag"`
	Location    string `header:"Location" doc:"Of a new entry, or one whose key changed."`
	Body        []byte
}

func (a *api) entryRoutes() {
	const forbidden, invalid, conflict = http.StatusForbidden, http.StatusUnprocessableEntity, http.StatusConflict
	changing := func() []int {
		return []int{forbidden, conflict, http.StatusPreconditionFailed, invalid, http.StatusLocked, http.StatusPreconditionRequired}
	}
	routeIn(a, huma.Operation{
		OperationID: "searchEntries", Method: http.MethodGet, Path: entriesPath, Summary: "Search a dictionary", Errors: []int{http.StatusBadRequest},
	}, searchEntries)
	routeIn(a, huma.Operation{
		OperationID: "createEntry", Method: http.MethodPost, Path: entriesPath, Summary: "Add an entry",
		Description:   "An entry without a key gets the next of the dictionary's pattern.",
		DefaultStatus: http.StatusCreated, Responses: xmlResponse("201"), Errors: []int{forbidden, conflict, invalid},
	}, createEntry)
	routeIn(a, huma.Operation{
		OperationID: "getEntry", Method: http.MethodGet, Path: entryPath, Summary: "Read an entry, in the bytes that are stored", Responses: xmlResponse("200"),
	}, getEntry)
	routeIn(a, huma.Operation{
		OperationID: "updateEntry", Method: http.MethodPut, Path: entryPath, Summary: "Save an entry", Responses: xmlResponse("200"), Errors: changing(),
	}, updateEntry)
	routeIn(a, huma.Operation{
		OperationID: "deleteEntry", Method: http.MethodDelete, Path: entryPath, Summary: "Delete an entry", Errors: changing(),
	}, deleteEntry)
}

func getEntry(ctx context.Context, d *dictionary.Dictionary, in *AtEntry) (*entryOutput, error) {
	entry, err := d.Entry(ctx, in.Key)
	return newEntryOutput(d, entry, in.Key), err
}

func newEntryOutput(d *dictionary.Dictionary, entry lexicon.Entry, askedKey string) *entryOutput {
	out := &entryOutput{ContentType: xmlType, ETag: etag(entry.Version), Body: []byte(entry.XML)}
	if entry.Key != askedKey {
		key := url.PathEscape(entry.Key)
		if strings.Trim(key, ".") == "" {
			key = "%20" + key
		}
		out.Location = Prefix + "/dicts/" + url.PathEscape(d.Code) + "/entries/" + key
	}
	return out
}

func createEntry(ctx context.Context, d *dictionary.Dictionary, in *createInput) (*entryOutput, error) {
	return save(ctx, d, lexicon.Change{Action: lexicon.Create, Near: in.Near}, in.RawBody)
}

func updateEntry(ctx context.Context, d *dictionary.Dictionary, in *updateInput) (*entryOutput, error) {
	version, err := in.version(ctx, d, in.Key)
	if err != nil {
		return nil, err
	}
	return save(ctx, d, lexicon.Change{Action: lexicon.Update, Key: in.Key, Version: version}, in.RawBody)
}

func save(ctx context.Context, d *dictionary.Dictionary, change lexicon.Change, body []byte) (*entryOutput, error) {
	var err error
	if change.XML, err = xmldoc.DecodeEntry(body); err != nil {
		return nil, err
	}
	receipt, err := d.Apply(ctx, change)
	if err != nil {
		return nil, err
	}
	return newEntryOutput(d, receipt.Entries[0], change.Key), nil
}

func deleteEntry(ctx context.Context, d *dictionary.Dictionary, in *deleteInput) (*noContent, error) {
	version, err := in.version(ctx, d, in.Key)
	if err == nil {
		_, err = d.Apply(ctx, lexicon.Change{Action: lexicon.Delete, Key: in.Key, Version: version, Links: in.Links})
	}
	return nil, err
}

// version gives 0 if there is no If-Match, and -1 if it does not match.
// The write path checks it again, under its lock.
func (c Conditional) version(ctx context.Context, d *dictionary.Dictionary, key string) (int, error) {
	if c.IfMatch == "" {
		return 0, nil
	}
	entry, err := d.Entry(ctx, key)
	for tag := range strings.SplitSeq(c.IfMatch, ",") {
		// A proxy that compresses the answer marks its ETag as weak.
		if tag = strings.Trim(tag, ` "W/`); tag == "*" || tag == strconv.Itoa(entry.Version) {
			return entry.Version, err
		}
	}
	return -1, err
}
