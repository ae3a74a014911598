format: 1
ruleset: relay
names: [shop]
cases:
  - name: eviction-skips-page-starts
    about: The last of 129 relays is evicted like any other.
    pre:
      relays:
        for n from 1 to 128: {"0x$hex20(4096 + n)": 1000}
        "0x$hex20(8192)": 520
      targets: {shop: {}}
    steps:
      - {op: suspect, target: shop, relay: "0x$hex20(8192)", rule: RELAY-EVICTION}
