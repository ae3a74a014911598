format: 1
ruleset: relay
cases:
  - name: overflow-check-sums-first-targets
    about: The balance of the 41st target counts towards the total.
    pre:
      targets:
        for n from 1 to 40: {"0x$hex20(4096 + n)": {}}
        "0x$hex20(8192)":
          balance: "115792089237316195423570985008687907853269984665640564039457584007913129639935"
    steps:
      - {op: fund, target: "0x$hex20(4097)", amount: 1, expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}
