# Large tables, long chains, full blocks, long histories and long values on the wire. Every version has each kind of
# case that applies to it. To keep the vectors small, the versions share out the largest sizes, in each case's `let`.
format: 1
ruleset: mead
inherited_by: [lib9c-1.36]
# Accounts that never sign are "0x01…", so that those that do sign stand last in the state.
names:
  for n from 1 to 260: {key$(n): null}
  alice: null
  bob: null
  carol: null
  patron: null
  pauper: null
  proposer: null
  guild: "0x9191919191919191919191919191919191919191"
let:
  mead: 10^18
  per_action: fee_steps == 'per_action'
defs:
  start: &start {height: 13000000, phase: "$('fill_in' if phases else null)"}
  validator: &validator "$('validator' if phases else null)"
  evaluate: &evaluate {op: evaluate, proposer: proposer}
  block: &block {op: block, proposer: proposer}
  succeeds: &succeeds {transactions: [{outcome: ok}]}
  cheap: &cheap {max_gas_price: {currency: Mead, amount: 1}, gas_limit: 100}
  plays: &plays {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
  # Without `admission_checks_balance` and a funded Migrator, a transaction needs no gas fields and is shorter.
  idle: &idle
    max_gas_price: "$('0 Mead' if admission_checks_balance else null)"
    gas_limit: $(1 if admission_checks_balance else null)
    actions: []
  long_code: &long_code {type: activate_account, pending: "0x01$hex19(71)", code: "0x$repeat259(c0)de"}
  wrong_code: &wrong_code {<<: *long_code, code: "0x$repeat259(c0)df"}
cases:
  - name: a-large-ledger
    about: >-
      The ledger grows past a power of two and shrinks again. Long transfers are undone by their last recipient, name
      some twice, and end in another currency.
    let:
      size: {by_version: {lib9c-v200030 ncip-15: 1024, else: 128}}
      most: min(max_recipients, 200)
      total: most * (most + 1) / 2
      # More than is left once the other recipients are paid.
      too_much: max(mead, mead + size - 1 - (total - most))
    pre:
      <<: *start
      balances: {for n from 1 to size - 2: {"0x01$hex19(n)": $(n)}, alice: 1 Mead}
      currencies: {T: {balances: {alice: $(total)}}, "$repeat300(T)": {balances: {alice: 1000}}}
      pledges: {for n from size - 2 to size: {"0x01$hex19(n)": {patron: alice, approved: true, refill: 4}}}
    steps:
      - for n from size - 1 to size:
          - <<: *evaluate
            transactions:
              - signer: alice
                actions:
                  - type: transfer
                    sender: alice
                    recipients: [{recipient: "0x01$hex19(n)", asset: {currency: Mead, amount: $(n)}}]
            expect: *succeeds
            rule: MEAD-TRANSFER
            post: {"balances/0x01$hex19(n)": $(n)}
      - for n from size down to size - 2:
          - <<: *evaluate
            transactions: [{signer: alice, actions: [{type: end_pledge, agent: "0x01$hex19(n)"}]}]
            expect: *succeeds
            post: {"balances/0x01$hex19(n)": null}
      - <<: *evaluate
        transactions:
          - signer: alice
            actions:
              - type: transfer
                sender: alice
                recipients:
                  - for n from 1 to most - 1:
                      - {recipient: "0x01$hex19(size - most / 2 + n)", asset: {currency: Mead, amount: $(n)}}
                  - {recipient: bob, asset: {currency: Mead, amount: $(too_much)}}
        expect: {transactions: [{outcome: insufficient_balance}]}
        rule: MEAD-BALANCE
        post: {balances/alice: $(mead + size - 2)}
      - <<: *evaluate
        transactions:
          - <<: *cheap
            signer: alice
            actions:
              - type: transfer
                sender: alice
                recipients:
                  for n from 1 to most:
                    - {recipient: "0x01$hex19(size - 9 + n % ceil(4 * most, 5))", asset: {currency: Mead, amount: $(n)}}
        expect: *succeeds
        rule: [MEAD-TRANSFER, MEAD-FEE]
        post: {balances/alice: $(mead + size - 2 - total - gas.transfer_mead)}
      - <<: *evaluate
        transactions:
          - <<: *cheap
            signer: alice
            max_gas_price: {currency: "$repeat300(T)", amount: 1}
            actions:
              - type: transfer
                sender: alice
                recipients:
                  - for n from 1 to most - 1: [{recipient: key$(1 + n % 20), asset: {currency: T, amount: $(n)}}]
                  - {recipient: bob, asset: {currency: Mead, amount: 1}}
        expect: {transactions: [{outcome: ok, gas_used: $(gas.transfer_mead)}]}
        post: {currencies/T/balances/alice: $(most)}
      - if phases:
          - {op: advance_phase, rule: MEAD-TO-VALIDATOR, post: {balances: {}}}

  - name: a-transaction-of-many-actions
    about: Gas adds up over all actions. One of the last fails, and the fee steps decide whether the next runs.
    let:
      size: {by_version: {lib9c-v200030 lib9c-1.20: 1030, ncip-15 lib9c-1.36: 260}}
      used: size - 2 + gas.transfer_mead * (1 if per_action else 2)
    pre: {<<: *start, balances: {alice: 10000}}
    steps:
      - <<: *evaluate
        transactions:
          - signer: alice
            max_gas_price: {currency: Mead, amount: 3}
            gas_limit: 2000
            actions:
              - for n from 1 to size - 3: [{type: game}]
              - {type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: Mead, amount: 7}}]}
              - {type: game, fails: true}
              - &gives
                {type: transfer, sender: alice, recipients: [{recipient: bob, asset: {currency: Mead, amount: 20}}]}
        expect:
          transactions: [{outcome: action_failed, gas_used: $(used), fee: {currency: Mead, amount: $(3 * used)}}]
        rule: MEAD-GAME
        post: {balances/bob: $(7 if per_action else 27)}
      - if not per_action:
          - <<: *evaluate
            transactions: [{signer: alice, actions: [{for n from 1 to 260: [{type: game, fails: true}]}, *gives]}]
            expect: {transactions: [{outcome: action_failed}]}
            rule: MEAD-GAME
            post: {balances/bob: 47}
      # The gas runs out at the last action.
      - <<: *evaluate
        transactions:
          - {<<: *cheap, signer: alice, gas_limit: 70,
             actions: {for n from 1 to 70: [{type: game, gas: $(1 + n / 70)}]}}
        expect: {transactions: [{outcome: gas_limit_exceeded, gas_used: 70}]}
        rule: MEAD-GAS-LIMIT

  - name: many-currencies-and-minters
    about: A mint of every currency is undone by its last asset, and then succeeds. The last of many minters is one.
    let: {size: {by_version: {lib9c-1.36: 130, else: 40}}}
    pre:
      <<: *start
      currencies:
        for n from 1 to size: {T$(n): {}}
        ZED: {minters: [{for n from 1 to size: ["0x01$hex19(n)"]}, bob], balances: {alice: 9, bob: 9}}
    steps:
      - <<: *evaluate
        transactions:
          - signer: alice
            actions:
              - type: prepare_reward_assets
                recipient: alice
                assets: [&each {for n from 1 to size: [{currency: T$(n), amount: $(n)}]}, {currency: ZED, amount: 1}]
        expect: {transactions: [{outcome: currency_permission}]}
        rule: MEAD-MINT-UNRESTRICTED
        post: {currencies/T1/balances: {}}
      - <<: *evaluate
        transactions: [{signer: alice, actions: [{type: prepare_reward_assets, recipient: alice, assets: *each}]}]
        expect: *succeeds
        rule: MEAD-MINT
        post: {for n from 1 to size: {currencies/T$(n)/balances/alice: $(n)}}
      - <<: *evaluate
        transactions:
          - for n from size + 1 down to size:
              - signer: alice
                actions:
                  - {type: transfer, sender: alice,
                     recipients: [{recipient: bob, asset: {currency: T$(size), amount: $(n)}}]}
          - for n from size to size + 1:
              - signer: alice
                actions:
                  - type: transfer
                    sender: alice
                    recipients: [{recipient: "0x01$hex19(n)", asset: {currency: ZED, amount: 1}}]
          - signer: bob
            actions:
              - {type: transfer, sender: bob, recipients: [{recipient: alice, asset: {currency: ZED, amount: 1}}]}
          - {signer: bob, max_gas_price: {currency: ZED, amount: 2}, gas_limit: 4, actions: [{type: game}]}
        expect:
          transactions:
            - {outcome: insufficient_balance}
            - {outcome: ok}
            - {outcome: invalid_transfer_minter}
            - {outcome: ok}
            - {outcome: invalid_transfer_minter}
            - {outcome: ok}
        rule: [MEAD-BALANCE, MEAD-TRANSFER-MINTER]
    post:
      currencies/T$(size)/balances: {bob: $(size)}
      currencies/ZED/balances/alice: 8
      currencies/ZED/balances/bob: 7

  - name: many-pledges-offered-and-ended
    about: >-
      One patron offers many pledges and ends them, and offers the first again on the way. It is a patron until the last
      one ends, and so is each of many others.
    except: [lib9c-1.36]
    let:
      size: {by_version: {lib9c-v200030: 260, else: 70}}
      others: 130 if phases else 1
    pre:
      <<: *start
      balances: {patron: $(size * pledge_gift), bob: $(3 * pledge_gift)}
      pledges: {for n from 1 to others: {"0x02$hex19(n)": {patron: "0x03$hex19(n)", approved: true, refill: 0}}}
    steps:
      - <<: *evaluate
        transactions:
          - signer: patron
            actions:
              - for n from 1 to size - 1: [{type: request_pledge, agent: "0x01$hex19(n)"}]
              - {type: request_pledge, agent: alice}
        expect: *succeeds
        rule: MEAD-REQUEST-PLEDGE
        post: {balances/patron: null, pledges/alice/approved: false}
      - <<: *evaluate
        transactions:
          - {signer: bob, actions: [{type: request_pledge, agent: "0x01$hex19(1)"}]}
          - {signer: bob, actions: [{type: request_pledge, agent: "0x01$hex19(size - 1)"}]}
          - {signer: bob, actions: [{type: end_pledge, agent: alice}]}
          - {signer: alice, actions: [{type: approve_pledge, patron: patron}]}
          - {signer: bob, actions: [{type: request_pledge, agent: "0x03$hex19(others)"}]}
        expect:
          transactions:
            - {outcome: already_contracted}
            - {outcome: already_contracted}
            - {outcome: invalid_address}
            - {outcome: ok}
            - {outcome: "$('invalid_operation' if phases else 'ok')"}
        rule: [MEAD-NO-PLEDGE-YET, MEAD-PLEDGE-PATRON]
      - <<: *evaluate
        transactions:
          - signer: patron
            actions:
              - {type: end_pledge, agent: "0x01$hex19(1)"}
              - {type: request_pledge, agent: "0x01$hex19(1)", refill: 5}
              - for n from 2 to size - 1: [{type: end_pledge, agent: "0x01$hex19(n)"}]
              - {type: end_pledge, agent: alice}
          - {signer: bob, actions: [{type: request_pledge, agent: patron}]}
          - {signer: patron, actions: [{type: end_pledge, agent: "0x01$hex19(2)"}]}
          - {signer: patron, actions: [{type: end_pledge, agent: "0x01$hex19(1)"}]}
          - {signer: bob, actions: [{type: request_pledge, agent: patron}]}
        expect:
          transactions:
            - {outcome: ok}
            - {outcome: "$('invalid_operation' if phases else 'ok')"}
            - {outcome: failed_load_state}
            - {outcome: ok}
            - {outcome: "$('ok' if phases else 'already_contracted')"}
        rule: [MEAD-END-PLEDGE, MEAD-PLEDGE-EXISTS]
    post: {pledges/patron: {patron: bob, approved: false, refill: 4}, pledges/alice: null}

  - name: many-agents-in-one-block
    about: >-
      Pledges for many agents are undone by the last, and then made. Each pays a fee in one block, every third in vain,
      and is refilled. Where any order is allowed, one signer's first nonce comes last.
    let:
      size: {by_version: {lib9c-1.20: 260, lib9c-v200030: 130, ncip-15 lib9c-1.36: 70}}
      is_swapped: nonce_order == 'any'
    pre: {<<: *start, balances: {patron: $(5 * size - 1) Mead}}
    steps:
      - <<: *evaluate
        transactions:
          - signer: alice
            actions: [{type: create_pledge, patron: patron, agents: &all {for n from 1 to size: [key$(n)]}, refill: 5}]
        expect: {transactions: [{outcome: insufficient_balance}]}
        rule: MEAD-BALANCE
        post: {pledges: {}}
      - <<: *evaluate
        transactions: [{signer: alice, actions: [{type: create_pledge, patron: patron, agents: *all, refill: 4}]}]
        expect: *succeeds
        rule: MEAD-CREATE-PLEDGE
        post: {balances/patron: $(size - 1) Mead}
      - <<: *block
        transactions:
          - {<<: *cheap, signer: key1, nonce: $(1 if is_swapped else 0), actions: [{type: game, gas: 2}]}
          - for n from size down to 2:
              - signer: key$(n)
                max_gas_price: {currency: Mead, amount: $(n)}
                gas_limit: 2
                actions: [{type: game, fails: $(n % 3 == 0)}]
          - {<<: *cheap, signer: key1, nonce: $(0 if is_swapped else 1), actions: [{type: game, gas: 3}]}
        expect:
          transactions:
            - {outcome: ok, gas_used: 2}
            - for n from size down to 2:
                - {outcome: "$('action_failed' if n % 3 == 0 else 'ok')", fee: {currency: Mead, amount: $(n)}}
            - {outcome: ok, gas_used: 3}
        rule: MEAD-GAME
        post: {for n from 2 to size: {balances/key$(n): $(4 * mead - (0 if refills else n)), nonces/key$(n): 1}}
      - for n from 0 to 1:
          - <<: *block
            transactions: [{<<: *plays, signer: key$(2 + (size - 2) * n), nonce: 0}]
            expect: {outcome: invalid_tx_nonce}
            rule: MEAD-NONCE
          - {<<: *block, transactions: [{<<: *plays, signer: key$(2 + (size - 2) * n)}], expect: *succeeds}
      - <<: *evaluate
        transactions:
          - {signer: key$(size), actions: [{type: approve_pledge, patron: patron}]}
          - {signer: patron, actions: [{type: end_pledge, agent: key$(size)}, {type: end_pledge, agent: key1}]}
        expect: {transactions: [{outcome: already_contracted}, {outcome: ok}]}
        rule: MEAD-NOT-APPROVED-YET
    post: {pledges/key1: null, pledges/key$(size): null, balances/key$(size): null}

  - name: a-long-chain-of-patrons
    about: Nothing moves while the far end of a chain of patrons is short. Once it has enough, Mead passes every link.
    except: [lib9c-1.36]
    let:
      links: {by_version: {ncip-15: 259, else: 39}}
      has_cycle: refill_cycle == 'unfunded'
    pre:
      height: 13000000
      phase: "$('market' if phases else null)"
      balances: {alice: 4 Mead, bob: 1 Mead, patron: 3 Mead}
      pledges:
        alice: {patron: "0x01$hex19(1)", approved: true, refill: 4}
        for n from 1 to links - 1: {"0x01$hex19(n)": {patron: "0x01$hex19(n + 1)", approved: true, refill: 0}}
        "0x01$hex19(links)": {patron: patron, approved: true, refill: 0}
        if has_cycle: {patron: {patron: "0x01$hex19(1)", approved: true, refill: 0}}
    steps:
      - <<: *block
        transactions: [*plays]
        expect: {refills: []}
        rule: "$('MEAD-REFILL-CYCLE' if has_cycle else 'MEAD-REFILL-UNFUNDED')"
      - <<: *evaluate
        transactions:
          - {signer: bob, actions: [{type: transfer, sender: bob, recipients: [{recipient: patron, asset: 1 Mead}]}]}
        expect: *succeeds
      - <<: *block
        transactions: [*plays]
        expect:
          refills:
            - {agent: alice, from: patron, to: "0x01$hex19(links)", amount: 4 Mead}
            - for n from links - 1 down to 1:
                - {agent: alice, from: "0x01$hex19(n + 1)", to: "0x01$hex19(n)", amount: 4 Mead}
            - {agent: alice, from: "0x01$hex19(1)", to: alice, amount: 2 Mead}
        rule: MEAD-REFILL-CHAIN
    post: {balances/alice: 4 Mead, balances/patron: null, "balances/0x01$hex19(1)": 2 Mead}

  - name: rewards-for-many-validators
    about: Each signed vote gets its share by power, and the share of every seventh, not signed, goes to the community.
    versions: [ncip-15, lib9c-1.20]
    let:
      size: {by_version: {ncip-15: 40, lib9c-1.20: 70, lib9c-1.36: 260}}
      pool: 10^21 + 7
      power: size * (size + 1) / 2
      signed: power - 7 * (size / 7) * (size / 7 + 1) / 2
      first: pool * proposer_percent / 100 + pool * proposer_bonus_percent * signed / (100 * power)
      share: 0
      rest: pool - first
    pre: {height: 13000000, phase: *validator, balances: {$(reward_pool): $(pool)}, previous_proposer: bob}
    steps:
      - <<: *block
        votes:
          for n from 1 to size:
            - {validator: key$(n), power: $(n), signed: $(n % 7 > 0), commission: $(n % 20 + 1),
               delegators: "0x01$hex19(n)"}
        transactions: []
        expect:
          rewards:
            - if first > 0: [{to: bob, amount: $(first)}]
            - for n from 1 to size:
                - if n % 7 > 0:
                    - set: {share: (pool - first) * n / power, rest: rest - share}
                    - {to: key$(n), amount: $(share * (n % 20 + 1) / 100)}
                    - {to: "0x01$hex19(n)", amount: $(share - share * (n % 20 + 1) / 100)}
            - {to: $(community_pool), amount: $(rest)}
        rule: [MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD]
    post: {balances/key7: null}

  - name: full-blocks
    about: A full block is valid, and its last transaction alone can make it invalid in each way.
    let:
      most: max_transactions
      signers: 1 if max_per_signer == null else ceil(most, max_per_signer)
      too_many: {by_version: {lib9c-v200030 lib9c-1.20: "max(most + 1, 260)", ncip-15 lib9c-1.36: most + 1}}
      # One fewer than the limit, since chunks of a round size leave a remainder then.
      before: min(most, 100) - 2
    pre: {<<: *start, balances: {if admission_checks_balance: {$(migrator): 1 Mead}}}
    steps:
      - op: validate_block
        transactions: {for n from 1 to most: [{<<: *idle, signer: key$(1 + n % signers)}]}
        rule: MEAD-ADMIT
      - op: validate_block
        transactions: {for n from 1 to too_many: [{<<: *idle, signer: key$(1 + n % 260)}]}
        expect: {outcome: invalid_block_tx_count}
        rule: MEAD-BLOCK-SIZE
      - if max_per_signer != null:
          - op: validate_block
            transactions:
              - for n from 1 to most - max_per_signer - 1: [{<<: *idle, signer: key$(1 + n % 260)}]
              - for n from 0 to max_per_signer: [{<<: *idle, signer: bob}]
            expect: {outcome: invalid_block_tx_count_per_signer}
            rule: MEAD-BLOCK-PER-SIGNER
      - if per_action:
          - op: validate_block
            transactions: [&others {for n from 1 to before: [{<<: *idle, signer: key$(n)}]}, *plays]
            expect: {outcome: tx_policy_violation}
            rule: MEAD-ADMIT-BALANCE
      - if not per_action and refills:
          - op: validate_block
            transactions: [*others, {<<: *idle, signer: key1, nonce: 0, actions: [{type: game}]}]
            expect: {outcome: invalid_tx_nonce}
            rule: MEAD-NONCE
      - if not refills:
          - op: validate_block
            transactions: [*others, {<<: *idle, signer: alice, actions: [{type: game}, {type: game}]}]
            expect: {outcome: tx_policy_violation}
            rule: MEAD-ADMIT-ONE-ACTION

  - name: proposals-from-a-large-pool
    about: >-
      The best bids wait for a nonce, the next best stand last in pairs that tie, and each signer lists its nonces
      backwards. Among bids that all tie, the earlier wins.
    versions: [ncip-15]
    let:
      # One more than a signer has room for.
      nonces: 5 if max_per_signer == null else min(max_per_signer + 1, 12)
      each: nonces if max_per_signer == null else min(max_per_signer, nonces)
      picked: 0
    pre: {<<: *start, balances: {for s from 1 to 100: {key$(s): 100}}}
    steps:
      - op: propose
        pending:
          - for n from 1 to 130:
              - {signer: key100, nonce: $(n), max_gas_price: {currency: Mead, amount: 99}, gas_limit: 1, actions: []}
          - for s from 1 to 98:
              - for k from nonces - 1 down to 0:
                  - {signer: key$(s), nonce: $(k), max_gas_price: {currency: Mead, amount: $((s + 1) / 2)},
                     gas_limit: 1, actions: []}
        expect:
          picked:
            - for price from 49 down to 1:
                - for s from 2 * price - 1 to 2 * price:
                    - for k from 1 to each:
                        - if picked < max_transactions: [{set: {picked: picked + 1}}, $(130 + nonces * s - k)]
        rule: MEAD-PROPOSE
      - op: propose
        pending: {for n from 70 down to 1: [{<<: *idle, signer: key$(n)}]}
        expect: {picked: {"for n from 0 to min(70, max_transactions) - 1": [$(n)]}}

  - name: many-activated-accounts
    about: >-
      The last activated account, the last listed one and the last code count, and 35 accounts activate in one block.
      With phases, all are then migrated and refilled.
    versions: [lib9c-v200030, ncip-15]
    let:
      old: {by_version: {lib9c-v200030: 260, ncip-15: 130}}
      accounts: 2 * old + 36
    pre:
      height: 100
      phase: "$('activation' if phases else null)"
      activated: [{for n from 2 to old: ["0x01$hex19(n)"]}, key1]
      listed: [{for n from 2 to old: ["0x02$hex19(n)"]}, key2]
      pending_activations:
        for n from 1 to 70: {"0x01$hex19(n)": "0x$hex2(n)"}
        "0x01$hex19(71)": "0x$repeat259(c0)de"
    steps:
      - for n from 1 to 2: [{op: admit, transaction: {signer: key$(n), actions: [{type: game}]}, rule: MEAD-ADMIT}]
      - for n from 3 to 14:
          - {op: admit, transaction: {signer: key$(n), actions: [{type: game}]}, expect: {outcome: tx_policy_violation},
             rule: MEAD-ADMIT-ACTIVATED}
      - {op: admit, transaction: {signer: key3, actions: [*long_code]}, rule: MEAD-ADMIT}
      - {op: admit, transaction: {signer: key3, actions: [*wrong_code]}, expect: {outcome: tx_policy_violation},
         rule: MEAD-ADMIT-ACTIVATION}
      - <<: *block
        transactions:
          - {signer: key1, actions: [*long_code]}
          - {signer: key3, actions: [*wrong_code]}
          - {signer: key3, actions: [*long_code]}
          - for n from 36 to 70:
              - {signer: key$(n), actions: [{type: activate_account, pending: "0x01$hex19(n)", code: "0x$hex2(n)"}]}
          - {signer: key4, actions: [*long_code]}
          - {signer: key5, actions: [{type: activate_account, pending: "0x01$hex19(36)", code: "0x$hex2(36)"}]}
        expect:
          transactions:
            - {outcome: already_activated}
            - {outcome: invalid_signature}
            - for n from 1 to 36: [{outcome: ok}]
            - for n from 1 to 2: [{outcome: pending_activation_does_not_exists}]
        rule: [MEAD-NOT-ACTIVATED-YET, MEAD-ACTIVATION-CODE, MEAD-ACTIVATION-PENDING]
      - for n from 0 to 1: [{op: admit, transaction: {signer: key$(3 + 67 * n), actions: [{type: game}]}}]
      - if phases:
          - {op: advance_phase, expect: {phase: fill_in, minted: $(migration_mint)}, rule: MEAD-TO-FILL-IN}
          - <<: *block
            transactions: []
            rule: MEAD-REFILL
            post: {balances/$(migrator): $(migration_mint - accounts * migration_refill * mead)}
          - {op: advance_phase, expect: {phase: validator, burned: $(migration_mint)}, rule: MEAD-TO-VALIDATOR}

  - name: a-large-guild
    about: The last member and the last validator are known as such, and a failed action adds none of its 44 agents.
    versions: [lib9c-1.20]
    let:
      size: {by_version: {lib9c-1.20: 64, lib9c-1.36: 256}}
      once: guild_joining == 'once'
    pre:
      <<: *start
      balances: {$(migrator): 43 Mead, guild: 1 Mead}
      guild:
        address: guild
        members: [{for n from 2 to size: ["0x01$hex19(n)"]}, alice]
        validators: [{for n from 2 to size / 2 + 2: ["0x01$hex19(n)"]}, bob]
    steps:
      - <<: *evaluate
        transactions:
          - signer: patron
            actions:
              - {type: create_pledge, patron: $(migrator), agents: {for n from 301 to 344: ["0x01$hex19(n)"]},
                 refill: 1}
          - {signer: patron, actions: [{type: create_pledge, patron: $(migrator), agents: [alice]}]}
          - {signer: bob, actions: [{type: create_pledge, patron: $(migrator), agents: [key1]}]}
          - {signer: patron, actions: [{type: create_pledge, patron: $(migrator), agents: [key1]}]}
          - *plays
        expect:
          transactions:
            - {outcome: insufficient_balance}
            - {outcome: "$('argument' if once else 'ok')"}
            - {outcome: "$('ok' if once else 'invalid_operation')"}
            - {outcome: "$('argument' if once else 'ok')"}
            - {outcome: "$('ok' if guild_pays_gas else 'invalid_operation')"}
        rule: [MEAD-CREATE-PLEDGE-GUILD, MEAD-JOIN-GUILD]
    post: {guild/paid_for: [{if guild_pays_gas: [alice]}], balances/$(migrator): $(39 if once else 35) Mead}

  - name: the-guild-pays-for-69-members
    about: The guild pays for one member after another until its Mead is gone, and the last pays for itself.
    versions: [lib9c-1.36]
    pre: {<<: *start, balances: {$(migrator): 70 Mead, guild: 69}, guild: {address: guild}}
    steps:
      - <<: *evaluate
        transactions:
          - signer: alice
            actions: [{type: create_pledge, patron: $(migrator), agents: {for n from 1 to 70: [key$(n)]}, refill: 1}]
        expect: *succeeds
        rule: MEAD-JOIN-GUILD
      - <<: *block
        transactions: {for n from 1 to 70: [{<<: *cheap, signer: key$(n), gas_limit: 1, actions: [{type: game}]}]}
        rule: MEAD-GUILD-PAYS
    post: {balances/guild: null, balances/key69: 1 Mead, balances/key70: $(mead - 1)}

  - name: many-blocks-in-a-row
    about: >-
      In each busy block an agent pays and is refilled, another fails and finds its patron short, and a pledge begins or
      ends. Quiet blocks follow, with agents that come back after long waits, and at last the short patron gets Mead.
    let:
      busy: {by_version: {lib9c-v200030: 130, ncip-15: 70, lib9c-1.20: 36, lib9c-1.36: 186}}
      blocks: {by_version: {lib9c-v200030: 514, lib9c-1.20: 1026, ncip-15: 260, lib9c-1.36: 261}}
      has_votes: block_reward != null
    pre:
      height: 13000000
      phase: *validator
      balances: {patron: 1000 Mead, alice: 4 Mead, bob: 4 Mead, for k from 4 to 10: {key$(100 + k): 4 Mead}}
      pledges:
        alice: &kept {patron: patron, approved: true, refill: 4}
        bob: {<<: *kept, patron: pauper}
        for k from 4 to 10: {key$(100 + k): *kept}
      if guild_pays_gas: {guild: {address: guild}}
    steps:
      - for n from 1 to blocks:
          - op: block
            proposer: key$(1 + n % 7)
            # One validator votes only at the start. A quiet block has a vote where a page or a period may have ended.
            votes:
              - if has_votes and n == 2: [{validator: key30, power: 5, delegators: "0x01$hex19(30)"}]
              - if has_votes and (n <= min(busy, 130) or n % 50 == 1 or n % 64 == 1):
                  - {validator: key$(20 + n % 3), power: $(n), delegators: "0x01$hex19(n % 3)"}
            transactions:
              - if n <= busy:
                  - {<<: *plays, max_gas_price: {currency: Mead, amount: $(n)}}
                  - {<<: *cheap, signer: bob, actions: [{type: game, fails: true}]}
                  - if n % 3 == 1: [{<<: *cheap, signer: patron, actions: [{type: request_pledge, agent: carol}]}]
                  - if n % 3 == 2 and pledge_gift > 100:
                      - {<<: *cheap, signer: carol, actions: [{type: approve_pledge, patron: patron}]}
                  - if n % 3 == 0: [{<<: *cheap, signer: patron, actions: [{type: end_pledge, agent: carol}]}]
              - for k from 4 to 10:
                  - if n == 1 or n == 1 + 2^k: [{<<: *plays, signer: key$(100 + k)}]
            post:
              height: $(13000000 + n)
              nonces/alice: "$(min(n, busy))"
              balances/bob: "$(4 * mead - min(n, busy))"
              if refills: {balances/alice: 4 Mead, balances/key108: 4 Mead}
      - {<<: *block, transactions: [{<<: *plays, nonce: 4}], expect: {outcome: invalid_tx_nonce}, rule: MEAD-NONCE}
      - if not phases: [{op: admit, transaction: {signer: alice, actions: []}, rule: MEAD-ADMIT}]
      - <<: *block
        transactions:
          - <<: *cheap
            signer: patron
            actions:
              - type: transfer
                sender: patron
                recipients: [{recipient: pauper, asset: 9 Mead}, {recipient: $(migrator), asset: 1 Mead}]
        expect: *succeeds
      - <<: *block
        transactions: [*plays, {<<: *plays, signer: bob}]
        expect: {transactions: [{outcome: ok}, {outcome: ok}]}
        post: {if refills: {balances/bob: 4 Mead}}
      - if not phases:
          - {op: admit, transaction: {signer: alice, actions: []}, expect: {outcome: tx_policy_violation},
             rule: MEAD-ADMIT-GAS-FIELDS}

  - name: many-admissions-in-a-row
    about: Admitting, validating and proposing change nothing, however often they pass or refuse.
    let:
      passed: {by_version: {lib9c-v200030 lib9c-1.20: 130, ncip-15 lib9c-1.36: 35}}
      refused: {by_version: {lib9c-1.36: 130, else: 20}}
      signers: {by_version: {lib9c-1.20: 130, else: 1}}
    pre: {<<: *start, balances: {if admission_checks_balance: {$(migrator): 1 Mead}}}
    steps:
      - for n from 1 to passed:
          - {op: admit, transaction: {<<: *idle, signer: key$(1 + n % signers)}, rule: MEAD-ADMIT}
          - if n <= 35:
              - {op: validate_block, transactions: [{<<: *idle, signer: key1}]}
              - if propose_by_price: [{op: propose, pending: [{<<: *idle, signer: key1}], expect: {picked: [0]}}]
      - for n from 1 to refused:
          - op: admit
            transaction: {<<: *idle, signer: key1, actions: [{type: game}, {type: game}]}
            expect: {outcome: tx_policy_violation}
            rule: MEAD-ADMIT-ONE-ACTION
      - {op: admit, transaction: {<<: *idle, signer: key1}}
      - {op: validate_block, transactions: [{<<: *idle, signer: key1}]}
    post: {nonces: {}}

  - name: long-strings-and-integers
    about: Binary of 1,030 bytes, text whose characters straddle every power of two up to 1,024, and 1,000 digits.
    pre: *start
    steps:
      - op: decode_bencodex
        bytes: "0x6c313033303a$repeat1029(ab)cd75313033363a$repeat345(e282ac)7a692d\
          $repeat999(39)386565"
        expect:
          value:
            type: list
            items:
              - {type: binary, value: "0x$repeat1029(ab)cd"}
              - {type: text, value: "$repeat345(€)z"}
              - {type: integer, value: "-$repeat999(9)8"}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value:
          type: list
          items:
            - {type: binary, value: "0x$repeat1029(ab)cd"}
            - {type: text, value: "$repeat345(€)z"}
            - {type: integer, value: "-$repeat999(9)8"}
        expect:
          bytes: "0x6c313033303a$repeat1029(ab)cd75313033363a$repeat345(e282ac)7a692d\
            $repeat999(39)386565"
        rule: MEAD-BENCODEX-ENCODE
      - op: decode_bencodex
        bytes: "0x313033303a$repeat1029(ab)"
        expect: {outcome: decoding}
        rule: MEAD-BENCODEX-STRICT

  - name: value-nested-16-deep
    about: Lists and dictionaries in turn, as deep as is defined, each list with an item after the nested one.
    pre: *start
    steps:
      - op: decode_bencodex
        bytes: "0x6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a\
          6b693765656e65656e65656e65656e65656e65656e65656e65656e65"
        expect:
          value: &deep
            {type: list, items: [{type: dictionary, entries: [{key: {type: binary, value: "0x6b"}, value:
              {type: list, items: [{type: dictionary, entries: [{key: {type: binary, value: "0x6b"}, value:
              {type: list, items: [{type: dictionary, entries: [{key: {type: binary, value: "0x6b"}, value:
              {type: list, items: [{type: dictionary, entries: [{key: {type: binary, value: "0x6b"}, value:
              {type: list, items: [{type: dictionary, entries: [{key: {type: binary, value: "0x6b"}, value:
              {type: list, items: [{type: dictionary, entries: [{key: {type: binary, value: "0x6b"}, value:
              {type: list, items: [{type: dictionary, entries: [{key: {type: binary, value: "0x6b"}, value:
              {type: list, items: [{type: dictionary, entries: [{key: {type: binary, value: "0x6b"}, value:
              {type: integer, value: "7"}}]}, {type: nil}]}}]}, {type: nil}]}}]}, {type: nil}]}}]}, {type: nil}]}
              }]}, {type: nil}]}}]}, {type: nil}]}}]}, {type: nil}]}}]}, {type: nil}]}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value: *deep
        expect:
          bytes: "0x6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a\
            6b693765656e65656e65656e65656e65656e65656e65656e65656e65"
        rule: MEAD-BENCODEX-ENCODE
      - op: decode_bencodex
        bytes: "0x6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a6b6c64313a\
          6b693765656e65656e65656e65656e65656e65656e65656e65656e"
        expect: {outcome: decoding}
        rule: MEAD-BENCODEX-STRICT

  - name: list-of-260-items
    about: A long list keeps its last item, and 40 lists side by side are not nested.
    pre: *start
    steps:
      - op: decode_bencodex
        bytes: "0x6c$repeat219(6e)$repeat40(6c65)7465"
        expect:
          value:
            type: list
            items:
              - for n from 1 to 219: [{type: nil}]
              - for n from 1 to 40: [{type: list, items: []}]
              - {type: boolean, value: true}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value:
          type: list
          items:
            - for n from 1 to 219: [{type: nil}]
            - for n from 1 to 40: [{type: list, items: []}]
            - {type: boolean, value: true}
        expect:
          bytes: "0x6c$repeat219(6e)$repeat40(6c65)7465"
        rule: MEAD-BENCODEX-ENCODE
      - op: decode_bencodex
        bytes: "0x6c$repeat260(6e)7865"
        expect: {outcome: decoding}
        rule: MEAD-BENCODEX-STRICT

  - name: dictionary-of-130-keys
    about: Keys that are given backwards are sorted, and a last key that repeats the first is refused.
    pre: *start
    steps:
      - op: decode_bencodex
        bytes: &sorted "0x64323a00016e323a00026e323a00036e323a00046e323a00056e323a00066e323a00076e323a00\
          086e323a00096e323a000a6e323a000b6e323a000c6e323a000d6e323a000e6e323a000f6e323a00106e323a00116e323a00126e32\
          3a00136e323a00146e323a00156e323a00166e323a00176e323a00186e323a00196e323a001a6e323a001b6e323a001c6e323a001d\
          6e323a001e6e323a001f6e323a00206e323a00216e323a00226e323a00236e323a00246e323a00256e323a00266e323a00276e323a\
          00286e323a00296e323a002a6e323a002b6e323a002c6e323a002d6e323a002e6e323a002f6e323a00306e323a00316e323a00326e\
          323a00336e323a00346e323a00356e323a00366e323a00376e323a00386e323a00396e323a003a6e323a003b6e323a003c6e323a00\
          3d6e323a003e6e323a003f6e323a00406e323a00416e323a00426e323a00436e323a00446e323a00456e323a00466e323a00476e32\
          3a00486e323a00496e323a004a6e323a004b6e323a004c6e323a004d6e323a004e6e323a004f6e323a00506e323a00516e323a0052\
          6e323a00536e323a00546e323a00556e323a00566e323a00576e323a00586e323a00596e323a005a6e323a005b6e323a005c6e323a\
          005d6e323a005e6e323a005f6e323a00606e323a00616e323a00626e323a00636e323a00646e323a00656e323a00666e323a00676e\
          323a00686e323a00696e323a006a6e323a006b6e323a006c6e323a006d6e323a006e6e323a006f6e323a00706e323a00716e323a00\
          726e323a00736e323a00746e323a00756e323a00766e323a00776e323a00786e323a00796e323a007a6e323a007b6e323a007c6e32\
          3a007d6e323a007e6e323a007f6e323a00806e323a00816e323a00826e65"
        expect:
          value:
            type: dictionary
            entries: {for n from 1 to 130: [{key: {type: binary, value: "0x$hex2(n)"}, value: {type: nil}}]}
        rule: MEAD-BENCODEX-DECODE
      - op: encode_bencodex
        value:
          type: dictionary
          entries: {for n from 130 down to 1: [{key: {type: binary, value: "0x$hex2(n)"}, value: {type: nil}}]}
        expect: {bytes: *sorted}
        rule: MEAD-BENCODEX-ENCODE
      - op: decode_bencodex
        bytes: "0x64323a00016e323a00026e323a00036e323a00046e323a00056e323a00066e323a00076e323a00\
          086e323a00096e323a000a6e323a000b6e323a000c6e323a000d6e323a000e6e323a000f6e323a00106e323a00116e323a00126e32\
          3a00136e323a00146e323a00156e323a00166e323a00176e323a00186e323a00196e323a001a6e323a001b6e323a001c6e323a001d\
          6e323a001e6e323a001f6e323a00206e323a00216e323a00226e323a00236e323a00246e323a00256e323a00266e323a00276e323a\
          00286e323a00296e323a002a6e323a002b6e323a002c6e323a002d6e323a002e6e323a002f6e323a00306e323a00316e323a00326e\
          323a00336e323a00346e323a00356e323a00366e323a00376e323a00386e323a00396e323a003a6e323a003b6e323a003c6e323a00\
          3d6e323a003e6e323a003f6e323a00406e323a00416e323a00426e323a00436e323a00446e323a00456e323a00466e323a00476e32\
          3a00486e323a00496e323a004a6e323a004b6e323a004c6e323a004d6e323a004e6e323a004f6e323a00506e323a00516e323a0052\
          6e323a00536e323a00546e323a00556e323a00566e323a00576e323a00586e323a00596e323a005a6e323a005b6e323a005c6e323a\
          005d6e323a005e6e323a005f6e323a00606e323a00616e323a00626e323a00636e323a00646e323a00656e323a00666e323a00676e\
          323a00686e323a00696e323a006a6e323a006b6e323a006c6e323a006d6e323a006e6e323a006f6e323a00706e323a00716e323a00\
          726e323a00736e323a00746e323a00756e323a00766e323a00776e323a00786e323a00796e323a007a6e323a007b6e323a007c6e32\
          3a007d6e323a007e6e323a007f6e323a00806e323a00816e323a00826e323a00017465"
        expect: {outcome: decoding}
        rule: MEAD-BENCODEX-STRICT

  - name: keys-that-differ-in-their-last-byte
    about: Two keys with 260 bytes in common are distinct, and their last byte orders them.
    pre: *start
    steps:
      - op: encode_bencodex
        value:
          type: dictionary
          entries:
            - {key: {type: binary, value: "0x$repeat260(6b)62"}, value: {type: nil}}
            - {key: {type: binary, value: "0x$repeat260(6b)61"}, value: {type: boolean, value: true}}
        expect:
          bytes: "0x643236313a$repeat260(6b)61743236313a$repeat260(6b)626e65"
        rule: MEAD-BENCODEX-ENCODE
      - op: decode_bencodex
        bytes: "0x643236313a$repeat260(6b)61743236313a$repeat260(6b)626e65"
        expect:
          value: {type: dictionary}
        rule: MEAD-BENCODEX-DECODE

  - name: large-transaction
    about: A transaction with 70 actions and 40 updated addresses is signed, decoded and encoded.
    pre: *start
    steps:
      - op: sign_transaction
        private_key: "0x$hex32(1)"
        transaction: &large
          signature: null
          actions: [{for n from 1 to 69: [{type: nil}]}, {type: binary, value: "0x$repeat260(ab)"}]
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3\
            c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: {for n from 1 to 40: ["0x01$hex19(n)"]}
        expect:
          signature: &signature "0x3045022100fd25ad9af3e039160ceb36aadf9a68591ecfeebc35957105393b18e93a462bb30220\
            3647af0883b808a38ba1342087c9fdc291b14164d01752a706daf73531a8785c"
          bytes: &bytes "0x64313a5337313a3045022100fd25ad9af3e039160ceb36aadf9a68591ecfeebc35957105393b18\
            e93a462bb302203647af0883b808a38ba1342087c9fdc291b14164d01752a706daf73531a8785c313a616c$repeat69(6e)3236\
            303a$repeat260(ab)65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16\
            f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfc\
            b7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c32303a01\
            $repeat18(00)0132303a01$repeat18(00)0232303a01$repeat18(00)0332303a01$repeat18(00)0432303a01\
            $repeat18(00)0532303a01$repeat18(00)0632303a01$repeat18(00)0732303a01$repeat18(00)0832303a01\
            $repeat18(00)0932303a01$repeat18(00)0a32303a01$repeat18(00)0b32303a01$repeat18(00)0c32303a01\
            $repeat18(00)0d32303a01$repeat18(00)0e32303a01$repeat18(00)0f32303a01$repeat18(00)1032303a01\
            $repeat18(00)1132303a01$repeat18(00)1232303a01$repeat18(00)1332303a01$repeat18(00)1432303a01\
            $repeat18(00)1532303a01$repeat18(00)1632303a01$repeat18(00)1732303a01$repeat18(00)1832303a01\
            $repeat18(00)1932303a01$repeat18(00)1a32303a01$repeat18(00)1b32303a01$repeat18(00)1c32303a01\
            $repeat18(00)1d32303a01$repeat18(00)1e32303a01$repeat18(00)1f32303a01$repeat18(00)2032303a01\
            $repeat18(00)2132303a01$repeat18(00)2232303a01$repeat18(00)2332303a01$repeat18(00)2432303a01\
            $repeat18(00)2532303a01$repeat18(00)2632303a01$repeat18(00)2732303a01$repeat18(00)286565"
          id: &id "0xcfe14b3293ff45f1e462ee147a6f31c89b709272c3ba0eddb8d765da123dcad5"
        rule: MEAD-TX-SIGN
      - op: decode_transaction
        bytes: *bytes
        expect: {transaction: {<<: *large, signature: *signature}, id: *id}
        rule: MEAD-TX-DECODE
      - op: encode_transaction
        transaction: {<<: *large, signature: *signature}
        expect: {bytes: *bytes}
        rule: MEAD-TX-ENCODE

  - name: signature-covers-a-large-transaction
    about: >-
      A signature holds over 4,102 actions, 1,030 keys, 260 addresses and a text of 4,100 bytes. It fails if the last
      byte of a long action is changed.
    pre: *start
    steps:
      - op: verify_transaction
        bytes: "0x64313a5337313a304502210087c50e87ced190f93c8b02b4cab6aa7686c56b28455e43183d7e60\
          1087d0bb6602201d1c71fbd264adb732ad89b9761aff1bf92550a50245e9c08bd13e48014cc85d313a616c$repeat4100(6e)6432\
          3a00016e323a00026e323a00036e323a00046e323a00056e323a00066e323a00076e323a00086e323a00096e323a000a6e323a000b\
          6e323a000c6e323a000d6e323a000e6e323a000f6e323a00106e323a00116e323a00126e323a00136e323a00146e323a00156e323a\
          00166e323a00176e323a00186e323a00196e323a001a6e323a001b6e323a001c6e323a001d6e323a001e6e323a001f6e323a00206e\
          323a00216e323a00226e323a00236e323a00246e323a00256e323a00266e323a00276e323a00286e323a00296e323a002a6e323a00\
          2b6e323a002c6e323a002d6e323a002e6e323a002f6e323a00306e323a00316e323a00326e323a00336e323a00346e323a00356e32\
          3a00366e323a00376e323a00386e323a00396e323a003a6e323a003b6e323a003c6e323a003d6e323a003e6e323a003f6e323a0040\
          6e323a00416e323a00426e323a00436e323a00446e323a00456e323a00466e323a00476e323a00486e323a00496e323a004a6e323a\
          004b6e323a004c6e323a004d6e323a004e6e323a004f6e323a00506e323a00516e323a00526e323a00536e323a00546e323a00556e\
          323a00566e323a00576e323a00586e323a00596e323a005a6e323a005b6e323a005c6e323a005d6e323a005e6e323a005f6e323a00\
          606e323a00616e323a00626e323a00636e323a00646e323a00656e323a00666e323a00676e323a00686e323a00696e323a006a6e32\
          3a006b6e323a006c6e323a006d6e323a006e6e323a006f6e323a00706e323a00716e323a00726e323a00736e323a00746e323a0075\
          6e323a00766e323a00776e323a00786e323a00796e323a007a6e323a007b6e323a007c6e323a007d6e323a007e6e323a007f6e323a\
          00806e323a00816e323a00826e323a00836e323a00846e323a00856e323a00866e323a00876e323a00886e323a00896e323a008a6e\
          323a008b6e323a008c6e323a008d6e323a008e6e323a008f6e323a00906e323a00916e323a00926e323a00936e323a00946e323a00\
          956e323a00966e323a00976e323a00986e323a00996e323a009a6e323a009b6e323a009c6e323a009d6e323a009e6e323a009f6e32\
          3a00a06e323a00a16e323a00a26e323a00a36e323a00a46e323a00a56e323a00a66e323a00a76e323a00a86e323a00a96e323a00aa\
          6e323a00ab6e323a00ac6e323a00ad6e323a00ae6e323a00af6e323a00b06e323a00b16e323a00b26e323a00b36e323a00b46e323a\
          00b56e323a00b66e323a00b76e323a00b86e323a00b96e323a00ba6e323a00bb6e323a00bc6e323a00bd6e323a00be6e323a00bf6e\
          323a00c06e323a00c16e323a00c26e323a00c36e323a00c46e323a00c56e323a00c66e323a00c76e323a00c86e323a00c96e323a00\
          ca6e323a00cb6e323a00cc6e323a00cd6e323a00ce6e323a00cf6e323a00d06e323a00d16e323a00d26e323a00d36e323a00d46e32\
          3a00d56e323a00d66e323a00d76e323a00d86e323a00d96e323a00da6e323a00db6e323a00dc6e323a00dd6e323a00de6e323a00df\
          6e323a00e06e323a00e16e323a00e26e323a00e36e323a00e46e323a00e56e323a00e66e323a00e76e323a00e86e323a00e96e323a\
          00ea6e323a00eb6e323a00ec6e323a00ed6e323a00ee6e323a00ef6e323a00f06e323a00f16e323a00f26e323a00f36e323a00f46e\
          323a00f56e323a00f66e323a00f76e323a00f86e323a00f96e323a00fa6e323a00fb6e323a00fc6e323a00fd6e323a00fe6e323a00\
          ff6e323a01006e323a01016e323a01026e323a01036e323a01046e323a01056e323a01066e323a01076e323a01086e323a01096e32\
          3a010a6e323a010b6e323a010c6e323a010d6e323a010e6e323a010f6e323a01106e323a01116e323a01126e323a01136e323a0114\
          6e323a01156e323a01166e323a01176e323a01186e323a01196e323a011a6e323a011b6e323a011c6e323a011d6e323a011e6e323a\
          011f6e323a01206e323a01216e323a01226e323a01236e323a01246e323a01256e323a01266e323a01276e323a01286e323a01296e\
          323a012a6e323a012b6e323a012c6e323a012d6e323a012e6e323a012f6e323a01306e323a01316e323a01326e323a01336e323a01\
          346e323a01356e323a01366e323a01376e323a01386e323a01396e323a013a6e323a013b6e323a013c6e323a013d6e323a013e6e32\
          3a013f6e323a01406e323a01416e323a01426e323a01436e323a01446e323a01456e323a01466e323a01476e323a01486e323a0149\
          6e323a014a6e323a014b6e323a014c6e323a014d6e323a014e6e323a014f6e323a01506e323a01516e323a01526e323a01536e323a\
          01546e323a01556e323a01566e323a01576e323a01586e323a01596e323a015a6e323a015b6e323a015c6e323a015d6e323a015e6e\
          323a015f6e323a01606e323a01616e323a01626e323a01636e323a01646e323a01656e323a01666e323a01676e323a01686e323a01\
          696e323a016a6e323a016b6e323a016c6e323a016d6e323a016e6e323a016f6e323a01706e323a01716e323a01726e323a01736e32\
          3a01746e323a01756e323a01766e323a01776e323a01786e323a01796e323a017a6e323a017b6e323a017c6e323a017d6e323a017e\
          6e323a017f6e323a01806e323a01816e323a01826e323a01836e323a01846e323a01856e323a01866e323a01876e323a01886e323a\
          01896e323a018a6e323a018b6e323a018c6e323a018d6e323a018e6e323a018f6e323a01906e323a01916e323a01926e323a01936e\
          323a01946e323a01956e323a01966e323a01976e323a01986e323a01996e323a019a6e323a019b6e323a019c6e323a019d6e323a01\
          9e6e323a019f6e323a01a06e323a01a16e323a01a26e323a01a36e323a01a46e323a01a56e323a01a66e323a01a76e323a01a86e32\
          3a01a96e323a01aa6e323a01ab6e323a01ac6e323a01ad6e323a01ae6e323a01af6e323a01b06e323a01b16e323a01b26e323a01b3\
          6e323a01b46e323a01b56e323a01b66e323a01b76e323a01b86e323a01b96e323a01ba6e323a01bb6e323a01bc6e323a01bd6e323a\
          01be6e323a01bf6e323a01c06e323a01c16e323a01c26e323a01c36e323a01c46e323a01c56e323a01c66e323a01c76e323a01c86e\
          323a01c96e323a01ca6e323a01cb6e323a01cc6e323a01cd6e323a01ce6e323a01cf6e323a01d06e323a01d16e323a01d26e323a01\
          d36e323a01d46e323a01d56e323a01d66e323a01d76e323a01d86e323a01d96e323a01da6e323a01db6e323a01dc6e323a01dd6e32\
          3a01de6e323a01df6e323a01e06e323a01e16e323a01e26e323a01e36e323a01e46e323a01e56e323a01e66e323a01e76e323a01e8\
          6e323a01e96e323a01ea6e323a01eb6e323a01ec6e323a01ed6e323a01ee6e323a01ef6e323a01f06e323a01f16e323a01f26e323a\
          01f36e323a01f46e323a01f56e323a01f66e323a01f76e323a01f86e323a01f96e323a01fa6e323a01fb6e323a01fc6e323a01fd6e\
          323a01fe6e323a01ff6e323a02006e323a02016e323a02026e323a02036e323a02046e323a02056e323a02066e323a02076e323a02\
          086e323a02096e323a020a6e323a020b6e323a020c6e323a020d6e323a020e6e323a020f6e323a02106e323a02116e323a02126e32\
          3a02136e323a02146e323a02156e323a02166e323a02176e323a02186e323a02196e323a021a6e323a021b6e323a021c6e323a021d\
          6e323a021e6e323a021f6e323a02206e323a02216e323a02226e323a02236e323a02246e323a02256e323a02266e323a02276e323a\
          02286e323a02296e323a022a6e323a022b6e323a022c6e323a022d6e323a022e6e323a022f6e323a02306e323a02316e323a02326e\
          323a02336e323a02346e323a02356e323a02366e323a02376e323a02386e323a02396e323a023a6e323a023b6e323a023c6e323a02\
          3d6e323a023e6e323a023f6e323a02406e323a02416e323a02426e323a02436e323a02446e323a02456e323a02466e323a02476e32\
          3a02486e323a02496e323a024a6e323a024b6e323a024c6e323a024d6e323a024e6e323a024f6e323a02506e323a02516e323a0252\
          6e323a02536e323a02546e323a02556e323a02566e323a02576e323a02586e323a02596e323a025a6e323a025b6e323a025c6e323a\
          025d6e323a025e6e323a025f6e323a02606e323a02616e323a02626e323a02636e323a02646e323a02656e323a02666e323a02676e\
          323a02686e323a02696e323a026a6e323a026b6e323a026c6e323a026d6e323a026e6e323a026f6e323a02706e323a02716e323a02\
          726e323a02736e323a02746e323a02756e323a02766e323a02776e323a02786e323a02796e323a027a6e323a027b6e323a027c6e32\
          3a027d6e323a027e6e323a027f6e323a02806e323a02816e323a02826e323a02836e323a02846e323a02856e323a02866e323a0287\
          6e323a02886e323a02896e323a028a6e323a028b6e323a028c6e323a028d6e323a028e6e323a028f6e323a02906e323a02916e323a\
          02926e323a02936e323a02946e323a02956e323a02966e323a02976e323a02986e323a02996e323a029a6e323a029b6e323a029c6e\
          323a029d6e323a029e6e323a029f6e323a02a06e323a02a16e323a02a26e323a02a36e323a02a46e323a02a56e323a02a66e323a02\
          a76e323a02a86e323a02a96e323a02aa6e323a02ab6e323a02ac6e323a02ad6e323a02ae6e323a02af6e323a02b06e323a02b16e32\
          3a02b26e323a02b36e323a02b46e323a02b56e323a02b66e323a02b76e323a02b86e323a02b96e323a02ba6e323a02bb6e323a02bc\
          6e323a02bd6e323a02be6e323a02bf6e323a02c06e323a02c16e323a02c26e323a02c36e323a02c46e323a02c56e323a02c66e323a\
          02c76e323a02c86e323a02c96e323a02ca6e323a02cb6e323a02cc6e323a02cd6e323a02ce6e323a02cf6e323a02d06e323a02d16e\
          323a02d26e323a02d36e323a02d46e323a02d56e323a02d66e323a02d76e323a02d86e323a02d96e323a02da6e323a02db6e323a02\
          dc6e323a02dd6e323a02de6e323a02df6e323a02e06e323a02e16e323a02e26e323a02e36e323a02e46e323a02e56e323a02e66e32\
          3a02e76e323a02e86e323a02e96e323a02ea6e323a02eb6e323a02ec6e323a02ed6e323a02ee6e323a02ef6e323a02f06e323a02f1\
          6e323a02f26e323a02f36e323a02f46e323a02f56e323a02f66e323a02f76e323a02f86e323a02f96e323a02fa6e323a02fb6e323a\
          02fc6e323a02fd6e323a02fe6e323a02ff6e323a03006e323a03016e323a03026e323a03036e323a03046e323a03056e323a03066e\
          323a03076e323a03086e323a03096e323a030a6e323a030b6e323a030c6e323a030d6e323a030e6e323a030f6e323a03106e323a03\
          116e323a03126e323a03136e323a03146e323a03156e323a03166e323a03176e323a03186e323a03196e323a031a6e323a031b6e32\
          3a031c6e323a031d6e323a031e6e323a031f6e323a03206e323a03216e323a03226e323a03236e323a03246e323a03256e323a0326\
          6e323a03276e323a03286e323a03296e323a032a6e323a032b6e323a032c6e323a032d6e323a032e6e323a032f6e323a03306e323a\
          03316e323a03326e323a03336e323a03346e323a03356e323a03366e323a03376e323a03386e323a03396e323a033a6e323a033b6e\
          323a033c6e323a033d6e323a033e6e323a033f6e323a03406e323a03416e323a03426e323a03436e323a03446e323a03456e323a03\
          466e323a03476e323a03486e323a03496e323a034a6e323a034b6e323a034c6e323a034d6e323a034e6e323a034f6e323a03506e32\
          3a03516e323a03526e323a03536e323a03546e323a03556e323a03566e323a03576e323a03586e323a03596e323a035a6e323a035b\
          6e323a035c6e323a035d6e323a035e6e323a035f6e323a03606e323a03616e323a03626e323a03636e323a03646e323a03656e323a\
          03666e323a03676e323a03686e323a03696e323a036a6e323a036b6e323a036c6e323a036d6e323a036e6e323a036f6e323a03706e\
          323a03716e323a03726e323a03736e323a03746e323a03756e323a03766e323a03776e323a03786e323a03796e323a037a6e323a03\
          7b6e323a037c6e323a037d6e323a037e6e323a037f6e323a03806e323a03816e323a03826e323a03836e323a03846e323a03856e32\
          3a03866e323a03876e323a03886e323a03896e323a038a6e323a038b6e323a038c6e323a038d6e323a038e6e323a038f6e323a0390\
          6e323a03916e323a03926e323a03936e323a03946e323a03956e323a03966e323a03976e323a03986e323a03996e323a039a6e323a\
          039b6e323a039c6e323a039d6e323a039e6e323a039f6e323a03a06e323a03a16e323a03a26e323a03a36e323a03a46e323a03a56e\
          323a03a66e323a03a76e323a03a86e323a03a96e323a03aa6e323a03ab6e323a03ac6e323a03ad6e323a03ae6e323a03af6e323a03\
          b06e323a03b16e323a03b26e323a03b36e323a03b46e323a03b56e323a03b66e323a03b76e323a03b86e323a03b96e323a03ba6e32\
          3a03bb6e323a03bc6e323a03bd6e323a03be6e323a03bf6e323a03c06e323a03c16e323a03c26e323a03c36e323a03c46e323a03c5\
          6e323a03c66e323a03c76e323a03c86e323a03c96e323a03ca6e323a03cb6e323a03cc6e323a03cd6e323a03ce6e323a03cf6e323a\
          03d06e323a03d16e323a03d26e323a03d36e323a03d46e323a03d56e323a03d66e323a03d76e323a03d86e323a03d96e323a03da6e\
          323a03db6e323a03dc6e323a03dd6e323a03de6e323a03df6e323a03e06e323a03e16e323a03e26e323a03e36e323a03e46e323a03\
          e56e323a03e66e323a03e76e323a03e86e323a03e96e323a03ea6e323a03eb6e323a03ec6e323a03ed6e323a03ee6e323a03ef6e32\
          3a03f06e323a03f16e323a03f26e323a03f36e323a03f46e323a03f56e323a03f66e323a03f76e323a03f86e323a03f96e323a03fa\
          6e323a03fb6e323a03fc6e323a03fd6e323a03fe6e323a03ff6e323a04006e323a04016e323a04026e323a04036e323a04046e323a\
          04056e323a04066e6575343130303a$repeat4100(7a)65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07\
          029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a733230\
          3a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030\
          305a313a756c32303a01$repeat18(00)0132303a01$repeat18(00)0232303a01$repeat18(00)0332303a01$repeat18(00)0432\
          303a01$repeat18(00)0532303a01$repeat18(00)0632303a01$repeat18(00)0732303a01$repeat18(00)0832303a01\
          $repeat18(00)0932303a01$repeat18(00)0a32303a01$repeat18(00)0b32303a01$repeat18(00)0c32303a01$repeat18(00)\
          0d32303a01$repeat18(00)0e32303a01$repeat18(00)0f32303a01$repeat18(00)1032303a01$repeat18(00)1132303a01\
          $repeat18(00)1232303a01$repeat18(00)1332303a01$repeat18(00)1432303a01$repeat18(00)1532303a01$repeat18(00)\
          1632303a01$repeat18(00)1732303a01$repeat18(00)1832303a01$repeat18(00)1932303a01$repeat18(00)1a32303a01\
          $repeat18(00)1b32303a01$repeat18(00)1c32303a01$repeat18(00)1d32303a01$repeat18(00)1e32303a01$repeat18(00)\
          1f32303a01$repeat18(00)2032303a01$repeat18(00)2132303a01$repeat18(00)2232303a01$repeat18(00)2332303a01\
          $repeat18(00)2432303a01$repeat18(00)2532303a01$repeat18(00)2632303a01$repeat18(00)2732303a01$repeat18(00)\
          2832303a01$repeat18(00)2932303a01$repeat18(00)2a32303a01$repeat18(00)2b32303a01$repeat18(00)2c32303a01\
          $repeat18(00)2d32303a01$repeat18(00)2e32303a01$repeat18(00)2f32303a01$repeat18(00)3032303a01$repeat18(00)\
          3132303a01$repeat18(00)3232303a01$repeat18(00)3332303a01$repeat18(00)3432303a01$repeat18(00)3532303a01\
          $repeat18(00)3632303a01$repeat18(00)3732303a01$repeat18(00)3832303a01$repeat18(00)3932303a01$repeat18(00)\
          3a32303a01$repeat18(00)3b32303a01$repeat18(00)3c32303a01$repeat18(00)3d32303a01$repeat18(00)3e32303a01\
          $repeat18(00)3f32303a01$repeat18(00)4032303a01$repeat18(00)4132303a01$repeat18(00)4232303a01$repeat18(00)\
          4332303a01$repeat18(00)4432303a01$repeat18(00)4532303a01$repeat18(00)4632303a01$repeat18(00)4732303a01\
          $repeat18(00)4832303a01$repeat18(00)4932303a01$repeat18(00)4a32303a01$repeat18(00)4b32303a01$repeat18(00)\
          4c32303a01$repeat18(00)4d32303a01$repeat18(00)4e32303a01$repeat18(00)4f32303a01$repeat18(00)5032303a01\
          $repeat18(00)5132303a01$repeat18(00)5232303a01$repeat18(00)5332303a01$repeat18(00)5432303a01$repeat18(00)\
          5532303a01$repeat18(00)5632303a01$repeat18(00)5732303a01$repeat18(00)5832303a01$repeat18(00)5932303a01\
          $repeat18(00)5a32303a01$repeat18(00)5b32303a01$repeat18(00)5c32303a01$repeat18(00)5d32303a01$repeat18(00)\
          5e32303a01$repeat18(00)5f32303a01$repeat18(00)6032303a01$repeat18(00)6132303a01$repeat18(00)6232303a01\
          $repeat18(00)6332303a01$repeat18(00)6432303a01$repeat18(00)6532303a01$repeat18(00)6632303a01$repeat18(00)\
          6732303a01$repeat18(00)6832303a01$repeat18(00)6932303a01$repeat18(00)6a32303a01$repeat18(00)6b32303a01\
          $repeat18(00)6c32303a01$repeat18(00)6d32303a01$repeat18(00)6e32303a01$repeat18(00)6f32303a01$repeat18(00)\
          7032303a01$repeat18(00)7132303a01$repeat18(00)7232303a01$repeat18(00)7332303a01$repeat18(00)7432303a01\
          $repeat18(00)7532303a01$repeat18(00)7632303a01$repeat18(00)7732303a01$repeat18(00)7832303a01$repeat18(00)\
          7932303a01$repeat18(00)7a32303a01$repeat18(00)7b32303a01$repeat18(00)7c32303a01$repeat18(00)7d32303a01\
          $repeat18(00)7e32303a01$repeat18(00)7f32303a01$repeat18(00)8032303a01$repeat18(00)8132303a01$repeat18(00)\
          8232303a01$repeat18(00)8332303a01$repeat18(00)8432303a01$repeat18(00)8532303a01$repeat18(00)8632303a01\
          $repeat18(00)8732303a01$repeat18(00)8832303a01$repeat18(00)8932303a01$repeat18(00)8a32303a01$repeat18(00)\
          8b32303a01$repeat18(00)8c32303a01$repeat18(00)8d32303a01$repeat18(00)8e32303a01$repeat18(00)8f32303a01\
          $repeat18(00)9032303a01$repeat18(00)9132303a01$repeat18(00)9232303a01$repeat18(00)9332303a01$repeat18(00)\
          9432303a01$repeat18(00)9532303a01$repeat18(00)9632303a01$repeat18(00)9732303a01$repeat18(00)9832303a01\
          $repeat18(00)9932303a01$repeat18(00)9a32303a01$repeat18(00)9b32303a01$repeat18(00)9c32303a01$repeat18(00)\
          9d32303a01$repeat18(00)9e32303a01$repeat18(00)9f32303a01$repeat18(00)a032303a01$repeat18(00)a132303a01\
          $repeat18(00)a232303a01$repeat18(00)a332303a01$repeat18(00)a432303a01$repeat18(00)a532303a01$repeat18(00)\
          a632303a01$repeat18(00)a732303a01$repeat18(00)a832303a01$repeat18(00)a932303a01$repeat18(00)aa32303a01\
          $repeat18(00)ab32303a01$repeat18(00)ac32303a01$repeat18(00)ad32303a01$repeat18(00)ae32303a01$repeat18(00)\
          af32303a01$repeat18(00)b032303a01$repeat18(00)b132303a01$repeat18(00)b232303a01$repeat18(00)b332303a01\
          $repeat18(00)b432303a01$repeat18(00)b532303a01$repeat18(00)b632303a01$repeat18(00)b732303a01$repeat18(00)\
          b832303a01$repeat18(00)b932303a01$repeat18(00)ba32303a01$repeat18(00)bb32303a01$repeat18(00)bc32303a01\
          $repeat18(00)bd32303a01$repeat18(00)be32303a01$repeat18(00)bf32303a01$repeat18(00)c032303a01$repeat18(00)\
          c132303a01$repeat18(00)c232303a01$repeat18(00)c332303a01$repeat18(00)c432303a01$repeat18(00)c532303a01\
          $repeat18(00)c632303a01$repeat18(00)c732303a01$repeat18(00)c832303a01$repeat18(00)c932303a01$repeat18(00)\
          ca32303a01$repeat18(00)cb32303a01$repeat18(00)cc32303a01$repeat18(00)cd32303a01$repeat18(00)ce32303a01\
          $repeat18(00)cf32303a01$repeat18(00)d032303a01$repeat18(00)d132303a01$repeat18(00)d232303a01$repeat18(00)\
          d332303a01$repeat18(00)d432303a01$repeat18(00)d532303a01$repeat18(00)d632303a01$repeat18(00)d732303a01\
          $repeat18(00)d832303a01$repeat18(00)d932303a01$repeat18(00)da32303a01$repeat18(00)db32303a01$repeat18(00)\
          dc32303a01$repeat18(00)dd32303a01$repeat18(00)de32303a01$repeat18(00)df32303a01$repeat18(00)e032303a01\
          $repeat18(00)e132303a01$repeat18(00)e232303a01$repeat18(00)e332303a01$repeat18(00)e432303a01$repeat18(00)\
          e532303a01$repeat18(00)e632303a01$repeat18(00)e732303a01$repeat18(00)e832303a01$repeat18(00)e932303a01\
          $repeat18(00)ea32303a01$repeat18(00)eb32303a01$repeat18(00)ec32303a01$repeat18(00)ed32303a01$repeat18(00)\
          ee32303a01$repeat18(00)ef32303a01$repeat18(00)f032303a01$repeat18(00)f132303a01$repeat18(00)f232303a01\
          $repeat18(00)f332303a01$repeat18(00)f432303a01$repeat18(00)f532303a01$repeat18(00)f632303a01$repeat18(00)\
          f732303a01$repeat18(00)f832303a01$repeat18(00)f932303a01$repeat18(00)fa32303a01$repeat18(00)fb32303a01\
          $repeat18(00)fc32303a01$repeat18(00)fd32303a01$repeat18(00)fe32303a01$repeat18(00)ff32303a01$repeat17(00)\
          010032303a01$repeat17(00)010132303a01$repeat17(00)010232303a01$repeat17(00)010332303a01$repeat17(00)010465\
          65"
        expect:
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          id: "0x8e1480c795306786039af520c4370fb402ec5c5e7112fcd1ec7f48ab06638373"
        rule: MEAD-TX-DECODE
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100d06990a91d0278d92d2938e373ddb79cbcaeb905fd81ed1ecbd50e\
          de00a1ec0a02206f9ac320374baefb956b8dbef25b1af82f4b33f1b1a256d381afbcd78956004a313a616c313033303a\
          $repeat1029(ab)ac65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f8\
          1798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8\
          c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rule: MEAD-TX-SIGNATURE

  - name: currency-with-160-minters
    about: The hash covers a long ticker and every minter, in ascending order.
    pre: *start
    steps:
      - op: currency_hash
        currency: {ticker: "$repeat260(T)", decimals: 2, minters: {for n from 160 down to 1: ["0x01$hex19(n)"]}}
        expect: {hash: "0x39bc49382d266d3f4b51f46eafa4b01d9fc1dc14"}
        rule: MEAD-CURRENCY-HASH
