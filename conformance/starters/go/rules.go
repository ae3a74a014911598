// Sample rules: three operations of the rule set `datacap`.
//
// Replace the sample rules with calls into your implementation, at the four marked places.
// `refstep explain DATACAP-GRANT` shows a rule, and `refstep export` shows the requests.

package main

import (
	"encoding/json"
	"fmt"
	"math/big"
	"strings"
)

// YOUR CODE HERE (1 of 4): declare what you implement; refstep sends nothing else. No "ops" means all of them.
var greeting = Object{
	"name":    "my-go-client",
	"version": "0.1.0",
	"rulesets": Object{
		"datacap": Object{
			"versions": []string{"actors-v8"},
			"ops":      []string{"add_verifier", "remove_verifier", "add_client"},
		},
	},
}

// State is a fresh instance of the implementation, for one case.
type State struct {
	NextID    uint64            `json:"next_id"`
	Accounts  map[string]string `json:"accounts"` // ID address -> key address
	Root      string            `json:"root"`
	Verifiers map[string]Amount `json:"verifiers"`
	Clients   map[string]Amount `json:"clients"`

	// Fields that no step touches pass through.
	Multisig json.RawMessage `json:"multisig"`
	Counters json.RawMessage `json:"counters"`

	params struct {
		MinSize Amount `json:"min_size"`
	}
}

// Step has the fields of all three operations.
type Step struct {
	Op        string `json:"op"`
	From      string `json:"from"`
	Address   string `json:"address"`
	Allowance Amount `json:"allowance"`
}

// Load makes the state in which a case starts.
func Load(request Request) (*State, error) {
	// YOUR CODE HERE (2 of 4): load `pre`. Amounts are decimal strings of any size.
	var s State
	if err := json.Unmarshal(request.Params, &s.params); err != nil {
		return nil, err
	}
	if err := json.Unmarshal(request.Pre, &s); err != nil {
		return nil, err
	}
	return &s, nil
}

// Apply runs one step. An error that is neither a Refusal nor Unsupported fails the case.
func (s *State) Apply(raw json.RawMessage) (outputs Object, err error) {
	// YOUR CODE HERE (3 of 4): apply one step. Return its outputs, or return a Refusal and change nothing.
	var step Step
	if err := json.Unmarshal(raw, &step); err != nil {
		return nil, err
	}
	nextID := s.NextID
	switch step.Op {
	case "add_verifier":
		err = s.addVerifier(step.From, step.Address, step.Allowance.Int)
	case "remove_verifier":
		err = s.removeVerifier(step.From, step.Address)
	case "add_client":
		err = s.addClient(step.From, step.Address, step.Allowance.Int)
	default:
		err = Unsupported("the operation " + step.Op + " is not implemented")
	}
	if err != nil { // DATACAP-NEW-ACCOUNT: a refused step leaves no account behind
		delete(s.Accounts, idAddress(nextID))
		s.NextID = nextID
	}
	return nil, err // these operations have no outputs
}

// Dump gives the final state, as a value for encoding/json.
func (s *State) Dump() (interface{}, error) {
	// YOUR CODE HERE (4 of 4): dump `post`, in the shape of `pre`.
	return s, nil
}

// The sample rules. But for resolve, each makes all of its checks before it writes.

func (s *State) addVerifier(caller, address string, allowance *big.Int) error {
	if !fitsTheWire(allowance) { // DATACAP-AMOUNT-DECODES
		return Refusal("serialization")
	}
	if allowance.Cmp(s.params.MinSize.Int) < 0 { // DATACAP-VERIFIER-MIN-SIZE
		return Refusal("illegal_argument")
	}
	verifier := s.resolve(address)
	if caller != s.Root { // DATACAP-ROOT-ONLY
		return Refusal("forbidden")
	}
	if verifier == s.Root { // DATACAP-VERIFIER-NOT-ROOT
		return Refusal("illegal_argument")
	}
	if s.balance(verifier).Sign() > 0 { // DATACAP-VERIFIER-NOT-CLIENT
		return Refusal("illegal_argument")
	}
	s.Verifiers[verifier] = Amount{allowance} // DATACAP-ADD-VERIFIER
	return nil
}

func (s *State) removeVerifier(caller, address string) error {
	verifier := s.resolve(address)
	if caller != s.Root { // DATACAP-ROOT-ONLY
		return Refusal("forbidden")
	}
	if _, ok := s.Verifiers[verifier]; !ok { // DATACAP-VERIFIER-KNOWN
		return Refusal("illegal_argument")
	}
	delete(s.Verifiers, verifier) // DATACAP-REMOVE-VERIFIER
	return nil
}

func (s *State) addClient(caller, address string, grant *big.Int) error {
	if !fitsTheWire(grant) { // DATACAP-AMOUNT-DECODES
		return Refusal("serialization")
	}
	if grant.Cmp(s.params.MinSize.Int) < 0 { // DATACAP-GRANT-MIN-SIZE
		return Refusal("illegal_argument")
	}
	client := s.resolve(address)
	if client == s.Root { // DATACAP-GRANT-NOT-ROOT
		return Refusal("illegal_argument")
	}
	allowance, ok := s.Verifiers[caller]
	if !ok { // DATACAP-GRANT-BY-VERIFIER
		return Refusal("not_found")
	}
	if _, ok := s.Verifiers[client]; ok { // DATACAP-GRANT-NOT-VERIFIER
		return Refusal("illegal_argument")
	}
	if grant.Cmp(allowance.Int) > 0 { // DATACAP-GRANT-WITHIN-ALLOWANCE
		return Refusal("illegal_argument")
	}
	// DATACAP-GRANT
	s.Verifiers[caller] = Amount{new(big.Int).Sub(allowance.Int, grant)}
	s.Clients[client] = Amount{new(big.Int).Add(s.balance(client), grant)}
	return nil
}

// resolve gives the ID address for an ID or key address.
func (s *State) resolve(address string) string {
	if strings.HasPrefix(address, "f0") {
		return address
	}
	for id, key := range s.Accounts {
		if key == address { // DATACAP-RESOLVE-KEY
			return id
		}
	}
	id := idAddress(s.NextID) // DATACAP-NEW-ACCOUNT
	s.Accounts[id] = address
	s.NextID++
	return id
}

func (s *State) balance(client string) *big.Int {
	if balance, ok := s.Clients[client]; ok {
		return balance.Int
	}
	return new(big.Int)
}

func idAddress(id uint64) string { return fmt.Sprintf("f0%d", id) }

// fitsTheWire says whether an amount takes at most 128 bytes, with its sign byte.
func fitsTheWire(amount *big.Int) bool { return amount.BitLen() <= 127*8 }
