package api

import (
	"archive/zip"
	"bytes"
	"context"
	"maps"
	"mime"
	"net/http"
	"path"
	"slices"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/schema"
)

const (
	schemaPath = "/dicts/{code}/schema"
	textType   = "text/plain; charset=utf-8"
	zipType    = "application/zip"
)

type schemaFile struct {
	Type        string               `header:"Content-Type"`
	Disposition string               `header:"Content-Disposition"`
	Origin      lexicon.SchemaOrigin `header:"Lexarium-Schema-Origin" enum:"chosen,embedded,inferred" doc:"An inferred schema only warns."`
	Body        []byte
}

type schemaInput struct {
	InDictionary
	Name    string `query:"name" doc:"The file's name. Without one that ends in .rng, .rnc, .dtd or .def, the syntax is told from the text."`
	DryRun  bool   `query:"dry-run" doc:"Only reports what would change."`
	RawBody []byte `contentType:"application/octet-stream"`
}

type trialInfo struct {
	Used         bool          `json:"used" doc:"False after a dry run."`
	Entries      int           `json:"entries"`
	Spoilt       int           `json:"spoilt" doc:"The valid entries that the schema makes invalid."`
	Mended       int           `json:"mended" doc:"The invalid entries that it makes valid."`
	StillInvalid int           `json:"stillInvalid"`
	Faults       []spoiltEntry `json:"faults" doc:"The first fault of each of the first 500 spoilt entries."`
}

type spoiltEntry struct {
	Key     string `json:"key"`
	Message string `json:"message"`
}

func (a *api) schemaRoutes() {
	file := &huma.MediaType{Schema: &huma.Schema{Type: "string"}}
	routeIn(a, huma.Operation{
		OperationID: "getSchema", Method: http.MethodGet, Path: schemaPath, Summary: "Download the schema, as a zip if it has several files",
		Responses: map[string]*huma.Response{"200": {Content: map[string]*huma.MediaType{textType: file, zipType: file}}},
	}, getSchema)
	routeIn(a, huma.Operation{
		OperationID: "putSchema", Method: http.MethodPut, Path: schemaPath, Summary: "Try another schema on the entries, and use it",
		Description: "For managers. The body is RELAX NG in either syntax, a DTD, a VisDic .def, or a zip. Entries that it makes invalid are kept and flagged.",
		Errors:      []int{http.StatusForbidden, http.StatusRequestEntityTooLarge, http.StatusUnprocessableEntity},
	}, putSchema)
}

func getSchema(ctx context.Context, d *dictionary.Dictionary, _ *InDictionary) (*schemaFile, error) {
	source, err := d.SchemaSource(ctx)
	if err != nil {
		return nil, err
	}
	name, file := path.Base(source.Main), &schemaFile{Type: textType, Origin: d.Settings.Schema.Origin, Body: source.Files[source.Main]}
	if len(source.Files) > 1 {
		name, file.Type = d.Code+"-schema.zip", zipType
		file.Body, err = zipped(source.Files)
	} else if path.Ext(name) == "" {
		name = d.Code + extension(source)
	}
	file.Disposition = mime.FormatMediaType("attachment", map[string]string{"filename": name})
	return file, err
}

// extension names the syntax of a pasted schema, which other programs go by.
func extension(pasted schema.Source) string {
	for _, extension := range []string{".rng", ".rnc", ".dtd", ".def"} {
		if _, err := schema.Unpack(pasted.Main+extension, pasted.Files[pasted.Main]); err == nil {
			return extension
		}
	}
	return ""
}

func zipped(files map[string][]byte) ([]byte, error) {
	var packed bytes.Buffer
	archive := zip.NewWriter(&packed)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		member, err := archive.Create(name)
		if err == nil {
			_, err = member.Write(files[name])
		}
		if err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return packed.Bytes(), err
}

func putSchema(ctx context.Context, d *dictionary.Dictionary, in *schemaInput) (*answer[trialInfo], error) {
	if err := d.RequireManager(); err != nil {
		return nil, err
	}
	source, err := schema.Unpack(in.Name, in.RawBody)
	if err != nil {
		return nil, err
	}
	trial, err := d.TrySchema(ctx, source)
	if err == nil && !in.DryRun {
		err = d.UseSchema(ctx, trial.Schema)
	}
	info := trialInfo{!in.DryRun, trial.Entries, trial.Spoilt, trial.Mended, trial.StillInvalid, []spoiltEntry{}}
	for _, finding := range trial.Findings {
		info.Faults = append(info.Faults, spoiltEntry{finding.Key, ui.Translate(ctx, finding.Message)})
	}
	return &answer[trialInfo]{info}, err
}
