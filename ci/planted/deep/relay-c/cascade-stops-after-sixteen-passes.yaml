format: 1
ruleset: relay
names: [ann, shop]
cases:
  - name: cascade-stops-after-sixteen-passes
    about: One suspicion evicts 17 relays, one in each pass.
    pre:
      relays:
        for n from 1 to 20: {"0x$hex20(4096 + n)": 1000000}
        "0x$hex20(8192)": 487804
        "0x$hex20(8193)": 476460
        "0x$hex20(8194)": 465872
        "0x$hex20(8195)": 455960
        "0x$hex20(8196)": 446655
        "0x$hex20(8197)": 437897
        "0x$hex20(8198)": 429634
        "0x$hex20(8199)": 421823
        "0x$hex20(8200)": 414422
        "0x$hex20(8201)": 407398
        "0x$hex20(8202)": 400720
        "0x$hex20(8203)": 394359
        "0x$hex20(8204)": 388292
        "0x$hex20(8205)": 382496
        "0x$hex20(8206)": 376953
        "0x$hex20(8207)": 371644
        ann: 384880
      targets: {shop: {}}
    steps:
      - {op: suspect, target: shop, relay: ann, rule: RELAY-CASCADE}
