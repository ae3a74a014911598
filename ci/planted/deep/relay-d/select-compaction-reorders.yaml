format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: select-compaction-reorders
    about: All of 120 relays are drawn.
    pre:
      relays:
        for n from 5001 to 5120: {"0x$hex20(n)": 1000}
    steps:
      - {op: select, seed: "0x$hex32(1)", count: 120, rule: RELAY-SELECT}
