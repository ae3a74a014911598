//! EIP-1559's base fee as a rule set, with the whole refstep program around it.

use refstep::data::{Amount, DataError};
use refstep::kit::{Context, Dice, Operation, Outcome, Rule, RuleSet, Scope, Stop, Theme, Violations};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

fn main() -> std::process::ExitCode {
    let blocks = include_str!("../scenarios/blocks.yaml");
    refstep::Program::new("base-fee").rule_set::<BaseFee>().scenarios("blocks", blocks).main()
}

const EIP: &str = "EIP-1559, \"Specification\"";

refstep::kit::catalogue! {
    "BASEFEE";

    check GAS_USED, EIP, "A block uses no more gas than its limit. Else too_much_gas.";
    effect RISE, EIP, "Over the target, the fee rises by fee * excess / target / {denominator}, and by at least 1.";
    effect FALL, EIP, "Under the target, the fee falls by fee * shortfall / target / {denominator}.";
    invariant VALID, EIP, "The fee is not negative, and the gas limit is at least 5,000.";
}

refstep::kit::refusals! {
    Refusal { TooMuchGas "too_much_gas", }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
struct Params {
    /// The gas limit is this many times the target.
    elasticity: u64,
    /// An empty block takes this part of the fee away.
    denominator: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
struct State {
    base_fee: Amount,
    gas_limit: u64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename = "op", rename_all = "snake_case")]
#[schemars(rename = "Op", tag = "op")]
enum Op {
    Block { gas_used: u64 },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
struct Output {
    outcome: Outcome,
    #[serde(skip_serializing_if = "Option::is_none")]
    burned: Option<Amount>,
}

impl From<Outcome> for Output {
    fn from(outcome: Outcome) -> Self {
        Self { outcome, burned: None }
    }
}

struct BaseFee;

impl RuleSet for BaseFee {
    const NAME: &'static str = "basefee";
    const VERSIONS: &'static [&'static str] =
        &[include_str!("../versions/london.yaml"), include_str!("../versions/gentler.yaml")];
    const OPERATIONS: &'static [Operation] = &[Operation::new("block", &["burned"])];
    const REFUSALS: &'static [&'static str] = REFUSALS;
    const RULES: &'static &'static [&'static Rule] = &CATALOGUE;
    const THEMES: &'static [Theme] = &[Theme::new("blocks", &[(1, "block")])];

    type Params = Params;
    type State = State;
    type Op = Op;
    type Output = Output;

    fn apply(context: &mut Context<Self>, Op::Block { gas_used }: &Op) -> Result<Output, Stop> {
        let Context { params, state, trace, .. } = context;
        trace.at_most(&GAS_USED, gas_used, &state.gas_limit, Refusal::TooMuchGas)?;

        let burned = &state.base_fee * *gas_used;
        let target = state.gas_limit / params.elasticity;
        let distance = gas_used.abs_diff(target);
        let change = &state.base_fee * distance / target / params.denominator;
        let arithmetic = || format!("{} * {distance} / {target} / {} = {change}", state.base_fee, params.denominator);
        trace.boundary(&RISE, gas_used, &target);
        if *gas_used > target {
            trace.saw(arithmetic).effect(&RISE);
            state.base_fee += &change.max(1.into());
        } else if *gas_used < target {
            trace.saw(arithmetic).effect(&FALL);
            state.base_fee -= &change;
        }
        Ok(Output { outcome: Outcome::default(), burned: Some(burned) })
    }

    fn check_params(params: &Params) -> Result<(), DataError> {
        DataError::unless_within("elasticity", &params.elasticity, &1, &5000)?;
        DataError::unless_within("denominator", &params.denominator, &1, &1_000_000)
    }

    fn check_state(_: &Params, state: &State, found: &mut Violations) {
        found.require(&VALID, !state.base_fee.is_negative(), || format!("the fee is {}", state.base_fee));
        found.require(&VALID, state.gas_limit >= 5000, || format!("the gas limit is {}", state.gas_limit));
    }

    fn draw_state(_: &Params, _: &Scope, dice: &mut Dice) -> State {
        let base_fee = if dice.chance(25) { dice.edge(256) } else { dice.pick(&[1_000_000_000, 7, 0]).into() };
        State { base_fee, gas_limit: dice.pick(&[30_000_000, 30_000_001, 5000]) }
    }

    fn draw_op(params: &Params, state: &State, _: &Scope, _: &str, dice: &mut Dice) -> Option<Op> {
        let anywhere = dice.range(0, state.gas_limit);
        let edge = dice.pick(&[state.gas_limit / params.elasticity, state.gas_limit, 0, anywhere]);
        Some(Op::Block { gas_used: dice.near_number(edge) })
    }
}
