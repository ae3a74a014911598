format: 1
ruleset: mead
versions: [lib9c-v200030]
names:
  alice: null
cases:
  - name: listed-search-misses-the-last
    about: The highest of 25 listed accounts is admitted.
    pre:
      height: 100
      listed:
        - for n from 1 to 24: ["0x$hex20(n)"]
        - alice
    steps:
      - {op: admit, transaction: {signer: alice, actions: [{type: game}]}, rule: MEAD-OLD-RULES}
