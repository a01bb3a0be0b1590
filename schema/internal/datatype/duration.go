package datatype

import (
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/lexarium/lexarium/lexicon"
)

func durationBase() base {
	hasForm := matching(`-?P([0-9]+Y)?([0-9]+M)?([0-9]+D)?(T([0-9]+H)?([0-9]+M)?(([0-9]+(\.[0-9]*)?|\.[0-9]+)S)?)?`)
	return base{
		expected: lexicon.Say("a duration such as P1Y6M or PT90S"),
		valid: func(text string) bool {
			return hasForm(text) && !strings.HasSuffix(text, "P") && !strings.HasSuffix(text, "T")
		},
		canonical: func(text string) string {
			d := readDuration(text)
			return strings.Join(d[:], " ")
		},
		less: func(a, b string) bool { return readDuration(a).shorter(readDuration(b)) },
	}
}

// duration has years, months, days, hours, minutes and seconds, as canonical decimals.
type duration [6]string

func readDuration(text string) (d duration) {
	sign, text, _ := strings.Cut(text, "P")
	date, clock, _ := strings.Cut(text, "T")
	parts := [2]string{date, clock}
	for i := range d {
		if number, rest, ok := strings.Cut(parts[i/3], "YMDHMS"[i:i+1]); ok {
			d[i], parts[i/3] = canonicalDecimal(sign+number), rest
		}
	}
	return d
}

// shorter reports whether d ends first from each of the four months that
// XML Schema picks for their extreme lengths.
func (d duration) shorter(other duration) bool {
	for _, start := range [][2]int{{1696, 9}, {1697, 2}, {1903, 3}, {1903, 7}} {
		if before := d.endFrom(start[0], start[1]) < other.endFrom(start[0], start[1]); !before {
			return false
		}
	}
	return true
}

func (d duration) endFrom(year, month int) float64 {
	// The calendar repeats every 400 years.
	const cycleMonths, cycleDays = 4800, 146097
	var n [6]float64
	for i, field := range d {
		n[i], _ = strconv.ParseFloat(field, 64) // "" is 0
	}
	months := n[0]*12 + n[1]
	odd := math.Mod(months, cycleMonths)
	first := time.Date(year, time.Month(month+int(odd)), 1, 0, 0, 0, 0, time.UTC)
	days := (months-odd)/cycleMonths*cycleDays + n[2]
	return float64(first.Unix()) + days*day + n[3]*hour + n[4]*60 + n[5]
}
