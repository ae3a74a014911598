// Sample rules: four operations of the rule set `relay`.
//
// Replace the sample rules with calls into your implementation, at the four marked places. `load`, `apply` and `dump`
// may be async. `refstep explain RELAY-FUND` shows a rule, and `refstep export` shows the requests.

/** The rules refuse the step. The message is the outcome, and the case goes on. */
export class Refusal extends Error {}

/** Your implementation cannot take the case, so refstep skips it. The message is the reason. */
export class Unsupported extends Error {}

// YOUR CODE HERE (1 of 4): declare what you implement; refstep sends nothing else. No `ops` means all of them.
export const greeting = {
  name: "my-typescript-client",
  version: "0.1.0",
  rulesets: {
    relay: { versions: ["trusted-meta-1"], ops: ["advance", "register_relay", "register_target", "fund"] },
  },
};

/** The fields of a case that the sample reads. */
export interface Case {
  params: { first_weight: number; registration_interval: number };
  pre: {
    time: number;
    last_registration: number | null;
    relays: Record<string, number>;
    evicted: string[];
    earnings: Record<string, string>;
    targets: Record<string, { balance: string; reward: string }>;
  };
}

export type Step =
  | { op: "advance"; seconds: number }
  | { op: "register_relay"; relay: string }
  | { op: "register_target"; target: string; reward: string }
  | { op: "fund"; target: string; amount: string };

/** A fresh instance of the implementation, for one case. */
export class State {
  private time = 0;
  private lastRegistration: number | null = null;
  private relays = new Map<string, number>();
  private evicted = new Set<string>();
  private earnings = new Map<string, bigint>();
  private targets = new Map<string, { balance: bigint; reward: bigint }>();

  private constructor(
    private readonly params: Case["params"],
    private readonly pre: Case["pre"],
  ) {}

  static load({ params, pre }: Case): State {
    // YOUR CODE HERE (2 of 4): load `pre`. Amounts are decimal strings of any size.
    const state = new State(params, pre);
    state.time = pre.time;
    state.lastRegistration = pre.last_registration;
    state.relays = new Map(Object.entries(pre.relays));
    state.evicted = new Set(pre.evicted);
    for (const [relay, amount] of Object.entries(pre.earnings)) state.earnings.set(relay, BigInt(amount));
    for (const [address, target] of Object.entries(pre.targets)) {
      state.targets.set(address, { ...target, balance: BigInt(target.balance), reward: BigInt(target.reward) });
    }
    return state;
  }

  apply(step: Step): object {
    // YOUR CODE HERE (3 of 4): apply one step. Return its outputs, or throw a Refusal and change nothing.
    const { op } = step;
    switch (op) {
      case "advance":
        this.time += step.seconds; // RELAY-ADVANCE
        return {};
      case "register_relay":
        return { weight: this.registerRelay(step.relay) };
      case "register_target":
        this.registerTarget(step.target, BigInt(step.reward));
        return {};
      case "fund":
        this.fund(step.target, BigInt(step.amount));
        return {};
      default:
        throw new Unsupported(`the operation ${op} is not implemented`);
    }
  }

  dump(): object {
    // YOUR CODE HERE (4 of 4): dump `post`, in the shape of `pre`. Fields that no step touches pass through.
    return {
      ...this.pre,
      time: this.time,
      last_registration: this.lastRegistration,
      relays: Object.fromEntries(this.relays),
      targets: Object.fromEntries(this.targets), // a bigint is sent as a decimal string
    };
  }

  // The sample rules. Each makes all of its checks before it writes.

  private registerRelay(relay: string): number {
    if (this.relays.has(relay)) throw new Refusal("already_registered"); // RELAY-NEW-RELAY
    if (this.evicted.has(relay)) throw new Refusal("evicted"); // RELAY-NOT-EVICTED
    if (this.lastRegistration !== null && this.time - this.lastRegistration < this.params.registration_interval) {
      throw new Refusal("too_soon"); // RELAY-REGISTRATION-INTERVAL
    }
    const weights = [...this.relays.values()].map(BigInt);
    const weight =
      weights.length === 0
        ? this.params.first_weight // RELAY-FIRST-WEIGHT
        : Number(sum(weights) / BigInt(weights.length)); // RELAY-AVERAGE-WEIGHT
    this.relays.set(relay, weight);
    this.lastRegistration = this.time;
    return weight;
  }

  private registerTarget(address: string, reward: bigint): void {
    if (this.targets.has(address)) throw new Refusal("already_registered"); // RELAY-NEW-TARGET
    this.targets.set(address, { balance: 0n, reward }); // RELAY-REGISTER-TARGET
  }

  private fund(address: string, amount: bigint): void {
    const target = this.targets.get(address);
    if (!target) throw new Refusal("unknown_target"); // RELAY-TARGET-KNOWN
    const funds = sum([...this.targets.values()].map(({ balance }) => balance)) + sum([...this.earnings.values()]);
    if (funds + amount >= 2n ** 256n) throw new Refusal("overflow"); // RELAY-FUNDS-FIT
    target.balance += amount; // RELAY-FUND
  }
}

function sum(values: bigint[]): bigint {
  return values.reduce((total, value) => total + value, 0n);
}
