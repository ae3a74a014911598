# Written by refstep, which replaces it only while this checksum holds: 00c8ed39cbaee258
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
  "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": admin
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0x00000000000000000000000000000000000000a3": carol
  "0xff3f45382dd5a57b33f1fbad91419077d99b953c": grand
  "0x407c1887100f2a7d72ec22d0292bac621859684b": great
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0x720621a0eea4c6deeccddaa9b419d8f17da75163": other
  "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": patron
  "0x00000000000000000000000000000000000000d1": proposer
  "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": sponsor
cases:
  - name: request
    about: "A request gives the agent 1 Mead and an unapproved pledge, whose refill defaults to 4, for 1 gas."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "8000000000000000000"
      currencies: {}
      nonces: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-needs-the-gift
    about: "A patron one raw unit short of 1 Mead cannot request; one with exactly 1 Mead or more can."
    pre:
      height: 100
      phase: null
      balances:
        "0x407c1887100f2a7d72ec22d0292bac621859684b": "1000000000000000001"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "999999999999999999"
        "0xff3f45382dd5a57b33f1fbad91419077d99b953c": "1000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xff3f45382dd5a57b33f1fbad91419077d99b953c"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", refill: 4, threshold: null}
          - signer: "0x407c1887100f2a7d72ec22d0292bac621859684b"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a3", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x00000000000000000000000000000000000000a3": "1000000000000000000"
        "0x407c1887100f2a7d72ec22d0292bac621859684b": "1"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "999999999999999999"
      currencies: {}
      nonces: {"0x407c1887100f2a7d72ec22d0292bac621859684b": 1, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1, "0xff3f45382dd5a57b33f1fbad91419077d99b953c": 1}
      pledges:
        "0x00000000000000000000000000000000000000a3": {patron: "0x407c1887100f2a7d72ec22d0292bac621859684b", approved: false, refill: 4, threshold: null}
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xff3f45382dd5a57b33f1fbad91419077d99b953c", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-after-the-mortgage
    about: "The gift must be there after the whole limit is mortgaged, and a failed request still pays its gas."
    pre:
      height: 100
      phase: null
      balances:
        "0x407c1887100f2a7d72ec22d0292bac621859684b": "5000000000000000001"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "4999999999999999999"
        "0xff3f45382dd5a57b33f1fbad91419077d99b953c": "5000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xff3f45382dd5a57b33f1fbad91419077d99b953c"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", refill: 4, threshold: null}
          - signer: "0x407c1887100f2a7d72ec22d0292bac621859684b"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "4"
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a3", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REQUEST-PLEDGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x00000000000000000000000000000000000000a3": "1000000000000000000"
        "0x0000000000000000000000000000000000100001": "3000000000000000000"
        "0x407c1887100f2a7d72ec22d0292bac621859684b": "3000000000000000001"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "3999999999999999999"
        "0xff3f45382dd5a57b33f1fbad91419077d99b953c": "3000000000000000000"
      currencies: {}
      nonces: {"0x407c1887100f2a7d72ec22d0292bac621859684b": 1, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1, "0xff3f45382dd5a57b33f1fbad91419077d99b953c": 1}
      pledges:
        "0x00000000000000000000000000000000000000a3": {patron: "0x407c1887100f2a7d72ec22d0292bac621859684b", approved: false, refill: 4, threshold: null}
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xff3f45382dd5a57b33f1fbad91419077d99b953c", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-over-a-pledge
    about: "Any pledge, approved or not and whoever its patron, stops a request."
    pre:
      height: 100
      phase: null
      balances: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": "10000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 9, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", refill: 9, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 9, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", refill: 9, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": "10000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "10000000000000000000"}
      currencies: {}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 2, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 2}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-pledge-before-balance
    about: "An existing pledge is reported before a short balance."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-race
    about: "Of two requests for one agent, the first wins."
    pre:
      height: 100
      phase: null
      balances: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": "2000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: null
      balances:
        "0x720621a0eea4c6deeccddaa9b419d8f17da75163": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "2000000000000000000"
      currencies: {}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 1, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-zero-refill
    about: "A refill of 0 is stored and approved unchecked, and the gift stays 1 Mead."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "2000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-negative-refill
    about: "A refill of -1 is stored and approved unchecked, and the gift stays 1 Mead."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: -1, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "2000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: -1, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-smallest-refill
    about: "A refill of -2147483648 is stored and approved unchecked, and the gift stays 1 Mead."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: -2147483648, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "2000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: -2147483648, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-largest-refill
    about: "A refill of 2147483647 is stored and approved unchecked, and the gift stays 1 Mead."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 2147483647, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "2000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 2147483647, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-for-oneself
    about: "Outside the fill-in phase an account can be its own patron, approve and end, and no Mead moves."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 2, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 3}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-for-oneself-short
    about: "A gift to oneself still needs the balance."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "999999999999999999"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-agent-as-patron
    about: "Only the NCIP's fill-in phase keeps an agent, approved or not, from being a patron."
    pre:
      height: 100
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "2000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x00000000000000000000000000000000000000a3", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x00000000000000000000000000000000000000a3": "1000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"
        "0x720621a0eea4c6deeccddaa9b419d8f17da75163": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges:
        "0x00000000000000000000000000000000000000a3": {patron: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", approved: false, refill: 4, threshold: null}
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}
        "0x720621a0eea4c6deeccddaa9b419d8f17da75163": {patron: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", approved: false, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-patron-as-agent
    about: "Only the NCIP's fill-in phase keeps a patron, even of an unapproved pledge, from being an agent."
    pre:
      height: 100
      phase: null
      balances: {"0xff3f45382dd5a57b33f1fbad91419077d99b953c": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xff3f45382dd5a57b33f1fbad91419077d99b953c"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000", "0xff3f45382dd5a57b33f1fbad91419077d99b953c": "1000000000000000000"}
      currencies: {}
      nonces: {"0xff3f45382dd5a57b33f1fbad91419077d99b953c": 1}
      pledges:
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": {patron: "0xff3f45382dd5a57b33f1fbad91419077d99b953c", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-own-patron
    about: "Only the NCIP's fill-in phase keeps an account from being its own patron."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-before-pledge
    about: "Roles are checked before the existing pledge and the balance."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-NO-PLEDGE-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-freed-by-ending
    about: "Once its pledge ends, an agent can be its former patron's patron."
    pre:
      height: 100
      phase: null
      balances: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", recipients: [{recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "2000000000000000000"}}]}
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", refill: 4, threshold: null}
        expect:
          outcome: ok
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "4", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE, MEAD-TRANSFER, MEAD-REQUEST-PLEDGE]
    post:
      height: 100
      phase: null
      balances:
        "0x720621a0eea4c6deeccddaa9b419d8f17da75163": "2000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000"
      currencies: {}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": {patron: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: roles-in-validator-phase
    about: "In the validator phase an agent can be a patron, and a patron an agent."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000", "0xff3f45382dd5a57b33f1fbad91419077d99b953c": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", refill: 4, threshold: null}
          - signer: "0xff3f45382dd5a57b33f1fbad91419077d99b953c"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000"
        "0xff3f45382dd5a57b33f1fbad91419077d99b953c": "1000000000000000000"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1, "0xff3f45382dd5a57b33f1fbad91419077d99b953c": 1}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", approved: false, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": {patron: "0xff3f45382dd5a57b33f1fbad91419077d99b953c", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: approve
    about: "Approval uses 1 gas, keeps the terms and moves no Mead but the fee."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "9000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 7, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "9000000000000000000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 7, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: approve-without-pledge
    about: "Only an account with a pledge can approve, so a patron cannot approve for its agent."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}
        expect: {outcome: ok, transactions: [{outcome: failed_load_state, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-PLEDGE-EXISTS, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000"}
      currencies: {}
      nonces: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: approve-other-patron
    about: "The agent must name its own patron."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: approve-twice
    about: "A second approval fails and leaves the first."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}]}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-APPROVE-PLEDGE, MEAD-USE-NONCE, MEAD-NOT-APPROVED-YET, MEAD-ACTION-DROPPED]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: approve-patron-before-approved
    about: "The wrong patron is reported before the earlier approval."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end
    about: "Ending an approved pledge uses 1 gas and takes all the agent's Mead, but no other currency and no other pledge."
    pre:
      height: 100
      phase: null
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "3000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "70000000000000000001"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "2000000000000000000"
      currencies: {GOLD: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5"}}}
      nonces: {}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "2"
            actions:
              - {type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-END-PLEDGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "1000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "3000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "71000000000000000001"
      currencies: {GOLD: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5"}}}
      nonces: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-with-nothing-to-take
    about: "A pledge, approved or not, ends although its agent holds no Mead."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
          - {signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-unapproved-under-gift
    about: "An unapproved agent one raw unit under the gift gives back what it has."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "999999999999999999"}
      currencies: {}
      nonces: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-unapproved-on-gift
    about: "An unapproved agent that holds exactly the gift gives it back."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000"}
      currencies: {}
      nonces: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-unapproved-over-gift
    about: "An unapproved agent keeps the raw unit above the gift under the NCIP, and loses it as shipped."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000001"}
      currencies: {}
      nonces: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: request-then-end-without-consent
    about: "As shipped, a request and an end take all the Mead of an account that never agreed."
    pre:
      height: 100
      phase: null
      balances: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": "1000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "100000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", nonce: 1, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-END-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": "101000000000000000000"}
      currencies: {}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 2}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-without-pledge
    about: "There must be a pledge to end."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
        expect: {outcome: ok, transactions: [{outcome: failed_load_state, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-EXISTS, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {}
      nonces: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: end-by-others
    about: "Neither the agent, the admin nor a stranger can end a pledge."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - {signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_address, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-PLEDGE-PATRON, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "3000000000000000000"}
      currencies: {}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 1, "0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1, "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create
    about: "For 1 gas in all, each agent gets the whole refill from the named patron, whatever it holds, and an approved pledge."
    pre:
      height: 100
      phase: null
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "9000000000000000000"
        "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": "1000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "20000000000000000000"
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - type: create_pledge
                patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
                agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63", "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
                refill: 5
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-CREATE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x0000000000000000000000000000000000100001": "1000000000000000000"
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "14000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "10000000000000000000"
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 1}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 5, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 5, threshold: null}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-overwrites
    about: "A created pledge replaces any other, and the old patron gets nothing back."
    pre:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "8000000000000000000"}
      currencies: {}
      nonces: {}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", approved: false, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", approved: true, refill: 9, threshold: null}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: create_pledge
                patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
                agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63", "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000", "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "6000000000000000000"}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 1}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-all-or-nothing
    about: "A patron one raw unit short for the last agent leaves nothing but the fee."
    pre:
      height: 100
      phase: null
      balances: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": "1000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "7999999999999999999"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", approved: false, refill: 4, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - type: create_pledge
                patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
                agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63", "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "7999999999999999999"}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", approved: false, refill: 4, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-same-agent-twice
    about: "An agent listed twice is paid twice, here by a patron with one raw unit to spare."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "8000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: create_pledge
                patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
                agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63", "0x82d9428b2efa91648a77697222d2090d7f5e8b63"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "8000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1"}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-refill-above-zero
    about: "A created refill of 0 or less fails as a transfer would, and 1 passes."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "1000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: -1, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 2
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", agents: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"], refill: 1, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 3}
      pledges: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 1, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-largest-refill
    about: "The largest refill is paid in full."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "2147483647000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 2147483647, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2147483647000000000000000000"}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 1}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 2147483647, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-for-nobody
    about: "With no agents only the admin is checked, not the refill."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", agents: [], refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", agents: [], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 1, "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 1}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-roles-all-or-nothing
    about: "In the NCIP's fill-in phase, a patron among its own agents undoes the whole action."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "8000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: create_pledge
                patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
                agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-CREATE-PLEDGE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "4000000000000000000"}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 1}
      pledges:
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: true, refill: 4, threshold: null}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: create-check-order
    about: "The admin comes first; then agent by agent the roles, the amount and the balance."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", agents: ["0x720621a0eea4c6deeccddaa9b419d8f17da75163"], refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", agents: ["0x720621a0eea4c6deeccddaa9b419d8f17da75163"], refill: 0, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 2
            max_gas_price: null
            gas_limit: null
            actions:
              - type: create_pledge
                patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
                agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63", "0x720621a0eea4c6deeccddaa9b419d8f17da75163"]
                refill: 4
                threshold: null
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 3, "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-absent
    about: "With no admin, anyone can mint and can create pledges at another's cost."
    pre:
      height: 100
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE, MEAD-JOIN-GUILD, MEAD-CREATE-PLEDGE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 2}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-before-last-height
    about: "The admin acts at one below its last height."
    pre:
      height: 100
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 102}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE, MEAD-JOIN-GUILD, MEAD-CREATE-PLEDGE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 2}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 102}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-on-last-height
    about: "The admin acts at exactly its last height."
    pre:
      height: 100
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 101}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}, {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE, MEAD-JOIN-GUILD, MEAD-CREATE-PLEDGE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "4000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 2}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 4, threshold: null}}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 101}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-past-last-height
    about: "An admin whose last height is the tip has expired."
    pre:
      height: 100
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 100}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: policy_expired, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-VALID, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: policy_expired, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-VALID, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 2}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 100}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-other-signer
    about: "Nobody but the admin passes, not even the patron."
    pre:
      height: 100
      phase: null
      balances: {"0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece", assets: [{currency: Mead, amount: "4000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0x1308c9c93e9a817a2ecdbcff92a40632264a8ece", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": "4000000000000000000"}
      currencies: {}
      nonces: {"0x1308c9c93e9a817a2ecdbcff92a40632264a8ece": 2}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: admin-expiry-before-signer
    about: "Expiry is reported before the wrong signer."
    pre:
      height: 100
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 100}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "4000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: policy_expired, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-VALID, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: policy_expired, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-VALID, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "4000000000000000000"}
      currencies: {}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 2}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 100}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mint
    about: "For 1 gas, each asset is minted, from one raw unit to more than 128 bits."
    pre:
      height: 100
      phase: null
      balances: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": "1000000000000000000"}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"], balances: {}}}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1000000000000000000"}
            gas_limit: "1"
            actions:
              - type: prepare_reward_assets
                recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
                assets:
                  - {currency: Mead, amount: "1"}
                  - {currency: GOLD, amount: "7"}
                  - {currency: Mead, amount: "1000000000000000000000000000000000000000000"}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "1000000000000000000"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MINT, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "1000000000000000000", "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "1000000000000000000000000000000000000000001"}
      currencies: {GOLD: {minters: [], balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "7"}}, NCG: {minters: ["0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"], balances: {}}}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 1}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mint-amount-above-zero
    about: "An amount of 0 or less undoes the assets before it."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "5000000000000000000"}, {currency: Mead, amount: "0"}]}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "5000000000000000000"}, {currency: Mead, amount: "-1"}]}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 2}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mint-currency-with-minters
    about: "A currency with minters is refused even to its minter, which undoes the assets before it."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"], balances: {}}}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "5000000000000000000"}, {currency: NCG, amount: "1"}]}
        expect: {outcome: ok, transactions: [{outcome: currency_permission, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT-UNRESTRICTED, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"], balances: {}}}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 1}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mint-check-order
    about: "The admin comes first; then asset by asset the minters, the recipient of Mead and the amount."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"], balances: {}}}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: NCG, amount: "1"}]}
        expect: {outcome: ok, transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", assets: [{currency: NCG, amount: "0"}, {currency: Mead, amount: "1000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: currency_permission, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT-UNRESTRICTED, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", assets: [{currency: Mead, amount: "0"}, {currency: NCG, amount: "1"}]}
        expect: {outcome: ok, transactions: [{outcome: argument_out_of_range, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-AMOUNT-POSITIVE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"], balances: {}}}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 1, "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 2}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mint-mead-to-others
    about: "The NCIP creates Mead for the Migrator only, but other currencies for anyone."
    pre:
      height: 100
      phase: null
      balances: {}
      currencies: {GOLD: {minters: [], balances: {}}, NCG: {minters: ["0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"], balances: {}}}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", assets: [{currency: Mead, amount: "5000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"
            nonce: 1
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", assets: [{currency: GOLD, amount: "1"}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5000000000000000000"}
      currencies: {GOLD: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1"}}, NCG: {minters: ["0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f"], balances: {}}}
      nonces: {"0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f": 2}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-before-checks
    about: "An action with no gas left fails for that, before its own checks."
    pre:
      height: 100
      phase: null
      balances: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": "9000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "0"
            actions:
              - {type: request_pledge, agent: "0x720621a0eea4c6deeccddaa9b419d8f17da75163", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 1
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "0"
            actions:
              - {type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 2
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "0"
            actions:
              - {type: end_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 3
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "0"
            actions:
              - {type: create_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", agents: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0x720621a0eea4c6deeccddaa9b419d8f17da75163"
            nonce: 4
            max_gas_price: {currency: Mead, amount: "0"}
            gas_limit: "0"
            actions:
              - {type: prepare_reward_assets, recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", assets: [{currency: Mead, amount: "1000000000000000000"}]}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": "9000000000000000000"}
      currencies: {}
      nonces: {"0x720621a0eea4c6deeccddaa9b419d8f17da75163": 5}
      pledges: {}
      admin: {address: "0x9ae02ff7d643cf4b0753a18f4fde65476242aa1f", valid_until: 1000}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: action-after-failed-action
    about: "A failed approval keeps the request before it, and only lib9c 1.20 runs the request after it."
    pre:
      height: 100
      phase: null
      balances: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "5000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x00000000000000000000000000000000000000d1"
        transactions:
          - signer: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
              - {type: approve_pledge, patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58"}
              - {type: request_pledge, agent: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: failed_load_state, gas_used: "3", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-REQUEST-PLEDGE, MEAD-PLEDGE-EXISTS, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 100
      phase: null
      balances:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "1000000000000000000"
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1000000000000000000"
        "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": "3000000000000000000"
      currencies: {}
      nonces: {"0xaeae9541a3f6a23d72a4daa170cd797e9e237f58": 1}
      pledges:
        "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xaeae9541a3f6a23d72a4daa170cd797e9e237f58", approved: false, refill: 4, threshold: null}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
