package table

import (
	"slices"

	"github.com/lexarium/lexarium/lexicon"
)

// profile is a column with what the first entries have in it.
type profile struct {
	Column
	simple   string // its name
	values   []string
	distinct int
	entries  int
}

func profilesOf(columns []Column, entries []*lexicon.Node) []profile {
	values := map[string][]string{}
	for _, entry := range entries {
		for cell := range entry.Elements() {
			if text := cell.Text(); text != "" {
				values[cell.Name] = append(values[cell.Name], text)
			}
		}
	}
	profiles := make([]profile, len(columns))
	for i, column := range columns {
		found := values[column.Element]
		slices.Sort(found)
		profiles[i] = profile{column, simplify(column.Name), found, len(slices.Compact(slices.Clone(found))), len(entries)}
	}
	return profiles
}

func (p profile) usual() bool { return 2*len(p.values) >= p.entries }

func (p profile) wordy() bool {
	const longestWord = 60
	words := 0
	for _, value := range p.values {
		if !hasDigit(value) && len(value) < longestWord {
			words++
		}
	}
	return 2*words > len(p.values)
}

// chooseKey is wary, since by a wrong key an added table would overwrite entries.
func chooseKey(profiles []profile) profile {
	for _, name := range keyNames {
		for _, p := range profiles {
			if p.simple == name && p.usual() && 3*p.distinct >= 2*len(p.values) {
				return p
			}
		}
	}
	return profile{}
}

// chooseHeadword goes by the names, and else takes the first column of words
// that are not a few labels over and over.
func chooseHeadword(profiles []profile, key profile) profile {
	for _, name := range headwordNames {
		for _, p := range profiles {
			if p.simple == name && p.usual() && (p.wordy() || name != "entry") {
				return p
			}
		}
	}
	others := slices.DeleteFunc(slices.Clone(profiles), func(p profile) bool { return p.Element == key.Element || !p.usual() })
	for _, suits := range []func(profile) bool{
		func(p profile) bool { return p.wordy() && p.simple != "pos" && 5*p.distinct > len(p.values) },
		profile.wordy,
		profile.usual,
	} {
		if i := slices.IndexFunc(others, suits); i >= 0 {
			return others[i]
		}
	}
	return profiles[0]
}
