# The text of FIP-0028. Where it is silent, as it reached mainnet.
format: 1
ruleset: datacap
name: fip-0028
extends: actors-v7
params:
  removal_root_threshold: 2
  negative_removal: refused
