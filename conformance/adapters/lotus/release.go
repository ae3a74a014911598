package main

import (
	"github.com/filecoin-project/go-state-types/abi"
	"github.com/filecoin-project/go-state-types/network"
	"github.com/filecoin-project/go-state-types/rt"
	builtin6 "github.com/filecoin-project/specs-actors/v6/actors/builtin"
	exported6 "github.com/filecoin-project/specs-actors/v6/actors/builtin/exported"
	market6 "github.com/filecoin-project/specs-actors/v6/actors/builtin/market"
	builtin7 "github.com/filecoin-project/specs-actors/v7/actors/builtin"
	exported7 "github.com/filecoin-project/specs-actors/v7/actors/builtin/exported"
	market7 "github.com/filecoin-project/specs-actors/v7/actors/builtin/market"
	"github.com/filecoin-project/specs-actors/v7/actors/util/adt"
	"github.com/ipfs/go-cid"

	"github.com/filecoin-project/lotus/build"
	"github.com/filecoin-project/lotus/chain/actors"
	"github.com/filecoin-project/lotus/chain/vm"
)

const lotusVersion = build.BuildVersion

// release is what differs between two versions of the actors. The init actor, accounts and multisigs store their
// state alike in both, so v7's types read and write it.
type release struct {
	network     network.Version
	epoch       abi.ChainEpoch
	actors      *vm.ActorRegistry
	code        codes
	emptyMarket func(adt.Store) (interface{}, error)
	hasCounters bool
}

type codes struct {
	system, init, market, registry, account, multisig cid.Cid
}

var releases = map[string]*release{
	"actors-v6": {
		network: network.Version14,
		epoch:   build.UpgradeChocolateHeight + 1,
		actors:  register(actors.Version6, exported6.BuiltinActors()),
		code: codes{
			system:   builtin6.SystemActorCodeID,
			init:     builtin6.InitActorCodeID,
			market:   builtin6.StorageMarketActorCodeID,
			registry: builtin6.VerifiedRegistryActorCodeID,
			account:  builtin6.AccountActorCodeID,
			multisig: builtin6.MultisigActorCodeID,
		},
		emptyMarket: func(store adt.Store) (interface{}, error) { return market6.ConstructState(store) },
	},
	"actors-v7": {
		network: network.Version15,
		epoch:   build.UpgradeOhSnapHeight + 1,
		actors:  register(actors.Version7, exported7.BuiltinActors()),
		code: codes{
			system:   builtin7.SystemActorCodeID,
			init:     builtin7.InitActorCodeID,
			market:   builtin7.StorageMarketActorCodeID,
			registry: builtin7.VerifiedRegistryActorCodeID,
			account:  builtin7.AccountActorCodeID,
			multisig: builtin7.MultisigActorCodeID,
		},
		emptyMarket: func(store adt.Store) (interface{}, error) { return market7.ConstructState(store) },
		hasCounters: true,
	},
}

func register(version actors.Version, code []rt.VMActor) *vm.ActorRegistry {
	registry := vm.NewActorRegistry()
	registry.Register(vm.ActorsVersionPredicate(version), code...)
	return registry
}
