format: 1
ruleset: relay
cases:
  - name: bisection-takes-lower-bound
    about: A point that equals a running sum picks the next relay.
    pre:
      relays:
        for n from 1 to 65: {"0x$hex20(4096 + n)": 1}
    steps:
      - {op: select, seed: "0x$hex32(7)", count: 3, rule: RELAY-SELECT}
