//! The steps that the moves of Mead's stories and batches stand for.

use super::crowd::{self, LONG_CODE, REGULARS, member, sponsor};
use super::extensions::{CORNERS, KEYS};
use super::fee::gas;
use super::growth::{PLENTY, code};
use super::keys::has_key;
use super::op::{Action, Op, Recipient, Terms, Transaction, Vote};
use super::params::{BadGasFields, NonceOrder, Params};
use super::state::{Phase, State};
use super::units::{Asset, Gas, MEAD, whole};
use crate::data::{Amount, Text};
use crate::kit::ethereum::Address;
use crate::kit::{Dice, Scope, Turn};

const GAME: Action = Action::Game { gas: Gas(1), fails: false };
const FAILURE: Action = Action::Game { gas: Gas(1), fails: true };

pub fn op(params: &Params, state: &State, scope: &Scope, name: &str, turn: &Turn, dice: &mut Dice) -> Option<Op> {
    let (op, variant) = name.split_once(':').unwrap_or((name, ""));
    if op == "advance_phase" {
        return params.phases.then_some(Op::AdvancePhase {});
    }
    let mut mover = Mover { params, state, scope, turn, dice };
    let mut transactions = mover.transactions(variant)?;
    let mut actions = transactions.iter().flat_map(|transaction| &transaction.actions);
    if !actions.all(|action| scope.takes_action(action.into())) {
        return None;
    }
    let proposer = turn.setting(1).pick(&crowd::ACCOUNTS);
    Some(match op {
        "evaluate" => Op::Evaluate { proposer, transactions },
        "admit" => Op::Admit { transaction: transactions.pop()? },
        "validate_block" => Op::ValidateBlock { transactions },
        "propose" => params.propose_by_price.then_some(Op::Propose { pending: transactions })?,
        _ => {
            let votes = mover.votes(variant == "votes");
            let is_reversed = scope.has(&CORNERS) && transactions.len() > 2 && mover.dice.chance(30);
            let listed = is_reversed.then(|| (0..transactions.len()).rev().collect());
            Op::Block { proposer, votes, transactions, listed }
        }
    })
}

struct Mover<'a, 'b> {
    params: &'a Params,
    state: &'a State,
    scope: &'a Scope,
    turn: &'a Turn,
    dice: &'a mut Dice<'b>,
}

impl Mover<'_, '_> {
    fn transactions(&mut self, variant: &str) -> Option<Vec<Transaction>> {
        let Turn { serial: round, member: number, .. } = *self.turn;
        let (agent, patron) = (member(number), sponsor());
        let (signer, action) = match variant {
            "empty" | "votes" => return Some(Vec::new()),
            "mint" => return self.first_mint(),
            "join" => return Some(self.join(patron, agent)),
            "gather" | "muster" | "routine" | "relief" => return self.routine(variant),
            "free" => return Some(vec![self.free(agent, vec![GAME])]),
            // It offers a pledge to one who is a patron or an agent already.
            "poach" => {
                let (agent, pledge) = self.dice.entry_of(&self.state.pledges)?;
                let agent = if self.dice.chance(70) { pledge.patron } else { *agent };
                (patron, Action::RequestPledge(Terms { agent, refill: 4, threshold: None }))
            }
            // A newcomer becomes a patron, and is then offered a pledge.
            "rival" => {
                let (newcomer, last) =
                    (member(REGULARS - 1 - round % 50), Address([if round % 2 == 0 { 0xfe } else { 1 }; 20]));
                let funds = transfer(patron, [(newcomer, Asset::mead(whole(8) + &self.params.pledge_gift))]);
                let offer = |agent| Action::RequestPledge(Terms { agent, refill: 4, threshold: None });
                let moves = [(patron, funds), (newcomer, offer(last)), (patron, offer(newcomer))];
                return Some(moves.into_iter().map(|(signer, action)| self.bid(signer, vec![action])).collect());
            }
            "long_code" => {
                let pending = crowd::pending(LONG_CODE);
                let mut code = self.state.pending_activations.get(&pending).filter(|_| self.params.activation)?.clone();
                // The last of the tries is right, and the others only nearly.
                code.0.iter_mut().rev().take(usize::from(self.turn.round < 2)).for_each(|last| *last ^= 1);
                (member(LONG_CODE - round), Action::ActivateAccount { pending, code })
            }
            "game" => (agent, GAME),
            "fail" => (agent, FAILURE),
            "foot" => (crowd::foot(), GAME),
            "end" => {
                (self.state.pledges.get(&agent).map_or(patron, |pledge| pledge.patron), Action::EndPledge { agent })
            }
            "pay" => (patron, transfer(patron, [(agent, Asset::mead(whole(8) + round as u64))])),
            "pay_back" => {
                let all = Asset::mead(self.state.balance(MEAD, &agent).clone());
                return Some(vec![self.free(agent, vec![transfer(agent, [(patron, all)])])]);
            }
            "token" => {
                let (currency, _) = self.state.currencies.get_key_value(&crowd::ticker(number))?;
                (patron, transfer(patron, [(agent, Asset { currency: currency.clone(), amount: 7.into() })]))
            }
            "minted" => {
                let (currency, _) = self.state.currencies.iter().take(2).find(|(_, held)| held.minters.len() > 1)?;
                (agent, transfer(agent, [(crowd::link(0), Asset { currency: currency.clone(), amount: 7.into() })]))
            }
            "activate" if !self.params.activation => return None,
            "activate" => (agent, Action::ActivateAccount { pending: crowd::pending(number), code: code(number) }),
            batch => return self.batch(batch),
        };
        self.can_sign(signer).then(|| vec![self.bid(signer, vec![action])])
    }

    fn join(&self, patron: Address, agent: Address) -> Vec<Transaction> {
        let request = self.bid(patron, vec![Action::RequestPledge(Terms { agent, refill: 4, threshold: None })]);
        vec![request, self.bid(agent, vec![Action::ApprovePledge { patron }])]
    }

    /// Many blocks in a row. In each, one agent is refilled, one's patron has nothing, and a pledge begins or ends.
    /// Each of some more agents acts at the start, and then once more after a wait of its own.
    fn routine(&mut self, variant: &str) -> Option<Vec<Transaction>> {
        const WAITS: [usize; 9] = [16, 32, 64, 100, 128, 256, 512, 1024, 4096];
        let (round, patron) = (self.turn.round, sponsor());
        let [regular, pauper, hungry, fickle] = [0, 1, 2, 3].map(|role| member(REGULARS + role));
        let patient = |waits: usize| member(REGULARS + 4 + waits);
        let patients = || (0..WAITS.iter().filter(|wait| **wait <= self.turn.size).count()).map(patient);
        let pay = |to, amount| self.bid(patron, vec![transfer(patron, [(to, Asset::mead(amount))])]);
        let play = |signer| self.bid(signer, vec![GAME]);
        Some(match variant {
            "gather" => {
                let mut transactions = vec![pay(pauper, self.params.pledge_gift.clone())];
                transactions.extend(self.join(pauper, hungry));
                transactions.extend(patients().chain([regular]).flat_map(|agent| self.join(patron, agent)));
                transactions
            }
            "muster" => patients().map(play).collect(),
            // The pauper gets funds, and the Migrator gets its first or loses its last.
            "relief" => {
                let migrator = self.params.migrator;
                let held = Asset::mead(self.state.balance(MEAD, &migrator).clone());
                let change = match held.amount >= whole(1) && self.can_sign(migrator) {
                    true => self.free(migrator, vec![transfer(migrator, [(patron, held)])]),
                    false => pay(migrator, whole(2)),
                };
                vec![pay(pauper, whole(9)), change]
            }
            _ => {
                let mut transactions = vec![play(regular), play(hungry)];
                transactions.extend(WAITS.iter().position(|wait| *wait == round + 1).map(patient).map(play));
                match self.state.approved_pledge(&fickle) {
                    Some(_) => transactions.push(self.bid(patron, vec![Action::EndPledge { agent: fickle }])),
                    None if round % 4 == 0 => transactions.extend(self.join(patron, fickle)),
                    None => {}
                }
                transactions
            }
        })
    }

    /// Many transactions, or one that does much. Often the last thing in it fails.
    fn batch(&mut self, variant: &str) -> Option<Vec<Transaction>> {
        let Turn { round, size, .. } = *self.turn;
        let patron = sponsor();
        let ends_badly = self.dice.chance(if round == 0 { 35 } else { 50 });
        let amount =
            |number: usize, count: usize| Amount::from(if ends_badly && number + 1 == count { 0 } else { number + 1 });
        let actions = match variant {
            "crowd" => return Some(self.mixed_crowd(size)),
            "activations" if !self.params.activation || self.state.phase > Some(Phase::Activation) => return None,
            "activations" => {
                let activate = |number| Action::ActivateAccount { pending: crowd::pending(number), code: code(number) };
                return Some(
                    (0..size / 2)
                        .map(|number| self.free(member((2 * size + number) % REGULARS), vec![activate(number)]))
                        .collect(),
                );
            }
            "bids" => return Some(self.bids(size)),
            "full" => return Some(self.full_block()),
            "one_signer" => return Some(self.of_one_signer(size)),
            "actions" => {
                let pay = |number| transfer(patron, [(member(number), Asset::mead(amount(number, size)))]);
                (0..size).map(|number| if number % 2 == (size + 1) % 2 { pay(number) } else { GAME }).collect()
            }
            "recipients" => {
                let count = size.min(self.dice.near_number(self.params.max_recipients as u64) as usize);
                // The last asset may be the only one of its currency, and recipients may come twice.
                let token = self.token().unwrap_or(MEAD.into());
                let [most, last] = self.dice.pick(&[[MEAD, MEAD], [MEAD, &token], [&token, MEAD], [&token, MEAD]]);
                let asset = |number: usize| Asset {
                    currency: (if number + 1 == count { last } else { most }).into(),
                    amount: amount(number, count),
                };
                let recipients = self.dice.pick(&[count, count, count.saturating_sub(1), count / 2]).max(1);
                vec![transfer(patron, (0..count).map(|number| (member(number % recipients), asset(number))))]
            }
            "in_token" => {
                let price = Asset { currency: self.token()?, amount: 3.into() };
                return Some(vec![Transaction { max_gas_price: Some(price), ..self.bid(patron, vec![GAME]) }]);
            }
            "mint_many" => {
                let currency = self.state.currencies.iter().find(|(_, currency)| currency.minters.is_empty())?.0;
                let assets = (0..size).map(|number| Asset { currency: currency.clone(), amount: amount(number, size) });
                vec![Action::PrepareRewardAssets { recipient: member(round), assets: assets.collect() }]
            }
            _ => {
                // With `create_short`, the patron's Mead runs out at the last agent.
                let can_pay = *self.state.balance(MEAD, &self.params.migrator) >= whole(4) * size as u64;
                let payer = if can_pay && self.dice.chance(70) { self.params.migrator } else { patron };
                let share = self.state.balance(MEAD, &payer) / &(whole(1) * size as u64);
                let refill = if variant == "create_short" { share.to::<i32>()?.checked_add(1)? } else { 4 };
                let agents = (0..size).map(crowd::newcomer).collect();
                vec![Action::CreatePledge { patron: payer, agents, refill, threshold: None }]
            }
        };
        Some(vec![self.bid(patron, actions)])
    }

    /// One transaction of each member, at prices that often tie.
    fn crowd(&mut self, size: usize) -> Vec<Transaction> {
        let mut transactions: Vec<_> = (0..size).map(|number| self.bid(member(number), vec![GAME])).collect();
        for (number, transaction) in transactions.iter_mut().enumerate() {
            if let Some(price) = transaction.max_gas_price.as_mut().filter(|price| !price.amount.is_zero()) {
                price.amount += &Amount::from(if number + 1 == size { 99 } else { self.dice.below(8) });
            }
        }
        transactions
    }

    /// The same, but some may fail, and the first signer may have the last place too, with its nonces in any order.
    fn mixed_crowd(&mut self, size: usize) -> Vec<Transaction> {
        let mut transactions = self.crowd(size);
        let period = self.dice.pick(&[usize::MAX, 1, 2, 7]);
        transactions.iter_mut().skip(1).step_by(period).for_each(|transaction| transaction.actions = vec![FAILURE]);
        if let [first, .., last] = transactions.as_mut_slice()
            && self.dice.chance(60)
        {
            let next = self.state.nonce(&first.signer);
            let is_swapped = self.params.nonce_order == NonceOrder::Any && self.dice.chance(70);
            *last = Transaction { nonce: Some(next + u64::from(!is_swapped)), actions: vec![FAILURE], ..first.clone() };
            first.nonce = Some(next + u64::from(is_swapped));
        }
        transactions
    }

    /// The same, but the best bids are of transactions that must wait for an earlier one.
    fn bids(&mut self, size: usize) -> Vec<Transaction> {
        let mut transactions = self.crowd(size);
        let waiting = self.dice.pick(&[0, size / 2, size - 1]);
        for transaction in transactions.iter_mut().take(waiting) {
            transaction.nonce = Some(self.state.nonce(&transaction.signer) + 1);
            transaction
                .max_gas_price
                .iter_mut()
                .filter(|price| !price.amount.is_zero())
                .for_each(|price| price.amount += &200.into());
        }
        transactions
    }

    /// A block that is full, or all but, and whose last transaction may spoil it.
    fn full_block(&mut self) -> Vec<Transaction> {
        let most = self.dice.near_number(self.params.max_transactions as u64) as usize;
        let mut transactions = self.crowd(self.turn.size.min(most));
        let count = transactions.len();
        let flaw = self.dice.below(6);
        let Some(last) = transactions.last_mut() else { return transactions };
        match flaw {
            0 => last.nonce = Some(self.state.nonce(&last.signer) + 1),
            1 => last.actions.push(GAME),
            2 => last.max_gas_price = Some(Asset::mead(whole(PLENTY))),
            // The last signer has its share, or one more: spread over the block, or at its end.
            3 | 4 => {
                let (signer, own) = (last.signer, self.params.max_per_signer.unwrap_or(4) + self.dice.below(2));
                let stride = if flaw == 3 { (count / own).max(1) } else { 1 };
                transactions.iter_mut().rev().step_by(stride).take(own).for_each(|other| other.signer = signer);
            }
            _ => {}
        }
        transactions
    }

    fn of_one_signer(&mut self, size: usize) -> Vec<Transaction> {
        let signer = sponsor();
        let is_reversed = self.params.nonce_order == NonceOrder::Any && self.dice.chance(40);
        let numbered = |place: usize| Transaction {
            nonce: Some(self.state.nonce(&signer) + (if is_reversed { size - 1 - place } else { place }) as u64),
            ..self.bid(signer, vec![if place % 7 == 6 { FAILURE } else { GAME }])
        };
        (0..size).map(numbered).collect()
    }

    /// Gives the sponsor its Mead, in a state that has none.
    fn first_mint(&self) -> Option<Vec<Transaction>> {
        let (patron, migrator) = (sponsor(), self.params.migrator);
        if !self.state.balance(MEAD, &patron).is_zero() {
            return None;
        }
        let plenty = Asset::mead(whole(PLENTY));
        let mint = |recipient| {
            self.free(patron, vec![Action::PrepareRewardAssets { recipient, assets: vec![plenty.clone()] }])
        };
        if !self.params.phases {
            return Some(vec![mint(patron), mint(migrator)]);
        }
        let gift = self.free(migrator, vec![transfer(migrator, [(patron, plenty.clone())])]);
        self.can_sign(migrator).then(|| vec![mint(migrator), gift])
    }

    /// The same few validators in every block, or very many.
    fn votes(&mut self, are_many: bool) -> Vec<Vote> {
        let count = if are_many { self.turn.size } else { self.turn.setting(2).below(4) };
        let scale = self.turn.setting(3).pick(&[1_u64, 1000, 1 << 55]);
        let vote = |number: usize| Vote {
            validator: member(crate::kit::CROWD - 2 - number),
            power: Amount::from(scale) * (1 + number as u64 % 9),
            signed: number + 1 == count || !self.dice.chance(15),
            commission: 5 + number as u64 % 10,
            delegators: crowd::delegators(number),
        };
        (0..count).map(vote).collect()
    }

    /// The currency with the long ticker, if the state has it.
    fn token(&self) -> Option<Text> {
        let (ticker, _) = self.state.currencies.range(Text::const_new("TOKEN")..).next()?;
        Some(ticker.clone()).filter(|ticker| ticker.starts_with("TOKEN"))
    }

    fn can_sign(&self, signer: Address) -> bool {
        !self.scope.has(&KEYS) || has_key(&signer)
    }

    /// A transaction with gas to spare, at the case's price if the signer can pay that.
    fn bid(&self, signer: Address, actions: Vec<Action>) -> Transaction {
        let limit = 1 + actions.iter().map(|action| gas(self.params, self.state, action)).sum::<i64>();
        let usual = self.turn.setting(4).pick(&[whole(1) / 1000, whole(1) / 1000, 3.into()]);
        if *self.state.balance(MEAD, &signer) < &usual * (2 * limit as u64) {
            return self.free(signer, actions);
        }
        Transaction {
            signer,
            nonce: None,
            max_gas_price: Some(Asset::mead(usual)),
            gas_limit: Some(Gas(limit)),
            actions,
        }
    }

    fn free(&self, signer: Address, actions: Vec<Action>) -> Transaction {
        let needs_fields = self.params.bad_gas_fields == BadGasFields::Ignored;
        let max_gas_price = needs_fields.then(|| Asset::mead(Amount::ZERO));
        Transaction { signer, nonce: None, max_gas_price, gas_limit: needs_fields.then_some(Gas(1 << 20)), actions }
    }
}

fn transfer(sender: Address, recipients: impl IntoIterator<Item = (Address, Asset)>) -> Action {
    let recipients = recipients.into_iter().map(|(recipient, asset)| Recipient { recipient, asset });
    Action::Transfer { sender, recipients: recipients.collect() }
}
