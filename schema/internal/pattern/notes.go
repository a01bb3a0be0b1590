package pattern

import (
	"cmp"
	"maps"
)

// Notes are the annotations of a leaf.
type Notes struct {
	Label, Help           map[string]string // by language
	Default, Role, Target string
}

// IsZero reports whether the notes say nothing.
func (n Notes) IsZero() bool {
	return len(n.Label)+len(n.Help) == 0 && n.Default+n.Role+n.Target == ""
}

// Or fills what n does not say from other notes.
func (n Notes) Or(other Notes) Notes {
	return Notes{
		Label: overlay(other.Label, n.Label), Help: overlay(other.Help, n.Help),
		Default: cmp.Or(n.Default, other.Default), Role: cmp.Or(n.Role, other.Role), Target: cmp.Or(n.Target, other.Target),
	}
}

func overlay(under, over map[string]string) map[string]string {
	if len(under) == 0 {
		return over
	}
	if len(over) == 0 {
		return under
	}
	both := maps.Clone(under)
	maps.Copy(both, over)
	return both
}
