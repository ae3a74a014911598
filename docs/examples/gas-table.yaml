format: 1
ruleset: mead
name: gas-table
extends: ncip-15
params:
  validator_gas: {transfer_mead: 2, request_pledge: 3}
