format: 1
ruleset: relay
names: [ann, carol, shop]
cases:
  - name: signature-length-in-one-byte
    about: A right signature with 256 bytes after it is refused.
    pre:
      relays: {ann: 1000}
      targets: {shop: {}}
    steps:
      - {op: call, relay: ann, target: shop, method: buy, args: "0x", call_id: "0x$hex32(1)",
         client: carol, gas_used: 0, gas_price: 0, effect: return,
         signature: "0x1d370523813fb20dd9b1b799a3c24244e09b3fda\
           6355d89d9ba1f5446857b7f355249ad5a21ac217d4849940cf6cdfb40dd8069853354694eff7c2d692fcec651b$repeat256(00)",
         expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
