"""Writes DIR/<bug name>.json, a scenario that shows the bug, for each bug of mead-a.toml and mead-b.toml."""

import argparse
import json
from collections.abc import Iterator
from pathlib import Path

from mead_parts import (
    ALICE,
    BOB,
    FILL_IN,
    GUILD,
    GUILD_ERA,
    MIGRATOR,
    NCIP,
    ONE,
    PATRON,
    RICH,
    VALIDATOR_ERA,
    Witness,
    account,
    accounts,
    admit,
    advance,
    asset,
    block,
    evaluate,
    game,
    pledge,
    propose,
    refused,
    transfer,
    tx,
    validate,
    vote,
)


def refills() -> Iterator[Witness]:
    chain = accounts(20)
    pledges = {agent: pledge(patron) for agent, patron in zip(chain, [*chain[1:], PATRON], strict=True)}
    yield Witness("chain-depth-guard", NCIP, {"phase": "market", "balances": RICH, "pledges": pledges}, [block()])

    pledges = dict.fromkeys(accounts(51), pledge(PATRON))
    pre = {"phase": "market", "balances": RICH, "pledges": pledges}
    yield Witness("refill-scan-skips-at-page-end", NCIP, pre, [block()])

    pre = {"balances": RICH, "pledges": {account(0): pledge(PATRON)}}
    spread = [tx(ALICE, transfer(ALICE, part)) for part in (accounts(70), accounts(70, 70))]
    yield Witness("flush-forgets-written", FILL_IN, pre, [block(*spread, tx(ALICE))])

    pre = {"phase": "fill_in", "balances": {ALICE: str(100 * ONE)}, "pledges": {BOB: pledge(PATRON)}}
    funding = block(tx(ALICE, transfer(ALICE, [PATRON], 10 * ONE)))
    yield Witness("unfunded-agent-stays-parked", NCIP, pre, [*[block()] * 14, funding])

    pre = {"phase": "fill_in", "balances": RICH, "pledges": {BOB: pledge(PATRON)}}
    yield Witness("refill-stamp-is-a-byte", NCIP, pre, [*[block()] * 256, block(tx(BOB, game()))])


def ledger() -> Iterator[Witness]:
    for name, count in (("undo-log-is-a-ring", 85), ("undo-compaction-keeps-newest", 36)):
        failing = transfer(ALICE, [*accounts(count), ALICE])
        yield Witness(name, FILL_IN, {"balances": RICH}, [evaluate(tx(ALICE, failing))])

    spread = evaluate(tx(ALICE, transfer(ALICE, accounts(100))))
    yield Witness("write-lands-in-old-table", FILL_IN, {"balances": RICH}, [spread])
    yield Witness("balances-first-page-only", FILL_IN, {"balances": dict.fromkeys(accounts(1001), "1")}, [block()])

    tickers = [f"RUNE{index:02}" for index in range(16)]
    pre = {"balances": RICH, "currencies": {ticker: {"balances": {ALICE: "5"}} for ticker in tickers}}
    last = evaluate(tx(ALICE, transfer(ALICE, [BOB], currency=tickers[-1])))
    yield Witness("currency-id-is-a-nibble", FILL_IN, pre, [last])

    pre = {"balances": RICH, "currencies": {"NCG": {"minters": accounts(16), "balances": {ALICE: "50"}}}}
    to_each = [tx(ALICE, transfer(ALICE, [minter], currency="NCG")) for minter in accounts(16)]
    yield Witness("minters-in-fixed-array", FILL_IN, pre, [evaluate(*to_each)])

    repeat = evaluate(tx(ALICE, transfer(ALICE, [*accounts(28), account(0)])))
    yield Witness("bulk-transfer-merges-repeats", FILL_IN, {"balances": RICH}, [repeat])


def fees() -> Iterator[Witness]:
    paid = tx(ALICE, game())
    yield Witness("full-fee-buffer-drops-a-fee", VALIDATOR_ERA, {"balances": RICH}, [block(*[paid] * 151)])

    late_failure = tx(ALICE, *[game()] * 16, game(fails=True), limit=20)
    yield Witness("failure-mask-has-16-bits", VALIDATOR_ERA, {"balances": RICH}, [evaluate(late_failure)])

    failures = evaluate(*[tx(ALICE, game(fails=True))] * 25)
    yield Witness("failure-leaks-call-depth", FILL_IN, {"balances": RICH}, [*[failures] * 10, evaluate(paid)])

    mixed = transfer(ALICE, accounts(13), currency="NCG")
    mixed["recipients"].append({"recipient": BOB, "asset": asset(1)})
    pre = {"phase": "fill_in", "balances": RICH, "currencies": {"NCG": {"balances": {ALICE: "50"}}}}
    yield Witness("gas-peeks-at-first-assets", NCIP, pre, [evaluate(tx(ALICE, mixed))])

    ticker = "RUNESTONE_OF_THE_GOLDEN_LEAF"
    pre = {"currencies": {ticker: {"balances": {ALICE: "50"}}}}
    yield Witness("receipt-cuts-ticker", FILL_IN, pre, [evaluate({**paid, "max_gas_price": asset(1, ticker)})])


def nonces() -> Iterator[Witness]:
    others = [tx(signer) for signer in accounts(70)]
    swapped = block(tx(ALICE, nonce=1), *others, tx(ALICE, nonce=0))
    yield Witness("sort-key-packs-six-bits", VALIDATOR_ERA, {"balances": RICH}, [swapped])
    yield Witness("evicted-nonce-not-written-back", FILL_IN, {}, [evaluate(*map(tx, accounts(73)))])


def admission() -> Iterator[Witness]:
    plain = [tx(signer, game()) for signer in accounts(256)]
    high = {"height": 12_000_000}

    step = refused(validate(*plain[:32], tx(ALICE, game(), game())), "tx_policy_violation", "MEAD-ADMIT-ONE-ACTION")
    yield Witness("last-chunk-not-admitted", VALIDATOR_ERA, high, [step])

    crowded = validate(*plain[:24], *[tx(ALICE, game(), nonce=nonce) for nonce in range(5)])
    step = refused(crowded, "invalid_block_tx_count_per_signer", "MEAD-BLOCK-PER-SIGNER")
    yield Witness("signer-tally-has-24-slots", FILL_IN, high, [step])

    step = refused(validate(*plain), "invalid_block_tx_count", "MEAD-BLOCK-SIZE")
    yield Witness("block-size-is-a-byte", VALIDATOR_ERA, high, [step])

    paid = tx(ALICE, game())
    yield Witness("staging-quota-never-released", FILL_IN, {"balances": RICH}, [admit(paid), block(paid)] * 21)

    strangers = [admit(tx(signer, game())) for signer in accounts(8, 300)]
    steps = [refused(stranger, "tx_policy_violation", "MEAD-ADMIT-ACTIVATED") for stranger in strangers]
    yield Witness("listed-filter-taken-for-proof", FILL_IN, {"listed": accounts(201)}, steps)

    funding = block(tx(ALICE, transfer(ALICE, [MIGRATOR], ONE)))
    free = admit({"signer": ALICE, "actions": [game()]})
    steps = [*[block()] * 120, funding, block(), refused(free, "tx_policy_violation", "MEAD-ADMIT-GAS-FIELDS")]
    yield Witness("snapshots-stop-when-full", VALIDATOR_ERA, {"balances": RICH}, steps)


def activation() -> Iterator[Witness]:
    code = "0x" + "c0" * 64
    wrong = {"type": "activate_account", "pending": BOB, "code": code + "02"}
    pre = {"balances": RICH, "pending_activations": {BOB: code + "01"}}
    yield Witness("code-compared-in-64-bytes", FILL_IN, pre, [evaluate(tx(ALICE, wrong))])
    yield Witness("code-length-is-a-byte", FILL_IN, {"pending_activations": {BOB: "0x" + "c0" * 260}}, [block()])


def proposals() -> Iterator[Witness]:
    signers = accounts(601)
    bids = [tx(signer, game(), nonce=0) for signer in signers]
    for name, pending in (
        ("ranking-unstable-when-long", bids[:21]),
        ("pool-cut-before-ranking", [*bids[:600], tx(signers[600], game(), nonce=0, price=2)]),
        ("proposer-lookahead", [*(tx(signer, game(), nonce=1, price=2) for signer in signers[:40]), bids[40]]),
    ):
        pre = {"phase": "fill_in", "balances": dict.fromkeys(signers[: len(pending)], "100")}
        yield Witness(name, NCIP, pre, [propose(*pending)])


def rewards() -> Iterator[Witness]:
    votes = [vote(index) for index in range(101)]
    yield Witness("rewards-for-first-hundred", VALIDATOR_ERA, {}, [block(), block(votes=votes)])
    yield Witness("signed-bitmap-wraps", VALIDATOR_ERA, {}, [block(), block(votes=[*votes[:32], vote(32, False)])])

    in_turn = [block(proposer=account(index % 3), votes=votes[:3]) for index in range(32)]
    yield Witness("proposer-ring-read-at-end", VALIDATOR_ERA, {}, in_turn)

    steps = [block(votes=votes[:2]), *[block(votes=votes[:1])] * 48]
    yield Witness("validators-pruned-with-votes", GUILD_ERA, {"guild": {"address": GUILD}}, steps)
    yield Witness("checkpoint-omits-proposer", VALIDATOR_ERA, {}, [block()] * 1001)


def pledges() -> Iterator[Witness]:
    create = {"type": "create_pledge", "patron": MIGRATOR, "agents": accounts(46), "refill": 4}
    pre = {"balances": {**RICH, MIGRATOR: str(1000 * ONE)}, "guild": {"address": GUILD}}
    yield Witness("only-first-batch-joins-guild", GUILD_ERA, pre, [evaluate(tx(ALICE, create))])

    request = tx(ALICE, {"type": "request_pledge", "agent": BOB, "refill": 4})
    held = {**dict.fromkeys(accounts(80), pledge(PATRON)), account(80): pledge(BOB)}
    in_fill_in = {"phase": "fill_in", "balances": RICH, "pledges": held}
    yield Witness("patron-search-is-bounded", NCIP, in_fill_in, [evaluate(request)])

    first, *rest = [tx(ALICE, {"type": "end_pledge", "agent": agent}) for agent in (BOB, *accounts(59))]
    held = dict.fromkeys((BOB, *accounts(59)), pledge(ALICE))
    to_end = {"balances": RICH, "pledges": held}
    yield Witness("sweep-deletes-renewed-pledge", FILL_IN, to_end, [evaluate(first, request), evaluate(*rest)])


def phases() -> Iterator[Witness]:
    activated = {"phase": "activation", "activated": accounts(161)}
    yield Witness("migration-skips-alternate-pages", NCIP, activated, [advance("MEAD-TO-FILL-IN")])
    holders = {"phase": "fill_in", "balances": dict.fromkeys(accounts(401), "1")}
    yield Witness("burn-stops-after-one-batch", NCIP, holders, [advance("MEAD-TO-VALIDATOR")])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("dir", type=Path, metavar="DIR")
    out: Path = parser.parse_args().dir
    out.mkdir(parents=True, exist_ok=True)
    for group in (refills, ledger, fees, nonces, admission, activation, proposals, rewards, pledges, phases):
        for witness in group():
            (out / f"{witness.name}.json").write_text(json.dumps(witness.scenario()) + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
