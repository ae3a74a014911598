# builtin-actors v18.0.0.
format: 1
ruleset: datacap
name: actors-v18
extends: actors-v9
params:
  actors_must_exist: true
  signature_scheme: account
  multisig_caller: any
