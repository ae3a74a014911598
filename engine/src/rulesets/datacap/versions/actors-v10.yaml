# The release that brought the EVM: builtin-actors v10.0.0.
format: 1
ruleset: datacap
name: actors-v10
extends: actors-v9
params:
  signature_scheme: account
  multisig_caller: any
  pubkey_call: illegal_argument
  numbered_methods: false
  delegated_addresses: true
