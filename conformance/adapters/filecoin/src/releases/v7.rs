//! The crates 7.5.1.

#[path = "each/client_table.rs"]
mod clients;
#[path = "each/early_dialect.rs"]
mod dialect;
#[path = "each/runtime.rs"]
mod runtime;
#[path = "each/storage.rs"]
mod storage;

use {multisig_v7 as multisig, runtime_v7 as actors, shared_v7 as shared, verifreg_v7 as verifreg};

use self::actors::ActorError;
use self::shared::error::ExitCode;
use self::shared::version::NetworkVersion;
use super::Release;
use crate::host::{Exit, Frame};

pub static RELEASE: Release = Release {
    version: "actors-v7",
    wrong_caller: Exit(8),
    unknown_receiver: Exit(5),
    account: runtime::invoke::<account_v7::Actor>,
    registry: runtime::invoke::<verifreg::Actor>,
    multisig: runtime::invoke::<multisig::Actor>,
    token: None,
    load: storage::load,
    read: storage::read,
};

const NETWORK_VERSION: NetworkVersion = NetworkVersion::V15;

fn actor_error(code: ExitCode, message: String) -> ActorError {
    ActorError::new(code, message)
}

impl actors::runtime::Syscalls for Frame<'_> {
    primitives!();
    proof_verifier!();
}
