# FIP-0118 retires DataCap: nobody makes or removes a verifier, or grants or removes DataCap.
format: 1
ruleset: datacap
name: fip-0118
extends: actors-v18
params:
  disabled: [add_verifier, remove_verifier, add_client, remove_datacap]
