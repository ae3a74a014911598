format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: weight-sum-48-bits
    about: A relay joins 300 that each weigh 10^12.
    pre:
      relays:
        for n from 5001 to 5300: {"0x$hex20(n)": 1000000000000}
    steps:
      - {op: register_relay, relay: ann, rule: RELAY-AVERAGE-WEIGHT}
