format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: oldest-slot-one-byte
    about: A full window drops 256 runs.
    pre:
      time: 300
      relays: {ann: 1000}
      targets:
        shop:
          window:
            - for n from 1 to 256:
                - {relay: bob, time: $(n), count: 1}
            - {relay: ann, time: 300, count: 9744}
    steps:
      - for n from 1 to 256:
          - {op: call, relay: ann, target: shop, method: buy, args: "0x",
             call_id: "0x$hex32(n)", client: carol, gas_used: 0, gas_price: 0, effect: return,
             signature: {signed_by: carol}, rule: RELAY-WINDOW-SLIDES}
