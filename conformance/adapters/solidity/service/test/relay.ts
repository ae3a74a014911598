import assert from "node:assert/strict";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { before, describe, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import type { Network } from "../src/demo/network.js";
import { Rate } from "../src/relay/rate.js";
import { post, shared } from "./tools.js";

describe("a relay", () => {
  const network = shared();
  let relay: Awaited<ReturnType<Network["addRelay"]>>;
  before(async () => (relay = await network().addRelay("--rate", "1000", "--max-bytes", "2000")));
  const signed = (method = "echo", target = network().target) => network().client().sign(target, method, "0x01");
  const sent = () => network().node.getTransactionCount({ address: relay.address, blockTag: "pending" });

  test("listens on loopback", () => assert.match(relay.program.address, /^http:\/\/127\.0\.0\.1:/));

  test("spends no gas on a bad request, and says what is wrong", async () => {
    const good = await signed();
    const unfunded = await network().deploy("EchoTarget", network().contract, 1n);
    const before = await sent();
    const cases: [object | string, number, RegExp][] = [
      ["{", 400, /^malformed .*JSON/],
      ["[]", 400, /a JSON object with target/],
      [{ ...good, callId: undefined }, 400, /`callId` must be 0x and 32 bytes/],
      [{ ...good, args: "0x1" }, 400, /`args` must be/],
      [{ ...good, method: "\ud800" }, 400, /`method` must be text/],
      [{ ...good, gas: 1 }, 400, /`gas` is no field/],
      [{ ...good, args: "0x" + "00".repeat(100_000) }, 413, /^too_large .*2000 bytes/],
      [{ ...good, args: "0x02" }, 403, /^bad_signature/],
      [await signed("revert"), 422, /^target_reverted/],
      [await signed("echo", relay.address), 422, /^unknown_target/],
      [await signed("echo", unfunded), 402, /^underfunded/],
    ];
    for (const [body, status, expected] of cases) {
      const answer = await post(relay.program.address, body);
      assert.match(`${answer.error} ${answer.message}`, expected);
      assert.equal(answer.status, status);
    }
    assert.equal((await post(relay.program.address, good, "/")).status, 404);
    assert.equal(await sent(), before);
  });

  test("sends one transaction for copies of a request", async () => {
    const [request, before] = [await signed(), await sent()];
    await Promise.all([1, 2, 3].map(() => post(relay.program.address, request)));
    assert.equal((await post(relay.program.address, request)).error, "duplicate_call");
    assert.equal(await sent(), before + 1);
  });

  test("keeps its nonces under concurrent calls, and after its owner has used the key", async () => {
    await relay.sender.send({ to: relay.address });
    const requests = await Promise.all(Array.from({ length: 30 }, () => signed()));
    const answers = await Promise.all(requests.map((request) => post(relay.program.address, request)));
    assert.deepEqual(new Set(answers.map(({ status }) => status)), new Set([200]));
  });

  test("goes on from transactions that wait in the node's pool when it is killed", async (context) => {
    const folder = mkdtempSync(join(tmpdir(), "relay-"));
    context.after(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, "key"), relay.key + "\n");
    const [first, second, before] = [await signed(), await signed(), await sent()];
    const waitFor = async (count: number) => {
      while ((await sent()) < before + count) await sleep(20);
    };
    await network().anvil.setAutomine(false);
    const lost = post(relay.program.address, first).catch(() => undefined);
    await waitFor(1);
    await relay.program.kill();
    await lost;

    // It announces the URL that the directory has, which takes no transaction.
    const flags = ["--key-file", join(folder, "key"), "--url", relay.program.address];
    const answer = post((await network().startRelay(undefined, ...flags)).address, second);
    await Promise.race([waitFor(2), answer]);
    await network().anvil.mine({ blocks: 1 });
    await network().anvil.setAutomine(true);
    assert.equal((await answer).status, 200);
    assert.deepEqual((await network().runs()).slice(-2), [first.callId, second.callId]);
  });

  test("bounds its callers' rate, and serves only the targets that it is told to", async () => {
    const { address } = await network().startRelay(relay.key, "--rate", "1", "--target", relay.address);
    const request = await signed();
    const answers = await Promise.all(Array.from({ length: 20 }, () => post(address, request)));
    assert.deepEqual(new Set(answers.map(({ error }) => error)), new Set(["target_not_served", "too_many_requests"]));
    const rate = new Rate(2);
    const allowed = [0, 1, 999, 1000].map((now) => rate.allows("a", now));
    assert.deepEqual([...allowed, rate.allows("b", 1000)], [true, true, false, true, true]);
  });

  test("does not start without a key, and does not show a wrong one", async () => {
    await assert.rejects(network().startRelay(undefined), /ended with 2: .*set RELAY_PRIVATE_KEY/);
    await assert.rejects(network().startRelay("0xsecret"), (error: Error) => {
      return /holds no private key/.test(error.message) && !error.message.includes("secret");
    });
  });
});
