format: 1
ruleset: relay
names: [ann, shop]
cases:
  - name: strike-count-carries-into-weight
    about: The 16th suspicion takes its tenth like the others.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - for n from 1 to 16:
          - {op: suspect, target: shop, relay: ann, rule: RELAY-SUSPICION}
