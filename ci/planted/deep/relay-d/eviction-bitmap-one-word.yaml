format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: eviction-bitmap-one-word
    about: The last of 257 relays falls under the line.
    pre:
      relays:
        for n from 5001 to 5256: {"0x$hex20(n)": 1000}
        "0x$hex20(5257)": 520
      targets: {shop: {}}
    steps:
      - {op: suspect, target: shop, relay: "0x$hex20(5257)", rule: RELAY-EVICTION}
