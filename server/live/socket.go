package live

import (
	"context"
	"crypto/rand"
	"net/http"
	"strconv"
	"time"

	"github.com/gorilla/websocket"

	"github.com/lexarium/lexarium/dictionary"
	"github.com/lexarium/lexarium/lexicon"
)

const (
	pingInterval = dictionary.Lifetime / 3
	writeTimeout = 10 * time.Second
	maxMessage   = 8 << 10
	// closeLoggedOut is the close code for credentials that no longer hold.
	closeLoggedOut = 4401
)

// socket is one client's connection.
type socket struct {
	*Hub
	conn    *websocket.Conn
	request *http.Request
	user    lexicon.User
	page    string // names the connection in the table of presence

	sent     int64           // the ID of the last event dealt with
	readable map[string]bool // by dictionary, as far as it has been asked
	place    lexicon.Event   // where the client last said that it is
}

// Serve upgrades the request of a user. With ?since=ID it first sends the
// events after that one. It returns an error only before the upgrade.
func (h *Hub) Serve(w http.ResponseWriter, r *http.Request, user lexicon.User) error {
	// Subscribing first leaves no gap between what is caught up on and what comes live.
	feed, unsubscribe := h.subscribe()
	defer unsubscribe()
	oldest, newest, err := h.store.EventRange(r.Context())
	if err != nil {
		return err
	}
	s := &socket{Hub: h, request: r, user: user, page: rand.Text(), sent: newest, readable: map[string]bool{}}
	if since := r.URL.Query().Get("since"); since != "" {
		if s.sent, err = strconv.ParseInt(since, 10, 64); err != nil {
			return lexicon.Errorf(lexicon.Usage, "since must be the id of an event.")
		}
	}
	var refusal error
	upgrader := websocket.Upgrader{Error: func(_ http.ResponseWriter, _ *http.Request, status int, cause error) {
		if refusal = lexicon.Errorf(lexicon.Usage, "The request cannot be read (%v).", cause); status == http.StatusForbidden {
			refusal = lexicon.Errorf(lexicon.Forbidden, "The request came from another site.")
		}
	}}
	if s.conn, err = upgrader.Upgrade(w, r, nil); err != nil {
		return refusal
	}
	s.close(r.Context(), s.run(r.Context(), feed, oldest, newest))
	return nil
}

func (s *socket) run(ctx context.Context, feed <-chan lexicon.Event, oldest, newest int64) error {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	places := make(chan lexicon.Event)
	go s.read(ctx, places)
	ticker := time.NewTicker(pingInterval)
	defer ticker.Stop()
	err := s.catchUp(ctx, oldest, newest)
	for open := true; open && err == nil; {
		var event lexicon.Event
		select {
		case event, open = <-feed:
			err = s.deliver(ctx, event)
		case event, open = <-places:
			if open {
				s.place = event
				err = s.showPresence(ctx)
			}
		case <-ticker.C:
			err = s.keepAlive(ctx)
		}
	}
	return err
}

// read passes on where the client says that it is, and closes places when it has gone.
func (s *socket) read(ctx context.Context, places chan<- lexicon.Event) {
	defer close(places)
	alive := func(string) error { return s.conn.SetReadDeadline(time.Now().Add(dictionary.Lifetime)) }
	s.conn.SetReadLimit(maxMessage)
	s.conn.SetPongHandler(alive)
	for alive("") == nil {
		var message lexicon.Event
		if s.conn.ReadJSON(&message) != nil {
			return
		}
		if message.Type == lexicon.EventPresence {
			select {
			case places <- message:
			case <-ctx.Done():
				return
			}
		}
	}
}

func (s *socket) catchUp(ctx context.Context, oldest, newest int64) error {
	if s.sent > newest || s.sent < oldest-1 {
		// Those events are no longer kept, or were another database's.
		s.sent = newest
		return s.write(lexicon.Event{ID: newest, Type: lexicon.EventReload})
	}
	for s.sent < newest {
		events, err := s.store.Events(ctx, s.sent, batchSize)
		for i := 0; err == nil && i < len(events); i++ {
			err = s.deliver(ctx, events[i])
		}
		if err != nil || len(events) == 0 {
			return err
		}
	}
	return nil
}

func (s *socket) deliver(ctx context.Context, event lexicon.Event) error {
	if event.ID <= s.sent {
		return nil
	}
	s.sent = event.ID
	if event.Type == lexicon.EventAccess {
		if event.User != s.user.Login {
			return nil
		}
		return s.checkAccess()
	}
	readable, known := s.readable[event.Dictionary]
	if !known {
		_, err := s.library.Open(ctx, s.user, event.Dictionary)
		if err != nil && lexicon.CodeOf(err) != lexicon.NotFound {
			return err
		}
		readable = err == nil
		s.readable[event.Dictionary] = readable
	}
	if !readable {
		return nil
	}
	return s.write(event)
}

func (s *socket) checkAccess() (err error) {
	clear(s.readable)
	s.user, err = s.authenticate(s.request)
	return err
}

func (s *socket) write(event lexicon.Event) error {
	if err := s.conn.SetWriteDeadline(time.Now().Add(writeTimeout)); err != nil {
		return err
	}
	return s.conn.WriteJSON(event)
}

func (s *socket) showPresence(ctx context.Context) error {
	if s.place.Dictionary == "" {
		return nil
	}
	d, err := s.library.Open(ctx, s.user, s.place.Dictionary)
	if err == nil {
		err = d.SetPresence(ctx, s.page, s.place.Key)
	}
	if lexicon.CodeOf(err) != "" {
		return nil // nobody is present in what they cannot read
	}
	return err
}

func (s *socket) keepAlive(ctx context.Context) error {
	if err := s.checkAccess(); err != nil {
		return err
	}
	if err := s.showPresence(ctx); err != nil {
		return err
	}
	return s.conn.WriteControl(websocket.PingMessage, nil, time.Now().Add(writeTimeout))
}

// close says why, as far as the client can still hear. Presence that cannot be
// removed now lapses by itself.
func (s *socket) close(ctx context.Context, cause error) {
	code := websocket.CloseGoingAway
	if lexicon.CodeOf(cause) == lexicon.Unauthenticated {
		code = closeLoggedOut
	}
	_ = s.conn.WriteControl(websocket.CloseMessage, websocket.FormatCloseMessage(code, ""), time.Now().Add(time.Second))
	_ = s.conn.Close()
	if s.place.Type != "" {
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), writeTimeout)
		defer cancel()
		_ = s.library.Lapse(ctx, s.page)
	}
}
