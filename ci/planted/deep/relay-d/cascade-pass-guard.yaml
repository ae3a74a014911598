format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: cascade-pass-guard
    about: A suspicion starts a cascade of 20 passes.
    pre:
      relays:
        for n from 4001 to 4030: {"0x$hex20(n)": 100000}
        "0x$hex20(5001)": 38709
        "0x$hex20(5002)": 39059
        "0x$hex20(5003)": 39466
        "0x$hex20(5004)": 39886
        "0x$hex20(5005)": 40320
        "0x$hex20(5006)": 40768
        "0x$hex20(5007)": 41231
        "0x$hex20(5008)": 41710
        "0x$hex20(5009)": 42207
        "0x$hex20(5010)": 42722
        "0x$hex20(5011)": 43256
        "0x$hex20(5012)": 43810
        "0x$hex20(5013)": 44387
        "0x$hex20(5014)": 44986
        "0x$hex20(5015)": 45611
        "0x$hex20(5016)": 46263
        "0x$hex20(5017)": 46943
        "0x$hex20(5018)": 47655
        "0x$hex20(5019)": 48399
        "0x$hex20(5020)": 49180
      targets: {shop: {}}
    steps:
      - {op: suspect, target: shop, relay: "0x$hex20(5001)", rule: RELAY-CASCADE}
