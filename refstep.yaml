# The implementations under test that come with this repository.
format: 1
adapters:
  filecoin:
    build: [cargo, build, --release, --locked, --manifest-path, conformance/adapters/filecoin/Cargo.toml, --target-dir, conformance/adapters/filecoin/target]
    command: [conformance/adapters/filecoin/target/release/refstep-adapter-filecoin]
    known_failures: conformance/adapters/filecoin/known-failures.yaml
  fvm:
    build: [cargo, build, --release, --locked, --manifest-path, conformance/adapters/fvm/Cargo.toml, --target-dir, conformance/adapters/fvm/target]
    command: [conformance/adapters/fvm/target/release/refstep-adapter-fvm]
    # The first case of a version waits while the FVM compiles the actors.
    timeout: 120
  planetarium:
    build: [npm, ci, --silent, --prefer-offline, --ignore-scripts, --no-audit, --prefix, conformance/adapters/planetarium]
    command: [node, conformance/adapters/planetarium/adapter.mjs]
    known_failures: conformance/adapters/planetarium/known-failures.yaml
  solidity:
    build:
      - [npm, ci, --silent, --prefer-offline, --ignore-scripts, --no-audit, --prefix, conformance/adapters/solidity]
      - [node, conformance/adapters/solidity/compile.mjs]
      - [cargo, build, --release, --locked, --manifest-path, conformance/adapters/solidity/Cargo.toml, --target-dir, conformance/adapters/solidity/target]
    command: [conformance/adapters/solidity/target/release/refstep-adapter-solidity]
  python:
    command: [python3, conformance/adapters/python/adapter.py]
