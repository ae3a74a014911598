// The relay as a program.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";
import { type Address, type LocalAccount, createPublicClient, encodeFunctionData, http } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { describe, directoryAbi, refusalIn, trustedMetaAbi } from "../contracts.js";
import { addressFlag, countFlag } from "../flags.js";
import { Sender } from "../sender.js";
import { Courier } from "./courier.js";
import { relayServer } from "./server.js";

const USAGE = `Usage: node dist/src/relay/main.js --rpc URL --contract ADDRESS [FLAGS]

The relay's private key is in RELAY_PRIVATE_KEY, or in the file that --key-file names.

  --rpc URL            the node
  --contract ADDRESS   the Trusted Meta contract
  --register           join the pool, unless the relay is in it
  --directory ADDRESS  announce the relay's URL in this directory
  --url URL            the URL to announce [default: where it listens]
  --host HOST          where to listen [default: 127.0.0.1]
  --port PORT          0 takes any free port [default: 8645]
  --target ADDRESS     serve only this target; may repeat [default: all]
  --max-bytes N        the largest request [default: 16384]
  --rate N             requests a second from one IP address [default: 20]
  --max-pending N      requests under way at once [default: 100]
  --max-gas N          the gas limit of a call's transaction [default: 1000000]`;

const options = {
  help: { type: "boolean" },
  rpc: { type: "string" },
  contract: { type: "string" },
  "key-file": { type: "string" },
  register: { type: "boolean" },
  directory: { type: "string" },
  url: { type: "string" },
  host: { type: "string", default: "127.0.0.1" },
  port: { type: "string", default: "8645" },
  target: { type: "string", multiple: true },
  "max-bytes": { type: "string", default: "16384" },
  rate: { type: "string", default: "20" },
  "max-pending": { type: "string", default: "100" },
  "max-gas": { type: "string", default: "1000000" },
} as const;

function readKey(file: string | undefined): LocalAccount {
  const text = file === undefined ? process.env.RELAY_PRIVATE_KEY : readFileSync(file, "utf8");
  if (text === undefined) throw new Error("the relay has no key; set RELAY_PRIVATE_KEY, or give --key-file");
  try {
    return privateKeyToAccount(`0x${text.trim().replace(/^0x/, "")}`);
  } catch {
    // The library's own message would show the key.
    throw new Error(`${file ?? "RELAY_PRIVATE_KEY"} holds no private key; write its 32 bytes as hex`);
  }
}

async function register(sender: Sender, address: Address): Promise<void> {
  const call = { address, abi: trustedMetaAbi, functionName: "registerRelay" } as const;
  try {
    await sender.node.simulateContract({ ...call, account: sender.account.address });
  } catch (error) {
    const outcome = refusalIn(error);
    if (outcome === "already_registered") return;
    throw outcome === undefined ? error : new Error(`the contract does not let this relay register: ${outcome}`);
  }
  const { status } = await sender.send({ to: address, data: encodeFunctionData(call) });
  if (status !== "success") throw new Error("another relay registered first; try again after the interval");
}

async function announce(sender: Sender, address: Address, url: string): Promise<void> {
  const directory = { address, abi: directoryAbi };
  const known = await sender.node.readContract({ ...directory, functionName: "urlOf", args: [sender.account.address] });
  if (known === url) return;
  await sender.send({ to: address, data: encodeFunctionData({ ...directory, functionName: "announce", args: [url] }) });
}

async function main(): Promise<void> {
  const flags = parseArgs({ options }).values;
  if (flags.help) return console.log(USAGE);
  if (flags.rpc === undefined) throw new Error("give the node's URL as --rpc; --help lists the flags");
  if (flags.host === "") throw new Error("--host is empty, which would mean every interface; name one");
  const contract = addressFlag("contract", flags.contract);
  const directory = flags.directory === undefined ? undefined : addressFlag("directory", flags.directory);
  const targets = (flags.target ?? []).map((target) => addressFlag("target", target).toLowerCase());
  const node = createPublicClient({ transport: http(flags.rpc, { retryCount: 0 }) });
  const sender = new Sender(node, readKey(flags["key-file"]));
  const courier = new Courier(sender, { contract, targets, maxGas: BigInt(countFlag("max-gas", flags["max-gas"])) });
  const server = relayServer(courier, {
    maxBytes: countFlag("max-bytes", flags["max-bytes"]),
    rate: countFlag("rate", flags.rate),
    maxPending: countFlag("max-pending", flags["max-pending"]),
  });
  if ((await node.getCode({ address: contract })) === undefined) {
    throw new Error(`the node has no contract at ${contract}; check --contract and --rpc`);
  }

  await once(server.listen(countFlag("port", flags.port, 0), flags.host), "listening");
  const { address, family, port } = server.address() as AddressInfo;
  const url = `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
  if (flags.register) await register(sender, contract);
  if (directory !== undefined) await announce(sender, directory, flags.url ?? url);
  console.log(`relay ${sender.account.address} listens on ${url}`);
}

await main().catch((error: unknown) => {
  console.error(`error: ${describe(error)}`);
  process.exit(2);
});
