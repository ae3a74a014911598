format: 1
ruleset: datacap
name: frozen-datacap
extends: actors-v18
params: {disabled: [add_client, remove_datacap]}
