format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: method-buffer-truncates
    about: A method has a name of 129 bytes.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - {op: call, relay: ann, target: shop, method: "$repeat129(m)", args: "0x",
         call_id: "0x$hex32(1)", client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: {signed_by: carol}, rule: RELAY-RECORD}
