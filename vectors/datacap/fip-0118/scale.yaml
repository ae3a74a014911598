# Written by refstep, which replaces it only while this checksum holds: 86f004ea73f773eb
format: 1
ruleset: datacap
version: fip-0118
params:
  min_size: "1048576"
  max_signers: 256
  removal: true
  deal_methods: false
  wrong_caller: forbidden
  unknown_method: unhandled_message
  unknown_receiver: unspecified
  signer_not_verifier: not_found
  counter_encoding: tuple
  removal_target: not_registry
  negative_removal: refused
  returned_address: id
  removal_root_threshold: 0
  token_actor: true
  actors_must_exist: true
  signature_scheme: account
  multisig_caller: any
  zero_key: assertion_failed
  max_signature_bytes: null
  pubkey_call: illegal_argument
  numbered_methods: false
  delegated_addresses: true
  multisig_fallback: true
  disabled: [add_verifier, remove_verifier, add_client, remove_datacap]
names: {f06: registry, f080: root}
cases:
  - name: a-multisig-grows-from-nothing
    about: "One signer becomes 256, and 260 proposals are approved, cancelled, purged and sent in vain, while the first waits."
    pre: {next_id: 102, accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i}, root: f080, multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: add_signer, from: f080, signer: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, increase: true, expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-SIGNER]}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 3}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: add_signer, from: f080, signer: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1efqrihuecz3zdfirwtt5je6szn7c2sqkqnarnea, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1s6bntvc6fkr4bunvpaus3wj5bf3mto5e3lj6c6a, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1iqfwp7rh4csdpqnw7p7l2gpxwxhm73opmsocfzq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1hagbm363hvvmmu3lci4edajfqc5qqj324uavfyq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1wa3jbyxhc3x6e3gre4fe6e3ifb4lm2d6567rfza, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1tkiwzyvq4pnjiokifiw4jmxm3q6qcavgp5whjra, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1kc4v5pwjrjd56mzlszfnxcxs3yi46e65pwxrq6q, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1k7k3y7ayyk45qqrbligkj7dtaqsqqxfv2sxjcay, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1gblpfgbx5c64mwvxibpxauchpltxew6t6vsfhqa, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1gevmqyupkpvbr26432qxsdylcsh2nqm44pzlocy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1pyla7n72zarmz2btlidf2rl7kv34umv4r3z77cy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1bnejqx5dyvhy6fatcpctwzghrz3sh5lfcxtnolq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1qdpnp2ukhyzxprnlhouoa5ottprfgwzgfug7mnq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f15popcqiorxc5dyhud2otmpmbkuevqsxavlyr4ya, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1pq4seslw4qlb4nzuv7yltsfzxcciz5kszvsb4iy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f15noien47m2kb4rvcbf3fayzjv7lldpsggaowfdy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1csivrvbru7rob26jatvr3tq3qfputhj5btis6sa, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1gapayws426weopq7mnyk4zwxzvwpdljd2c7pnmy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1awjahl5jl4ya4hffwb5jw3ob5zg4fa4glk6wwpq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1legwkpzib3ihlq4fmvxlcylbndsyxteo76vh4nq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1zoey5blxtehqcofhp2ms6ykq5fwk23ygywxwxdy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1rv7x22f5jegssot5cn6rxhsqnf24hyutuqkjima, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1kl4ce3n5srt3keumf7nv6rwil454sfrlbbwlf3a, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ximoijgnkqasdzizvo4k7b4m4zimewdasygolvy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1dairq7byzakhzeeosbai7ctbt6o324anfjk35vq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f16tlzhzrlvtr5e5jshvku7f6byto4mp743qcf7ui, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1u7gdume7t4uzjkezql47e2ftu5ypxmsbxsevihi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1omg3v4nuzfmpybl2734yjwrk3dakiybcnxyofwi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f15h3qn7biou6jdze2p2az2rhspzz2rjt3ipbkqni, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1b2zailz45rjeezww5d2yituyaqfxvhs5rmvigaa, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1kkuwvd6jarg6yypee5qwauor2ejvzhhbw6v3cty, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f15eiqmocv2etuifhaiu7kjbtezxejry4efkqupxa, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1zanr6c4tvc3p2turn4dmjzahyh2hxw4476egxby, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1j3j2wn3dqeweaupsrddwblz4e4sonld7isfwava, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1w5vjk2pxmjsmfvnodb6kzebfvdpi43pqarzpu4a, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1kux2qm5hszkxreruaggtppdygaujjiro7omnapa, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1iakyseqo46zaslb65vrqih64x7545mz4vcycd5q, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1anqz7qaj7ljwhnn3betgsj5rhbvpznxnerwqyvq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1utlg2htjw4a33hnm3emcclrkcu7w4orwufontzy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1x7junefwb2tlqakd427tpzncatztvteuxctr6oy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1wkifcs2rr3gv3z6nqydk2hxqpqsmn3q24anm2jq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ujuucozi3yk6b5yyiohrxxxbyn43ewe4aa74mea, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1i4vzdftscllc6egcl4hd6cqgl3z5ufwaxrdonla, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1fabxwzvyk52mdhkzd5bsgmg4w2byeowljwp4abq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1mv7yfeedsjwee2a5i6zntrljcepbcvvqzskc27y, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1cd35vaxwjyokch6hlwt44x7yrgxvzgscstlfjwa, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1h2alfayxjrvgjdab6m45dkranzujhwe3mkb2u3a, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1a4vd3zgejzzfkvk6vii6ixnegdoajabtyqpvova, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1kucb4sts6txca5dz6ihwwzkn7qz24n4n5xrteti, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f12nu5u3455emygxzc72c52u7lepn7qb7ajkgkcdq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vz7rj3t2sp6ruwgbjr7z2ynbb2qsleal2dijp6y, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1zilnbn23rzzynn7e2zcemdmi5mxykpti6i5ov4q, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1t4gu4f4fpfnie5irxrqop5ntmauusa6jtsi4q6a, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1xgoghla7dr5textjwzbx67ocrvylxfdi3m2oaxy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vg7wgqeqfo4kat5dmwjkxe4kyrvyyc2d7uumeui, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1sg7sehmprrjy27i76grofchijfemzxini6jmz5y, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f16etiv5jrgrm4pansxrbb6iccvutoetjhwwducwq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1grnawszxjojnzl7ob7gzeirfv4oyuqwxiy3d4aq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vkfme2mllvz6tkdgtmx5pbc6ccgxaf254kcs2cq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1bgytynqqr3vlh2gripzkasmaoztxzpyshcmuvwq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1c6vixetdeb327fhljgamx3fbvocqupkv7yjeaiq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1qzfx532t4qshtivpalvibon7zthmebjynjm2taa, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1av6gh7orxdyucxibyhooyhrxd4mqh7ppvhkdn3a, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f17u3if2v7zisgfqcvyowc42pola62l4hffsm5ulq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1tq76j6ce6ycgqulq3uggr4bbbvilb5p6dewbkfi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1smaex3cktfj7jd25zgzzjzyto7owk4c6h2savfi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1fpnqay6j6trlx7bcttkmt733la3cjuxy5n2t2ry, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1rw4ucmzsu4py4mqpuns7bmfekzj2rzw24srrmny, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1gelnlgz4jmubqr5paxpxa2k2nmuoxiy6xn2b74q, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1o54sbfqhtam5a3c5ihn7cmmecdnfzx5tecernla, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1sk2pipajpaw6ao4663e5w7zy2lyt5olruqoeaty, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1m2kef3f2czvgt4yiopp3wwgtma26zhw77urge4q, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1weoedoryry2s7cyy3nsvyijl6mjads2mdtrbkzq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1wsx52ym34dbna5m4h736eshfoz7ou3g6twdh2lq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1k6gz6urse7k5pq6uobhkahxljhel7htcesd5hgq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1onafddq36ixs6m473n22mwfhg4ensug72ictdsq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1iu4cs6wk7vfb45xv3fkf6nj5w3tnk6hcsgckjtq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1poh5c3ob3dhkpch3simahvzevjlwup7pn2cl6jq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1hp3jcotqb5cqewqnp5rtrbw4rv2ah57nkmxgm7y, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ierz2xp6tx2eakiy35vjz2gixvtaeoy2lw43r3y, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1wsbuszvvbrel34uauyudtn7cbwnxk4xyvuujrbi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vyauqxtnr7qzyjk7ac64epvp33qagonbk4ktkzy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1fximcimc6z7je4fm7nqw622ujmxajbv4jt5je2y, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1qcj44tvgc4qdcaf2rr3x22riir7caycdhlgoxsi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f13zcu5bfl33qvnvz4uabrj7msu4i6rmmc6ij2wga, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1kgiztjcu35jt54nigiao6j6mgie6vloimz6vwmq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f12s3w3bgdtpxpsrc5uqh6kwiwaxvsp5l5rwjj2xq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1pg7iyvp5zjk7wyxeoyikkzntn37bswl5y5ep2rq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1blg7riq4jpxd3adz73ik6ezrv2oley7fgveqrvq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f17brcyz23ekwxq75ib2vfusd4z6iqsebookmqkby, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1m5j4ptrcaijlumx6ugwv2h2zrzfmxmkcpwbmmya, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1xdw3x6x6hqunlp3fqg347gflxucd4ae3tjiiioi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1lmmlj25ekrhho7vgcwxuojwynhsd7zwl5r7jnfi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1niuo7wvsnpktpjmnz34lkgf4nq725s7oxx6xnya, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1xy3tkwf5new3dj63c5zgnglzfj73oku7z6bqfyi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1jk3qzoqenljbzg3ucjqydqtdtr4jd22qua3oa7i, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1i4zwd47ssqdfs7a2rounrk7fgphulm4xixclquq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ggv445ebpxyvxiijrkyvqgl3mzxgfpinb5i6cqy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1rhkgzihgu7pejk3e5nekp6tvkc622izalaopqii, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1p7kdb7tbpaohti3wwo76ylvdjqezwr5ni6mlxja, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1pktt3vvtdln5thfyk75pf2qja4xjwhqt3d3cm3a, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1mxuy4m3uopmjchxhc6j573ftqszad5nejen5rji, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1j64nngfoulshmptsx4kdmdvh7mfyb7hesdiwukq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1pxtnrka4hvlgxry7caurzlk27hmitomckivxxry, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1hvo44bbh3epcgphcprnkehlwatsiat7mjswnkfy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1qls5f4iwapvwwaubmm64lwqcdvmx3aqhlwpsxvy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1icyzq5ojw2blcfp5vzlw7rtiiogjhlsssgzohwq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1jbqfbm6tpakn443jshhc3o5odwtgtlxjrb6wfay, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ljeiqxym2d2ab3ephsg36a63qg4lqd2obiuklea, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1bzry3icmig4l2d5xascwxqguyaw7saxxlhu2oay, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f17pvqpn6l5za6xvtc62dwb5nsnypwgibtgdo6z6a, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1m64vy27ggz4drwtfvw4etkewkeenojztsuit5fy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1wlzxaujs2girzh4ednx4qxqnekmy5eyxwj2j32y, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1luwvc2b37yxjrmfaecng2i7vp7pdx7v73l23l3a, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1pdxuwhebasm273lipjydxi7smlmo52ksqzwvgeq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1pmwlz53m5brmo4thnotxxpghrkd4zmulyhv5zxq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1xgvpmojeavodkczwmfcpwimj73qwvhotkneom3q, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1e3jqghbzhhg3dkxklxxagnol7bibjht77dtoiqi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ylotge2u27sahidiprqsjbovt4pvgif625ir43q, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1a4erkgz2il2pgx2gplus6nfrksgry2mxsxf7ryq, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1yqvmrz4aca6f2vfnrzs77d6goznsn2bcv65mgsy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1m4e6ourdjs2e3imlsyo4sjzhchytsxfjyf6hu3q, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1j76kzan4nt3ds6eukdmou46vpwzrph2tbfl5xyi, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1nq4k5jy5rq5ld2wwpfadfwgk5sxlmsnmp5j4coy, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f16cdo7ob7atozay5735j3uoewiv7tvwpyeinen7q, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1nxhwbxqx5c27mx6lp4avglis7mykcp2mqwtv6ri, increase: true, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f13ojfdmdejyxtqb4vtol73xxx23bowhgxsvltt7i, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ycndn5ao4rtd666pssa7hgpmp3w547o4e3loryq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1cle73lypkd34d7pnzirfqqaruyrfstl6cncucoy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1p2egkc6xmiv6dh7kqx6t3uky5qtmrojnqmt4agi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1yplzyikztussgfy7s3c27uwux343za4dl7bwbea, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1jq2i3vbk2ioajeqqviqprvrec5b3yazhf52toay, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1nk676j24l2rxkcfjy6ita2uuwrqsotrkyynycwi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vdzprgb64iawhxuparqsx4y47bxq3p2yobyxiai, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1d3fomcd7ooghk3od3gkllh4o2eqgimv7vqnhqbq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1eq6jibr3mnvwhiz2gk4dglxvwcu4wbya3yvruza, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1zqjvko5i3mrfy7i6tknq6m2qahj3krqndv5u5fa, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vdcnqjfsbj46z6dncf3hfx2hlgfcjscxpg3p42q, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vwxsav6lnatn2t4tuk2z3os7vxswc6wlf2rxa2a, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f125miyvbadh2gtya5nwktdjzikznuj3bogdaxntq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1dvd5gdk4vj6erk3zthjofzvrrlpborrgd3xttey, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1epsckhgl5x7qoqgss32vj74hyowwr4bhpwbto3i, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1bqkpoe4yyzbcejg5tunbs524qlq5cgblwqivfay, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vu2xdwysdi5bogvmoq6b6x5w5c6czomuofizw4i, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f154ja3bspmqvxnu2eq6qulrc2ya5tqqsn3euicta, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1yy36wdlptcad4myw4lqqpsvd7g7bwa4ws4uiilq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1hp57kjz7vgji664gvao2n34cgs6czazahhghmey, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1jkxdk7mvrbgjvijoaqtlwyhdomrd6zhl2ssod6i, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1wtj7cep7a26vheykb7vppuuinevis7frg42zgcq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1nel3zfndbjcyrghspfofqvwmdwrzfkyhi2rwhli, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1gxzlgfg6yu4tlnirarxbjm2pxcjut72y2wsl7nq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1v34bh7upjldqthwbkfmonavjdervbfwqtt5qbcy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1jhrmtofd4opyxywaeqhaklmgcjj4hjsb2sfcqxa, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1axmidmlkh2ghlo2gurrdee3gxqal34k5hcb4yza, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1mdj4w2lqvddvnlwddkwgzphodxkojwgdxn6rngy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1azqgitpmthlelewldiyu34buwmyr2oohufqyb4q, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1edmfmklxrp63wbfu6xzzuyivgp2gyiu5f7zaxuq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f14gbmvjbovm2e65opcti54kd3ozp5cnqjarmh6uy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1mzrl2arq75433eyfnifwadfixalheylqiupsz6a, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1bswv7wu27vox5sewvew4rfhiyxdx7qgjxaxjfty, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1rd6phmnzgibxxeoucnl423spc4jidsmbtqokvui, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1lkbq4ojeeiliuvgeohh63wvvkobleell7pbvkta, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1cyjtbmyct4bshmzne2rkt5lenmgt3t5swmhepbi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1rqp4qs4ytam5l3amfasgrid27sijtlxajcljyry, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1p3efoxxng6yw62wpqmeefqjucx7dgkzog7qraaq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1b34zjth2laouicfu53zoyhbrdkce4k3kzptijta, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1j2bdw77g3jklontsskqzzfyaiqqatqjihagd2iy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1afmzuaepaiqijwjwoo6wrlqpzwpdxqi4ha7sxsq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1nlxftoezzo5qgxoe7q7s4oxjbzq26xsfqxel37q, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f17en2m7ebtpxdo4ur7ni3usr3rvktwlpto66zqmi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1f6s7khmfphsdbsxun5asu5nzlrtslg4yxg7gp2i, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f14ls6jqkkn35yhn35eih63fmlflltmzqrv4pfevi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1myduafh2vod4jpgfgqn3bb6baa5amh4xwow4jty, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ws3kw5nzgipkna7hy3x3sqfgcufd2qjklz5u2jy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1sxfmz4vszei2zqwbbmbqxzr3dp5rns4rigbkp2a, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1d32htxn7zcgyazb2n6mnmv2skoi3kdwqsak2sta, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1rqktwteqwnykoyzqljcsrxzwnij6ux5byedtpjq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ca3mi5ma2kqqk32qiemd343bchsxd5lnbv24n4i, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1gezfgrtjzodlauc5hqnojbh2a55j4snuwcs5cdi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1icato7l5kc46v7sy5mdoc76icpeothzrbttpe6i, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vn77vmquz5r7tffag3wifr4x6itcndozwfc544a, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1lb75o7dtvh6avn6w4xc7sagejzb63ancmjueefa, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1pnyx6mb7vbfuupcn4w4ufchzf7my6x4mcouxyba, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ejgohcxrscd72yold2kgpsu4gt3oh6fqssyj73a, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1fcqpunkizi25rc2y4joviehsnsxku22tcatmnqq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f162cikfeqg5evroxg5cwolornvakczn3apqewb7q, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1zcrh2mjhotbz27nasp7qemmtx3zqajtvp3uynri, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1x5zw37tvvcc24layuquazum2aijsj2hn4472t3y, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1an7opt46hiobrrcvpb2pq5u3zde6kzdcg5t4nza, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1r55kqixnssqm6zmm3uwzwfpr7ensdct5obzqlpa, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1inq5krnmrpmdsyxf35g3cwrnjh5vwxoikoorsua, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f13pbt6r2uk5xqvshrqrsw6xpgan2i7legzzuhl3y, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1fcaqcakdzcojl6zo6lp73vym4zwnc5bjamve2nq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1oyn6axflcopiufsm4ykhvjt4ykp44nrlsicotvy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vd3vb5sx5dhyz75d4oe2kwbezfhktvfiz2tno6i, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1qlx37xlxl55fockpcbwrykjzobgqnjibn7g6wuq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1jljvmbh2rpamgqpcg65by5weamrasr62jghor5q, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1diao4dfgujnjmzsoj2ybll6mlqeyrjuukyyfhxa, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1nhsvi22gczab7bixaal7wpqrczejc6bnunhliza, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1w23ozoeaspi5spe7ucf722kgoou2nd52r7u6sci, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1figmi6pkdec7yj4kt5fu4w73hciosr7lu2wtlaq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1yoc5q6bdkeuvycx6jr5pcz7htcd3stocgvspcki, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f13ixfzj4k5d72pnwxgacpr6wxfy267eteyqjfw6y, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1gylw34oktfnqyuvjaomxgpemthfmsnrykslbgmi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1mzq52nabj2rvzmrclqkjtobvu47onxwioftu4ay, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1hokezmfd3l5nvvscccd46zebejaz7fuwebxr7ay, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f12jqdxjrr3atsfggkx375spfmrjjg6eauoslxnqa, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1yy2i36zrvnntpvclpjwmgrwlerjnynaemf5eqdq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1zumgnbf366fekmcnlue7rknlicyd2ezfuyoz6si, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1layhdx2jdmrvtq5yr3edj6nv4rtcxcdokningxy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1dh7tgjv63q4s7em2qmryweacogpnuwtgpj7gxdy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1epq4ncmse2ydit67aqucox6dti2engwtnpsmxpy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1pis7yipsqr4ed7s4gysntke5ecqrlyfiktuayjq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ybz5b4bierhp3q7mqucj5z3anlvrkiehmemfqmy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1gbycaaqexhq543463tdr367eyvxw7brfrqqgwaq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1326kwb4ligf5go6xoo3xd4ugr5adbuhkkphxrci, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1jvohzqgp2wywmitqy5bvl4lwzqgbkize42qibqi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1datg5xkxys2jxl5unsyjbglt226xscovzythiyi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ldtwywbydec4wgk2kbwtkhugfeurcjzai6s4lqa, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1u4bm7uowqz5vdzrtw5iy7dvna66pvgwuqutrboa, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f12t4szypdm3qhs7he7ep5trrynt27he7kawmznfy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1nxtkv5to7by4sw5emitaombaizcv5ys5c2pmsxi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1qqkxx77dagzvkeuyvqyyo4ria2642uixbtx3ica, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f14ldjay6ofjqepywdk7jmdg6yxerwtnv6uogxgoa, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1fxwvfywxjums3rujyfhgf64354adv56y53i6jeq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1756ziosuao4tmaovhan63ap234p6pugasqogsxa, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1dbtv25pctq2tsqhgs4z27tqh7iye4ld7hrzs3tq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1dgxr3ctcz24kexoznieh3z3lurf6j4o5vhda5hi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1eq3oqsykxazptib55io5tpeesyyz3pxx5jmahvi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1rvdzpyrgkh3lwjn54trxfcnks4nleikp7zshujq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f15eypdknmfmero3d2kpby6rmvdudoi3fsa6mcdhi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1fjnwjkymx7btfb2pcnslaymcrgxvciieu4algmq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1hc2r2we4d7m3ixcnvm5mhbn76qzbn7x3l3qppva, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f17fbg7zyrfvefb5onvhnwj7tkglmj2npg5piervq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1angprqexjb4u6cxjwh7fvkjadzaieogzmlwpa3y, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1fnarfnq6xp5ad6x6qeck56wbycma2rodj6t7f7q, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1sdmejne6zhd4u4aucjdrlwqlkmvfdomdd475g2i, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1ezghj6orjv2ksue7ta5ik4pnisdqdh7yztbpcfy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1pb6b7l4d7jxgluagy76ppkrd4erav64xincw6wi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1nbz5mycmncmdgiqqgjap64gh3nvj4zyqawuoxja, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1z342age5od4hahs25e65widfixv7ca27tfig67y, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1podstf534lya5z6ndojsxzf7w3jurktl5qdecfq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1lmycgs42dnbzpjoirkgmuujp3xpjuepvfqmq6ta, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vald3avmq75574smvvipa4xfuv773sny6oykxty, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1vfhvzpmqr3sanstq74dsnvfend3unsgewbceunq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f17brrwbd2utaxeyohmzpn22gnelweivisrvedhjy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f14rexl3vv22ul7i63qcv6mdwn7gt5sb2urolc7rq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1jtyx24tzxhmwrb3brmb6aebeaesjibp2wy2e7jy, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1fdhqoyiqvthr6zyirla7zzxvucrfhjhclszxmmq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f16v2rbybmkmfymhjm7a2dclwpw7jwtsbpopzxqvq, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1yijxqrfz2tco3zd7wgd4k7skvacrlocscxj6kzi, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f1crgt4tek5akdiqoaltvlfhhdbv2edzh7iyevlsq, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNERS-MAX]}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 2, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 3, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 4, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 5, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 6, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 7, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 8, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 9, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 10, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 11, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 12, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 13, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 14, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 15, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 16, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 17, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 18, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 19, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 20, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 21, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 22, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 23, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 24, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 25, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 26, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 27, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 28, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 29, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 30, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 31, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 32, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 33, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 34, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 35, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 36, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 37, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 38, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 39, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 40, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 41, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 42, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 43, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 44, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 45, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 46, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 47, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 48, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 49, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 50, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 51, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 52, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 53, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 54, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 55, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 56, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 57, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 58, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 59, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 60, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 61, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 62, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 63, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 64, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 65, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 66, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 67, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 68, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 69, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 70, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 71, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 72, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 73, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 74, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 75, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 76, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 77, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 78, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 79, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 80, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 81, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 82, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 83, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 84, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 85, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 86, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 87, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 88, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 89, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 90, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 91, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 92, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 93, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 94, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 95, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 96, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 97, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 98, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 99, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 100, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 101, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 102, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 103, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 104, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 105, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 106, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 107, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 108, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 109, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 110, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 111, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 112, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 113, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 114, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 115, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 116, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 117, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 118, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 119, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 120, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 121, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 122, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 123, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 124, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 125, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 126, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 127, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 128, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 129, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 130, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 131, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 132, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 133, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 134, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 135, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 136, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 137, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 138, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 139, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 140, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 141, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 142, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 143, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 144, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 145, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 146, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 147, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 148, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 149, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 150, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 151, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 152, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 153, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 154, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 155, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 156, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 157, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 158, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 159, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 160, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 161, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 162, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 163, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 164, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 165, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 166, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 167, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 168, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 169, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 170, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 171, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 172, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 173, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 174, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 175, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 176, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 177, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 178, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 179, applied: false, inner: {outcome: ok}}}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 180, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 1, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0356, txn: 4, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 7, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 10, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 13, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 16, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 19, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 22, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 25, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 28, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 31, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 34, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 37, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 40, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 43, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 46, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 49, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 52, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 55, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 58, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 61, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 64, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 67, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 70, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 73, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 76, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 79, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 82, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 85, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 88, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 91, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 94, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 97, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 100, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 103, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 106, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 109, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 112, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 115, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 118, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 121, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 124, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 127, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 130, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 133, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 136, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 139, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 142, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 145, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 148, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 151, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 154, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 157, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 160, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 163, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 166, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 169, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 172, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 175, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 176, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 177, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 178, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0356, txn: 180, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: swap_signer, from: f080, old: f0356, new: f1laezawoky5rszep4otctj7k62uoa55zkmk6xymi, expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-SWAP-SIGNER, DATACAP-PURGE-APPROVALS]}
      - {op: remove_signer, from: f080, signer: f0102, decrease: false, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER, DATACAP-PURGE-TXN]}
      - {op: approve, from: f0103, txn: 174, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
      - {op: cancel, from: f0101, txn: 1, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: cancel, from: f0101, txn: 2, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 4, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 5, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 7, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 8, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 10, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 11, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 13, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 14, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 16, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 17, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 19, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 20, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 22, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 23, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 25, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 26, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 28, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 29, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 31, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 32, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 34, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 35, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 37, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 38, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 40, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 41, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 43, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 44, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 46, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 47, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 49, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 50, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 52, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 53, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 55, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 56, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 58, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 59, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 61, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 62, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 64, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 65, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 67, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 68, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 70, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 71, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 73, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 74, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 76, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 77, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 79, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 80, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 82, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 83, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 85, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 86, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 88, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 89, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 91, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 92, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 94, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 95, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 97, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 98, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 100, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 101, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 103, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 104, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 106, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 107, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 109, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 110, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 112, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 113, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 115, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 116, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 118, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 119, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: cancel, from: f0101, txn: 121, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok}}
      - {op: approve, from: f0355, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0354, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0353, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0352, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0351, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0350, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0349, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0348, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0347, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0346, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0345, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0344, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0343, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0342, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0341, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0340, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0339, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0338, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0337, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0336, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0335, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0334, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0333, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0332, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0331, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0330, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0329, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0328, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0327, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0326, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0325, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0324, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0323, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0322, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0321, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0320, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0319, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0318, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0317, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0316, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0315, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0314, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0313, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0312, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0311, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0310, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0309, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0308, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0307, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0306, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0305, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0304, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0303, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0302, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0301, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0300, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0299, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0298, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0297, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0296, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0295, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0294, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0293, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0292, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0291, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0290, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0289, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0288, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0287, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0286, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0285, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0284, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0283, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0282, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0281, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0280, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0279, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0278, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0277, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0276, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0275, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0274, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0273, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0272, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0271, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0270, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0269, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0268, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0267, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0266, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0265, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0264, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0263, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0262, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0261, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0260, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0259, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0258, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0257, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0256, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0255, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0254, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0253, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0252, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0251, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0250, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0249, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0248, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0247, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0246, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0245, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0244, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0243, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0242, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0241, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0240, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0239, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0238, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0237, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0236, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0235, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0234, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0233, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0232, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0231, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0230, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0229, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0228, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0227, txn: 179, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}}
      - {op: approve, from: f0355, txn: 179, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
      - {op: approve, from: f0323, txn: 179, hash: "0x", expect: {outcome: forbidden}}
      - {op: approve, from: f0291, txn: 179, hash: "0x", expect: {outcome: forbidden}}
      - {op: approve, from: f0259, txn: 179, hash: "0x", expect: {outcome: forbidden}}
      - {op: approve, from: f0227, txn: 179, hash: "0x", expect: {outcome: forbidden}}
      - {op: cancel, from: f0355, txn: 179, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-CANCEL-BY-PROPOSER]}
      - {op: approve, from: f0103, txn: 179, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-CHANGE-THRESHOLD]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f13v2u3w6sdbajywbqffl2xd3xc47sotiagl2jmuy}, expect: {outcome: ok, txn: 181, applied: true, inner: {outcome: forbidden}}, rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-ENABLED, DATACAP-INNER-FAILURE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1a7lbrz5vlc45nqj5o6frmewst5y5mcty6zbqdqq}, expect: {outcome: ok, txn: 182, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f16odcuooyrihn2lzn744adb7hdczr5ullhh6t6ky}, expect: {outcome: ok, txn: 183, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1merqohtcsvo2cz627bevlzh7twa7j3zqwcoeoei}, expect: {outcome: ok, txn: 184, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1j7z4naw4oqh3ztj52kncr5rcjcgz66377ivexkq}, expect: {outcome: ok, txn: 185, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1oq7jrheyolvh6i77chrszx3ivkibiqb3uwe2qzq}, expect: {outcome: ok, txn: 186, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1yqy6yskkpiussawbry6eypmeqooju72q52ghmbq}, expect: {outcome: ok, txn: 187, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f12jignmhwtk7xvkid4wxvz6wwkrvzc34oz25b4aa}, expect: {outcome: ok, txn: 188, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1t3o4d2qfvgud2dktxkzzkcmppbvbjmcgjshnucy}, expect: {outcome: ok, txn: 189, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1wurbt2icsmyealnbnxkj7kfz4rwfmpsiwhnuanq}, expect: {outcome: ok, txn: 190, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1sxf5luwbxtchtz36bmp2ipag35xzcikhvbjm5di}, expect: {outcome: ok, txn: 191, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f15tw7cdjqp3eymytpgoebzswkuhktacc6fvvpdja}, expect: {outcome: ok, txn: 192, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1ejrne2wtrnf6qwc5pdgip5gdhccookl6tlcwneq}, expect: {outcome: ok, txn: 193, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1lca3bkp6oaykshzrh76khqxnhupzazkw4wgqvta}, expect: {outcome: ok, txn: 194, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1cgxagsh33yapbzgueu7meqlq6aeop4m2tib326i}, expect: {outcome: ok, txn: 195, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1btcw6eduax55mxxtngat3mktxu4oedqwm7h5bhq}, expect: {outcome: ok, txn: 196, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1gem67vp7wkme2gss6cg5jh25lvv4bxv2alucueq}, expect: {outcome: ok, txn: 197, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f14p6xkua2hhipwukjdo3ndeub4jzahavaibgzpua}, expect: {outcome: ok, txn: 198, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1tsc2zosr7fs27k45k232dbg7ca5nlh5yhp5m7ea}, expect: {outcome: ok, txn: 199, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1q6s7qmmj2f2hkitggd4bb2ha7rxlnlsoh2yf4ua}, expect: {outcome: ok, txn: 200, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1it3qcjpsy5hyk3pz7xkimdx6aictixlescvsgji}, expect: {outcome: ok, txn: 201, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1kb6s74rygxmguu62e22lrtkdoclkxrj4oorfgsq}, expect: {outcome: ok, txn: 202, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1wnvsmysb6jnmzttzaian5qu3c4vpeiicgduguei}, expect: {outcome: ok, txn: 203, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1upg3zzfuhwq55t7x7nc4su3vyzakutxptke3u5q}, expect: {outcome: ok, txn: 204, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1iqkfassz5yr6jqrsvi3qh46wk2w5t42a7c5tjta}, expect: {outcome: ok, txn: 205, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1d5rlell4ydihuil25hipx53wlsztkzoztzps4ui}, expect: {outcome: ok, txn: 206, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1t3vqlvat5nsswfl5jhbo4ufuokiyiug44obxkta}, expect: {outcome: ok, txn: 207, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1iiuldgx3zb62ciffj2w7tv2pj5nqqhpgv4v7xla}, expect: {outcome: ok, txn: 208, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1s2ky3zrgeedlihzyvazmmkw56xbxms43luhdm2a}, expect: {outcome: ok, txn: 209, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1c6pvqe2m326sgplfxreupbd6cgmiprw7qompr2a}, expect: {outcome: ok, txn: 210, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f17dnyirjj6eh7dvgf5hiuwe3wpf4gkkfruswa6pa}, expect: {outcome: ok, txn: 211, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1bvqpfbuxyzt3iiua3ibmo3zlafhfl4cfzdf4byq}, expect: {outcome: ok, txn: 212, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1bi3urpa4bycpijhe43yl4l5elkdyy3o6e2itbay}, expect: {outcome: ok, txn: 213, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1zxjvwcm4rcirzkn4jytnww522tqzo2il6cxhheq}, expect: {outcome: ok, txn: 214, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f13rzukrxy4mrj7k4tpaovpsgnpy6smjrqhxez3ri}, expect: {outcome: ok, txn: 215, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1cpts27rtomdehhidpfmfalalmwhhu4zyv4a7u2q}, expect: {outcome: ok, txn: 216, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1ncpwkld4tsxsjmqwgmdxrnjaxpubaiz3bumhdoq}, expect: {outcome: ok, txn: 217, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f12ucnp6n5o7uoq6ek2fbpryfb33vfsc2lgymu4iq}, expect: {outcome: ok, txn: 218, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1ogndvf7srp43obxq3umaj4vqer523vz3rrdqn4q}, expect: {outcome: ok, txn: 219, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1scuzszp4ccyclqopmkgw2m7i442wrulklzfccsi}, expect: {outcome: ok, txn: 220, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1fh7fji3ah5p5uudwf2zk7wetxrztdmvoghv4sdi}, expect: {outcome: ok, txn: 221, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f16buuydal3ixp4fsov2kadk5j7il6phyk32jay2a}, expect: {outcome: ok, txn: 222, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f17ost76hqtgtzyp7sf4nrzb4fpql663y5b3dr5ci}, expect: {outcome: ok, txn: 223, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1l7xqok2tdmxpv6c4ve2ijn75r5igfazx5cs3tpa}, expect: {outcome: ok, txn: 224, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1a3bsqwz33ay4f6o55h7rfhs74my66wusjqneada}, expect: {outcome: ok, txn: 225, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1anhivbkiaxjpceh23jwxfhmrzzbtxf2kuutmhqy}, expect: {outcome: ok, txn: 226, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1cg6oqdxqfb246mck2f4f7cm34gube5hqlsgbify}, expect: {outcome: ok, txn: 227, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1womuzlozr4vflqw4qkpoxczuwdnnotzb7v7lgry}, expect: {outcome: ok, txn: 228, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1dzvh4knm7dmzulzkbr3gzy4zxm4zoeuqozex4qi}, expect: {outcome: ok, txn: 229, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1cvdea3agjcwzyzrvix6zipd7jx7gze3cxdki7yq}, expect: {outcome: ok, txn: 230, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1vl2xk27z365y5gebzo247cchoandvhxjhr35fni}, expect: {outcome: ok, txn: 231, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1kspdpoe2d52nto6f7aojasgxbez3mjema5ra4ay}, expect: {outcome: ok, txn: 232, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1qiajjv275btedtvqde3r2ielv376oqkdjarydna}, expect: {outcome: ok, txn: 233, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1ior3lh6xbnl3trehy2r3oiqaeeidq4zzgpmcnja}, expect: {outcome: ok, txn: 234, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1gghah55fzj3lmkdv7xqpmjhqtt4oan3juerkuza}, expect: {outcome: ok, txn: 235, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1ru5fxdtwa44cueyf53q4w25767liinvrsaa3zka}, expect: {outcome: ok, txn: 236, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1znkgf6vybhsmmpgfavxj6xmubzt5jlhhau54vmy}, expect: {outcome: ok, txn: 237, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f13ogtuejc4yr6ojgdidpzyb42fzrwnre2iljjfqi}, expect: {outcome: ok, txn: 238, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1frcwlzny6yid2qhkhsa2vrvgkspjnk7shz5hewy}, expect: {outcome: ok, txn: 239, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1f7qwo6rq7ulksw26etpft36jm6l3d7pk5h4idlq}, expect: {outcome: ok, txn: 240, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f13sljjl5zzj2p22w5z7goaabnfpx7fqybejplocy}, expect: {outcome: ok, txn: 241, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1rqwldquqwuyinrc73nnn34fog7wof5flxgmvpci}, expect: {outcome: ok, txn: 242, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1zc3vt667wybieg3cwg3m7dkl356vlmufmjjq6pa}, expect: {outcome: ok, txn: 243, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1afpbt7zafvkqctdf2jknb74updfy7zpcitmscea}, expect: {outcome: ok, txn: 244, applied: true, inner: {outcome: forbidden}}}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f1diukyegk4gscy7kry4zgapjtohv5f6zyuiqa7iq}, expect: {outcome: ok, txn: 245, applied: true, inner: {outcome: forbidden}}}
      - {op: approve, from: f0103, txn: 122, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-CHANGE-THRESHOLD]}
      - {op: approve, from: f0103, txn: 124, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 125, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 127, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 128, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 130, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 131, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 133, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 134, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 136, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 137, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 139, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 140, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 142, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 143, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 145, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 146, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 148, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 149, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 151, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 152, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 154, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 155, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 157, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 158, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 160, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 161, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 163, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 164, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 166, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 167, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 169, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 170, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: approve, from: f0103, txn: 172, hash: "0x88466875bdc24ab74e9ae5a1949379cb02a436376547d92dd39a179960b8afce", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
      - {op: remove_signer, from: f080, signer: f0103, decrease: false, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0104, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0105, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0106, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0107, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0108, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0109, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0110, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0111, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0112, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0113, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0114, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0115, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0116, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0117, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0118, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0119, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0120, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0121, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0122, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0123, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0124, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0125, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0126, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0127, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0128, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0129, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0130, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0131, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0132, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0133, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0134, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0135, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0136, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0137, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0138, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0139, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0140, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0141, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0142, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0143, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0144, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0145, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0146, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0147, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0148, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0149, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0150, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0151, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0152, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0153, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0154, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0155, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0156, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0157, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0158, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0159, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0160, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0161, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0162, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0163, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0164, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0165, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0166, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0167, decrease: false, expect: {outcome: ok}}
      - {op: remove_signer, from: f080, signer: f0168, decrease: false, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0355, new: f0103, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0103, new: f0104, expect: {outcome: ok}}
      - {op: swap_signer, from: f080, old: f0104, new: f0103, expect: {outcome: ok}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 246, applied: true, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE, DATACAP-EXECUTE, DATACAP-CHANGE-THRESHOLD]}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 247, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 248, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 249, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 250, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 251, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 252, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 253, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 254, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 255, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 256, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 257, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 258, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 259, applied: true, inner: {outcome: ok}}}
      - {op: propose, from: f0103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 260, applied: true, inner: {outcome: ok}}}
      - {op: add_signer, from: f080, signer: f1esrg7ekyjpe3dkj2g627m7wgzblk3eduhjdi77q, increase: false, expect: {outcome: ok}}
      - {op: add_signer, from: f080, signer: f0102, increase: false, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: approve, from: f0105, txn: 0, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
      - {op: approve, from: f0102, txn: 0, hash: "0x3d22e701911e57665141239bb626adaeeb0f626f3a3786dd1b1f0ead27c8f69b", expect: {outcome: ok, applied: true, inner: {outcome: ok}}}
    post:
      next_id: 359
      accounts:
        f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i
        f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i
        f0103: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa
        f0104: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y
        f0105: f1efqrihuecz3zdfirwtt5je6szn7c2sqkqnarnea
        f0106: f1s6bntvc6fkr4bunvpaus3wj5bf3mto5e3lj6c6a
        f0107: f1iqfwp7rh4csdpqnw7p7l2gpxwxhm73opmsocfzq
        f0108: f1hagbm363hvvmmu3lci4edajfqc5qqj324uavfyq
        f0109: f1wa3jbyxhc3x6e3gre4fe6e3ifb4lm2d6567rfza
        f0110: f1tkiwzyvq4pnjiokifiw4jmxm3q6qcavgp5whjra
        f0111: f1kc4v5pwjrjd56mzlszfnxcxs3yi46e65pwxrq6q
        f0112: f1k7k3y7ayyk45qqrbligkj7dtaqsqqxfv2sxjcay
        f0113: f1gblpfgbx5c64mwvxibpxauchpltxew6t6vsfhqa
        f0114: f1gevmqyupkpvbr26432qxsdylcsh2nqm44pzlocy
        f0115: f1pyla7n72zarmz2btlidf2rl7kv34umv4r3z77cy
        f0116: f1bnejqx5dyvhy6fatcpctwzghrz3sh5lfcxtnolq
        f0117: f1qdpnp2ukhyzxprnlhouoa5ottprfgwzgfug7mnq
        f0118: f15popcqiorxc5dyhud2otmpmbkuevqsxavlyr4ya
        f0119: f1pq4seslw4qlb4nzuv7yltsfzxcciz5kszvsb4iy
        f0120: f15noien47m2kb4rvcbf3fayzjv7lldpsggaowfdy
        f0121: f1csivrvbru7rob26jatvr3tq3qfputhj5btis6sa
        f0122: f1gapayws426weopq7mnyk4zwxzvwpdljd2c7pnmy
        f0123: f1awjahl5jl4ya4hffwb5jw3ob5zg4fa4glk6wwpq
        f0124: f1legwkpzib3ihlq4fmvxlcylbndsyxteo76vh4nq
        f0125: f1zoey5blxtehqcofhp2ms6ykq5fwk23ygywxwxdy
        f0126: f1rv7x22f5jegssot5cn6rxhsqnf24hyutuqkjima
        f0127: f1kl4ce3n5srt3keumf7nv6rwil454sfrlbbwlf3a
        f0128: f1ximoijgnkqasdzizvo4k7b4m4zimewdasygolvy
        f0129: f1dairq7byzakhzeeosbai7ctbt6o324anfjk35vq
        f0130: f16tlzhzrlvtr5e5jshvku7f6byto4mp743qcf7ui
        f0131: f1u7gdume7t4uzjkezql47e2ftu5ypxmsbxsevihi
        f0132: f1omg3v4nuzfmpybl2734yjwrk3dakiybcnxyofwi
        f0133: f15h3qn7biou6jdze2p2az2rhspzz2rjt3ipbkqni
        f0134: f1b2zailz45rjeezww5d2yituyaqfxvhs5rmvigaa
        f0135: f1kkuwvd6jarg6yypee5qwauor2ejvzhhbw6v3cty
        f0136: f15eiqmocv2etuifhaiu7kjbtezxejry4efkqupxa
        f0137: f1zanr6c4tvc3p2turn4dmjzahyh2hxw4476egxby
        f0138: f1j3j2wn3dqeweaupsrddwblz4e4sonld7isfwava
        f0139: f1w5vjk2pxmjsmfvnodb6kzebfvdpi43pqarzpu4a
        f0140: f1kux2qm5hszkxreruaggtppdygaujjiro7omnapa
        f0141: f1iakyseqo46zaslb65vrqih64x7545mz4vcycd5q
        f0142: f1anqz7qaj7ljwhnn3betgsj5rhbvpznxnerwqyvq
        f0143: f1utlg2htjw4a33hnm3emcclrkcu7w4orwufontzy
        f0144: f1x7junefwb2tlqakd427tpzncatztvteuxctr6oy
        f0145: f1wkifcs2rr3gv3z6nqydk2hxqpqsmn3q24anm2jq
        f0146: f1ujuucozi3yk6b5yyiohrxxxbyn43ewe4aa74mea
        f0147: f1i4vzdftscllc6egcl4hd6cqgl3z5ufwaxrdonla
        f0148: f1fabxwzvyk52mdhkzd5bsgmg4w2byeowljwp4abq
        f0149: f1mv7yfeedsjwee2a5i6zntrljcepbcvvqzskc27y
        f0150: f1cd35vaxwjyokch6hlwt44x7yrgxvzgscstlfjwa
        f0151: f1h2alfayxjrvgjdab6m45dkranzujhwe3mkb2u3a
        f0152: f1a4vd3zgejzzfkvk6vii6ixnegdoajabtyqpvova
        f0153: f1kucb4sts6txca5dz6ihwwzkn7qz24n4n5xrteti
        f0154: f12nu5u3455emygxzc72c52u7lepn7qb7ajkgkcdq
        f0155: f1vz7rj3t2sp6ruwgbjr7z2ynbb2qsleal2dijp6y
        f0156: f1zilnbn23rzzynn7e2zcemdmi5mxykpti6i5ov4q
        f0157: f1t4gu4f4fpfnie5irxrqop5ntmauusa6jtsi4q6a
        f0158: f1xgoghla7dr5textjwzbx67ocrvylxfdi3m2oaxy
        f0159: f1vg7wgqeqfo4kat5dmwjkxe4kyrvyyc2d7uumeui
        f0160: f1sg7sehmprrjy27i76grofchijfemzxini6jmz5y
        f0161: f16etiv5jrgrm4pansxrbb6iccvutoetjhwwducwq
        f0162: f1grnawszxjojnzl7ob7gzeirfv4oyuqwxiy3d4aq
        f0163: f1vkfme2mllvz6tkdgtmx5pbc6ccgxaf254kcs2cq
        f0164: f1bgytynqqr3vlh2gripzkasmaoztxzpyshcmuvwq
        f0165: f1c6vixetdeb327fhljgamx3fbvocqupkv7yjeaiq
        f0166: f1qzfx532t4qshtivpalvibon7zthmebjynjm2taa
        f0167: f1av6gh7orxdyucxibyhooyhrxd4mqh7ppvhkdn3a
        f0168: f17u3if2v7zisgfqcvyowc42pola62l4hffsm5ulq
        f0169: f1tq76j6ce6ycgqulq3uggr4bbbvilb5p6dewbkfi
        f0170: f1smaex3cktfj7jd25zgzzjzyto7owk4c6h2savfi
        f0171: f1fpnqay6j6trlx7bcttkmt733la3cjuxy5n2t2ry
        f0172: f1rw4ucmzsu4py4mqpuns7bmfekzj2rzw24srrmny
        f0173: f1gelnlgz4jmubqr5paxpxa2k2nmuoxiy6xn2b74q
        f0174: f1o54sbfqhtam5a3c5ihn7cmmecdnfzx5tecernla
        f0175: f1sk2pipajpaw6ao4663e5w7zy2lyt5olruqoeaty
        f0176: f1m2kef3f2czvgt4yiopp3wwgtma26zhw77urge4q
        f0177: f1weoedoryry2s7cyy3nsvyijl6mjads2mdtrbkzq
        f0178: f1wsx52ym34dbna5m4h736eshfoz7ou3g6twdh2lq
        f0179: f1k6gz6urse7k5pq6uobhkahxljhel7htcesd5hgq
        f0180: f1onafddq36ixs6m473n22mwfhg4ensug72ictdsq
        f0181: f1iu4cs6wk7vfb45xv3fkf6nj5w3tnk6hcsgckjtq
        f0182: f1poh5c3ob3dhkpch3simahvzevjlwup7pn2cl6jq
        f0183: f1hp3jcotqb5cqewqnp5rtrbw4rv2ah57nkmxgm7y
        f0184: f1ierz2xp6tx2eakiy35vjz2gixvtaeoy2lw43r3y
        f0185: f1wsbuszvvbrel34uauyudtn7cbwnxk4xyvuujrbi
        f0186: f1vyauqxtnr7qzyjk7ac64epvp33qagonbk4ktkzy
        f0187: f1fximcimc6z7je4fm7nqw622ujmxajbv4jt5je2y
        f0188: f1qcj44tvgc4qdcaf2rr3x22riir7caycdhlgoxsi
        f0189: f13zcu5bfl33qvnvz4uabrj7msu4i6rmmc6ij2wga
        f0190: f1kgiztjcu35jt54nigiao6j6mgie6vloimz6vwmq
        f0191: f12s3w3bgdtpxpsrc5uqh6kwiwaxvsp5l5rwjj2xq
        f0192: f1pg7iyvp5zjk7wyxeoyikkzntn37bswl5y5ep2rq
        f0193: f1blg7riq4jpxd3adz73ik6ezrv2oley7fgveqrvq
        f0194: f17brcyz23ekwxq75ib2vfusd4z6iqsebookmqkby
        f0195: f1m5j4ptrcaijlumx6ugwv2h2zrzfmxmkcpwbmmya
        f0196: f1xdw3x6x6hqunlp3fqg347gflxucd4ae3tjiiioi
        f0197: f1lmmlj25ekrhho7vgcwxuojwynhsd7zwl5r7jnfi
        f0198: f1niuo7wvsnpktpjmnz34lkgf4nq725s7oxx6xnya
        f0199: f1xy3tkwf5new3dj63c5zgnglzfj73oku7z6bqfyi
        f0200: f1jk3qzoqenljbzg3ucjqydqtdtr4jd22qua3oa7i
        f0201: f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq
        f0202: f1i4zwd47ssqdfs7a2rounrk7fgphulm4xixclquq
        f0203: f1ggv445ebpxyvxiijrkyvqgl3mzxgfpinb5i6cqy
        f0204: f1rhkgzihgu7pejk3e5nekp6tvkc622izalaopqii
        f0205: f1p7kdb7tbpaohti3wwo76ylvdjqezwr5ni6mlxja
        f0206: f1pktt3vvtdln5thfyk75pf2qja4xjwhqt3d3cm3a
        f0207: f1mxuy4m3uopmjchxhc6j573ftqszad5nejen5rji
        f0208: f1j64nngfoulshmptsx4kdmdvh7mfyb7hesdiwukq
        f0209: f1pxtnrka4hvlgxry7caurzlk27hmitomckivxxry
        f0210: f1hvo44bbh3epcgphcprnkehlwatsiat7mjswnkfy
        f0211: f1qls5f4iwapvwwaubmm64lwqcdvmx3aqhlwpsxvy
        f0212: f1icyzq5ojw2blcfp5vzlw7rtiiogjhlsssgzohwq
        f0213: f1jbqfbm6tpakn443jshhc3o5odwtgtlxjrb6wfay
        f0214: f1ljeiqxym2d2ab3ephsg36a63qg4lqd2obiuklea
        f0215: f1bzry3icmig4l2d5xascwxqguyaw7saxxlhu2oay
        f0216: f17pvqpn6l5za6xvtc62dwb5nsnypwgibtgdo6z6a
        f0217: f1m64vy27ggz4drwtfvw4etkewkeenojztsuit5fy
        f0218: f1wlzxaujs2girzh4ednx4qxqnekmy5eyxwj2j32y
        f0219: f1luwvc2b37yxjrmfaecng2i7vp7pdx7v73l23l3a
        f0220: f1pdxuwhebasm273lipjydxi7smlmo52ksqzwvgeq
        f0221: f1pmwlz53m5brmo4thnotxxpghrkd4zmulyhv5zxq
        f0222: f1xgvpmojeavodkczwmfcpwimj73qwvhotkneom3q
        f0223: f1e3jqghbzhhg3dkxklxxagnol7bibjht77dtoiqi
        f0224: f1ylotge2u27sahidiprqsjbovt4pvgif625ir43q
        f0225: f1a4erkgz2il2pgx2gplus6nfrksgry2mxsxf7ryq
        f0226: f1yqvmrz4aca6f2vfnrzs77d6goznsn2bcv65mgsy
        f0227: f1m4e6ourdjs2e3imlsyo4sjzhchytsxfjyf6hu3q
        f0228: f1j76kzan4nt3ds6eukdmou46vpwzrph2tbfl5xyi
        f0229: f1nq4k5jy5rq5ld2wwpfadfwgk5sxlmsnmp5j4coy
        f0230: f16cdo7ob7atozay5735j3uoewiv7tvwpyeinen7q
        f0231: f1nxhwbxqx5c27mx6lp4avglis7mykcp2mqwtv6ri
        f0232: f13ojfdmdejyxtqb4vtol73xxx23bowhgxsvltt7i
        f0233: f1ycndn5ao4rtd666pssa7hgpmp3w547o4e3loryq
        f0234: f1cle73lypkd34d7pnzirfqqaruyrfstl6cncucoy
        f0235: f1p2egkc6xmiv6dh7kqx6t3uky5qtmrojnqmt4agi
        f0236: f1yplzyikztussgfy7s3c27uwux343za4dl7bwbea
        f0237: f1jq2i3vbk2ioajeqqviqprvrec5b3yazhf52toay
        f0238: f1nk676j24l2rxkcfjy6ita2uuwrqsotrkyynycwi
        f0239: f1vdzprgb64iawhxuparqsx4y47bxq3p2yobyxiai
        f0240: f1d3fomcd7ooghk3od3gkllh4o2eqgimv7vqnhqbq
        f0241: f1eq6jibr3mnvwhiz2gk4dglxvwcu4wbya3yvruza
        f0242: f1zqjvko5i3mrfy7i6tknq6m2qahj3krqndv5u5fa
        f0243: f1vdcnqjfsbj46z6dncf3hfx2hlgfcjscxpg3p42q
        f0244: f1vwxsav6lnatn2t4tuk2z3os7vxswc6wlf2rxa2a
        f0245: f125miyvbadh2gtya5nwktdjzikznuj3bogdaxntq
        f0246: f1dvd5gdk4vj6erk3zthjofzvrrlpborrgd3xttey
        f0247: f1epsckhgl5x7qoqgss32vj74hyowwr4bhpwbto3i
        f0248: f1bqkpoe4yyzbcejg5tunbs524qlq5cgblwqivfay
        f0249: f1vu2xdwysdi5bogvmoq6b6x5w5c6czomuofizw4i
        f0250: f154ja3bspmqvxnu2eq6qulrc2ya5tqqsn3euicta
        f0251: f1yy36wdlptcad4myw4lqqpsvd7g7bwa4ws4uiilq
        f0252: f1hp57kjz7vgji664gvao2n34cgs6czazahhghmey
        f0253: f1jkxdk7mvrbgjvijoaqtlwyhdomrd6zhl2ssod6i
        f0254: f1wtj7cep7a26vheykb7vppuuinevis7frg42zgcq
        f0255: f1nel3zfndbjcyrghspfofqvwmdwrzfkyhi2rwhli
        f0256: f1gxzlgfg6yu4tlnirarxbjm2pxcjut72y2wsl7nq
        f0257: f1v34bh7upjldqthwbkfmonavjdervbfwqtt5qbcy
        f0258: f1jhrmtofd4opyxywaeqhaklmgcjj4hjsb2sfcqxa
        f0259: f1axmidmlkh2ghlo2gurrdee3gxqal34k5hcb4yza
        f0260: f1mdj4w2lqvddvnlwddkwgzphodxkojwgdxn6rngy
        f0261: f1azqgitpmthlelewldiyu34buwmyr2oohufqyb4q
        f0262: f1edmfmklxrp63wbfu6xzzuyivgp2gyiu5f7zaxuq
        f0263: f14gbmvjbovm2e65opcti54kd3ozp5cnqjarmh6uy
        f0264: f1mzrl2arq75433eyfnifwadfixalheylqiupsz6a
        f0265: f1bswv7wu27vox5sewvew4rfhiyxdx7qgjxaxjfty
        f0266: f1rd6phmnzgibxxeoucnl423spc4jidsmbtqokvui
        f0267: f1lkbq4ojeeiliuvgeohh63wvvkobleell7pbvkta
        f0268: f1cyjtbmyct4bshmzne2rkt5lenmgt3t5swmhepbi
        f0269: f1rqp4qs4ytam5l3amfasgrid27sijtlxajcljyry
        f0270: f1p3efoxxng6yw62wpqmeefqjucx7dgkzog7qraaq
        f0271: f1b34zjth2laouicfu53zoyhbrdkce4k3kzptijta
        f0272: f1j2bdw77g3jklontsskqzzfyaiqqatqjihagd2iy
        f0273: f1afmzuaepaiqijwjwoo6wrlqpzwpdxqi4ha7sxsq
        f0274: f1nlxftoezzo5qgxoe7q7s4oxjbzq26xsfqxel37q
        f0275: f17en2m7ebtpxdo4ur7ni3usr3rvktwlpto66zqmi
        f0276: f1f6s7khmfphsdbsxun5asu5nzlrtslg4yxg7gp2i
        f0277: f14ls6jqkkn35yhn35eih63fmlflltmzqrv4pfevi
        f0278: f1myduafh2vod4jpgfgqn3bb6baa5amh4xwow4jty
        f0279: f1ws3kw5nzgipkna7hy3x3sqfgcufd2qjklz5u2jy
        f0280: f1sxfmz4vszei2zqwbbmbqxzr3dp5rns4rigbkp2a
        f0281: f1d32htxn7zcgyazb2n6mnmv2skoi3kdwqsak2sta
        f0282: f1rqktwteqwnykoyzqljcsrxzwnij6ux5byedtpjq
        f0283: f1ca3mi5ma2kqqk32qiemd343bchsxd5lnbv24n4i
        f0284: f1gezfgrtjzodlauc5hqnojbh2a55j4snuwcs5cdi
        f0285: f1icato7l5kc46v7sy5mdoc76icpeothzrbttpe6i
        f0286: f1vn77vmquz5r7tffag3wifr4x6itcndozwfc544a
        f0287: f1lb75o7dtvh6avn6w4xc7sagejzb63ancmjueefa
        f0288: f1pnyx6mb7vbfuupcn4w4ufchzf7my6x4mcouxyba
        f0289: f1ejgohcxrscd72yold2kgpsu4gt3oh6fqssyj73a
        f0290: f1fcqpunkizi25rc2y4joviehsnsxku22tcatmnqq
        f0291: f162cikfeqg5evroxg5cwolornvakczn3apqewb7q
        f0292: f1zcrh2mjhotbz27nasp7qemmtx3zqajtvp3uynri
        f0293: f1x5zw37tvvcc24layuquazum2aijsj2hn4472t3y
        f0294: f1an7opt46hiobrrcvpb2pq5u3zde6kzdcg5t4nza
        f0295: f1r55kqixnssqm6zmm3uwzwfpr7ensdct5obzqlpa
        f0296: f1inq5krnmrpmdsyxf35g3cwrnjh5vwxoikoorsua
        f0297: f13pbt6r2uk5xqvshrqrsw6xpgan2i7legzzuhl3y
        f0298: f1fcaqcakdzcojl6zo6lp73vym4zwnc5bjamve2nq
        f0299: f1oyn6axflcopiufsm4ykhvjt4ykp44nrlsicotvy
        f0300: f1vd3vb5sx5dhyz75d4oe2kwbezfhktvfiz2tno6i
        f0301: f1qlx37xlxl55fockpcbwrykjzobgqnjibn7g6wuq
        f0302: f1jljvmbh2rpamgqpcg65by5weamrasr62jghor5q
        f0303: f1diao4dfgujnjmzsoj2ybll6mlqeyrjuukyyfhxa
        f0304: f1nhsvi22gczab7bixaal7wpqrczejc6bnunhliza
        f0305: f1w23ozoeaspi5spe7ucf722kgoou2nd52r7u6sci
        f0306: f1figmi6pkdec7yj4kt5fu4w73hciosr7lu2wtlaq
        f0307: f1yoc5q6bdkeuvycx6jr5pcz7htcd3stocgvspcki
        f0308: f13ixfzj4k5d72pnwxgacpr6wxfy267eteyqjfw6y
        f0309: f1gylw34oktfnqyuvjaomxgpemthfmsnrykslbgmi
        f0310: f1mzq52nabj2rvzmrclqkjtobvu47onxwioftu4ay
        f0311: f1hokezmfd3l5nvvscccd46zebejaz7fuwebxr7ay
        f0312: f12jqdxjrr3atsfggkx375spfmrjjg6eauoslxnqa
        f0313: f1yy2i36zrvnntpvclpjwmgrwlerjnynaemf5eqdq
        f0314: f1zumgnbf366fekmcnlue7rknlicyd2ezfuyoz6si
        f0315: f1layhdx2jdmrvtq5yr3edj6nv4rtcxcdokningxy
        f0316: f1dh7tgjv63q4s7em2qmryweacogpnuwtgpj7gxdy
        f0317: f1epq4ncmse2ydit67aqucox6dti2engwtnpsmxpy
        f0318: f1pis7yipsqr4ed7s4gysntke5ecqrlyfiktuayjq
        f0319: f1ybz5b4bierhp3q7mqucj5z3anlvrkiehmemfqmy
        f0320: f1gbycaaqexhq543463tdr367eyvxw7brfrqqgwaq
        f0321: f1326kwb4ligf5go6xoo3xd4ugr5adbuhkkphxrci
        f0322: f1jvohzqgp2wywmitqy5bvl4lwzqgbkize42qibqi
        f0323: f1datg5xkxys2jxl5unsyjbglt226xscovzythiyi
        f0324: f1ldtwywbydec4wgk2kbwtkhugfeurcjzai6s4lqa
        f0325: f1u4bm7uowqz5vdzrtw5iy7dvna66pvgwuqutrboa
        f0326: f12t4szypdm3qhs7he7ep5trrynt27he7kawmznfy
        f0327: f1nxtkv5to7by4sw5emitaombaizcv5ys5c2pmsxi
        f0328: f1qqkxx77dagzvkeuyvqyyo4ria2642uixbtx3ica
        f0329: f14ldjay6ofjqepywdk7jmdg6yxerwtnv6uogxgoa
        f0330: f1fxwvfywxjums3rujyfhgf64354adv56y53i6jeq
        f0331: f1756ziosuao4tmaovhan63ap234p6pugasqogsxa
        f0332: f1dbtv25pctq2tsqhgs4z27tqh7iye4ld7hrzs3tq
        f0333: f1dgxr3ctcz24kexoznieh3z3lurf6j4o5vhda5hi
        f0334: f1eq3oqsykxazptib55io5tpeesyyz3pxx5jmahvi
        f0335: f1rvdzpyrgkh3lwjn54trxfcnks4nleikp7zshujq
        f0336: f15eypdknmfmero3d2kpby6rmvdudoi3fsa6mcdhi
        f0337: f1fjnwjkymx7btfb2pcnslaymcrgxvciieu4algmq
        f0338: f1hc2r2we4d7m3ixcnvm5mhbn76qzbn7x3l3qppva
        f0339: f17fbg7zyrfvefb5onvhnwj7tkglmj2npg5piervq
        f0340: f1angprqexjb4u6cxjwh7fvkjadzaieogzmlwpa3y
        f0341: f1fnarfnq6xp5ad6x6qeck56wbycma2rodj6t7f7q
        f0342: f1sdmejne6zhd4u4aucjdrlwqlkmvfdomdd475g2i
        f0343: f1ezghj6orjv2ksue7ta5ik4pnisdqdh7yztbpcfy
        f0344: f1pb6b7l4d7jxgluagy76ppkrd4erav64xincw6wi
        f0345: f1nbz5mycmncmdgiqqgjap64gh3nvj4zyqawuoxja
        f0346: f1z342age5od4hahs25e65widfixv7ca27tfig67y
        f0347: f1podstf534lya5z6ndojsxzf7w3jurktl5qdecfq
        f0348: f1lmycgs42dnbzpjoirkgmuujp3xpjuepvfqmq6ta
        f0349: f1vald3avmq75574smvvipa4xfuv773sny6oykxty
        f0350: f1vfhvzpmqr3sanstq74dsnvfend3unsgewbceunq
        f0351: f17brrwbd2utaxeyohmzpn22gnelweivisrvedhjy
        f0352: f14rexl3vv22ul7i63qcv6mdwn7gt5sb2urolc7rq
        f0353: f1jtyx24tzxhmwrb3brmb6aebeaesjibp2wy2e7jy
        f0354: f1fdhqoyiqvthr6zyirla7zzxvucrfhjhclszxmmq
        f0355: f16v2rbybmkmfymhjm7a2dclwpw7jwtsbpopzxqvq
        f0356: f1yijxqrfz2tco3zd7wgd4k7skvacrlocscxj6kzi
        f0357: f1laezawoky5rszep4otctj7k62uoa55zkmk6xymi
        f0358: f1esrg7ekyjpe3dkj2g627m7wgzblk3eduhjdi77q
      root: f080
      multisig:
        signers:
          - f0101
          - f0169
          - f0170
          - f0171
          - f0172
          - f0173
          - f0174
          - f0175
          - f0176
          - f0177
          - f0178
          - f0179
          - f0180
          - f0181
          - f0182
          - f0183
          - f0184
          - f0185
          - f0186
          - f0187
          - f0188
          - f0189
          - f0190
          - f0191
          - f0192
          - f0193
          - f0194
          - f0195
          - f0196
          - f0197
          - f0198
          - f0199
          - f0200
          - f0201
          - f0202
          - f0203
          - f0204
          - f0205
          - f0206
          - f0207
          - f0208
          - f0209
          - f0210
          - f0211
          - f0212
          - f0213
          - f0214
          - f0215
          - f0216
          - f0217
          - f0218
          - f0219
          - f0220
          - f0221
          - f0222
          - f0223
          - f0224
          - f0225
          - f0226
          - f0227
          - f0228
          - f0229
          - f0230
          - f0231
          - f0232
          - f0233
          - f0234
          - f0235
          - f0236
          - f0237
          - f0238
          - f0239
          - f0240
          - f0241
          - f0242
          - f0243
          - f0244
          - f0245
          - f0246
          - f0247
          - f0248
          - f0249
          - f0250
          - f0251
          - f0252
          - f0253
          - f0254
          - f0255
          - f0256
          - f0257
          - f0258
          - f0259
          - f0260
          - f0261
          - f0262
          - f0263
          - f0264
          - f0265
          - f0266
          - f0267
          - f0268
          - f0269
          - f0270
          - f0271
          - f0272
          - f0273
          - f0274
          - f0275
          - f0276
          - f0277
          - f0278
          - f0279
          - f0280
          - f0281
          - f0282
          - f0283
          - f0284
          - f0285
          - f0286
          - f0287
          - f0288
          - f0289
          - f0290
          - f0291
          - f0292
          - f0293
          - f0294
          - f0295
          - f0296
          - f0297
          - f0298
          - f0299
          - f0300
          - f0301
          - f0302
          - f0303
          - f0304
          - f0305
          - f0306
          - f0307
          - f0308
          - f0309
          - f0310
          - f0311
          - f0312
          - f0313
          - f0314
          - f0315
          - f0316
          - f0317
          - f0318
          - f0319
          - f0320
          - f0321
          - f0322
          - f0323
          - f0324
          - f0325
          - f0326
          - f0327
          - f0328
          - f0329
          - f0330
          - f0331
          - f0332
          - f0333
          - f0334
          - f0335
          - f0336
          - f0337
          - f0338
          - f0339
          - f0340
          - f0341
          - f0342
          - f0343
          - f0344
          - f0345
          - f0346
          - f0347
          - f0348
          - f0349
          - f0350
          - f0351
          - f0352
          - f0353
          - f0354
          - f0357
          - f0103
          - f0358
          - f0102
        threshold: 3
        next_txn: 261
        pending:
          - {id: 173, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0101]}
          - {id: 175, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0101]}
          - {id: 176, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0101]}
          - {id: 178, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0101]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: far-ends-of-a-full-multisig
    about: "A full multisig needs every approval, and a signer that leaves is purged from long lists and a long queue."
    pre:
      next_id: 359
      accounts:
        f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i
        f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i
        f0354: f1fdhqoyiqvthr6zyirla7zzxvucrfhjhclszxmmq
        f0355: f16v2rbybmkmfymhjm7a2dclwpw7jwtsbpopzxqvq
        f0356: f1yijxqrfz2tco3zd7wgd4k7skvacrlocscxj6kzi
        f0357: f1laezawoky5rszep4otctj7k62uoa55zkmk6xymi
        f0358: f1esrg7ekyjpe3dkj2g627m7wgzblk3eduhjdi77q
      root: f080
      multisig:
        signers:
          - f0101
          - f0102
          - f0103
          - f0104
          - f0105
          - f0106
          - f0107
          - f0108
          - f0109
          - f0110
          - f0111
          - f0112
          - f0113
          - f0114
          - f0115
          - f0116
          - f0117
          - f0118
          - f0119
          - f0120
          - f0121
          - f0122
          - f0123
          - f0124
          - f0125
          - f0126
          - f0127
          - f0128
          - f0129
          - f0130
          - f0131
          - f0132
          - f0133
          - f0134
          - f0135
          - f0136
          - f0137
          - f0138
          - f0139
          - f0140
          - f0141
          - f0142
          - f0143
          - f0144
          - f0145
          - f0146
          - f0147
          - f0148
          - f0149
          - f0150
          - f0151
          - f0152
          - f0153
          - f0154
          - f0155
          - f0156
          - f0157
          - f0158
          - f0159
          - f0160
          - f0161
          - f0162
          - f0163
          - f0164
          - f0165
          - f0166
          - f0167
          - f0168
          - f0169
          - f0170
          - f0171
          - f0172
          - f0173
          - f0174
          - f0175
          - f0176
          - f0177
          - f0178
          - f0179
          - f0180
          - f0181
          - f0182
          - f0183
          - f0184
          - f0185
          - f0186
          - f0187
          - f0188
          - f0189
          - f0190
          - f0191
          - f0192
          - f0193
          - f0194
          - f0195
          - f0196
          - f0197
          - f0198
          - f0199
          - f0200
          - f0201
          - f0202
          - f0203
          - f0204
          - f0205
          - f0206
          - f0207
          - f0208
          - f0209
          - f0210
          - f0211
          - f0212
          - f0213
          - f0214
          - f0215
          - f0216
          - f0217
          - f0218
          - f0219
          - f0220
          - f0221
          - f0222
          - f0223
          - f0224
          - f0225
          - f0226
          - f0227
          - f0228
          - f0229
          - f0230
          - f0231
          - f0232
          - f0233
          - f0234
          - f0235
          - f0236
          - f0237
          - f0238
          - f0239
          - f0240
          - f0241
          - f0242
          - f0243
          - f0244
          - f0245
          - f0246
          - f0247
          - f0248
          - f0249
          - f0250
          - f0251
          - f0252
          - f0253
          - f0254
          - f0255
          - f0256
          - f0257
          - f0258
          - f0259
          - f0260
          - f0261
          - f0262
          - f0263
          - f0264
          - f0265
          - f0266
          - f0267
          - f0268
          - f0269
          - f0270
          - f0271
          - f0272
          - f0273
          - f0274
          - f0275
          - f0276
          - f0277
          - f0278
          - f0279
          - f0280
          - f0281
          - f0282
          - f0283
          - f0284
          - f0285
          - f0286
          - f0287
          - f0288
          - f0289
          - f0290
          - f0291
          - f0292
          - f0293
          - f0294
          - f0295
          - f0296
          - f0297
          - f0298
          - f0299
          - f0300
          - f0301
          - f0302
          - f0303
          - f0304
          - f0305
          - f0306
          - f0307
          - f0308
          - f0309
          - f0310
          - f0311
          - f0312
          - f0313
          - f0314
          - f0315
          - f0316
          - f0317
          - f0318
          - f0319
          - f0320
          - f0321
          - f0322
          - f0323
          - f0324
          - f0325
          - f0326
          - f0327
          - f0328
          - f0329
          - f0330
          - f0331
          - f0332
          - f0333
          - f0334
          - f0335
          - f0336
          - f0337
          - f0338
          - f0339
          - f0340
          - f0341
          - f0342
          - f0343
          - f0344
          - f0345
          - f0346
          - f0347
          - f0348
          - f0349
          - f0350
          - f0351
          - f0352
          - f0353
          - f0354
          - f0355
          - f0356
        threshold: 256
        next_txn: 65535
        pending:
          - {id: 61, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 62, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 63, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 64, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 65, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 66, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 67, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 68, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 69, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 70, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 71, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 72, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 73, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 74, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 75, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 76, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 77, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 78, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 79, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 80, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 81, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 82, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 83, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 84, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 85, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 86, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 87, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 88, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 89, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 90, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 91, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 92, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 93, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 94, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 95, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 96, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 97, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 98, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 99, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 100, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 101, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 103, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 104, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 105, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 106, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 107, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 108, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 109, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 110, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 111, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 112, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 113, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 114, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 115, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 116, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 117, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 118, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 119, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 120, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 121, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 122, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 123, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 124, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 125, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 126, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 127, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 128, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 129, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - {id: 130, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0355, f0102]}
          - id: 1022
            to: f080
            value: "0"
            call: {op: change_threshold, threshold: 129}
            approved:
              - f0355
              - f0354
              - f0353
              - f0352
              - f0351
              - f0350
              - f0349
              - f0348
              - f0347
              - f0346
              - f0345
              - f0344
              - f0343
              - f0342
              - f0341
              - f0340
              - f0339
              - f0338
              - f0337
              - f0336
              - f0335
              - f0334
              - f0333
              - f0332
              - f0331
              - f0330
              - f0329
              - f0328
              - f0327
              - f0326
              - f0325
              - f0324
              - f0323
              - f0322
              - f0321
              - f0320
              - f0319
              - f0318
              - f0317
              - f0316
              - f0315
              - f0314
              - f0313
              - f0312
              - f0311
              - f0310
              - f0309
              - f0308
              - f0307
              - f0306
              - f0305
              - f0304
              - f0303
              - f0302
              - f0301
              - f0300
              - f0299
              - f0298
              - f0297
              - f0296
              - f0295
              - f0294
              - f0293
              - f0292
              - f0291
              - f0290
              - f0289
              - f0288
              - f0287
              - f0286
              - f0285
              - f0284
              - f0283
              - f0282
              - f0281
              - f0280
              - f0279
              - f0278
              - f0277
              - f0276
              - f0275
              - f0274
              - f0273
              - f0272
              - f0271
              - f0270
              - f0269
              - f0268
              - f0267
              - f0266
              - f0265
              - f0264
              - f0263
              - f0262
              - f0261
              - f0260
              - f0259
              - f0258
              - f0257
              - f0256
              - f0255
              - f0254
              - f0253
              - f0252
              - f0251
              - f0250
              - f0249
              - f0248
              - f0247
              - f0246
              - f0245
              - f0244
              - f0243
              - f0242
              - f0241
              - f0240
              - f0239
              - f0238
              - f0237
              - f0236
              - f0235
              - f0234
              - f0233
              - f0232
              - f0231
              - f0230
              - f0229
              - f0228
              - f0227
              - f0226
              - f0225
              - f0224
              - f0223
              - f0222
              - f0221
              - f0220
              - f0219
              - f0218
              - f0217
              - f0216
              - f0215
              - f0214
              - f0213
              - f0212
              - f0211
              - f0210
              - f0209
              - f0208
              - f0207
              - f0206
              - f0205
              - f0204
              - f0203
              - f0202
              - f0201
              - f0200
              - f0199
              - f0198
              - f0197
              - f0196
              - f0195
              - f0194
              - f0193
              - f0192
              - f0191
              - f0190
              - f0189
              - f0188
              - f0187
              - f0186
              - f0185
              - f0184
              - f0183
              - f0182
              - f0181
              - f0180
              - f0179
              - f0178
              - f0177
              - f0176
              - f0175
              - f0174
              - f0173
              - f0172
              - f0171
              - f0170
              - f0169
              - f0168
              - f0167
              - f0166
              - f0165
              - f0164
              - f0163
              - f0162
              - f0161
              - f0160
              - f0159
              - f0158
              - f0157
              - f0156
              - f0155
              - f0154
              - f0153
              - f0152
              - f0151
              - f0150
              - f0149
              - f0148
              - f0147
              - f0146
              - f0145
              - f0144
              - f0143
              - f0142
              - f0141
              - f0140
              - f0139
              - f0138
              - f0137
              - f0136
              - f0135
              - f0134
              - f0133
              - f0132
              - f0131
              - f0130
              - f0129
              - f0128
              - f0127
              - f0126
              - f0125
              - f0124
              - f0123
              - f0122
              - f0121
              - f0120
              - f0119
              - f0118
              - f0117
              - f0116
              - f0115
              - f0114
              - f0113
              - f0112
              - f0111
              - f0110
              - f0109
              - f0108
              - f0107
              - f0106
              - f0105
              - f0104
              - f0103
              - f0102
              - f0101
          - id: 1023
            to: f080
            value: "0"
            call: {op: swap_signer, old: f0355, new: f1laezawoky5rszep4otctj7k62uoa55zkmk6xymi}
            approved:
              - f0356
              - f0355
              - f0354
              - f0353
              - f0352
              - f0351
              - f0350
              - f0349
              - f0348
              - f0347
              - f0346
              - f0345
              - f0344
              - f0343
              - f0342
              - f0341
              - f0340
              - f0339
              - f0338
              - f0337
              - f0336
              - f0335
              - f0334
              - f0333
              - f0332
              - f0331
              - f0330
              - f0329
              - f0328
              - f0327
              - f0326
              - f0325
              - f0324
              - f0323
              - f0322
              - f0321
              - f0320
              - f0319
              - f0318
              - f0317
              - f0316
              - f0315
              - f0314
              - f0313
              - f0312
              - f0311
              - f0310
              - f0309
              - f0308
              - f0307
              - f0306
              - f0305
              - f0304
              - f0303
              - f0302
              - f0301
              - f0300
              - f0299
              - f0298
              - f0297
              - f0296
              - f0295
              - f0294
              - f0293
              - f0292
              - f0291
              - f0290
              - f0289
              - f0288
              - f0287
              - f0286
              - f0285
              - f0284
              - f0283
              - f0282
              - f0281
              - f0280
              - f0279
              - f0278
              - f0277
              - f0276
              - f0275
              - f0274
              - f0273
              - f0272
              - f0271
              - f0270
              - f0269
              - f0268
              - f0267
              - f0266
              - f0265
              - f0264
              - f0263
              - f0262
              - f0261
              - f0260
              - f0259
              - f0258
              - f0257
              - f0256
              - f0255
              - f0254
              - f0253
              - f0252
              - f0251
              - f0250
              - f0249
              - f0248
              - f0247
              - f0246
              - f0245
              - f0244
              - f0243
              - f0242
              - f0241
              - f0240
              - f0239
              - f0238
              - f0237
              - f0236
              - f0235
              - f0234
              - f0233
              - f0232
              - f0231
              - f0230
              - f0229
              - f0228
              - f0227
              - f0226
              - f0225
              - f0224
              - f0223
              - f0222
              - f0221
              - f0220
              - f0219
              - f0218
              - f0217
              - f0216
              - f0215
              - f0214
              - f0213
              - f0212
              - f0211
              - f0210
              - f0209
              - f0208
              - f0207
              - f0206
              - f0205
              - f0204
              - f0203
              - f0202
              - f0201
              - f0200
              - f0199
              - f0198
              - f0197
              - f0196
              - f0195
              - f0194
              - f0193
              - f0192
              - f0191
              - f0190
              - f0189
              - f0188
              - f0187
              - f0186
              - f0185
              - f0184
              - f0183
              - f0182
              - f0181
              - f0180
              - f0179
              - f0178
              - f0177
              - f0176
              - f0175
              - f0174
              - f0173
              - f0172
              - f0171
              - f0170
              - f0169
              - f0168
              - f0167
              - f0166
              - f0165
              - f0164
              - f0163
              - f0162
              - f0161
              - f0160
              - f0159
              - f0158
              - f0157
              - f0156
              - f0155
              - f0154
              - f0153
              - f0152
              - f0151
              - f0150
              - f0149
              - f0148
              - f0147
              - f0146
              - f0145
              - f0144
              - f0143
              - f0142
              - f0141
              - f0140
              - f0139
              - f0138
              - f0137
              - f0136
              - f0135
              - f0134
              - f0133
              - f0132
              - f0131
              - f0130
              - f0129
              - f0128
              - f0127
              - f0126
              - f0125
              - f0124
              - f0123
              - f0122
              - f0121
              - f0120
              - f0119
              - f0118
              - f0117
              - f0116
              - f0115
              - f0114
              - f0113
              - f0112
              - f0111
              - f0110
              - f0109
              - f0108
              - f0107
              - f0106
              - f0105
              - f0104
              - f0103
              - f0102
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: change_threshold, from: f080, threshold: 257, expect: {outcome: illegal_argument}, rules: [DATACAP-THRESHOLD-RANGE]}
      - {op: change_threshold, from: f080, threshold: 256, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
      - {op: remove_signer, from: f080, signer: f0356, decrease: false, expect: {outcome: illegal_argument}, rules: [DATACAP-SIGNERS-COVER-THRESHOLD]}
      - {op: swap_signer, from: f080, old: f0101, new: f1yijxqrfz2tco3zd7wgd4k7skvacrlocscxj6kzi, expect: {outcome: illegal_argument}, rules: [DATACAP-SWAP-SIGNER-NEW]}
      - {op: approve, from: f0357, txn: 1023, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
      - {op: approve, from: f0102, txn: 1023, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
      - {op: cancel, from: f0102, txn: 130, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-CANCEL-BY-PROPOSER]}
      - {op: propose, from: f0356, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 65535, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: approve
        from: f0101
        txn: 1023
        hash: "0x00c89897e4e964ee533add7f0d285a9e8447b4f303dfb21fab1ebe1e46e2d0bd"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-RESOLVE-KEY, DATACAP-SWAP-SIGNER, DATACAP-PURGE-APPROVALS]
      - {op: approve, from: f0355, txn: 1022, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
      - {op: cancel, from: f0102, txn: 130, hash: "0xd91c37dc840f862633eafe964f7f2c2fe5997c0c43694f3da861bb6e3fe89578", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0357, txn: 1022, hash: "0xbeba6c75b2a239800da28dd7603dcc5f27ac1fe478eeb1850a550a9f6e8dbf9c", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: change_threshold, from: f080, threshold: 255, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
      - {op: approve, from: f0357, txn: 1022, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-CHANGE-THRESHOLD]}
      - {op: approve, from: f0356, txn: 129, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: remove_signer, from: f080, signer: f0102, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER, DATACAP-PURGE-TXN, DATACAP-PURGE-APPROVALS]}
      - {op: approve, from: f0101, txn: 128, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
      - {op: add_signer, from: f080, signer: f0357, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-ADD-SIGNER-NEW]}
      - {op: add_signer, from: f080, signer: f0358, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: propose, from: f0358, to: f080, value: "0", call: {op: change_threshold, threshold: 2}, expect: {outcome: ok, txn: 65536, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
    post:
      next_id: 359
      accounts:
        f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i
        f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i
        f0354: f1fdhqoyiqvthr6zyirla7zzxvucrfhjhclszxmmq
        f0355: f16v2rbybmkmfymhjm7a2dclwpw7jwtsbpopzxqvq
        f0356: f1yijxqrfz2tco3zd7wgd4k7skvacrlocscxj6kzi
        f0357: f1laezawoky5rszep4otctj7k62uoa55zkmk6xymi
        f0358: f1esrg7ekyjpe3dkj2g627m7wgzblk3eduhjdi77q
      root: f080
      multisig:
        signers:
          - f0101
          - f0103
          - f0104
          - f0105
          - f0106
          - f0107
          - f0108
          - f0109
          - f0110
          - f0111
          - f0112
          - f0113
          - f0114
          - f0115
          - f0116
          - f0117
          - f0118
          - f0119
          - f0120
          - f0121
          - f0122
          - f0123
          - f0124
          - f0125
          - f0126
          - f0127
          - f0128
          - f0129
          - f0130
          - f0131
          - f0132
          - f0133
          - f0134
          - f0135
          - f0136
          - f0137
          - f0138
          - f0139
          - f0140
          - f0141
          - f0142
          - f0143
          - f0144
          - f0145
          - f0146
          - f0147
          - f0148
          - f0149
          - f0150
          - f0151
          - f0152
          - f0153
          - f0154
          - f0155
          - f0156
          - f0157
          - f0158
          - f0159
          - f0160
          - f0161
          - f0162
          - f0163
          - f0164
          - f0165
          - f0166
          - f0167
          - f0168
          - f0169
          - f0170
          - f0171
          - f0172
          - f0173
          - f0174
          - f0175
          - f0176
          - f0177
          - f0178
          - f0179
          - f0180
          - f0181
          - f0182
          - f0183
          - f0184
          - f0185
          - f0186
          - f0187
          - f0188
          - f0189
          - f0190
          - f0191
          - f0192
          - f0193
          - f0194
          - f0195
          - f0196
          - f0197
          - f0198
          - f0199
          - f0200
          - f0201
          - f0202
          - f0203
          - f0204
          - f0205
          - f0206
          - f0207
          - f0208
          - f0209
          - f0210
          - f0211
          - f0212
          - f0213
          - f0214
          - f0215
          - f0216
          - f0217
          - f0218
          - f0219
          - f0220
          - f0221
          - f0222
          - f0223
          - f0224
          - f0225
          - f0226
          - f0227
          - f0228
          - f0229
          - f0230
          - f0231
          - f0232
          - f0233
          - f0234
          - f0235
          - f0236
          - f0237
          - f0238
          - f0239
          - f0240
          - f0241
          - f0242
          - f0243
          - f0244
          - f0245
          - f0246
          - f0247
          - f0248
          - f0249
          - f0250
          - f0251
          - f0252
          - f0253
          - f0254
          - f0255
          - f0256
          - f0257
          - f0258
          - f0259
          - f0260
          - f0261
          - f0262
          - f0263
          - f0264
          - f0265
          - f0266
          - f0267
          - f0268
          - f0269
          - f0270
          - f0271
          - f0272
          - f0273
          - f0274
          - f0275
          - f0276
          - f0277
          - f0278
          - f0279
          - f0280
          - f0281
          - f0282
          - f0283
          - f0284
          - f0285
          - f0286
          - f0287
          - f0288
          - f0289
          - f0290
          - f0291
          - f0292
          - f0293
          - f0294
          - f0295
          - f0296
          - f0297
          - f0298
          - f0299
          - f0300
          - f0301
          - f0302
          - f0303
          - f0304
          - f0305
          - f0306
          - f0307
          - f0308
          - f0309
          - f0310
          - f0311
          - f0312
          - f0313
          - f0314
          - f0315
          - f0316
          - f0317
          - f0318
          - f0319
          - f0320
          - f0321
          - f0322
          - f0323
          - f0324
          - f0325
          - f0326
          - f0327
          - f0328
          - f0329
          - f0330
          - f0331
          - f0332
          - f0333
          - f0334
          - f0335
          - f0336
          - f0337
          - f0338
          - f0339
          - f0340
          - f0341
          - f0342
          - f0343
          - f0344
          - f0345
          - f0346
          - f0347
          - f0348
          - f0349
          - f0350
          - f0351
          - f0352
          - f0353
          - f0354
          - f0356
          - f0357
          - f0358
        threshold: 129
        next_txn: 65537
        pending:
          - {id: 129, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0356]}
          - {id: 65535, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, approved: [f0356]}
          - {id: 65536, to: f080, value: "0", call: {op: change_threshold, threshold: 2}, approved: [f0358]}
      verifiers: {}
      clients: {}
      counters: {}
  - name: sixteen-transactions-inside-each-other
    about: "The root is its own signer, and each transaction gives the last approval to the one before it."
    needs: [corners]
    pre:
      next_id: 105
      accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i, f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, f0103: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa, f0104: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y}
      root: f080
      multisig:
        signers: [f0101, f0102, f080]
        threshold: 2
        next_txn: 16
        pending:
          - {id: 0, to: f080, value: "0", call: {op: add_signer, signer: f1efqrihuecz3zdfirwtt5je6szn7c2sqkqnarnea, increase: true}, approved: [f0101]}
          - {id: 1, to: f080, value: "0", call: {op: approve, txn: 0, hash: "0x"}, approved: [f0101]}
          - {id: 2, to: f080, value: "0", call: {op: approve, txn: 1, hash: "0x"}, approved: [f0101]}
          - {id: 3, to: f080, value: "0", call: {op: approve, txn: 2, hash: "0x"}, approved: [f0101]}
          - {id: 4, to: f080, value: "0", call: {op: approve, txn: 3, hash: "0x"}, approved: [f0101]}
          - {id: 5, to: f080, value: "0", call: {op: approve, txn: 4, hash: "0x"}, approved: [f0101]}
          - {id: 6, to: f080, value: "0", call: {op: approve, txn: 5, hash: "0x"}, approved: [f0101]}
          - {id: 7, to: f080, value: "0", call: {op: approve, txn: 6, hash: "0x"}, approved: [f0101]}
          - {id: 8, to: f080, value: "0", call: {op: approve, txn: 7, hash: "0x"}, approved: [f0101]}
          - {id: 9, to: f080, value: "0", call: {op: approve, txn: 8, hash: "0x"}, approved: [f0101]}
          - {id: 10, to: f080, value: "0", call: {op: approve, txn: 9, hash: "0x"}, approved: [f0101]}
          - {id: 11, to: f080, value: "0", call: {op: approve, txn: 10, hash: "0x"}, approved: [f0101]}
          - {id: 12, to: f080, value: "0", call: {op: approve, txn: 11, hash: "0x"}, approved: [f0101]}
          - {id: 13, to: f080, value: "0", call: {op: approve, txn: 12, hash: "0x"}, approved: [f0101]}
          - {id: 14, to: f080, value: "0", call: {op: approve, txn: 13, hash: "0x"}, approved: [f0101]}
          - {id: 15, to: f080, value: "0", call: {op: approve, txn: 14, hash: "0x"}, approved: [f0101]}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - op: approve
        from: f0102
        txn: 15
        hash: "0x"
        expect:
          outcome: ok
          applied: true
          inner:
            outcome: ok
            applied: true
            inner:
              outcome: ok
              applied: true
              inner:
                outcome: ok
                applied: true
                inner:
                  outcome: ok
                  applied: true
                  inner:
                    outcome: ok
                    applied: true
                    inner:
                      outcome: ok
                      applied: true
                      inner:
                        outcome: ok
                        applied: true
                        inner:
                          outcome: ok
                          applied: true
                          inner:
                            outcome: ok
                            applied: true
                            inner:
                              outcome: ok
                              applied: true
                              inner: {outcome: ok, applied: true, inner: {outcome: ok, applied: true, inner: {outcome: ok, applied: true, inner: {outcome: ok, applied: true, inner: {outcome: ok, applied: true, inner: {outcome: ok}}}}}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-NEW-ACCOUNT, DATACAP-ADD-SIGNER]
    post:
      next_id: 106
      accounts:
        f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i
        f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i
        f0103: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa
        f0104: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y
        f0105: f1efqrihuecz3zdfirwtt5je6szn7c2sqkqnarnea
      root: f080
      multisig: {signers: [f0101, f0102, f080, f0105], threshold: 3, next_txn: 16, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
  - name: long-hashes
    about: "A hash of 288 or 1,056 bytes is a wrong hash like any other."
    pre:
      next_id: 105
      accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i, f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, f0103: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa, f0104: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f080, value: "0", call: {op: change_threshold, threshold: 3}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: approve
        from: f0102
        txn: 0
        hash: "0xabababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababab"
        expect: {outcome: illegal_argument}
        rules: [DATACAP-APPROVE-HASH]
      - op: cancel
        from: f0101
        txn: 0
        hash: "0xabababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababab"
        expect: {outcome: illegal_state}
        rules: [DATACAP-CANCEL-HASH]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x3d22e701911e57665141239bb626adaeeb0f626f3a3786dd1b1f0ead27c8f69b"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-CHANGE-THRESHOLD]
    post:
      next_id: 105
      accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i, f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, f0103: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa, f0104: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 3, next_txn: 1, pending: []}
      verifiers: {}
      clients: {}
      counters: {}
