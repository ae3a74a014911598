// Checks the values of command-line flags.
import { type Address, isAddress } from "viem";

export function countFlag(flag: string, text: string, least = 1): number {
  if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
  throw new Error(`--${flag} must be a whole number of at least ${least}, not \`${text}\``);
}

export function addressFlag(flag: string, text: string | undefined): Address {
  if (text !== undefined && isAddress(text)) return text;
  throw new Error(`--${flag} must be an address: 0x and 20 bytes of hex`);
}
