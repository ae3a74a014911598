format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: select-reads-one-page
    about: Three of 1,001 relays are drawn.
    pre:
      relays:
        for n from 5001 to 6001: {"0x$hex20(n)": 1000}
    steps:
      - {op: select, seed: "0x$hex32(1)", count: 3, rule: RELAY-SELECT}
