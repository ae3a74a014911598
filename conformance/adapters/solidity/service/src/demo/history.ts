// The chain's history as steps of the rule set `relay`. Every expectation is the node's: a receipt, a trace or a read.
import {
  type Address,
  type Hex,
  type Transaction,
  type TransactionReceipt,
  decodeErrorResult,
  decodeFunctionData,
  isAddressEqual,
  parseEventLogs,
} from "viem";
import { outcomeOf, trustedMetaAbi as abi } from "../contracts.js";
import type { Request } from "../request.js";
import { type Network, PARAMS, REWARD } from "./network.js";

export interface Step {
  op: string;
  expect: { outcome: string; weight?: number; paid?: string };
  [field: string]: unknown;
}

export interface Entry {
  step: Step;
  /** On a block's last step: the weight of each relay of the pool after that block. */
  weights?: Record<Address, number>;
}

/** A relay is repaid the gas of its receipt and a little more; the refunds of an eviction make that up to a quarter. */
const MAX_REPAID_PERCENT = 130n;

export class History {
  readonly entries: Entry[] = [];
  readonly evicted: Address[] = [];
  private time = 0;
  private readonly relays: Address[] = [];
  private readonly delivered: { request: Request; relay: Address; time: number }[] = [];

  private constructor(private readonly network: Network) {}

  static async read(network: Network): Promise<History> {
    const history = new History(network);
    const last = await network.node.getBlockNumber();
    for (let number = 1n; number <= last; number++) await history.readBlock(number);
    return history;
  }

  /** The contract's state now. It has no getter for a window, so that is put together from the receipts. */
  async state(): Promise<object> {
    const { node, contract: address, target } = this.network;
    const earnings: Record<Address, string> = {};
    for (const relay of this.relays) {
      earnings[relay] = String(await node.readContract({ address, abi, functionName: "earnings", args: [relay] }));
    }
    const results: Record<Address, Record<Hex, Hex>> = {};
    for (const { request } of this.delivered) {
      const args = [target, request.client, request.callId] as const;
      const returned = await node.readContract({ address, abi, functionName: "resultOf", args });
      (results[request.client] ??= {})[request.callId] = returned;
    }
    const [balance, reward] = await node.readContract({ address, abi, functionName: "termsOf", args: [target] });
    const window = this.delivered.slice(-PARAMS.window).map(({ relay, time }) => ({ relay, time, count: 1 }));
    return {
      time: this.time,
      last_registration: Number(await node.readContract({ address, abi, functionName: "lastRegistration" })),
      relays: await this.weights(),
      evicted: this.evicted,
      earnings,
      targets: { [target]: { balance: String(balance), reward: String(reward), window, results } },
    };
  }

  private async weights(block?: bigint): Promise<Record<Address, number>> {
    const read = async (relay: Address) => [relay, await this.network.weightOf(relay, block)] as const;
    return Object.fromEntries((await Promise.all(this.relays.map(read))).filter(([, weight]) => weight > 0));
  }

  private async readBlock(blockNumber: bigint): Promise<void> {
    const { node } = this.network;
    const block = await node.getBlock({ blockNumber, includeTransactions: true });
    const steps: Step[] = [];
    for (const transaction of block.transactions) {
      const receipt = await node.getTransactionReceipt({ hash: transaction.hash });
      steps.push(...(await this.stepsOf(transaction, receipt, Number(block.timestamp))));
    }
    const last = steps.pop();
    if (last === undefined) return;
    const seconds = Number(block.timestamp) - this.time;
    if (seconds !== 0) steps.unshift({ op: "advance", seconds, expect: { outcome: "ok" } });
    this.time += seconds;
    this.entries.push(...steps.map((step) => ({ step })), { step: last, weights: await this.weights(blockNumber) });
  }

  private async stepsOf(transaction: Transaction, receipt: TransactionReceipt, time: number): Promise<Step[]> {
    const { contract } = this.network;
    const logs = receipt.logs.filter((log) => isAddressEqual(log.address, contract));
    const steps: Step[] = [];
    let paid: bigint | undefined;
    const done = (op: string, fields: object, weight?: bigint) =>
      steps.push({ op, ...fields, expect: { outcome: "ok", weight: weight === undefined ? weight : Number(weight) } });
    for (const { eventName, args } of parseEventLogs({ abi, logs })) {
      if (eventName === "TargetRegistered") done("register_target", { ...args, reward: String(args.reward) });
      if (eventName === "Funded") done("fund", { ...args, amount: String(args.amount) });
      if (eventName === "Suspected") done("suspect", { target: args.target, relay: args.relay }, args.weight);
      if (eventName === "RelayEvicted") this.evicted.push(args.relay);
      if (eventName === "Relayed") paid = args.paid;
      if (eventName === "RelayRegistered") {
        done("register_relay", { relay: args.relay }, args.weight);
        this.relays.push(args.relay);
      }
    }
    if (transaction.to === null || !isAddressEqual(transaction.to, contract)) return steps;
    const { functionName, args } = decodeFunctionData({ abi, data: transaction.input });
    if (functionName !== "relayCall") return steps;
    if (paid !== undefined) this.delivered.push({ request: args[0], relay: receipt.from, time });
    return [await this.callStep(args[0], receipt, paid)];
  }

  private async callStep(request: Request, receipt: TransactionReceipt, paid: bigint | undefined): Promise<Step> {
    const { callId, ...fields } = request;
    return {
      op: "call",
      relay: receipt.from,
      ...fields,
      call_id: callId,
      gas_used: Number(paid === undefined ? receipt.gasUsed : repaidGas(receipt, paid)),
      gas_price: String(receipt.effectiveGasPrice),
      effect: ["convert", "revert"].includes(request.method) ? request.method : "return",
      expect: paid === undefined ? { outcome: await this.refusal(receipt) } : { outcome: "ok", paid: String(paid) },
    };
  }

  private async refusal({ transactionHash }: TransactionReceipt): Promise<string> {
    const trace = { method: "debug_traceTransaction", params: [transactionHash, { tracer: "callTracer" }] };
    const { output } = await this.network.node.request<{ Parameters: unknown; ReturnType: { output: Hex } }>(trace);
    return outcomeOf(decodeErrorResult({ abi, data: output }).errorName);
  }
}

/** The contract meters gas itself, so its figure is taken from the payment, and held to that of the receipt. */
function repaidGas({ effectiveGasPrice, gasUsed, transactionHash }: TransactionReceipt, paid: bigint): bigint {
  const gas = (paid - REWARD) / effectiveGasPrice;
  if (gas >= gasUsed && gas * 100n <= gasUsed * MAX_REPAID_PERCENT) return gas;
  throw new Error(`${transactionHash} used ${gasUsed} gas, and its relay was repaid ${gas}`);
}
