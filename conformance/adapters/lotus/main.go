// A refstep adapter that runs specs-actors v6 and v7 on Lotus's own VM.
package main

import (
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"log"
	"os"

	logging "github.com/ipfs/go-log/v2"
)

// longestLine is twice what the protocol allows.
const longestLine = 64 << 20

type object = map[string]interface{}

// errUnsupported marks a case that a release has no way to hold.
var errUnsupported = errors.New("this release cannot hold the case")

func main() {
	// The VM logs a warning for every refusal.
	logging.SetAllLoggers(logging.LevelError)

	in := bufio.NewScanner(os.Stdin)
	in.Buffer(nil, longestLine)
	out := json.NewEncoder(os.Stdout)
	for in.Scan() {
		if err := out.Encode(answer(in.Bytes())); err != nil {
			log.Fatalf("writing a reply: %v", err)
		}
	}
	if err := in.Err(); err != nil {
		log.Fatalf("reading a request: %v", err)
	}
}

func answer(line []byte) object {
	var head struct {
		Type string
		ID   json.RawMessage
	}
	if err := json.Unmarshal(line, &head); err != nil {
		return object{"type": "error", "message": "not a request: " + err.Error()}
	}
	switch head.Type {
	case "hello":
		return greeting()
	case "case":
		results, post, err := run(context.Background(), line)
		if errors.Is(err, errUnsupported) {
			return object{"type": "unsupported", "id": head.ID, "reason": err.Error()}
		} else if err != nil {
			return object{"type": "error", "id": head.ID, "message": err.Error()}
		}
		return object{"type": "result", "id": head.ID, "results": results, "post": post}
	default:
		return object{"type": "error", "id": head.ID, "message": "unknown type of request"}
	}
}

func greeting() object {
	return object{
		"type":     "hello",
		"protocol": 1,
		"name":     "lotus",
		"version":  lotusVersion,
		"rulesets": object{"datacap": object{
			"versions": []string{"actors-v6", "actors-v7"},
			"with":     []string{"messages", "actors", "corners"},
		}},
	}
}

func run(ctx context.Context, line []byte) ([]result, *snapshot, error) {
	var request caseRequest
	if err := json.Unmarshal(line, &request); err != nil {
		return nil, nil, err
	}
	release, ok := releases[request.Version]
	if !ok {
		return nil, nil, fmt.Errorf("%w: no version %q", errUnsupported, request.Version)
	}
	chain := newChain(ctx, release)
	if err := chain.load(&request.Pre); err != nil {
		return nil, nil, fmt.Errorf("loading pre: %w", err)
	}
	results := []result{}
	for i, step := range request.Steps {
		result, err := chain.send(step)
		if err != nil {
			return nil, nil, fmt.Errorf("step %d: %w", i+1, err)
		}
		results = append(results, result)
	}
	post, err := chain.read()
	if err != nil {
		return nil, nil, fmt.Errorf("reading post: %w", err)
	}
	return results, post, nil
}
