# Written by refstep, which replaces it only while this checksum holds: 3cd8370c0ed709df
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
  "0x00000000000000000000000000000000000000bf": nowhere
  "0x00000000000000000000000000000000000000b1": shop
cases:
  - name: call-is-paid-and-recorded
    about: "An accepted call pays the relay, joins the window and stores its arguments as the result."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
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
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0x01"}
        rules: [RELAY-RESULT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: conversion-adds-two
    about: "A conversion is paid like any call, and adds 2 to the weight of its relay alone."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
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
        effect: convert
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1002}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a2": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a2", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: conversion-to-the-largest-weight
    about: "A conversion may take a weight to 2^40 - 1."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1099511627773, "0x00000000000000000000000000000000000000a2": 1099511627775}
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
        effect: convert
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1099511627775, "0x00000000000000000000000000000000000000a2": 1099511627775}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: revert-leaves-nothing
    about: "A reverted call is not paid, recorded or stored."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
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
        effect: revert
        expect: {outcome: target_reverted}
        rules: [RELAY-TARGET-RETURNS]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: unknown_call}
        rules: [RELAY-RESULT-KNOWN]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: retry-after-revert
    about: "A reverted call does not use up its id."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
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
        effect: revert
        expect: {outcome: target_reverted}
        rules: [RELAY-TARGET-RETURNS]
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
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: refused-conversion-adds-nothing
    about: "A conversion that is refused earns no weight."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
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
        signature: "0x314b0d7562e968939d79559c09fdb4b5ee63e8455c55ed3825f84e2bd022d6e32e69faa194095ae0d3a39fd0d74eef9ec1762ddc99c7690376e96bb7ff9b55761b"
        gas_used: 21000
        gas_price: "1"
        effect: convert
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: one-address-in-every-role
    about: "One address may be relay, target and client of a call."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1000}
      evicted: []
      earnings: {}
      targets: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        target: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xb69d6b7052e2debe299318cfbdbe0d73b18915347dfa214a8266fedf58b5ca170d36d82125e5dbfc740501702772480dd72d2c00ecd566173a03e929349bab661b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": 1000}
      evicted: []
      earnings: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": "21050"}
      targets:
        "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: unknown-relay
    about: "A relay outside the pool cannot call."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a3"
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
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: evicted-relay-calls
    about: "An evicted relay is unknown to a call, whatever it has earned."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {"0x00000000000000000000000000000000000000a3": "5"}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a3"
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
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: ["0x00000000000000000000000000000000000000a3"]
      earnings: {"0x00000000000000000000000000000000000000a3": "5"}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: call-with-an-empty-pool
    about: "With no relays a call is refused."
    pre: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}}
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
        expect: {outcome: unknown_relay}
        rules: [RELAY-CALLER-IN-POOL]
    post: {time: 0, last_registration: null, relays: {}, evicted: [], earnings: {}, targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}}
  - name: unknown-target
    about: "Even a call with free gas needs a registered target."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000bf"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x553961410bca66e58bc70938840add44ad603a87302abc8a5618108530a1fac5539b49ab4948bb7b8741583411573845690c69919277661dd597fb3ce536ed251c"
        gas_used: 21000
        gas_price: "0"
        effect: return
        expect: {outcome: unknown_target}
        rules: [RELAY-TARGET-KNOWN]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: replay
    about: "The same call is paid once."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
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
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: replay-by-another-relay
    about: "A call id is used up for all relays."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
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
        expect: {outcome: duplicate_call}
        rules: [RELAY-REPLAY]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: same-id-with-other-contents
    about: "A new method and arguments under a used id do not replace the result."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: pong
        args: "0xbb"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x6af3031e99ecb7e2006c0b25335207bd7f25183c15c43d4a02ce6a085cbf7e7f4b16198ef402f5102ec08a89680b8a5af5af7555332b860a61cb291651e0fd5c1c"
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
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
  - name: same-id-from-another-client
    about: "Call ids are per client."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0xecd77047ee3caffb0108edb5595d471d48700d46"
        signature: "0xa9cbfcf5ad53ddb0416ebff9608160c4f0fd2a29c124f1674caf41aef5172ea848e863f21d73936ddd65dd1e3f89f1f2f2b22d667402f05c2a9bb2f32bd560ee1b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0xaa"}
        rules: [RELAY-RESULT]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0xecd77047ee3caffb0108edb5595d471d48700d46"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0x01"}
        rules: [RELAY-RESULT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results:
            "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}
            "0xecd77047ee3caffb0108edb5595d471d48700d46": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}
  - name: same-id-at-another-target
    about: "Call ids are per target."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b2"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x20c4a65f308ae5a3430edd2651aaecb107850c283a27d1f2b9d4def88346bd581649705843045fdb4eb6a9936936e628f0eba3cd44d53890e7732d0e6fdb618b1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21007"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0xaa"}
        rules: [RELAY-RESULT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21007"}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2":
          balance: "478993"
          reward: "7"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: ids-differ-in-the-first-byte
    about: "All 32 bytes of an id count, and a new result joins the earlier ones of its client."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0100000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xa62f8b91b3f0c94b3eda6670fcc0790851a8a4138e2dd464e2d425a066962d09035ac45ee84b14ca6e90e2ddb0a59692ff72e3ff0598e6eb52cbfff29a03113a1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results:
            "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa", "0x0100000000000000000000000000000000000000000000000000000000000001": "0x01"}
  - name: call-id-of-zero
    about: "An id of 0 is an id like any other."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000000"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xf10884900551459f365151928d0ccd56cde6b813e3fddcfd5b8ab72b1ae11431581a03079df13f079177be132c93428ec206c8a95cf09c836ec42cc345b36e4b1c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000000"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xf10884900551459f365151928d0ccd56cde6b813e3fddcfd5b8ab72b1ae11431581a03079df13f079177be132c93428ec206c8a95cf09c836ec42cc345b36e4b1c"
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
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000000": "0x01"}}
  - name: empty-result-uses-up-the-id
    about: "A result of no bytes is stored, can be read and blocks a replay."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xdf7fa3fddc26f37bcc90320a032b717f43e67e7d14d208f3e14247871909f88e32f403585b3c49fb729bbaef8f0a6527cf065c933840d6e23ac8b1531d0507ac1b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0x"}
        rules: [RELAY-RESULT]
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xdf7fa3fddc26f37bcc90320a032b717f43e67e7d14d208f3e14247871909f88e32f403585b3c49fb729bbaef8f0a6527cf065c933840d6e23ac8b1531d0507ac1b"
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
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x"}}
  - name: empty-result-in-the-starting-state
    about: "A result of no bytes in a loaded state exists."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x"}}}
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
        expect: {outcome: duplicate_call}
        rules: [RELAY-REPLAY]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0x"}
        rules: [RELAY-RESULT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x"}}}
  - name: unknown-relay-before-unknown-target
    about: "The relay is checked before the target."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a3"
        target: "0x00000000000000000000000000000000000000bf"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x553961410bca66e58bc70938840add44ad603a87302abc8a5618108530a1fac5539b49ab4948bb7b8741583411573845690c69919277661dd597fb3ce536ed251c"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: unknown_relay}
        rules: [RELAY-CALLER-IN-POOL]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: unknown-relay-before-duplicate
    about: "The relay is checked before the call id."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a3"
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
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
  - name: unknown-target-before-bad-signature
    about: "The target is checked before the signature."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000bf"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x957e30c1764946e24f898a9dfb14ca940c758a11b6d19369d389f9083fa5c44979364874d1c6d9ff6e32a1f4ea1a50f832542615fea33926a87102a664bef2d81b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: unknown_target}
        rules: [RELAY-TARGET-KNOWN]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: duplicate-before-rate-limit
    about: "The call id is checked before the rate limit."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}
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
        expect: {outcome: duplicate_call}
        rules: [RELAY-REPLAY]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "1000000"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}
  - name: rate-limit-before-underfunded
    about: "The rate limit is checked before the balance."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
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
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
  - name: rate-limit-before-price-overflow
    about: "A price past 2^256 is not refused ahead of the rate limit."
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
        gas_price: "115792089237316195423570985008687907853269984665640564039457584007913129639935"
        effect: return
        expect: {outcome: rate_limited}
        rules: [RELAY-RATE-LIMIT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [{relay: "0x00000000000000000000000000000000000000a1", time: 7000, count: 5500}], results: {}}}
  - name: underfunded-before-bad-signature
    about: "The balance is checked before the signature."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x314b0d7562e968939d79559c09fdb4b5ee63e8455c55ed3825f84e2bd022d6e32e69faa194095ae0d3a39fd0d74eef9ec1762ddc99c7690376e96bb7ff9b55761b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}}
  - name: underfunded-before-malformed-signature
    about: "Even the length of the signature is checked after the balance."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: underfunded}
        rules: [RELAY-FUNDED]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "0", reward: "50", window: [], results: {}}}
  - name: bad-signature-before-revert
    about: "The signature is checked before the method runs."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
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
        signature: "0x314b0d7562e968939d79559c09fdb4b5ee63e8455c55ed3825f84e2bd022d6e32e69faa194095ae0d3a39fd0d74eef9ec1762ddc99c7690376e96bb7ff9b55761b"
        gas_used: 21000
        gas_price: "1"
        effect: revert
        expect: {outcome: bad_signature}
        rules: [RELAY-SIGNATURE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: direct-call
    about: "A rightly signed call without a relay is refused, and does not use up its id."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: direct_call
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        expect: {outcome: outside_pipeline}
        rules: [RELAY-THROUGH-PIPELINE]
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
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x01"}}
  - name: direct-call-with-a-bad-signature
    about: "The signature of a direct call is not looked at."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: direct_call
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x"
        expect: {outcome: outside_pipeline}
        rules: [RELAY-THROUGH-PIPELINE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: direct-call-with-a-used-id
    about: "The id of a direct call is not looked at."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
    steps:
      - op: direct_call
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0xe2b4aa10794a0dda34116836dfa17dcf10c0af7ace923589b652e74cd7fd89a2116a8294affa889432595176c41c08058cd7965b3b31e44233da42117b101cd11c"
        expect: {outcome: outside_pipeline}
        rules: [RELAY-THROUGH-PIPELINE]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
  - name: direct-call-to-an-unknown-target
    about: "The target of a direct call is checked first."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: direct_call
        target: "0x00000000000000000000000000000000000000bf"
        method: ping
        args: "0x01"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x553961410bca66e58bc70938840add44ad603a87302abc8a5618108530a1fac5539b49ab4948bb7b8741583411573845690c69919277661dd597fb3ce536ed251c"
        expect: {outcome: unknown_target}
        rules: [RELAY-TARGET-KNOWN]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
  - name: result-is-read-twice
    about: "Reading a result does not remove it."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0xaa"}
        rules: [RELAY-RESULT]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0xaa"}
        rules: [RELAY-RESULT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
  - name: result-of-an-unknown-target
    about: "The target is checked before the call id."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: result
        target: "0x00000000000000000000000000000000000000bf"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: unknown_target}
        rules: [RELAY-TARGET-KNOWN]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
  - name: result-of-another-id
    about: "A client with results has none for an unused id."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000002"
        expect: {outcome: unknown_call}
        rules: [RELAY-RESULT-KNOWN]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
  - name: result-of-another-client
    about: "A result belongs to its client."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0xecd77047ee3caffb0108edb5595d471d48700d46"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: unknown_call}
        rules: [RELAY-RESULT-KNOWN]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
  - name: result-at-another-target
    about: "A result belongs to its target."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
    steps:
      - op: result
        target: "0x00000000000000000000000000000000000000b2"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: unknown_call}
        rules: [RELAY-RESULT-KNOWN]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets:
        "0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0xaa"}}}
        "0x00000000000000000000000000000000000000b2": {balance: "500000", reward: "7", window: [], results: {}}
  - name: result-keeps-its-zero-bytes
    about: "Leading and trailing zero bytes of a result are kept."
    pre:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {}
      targets: {"0x00000000000000000000000000000000000000b1": {balance: "1000000", reward: "50", window: [], results: {}}}
    steps:
      - op: call
        relay: "0x00000000000000000000000000000000000000a1"
        target: "0x00000000000000000000000000000000000000b1"
        method: ping
        args: "0x0000ff00"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x313945daed35d2236ab87204fb97ef15fdd245db6cd273a5127bfec5f082414b5c5ac7296ff4e55880ad00905240810a29855b1c6e8371f81758277e430c299a1b"
        gas_used: 21000
        gas_price: "1"
        effect: return
        expect: {outcome: ok, paid: "21050"}
        rules: [RELAY-PAYMENT, RELAY-RECORD]
      - op: result
        target: "0x00000000000000000000000000000000000000b1"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000001"
        expect: {outcome: ok, returns: "0x0000ff00"}
        rules: [RELAY-RESULT]
    post:
      time: 7200
      last_registration: 3600
      relays: {"0x00000000000000000000000000000000000000a1": 1000, "0x00000000000000000000000000000000000000a2": 1000}
      evicted: []
      earnings: {"0x00000000000000000000000000000000000000a1": "21050"}
      targets:
        "0x00000000000000000000000000000000000000b1":
          balance: "978950"
          reward: "50"
          window:
            - {relay: "0x00000000000000000000000000000000000000a1", time: 7200, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000001": "0x0000ff00"}}
