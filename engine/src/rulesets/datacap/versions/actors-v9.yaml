# DataCap becomes a token: builtin-actors v9.0.2.
format: 1
ruleset: datacap
name: actors-v9
extends: actors-v8
params:
  deal_methods: false
  counter_encoding: tuple
  removal_target: not_registry
  negative_removal: refused
  returned_address: id
  token_actor: true
  numbered_methods: true
