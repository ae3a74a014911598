# What a new version finds of the one that it extends. The paper has no upgrade, so the state stays as it is, but for a
# window that shrinks.
format: 1
ruleset: relay
upgrade: true
names: [alice, bob, gone, shop, carol]
let: {}
defs:
  upgrade: &upgrade {op: upgrade}
  call: &call
    op: call
    relay: alice
    target: shop
    method: ping
    args: "0x01"
    call_id: "0x$hex32(1)"
    client: carol
    signature: {signed_by: carol}
    gas_used: 1
    gas_price: 1
    effect: return
  open: &open {relays: {alice: 1000}, targets: {shop: {balance: 100, reward: 9}}}
cases:
  - name: a-window-that-shrinks
    about: A full window loses its oldest records at the upgrade, and slides at its new length from then on.
    only_if: window < old.window and window > 2
    pre:
      time: 9
      relays: {alice: 1000}
      targets:
        shop:
          balance: 100
          window:
            - {relay: gone, time: 1, count: $(old.window - window + 1)}
            - {relay: bob, time: 2, count: $(window - 1)}
    steps:
      - <<: *upgrade
        post: {targets/shop/window: [{relay: gone, time: 1, count: 1}, {relay: bob, time: 2, count: $(window - 1)}]}
      - {<<: *call, rule: RELAY-WINDOW-SLIDES}
    post: {targets/shop/window: [{relay: bob, time: 2, count: $(window - 1)}, {relay: alice, time: 9, count: 1}]}

  - name: a-window-that-grows
    about: A window that was full takes more records after the upgrade.
    only_if: window > old.window
    pre: {relays: {alice: 1000}, targets: {shop: {balance: 100, window: [{relay: gone, count: $(old.window)}]}}}
    steps: [*upgrade, {<<: *call, rule: RELAY-RECORD}]
    post: {targets/shop/window: [{relay: gone, count: $(old.window)}, {relay: alice, count: 1}]}

  - name: a-signature-from-before
    about: A call that was signed before the upgrade holds after it only if the domain is the same.
    let: {holds: chain_id == old.chain_id and contract == old.contract}
    pre: *open
    steps:
      - *upgrade
      - <<: *call
        signature: {signed_by: carol, chain_id: $(old.chain_id), contract: $(old.contract)}
        expect: {outcome: "$('ok' if holds else 'bad_signature')"}
        rule: RELAY-SIGNATURE

  - name: a-call-from-before-stays
    about: The result, the used id and the payment of a call outlive the upgrade.
    pre: *open
    steps:
      - {<<: *call, expect: {paid: 10}}
      - *upgrade
      - {op: result, target: shop, client: carol, call_id: "0x$hex32(1)", expect: {returns: "0x01"}}
      - {<<: *call, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
    post: {earnings: {alice: 10}, targets/shop/balance: 90}

  - name: the-wait-is-the-new-interval
    about: A registration from before the upgrade holds up the next for the new interval, and keeps its weight.
    only_if: registration_interval > 0
    pre: {}
    steps:
      - {op: register_relay, relay: alice, expect: {weight: $(old.first_weight)}}
      - *upgrade
      - {op: advance, seconds: $(registration_interval - 1)}
      - {op: register_relay, relay: bob, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
      - {op: advance, seconds: 1}
      - {op: register_relay, relay: bob, expect: {weight: $(old.first_weight)}, rule: RELAY-AVERAGE-WEIGHT}

  - name: each-suspicion-has-the-terms-of-its-time
    about: A suspicion before the upgrade takes the old share, and one after it the new.
    let: {first: 10^6 * (100 - old.suspicion_percent) / 100}
    pre: {relays: {alice: 1000000}, targets: {shop: {}}}
    steps:
      - {op: suspect, target: shop, relay: alice, expect: {weight: $(first)}}
      - *upgrade
      - {op: suspect, target: shop, relay: alice, expect: {weight: $(first * (100 - suspicion_percent) / 100)}}
