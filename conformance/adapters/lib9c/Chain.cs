using System.IO;

namespace RefstepAdapter;

/// <summary>The operations on a case's state. Each makes upstream's calls in the order of BlockChain.Append.</summary>
sealed class Chain
{
    readonly Node node;
    readonly State state;
    readonly Transactions builder;

    public Chain(Node node, State state, Keys keys)
    {
        this.node = node;
        this.state = state;
        builder = new Transactions(state, keys);
    }

    public JsonObject Evaluate(JsonNode step) => Evaluate(step, Build(step));

    public JsonObject Submit(JsonNode step)
    {
        var bytes = step.Bytes("bytes");
        var transactions = new List<Transaction> { Refusal.Catch(() => Transaction.Deserialize(bytes)) };
        node.CheckNonces(state, transactions);
        node.Admit(state, transactions[0]);
        builder.WatchAgents(transactions[0]);

        var result = Evaluate(step, transactions);
        result["signer"] = Json.Hex(transactions[0].Signer);
        result["id"] = Json.Hex(transactions[0].Id.ByteArray);
        return result;
    }

    JsonObject Evaluate(JsonNode step, List<Transaction> transactions)
    {
        var block = new EvaluatedBlock(state.Height + 1, step.Address("proposer"), transactions);
        var receipts = Evaluator.RunTransactions(state, block, transactions);
        foreach (var transaction in transactions) state.UseNonces(transaction.Signer, 1);
        return new JsonObject { ["transactions"] = Json.Array(receipts, receipt => receipt.ToJson()) };
    }

    public JsonObject Block(JsonNode step)
    {
        var transactions = Build(step);
        var (_, usedNonces) = node.CheckNonces(state, transactions);
        var order = OrderOfEvaluation(transactions);
        var block =
            new EvaluatedBlock(state.Height + 1, step.Address("proposer"), Listed(transactions, step["listed"]));
        var receipts =
            Evaluator.RunBlock(state, block, order.Select(index => transactions[index]), step.Items("votes"));
        foreach (var (signer, count) in usedNonces) state.UseNonces(signer, count);
        state.Height = block.Index;

        var inGivenOrder = order.Zip(receipts).OrderBy(pair => pair.First);
        return new JsonObject { ["transactions"] = Json.Array(inGivenOrder, pair => pair.Second.ToJson()) };
    }

    public JsonObject Admit(JsonNode step)
    {
        node.Admit(state, builder.Build(step.Field("transaction")));
        return new JsonObject();
    }

    public JsonObject ValidateBlock(JsonNode step)
    {
        var transactions = Build(step);
        var (block, _) = node.CheckNonces(state, transactions);
        node.CheckBlock(state, block);
        foreach (var transaction in transactions) node.Admit(state, transaction);
        return new JsonObject();
    }

    /// <summary>
    /// Indexes into the transactions: each signer's run by nonce, in the places that the case gives it.
    /// </summary>
    static List<int> OrderOfEvaluation(List<Transaction> transactions)
    {
        var signers = transactions.Select(transaction => transaction.Signer).ToList();
        var waiting = Enumerable.Range(0, transactions.Count)
            .OrderBy(index => transactions[index].Nonce)
            .GroupBy(index => signers[index])
            .ToDictionary(indexes => indexes.Key, indexes => new Queue<int>(indexes));
        return signers.Select(signer => waiting[signer].Dequeue()).ToList();
    }

    static List<Transaction> Listed(List<Transaction> transactions, JsonNode listed)
    {
        if (listed is null) return transactions;
        var indexes = listed.AsArray().Select(index => (int)index).ToList();
        return indexes.OrderBy(index => index).SequenceEqual(Enumerable.Range(0, transactions.Count))
            ? indexes.Select(index => transactions[index]).ToList()
            : throw new InvalidDataException("`listed` must have each transaction's index once");
    }

    List<Transaction> Build(JsonNode step) => step.Items("transactions").Select(builder.Build).ToList();
}
