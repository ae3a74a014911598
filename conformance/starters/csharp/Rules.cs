// Sample rules: the fee steps of the rule set `mead`, for transactions whose actions are all `game`.
//
// Replace the sample rules with calls into your implementation, at the four marked places.
// `refstep explain MEAD-MORTGAGE` shows a rule, and `refstep export` shows the requests.

using System.Collections.Generic;
using System.Linq;
using System.Numerics;

namespace RefstepAdapter
{
    /// <summary>A fresh instance of the implementation, for one case.</summary>
    sealed class State
    {
        const string Mead = "Mead";

        readonly Json pre;
        readonly Dictionary<string, long> nonces;
        readonly Dictionary<string, Ledger> ledgers = new Dictionary<string, Ledger>(); // by ticker

        // YOUR CODE HERE (1 of 4): declare what you implement; refstep sends nothing else. Without "ops" or "actions", all.
        public static Json Greeting() => new Json
        {
            ["name"] = "my-csharp-client",
            ["version"] = "0.1.0",
            ["rulesets"] = new Json
            {
                ["mead"] = new Json
                {
                    ["versions"] = new[] { "lib9c-v200030" },
                    ["ops"] = new[] { "evaluate" },
                    ["actions"] = new[] { "game" },
                },
            },
        };

        public State(Json request)
        {
            // YOUR CODE HERE (2 of 4): load `pre`. Amounts are decimal strings of any size.
            pre = request.Object("pre");
            nonces = pre.Object("nonces").Keys.ToDictionary(signer => signer, pre.Object("nonces").Number);
            ledgers[Mead] = new Ledger(new List<string>(), pre.Object("balances"));
            foreach (var ticker in pre.Object("currencies").Keys)
            {
                var currency = pre.Object("currencies").Object(ticker);
                ledgers[ticker] = new Ledger(currency.List<string>("minters"), currency.Object("balances"));
            }
        }

        public Json Apply(Json step)
        {
            // YOUR CODE HERE (3 of 4): apply one step. Return its outputs, or throw a refusal and change nothing.
            switch (step.Text("op"))
            {
                case "evaluate":
                    var results = Evaluate(step.Text("proposer"), step.List<Json>("transactions"));
                    return new Json { ["transactions"] = results };
                default:
                    throw new UnsupportedException($"the operation {step["op"]} is not implemented");
            }
        }

        public Json Dump()
        {
            // YOUR CODE HERE (4 of 4): dump `post`, in the shape of `pre`. Fields that no step touches pass through.
            var post = pre;
            post["nonces"] = nonces;
            post["balances"] = ledgers[Mead].Balances;
            foreach (var ticker in post.Object("currencies").Keys)
            {
                post.Object("currencies").Object(ticker)["balances"] = ledgers[ticker].Balances;
            }
            return post;
        }

        // The sample rules. A failed transaction is no refusal: the step is `ok`, and reports the failure.

        List<Json> Evaluate(string proposer, List<Json> transactions)
        {
            foreach (var action in transactions.SelectMany(tx => tx.List<Json>("actions")))
            {
                var type = action.Text("type");
                if (type != "game") throw new UnsupportedException($"the action {type} is not implemented");
            }
            if (transactions.Any(tx => tx.List<Json>("actions").Any() && GasLimit(tx) < 0)) // MEAD-LIMIT-NOT-NEGATIVE
            {
                throw new RefusalException("gas_limit_negative");
            }
            return transactions.Select(tx => RunTransaction(proposer, tx)).ToList();
        }

        Json RunTransaction(string proposer, Json tx)
        {
            var signer = tx.Text("signer");
            var free = tx["max_gas_price"] == null; // MEAD-FREE
            var ticker = free ? Mead : tx.Object("max_gas_price").Text("currency");
            var price = free ? BigInteger.Zero : tx.Object("max_gas_price").Amount("amount");
            var ledger = ledgers[ticker];
            var gasUsed = BigInteger.Zero;
            var outcome = "ok";

            foreach (var action in tx.List<Json>("actions"))
            {
                var gasLeft = GasLimit(tx) - gasUsed;
                if (!free) outcome = Mortgage(ledger, signer, price * gasLeft);
                if (outcome != "ok") break; // the action uses no gas and costs nothing

                var gas = BigInteger.Min(action.Amount("gas"), gasLeft);
                if (action.Amount("gas") > gasLeft) outcome = "gas_limit_exceeded"; // MEAD-GAS-LIMIT
                else if (action.Flag("fails")) outcome = "action_failed"; // MEAD-GAME

                gasUsed += gas;
                ledger[signer] += price * (gasLeft - gas); // MEAD-REFUND
                ledger[proposer] += price * gas; // MEAD-FEE
                if (outcome != "ok") break; // MEAD-REST-SKIPPED
            }

            nonces.TryGetValue(signer, out var nonce);
            nonces[signer] = nonce + 1; // MEAD-USE-NONCE
            var fee = new Json { ["currency"] = ticker, ["amount"] = price * gasUsed };
            return new Json { ["outcome"] = outcome, ["gas_used"] = gasUsed, ["fee"] = fee };
        }

        static string Mortgage(Ledger ledger, string signer, BigInteger amount)
        {
            if (ledger[signer] < amount) return "insufficient_balance"; // MEAD-FEE-COVERED
            if (amount <= 0) return "argument_out_of_range"; // MEAD-FEE-POSITIVE
            if (!ledger.MayMintAndBurn(signer)) return "currency_permission"; // MEAD-FEE-PERMITTED
            ledger[signer] -= amount; // MEAD-MORTGAGE
            return "ok";
        }

        static BigInteger GasLimit(Json tx) =>
            tx["gas_limit"] == null ? new BigInteger(long.MaxValue) : tx.Amount("gas_limit");
    }

    /// <summary>The balances of one currency, by address.</summary>
    sealed class Ledger
    {
        readonly List<string> minters;

        public Ledger(List<string> minters, Json balances)
        {
            this.minters = minters;
            Balances = balances.Keys.ToDictionary(address => address, balances.Amount);
        }

        public Dictionary<string, BigInteger> Balances { get; }

        public BigInteger this[string address]
        {
            get { return Balances.TryGetValue(address, out var balance) ? balance : BigInteger.Zero; }
            set { Balances[address] = value; }
        }

        public bool MayMintAndBurn(string address) => minters.Count == 0 || minters.Contains(address);
    }
}
