//! A chain with the Trusted Meta contract, a prefunded guestbook and three relays.

use std::path::Path;
use std::process::Command;
use std::sync::Once;

use alloy_sol_types::{SolStruct, SolValue, eip712_domain, sol};
use anyhow::Result;
use k256::ecdsa::SigningKey;
use refstep_adapter_solidity::chain::{Chain, Sender};
use refstep_adapter_solidity::{abi, artifacts};
use revm::Database;
use revm::primitives::{Address, B256, U256};
use revm::state::AccountInfo;

pub const HOST: Address = Address::repeat_byte(0x11);
pub const RELAYS: [Address; 3] = [Address::repeat_byte(0xa1), Address::repeat_byte(0xa2), Address::repeat_byte(0xa3)];
pub const GAS_PRICE: u128 = 1_000_000_000;
pub const REWARD: u128 = 5_000_000_000_000;
pub const WINDOW: u64 = 10_000;
pub const ETHER: u128 = 10_u128.pow(18);
const CHAIN_ID: u64 = 100;

sol! {
    struct Call { address target; string method; bytes args; bytes32 callId; address client; }
}

pub struct Network {
    pub chain: Chain,
    pub trusted_meta: Address,
    pub guestbook: Address,
    pub client: Address,
    key: SigningKey,
}

impl Network {
    pub fn new() -> Self {
        let mut chain = Chain::new(CHAIN_ID);
        chain.time = 1_700_000_000;
        for account in RELAYS.into_iter().chain([HOST]) {
            chain.accounts().insert_account_info(account, AccountInfo::from_balance(U256::from(1000 * ETHER)));
        }
        let parameters = abi::Parameters {
            window: WINDOW.try_into().unwrap(),
            firstWeight: 1000,
            tolerancePercent: 10,
            conversionBonus: 2,
            suspicionPercent: 10,
            evictionDivisor: 2,
            registrationInterval: 3600,
            suspicionRounding: abi::SuspicionRounding::LossDown,
            eviction: abi::Eviction::Cascade,
        };
        let trusted_meta = deploy(&mut chain, "TrustedMeta", &parameters.abi_encode());
        let guestbook = deploy(&mut chain, "Guestbook", &(trusted_meta, REWARD).abi_encode_params());
        let funder = Sender { value: U256::from(100 * ETHER), ..HOST.into() };
        chain.send(funder, trusted_meta, &abi::fundCall { target: guestbook }).unwrap();
        for relay in RELAYS {
            chain.send(relay, trusted_meta, &abi::registerRelayCall {}).unwrap();
            chain.time += 3600;
        }
        let key = SigningKey::from_slice(&[7; 32]).unwrap();
        let point = key.verifying_key().to_encoded_point(false);
        let client = Address::from_raw_public_key(point.as_bytes().split_first().unwrap().1);
        Self { chain, trusted_meta, guestbook, client, key }
    }

    /// Signs as a wallet would, with an EIP-712 encoder that is not the contracts' own.
    pub fn sign(&self, method: &str, args: &'static [u8], call_id: B256) -> abi::Request {
        let (target, client) = (self.guestbook, self.client);
        let call = Call { target, method: method.into(), args: args.into(), callId: call_id, client };
        let domain = eip712_domain! {
            name: "TrustedMeta",
            version: "1",
            chain_id: CHAIN_ID,
            verifying_contract: self.trusted_meta,
        };
        let digest = call.eip712_signing_hash(&domain);
        let (signature, recovery) = self.key.sign_prehash_recoverable(digest.as_slice()).unwrap();
        let signature = signature.to_bytes().into_iter().chain([27 + recovery.to_byte()]).collect();
        abi::Request { target, method: call.method, args: call.args, callId: call_id, client, signature }
    }

    /// Returns what the relay earned.
    pub fn deliver(&mut self, relay: Address, request: &abi::Request) -> Result<u128> {
        let sender = Sender { gas_price: GAS_PRICE, ..relay.into() };
        Ok(self.chain.send(sender, self.trusted_meta, &abi::relayCallCall { request: request.clone() })?.to())
    }

    pub fn ether_of(&mut self, account: Address) -> u128 {
        self.chain.accounts().basic(account).unwrap().unwrap_or_default().balance.to()
    }
}

/// Deploys from `HOST`.
pub fn deploy(chain: &mut Chain, contract: &str, arguments: &[u8]) -> Address {
    static COMPILE: Once = Once::new();
    COMPILE.call_once(|| {
        let status = Command::new("node").arg("compile.mjs").current_dir(env!("CARGO_MANIFEST_DIR")).status().unwrap();
        assert!(status.success(), "compile.mjs failed; has `npm ci` run?");
    });
    let code = artifacts::creation_code(Path::new(artifacts::DEFAULT_FOLDER), contract).unwrap();
    chain.deploy(HOST, [&code, arguments].concat()).unwrap()
}

/// The name of the refusal that `result` must be.
pub fn refusal<T>(result: Result<T>) -> String {
    result.err().unwrap().to_string()
}
