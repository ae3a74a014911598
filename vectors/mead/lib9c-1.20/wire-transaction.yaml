# Written by refstep, which replaces it only while this checksum holds: fc09316357de82ea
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
names: {}
cases:
  - name: ncip-15-example
    about: "The NCIP's own 474 bytes decode and encode again, and the signer is the key's, but the signature's DER is one byte short."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a5337303a3045022100f5be48802db71badd73af8b59be9104245534ced8adc9459ad0c2cb88584c402204288d1e910503accbf2d44ce72ce0522155364602648290596f8d66fcce00e03313a616c6475373a747970655f69647531343a6372656174655f6176617461723875363a76616c7565736475333a65617269306575343a6861697269306575323a696431363a42732d81880d0c479447887ea05f96c075353a696e64657869306575343a6c656e7369306575343a6e616d6575353a78316e673175343a7461696c693065656565313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693165313a7036353a04534c26d29f2026d02b6327560cb83318a8058e13adbb13cb5fb77c693134cbc8086f698111b3dd1b5e2808338ee3b636c41cf5a51713927e2f1c9787f806b68d313a7332303ad818e409f1788b42a75b80d7ce90cb6c4e435c6f313a747532373a323032332d30362d32325431323a32383a35352e3438343234305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: "0x3045022100f5be48802db71badd73af8b59be9104245534ced8adc9459ad0c2cb88584c402204288d1e910503accbf2d44ce72ce0522155364602648290596f8d66fcce00e03"
            actions:
              - type: dictionary
                entries:
                  - {key: {type: text, value: type_id}, value: {type: text, value: create_avatar8}}
                  - key: {type: text, value: values}
                    value:
                      type: dictionary
                      entries:
                        - {key: {type: text, value: ear}, value: {type: integer, value: "0"}}
                        - {key: {type: text, value: hair}, value: {type: integer, value: "0"}}
                        - {key: {type: text, value: id}, value: {type: binary, value: "0x42732d81880d0c479447887ea05f96c0"}}
                        - {key: {type: text, value: index}, value: {type: integer, value: "0"}}
                        - {key: {type: text, value: lens}, value: {type: integer, value: "0"}}
                        - {key: {type: text, value: name}, value: {type: text, value: x1ng1}}
                        - {key: {type: text, value: tail}, value: {type: integer, value: "0"}}
            genesis_hash: "0x4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce"
            gas_limit: "4"
            max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1000000000000000000"}
            nonce: 1
            public_key: "0x04534c26d29f2026d02b6327560cb83318a8058e13adbb13cb5fb77c693134cbc8086f698111b3dd1b5e2808338ee3b636c41cf5a51713927e2f1c9787f806b68d"
            signer: "0xd818e409f1788b42a75b80d7ce90cb6c4e435c6f"
            timestamp: "2023-06-22T12:28:55.484240Z"
            updated_addresses: []
          id: "0x2c36093b9a5f1ca2e6e5335d50af0ffcba6c363e4e97221edae0d0fd584c5381"
        rules: [MEAD-TX-DECODE]
      - op: verify_transaction
        bytes: "0x64313a5337303a3045022100f5be48802db71badd73af8b59be9104245534ced8adc9459ad0c2cb88584c402204288d1e910503accbf2d44ce72ce0522155364602648290596f8d66fcce00e03313a616c6475373a747970655f69647531343a6372656174655f6176617461723875363a76616c7565736475333a65617269306575343a6861697269306575323a696431363a42732d81880d0c479447887ea05f96c075353a696e64657869306575343a6c656e7369306575343a6e616d6575353a78316e673175343a7461696c693065656565313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693165313a7036353a04534c26d29f2026d02b6327560cb83318a8058e13adbb13cb5fb77c693134cbc8086f698111b3dd1b5e2808338ee3b636c41cf5a51713927e2f1c9787f806b68d313a7332303ad818e409f1788b42a75b80d7ce90cb6c4e435c6f313a747532373a323032332d30362d32325431323a32383a35352e3438343234305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
      - op: encode_transaction
        transaction:
          signature: "0x3045022100f5be48802db71badd73af8b59be9104245534ced8adc9459ad0c2cb88584c402204288d1e910503accbf2d44ce72ce0522155364602648290596f8d66fcce00e03"
          actions:
            - type: dictionary
              entries:
                - {key: {type: text, value: type_id}, value: {type: text, value: create_avatar8}}
                - key: {type: text, value: values}
                  value:
                    type: dictionary
                    entries:
                      - {key: {type: text, value: ear}, value: {type: integer, value: "0"}}
                      - {key: {type: text, value: hair}, value: {type: integer, value: "0"}}
                      - {key: {type: text, value: id}, value: {type: binary, value: "0x42732d81880d0c479447887ea05f96c0"}}
                      - {key: {type: text, value: index}, value: {type: integer, value: "0"}}
                      - {key: {type: text, value: lens}, value: {type: integer, value: "0"}}
                      - {key: {type: text, value: name}, value: {type: text, value: x1ng1}}
                      - {key: {type: text, value: tail}, value: {type: integer, value: "0"}}
          genesis_hash: "0x4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce"
          gas_limit: "4"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1000000000000000000"}
          nonce: 1
          public_key: "0x04534c26d29f2026d02b6327560cb83318a8058e13adbb13cb5fb77c693134cbc8086f698111b3dd1b5e2808338ee3b636c41cf5a51713927e2f1c9787f806b68d"
          signer: "0xd818e409f1788b42a75b80d7ce90cb6c4e435c6f"
          timestamp: "2023-06-22T12:28:55.484240Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a5337303a3045022100f5be48802db71badd73af8b59be9104245534ced8adc9459ad0c2cb88584c402204288d1e910503accbf2d44ce72ce0522155364602648290596f8d66fcce00e03313a616c6475373a747970655f69647531343a6372656174655f6176617461723875363a76616c7565736475333a65617269306575343a6861697269306575323a696431363a42732d81880d0c479447887ea05f96c075353a696e64657869306575343a6c656e7369306575343a6e616d6575353a78316e673175343a7461696c693065656565313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693165313a7036353a04534c26d29f2026d02b6327560cb83318a8058e13adbb13cb5fb77c693134cbc8086f698111b3dd1b5e2808338ee3b636c41cf5a51713927e2f1c9787f806b68d313a7332303ad818e409f1788b42a75b80d7ce90cb6c4e435c6f313a747532373a323032332d30362d32325431323a32383a35352e3438343234305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: signed-by-planetarium-npm
    about: "A transaction that Planetarium's npm packages signed with private key 1 is valid, and signing it again gives the same bytes."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a5337303a304402205f46b1f8a20dcd40c2675c4592f68cb8467a237ab38e047aa3e27e4d0dcb7ca402202f3b014d12cac67b65dec7d86cfbf2e84fd3737f264e045da27f4703ad179808313a616c6475373a747970655f69647531343a617070726f76655f706c6564676575363a76616c75657332303ac64c7cbf29bf062acc26024d5b9d1648e8f8d2e16565313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693165313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: "0x304402205f46b1f8a20dcd40c2675c4592f68cb8467a237ab38e047aa3e27e4d0dcb7ca402202f3b014d12cac67b65dec7d86cfbf2e84fd3737f264e045da27f4703ad179808"
            actions:
              - type: dictionary
                entries:
                  - {key: {type: text, value: type_id}, value: {type: text, value: approve_pledge}}
                  - {key: {type: text, value: values}, value: {type: binary, value: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}}
            genesis_hash: "0x4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce"
            gas_limit: "1"
            max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1000000000000000000"}
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0xb5c1c3284734c2c3d6e4d9db6164c0a72580fca0dd270fe8b1b05f34be84972e"
        rules: [MEAD-TX-DECODE]
      - op: verify_transaction
        bytes: "0x64313a5337303a304402205f46b1f8a20dcd40c2675c4592f68cb8467a237ab38e047aa3e27e4d0dcb7ca402202f3b014d12cac67b65dec7d86cfbf2e84fd3737f264e045da27f4703ad179808313a616c6475373a747970655f69647531343a617070726f76655f706c6564676575363a76616c75657332303ac64c7cbf29bf062acc26024d5b9d1648e8f8d2e16565313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693165313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: ok, signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf", id: "0xb5c1c3284734c2c3d6e4d9db6164c0a72580fca0dd270fe8b1b05f34be84972e"}
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: "0x304402205f46b1f8a20dcd40c2675c4592f68cb8467a237ab38e047aa3e27e4d0dcb7ca402202f3b014d12cac67b65dec7d86cfbf2e84fd3737f264e045da27f4703ad179808"
          actions:
            - type: dictionary
              entries:
                - {key: {type: text, value: type_id}, value: {type: text, value: approve_pledge}}
                - {key: {type: text, value: values}, value: {type: binary, value: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}}
          genesis_hash: "0x4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce"
          gas_limit: "1"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1000000000000000000"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a5337303a304402205f46b1f8a20dcd40c2675c4592f68cb8467a237ab38e047aa3e27e4d0dcb7ca402202f3b014d12cac67b65dec7d86cfbf2e84fd3737f264e045da27f4703ad179808313a616c6475373a747970655f69647531343a617070726f76655f706c6564676575363a76616c75657332303ac64c7cbf29bf062acc26024d5b9d1648e8f8d2e16565313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693165313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
      - op: sign_transaction
        transaction:
          signature: null
          actions:
            - type: dictionary
              entries:
                - {key: {type: text, value: type_id}, value: {type: text, value: approve_pledge}}
                - {key: {type: text, value: values}, value: {type: binary, value: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"}}
          genesis_hash: "0x4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce"
          gas_limit: "1"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1000000000000000000"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect:
          outcome: ok
          signature: "0x304402205f46b1f8a20dcd40c2675c4592f68cb8467a237ab38e047aa3e27e4d0dcb7ca402202f3b014d12cac67b65dec7d86cfbf2e84fd3737f264e045da27f4703ad179808"
          bytes: "0x64313a5337303a304402205f46b1f8a20dcd40c2675c4592f68cb8467a237ab38e047aa3e27e4d0dcb7ca402202f3b014d12cac67b65dec7d86cfbf2e84fd3737f264e045da27f4703ad179808313a616c6475373a747970655f69647531343a617070726f76655f706c6564676575363a76616c75657332303ac64c7cbf29bf062acc26024d5b9d1648e8f8d2e16565313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693165313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
          id: "0xb5c1c3284734c2c3d6e4d9db6164c0a72580fca0dd270fe8b1b05f34be84972e"
        rules: [MEAD-TX-SIGN]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: no-optional-field
    about: "A null field has no key, and decoding needs no signature."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: with-signature
    about: "The id covers the signature."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a5337303a304402201d7a1d7501f44d0195873f546a1cc9845361ca2f714cc850175548065e18bb4f02203910de6e91c59369f42d5303c634139a836136e69b6cc0221ae153171dbaa268313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: "0x304402201d7a1d7501f44d0195873f546a1cc9845361ca2f714cc850175548065e18bb4f02203910de6e91c59369f42d5303c634139a836136e69b6cc0221ae153171dbaa268"
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0xe10f7fcbb5cfc055774980d3935f22e279d9c53460434b347de8503ab343199c"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: "0x304402201d7a1d7501f44d0195873f546a1cc9845361ca2f714cc850175548065e18bb4f02203910de6e91c59369f42d5303c634139a836136e69b6cc0221ae153171dbaa268"
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a5337303a304402201d7a1d7501f44d0195873f546a1cc9845361ca2f714cc850175548065e18bb4f02203910de6e91c59369f42d5303c634139a836136e69b6cc0221ae153171dbaa268313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: with-genesis-hash
    about: "The genesis hash is the key `g`."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: "0x4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce"
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x697ba63e7beeb16f7838abf25c0f167288ad9625c05610b12d04a9fa8ad95597"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: "0x4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce"
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: with-price-and-limit
    about: "The limit is the key `l` and the price is `m`."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: "4"
            max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1000000000000000000"}
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x3be21501543531f106dca474c3493ad538480fcbf5711fa64845b5a06b90a5f4"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "4"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1000000000000000000"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: zero-price-and-limit
    about: "Zero is not null, and not negative."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693065313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: "0"
            max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "0"}
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0xa7e4f266bc3a74fbfe6a19173315514c50d92c487449b0efd9f0fd74cd964baa"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "0"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "0"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6c693065313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: largest-numbers
    about: "The limit fills 63 bits and the nonce 53; the price has no fixed width."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693932323333373230333638353437373538303765313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d65616465693131353739323038393233373331363139353432333537303938353030383638373930373835333236393938343636353634303536343033393435373538343030373931333132393633393933366565313a6e693930303731393932353437343039393165313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: "9223372036854775807"
            max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "115792089237316195423570985008687907853269984665640564039457584007913129639936"}
            nonce: 9007199254740991
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0xc9b617aaa035b806185a653ca46b7ff919f8de85b68e49a8a53a37151fa52276"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "9223372036854775807"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "115792089237316195423570985008687907853269984665640564039457584007913129639936"}
          nonce: 9007199254740991
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6c693932323333373230333638353437373538303765313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d65616465693131353739323038393233373331363139353432333537303938353030383638373930373835333236393938343636353634303536343033393435373538343030373931333132393633393933366565313a6e693930303731393932353437343039393165313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: price-in-minted-currency
    about: "The wire takes a price in any currency."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693165313a6d6c647531333a646563696d616c506c61636573313a0275373a6d696e746572736c32303a00000000000000000000000000000000000000a132303a80000000000000000000000000000000000000006575363a7469636b657275333a4e43476569356565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: "1"
            max_gas_price: {currency: {ticker: NCG, decimals: 2, minters: ["0x00000000000000000000000000000000000000a1", "0x8000000000000000000000000000000000000000"]}, amount: "5"}
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x4fc2c4843eb67e221b882146913446ada0b5d449b59d7d6f1b8f6be0ae5dbd57"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "1"
          max_gas_price: {currency: {ticker: NCG, decimals: 2, minters: ["0x00000000000000000000000000000000000000a1", "0x8000000000000000000000000000000000000000"]}, amount: "5"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6c693165313a6d6c647531333a646563696d616c506c61636573313a0275373a6d696e746572736c32303a00000000000000000000000000000000000000a132303a80000000000000000000000000000000000000006575363a7469636b657275333a4e43476569356565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: actions-are-any-values
    about: "Actions are carried in order and not interpreted."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c6e75313a62692d31656475373a747970655f696475313a616565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions:
              - {type: nil}
              - {type: text, value: b}
              - {type: integer, value: "-1"}
              - {type: dictionary, entries: [{key: {type: text, value: type_id}, value: {type: text, value: a}}]}
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0xfd0d256bbedb74647c873ae2ce34eff5720a7a7149e7194204da6e75e748119b"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions:
            - {type: nil}
            - {type: text, value: b}
            - {type: integer, value: "-1"}
            - {type: dictionary, entries: [{key: {type: text, value: type_id}, value: {type: text, value: a}}]}
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c6e75313a62692d31656475373a747970655f696475313a616565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: updated-addresses
    about: "Updated addresses are 20 bytes each."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c32303a00000000000000000000000000000000000000a132303a80000000000000000000000000000000000000006565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: ["0x00000000000000000000000000000000000000a1", "0x8000000000000000000000000000000000000000"]
          id: "0xdeefe84ced84d43cb3ff74fdd1ff067fd5f36f440daba7627bd16b6f615de74f"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: ["0x00000000000000000000000000000000000000a1", "0x8000000000000000000000000000000000000000"]
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c32303a00000000000000000000000000000000000000a132303a80000000000000000000000000000000000000006565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: updated-addresses-keep-their-order
    about: "Updated addresses are not sorted."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c32303a800000000000000000000000000000000000000032303a00000000000000000000000000000000000000a16565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: ["0x8000000000000000000000000000000000000000", "0x00000000000000000000000000000000000000a1"]
          id: "0x6757797a7f04fb51663b01f9e6c5ad6ddfc311a387fb40def1feb8059c5f2d59"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: ["0x8000000000000000000000000000000000000000", "0x00000000000000000000000000000000000000a1"]
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c32303a800000000000000000000000000000000000000032303a00000000000000000000000000000000000000a16565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: timestamp-microseconds
    about: "All six digits of the fraction count."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d31322d33315432333a35393a35392e3939393939395a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-12-31T23:59:59.999999Z"
            updated_addresses: []
          id: "0x10a6a24041ae42aa057f1cab82c42488cac5bfd3adf25dea1fc7c4566cae248b"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-12-31T23:59:59.999999Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d31322d33315432333a35393a35392e3939393939395a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: timestamp-leap-day
    about: "February 29 exists in 2024 and in 2000."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032342d30322d32395431323a30303a30302e3132333030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2024-02-29T12:00:00.123000Z"
            updated_addresses: []
          id: "0x4f688a913a1cdcedbab6eae592dc14267371213be2411aeebcb7d06cfed9e9b9"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2024-02-29T12:00:00.123000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032342d30322d32395431323a30303a30302e3132333030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323030302d30322d32395430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2000-02-29T00:00:00.000000Z"
            updated_addresses: []
          id: "0x851f7a5d95937e59493197ce250543ccbf9b3dc2b5d358df06c730b870c3a5c4"
        rules: [MEAD-TX-DECODE]
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2000-02-29T00:00:00.000000Z"
          updated_addresses: []
        expect:
          outcome: ok
          bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323030302d30322d32395430303a30303a30302e3030303030305a313a756c6565"
        rules: [MEAD-TX-ENCODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: decoding-checks-no-signature
    about: "A signature that is not DER does not stop decoding, and the signer comes from the key."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a53313a01313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a2b5ad5c4795c026514f8317c7a215e218dccd6cf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: "0x01"
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x4bee9338a2a16fcc0511b6a76336d8a7b277b4a42f2f7f979e4ac5d59d7282f9"
        rules: [MEAD-TX-DECODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: truncated
    about: "A transaction without its last byte is not Bencodex."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c65"
        expect: {outcome: decoding}
        rules: [MEAD-BENCODEX-STRICT]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: trailing-byte
    about: "Nothing may follow a signed transaction."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a5337303a304402201d7a1d7501f44d0195873f546a1cc9845361ca2f714cc850175548065e18bb4f02203910de6e91c59369f42d5303c634139a836136e69b6cc0221ae153171dbaa268313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c65656e"
        expect: {outcome: decoding}
        rules: [MEAD-BENCODEX-STRICT]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: nonce-with-leading-zero
    about: "A second encoding of a signed transaction would have a second id."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a5337303a304402201d7a1d7501f44d0195873f546a1cc9845361ca2f714cc850175548065e18bb4f02203910de6e91c59369f42d5303c634139a836136e69b6cc0221ae153171dbaa268313a616c65313a6e69303065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-BENCODEX-STRICT]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: not-a-dictionary
    about: "A transaction is a dictionary."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_transaction, bytes: "0x6c65", expect: {outcome: decoding}, rules: [MEAD-TX-SHAPE]}
      - {op: decode_transaction, bytes: "0x6e", expect: {outcome: decoding}, rules: [MEAD-TX-SHAPE]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: missing-required-key
    about: "Libplanet does without the actions and the signer, and needs the four other keys."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a65"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: unknown-key
    about: "Libplanet drops an unknown key, and the id is that of the transaction without it."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c65313a7869306565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6575313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce65"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: optional-field-as-nil
    about: "Libplanet takes nil for no signature, but not for the other optional fields."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a536e313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a676e313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c6e313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_cast}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6d6e313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: signature-or-actions-of-wrong-type
    about: "Libplanet takes a signature of the wrong type for none, and refuses such actions."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a5375313a61313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
      - op: decode_transaction
        bytes: "0x64313a616465313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: malformed-genesis-hash
    about: "The genesis hash is 32 bytes of binary."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6733313a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6b313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6733333a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce00313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a677533323a6161616161616161616161616161616161616161616161616161616161616161313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: malformed-limit
    about: "The limit is an integer of 64 signed bits."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c75313a34313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_cast}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693932323333373230333638353437373538303865313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c692d3932323333373230333638353437373538303965313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: malformed-price
    about: "A price is a list that starts with a currency and an amount. Libplanet drops what follows."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d693165313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569316569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: "4"
            max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1"}
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x61dc70ec2f85f3407a9a646d63467bfec9dfdd9dd7417d55710ae982415ae19a"
        rules: [MEAD-TX-DECODE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646575313a3165313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_cast}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d6c75343a4d65616469316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: malformed-currency
    about: "A currency needs its three keys. Libplanet reads only the first byte of the decimal places."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d6c647531333a646563696d616c506c616365736931386575373a6d696e746572736e75363a7469636b657275343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573323a001275373a6d696e746572736e75363a7469636b657275343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: "4"
            max_gas_price: {currency: {ticker: Mead, decimals: 0, minters: null}, amount: "1"}
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0xc5cc7439daf3771e11a033a2f4f9930571b593e45af154422ee79c63cf6bd9b3"
        rules: [MEAD-TX-DECODE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275363a7469636b657275343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736c31393a000000000000000000000000000000000000a16575363a7469636b657275343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b6572343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: malformed-nonce
    about: "The nonce is an integer that is not negative."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e692d3165313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e75313a30313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_cast}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: public-key-not-uncompressed
    about: "Libplanet takes the compressed and hybrid forms of a key, and holds it uncompressed."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7033333a0279be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036343a79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0679be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: public-key-off-the-curve
    about: "The key is a point of secp256k1."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b9313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: signer-of-wrong-size
    about: "Libplanet never reads the signer, so its size does not matter."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7331393a5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332313a7e5f4552091a69125d5dfcb7b8c2659029395bdf00313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: key-signer-or-timestamp-of-wrong-type
    about: "A key or timestamp of the wrong type is refused. Libplanet never reads the signer."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a707536353a6161616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161616161313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_cast}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a737532303a6161616161616161616161616161616161616161313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect:
          outcome: ok
          transaction:
            signature: null
            actions: []
            genesis_hash: null
            gas_limit: null
            max_gas_price: null
            nonce: 0
            public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
            signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
            timestamp: "2023-07-01T00:00:00.000000Z"
            updated_addresses: []
          id: "0x7f183b38bdc5039ec27084a3b4b9569280bfb0f40977edde32f447d41b762341"
        rules: [MEAD-TX-DECODE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a7432373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_cast}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: timestamp-in-another-form
    about: "A timestamp has six digits of fraction and ends in Z."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532343a323032332d30372d30315430303a30303a30302e3030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532383a323032332d30372d30315430303a30303a30302e303030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747533323a323032332d30372d30315430303a30303a30302e3030303030302b30303a3030313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30312030303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: timestamp-that-never-was
    about: "A timestamp is a real time."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30322d32395430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323130302d30322d32395430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30342d33315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d31332d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315432343a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a36302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: updated-address-of-wrong-size
    about: "Each updated address is 20 bytes."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c32303a00000000000000000000000000000000000000a131393a000000000000000000000000000000000000006565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: updated-addresses-of-wrong-type
    about: "Updated addresses are a list of binary."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a7532303a00000000000000000000000000000000000000a165"
        expect: {outcome: invalid_cast}
        rules: [MEAD-TX-SHAPE]
      - op: decode_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6e6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: price-without-limit-read
    about: "A price without a limit decodes and verifies, except in lib9c-1.20."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
      - op: verify_transaction
        bytes: "0x64313a5337313a304502210090d5bf7ac11df3f244b88891d992f40f6c4d0526c087bd0a89aba82beba2ef37022064eb0d637c89bc3f84e578d05b17d300110727c75e03c6ee588d3f45b897adbc313a616c65313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: price-without-limit-written
    about: "A price without a limit is encoded and signed, except in lib9c-1.20."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
      - op: sign_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: limit-without-price-read
    about: "A limit without a price decodes and verifies, except in lib9c-1.20."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693165313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100c058ded6da0e315b0c87cbecbe66d0aac337128dde3e38b2ea0f41198fc4403502200e930a04656f32716a6e8d6288288304bb5e2b13edfdef0feaa69f3a58e6dbd9313a616c65313a6c693165313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: limit-without-price-written
    about: "A limit without a price is encoded and signed, except in lib9c-1.20."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "1"
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
      - op: sign_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "1"
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: negative-price-read
    about: "A negative price decodes and verifies, except in lib9c-1.20."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693165313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d65616465692d316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
      - op: verify_transaction
        bytes: "0x64313a5337313a30450221009d13b262e858406ef023bc6b4f28a691c72d5e32fd8eff6ea826ffb121ad50e602200389a5856fa79a0c7e8c6bf6699fd1db504c4a7599c26004ff40be9111d9a6f5313a616c65313a6c693165313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d65616465692d316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: negative-price-written
    about: "A negative price is encoded and signed, except in lib9c-1.20."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "1"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "-1"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
      - op: sign_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "1"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "-1"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: negative-limit-read
    about: "A negative limit decodes and verifies, except in lib9c-1.20."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c692d3165313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
      - op: verify_transaction
        bytes: "0x64313a5337303a304402201c3516156b8d04f77b1c51c28994cad1c80cbb3cf09fea2ee0fcd3007cb6d87a02204852a22284ff96444948d61767c2f9dc8d8843c537353cc9d442f536018e56c9313a616c65313a6c692d3165313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: negative-limit-written
    about: "A negative limit is encoded and signed, except in lib9c-1.20."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: encode_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "-1"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
      - op: sign_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: "-1"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1"}
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: smallest-limit
    about: "A limit of -2^63 has the right shape, and is negative."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c692d3932323333373230333638353437373538303865313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: sign-every-field
    about: "A full-size key signs a transaction with every field."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: sign_transaction
        transaction:
          signature: null
          actions:
            - {type: text, value: a}
          genesis_hash: "0x4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce"
          gas_limit: "4"
          max_gas_price: {currency: {ticker: Mead, decimals: 18, minters: null}, amount: "1000000000000000000"}
          nonce: 7
          public_key: "0x0466a83bc107f03011820994c73706ea6bf927edeb9f83b2780d58dd9a11d7a941d93a396b87fd87be608b3c9be55c081a4d2f5a5f9cc8c5408a4a96267bdc6988"
          signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: ["0x00000000000000000000000000000000000000a1"]
        private_key: "0x43825e22b9e950052ebb8fca57c438e33d464cafc68af7d398d85d54d840fef5"
        expect:
          outcome: ok
          signature: "0x3045022100ced130906e946a1a0c93fe1348a7589b2a310c35ac0bfc90164010cfc041569402202fb47250ca501b559dbb4d09d13f8abe080b349a9ca9cd9796980c3e1b355ebd"
          bytes: "0x64313a5337313a3045022100ced130906e946a1a0c93fe1348a7589b2a310c35ac0bfc90164010cfc041569402202fb47250ca501b559dbb4d09d13f8abe080b349a9ca9cd9796980c3e1b355ebd313a616c75313a6165313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693765313a7036353a0466a83bc107f03011820994c73706ea6bf927edeb9f83b2780d58dd9a11d7a941d93a396b87fd87be608b3c9be55c081a4d2f5a5f9cc8c5408a4a96267bdc6988313a7332303a82d9428b2efa91648a77697222d2090d7f5e8b63313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c32303a00000000000000000000000000000000000000a16565"
          id: "0x14b41e24e8ff52068253ee139279a68bb3e15b5e35eeaaa1beb7e41dde85c6d8"
        rules: [MEAD-TX-SIGN]
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100ced130906e946a1a0c93fe1348a7589b2a310c35ac0bfc90164010cfc041569402202fb47250ca501b559dbb4d09d13f8abe080b349a9ca9cd9796980c3e1b355ebd313a616c75313a6165313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693765313a7036353a0466a83bc107f03011820994c73706ea6bf927edeb9f83b2780d58dd9a11d7a941d93a396b87fd87be608b3c9be55c081a4d2f5a5f9cc8c5408a4a96267bdc6988313a7332303a82d9428b2efa91648a77697222d2090d7f5e8b63313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c32303a00000000000000000000000000000000000000a16565"
        expect: {outcome: ok, signer: "0x82d9428b2efa91648a77697222d2090d7f5e8b63", id: "0x14b41e24e8ff52068253ee139279a68bb3e15b5e35eeaaa1beb7e41dde85c6d8"}
        rules: [MEAD-TX-DECODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: sign-lowers-s
    about: "RFC 6979 gives a high s here, which is negated; r has its top bit set, so DER pads it."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: sign_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 6
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect:
          outcome: ok
          signature: "0x3045022100b16a44c1dcdeff8e37851f7dd95322058699bdd662115b86225dad51b235988402200f8e3aea97f716e5d1bcacff2b1c49f01b5acd6fd873fdf7e33ec232c220e666"
          bytes: "0x64313a5337313a3045022100b16a44c1dcdeff8e37851f7dd95322058699bdd662115b86225dad51b235988402200f8e3aea97f716e5d1bcacff2b1c49f01b5acd6fd873fdf7e33ec232c220e666313a616c65313a6e693665313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
          id: "0x9c050e04d3257021612a4b327d911115f84d20260db759690f0b2784fbd30a6c"
        rules: [MEAD-TX-SIGN]
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100b16a44c1dcdeff8e37851f7dd95322058699bdd662115b86225dad51b235988402200f8e3aea97f716e5d1bcacff2b1c49f01b5acd6fd873fdf7e33ec232c220e666313a616c65313a6e693665313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: ok, signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf", id: "0x9c050e04d3257021612a4b327d911115f84d20260db759690f0b2784fbd30a6c"}
        rules: [MEAD-TX-DECODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: sign-short-r
    about: "DER drops the leading zero byte of r; s is low already."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: sign_transaction
        transaction:
          signature: null
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 538
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect:
          outcome: ok
          signature: "0x3043021f7c6aa9ef6956af79188ad829142240b457c7c995c16c69c0cdd262882a80dc02207f29f9415432f8d2c24ad28eda7606c98230139430c17c4526c6e109d2cded48"
          bytes: "0x64313a5336393a3043021f7c6aa9ef6956af79188ad829142240b457c7c995c16c69c0cdd262882a80dc02207f29f9415432f8d2c24ad28eda7606c98230139430c17c4526c6e109d2cded48313a616c65313a6e6935333865313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
          id: "0xbccb43e625214b7e18a6edc79b36deb4bfe6305da488a1c429d5049a58ad968e"
        rules: [MEAD-TX-SIGN]
      - op: verify_transaction
        bytes: "0x64313a5336393a3043021f7c6aa9ef6956af79188ad829142240b457c7c995c16c69c0cdd262882a80dc02207f29f9415432f8d2c24ad28eda7606c98230139430c17c4526c6e109d2cded48313a616c65313a6e6935333865313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: ok, signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf", id: "0xbccb43e625214b7e18a6edc79b36deb4bfe6305da488a1c429d5049a58ad968e"}
        rules: [MEAD-TX-DECODE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: sign-replaces-signature
    about: "An earlier signature is not part of what is signed."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: sign_transaction
        transaction:
          signature: "0x3044022079de58ee5b04cc548745ff59ff777939ebd1373f1b3df8ca6227ab0bf6c931cf02204b5583d8d1d31694f070620508d45aa5df6c5c1e8186a537601616e9afdc299b"
          actions: []
          genesis_hash: null
          gas_limit: null
          max_gas_price: null
          nonce: 0
          public_key: "0x0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8"
          signer: "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf"
          timestamp: "2023-07-01T00:00:00.000000Z"
          updated_addresses: []
        private_key: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect:
          outcome: ok
          signature: "0x304402201d7a1d7501f44d0195873f546a1cc9845361ca2f714cc850175548065e18bb4f02203910de6e91c59369f42d5303c634139a836136e69b6cc0221ae153171dbaa268"
          bytes: "0x64313a5337303a304402201d7a1d7501f44d0195873f546a1cc9845361ca2f714cc850175548065e18bb4f02203910de6e91c59369f42d5303c634139a836136e69b6cc0221ae153171dbaa268313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
          id: "0xe10f7fcbb5cfc055774980d3935f22e279d9c53460434b347de8503ab343199c"
        rules: [MEAD-TX-SIGN]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: verify-without-signature
    about: "An unsigned transaction does not verify."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: verify-signature-of-another-key
    about: "Private key 2 cannot sign for key 1."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100aec4f4dd60ac604b944439f8a264c1ede7922d6b85cfded07bbf64f5ca8c1038022001376a59133c9c36fb5035925e55fdc851632961355a41f29ce8fee8759f8638313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: verify-changed-after-signing
    about: "The signature covers the nonce, the limit, the price and the genesis hash."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100d0ff72f919f9787582c861ecc809845ccbcc40338a041323f5990987e60aa9d50220200f3c89cf7be950bec8ab228fc4eb63b0540a03de01d00b34c6ef6ddeb15086313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693165313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100d0ff72f919f9787582c861ecc809845ccbcc40338a041323f5990987e60aa9d50220200f3c89cf7be950bec8ab228fc4eb63b0540a03de01d00b34c6ef6ddeb15086313a616c65313a6c693565313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100d0ff72f919f9787582c861ecc809845ccbcc40338a041323f5990987e60aa9d50220200f3c89cf7be950bec8ab228fc4eb63b0540a03de01d00b34c6ef6ddeb15086313a616c65313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569316565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100d0ff72f919f9787582c861ecc809845ccbcc40338a041323f5990987e60aa9d50220200f3c89cf7be950bec8ab228fc4eb63b0540a03de01d00b34c6ef6ddeb15086313a616c65313a6733323a4582250d0da33b06779a8475d283d5dd210c683b9b999d74d03fac4f58fa6bce313a6c693465313a6d6c647531333a646563696d616c506c61636573313a1275373a6d696e746572736e75363a7469636b657275343a4d6561646569313030303030303030303030303030303030306565313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: verify-signature-not-der
    about: "The right r and s in another form do not verify."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a5336343ab16a44c1dcdeff8e37851f7dd95322058699bdd662115b86225dad51b23598840f8e3aea97f716e5d1bcacff2b1c49f01b5acd6fd873fdf7e33ec232c220e666313a616c65313a6e693665313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SIGNATURE]
      - op: verify_transaction
        bytes: "0x64313a5337323a3045022100b16a44c1dcdeff8e37851f7dd95322058699bdd662115b86225dad51b235988402200f8e3aea97f716e5d1bcacff2b1c49f01b5acd6fd873fdf7e33ec232c220e66600313a616c65313a6e693665313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
      - op: verify_transaction
        bytes: "0x64313a5337323a3046022100b16a44c1dcdeff8e37851f7dd95322058699bdd662115b86225dad51b23598840221000f8e3aea97f716e5d1bcacff2b1c49f01b5acd6fd873fdf7e33ec232c220e666313a616c65313a6e693665313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: verify-negative-r
    about: "Without its zero byte, an r with the top bit set is negative in DER."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a5337303a30440220b16a44c1dcdeff8e37851f7dd95322058699bdd662115b86225dad51b235988402200f8e3aea97f716e5d1bcacff2b1c49f01b5acd6fd873fdf7e33ec232c220e666313a616c65313a6e693665313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: verify-degenerate-signature
    about: "A signature is not empty, and r and s are from 1 to below the group order."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a53303a313a616c65313a6e693665313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SIGNATURE]
      - op: verify_transaction
        bytes: "0x64313a53383a3006020100020100313a616c65313a6e693665313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022101b16a44c1dcdeff8e37851f7dd953220441489abd1159fbc1e2300bde826bd9c502200f8e3aea97f716e5d1bcacff2b1c49f01b5acd6fd873fdf7e33ec232c220e666313a616c65313a6e693665313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a7e5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: verify-signer-of-another-key
    about: "Libplanet checks the signature over the key's own address, so one over another signer is wrong."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a5337313a3045022100e747c338c56a3912f9e8b8f8f3f48463e2388f2298faeda2ce8f0f950033080902206ef5c269da8f67fa9ccb7a9dde96ed3383a8169766cd8529438dccf01fa41a3b313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a2b5ad5c4795c026514f8317c7a215e218dccd6cf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: bencodex-before-shape
    about: "A list with a trailing byte fails as Bencodex first."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: decode_transaction, bytes: "0x6c656e", expect: {outcome: decoding}, rules: [MEAD-BENCODEX-STRICT]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: shape-before-gas-fields
    about: "Libplanet never reads the short signer, which leaves the limit without a price."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: decode_transaction
        bytes: "0x64313a616c65313a6c693165313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7331393a5f4552091a69125d5dfcb7b8c2659029395bdf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: gas-fields-before-public-key
    about: "In lib9c-1.20 a limit without a price is refused before another's address."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a5337303a30440220626dc5d1c38e16b8e274c446e29f6da8d63b3b3e83179ca5b2d53abf34197e7002203e2089e49fbf05ee78676f4d8b9530519217d9d950a2945ba514be51cca5c653313a616c65313a6c693165313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a2b5ad5c4795c026514f8317c7a215e218dccd6cf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: argument}
        rules: [MEAD-TX-GAS-FIELDS]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: public-key-before-signature
    about: "Libplanet does not look at another's address, and refuses the wrong or missing signature."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: verify_transaction
        bytes: "0x64313a5337313a304502210092b564a426b0df7f1962ba66936189477417f073fe4e5f8cd48f130157aa9d1502200ec55121e17cd73e6b5c2045820e5623809b1404dfd5ad05a80b23b8bf640b7c313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a2b5ad5c4795c026514f8317c7a215e218dccd6cf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: invalid_tx_signature}
        rules: [MEAD-TX-SIGNATURE]
      - op: verify_transaction
        bytes: "0x64313a616c65313a6e693065313a7036353a0479be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8313a7332303a2b5ad5c4795c026514f8317c7a215e218dccd6cf313a747532373a323032332d30372d30315430303a30303a30302e3030303030305a313a756c6565"
        expect: {outcome: decoding}
        rules: [MEAD-TX-SHAPE]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: hash-of-mead
    about: "Mead has 18 decimal places and no minters."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: currency_hash, currency: {ticker: Mead, decimals: 18, minters: null}, expect: {outcome: ok, hash: "0xc722affab6098bf84ebe0afb69a748c2dc2a4d63"}, rules: [MEAD-CURRENCY-HASH]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: hash-covers-each-field
    about: "The ticker's case, the decimal places and a minter each change the hash."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: currency_hash, currency: {ticker: MEAD, decimals: 18, minters: null}, expect: {outcome: ok, hash: "0x02cebad61467d32b1ae2d5ddfbe93baed2e30357"}, rules: [MEAD-CURRENCY-HASH]}
      - {op: currency_hash, currency: {ticker: Mead, decimals: 0, minters: null}, expect: {outcome: ok, hash: "0xcc4ecd661a12fc4f71c2ed48373d4f87ce0e2680"}, rules: [MEAD-CURRENCY-HASH]}
      - op: currency_hash
        currency: {ticker: Mead, decimals: 18, minters: ["0x00000000000000000000000000000000000000a1"]}
        expect: {outcome: ok, hash: "0x04525d2120405897b8fbc73d0e668dbfb02fa9dd"}
        rules: [MEAD-CURRENCY-HASH]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: hash-sorts-minters
    about: "Both orders of two minters give one hash."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - op: currency_hash
        currency: {ticker: NCG, decimals: 2, minters: ["0x00000000000000000000000000000000000000a1", "0x8000000000000000000000000000000000000000"]}
        expect: {outcome: ok, hash: "0x20b59ae03491f5686f6487597cb834a203505af3"}
        rules: [MEAD-CURRENCY-HASH]
      - op: currency_hash
        currency: {ticker: NCG, decimals: 2, minters: ["0x8000000000000000000000000000000000000000", "0x00000000000000000000000000000000000000a1"]}
        expect: {outcome: ok, hash: "0x20b59ae03491f5686f6487597cb834a203505af3"}
        rules: [MEAD-CURRENCY-HASH]
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
  - name: hash-of-unusual-currency
    about: "The ticker is UTF-8, and the decimal places are unsigned."
    pre: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
    steps:
      - {op: currency_hash, currency: {ticker: "\uae08", decimals: 255, minters: null}, expect: {outcome: ok, hash: "0x102d3d4d50069fc81996ece04f3ef300618fa7be"}, rules: [MEAD-CURRENCY-HASH]}
    post: {height: 0, phase: null, balances: {}, currencies: {}, nonces: {}, pledges: {}, admin: null, activated: [], listed: [], pending_activations: {}, previous_proposer: null}
