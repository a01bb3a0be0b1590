// Package regex matches the regular expressions of XML Schema 1.0, in a time
// that is linear in the length of the text.
//
// Package regexp cannot serve: it subtracts no classes, and counts only to 1000.
package regex

import "github.com/lexarium/lexarium/lexicon"

// maxStates bounds the work for one character of a text.
const maxStates = 1 << 18

// Regex is a compiled expression. It is safe for concurrent use.
type Regex struct {
	// Most patterns only repeat one class, and need no program.
	run      *charset
	min, max int

	program []instruction
	states  int
}

type opcode uint8

const (
	opChar  opcode = iota // read a character of the set
	opFork                // go on both here and at the target
	opJump                // go on at the target
	opEnter               // begin to count
	opLoop                // count and go on, or end counting at the target
	opMatch
)

type instruction struct {
	op       opcode
	set      *charset
	target   int
	min, max int
	// firstState numbers the instruction's states: it has one for every
	// combination of the counts of the loops around it.
	firstState int
}

// radix is the number of counts that a loop tells apart.
func (in *instruction) radix() int {
	if in.max == unbounded {
		return in.min + 1
	}
	return in.max + 1
}

// Compile reads an expression. Its error is a [*lexicon.Error].
func Compile(source string) (*Regex, error) {
	e, err := parse(source)
	if err != nil {
		return nil, err
	}
	if e.op == repeat && e.parts[0].op == oneChar {
		return &Regex{run: e.parts[0].class.charset(), min: e.min, max: e.max}, nil
	}
	re := &Regex{}
	re.compile(e, 1)
	if re.emit(instruction{op: opMatch}, 1); re.states > maxStates {
		return nil, lexicon.Errorf(lexicon.Invalid, "the pattern “%s” repeats too much; use maxLength to limit a length", source)
	}
	return re, nil
}

func (re *Regex) emit(in instruction, copies int) int {
	in.firstState = re.states
	re.states += copies
	re.program = append(re.program, in)
	return len(re.program) - 1
}

// land makes an earlier instruction lead to the next one that is emitted.
func (re *Regex) land(from int) { re.program[from].target = len(re.program) }

func (re *Regex) compile(e *expression, copies int) {
	if re.states > maxStates {
		return
	}
	switch e.op {
	case oneChar:
		re.emit(instruction{op: opChar, set: e.class.charset()}, copies)
	case sequence:
		for _, part := range e.parts {
			re.compile(part, copies)
		}
	case choice:
		re.compileChoice(e.parts, copies)
	case repeat:
		re.compileRepeat(e, copies)
	}
}

func (re *Regex) compileChoice(branches []*expression, copies int) {
	var exits []int
	for _, branch := range branches[:len(branches)-1] {
		fork := re.emit(instruction{op: opFork}, copies)
		re.compile(branch, copies)
		exits = append(exits, re.emit(instruction{op: opJump}, copies))
		re.land(fork)
	}
	re.compile(branches[len(branches)-1], copies)
	for _, exit := range exits {
		re.land(exit)
	}
}

func (re *Regex) compileRepeat(e *expression, copies int) {
	body, start := e.parts[0], len(re.program)
	switch {
	case e.min == 0 && e.max == 1:
		re.emit(instruction{op: opFork}, copies)
		re.compile(body, copies)
		re.land(start)
	case e.min == 1 && e.max == unbounded:
		re.compile(body, copies)
		re.emit(instruction{op: opFork, target: start}, copies)
	default:
		loop := instruction{op: opLoop, min: e.min, max: e.max}
		re.emit(instruction{op: opEnter}, copies)
		copies = min(copies*loop.radix(), maxStates)
		head := re.emit(loop, copies)
		re.compile(body, copies)
		re.emit(instruction{op: opJump, target: head}, copies)
		re.land(head)
	}
}
