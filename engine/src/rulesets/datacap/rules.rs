//! The DataCap rule catalogue.

use crate::kit::catalogue;

const FIP: &str = "FIP-0028, \"Specification\"";
const REGISTRY: &str = "shipped code: the verified registry actor";
const MULTISIG: &str = "shipped code: the multisig actor";
const TOKEN: &str = "shipped code: the DataCap token actor";
const VM: &str = "shipped code: the Filecoin VM";

catalogue! {
    "DATACAP";

    // Every message.
    check METHOD_EXISTS, VM, "The registry has the method: `remove_datacap` needs `removal`, and `use_bytes` and `restore_bytes` need `deal_methods`. So does a call of the multisig with the same number, and number 8 needs `token_actor`. Else {unknown_method}.";
    check NEW_ACCOUNT_PROTOCOL, VM, "Without `delegated_addresses`, no address among the parameters is an f4 address. Else serialization.";
    check AMOUNT_DECODES, VM, "Each amount among the parameters takes at most 128 bytes with its sign byte. Else serialization.";
    signature SIGNATURE_DECODES, VM, "Each signature is no longer than `max_signature_bytes`, and starts with the type byte 1 or 2. Else serialization.";
    check ENABLED, "FIP-0118", "Once its parameters are decoded, the operation is not one that the version lists under `disabled`. Else forbidden.";
    effect RESOLVE_KEY, VM, "A known key address or actor's address stands for its actor's ID.";
    check NEW_ACCOUNT_KEY, VM, "An unknown key address is not the BLS zero address. Else {zero_key}.";
    check NEW_ACCOUNT_ADDRESS, VM, "An f2 or f4 address is an actor's, or is an f410 address. Else {unknown_receiver}.";
    effect NEW_ACCOUNT, VM, "An unknown key address gets a new account at the next ID, unless the call is then refused.";
    effect NEW_PLACEHOLDER, VM, "An unknown f410 address gets a new placeholder at the next ID, unless the call is then refused.";
    check ACTOR_EXISTS, "shipped code: builtin-actors from v11", "With `actors_must_exist`, an actor exists at the address of a new verifier, a client being granted to, each signing verifier and a new signer. Checked as each is resolved. Else not_found.";

    // Verifiers.
    check VERIFIER_MIN_SIZE, REGISTRY, "`add_verifier`: the allowance is at least {min_size}. Else illegal_argument. The address is resolved next.";
    check ROOT_ONLY, REGISTRY, "`add_verifier`, `remove_verifier`: once the address is resolved, the caller must be the root. Else {wrong_caller}.";
    check VERIFIER_NOT_ROOT, REGISTRY, "`add_verifier`: the address is not the root. Else illegal_argument.";
    check VERIFIER_NOT_CLIENT, REGISTRY, "`add_verifier`: the address is not a client. Else illegal_argument.";
    effect ADD_VERIFIER, REGISTRY, "The verifier's allowance is set, overwriting any earlier one.";
    check VERIFIER_KNOWN, REGISTRY, "`remove_verifier`: the address is a verifier. Else illegal_argument.";
    effect REMOVE_VERIFIER, REGISTRY, "The verifier is deleted. Its clients and its counters stay.";

    // Grants.
    check GRANT_MIN_SIZE, REGISTRY, "`add_client`: the allowance is at least {min_size}. Else illegal_argument. The address is resolved next.";
    check GRANT_NOT_ROOT, REGISTRY, "`add_client`: the address is not the root. Else illegal_argument.";
    check GRANT_BY_VERIFIER, REGISTRY, "`add_client`: the caller is a verifier. Else not_found.";
    check GRANT_NOT_VERIFIER, REGISTRY, "`add_client`: the address is not a verifier. Else illegal_argument.";
    check GRANT_WITHIN_ALLOWANCE, REGISTRY, "`add_client`: the grant is at most the caller's allowance. Else illegal_argument.";
    check GRANT_TOKENS_ENCODE, REGISTRY, "`add_client`: with `token_actor`, the grant takes at most 128 bytes at 10^18 units a byte. Else serialization.";
    check GRANT_RECEIVER_EXISTS, TOKEN, "`add_client`: with `token_actor`, an actor exists at the address to receive the tokens. Else {unknown_receiver}.";
    check GRANT_RECEIVER_TAKES_TOKENS, TOKEN, "`add_client`: with `token_actor`, the receiver is no built-in actor. Else serialization from f06, and {unknown_method} from f05 and f07.";
    effect GRANT, REGISTRY, "The grant moves from the verifier's allowance and adds to the client's balance. A verifier at 0 stays one.";

    // Deals.
    check MARKET_ONLY, REGISTRY, "`use_bytes`, `restore_bytes`: the caller is the market, f05. Else {wrong_caller}.";
    check USE_MIN_SIZE, REGISTRY, "`use_bytes`: once the address is resolved, the size must be at least {min_size}. Else illegal_argument.";
    check USE_CLIENT_KNOWN, REGISTRY, "`use_bytes`: the address is a client. Else not_found.";
    check USE_WITHIN_BALANCE, REGISTRY, "`use_bytes`: the size is at most the balance. Else illegal_argument.";
    effect USE, REGISTRY, "The size is subtracted from the client's balance.";
    effect USE_DROPS_REST, REGISTRY, "After `use_bytes`, a rest under {min_size} deletes the client.";
    check RESTORE_MIN_SIZE, REGISTRY, "`restore_bytes`: the size is at least {min_size}. Else illegal_argument. The address is resolved next.";
    check RESTORE_NOT_ROOT, REGISTRY, "`restore_bytes`: the address is not the root. Else illegal_argument.";
    check RESTORE_NOT_VERIFIER, REGISTRY, "`restore_bytes`: the address is not a verifier. Else illegal_argument.";
    effect RESTORE, REGISTRY, "The size is added to the balance, which revives a removed client.";

    // Removal.
    check REMOVE_TWO_VERIFIERS, FIP, "`remove_datacap`: once the client and then both verifiers are resolved, the verifiers must differ. Else illegal_argument.";
    check REMOVE_ROOT_ONLY, FIP, "`remove_datacap`: the caller is the root. Else {wrong_caller}.";
    check REMOVE_ROOT_THRESHOLD, FIP, "`remove_datacap`: unless `removal_root_threshold` is 0, the root is a multisig with at least that threshold. Else forbidden (our decision).";
    check REMOVE_TARGET_IS_CLIENT, REGISTRY, "`remove_datacap`: with `removal_target: client`, the target is a client. Else not_found.";
    check REMOVE_TARGET_NOT_REGISTRY, "shipped code: builtin-actors#784", "`remove_datacap`: with `removal_target: not_registry`, the target is not f06. Else illegal_argument.";
    check REMOVE_FIRST_IS_VERIFIER, FIP, "`remove_datacap`: the first signer is a verifier now, whatever its allowance. Else {signer_not_verifier}.";
    check REMOVE_SECOND_IS_VERIFIER, FIP, "`remove_datacap`: the second signer is a verifier now, whatever its allowance. Else {signer_not_verifier}.";
    check REMOVE_SIGNER_IS_ACCOUNT, "shipped code: builtin-actors#1216", "`remove_datacap`: with `signature_scheme: account`, before each signature is checked, its verifier is an account. Else assertion_failed from a placeholder, an Ethereum account and, with `multisig_fallback`, a multisig; {unknown_method} from any other actor; {unknown_receiver} if there is none.";
    signature REMOVE_FIRST_SIGNATURE, REGISTRY, "`remove_datacap`: the first verifier's account signed the client, the amount and its own counter for that client. With `signature_scheme: type_byte`, the type byte must match the key. Else illegal_argument.";
    signature REMOVE_SECOND_SIGNATURE, REGISTRY, "`remove_datacap`: the second verifier signed likewise. Else illegal_argument.";
    check REMOVE_TOKENS_ENCODE, REGISTRY, "`remove_datacap`: with `token_actor`, a negative amount still takes at most 128 bytes at 10^18 units a byte. Else serialization.";
    check REMOVE_NOT_NEGATIVE, TOKEN, "`remove_datacap`: with `negative_removal: refused`, the amount is not negative. Else illegal_argument.";
    effect REMOVE, FIP, "The smaller of the balance and the amount is removed and returned, with the address in the form that `returned_address` says. Any rest is kept, and nobody is refunded.";
    effect REMOVE_CLIENT, FIP, "A client whose whole balance is removed stops being a client.";
    effect REMOVE_COUNTERS, REGISTRY, "Each verifier's counter for this client goes up by 1, so a replay shows as a bad signature.";

    // Proposals.
    check MULTISIG_CALLER_TYPE, MULTISIG, "`propose`, `approve`, `cancel`: with `multisig_caller: signable`, the caller is an account or a multisig. Else {wrong_caller}.";
    check PROPOSE_VALUE, MULTISIG, "`propose`: the value is not negative. Else illegal_argument.";
    check MULTISIG_SIGNER, MULTISIG, "`propose`, `approve`, `cancel`: the caller is a signer. Else forbidden.";
    effect PROPOSE, MULTISIG, "The transaction gets the next id, with the proposer as its first approval. Its call is not looked at yet.";
    check TXN_PENDING, MULTISIG, "`approve`, `cancel`: the transaction is pending. Else not_found.";
    check APPROVE_HASH, MULTISIG, "`approve`: the hash is empty or the transaction's. Else illegal_argument.";
    effect APPROVE_ALREADY_MET, MULTISIG, "If the threshold was lowered and is met already, any signer's `approve` executes the transaction, even a repeated one.";
    check APPROVE_ONCE, MULTISIG, "`approve`: the caller has not approved before. Else forbidden.";
    effect APPROVE, MULTISIG, "The caller joins the transaction's approvals.";
    check EXECUTE_FUNDED, MULTISIG, "`propose`, `approve`: a transaction that would execute has the value 0, since the root holds no FIL. Else insufficient_funds, for the outer message.";
    effect EXECUTE, MULTISIG, "With as many approvals as the threshold, the call is sent from the root and the transaction is deleted.";
    check RECEIVER_EXISTS, VM, "An actor exists at the executed transaction's `to`. Else the inner outcome is {unknown_receiver}.";
    check RECEIVER_TAKES_CALL, VM, "The executed call reaches the actor that has its method, or one that takes it. Else the inner outcome is that actor's refusal, as the table under Calls that go astray gives it.";
    effect PLACEHOLDER_TAKES_ALL, "shipped code: the placeholder actor", "A placeholder takes any call, and does nothing.";
    effect ACCOUNT_TELLS_KEY, "shipped code: the account actor", "If `pubkey_call` is null, an account answers any call of method 2 with its key address.";
    effect INNER_FAILURE, MULTISIG, "If the inner call fails it changes nothing, but the outer message succeeds and reports its outcome.";
    check CANCEL_BY_PROPOSER, MULTISIG, "`cancel`: the caller is the first of the approvals. Else forbidden.";
    check CANCEL_HASH, MULTISIG, "`cancel`: the hash is empty or the transaction's. Else illegal_state.";
    effect CANCEL, MULTISIG, "The transaction is deleted. Its id is not used again.";

    // Signers.
    check MULTISIG_SELF_ONLY, MULTISIG, "Signer and threshold changes: the caller is the multisig itself. Else {wrong_caller}. Addresses are resolved next.";
    check SIGNERS_MAX, MULTISIG, "`add_signer`: there are fewer than {max_signers} signers. Else forbidden.";
    check ADD_SIGNER_NEW, MULTISIG, "`add_signer`: the address is not a signer yet. Else forbidden.";
    effect ADD_SIGNER, MULTISIG, "The signer joins the end of the list; `increase` adds 1 to the threshold.";
    check SIGNER_KNOWN, MULTISIG, "`remove_signer`, `swap_signer`: the address that leaves is a signer. Else forbidden.";
    check LAST_SIGNER, MULTISIG, "`remove_signer`: it is not the only signer. Else forbidden.";
    check SIGNERS_COVER_THRESHOLD, MULTISIG, "`remove_signer` without `decrease`: at least as many signers stay as the threshold. Else illegal_argument.";
    check DECREASE_LEAVES_ONE, MULTISIG, "`remove_signer` with `decrease`: the threshold is at least 2. Else illegal_argument.";
    effect REMOVE_SIGNER, MULTISIG, "The signer leaves the list; `decrease` takes 1 from the threshold.";
    check SWAP_SIGNER_NEW, MULTISIG, "`swap_signer`: the new address is not a signer yet. Else illegal_argument.";
    effect SWAP_SIGNER, MULTISIG, "The old signer leaves the list and the new one joins its end.";
    effect PURGE_APPROVALS, MULTISIG, "A signer that leaves loses its pending approvals, so the next approver may become the first.";
    effect PURGE_TXN, MULTISIG, "A pending transaction that loses its only approval is deleted.";
    check THRESHOLD_RANGE, MULTISIG, "`change_threshold`: the threshold is from 1 to the number of signers. Else illegal_argument.";
    effect CHANGE_THRESHOLD, MULTISIG, "The threshold is set. No pending transaction executes until it is approved again.";

    invariant VALID_ACCOUNTS, VM, "Accounts have distinct key addresses, and IDs from 100 up to but not including `next_id`.";
    invariant VALID_ACTORS, VM, "Each of `actors` has an ID and an address of its own: f2 or none for a multisig, and f410 for the others, which need `delegated_addresses`.";
    invariant VALID_ROOT, REGISTRY, "The root is an account, or else a multisig at an ID from 80 up to but not including `next_id`.";
    invariant VALID_SIGNERS, MULTISIG, "There are 1 to {max_signers} distinct signers, and the threshold is from 1 to their number.";
    invariant VALID_PENDING, MULTISIG, "A pending transaction has its own id below `next_txn`, a value that is not negative, a `to` that the version can decode, and approvals by one or more distinct signers.";
    invariant VALID_BALANCES, REGISTRY, "No allowance or balance is negative; each allowance fits the wire and each balance is below 2^900.";
    invariant DISTINCT_ROLES, REGISTRY, "Nobody is more than one of root, verifier and client.";
    invariant GRANTS_CONSERVE, REGISTRY, "Allowances plus balances never grow by a step other than `add_verifier`, `restore_bytes` or the removal of a negative amount.";
    invariant COUNTERS_RISE, REGISTRY, "No removal counter ever falls.";
}
