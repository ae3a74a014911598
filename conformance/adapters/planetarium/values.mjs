// Between refstep's JSON and the types that the packages take and give.
import { Buffer } from "node:buffer";

import { BencodexDictionary } from "@planetarium/bencodex";

export const fromHex = (hex) => new Uint8Array(Buffer.from(hex.slice(2), "hex"));
export const toHex = (bytes) => `0x${Buffer.from(bytes).toString("hex")}`;

/** Applies `convert` to a field that may be null or absent. */
export const optional = (field, convert) => (field === null || field === undefined ? null : convert(field));

export function toValue(json) {
  switch (json.type) {
    case "nil":
      return null;
    case "boolean":
    case "text":
      return json.value;
    case "integer":
      return BigInt(json.value);
    case "binary":
      return fromHex(json.value);
    case "list":
      return json.items.map(toValue);
    case "dictionary":
      return new BencodexDictionary(json.entries.map(({ key, value }) => [toValue(key), toValue(value)]));
    default:
      throw new TypeError(`unknown type of Bencodex value: ${json.type}`);
  }
}

// A BencodexDictionary keeps no order, and a reply lists entries in the order of the format.
function replyOrder([a], [b]) {
  return (typeof a === "string") - (typeof b === "string") || Buffer.compare(Buffer.from(a), Buffer.from(b));
}

export function fromValue(value) {
  if (value === null) return { type: "nil" };
  if (typeof value === "boolean") return { type: "boolean", value };
  if (typeof value === "bigint") return { type: "integer", value: String(value) };
  if (typeof value === "string") return { type: "text", value };
  if (value instanceof Uint8Array) return { type: "binary", value: toHex(value) };
  if (Array.isArray(value)) return { type: "list", items: value.map(fromValue) };
  const entries = [...value].sort(replyOrder).map(([key, item]) => ({ key: fromValue(key), value: fromValue(item) }));
  return { type: "dictionary", entries };
}

export function toCurrency({ ticker, decimals, minters }) {
  return {
    ticker,
    decimalPlaces: decimals,
    minters: optional(minters, (list) => new Set(list.map(fromHex))),
    totalSupplyTrackable: false,
    maximumSupply: null,
  };
}

export function toUnsignedTx(json) {
  return {
    actions: json.actions.map(toValue),
    genesisHash: optional(json.genesis_hash, fromHex),
    gasLimit: optional(json.gas_limit, BigInt),
    maxGasPrice: optional(json.max_gas_price, ({ currency, amount }) => ({
      currency: toCurrency(currency),
      rawValue: BigInt(amount),
    })),
    nonce: BigInt(json.nonce),
    publicKey: fromHex(json.public_key),
    signer: fromHex(json.signer),
    timestamp: new Date(json.timestamp),
    updatedAddresses: new Set(json.updated_addresses.map(fromHex)),
  };
}
