//! The Mead rule catalogue.

use crate::kit::catalogue;

const GAS: &str = "NCIP-15, \"Gas & Gas Price\"";
const PLEDGE: &str = "NCIP-15, \"Pledge, between Agent and Patron\"";
const PHASES: &str = "NCIP-15, \"Phases\"";
const MIGRATIONS: &str = "NCIP-15, \"Migrations\"";
const COMPATIBILITY: &str = "NCIP-15, \"Backward compatibility\"";
const LIB9C: &str = "shipped code: lib9c";
const LIBPLANET: &str = "shipped code: Libplanet";
const BENCODEX: &str = "the Bencodex specification";
const OURS: &str = "our decision";

catalogue! {
    "MEAD";

    check ENABLED, OURS, "The version does not list the operation under `disabled`. Else disabled.";

    // A block.
    check PHASE_NOT_OVERDUE, PHASES, "`block`: with `phase_heights`, its height is under that of the next phase. Else invalid_operation.";
    effect IGNORED, COMPATIBILITY, "With `bad_gas_fields: ignored`, from the fill-in phase on, a block leaves out a transaction whose price or limit is null or negative.";
    check NONCE, LIBPLANET, "`block`, `validate_block`, `submit`: each signer's transactions carry its next nonces, in the order listed or, with `nonce_order: any`, once they are sorted. Else invalid_tx_nonce.";
    check LIMIT_NOT_NEGATIVE, LIBPLANET, "`evaluate`, `block`: no transaction with actions has a negative gas limit. Else gas_limit_negative, for the whole operation.";
    effect USE_NONCE, LIBPLANET, "A transaction uses its signer's nonce, also if it fails.";
    effect NEXT_HEIGHT, LIBPLANET, "A block adds 1 to the height.";

    // Fees.
    effect FREE, GAS, "A transaction with no price pays nothing, but its limit holds. So does one in the activation phase, and one whose price of 0 the version takes for free.";
    check FEE_COVERED, LIBPLANET, "`per_action`: before each action, the signer holds price * the gas left. Else insufficient_balance.";
    check FEE_POSITIVE, LIBPLANET, "`per_action`: price * the gas left is above 0. Else argument_out_of_range.";
    check FEE_PERMITTED, LIBPLANET, "`per_action`: the price's currency has no minters, or the signer is one. Else currency_permission.";
    effect GUILD_PAYS, LIB9C, "With `guild_pays_gas`, the guild takes the signer's place in the fee steps if the signer is a member with an approved pledge of the Migrator, and both the guild's Mead and the pledge's refill cover price * limit.";
    effect MORTGAGE, LIBPLANET, "The signer gives up price * limit before acting: it is burned (`per_action`), or as much of it as there is moves to the mortgage pool (`per_transaction`).";
    check GAS_NOT_NEGATIVE, LIBPLANET, "An action's gas is not negative. Else it uses none: gas_use_negative.";
    check GAS_LIMIT, GAS, "An action uses its gas before any check, and stays within the limit. Else gas_limit_exceeded, and the whole limit is used; but with `per_transaction`, a total past 2^63 - 1 gives overflow, for which gas_limit_exceeded also passes, and leaves the gas used as it was.";
    check MORTGAGE_FULL, LIB9C, "`per_transaction`: the signer held price * limit. Else each action fails with invalid_operation, and its gas is charged.";
    check GAME, OURS, "A `game` action succeeds unless it says that it fails. Else action_failed.";
    effect ACTION_DROPPED, LIBPLANET, "A failed action's writes are dropped, and its gas is still charged.";
    effect REST_SKIPPED, LIBPLANET, "`per_action`: the actions after a failed one do not run.";
    effect REFUND, LIBPLANET, "What was mortgaged and not used goes back to the signer.";
    effect FEE, GAS, "Price * the gas used goes to the proposer, or to the gas pool with `per_transaction` and while block rewards run.";

    // Transfers.
    check RECIPIENTS, LIB9C, "`transfer`: there are at most {max_recipients} recipients. Else argument_out_of_range.";
    check TRANSFER_SIGNER, LIB9C, "`transfer`: the sender is the signer. Else invalid_transfer_signer.";
    check TRANSFER_RECIPIENT, LIB9C, "`transfer`: the recipient is not the sender. Else invalid_transfer_recipient.";
    check TRANSFER_MINTER, LIB9C, "`transfer`: neither party is a minter of the currency. Else invalid_transfer_minter.";
    check TRANSFER_CURRENCY, LIB9C, "`transfer`: from the height of `transfer_lock`, only its `senders` send its currency. Else invalid_transfer_currency.";
    check AMOUNT_POSITIVE, LIBPLANET, "An amount that an action moves or mints is above 0. Else argument_out_of_range.";
    check BALANCE, LIBPLANET, "An amount that an action moves is at most the balance, after the mortgage. Else insufficient_balance.";
    effect TRANSFER, LIB9C, "Each asset moves from the sender to its recipient.";

    // The admin.
    check ADMIN_VALID, LIB9C, "`create_pledge`, `prepare_reward_assets`: if there is an admin, the height is not past `valid_until`. Else policy_expired.";
    check ADMIN_SIGNER, LIB9C, "`create_pledge`, `prepare_reward_assets`: if there is an admin, it is the signer. Else permission_denied.";
    check MINT_UNRESTRICTED, LIB9C, "`prepare_reward_assets`: the currency has no minters. Else currency_permission.";
    check MINT_FOR_MIGRATOR, PHASES, "`prepare_reward_assets`: with `phases`, Mead is minted only to the Migrator or one of `further_migrators`, and not after the fill-in phase. Else permission_denied.";
    effect MINT, LIB9C, "Each asset is minted to the recipient, with no cap.";

    // Pledges.
    check PLEDGES_BEGUN, OURS, "`request_pledge`, `create_pledge`: the phase is not activation. Else invalid_operation.";
    check ONE_ROLE, PLEDGE, "`request_pledge`, `create_pledge`: in the fill-in phase, nobody becomes both agent and patron. Else invalid_operation.";
    check NO_PLEDGE_YET, LIB9C, "`request_pledge`: the agent has no pledge, approved or not. Else already_contracted.";
    effect REQUEST_PLEDGE, LIB9C, "The agent gets {pledge_gift} raw Mead from the signer, and an unapproved pledge. Its terms are not validated.";
    check CREATE_PLEDGE_GUILD, LIB9C, "`create_pledge` with the Migrator as patron, before each agent's transfer: with `guild_joining: once` the agent is no member, else argument; with `if_new` it is a member or the signer is no validator, else invalid_operation.";
    effect CREATE_PLEDGE, LIB9C, "Each agent gets its whole refill from the patron, and an approved pledge over any other.";
    check AMEND_IN_MARKET, PHASES, "`amend_pledge`: the phase is market. Else invalid_operation.";
    check PLEDGE_EXISTS, LIB9C, "`approve_pledge`, `end_pledge`, `amend_pledge`: the agent has a pledge. Else failed_load_state.";
    check PLEDGE_PATRON, LIB9C, "Its patron is the one that `approve_pledge` names, or the signer of `end_pledge` or `amend_pledge`. Else invalid_address.";
    check NOT_APPROVED_YET, LIB9C, "`approve_pledge`: the pledge is not approved yet. Else already_contracted.";
    check APPROVE_PLEDGE_GUILD, LIB9C, "`approve_pledge` with the Migrator as patron: with `guild_joining: once` the signer is no member, else argument; with `if_new` it is a member or no validator, else invalid_operation.";
    effect JOIN_GUILD, LIB9C, "The Migrator's agent joins the guild. It stays a member when its pledge ends.";
    effect APPROVE_PLEDGE, LIB9C, "The pledge becomes approved.";
    effect END_PLEDGE, LIB9C, "The pledge is deleted, and all the agent's Mead goes to the patron. With `unapproved_end: gift`, an unapproved pledge gives back no more than the gift.";
    effect AMEND_PLEDGE, PHASES, "The pledge gets the new terms, and must be approved anew.";

    // Activation.
    effect ACTIVATION_NO_OP, COMPATIBILITY, "From the fill-in phase on, `activate_account` succeeds and does nothing.";
    check ACTIVATION_OPEN, LIB9C, "`activate_account`: the height is not past {activation_until}. Else action_obsoleted.";
    check NOT_ACTIVATED_YET, LIB9C, "`activate_account`: the signer is not in `activated`. Else already_activated.";
    check ACTIVATION_PENDING, LIB9C, "`activate_account`: the pending activation exists. Else pending_activation_does_not_exists.";
    check ACTIVATION_CODE, LIB9C, "`activate_account`: the code is the pending activation's. Else invalid_signature.";
    effect ACTIVATE, LIB9C, "The signer is activated, and the code is used up.";

    // Refills and rewards.
    effect REFILL, PLEDGE, "After the transactions, an approved agent at or under its threshold is topped up to its refill by its patron, or with `refill_amount: whole` is sent all of it. It costs no gas.";
    effect REFILL_CHAIN, LIB9C, "A patron that is short, and has an approved pledge itself, is first topped up to the agent's refill.";
    effect REFILL_UNFUNDED, LIB9C, "If the chain of patrons has no funds, nothing moves and no error shows.";
    effect REFILL_CYCLE, OURS, "With `refill_cycle: unfunded`, a cycle of short patrons has no funds.";
    effect BLOCK_REWARD, LIB9C, "At a block's end, half of the gas pool's Mead, rounded up, is burned. The rest and {block_reward} new raw Mead go to the reward pool.";
    effect PROPOSER_REWARD, LIB9C, "At the next block's start, the previous proposer gets {proposer_percent}% of the reward pool, and {proposer_bonus_percent}% of it times the share of power that signed.";
    effect VALIDATOR_REWARD, LIB9C, "Each validator that signed gets its share of the rest by power: its commission for itself, and the remainder for its delegators.";
    effect COMMUNITY_REWARD, LIB9C, "What is left of the reward pool goes to the community pool. With `rewards_need_proposer` and no previous proposer, nothing at all is shared.";

    // Admission.
    check BLOCK_SIZE, LIB9C, "`validate_block`: there are at most {max_transactions} transactions, and at the heights of `nonempty_blocks` at least one. Else invalid_block_tx_count.";
    check BLOCK_PER_SIGNER, LIB9C, "`validate_block`: from the height {max_per_signer_from}, no signer has more than {max_per_signer}. Else invalid_block_tx_count_per_signer.";
    check ADMIT_LOADS, LIB9C, "`submit`: each action has a `type_id` and the `values` of that type, with a memo of at most 80 UTF-16 units. Else tx_policy_violation.";
    check ADMIT_NOT_IGNORED, COMPATIBILITY, "`admit`: a block would not leave the transaction out. Else ignored.";
    check ADMIT_ONE_ACTION, LIB9C, "Admission: there is at most one action. Else tx_policy_violation.";
    check ADMIT_NOT_OBSOLETE, LIB9C, "Admission: `activate_account` comes below the height {activation_until} + 2. Else tx_policy_violation.";
    effect OLD_RULES, LIB9C, "In the activation phase, or without phases while the Migrator holds under 1 Mead (with `admission_lags`: held, before the tip), the old rules decide admission and gas is not looked at.";
    check ADMIT_ACTIVATION, LIB9C, "Old rules: an activation has nonce 0 and a right pending code. Else tx_policy_violation.";
    check ADMIT_ACTIVATED, LIB9C, "Old rules: any other signer is the admin, activated or listed; or, with `old_admission: listed_if_any`, nobody is listed. Else tx_policy_violation.";
    check ADMIT_GAS_FIELDS, LIB9C, "Admission: there are both a price and a limit. Else tx_policy_violation. With `bad_gas_fields: unbuildable`, one without the other refuses any operation first, with argument.";
    check ADMIT_NOT_NEGATIVE, "shipped code: libplanet#3529", "With `bad_gas_fields: unbuildable`, neither is negative. Else any operation is refused first, with argument.";
    check ADMIT_MEAD_PRICE, LIB9C, "Admission: with `admission_checks_balance`, the price is in Mead. Else argument.";
    check ADMIT_BALANCE, LIB9C, "Admission: with `admission_checks_balance`, price * limit is at most the signer's Mead at the tip. Else tx_policy_violation.";
    effect ADMIT, LIB9C, "What passes admission may go into the next block. Nothing changes.";
    effect PROPOSE, GAS, "`propose` takes admitted transactions by falling price, the earlier first, keeping each signer's nonce order and the block limits.";

    // Phases.
    check PHASE_LEFT, PHASES, "`advance_phase`: the phase is not the last. Else invalid_operation.";
    check PHASE_DUE, PHASES, "`advance_phase`: with `phase_heights`, the next block has at least the height of the next phase. Else invalid_operation.";
    effect TO_FILL_IN, MIGRATIONS, "Entering fill-in mints {migration_mint} raw Mead to the Migrator, and gives each other activated or listed account an approved pledge of {migration_refill} with it.";
    effect TO_VALIDATOR, MIGRATIONS, "Entering the validator phase removes all Mead. Pledges stay, and the Migrator is a plain patron.";
    effect TO_MARKET, PHASES, "Entering the market phase lets patrons amend pledges.";

    // The wire.
    check BENCODEX_STRICT, BENCODEX, "The bytes are the one encoding of one Bencodex value, or another that `bencodex_reader` takes. Else decoding.";
    effect BENCODEX_DECODE, BENCODEX, "`decode_bencodex` gives the value.";
    check BENCODEX_KEYS, "shipped code: Bencodex.NET", "`encode_bencodex`: with Bencodex.NET, a key that repeats has the same value each time, and is written once. Else argument.";
    effect BENCODEX_ENCODE, BENCODEX, "`encode_bencodex` gives the bytes, with binary keys before text keys and each kind in byte order. Bencodex.NET orders text by its UTF-16.";
    check TX_SHAPE, LIBPLANET, "The value is a dictionary with a transaction's keys and types, as `transaction_reader` wants them. Else decoding, or with Libplanet's readers invalid_cast for some wrong types. With those, encoding or signing with a public key that is no point gives argument.";
    check TX_GAS_FIELDS, "shipped code: libplanet#3529", "With `bad_gas_fields: unbuildable`, a transaction has both a price and a limit or neither, and neither is negative. Else argument.";
    effect TX_DECODE, LIBPLANET, "Decoding gives the transaction's fields, and its id: the SHA-256 of the bytes or, with Libplanet's readers, of the transaction encoded anew.";
    effect TX_ENCODE, LIBPLANET, "Encoding gives the dictionary's bytes; a null field has no key.";
    signature TX_OWN_KEY, LIBPLANET, "`sign_transaction`: with Libplanet's readers, the private key is that of the public key. Else argument.";
    signing TX_SIGN, LIBPLANET, "The signature is of the SHA-256 of the encoding without `S`: secp256k1, RFC 6979, low `s`, DER.";
    signature TX_PUBLIC_KEY, OURS, "`verify_transaction`, `submit`: the signer is the address of the public key. Else invalid_tx_public_key. Libplanet's readers take the signer from the key, so there it always is.";
    signature TX_SIGNATURE, LIBPLANET, "`verify_transaction`, `submit`: the signature is the key's, in strict DER. Else invalid_tx_signature; with Libplanet's readers, decoding if it is no sequence of two integers.";
    check CURRENCY_VALID, LIBPLANET, "Hashing, encoding and signing: with Libplanet's readers, a currency's ticker is not blank once it is trimmed, and a maximum supply is not negative and has less than one major unit in minor ones. Else argument.";
    effect CURRENCY_HASH, LIBPLANET, "A currency's hash is the SHA-1 of the dictionary of `decimals`, sorted `minters`, `ticker` and any fields of its supply.";

    invariant NO_NEGATIVE_BALANCE, LIBPLANET, "No balance is negative.";
    invariant VALID_CURRENCIES, OURS, "Mead is not among the other currencies.";
    invariant VALID_PHASE, OURS, "There is a phase exactly if the version has `phases`.";
    invariant VALID_PLEDGES, PLEDGE, "Only a version with `thresholds` has one. The activation phase has no pledges, and in the fill-in phase nobody is both agent and patron.";
    invariant VALID_GUILD, OURS, "Only a version whose agents join a guild has one. It has paid only for members, and only with `guild_pays_gas`.";
    invariant SUPPLY, OURS, "A currency's supply changes only by `prepare_reward_assets`, and by an operation's `minted` and `burned`.";
    invariant FEE_CAPPED, GAS, "Nobody pays more than price * limit.";
    invariant REFILL_CAPPED, PLEDGE, "A refill goes from a patron to its approved agent, and moves no more than the pledge that caused it allows.";
    invariant FAILURE_LEAVES_FEE, LIBPLANET, "Transactions whose actions all failed leave only their fees and nonces.";
}
