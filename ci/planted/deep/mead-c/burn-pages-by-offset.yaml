format: 1
ruleset: mead
versions: [ncip-15]
cases:
  - name: burn-pages-by-offset
    about: The Mead of 2,001 accounts is burned.
    pre:
      height: 100
      phase: fill_in
      balances: {for n from 1 to 2001: {"0x$hex20(n)": 1 Mead}}
    steps:
      - {op: advance_phase, expect: {burned: 2001 Mead}, rule: MEAD-TO-VALIDATOR}
