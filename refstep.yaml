# The implementations under test that come with this repository.
format: 1
adapters:
  filecoin:
    build: [cargo, build, --release, --locked, --manifest-path, conformance/adapters/filecoin/Cargo.toml, --target-dir, conformance/adapters/filecoin/target]
    command: [conformance/adapters/filecoin/target/release/refstep-adapter-filecoin]
    known_failures: conformance/adapters/filecoin/known-failures.yaml
