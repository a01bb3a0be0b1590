package datatype

import (
	"net/netip"
	"strings"
)

const (
	digits    = "0123456789"
	hexDigits = digits + "abcdefABCDEF"
	letters   = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

func madeOf(text, chars string) bool { return strings.TrimLeft(text, chars) == "" }

// isURI reports whether a text is a reference of RFC 2396 and 2732, once its
// spaces, foreign letters and the like are escaped.
func isURI(text string) bool {
	rest, fragment, _ := strings.Cut(text, "#")
	if !hasSoundEscapes(text) || strings.Contains(fragment, "#") {
		return false
	}
	if i := strings.IndexAny(rest, ":/?"); i >= 0 && rest[i] == ':' {
		scheme := rest[:i]
		if rest = rest[i+1:]; scheme == "" || rest == "" || !madeOf(scheme[:1], letters) || !madeOf(scheme, letters+digits+"+-.") {
			return false
		}
		if rest[0] != '/' {
			return true
		}
	}
	path, _, _ := strings.Cut(rest, "?")
	if located, ok := strings.CutPrefix(path, "//"); ok {
		var authority string
		if authority, path, _ = strings.Cut(located, "/"); !isAuthority(authority) || rest == "//" && !strings.Contains(text, "#") {
			return false
		}
	}
	return !strings.ContainsAny(path, "[]")
}

func hasSoundEscapes(text string) bool {
	for {
		var found bool
		if _, text, found = strings.Cut(text, "%"); !found {
			return true
		}
		if len(text) < 2 || !madeOf(text[:2], hexDigits) {
			return false
		}
	}
}

// isAuthority allows square brackets only around an IPv6 address.
func isAuthority(text string) bool {
	if !strings.ContainsAny(text, "[]") {
		return true
	}
	user, host, _ := strings.Cut(text, "[")
	host, port, closed := strings.Cut(host, "]")
	address, err := netip.ParseAddr(host)
	return closed && err == nil && address.Is6() &&
		(user == "" || strings.IndexAny(user, "@]") == len(user)-1 && strings.HasSuffix(user, "@")) &&
		(port == "" || port[0] == ':' && madeOf(port[1:], digits))
}
