format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: insertion-shift-guard
    about: The lowest address joins 700 relays, and 50 are drawn.
    pre:
      relays:
        for n from 5001 to 5700: {"0x$hex20(n)": 1000}
    steps:
      - {op: register_relay, relay: "0x$hex20(5000)"}
      - {op: select, seed: "0x$hex32(1)", count: 50, rule: RELAY-SELECT}
