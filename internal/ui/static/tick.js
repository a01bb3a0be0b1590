// A worker, because browsers slow the timers of a hidden page to once a minute,
// which is longer than a lock lasts.
setInterval(() => postMessage("tick"), 15_000);
