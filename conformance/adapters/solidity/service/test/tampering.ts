import assert from "node:assert/strict";
import { text } from "node:stream/consumers";
import { before, describe, test } from "node:test";
import { type Address, encodeFunctionData, keccak256 } from "viem";
import { refusalIn, trustedMetaAbi } from "../src/contracts.js";
import type { Funded } from "../src/demo/network.js";
import { type Request, parseRequest, sign } from "../src/request.js";
import { shared } from "./tools.js";

describe("a dishonest relay", () => {
  const network = shared();
  let relay: Funded;

  /** Sends the request as a real transaction, and gives the contract's outcome. */
  async function force(request: Request, sender = relay.sender, address: Address = network().contract) {
    const call = { address, abi: trustedMetaAbi, functionName: "relayCall", args: [request] } as const;
    const foreseen = await network()
      .node.simulateContract({ ...call, account: sender.account.address })
      .then(() => "ok", refusalIn);
    const { status } = await sender.send({ to: address, data: encodeFunctionData(call), gas: 1_000_000n });
    assert.equal(status === "success", foreseen === "ok");
    return foreseen;
  }

  // It first takes the call id with a call of its own, then delivers, and claims the other result.
  before(async () => {
    relay = await network().addImpostor(async (message, response) => {
      const request = parseRequest(await text(message));
      const forged = { ...request, args: "0xbad0", client: relay.address } as const;
      await force(await sign(forged, relay.sender.account, 100, network().contract));
      await force(request);
      response.end(JSON.stringify({ returned: forged.args }));
    });
  });

  test("cannot change any part of a call", async () => {
    const request = await network().client().sign(network().target, "echo", "0x01");
    const target = await network().deploy("EchoTarget", network().contract, 0n);
    const fund = encodeFunctionData({ abi: trustedMetaAbi, functionName: "fund", args: [target] });
    await network().host.send({ to: network().contract, data: fund, value: 10n ** 18n });
    const changes: Partial<Request>[] = [
      { target },
      { method: "convert" },
      { args: "0x02" },
      { callId: keccak256("0x") },
      { client: relay.address },
    ];
    for (const change of changes) assert.equal(await force({ ...request, ...change }), "bad_signature");
    assert.deepEqual(await network().runs(), []);
    assert.equal(await force(request), "ok");
  });

  test("cannot change a result", async () => {
    const { returned, callId, attempts } = await network().client().call(network().target, "echo", "0x600d");
    assert.match(attempts[0]?.answer ?? "", /0xbad0/);
    assert.deepEqual((await network().runs()).slice(-2), [callId, callId]);
    assert.equal(returned, "0x600d");
  });

  test("cannot replay a call, nor have another relay do so", async () => {
    const request = await network().client().sign(network().target, "echo", "0x01");
    const other = await network().addImpostor(() => undefined);
    assert.equal(await force(request), "ok");
    assert.equal(await force(request), "duplicate_call");
    assert.equal(await force(request, other.sender), "duplicate_call");
    assert.equal((await network().runs()).filter((callId) => callId === request.callId).length, 1);
  });
});
