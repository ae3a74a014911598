//! Hashing, signatures and proofs. These are macros because v7 has them in one trait, and later
//! releases in two. They use the `shared` and `runtime` of the module that they expand in.

/// The methods of `Primitives`.
macro_rules! primitives {
    () => {
        fn hash_blake2b(&self, data: &[u8]) -> [u8; 32] {
            crate::signature::blake2b(data)
        }

        fn verify_signature(
            &self,
            signature: &shared::crypto::signature::Signature,
            signer: &shared::address::Address,
            message: &[u8],
        ) -> anyhow::Result<()> {
            let signer = runtime::from_native(signer)?;
            let (type_byte, bytes) = (signature.sig_type as u8, &signature.bytes);
            let valid = self.host.accepts_signature(signer, type_byte, bytes, message);
            anyhow::ensure!(valid, "invalid signature");
            Ok(())
        }

        fn compute_unsealed_sector_cid(
            &self,
            _: shared::sector::RegisteredSealProof,
            _: &[shared::piece::PieceInfo],
        ) -> anyhow::Result<cid::Cid> {
            self.no_proofs()
        }
    };
}

/// The methods of `Verifier`, which only the storage actors call.
macro_rules! proof_verifier {
    () => {
        fn verify_seal(&self, _: &shared::sector::SealVerifyInfo) -> anyhow::Result<()> {
            self.no_proofs()
        }

        fn verify_post(&self, _: &shared::sector::WindowPoStVerifyInfo) -> anyhow::Result<()> {
            self.no_proofs()
        }

        fn verify_consensus_fault(
            &self,
            _: &[u8],
            _: &[u8],
            _: &[u8],
        ) -> anyhow::Result<Option<shared::consensus::ConsensusFault>> {
            self.no_proofs()
        }

        fn batch_verify_seals(&self, _: &[shared::sector::SealVerifyInfo]) -> anyhow::Result<Vec<bool>> {
            self.no_proofs()
        }

        fn verify_aggregate_seals(&self, _: &shared::sector::AggregateSealVerifyProofAndInfos) -> anyhow::Result<()> {
            self.no_proofs()
        }

        fn verify_replica_update(&self, _: &shared::sector::ReplicaUpdateInfo) -> anyhow::Result<()> {
            self.no_proofs()
        }
    };
}

impl crate::host::Frame<'_> {
    pub(super) fn no_proofs<T>(&self) -> anyhow::Result<T> {
        self.host.give_up("storage proofs");
        anyhow::bail!("storage proofs are not modelled")
    }
}
