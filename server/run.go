package server

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
	"sync"
	"time"
)

const (
	lapseInterval = 2 * time.Second
	sweepInterval = 10 * time.Minute
	drainTime     = 10 * time.Second
)

// Run serves on the listener until ctx ends, and then lets the requests under
// way finish.
func (s *Server) Run(ctx context.Context, listener net.Listener) error {
	var background sync.WaitGroup
	defer background.Wait()
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	background.Go(func() { s.hub.Run(ctx) })
	background.Go(func() {
		repeat(ctx, lapseInterval, func(ctx context.Context) error { return s.library.Lapse(ctx, "") })
	})
	background.Go(func() { repeat(ctx, sweepInterval, s.store.Sweep) })

	server := &http.Server{Handler: s, ReadHeaderTimeout: 30 * time.Second, IdleTimeout: 2 * time.Minute}
	server.ConnState = closeUnusedOnShutdown(server)
	background.Go(func() {
		<-ctx.Done()
		drain, cancel := context.WithTimeout(context.WithoutCancel(ctx), drainTime)
		defer cancel()
		if server.Shutdown(drain) != nil {
			_ = server.Close()
		}
	})
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// closeUnusedOnShutdown spares Ctrl-C the wait for the connections that
// browsers open in advance.
func closeUnusedOnShutdown(server *http.Server) func(net.Conn, http.ConnState) {
	var unused sync.Map
	server.RegisterOnShutdown(func() {
		for conn := range unused.Range {
			_ = conn.(net.Conn).Close()
		}
	})
	return func(conn net.Conn, state http.ConnState) {
		if state == http.StateNew {
			unused.Store(conn, true)
		} else {
			unused.Delete(conn)
		}
	}
}

func repeat(ctx context.Context, interval time.Duration, work func(context.Context) error) {
	ticker := time.NewTicker(interval)
	defer ticker.Stop()
	for {
		if err := work(ctx); err != nil && ctx.Err() == nil {
			slog.WarnContext(ctx, "housekeeping failed", "error", err)
		}
		select {
		case <-ctx.Done():
			return
		case <-ticker.C:
		}
	}
}
