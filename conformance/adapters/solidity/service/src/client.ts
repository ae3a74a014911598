// A client that holds no tokens. It trusts no relay: only the contract says that a call has run.
import { setTimeout as sleep } from "node:timers/promises";
import { type Address, type Hex, type LocalAccount, type PublicClient, toHex } from "viem";
import { describe, directoryAbi, refusalIn, trustedMetaAbi } from "./contracts.js";
import { type Request, sign } from "./request.js";

export interface ClientOptions {
  node: PublicClient;
  account: LocalAccount;
  contract: Address;
  directory: Address;
  /** How many relays a list has. The default is 3. */
  listLength?: number;
  /** How many lists are tried. The default is 5. */
  lists?: number;
  /** How long a relay has to answer, in milliseconds. The default is 30,000. */
  timeout?: number;
}

export interface Attempt {
  relay: Address;
  /** What the relay said, or why it could not be asked. */
  answer: string;
}

export interface Result {
  callId: Hex;
  returned: Hex;
  /** The relays that were tried, in order. */
  attempts: Attempt[];
}

/** No relay has delivered the call so far. One still may, so send the same `request` again, and no new one. */
export class Undelivered extends Error {
  constructor(
    readonly request: Request,
    readonly attempts: Attempt[],
  ) {
    const answers = attempts.map(({ relay, answer }) => `${relay}: ${answer}`);
    super(`no relay has delivered the call ${request.callId}: ${answers.join("; ") || "the pool is empty"}`);
  }
}

const PAUSE_BETWEEN_LISTS = 250;
const MAX_ANSWER_BYTES = 300;

const random32 = (): Hex => toHex(crypto.getRandomValues(new Uint8Array(32)));

export class Client {
  private chainId?: number;

  constructor(private readonly options: ClientOptions) {}

  /** Has `method` of `target` run once, and gives what it returned. */
  async call(target: Address, method: string, args: Hex): Promise<Result> {
    return this.send(await this.sign(target, method, args));
  }

  async sign(target: Address, method: string, args: Hex): Promise<Request> {
    const { node, account, contract } = this.options;
    this.chainId ??= await node.getChainId();
    return sign({ target, method, args, callId: random32(), client: account.address }, account, this.chainId, contract);
  }

  /** Tries each relay of a weighted list, and then fresh lists. The contract runs a request once at most. */
  async send(request: Request): Promise<Result> {
    const { node, contract, listLength = 3, lists = 5 } = this.options;
    const attempts: Attempt[] = [];
    for (let list = 0; list < lists; list++) {
      await sleep(list * PAUSE_BETWEEN_LISTS);
      const args = [random32(), BigInt(listLength)] as const;
      const relays = await node.readContract({ address: contract, abi: trustedMetaAbi, functionName: "select", args });
      for (const relay of relays) {
        attempts.push({ relay, answer: await this.ask(relay, request).catch(describe) });
        const returned = await this.result(request.target, request.callId);
        if (returned !== undefined) return { callId: request.callId, returned, attempts };
      }
    }
    throw new Undelivered(request, attempts);
  }

  /** What a call of this client returned, or `undefined` if it has not run. */
  async result(target: Address, callId: Hex): Promise<Hex | undefined> {
    const { node, account, contract } = this.options;
    const args = [target, account.address, callId] as const;
    try {
      return await node.readContract({ address: contract, abi: trustedMetaAbi, functionName: "resultOf", args });
    } catch (error) {
      if (refusalIn(error) === "unknown_call") return undefined;
      throw error;
    }
  }

  private async ask(relay: Address, request: Request): Promise<string> {
    const { node, directory, timeout = 30_000 } = this.options;
    const url = await node.readContract({
      address: directory,
      abi: directoryAbi,
      functionName: "urlOf",
      args: [relay],
    });
    if (!/^https?:\/\//.test(url)) return "it has announced no HTTP address";
    const response = await fetch(`${url.replace(/\/$/, "")}/calls`, {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(request),
      redirect: "error",
      signal: AbortSignal.timeout(timeout),
    });
    return `${response.status} ${await startOf(response)}`;
  }
}

/** A relay's answer may be endless. */
async function startOf(response: Response): Promise<string> {
  let bytes = Buffer.alloc(0);
  for await (const chunk of response.body ?? []) {
    bytes = Buffer.concat([bytes, chunk]);
    if (bytes.length > MAX_ANSWER_BYTES) break;
  }
  return bytes.toString("utf8", 0, MAX_ANSWER_BYTES).trim();
}
