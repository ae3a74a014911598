format: 1
ruleset: relay
names: [carol, shop]
cases:
  - name: bulk-path-skips-sender-check
    about: A direct call is refused however large it is.
    pre:
      targets: {shop: {}}
    steps:
      - {op: direct_call, target: shop, method: buy, args: "0x$repeat4094(ab)", call_id: "0x$hex32(1)", client: carol,
         signature: {signed_by: carol}, expect: {outcome: outside_pipeline}, rule: RELAY-THROUGH-PIPELINE}
