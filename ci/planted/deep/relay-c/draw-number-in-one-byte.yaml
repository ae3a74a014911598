format: 1
ruleset: relay
cases:
  - name: draw-number-in-one-byte
    about: Late draws hash their own numbers.
    pre:
      relays:
        for n from 1 to 270: {"0x$hex20(4096 + n)": 1000}
    steps:
      - {op: select, seed: "0x$hex32(7)", count: 270, rule: RELAY-SELECT}
