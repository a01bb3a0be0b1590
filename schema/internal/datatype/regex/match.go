package regex

import (
	"slices"
	"sync"
)

// thread is one way through the program. The counts of the loops that it is
// in are the digits of one number, the innermost last.
type thread struct{ pc, counts int }

// machine follows all threads at once.
type machine struct {
	waiting []thread // for a character, or for the end
	moving  []thread
	reached []uint64 // for each state, the last step in which a thread was there
	step    uint64
}

var machines = sync.Pool{New: func() any { return new(machine) }}

// Matches reports whether the whole text matches.
func (re *Regex) Matches(text string) bool {
	if re.run != nil {
		return re.matchesRun(text)
	}
	m := machines.Get().(*machine)
	defer machines.Put(m)
	if len(m.reached) < re.states {
		m.reached = make([]uint64, re.states)
	}
	m.moving = append(m.moving, thread{})
	m.settle(re.program)
	for _, r := range text {
		for _, t := range m.waiting {
			if in := &re.program[t.pc]; in.op == opChar && in.set.has(r) {
				m.move(t.pc+1, t.counts)
			}
		}
		if len(m.moving) == 0 {
			return false
		}
		m.settle(re.program)
	}
	return slices.ContainsFunc(m.waiting, func(t thread) bool { return re.program[t.pc].op == opMatch })
}

func (re *Regex) matchesRun(text string) bool {
	length := 0
	for _, r := range text {
		if !re.run.has(r) {
			return false
		}
		length++
	}
	return re.min <= length && length <= re.max
}

func (m *machine) move(pc, counts int) { m.moving = append(m.moving, thread{pc, counts}) }

// settle moves the threads on until each must wait.
func (m *machine) settle(program []instruction) {
	m.step++
	m.waiting = m.waiting[:0]
	for len(m.moving) > 0 {
		t := m.moving[len(m.moving)-1]
		m.moving = m.moving[:len(m.moving)-1]
		in := &program[t.pc]
		if m.reached[in.firstState+t.counts] == m.step {
			continue
		}
		m.reached[in.firstState+t.counts] = m.step
		switch in.op {
		case opChar, opMatch:
			m.waiting = append(m.waiting, t)
		case opFork:
			m.move(t.pc+1, t.counts)
			m.move(in.target, t.counts)
		case opJump:
			m.move(in.target, t.counts)
		case opEnter:
			m.move(t.pc+1, t.counts*program[t.pc+1].radix())
		case opLoop:
			m.loop(t, in)
		}
	}
}

func (m *machine) loop(t thread, in *instruction) {
	count := t.counts % in.radix()
	if count >= in.min {
		m.move(in.target, t.counts/in.radix())
	}
	if count+1 < in.radix() {
		m.move(t.pc+1, t.counts+1)
	} else if in.max == unbounded {
		m.move(t.pc+1, t.counts)
	}
}
