# What a new version finds of the one that it extends. A release of lib9c migrates nothing, so the state stays.
format: 1
ruleset: mead
upgrade: true
names: [alice, patron, proposer, validator, delegators]
let: {mead: 10^18}
defs:
  upgrade: &upgrade {op: upgrade}
  start: &start
    height: 13000000
    phase: "$('fill_in' if old.phases else null)"
    balances: {patron: $(100 * mead + old.pledge_gift)}
  evaluate: &evaluate {op: evaluate, proposer: proposer}
  request: &request
    <<: *evaluate
    transactions: [{signer: patron, actions: [{type: request_pledge, agent: alice, refill: 7}]}]
    expect: {transactions: [{outcome: ok, gas_used: $(old.gas.request_pledge)}]}
    post: {balances/alice: $(old.pledge_gift)}
cases:
  - name: an-offer-ends-under-new-terms
    about: A pledge that was offered with the old gift ends as the new version says, with the new gift as any limit.
    only_if: unapproved_end != 'undefined'
    let: {back: "min(pledge_gift, old.pledge_gift) if unapproved_end == 'gift' else old.pledge_gift"}
    pre: *start
    steps:
      - *request
      - *upgrade
      - <<: *evaluate
        transactions: [{signer: patron, actions: [{type: end_pledge, agent: alice}]}]
        expect: {transactions: [{outcome: ok, gas_used: $(gas.end_pledge)}]}
    post: {pledges: {}, balances/patron: $(100 * mead + back), nonces: {patron: 2}}

  - name: an-offer-is-approved-and-refilled
    about: A pledge from before the upgrade keeps its refill, and its approval costs the new gas.
    only_if: refills and refill_amount == 'top_up' and old.pledge_gift < 7 * mead and old.pledge_gift > 1000
    pre: *start
    steps:
      - *request
      - *upgrade
      - op: block
        proposer: proposer
        transactions:
          - signer: alice
            max_gas_price: {currency: Mead, amount: 1}
            gas_limit: $(gas.approve_pledge)
            actions: [{type: approve_pledge, patron: patron}]
        expect: {transactions: [{outcome: ok, fee: {currency: Mead, amount: $(gas.approve_pledge)}}]}
        rule: MEAD-REFILL
    post: {balances/alice: 7 Mead}

  - name: an-old-reward-is-shared-by-new-percentages
    about: The last block before the upgrade mints the old reward, and the next shares it out by the new terms.
    only_if: block_reward != null and old.block_reward != null and old.block_reward > 1000 and proposer_percent > 0
    let:
      first: old.block_reward * proposer_percent / 100 + old.block_reward * proposer_bonus_percent / 100
      commission: (old.block_reward - first) / 10
    pre: {height: 13000000, phase: "$('validator' if old.phases else null)"}
    steps:
      - {op: block, proposer: proposer, transactions: [], expect: {minted: $(old.block_reward)}}
      - *upgrade
      - op: block
        proposer: alice
        votes: [{validator: validator, power: 1, delegators: delegators}]
        transactions: []
        expect:
          minted: $(block_reward)
          rewards:
            - {to: proposer, amount: $(first)}
            - {to: validator, amount: $(commission)}
            - {to: delegators, amount: $(old.block_reward - first - commission)}
