package main

import (
	"bytes"
	"errors"
	"fmt"
	"sort"

	"github.com/filecoin-project/go-address"
	"github.com/filecoin-project/go-state-types/abi"
	"github.com/filecoin-project/go-state-types/big"
	"github.com/filecoin-project/go-state-types/cbor"
	verifreg6 "github.com/filecoin-project/specs-actors/v6/actors/builtin/verifreg"
	"github.com/filecoin-project/specs-actors/v7/actors/builtin"
	"github.com/filecoin-project/specs-actors/v7/actors/builtin/account"
	initactor "github.com/filecoin-project/specs-actors/v7/actors/builtin/init"
	"github.com/filecoin-project/specs-actors/v7/actors/builtin/multisig"
	"github.com/filecoin-project/specs-actors/v7/actors/builtin/verifreg"
	"github.com/filecoin-project/specs-actors/v7/actors/util/adt"
	"github.com/ipfs/go-cid"
	cbg "github.com/whyrusleeping/cbor-gen"

	"github.com/filecoin-project/lotus/chain/state"
	"github.com/filecoin-project/lotus/chain/types"
)

// read builds `post` from the state tree. It sees neither `pre` nor the steps.
func (c *chain) read() (*snapshot, error) {
	tree, err := state.LoadStateTree(c.store, c.root)
	if err != nil {
		return nil, err
	}
	actors := map[address.Address]types.Actor{}
	err = tree.ForEach(func(id address.Address, actor *types.Actor) error {
		actors[id] = *actor
		return nil
	})
	if err != nil {
		return nil, err
	}

	post := &snapshot{
		Accounts:  map[addr]addr{},
		Actors:    map[addr]otherActor{},
		Verifiers: map[addr]*big.Int{},
		Clients:   map[addr]*big.Int{},
		Counters:  map[addr]map[addr]uint64{},
	}
	if err := c.readRegistry(actors[builtin.VerifiedRegistryActorAddr].Head, post); err != nil {
		return nil, err
	}
	addresses, err := c.readInit(actors[builtin.InitActorAddr].Head, post)
	if err != nil {
		return nil, err
	}
	for id, actor := range actors {
		switch {
		case actor.Code == c.code.account:
			var stored account.State
			if err := c.store.Get(c.ctx, actor.Head, &stored); err != nil {
				return nil, err
			}
			if key := addresses[id]; key == nil || key.raw != stored.Address {
				return nil, fmt.Errorf("the init actor has another key for %s", id)
			}
			post.Accounts[addr{id}] = addr{stored.Address}
			delete(addresses, id)
		case actor.Code == c.code.multisig && id == post.Root.raw:
			if post.Multisig, err = c.readMultisig(actor.Head); err != nil {
				return nil, err
			}
		case actor.Code == c.code.multisig:
			post.Actors[addr{id}] = otherActor{Kind: "multisig", Address: addresses[id]}
			delete(addresses, id)
		}
	}
	if len(addresses) > 0 {
		return nil, errors.New("the init actor maps an address to an ID that `post` cannot show")
	}
	return post, nil
}

// each decodes every entry of a table into value, and then calls visit with its key.
func (c *chain) each(root cid.Cid, value cbor.Unmarshaler, visit func(key string) error) error {
	table, err := adt.AsMap(c.store, root, builtin.DefaultHamtBitwidth)
	if err != nil {
		return err
	}
	return table.ForEach(value, visit)
}

// readInit returns the init actor's map, turned round: each ID's other address.
func (c *chain) readInit(head cid.Cid, post *snapshot) (map[address.Address]*addr, error) {
	var stored initactor.State
	if err := c.store.Get(c.ctx, head, &stored); err != nil {
		return nil, err
	}
	post.NextID = stored.NextID
	addresses := map[address.Address]*addr{}
	var number cbg.CborInt
	return addresses, c.each(stored.AddressMap, &number, func(key string) error {
		id, err := address.NewIDAddress(uint64(number))
		if err != nil {
			return err
		}
		if addresses[id] != nil {
			return fmt.Errorf("the init actor maps two addresses to %s", id)
		}
		other, err := address.NewFromBytes([]byte(key))
		addresses[id] = &addr{other}
		return err
	})
}

func (c *chain) readRegistry(head cid.Cid, post *snapshot) error {
	var stored verifreg.State
	if c.hasCounters {
		if err := c.store.Get(c.ctx, head, &stored); err != nil {
			return err
		}
		if err := c.readCounters(stored.RemoveDataCapProposalIDs, post.Counters); err != nil {
			return err
		}
	} else {
		var old verifreg6.State
		if err := c.store.Get(c.ctx, head, &old); err != nil {
			return err
		}
		stored = verifreg.State{RootKey: old.RootKey, Verifiers: old.Verifiers, VerifiedClients: old.VerifiedClients}
	}
	post.Root = addr{stored.RootKey}
	if err := c.readAmounts(stored.Verifiers, post.Verifiers); err != nil {
		return err
	}
	return c.readAmounts(stored.VerifiedClients, post.Clients)
}

func (c *chain) readAmounts(root cid.Cid, into map[addr]*big.Int) error {
	var stored big.Int
	return c.each(root, &stored, func(key string) error {
		holder, err := address.NewFromBytes([]byte(key))
		amount := stored.Copy()
		into[addr{holder}] = &amount
		return err
	})
}

func (c *chain) readCounters(root cid.Cid, into map[addr]map[addr]uint64) error {
	var stored verifreg.RmDcProposalID
	return c.each(root, &stored, func(key string) error {
		verifier, client, err := splitPair([]byte(key))
		if into[verifier] == nil {
			into[verifier] = map[addr]uint64{}
		}
		into[verifier][client] = stored.ProposalID
		return err
	})
}

// splitPair decodes a counter's key.
func splitPair(key []byte) (verifier, client addr, err error) {
	var pair abi.AddrPairKey
	err = pair.UnmarshalCBOR(bytes.NewReader(key))
	return addr{pair.First}, addr{pair.Second}, err
}

func (c *chain) readMultisig(head cid.Cid) (*wallet, error) {
	var stored multisig.State
	if err := c.store.Get(c.ctx, head, &stored); err != nil {
		return nil, err
	}
	pending := []transaction{}
	var txn multisig.Transaction
	err := c.each(stored.PendingTxns, &txn, func(key string) error {
		id, err := abi.ParseIntKey(key)
		value := txn.Value.Copy()
		pending = append(pending, transaction{
			ID:       id,
			To:       addr{txn.To},
			Value:    &value,
			Method:   txn.Method,
			Params:   txn.Params,
			Approved: fromRaw(txn.Approved),
		})
		return err
	})
	sort.Slice(pending, func(i, j int) bool { return pending[i].ID < pending[j].ID })
	return &wallet{
		Signers:   fromRaw(stored.Signers),
		Threshold: stored.NumApprovalsThreshold,
		NextTxn:   int64(stored.NextTxnID),
		Pending:   pending,
	}, err
}
