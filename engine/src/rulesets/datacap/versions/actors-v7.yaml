# FIP-0028 as it reached mainnet: specs-actors v7.0.1.
format: 1
ruleset: datacap
name: actors-v7
extends: actors-v6
params:
  removal: true
