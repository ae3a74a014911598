format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: payment-deposit-guard
    about: One call costs what 41 deposits brought.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - for n from 1 to 41:
          - {op: fund, target: shop, amount: 10, rule: RELAY-FUND}
      - {op: call, relay: ann, target: shop, method: buy, args: "0x",
         call_id: "0x$hex32(1)", client: carol, gas_used: 410, gas_price: 1, effect: return,
         signature: {signed_by: carol}, rule: RELAY-PAYMENT}
