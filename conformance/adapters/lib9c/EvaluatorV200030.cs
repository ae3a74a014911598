#if LIB9C_V200030
using Libplanet.Action.Loader;

namespace RefstepAdapter;

/// <summary>
/// The steps of Libplanet 2.1's ActionEvaluator.Evaluate. They are called one by one, because Evaluate orders the
/// transactions by the block's hash, while a case gives their order.
/// </summary>
sealed class Evaluator
{
    static readonly Internal PrepareInitialDelta = Internal.Method(typeof(ActionEvaluator), "PrepareInitialDelta");
    static readonly Internal EvaluateTx = Internal.Method(typeof(ActionEvaluator), "EvaluateTx");
    static readonly Internal EvaluateBlockAction =
        Internal.Method(typeof(ActionEvaluator), "EvaluatePolicyBlockAction");
    static readonly Internal ChooseSigner = Internal.Method(
        typeof(ActionEvaluator).Assembly.GetType("Libplanet.State.AccountStateDeltaImpl", throwOnError: true),
        "ChooseSigner");

    static readonly MeteringLoader Loader = new();

    readonly ActionEvaluator evaluator;
    readonly EvaluatedBlock block;
    readonly List<IAccountStateDelta> deltas = new();

    Evaluator(Ledger ledger, EvaluatedBlock block)
    {
        this.block = block;
        evaluator = new ActionEvaluator(_ => Node.Policy.BlockAction, new TipStates { Ledger = ledger }, Loader, null);
        deltas.Add(PrepareInitialDelta.Call<IAccountStateDelta>(evaluator, block));
    }

    public static List<Receipt> RunTransactions(
        State state, EvaluatedBlock block, IEnumerable<Transaction> transactions)
    {
        var run = new Evaluator(state.Ledger, block);
        var receipts = transactions.Select(run.RunTransaction).ToList();
        state.Ledger.Commit(run.deltas);
        return receipts;
    }

    /// <summary>No action of this release reads the votes.</summary>
    public static List<Receipt> RunBlock(
        State state, EvaluatedBlock block, IEnumerable<Transaction> transactions, JsonArray votes)
    {
        var run = new Evaluator(state.Ledger, block);
        var receipts = transactions.Select(run.RunTransaction).ToList();
        run.RunBlockAction();
        state.Ledger.Commit(run.deltas);
        return receipts;
    }

    Receipt RunTransaction(Transaction transaction)
    {
        var before = SignedBy(transaction.Signer);
        var evaluations = Refusal.Catch(
            () => EvaluateTx.Call<IEnumerable<ActionEvaluation>>(evaluator, block, transaction, before).ToList());
        deltas.AddRange(evaluations.Select(evaluation => evaluation.OutputStates));
        var gasUsed = evaluations
            .Aggregate(BigInteger.Zero, (sum, evaluation) => sum + ((MeteredAction)evaluation.Action).GasUsed);
        var failed = evaluations.Find(evaluation => evaluation.Exception is not null);
        return new Receipt(failed?.Exception, gasUsed);
    }

    void RunBlockAction()
    {
        var evaluation = EvaluateBlockAction.Call<ActionEvaluation>(evaluator, block, SignedBy(block.Miner));
        if (evaluation.Exception is { } failure) throw new PolicyActionException(failure);
        deltas.Add(evaluation.OutputStates);
    }

    IAccountStateDelta SignedBy(Address signer) => ChooseSigner.Call<IAccountStateDelta>(null, deltas[^1], signer);

    sealed class MeteringLoader : IActionLoader
    {
        readonly ActionLoader loader = new();

        public IAction LoadAction(long index, IValue value) => new MeteredAction(loader.LoadAction(index, value));
    }

    /// <summary>
    /// Reads Libplanet's gas meter as an action ends. The evaluator resets it before it gives a result.
    /// </summary>
    sealed class MeteredAction : IAction
    {
        readonly IAction action;

        public MeteredAction(IAction action)
        {
            this.action = action;
        }

        public long GasUsed { get; private set; }

        public IValue PlainValue => action.PlainValue;

        public void LoadPlainValue(IValue plainValue) => action.LoadPlainValue(plainValue);

        public IAccountStateDelta Execute(IActionContext context)
        {
            try
            {
                return action.Execute(context);
            }
            finally
            {
                GasUsed = context.GasUsed();
            }
        }
    }
}
#endif
