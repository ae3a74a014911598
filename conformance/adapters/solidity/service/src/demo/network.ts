// An Anvil node on loopback, with the contracts, a funded target, and the means to add relays and clients.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { type RequestListener, type Server, createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import {
  type Address,
  type Hex,
  type PublicClient,
  type TestClient,
  createPublicClient,
  createTestClient,
  encodeDeployData,
  encodeFunctionData,
  http,
  parseAbi,
  parseEther,
} from "viem";
import { generatePrivateKey, privateKeyToAccount } from "viem/accounts";
import { Client, type ClientOptions } from "../client.js";
import { directoryAbi, trustedMetaAbi } from "../contracts.js";
import { Sender } from "../sender.js";
import { type Child, start } from "./child.js";

/** The paper's version, but for a conversion's worth: 20 in place of 2, so that a short run evicts. */
export const PARAMS = {
  window: 10_000,
  first_weight: 1000,
  tolerance_percent: 10,
  conversion_bonus: 20,
  suspicion_percent: 10,
  eviction_divisor: 2,
  registration_interval: 3600,
  suspicion_rounding: "loss_down",
  eviction: "cascade",
  chain_id: 100,
} as const;

export const REWARD = 1_000_000_000_000n;

export const targetAbi = parseAbi([
  "function suspect(address relay)",
  "event Ran(address indexed client, bytes32 indexed callId)",
]);

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
const ANVIL = beside("../../../node_modules/.bin/anvil");
const RELAY = beside("../relay/main.js");

export interface Funded {
  key: Hex;
  address: Address;
  sender: Sender;
}

export class Network {
  readonly node: PublicClient;
  readonly anvil: TestClient;
  contract!: Address;
  directory!: Address;
  target!: Address;
  /** The target's owner. */
  host!: Sender;
  private readonly children: Child[];
  private readonly servers: Server[] = [];

  private constructor(
    readonly rpc: string,
    anvil: Child,
  ) {
    this.children = [anvil];
    this.node = createPublicClient({ transport: http(rpc), cacheTime: 0 });
    this.anvil = createTestClient({ mode: "anvil", transport: http(rpc) });
  }

  static async start(): Promise<Network> {
    const flags = ["--host", "127.0.0.1", "--port", "0", "--chain-id", String(PARAMS.chain_id)];
    const anvil = await start([ANVIL, ...flags], /Listening on (127\.0\.0\.1:\d+)\s/);
    const network = new Network(`http://${anvil.address}`, anvil);
    await network.anvil.setLoggingEnabled(false);
    await network.deployAll();
    return network;
  }

  async stop(): Promise<void> {
    this.servers.forEach((server) => server.close().closeAllConnections());
    await Promise.all(this.children.map((child) => child.kill()));
  }

  /** A new account with ether. */
  async funded(): Promise<Funded> {
    const key = generatePrivateKey();
    const account = privateKeyToAccount(key);
    await this.anvil.setBalance({ address: account.address, value: parseEther("1000") });
    return { key, address: account.address, sender: new Sender(this.node, account) };
  }

  /** A new client, with no ether. */
  client(options: Partial<ClientOptions> = {}): Client {
    const { node, contract, directory } = this;
    return new Client({ node, contract, directory, account: privateKeyToAccount(generatePrivateKey()), ...options });
  }

  /** Starts the relay program on a free port, with its key in the environment unless that is `undefined`. */
  async startRelay(key: Hex | undefined, ...flags: string[]): Promise<Child> {
    const places = ["--rpc", this.rpc, "--contract", this.contract, "--directory", this.directory, "--port", "0"];
    const relay = await start([RELAY, ...places, ...flags], /listens on (\S+)\s/, { RELAY_PRIVATE_KEY: key });
    this.children.push(relay);
    return relay;
  }

  /** Waits out the interval between registrations, and has a new relay program join the pool. */
  async addRelay(...flags: string[]): Promise<Funded & { program: Child }> {
    const relay = await this.funded();
    await this.passInterval();
    return { ...relay, program: await this.startRelay(relay.key, "--register", ...flags) };
  }

  /** Adds a relay to the pool that answers as `listener` does. */
  async addImpostor(listener: RequestListener): Promise<Funded> {
    const server = createServer(listener).listen(0, "127.0.0.1");
    this.servers.push(server);
    await once(server, "listening");
    const args = [`http://127.0.0.1:${(server.address() as AddressInfo).port}`] as const;
    const relay = await this.funded();
    await this.passInterval();
    const register = encodeFunctionData({ abi: trustedMetaAbi, functionName: "registerRelay" });
    const announce = encodeFunctionData({ abi: directoryAbi, functionName: "announce", args });
    await relay.sender.send({ to: this.contract, data: register });
    await relay.sender.send({ to: this.directory, data: announce });
    return relay;
  }

  /** 0 for a relay outside the pool. */
  async weightOf(relay: Address, blockNumber?: bigint): Promise<number> {
    const contract = { address: this.contract, abi: trustedMetaAbi, blockNumber };
    return Number(await this.node.readContract({ ...contract, functionName: "weightOf", args: [relay] }));
  }

  /** The call id of each run of one of the target's methods. */
  async runs(): Promise<Hex[]> {
    const events = await this.node.getContractEvents({
      address: this.target,
      abi: targetAbi,
      fromBlock: 0n,
      strict: true,
    });
    return events.map((event) => event.args.callId);
  }

  /** Deploys a contract that `compile.mjs` has built. */
  async deploy(name: string, ...args: unknown[]): Promise<Address> {
    const artifact = (ending: string) => readFileSync(beside(`../../../../build/${name}.${ending}`), "utf8");
    const data = encodeDeployData({ abi: JSON.parse(artifact("abi")), bytecode: `0x${artifact("bin")}`, args });
    const { contractAddress, status } = await this.host.send({ data });
    if (!contractAddress || status !== "success") throw new Error(`${name} was not deployed`);
    return contractAddress;
  }

  private async passInterval(): Promise<void> {
    await this.anvil.increaseTime({ seconds: PARAMS.registration_interval });
    await this.anvil.mine({ blocks: 1 });
  }

  private async deployAll(): Promise<void> {
    this.host = (await this.funded()).sender;
    this.contract = await this.deploy("TrustedMeta", {
      window: PARAMS.window,
      firstWeight: PARAMS.first_weight,
      tolerancePercent: PARAMS.tolerance_percent,
      conversionBonus: PARAMS.conversion_bonus,
      suspicionPercent: PARAMS.suspicion_percent,
      evictionDivisor: PARAMS.eviction_divisor,
      registrationInterval: PARAMS.registration_interval,
      suspicionRounding: ["loss_down", "weight_down"].indexOf(PARAMS.suspicion_rounding),
      eviction: ["cascade", "single_pass"].indexOf(PARAMS.eviction),
    });
    this.directory = await this.deploy("RelayDirectory");
    this.target = await this.deploy("EchoTarget", this.contract, REWARD);
    const data = encodeFunctionData({ abi: trustedMetaAbi, functionName: "fund", args: [this.target] });
    await this.host.send({ to: this.contract, data, value: parseEther("500") });
  }
}
