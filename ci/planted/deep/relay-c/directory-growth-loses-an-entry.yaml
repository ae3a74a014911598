format: 1
ruleset: relay
cases:
  - name: directory-growth-loses-an-entry
    about: The 24th of 25 targets cannot register again.
    pre:
      time: 0
    steps:
      - for n from 1 to 25:
          - {op: register_target, target: "0x$hex20(4096 + n)", reward: 1}
      - {op: register_target, target: "0x$hex20(4120)", reward: 2, expect: {outcome: already_registered},
         rule: RELAY-NEW-TARGET}
