format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: registration-burst-fencepost
    about: 25 relays register, one an hour.
    pre:
      time: 0
    steps:
      - for n from 5001 to 5025:
          - {op: advance, seconds: 3600, rule: RELAY-ADVANCE}
          - {op: register_relay, relay: "0x$hex20(n)"}
