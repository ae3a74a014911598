//! What a client signs, by EIP-712.

use super::op::Call;
use super::params::Params;
use crate::kit::ethereum::{Address, keccak};
use crate::kit::{Key, Signatures, Stop, recover};

const DOMAIN_TYPE: &[u8] = b"EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)";
const CALL_TYPE: &[u8] = b"Call(address target,string method,bytes args,bytes32 callId,address client)";

/// What Ethereum adds to a recovery id to make `v`.
pub const V_OFFSET: u8 = 27;

/// All that a signature covers.
pub struct Signed<'a> {
    pub chain_id: u64,
    pub contract: Address,
    pub target: Address,
    pub method: &'a str,
    pub args: &'a [u8],
    pub call_id: [u8; 32],
    pub client: Address,
}

/// Big-endian bytes as an ABI word.
pub fn word(bytes: &[u8]) -> [u8; 32] {
    let mut word = [0; 32];
    word.iter_mut().rev().zip(bytes.iter().rev()).for_each(|(to, from)| *to = *from);
    word
}

impl<'a> Signed<'a> {
    /// What the client must have signed for `call`.
    pub fn of(params: &Params, call: &'a Call) -> Self {
        Self {
            chain_id: params.chain_id,
            contract: params.contract,
            target: call.target,
            method: &call.method,
            args: &call.args,
            call_id: call.call_id.0,
            client: call.client,
        }
    }

    pub fn digest(&self) -> [u8; 32] {
        let hash = |bytes: &[u8]| keccak(&[bytes]);
        let chain_id = word(&self.chain_id.to_be_bytes());
        let contract = word(&self.contract.0);
        let domain = keccak(&[&hash(DOMAIN_TYPE), &hash(b"TrustedMeta"), &hash(b"1"), &chain_id, &contract]);
        let target = word(&self.target.0);
        let client = word(&self.client.0);
        let call = keccak(&[
            &hash(CALL_TYPE),
            &target,
            &hash(self.method.as_bytes()),
            &hash(self.args),
            &self.call_id,
            &client,
        ]);
        keccak(&[b"\x19\x01", &domain, &call])
    }

    /// `r‖s‖v`.
    pub fn sign(&self, key: &Key, signatures: &mut Signatures) -> Vec<u8> {
        signatures.sign(&key.address().0, &self.identity(), 65, || {
            let mut signature = key.sign_recoverable(self.digest());
            signature.iter_mut().skip(64).for_each(|v| *v += V_OFFSET);
            signature
        })
    }

    /// Whether `signature` is the client's.
    pub fn verify(&self, signature: &[u8], signatures: &mut Signatures) -> Result<bool, Stop> {
        signatures.verify(&self.client.0, &self.identity(), signature, || {
            let [compact @ .., v @ (27 | 28)] = signature else { return Ok(false) };
            let recovered = recover(self.digest(), compact, v - V_OFFSET);
            Ok(recovered.is_some_and(|(public, low_s)| low_s && Address::of(&public) == self.client))
        })
    }

    /// Bytes that tell this message from every other, without hashing.
    fn identity(&self) -> Vec<u8> {
        let chain_id = self.chain_id.to_le_bytes();
        let length = self.method.len().to_le_bytes();
        [
            &chain_id[..],
            &self.contract.0,
            &self.target.0,
            &self.call_id,
            &self.client.0,
            &length,
            self.method.as_bytes(),
            self.args,
        ]
        .concat()
    }
}
