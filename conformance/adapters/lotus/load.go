package main

import (
	"fmt"

	"github.com/filecoin-project/go-address"
	"github.com/filecoin-project/go-state-types/abi"
	"github.com/filecoin-project/go-state-types/big"
	"github.com/filecoin-project/go-state-types/cbor"
	verifreg6 "github.com/filecoin-project/specs-actors/v6/actors/builtin/verifreg"
	"github.com/filecoin-project/specs-actors/v7/actors/builtin"
	"github.com/filecoin-project/specs-actors/v7/actors/builtin/account"
	initactor "github.com/filecoin-project/specs-actors/v7/actors/builtin/init"
	"github.com/filecoin-project/specs-actors/v7/actors/builtin/multisig"
	"github.com/filecoin-project/specs-actors/v7/actors/builtin/system"
	"github.com/filecoin-project/specs-actors/v7/actors/builtin/verifreg"
	"github.com/filecoin-project/specs-actors/v7/actors/util/adt"
	"github.com/ipfs/go-cid"
	cbg "github.com/whyrusleeping/cbor-gen"

	"github.com/filecoin-project/lotus/chain/state"
	"github.com/filecoin-project/lotus/chain/types"
)

// idleWallet is the state of each multisig other than the root. No case names its signer, f099.
var idleWallet = wallet{Signers: []addr{{builtin.BurntFundsActorAddr}}, Threshold: 1}

// loader writes `pre` into the actors' own state structures. It keeps the first error that it meets.
type loader struct {
	*chain
	tree *state.StateTree
	err  error
}

type entries map[abi.Keyer]cbor.Marshaler

func (c *chain) load(pre *snapshot) error {
	tree, err := state.NewStateTree(c.store, types.StateTreeVersion4)
	if err != nil {
		return err
	}
	market, err := c.emptyMarket(c.store)
	if err != nil {
		return err
	}
	l := &loader{chain: c, tree: tree}
	l.install(builtin.SystemActorAddr, c.code.system, &system.State{})
	l.install(builtin.InitActorAddr, c.code.init, l.initState(pre))
	l.install(builtin.StorageMarketActorAddr, c.code.market, market)
	l.install(builtin.VerifiedRegistryActorAddr, c.code.registry, l.registryState(pre))
	if pre.Multisig != nil {
		l.install(pre.Root.raw, c.code.multisig, l.multisigState(pre.Multisig))
	}
	for id, key := range pre.Accounts {
		l.install(id.raw, c.code.account, &account.State{Address: key.raw})
	}
	for id, actor := range pre.Actors {
		if actor.Kind != "multisig" {
			return fmt.Errorf("%w: it has no %s", errUnsupported, actor.Kind)
		}
		l.install(id.raw, c.code.multisig, l.multisigState(&idleWallet))
	}
	if l.err != nil {
		return l.err
	}
	c.root, err = tree.Flush(c.ctx)
	return err
}

func (l *loader) failed(err error) bool {
	if l.err == nil {
		l.err = err
	}
	return l.err != nil
}

func (l *loader) install(id address.Address, code cid.Cid, actorState interface{}) {
	if id.Protocol() != address.ID {
		l.failed(fmt.Errorf("an actor needs an ID address, not %s", id))
		return
	}
	head, err := l.store.Put(l.ctx, actorState)
	if !l.failed(err) {
		l.failed(l.tree.SetActor(id, &types.Actor{Code: code, Head: head, Balance: big.Zero()}))
	}
}

func (l *loader) table(content entries) cid.Cid {
	table, err := adt.MakeEmptyMap(l.store, builtin.DefaultHamtBitwidth)
	if l.failed(err) {
		return cid.Undef
	}
	for key, value := range content {
		l.failed(table.Put(key, value))
	}
	root, err := table.Root()
	l.failed(err)
	return root
}

func (l *loader) initState(pre *snapshot) *initactor.State {
	ids := entries{}
	add := func(id, other addr) {
		number, err := address.IDFromAddress(id.raw)
		l.failed(err)
		value := cbg.CborInt(number)
		ids[abi.AddrKey(other.raw)] = &value
	}
	for id, key := range pre.Accounts {
		add(id, key)
	}
	for id, actor := range pre.Actors {
		if actor.Address != nil {
			add(id, *actor.Address)
		}
	}
	return &initactor.State{AddressMap: l.table(ids), NextID: pre.NextID, NetworkName: "refstep"}
}

func (l *loader) registryState(pre *snapshot) interface{} {
	verifiers := l.amounts(pre.Verifiers)
	clients := l.amounts(pre.Clients)
	counters := entries{}
	for verifier, counts := range pre.Counters {
		for client, count := range counts {
			counters[abi.NewAddrPairKey(verifier.raw, client.raw)] = &verifreg.RmDcProposalID{ProposalID: count}
		}
	}
	if !l.hasCounters {
		if len(counters) > 0 {
			l.failed(fmt.Errorf("%w: it has no removal counters", errUnsupported))
		}
		return &verifreg6.State{RootKey: pre.Root.raw, Verifiers: verifiers, VerifiedClients: clients}
	}
	return &verifreg.State{
		RootKey:                  pre.Root.raw,
		Verifiers:                verifiers,
		VerifiedClients:          clients,
		RemoveDataCapProposalIDs: l.table(counters),
	}
}

func (l *loader) amounts(amounts map[addr]*big.Int) cid.Cid {
	content := entries{}
	for holder, amount := range amounts {
		if amount == nil {
			l.failed(fmt.Errorf("%s has no amount", holder.raw))
			continue
		}
		content[abi.AddrKey(holder.raw)] = amount
	}
	return l.table(content)
}

func (l *loader) multisigState(wallet *wallet) *multisig.State {
	pending := entries{}
	for _, txn := range wallet.Pending {
		if txn.Value == nil {
			l.failed(fmt.Errorf("pending transaction %d has no value", txn.ID))
			continue
		}
		pending[multisig.TxnID(txn.ID)] = &multisig.Transaction{
			To:       txn.To.raw,
			Value:    *txn.Value,
			Method:   txn.Method,
			Params:   txn.Params,
			Approved: toRaw(txn.Approved),
		}
	}
	return &multisig.State{
		Signers:               toRaw(wallet.Signers),
		NumApprovalsThreshold: wallet.Threshold,
		NextTxnID:             multisig.TxnID(wallet.NextTxn),
		InitialBalance:        big.Zero(),
		PendingTxns:           l.table(pending),
	}
}
