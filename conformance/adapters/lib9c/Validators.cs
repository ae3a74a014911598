#if !LIB9C_V200030
using System.IO;
using Libplanet.Types.Consensus;
using Nekoyume.Action.Guild.Migration.LegacyModels;
using Nekoyume.Action.ValidatorDelegation;
using Nekoyume.Model.Stake;
using Nekoyume.ValidatorDelegation;

namespace RefstepAdapter;

/// <summary>
/// Validators and their votes. A case gives power and commission with each vote; lib9c keeps the commission.
/// </summary>
sealed class Validators
{
    // The least that lib9c does not jail a validator for. Rewards follow a vote's power, not the stake.
    static readonly FungibleAssetValue Stake = Currencies.GuildGold * 10;

    readonly Ledger ledger;
    readonly Keys keys;

    // Registering takes a key. A validator that has none in the request neither signs nor votes, so nothing reads it.
    readonly List<Address> withoutKey = new();

    public Validators(Ledger ledger, Keys keys, JsonNode pre)
    {
        this.ledger = ledger;
        this.keys = keys;
        ledger.World = ledger.World.SetDelegationMigrationHeight(0);
        if (pre["previous_proposer"] is not null)
        {
            var proposer = new ProposerInfo(pre.Number("height"), pre.Address("previous_proposer"));
            var account = ledger.World.GetAccount(Addresses.ValidatorList)
                .SetState(ProposerInfo.Address, proposer.Bencoded);
            ledger.World = ledger.World.SetAccount(Addresses.ValidatorList, account);
        }
        foreach (var validator in pre["guild"]?.Addresses("validators") ?? new())
        {
            if (keys.Find(validator) is null) withoutKey.Add(validator);
            else Promote(validator, ValidatorDelegatee.DefaultCommissionPercentage);
        }
    }

    public Address? PreviousProposer =>
        ledger.World.GetAccountState(Addresses.ValidatorList).GetState(ProposerInfo.Address) is { } record
            ? new ProposerInfo(record).Proposer
            : null;

    public IEnumerable<Address> Registered =>
        ledger.Entries(Addresses.ValidatorDelegatee).Select(entry => entry.Key).Concat(withoutKey);

    /// <summary>
    /// Gives each voter its commission. Returns the case's `delegators` by the address that lib9c has for them.
    /// </summary>
    public Dictionary<Address, Address> Register(JsonArray votes)
    {
        var delegators = new Dictionary<Address, Address>();
        foreach (var own in votes.GroupBy(vote => vote.Address("validator")))
        {
            var terms = own
                .Select(vote => (Commission: vote.Number("commission"), Pool: vote.Address("delegators")))
                .Distinct()
                .ToList();
            if (terms.Count > 1)
            {
                throw new InvalidDataException($"{Json.Hex(own.Key)} votes with two commissions or two pools");
            }
            if (terms[0].Pool == Addresses.RewardPool)
            {
                throw new InvalidDataException("no validator's pool can be the reward pool");
            }
            if (!Registered.Contains(own.Key)) Promote(own.Key, terms[0].Commission);

            var repository = new ValidatorRepository(ledger.World, ledger.Context(own.Key));
            var validator = (ValidatorDelegatee)repository.GetDelegatee(own.Key);
            SetCommission(repository, validator, terms[0].Commission);
#if LIB9C_1_20
            delegators[validator.CurrentLumpSumRewardsRecordAddress()] = terms[0].Pool;
#else
            delegators[validator.DistributionPoolAddress()] = terms[0].Pool;
#endif
        }
        return delegators;
    }

    /// <summary>
    /// lib9c derives the address of a validator's pool, so what it paid there is moved to the case's.
    /// </summary>
    public void PassOnRewards(Dictionary<Address, Address> delegators)
    {
        foreach (var (derived, named) in delegators)
        {
            var reward = ledger.World.GetBalance(derived, Currencies.Mead);
            if (reward.Sign > 0)
            {
                ledger.World = ledger.World.TransferAsset(ledger.Context(derived), derived, named, reward);
            }
        }
    }

    /// <summary>The commit of the tip. Libplanet has no empty one, so no votes are no commit.</summary>
    public BlockCommit Commit(long height, JsonArray votes) => votes.Count == 0
        ? null
        : PlaceholderSignatures.While(() => new BlockCommit(
            height, 0, Blocks.PreviousHash, votes.Select(vote => ToVote(height, vote)).ToImmutableArray()));

    Vote ToVote(long height, JsonNode json)
    {
        var key = keys[json.Address("validator")];
        var signed = json.Flag("signed");

        // Libplanet refuses a power of 0, but takes a vote without one, which lib9c counts as 0.
        var power = json.Amount("power").IsZero ? (BigInteger?)null : json.Amount("power");
        var flag = signed ? VoteFlag.PreCommit : VoteFlag.Null;
        return new VoteMetadata(height, 0, Blocks.PreviousHash, Blocks.Time, key.PublicKey, power, flag)
            .Sign(signed ? key : null);
    }

    void Promote(Address validator, BigInteger commission)
    {
        ledger.Mint(StakeState.DeriveAddress(validator), Stake);
        ledger.World =
            new PromoteValidator(keys[validator].PublicKey, Stake, commission).Execute(ledger.Context(validator));
    }

    // lib9c lets a commission change by a point at a time, with a pause between.
    void SetCommission(ValidatorRepository repository, ValidatorDelegatee validator, BigInteger commission)
    {
        if (validator.CommissionPercentage == commission) return;
        while (validator.CommissionPercentage != commission)
        {
            validator.SetCommissionPercentage(
                validator.CommissionPercentage + (commission - validator.CommissionPercentage).Sign,
                validator.CommissionPercentageLastUpdateHeight + ValidatorDelegatee.CommissionPercentageUpdateCooldown);
        }
        repository.SetDelegatee(validator);
        ledger.World = repository.World;
    }
}
#endif
