package api

import (
	"context"
	"net/http"
	"time"

	"github.com/danielgtaylor/huma/v2"

	"github.com/lexarium/lexarium/dictionary"
)

type lock struct {
	Key     string    `json:"key"`
	User    string    `json:"user"`
	Since   time.Time `json:"since"`
	Expires time.Time `json:"expires"`
}

type presence struct {
	User string `json:"user"`
	Key  string `json:"key" doc:"The entry that they have open, if any."`
}

type activity struct {
	Locks   []lock     `json:"locks" nullable:"false"`
	Present []presence `json:"present" nullable:"false"`
}

func (a *api) lockRoutes() {
	routeIn(a, huma.Operation{
		OperationID: "lockEntry", Method: http.MethodPut, Path: entryPath + "/lock", Summary: "Take or renew the lock of an entry",
		Description: "A lock lapses unless it is renewed. A write needs none; another person's refuses it.",
		Errors:      []int{http.StatusForbidden, http.StatusLocked},
	}, lockEntry)
	routeIn(a, huma.Operation{
		OperationID: "unlockEntry", Method: http.MethodDelete, Path: entryPath + "/lock", Summary: "Release the caller's lock of an entry",
		Errors: []int{http.StatusForbidden, http.StatusLocked},
	}, unlockEntry)
	routeIn(a, huma.Operation{
		OperationID: "getActivity", Method: http.MethodGet, Path: "/dicts/{code}/activity", Summary: "See who holds locks, and who has the dictionary open",
	}, getActivity)
}

func lockEntry(ctx context.Context, d *dictionary.Dictionary, in *AtEntry) (*answer[lock], error) {
	taken, err := d.Lock(ctx, in.Key)
	return &answer[lock]{lock(taken)}, err
}

func unlockEntry(ctx context.Context, d *dictionary.Dictionary, in *AtEntry) (*noContent, error) {
	return nil, d.Unlock(ctx, in.Key)
}

func getActivity(ctx context.Context, d *dictionary.Dictionary, _ *InDictionary) (*answer[activity], error) {
	locks, err := d.Locks(ctx)
	if err != nil {
		return nil, err
	}
	present, err := d.Presence(ctx)
	body := activity{make([]lock, len(locks)), make([]presence, len(present))}
	for i := range locks {
		body.Locks[i] = lock(locks[i])
	}
	for i := range present {
		body.Present[i] = presence(present[i])
	}
	return &answer[activity]{body}, err
}
