package ui

import (
	"context"
	"slices"
	"strings"
	"unicode"
)

// Frame is what surrounds the content of a page.
type Frame struct {
	Title    string
	Sections []Section
	// Styles and Scripts name the files of /static/ that only this page needs.
	Styles, Scripts []string
}

// Section is a link in the top bar.
type Section struct {
	Label   string
	URL     string
	Current bool
}

// PageTitle is what the browser's tab shows.
func PageTitle(parts ...string) string {
	return strings.Join(append(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "Lexarium"), " · ")
}

// Initials are the first letters of up to two parts of a login. static/people.js has its twin.
func Initials(login string) string {
	var initials []rune
	for part := range strings.FieldsFuncSeq(login, func(r rune) bool { return strings.ContainsRune("._@+- ", r) }) {
		if len(initials) < 2 {
			initials = append(initials, unicode.ToUpper([]rune(part)[0]))
		}
	}
	return string(initials)
}

// scriptTexts are the texts that scripts put on the page. They fill in {name}.
func scriptTexts(ctx context.Context) map[string]string {
	return map[string]string{
		"offline":       T(ctx, "The server cannot be reached. What you type is kept in this browser."),
		"loggedOut":     T(ctx, "Your login has ended. What you typed is kept in this browser."),
		"logIn":         T(ctx, "Log in"),
		"lockedForYou":  T(ctx, "Locked for you"),
		"lockedByOther": T(ctx, "{user} has been editing this since {time}. You can read it, and will be told when it is free."),
		"isEditing":     T(ctx, "{user} is editing"),
		"isHere":        T(ctx, "{user} is here"),
		"free":          T(ctx, "It is free now."),
		"edit":          T(ctx, "Edit"),
		"draftKept":     T(ctx, "draft kept at {time}"),
		"draftNotKept":  T(ctx, "this browser cannot keep a draft"),
		"hasDraft":      T(ctx, "You have unsaved changes to this entry."),
		"hasNewDraft":   T(ctx, "You have a new entry that is not saved."),
		"draftInTab":    T(ctx, "You have unsaved changes to this entry in another tab."),
		"newDraftInTab": T(ctx, "You are writing a new entry in another tab."),
		"continueHere":  T(ctx, "Continue here"),
		"saving":        T(ctx, "saving…"),
		"notSaved":      T(ctx, "Nothing was saved. Your draft is kept."),
		"converting":    T(ctx, "Converting…"),
		"converted":     T(ctx, "{name} is ready, and holds everything."),
		"convertedBut":  T(ctx, "{name} is ready. This is how it differs from the dictionary:"),
		"notConverted":  T(ctx, "The download was broken off. Try again."),
		"notLoaded":     T(ctx, "That cannot be shown just now."),
		"changedByYou":  T(ctx, "You have saved another version of this entry meanwhile. Saving will show both."),
		"continue":      T(ctx, "Continue editing"),
		"discard":       T(ctx, "Discard"),
		"discarded":     T(ctx, "Your changes were discarded."),
		"line":          T(ctx, "Line {line}"),
		"oneMoment":     T(ctx, "One moment…"),
		"moveUp":        T(ctx, "Move up"),
		"moveDown":      T(ctx, "Move down"),
		"remove":        T(ctx, "Remove"),
		"unmark":        T(ctx, "Unmark"),
		"details":       T(ctx, "Details"),
		"choices":       T(ctx, "Choices"),
		"narrow":        T(ctx, "Type to narrow down"),
		"noChoice":      T(ctx, "Nothing was found."),
		"unreadable":    T(ctx, "“{field}” is not complete, or not a number. Nothing was saved."),
		"undo":          T(ctx, "Undo"),
		"changedBy":     T(ctx, "{user} has changed this entry meanwhile. Saving will show both versions."),
		"deletedBy":     T(ctx, "{user} has deleted this entry. Your draft is kept: restore the entry from its history to go on."),
	}
}

func shortcuts(ctx context.Context) [][2]string {
	return [][2]string{
		{"/", T(ctx, "Search")},
		{"↑ ↓", T(ctx, "Move through the hits")},
		{"E", T(ctx, "Edit the entry")},
		{"Ctrl S", T(ctx, "Save")},
		{"Ctrl Z, Ctrl Y", T(ctx, "Undo and redo")},
		{"Alt Enter", T(ctx, "The menu of a part, or mark the selected words")},
		{"Ctrl Enter", T(ctx, "Add another part like this one")},
		{"Alt Shift ↑ ↓", T(ctx, "Move the part")},
		{"Esc", T(ctx, "Leave the editor, keeping a draft")},
		{"[ ]", T(ctx, "Go to the panel on the left or right")},
		{"Ctrl K", T(ctx, "Go to anything")},
		{"?", T(ctx, "This list")},
	}
}
