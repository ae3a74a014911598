# Written by refstep, which replaces it only while this checksum holds: 0d1990a914ef7ad3
format: 1
ruleset: mead
version: lib9c-v200030
params:
  phases: false
  fee_steps: per_action
  zero_price: charged
  bad_gas_fields: evaluated
  gas: {transfer_mead: 4, transfer_other: 4, request_pledge: 1, approve_pledge: 1, end_pledge: 1, amend_pledge: 1, create_pledge: 1, prepare_reward_assets: 1, activate_account: 1}
  validator_gas: null
  max_recipients: 100
  pledge_gift: "1000000000000000000"
  unapproved_end: everything
  thresholds: false
  refill_candidates: written
  refill_amount: top_up
  refill_cycle: undefined
  block_reward: null
  proposer_percent: 1
  proposer_bonus_percent: 4
  activation: true
  activation_until: 7200000
  old_admission: listed_if_any
  admission_checks_balance: true
  max_transactions: 100
  max_per_signer: 4
  propose_by_price: false
  migration_mint: "1051200000000000000000000000"
  migration_refill: 4
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
  mortgage_pool: "0x0000000000000000000000000000000000100000"
  gas_pool: "0x0000000000000000000000000000000000100001"
  reward_pool: "0x0000000000000000000000000000000000000311"
  community_pool: "0x0000000000000000000000000000000000000312"
  nonce_order: any
  rewards_need_proposer: false
  admission_lags: false
  max_per_signer_from: 2800001
  nonempty_blocks: {from: 2173701, until: 3924699}
  max_block_bytes:
    - {from: 1, bytes: 102400}
    - {from: 2000001, bytes: 10485760}
    - {from: 2800001, bytes: 102400}
    - {from: 2876001, bytes: 10485760}
    - {from: 2926001, bytes: 102400}
    - {from: 3150001, bytes: 512000}
  transfer_lock: {currency: CRYSTAL, from: 6220000, senders: ["0xcfcd6565287314ff70e4c4cf309db701c43ea5bd", "0x3ac40802d359a6b51acb0ac0710cc90de19c9b81"]}
  bencodex_reader: dotnet_0_10
  transaction_reader: libplanet_2
  guild_joining: never
  guild_pays_gas: false
  refills: true
  transfer_type: transfer_asset4
  transfers_type: transfer_assets2
  further_migrators: []
  phase_heights: null
names:
  "0x82d9428b2efa91648a77697222d2090d7f5e8b63": alice
  "0x4188f0edb8edb266aa06e1dafd82bd82035fea46": bob
  "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol
  "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": dave
  "0xeee7f1278890b140c32b9c54083447e827176458": erin
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": migrator
cases:
  - name: admit-not-obsolete-just-under
    about: "Generated for MEAD-ADMIT-NOT-OBSOLETE: just under."
    pre: {height: 7199999, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: admit
        transaction:
          signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
          nonce: 0
          max_gas_price: null
          gas_limit: null
          actions:
            - {type: activate_account, pending: "0xe1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1", code: "0x"}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-ACTIVATION]
    post: {height: 7199999, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: amount-positive-in-128-bits
    about: "Generated for the mutant: MEAD-AMOUNT-POSITIVE keeps 128 bits."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: block
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        votes: []
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "340282366920938463463374607431768211456"}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "340282366920938463463374607431768211456"}
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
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
      - op: block
        proposer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46"
        votes: []
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: prepare_reward_assets, recipient: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", assets: [{currency: Mead, amount: "18446744073709551616"}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-MINT, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "18446744073709551616"}
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: amount-positive-just-over
    about: "Generated for MEAD-AMOUNT-POSITIVE: just over."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: evaluate
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: [{recipient: "0xeee7f1278890b140c32b9c54083447e827176458", asset: {currency: Mead, amount: "2"}}]}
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
        expect: {outcome: ok}
        rules: [MEAD-OLD-RULES, MEAD-ADMIT]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: fee-positive-in-128-bits
    about: "Generated for the mutant: MEAD-FEE-POSITIVE keeps 128 bits."
    pre:
      height: 0
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "50000000000000000000000000000000000000000000000000000000000000000000000000000"}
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
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        transactions:
          - signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "14474011154664524427946373126085988481658748083205070504932198000989141204992"}
            gas_limit: "1"
            actions:
              - {type: transfer, sender: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", recipients: []}
        expect: {outcome: ok, transactions: [{outcome: gas_limit_exceeded, gas_used: "1", fee: {currency: Mead, amount: "14474011154664524427946373126085988481658748083205070504932198000989141204992"}}]}
        rules: [MEAD-MORTGAGE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 0
      phase: null
      balances:
        "0x82d9428b2efa91648a77697222d2090d7f5e8b63": "35525988845335475572053626873914011518341251916794929495067801999010858795008"
        "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "14474011154664524427946373126085988481658748083205070504932198000989141204992"
      currencies: {}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: fee-positive-in-64-bits
    about: "Generated for the mutant: MEAD-FEE-POSITIVE keeps 64 bits."
    pre:
      height: 0
      phase: null
      balances: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "18446744073709551617"}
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
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        transactions:
          - {signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", nonce: 0, max_gas_price: {currency: Mead, amount: "2048"}, gas_limit: "9007199254740992", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "2048"}}]}
        rules: [MEAD-MORTGAGE, MEAD-REFUND, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 0
      phase: null
      balances: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "18446744073709549569", "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "2048"}
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: fee-positive-just-over
    about: "Generated for MEAD-FEE-POSITIVE: just over."
    pre:
      height: 0
      phase: null
      balances: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "5"}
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
        proposer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
        transactions:
          - {signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", nonce: 0, max_gas_price: {currency: Mead, amount: "2"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "2"}}]}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE]
    post:
      height: 0
      phase: null
      balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "2", "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "3"}
      currencies: {}
      nonces: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-limit-after-admin-valid
    about: "Generated for the mutant: MEAD-GAS-LIMIT is checked after MEAD-ADMIN-VALID."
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
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        votes: []
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: create_pledge, patron: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", agents: [], refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {}
      admin: {address: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", valid_until: 0}
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-limit-after-amount-positive
    about: "Generated for the mutant: MEAD-GAS-LIMIT is checked after MEAD-AMOUNT-POSITIVE."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: block
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        votes: []
        transactions:
          - signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
            nonce: 0
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: create_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", agents: ["0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"], refill: 0, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-limit-after-no-pledge-yet
    about: "Generated for the mutant: MEAD-GAS-LIMIT is checked after MEAD-NO-PLEDGE-YET."
    pre:
      height: 0
      phase: null
      balances: {}
      currencies: {}
      nonces: {}
      pledges: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": {patron: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", approved: false, refill: 0, threshold: null}}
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
          - signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
            nonce: 1
            max_gas_price: null
            gas_limit: "0"
            actions:
              - {type: request_pledge, agent: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", refill: 4, threshold: null}
          - {signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}
            - {outcome: ok, gas_used: "0", fee: {currency: Mead, amount: "0"}}
          refills: []
          minted: "0"
          burned: "0"
        rules: [MEAD-FREE, MEAD-USE-NONCE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": 2}
      pledges: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": {patron: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", approved: false, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-limit-after-pledge-exists
    about: "Generated for the mutant: MEAD-GAS-LIMIT is checked after MEAD-PLEDGE-EXISTS."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: block
        proposer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
        votes: []
        transactions:
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: null, gas_limit: "0", actions: [{type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: gas_limit_exceeded, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-GAS-LIMIT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: gas-not-negative-keeps-writes
    about: "Generated for the mutant: MEAD-GAS-NOT-NEGATIVE keeps the writes of a refused step."
    needs: [corners]
    pre:
      height: 0
      phase: null
      balances: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "1"}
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
        proposer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        votes: []
        transactions:
          - signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "1"}
            gas_limit: "1"
            actions:
              - {type: game, gas: "-1", fails: false}
              - {type: activate_account, pending: "0xe1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1e1", code: "0x"}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: gas_use_negative, gas_used: "0", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-GAS-NOT-NEGATIVE, MEAD-ACTION-DROPPED, MEAD-REFUND, MEAD-REST-SKIPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "1"}
      currencies: {}
      nonces: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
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
  - name: not-approved-yet-keeps-writes
    about: "Generated for the mutant: MEAD-NOT-APPROVED-YET keeps the writes of a refused step."
    pre:
      height: 0
      phase: null
      balances: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "2000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: block
        proposer: "0xeee7f1278890b140c32b9c54083447e827176458"
        votes: []
        transactions:
          - signer: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: approve_pledge, patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}
              - {type: request_pledge, agent: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", refill: 4, threshold: null}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: already_contracted, gas_used: "1", fee: {currency: Mead, amount: "0"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-FREE, MEAD-NOT-APPROVED-YET, MEAD-ACTION-DROPPED, MEAD-REST-SKIPPED, MEAD-USE-NONCE, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "2000000000000000000"}
      currencies: {}
      nonces: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1}
      pledges: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", approved: true, refill: 0, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: old-rules-in-32-bits
    about: "Generated for the mutant: MEAD-OLD-RULES keeps 32 bits."
    pre:
      height: 0
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: admit
        transaction: {signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 0
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "10000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: old-rules-in-64-bits
    about: "Generated for the mutant: MEAD-OLD-RULES keeps 64 bits."
    pre:
      height: 0
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "19000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
    steps:
      - op: validate_block
        transactions:
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: null, gas_limit: null, actions: []}
        expect: {outcome: tx_policy_violation}
        rules: [MEAD-ADMIT-GAS-FIELDS]
    post:
      height: 0
      phase: null
      balances: {"0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": "19000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refill-in-64-bits
    about: "Generated for the mutant: MEAD-REFILL keeps 64 bits."
    pre:
      height: 0
      phase: null
      balances: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "2000000000000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": {patron: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", approved: false, refill: 2000000000, threshold: null}}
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
          - signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
            nonce: 0
            max_gas_price: {currency: Mead, amount: "100000000000000000000000000"}
            gas_limit: "1"
            actions:
              - {type: approve_pledge, patron: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"}
        expect:
          outcome: ok
          rewards: []
          transactions:
            - {outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "100000000000000000000000000"}}
          refills:
            - {agent: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", from: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", to: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", amount: "100000000000000000000000000"}
          minted: "0"
          burned: "0"
        rules: [MEAD-MORTGAGE, MEAD-APPROVE-PLEDGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": "2000000000000000000000000000"}
      currencies: {}
      nonces: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": 1}
      pledges: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": {patron: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", approved: true, refill: 2000000000, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
  - name: refill-just-under
    about: "Generated for MEAD-REFILL: just under."
    pre:
      height: 0
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "4000000000000000000"}
      currencies: {}
      nonces: {}
      pledges: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", approved: true, refill: 4, threshold: null}}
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
          - {signer: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", nonce: 0, max_gas_price: {currency: Mead, amount: "2"}, gas_limit: "1", actions: [{type: game, gas: "1", fails: false}]}
        expect: {outcome: ok, rewards: [], transactions: [{outcome: ok, gas_used: "1", fee: {currency: Mead, amount: "2"}}], refills: [], minted: "0", burned: "0"}
        rules: [MEAD-MORTGAGE, MEAD-FEE, MEAD-USE-NONCE, MEAD-REFILL-UNFUNDED, MEAD-NEXT-HEIGHT]
    post:
      height: 1
      phase: null
      balances: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": "3999999999999999998", "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "2"}
      currencies: {}
      nonces: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": 1}
      pledges: {"0x4188f0edb8edb266aa06e1dafd82bd82035fea46": {patron: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", approved: true, refill: 4, threshold: null}}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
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
          - signer: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0"
            nonce: 0
            max_gas_price: null
            gas_limit: null
            actions:
              - {type: transfer, sender: "0x85d145b1932e8dd05bda400313cec2eb67f3d4d0", recipients: [{recipient: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", asset: {currency: CRYSTAL, amount: "0"}}]}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_currency, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER-CURRENCY, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 6220000
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {}}}
      nonces: {"0x85d145b1932e8dd05bda400313cec2eb67f3d4d0": 1}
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
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1"}}}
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
                  - {recipient: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", asset: {currency: CRYSTAL, amount: "1"}}
                  - {recipient: "0x4188f0edb8edb266aa06e1dafd82bd82035fea46", asset: {currency: CRYSTAL, amount: "1"}}
        expect: {outcome: ok, transactions: [{outcome: invalid_transfer_recipient, gas_used: "4", fee: {currency: Mead, amount: "0"}}]}
        rules: [MEAD-FREE, MEAD-TRANSFER-RECIPIENT, MEAD-ACTION-DROPPED, MEAD-USE-NONCE]
    post:
      height: 0
      phase: null
      balances: {}
      currencies: {CRYSTAL: {minters: [], balances: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": "1"}}}
      nonces: {"0x82d9428b2efa91648a77697222d2090d7f5e8b63": 1}
      pledges: {}
      admin: null
      activated: []
      listed: []
      pending_activations: {}
      previous_proposer: null
