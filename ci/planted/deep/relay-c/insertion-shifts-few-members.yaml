format: 1
ruleset: relay
cases:
  - name: insertion-shifts-few-members
    about: A newcomer with the lowest address comes first in a draw from a large pool.
    pre:
      relays:
        for n from 1 to 49: {"0x$hex20(4096 + n)": 1000}
    steps:
      - {op: register_relay, relay: "0x$hex20(4096)", rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: "0x$hex32(7)", count: 50, rule: RELAY-SELECT}
