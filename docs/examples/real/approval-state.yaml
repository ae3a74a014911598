# The agent has its patron's offer, and half of the Mead that its approval costs.
height: 13000000
balances:
  "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": 0.5 Mead
  "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1": 100 Mead
pledges:
  "0x7e5f4552091a69125d5dfcb7b8c2659029395bdf": {patron: "0xc64c7cbf29bf062acc26024d5b9d1648e8f8d2e1", refill: 4}
