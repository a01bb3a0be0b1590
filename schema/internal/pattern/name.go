package pattern

import "slices"

// Name is the name of an element or an attribute.
type Name struct{ Space, Local string }

// Unnamed stands for any namespace or local name that a schema does not
// mention. No document can hold it.
const Unnamed = "\x00"

// NameClass is one name, or a wildcard. A choice of names is compiled into a
// choice of patterns.
type NameClass struct {
	Name
	AnySpace, AnyLocal bool
	Except             []NameClass
}

// Contains reports whether a name is in the class.
func (c *NameClass) Contains(name Name) bool {
	if !c.AnyLocal {
		return c.Name == name
	}
	return (c.AnySpace || c.Space == name.Space) &&
		!slices.ContainsFunc(c.Except, func(except NameClass) bool { return except.Contains(name) })
}

// Samples gives a name for each part of the world of names that the class
// tells from the rest.
func (c *NameClass) Samples() []Name {
	sample := c.Name
	if c.AnySpace {
		sample.Space = Unnamed
	}
	if c.AnyLocal {
		sample.Local = Unnamed
	}
	samples := []Name{sample}
	for _, except := range c.Except {
		samples = append(samples, except.Samples()...)
	}
	return samples
}

// Overlaps reports whether some name is in both classes.
func (c *NameClass) Overlaps(other *NameClass) bool {
	return slices.ContainsFunc(append(c.Samples(), other.Samples()...), func(name Name) bool {
		return c.Contains(name) && other.Contains(name)
	})
}

// String gives the local name, or * for a wildcard.
func (c *NameClass) String() string {
	if c.AnyLocal {
		return "*"
	}
	return c.Local
}
