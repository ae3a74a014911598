format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: counter-seat-not-released
    about: A relay whose last record has left the window calls after a newcomer has reached its own limit.
    pre:
      relays:
        ann: 1000
        bob: 1000
        for n from 5001 to 5198: {"0x$hex20(n)": 1000}
      targets:
        shop:
          window:
            - {relay: ann, time: 0, count: 1}
            - for n from 5001 to 5099:
                - {relay: "0x$hex20(n)", time: 0, count: 101}
    steps:
      - for n from 1 to 55:
          - {op: call, relay: bob, target: shop, method: buy, args: "0x",
             call_id: "0x$hex32(n)", client: carol, gas_used: 0, gas_price: 0, effect: return,
             signature: {signed_by: carol}, rule: RELAY-RECORD}
      - {op: call, relay: ann, target: shop, method: buy, args: "0x",
         call_id: "0x$hex32(56)", client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: {signed_by: carol}, rule: RELAY-RECORD}
