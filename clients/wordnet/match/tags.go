package match

import (
	"context"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

const maxTags = 20

var tagPath = regexp.MustCompile(`^([\pL_][\pL\d_.-]{0,60}/){0,4}@?[\pL_][\pL\d_.-]{0,60}$`)

// SetTag makes a field, such as ELR or LINK/@to, an equivalence tag. The field ""
// is the key. The scheme is that of the ids that do not say whose they are: "",
// a version of Princeton WordNet, or the keys of a wordnet that the user may read.
func SetTag(ctx context.Context, d *dictionary.Dictionary, field, scheme string) error {
	if field != "" && !tagPath.MatchString(field) {
		return lexicon.Errorf(lexicon.Invalid, "%q is not a field of a synset. Write an element such as ELR, or an attribute such as @eq or LINK/@to.", field)
	}
	if err := checkScheme(ctx, d, scheme); err != nil {
		return err
	}
	return changeTags(ctx, d, field, func(tags map[string]string) error {
		if tags[field] = scheme; len(tags) > maxTags {
			return lexicon.Errorf(lexicon.Invalid, "A wordnet may have %d equivalence tags.", maxTags)
		}
		return nil
	})
}

// RemoveTag makes an equivalence tag an ordinary field.
func RemoveTag(ctx context.Context, d *dictionary.Dictionary, field string) error {
	return changeTags(ctx, d, field, func(map[string]string) error { return nil })
}

// changeTags passes the tags without field to change.
func changeTags(ctx context.Context, d *dictionary.Dictionary, field string, change func(map[string]string) error) error {
	return d.SetIdentifierFields(ctx, func(settings lexicon.Settings) (map[string]string, error) {
		tags := map[string]string{}
		maps.Copy(tags, synset.EquivalenceTags(settings))
		maps.DeleteFunc(tags, func(other, _ string) bool { return strings.EqualFold(other, field) })
		return tags, change(tags)
	})
}

func checkScheme(ctx context.Context, d *dictionary.Dictionary, scheme string) error {
	if version, ok := synset.PrincetonVersion(scheme); scheme == "" || ok && slices.Contains(synset.PrincetonVersions, version) {
		return nil
	}
	if code, ok := strings.CutPrefix(scheme, lexicon.KeyScheme("")); ok && code != "" && code != d.Code {
		_, err := d.Sibling(ctx, code)
		return err
	}
	return lexicon.Errorf(lexicon.Usage, "Choose another wordnet.")
}

// LikelyTags gives the fields that hold ids of Princeton WordNet or ILIs in the
// first synsets of a wordnet, and are not read as equivalence tags.
func LikelyTags(ctx context.Context, d *dictionary.Dictionary) (fields []string, err error) {
	const sample = 60
	page, err := d.Search(ctx, "*", "", sample)
	known := append(slices.Collect(maps.Keys(synset.EquivalenceTags(d.Settings))), synset.ILIField, "ID", "ILR", "SR", "SynsetRelation", "RILR")
	for _, hit := range page.Hits {
		entry, err := d.Document(ctx, hit.Key)
		if lexicon.CodeOf(err) == "" && err != nil {
			return nil, err
		}
		for child := range entry.Root.Elements() {
			name := lexicon.LocalName(child.Name)
			if !slices.ContainsFunc(known, child.Is) && slices.ContainsFunc(synset.StatedIn(entry.Root, name), isWidelyKnown) {
				fields, known = append(fields, name), append(known, name)
			}
		}
	}
	return fields, err
}

func isWidelyKnown(stated synset.Stated) bool {
	id, ok := synset.ParseID(stated.ID, "")
	return ok && id.Scheme != synset.IDScheme
}
