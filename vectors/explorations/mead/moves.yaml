format: 1
ruleset: mead
names: [patron, agent, miner]
defs:
  by_patron: &by_patron {signer: patron, max_gas_price: 1 Mead, gas_limit: 1}
  by_agent: &by_agent {signer: agent, max_gas_price: 1 Mead, gas_limit: 1}
  block: &block {op: block, proposer: miner}
cases:
  - name: moves
    about: A patron with just enough for a pledge and a refill or two, and its agent.
    pre:
      phase: {by_version: {ncip-15: fill_in, else: null}}
      balances: {patron: 8 Mead}
    steps:
      - {<<: *block, transactions: []}
      - {<<: *block, transactions: [{<<: *by_patron, actions: [{type: request_pledge, agent: agent}]}]}
      - {<<: *block, transactions: [{<<: *by_agent, actions: [{type: approve_pledge, patron: patron}]}]}
      - {<<: *block, transactions: [{<<: *by_patron, actions: [{type: end_pledge, agent: agent}]}]}
      - {<<: *block, transactions: [{<<: *by_agent, actions: [{type: game}]}]}
      - {<<: *block, transactions: [{<<: *by_agent, gas_limit: 4, actions: [{type: game, gas: 5}]}]}
      - {<<: *block, transactions: [{<<: *by_agent, gas_limit: 2, actions: [{type: game, fails: true}, {type: game}]}]}
      - {<<: *block, transactions: [{<<: *by_patron, gas_limit: 4, actions: [{type: transfer, sender: patron, recipients: [{recipient: agent, asset: 1 Mead}]}]}]}
      - {op: admit, transaction: {<<: *by_agent, gas_limit: 4, actions: [{type: game}]}}
      - {op: advance_phase}
