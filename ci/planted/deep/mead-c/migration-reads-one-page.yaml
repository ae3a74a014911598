format: 1
ruleset: mead
versions: [ncip-15]
cases:
  - name: migration-reads-one-page
    about: Each of 501 activated accounts gets a pledge.
    pre:
      height: 100
      phase: activation
      activated: {for n from 1 to 501: ["0x$hex20(n)"]}
    steps:
      - {op: advance_phase, rule: MEAD-TO-FILL-IN}
    post: {"pledges/0x$hex20(501)/approved": true}
