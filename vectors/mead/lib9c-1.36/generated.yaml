# Written by refstep, which replaces it only while this checksum holds: 1e1e2d9f43135c28
format: 1
ruleset: mead
version: lib9c-1.36
params:
  phases: false
  fee_steps: per_transaction
  zero_price: free
  bad_gas_fields: unbuildable
  gas: {transfer_mead: 4, transfer_other: 4, request_pledge: 1, approve_pledge: 1, end_pledge: 1, amend_pledge: 1, create_pledge: 1, prepare_reward_assets: 1, activate_account: 1}
  validator_gas: null
  max_recipients: 100
  pledge_gift: "1000000000000000000"
  unapproved_end: undefined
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
  guild_joining: if_new
  guild_pays_gas: true
  refills: false
  transfer_type: transfer_asset5
  transfers_type: transfer_assets3
  further_migrators: []
  phase_heights: null
names:
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol
  "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": dave
  "0xeee7f1278890b140c32b9c54083447e827176458": erin
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
  "0x0000000000000000000000000000000000100000": mortgage_pool
  "0x0000000000000000000000000000000000100001": gas_pool
  "0x0000000000000000000000000000000000000311": reward_pool
  "0x9191919191919191919191919191919191919191": guild
cases:
  - name: admin-signer-after-create-pledge-guild
    about: "Generated for the mutant: MEAD-ADMIN-SIGNER is checked after MEAD-CREATE-PLEDGE-GUILD."
    pre:
      height: 0
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", valid_until: 1}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        votes:
          - {validator: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", power: "0", signed: true, commission: 10, delegators: "0xdedefaa7bce3be7fad647479c4760ae2e42bfb45"}
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"], refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: permission_denied, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-FREE, MEAD-ADMIN-SIGNER, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {}
      admin: {address: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", valid_until: 1}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
  - name: admit-gas-fields-keeps-writes
    about: "Generated for the mutant: MEAD-ADMIT-GAS-FIELDS keeps the writes of a refused step."
    needs: [corners]
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: "0", actions: []}
        expect: {outcome: argument}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: amount-positive-in-128-bits
    about: "Generated for the mutant: MEAD-AMOUNT-POSITIVE keeps 128 bits."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0xeee7f1278890b140c32b9c54083447e827176458", asset: {currency: Mead, amount: "340282366920938463463374607431768211456"}}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 0
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amount-positive-in-64-bits
    about: "Generated for the mutant: MEAD-AMOUNT-POSITIVE keeps 64 bits."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xeee7f1278890b140c32b9c54083447e827176458", asset: {currency: Mead, amount: "18446744073709551616"}}]}
        expect: {outcome: ok, transactions: [{outcome: insufficient_balance, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-BALANCE, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 0
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: block-reward-in-128-bits
    about: "Generated for the mutant: MEAD-BLOCK-REWARD keeps 128 bits."
    pre:
      height: 0
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "340282366920938463463374607431768211684"}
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
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "170141183460469231731687303715884105842"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "170141183460469231736687303715884105842"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
  - name: block-reward-in-64-bits
    about: "Generated for the mutant: MEAD-BLOCK-REWARD keeps 64 bits."
    pre:
      height: 0
      phase: null
      balances: {"0x0000000000000000000000000000000000100001": "18446744073709551844"}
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
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions: []
        expect: {outcome: ok, rewards: [], transactions: [], refills: [], minted: "5000000000000000000", burned: "9223372036854775922"}
        rules: [MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "14223372036854775922"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
  - name: block-size-just-under
    about: "Generated for MEAD-BLOCK-SIZE: just under."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2b5ad5c4795c026514f8317c7a215e218dccd6cf", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6813eb9362372eef6200f3b1dbc3f819671cba69", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1eff47bc3a10a45d4b230b5d10e37751fe6aa718", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xe1ab8145f7e55dc933d51a18c793f901a3a0b276", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xe57bfe9f44b819898f47bf37e5af72a0783e1141", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xd41c057fd1c78805aac12b0a94a405c0461a6fbb", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf1f6619b38a98d6de0800f1defc0a6399eb6d30c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf7edc8fa1ecc32967f827c9043fcae6ba73afa5c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4cceba2d7d2b4fdce4304d3e09a1fea9fbeb1528", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3da8d322cb2435da26e9c9fee670f9fb7fe74e49", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xdbc23ae43a150ff8884b02cea117b22d1c3b9796", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x68e527780872cda0216ba0d8fbd58b67a5d5e351", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5a83529ff76ac5723a87008c4d9b436ad4ca7d28", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8735015837bd10e05d9cf5ea43a2486bf4be156f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xfae394561e33e242c551d15d4625309ea4c0b97f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x252dae0a4b9d9b80f504f6418acd2d364c0c59cd", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x79196b90d1e952c5a43d4847caa08d50b967c34a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4bd1280852cadb002734647305afc1db7ddd6acb", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x811da72aca31e56f770fc33df0e45fd08720e157", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x157bfbecd023fd6384dad2bded5dad7e27bf92e4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x37da28c050e3c0a1c0ac3be97913ec038783da4c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3bc8287f1d872df4217283b7920d363f13cf39d8", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf4e2b0fcbd0dc4b326d8a52b718a7bb43bdbd072", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9a5279029e9a2d6e787c5a09cb068ab3d45e209d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xc39677f5f47d5fe65ab24e66750e8fca127c15be", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1dc728786e09f862e39be1f39dd218ee37feb68d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x636cc65783084b9f370789c90f733dbbeb88925d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4a7a7c2e09209dbe44a582cd92b0edd7129e74be", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa56160a359f2eaa66f5c9df5245542b07339a9a6", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6b09d6433a379752157fd1a9e537c5cae5fa3168", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x32e77de0d74a5c7af861aaed324c6a4c488142a8", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x093d49d617a10f26915553255ec3fee532d2c12f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x138854708d8b603c9b7d4d6e55b6d32d40557f4d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7dc0a40d64d72bb4590652b8f5c687bf7f26400c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9358a525cc25aa571af0bcb5b98fbeab045a5e36", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xd8e8ea89d71de89214fa39ba13ba9fcddc0d9467", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb56ed8f48979e1a948ad129199a600d0562cac51", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf65ac7003e905d72c666bfec1dc0960ecc9d0d6e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xd817d23c981472d703be36da777ffdb1abefd972", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf2adb90aa27a3c61a95c50063b20919d811e1476", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xae3dffee97f92db0201d11cb8877c89738353bce", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xeb3025e7ac2764040384316b33476e048961a71f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9e3289708dc5709926a542fcf260fd4b210461f0", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6c23face014f20b3ebb65ae96d0d7ff32ab94c17", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb83b6241f966b1685c8b2ffce3956e21f35b4dcb", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6350872d7465864689def650443026f2f73a08da", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x673c638147fe91e4277646d86d5ae82f775eea5c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf472086186382fca55cd182de196520abd76f69d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5ae58d2bc5145bff0c1bec0f32bfc2d079bc66ed", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2b29bea668b044b2b355c370f85b729bcb43ec40", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3797126345fb5fb6a37629db55ec692173cfb458", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xe6869cc98283ab53e8a1a5312857ef0be9d189fe", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa5dfe354b3fc30c5c3a8ffefc8f9470d9177c334", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa1a625ae13b80a9c48b7c0331c83bc4541ac137f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa33c9d26e1e33b84247defca631c1d30ffc76f5d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf9807a8719ae154e74591cb2d452797707fadf73", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa1ba6fc3ea0e89f0e79f89d9aa0081d010571e4a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x366c20b40048556e5682e360997537c3715aca0e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xeb0e56f32246d043228fac8b63a71687d5199af1", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xdb3ed822b78f0641623a12166607b5fa4df862ad", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb88c19426f03c6981d1a4281c7414d842b97619a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x32e04b012ac811c91d36a355a6d2859a0071a965", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xe0dd44773f7657b11019062879d65f3d9862460c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x756be12856a8f44ab22fdbcbd42b70b843377d09", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6f4c950442e1af093bcff730381e63ae9171b87a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4d1bf28514a4451249908e611366ec967c3d1558", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb0142d883494197b02c6ece84f571d81bd831124", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1326324f5a9fb193409e10006e4ea41b970df321", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf9a2c330a19e2fbfeb50fe7a7195b973bb0a3be9", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7a601ffa997cede6435aeabf4fa2091f09e149ec", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa92f4b5c4fddcc37e5139873ac28a4a0a42d68df", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x850cc185d6cae4a7fdfb3dd81f977dd1df7d6503", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb1b7c87e8a0bf2e7fd1a1c582bd353e4c4529341", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xff844fdb49e00776ad538db9ea2f9fa98ec0caf7", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1ac6f9601f2f616badcea8a0a307e1a3c14767a4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xc2aa6271409c10dee630e79df90c968989ccf2b7", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x883d01eae6eaac077e126ddb32cd53550966ed76", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x127688bbc070dd69a4db8c3ba5d43909e13d8f77", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0b54a50c0409dab2e63c3566324268ed53ec019a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xafd46e3549cc63d7a240d6177d056857679e6f99", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x752481f35bb1d44d786c7b4dbe40db4a4266f96f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xac32def421e36b43629f785fd04523260e7f2b28", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xfe6032a0810e90d025a3a39dd29844f964ee102c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5cb6f3e6499d1f068b33351d0cae4b68cdf501bf", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x84b743441b7bdf65cb4293126db4c1b709d7d95e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8530a26f6c062f55597bd30c1a44e248decb0027", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5ce162cfa6208d7c50a7cb3525ac126155e7bce4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2853dc9ca40d012969e25360cce0d9d326b24a86", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x802271c02f76701929e1ea772e72783d28e4b60f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7bd2aa0726ac3b9e752b120de8568e90b0423ae4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb540c05d9b2516da9596a5ee75d750717a4be035", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa72392cd4be285ab6681da1bf1c45f0b370cb7b4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xcf484269182ac2388a4bfe6d19fb0687e3534b7f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x994907cb80bfd175f9b0b32672cfde0091368e2e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x36eab6ce7fededc098ef98c41e83548a89147131", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x440db3ab842910d2a39f4e1be9e017c6823fb658", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x25ac70ea6f44c4531a7117ea3620fa29cdaaca48", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x24d881139ee639c2a774b4b1851cb7a9d0fce122", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xd9a284367b6d3e25a91c91b5a430af2593886eb9", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xe6b3367318c5e11a6eed3cd0d850ec06a02e9b90", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x88c0e901bd1fd1a77bda342f0d2210fdc71cef6b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7231c364597f3bfdb72cf52b197cc59111e71794", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x043aed06383f290ee28fa02794ec7215ca099683", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0c95931d95694b3ef74071241827c09f25d40620", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x417f3b59ef57c641283c2300fae0f27fe98d518c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xd6b931d8d441b1ec98f55f8ec8adb532dc140c78", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9220625b1a30680387d542e6b5f753786ca5530e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x997cf669860a1dcc76344866534d8679a7b562e2", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb961768b578514debf079017ff78c47b0a6adbf6", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x052b91ad9732d1bce0ddae15a4545e5c65d02443", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8df64de79608f0ae9e72ecae3a400582aed8101c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0e7b23cd1fdb7ea3ccc80320ab43843a2f193c36", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xfbbc41289f834a76e4320ac238512035560467ee", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x61e1da6c7b8b211e6e5dd921efe27e73ad226dac", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x87fcbe64187317c59a944be5b9c5c830b9373730", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2acf0d6fdac920081a446868b2f09a8dac797448", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1715eb68afba4d516ef1e068b55f5093bb4a2f59", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x58bab2f728dc4fc227a4c38cab2ec93b73b4e828", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x25346934b4faa00dee0190c2069156bde6010c18", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa01cca6367a84304b6607b76676c66c360b74741", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x872917cec8992487651ee633dba73bd3a9dca309", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x6c1a01c2ab554930a937b0a2e8105fb47946c679", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x13c0e7c715fdea35c7f9663c719e4d36601275b9", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xe8c5025c803f3279d94ea55598e147f601929bf4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x639acdbd838b81cea8d6a970136812783fa5bf5e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb3087f34edab33a8182ba29adea4d739d9831a94", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xc6a210606f2ee6e64afb9584db054f3476a5cc66", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xd01c9d93efc83c00b30f768f832182beff65696f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x00edf2d16afbc028fb1e879559b07997af79539f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf5d722030d17ca01f2813af9e7be158d7a037997", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xae3d43ab6fdcd35386db427099ff11aa670ee0f4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0dc8b8ef8457b1e45ac277d65ac5987b547ba775", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xde521346f9327a4314a18b2cda96b2a33603177a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x69842e12d6f36f9f93f06086b70795bfc7e02745", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9b7bdf6ad17d5fc9a168acaa24495e52a65f3b79", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa2d47d2c42009520075cb15f5855052008d0c44d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb0c249f6f92fb2491fc9750a5299d856ba2ea3c6", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x839d96957f21e82fbcca0d42a1f12ef6e1cf82e9", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2a0d6b92b042497013e5549d6579202608ce0c80", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa4f8c598927eab2f1898f8f2d6f8121578de2344", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xdb21655b672dacc8da6f538c899f9d6969604117", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x21289cd01f9f58fc44962b6e213a0fbbd015beb6", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0b62d63c314d94dfa85b11a9c652ffe438382d6c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9383e3096133f464d516b518b12851fd10d891f4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x64e582c17ab7c3b90e171795b504ca3c04108501", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x848406919d014b1e5c27a82f951caff840fd63ef", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5fe015779fb36006b01f9c5a5dbcaa6ffa56f0c0", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x28b6e15f86025b8ea8beaa6855a81069bfb6ab1e", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x271d65af9a5a7b4cd7af264f251184c2a4b9e7a3", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xddf44e34ed40c40624c7b9f20a1030b505a4fac0", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xe5854075272ca5ef71663d5b87e0cd5ac53b2f36", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2798ba84d7830c5f60d750f37f87d93277106905", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7e9961fa09dd52f945f8143844785cf0e51bb4ce", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf33d2f7d96f92d912ca8418f9d62eb54c1a9889f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xeec566c793a89f388bbabfc0225183a6a95c4263", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2001f8cdcdeef1bbcc188ca59cf04fb44133d55a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3bf958fa0626e898f548a8f95cf9ab3a4db65169", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xb0d744fde06bbcb6655eb55288ec94fa6a0b2a52", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x18eb36d090eeadf82f3454a6da690fc398d3eba1", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xd2431ca38735c2fd438e2caa23f094191d89675b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x612b7be154a64292aae070aaa86fcd66ba218071", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x681ce2f439fdc80e70c1eea8b8a085dfb976d32a", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2174ca3ee9ace7dd8c946c97054c72f2b384c4c2", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1d694d5ad94f32132ff5c14c901d3ddbee90a550", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0b6fe046e6fd8d7a7a36d5ad1ffb82d2e3e5c3bb", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x258f4ed0560e290a95066d9dee3628f2f179302b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xe2a09565167d4e3f826adec6bef82b97e0a4383f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9af70704e9ec5f505cdba564ff4dec03503ddaa2", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xeb9afe072c781401bf364224c75a036e4d832f52", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x07748403082b29a45abd6c124a37e6b14e6b1803", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x63486b70d804464766cfd096bba5552c4bcdac30", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x5181be40152caaba8e123a55b7762755d4e8e416", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9481da7766c043eefeecc9589ee7ade61316b0ff", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x42aba3530dd1ccb1dda27bfaa7c6a832cfdb4446", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x05650444ace15a01762bd97ee8fdeb495b3c2436", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xd83d18a2eae2440e272a53f86e617cd9f33c8d68", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4a35a802dbd623561040dd50f6293842d0901731", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x4dbaf6c348d8cd1f174a7a6155f80ea8d4a8baf8", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x9efc4e49be8ff70d596ac20efec9b7842e1ea963", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x68efde0cdd917c6da6dab02c23f69e7c9cff51a9", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x99b52813933a46d95bd4265ea2f674e58827da97", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x7b35461cc5adbdc415c1f9562ccc342adbf09bd4", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x8ee8813fb9d41cc58ef87d28b36e948b1234e71d", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x69c1bc7883a7bb7696c7726d025867cd16564c9c", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x31eb18dd6f5a8064ab750eabb281cf162f43ccd0", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf5d122e123d9d7998d2bea685d11b10fec3e4508", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xf762854586a40a93d1fdcde32c062829f3754de9", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1e3f8fb9f840325983d6e5c68b6b846ff66a20ac", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x3c1638a25ad7e8c2a84b53b661dd1bd048407e8f", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x2eedf8a799b73bc02e4664183eb72422c377153b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xcdef6f23a26f960b53468f497967ce74c026af52", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x0a2035683fe5587b0b09db0e757306ad729fe6c1", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x158cc083cfbcffb2f983a3aa8b027eb0711c9831", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x691cb1645a4f21d879973b3a3b98a714fc1970d6", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x754164c0cb85dda1b5b18e5b62adbb4d60c3efbf", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x556330e8d92912ccf133851ba03abd2db70da404", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0x1745ceba112b0a41638e235ec59b35adf37b70ab", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
          - {signer: "0xa24c85b16a440587793f82e358fa6b204468735b", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: guild-pays-in-128-bits
    about: "Generated for the mutant: MEAD-GUILD-PAYS keeps 128 bits."
    needs: [guilds]
    pre:
      height: 0
      phase: null
      balances: {"0x9191919191919191919191919191919191919191": "1000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 1, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: block
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "340282366920938463463374607431768211567"}, gas_limit: "1", actions: []}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-MORTGAGE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000", "0x9191919191919191919191919191919191919191": "1000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 1, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
  - name: guild-pays-in-64-bits
    about: "Generated for the mutant: MEAD-GUILD-PAYS keeps 64 bits."
    needs: [guilds]
    pre:
      height: 0
      phase: null
      balances: {"0x9191919191919191919191919191919191919191": "1000"}
      currencies: {}
      nonces: {}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 1, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
    steps:
      - op: block
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions:
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 1, max_gas_price: {currency: Mead, amount: "18446744073709551727"}, gas_limit: "1", actions: []}
          - {signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}
          refills: []
          minted: "5000000000000000000"
          burned: "0"
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-MORTGAGE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000", "0x9191919191919191919191919191919191919191": "1000"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 2}
      pledges: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 1, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], paid_for: [], validators: []}
  - name: guild-pays-just-under
    about: "Generated for MEAD-GUILD-PAYS: just under."
    needs: [guilds]
    pre:
      height: 0
      phase: null
      balances: {"0x9191919191919191919191919191919191919191": "1000000000000000001"}
      currencies: {}
      nonces: {}
      pledges: {"0xeee7f1278890b140c32b9c54083447e827176458": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0xeee7f1278890b140c32b9c54083447e827176458"], paid_for: [], validators: []}
    steps:
      - op: block
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        votes: []
        transactions:
          - {signer: "0xeee7f1278890b140c32b9c54083447e827176458", nonce: 0, max_gas_price: {currency: Mead, amount: "1000000000000000000"}, gas_limit: "1", actions: []}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000", "0x9191919191919191919191919191919191919191": "1000000000000000001"}
      currencies: {}
      nonces: {"0xeee7f1278890b140c32b9c54083447e827176458": 1}
      pledges: {"0xeee7f1278890b140c32b9c54083447e827176458": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
      guild: {address: "0x9191919191919191919191919191919191919191", members: ["0xeee7f1278890b140c32b9c54083447e827176458"], paid_for: [], validators: []}
  - name: mortgage-full-after-admin-valid
    about: "Generated for the mutant: MEAD-MORTGAGE-FULL is checked after MEAD-ADMIN-VALID."
    pre:
      height: 0
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: {address: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", valid_until: 0}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        votes: []
        transactions:
          - signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "1"
            actions:
              - {type: create_pledge, patron: "0xeee7f1278890b140c32b9c54083447e827176458", agents: [], refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": 1}
      pledges: {}
      admin: {address: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", valid_until: 0}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
  - name: mortgage-full-after-amount-positive
    about: "Generated for the mutant: MEAD-MORTGAGE-FULL is checked after MEAD-AMOUNT-POSITIVE."
    pre:
      height: 0
      phase: null
      balances: {}
      currencies: {NCG: {minters: [], balances: {}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: {currency: NCG, amount: "1"}
            gas_limit: "1"
            actions:
              - {type: create_pledge, patron: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", agents: ["0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"], refill: 0, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: NCG, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {NCG: {minters: [], balances: {}}}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
  - name: mortgage-full-after-mint-unrestricted
    about: "Generated for the mutant: MEAD-MORTGAGE-FULL is checked after MEAD-MINT-UNRESTRICTED."
    pre:
      height: 0
      phase: null
      balances: {}
      currencies: {NCG: {minters: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], balances: {}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        votes: []
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "1"
            actions:
              - {type: prepare_reward_assets, recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", assets: [{currency: NCG, amount: "0"}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {NCG: {minters: ["0x82d9428b2efa91648a77697222d2090d7f5e8b63"], balances: {}}}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
  - name: mortgage-full-after-no-pledge-yet
    about: "Generated for the mutant: MEAD-MORTGAGE-FULL is checked after MEAD-NO-PLEDGE-YET."
    pre:
      height: 0
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0xeee7f1278890b140c32b9c54083447e827176458": {patron: "0xeee7f1278890b140c32b9c54083447e827176458", approved: false, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0xeee7f1278890b140c32b9c54083447e827176458"
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "1"
            actions:
              - {type: request_pledge, agent: "0xeee7f1278890b140c32b9c54083447e827176458", refill: 4, threshold: null}
        expect: {outcome: ok, transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 0
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {"0xeee7f1278890b140c32b9c54083447e827176458": {patron: "0xeee7f1278890b140c32b9c54083447e827176458", approved: false, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: mortgage-full-after-pledge-exists
    about: "Generated for the mutant: MEAD-MORTGAGE-FULL is checked after MEAD-PLEDGE-EXISTS."
    pre:
      height: 0
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        votes: []
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: {currency: CRYSTAL, amount: "1"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: invalid_operation, gas_used: "1", fee: {currency: CRYSTAL, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {CRYSTAL: {minters: [], balances: {}}}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
  - name: mortgage-full-after-recipients
    about: "Generated for the mutant: MEAD-MORTGAGE-FULL is checked after MEAD-RECIPIENTS."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: block
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        votes: []
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "5"
            actions:
              - type: transfer
                sender: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
                recipients:
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "0"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "0"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "0"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "0"}}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: invalid_operation, gas_used: "4", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-MORTGAGE-FULL, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
  - name: nonce-after-admit-loads
    about: "Generated for the mutant: MEAD-NONCE is checked after MEAD-ADMIT-LOADS."
    needs: [signed]
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: submit
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        bytes: "0x64313a5337313a3045022100fdd82de0b785c7336d8efa28e9d78313318b2adb891a8c86bf4a364d6a203373022068f7471c0ebc0fce267fbbb59c36368baf92e7fbd512fed77ec6e4f0a10e9afb313a616c646565313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6e693165313a7036353a04ed38135ad62bedf4b6ed9d7cd158c5dc7629d8ccbb6f92af0a361a96aada7ecad735f10491fca8e9dbda8897d3dcf333a9f64ef27e829e0c7780324a2f3fbb7a313a7332303a4188f0edb8edb266aa06e1dafd82bd82035fea46313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_nonce}
        rules: [MEAD-NONCE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: not-approved-yet-after-approve-pledge-guild
    about: "Generated for the mutant: MEAD-NOT-APPROVED-YET is checked after MEAD-APPROVE-PLEDGE-GUILD."
    needs: [guilds]
    pre:
      height: 0
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]}
    steps:
      - op: block
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        votes: []
        transactions:
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-FREE, MEAD-NOT-APPROVED-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: ["0x4188f0edb8edb266aa06e1dafd82bd82035fea46"]}
  - name: not-approved-yet-keeps-writes
    about: "Generated for the mutant: MEAD-NOT-APPROVED-YET keeps the writes of a refused step."
    needs: [guilds]
    pre:
      height: 0
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0xeee7f1278890b140c32b9c54083447e827176458": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
    steps:
      - op: block
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions:
          - {signer: "0xeee7f1278890b140c32b9c54083447e827176458", nonce: 0, max_gas_price: null, gas_limit: null, actions: [{type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "5000000000000000000", burned: "0"}
        rules: [MEAD-FREE, MEAD-NOT-APPROVED-YET, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-BLOCK-REWARD, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x0000000000000000000000000000000000000311": "5000000000000000000"}
      currencies: {}
      nonces: {"0xeee7f1278890b140c32b9c54083447e827176458": 1}
      pledges: {"0xeee7f1278890b140c32b9c54083447e827176458": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
      guild: {address: "0x9191919191919191919191919191919191919191", members: [], paid_for: [], validators: []}
  - name: transfer-currency-just-over
    about: "Generated for MEAD-TRANSFER-CURRENCY: just over."
    pre:
      height: 6220000
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {}}}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: evaluate
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        transactions:
          - signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", recipients: [{recipient: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", asset: {currency: CRYSTAL, amount: "0"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_currency, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER-CURRENCY, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 6220000
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {}}}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: transfer-recipient-keeps-writes
    about: "Generated for the mutant: MEAD-TRANSFER-RECIPIENT keeps the writes of a refused step."
    pre:
      height: 0
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5"}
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
        proposer: "0xeee7f1278890b140c32b9c54083447e827176458"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - type: transfer
                sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
                recipients:
                  - {recipient: "0x0000000000000000000000000000000000100000", asset: {currency: Mead, amount: "1"}}
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: Mead, amount: "1"}}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_recipient, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER-RECIPIENT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 0
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "5"}
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
