package adjust

import (
	"encoding/json"
	"maps"
	"strings"

	"github.com/lexarium/lexarium/lexicon"
)

// Changes are new values of single settings, by selector; "" takes a setting
// back. They say nothing of any other, so two managers' do not undo each other.
type Changes map[string]Fields

// Whole stands in place of a selector for the settings of the whole dictionary.
const Whole = ""

// ParseChanges reads what [Changes.String] writes.
func ParseChanges(text string) (c Changes, err error) {
	if err := json.Unmarshal([]byte(text), &c); err != nil && text != "" {
		return nil, lexicon.Errorf(lexicon.Usage, "The request cannot be read (%v).", err)
	}
	return c, nil
}

func (c Changes) String() string {
	text, _ := json.Marshal(c) // it has only texts
	return string(text)
}

// Apply makes the changes, and gives those that would undo them.
func (s *Settings) Apply(changes Changes) (undo Changes, err error) {
	undo = Changes{}
	for selector, changed := range changes {
		before, wanted := s.Of(selector), s.Of(selector)
		maps.Copy(wanted, changed)
		if err := s.put(selector, wanted); err != nil {
			return nil, err
		}
		if back := s.Of(selector).towards(before); len(back) > 0 {
			undo[selector] = back
		}
	}
	return undo, s.Check()
}

// Reset gives the changes that take back what a part has of its own, or nil. They
// leave its order, which one move gives to all its siblings.
func (s Settings) Reset(selector string) Changes {
	own := s.Of(selector)
	if delete(own, "order"); len(own) == 0 {
		return nil
	}
	return Changes{selector: own.towards(nil)}
}

// Idle gives the changes that made no difference, given those that would undo them.
func (c Changes) Idle(undo Changes) Changes {
	idle := Changes{}
	for selector, fields := range c {
		for name, value := range fields {
			if _, differs := undo[selector][name]; !differs {
				idle[selector] = with(idle[selector], name, value)
			}
		}
	}
	return idle
}

// towards gives the changes that lead from f to other.
func (f Fields) towards(other Fields) Fields {
	changes := Fields{}
	for _, side := range []Fields{f, other} {
		for name := range side {
			if f[name] != other[name] {
				changes[name] = other[name]
			}
		}
	}
	return changes
}

// Count gives their number as a manager sees it: an order is one, and a value with its label is one.
func (c Changes) Count() int {
	seen := map[[2]string]bool{}
	for selector, fields := range c {
		for name := range fields {
			key := [2]string{selector, name}
			if parts := strings.SplitN(name, ":", 3); name == "order" {
				key[0] = ""
			} else if len(parts) == 3 && parts[0] == "value" {
				key[1] = "offer:" + parts[2]
			}
			seen[key] = true
		}
	}
	return len(seen)
}
