format: 1
ruleset: relay
names: [ann]
cases:
  - name: mean-weight-of-first-page
    about: The last member of a large pool counts towards the mean.
    pre:
      relays:
        for n from 1 to 100: {"0x$hex20(4096 + n)": 1000}
        "0x$hex20(4197)": 1505
    steps:
      - {op: register_relay, relay: ann, expect: {weight: 1005}, rule: RELAY-AVERAGE-WEIGHT}
