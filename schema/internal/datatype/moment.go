package datatype

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/lexarium/lexarium/lexicon"
)

func addMoments(types map[string]base) {
	types["dateTime"] = layout("Y-M-DTh:m:s").base(DateTime, lexicon.Say("a date and time such as 2026-01-31T14:30:00"))
	types["date"] = layout("Y-M-D").base(Date, lexicon.Say("a date such as 2026-01-31"))
	types["time"] = layout("h:m:s").base(Time, lexicon.Say("a time such as 14:30:00"))
	types["gYearMonth"] = layout("Y-M").base(Text, lexicon.Say("a year and month such as 2026-01"))
	types["gYear"] = layout("Y").base(Text, lexicon.Say("a year such as 2026"))
	types["gMonthDay"] = layout("--M-D").base(Text, lexicon.Say("a month and day such as --01-31"))
	types["gMonth"] = layout("--M").base(Text, lexicon.Say("a month such as --01"))
	types["gDay"] = layout("---D").base(Text, lexicon.Say("a day of the month such as ---31"))
	types["duration"] = durationBase()
}

// layout is the form of a date or time. Y, M, D, h, m and s are its fields;
// all else stands for itself. A time zone may follow.
type layout string

// moment is the start of a date or time.
type moment struct {
	seconds  int64 // since 1970
	fraction string
	zoned    bool
}

const (
	hour = 3600
	day  = 24 * hour
)

func (l layout) base(kind Kind, expected lexicon.Message) base {
	read := func(text string) moment {
		m, _ := l.read(text)
		return m
	}
	return base{
		kind: kind, expected: expected,
		valid: func(text string) bool {
			_, ok := l.read(text)
			return ok
		},
		canonical: func(text string) string { return fmt.Sprint(read(text)) },
		less:      func(a, b string) bool { return read(a).before(read(b)) },
	}
}

// before reports whether m is the earlier, in whatever zone a moment without one is.
func (m moment) before(other moment) bool {
	if m.zoned != other.zoned {
		m.seconds += 14 * hour
	}
	return cmp.Or(cmp.Compare(m.seconds, other.seconds), strings.Compare(m.fraction, other.fraction)) < 0
}

func (l layout) read(text string) (moment, bool) {
	r := momentReader{rest: text}
	year, month, date, clock := 2000, 1, 1, 0 // a leap year, for --02-29
	var m moment
	for i := range len(l) {
		switch l[i] {
		case 'Y':
			year = r.year()
		case 'M':
			month = r.field(1, 12)
		case 'D':
			date = r.field(1, 31)
		case 'h':
			clock = r.field(0, 23) * hour
		case 'm':
			clock += r.field(0, 59) * 60
		case 's':
			clock += r.field(0, 60) // with a leap second
			m.fraction = r.fraction()
		default:
			r.require(r.take(string(l[i : i+1])))
		}
	}
	m.zoned = r.rest != ""
	midnight := time.Date(year, time.Month(month), date, 0, 0, 0, 0, time.UTC)
	m.seconds = midnight.Unix() + int64(clock-r.zone())
	return m, !r.failed && r.rest == "" && midnight.Day() == date
}

type momentReader struct {
	rest   string
	failed bool
}

func (r *momentReader) require(holds bool) { r.failed = r.failed || !holds }

func (r *momentReader) take(prefix string) (ok bool) {
	r.rest, ok = strings.CutPrefix(r.rest, prefix)
	return ok
}

func (r *momentReader) number(minDigits, maxDigits int) int {
	var number string
	number, r.rest = cutDigits(r.rest)
	if len(number) < minDigits || len(number) > maxDigits || len(number) > minDigits && number[0] == '0' {
		r.failed = true
		return 0
	}
	n, _ := strconv.Atoi(number)
	return n
}

func (r *momentReader) field(low, high int) int {
	n := r.number(2, 2)
	r.require(low <= n && n <= high)
	return n
}

func (r *momentReader) year() int {
	beforeEra := r.take("-")
	year := r.number(4, 9)
	if r.require(year != 0); beforeEra {
		return 1 - year // 0001 follows -0001
	}
	return year
}

func (r *momentReader) fraction() (fraction string) {
	if r.take(".") {
		fraction, r.rest = cutDigits(r.rest)
	}
	return strings.TrimRight(fraction, "0")
}

// zone gives the seconds east of Greenwich.
func (r *momentReader) zone() int {
	if r.rest == "" || r.take("Z") {
		return 0
	}
	sign := 1
	if !r.take("+") {
		sign = -1
		r.require(r.take("-"))
	}
	hours := r.field(0, 14)
	r.require(r.take(":"))
	offset := sign * (hours*hour + r.field(0, 59)*60)
	r.require(-13*hour <= offset && offset <= 14*hour)
	return offset
}
