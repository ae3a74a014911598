format: 1
ruleset: relay
names: [carol, shop]
cases:
  - name: result-repeats-first-page
    about: A long result comes back as it was stored.
    pre:
      targets: {shop: {results: {carol: {"0x$hex32(1)": "0x$repeat192(ab)cd"}}}}
    steps:
      - {op: result, target: shop, client: carol, call_id: "0x$hex32(1)", rule: RELAY-RESULT}
