# Large tables, long byte strings and long histories. Steps touch the first entry, the last, and those that make a
# table pass a power of two. A loop of one round is there because `$hex` and `$repeat` are used in it.
format: 1
ruleset: relay
names:
  shop: "0x00000000000000000000000000000000000b0001"
  carol: null
  for n from 1 to 3300: {key$(n): null}
defs:
  id1: &id1 "0x0000000000000000000000000000000000000000000000000000000000000001"
  id2: &id2 "0x0000000000000000000000000000000000000000000000000000000000000002"
  id3: &id3 "0x0000000000000000000000000000000000000000000000000000000000000003"
  id4: &id4 "0x0000000000000000000000000000000000000000000000000000000000000004"
  id5: &id5 "0x0000000000000000000000000000000000000000000000000000000000000005"
  id6: &id6 "0x0000000000000000000000000000000000000000000000000000000000000006"
  id8: &id8 "0x0000000000000000000000000000000000000000000000000000000000000008"
  id9: &id9 "0x0000000000000000000000000000000000000000000000000000000000000009"
  id31: &id31 "0x000000000000000000000000000000000000000000000000000000000000001f"
  id42: &id42 "0x000000000000000000000000000000000000000000000000000000000000002a"
  id55: &id55 "0x0000000000000000000000000000000000000000000000000000000000000037"
  id94: &id94 "0x000000000000000000000000000000000000000000000000000000000000005e"
  id98: &id98 "0x0000000000000000000000000000000000000000000000000000000000000062"
  id128: &id128 "0x0000000000000000000000000000000000000000000000000000000000000080"
  id129: &id129 "0x0000000000000000000000000000000000000000000000000000000000000081"
  id130: &id130 "0x0000000000000000000000000000000000000000000000000000000000000082"
  id154: &id154 "0x000000000000000000000000000000000000000000000000000000000000009a"
  id256: &id256 "0x0000000000000000000000000000000000000000000000000000000000000100"
  id257: &id257 "0x0000000000000000000000000000000000000000000000000000000000000101"
  id260: &id260 "0x0000000000000000000000000000000000000000000000000000000000000104"
  id261: &id261 "0x0000000000000000000000000000000000000000000000000000000000000105"
  id262: &id262 "0x0000000000000000000000000000000000000000000000000000000000000106"
  id299: &id299 "0x000000000000000000000000000000000000000000000000000000000000012b"
  id788: &id788 "0x0000000000000000000000000000000000000000000000000000000000000314"
  id1001: &id1001 "0x00000000000000000000000000000000000000000000000000000000000003e9"
  id1023: &id1023 "0x00000000000000000000000000000000000000000000000000000000000003ff"
  id1416: &id1416 "0x0000000000000000000000000000000000000000000000000000000000000588"
  id1452: &id1452 "0x00000000000000000000000000000000000000000000000000000000000005ac"
  id4325: &id4325 "0x00000000000000000000000000000000000000000000000000000000000010e5"
  id65537: &id65537 "0x0000000000000000000000000000000000000000000000000000000000010001"
  call: &call
    op: call
    relay: key1
    target: shop
    method: m
    args: "0x"
    client: carol
    signature: {signed_by: carol}
    gas_used: 0
    gas_price: 1
    effect: return
  direct: &direct {op: direct_call, method: m, args: "0x", call_id: *id2, client: carol, signature: {signed_by: carol}}
  result: &result {op: result, target: shop, client: carol}
  suspect: &suspect {op: suspect, target: shop, relay: key1, rule: RELAY-SUSPICION}
  draw: &draw {op: select, seed: "0x$hex32(n)", count: 1, rule: RELAY-SELECT}
cases:
  - name: one-relay-serves-one-client
    about: >-
      From the empty state, 260 conversions in one second all count and stay readable, and 132 refused calls in a row
      leave no trace.
    pre: {}
    steps:
      - {op: register_relay, relay: key1, expect: {weight: 1000}, rule: RELAY-FIRST-WEIGHT}
      - {op: register_target, target: shop, reward: 50}
      - {op: fund, target: shop, amount: 47030}
      - for n from 1 to 260:
          - {<<: *call, call_id: "0x$hex32(n)", args: "0x$hex2(n)", gas_used: $(n), effect: convert,
             expect: {paid: $(50 + n)}, rule: RELAY-CONVERSION, post: {relays/key1: $(1000 + 2 * n),
             earnings/key1: $(50 * n + n * (n + 1) / 2)}}
      - {<<: *call, call_id: *id1, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {<<: *call, call_id: *id2, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {<<: *call, call_id: *id128, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {<<: *call, call_id: *id256, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {<<: *call, call_id: *id257, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {<<: *call, call_id: *id260, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      # Refused at each of the last three checks in turn. The id 261 stays free.
      - for n from 1 to 44:
          - {<<: *call, call_id: *id261, gas_used: $(50 + n), expect: {outcome: underfunded}, rule: RELAY-FUNDED}
          - {<<: *call, call_id: *id261, signature: "0x", effect: convert, expect: {outcome: bad_signature},
             rule: RELAY-SIGNATURE}
          - {<<: *call, call_id: *id261, effect: revert, expect: {outcome: target_reverted}, rule: RELAY-TARGET-RETURNS}
      - {<<: *result, call_id: *id261, expect: {outcome: unknown_call}, rule: RELAY-RESULT-KNOWN,
         post: {relays/key1: 1520, targets/shop/balance: 100}}
      - {<<: *call, call_id: *id261, args: "0x0105", expect: {paid: 50}, rule: RELAY-PAYMENT}
      - for n from 1 to 261:
          - {<<: *result, call_id: "0x$hex32(n)", expect: {returns: "0x$hex2(n)"}, rule: RELAY-RESULT}
      # The earliest call is still known after 136 years.
      - {op: advance, seconds: 4294967296}
      - {<<: *result, call_id: *id1, expect: {returns: "0x0001"}, rule: RELAY-RESULT}
      - {<<: *call, call_id: *id1, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {<<: *call, call_id: *id65537, expect: {paid: 50}, rule: RELAY-PAYMENT}
      - {<<: *call, call_id: *id262, expect: {outcome: underfunded}, rule: RELAY-FUNDED}
      - {op: register_relay, relay: key2, expect: {weight: 1520}, rule: RELAY-AVERAGE-WEIGHT}
    post:
      relays: {key1: 1520, key2: 1520}
      earnings: {key1: 47030}
      targets/shop/balance: 0
      targets/shop/window: [{relay: key1, time: 0, count: 261}, {relay: key1, time: 4294967296, count: 1}]

  - name: a-window-of-many-runs-slides
    about: >-
      A window grows past 1,024 runs and then slides 260 times, under calls by 264 relays for 264 clients, and a limit
      rests on records spread over all of it.
    pre:
      time: 1000
      relays: {for n from 2 to 267: {key$(n): 1000}, key1: 29258}
      targets:
        shop:
          balance: 1000000
          reward: 50
          # 9,993 records in 1,021 runs. key1 has 1090 of them, and may have 1091. Most others' relays have left.
          window:
            - for n from 1 to 90:
                - {relay: key1, time: $(n), count: 1}
                - {relay: key$(1000 + n), time: $(n), count: 1}
                - {relay: key$(2000 + n), time: $(n), count: 1}
            - {relay: key1000, time: 90, count: 8223}
            - for n from 91 to 340:
                - {relay: key$(1000 + n), time: $(n), count: 1}
                - {relay: key$(2000 + n), time: $(n), count: 1}
                - {relay: key1, time: $(n), count: 4}
    steps:
      - {<<: *call, call_id: *id1, expect: {paid: 50}, rule: RELAY-PAYMENT}
      - {<<: *call, call_id: *id2, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
      - for n from 2 to 7:
          - {<<: *call, call_id: *id1, relay: key$(n), client: key$(3000 + n), signature: {signed_by: key$(3000 + n)},
             args: "0x$hex2(n)", gas_used: $(n), expect: {paid: $(50 + n)}, rule: RELAY-RECORD}
      # The window is full. The next call drops key1's oldest record, which frees one place.
      - {<<: *call, call_id: *id2, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
      - for n from 8 to 8:
          - {<<: *call, call_id: *id1, relay: key$(n), client: key$(3000 + n), signature: {signed_by: key$(3000 + n)},
             args: "0x$hex2(n)", gas_used: $(n), expect: {paid: $(50 + n)}, rule: RELAY-WINDOW-SLIDES}
      - {<<: *call, call_id: *id2, expect: {paid: 50}, rule: RELAY-WINDOW-SLIDES}
      - {<<: *call, call_id: *id3, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
      - for n from 9 to 264:
          - {<<: *call, call_id: *id1, relay: key$(n), client: key$(3000 + n), signature: {signed_by: key$(3000 + n)},
             args: "0x$hex2(n)", gas_used: $(n), expect: {paid: $(50 + n)}, rule: RELAY-WINDOW-SLIDES}
      - {<<: *result, call_id: *id1, client: key3002, expect: {returns: "0x0002"}, rule: RELAY-RESULT}
      - {<<: *result, call_id: *id1, client: key3257, expect: {returns: "0x0101"}, rule: RELAY-RESULT}
      - {<<: *result, call_id: *id1, client: key3258, expect: {returns: "0x0102"}, rule: RELAY-RESULT}
      - {<<: *result, call_id: *id1, client: key3264, expect: {returns: "0x0108"}, rule: RELAY-RESULT}
      - {<<: *call, call_id: *id1, client: key3002, signature: {signed_by: key3002}, expect: {outcome: duplicate_call},
         rule: RELAY-REPLAY}
      - {<<: *call, call_id: *id1, client: key3264, signature: {signed_by: key3264}, expect: {outcome: duplicate_call},
         rule: RELAY-REPLAY}
      - {<<: *result, call_id: *id1, client: key3265, expect: {outcome: unknown_call}, rule: RELAY-RESULT-KNOWN}
      - {<<: *result, call_id: *id2, client: key3264, expect: {outcome: unknown_call}, rule: RELAY-RESULT-KNOWN}
      - {<<: *call, call_id: *id2, client: key3264, signature: {signed_by: key3008}, expect: {outcome: bad_signature},
         rule: RELAY-SIGNATURE}
      - {<<: *call, call_id: *id2, relay: key2, client: key3002, signature: {signed_by: key3002}, expect: {paid: 50},
         rule: RELAY-PAYMENT}
      # key1 has lost 87 records by now. Suspicion lowers its limit to under what it still holds.
      - {<<: *call, call_id: *id3, expect: {paid: 50}, rule: RELAY-PAYMENT}
      - {<<: *suspect, relay: key1, expect: {weight: 26333}, rule: RELAY-SUSPICION}
      - {<<: *call, call_id: *id4, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
    post:
      targets/shop/balance: 951671
      earnings: {key1: 150, key2: 102, for n from 3 to 264: {key$(n): $(50 + n)}}
      targets/shop/window:
        - {relay: key2087, time: 87, count: 1}
        - for n from 88 to 90:
            - {relay: key1, time: $(n), count: 1}
            - {relay: key$(1000 + n), time: $(n), count: 1}
            - {relay: key$(2000 + n), time: $(n), count: 1}
        - {relay: key1000, time: 90, count: 8223}
        - for n from 91 to 340:
            - {relay: key$(1000 + n), time: $(n), count: 1}
            - {relay: key$(2000 + n), time: $(n), count: 1}
            - {relay: key1, time: $(n), count: 4}
        - for n from 1 to 8: [{relay: key$(n), time: 1000, count: 1}]
        - {relay: key1, time: 1000, count: 1}
        - for n from 9 to 264: [{relay: key$(n), time: 1000, count: 1}]
        - for n from 2 down to 1: [{relay: key$(n), time: 1000, count: 1}]

  - name: half-of-a-large-pool-goes-at-once
    about: >-
      Every operation works on a pool that grows past 1,024 relays, until one conversion evicts 510 relays in one pass
      and so takes the evicted past 1,024.
    pre:
      last_registration: 0
      relays:
        key1: 620096393094
        for n from 1 to 510: {key$(2 * n): 300000000000, key$(2 * n + 1): $(900000000000 + 1000003 * (n + 1))}
        key1022: 300000000000
      evicted: [{for n from 2001 to 2515: [key$(n)]}]
      earnings: {for n from 769 to 1023: {key$(n): $(n)}}
      targets: {shop: {balance: 1000, reward: 50, window: [{relay: key1021, count: 301}]}}
    steps:
      # 301 * the weight sum * 100 is just past a multiple of 2^64.
      - {<<: *call, call_id: *id1, relay: key1021, expect: {outcome: rate_limited}, rule: RELAY-RATE-LIMIT}
      - {op: register_relay, relay: key1, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: register_relay, relay: key1022, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: register_relay, relay: key805, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: register_relay, relay: key930, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: register_relay, relay: key2001, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key2257, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key2513, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key2515, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key1023, expect: {weight: 599854121120}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key1024, expect: {weight: 599854121120}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: *id130, count: 1, rule: RELAY-SELECT, expect: {relays: [key1024]}}
      - {op: register_relay, relay: key1024, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key1025, expect: {weight: 599854121120}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: *id4325, count: 1, rule: RELAY-SELECT, expect: {relays: [key1025]}}
      - {op: register_relay, relay: key1025, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key1026, expect: {weight: 599854121120}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key1027, expect: {weight: 599854121120}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key1028, expect: {weight: 599854121120}, rule: RELAY-AVERAGE-WEIGHT}
      - {<<: *suspect, relay: key1028, expect: {weight: 539868709008}, rule: RELAY-SUSPICION}
      - {<<: *suspect, relay: key1021, expect: {weight: 810459901380}, rule: RELAY-SUSPICION}
      - {<<: *suspect, relay: key1022, expect: {weight: 270000000000}, rule: RELAY-EVICTION}
      - {op: select, seed: *id1416, count: 1, rule: RELAY-SELECT, expect: {relays: [key805]}}
      - {op: select, seed: *id1452, count: 1, rule: RELAY-SELECT, expect: {relays: [key930]}}
      - {op: select, seed: *id1, count: 300, rule: RELAY-SELECT, expect: {relays: [key411, key838, key561, key281,
         key23, key277, key496, key81, key67, key963, key477, key71, key766, key267, key757, key273, key691, key253,
         key927, key74, key316, key559, key875, key528, key783, key325, key474, key470, key203, key777, key849, key499,
         key633, key407, key448, key725, key349, key841, key887, key555, key723, key402, key687, key243, key289, key291,
         key720, key690, key889, key809, key177, key39, key431, key311, key345, key504, key261, key46, key182, key616,
         key101, key598, key33, key799, key265, key515, key489, key271, key3, key455, key627, key822, key945, key921,
         key100, key969, key148, key375, key290, key141, key991, key433, key123, key931, key699, key231, key917, key753,
         key642, key451, key337, key143, key717, key31, key975, key209, key605, key721, key738, key215, key386, key76,
         key645, key537, key385, key782, key13, key924, key507, key304, key251, key153, key49, key621, key59, key1017,
         key79, key383, key872, key332, key149, key438, key535, key941, key575, key293, key706, key874, key756, key805,
         key553, key549, key353, key925, key534, key509, key985, key155, key347, key495, key494, key449, key137, key861,
         key405, key241, key903, key381, key487, key1004, key279, key532, key819, key727, key662, key447, key397,
         key469, key913, key902, key703, key832, key187, key313, key871, key7, key1005, key497, key814, key5, key361,
         key51, key657, key299, key919, key685, key1024, key205, key664, key548, key765, key708, key103, key639, key516,
         key508, key952, key125, key715, key935, key791, key505, key736, key769, key601, key48, key439, key115, key367,
         key193, key288, key63, key823, key857, key286, key635, key918, key981, key264, key152, key939, key426, key219,
         key453, key877, key464, key498, key779, key107, key425, key146, key102, key709, key760, key452, key835, key45,
         key35, key899, key175, key41, key83, key108, key429, key60, key881, key183, key675, key167, key484, key1015,
         key527, key712, key161, key999, key742, key89, key336, key707, key459, key722, key77, key413, key225, key547,
         key865, key307, key631, key133, key904, key711, key8, key698, key163, key772, key38, key165, key117, key693,
         key673, key522, key933, key915, key437, key369, key619, key287, key655, key521, key620, key984, key563, key565,
         key1008, key94, key188, key629, key70, key733, key57, key694, key322, key124, key848, key1016, key543, key948,
         key533, key421, key333]}}
      - {<<: *call, call_id: *id1, relay: key1022, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
      - {<<: *call, call_id: *id1, relay: key1029, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
      - {<<: *suspect, relay: key1029, expect: {outcome: unknown_relay}, rule: RELAY-SUSPECT-IN-POOL}
      # The balance and all earnings count towards 2^256.
      - {op: fund, target: shop,
         amount: "115792089237316195423570985008687907853269984665640564039457584007913129410456",
         expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}
      - {op: fund, target: shop,
         amount: "115792089237316195423570985008687907853269984665640564039457584007913129410455"}
      # Three conversions put the line exactly at the light weight, and the fourth puts it above.
      - {<<: *call, call_id: *id1, relay: key1024, effect: convert, expect: {paid: 50}, rule: RELAY-CONVERSION,
         post: {relays/key1024: 599854121122, relays/key1020: 300000000000}}
      - {<<: *call, call_id: *id2, relay: key1028, effect: convert, expect: {paid: 50}, rule: RELAY-CONVERSION,
         post: {relays/key1028: 539868709010, relays/key1020: 300000000000}}
      - {<<: *call, call_id: *id3, relay: key1023, effect: convert, expect: {paid: 50}, rule: RELAY-CONVERSION,
         post: {relays/key1023: 599854121122, relays/key1020: 300000000000}}
      - {<<: *call, call_id: *id4, relay: key1027, effect: revert, expect: {outcome: target_reverted},
         rule: RELAY-TARGET-RETURNS}
      - {<<: *call, call_id: *id4, relay: key1020, expect: {paid: 50}, rule: RELAY-PAYMENT}
      - {<<: *call, call_id: *id5, effect: convert, expect: {paid: 50}, rule: RELAY-EVICTION}
      - {op: register_relay, relay: key2, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key1020, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key130, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key930, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key2001, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {<<: *call, call_id: *id6, relay: key1020, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key1029, expect: {weight: 895938104448}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: *id2, count: 20, rule: RELAY-SELECT, expect: {relays: [key613, key161, key503, key89, key171,
         key423, key501, key971, key87, key223, key139, key539, key279, key1007, key233, key927, key329, key779, key859,
         key961]}}
    post:
      relays:
        for n from 1 to 509: {key$(2 * n + 1): $(900000000000 + 1000003 * (n + 1))}
        key1: 620096393096
        key1021: 810459901380
        key1023: 599854121122
        key1024: 599854121122
        key1025: 599854121120
        key1026: 599854121120
        key1027: 599854121120
        key1028: 539868709010
        key1029: 895938104448
      evicted: [{for n from 1 to 511: [key$(2 * n)]}, {for n from 2001 to 2515: [key$(n)]}]
      earnings:
        for n from 769 to 1019: {key$(n): $(n)}
        key1: 50
        key1020: 1070
        key1021: 1021
        key1022: 1022
        key1023: 1073
        key1024: 50
        key1028: 50

  - name: a-cascade-of-300-passes
    about: >-
      One suspicion starts a cascade in which each pass evicts one relay and lifts the line over the next.
    pre:
      relays:
        for n from 301 to 370: {key$(n): $(9000000 + n)}
        # Each weight lies between the lines of two passes.
        for n from 300 down to 290: {key$(n): $(4165746 + 28349 * (n - 290))}
        for n from 289 down to 279: {key$(n): $(3909203 + 23136 * (n - 279))}
        for n from 278 down to 267: {key$(n): $(3677053 + 19206 * (n - 267))}
        for n from 266 down to 254: {key$(n): $(3467002 + 16055 * (n - 254))}
        for n from 253 down to 241: {key$(n): $(3289286 + 13594 * (n - 241))}
        for n from 240 down to 227: {key$(n): $(3125450 + 11642 * (n - 227))}
        for n from 226 down to 212: {key$(n): $(2974498 + 10017 * (n - 212))}
        for n from 211 down to 196: {key$(n): $(2835372 + 8659 * (n - 196))}
        for n from 195 down to 180: {key$(n): $(2714109 + 7550 * (n - 180))}
        for n from 179 down to 163: {key$(n): $(2600904 + 6635 * (n - 163))}
        for n from 162 down to 145: {key$(n): $(2495242 + 5851 * (n - 145))}
        for n from 144 down to 126: {key$(n): $(2396592 + 5176 * (n - 126))}
        for n from 125 down to 107: {key$(n): $(2308789 + 4608 * (n - 107))}
        for n from 106 down to 87: {key$(n): $(2226048 + 4126 * (n - 87))}
        for n from 86 down to 66: {key$(n): $(2148082 + 3704 * (n - 66))}
        for n from 65 down to 45: {key$(n): $(2077775 + 3340 * (n - 45))}
        for n from 44 down to 23: {key$(n): $(2011051 + 3026 * (n - 23))}
        for n from 22 down to 2: {key$(n): $(1950370 + 2753 * (n - 1))}
        key1: 1953123
      targets: {shop: {}}
    steps:
      - {op: select, seed: *id3, count: 5, rule: RELAY-SELECT, expect: {relays: [key330, key78, key325, key352,
         key192]}}
      - {<<: *suspect, relay: key1, expect: {weight: 1757811}, rule: RELAY-CASCADE}
      - {op: register_relay, relay: key1, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key256, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key257, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key300, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key130, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key210, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {<<: *suspect, relay: key300, expect: {outcome: unknown_relay}, rule: RELAY-SUSPECT-IN-POOL}
      - {<<: *call, call_id: *id1, relay: key300, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
      - {op: register_relay, relay: key371, expect: {weight: 9000335}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: *id3, count: 65536, rule: RELAY-SELECT, expect: {relays: [key331, key352, key327, key320,
         key325, key366, key365, key338, key324, key346, key328, key313, key308, key359, key371, key364, key330, key332,
         key314, key342, key354, key303, key348, key317, key304, key336, key363, key305, key322, key361, key357, key347,
         key307, key309, key353, key362, key302, key318, key350, key370, key315, key339, key316, key310, key311, key368,
         key340, key335, key358, key323, key343, key321, key329, key356, key351, key344, key341, key360, key306, key333,
         key312, key337, key319, key326, key369, key349, key355, key301, key334, key367, key345]}}
    post:
      relays: {for n from 301 to 370: {key$(n): $(9000000 + n)}, key371: 9000335}
      evicted: [{for n from 1 to 300: [key$(n)]}]

  - name: a-pool-shrinks-one-by-one
    about: >-
      260 suspicions evict one relay each, and draws, refusals and the average follow the pool down.
    pre:
      relays:
        # Each weight is about 5% above the line when its turn comes.
        for n from 1 to 62: {key$(n): $(8302 + 17 * (n - 1))}
        for n from 63 to 114: {key$(n): $(9410 + 26 * (n - 63))}
        for n from 115 to 153: {key$(n): $(10809 + 41 * (n - 115))}
        for n from 154 to 182: {key$(n): $(12428 + 63 * (n - 154))}
        for n from 183 to 204: {key$(n): $(14284 + 98 * (n - 183))}
        for n from 205 to 220: {key$(n): $(16467 + 152 * (n - 205))}
        for n from 221 to 232: {key$(n): $(18928 + 234 * (n - 221))}
        for n from 233 to 241: {key$(n): $(21783 + 360 * (n - 233))}
        for n from 242 to 248: {key$(n): $(25104 + 562 * (n - 242))}
        for n from 249 to 253: {key$(n): $(29178 + 881 * (n - 249))}
        for n from 254 to 257: {key$(n): $(33800 + 1398 * (n - 254))}
        for n from 258 to 260: {key$(n): $(39790 + 2293 * (n - 258))}
        for n from 261 to 267: {key$(n): $(90000 + n)}
      targets: {shop: {}}
    steps:
      - for n from 1 to 11:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((8302 + 17 * (n - 1)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - {op: select, seed: *id4, count: 3, rule: RELAY-SELECT, expect: {relays: [key179, key170, key76]}}
      - {<<: *suspect, relay: key12, expect: {weight: 7641}, rule: RELAY-EVICTION}
      - {op: select, seed: *id4, count: 3, rule: RELAY-SELECT, expect: {relays: [key103, key247, key175]}}
      - for n from 13 to 62:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((8302 + 17 * (n - 1)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - for n from 63 to 114:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((9410 + 26 * (n - 63)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - for n from 115 to 139:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((10809 + 41 * (n - 115)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - {op: select, seed: *id4, count: 3, rule: RELAY-SELECT, expect: {relays: [key162, key179, key246]}}
      - {<<: *suspect, relay: key140, expect: {weight: 10651}, rule: RELAY-EVICTION}
      - {op: select, seed: *id4, count: 3, rule: RELAY-SELECT, expect: {relays: [key261, key239, key160]}}
      - for n from 141 to 153:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((10809 + 41 * (n - 115)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - for n from 154 to 182:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((12428 + 63 * (n - 154)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - for n from 183 to 203:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((14284 + 98 * (n - 183)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - {op: select, seed: *id4, count: 3, rule: RELAY-SELECT, expect: {relays: [key263, key211, key225]}}
      - {<<: *suspect, relay: key204, expect: {weight: 14708}, rule: RELAY-EVICTION}
      - {op: select, seed: *id4, count: 3, rule: RELAY-SELECT, expect: {relays: [key263, key265, key256]}}
      - for n from 205 to 220:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((16467 + 152 * (n - 205)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - for n from 221 to 232:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((18928 + 234 * (n - 221)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - for n from 233 to 235:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((21783 + 360 * (n - 233)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - {op: select, seed: *id4, count: 3, rule: RELAY-SELECT, expect: {relays: [key261, key236, key242]}}
      - {<<: *suspect, relay: key236, expect: {weight: 20577}, rule: RELAY-EVICTION}
      - {op: select, seed: *id4, count: 3, rule: RELAY-SELECT, expect: {relays: [key264, key263, key250]}}
      - for n from 237 to 241:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((21783 + 360 * (n - 233)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - for n from 242 to 248:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((25104 + 562 * (n - 242)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - for n from 249 to 251:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((29178 + 881 * (n - 249)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - {op: select, seed: *id4, count: 3, rule: RELAY-SELECT, expect: {relays: [key264, key252, key262]}}
      - {<<: *suspect, relay: key252, expect: {weight: 28639}, rule: RELAY-EVICTION}
      - {op: select, seed: *id4, count: 3, rule: RELAY-SELECT, expect: {relays: [key261, key260, key263]}}
      - {<<: *suspect, relay: key253, expect: {weight: 29432}, rule: RELAY-EVICTION}
      - for n from 254 to 257:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((33800 + 1398 * (n - 254)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - for n from 258 to 260:
          - {<<: *suspect, relay: key$(n), expect: {weight: $(((39790 + 2293 * (n - 258)) * 9 + 9) / 10)},
             rule: RELAY-EVICTION}
      - {op: register_relay, relay: key1, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key256, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key257, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {op: register_relay, relay: key260, expect: {outcome: evicted}, rule: RELAY-NOT-EVICTED}
      - {<<: *call, call_id: *id1, expect: {outcome: unknown_relay}, rule: RELAY-CALLER-IN-POOL}
      - {op: register_relay, relay: key268, expect: {weight: 90264}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: *id4, count: 256, rule: RELAY-SELECT, expect: {relays: [key267, key263, key266, key261,
         key268, key265, key262, key264]}}
    post:
      relays: {for n from 261 to 267: {key$(n): $(90000 + n)}, key268: 90264}
      evicted: [{for n from 1 to 260: [key$(n)]}]

  - name: a-pool-grows-from-nothing
    about: >-
      260 relays join an hour apart, each with the average of its time, and 260 early attempts do not delay the last.
    pre: {}
    steps:
      - {op: register_target, target: shop, reward: 0}
      - {op: register_relay, relay: key1, expect: {weight: 1000}, rule: RELAY-FIRST-WEIGHT}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key2, expect: {weight: 1000}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key2, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id1, count: 1, rule: RELAY-SELECT, expect: {relays: [key2]}}
      - {<<: *suspect, relay: key2, expect: {weight: 900}, rule: RELAY-SUSPICION}
      - for n from 3 to 16:
          - {op: advance, seconds: 3600}
          - {op: register_relay, relay: key$(n), expect: {weight: 950}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key16, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id8, count: 1, rule: RELAY-SELECT, expect: {relays: [key16]}}
      - {<<: *suspect, relay: key16, expect: {weight: 855}, rule: RELAY-SUSPICION}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key17, expect: {weight: 944}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key17, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id31, count: 1, rule: RELAY-SELECT, expect: {relays: [key17]}}
      - {<<: *suspect, relay: key17, expect: {weight: 850}, rule: RELAY-SUSPICION}
      - for n from 18 to 32:
          - {op: advance, seconds: 3600}
          - {op: register_relay, relay: key$(n), expect: {weight: 938}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key32, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id94, count: 1, rule: RELAY-SELECT, expect: {relays: [key32]}}
      - {<<: *suspect, relay: key32, expect: {weight: 845}, rule: RELAY-SUSPICION}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key33, expect: {weight: 935}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key33, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id8, count: 1, rule: RELAY-SELECT, expect: {relays: [key33]}}
      - {<<: *suspect, relay: key33, expect: {weight: 842}, rule: RELAY-SUSPICION}
      - for n from 34 to 64:
          - {op: advance, seconds: 3600}
          - {op: register_relay, relay: key$(n), expect: {weight: 932}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key64, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id42, count: 1, rule: RELAY-SELECT, expect: {relays: [key64]}}
      - {<<: *suspect, relay: key64, expect: {weight: 839}, rule: RELAY-SUSPICION}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key65, expect: {weight: 930}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key65, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id154, count: 1, rule: RELAY-SELECT, expect: {relays: [key65]}}
      - {<<: *suspect, relay: key65, expect: {weight: 837}, rule: RELAY-SUSPICION}
      - for n from 66 to 128:
          - {op: advance, seconds: 3600}
          - {op: register_relay, relay: key$(n), expect: {weight: 929}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key128, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id55, count: 1, rule: RELAY-SELECT, expect: {relays: [key128]}}
      - {<<: *suspect, relay: key128, expect: {weight: 837}, rule: RELAY-SUSPICION}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key129, expect: {weight: 928}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key129, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id98, count: 1, rule: RELAY-SELECT, expect: {relays: [key129]}}
      - {<<: *suspect, relay: key129, expect: {weight: 836}, rule: RELAY-SUSPICION}
      - for n from 130 to 256:
          - {op: advance, seconds: 3600}
          - {op: register_relay, relay: key$(n), expect: {weight: 927}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key256, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id299, count: 1, rule: RELAY-SELECT, expect: {relays: [key256]}}
      - {<<: *suspect, relay: key256, expect: {weight: 835}, rule: RELAY-SUSPICION}
      - {op: advance, seconds: 3600}
      - {op: register_relay, relay: key257, expect: {weight: 927}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key257, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id129, count: 1, rule: RELAY-SELECT, expect: {relays: [key257]}}
      - {<<: *suspect, relay: key257, expect: {weight: 835}, rule: RELAY-SUSPICION}
      - for n from 258 to 259:
          - {op: advance, seconds: 3600}
          - {op: register_relay, relay: key$(n), expect: {weight: 926}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key259, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id788, count: 1, rule: RELAY-SELECT, expect: {relays: [key259]}}
      - {<<: *suspect, relay: key259, expect: {weight: 834}, rule: RELAY-SUSPICION}
      - {op: advance, seconds: 3599}
      - for n from 1 to 260:
          - {op: register_relay, relay: key260, expect: {outcome: too_soon}, rule: RELAY-REGISTRATION-INTERVAL}
      - {op: advance, seconds: 1}
      - {op: register_relay, relay: key260, expect: {weight: 926}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: register_relay, relay: key1, expect: {outcome: already_registered}, rule: RELAY-NEW-RELAY}
      - {op: select, seed: *id5, count: 33, rule: RELAY-SELECT, expect: {relays: [key167, key222, key58, key249, key178,
         key161, key113, key114, key52, key35, key11, key244, key157, key175, key110, key40, key72, key251, key42,
         key97, key259, key233, key116, key84, key75, key115, key112, key174, key136, key105, key51, key208, key43]}}
    post:
      last_registration: 932400
      relays:
        key1: 1000
        key2: 900
        for n from 3 to 15: {key$(n): 950}
        key16: 855
        key17: 850
        for n from 18 to 31: {key$(n): 938}
        key32: 845
        key33: 842
        for n from 34 to 63: {key$(n): 932}
        key64: 839
        key65: 837
        for n from 66 to 127: {key$(n): 929}
        key128: 837
        key129: 836
        for n from 130 to 255: {key$(n): 927}
        key256: 835
        key257: 835
        for n from 258 to 258: {key$(n): 926}
        key259: 834
        key260: 926

  - name: one-relay-is-suspected-260-times
    about: >-
      A lone relay falls from near 2^40 to 9 and is never evicted, and the suspicions after that still count.
    pre:
      relays: {key1: 1099511627775}
      targets: {shop: {}}
    steps:
      - {<<: *suspect, expect: {weight: 989560464998}}
      - {<<: *suspect, expect: {weight: 890604418499}}
      - {<<: *suspect, expect: {weight: 801543976650}}
      - {<<: *suspect, expect: {weight: 721389578985}}
      - {<<: *suspect, expect: {weight: 649250621087}}
      - {<<: *suspect, expect: {weight: 584325558979}}
      - {<<: *suspect, expect: {weight: 525893003082}}
      - {<<: *suspect, expect: {weight: 473303702774}}
      - {<<: *suspect, expect: {weight: 425973332497}}
      - {<<: *suspect, expect: {weight: 383375999248}}
      - {<<: *suspect, expect: {weight: 345038399324}}
      - {<<: *suspect, expect: {weight: 310534559392}}
      - {<<: *suspect, expect: {weight: 279481103453}}
      - {<<: *suspect, expect: {weight: 251532993108}}
      - {<<: *suspect, expect: {weight: 226379693798}}
      - {<<: *suspect, expect: {weight: 203741724419}}
      - {<<: *suspect, expect: {weight: 183367551978}}
      - {<<: *suspect, expect: {weight: 165030796781}}
      - {<<: *suspect, expect: {weight: 148527717103}}
      - {<<: *suspect, expect: {weight: 133674945393}}
      - {<<: *suspect, expect: {weight: 120307450854}}
      - {<<: *suspect, expect: {weight: 108276705769}}
      - {<<: *suspect, expect: {weight: 97449035193}}
      - {<<: *suspect, expect: {weight: 87704131674}}
      - {<<: *suspect, expect: {weight: 78933718507}}
      - {<<: *suspect, expect: {weight: 71040346657}}
      - {<<: *suspect, expect: {weight: 63936311992}}
      - {<<: *suspect, expect: {weight: 57542680793}}
      - {<<: *suspect, expect: {weight: 51788412714}}
      - {<<: *suspect, expect: {weight: 46609571443}}
      - {<<: *suspect, expect: {weight: 41948614299}}
      - {<<: *suspect, expect: {weight: 37753752870}}
      - {<<: *suspect, expect: {weight: 33978377583}}
      - {<<: *suspect, expect: {weight: 30580539825}}
      - {<<: *suspect, expect: {weight: 27522485843}}
      - {<<: *suspect, expect: {weight: 24770237259}}
      - {<<: *suspect, expect: {weight: 22293213534}}
      - {<<: *suspect, expect: {weight: 20063892181}}
      - {<<: *suspect, expect: {weight: 18057502963}}
      - {<<: *suspect, expect: {weight: 16251752667}}
      - {<<: *suspect, expect: {weight: 14626577401}}
      - {<<: *suspect, expect: {weight: 13163919661}}
      - {<<: *suspect, expect: {weight: 11847527695}}
      - {<<: *suspect, expect: {weight: 10662774926}}
      - {<<: *suspect, expect: {weight: 9596497434}}
      - {<<: *suspect, expect: {weight: 8636847691}}
      - {<<: *suspect, expect: {weight: 7773162922}}
      - {<<: *suspect, expect: {weight: 6995846630}}
      - {<<: *suspect, expect: {weight: 6296261967}}
      - {<<: *suspect, expect: {weight: 5666635771}}
      - {<<: *suspect, expect: {weight: 5099972194}}
      - {<<: *suspect, expect: {weight: 4589974975}}
      - {<<: *suspect, expect: {weight: 4130977478}}
      - {<<: *suspect, expect: {weight: 3717879731}}
      - {<<: *suspect, expect: {weight: 3346091758}}
      - {<<: *suspect, expect: {weight: 3011482583}}
      - {<<: *suspect, expect: {weight: 2710334325}}
      - {<<: *suspect, expect: {weight: 2439300893}}
      - {<<: *suspect, expect: {weight: 2195370804}}
      - {<<: *suspect, expect: {weight: 1975833724}}
      - {<<: *suspect, expect: {weight: 1778250352}}
      - {<<: *suspect, expect: {weight: 1600425317}}
      - {<<: *suspect, expect: {weight: 1440382786}}
      - {<<: *suspect, expect: {weight: 1296344508}}
      - {<<: *suspect, expect: {weight: 1166710058}}
      - {<<: *suspect, expect: {weight: 1050039053}}
      - {<<: *suspect, expect: {weight: 945035148}}
      - {<<: *suspect, expect: {weight: 850531634}}
      - {<<: *suspect, expect: {weight: 765478471}}
      - {<<: *suspect, expect: {weight: 688930624}}
      - {<<: *suspect, expect: {weight: 620037562}}
      - {<<: *suspect, expect: {weight: 558033806}}
      - {<<: *suspect, expect: {weight: 502230426}}
      - {<<: *suspect, expect: {weight: 452007384}}
      - {<<: *suspect, expect: {weight: 406806646}}
      - {<<: *suspect, expect: {weight: 366125982}}
      - {<<: *suspect, expect: {weight: 329513384}}
      - {<<: *suspect, expect: {weight: 296562046}}
      - {<<: *suspect, expect: {weight: 266905842}}
      - {<<: *suspect, expect: {weight: 240215258}}
      - {<<: *suspect, expect: {weight: 216193733}}
      - {<<: *suspect, expect: {weight: 194574360}}
      - {<<: *suspect, expect: {weight: 175116924}}
      - {<<: *suspect, expect: {weight: 157605232}}
      - {<<: *suspect, expect: {weight: 141844709}}
      - {<<: *suspect, expect: {weight: 127660239}}
      - {<<: *suspect, expect: {weight: 114894216}}
      - {<<: *suspect, expect: {weight: 103404795}}
      - {<<: *suspect, expect: {weight: 93064316}}
      - {<<: *suspect, expect: {weight: 83757885}}
      - {<<: *suspect, expect: {weight: 75382097}}
      - {<<: *suspect, expect: {weight: 67843888}}
      - {<<: *suspect, expect: {weight: 61059500}}
      - {<<: *suspect, expect: {weight: 54953550}}
      - {<<: *suspect, expect: {weight: 49458195}}
      - {<<: *suspect, expect: {weight: 44512376}}
      - {<<: *suspect, expect: {weight: 40061139}}
      - {<<: *suspect, expect: {weight: 36055026}}
      - {<<: *suspect, expect: {weight: 32449524}}
      - {<<: *suspect, expect: {weight: 29204572}}
      - {<<: *suspect, expect: {weight: 26284115}}
      - {<<: *suspect, expect: {weight: 23655704}}
      - {<<: *suspect, expect: {weight: 21290134}}
      - {<<: *suspect, expect: {weight: 19161121}}
      - {<<: *suspect, expect: {weight: 17245009}}
      - {<<: *suspect, expect: {weight: 15520509}}
      - {<<: *suspect, expect: {weight: 13968459}}
      - {<<: *suspect, expect: {weight: 12571614}}
      - {<<: *suspect, expect: {weight: 11314453}}
      - {<<: *suspect, expect: {weight: 10183008}}
      - {<<: *suspect, expect: {weight: 9164708}}
      - {<<: *suspect, expect: {weight: 8248238}}
      - {<<: *suspect, expect: {weight: 7423415}}
      - {<<: *suspect, expect: {weight: 6681074}}
      - {<<: *suspect, expect: {weight: 6012967}}
      - {<<: *suspect, expect: {weight: 5411671}}
      - {<<: *suspect, expect: {weight: 4870504}}
      - {<<: *suspect, expect: {weight: 4383454}}
      - {<<: *suspect, expect: {weight: 3945109}}
      - {<<: *suspect, expect: {weight: 3550599}}
      - {<<: *suspect, expect: {weight: 3195540}}
      - {<<: *suspect, expect: {weight: 2875986}}
      - {<<: *suspect, expect: {weight: 2588388}}
      - {<<: *suspect, expect: {weight: 2329550}}
      - {<<: *suspect, expect: {weight: 2096595}}
      - {<<: *suspect, expect: {weight: 1886936}}
      - {<<: *suspect, expect: {weight: 1698243}}
      - {<<: *suspect, expect: {weight: 1528419}}
      - {<<: *suspect, expect: {weight: 1375578}}
      - {<<: *suspect, expect: {weight: 1238021}}
      - {<<: *suspect, expect: {weight: 1114219}}
      - {<<: *suspect, expect: {weight: 1002798}}
      - {<<: *suspect, expect: {weight: 902519}}
      - {<<: *suspect, expect: {weight: 812268}}
      - {<<: *suspect, expect: {weight: 731042}}
      - {<<: *suspect, expect: {weight: 657938}}
      - {<<: *suspect, expect: {weight: 592145}}
      - {<<: *suspect, expect: {weight: 532931}}
      - {<<: *suspect, expect: {weight: 479638}}
      - {<<: *suspect, expect: {weight: 431675}}
      - {<<: *suspect, expect: {weight: 388508}}
      - {<<: *suspect, expect: {weight: 349658}}
      - {<<: *suspect, expect: {weight: 314693}}
      - {<<: *suspect, expect: {weight: 283224}}
      - {<<: *suspect, expect: {weight: 254902}}
      - {<<: *suspect, expect: {weight: 229412}}
      - {<<: *suspect, expect: {weight: 206471}}
      - {<<: *suspect, expect: {weight: 185824}}
      - {<<: *suspect, expect: {weight: 167242}}
      - {<<: *suspect, expect: {weight: 150518}}
      - {<<: *suspect, expect: {weight: 135467}}
      - {<<: *suspect, expect: {weight: 121921}}
      - {<<: *suspect, expect: {weight: 109729}}
      - {<<: *suspect, expect: {weight: 98757}}
      - {<<: *suspect, expect: {weight: 88882}}
      - {<<: *suspect, expect: {weight: 79994}}
      - {<<: *suspect, expect: {weight: 71995}}
      - {<<: *suspect, expect: {weight: 64796}}
      - {<<: *suspect, expect: {weight: 58317}}
      - {<<: *suspect, expect: {weight: 52486}}
      - {<<: *suspect, expect: {weight: 47238}}
      - {<<: *suspect, expect: {weight: 42515}}
      - {<<: *suspect, expect: {weight: 38264}}
      - {<<: *suspect, expect: {weight: 34438}}
      - {<<: *suspect, expect: {weight: 30995}}
      - {<<: *suspect, expect: {weight: 27896}}
      - {<<: *suspect, expect: {weight: 25107}}
      - {<<: *suspect, expect: {weight: 22597}}
      - {<<: *suspect, expect: {weight: 20338}}
      - {<<: *suspect, expect: {weight: 18305}}
      - {<<: *suspect, expect: {weight: 16475}}
      - {<<: *suspect, expect: {weight: 14828}}
      - {<<: *suspect, expect: {weight: 13346}}
      - {<<: *suspect, expect: {weight: 12012}}
      - {<<: *suspect, expect: {weight: 10811}}
      - {<<: *suspect, expect: {weight: 9730}}
      - {<<: *suspect, expect: {weight: 8757}}
      - {<<: *suspect, expect: {weight: 7882}}
      - {<<: *suspect, expect: {weight: 7094}}
      - {<<: *suspect, expect: {weight: 6385}}
      - {<<: *suspect, expect: {weight: 5747}}
      - {<<: *suspect, expect: {weight: 5173}}
      - {<<: *suspect, expect: {weight: 4656}}
      - {<<: *suspect, expect: {weight: 4191}}
      - {<<: *suspect, expect: {weight: 3772}}
      - {<<: *suspect, expect: {weight: 3395}}
      - {<<: *suspect, expect: {weight: 3056}}
      - {<<: *suspect, expect: {weight: 2751}}
      - {<<: *suspect, expect: {weight: 2476}}
      - {<<: *suspect, expect: {weight: 2229}}
      - {<<: *suspect, expect: {weight: 2007}}
      - {<<: *suspect, expect: {weight: 1807}}
      - {<<: *suspect, expect: {weight: 1627}}
      - {<<: *suspect, expect: {weight: 1465}}
      - {<<: *suspect, expect: {weight: 1319}}
      - {<<: *suspect, expect: {weight: 1188}}
      - {<<: *suspect, expect: {weight: 1070}}
      - {<<: *suspect, expect: {weight: 963}}
      - {<<: *suspect, expect: {weight: 867}}
      - {<<: *suspect, expect: {weight: 781}}
      - {<<: *suspect, expect: {weight: 703}}
      - {<<: *suspect, expect: {weight: 633}}
      - {<<: *suspect, expect: {weight: 570}}
      - {<<: *suspect, expect: {weight: 513}}
      - {<<: *suspect, expect: {weight: 462}}
      - {<<: *suspect, expect: {weight: 416}}
      - {<<: *suspect, expect: {weight: 375}}
      - {<<: *suspect, expect: {weight: 338}}
      - {<<: *suspect, expect: {weight: 305}}
      - {<<: *suspect, expect: {weight: 275}}
      - {<<: *suspect, expect: {weight: 248}}
      - {<<: *suspect, expect: {weight: 224}}
      - {<<: *suspect, expect: {weight: 202}}
      - {<<: *suspect, expect: {weight: 182}}
      - {<<: *suspect, expect: {weight: 164}}
      - {<<: *suspect, expect: {weight: 148}}
      - {<<: *suspect, expect: {weight: 134}}
      - {<<: *suspect, expect: {weight: 121}}
      - {<<: *suspect, expect: {weight: 109}}
      - {<<: *suspect, expect: {weight: 99}}
      - {<<: *suspect, expect: {weight: 90}}
      - {<<: *suspect, expect: {weight: 81}}
      - {<<: *suspect, expect: {weight: 73}}
      - {<<: *suspect, expect: {weight: 66}}
      - {<<: *suspect, expect: {weight: 60}}
      - {<<: *suspect, expect: {weight: 54}}
      - {<<: *suspect, expect: {weight: 49}}
      - {<<: *suspect, expect: {weight: 45}}
      - {<<: *suspect, expect: {weight: 41}}
      - {<<: *suspect, expect: {weight: 37}}
      - {<<: *suspect, expect: {weight: 34}}
      - {<<: *suspect, expect: {weight: 31}}
      - {<<: *suspect, expect: {weight: 28}}
      - {<<: *suspect, expect: {weight: 26}}
      - {<<: *suspect, expect: {weight: 24}}
      - {<<: *suspect, expect: {weight: 22}}
      - {<<: *suspect, expect: {weight: 20}}
      - {<<: *suspect, expect: {weight: 18}}
      - {<<: *suspect, expect: {weight: 17}}
      - {<<: *suspect, expect: {weight: 16}}
      - {<<: *suspect, expect: {weight: 15}}
      - {<<: *suspect, expect: {weight: 14}}
      - {<<: *suspect, expect: {weight: 13}}
      - {<<: *suspect, expect: {weight: 12}}
      - {<<: *suspect, expect: {weight: 11}}
      - {<<: *suspect, expect: {weight: 10}}
      - {<<: *suspect, expect: {weight: 9}}
      - for n from 248 to 254:
          - {<<: *suspect, expect: {weight: 9}, rule: RELAY-SUSPICION}
      - for n from 1 to 3:
          - {<<: *call, call_id: "0x$hex32(n)", effect: convert, expect: {paid: 0}, rule: RELAY-CONVERSION}
          - {<<: *suspect, expect: {weight: 10}}
          - {<<: *suspect, expect: {weight: 9}}
    post: {relays: {key1: 9}, evicted: []}

  - name: many-draws-in-a-row
    about: >-
      A draw depends only on its seed and the pool, however many came before it.
    pre:
      relays: {for n from 1 to 5: {key$(n): $(1000 + 10 * n)}}
      targets: {shop: {}}
    steps:
      - {op: select, seed: *id1, count: 5, rule: RELAY-SELECT, expect: {relays: [key3, key1, key2, key4, key5]}}
      - for n from 2 to 2: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 3 to 3: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 4 to 4: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 5 to 5: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 6 to 6: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 7 to 7: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 8 to 8: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 9 to 9: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 10 to 10: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 11 to 11: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 12 to 12: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 13 to 13: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 14 to 14: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 15 to 15: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 16 to 16: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 17 to 17: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 18 to 18: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 19 to 19: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 20 to 20: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 21 to 21: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 22 to 22: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 23 to 23: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 24 to 24: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 25 to 25: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 26 to 26: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 27 to 27: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 28 to 28: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 29 to 29: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 30 to 30: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 31 to 31: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 32 to 32: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 33 to 33: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 34 to 34: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 35 to 35: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 36 to 36: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 37 to 37: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 38 to 38: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 39 to 39: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 40 to 40: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 41 to 41: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 42 to 42: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 43 to 43: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 44 to 44: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 45 to 45: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 46 to 46: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 47 to 47: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 48 to 48: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 49 to 49: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 50 to 50: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 51 to 51: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 52 to 52: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 53 to 53: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 54 to 54: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 55 to 55: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 56 to 56: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 57 to 57: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 58 to 58: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 59 to 59: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 60 to 60: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 61 to 61: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 62 to 62: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 63 to 63: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 64 to 64: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 65 to 65: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 66 to 66: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 67 to 67: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 68 to 68: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 69 to 69: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 70 to 70: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 71 to 71: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 72 to 72: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 73 to 73: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 74 to 74: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 75 to 75: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 76 to 76: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 77 to 77: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 78 to 78: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 79 to 79: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 80 to 80: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 81 to 81: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 82 to 82: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 83 to 83: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 84 to 84: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 85 to 85: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 86 to 86: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 87 to 87: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 88 to 88: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 89 to 89: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 90 to 90: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 91 to 91: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 92 to 92: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 93 to 93: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 94 to 94: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 95 to 95: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 96 to 96: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 97 to 97: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 98 to 98: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 99 to 99: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 100 to 100: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 101 to 101: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 102 to 102: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 103 to 103: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 104 to 104: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 105 to 105: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 106 to 106: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 107 to 107: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 108 to 108: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 109 to 109: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 110 to 110: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 111 to 111: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 112 to 112: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 113 to 113: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 114 to 114: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 115 to 115: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 116 to 116: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 117 to 117: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 118 to 118: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 119 to 119: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 120 to 120: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 121 to 121: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 122 to 122: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 123 to 123: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 124 to 124: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 125 to 125: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 126 to 126: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 127 to 127: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 128 to 128: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 129 to 129: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 130 to 130: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 131 to 131: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 132 to 132: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 133 to 133: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 134 to 134: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 135 to 135: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 136 to 136: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 137 to 137: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 138 to 138: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 139 to 139: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 140 to 140: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 141 to 141: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 142 to 142: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 143 to 143: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 144 to 144: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 145 to 145: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 146 to 146: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 147 to 147: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 148 to 148: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 149 to 149: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 150 to 150: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 151 to 151: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 152 to 152: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 153 to 153: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 154 to 154: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 155 to 155: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 156 to 156: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 157 to 157: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 158 to 158: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 159 to 159: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 160 to 160: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 161 to 161: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 162 to 162: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 163 to 163: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 164 to 164: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 165 to 165: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 166 to 166: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 167 to 167: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 168 to 168: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 169 to 169: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 170 to 170: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 171 to 171: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 172 to 172: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 173 to 173: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 174 to 174: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 175 to 175: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 176 to 176: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 177 to 177: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 178 to 178: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 179 to 179: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 180 to 180: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 181 to 181: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 182 to 182: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 183 to 183: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 184 to 184: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 185 to 185: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 186 to 186: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 187 to 187: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 188 to 188: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 189 to 189: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 190 to 190: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 191 to 191: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 192 to 192: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 193 to 193: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 194 to 194: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 195 to 195: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 196 to 196: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 197 to 197: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 198 to 198: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 199 to 199: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 200 to 200: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 201 to 201: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 202 to 202: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 203 to 203: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 204 to 204: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 205 to 205: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 206 to 206: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 207 to 207: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 208 to 208: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 209 to 209: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 210 to 210: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 211 to 211: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 212 to 212: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 213 to 213: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 214 to 214: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 215 to 215: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 216 to 216: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 217 to 217: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 218 to 218: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 219 to 219: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 220 to 220: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 221 to 221: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 222 to 222: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 223 to 223: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 224 to 224: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 225 to 225: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 226 to 226: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 227 to 227: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 228 to 228: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 229 to 229: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 230 to 230: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 231 to 231: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 232 to 232: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 233 to 233: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 234 to 234: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 235 to 235: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 236 to 236: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 237 to 237: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 238 to 238: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 239 to 239: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 240 to 240: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 241 to 241: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 242 to 242: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 243 to 243: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 244 to 244: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 245 to 245: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 246 to 246: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 247 to 247: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 248 to 248: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 249 to 249: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 250 to 250: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 251 to 251: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 252 to 252: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 253 to 253: [{<<: *draw, expect: {relays: [key4]}}]
      - for n from 254 to 254: [{<<: *draw, expect: {relays: [key5]}}]
      - for n from 255 to 255: [{<<: *draw, expect: {relays: [key2]}}]
      - for n from 256 to 256: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 257 to 257: [{<<: *draw, expect: {relays: [key3]}}]
      - for n from 258 to 258: [{<<: *draw, expect: {relays: [key1]}}]
      - for n from 259 to 259: [{<<: *draw, expect: {relays: [key5]}}]
      - {op: select, seed: *id1, count: 5, rule: RELAY-SELECT, expect: {relays: [key3, key1, key2, key4, key5]}}
      - {<<: *suspect, relay: key3, expect: {weight: 927}, rule: RELAY-SUSPICION}
      - {op: register_relay, relay: key6, expect: {weight: 1009}, rule: RELAY-AVERAGE-WEIGHT}
      - {op: select, seed: *id1, count: 5, rule: RELAY-SELECT, expect: {relays: [key5, key1, key3, key4, key2]}}
    post: {relays: {key1: 1010, key2: 1020, key3: 927, key4: 1040, key5: 1050, key6: 1009}}

  - name: targets-grow-past-512
    about: >-
      260 targets join 254, and steps of each kind reach the newest, also after one is funded 258 times.
    pre:
      relays: {key1: 1000}
      targets: {for n from 1 to 254: {"0x$hex20(n)": {balance: $(n), reward: 1}}}
    steps:
      - {<<: *call, call_id: *id1, target: "0x00000000000000000000000000000000000000fe", expect: {paid: 1},
         rule: RELAY-PAYMENT}
      - {<<: *call, call_id: *id1, target: "0x0000000000000000000000000000000000000001", expect: {paid: 1},
         rule: RELAY-PAYMENT}
      - for n from 255 to 514:
          - {op: register_target, target: "0x$hex20(n)", reward: $(n), rule: RELAY-REGISTER-TARGET}
      - {op: register_target, target: "0x0000000000000000000000000000000000000001", reward: 7,
         expect: {outcome: already_registered}, rule: RELAY-NEW-TARGET}
      - {op: register_target, target: "0x00000000000000000000000000000000000000fe", reward: 7,
         expect: {outcome: already_registered}, rule: RELAY-NEW-TARGET}
      - {op: register_target, target: "0x0000000000000000000000000000000000000201", reward: 7,
         expect: {outcome: already_registered}, rule: RELAY-NEW-TARGET}
      - {op: register_target, target: "0x0000000000000000000000000000000000000202", reward: 7,
         expect: {outcome: already_registered}, rule: RELAY-NEW-TARGET}
      - {<<: *call, call_id: *id1, target: "0x0000000000000000000000000000000000000202", expect: {outcome: underfunded},
         rule: RELAY-FUNDED}
      - for n from 1 to 258:
          - {op: fund, target: "0x0000000000000000000000000000000000000202", amount: $(n), rule: RELAY-FUND}
      - for n from 512 to 513:
          - {op: fund, target: "0x$hex20(n)", amount: $(n)}
      - for n from 512 to 514:
          - {<<: *call, call_id: *id1, target: "0x$hex20(n)", args: "0x$hex2(n)", expect: {paid: $(n)},
             rule: RELAY-PAYMENT}
          - {<<: *result, call_id: *id1, target: "0x$hex20(n)", expect: {returns: "0x$hex2(n)"}, rule: RELAY-RESULT}
          - {<<: *call, call_id: *id1, target: "0x$hex20(n)", expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      # One id is used once at each target, and each is signed for its own target.
      - for n from 2 to 34:
          - {<<: *call, call_id: *id1, target: "0x$hex20(n)", expect: {paid: 1}, rule: RELAY-PAYMENT}
      - {<<: *call, call_id: *id1, target: "0x0000000000000000000000000000000000000001",
         expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {<<: *result, call_id: *id1, target: "0x0000000000000000000000000000000000000101",
         expect: {outcome: unknown_call}, rule: RELAY-RESULT-KNOWN}
      - {<<: *direct, target: "0x0000000000000000000000000000000000000202", expect: {outcome: outside_pipeline},
         rule: RELAY-THROUGH-PIPELINE}
      - {<<: *suspect, target: "0x0000000000000000000000000000000000000202", expect: {weight: 900}}
      - {<<: *direct, target: "0x0000000000000000000000000000000000000203", expect: {outcome: unknown_target},
         rule: RELAY-TARGET-KNOWN}
      - {<<: *call, call_id: *id1, target: "0x0000000000000000000000000000000000000203",
         expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}
      - {<<: *suspect, target: "0x0000000000000000000000000000000000000203", expect: {outcome: unknown_target},
         rule: RELAY-TARGET-KNOWN}
      - {<<: *result, call_id: *id1, target: "0x0000000000000000000000000000000000000203",
         expect: {outcome: unknown_target}, rule: RELAY-TARGET-KNOWN}
      - {op: fund, target: "0x0000000000000000000000000000000000000203", amount: 1, expect: {outcome: unknown_target},
         rule: RELAY-TARGET-KNOWN}
      # Every balance counts towards 2^256.
      - {op: fund, target: "0x0000000000000000000000000000000000000001",
         amount: "115792089237316195423570985008687907853269984665640564039457584007913129573115",
         expect: {outcome: overflow}, rule: RELAY-FUNDS-FIT}
      - {op: fund, target: "0x0000000000000000000000000000000000000001",
         amount: "115792089237316195423570985008687907853269984665640564039457584007913129573114"}
      - {op: fund, target: "0x0000000000000000000000000000000000000202", amount: 1, expect: {outcome: overflow},
         rule: RELAY-FUNDS-FIT}
    post:
      earnings: {key1: 1574}
      for n from 2 to 34: {targets/0x$hex20(n)/balance: $(n - 1)}
      for n from 35 to 253: {targets/0x$hex20(n)/balance: $(n)}
      for n from 255 to 514: {targets/0x$hex20(n)/reward: $(n)}
      targets/0x0000000000000000000000000000000000000202/balance: 32897

  - name: results-grow-past-1024
    about: >-
      One client's results grow past 1,024, and the first, the last and the new ones are read and guard against replay.
    pre:
      relays: {key1: 1000}
      targets:
        shop:
          results: {carol: {for n from 1 to 1023: {"0x$hex32(n)": "0x$hex1(n % 251)"}}}
    steps:
      - {<<: *call, call_id: *id1023, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - for n from 1024 to 1026:
          - {<<: *result, call_id: "0x$hex32(n)", expect: {outcome: unknown_call}, rule: RELAY-RESULT-KNOWN}
          - {<<: *call, call_id: "0x$hex32(n)", args: "0x$hex1(n % 251)", expect: {paid: 0}, rule: RELAY-RECORD}
          - {<<: *result, call_id: "0x$hex32(n)", expect: {returns: "0x$hex1(n % 251)"}, rule: RELAY-RESULT}
          - {<<: *call, call_id: "0x$hex32(n)", expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {<<: *result, call_id: *id1, expect: {returns: "0x01"}, rule: RELAY-RESULT}
      - {<<: *result, call_id: *id257, expect: {returns: "0x06"}, rule: RELAY-RESULT}
      - {<<: *result, call_id: *id1001, expect: {returns: "0xf8"}, rule: RELAY-RESULT}
      - {<<: *result, call_id: *id1023, expect: {returns: "0x13"}, rule: RELAY-RESULT}
      - {<<: *call, call_id: *id1, expect: {outcome: duplicate_call}, rule: RELAY-REPLAY}
      - {<<: *call, call_id: *id1, client: key2, signature: {signed_by: key2}, expect: {paid: 0}, rule: RELAY-PAYMENT}
      - {<<: *result, call_id: *id1023, client: key2, expect: {outcome: unknown_call}, rule: RELAY-RESULT-KNOWN}
    post:
      targets/shop/results/carol: {for n from 1 to 1026: {"0x$hex32(n)": "0x$hex1(n % 251)"}}

  - name: long-methods-and-arguments
    about: >-
      Methods and arguments of up to 4,100 bytes are signed and stored to their last byte, and a signature with 256
      bytes too many is refused.
    pre:
      relays: {key1: 1000}
      targets: {shop: {results: {carol: {for n from 9 to 9: {"0x$hex32(n)": "0x$repeat343(a1b2c3)$hex1(n)"}}}}}
    steps:
      # Around the end of the first and the second block of keccak256.
      - for n from 135 to 135:
          - {<<: *call, call_id: "0x$hex32(n)", method: "$repeat134(m)z", args: "0x$repeat134(ab)01", expect: {paid: 0},
             rule: RELAY-RECORD}
      - for n from 136 to 136:
          - {<<: *call, call_id: "0x$hex32(n)", method: "$repeat135(m)z", args: "0x$repeat135(ab)01", expect: {paid: 0},
             rule: RELAY-RECORD}
      - for n from 137 to 137:
          - {<<: *call, call_id: "0x$hex32(n)", method: "$repeat136(m)z", args: "0x$repeat136(ab)01", expect: {paid: 0},
             rule: RELAY-RECORD}
      - for n from 256 to 256:
          - {<<: *call, call_id: "0x$hex32(n)", method: "$repeat255(m)z", args: "0x$repeat255(ab)01", expect: {paid: 0},
             rule: RELAY-RECORD}
      - for n from 272 to 272:
          - {<<: *call, call_id: "0x$hex32(n)", method: "$repeat271(m)z", args: "0x$repeat271(ab)01", expect: {paid: 0},
             rule: RELAY-RECORD}
      - for n from 1 to 1:
          - {<<: *call, call_id: "0x$hex32(n)", args: "0x$repeat1029(ab)01", signature: {signed_by: carol,
             args: "0x$repeat1029(ab)02"}, expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
          - {<<: *call, call_id: "0x$hex32(n)", method: "$repeat1029(m)z", signature: {signed_by: carol,
             method: "$repeat1029(m)y"}, expect: {outcome: bad_signature}, rule: RELAY-SIGNATURE}
          - {<<: *call, call_id: "0x$hex32(n)", args: "0x$repeat1030(ee)", effect: revert,
             expect: {outcome: target_reverted}, rule: RELAY-TARGET-RETURNS}
          - {<<: *call, call_id: "0x$hex32(n)", signature: "0x$repeat321(1b)", expect: {outcome: bad_signature},
             rule: RELAY-SIGNATURE}
          - {<<: *result, call_id: "0x$hex32(n)", expect: {outcome: unknown_call}, rule: RELAY-RESULT-KNOWN}
          - {<<: *call, call_id: "0x$hex32(n)", method: "$repeat1366(abc)yz", args: "0x$repeat1366(a1b2c3)0001",
             expect: {paid: 0}, rule: RELAY-RECORD}
          - {<<: *call, call_id: *id2, args: "0x02", expect: {paid: 0}, rule: RELAY-PAYMENT}
          - {<<: *result, call_id: "0x$hex32(n)", expect: {returns: "0x$repeat1366(a1b2c3)0001"}, rule: RELAY-RESULT}
          - {<<: *result, call_id: *id2, expect: {returns: "0x02"}, rule: RELAY-RESULT}
          - {<<: *result, call_id: *id9, expect: {returns: "0x$repeat343(a1b2c3)09"}, rule: RELAY-RESULT}
          - {<<: *result, call_id: *id256, expect: {returns: "0x$repeat255(ab)01"}, rule: RELAY-RESULT}
    post: {targets/shop/window: [{relay: key1, time: 0, count: 7}]}
