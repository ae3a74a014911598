# Written by refstep, which replaces it only while this checksum holds: da452e61ba0af835
format: 1
ruleset: relay
version: trusted-meta-1
params:
  window: 10000
  first_weight: 1000
  tolerance_percent: 10
  conversion_bonus: 2
  suspicion_percent: 10
  eviction_divisor: 2
  registration_interval: 3600
  suspicion_rounding: loss_down
  eviction: cascade
  chain_id: 100
  contract: "0x00000000000000000000000000000000000074d1"
names:
  "0x00000000000000000000000000000000000000a1": alice
  "0x00000000000000000000000000000000000000a2": bob
  "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol
  "0xecd77047ee3caffb0108edb5595d471d48700d46": chris
  "0x00000000000000000000000000000000000000a3": cleo
  "0x00000000000000000000000000000000000000b2": game
  "0x00000000000000000000000000000000000000b1": shop
cases:
  - name: from-nothing-to-a-result
    about: "A target and two relays register, and a client draws a relay, calls through it and reads the result."
    pre: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {}}
    steps:
      - {op: register_target, target: "0x00000000000000000000000000000000000000b1", reward: "50", expect: {outcome: ok}, rules: [RELAY-REGISTER-TARGET]}
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "100000", expect: {outcome: ok}, rules: [RELAY-FUND]}
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 1000}, rules: [RELAY-FIRST-WEIGHT]}
      - {op: advance, seconds: 3600, expect: {outcome: ok}, rules: [RELAY-ADVANCE]}
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a2", expect: {outcome: ok, weight: 1000}, rules: [RELAY-AVERAGE-WEIGHT]}
      - op: select
        seed: "0x0000000000000000000000000000000000000000000000000000000000000000"
        count: 2
        expect: {outcome: ok, relays: ["0x00000000000000000000000000000000000000a1", "0x00000000000000000000000000000000000000a2"]}
        rules: [RELAY-SELECT]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: convert
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0x01"}
        rules: [RELAY-RESULT]
    post:
      time: 3600
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1002, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "78950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 3600, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: client-tries-the-next-relay
    about: "A call that one relay cannot carry goes through the next, and only once."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: unknown_call}
        rules: [RELAY-RESULT-KNOWN]
      - op: call
        relay: "0x00000000000000000000000000000000000000a2"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0x01"}
        rules: [RELAY-RESULT]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: duplicate_call}
        rules: [RELAY-REPLAY]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a2": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: target-runs-dry-and-is-topped-up
    about: "A call refused for lack of funds goes through after a top-up."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "42099", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: call
        relay: "0x00000000000000000000000000000000000000a2"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000002"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x9152833b67d222b6f423ade8fc90cbe81f73229104caf787ea09af9543bf795546cfa5aa514e0946d23cd5f3c47db629995bbc00df8844fa6e7d83098d227ee61c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
      - {op: fund, target: "0x00000000000000000000000000000000000000b1", amount: "1", expect: {outcome: ok}, rules: [RELAY-FUND]}
      - {op: advance, seconds: 5, expect: {outcome: ok}, rules: [RELAY-ADVANCE]}
      - op: call
        relay: "0x00000000000000000000000000000000000000a2"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000002"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x9152833b67d222b6f423ade8fc90cbe81f73229104caf787ea09af9543bf795546cfa5aa514e0946d23cd5f3c47db629995bbc00df8844fa6e7d83098d227ee61c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7205
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050", "0x00000000000000000000000000000000000000a2": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "0"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7205, count: 1}
          results:
            "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01", "0x0000000000000000000000000000000000000000000000000000000000000002": "0x01"}
  - name: stranger-evicts-a-relay
    about: "Anyone may register a target and evict one of two equal relays with 11 suspicions."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - {op: register_target, target: "0x00000000000000000000000000000000000000b2", reward: "0", expect: {outcome: ok}, rules: [RELAY-REGISTER-TARGET]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 900}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 810}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 729}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 657}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 592}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 533}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 480}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 432}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 389}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 351}, rules: [RELAY-SUSPICION]}
      - {op: suspect, target: "0x00000000000000000000000000000000000000b2", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 316}, rules: [RELAY-SUSPICION, RELAY-EVICTION]}
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: unknown_relay}
        rules: [RELAY-CALLER-IN-POOL]
      - {op: select, seed: "0x0000000000000000000000000000000000000000000000000000000000000000", count: 2, expect: {outcome: ok, relays: ["0x00000000000000000000000000000000000000a2"]}, rules: [RELAY-SELECT]}
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a1"]
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}
        "0x00000000000000000000000000000000000000b2": {balance: "0", reward: "0", window: [], results: {}}
  - name: relay-cannot-take-a-call-id
    about: "A relay that uses the id of a client, in its own name or by forgery, does not block that client."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0xecd77047ee3caffb0108edb5595d471d48700d46": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0xecd77047ee3caffb0108edb5595d471d48700d46"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0xbad0"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0xecd77047ee3caffb0108edb5595d471d48700d46"
        signature: "0xfd80dbe23f73eac4434e36eb2820e19f090bad55a4509e2d68fe5bbdfedac7ae37d6a36de3994ad4deabbccaf189ab9951013cca3bea1f8303bd9854a4e6f8b11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: call
        relay: "0xecd77047ee3caffb0108edb5595d471d48700d46"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x314b0d7562e968939d79559c09fdb4b5ee63e8455c55ed3825f84e2bd022d6e32e69faa194095ae0d3a39fd0d74eef9ec1762ddc99c7690376e96bb7ff9b55761b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0x01"}
        rules: [RELAY-RESULT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0xecd77047ee3caffb0108edb5595d471d48700d46": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050", "0xecd77047ee3caffb0108edb5595d471d48700d46": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "957900"
          reward: "50"
          window:
            - {relay: "0xecd77047ee3caffb0108edb5595d471d48700d46", time: 7200, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results:
            "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}
            "0xecd77047ee3caffb0108edb5595d471d48700d46": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xbad0"}
  - name: relay-is-replaced
    about: "A relay earns and is evicted, and a newcomer takes over at the weight of the survivor."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 351, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - {op: suspect, target: "0x00000000000000000000000000000000000000b1", relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: ok, weight: 316}, rules: [RELAY-SUSPICION, RELAY-EVICTION]}
      - op: call
        relay: "0x00000000000000000000000000000000000000a2"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000002"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x9152833b67d222b6f423ade8fc90cbe81f73229104caf787ea09af9543bf795546cfa5aa514e0946d23cd5f3c47db629995bbc00df8844fa6e7d83098d227ee61c"
        gas_used: 21000
        gas_price: "1"
        effect: convert
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a1", expect: {outcome: evicted}, rules: [RELAY-NOT-EVICTED]}
      - {op: register_relay, relay: "0x00000000000000000000000000000000000000a3", expect: {outcome: ok, weight: 1002}, rules: [RELAY-AVERAGE-WEIGHT]}
      - {op: advance, seconds: 60, expect: {outcome: ok}, rules: [RELAY-ADVANCE]}
      - op: call
        relay: "0x00000000000000000000000000000000000000a3"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000003"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xa5bfc8bf38ec346ca1461827c5ded4f164864b7eeb0a399006a53bb996acdf3e3d3e6bcdb82efea11aab98bfa60fc38207a2a7368d99a8b44d1d5070acd9cd781c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0x01"}
        rules: [RELAY-RESULT]
    post:
      time: 7260
      last_registration: 7200
      relays: {"0x00000000000000000000000000000000000000a2": 1002, "0x00000000000000000000000000000000000000a3": 1002}
      evicted: ["0x00000000000000000000000000000000000000a1"]
      earnings: {"0x00000000000000000000000000000000000000a1": "21050", "0x00000000000000000000000000000000000000a2": "21050", "0x00000000000000000000000000000000000000a3": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "936850"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 1}
            - {relay: "0x00000000000000000000000000000000000000a3", time: 7260, count: 1}
          results:
            "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45":
              "0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"
              "0x0000000000000000000000000000000000000000000000000000000000000002": "0x01"
              "0x0000000000000000000000000000000000000000000000000000000000000003": "0x01"
