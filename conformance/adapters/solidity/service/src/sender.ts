// Sends one account's transactions with the right nonces, however many are under way.
import { setTimeout as sleep } from "node:timers/promises";
import {
  type Address,
  type Hash,
  type Hex,
  type LocalAccount,
  type PublicClient,
  type TransactionReceipt,
  TransactionReceiptNotFoundError,
} from "viem";

export interface Transaction {
  to?: Address;
  data?: Hex;
  value?: bigint;
  gas?: bigint;
  gasPrice?: bigint;
}

const LONGEST_PAUSE = 1000;

export class Sender {
  /** Unknown at a start and after a failure. The node's count then decides, with what waits in its pool. */
  private nonce?: number;
  private chainId?: number;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly node: PublicClient,
    readonly account: LocalAccount,
    private readonly receiptTimeout = 120_000,
  ) {}

  /** Resolves once the transaction is in a block, whether it succeeded there or not. */
  async send(transaction: Transaction): Promise<TransactionReceipt> {
    const gasPrice = transaction.gasPrice ?? (await this.node.getGasPrice());
    const gas = transaction.gas ?? (await this.node.estimateGas({ ...transaction, account: this.account.address }));
    return this.receipt(await this.inTurn(() => this.submit({ ...transaction, gas, gasPrice })));
  }

  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.queue.then(work);
    this.queue = done.catch(() => undefined);
    return done;
  }

  private async submit(transaction: Transaction): Promise<Hash> {
    const { node, account } = this;
    const chainId = (this.chainId ??= await node.getChainId());
    const count = () => node.getTransactionCount({ address: account.address, blockTag: "pending" });
    const sendAs = async (nonce: number) => {
      const serializedTransaction = await account.signTransaction({ ...transaction, type: "legacy", chainId, nonce });
      const hash = await node.sendRawTransaction({ serializedTransaction });
      this.nonce = nonce + 1;
      return hash;
    };
    const nonce = this.nonce ?? (await count());
    this.nonce = undefined;
    try {
      return await sendAs(nonce);
    } catch (error) {
      // Something else may have used the key, such as its owner to withdraw.
      if (!/nonce too low/i.test(String(error))) throw error;
      return sendAs(await count());
    }
  }

  private async receipt(hash: Hash): Promise<TransactionReceipt> {
    const deadline = Date.now() + this.receiptTimeout;
    for (let pause = 5; Date.now() < deadline; pause = Math.min(2 * pause, LONGEST_PAUSE)) {
      try {
        return await this.node.getTransactionReceipt({ hash });
      } catch (error) {
        if (!(error instanceof TransactionReceiptNotFoundError)) throw error;
      }
      await sleep(pause);
    }
    // The node may have dropped it, and then every later nonce would wait for ever.
    await this.inTurn(async () => (this.nonce = undefined));
    throw new Error(`the transaction ${hash} was in no block after ${this.receiptTimeout / 1000} s`);
  }
}
