//! The crates 8.0.0.

#[path = "each/client_table.rs"]
mod clients;
#[path = "each/early_dialect.rs"]
mod dialect;
#[path = "each/runtime.rs"]
mod runtime;
#[path = "each/storage.rs"]
mod storage;

use {multisig_v8 as multisig, runtime_v8 as actors, shared_v8 as shared, verifreg_v8 as verifreg};

use self::actors::ActorError;
use self::shared::error::ExitCode;
use self::shared::version::NetworkVersion;
use super::Release;
use crate::host::{Exit, Frame};

pub static RELEASE: Release = Release {
    version: "actors-v8",
    wrong_caller: Exit(18),
    unknown_receiver: Exit(23),
    account: runtime::invoke::<account_v8::Actor>,
    registry: runtime::invoke::<verifreg::Actor>,
    multisig: runtime::invoke::<multisig::Actor>,
    token: None,
    load: storage::load,
    read: storage::read,
};

const NETWORK_VERSION: NetworkVersion = NetworkVersion::V16;

fn actor_error(code: ExitCode, message: String) -> ActorError {
    ActorError::unchecked(code, message)
}

impl actors::runtime::Primitives for Frame<'_> {
    primitives!();
}

impl actors::runtime::Verifier for Frame<'_> {
    proof_verifier!();
}
