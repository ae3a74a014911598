format: 1
ruleset: basefee
defs:
  start: &start {base_fee: 1000000000, gas_limit: 30000000}
cases:
  - name: full
    about: A full block raises the fee.
    pre: *start
    steps:
      - {op: block, gas_used: 30000000, expect: {burned: "30000000000000000"}, rule: BASEFEE-RISE}
    post: {base_fee: {by_version: {london: 1125000000, gentler: 1062500000}}}

  - name: empty
    about: An empty block lowers it by as much.
    pre: *start
    steps:
      - {op: block, gas_used: 0, rule: BASEFEE-FALL}
    post: {base_fee: {by_version: {london: 875000000, gentler: 937500000}}}

  - name: over-the-limit
    about: One unit of gas too many refuses the block.
    pre: *start
    steps:
      - {op: block, gas_used: 30000001, expect: {outcome: too_much_gas}, rule: BASEFEE-GAS-USED}
