//! The crates 9.0.1.

mod clients;
mod dialect;
#[path = "each/runtime.rs"]
mod runtime;
#[path = "each/storage.rs"]
mod storage;

use {multisig_v9 as multisig, runtime_v9 as actors, shared_v9 as shared, verifreg_v9 as verifreg};

use self::actors::ActorError;
use self::shared::error::ExitCode;
use self::shared::version::NetworkVersion;
use super::Release;
use crate::host::{Exit, Frame};

pub static RELEASE: Release = Release {
    version: "actors-v9",
    wrong_caller: Exit(18),
    unknown_receiver: Exit(23),
    account: runtime::invoke::<account_v9::Actor>,
    registry: runtime::invoke::<verifreg::Actor>,
    multisig: runtime::invoke::<multisig::Actor>,
    token: Some(runtime::invoke::<datacap_v9::Actor>),
    load: storage::load,
    read: storage::read,
};

const NETWORK_VERSION: NetworkVersion = NetworkVersion::V17;

fn actor_error(code: ExitCode, message: String) -> ActorError {
    ActorError::unchecked(code, message)
}

impl actors::runtime::Primitives for Frame<'_> {
    primitives!();
}

impl actors::runtime::Verifier for Frame<'_> {
    proof_verifier!();
}
