# Written by refstep, which replaces it only while this checksum holds: 1a1552439593b3c4
format: 1
ruleset: mead
version: lib9c-1.20
params:
  phases: false
  fee_steps: per_transaction
  zero_price: free
  bad_gas_fields: unbuildable
  gas: {transfer_mead: 4, transfer_other: 4, request_pledge: 1, approve_pledge: 1, end_pledge: 1, amend_pledge: 1, create_pledge: 1, prepare_reward_assets: 1, activate_account: 1}
  validator_gas: null
  max_recipients: 100
  pledge_gift: "1000000000000000000"
  unapproved_end: everything
  thresholds: false
  refill_candidates: signers
  refill_amount: top_up
  refill_cycle: undefined
  block_reward: "5000000000000000000"
  proposer_percent: 1
  proposer_bonus_percent: 4
  activation: false
  activation_until: null
  old_admission: everyone
  admission_checks_balance: false
  max_transactions: 200
  max_per_signer: null
  propose_by_price: false
  migration_mint: "1051200000000000000000000000"
  migration_refill: 4
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  mortgage_pool: "0x0000000000000000000000000000000000100000"
  gas_pool: "0x0000000000000000000000000000000000100001"
  reward_pool: "0x0000000000000000000000000000000000000311"
  community_pool: "0x0000000000000000000000000000000000000312"
  nonce_order: any
  rewards_need_proposer: true
  admission_lags: true
  max_per_signer_from: 2800001
  nonempty_blocks: {from: 2173701, until: 3924699}
  max_block_bytes:
    - {from: 0, bytes: 15728640}
    - {from: 2000001, bytes: 10485760}
    - {from: 2800001, bytes: 102400}
    - {from: 2876001, bytes: 10485760}
    - {from: 2926001, bytes: 102400}
    - {from: 3150001, bytes: 512000}
    - {from: 11620001, bytes: 1048576}
  transfer_lock: {currency: CRYSTAL, from: 6220000, senders: ["0xcfcd6565287314ff70e4c4cf309db701c43ea5bd", "0x3ac40802d359a6b51acb0ac0710cc90de19c9b81"]}
  bencodex_reader: dotnet_0_16
  transaction_reader: libplanet_5
  guild_joining: once
  guild_pays_gas: false
  refills: true
  transfer_type: transfer_asset5
  transfers_type: transfer_assets3
  further_migrators: []
  phase_heights: null
names:
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x0000000000000000000000000000000000000312": community_pool
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0x00000000000000000000000000000000000000c1": other
  "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": patron
  "0x00000000000000000000000000000000000000d1": proposer
  "0x0000000000000000000000000000000000000311": reward_pool
  "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": sponsor
cases:
  - name: request-approve-end
    about: "From (10, 0), patron and agent go through (8, 1) and (4, 4) to (7, 0)."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "4000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-END-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 103
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
        "0x0000000000000000000000000000000000000312": "11000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "7000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: pledge-again
    about: "After a pledge ends, a second one takes patron and agent from (7, 0) through (5, 1) to (1, 4)."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "4000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-END-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 2
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "4000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 105
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
        "0x0000000000000000000000000000000000000312": "22000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 3}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: limit-of-four-cannot-approve
    about: "A new agent's 1 Mead cannot cover the advised limit of 4; lib9c 1.20 admits the attempt and takes the Mead."
    pre:
      height: 100
      phase: null
      balances: {"0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": "100000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "4"
          actions:
            - {type: approve_pledge, patron: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece"}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: approve_pledge, patron: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece"}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills: []
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 102
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
        "0x0000000000000000000000000000000000000312": "5500000000000000000"
        "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": "98000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
  - name: limit-of-one-can-approve
    about: "A new account that never activated approves with a limit of 1, and can then afford a limit of 4."
    pre:
      height: 100
      phase: null
      balances: {"0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": "100000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: ["0x00000000000000000000000000000000000000c1"]
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}], refills: [], minted: "5000000000000000000", burned: "500000000000000000"}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction:
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          nonce: 0
          max_gas_price: {currency: Mead, amount: "1000000000000000000"}
          gas_limit: "1"
          actions:
            - {type: approve_pledge, patron: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece"}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece"}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "4000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
      - op: admit
        transaction: {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok}
        rules: [MEAD-ADMIT]
      - op: block
        proposer: "0x00000000000000000000000000000000000000d1"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "4", actions: [{type: game, gas: "1", fails: false}]}
        expect:
          outcome: ok
          rewards:
            - {to: "0x0000000000000000000000000000000000000312", amount: "5500000000000000000"}
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}
          refills:
            - {agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", from: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece", to: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", amount: "1000000000000000000"}
          minted: "5000000000000000000"
          burned: "500000000000000000"
        rules: [MEAD-COMMUNITY-REWARD, MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 103
      phase: null
      balances:
        "0x0000000000000000000000000000000000000311": "5500000000000000000"
        "0x0000000000000000000000000000000000000312": "11000000000000000000"
        "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": "93000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000"
        "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000"
      currencies: {}
      nonces: {"0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: ["0x00000000000000000000000000000000000000c1"]
      pending_activations: {}
      previous_proposer: "0x00000000000000000000000000000000000000d1"
