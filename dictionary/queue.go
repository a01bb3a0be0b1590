package dictionary

import "context"

// queue is this process's writers to one dictionary.
type queue struct {
	front   chan struct{}
	waiting int
}

// queueFor waits until the caller is the first of this process to write to a
// dictionary. The database decides between processes; waiting here first keeps
// the saves behind a long import from taking every connection from the readers.
func (l *Library) queueFor(ctx context.Context, code string) (leave func(), err error) {
	l.mu.Lock()
	q := l.queues[code]
	if q == nil {
		q = &queue{front: make(chan struct{}, 1)}
		l.queues[code] = q
	}
	q.waiting++
	l.mu.Unlock()
	forget := func() {
		l.mu.Lock()
		defer l.mu.Unlock()
		if q.waiting--; q.waiting == 0 {
			delete(l.queues, code)
		}
	}
	select {
	case q.front <- struct{}{}:
		return func() { <-q.front; forget() }, nil
	case <-ctx.Done():
		forget()
		return nil, ctx.Err()
	}
}
