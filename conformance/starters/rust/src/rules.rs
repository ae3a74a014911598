//! Sample rules: three operations of the rule set `datacap`.
//!
//! Replace the sample rules with calls into your implementation, at the four marked places.
//! `refstep explain DATACAP-GRANT` shows a rule, and `refstep export` shows the requests.

use std::collections::BTreeMap;

use num_bigint::BigInt;
use serde::{Deserialize, Serialize};
use serde_json::{json, Map, Value};

use crate::{Amount, Stop};

pub fn greeting() -> Value {
    // YOUR CODE HERE (1 of 4): declare what you implement; refstep sends nothing else. No "ops" means all of them.
    json!({
        "name": "my-rust-client",
        "version": env!("CARGO_PKG_VERSION"),
        "rulesets": {
            "datacap": {"versions": ["actors-v8"], "ops": ["add_verifier", "remove_verifier", "add_client"]},
        },
    })
}

/// A fresh instance of the implementation, for one case.
pub struct State {
    params: Params,
    registry: Registry,
}

#[derive(Deserialize)]
struct Params {
    min_size: Amount,
}

#[derive(Deserialize)]
#[serde(tag = "op", rename_all = "snake_case")]
enum Step {
    AddVerifier {
        from: String,
        address: String,
        allowance: Amount,
    },
    RemoveVerifier {
        from: String,
        address: String,
    },
    AddClient {
        from: String,
        address: String,
        allowance: Amount,
    },
    #[serde(other)]
    Other,
}

impl State {
    pub fn load(case: &Value) -> Result<Self, Stop> {
        // YOUR CODE HERE (2 of 4): load `pre`. Amounts are decimal strings of any size.
        Ok(State { params: Params::deserialize(&case["params"])?, registry: Registry::deserialize(&case["pre"])? })
    }

    pub fn apply(&mut self, step: &Value) -> Result<Value, Stop> {
        // YOUR CODE HERE (3 of 4): apply one step. Return its outputs, or return `Stop::Refusal` and change nothing.
        let mut next = self.registry.clone(); // a refusal drops the copy, and any new account with it
        match Step::deserialize(step)? {
            Step::AddVerifier { from, address, allowance } => {
                next.add_verifier(&self.params, &from, address, allowance.0)?
            }
            Step::RemoveVerifier { from, address } => next.remove_verifier(&from, address)?,
            Step::AddClient { from, address, allowance } => {
                next.add_client(&self.params, &from, address, allowance.0)?
            }
            Step::Other => return Err(Stop::Unsupported(format!("the operation {} is not implemented", step["op"]))),
        }
        self.registry = next;
        Ok(json!({})) // these operations have no outputs
    }

    pub fn dump(&self) -> Result<Value, Stop> {
        // YOUR CODE HERE (4 of 4): dump `post`, in the shape of `pre`.
        Ok(serde_json::to_value(&self.registry)?)
    }
}

// The sample rules.

#[derive(Clone, Deserialize, Serialize)]
struct Registry {
    next_id: u64,
    /// ID address -> key address.
    accounts: BTreeMap<String, String>,
    root: String,
    verifiers: BTreeMap<String, Amount>,
    clients: BTreeMap<String, Amount>,
    /// Fields that no step touches pass through.
    #[serde(flatten)]
    rest: Map<String, Value>,
}

impl Registry {
    fn add_verifier(&mut self, params: &Params, caller: &str, address: String, allowance: BigInt) -> Result<(), Stop> {
        require(fits_the_wire(&allowance), "serialization")?; // DATACAP-AMOUNT-DECODES
        require(allowance >= params.min_size.0, "illegal_argument")?; // DATACAP-VERIFIER-MIN-SIZE
        let verifier = self.resolve(address);
        require(caller == self.root, "forbidden")?; // DATACAP-ROOT-ONLY
        require(verifier != self.root, "illegal_argument")?; // DATACAP-VERIFIER-NOT-ROOT
        require(!self.clients.contains_key(&verifier), "illegal_argument")?; // DATACAP-VERIFIER-NOT-CLIENT
        self.verifiers.insert(verifier, Amount(allowance)); // DATACAP-ADD-VERIFIER
        Ok(())
    }

    fn remove_verifier(&mut self, caller: &str, address: String) -> Result<(), Stop> {
        let verifier = self.resolve(address);
        require(caller == self.root, "forbidden")?; // DATACAP-ROOT-ONLY
        require(self.verifiers.contains_key(&verifier), "illegal_argument")?; // DATACAP-VERIFIER-KNOWN
        self.verifiers.remove(&verifier); // DATACAP-REMOVE-VERIFIER
        Ok(())
    }

    fn add_client(&mut self, params: &Params, caller: &str, address: String, grant: BigInt) -> Result<(), Stop> {
        require(fits_the_wire(&grant), "serialization")?; // DATACAP-AMOUNT-DECODES
        require(grant >= params.min_size.0, "illegal_argument")?; // DATACAP-GRANT-MIN-SIZE
        let client = self.resolve(address);
        require(client != self.root, "illegal_argument")?; // DATACAP-GRANT-NOT-ROOT
        let allowance = &self.verifiers.get(caller).ok_or(Stop::Refusal("not_found"))?.0; // DATACAP-GRANT-BY-VERIFIER
        require(!self.verifiers.contains_key(&client), "illegal_argument")?; // DATACAP-GRANT-NOT-VERIFIER
        require(grant <= *allowance, "illegal_argument")?; // DATACAP-GRANT-WITHIN-ALLOWANCE
        self.verifiers.insert(caller.to_owned(), Amount(allowance - &grant)); // DATACAP-GRANT
        self.clients.entry(client).or_default().0 += grant;
        Ok(())
    }

    /// The ID address for an ID or key address.
    fn resolve(&mut self, address: String) -> String {
        if address.starts_with("f0") {
            return address;
        }
        if let Some((id, _)) = self.accounts.iter().find(|(_, key)| **key == address) {
            return id.clone(); // DATACAP-RESOLVE-KEY
        }
        let id = format!("f0{}", self.next_id); // DATACAP-NEW-ACCOUNT
        self.accounts.insert(id.clone(), address);
        self.next_id += 1;
        id
    }
}

fn require(holds: bool, outcome: &'static str) -> Result<(), Stop> {
    holds.then_some(()).ok_or(Stop::Refusal(outcome))
}

/// Whether an amount takes at most 128 bytes, with its sign byte.
fn fits_the_wire(amount: &BigInt) -> bool {
    amount.bits() <= 127 * 8
}
