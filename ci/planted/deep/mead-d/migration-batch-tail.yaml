format: 1
ruleset: mead
versions: [ncip-15]
names:
  migrator: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1"
cases:
  - name: migration-batch-tail
    about: Each of 751 activated accounts gets a pledge.
    pre:
      height: 100
      phase: activation
      activated: {for n from 1 to 751: ["0x$hex20(4096 + n)"]}
    steps:
      - {op: advance_phase, rule: MEAD-TO-FILL-IN}
    post: {"pledges/0x$hex20(4096 + 751)/patron": migrator}
