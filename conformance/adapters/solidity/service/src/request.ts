// What a client hands to a relay: how it is signed, and how it is read from JSON.
import type { Address, Hex, LocalAccount } from "viem";

export interface Call {
  target: Address;
  method: string;
  args: Hex;
  callId: Hex;
  client: Address;
}

export interface Request extends Call {
  signature: Hex;
}

const types = {
  Call: [
    { name: "target", type: "address" },
    { name: "method", type: "string" },
    { name: "args", type: "bytes" },
    { name: "callId", type: "bytes32" },
    { name: "client", type: "address" },
  ],
} as const;

/** Signs by EIP-712, for one Trusted Meta contract on one chain. */
export async function sign(call: Call, account: LocalAccount, chainId: number, contract: Address): Promise<Request> {
  const domain = { name: "TrustedMeta", version: "1", chainId, verifyingContract: contract };
  return { ...call, signature: await account.signTypedData({ domain, types, primaryType: "Call", message: call }) };
}

type Form = [pattern: RegExp, wanted: string];

const hex = (bytes: number): Form => [new RegExp(`^0x[0-9a-fA-F]{${2 * bytes}}$`), `0x and ${bytes} bytes of hex`];

const FORMS: Record<keyof Request, Form> = {
  target: hex(20),
  method: [/^\P{Surrogate}*$/u, "text"],
  args: [/^0x([0-9a-fA-F]{2})*$/, "0x and whole bytes of hex"],
  callId: hex(32),
  client: hex(20),
  signature: hex(65),
};

/** Throws an error that names the field at fault. */
export function parseRequest(text: string): Request {
  const body: unknown = JSON.parse(text);
  const names = Object.keys(FORMS).join(", ");
  if (typeof body !== "object" || body === null || Array.isArray(body)) {
    throw new Error(`the body must be a JSON object with ${names}`);
  }
  const unknown = Object.keys(body).find((name) => !Object.hasOwn(FORMS, name));
  if (unknown !== undefined) throw new Error(`\`${unknown.slice(0, 40)}\` is no field; the fields are ${names}`);
  const fields = Object.entries(FORMS).map(([name, [pattern, wanted]]) => {
    const value = (body as Record<string, unknown>)[name];
    if (typeof value !== "string" || !pattern.test(value)) throw new Error(`\`${name}\` must be ${wanted}`);
    return [name, name === "method" ? value : value.toLowerCase()];
  });
  return Object.fromEntries(fields) as Request;
}
