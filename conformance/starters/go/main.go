// The refstep protocol: one JSON object a line on stdin, one reply a line on stdout.
//
// You need not change this file. Your code goes in rules.go. Log to stderr.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"log"
	"math/big"
	"os"
	"runtime/debug"
)

// Object is a JSON object to be sent.
type Object = map[string]interface{}

// Request is the greeting or a case.
type Request struct {
	Type    string            `json:"type"`
	ID      uint64            `json:"id"`
	Ruleset string            `json:"ruleset"`
	Version string            `json:"version"`
	Params  json.RawMessage   `json:"params"`
	Pre     json.RawMessage   `json:"pre"`
	Steps   []json.RawMessage `json:"steps"`
}

// Refusal is the outcome of a step that the rules refuse. The case goes on.
type Refusal string

func (r Refusal) Error() string { return string(r) }

// Unsupported is the reason why your implementation cannot take a case. refstep skips the case.
type Unsupported string

func (u Unsupported) Error() string { return string(u) }

// Amount is an integer of any size, which JSON holds as a decimal string.
type Amount struct{ *big.Int }

func (a Amount) MarshalJSON() ([]byte, error) { return json.Marshal(a.String()) }

func (a *Amount) UnmarshalJSON(data []byte) error {
	var text string
	if err := json.Unmarshal(data, &text); err != nil {
		return err
	}
	value, ok := new(big.Int).SetString(text, 10)
	if !ok {
		return fmt.Errorf("%q is not an amount", text)
	}
	a.Int = value
	return nil
}

func runCase(request Request) (reply Object, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			debug.PrintStack()
			err = fmt.Errorf("panic: %v", cause)
		}
	}()
	state, err := Load(request)
	if err != nil {
		return nil, err
	}
	results := []Object{}
	for _, step := range request.Steps {
		outputs, err := state.Apply(step)
		var refusal Refusal
		switch {
		case err == nil:
			results = append(results, merge(Object{"outcome": "ok"}, outputs))
		case errors.As(err, &refusal):
			results = append(results, Object{"outcome": refusal})
		default:
			return nil, err
		}
	}
	post, err := state.Dump()
	return Object{"type": "result", "id": request.ID, "results": results, "post": post}, err
}

func answer(request Request) Object {
	if request.Type == "hello" {
		return merge(Object{"type": "hello", "protocol": 1}, greeting)
	}
	reply, err := runCase(request)
	var unsupported Unsupported
	switch {
	case err == nil:
		return reply
	case errors.As(err, &unsupported):
		return Object{"type": "unsupported", "id": request.ID, "reason": err.Error()}
	default:
		return Object{"type": "error", "id": request.ID, "message": err.Error()}
	}
}

func merge(into, from Object) Object {
	for key, value := range from {
		into[key] = value
	}
	return into
}

func main() {
	// A Decoder has no limit on a line's length, unlike a bufio.Scanner. os.Stdout is not buffered, so needs no flush.
	in, out := json.NewDecoder(os.Stdin), json.NewEncoder(os.Stdout)
	for {
		var request Request
		if err := in.Decode(&request); err == io.EOF {
			return
		} else if err != nil {
			log.Fatal(err)
		}
		if err := out.Encode(answer(request)); err != nil {
			log.Fatal(err)
		}
	}
}
