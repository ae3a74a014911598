format: 1
ruleset: relay
names: [ann]
cases:
  - name: registration-log-fills-up
    about: The interval still holds after many registrations.
    pre:
      time: 0
    steps:
      - for n from 1 to 21:
          - {op: advance, seconds: 3600}
          - {op: register_relay, relay: "0x$hex20(4096 + n)"}
      - {op: register_relay, relay: ann, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
