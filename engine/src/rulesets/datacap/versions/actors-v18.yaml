# builtin-actors v11.0.0 to v18.0.0.
format: 1
ruleset: datacap
name: actors-v18
extends: actors-v10
params:
  actors_must_exist: true
  multisig_fallback: true
