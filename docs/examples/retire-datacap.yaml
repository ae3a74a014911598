# A draft of FIP-0118: nobody makes or removes a verifier, or grants or removes DataCap.
format: 1
ruleset: datacap
name: retire-datacap
extends: actors-v18
params:
  disabled: [add_verifier, remove_verifier, add_client, remove_datacap]
