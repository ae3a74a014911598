# The Rust port: builtin-actors v8.0.0.
format: 1
ruleset: datacap
name: actors-v8
extends: actors-v7
params:
  wrong_caller: forbidden
  unknown_method: unhandled_message
  unknown_receiver: unspecified
  signer_not_verifier: not_found
  counter_encoding: bare
  zero_key: assertion_failed
  max_signature_bytes: null
