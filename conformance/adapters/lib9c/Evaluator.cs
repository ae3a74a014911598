#if !LIB9C_V200030
using Nekoyume.Action.ValidatorDelegation;

namespace RefstepAdapter;

/// <summary>
/// The steps of Libplanet 5's ActionEvaluator.Evaluate. They are called one by one, because Evaluate orders the
/// transactions by the block's hash, while a case gives their order.
/// </summary>
sealed class Evaluator
{
    static readonly Internal BeginBlock = Internal.Method(typeof(ActionEvaluator), "EvaluatePolicyBeginBlockActions");
    static readonly Internal EvaluateTx = Internal.Method(typeof(ActionEvaluator), "EvaluateTx");
    static readonly Internal EndBlock = Internal.Method(typeof(ActionEvaluator), "EvaluatePolicyEndBlockActions");

    static readonly ActionLoader Loader = new();

    readonly State state;
    readonly EvaluatedBlock block;
    readonly ActionEvaluator evaluator;

    Evaluator(State state, EvaluatedBlock block)
    {
        this.state = state;
        this.block = block;
        evaluator = new ActionEvaluator(Node.Policy.PolicyActionsRegistry, state.Ledger.Store, Loader);
    }

    public static List<Receipt> RunTransactions(
        State state, EvaluatedBlock block, IEnumerable<Transaction> transactions) =>
        transactions.Select(new Evaluator(state, block).RunTransaction).ToList();

    public static List<Receipt> RunBlock(
        State state, EvaluatedBlock block, IEnumerable<Transaction> transactions, JsonArray votes)
    {
        state.Ledger.BeforeTip = state.Ledger.World;
        var delegators = state.Validators.Register(votes);
        var run = new Evaluator(state, block with { LastCommit = state.Validators.Commit(state.Height, votes) });
        run.Run(BeginBlock, run.block, state.Ledger.Committed());
        state.Validators.PassOnRewards(delegators);
        var receipts = transactions.Select(run.RunTransaction).ToList();
        run.Run(EndBlock, run.block, state.Ledger.Committed());
        return receipts;
    }

    /// <summary>What the policy's actions moved to the gas pool after the transaction's own.</summary>
    static FungibleAssetValue Fee(List<ActionEvaluation> evaluations, Currency currency) => evaluations
        .Where(evaluation => evaluation.Action is Reward)
        .Aggregate(currency * 0, (fee, evaluation) => fee
            + evaluation.OutputState.GetBalance(Addresses.GasPool, currency)
            - evaluation.InputContext.PreviousState.GetBalance(Addresses.GasPool, currency));

    Receipt RunTransaction(Transaction transaction)
    {
        var evaluations = Run(EvaluateTx, block, transaction, state.Ledger.Committed());
        var failure = evaluations
            .Where(evaluation => !evaluation.InputContext.IsPolicyAction)
            .Select(evaluation => evaluation.Exception)
            .FirstOrDefault(exception => exception is not null);
        var fee = Fee(evaluations, transaction.MaxGasPrice?.Currency ?? Currencies.Mead);
        return new Receipt(failure, GasTracer.GasUsed, fee);
    }

    List<ActionEvaluation> Run(Internal step, params object[] arguments)
    {
        var evaluations = step.Call<IEnumerable<ActionEvaluation>>(evaluator, arguments).ToList();
        foreach (var evaluation in evaluations)
        {
            var ofTheBlock = evaluation.InputContext.TxId is null;
            if (ofTheBlock && evaluation.Exception is { } failure && !FailsByTheCase(evaluation))
            {
                throw new PolicyActionException(failure);
            }
        }
        if (evaluations.Count > 0) state.Ledger.World = evaluations[^1].OutputState;
        return evaluations;
    }

    /// <summary>
    /// Whether an action of the block failed for lack of what the case itself leaves out, as it would on a node.
    /// </summary>
    bool FailsByTheCase(ActionEvaluation evaluation) => (evaluation.Action, evaluation.Exception.InnerException) switch
    {
        (AllocateGuildReward, Nekoyume.Action.FailedLoadStateException) => state.Validators.PreviousProposer is null,
        (SlashValidator, NullReferenceException) => block.LastCommit is null,
        _ => false,
    };
}
#endif
