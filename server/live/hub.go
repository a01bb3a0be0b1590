// Package live carries events from the database to browsers and scripts, over
// WebSockets.
package live

import (
	"context"
	"log/slog"
	"net/http"
	"sync"
	"time"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
	"github.com/lexarium/lexarium/store"
)

const (
	batchSize = 500
	// backlog is how far a socket may fall behind before it is closed. Its
	// client then reconnects and catches up, and holds nobody else back.
	backlog    = 4096
	retryDelay = 500 * time.Millisecond
)

// Hub listens to the database once for all the sockets of a server.
type Hub struct {
	store        *store.Store
	library      *dictionary.Library
	authenticate func(*http.Request) (lexicon.User, error)
	last         int64 // the ID of the last event passed on

	mu      sync.Mutex
	feeds   map[chan lexicon.Event]bool // nil once the hub has stopped
	sockets sync.WaitGroup
}

// NewHub makes a hub. Authenticate tells whether the credentials of a socket still hold.
func NewHub(ctx context.Context, s *store.Store, library *dictionary.Library, authenticate func(*http.Request) (lexicon.User, error)) (*Hub, error) {
	_, newest, err := s.EventRange(ctx)
	return &Hub{store: s, library: library, authenticate: authenticate, last: newest, feeds: map[chan lexicon.Event]bool{}}, err
}

// Run passes events on until ctx ends, and then closes the sockets. When it
// loses the database it tries again, and reads what it missed.
func (h *Hub) Run(ctx context.Context) {
	for failing := false; ctx.Err() == nil; {
		err := h.store.Listen(ctx, func() error {
			failing = false
			return h.passOn(ctx)
		})
		if ctx.Err() == nil && !failing {
			failing = true
			slog.WarnContext(ctx, "live updates are waiting for the database", "error", err)
		}
		select {
		case <-ctx.Done():
		case <-time.After(retryDelay):
		}
	}
	h.mu.Lock()
	for feed := range h.feeds {
		close(feed)
	}
	h.feeds = nil
	h.mu.Unlock()
	h.sockets.Wait()
}

func (h *Hub) passOn(ctx context.Context) error {
	for {
		events, err := h.store.Events(ctx, h.last, batchSize)
		for _, event := range events {
			h.broadcast(event)
			h.last = event.ID
		}
		if len(events) < batchSize {
			return err
		}
	}
}

func (h *Hub) broadcast(event lexicon.Event) {
	h.mu.Lock()
	defer h.mu.Unlock()
	for feed := range h.feeds {
		select {
		case feed <- event:
		default:
			delete(h.feeds, feed)
			close(feed)
		}
	}
}

// subscribe gives the events from now on, and the function that ends that.
func (h *Hub) subscribe() (<-chan lexicon.Event, func()) {
	feed := make(chan lexicon.Event, backlog)
	h.mu.Lock()
	defer h.mu.Unlock()
	if h.feeds == nil {
		close(feed)
		return feed, func() {}
	}
	h.feeds[feed] = true
	h.sockets.Add(1)
	return feed, func() {
		h.mu.Lock()
		defer h.mu.Unlock()
		delete(h.feeds, feed)
		h.sockets.Done()
	}
}
