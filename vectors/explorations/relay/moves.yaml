format: 1
ruleset: relay
names: [alice, bob, cleo, shop, carol]
defs:
  one: &one "0x0000000000000000000000000000000000000000000000000000000000000001"
  two: &two "0x0000000000000000000000000000000000000000000000000000000000000002"
  call: &call {op: call, relay: alice, target: shop, method: ping, args: "0x01", call_id: *one, client: carol, signature: {signed_by: carol}, gas_used: 1, gas_price: 1, effect: return}
cases:
  - name: moves
    about: One relay near the eviction line, and a target that can pay for one call.
    pre:
      last_registration: 0
      relays: {alice: 1000, bob: 400}
      targets: {shop: {balance: 2, reward: 1}}
    steps:
      - {op: advance, seconds: 3599}
      - {op: advance, seconds: 1}
      - {op: register_relay, relay: bob}
      - {op: register_relay, relay: cleo}
      - {op: register_target, target: shop, reward: 0}
      - {op: fund, target: shop, amount: 1}
      - *call
      - {<<: *call, call_id: *two, effect: convert}
      - {<<: *call, relay: bob, effect: convert}
      - {<<: *call, relay: cleo, call_id: *two, effect: revert}
      - {op: result, target: shop, client: carol, call_id: *one}
      - {op: suspect, target: shop, relay: alice}
      - {op: suspect, target: shop, relay: bob}
      - {op: select, seed: *one, count: 2}
