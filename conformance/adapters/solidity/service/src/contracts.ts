// The parts of the contracts' interfaces that clients and relays use.
import { BaseError, ContractFunctionRevertedError, parseAbi } from "viem";

export const trustedMetaAbi = parseAbi([
  "struct Request { address target; string method; bytes args; bytes32 callId; address client; bytes signature; }",
  "function registerRelay() returns (uint256 weight)",
  "function fund(address target) payable",
  "function relayCall(Request request) returns (uint256 paid)",
  "function select(bytes32 seed, uint256 count) view returns (address[] relays)",
  "function resultOf(address target, address client, bytes32 callId) view returns (bytes returned)",
  "function termsOf(address target) view returns (uint256 balance, uint256 reward)",
  "function weightOf(address relay) view returns (uint256)",
  "function earnings(address relay) view returns (uint256)",
  "function lastRegistration() view returns (uint64)",
  "event RelayRegistered(address indexed relay, uint256 weight)",
  "event TargetRegistered(address indexed target, uint256 reward)",
  "event Funded(address indexed target, uint256 amount)",
  "event Relayed(address indexed target, address indexed client, bytes32 indexed callId, address relay, uint256 paid)",
  "event Suspected(address indexed target, address indexed relay, uint256 weight)",
  "event RelayEvicted(address indexed relay)",
  "error AlreadyRegistered()",
  "error Evicted()",
  "error TooSoon()",
  "error UnknownTarget()",
  "error UnknownRelay()",
  "error DuplicateCall()",
  "error RateLimited()",
  "error Underfunded()",
  "error BadSignature()",
  "error TargetReverted()",
  "error UnknownCall()",
]);

export const directoryAbi = parseAbi([
  "function announce(string url)",
  "function urlOf(address relay) view returns (string)",
]);

/** The rule set's name for a contract's error: `DuplicateCall` is `duplicate_call`. */
export function outcomeOf(errorName: string): string {
  return errorName.replace(/(?<=.)(?=[A-Z])/g, "_").toLowerCase();
}

/** The outcome with which the contract refused, or `undefined` if something else went wrong. */
export function refusalIn(error: unknown): string | undefined {
  const reverted = error instanceof BaseError && error.walk((cause) => cause instanceof ContractFunctionRevertedError);
  return reverted instanceof ContractFunctionRevertedError
    ? outcomeOf(reverted.data?.errorName ?? "Reverted")
    : undefined;
}

/** An error in one line. viem's whole message holds the node's URL, which may hold a secret. */
export function describe(error: unknown): string {
  if (error instanceof BaseError) return `${error.shortMessage.split("\n")[0]} ${error.details ?? ""}`.trim();
  return error instanceof Error ? error.message : String(error);
}
