# Written by refstep, which replaces it only while this checksum holds: dc53b866e4b83334
format: 1
ruleset: relay
version: trusted-meta-1
params:
  window: 10000
  first_weight: 1000
  tolerance_percent: 10
  conversion_bonus: 2
  suspicion_percent: 10
  eviction_divisor: 2
  registration_interval: 3600
  suspicion_rounding: loss_down
  eviction: cascade
  chain_id: 100
  contract: "0x00000000000000000000000000000000000074d1"
names: {"0xeee7f1278890b140c32b9c54083447e827176458": erin, "0xcf5ece0f873282cbb4238e80e8fa7f7d2714cbb0": shop, "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": carol}
cases:
  - name: call-wrong-paid
    about: "call: wrong paid"
    pre:
      time: 0
      last_registration: null
      relays: {"0xeee7f1278890b140c32b9c54083447e827176458": 1}
      evicted: []
      earnings: {}
      targets: {"0xcf5ece0f873282cbb4238e80e8fa7f7d2714cbb0": {balance: "2000", reward: "0", window: [], results: {}}}
    steps:
      - op: call
        relay: "0xeee7f1278890b140c32b9c54083447e827176458"
        target: "0xcf5ece0f873282cbb4238e80e8fa7f7d2714cbb0"
        method: ping
        args: "0x"
        call_id: "0x0000000000000000000000000000000000000000000000000000000000000003"
        client: "0x81b3faa7bce3be7fad647479c4760ae2e42bfb45"
        signature: "0x42f78d77ff459ac99c15624bb63e03bdf5146b2259d8ee301ab6c9e8dc9dac732c496515bbab0dc9a09260d1cd9805345b218665b0476cde2a7f831856667bfe1b"
        gas_used: 1
        gas_price: "2000"
        effect: convert
        expect: {outcome: ok, paid: "2000"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION]
    post:
      time: 0
      last_registration: null
      relays: {"0xeee7f1278890b140c32b9c54083447e827176458": 3}
      evicted: []
      earnings: {"0xeee7f1278890b140c32b9c54083447e827176458": "2000"}
      targets:
        "0xcf5ece0f873282cbb4238e80e8fa7f7d2714cbb0":
          balance: "0"
          reward: "0"
          window:
            - {relay: "0xeee7f1278890b140c32b9c54083447e827176458", time: 0, count: 1}
          results: {"0x81b3faa7bce3be7fad647479c4760ae2e42bfb45": {"0x0000000000000000000000000000000000000000000000000000000000000003": "0x"}}
