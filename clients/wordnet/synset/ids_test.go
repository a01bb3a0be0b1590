package synset

import "testing"

func TestIDsAreKnownInEverySpelling(t *testing.T) {
	for want, ids := range map[string][]string{
		"pwn:2.0 00001740-n":   {"ENG20-00001740-n", "eng-20-00001740-n"},
		"pwn:1.7.1 00001740-r": {"ENG171-00001740-b"},
		"pwn:3.0 00001740-a":   {"ENG30-00001740-a", "eng-30-00001740-s", "spa-30-00001740-a", "omw-en-00001740-s", "omw-ja-00001740-a", "pwn-3.0-00001740-A"},
		"pwn:3.1 00001740-v":   {"ENG31-00001740-v", "oewn-00001740-v", "ewn-00001740-v", "omw-en31-00001740-v"},
		"ili i35545":           {"i35545", "ili:i35545", "http://ili.globalwordnet.org/ili/i35545"},
		"id oewn-90000001-n":   {"oewn-90000001-n", "ewn-90000001-n"},
		"id spa-30-80000001-n": {"spa-30-80000001-n"},
		"id cze-1":             {"CZE-1"},
		"id abwn-00455599-n":   {"abwn-00455599-n"},
		"":                     {"", "in", "1", "412", "s412", "bank-1", "synset-00412", "ID-7", "00001740-n", "n-00001740"},
	} {
		for _, id := range ids {
			got := ""
			if parsed, ok := ParseID(id, ""); ok {
				got = parsed.Scheme + " " + parsed.Value
			}
			if got != want {
				t.Errorf("%q is %q, want %q", id, got, want)
			}
		}
	}
}
