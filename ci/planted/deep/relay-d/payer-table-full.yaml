format: 1
ruleset: relay
names: [ann, bob, carol, shop]
cases:
  - name: payer-table-full
    about: One relay is paid by 31 targets.
    pre:
      relays: {ann: 1000}
      targets:
        for n from 5001 to 5031: {"0x$hex20(n)": {balance: 100, reward: 5}}
    steps:
      - for n from 5001 to 5031:
          - {op: call, relay: ann, target: "0x$hex20(n)", method: buy, args: "0x",
             call_id: "0x$hex32(n)", client: carol, gas_used: 0, gas_price: 0, effect: return,
             signature: {signed_by: carol}, rule: RELAY-PAYMENT}
