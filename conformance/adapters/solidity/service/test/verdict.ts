import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, test } from "node:test";
import { encodeFunctionData } from "viem";
import { trustedMetaAbi } from "../src/contracts.js";
import { type Entry, History } from "../src/demo/history.js";
import { judge } from "../src/demo/verdict.js";
import { shared } from "./tools.js";

describe("the reference", () => {
  const network = shared();

  test("takes a true history, and none with a wrong payment, weight or refusal", async (context) => {
    const folder = mkdtempSync(join(tmpdir(), "history-"));
    context.after(() => rmSync(folder, { recursive: true }));
    const relay = await network().addImpostor(() => undefined);
    const request = await network().client().sign(network().target, "convert", "0x01");
    const data = encodeFunctionData({ abi: trustedMetaAbi, functionName: "relayCall", args: [request] });
    await relay.sender.send({ to: network().contract, data, gas: 1_000_000n });
    await relay.sender.send({ to: network().contract, data, gas: 1_000_000n });
    const history = await History.read(network());
    const post = await history.state();
    const judged = (change: (calls: Entry[]) => unknown) => () => {
      const entries = structuredClone(history.entries);
      change(entries.filter(({ step }) => step.op === "call"));
      judge(folder, network().contract, entries, post);
    };
    judged((calls) =>
      assert.deepEqual(
        calls.map(({ step }) => step.expect.outcome),
        ["ok", "duplicate_call"],
      ),
    )();
    assert.throws(
      judged(([paid]) => (paid!.step.expect.paid += "0")),
      /paid/,
    );
    assert.throws(
      judged(([paid]) => paid!.weights![relay.address]!++),
      /1021/,
    );
    assert.throws(
      judged(([, refused]) => (refused!.step.expect.outcome = "rate_limited")),
      /rate_limited/,
    );
  });
});
