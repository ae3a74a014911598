format: 1
ruleset: relay
names: [alice, carol, shop]
cases:
  - name: call
    about: A signed call, and one that is signed wrongly.
    pre: {relays: {alice: 1000}, targets: {shop: {balance: 100, reward: 7}}}
    steps:
      - &call {op: call, relay: alice, target: shop, method: ping, args: "0x01", call_id: "0x0000000000000000000000000000000000000000000000000000000000000001", client: carol, signature: {signed_by: carol, fault: high_s}, gas_used: 3, gas_price: 2, effect: return, expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
      - {<<: *call, signature: {signed_by: carol}, expect: {paid: 13}, rule: RELAY-PAYMENT}
    post: {earnings/alice: 13}
