format: 1
ruleset: mead
versions: [lib9c-v200030]
names:
  miner: null
  for n from 1 to 31: {key$(n): null}
cases:
  - name: used-codes-return-from-a-full-ring
    about: A code is still used up after 30 later activations.
    pre:
      height: 100
      pending_activations: {for n from 1 to 31: {"0x$hex20(n)": "0x$hex4(n)"}}
    steps:
      - for n from 1 to 31:
          - op: evaluate
            proposer: miner
            transactions:
              - {signer: key$(n), actions: [{type: activate_account, pending: "0x$hex20(n)", code: "0x$hex4(n)"}]}
            rule: MEAD-ACTIVATE
    post: {pending_activations: {}}
