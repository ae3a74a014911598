# Block rewards: burning, minting and sharing. A bare amount is in raw units.
format: 1
ruleset: mead
versions: [ncip-15, lib9c-1.20]
inherited_by: [lib9c-1.36]
# Real code needs the key of each account that signs, and a name without an address has one.
names:
  alice: {by_version: {ncip-15: "0x00000000000000000000000000000000000000a1", else: null}}
  patron: "0x00000000000000000000000000000000000000b1"
  proposer: "0x00000000000000000000000000000000000000d1"
  previous: {by_version: {ncip-15: "0x00000000000000000000000000000000000000d2", else: null}}
  val1: {by_version: {ncip-15: "0x00000000000000000000000000000000000000e1", else: null}}
  val2: {by_version: {ncip-15: "0x00000000000000000000000000000000000000e2", else: null}}
  val3: {by_version: {ncip-15: "0x00000000000000000000000000000000000000e3", else: null}}
  pool1: "0x00000000000000000000000000000000000000f1"
  pool2: "0x00000000000000000000000000000000000000f2"
  pool3: "0x00000000000000000000000000000000000000f3"
  gas_pool: "0x0000000000000000000000000000000000100001"
  reward_pool: "0x0000000000000000000000000000000000000311"
  community_pool: "0x0000000000000000000000000000000000000312"
  unpaid: "0x00000000000000000000000000000000000000d2"
let:
  mead: 10^18
  # What the previous proposer gets when all power has signed.
  full_percent: proposer_percent + proposer_bonus_percent
defs:
  fill_in: &fill_in {by_version: {ncip-15: fill_in, else: null}}
  validator: &validator {by_version: {ncip-15: validator, else: null}}
  # The shipped code shares nothing without a previous proposer.
  previous_if_needed: &previous_if_needed {by_version: {ncip-15: null, else: previous}}
  # For a case's `let`, after its `pool`: the payments if there is one vote, which is signed.
  one_vote: &one_vote
    proposed: pool * proposer_percent / 100 + pool * proposer_bonus_percent / 100
    commission: (pool - proposed) / 10
    delegated: pool - proposed - commission
  # Of a small pool, a payment may round down to nothing, and is then not listed.
  small_rewards: &small_rewards
    - if proposed > 0: [{to: previous, amount: $(proposed)}]
    - if commission > 0: [{to: val1, amount: $(commission)}]
    - {to: pool1, amount: $(delegated)}
  small_rules: &small_rules [{if proposed > 0: [MEAD-PROPOSER-REWARD]}, MEAD-VALIDATOR-REWARD]
  small_balances: &small_balances
    {previous: $(proposed), val1: $(commission), pool1: $(delegated), reward_pool: $(block_reward)}
cases:
  - name: all-signed
    about: With all power signed the previous proposer gets $(full_percent)%, and a validator keeps 10% of its share.
    let: {pool: 100 * mead, <<: *one_vote}
    pre: {height: 100, phase: *validator, balances: {reward_pool: $(pool)}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: previous, amount: $(proposed)}
            - {to: val1, amount: $(commission)}
            - {to: pool1, amount: $(delegated)}
          minted: $(block_reward)
          burned: 0
        rule: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD]
    post:
      balances: {previous: $(proposed), val1: $(commission), pool1: $(delegated), reward_pool: $(block_reward)}
      previous_proposer: proposer

  - name: part-signed
    about: Power that did not sign lowers the bonus, and its share goes to the community.
    let:
      pool: 100 * mead
      proposed: pool * proposer_percent / 100 + pool * proposer_bonus_percent * 3 / (100 * 4)
      share: (pool - proposed) * 3 / 4
      commission: share / 10
    pre: {height: 100, phase: *validator, balances: {reward_pool: $(pool)}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes:
          - {validator: val1, power: 1, delegators: pool1, signed: false}
          - {validator: val2, power: 3, delegators: pool2}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: previous, amount: $(proposed)}
            - {to: val2, amount: $(commission)}
            - {to: pool2, amount: $(share - commission)}
            - {to: community_pool, amount: $(pool - proposed - share)}
          minted: $(block_reward)
          burned: 0
        rule: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD]
    post:
      balances:
        previous: $(proposed)
        val2: $(commission)
        pool2: $(share - commission)
        community_pool: $(pool - proposed - share)
        reward_pool: $(block_reward)
      previous_proposer: proposer

  - name: none-signed
    about: With no signature the proposer gets $(proposer_percent)% and the community the rest.
    pre: {height: 100, phase: *validator, balances: {reward_pool: 100 Mead}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1, signed: false}]
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: previous, amount: $(proposer_percent) Mead}
            - {to: community_pool, amount: $(100 - proposer_percent) Mead}
          minted: $(block_reward)
          burned: 0
        rule: [MEAD-PROPOSER-REWARD, MEAD-COMMUNITY-REWARD]
    post:
      balances:
        previous: $(proposer_percent) Mead
        community_pool: $(100 - proposer_percent) Mead
        reward_pool: $(block_reward)
      previous_proposer: proposer

  - name: no-votes
    about: With no votes everything goes to the community.
    pre: {height: 100, phase: *validator, balances: {reward_pool: 100 Mead}, previous_proposer: unpaid}
    steps:
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, rewards: [{to: community_pool, amount: 100 Mead}], minted: $(block_reward), burned: 0}
        rule: MEAD-COMMUNITY-REWARD
    post: {balances: {community_pool: 100 Mead, reward_pool: $(block_reward)}, previous_proposer: proposer}

  - name: no-power
    about: With no power everything goes to the community.
    pre: {height: 100, phase: *validator, balances: {reward_pool: 100 Mead}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 0, delegators: pool1}]
        transactions: []
        expect: {outcome: ok, rewards: [{to: community_pool, amount: 100 Mead}], minted: $(block_reward), burned: 0}
        rule: MEAD-COMMUNITY-REWARD
    post: {balances: {community_pool: 100 Mead, reward_pool: $(block_reward)}, previous_proposer: proposer}

  - name: commissions
    about:
      by_version:
        lib9c-1.20: The votes share the rest of the pool, in their order, each at its commission from 0 to 20.
        else: >-
          With no previous proposer the votes share the whole pool, in their order, each at its commission from 0 to 20.
    let: {rest: (100 - full_percent) * mead}
    pre: {height: 100, phase: *validator, balances: {reward_pool: 100 Mead}, previous_proposer: *previous_if_needed}
    steps:
      - op: block
        proposer: proposer
        votes:
          - {validator: val3, power: 5, delegators: pool3, commission: 20}
          - {validator: val1, power: 3, delegators: pool1, commission: 0}
          - {validator: val2, power: 2, delegators: pool2, commission: 1}
        transactions: []
        expect:
          outcome: ok
          rewards:
            by_version:
              lib9c-1.20:
                - {to: previous, amount: $(full_percent) Mead}
                - {to: val3, amount: $(rest * 5 / 10 * 20 / 100)}
                - {to: pool3, amount: $(rest * 5 / 10 * 80 / 100)}
                - {to: pool1, amount: $(rest * 3 / 10)}
                - {to: val2, amount: $(rest * 2 / 10 / 100)}
                - {to: pool2, amount: $(rest * 2 / 10 * 99 / 100)}
              else:
                - {to: val3, amount: 10 Mead}
                - {to: pool3, amount: 40 Mead}
                - {to: pool1, amount: 30 Mead}
                - {to: val2, amount: 0.2 Mead}
                - {to: pool2, amount: 19.8 Mead}
          minted: $(block_reward)
          burned: 0
        rule: MEAD-VALIDATOR-REWARD
    post:
      by_version:
        lib9c-1.20: {balances/reward_pool: $(block_reward), previous_proposer: proposer}
        else:
          balances:
            val3: 10 Mead
            pool3: 40 Mead
            pool1: 30 Mead
            val2: 0.2 Mead
            pool2: 19.8 Mead
            reward_pool: $(block_reward)
          previous_proposer: proposer

  - name: pool-of-1
    about: Of a pool of 1, one raw unit goes to the delegators.
    pre: {height: 100, phase: *validator, balances: {reward_pool: 1}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: []
        expect: {outcome: ok, rewards: [{to: pool1, amount: 1}], minted: $(block_reward), burned: 0}
        rule: MEAD-VALIDATOR-REWARD
    post: {balances: {pool1: 1, reward_pool: $(block_reward)}, previous_proposer: proposer}

  - name: pool-of-24
    about: Of a pool of $(pool), the bonus rounds down to nothing.
    let: {pool: "ceil(100, proposer_bonus_percent) - 1", <<: *one_vote}
    pre: {height: 100, phase: *validator, balances: {reward_pool: $(pool)}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: []
        expect: {outcome: ok, rewards: *small_rewards, minted: $(block_reward), burned: 0}
        rule: *small_rules
    post: {balances: *small_balances, previous_proposer: proposer}

  - name: pool-of-25
    about: Of a pool of $(pool), the bonus is one raw unit.
    let: {pool: "ceil(100, proposer_bonus_percent)", <<: *one_vote}
    pre: {height: 100, phase: *validator, balances: {reward_pool: $(pool)}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: []
        expect:
          outcome: ok
          rewards: *small_rewards
          minted: $(block_reward)
          burned: 0
        rule: *small_rules
    post: {balances: *small_balances, previous_proposer: proposer}

  - name: pool-of-99
    about: Of a pool of $(pool), the base $(proposer_percent)% rounds down to nothing.
    let: {pool: "ceil(100, proposer_percent) - 1", <<: *one_vote}
    pre: {height: 100, phase: *validator, balances: {reward_pool: $(pool)}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: []
        expect:
          outcome: ok
          rewards: *small_rewards
          minted: $(block_reward)
          burned: 0
        rule: *small_rules
    post: {balances: *small_balances, previous_proposer: proposer}

  - name: pool-of-100
    about: Of a pool of $(pool), the base is one raw unit and the commission rounds down.
    let:
      pool: ceil(100, proposer_percent)
      proposed: 1 + pool * proposer_bonus_percent / 100
      rate: least n from 10 to 20 where (pool - proposed) * n % 100 > 0
      commission: (pool - proposed) * rate / 100
      delegated: pool - proposed - commission
    pre: {height: 100, phase: *validator, balances: {reward_pool: $(pool)}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1, commission: $(rate)}]
        transactions: []
        expect:
          outcome: ok
          rewards: *small_rewards
          minted: $(block_reward)
          burned: 0
        rule: *small_rules
    post: {balances: *small_balances, previous_proposer: proposer}

  - name: pool-of-199
    about: Of a pool of 199, base and bonus round down apart, to less than $(full_percent)%.
    # Each percentage of 199 is just short of a whole number.
    let: {pool: 199, <<: *one_vote}
    pre: {height: 100, phase: *validator, balances: {reward_pool: $(pool)}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: []
        expect:
          outcome: ok
          rewards: *small_rewards
          minted: $(block_reward)
          burned: 0
        rule: *small_rules
    post: {balances: *small_balances, previous_proposer: proposer}

  - name: bonus-divided-once
    about: The bonus is multiplied out before its one division.
    let:
      bonus: proposer_bonus_percent
      # A pool of which the bonus would be less if it were divided by 100 first.
      pool: least n from 1013 to 2000 where n * bonus * 2 / (100 * 3) > n * bonus / 100 * 2 / 3
      proposed: pool * proposer_percent / 100 + pool * bonus * 2 / (100 * 3)
      share: (pool - proposed) * 2 / 3
      commission: share / 10
    pre: {height: 100, phase: *validator, balances: {reward_pool: $(pool)}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes:
          - {validator: val1, power: 2, delegators: pool1}
          - {validator: val2, power: 1, delegators: pool2, signed: false}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: previous, amount: $(proposed)}
            - {to: val1, amount: $(commission)}
            - {to: pool1, amount: $(share - commission)}
            - {to: community_pool, amount: $(pool - proposed - share)}
          minted: $(block_reward)
          burned: 0
        rule: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD]
    post:
      balances:
        previous: $(proposed)
        val1: $(commission)
        pool1: $(share - commission)
        community_pool: $(pool - proposed - share)
        reward_pool: $(block_reward)
      previous_proposer: proposer

  - name: shares-round-down
    about: Each share of the same remainder rounds down, and the dust goes to the community.
    let:
      # The pool of which a previous proposer leaves 101.
      pool: least n from 101 to 9999 where n - n * proposer_percent / 100 - n * proposer_bonus_percent / 100 == 101
    pre:
      height: 100
      phase: *validator
      balances: {reward_pool: {by_version: {ncip-15: 101, else: $(pool)}}}
      previous_proposer: *previous_if_needed
    steps:
      - op: block
        proposer: proposer
        votes:
          - {validator: val1, power: 1, delegators: pool1}
          - {validator: val2, power: 1, delegators: pool2}
          - {validator: val3, power: 1, delegators: pool3}
        transactions: []
        expect:
          outcome: ok
          rewards:
            by_version:
              lib9c-1.20:
                - {to: previous, amount: $(pool - 101)}
                - {to: val1, amount: 3}
                - {to: pool1, amount: 30}
                - {to: val2, amount: 3}
                - {to: pool2, amount: 30}
                - {to: val3, amount: 3}
                - {to: pool3, amount: 30}
                - {to: community_pool, amount: 2}
              else:
                - {to: val1, amount: 3}
                - {to: pool1, amount: 30}
                - {to: val2, amount: 3}
                - {to: pool2, amount: 30}
                - {to: val3, amount: 3}
                - {to: pool3, amount: 30}
                - {to: community_pool, amount: 2}
          minted: $(block_reward)
          burned: 0
        rule: [MEAD-VALIDATOR-REWARD, MEAD-COMMUNITY-REWARD]
    post:
      balances:
        previous: {by_version: {ncip-15: 0, else: $(pool - 101)}}
        val1: 3
        pool1: 30
        val2: 3
        pool2: 30
        val3: 3
        pool3: 30
        community_pool: 2
        reward_pool: $(block_reward)
      previous_proposer: proposer

  - name: commission-of-rounded-share
    about: The commission is taken from the share after it is rounded.
    let:
      # The pool of which a previous proposer leaves 20.
      pool: least n from 20 to 9999 where n - n * proposer_percent / 100 - n * proposer_bonus_percent / (100 * 3) == 20
      proposed: {by_version: {ncip-15: 0, else: pool - 20}}
    pre:
      height: 100
      phase: *validator
      balances: {reward_pool: $(20 + proposed)}
      previous_proposer: *previous_if_needed
    steps:
      - op: block
        proposer: proposer
        votes:
          - {validator: val1, power: 1, delegators: pool1, commission: 15}
          - {validator: val2, power: 2, delegators: pool2, signed: false}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {if proposed > 0: [{to: previous, amount: $(proposed)}]}
            - {to: pool1, amount: 6}
            - {to: community_pool, amount: 14}
          minted: $(block_reward)
          burned: 0
        rule: MEAD-VALIDATOR-REWARD
    post:
      balances: {previous: $(proposed), pool1: 6, community_pool: 14, reward_pool: $(block_reward)}
      previous_proposer: proposer

  - name: large-power
    about: Products beyond 128 bits are exact, and a tiny share rounds to nothing.
    let:
      pool: 10^9 * mead
      proposed: pool * full_percent / 100
      share: (pool - proposed) * (10^30 - 1) / 10^30
      commission: share / 10
    pre: {height: 100, phase: *validator, balances: {reward_pool: $(pool)}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes:
          - {validator: val1, power: "999999999999999999999999999999", delegators: pool1}
          - {validator: val2, power: 1, delegators: pool2}
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: previous, amount: $(proposed)}
            - {to: val1, amount: $(commission)}
            - {to: pool1, amount: $(share - commission)}
            - {to: community_pool, amount: 1}
          minted: $(block_reward)
          burned: 0
        rule: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD]
    post:
      balances:
        previous: $(proposed)
        val1: $(commission)
        pool1: $(share - commission)
        community_pool: 1
        reward_pool: $(block_reward)
      previous_proposer: proposer

  - name: proposer-is-validator
    about: A validator that proposed gets both payments, here in the market phase.
    let: {pool: 100 * mead, <<: *one_vote}
    pre:
      height: 100
      phase: {by_version: {ncip-15: market, else: null}}
      balances: {reward_pool: $(pool)}
      previous_proposer: val1
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: val1, amount: $(proposed)}
            - {to: val1, amount: $(commission)}
            - {to: pool1, amount: $(delegated)}
        rule: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD]
    post: {balances/val1: $(proposed + commission), balances/pool1: $(delegated), balances/reward_pool: $(block_reward)}

  - name: empty-pools
    about: >-
      An empty block with empty pools pays nobody and mints $(block_reward / mead if is_whole else block_reward)
      $('Mead' if is_whole else 'raw units').
    let: {is_whole: block_reward % mead == 0}
    pre: {height: 100, phase: *validator, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: []
        expect: {outcome: ok, rewards: [], minted: $(block_reward), burned: 0}
        rule: MEAD-BLOCK-REWARD
    post: {balances: {reward_pool: $(block_reward)}, previous_proposer: proposer, height: 101}

  - name: gas-pool-of-1
    about: Of a gas pool of 1, half is burned, rounded up.
    pre: {height: 100, phase: *validator, balances: {gas_pool: 1}}
    steps:
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, minted: $(block_reward), burned: 1}
        rule: MEAD-BLOCK-REWARD
    post: {balances: {reward_pool: $(block_reward)}}

  - name: gas-pool-of-2
    about: Of a gas pool of 2, half is burned, rounded up.
    pre: {height: 100, phase: *validator, balances: {gas_pool: 2}}
    steps:
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, minted: $(block_reward), burned: 1}
        rule: MEAD-BLOCK-REWARD
    post: {balances: {reward_pool: $(block_reward + 1)}}

  - name: gas-pool-of-3
    about: Of a gas pool of 3, half is burned, rounded up.
    pre: {height: 100, phase: *validator, balances: {gas_pool: 3}}
    steps:
      - op: block
        proposer: proposer
        transactions: []
        expect: {outcome: ok, minted: $(block_reward), burned: 2}
        rule: MEAD-BLOCK-REWARD
    post: {balances: {reward_pool: $(block_reward + 1)}}

  - name: fees-shared-next-block
    about: Half of a block's fees joins the reward, which the next block shares out.
    let: {pool: block_reward + 3 * mead / 2, <<: *one_vote}
    pre: {height: 100, phase: *validator, balances: {alice: 3 Mead}}
    steps:
      - op: block
        proposer: previous
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 3, actions: [{type: game, gas: 3}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], rewards: [], minted: $(block_reward), burned: 1.5 Mead}
        rule: [MEAD-FEE, MEAD-BLOCK-REWARD]
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: []
        expect:
          outcome: ok
          rewards:
            - {to: previous, amount: $(proposed)}
            - {to: val1, amount: $(commission)}
            - {to: pool1, amount: $(delegated)}
          burned: 0
        rule: [MEAD-PROPOSER-REWARD, MEAD-VALIDATOR-REWARD]
    post:
      balances/alice: null
      balances/proposer: null
      balances/gas_pool: null
      balances/reward_pool: $(block_reward)
      balances/previous: $(proposed)

  - name: other-currencies-stay
    about: Other currencies are neither burned nor shared.
    pre: {height: 100, phase: *validator, currencies: {GOLD: {balances: {alice: 10, reward_pool: 100}}}}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions:
          - {signer: alice, max_gas_price: {currency: GOLD, amount: 4}, gas_limit: 1, actions: [{type: game}]}
        expect: {outcome: ok, transactions: [{outcome: ok}], rewards: [], burned: 0}
        rule: [MEAD-FEE, MEAD-BLOCK-REWARD]
    post: {currencies/GOLD/balances: {alice: 6, gas_pool: 4, reward_pool: 100}}

  - name: reward-before-transactions
    about: A reward can pay a fee and fund a refill in the block that shares it.
    except: [lib9c-1.36]
    # The fee and the refill take all of the reward.
    let: {refill: full_percent - 1}
    pre:
      height: 100
      phase: *validator
      balances: {reward_pool: 100 Mead, alice: 1 Mead}
      pledges: {alice: {patron: previous, approved: true, refill: $(refill)}}
      previous_proposer: previous
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions:
          - {signer: previous, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
          - {signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}
        expect:
          outcome: ok
          transactions: [{outcome: ok}, {outcome: ok}]
          refills: [{agent: alice, from: previous, to: alice, amount: $(refill) Mead}]
          burned: 1 Mead
        rule: [MEAD-PROPOSER-REWARD, MEAD-REFILL]
    post: {balances/previous: null, balances/alice: $(refill) Mead, balances/reward_pool: $(block_reward + mead)}

  - name: refills-before-burning
    about: Refills come before the gas pool is halved, as a pledge with that pool shows.
    except: [lib9c-1.36]
    pre:
      height: 100
      phase: *validator
      balances: {gas_pool: 5 Mead, alice: 1 Mead}
      pledges: {alice: {patron: gas_pool, approved: true, refill: 4}}
    steps:
      - op: block
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect:
          outcome: ok
          transactions: [{outcome: ok}]
          refills: [{agent: alice, from: gas_pool, to: alice, amount: 4 Mead}]
          burned: 1 Mead
        rule: [MEAD-REFILL, MEAD-BLOCK-REWARD]
    post: {balances/alice: 4 Mead, balances/gas_pool: null, balances/reward_pool: $(block_reward + mead)}

  - name: not-in-evaluate
    about: Evaluation alone shares, burns and mints nothing.
    pre: {height: 100, phase: *validator, balances: {reward_pool: 100 Mead, alice: 1 Mead}, previous_proposer: previous}
    steps:
      - op: evaluate
        proposer: proposer
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}]}
        rule: MEAD-FEE
    post: {balances: {reward_pool: 100 Mead, gas_pool: 1 Mead}, previous_proposer: previous}

  - name: not-in-a-refused-block
    about: A refused block shares nothing.
    pre: {height: 100, phase: *validator, balances: {reward_pool: 100 Mead, alice: 1 Mead}, previous_proposer: previous}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}], nonce: 1}]
        expect: {outcome: invalid_tx_nonce}
        rule: MEAD-NONCE
    post: {balances: {reward_pool: 100 Mead, alice: 1 Mead}, height: 100}

  - name: none-in-fill-in
    about: The fill-in phase leaves the pools alone and pays the fee to the proposer.
    versions: [ncip-15, lib9c-v200030]
    pre: {height: 100, phase: *fill_in, balances: {reward_pool: 100 Mead, gas_pool: 2 Mead, alice: 1 Mead}}
    steps:
      - op: block
        proposer: proposer
        votes: [{validator: val1, power: 1, delegators: pool1}]
        transactions: [{signer: alice, max_gas_price: 1 Mead, gas_limit: 1, actions: [{type: game}]}]
        expect: {outcome: ok, transactions: [{outcome: ok}], rewards: [], minted: 0, burned: 0}
        rule: MEAD-FEE
    post: {balances: {reward_pool: 100 Mead, gas_pool: 2 Mead, proposer: 1 Mead}, previous_proposer: null}
