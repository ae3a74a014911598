# Written by refstep, which replaces it only while this checksum holds: 65a0d655e8483a88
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
names:
  "0x8f9c5e4923cfdc1c207f0cc528caf5f0b4713aed": fred
  "0xb6abd1cecfcc8ac27ab7c4db82e9ca98836f2ed8": hugo
  "0xe99f364c65352c9640ea611400b930feaf512f0e": ida
  "0xd7b2d59eea2d1864b278891330276f5821273c37": jon
  "0xcf5ece0f873282cbb4238e80e8fa7f7d2714cbb0": shop
  "0xeb5ab3cca69f9e909724ad856b332b20a76d9eb5": forum
  "0xecd77047ee3caffb0108edb5595d471d48700d46": chris
cases:
  - name: cascade-just-over
    about: "Generated for RELAY-CASCADE: just over."
    pre:
      time: 0
      last_registration: null
      relays: {"0xb6abd1cecfcc8ac27ab7c4db82e9ca98836f2ed8": 4, "0xd7b2d59eea2d1864b278891330276f5821273c37": 6, "0xe99f364c65352c9640ea611400b930feaf512f0e": 2}
      evicted: []
      earnings: {}
      targets: {"0xcf5ece0f873282cbb4238e80e8fa7f7d2714cbb0": {balance: "0", reward: "0", window: [], results: {}}}
    steps:
      - op: call
        relay: "0xd7b2d59eea2d1864b278891330276f5821273c37"
        target: "0xcf5ece0f873282cbb4238e80e8fa7f7d2714cbb0"
        method: ping
        args: "0x"
        call_id: "0x8000000000000000000000000000000000000000000000000000000000000006"
        client: "0xecd77047ee3caffb0108edb5595d471d48700d46"
        signature: "0x51c062c5f12839cea6cb492c0c8be306c0b9ee44254cd9790c64afb18db42be35c5e0f73256d35ab66249591746efc4d3ad526a1140c1780ba032a49049906de1b"
        gas_used: 0
        gas_price: "0"
        effect: convert
        expect: {outcome: ok, paid: "0"}
        rules: [RELAY-PAYMENT, RELAY-RECORD, RELAY-CONVERSION, RELAY-EVICTION]
    post:
      time: 0
      last_registration: null
      relays: {"0xb6abd1cecfcc8ac27ab7c4db82e9ca98836f2ed8": 4, "0xd7b2d59eea2d1864b278891330276f5821273c37": 8}
      evicted: ["0xe99f364c65352c9640ea611400b930feaf512f0e"]
      earnings: {}
      targets:
        "0xcf5ece0f873282cbb4238e80e8fa7f7d2714cbb0":
          balance: "0"
          reward: "0"
          window:
            - {relay: "0xd7b2d59eea2d1864b278891330276f5821273c37", time: 0, count: 1}
          results: {"0xecd77047ee3caffb0108edb5595d471d48700d46": {"0x8000000000000000000000000000000000000000000000000000000000000006": "0x"}}
  - name: eviction-just-over
    about: "Generated for RELAY-EVICTION: just over."
    pre:
      time: 0
      last_registration: null
      relays: {"0x8f9c5e4923cfdc1c207f0cc528caf5f0b4713aed": 3}
      evicted: []
      earnings: {}
      targets: {"0xeb5ab3cca69f9e909724ad856b332b20a76d9eb5": {balance: "0", reward: "0", window: [], results: {}}}
    steps:
      - {op: suspect, target: "0xeb5ab3cca69f9e909724ad856b332b20a76d9eb5", relay: "0x8f9c5e4923cfdc1c207f0cc528caf5f0b4713aed", expect: {outcome: ok, weight: 3}, rules: [RELAY-SUSPICION]}
    post:
      time: 0
      last_registration: null
      relays: {"0x8f9c5e4923cfdc1c207f0cc528caf5f0b4713aed": 3}
      evicted: []
      earnings: {}
      targets: {"0xeb5ab3cca69f9e909724ad856b332b20a76d9eb5": {balance: "0", reward: "0", window: [], results: {}}}
