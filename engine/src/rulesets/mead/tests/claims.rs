//! The NCIP's claim that 4 gas for a transfer stops hoarding. `--nocapture` shows the figures.

use rstest::rstest;

use super::super::Mead;
use super::super::op::{Action, Op, Recipient, Transaction};
use super::super::state::{Phase, Pledge, State};
use super::super::units::{Asset, Gas, MEAD, show, whole};
use crate::data::Amount;
use crate::kit::ethereum::Address;
use crate::kit::{Context, Detail, RuleSet, Signatures, Trace};
use crate::rulesets::testing::{params, yaml};

const BLOCKS: usize = 1000;
const AGENT: Address = Address([0xa1; 20]);
const HOARD: Address = Address([0xa2; 20]);

/// In each block, an agent of the Migrator sends all that it can to another account. Returns what that one gets.
fn hoarded(version: &str, price: &Asset) -> Amount {
    let params = &params::<Mead>(version);
    let state = &mut State::default();
    state.phase = params.phases.then_some(Phase::FillIn);
    state.balances.extend([(params.migrator, params.migration_mint.clone()), (AGENT, whole(4))]);
    state.replace_pledge(AGENT, Some(Pledge { patron: params.migrator, approved: true, refill: 4, threshold: None }));
    for _ in 0..BLOCKS {
        let spare = state.balance(MEAD, &AGENT) - &(&price.amount * 4);
        let recipients = vec![Recipient { recipient: HOARD, asset: Asset::mead(spare.max(1.into())) }];
        let transaction = Transaction {
            signer: AGENT,
            nonce: Some(state.nonce(&AGENT)),
            max_gas_price: Some(price.clone()),
            gas_limit: Some(Gas(4)),
            actions: vec![Action::Transfer { sender: AGENT, recipients }],
        };
        let transactions = vec![transaction.clone()];
        let block = Op::Block { proposer: Address([0xdd; 20]), votes: Vec::new(), transactions, listed: None };
        let (trace, signatures) = (&mut Trace::new(Detail::None), &mut Signatures::off());
        let context = &mut Context { params, state, trace, signatures };
        Mead::apply(context, &Op::Admit { transaction }).unwrap();
        Mead::apply(context, &block).unwrap();
    }
    state.balance(MEAD, &HOARD).clone()
}

#[rstest]
#[case::the_advised_price("1 Mead", "0 Mead")]
#[case::half_of_it("0.5 Mead", "2000 Mead")]
#[case::one_raw_unit("0.000000000000000001 Mead", "3999.999999999999996 Mead")]
fn an_agent_hoards_at_any_price_under_the_advised_one(
    #[values("ncip-15", "lib9c-v200030", "lib9c-1.20")] version: &str,
    #[case] price: &str,
    #[case] expected: &str,
) {
    let hoarded = hoarded(version, &yaml(price));
    println!("{version}, at a price of {price}: {} in {BLOCKS} blocks", show(MEAD, &hoarded));
    assert_eq!(hoarded, yaml::<Asset>(expected).amount);
}
