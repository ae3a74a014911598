package main

import (
	"encoding/hex"
	"errors"
	"fmt"
	"strings"

	"github.com/filecoin-project/go-address"
	"github.com/filecoin-project/go-state-types/abi"
	"github.com/filecoin-project/go-state-types/big"
	"github.com/filecoin-project/go-state-types/exitcode"
)

type caseRequest struct {
	Version string   `json:"version"`
	Pre     snapshot `json:"pre"`
	Steps   []step   `json:"steps"`
}

type step struct {
	From    addr `json:"from"`
	Message struct {
		To     addr          `json:"to"`
		Method abi.MethodNum `json:"method"`
		Params hexBytes      `json:"params"`
	} `json:"message"`
}

type result struct {
	ExitCode exitcode.ExitCode `json:"exit_code"`
	Return   hexBytes          `json:"return,omitempty"`
	Message  string            `json:"message,omitempty"`
}

// snapshot is `pre` or `post`.
type snapshot struct {
	NextID    abi.ActorID              `json:"next_id"`
	Accounts  map[addr]addr            `json:"accounts"`
	Actors    map[addr]otherActor      `json:"actors,omitempty"`
	Root      addr                     `json:"root"`
	Multisig  *wallet                  `json:"multisig"`
	Verifiers map[addr]*big.Int        `json:"verifiers"`
	Clients   map[addr]*big.Int        `json:"clients"`
	Counters  map[addr]map[addr]uint64 `json:"counters"`
}

// otherActor is an actor that is not an account, the root or a singleton.
type otherActor struct {
	Kind    string `json:"kind"`
	Address *addr  `json:"address"`
}

type wallet struct {
	Signers   []addr        `json:"signers"`
	Threshold uint64        `json:"threshold"`
	NextTxn   int64         `json:"next_txn"`
	Pending   []transaction `json:"pending"`
}

type transaction struct {
	ID       int64         `json:"id"`
	To       addr          `json:"to"`
	Value    *big.Int      `json:"value"`
	Method   abi.MethodNum `json:"method"`
	Params   hexBytes      `json:"params"`
	Approved []addr        `json:"approved"`
}

// addr is an address that can also be a key of a JSON object.
type addr struct{ raw address.Address }

func (a addr) MarshalText() ([]byte, error) {
	return []byte(a.raw.String()), nil
}

func (a *addr) UnmarshalText(text []byte) (err error) {
	a.raw, err = address.NewFromString(string(text))
	if err == address.ErrUnknownProtocol {
		return fmt.Errorf("%w: it has no address like %s", errUnsupported, text)
	}
	return err
}

func toRaw(list []addr) []address.Address {
	raw := make([]address.Address, len(list))
	for i, a := range list {
		raw[i] = a.raw
	}
	return raw
}

func fromRaw(raw []address.Address) []addr {
	list := make([]addr, len(raw))
	for i, a := range raw {
		list[i] = addr{a}
	}
	return list
}

type hexBytes []byte

func (b hexBytes) MarshalText() ([]byte, error) {
	return []byte("0x" + hex.EncodeToString(b)), nil
}

func (b *hexBytes) UnmarshalText(text []byte) (err error) {
	if !strings.HasPrefix(string(text), "0x") {
		return errors.New("bytes must start with 0x")
	}
	*b, err = hex.DecodeString(strings.TrimPrefix(string(text), "0x"))
	return err
}
