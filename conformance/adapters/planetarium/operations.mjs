// The wire operations. Every refusal comes from a package; where only this file could refuse, the case is unsupported.
import { Buffer } from "node:buffer";
import { createHash } from "node:crypto";

import { Address, PublicKey, RawPrivateKey, Signature } from "@planetarium/account";
import { BencodexDictionary, decode, DecodingError, encode, isDictionary } from "@planetarium/bencodex";
import { encodeSignedTx, encodeUnsignedTx, getCurrencyHash, signTx } from "@planetarium/tx";

import { fromHex, fromValue, optional, toCurrency, toHex, toUnsignedTx, toValue } from "./values.mjs";

/** A package refused the step. */
export class Refusal extends Error {
  constructor(outcome) {
    super(outcome);
    this.outcome = outcome;
  }
}

/** No package decides the step. */
export class Unsupported extends Error {}

/** Calls a package, and names what it throws `outcome`. */
function refusing(outcome, call, kind = Error) {
  try {
    return call();
  } catch (error) {
    throw error instanceof kind ? new Refusal(outcome) : error;
  }
}

const decodeBytes = (hex) => refusing("decoding", () => decode(fromHex(hex)), DecodingError);
const idOf = (bytes) => toHex(createHash("sha256").update(bytes).digest());
const binaryKey = (letter) => Uint8Array.of(letter.charCodeAt(0));

const isBinary = (value) => value instanceof Uint8Array;
const isInteger = (value) => typeof value === "bigint";
const isBinaryList = (value) => Array.isArray(value) && value.every(isBinary);
const absentOr = (fits) => (value) => value === undefined || fits(value);

function isTimestamp(value) {
  if (typeof value !== "string" || !/^\d{4}-.{14}\.\d{6}Z$/.test(value)) return false;
  return new Date(value).toJSON() === `${value.slice(0, -4)}Z`;
}

function isPrice(value) {
  if (!Array.isArray(value) || value.length !== 2) return false;
  const [currency, amount] = value;
  if (!isInteger(amount) || !isDictionary(currency) || currency.size !== 3) return false;
  const [places, minters, ticker] = ["decimalPlaces", "minters", "ticker"].map((key) => currency.get(key));
  const mintersFit = minters === null || isBinaryList(minters);
  return isBinary(places) && places.length === 1 && mintersFit && typeof ticker === "string";
}

// What a reply's `transaction` can hold, by key. A misfit skips the case, so these tests never pass one.
const FITS = {
  S: absentOr(isBinary),
  a: Array.isArray,
  g: absentOr((value) => isBinary(value) && value.length === 32),
  l: absentOr((value) => isInteger(value) && BigInt.asIntN(64, value) === value),
  m: absentOr(isPrice),
  n: (value) => isInteger(value) && BigInt.asUintN(53, value) === value,
  p: isBinary,
  s: isBinary,
  t: isTimestamp,
  u: isBinaryList,
};

/** The values of a decoded transaction, by their one-letter keys. */
function valuesOf(dictionary) {
  const misfit = new Unsupported("the packages have no transaction decoder to judge a value's keys and types");
  if (!isDictionary(dictionary)) throw misfit;
  const values = {};
  for (const [key, value] of dictionary) {
    const letter = isBinary(key) ? Buffer.from(key).toString("latin1") : "";
    if (!Object.hasOwn(FITS, letter)) throw misfit;
    values[letter] = value;
  }
  if (!Object.entries(FITS).every(([letter, fits]) => fits(values[letter]))) throw misfit;
  return values;
}

const toAddress = (bytes) => refusing("decoding", () => Address.fromBytes(bytes));
const addressHex = (bytes) => toHex(toAddress(bytes).toBytes());

function priceFields([currency, amount]) {
  return {
    currency: {
      ticker: currency.get("ticker"),
      decimals: currency.get("decimalPlaces")[0],
      minters: optional(currency.get("minters"), (list) => list.map(addressHex)),
    },
    amount: String(amount),
  };
}

function readTransaction(bytes) {
  const dictionary = decodeBytes(bytes);
  const { S, a, g, l, m, n, p, s, t, u } = valuesOf(dictionary);
  const publicKey = refusing("decoding", () => PublicKey.fromBytes(p, "uncompressed"));
  const fields = {
    signature: optional(S, toHex),
    actions: a.map(fromValue),
    genesis_hash: optional(g, toHex),
    gas_limit: optional(l, String),
    max_gas_price: optional(m, priceFields),
    nonce: Number(n),
    public_key: toHex(publicKey.toBytes("uncompressed")),
    signer: addressHex(s),
    timestamp: t,
    updated_addresses: u.map(addressHex),
  };
  return { dictionary, fields, publicKey, signer: toAddress(s), signature: S };
}

export const operations = {
  decode_bencodex: ({ bytes }) => ({ value: fromValue(decodeBytes(bytes)) }),

  encode_bencodex: ({ value }) => ({ bytes: toHex(encode(toValue(value))) }),

  decode_transaction: ({ bytes }) => ({
    transaction: readTransaction(bytes).fields,
    id: idOf(fromHex(bytes)),
  }),

  encode_transaction({ transaction }) {
    const tx = toUnsignedTx(transaction);
    const signature = optional(transaction.signature, (hex) => Signature.fromBytes(fromHex(hex)));
    return { bytes: toHex(encode(signature === null ? encodeUnsignedTx(tx) : encodeSignedTx({ ...tx, signature }))) };
  },

  async sign_transaction({ transaction, private_key }) {
    const signed = await signTx(toUnsignedTx(transaction), RawPrivateKey.fromBytes(fromHex(private_key)));
    const bytes = encode(encodeSignedTx(signed));
    return { signature: toHex(signed.signature.toBytes()), bytes: toHex(bytes), id: idOf(bytes) };
  },

  async verify_transaction({ bytes }) {
    const { dictionary, fields, publicKey, signer, signature } = readTransaction(bytes);
    if (!signer.isAddressOf(publicKey)) throw new Refusal("invalid_tx_public_key");
    if (signature === undefined) throw new Unsupported("the packages cannot be asked to verify without a signature");
    const parsed = refusing("invalid_tx_signature", () => Signature.fromBytes(signature));
    const unsigned = new BencodexDictionary([...dictionary].filter(([key]) => Buffer.compare(key, binaryKey("S"))));
    if (!(await publicKey.verify(encode(unsigned), parsed))) throw new Refusal("invalid_tx_signature");
    return { signer: fields.signer, id: idOf(fromHex(bytes)) };
  },

  currency_hash: async ({ currency }) => ({ hash: toHex(await getCurrencyHash(toCurrency(currency))) }),
};
