// Takes a request to the contract, if the contract would pay for it.
import { type Address, type Hash, encodeFunctionData } from "viem";
import { refusalIn, trustedMetaAbi } from "../contracts.js";
import type { Request } from "../request.js";
import type { Sender } from "../sender.js";
import { Refusal } from "./refusal.js";

export interface Terms {
  contract: Address;
  /** The only targets to serve, in lower case; all, if there are none. */
  targets: string[];
  maxGas: bigint;
}

const REFUSALS: Record<string, [status: number, message: string]> = {
  unknown_relay: [503, "this relay is not in the pool; try the next"],
  unknown_target: [422, "the target has not registered with the contract"],
  duplicate_call: [409, "this call has run already; read its result from the contract"],
  rate_limited: [429, "this relay has had its share of the target's calls; try the next"],
  underfunded: [402, "the target's balance does not cover this call; its owner must fund it"],
  bad_signature: [403, "the signature is not the client's for this call, contract and chain"],
  target_reverted: [422, "the target's method reverts, or needs more gas than this relay gives"],
};

export class Courier {
  private readonly underWay = new Map<string, Promise<Hash>>();

  constructor(
    private readonly sender: Sender,
    private readonly terms: Terms,
  ) {}

  /** Copies of a request that come while it is under way share its transaction. */
  deliver(request: Request): Promise<Hash> {
    const key = JSON.stringify(request);
    const delivery = this.underWay.get(key) ?? this.checkAndSend(request).finally(() => this.underWay.delete(key));
    this.underWay.set(key, delivery);
    return delivery;
  }

  private async checkAndSend(request: Request): Promise<Hash> {
    const { contract, targets, maxGas } = this.terms;
    if (targets.length > 0 && !targets.includes(request.target)) {
      throw new Refusal(403, "target_not_served", "this relay does not serve that target; try the next");
    }
    const { node, account } = this.sender;
    const call = { abi: trustedMetaAbi, functionName: "relayCall", args: [request] } as const;
    const price = { gas: maxGas, gasPrice: await node.getGasPrice() };
    try {
      await node.simulateContract({ ...call, ...price, address: contract, account: account.address });
    } catch (error) {
      const outcome = refusalIn(error);
      if (outcome === undefined) throw error;
      const [status, message] = REFUSALS[outcome] ?? [422, "the contract refuses this call"];
      throw new Refusal(status, outcome, message);
    }
    const { status, transactionHash } = await this.sender.send({
      ...price,
      to: contract,
      data: encodeFunctionData(call),
    });
    if (status === "success") return transactionHash;
    throw new Refusal(409, "reverted", `the chain changed after the check, and ${transactionHash} reverted`);
  }
}
