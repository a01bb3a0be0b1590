package check_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/lexarium/lexarium/clients/wordnet/check"
	"github.com/lexarium/lexarium/clients/wordnet/synset"
	"github.com/lexarium/lexarium/internal/sitetest"
)

const drinks = `<WN>
<SYNSET><ID>consume</ID><POS>v</POS><SYNONYM><LITERAL>požívat<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
<SYNSET><ID>drink</ID><POS>v</POS><SYNONYM><LITERAL>pít<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>consume<TYPE>hypernym</TYPE></ILR><DEF>přijímat tekutinu</DEF></SYNSET>
<SYNSET><ID>booze</ID><POS>v</POS><SYNONYM><LITERAL>popíjet<SENSE>1</SENSE></LITERAL><LITERAL>nasávat<SENSE>1</SENSE></LITERAL></SYNONYM><ILR>drink<TYPE>hypernym</TYPE></ILR><DEF>pít "alkohol" *</DEF><ILI>i7</ILI></SYNSET>
<SYNSET><ID>water</ID><POS>n</POS><SYNONYM><LITERAL>voda<SENSE>1</SENSE></LITERAL></SYNONYM></SYNSET>
</WN>`

func TestDraftFaultsStandAtTheirFields(t *testing.T) {
	t.Parallel()
	d := sitetest.With(t, drinks).Open("d")
	words := func(words ...string) (literals []synset.Literal) {
		for _, word := range words {
			literals = append(literals, synset.Literal{Word: word, Sense: "1"})
		}
		return literals
	}
	links := func(pairs ...string) (relations []synset.Relation) {
		for i := 0; i < len(pairs); i += 2 {
			relations = append(relations, synset.Relation{Type: pairs[i], Target: pairs[i+1]})
		}
		return relations
	}
	for want, draft := range map[string]synset.Synset{
		"": {Literals: words("pít", "voda", "", ""), Relations: links("hypernym", "consume", "also_see", ""), Definitions: []synset.Text{{Value: "přijímat tekutinu"}}},

		"literal 1, use 2: popíjet:1 is already in popíjet, nasávat (booze).": {Literals: words("pít", "popíjet")},
		"literal 2, remove: pít:1 is in this synset more than once.":          {Literals: words("pít", "", "pít")},
		"synset 0: i7 is also the ILI of popíjet, nasávat (booze).":           {Others: []synset.Other{{Name: "ILI", Value: "i7"}}},

		`definition 0: “pít "alkohol" *” is also the definition of popíjet, nasávat (booze).`: {Definitions: []synset.Text{{Value: `pít "alkohol" *`}}},
		`relation 0, remove: The link "causes" leads to gone, which is not in this wordnet.`:  {Relations: links("causes", "gone")},
		"relation 0: The part of speech is v, but that of the hypernym voda (water) is n.":    {Relations: links("hypernym", "water")},

		"relation 1: The hypernyms lead round in a cycle: drink → popíjet, nasávat (booze) → drink.": {Relations: links("hypernym", "consume", "hypernym", "booze")},
		"relation 1: The hypernyms lead round in a cycle: drink → požívat (consume) → drink.":        {Relations: links("also_see", "consume", "hyponym", "consume", "hypernym", "consume")},
	} {
		draft.POS = "v"
		faults, err := check.Draft(t.Context(), d, "drink", draft)
		sitetest.Check(t, err)
		var got []string
		for _, f := range faults {
			place := fmt.Sprint([]string{"synset", "literal", "relation", "definition"}[f.Field], " ", f.Index)
			if f.Sense != "" {
				place += ", use " + f.Sense
			} else if f.Remove {
				place += ", remove"
			}
			got = append(got, place+": "+f.Message.String())
		}
		sitetest.Equal(t, "faults", strings.Join(got, "\n"), want)
	}
}
