format: 1
ruleset: relay
names: [ann]
cases:
  - name: ban-list-searched-in-part
    about: The first of many evicted relays stays out.
    pre:
      relays: {ann: 1000}
      evicted:
        - for n from 1 to 1001: ["0x$hex20(4096 + n)"]
    steps:
      - {op: register_relay, relay: "0x$hex20(4097)", expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
