package main

import (
	"context"
	"errors"
	"math"

	"github.com/filecoin-project/go-address"
	"github.com/filecoin-project/go-state-types/abi"
	"github.com/filecoin-project/go-state-types/big"
	"github.com/filecoin-project/specs-actors/v7/actors/util/adt"
	"github.com/ipfs/go-cid"
	cbor "github.com/ipfs/go-ipld-cbor"

	"github.com/filecoin-project/lotus/blockstore"
	"github.com/filecoin-project/lotus/chain/actors/aerrors"
	"github.com/filecoin-project/lotus/chain/state"
	"github.com/filecoin-project/lotus/chain/types"
	"github.com/filecoin-project/lotus/chain/vm"
	_ "github.com/filecoin-project/lotus/lib/sigs/bls"
	_ "github.com/filecoin-project/lotus/lib/sigs/secp"
)

// Gas is outside the rule set, so no message may run out of it.
const gasLimit = math.MaxInt64 / 2

// chain is one case's blocks and its current state root.
type chain struct {
	*release
	ctx    context.Context
	blocks blockstore.Blockstore
	store  adt.Store
	root   cid.Cid
}

func newChain(ctx context.Context, release *release) *chain {
	blocks := blockstore.NewMemorySync()
	return &chain{release: release, ctx: ctx, blocks: blocks, store: adt.WrapStore(ctx, cbor.NewCborStore(blocks))}
}

// send applies a step as an implicit message, since a signed one could not come from a multisig or the market.
func (c *chain) send(step step) (result, error) {
	if step.From.raw.Protocol() != address.ID || step.Message.To.raw.Empty() {
		return result{}, errors.New("a step needs an ID address as `from`, and a `message`")
	}
	machine, err := vm.NewLegacyVM(c.ctx, &vm.VMOpts{
		StateBase:      c.root,
		Epoch:          c.epoch,
		Bstore:         c.blocks,
		Actors:         c.actors,
		Syscalls:       vm.Syscalls(nil),
		CircSupplyCalc: noSupply,
		NetworkVersion: c.network,
		BaseFee:        big.Zero(),
	})
	if err != nil {
		return result{}, err
	}
	receipt, err := machine.ApplyImplicitMessage(c.ctx, &types.Message{
		From:     step.From.raw,
		To:       step.Message.To.raw,
		Method:   step.Message.Method,
		Params:   step.Message.Params,
		Value:    big.Zero(),
		GasLimit: gasLimit,
	})
	if receipt == nil || aerrors.IsFatal(receipt.ActorErr) {
		return result{}, err
	}
	if receipt.ActorErr != nil {
		// Lotus reverts a failed signed message but not a failed implicit one. Keeping the old root does the same.
		return result{ExitCode: receipt.ExitCode, Message: receipt.ActorErr.Error()}, nil
	}
	c.root, err = machine.Flush(c.ctx)
	return result{ExitCode: receipt.ExitCode, Return: receipt.Return}, err
}

func noSupply(context.Context, abi.ChainEpoch, *state.StateTree) (abi.TokenAmount, error) {
	return big.Zero(), nil
}
