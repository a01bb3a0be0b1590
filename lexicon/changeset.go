package lexicon

import "time"

// Action is what a change does to an entry.
type Action string

// The actions. A caller cannot ask for Import, which only the journal records.
const (
	Create  Action = "create"
	Update  Action = "update"
	Delete  Action = "delete"
	Restore Action = "restore"
	Import  Action = "import"
)

// LinkPolicy says what a deletion does about the links that lead to the entry.
type LinkPolicy string

// The choices for links to a deleted entry.
const (
	RefuseIfLinked LinkPolicy = ""
	RemoveLinks    LinkPolicy = "remove"
	KeepLinks      LinkPolicy = "keep"
)

// Change is one step of a changeset.
type Change struct {
	Dictionary string
	Action     Action
	// Key names the entry. Create reads it from the XML or makes one up.
	Key string
	// Version is the version that the change replaces. Create needs none, and
	// neither does the Restore of a deleted entry.
	Version int
	XML     string     // for Create and Update
	Links   LinkPolicy // for Delete; an Update may remove the links to the anchors that it gives up
	Restore int        // for Restore: the version to bring back
	Near    string     // for Create: the key of an entry whose container it joins
	// Heirs has, for a key or an anchor that the change gives up, the one that
	// its links are to lead to, from any dictionary.
	Heirs map[string]string
}

// Changeset is a group of changes that is applied whole or not at all.
type Changeset struct {
	Comment string
	Changes []Change
}

// Receipt acknowledges a changeset.
type Receipt struct {
	// Changeset is its globally unique id, or "" if nothing was different.
	Changeset string
	// Entries has the outcome of each change in turn; a deleted entry has no XML.
	Entries []Entry
}

// Revision is one version of an entry in the journal.
type Revision struct {
	Entry     // without XML if this version is a deletion
	Changeset string
	User      string
	At        time.Time
	Action    Action
	Comment   string
	Title     string // the headwords at the time; unset for the first import
}

// EventType says what an [Event] announces.
type EventType string

// The events that reach browsers and scripts.
const (
	EventSaved    EventType = "saved"
	EventDeleted  EventType = "deleted"
	EventLocked   EventType = "locked"
	EventUnlocked EventType = "unlocked"
	EventPresence EventType = "presence"
	// EventReload stands for more changes than are worth listing, as after an
	// import: whatever was read from the dictionary may be out of date.
	EventReload EventType = "reload"
	// EventAccess says that a user's rights or logins changed. It stays
	// between servers.
	EventAccess EventType = "access"
)

// Event announces a committed change. IDs rise in the order of the commits.
type Event struct {
	ID         int64     `json:"id"`
	Type       EventType `json:"type"`
	Dictionary string    `json:"dict"`
	Key        string    `json:"key"`
	User       string    `json:"user"`
	Version    int       `json:"version,omitempty"`
}
