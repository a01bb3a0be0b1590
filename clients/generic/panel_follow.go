package generic

import (
	"context"
	"net/http"

	"github.com/a-h/templ"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/internal/ui"
)

// Follower is a [Client] whose dictionaries can follow one another.
type Follower interface {
	// Follow gives the key of the entry in d that stands for one of the leader's,
	// or "". The note, which may be nil, says why there is none, or what others there are.
	Follow(ctx context.Context, d, leader *dictionary.Dictionary, key string) (counterpart string, note templ.Component, err error)
}

func (d desk) canFollow(leader desk) bool {
	_, ok := d.client.(Follower)
	return d.Code == leader.Code || ok && d.Settings.Kind == leader.Settings.Kind
}

// followEntry says where a panel goes when the one that it follows shows an entry.
func followEntry(w http.ResponseWriter, r *http.Request, d desk) error {
	key := r.Form.Get("entry")
	leader, err := d.Sibling(r.Context(), r.Form.Get("leader"))
	if err != nil {
		return err
	}
	var note templ.Component
	if follower, ok := d.client.(Follower); ok && leader.Code != d.Code {
		if key, note, err = follower.Follow(r.Context(), d.Dictionary, leader, key); err != nil {
			return err
		}
	}
	return ui.Answer(w, r, ui.Reply{Text: key}, note)
}
