import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { Undelivered } from "../src/client.js";
import { shared } from "./tools.js";

describe("a client", () => {
  const network = shared();

  test("says so if the pool is empty", async () => {
    await assert.rejects(network().client({ lists: 1 }).call(network().target, "echo", "0x"), /the pool is empty/);
  });

  test("passes over relays that lie, hang or hang up, draws fresh lists, and can send again later", async () => {
    await network().addImpostor((_, response) => response.end('{"transaction": "0x01"}'));
    await network().addImpostor(() => undefined);
    await network().addImpostor((request) => request.socket.destroy());
    const account = privateKeyToAccount(generatePrivateKey());
    const failure = await network()
      .client({ account, lists: 2, timeout: 200 })
      .call(network().target, "echo", "0x07")
      .catch((error) => error);
    assert.ok(failure instanceof Undelivered);
    assert.equal(failure.attempts.length, 6);
    assert.equal(new Set(failure.attempts.slice(0, 3).map(({ relay }) => relay)).size, 3);

    const honest = await network().addRelay();
    const client = network().client({ account, listLength: 4, lists: 1, timeout: 3000 });
    assert.equal(await client.result(network().target, failure.request.callId), undefined);
    const { returned, attempts } = await client.send(failure.request);
    assert.deepEqual([returned, attempts.at(-1)?.relay], ["0x07", honest.address]);
    assert.equal(await network().node.getBalance(account), 0n);
  });
});
