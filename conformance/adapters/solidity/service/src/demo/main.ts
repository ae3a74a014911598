// Trusted Meta end to end: a node, the contracts, five relays and many clients, with the reference as the judge.
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { type Address, type Hex, encodeFunctionData, toHex } from "viem";
import { describe } from "../contracts.js";
import { countFlag } from "../flags.js";
import { History } from "./history.js";
import { Network, targetAbi } from "./network.js";
import { judge, refstep } from "./verdict.js";

const options = {
  calls: { type: "string", default: "1000" },
  clients: { type: "string", default: "20" },
  out: { type: "string", default: "out" },
} as const;

/** Fewer calls may not move the weights enough to evict the relay that drops them. */
const MIN_CALLS = 600;

/** Has the workers do `count` pieces of work between them. Gives the pieces a second. */
async function share<T>(workers: T[], count: number, work: (worker: T, piece: number) => Promise<unknown>) {
  const started = performance.now();
  let next = 0;
  const loop = async (worker: T) => {
    while (next < count) await work(worker, next++);
  };
  await Promise.all(workers.map(loop));
  return count / ((performance.now() - started) / 1000);
}

/** The same number of plain transfers, by as many senders, on the same node. */
async function plainRate(network: Network, senders: number, count: number): Promise<number> {
  const accounts = await Promise.all(Array.from({ length: senders }, () => network.funded()));
  return share(accounts, count, ({ sender, address }) => sender.send({ to: address, value: 1n, gas: 21_000n }));
}

/** Gives a way to have the target suspect a relay, one suspicion at a time, while it is in the pool. */
function suspicions(network: Network, relay: Address): () => Promise<void> {
  const data = encodeFunctionData({ abi: targetAbi, functionName: "suspect", args: [relay] });
  const suspect = async () => {
    if ((await network.weightOf(relay)) > 0) await network.host.send({ to: network.target, data, gas: 500_000n });
  };
  let last = Promise.resolve();
  return () => (last = last.then(suspect));
}

async function run(network: Network, calls: number, clients: number, out: string): Promise<void> {
  // All clients have one IP address here.
  const flags = ["--rate", "1000"];
  const killed = await network.addRelay(...flags);
  const honest = [killed, await network.addRelay(...flags), await network.addRelay(...flags)];
  const suspected = await network.addRelay(...flags);
  const dropping = await network.addImpostor((_, response) => response.end("{}"));
  console.log(`a node on ${network.rpc}, with five relays: one drops calls, and the target suspects another`);

  const suspect = suspicions(network, suspected.address);
  const callIds: Hex[] = [];
  let passedOver = 0;
  const users = Array.from({ length: clients }, () => network.client());
  const rate = await share(users, calls, async (client, number) => {
    if (number === Math.floor(calls / 2)) {
      await killed.program.kill();
      await network.startRelay(killed.key, ...flags);
      console.log(`killed a relay at call ${number}, and started it again`);
    }
    const args = toHex(`call ${number}`);
    const { callId, returned, attempts } = await client.call(network.target, number % 2 ? "echo" : "convert", args);
    assert.equal(returned, args);
    callIds.push(callId);
    passedOver += attempts.length - 1;
    if (attempts.at(-1)?.relay === suspected.address) await suspect();
  });
  assert.deepEqual((await network.runs()).sort(), callIds.sort(), "a call did not run exactly once");
  console.log(
    `${callIds.length} calls by ${clients} clients each ran once; a relay was passed over ${passedOver} times`,
  );

  const history = await History.read(network);
  const roles = [...honest, suspected, dropping].map(({ address }) => address);
  console.log(`weights: ${(await Promise.all(roles.map((relay) => network.weightOf(relay)))).join(", ")}`);
  for (const [role, { address }] of Object.entries({ suspected, dropping })) {
    assert.ok(history.evicted.includes(address), `the ${role} relay was not evicted`);
    console.log(`the ${role} relay was evicted`);
  }
  const vector = judge(out, network.contract, history.entries, await history.state());
  console.log(`the reference agrees with all ${history.entries.length} steps of ${vector}, and each block's weights`);

  const plain = await plainRate(network, clients, calls);
  console.log(
    `${rate.toFixed(0)} calls a second, beside ${plain.toFixed(0)} plain transactions: ${(rate / plain).toFixed(2)}`,
  );
}

async function main(): Promise<void> {
  const flags = parseArgs({ options }).values;
  const calls = countFlag("calls", flags.calls, MIN_CALLS);
  const clients = countFlag("clients", flags.clients);
  refstep("--version");
  const network = await Network.start();
  await run(network, calls, clients, flags.out);
  await network.stop();
}

await main().catch((error: unknown) => {
  console.error(`error: ${describe(error)}`);
  process.exit(1);
});
