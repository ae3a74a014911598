# Written by refstep, which replaces it only while this checksum holds: 41fb8dc1f05c6978
format: 1
ruleset: datacap
version: actors-v10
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
  actors_must_exist: false
  signature_scheme: account
  multisig_caller: any
  zero_key: assertion_failed
  max_signature_bytes: null
  pubkey_call: illegal_argument
  numbered_methods: false
  delegated_addresses: true
  multisig_fallback: false
names: {f06: registry, f080: root}
cases:
  - name: far-ends-of-a-large-registry
    about: "Each operation reaches the first and the last entry of tables that sit on a power of two, and grows them."
    pre:
      next_id: 3250
      accounts:
        f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i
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
        f0359: f1b7bgihiiz6uyfus4glpsplabcdstzzgwxe2brwa
        f0360: f1hjupnrmexuxlpo3jdsqdknk2cdkiuqhox42bywa
        f0361: f17bix75qnp3ui23zujtm5qgxlsqvmejwvp5yxrxy
        f0362: f1actsxiccjnbkrl77rxwrrx3sfk64npalupfc5vq
        f0363: f1nx22gofecjzv3u5joof7p2a7givgbq7djhr63da
        f0364: f1k6a34uwhuc6365cyovntuqizftpbiztwh57qkky
        f0365: f1k6olq3i3glnj6l4luahd5ytrqii5itglwzbinbi
        f0366: f16mes2uuqc3pbomhlqicuaykrabpx73y5zeagpmi
        f0367: f1y6baxurcje2pfrhggh2ngdwzlwbxl7wfqzhllvq
        f0368: f17pr4uu7lxktkbdxfdhriqe63h2j5qeftmqvq6ca
        f0369: f1nz75yfndehxi6mvquxccw6ihjf6zxio2bueko2a
        f0370: f1iu4xqdiigh5lhngqhbdnbxl5ynd3hsgaqicwatq
        f0371: f1r6booq2yfyaj2uva6koy46pwuge7hjqe4lo6bfy
        f0372: f1j7ilbdkfez5ixg3tszno2zpvkqd54eggjjz2oaq
        f0373: f1m2du3vkhcokauxc23d5lwxoybiqp6g3bxojxhri
        f0374: f1tf637w2o5re6hfmwlsaloo63v4mh55wv27gzrxa
        f0375: f137qwdwayfx7dtwuvh6iuexzgpihjfft7isjsb3a
        f0376: f1s67rn5qnp5nuxu6rfoxzgqkucrhaic5g2uwd6za
        f0377: f1q5ft67cu2kirt6r7o6lpd4hdeomsqauxkiqqqaa
        f0378: f1nsb2de47rucdzavuenaoaharkotvjzk3jnxmzdy
        f0379: f1ihvgy5ptbbbelqzs7lzknn7yghgmydi4hrr4apq
        f0380: f1mlm3p623recc6gtlnae22qzcms56spycem2hola
        f0381: f1pcfgiwwk53j2kojh32wxijuacjpum5mducxs2na
        f0382: f1vk6iagvqp55iukgs42e275bvlh4h7vhre23b3vy
        f0383: f1iktmbp63lp5upntrvkxso3awsuhbbuzddgewfvy
        f0384: f1afqa57odlxziuqo7miqwv72csop3coqq5rbztkq
        f0385: f1hpdvi4zajxfdcrx5jlblymri4xb4sbp5kypchji
        f0386: f1ivchcsydi6iooaw7dfvcj7lalyuxz24kutk33oq
        f0387: f1paz4gmycvbewh57inb33e6ohtt7lhf36zzwh4nq
        f0388: f1scj2a7zbl3cntwlav7gnpoyppnfszgzq5s77lia
        f0389: f13l36tbxs4qybxp6fkchnpyzow7lseaaio3l5kta
        f0390: f1f6d37kjnuadtwdddpkyoo2oudnrcbjxf7sfoxxy
        f0391: f1lgdlm2phkycqkaybhodlsex4gunjs7z3exyczyi
        f0392: f1ctiiw7bpjzix3r62i47s7nxg6kwdcn36zmszfpa
        f0393: f15t36sxh5hedvp4qbmakvlcq6zdodailpakusv6q
        f0394: f1f2ro6jwrllczix5quxdi57tiyfasl37axkra5zq
        f0395: f1epok7hx4vou4u4kwwfxtwgqpvltjxii2fvtl5by
        f0396: f1dts3kyrrxxohkh2zgmaur6cwxacjspn2ctsyagq
        f0397: f1tvgcumbgc3t4zsnxv2cpoc3km6diqhv6dd5cvmi
        f0398: f1alsyz4cgvx6rsv3nrs4vpmrnme4swnfthxvsjeq
        f0399: f1rtqwjankifqc7fr3sjczdvmwkf54voidlzojzzy
        f0400: f1crgt4tek5akdiqoaltvlfhhdbv2edzh7iyevlsq
        f0401: f1pp44sbabfuq6seg2f3imxcl3hm7qqcv2t4o2t2i
        f0402: f1yfkb4a74m3j6z43xlvyt6fbxew5ovspon7flyxy
        f0403: f1nceyow43vqc2q2sbogcn5xkgwkmcdie5g5jwomy
        f0404: f17ahclewffyejxgdgvnk2iwdi6oca4ge47pk74sa
        f0405: f17dmb2kll3y3wgowvrhynjhxsr4gqnv2kwt54urq
        f0406: f1og5ebk6wyjkbkrjpl534zdqkpjuua4a3qxrh2ha
        f0407: f1fmy7hif4bqxybnzwapfzbahnvuel3xcsbdwobdy
        f0408: f1cy3kbkkdpvaxcksi7lslckrganua53pxr4jxxqy
        f0409: f1qkzpuqjgpm47ntdwtbbzvzsfesqxo3assijrm6y
        f0410: f1pjfusrdro5mpav246gpct2v2l5fdps7e5v4apiy
        f0411: f1nmprtzwzmup34dsvhnitagqe77zonbi4xhnstqa
        f0412: f14nrnvtmihq4nz3uognj4i4q7nxvbimpczivnwcq
        f0413: f16k5e3n7cifhreymgjwvfxzvoktpueds657kfz3i
        f0414: f17dzk7wbjvymqdwq2ad6er6u3yzhzrpyfolgp7wq
        f0415: f1euozyy5bzca7gee6gxoqzg55ncobb7jux7dtkyy
        f0416: f1tyl2ztmsywwcgdi2xzcwzre63m6ect66wfkscyy
        f0417: f1e2iierboremqqid5f6dgprdosm4e77unsqtyqha
        f0418: f16ysg2okkmkm647i7jv56aqtqdlkldac2hohyefy
        f0419: f1wf22wuo3jbko3z6zzxqupal2hnuwk6mzli3k5yi
        f0420: f1z2hzgyjijvjdnisgkhualvqqmoxkru77fdk24da
        f0421: f1llhdazcehhvg52dsxvq2og7mfbv7daxy2xbagky
        f0422: f15ysxtel5lujptasvmuf75mg6cswvhtaazmksdka
        f0423: f1hdiej4cf7pynvf74w7yaz2ts2hcutdtdszljnhq
        f0424: f1usquz2ya6kmvzt47tqnolab3y5v6gnscc6gt5jq
        f0425: f1buhgvaarlhbsui5tlrx6t2zoznyeagpljrasjkq
        f0426: f1mymav2tbpkazezjzbobbethq56spcc63edjc36a
        f0427: f1v6xyebsuuyqko4agwsdpcad6mezbxyce7x56pbi
        f0428: f13dzd63grrknxtzv2eghszuj5pjw5mykbwewj5ty
        f0429: f1xoqjwiwjrbeyt4iyueau2yezessmg4ke3zuriqq
        f0430: f1k47kp2t57isgkac4tkpg7kzwdg2suahbvvg475y
        f0431: f1gxsy6tsbsr52saudv6uodmuwxtb2727cictkmqy
        f0432: f1xgxpp5ajvhkxpyx6yutebkapvfa6tpae7jwanoa
        f0433: f12w23q7vsxx22qj5vymzhvxljdh5o2b2tpovr76q
        f0434: f1xwzhymt2yxynmiu4dckujyzl35vm6skduemzmbi
        f0435: f1bhgt24dqh4zcg3zhwp5g2makrozafkbxwsoapna
        f0436: f1aekzo5qwquhmvtvrbdauan7zldmnx36526p5ixy
        f0437: f14if33f7wxscmqrrwhm2v5ajb5fk6sooljsegfyy
        f0438: f1yam6rkxnclucgottygxynd6ukcq2s4tsbvp5soy
        f0439: f1g45lsy7vjjbtnbtfilngpf336jyw6e7kpve3cqa
        f0440: f1xnzlhecycwfilu3s5wmgc7sxp2izy7j6buhkufi
        f0441: f1e74upwnn5cygfjbx4d54am6duoyk3ews3x53zry
        f0442: f1mwl2dcp7amgptmclj7azmtsa4lw6wcpaoe66wey
        f0443: f1j4xq37bza7jc6smwu5n6g7t7vj3bcm46c5nkypq
        f0444: f1pvpgvgpnnyv7uwzbxqufwocilt3vlhdiwadfhxq
        f0445: f1cnuonn2nlcnvbppdbgox3lkfgu4dvxdigszzbey
        f0446: f1rfeclchbyck57iiyg6ohsijcgt7467py3n2bcyi
        f0447: f1taoemvi4zirfcs2hb5czys2fujv42c73t2cbwpi
        f0448: f14acyer3qkrxght4rbahlkesf3c227jqq555pfma
        f0449: f1b4mj7mafmgpkhjtikkoynjqfuuxobiocmhpm4kq
        f0450: f13vcbg4ceudzda64axm7szti2fq3npnsq27ufp4q
        f0451: f1bi2hdopqwt3vlth63byvuxgv245tfbfqymaif5i
        f0452: f14ynlwdyv5c4wk46hny4xh26a6gapchs2q4guhuq
        f0453: f1trkscb4tblfjvd5ft5wfrmjkls3pah5rocm5dtq
        f0454: f1ovsjd74pivcxqb4qb642azeoohija3eqjtzwmay
        f0455: f1e7ctvvpklsp5pxu4bcsyk4rvkm3zqdjbe42pc2a
        f0456: f1ygpl4bdttp4nsuwoj4z3atsu7i6uupjakzqrnxa
        f0457: f1smqkfkjtpn6mcbx7oe3mmiirc4rcay22phdsftq
        f0458: f1ervkbn2zwvn7xd3k5pzmqixxvz5gealmqo6lroa
        f0459: f1m372obm3pjaj7if6asqixc4sw2mhjbw6nxxhjpq
        f0460: f1h2v6xx6643d7vbxr54vftopklhjkr2vmkqis3oy
        f0461: f1th55ixq45qg33zgdyth62ovdg6lchycg6i2sdwy
        f0462: f1c5gnwvq3oz4y6zx4jo7pdkzwpsukuxup2dszsmq
        f0463: f1yvd34sqyfifjxrn55kfe3smy5p4o2yksnbf7zmy
        f0464: f1nnl3ndcedm7zrzfbowr75sbaaeojkc2fov4uxci
        f0465: f14ogruthtuh3smsk3chf3czxhfi7a2nnhkke47bq
        f0466: f1sgxzzeqyoj53rxjc26chlccmu7yv7cgsakq2qji
        f0467: f1vdovfax5j6c74n2hwnhmzdf5r64sxaqbj4iagmq
        f0468: f1gniq5qgzcyemtox677cuebz4metk7x7sv2lj25a
        f0469: f1wy27xkcta5iczquyiidknejobexmgskkwulucni
        f0470: f1k2eema42qhjwjfxcf74qfcqkteixdkkrteyzf2i
        f0471: f16qoci5de6p7gnrolygbroiikhufgbl7zoozvauq
        f0472: f127dgw3j3fiymyzozgzsxokua5wxr7zi43ohtprq
        f0473: f1b2tp2pmb4ydeboswcdr2ktkop66fal54dxz23vy
        f0474: f1chspziyw5eemk2c6jrzr3duam5irzim2pvxjcfy
        f0475: f1iqkdgvulr5j2hqvc3bksatf5sl3k33ujzxbol7y
        f0476: f1xnwjajcu42rrjvxwedg4gtencga4g7te3s2gx5y
        f0477: f1fuv3cscghbbzcfgwm7zhlefjqrr5ybbiggrewiy
        f0478: f1fh3zgv4ym24p6oqs5gdtaaj5ztjwtz6k5tg7lmy
        f0479: f1b5to6x2cbtld34x4mkcjilndi4wtd6jcc3zs53y
        f0480: f1hviq7ubqrtfpcrro7uirvh2shlrq3icosefptni
        f0481: f1xoh24yflbewi7o4whfcws2zgy6r65mrgem2mt7y
        f0482: f1l4dmnh4xjjlgg6vrffq75r3zcptjfev5pyqm7zi
        f0483: f1ip7wx562nwbkq6scrbuvt4p3xw3vsaskkh75wti
        f0484: f13nphju6bqjrk3q4v5qfvcyjfpi62ixs7blmxlaq
        f0485: f1zllimpyzmgow6bof4eyowqycnb3isrimeef2bua
        f0486: f1mmi6gqrm2vp6fap67iavkvn3cz2mhrzt6w43oeq
        f0487: f15fbj2aqmj7yskr4oewydzp5gapzget5f6apwkti
        f0488: f16d6u5huhok5ye2mknhvaksvd4acxbqybonurmoq
        f0489: f1jbvbw4wuwrqlspsppixzcuzha2btd3zwkypkjgi
        f0490: f1f2jrdbmduhtjqojpoerdspkrcv4tq4l2x26iimq
        f0491: f1znhydxphvze4cbq3d2b5yvhx2yc7eawkm5s7zsq
        f0492: f1qe7lln2t6gvu5beia2jdn6z5cswh53jqs7mshzy
        f0493: f1icn6hmtdqbjrvxtskcxnxqoc5xmguzgicsoz3vq
        f0494: f1zj35ydtreza6meunjlpmldhaj7ybma5az7khl6y
        f0495: f15srghnyvgwsv3euwxukhm3hxuceopdukd3dipva
        f0496: f1izjfuo47zcjbuzoja4ieg7lfjbrhabuii7vfuja
        f0497: f1nnyuojof7qmof6gct7hvfuacwt2xnnhm6e5meuq
        f0498: f1a4palhmsw4gikus4vqslxxz6fvd7lvbdawt3q3y
        f0499: f12vhpsku3y7alb5jfrw465jzqkvoedpddd767qgq
        f0500: f1fzv3xax6reysgqbellkehcd632ewfrwpbnttthy
        f0501: f1npfj6jb3tva6ykmkqopv3t752lv7mdvntd3kdwq
        f0502: f1qi4lsykp4zhi7ptsijokc3lmhwd4z2xjimabgta
        f0503: f1dbabvv7amg5ginphjep2fse5faegi3v4feqjhfi
        f0504: f1wiw7qpgxm3powmhhiqmpnqthqul3ogt6plmf6lq
        f0505: f1ktptq7f4uvl3ywjni5objwusrerqf5mkdt2isya
        f0506: f126ufggmqd52i2rz2zkh6cxmi6ri3me2vskf45ky
        f0507: f1cqt65vgj3iu6nijtk5lq6wfyef7zjylwvxykn4i
        f0508: f1h4s55rmdsuhnajozzulzbwwtjubmap4w7gvngbi
        f0509: f1mldwhhqf4efnyth6a7upb7jrkhsj7jm245xihri
        f0510: f1qug5brogv64xhyxjkx7ejwxfpm7qmej7znkoqki
        f0511: f1jzv3zfzavfeahvjeynfemajnyxoanuyynq77coi
        f0512: f12xnoow6vzzz2tkfy3jlhol3y4wehutmwdkscsvq
        f0513: f16vixkslry5t7xdsmau4vsembarnhgsy6gzi4w3a
        f0514: f1szdf3gfgo3g4vaeosxjeczxmdpgjepshxyndowq
        f0515: f1u4s6ohj3xhgodyafh27rmwwoa5i3txncghm4eqq
        f0516: f1o7boa2rqlvewan7sr436pxezbidngph2e33noca
        f0517: f1zovnl5d55lfzmjhpvwbhafpgbzow5pjjycz455i
        f0518: f1uglplohciolgpxauv4vzdv3nr77uer7l3vz3tvq
        f0519: f1sytx32app75foaz6ef3bmwpajbzulufkcoyegzq
        f0520: f1f575ul6r4n2gxfqocwkp2vifhz4daiwjqoywt3y
        f0521: f1x53v465mnjn74cjtzgwneppcifjnnckbqj7bn6a
        f0522: f1admdcspdobxf7xas762suanaivurgltqrynocvi
        f0523: f1koh2wuc3sqdwtneml5ppghqcih74ajuqiy57eci
        f0524: f12u5zbmlzdsv66yvg3usfxrojblhobgkcx2a4goy
        f0525: f1igd6rstcpgyhok4rzh5qbk2aty5oubnqsymdgpq
        f0526: f1677ckapnb5oogzpizuw3bx5iqtaidx4b4fskvcq
        f0527: f1su6xpxydq2ro2kvbwehtwf4cht55sg2dpwmhrzq
        f0528: f1dqsjx5jukbnzjakbeqojtnxgpojsfwsnx3r5uyy
        f0529: f15m7qeed5k6g53hkbklenrwi5atsdgkqgduu3h3q
        f0530: f1lqiezywtisbdxssgbt47liob52fkp675xf3qbpq
        f0531: f1w2icjeibzcimerj4yf7v6qnie6rsyax2jampf5a
        f0532: f1v2leobdlqwuw6ftgc5bsaorywvde3qncbgenzya
        f0533: f1ac2wtmaglypkkfgwcgcggoh2lzrrxvg3nnr4eaa
        f0534: f1emwwlbqvvamdeklyoqnl2kiguy563cfjqj2izvq
        f0535: f1jjcppeit7pjofh37jpyya2vuewy4fe2gql2vtky
        f0536: f1oj6oulvkcvrbnms4sjlekfegpmnlaayqvyhbcbi
        f0537: f14iz5cjkxdxghcc5ov5fthszqqtdyddkvketyeki
        f0538: f15jzklx7jbcio7jexiw5hphntnxglt2klkmimg6q
        f0539: f1mknjutgttw25pn63klv3i2f7ot7iqd4qys5nk6y
        f0540: f1f2vkyo6mz4b5xvvwye32cw233zo55u7reitp4ki
        f0541: f17mtcjqj3vnud7azssegvtr6tvnq2rgrk3yvvzwy
        f0542: f1cpxtjxanhqw65vleey24xpy2q7wylbb7i5m4zaa
        f0543: f1rd75gtx5uod6irh47bw52gbwzrhhw6hwetp42la
        f0544: f1rqxrnq5pbg2tksthkzlygj5mdwgyi3bcmczkvgq
        f0545: f1onbmoyc65q7yuldlxozsjqndjdghtxtjdjfpkua
        f0546: f173szgwj6zxgneqtgukarh3dq743cvkpfjygyvby
        f0547: f14be3axtwfpk5blnuxcw6kbgfoxxtrutxcoeiuba
        f0548: f1b5w6y74eungztmr4r72okh6kjgtagogqh4ppuhq
        f0549: f1454eydlkcutv65kq4qepanpmrnno4dk7leyvpgq
        f0550: f1eg24amf7r76kaccumjsofohioptxkretad2fvza
        f0551: f1tfq35jodqd2ghniz3a5bxmw5acdirc33cvo257i
        f0552: f1uyqi7pmzykhpvogjecqn2fpzftcl4ix36fvjwxa
        f0553: f1vftvdmhcjz6tsiwqvhhaylv4zylsflwczueur6i
        f0554: f1cb7sqx3sik322rkqlz4vjfgj4rfmbydbxbvc26i
        f0555: f1py3d6c56sxxxakh5xyb3hdpcpynunjpim6zqata
        f0556: f1sowloa7eoaiubshkp6vzkmm6jtegsn73n7zikba
        f0557: f15ym3n6sndbjkz7f7iyayvxgpn4aawaoy6s7o4hi
        f0558: f1czfujcsbkqnyur3uc5t73wcqv7nu3jbmmfyzzei
        f0559: f1tazuwletvso3dtimco7fezhlw7eak67dkadhcrq
        f0560: f1vyyh7k3rbm7vl5vzg7fjy4axplou3tj4ckvlzla
        f0561: f1rgzuw37bs7nayswha6czvscjhdm4ji77hfj6pdy
        f0562: f1pfbcr5lrzjxgk6oaxttxrfcoxf36byzjhrluwba
        f0563: f1fncrhwrwt4rvc3ksifocdq5i76trumcorxmh27a
        f0564: f1pk27c5gsxavlkq3f2jivw3a3vyhkgxqg7vorq6a
        f0565: f1ecgxatzmcntpplk2c22duk3xbvbcs3zgcsp7agi
        f0566: f16p6md3r2ekzpvbir3ju2ryz5f4bbzgcd5msdqga
        f0567: f1lvdp3iu7vbec76gcsel5kc5webuckvpibnte7hy
        f0568: f1ew475yvnvz2ury6bbugn7ddehgdec65nd4jiosa
        f0569: f1tfqbkhjehr6aqg3luamgopr3u3lcc4nmyb3x5jq
        f0570: f1xkdcpjykit5karqfze626bejyoif4gqeipszbdq
        f0571: f1lxgvaaogeibdwmgmpliucwqbiaz2yb3lyzgufaq
        f0572: f1v6cr2xuhu47wunokuka5fqbbmygetr3pxzq3hwa
        f0573: f1xb4x3gu56lig6dm6n5zxfkqlq7yl6o3t2on5ikq
        f0574: f1e4mf32dnk4t624bay4cgunrct3whulj6avbfply
        f0575: f1ndfe5x7hdafptztlisrihro6zitfvwdbt242fda
        f0576: f1kumxhj7kg523gcue67lto3ji6oez5jikjdn5cwy
        f0577: f1o2whlwyal4qv7g2ur37cjiiqeqfuvb3gq36mwky
        f0578: f1s43a7kohnbi7rydyet4ggfgjjfnsjy2bbampvmy
        f0579: f15ifep52zpunpyuf2tnoqpivqx5bdeslmho6ry2a
        f0580: f164xxlywztusga4wws5atvhymu3di644wlmphrki
        f0581: f16e6uxuh4eszz3slyzwf5ozcyaqrkvb2zb4jo6na
        f0582: f1ealjgsolhhstgie5unnpqnsx6pp4upmvlu7hfka
        f0583: f1n4jqh6ed4bj7ipdxalifwo7fhe3pc7kmetoxrnq
        f0584: f1kh62hq4ft3krqfp6nzpjqjftbdzwlq7tzi2lmsq
        f0585: f1b4imip2qw4lyo25g6snzifi6fo3fpimv6rmesty
        f0586: f1zvuicwrito62phqbhagqcreck4b3bhaskezrf7i
        f0587: f1epo476i6kp2r5izpbszhcucz57itdjp4pyjj5py
        f0588: f1bgquupqybt7poneazcwuhsa6de2764z4cw7jtdy
        f0589: f15qgjsjz3ajcelyk2j66nh33gsy7gs2kzlsc74yy
        f0590: f1bnv65j6e22xidqj3vjeijkwngsz42mfou6dboba
        f0591: f1forxy4fhjeuf3klr3yt7ek2uzlyuaihjiyrlula
        f0592: f1qi7eo4qs3ebxrkjqpwyfw4c3tienl24wd56oktq
        f0593: f1lqodegs2w3rta6q356lhqiwimtboc4472ac7waa
        f0594: f1rovebw3vfeqggigkwhnro5taymhjoejtdeki4cq
        f0595: f1frcn6hthc5idml3yr76alwdy2knwugq74y2phha
        f0596: f17aqycfheaugmlnajiq4g6vpydhjhhmxrfnomnpi
        f0597: f1vrqmmbkftuk2ubnan6krsjaizukfjw3ideqgpmy
        f0598: f1hrjqwgflo2n6o6f3ltzhoqjsozox6miflpxu6jy
        f0599: f1u4akserdn6piapobs7setjx3urknwf3qkbrdggy
        f0600: f1p2fcuv5zs53jrg7lp5zpd5usd67piewysm3jd7i
        f0601: f1br44axpsl5by2ep4nrzitlzgciroppmg3pyg57y
        f0602: f1qlrvmrtsldist3wq4ifsva4vcfrghtji7w6inmi
        f0603: f1qxo5k6ftapflo2s3z3ajw7izlcv4oj2eq7bze3q
        f0604: f15yb4v3nkpqkrtigupo2rwd2a3isvcbk2vseskwi
        f0605: f1e2v2uagufykf5em4kldwcrawput2ghr5zdx5tzq
        f0606: f17yxjgni4bcv4l6pbyjhkcgn5tghj3xj56kewcuy
        f0607: f1uueobj3e65ybuk7ntbxlqhg4kalny3dvid3e3lq
        f0608: f1hwq26ba4pyoknnelgaggns5b65wo6etko3ah6wi
        f0609: f1k73mllwpold6wmr4g5bdfvv22rve6xtuwsvyg3a
        f0610: f17gixy25j6asi25hqu575eeokc2xmgkeog2emyva
        f0611: f1jirjgagxdf3o4d6srf5ypb5v4sa2fhmee4bocsa
        f0612: f1bnss5u3jwxa3kmtvaq7xgrnxmotks5ts52bew4a
        f0613: f1edggqyxlkcb4j37nurtl3mshsng5eu5wkukvv4a
        f0614: f1co3qgkfid6hvvgcnuweqeenqrgdq5dq56lhwzwi
        f0615: f12e5c3ulbodjwvxet7juthzyp5ypgt72dro6u7zq
        f0616: f17gqdoz2tflpdm5ei3p5bdimxgbwy6vy2fi6a65i
        f0617: f1b347ksdlgrkptsxlcol5t4wefxznrfvj75weq7q
        f0618: f1k35nuhxjo73fcbjdbgho7t5mqzsihbipgxfhlna
        f0619: f1qnzohxybb5b5pmbnlzoxppbfpo6plqd5zoualxi
        f0620: f1gbsychh4kyfa4wjjha6qye7mjl7o7gwddfnglyq
        f0621: f1k4k7suwjelfgom3ymrz2tz5hgndlyvcb27mus7q
        f0622: f1lpg5oriehenoff3smovhv3vmuafqsyvixzziowy
        f0623: f1r4qo37v3sv476ia6jmey3g527acjh2k6l4lz2zi
        f0624: f1eu4e2e43msgvx5bn7rrjhlyxkgffrhwqwrplrsy
        f0625: f15fkptaoxadu5xfajg2krekijwass5mt5qtkdcsi
        f0626: f1opkbo7zh3gxe5rlkp3w44dp55anwjdy4u36waza
        f0627: f1p5vs35bkfgewfldvzemoqbxgvfpjmn7tr7k3hfa
        f0628: f16p4rrb57uyfphn4cgha7thjqkse55wuo545x54q
        f0629: f1shmwwzvwewdn7sm4e2fc3vi4qt63xkohwgrtpyy
        f0630: f1qyqv6kdfuvayqxfuxh6odwswlmt7qhe3dd5plxq
        f0631: f1cang4owdbrvdwffvuyejirbfxvjkldkfj6ccnqi
        f0632: f124ttfcgpe77s4456jnjmz7v7t3odmm3a3fbbwei
        f0633: f1djxawbk34lynnomiatjcfn6yujxia2y3hnjczey
        f0634: f1ub3augarnlrtztvzmawf245suopp6q6tgnovery
        f0635: f1pa7z2nwigffolidhz5yn47kkw5kdyb252ti7udy
        f0636: f1czx4ppwn6ccgpr4doouz4iij6oystxrvuw73yfy
        f0637: f1j4rhgzbb3jes77ia34zenhsx443l5isd7vjqjoi
        f0638: f13bdztycfg5jn2hdzuoxyuxrin4b5sdcglak6fli
        f0639: f1s24jcymvfljfc5bjqpdchjh7ikuzx3jeoyr4xai
        f0640: f14vkfd7h7lzosjcgmesqnonwkin4eerlmkclewzq
        f0641: f1jzin3jg54m2gfzgv7wklmtoguz7gr6mupilwudy
        f0642: f1ep5we47f4pn7undopgukwdwedrspa77e7ti4o7q
        f0643: f1t7hxoxyycjfpnpfqtetopwaxq2k4uunw4xvhcaa
        f0644: f15ztaeymfgpdn7ouwq5spnc6etqaz62mcnxdoc3i
        f0645: f1sgtgwf64pngo2wke5h7whjfiprl7h2d5fsfjoca
        f0646: f1i2rjoanuvngfkwfccec3t23u6yg6dl3duv5iztq
        f0647: f1l6kkf26uzkk3dvctqdrlxznn34qbswwbngzavea
        f0648: f15qgtdnq2gwxlx2tmcsdi4ag5goc3txoad7achaq
        f0649: f1schicpnhrzsszuit4d2j5diuosryfmyjhp4jusa
        f0650: f17fqumapo5xkzuwfrh3wht5nsld4oo2czeswimsq
        f0651: f1f5nojhurncqaso76cde62fmxi3axoi75ytqtsmi
        f0652: f1gt5k7pdbdbvwgzgx2isqzz3wr7vorcaqssix3yy
        f0653: f1xh3okj7nv2x4ofj7cfv2eg4fba75wqxtqyfmovy
        f0654: f1u5cczlyhw2seyr3fes76f3vkashqgot7q7itarq
        f0655: f1epj4xsssh57jerisjt5awcrti27hvfqgbtysdha
        f0656: f1b7jywf6qlcxdireq5wo3m63pazf6qdjii35663a
        f0657: f167v2mqecmm4bm7mnzymoehlapanez5u6r6r26jq
        f0658: f1jwdkv7usg2yyuckihe44iwecqvioncvq36idfxi
        f0659: f1f3aoztdosnv4cbrdextghkvw6tflza6svh3drea
        f0660: f1xxqul2li6uzgzcbk5y7myushe7wmt5an6nzt2zi
        f0661: f1ik667oqjwhtvjdff3xeag56xaxauhu6tgmuzk7i
        f0662: f1kr6awsgjmegzrgp3yxj26jtls2ean4ypt47p2bi
        f0663: f1wp7esp7thlp663q63xouarj3sd4ljfbtsarghpa
        f0664: f1v6xtik2xxiylbx6nvirvyewcwqrsqkfiashbkmy
        f0665: f1wn7ujxe6pmyzcpka2tdojnb5isjf5cqcr7qvhwq
        f0666: f1jf2s62elgwq6luphwscmrqxitzhisjjzcfxdnqa
        f0667: f1ldsfc4lgaidnq7tdrmgoehke5ghzv5dcwk7mavq
        f0668: f1zbo4x34knctobdnxgrhckva6bomhtcpf3dhozoy
        f0669: f17bziisvfwm6aczhufotjkyhrinrw2qt3m5lyqca
        f0670: f1oix2kkivte7o32wlcbfhh34ly3m7jn5mtmqhxxi
        f0671: f1kgqec6rvybvv5mqyn67ag6pgsgmustl7ftyzdvi
        f0672: f17vpogxxbyjd53dtisb2cgcu3pogagjg35zskfqq
        f0673: f15uocqoiy3cttprnggskrk7ux54zur5ulc42ze5q
        f0674: f1b7v22p7pkdssibmxj2czzdjrx76wltzydnkzrui
        f0675: f1mb5yhpxalnz6ndgtosl3kqnceykorkfswvfvfwy
        f0676: f1xc2h3f4pzadavmz4vl3ik5cucg3bnpeisfl5jui
        f0677: f1ap2hlqsxh2ygw2ojolxshvexal43tgz6wcvqjli
        f0678: f1jdz4kwazgemimgjswh4h5cejnx6ewtpm7sljm3a
        f0679: f1aic42aoax6hrprc2ejs2m74czp6l3u5l27l7faq
        f0680: f1mfhesf4iji3lziq32cyx6qswq3ewb7dnc6upz5y
        f0681: f13v2u3w6sdbajywbqffl2xd3xc47sotiagl2jmuy
        f0682: f1a7lbrz5vlc45nqj5o6frmewst5y5mcty6zbqdqq
        f0683: f16odcuooyrihn2lzn744adb7hdczr5ullhh6t6ky
        f0684: f1merqohtcsvo2cz627bevlzh7twa7j3zqwcoeoei
        f0685: f1j7z4naw4oqh3ztj52kncr5rcjcgz66377ivexkq
        f0686: f1oq7jrheyolvh6i77chrszx3ivkibiqb3uwe2qzq
        f0687: f1yqy6yskkpiussawbry6eypmeqooju72q52ghmbq
        f0688: f12jignmhwtk7xvkid4wxvz6wwkrvzc34oz25b4aa
        f0689: f1t3o4d2qfvgud2dktxkzzkcmppbvbjmcgjshnucy
        f0690: f1wurbt2icsmyealnbnxkj7kfz4rwfmpsiwhnuanq
        f0691: f1sxf5luwbxtchtz36bmp2ipag35xzcikhvbjm5di
        f0692: f15tw7cdjqp3eymytpgoebzswkuhktacc6fvvpdja
        f0693: f1ejrne2wtrnf6qwc5pdgip5gdhccookl6tlcwneq
        f0694: f1lca3bkp6oaykshzrh76khqxnhupzazkw4wgqvta
        f0695: f1cgxagsh33yapbzgueu7meqlq6aeop4m2tib326i
        f0696: f1btcw6eduax55mxxtngat3mktxu4oedqwm7h5bhq
        f0697: f1gem67vp7wkme2gss6cg5jh25lvv4bxv2alucueq
        f0698: f14p6xkua2hhipwukjdo3ndeub4jzahavaibgzpua
        f0699: f1tsc2zosr7fs27k45k232dbg7ca5nlh5yhp5m7ea
        f0700: f1q6s7qmmj2f2hkitggd4bb2ha7rxlnlsoh2yf4ua
        f0701: f1it3qcjpsy5hyk3pz7xkimdx6aictixlescvsgji
        f0702: f1kb6s74rygxmguu62e22lrtkdoclkxrj4oorfgsq
        f0703: f1wnvsmysb6jnmzttzaian5qu3c4vpeiicgduguei
        f0704: f1upg3zzfuhwq55t7x7nc4su3vyzakutxptke3u5q
        f0705: f1iqkfassz5yr6jqrsvi3qh46wk2w5t42a7c5tjta
        f0706: f1d5rlell4ydihuil25hipx53wlsztkzoztzps4ui
        f0707: f1t3vqlvat5nsswfl5jhbo4ufuokiyiug44obxkta
        f0708: f1iiuldgx3zb62ciffj2w7tv2pj5nqqhpgv4v7xla
        f0709: f1s2ky3zrgeedlihzyvazmmkw56xbxms43luhdm2a
        f0710: f1c6pvqe2m326sgplfxreupbd6cgmiprw7qompr2a
        f0711: f17dnyirjj6eh7dvgf5hiuwe3wpf4gkkfruswa6pa
        f0712: f1bvqpfbuxyzt3iiua3ibmo3zlafhfl4cfzdf4byq
        f0713: f1bi3urpa4bycpijhe43yl4l5elkdyy3o6e2itbay
        f0714: f1zxjvwcm4rcirzkn4jytnww522tqzo2il6cxhheq
        f0715: f13rzukrxy4mrj7k4tpaovpsgnpy6smjrqhxez3ri
        f0716: f1cpts27rtomdehhidpfmfalalmwhhu4zyv4a7u2q
        f0717: f1ncpwkld4tsxsjmqwgmdxrnjaxpubaiz3bumhdoq
        f0718: f12ucnp6n5o7uoq6ek2fbpryfb33vfsc2lgymu4iq
        f0719: f1ogndvf7srp43obxq3umaj4vqer523vz3rrdqn4q
        f0720: f1scuzszp4ccyclqopmkgw2m7i442wrulklzfccsi
        f0721: f1fh7fji3ah5p5uudwf2zk7wetxrztdmvoghv4sdi
        f0722: f16buuydal3ixp4fsov2kadk5j7il6phyk32jay2a
        f0723: f17ost76hqtgtzyp7sf4nrzb4fpql663y5b3dr5ci
        f0724: f1l7xqok2tdmxpv6c4ve2ijn75r5igfazx5cs3tpa
        f0725: f1a3bsqwz33ay4f6o55h7rfhs74my66wusjqneada
        f0726: f1anhivbkiaxjpceh23jwxfhmrzzbtxf2kuutmhqy
        f0727: f1cg6oqdxqfb246mck2f4f7cm34gube5hqlsgbify
        f0728: f1womuzlozr4vflqw4qkpoxczuwdnnotzb7v7lgry
        f0729: f1dzvh4knm7dmzulzkbr3gzy4zxm4zoeuqozex4qi
        f0730: f1cvdea3agjcwzyzrvix6zipd7jx7gze3cxdki7yq
        f0731: f1vl2xk27z365y5gebzo247cchoandvhxjhr35fni
        f0732: f1kspdpoe2d52nto6f7aojasgxbez3mjema5ra4ay
        f0733: f1qiajjv275btedtvqde3r2ielv376oqkdjarydna
        f0734: f1ior3lh6xbnl3trehy2r3oiqaeeidq4zzgpmcnja
        f0735: f1gghah55fzj3lmkdv7xqpmjhqtt4oan3juerkuza
        f0736: f1ru5fxdtwa44cueyf53q4w25767liinvrsaa3zka
        f0737: f1znkgf6vybhsmmpgfavxj6xmubzt5jlhhau54vmy
        f0738: f13ogtuejc4yr6ojgdidpzyb42fzrwnre2iljjfqi
        f0739: f1frcwlzny6yid2qhkhsa2vrvgkspjnk7shz5hewy
        f0740: f1f7qwo6rq7ulksw26etpft36jm6l3d7pk5h4idlq
        f0741: f13sljjl5zzj2p22w5z7goaabnfpx7fqybejplocy
        f0742: f1rqwldquqwuyinrc73nnn34fog7wof5flxgmvpci
        f0743: f1zc3vt667wybieg3cwg3m7dkl356vlmufmjjq6pa
        f0744: f1afpbt7zafvkqctdf2jknb74updfy7zpcitmscea
        f0745: f1diukyegk4gscy7kry4zgapjtohv5f6zyuiqa7iq
        f0746: f1jmgmwwoanq4plj53hm75jxtqjetv36hyapwss4y
        f0747: f1ewbemkv6khhmurky4rbi5dtnovfrlmyffaf6lya
        f0748: f12mmfrkxldhwvvgwqvpjgk44zlupl7m322iofn7y
        f0749: f15zsecmi477lo6jcokaxpk4smq5e6nfubasyfwyy
        f0750: f1k5gkz5u2i5t2onpgg5pjywx24mrzsp3b3ftagaa
        f0751: f1brbj2kvl5dua46zl4pxk5ufeve2mt224ony72ai
        f0752: f1k5kyxd7jkywmogufnmbihw67dki67shhk5dv7nq
        f0753: f127bl2qrefjpbllspabgkxnggetpf6nhk5cx5c5y
        f0754: f16ts4lbcexjj6si7uvxsdncwmhfquovffy3ultgy
        f0755: f1f2pwtr4fh2tkrff75gjqncrimdzgjjrtjxqlpki
        f0756: f15rg7eto2f4lyrlkwyxw43hz3fw2hu2tdi2rsjtq
        f0757: f1uss3u7udyeyfo53exdhezvxohl2xfvmb2jkqhey
        f0758: f1hxwfpz2zftgv3jnx465a6r3etvig7q5pyesbxiq
        f0759: f1zekoduh4ufgcfmpmto4xna2jnwspapzlqtkmjci
        f0760: f1lgbb5atof3sjbp7qp5w5bu6ccenr3jia35gbhfy
        f0761: f1u5i2df6cm6apnoyfwxwttf4g7r6nbq2335pim4i
        f0762: f1lcpg2uvcw4earpwto5lhhieqs5hsjcs6cqay6ia
        f0763: f16cjik42qvnid74mlzjwbbqw6laqdcsejnxyt3la
        f0764: f1mo3ucpdrfsa6ajbdbmsbcock4t56cxernud7q4a
        f0765: f1i7h5qds7f2reywnsn2vq7wrg2yy7j6t5juevh4i
        f0766: f1dgmznqvgllup6npddygngnoo3uy3pq2k46cr4xa
        f0767: f1nftkj4ndy3g4qwxz7u4zic76hp5retguurahbva
        f0768: f12apdq2rawidor2vzmlpo5pyqd7alyldyabolopq
        f0769: f1hnqidpchbzcdwpuosvk5ks7cpytpm2gdhwkcp7q
        f0770: f1o6qntdqnnesh5byemkjfs6rhqtu4ge7efi53xxq
        f0771: f13w2vza72ssiinvtok3lflil7yz3jrzvxkjd2ptq
        f0772: f15ua5c3uicmvuigiofao4bpaccrid24teblsh6vy
        f0773: f1rtaissfsddqtktmkyd6ouwavghiwfwa4ihl5vca
        f0774: f16dtfwdfndzkjskrj4c7g6smetsw73dduv6cbfsi
        f0775: f14h3okec7yiq43sfp3t7z2qob72ndvt53gw7lsgy
        f0776: f1d2o7dvfzhr3mlp46n3chqnpwbqseu3ojkx74uji
        f0777: f1vogkcxzwf3w7sunymy7z7kpnn3ags6xq4frl33q
        f0778: f13bb4wwutxqc7wv367sagweeefbmucdmbr6hxzcy
        f0779: f1shsjntkg334vrmid2wr2fga4f5kh76kaicueday
        f0780: f14ph5ybmbmfof2ormqsgit3dvxtdupie7nzmdrqq
        f0781: f1agtbquvsgmfxrghlsuniz7z7zvlrbmdkkarjzpq
        f0782: f12tgzst5btllfvuefqimozgrm522vu3fdo7wftwy
        f0783: f1lqoc7gnid2naqmby6qddw4qjvv72tnvbe3jnv2y
        f0784: f1gfbhpzzv23lrqcjlccgivxpprfmf6vscausl3kq
        f0785: f1kjp4vv7crw2xjcbhaixocst6totthg2u7ttph2a
        f0786: f1b4e3ps2pfapzjsmir4l7kc7sne24ifel7nxtvsy
        f0787: f1llkyetwcqnothom57k5nxet7tht3ig4x5ejy2oy
        f0788: f1e3gwqwg5n2kgjkvedgp2fmbdolyce364enkrmfa
        f0789: f1ojjk4i4swdbscf4zao2cili52hj3gqvoh6z76uy
        f0790: f1gnfmxxdeyl3mzs6m6orell4vnp4w4q7jnryry4a
        f0791: f1h4fvtv5l7d4mv7lzmubx5mxge4ldigwi3krqeqi
        f0792: f1r2kwrsrqkbmnr6eucnbt4gzdzlo5ftdgidnpr6i
        f0793: f125xhrskmmyq2kq3hp6kh6m4flwg3635ikhenvpy
        f0794: f1ircte64dmm24s4rp4mdw4ge3aj5mwwhs4a5254q
        f0795: f1epguhsyplyacpmeh2vfcfwviyn24f2rnfkbjizi
        f0796: f1upwemi2gvy2xmhgea52tt2hdvd5vtektuyc2j4y
        f0797: f1nlyjtwodqyw35w6qeaxl6wyrtt2nwd2qaquzhli
        f0798: f147whvyytdmhuxdbictunafyhq5t6kagpmfav2ny
        f0799: f1w3geravmdcus4re5zrdugcoe2hfyew6d6hqt6pq
        f0800: f12alm5yz7gsljzyo4kejfkcye7hbx2k7v6whtnpy
        f0801: f1idwq56keky5pkay4wtjojkkwri6prfvhktozi6y
        f0802: f1yabxb6bax4kmjyucheo6iqb5kkvjoxzv3tz6xpy
        f0803: f16b33ep6mt3loyltjqpbmlf3i6nex6nsfx5sgm3y
        f0804: f13asfy26exz3cvq5grghck72flk5fnlmkv6kaz3q
        f0805: f1wz2llcmiiftytapbbwsvczyc3i3nf5zsgkgibxi
        f0806: f13lptv6vcghxblgt26l6b4o5unksrwpfhghs3ayy
        f0807: f1twsxch3lchp3lwak4yjvoqsuk63ilquhoo5lauy
        f0808: f1rimgqj6b7u4rea6viamzarutrehorsxwn7fteaa
        f0809: f1ps2u4q4ynjqcbino3dqoimk4pfcnjc4yeklfyzi
        f0810: f1a2xev5ca56aydogwy4sc75wblssy6jkmchiolvy
        f0811: f1plrarycb43yrbr52rti2x2h32z5gfj5jud2pz6i
        f0812: f1n7euejxifagxpn4qtrzsb4bj2cdy2viaef7ttpq
        f0813: f1wb6giwizgdnt5o3paklx7yxqxpmbu5eboeqweiy
        f0814: f1ph6kxftlvgpcno5w4v3e5uq3rz4hdno3xdgvqiq
        f0815: f1r7opoc5lpycpn54oaibdotjrylexkpnkm5osf6i
        f0816: f1jxwp5b7z2drpzebkbg23bw4xgkkukuqcwqxubfy
        f0817: f14fyibc6dmm6xiqp6po4rckkranpz7ylu4zekzhi
        f0818: f1kll7idsmxgelityed7u7ao4dwi3thbyro3fxuti
        f0819: f1rqbvnwbw7vr2wheirtsvkqc47376k247jypkmdq
        f0820: f15zxadgxicdnnolc5wtc4ivvkupzthq6fiopgeea
        f0821: f155uz3jutj4hus24inqhc4bg3yi64vvlcbpjtbgi
        f0822: f1rgv2hbnbhzrda75nrks77qgosll6jtf623gictq
        f0823: f1zggn7v6arbvxfzuv32aqtjq723mhz55ez2k5obi
        f0824: f1dr6jvwylxfbprc5522q47wdfomt7lm2zi3ctopi
        f0825: f1rrm7bo4x77zhhikm7mrkjne5wqucx5ckgv5duna
        f0826: f1g6kwpk7osmldzl3oedtq5xge2fs2o4wpv6jsu3y
        f0827: f1mpdktt6jloliqfu6t73f3db3z7pdo72f3i7p62y
        f0828: f1fuqsmuk7qrcvptjoll7m6wuzpqzcd542vmdq3ly
        f0829: f1q46pqx26vrfhz6tzx5f2aqzq53ct54hxtix6zwy
        f0830: f1tsixfpx26krznysrtyf5ytydz67lty5r3x5ypci
        f0831: f1wrajyx5hlas62eg7yuxpkj4znnvhl2krwo2nwha
        f0832: f1uarctt7ydavn3kohtbyqdydm4xie4lmj2ptj7pi
        f0833: f1muubfqrnhafoiyzr4qekahivlwasrftt5msfqmy
        f0834: f1buimffhbgpsclribl3nzk2axkabom5l755h267q
        f0835: f1o4hlgiqqyjbsywcpx2jmwxtrcyaiqlfekolh5ai
        f0836: f1qvkjov5hgkb4bxxyiiqmsxdj5xufp7qar2gmedy
        f0837: f1mecdym3vczprc3jj7iezcc3lqp45vwvqqi4qiyi
        f0838: f1k77lt5j2bgsj7xs6uau7tktmnfzkzymqbnv2eii
        f0839: f14c2sfxyfplfowbmry6fl73ixpnq4zi34ihxhdba
        f0840: f1xj4526rs5bb3h7y6mk45mmm72d3nldmlgzius2i
        f0841: f1slkbmeizm66cc7a2mcinneij5l6d2mzii246oha
        f0842: f1wloiiej6o6z5hzaqs4un4cbhhnewlildhgdsahi
        f0843: f1mhvuo33bvurrc5vlubqbv2a4n7vgfkpenhzb3qq
        f0844: f1grxamhlq55l4yu2v62ie43wrhm6ds47re62vz4i
        f0845: f1owfunmxrmcjamw5an6mgwah7kfqxmgophs2hbfy
        f0846: f1nrkrshhevk4lww6o7hbast3szcfthf53mi3ij7y
        f0847: f1od3lchrzibh6dxua4zunad4z7qqx53u74falpra
        f0848: f1jobqycszus6dmbbtytytr4garymp6tvdwriomaq
        f0849: f1rpswywp7nwqbwbggqu65dequ67wscq3mzfemeuy
        f0850: f17kj4twdlsmtno5fwfr7qzkyewnd4y6uima7rc6i
        f0851: f1qlc25zh4gsxzfvn2m4uahr5bo2qv7en7mrbhswi
        f0852: f1btc2incdh7lchxzrimvvffs3uja6czaxkhenydi
        f0853: f1oshzh36qsrvg3atyks44rr3hc6e5ux2gb3dy33q
        f0854: f1sg32qycvpg6ofegpydibofv5bak4yqetaxwolji
        f0855: f12c2r7t3ul65u7uyt5rbo2llmifbkztgmn66zbza
        f0856: f17t34rce33y7gqobj4vgpafb3gsokbzcefclpifq
        f0857: f12cctopojjf5dxfgewry3nsipsvvk6j5jytahncq
        f0858: f1g6w3jxkfi7zpb5sdugc6z4itgmpoqpjvz4xwmgi
        f0859: f1vyp4nostdczs75zhkq4vm73a2mhld5y436yp3ci
        f0860: f1brfekyczghjvs3l4rqbk6nltof6bksguhe3otti
        f0861: f1fiaf6fqp4ryltfmdwh7ixge3tjq5k6pfvipjxfy
        f0862: f1ng7ouy5jdgl4pqfozg76mkcshcbhnd5pyx6m55y
        f0863: f1bcm6elcuzrgi7k2zxpwe7go3m4v75cvvfbrnlgy
        f0864: f14vxgfw2pu5ijgsuhnzp5r3uuwsafzw6rq4wsxqy
        f0865: f1sfamoqeeogkcnu3yro7z7ov3kky4nqi7quaf53a
        f0866: f13tpddpvui4ur3nr4adg535zyixbmhjvhkn7bzya
        f0867: f174giisrxxw3pezul4qzyqgubilml3ikcvokn27q
        f0868: f1ygpybuhbsd5q7nyhznc74szzbdpilsfpfnetc3q
        f0869: f16ssif5xdl7dakbcpm4f5jcvtarfamderqocrtai
        f0870: f1im6227tblsowoy5ct36g6unz4y6wmnfh5kieiqq
        f0871: f1ipcx6eynwsx5soqzlbseosguu3c4gbjibzz5ody
        f0872: f1gexde6ohpsyqfirstf7ddl6jlhuovsorqz24zfi
        f0873: f17destpbal6i2lmi7cckq5yk553gqn33r3x74g2i
        f0874: f1l532lknas4r3rw3malougv62xll3gzl65qtclai
        f0875: f1w67dmxtvfbtcz4zzphdrrqpxtrq6rdy6c4vmhoi
        f0876: f1gwjlehwpb5vo5ygxlvdbfsifmcvtn2afnzh4efq
        f0877: f12afue6g6m5py6dbgefgadglt4xu3nmi4q5f7zqi
        f0878: f13nazzkrybaplicqupfavjqnbmq2avd6zstwofnq
        f0879: f1zq27msswzpwgckcueh7sxnncibrkbnm2v4yjd5y
        f0880: f1ueycviz32s5oytqvm3y6tjm2jldkbjudjcd4ifi
        f0881: f1s654mczmpmtq7zlqvuvpougdpo3bky7oiidania
        f0882: f1td3ykstcxqyqslnjdy5d2shhmptefhqpz6gaixy
        f0883: f1o5mqch3pevyotbxlsivohihc5jdss77ib5nef6i
        f0884: f1q63zt7syvoidto2of2gkwwjmzm7izzjzndgadfq
        f0885: f1q6ju3olu7tfjoadulyvkx7h4d4skzn75nj6ptwa
        f0886: f1kwwzqgo2qmxwgak5thy2ds6rtxcn7m74ftcimjq
        f0887: f12vezikjccqd2cq56l4l2moakqwgwhuyftjipa6i
        f0888: f1mav2cooup62vxd4ujfgu5zfpnfvvu7pozlegvfi
        f0889: f14azpwa6uauktkiyeaajl7ykywsmfyump2ywomcq
        f0890: f1t4zy3tkq6nb4nm6qk62mtaz75kjsnm4z2nsjhuq
        f0891: f174ejhda676y6ph3ehzfzdqjobmtoa5zamdzar7q
        f0892: f1o4w3cdsfowsqu36c3iw2ofszbxmwunpcccseuaq
        f0893: f17bx2voh76edqshu735andj6nnpwlpk4doz46uya
        f0894: f12w7rtnx7a3qtqtbnx357ibj7h72iwwu2lhsl7qa
        f0895: f1xec2dktndnjv64hyz6qa4nxxiyegif4vppgo6ei
        f0896: f15cdfuxymacp7ymz2fo6opzbfyax7rzdopstnirq
        f0897: f1yuv5drn52mld7seexyu5qr52ttqqf26fihyon7y
        f0898: f1ccr4u34ece36tme4tia4q6i722b3fglxx4nhw2a
        f0899: f12uqurmn5bihzloqiwz4xdulbbdxao4w7jsspkzq
        f0900: f1uylj6y5tntfmuzkd6qzmpbmvm6z5rgpsx6kw4nq
        f0901: f1fqxf574lzhw57b62zmj7zg4rqvlm7umrl2l5z4i
        f0902: f1fnx4tsgu4oojfa3uvtwzesfjy2sopzhpgdxc3fy
        f0903: f1oex6aywlppgm2lc7dhvgfdyucw7yrdacpza7sga
        f0904: f1rlq6hyq6c2yudozb6cnq5qkksaunlmp35npemay
        f0905: f1b5xplqzprdzwqguymywwbjejlskdoy7g4vvi6ii
        f0906: f1zpof2loom57llgs7geoeixicf4qbt5ukaslrbza
        f0907: f1pgfrkoktygypuzjl2i65whowu23e3kii5volwmy
        f0908: f1degtjic4gvr3gliony4jzqyjq6ngpj6fwoehpcq
        f0909: f1o3py5bxevd2deuzqzfzmg4mxe7tytbo555yy5ha
        f0910: f1ifyn66kbqy6ppz5fygwz7tzz3rsyqvnw4vstlxi
        f0911: f1bntqp4fkeodyfhzjq2gt5yzyd63mogvoqfv65hi
        f0912: f1qii5izsldsplhznab3ett3lfoc4d4uyxd2wz4pi
        f0913: f1gf2kmta6l7b2p3wjragmpfc55bdn5ymltgpdlna
        f0914: f1gh2aps6v5pon3dyjn5lvtr534w4tycwks2cxhwi
        f0915: f1n46d7ewncqntp7sm3x6qwmyehwjc6uwdqu6ht5i
        f0916: f1wdt66rp5lszw3nirp657l4cshghmwxd6bn3w5gq
        f0917: f15l4dgx4676zqiu6monhwg7qc4pv4wqleloupgiq
        f0918: f1smm4tan32tiwo4ao23pk3endtiz5ykvp3rf6noy
        f0919: f1wqkwylroa45cluy2jum7kjrgiqbh72fedwfv4ki
        f0920: f1qxqilr33enytebjkq4wwm7l4diyxfh6s7ydb6da
        f0921: f13qalb7cc2crpydr7mkw3p2cck5r7jihr2p3r6ai
        f0922: f1rbilfvdkqvwmzek77azifhvec2oxyrh5v4fkafy
        f0923: f1eawm5xnpdyx7f55jhpxiague227wtodazlrbaxi
        f0924: f1ey6fmshxasc2aqnts4a5dfdjcmvyzqsjrc2pxki
        f0925: f15sbz2utyviz6bjogqq6yv5ldymnv5glkjjl2fja
        f0926: f1gg66vtnpx4wp7gslfsbkgutcjfkryub4hwhwixi
        f0927: f15tsnk2us5l4kcvyvrpo27c6owre6llaypahmm5y
        f0928: f1iz5eq4qshi4zheh33yqzko4cr53ca6uiyvi3piq
        f0929: f1lar5n6lqk3kwr2y7im2jemdccm7zhaif2sf474i
        f0930: f14wp44pjyyfp7xj3oihep7klp7ijygf5une2tfoq
        f0931: f1hruovlbg4elpr3clvr47eou2aoo5xz73sdn4g6q
        f0932: f1fizkrj56gtlseyoz62kh7ia4ngfhlehupu4gw4q
        f0933: f1vfwqka24wz5ib4ztqmutwpmazdqdq5nlc7kfqpq
        f0934: f1pqyscpvtv5pkpporcfxt3rc53wguc2odbbio37i
        f0935: f1h57lz4of2behlladw4co33yjffxcfklko47jasi
        f0936: f1offi5cymbknurndgw43qhr7kjpchxmlcgkworay
        f0937: f1qlk6u7c4do2ukmc76dskgh3whhvwazu2edrbzha
        f0938: f1qavsalndmddn5qthyphcna6427gcnxpouzkpqxi
        f0939: f1jucinuddieikxl2ppkmhf7amrlq54yjd4dkv7ky
        f0940: f1puhockrjr5ufjh3oaci4tay4pffbl55fjnofwby
        f0941: f1wlybpaipwq57l5i34iu7rocn33e5amqi7hkzspa
        f0942: f1eugoavjvzuw7l5kfpb4qw2fiwuutprumoqpsryy
        f0943: f1xhsg44dzf6up636edbjjjh44wctcctvqcim4nfq
        f0944: f1acvbojhuir4vj2sxrye337zqstmg5gredssqfry
        f0945: f1i44j4yayyjimwduc6dtkupzzco2butwjjfhgk4a
        f0946: f1ihkkjpo54bp4omw2vlbze3msehpdq7dcyqpyswy
        f0947: f1ehfbpsdctrtz2gkxhnpyyxfhcgrobl2urto7lsi
        f0948: f1hooxjw6l2txy5nenwvjttow45sgdn7hbzcaekhq
        f0949: f1he2dqfuve5dw6slumj4u3wbykwelwrsm4nsds7a
        f0950: f1466mwgjnmkji5fwu7iohs6hklcvg7ul6uu6jn5i
        f0951: f145kxy7riaph752mkv4dc2p6gw2weecx256qsrta
        f0952: f1alma7acv6wqry6dzi2t52wzr5njnrisfpas222q
        f0953: f1qvscuwi5t2ls6hwmdspjbvpwk6qcmbho66oraoy
        f0954: f1vcrszuxwtayy627c3x7kgihvka3y7ibub2qwdwy
        f0955: f1adqpigzta6meu2mzjcwtp2irooyr6vjyg2cyrga
        f0956: f1tnohliicmfvt7iekx3j6g6l62vxuk7zp36vbpni
        f0957: f1vnt2zubfwzwdk7zk2lbkhjd7o5n7zprmlrtkeky
        f0958: f1krnowkru2a5idxmij2rogwuvzfbf4ykzauzcetq
        f0959: f1jb4stuhdka5dnqrjsajj5piiyuk3fbl6azxj4wa
        f0960: f1p3c7al5v6rvkt5zvzhc2jvx73fcb7p5mievb3cy
        f0961: f1d7jpvdf2tlztzcwixngww76rffjvdk6hawiffhq
        f0962: f1d7vnztt4oc32moh5uz4v45ftknyeftkmad36arq
        f0963: f1bgm2jmig6v7kbt55yswx7lrym7om6vxsqn6xlcy
        f0964: f1agl5noshhphkrelkazcsdqpn62f7tktbojg7e3i
        f0965: f1kgrwyav7q37pq2z3wthaxcrukdvj7mtmaiyxhia
        f0966: f1oxnpjoo7246r27xs5bjtk3gpe7kki3tdfwqscka
        f0967: f1st4i5ygdi46m6dwp3dwghbyrt5taktccvk3k2yq
        f0968: f1mf6coji5drlrwbkpziszqvshzro6cmnmwy32pwa
        f0969: f1wdpkixkx2kx6pr2jvuakgn3ksenr57loictze4i
        f0970: f16hidh52ymadad4yvpdjqlqi25vl2qkeav6sz6ti
        f0971: f1d3l6lzzvzlfpqb3o3yqe47yg65ositeeqgejjkq
        f0972: f1g6bctsg7t67ka3nxyhlwz3jgj6ltmhtd33tbzaa
        f0973: f1v3tcrygrnieo45l6rv5pe3j3zc3iory2qcm22ea
        f0974: f12foz4prktei5tjmycohbf2sdanjm5mjawaab5by
        f0975: f1aeedxwam5jjh7y7b6sc3n7ziiwnag4md2xah6sa
        f0976: f1evvnyjnnjoh7rhe7mc24jnypkuqg2skbfk63q4a
        f0977: f1bapshcc3gdfqcltahykgsfi3wotcsiqtq7h7guy
        f0978: f1374ytygtogzipnynf6swign3vp5wszaxesklsaa
        f0979: f1oriuo6qpji2uasjx44j7spn26bwa5eh2vlaocfa
        f0980: f1247mjvvbayq7l7gu3tsq2btftca2rc5nr46tdti
        f0981: f1tzbvcpawlz3o4edzx3juwd46j3ohfkpfwqyfbuq
        f0982: f1gm7puia5soqu4ylhkpq4g7lvn2afu3euquoctna
        f0983: f1cgl3gdqzxvvu2iqwuqfio7e2fjgizrbzkhd3jua
        f0984: f1lebijohorc7xkscx323zo3nbxcxrdfsdawclcaa
        f0985: f1edaxvtixvrvv3tlz5ws42tgue2a5t2su6jara3i
        f0986: f1guqiezbiknmktnqilcokenvvz2a6w77igjb5gzi
        f0987: f1bg5eivojfzc5csfthr6i7lithm5mq4zmu642uhq
        f0988: f17kt3tebntr3ymxnihyeuwcpkbffeabrviz7rtfy
        f0989: f1kpwpvlrpccwjyga7ymae44aczzqs2pp2a3zovaq
        f0990: f1mpm5wtmerdxftdx4chqd7u7udy5fx6ftstgzv7a
        f0991: f1znvzonvs7w3p2bj5hll2aerg2xtvlfkpg75fgji
        f0992: f1qwvdigtmj2b5nmvdwjxpmhgtlpsddmrkzfgtuui
        f0993: f1qrmkgmbx34ssmp3767k6bui6edqmgfgrpbm437a
        f0994: f1ndgao4uy6b2qhciexojczpsxlimhjjdnumzwxry
        f0995: f1n3oisv3hg2ofwe7o75i7cce7dk7olpbrcqhq2qq
        f0996: f1webqzupzrz3wlfrmbaaa72z544bjjyvvdtlzf6i
        f0997: f1zqcydlxewivflbp64nqxv6d5wfxnuzrs3xtdjsq
        f0998: f135ivv5meber7sta45s4h3i7vwcias36rvrwgasi
        f0999: f1h6nachlrsmfa3hlgf5nqet4b3j4qypql7opc2ai
        f01000: f1m7fk2ihocbiketpa5ddiqeyf2mmbrmucri6zgfq
        f01001: f1ohxfxfybhu3p2kgamn4ihvipbjembnuk622rv3i
        f01002: f1gi2ljmw7yewbomgwbgnqwaudlrfmus44ekquouy
        f01003: f1mhh2vsfhincjf3fm2y6oo7jut7ncscscdawjz5a
        f01004: f1inecv2ssod4vnol27hpgdxcxslldo6eyolegfrq
        f01005: f1cms3gomxmtd2hro4gerxgae22iaqodctl3xphsi
        f01006: f1ytx5ohbm4oomgh4iacb2hsrjuuue4buq3e2du6y
        f01007: f1kz3xtkyodbhszfeso6apj4xwzn4f7l3e4b4li2q
        f01008: f1ek3ptnh4k3d37d5lxfg6jovdarmnscfg4rynopq
        f01009: f1uieasf7z3toy6zjswpcot73uybyzc4q7qmouduq
        f01010: f1fct6kqggmbn3pfl3ejn4asmo73xv5bcqs2i25wq
        f01011: f1rlui4cprfusw44pwlmplb2nhawooquuaw7uvqzq
        f01012: f1ucu4f4tv75vr3sglzmboggwqxtworwahnoa3r3q
        f01013: f1a2xyuu4jllezu6b7jurbrvmag25dgjxjcrz4biy
        f01014: f1n5ng3cft5yewhij5je5w3jv3abh72z6bhf7w3gy
        f01015: f17wf3jvw7hszuwuqs55of6clojghrev2jf3g4tdi
        f01016: f1zmjcel7ijmgtvimwxjuyzc6r6nmi2wiihpripoy
        f01017: f1mj3wh5gvmlatxdxjwgssd6mhqmgwh65xhp4ctpa
        f01018: f1vtdxydyjvmrumcrof24fmkh4r7p5umim5en6s2y
        f01019: f1fjxndeotctog4aoway7j3uswd54puukv6mjuqdi
        f01020: f1ct7eur2xwtvevzqodrl32jmrzv2lmslwvlic5xa
        f01021: f1u2ahyji7tr2umlal3ei6isddf2w6jdtf6a4pv7q
        f01022: f1xzvqlxpynpvnerlqsvhgc3e3azj2wjrb3uf6ryi
        f01023: f1jrjmpaxsxcritsxjq3rt55zlm444q76gfhnurgq
        f01024: f1ksw7h6zsg5ybkiqovabfiurt2k7zgtwhrgtv6ja
        f01025: f1fsrhigsna4lw5nmacgygjfngstc5xz3vqoyxuqq
        f01026: f1zyqp63hgco3u7wa4raffhjesadpoudiueollu4q
        f01027: f1ncfkt7uzspux423mdlopz56jkxvxm3igcvxgtkq
        f01028: f1rnlyu6edi64xpm6ky7iehncmqjeqgecphmsje3q
        f01029: f12zfhbibket2xbyruvnvgccdmwqwbjovt6ynhrwy
        f01030: f14vdsjrwjn63ohf7hirsc2gfi62ub5z66hbm7gcy
        f01031: f1l5yjq7acvshq7e3du6ykvq6lxwna7feabs3euei
        f01032: f1n5i54puo7qfkahqs7badn6q45z6xna52yuwonka
        f01033: f1bnfdrd3nkjxn6rzxlp47icsts2xulipjlolyxuy
        f01034: f1gwglzro2ulkf5xdtsaqa6w4eai2njui3gbb6hhi
        f01035: f1uqbys7bwioinsvqwg7uvaae5glltyxriksd5slq
        f01036: f1nnb42u3glilhwzhaiiddar2ugfhydmbzp6duala
        f01037: f1kaibpnrhvkttwn7vxwozwfcpummyyqm7dwf4m2a
        f01038: f16f337tsmsog27izl5y7bx5xdbvslsivbx34dr3a
        f01039: f12d5dol27bsebqqohizwzktifxd3bmyxoxvijs4a
        f01040: f1gwjzum2bfaf7k6mgodgo5ma4hl3vzmng4g7zqti
        f01041: f1mo2kw3dmekzzaxmmrwpc4fzwlzyrqvop53hlfdy
        f01042: f1gw22llogm2j4htm5wlczmes2hcq4lfgn47va3pi
        f01043: f1ppxm6plbjbgi5u6uojdjztgu2wosu4s6u5qiroy
        f01044: f1bfzu5pxj6g5swwsg34buy67zuc5oxqo77z2jlwa
        f01045: f1le256g4kixr5h34226n376lvbp44hhnrlvyqgpa
        f01046: f1mlcq37qia3tjjxcoim5hjckdy4gff33ufr2sfna
        f01047: f1mbtvu2eakprx3wqjze372owq7asexlcvqc7na4i
        f01048: f1yhu6j2eqy6rrm64ogljtplmerqwftjri5guhgni
        f01049: f1oi6wieessgkgy7mxzj7t46tduziufaoefudyy7y
        f01050: f1za4krf3tvvt5vhg4rex7jd7vlzbpatqirk563wa
        f01051: f1omcn7a7z3cb3zaxzndn6bmqy7qlow224ct55okq
        f01052: f1prl57fo6ne3e4uw3ciq5g7aijpswcpbugjvpexq
        f01053: f13myfp2csrjqjshrtmqm3xceeb43n7tuqtfsipsa
        f01054: f1dvit5py6kbyhcyqjoub7iwlrx7twjxe4qgryany
        f01055: f1nizo6z54wngklrdqmxumg5gwpipfkrcticy6uxa
        f01056: f1aichr5gaqk54uq6p6bjqgfj7lkewznlrwv2cxkq
        f01057: f1qecmtrr2qxouzsi2vpejy6yx4j5xoda2wxboa5i
        f01058: f1qqdsf6dwe5ntsqyg4abcceltc76xf3uhn3zqhha
        f01059: f1vq5gj5okjtjwm5k3m2lsiag3b4h53bme3q7e2bq
        f01060: f163crx7xuroufscu5nacvne3btweuwtz5b7wtfuq
        f01061: f1bruov7wc4ff7b3weg662owm4zejfrhnhwvqn63i
        f01062: f1quu2ap2xb5amogdr33u4qlkj74vr65zvzblkbti
        f01063: f1srukrwij3satranmevdoro4pepk5in26yi6oada
        f01064: f1dhj4ztrcrfj4k4yql75snngktbxje57txmuuc5y
        f01065: f1cin5gsppjtolltxu3nxozmvflcwrrduddsgbiga
        f01066: f1dg66mhe5y4s6aiydacllevl2gyppvq3fto6ce5q
        f01067: f1jcacxrcy35ips7fcz464iohzoiqatazygj6lfgy
        f01068: f1p7cc332f7xvlorosnhmlqmsg5fnz64dgt44l2zq
        f01069: f1dbdegkoyphstinf7ic22cylm4kshq3itadxepsy
        f01070: f1lrb62iawmmf4ci3gdq2jzbhlmgxd33mtgbfo4na
        f01071: f15h4qr5v5jebcahng3eeu2652bq7d7lvdykhjzci
        f01072: f1ub2whxhk576g2q3yrzf2bviy7psd76gyrqeyyzq
        f01073: f155dgyzyxd5otccgnq3473bjobjbkwnocyguu3ei
        f01074: f15yoeod7uc223kr7o7v6q3c6u5qxgfhvhfgtq5yy
        f01075: f1qs2ytcydeuy53nhps65b7enpdnpimogb3rtjfpq
        f01076: f1hr5lycdr6s6ioarp5nrsw53ula33hhobpdobl4q
        f01077: f14god3oshyypqijau3wkzms7wvm3p4pcczqjnxki
        f01078: f1wlepl6rxh2ejhmltjciwvstiutneycpcr4zxylq
        f01079: f1bmdeempu2tdabloswoqtiudu73wpvrdiukbtz5i
        f01080: f123gi33ooovsyfhkr5u6lggj3rxqeigd22hwalpq
        f01081: f1ntq3ahhpmn7imatsdnlmytzisexejeglx54jvry
        f01082: f1k6rshct4d3o2yvhrftftamd4tfxxjdarmhmdlpi
        f01083: f1uq6c325gdcaqdmc5bjkvmiewsbjxqd22fcmc44q
        f01084: f1og4okbmlq54veqod72y6rwqt62irehzwdjtip2a
        f01085: f12im5zf4gjqvgkkfxlwdzw7glsfskkr2rvbohs6a
        f01086: f1legwzcqs6sigidjbnqfck67pbthbot6pkv24j3y
        f01087: f1o5lp66bbj2bdodo2ylb4t3tyyr4y3unaj5fd4cy
        f01088: f1tre3dswhsvkyipzsbifqjq5iit573lq4eawwswq
        f01089: f1f4z4dghd6cmzxxpqlnwxeslzaicgianuaaikk2y
        f01090: f15c7mxtxucvk7ue2ofwsolmpqfwnxvnk44yvud4y
        f01091: f1vprtrksuizhuu36ix3p6tkmdybgz3v6m63xi2ka
        f01092: f1joee6mpm64vtdpj26s3xjyifq3hm54hd7jldcta
        f01093: f13mky33mh5r77elymt5qw72jkcj22urzora3nc2y
        f01094: f1sivqsfenpvrpiuqrn6jic6gc35as57nsjt7qsiq
        f01095: f1qlykcjhcnxgagqliqk7lozgaftrbmqvzhkpfsga
        f01096: f175j5zw3frhz5ziet3h7zcgva4asynnrbr2xqjka
        f01097: f1vszfcboqteydz4p5ecl7ca7nsewyxxkzpuj7zpi
        f01098: f142fm5qspicx6uclomut6kkry7zv7c3mqgw4ue3y
        f01099: f1y3erxvft4kc5wo2hg3ap73ljmxmwjpkmuphtsdq
        f01100: f1xt27r6nyfes2kbbwqzqv2ngioemxkdhfz5lzehi
        f01101: f12orolhymnjpzquxwkeetlko5ugsr2t6hsluym5i
        f01102: f14ii6kbtdfnr4na6yuewop3ezg26bky2kncev6zi
        f01103: f1xdbutcsferaja5jqbmkc4isfjlzecbxfayz5ctq
        f01104: f1k4hjmj6olj2ugqwwqsc6yqvilshfrjxcgfpyj4i
        f01105: f1eptk5isyu7ojaalslno6bephhkunjvskgmbbvpq
        f01106: f1ij3rqrkgoirk7jrvmxkssp5w32kpg6745udxzsi
        f01107: f143lz2t664uph75vhakm3ecfku3khjumh47g6ywi
        f01108: f1jk54pc3ddkhxzxnzptordiewhw7txqv3n5524ri
        f01109: f1sjvaha5i6wqm7qluziyiimvmvkbujqlqkkpx4zi
        f01110: f1hqxaphnfc4ngnjs5qjaha2cu6clbogwgqiz3x5a
        f01111: f1ndzs2p4jx7x7hmbwm7ojbqmcxpitlbwmjwl7ogi
        f01112: f1h34jznz75uwj33v3sihgkvz7osxdxeyhfg7utwa
        f01113: f1xmufzzpqlucepkuzhscohqqpoaetjh4sdbw27ha
        f01114: f1drwhrojoltcjcg5wlxmus5o7ovpfgwhxt564vya
        f01115: f1lwbpic37yjp35tzyij4el62mqdt4ud5xw3nfbxq
        f01116: f16ufv24kfpwaxlkh77cim7pfqxpxn4zn5vhichpq
        f01117: f1dq5t25rkuw4yjgfpybgckteoq3k6p6akvklwvki
        f01118: f1gr2vtg3hguzomzpmetydghjbgjahfjkteol3edi
        f01119: f1soc4donxc3g4xnyvpvkze2p6o6ci3tu7qeuuxma
        f01120: f1ssnmidl6qkbimziyl76kqh2pmfkju353lybvlgi
        f01121: f1cpqbpbv3ui6ebw2knvnmurkkc5a5go7ezwuo2ky
        f01122: f1ssd6cswcxjvsxj4exbdgevixrxtreiwa2s6iczy
        f01123: f1h2eynkgkhd6qvg55navk3ohvhvvff3t43ij6f3a
        f01124: f1dzh6f4kobaltxmeby7dis77muusgvmceppa56ky
        f01125: f1k7ud3be2wi3zyavtceua2j4hkkbrqjzml2v7oqa
        f01126: f1zczyguq7wbj65qpeosxzedx23anvtantp3fyp3a
        f01201: f13qrcnpgxlxaniugcl3qr55durcmtc6cqna6fz7q
        f03247: f1bh4ms5xvk6xdmpdodg3r3ifrew3j5brsce5fzci
        f03248: f1tz3ht64qyg7sztq36k52ktto6ywbeiqxzk4eqta
        f03249: f1diamnq42mxvko62q4xsv2a6ryasyolenldaxwta
      root: f080
      multisig: {signers: [f0101, f01124], threshold: 2, next_txn: 0, pending: []}
      verifiers:
        f0101: "4194305"
        f0102: "4194306"
        f0103: "4194307"
        f0104: "4194308"
        f0105: "4194309"
        f0106: "4194310"
        f0107: "4194311"
        f0108: "4194312"
        f0109: "4194313"
        f0110: "4194314"
        f0111: "4194315"
        f0112: "4194316"
        f0113: "4194317"
        f0114: "4194318"
        f0115: "4194319"
        f0116: "4194320"
        f0117: "4194321"
        f0118: "4194322"
        f0119: "4194323"
        f0120: "4194324"
        f0121: "4194325"
        f0122: "4194326"
        f0123: "4194327"
        f0124: "4194328"
        f0125: "4194329"
        f0126: "4194330"
        f0127: "4194331"
        f0128: "4194332"
        f0129: "4194333"
        f0130: "4194334"
        f0131: "4194335"
        f0132: "4194336"
        f0133: "4194337"
        f0134: "4194338"
        f0135: "4194339"
        f0136: "4194340"
        f0137: "4194341"
        f0138: "4194342"
        f0139: "4194343"
        f0140: "4194344"
        f0141: "4194345"
        f0142: "4194346"
        f0143: "4194347"
        f0144: "4194348"
        f0145: "4194349"
        f0146: "4194350"
        f0147: "4194351"
        f0148: "4194352"
        f0149: "4194353"
        f0150: "4194354"
        f0151: "4194355"
        f0152: "4194356"
        f0153: "4194357"
        f0154: "4194358"
        f0155: "4194359"
        f0156: "4194360"
        f0157: "4194361"
        f0158: "4194362"
        f0159: "4194363"
        f0160: "4194364"
        f0161: "4194365"
        f0162: "4194366"
        f0163: "4194367"
        f0164: "4194368"
        f0165: "4194369"
        f0166: "4194370"
        f0167: "4194371"
        f0168: "4194372"
        f0169: "4194373"
        f0170: "4194374"
        f0171: "4194375"
        f0172: "4194376"
        f0173: "4194377"
        f0174: "4194378"
        f0175: "4194379"
        f0176: "4194380"
        f0177: "4194381"
        f0178: "4194382"
        f0179: "4194383"
        f0180: "4194384"
        f0181: "4194385"
        f0182: "4194386"
        f0183: "4194387"
        f0184: "4194388"
        f0185: "4194389"
        f0186: "4194390"
        f0187: "4194391"
        f0188: "4194392"
        f0189: "4194393"
        f0190: "4194394"
        f0191: "4194395"
        f0192: "4194396"
        f0193: "4194397"
        f0194: "4194398"
        f0195: "4194399"
        f0196: "4194400"
        f0197: "4194401"
        f0198: "4194402"
        f0199: "4194403"
        f0200: "4194404"
        f0201: "4194405"
        f0202: "4194406"
        f0203: "4194407"
        f0204: "4194408"
        f0205: "4194409"
        f0206: "4194410"
        f0207: "4194411"
        f0208: "4194412"
        f0209: "4194413"
        f0210: "4194414"
        f0211: "4194415"
        f0212: "4194416"
        f0213: "4194417"
        f0214: "4194418"
        f0215: "4194419"
        f0216: "4194420"
        f0217: "4194421"
        f0218: "4194422"
        f0219: "4194423"
        f0220: "4194424"
        f0221: "4194425"
        f0222: "4194426"
        f0223: "4194427"
        f0224: "4194428"
        f0225: "4194429"
        f0226: "4194430"
        f0227: "4194431"
        f0228: "4194432"
        f0229: "4194433"
        f0230: "4194434"
        f0231: "4194435"
        f0232: "4194436"
        f0233: "4194437"
        f0234: "4194438"
        f0235: "4194439"
        f0236: "4194440"
        f0237: "4194441"
        f0238: "4194442"
        f0239: "4194443"
        f0240: "4194444"
        f0241: "4194445"
        f0242: "4194446"
        f0243: "4194447"
        f0244: "4194448"
        f0245: "4194449"
        f0246: "4194450"
        f0247: "4194451"
        f0248: "4194452"
        f0249: "4194453"
        f0250: "4194454"
        f0251: "4194455"
        f0252: "4194456"
        f0253: "4194457"
        f0254: "4194458"
        f0255: "4194459"
        f0256: "4194460"
        f0257: "4194461"
        f0258: "4194462"
        f0259: "4194463"
        f0260: "4194464"
        f0261: "4194465"
        f0262: "4194466"
        f0263: "4194467"
        f0264: "4194468"
        f0265: "4194469"
        f0266: "4194470"
        f0267: "4194471"
        f0268: "4194472"
        f0269: "4194473"
        f0270: "4194474"
        f0271: "4194475"
        f0272: "4194476"
        f0273: "4194477"
        f0274: "4194478"
        f0275: "4194479"
        f0276: "4194480"
        f0277: "4194481"
        f0278: "4194482"
        f0279: "4194483"
        f0280: "4194484"
        f0281: "4194485"
        f0282: "4194486"
        f0283: "4194487"
        f0284: "4194488"
        f0285: "4194489"
        f0286: "4194490"
        f0287: "4194491"
        f0288: "4194492"
        f0289: "4194493"
        f0290: "4194494"
        f0291: "4194495"
        f0292: "4194496"
        f0293: "4194497"
        f0294: "4194498"
        f0295: "4194499"
        f0296: "4194500"
        f0297: "4194501"
        f0298: "4194502"
        f0299: "4194503"
        f0300: "4194504"
        f0301: "4194505"
        f0302: "4194506"
        f0303: "4194507"
        f0304: "4194508"
        f0305: "4194509"
        f0306: "4194510"
        f0307: "4194511"
        f0308: "4194512"
        f0309: "4194513"
        f0310: "4194514"
        f0311: "4194515"
        f0312: "4194516"
        f0313: "4194517"
        f0314: "4194518"
        f0315: "4194519"
        f0316: "4194520"
        f0317: "4194521"
        f0318: "4194522"
        f0319: "4194523"
        f0320: "4194524"
        f0321: "4194525"
        f0322: "4194526"
        f0323: "4194527"
        f0324: "4194528"
        f0325: "4194529"
        f0326: "4194530"
        f0327: "4194531"
        f0328: "4194532"
        f0329: "4194533"
        f0330: "4194534"
        f0331: "4194535"
        f0332: "4194536"
        f0333: "4194537"
        f0334: "4194538"
        f0335: "4194539"
        f0336: "4194540"
        f0337: "4194541"
        f0338: "4194542"
        f0339: "4194543"
        f0340: "4194544"
        f0341: "4194545"
        f0342: "4194546"
        f0343: "4194547"
        f0344: "4194548"
        f0345: "4194549"
        f0346: "4194550"
        f0347: "4194551"
        f0348: "4194552"
        f0349: "4194553"
        f0350: "4194554"
        f0351: "4194555"
        f0352: "4194556"
        f0353: "4194557"
        f0354: "4194558"
        f0355: "4194559"
        f0356: "4194560"
        f0357: "4194561"
        f0358: "4194562"
        f0359: "4194563"
        f0360: "4194564"
        f0361: "4194565"
        f0362: "4194566"
        f0363: "4194567"
        f0364: "4194568"
        f0365: "4194569"
        f0366: "4194570"
        f0367: "4194571"
        f0368: "4194572"
        f0369: "4194573"
        f0370: "4194574"
        f0371: "4194575"
        f0372: "4194576"
        f0373: "4194577"
        f0374: "4194578"
        f0375: "4194579"
        f0376: "4194580"
        f0377: "4194581"
        f0378: "4194582"
        f0379: "4194583"
        f0380: "4194584"
        f0381: "4194585"
        f0382: "4194586"
        f0383: "4194587"
        f0384: "4194588"
        f0385: "4194589"
        f0386: "4194590"
        f0387: "4194591"
        f0388: "4194592"
        f0389: "4194593"
        f0390: "4194594"
        f0391: "4194595"
        f0392: "4194596"
        f0393: "4194597"
        f0394: "4194598"
        f0395: "4194599"
        f0396: "4194600"
        f0397: "4194601"
        f0398: "4194602"
        f0399: "4194603"
        f0400: "4194604"
        f0401: "4194605"
        f0402: "4194606"
        f0403: "4194607"
        f0404: "4194608"
        f0405: "4194609"
        f0406: "4194610"
        f0407: "4194611"
        f0408: "4194612"
        f0409: "4194613"
        f0410: "4194614"
        f0411: "4194615"
        f0412: "4194616"
        f0413: "4194617"
        f0414: "4194618"
        f0415: "4194619"
        f0416: "4194620"
        f0417: "4194621"
        f0418: "4194622"
        f0419: "4194623"
        f0420: "4194624"
        f0421: "4194625"
        f0422: "4194626"
        f0423: "4194627"
        f0424: "4194628"
        f0425: "4194629"
        f0426: "4194630"
        f0427: "4194631"
        f0428: "4194632"
        f0429: "4194633"
        f0430: "4194634"
        f0431: "4194635"
        f0432: "4194636"
        f0433: "4194637"
        f0434: "4194638"
        f0435: "4194639"
        f0436: "4194640"
        f0437: "4194641"
        f0438: "4194642"
        f0439: "4194643"
        f0440: "4194644"
        f0441: "4194645"
        f0442: "4194646"
        f0443: "4194647"
        f0444: "4194648"
        f0445: "4194649"
        f0446: "4194650"
        f0447: "4194651"
        f0448: "4194652"
        f0449: "4194653"
        f0450: "4194654"
        f0451: "4194655"
        f0452: "4194656"
        f0453: "4194657"
        f0454: "4194658"
        f0455: "4194659"
        f0456: "4194660"
        f0457: "4194661"
        f0458: "4194662"
        f0459: "4194663"
        f0460: "4194664"
        f0461: "4194665"
        f0462: "4194666"
        f0463: "4194667"
        f0464: "4194668"
        f0465: "4194669"
        f0466: "4194670"
        f0467: "4194671"
        f0468: "4194672"
        f0469: "4194673"
        f0470: "4194674"
        f0471: "4194675"
        f0472: "4194676"
        f0473: "4194677"
        f0474: "4194678"
        f0475: "4194679"
        f0476: "4194680"
        f0477: "4194681"
        f0478: "4194682"
        f0479: "4194683"
        f0480: "4194684"
        f0481: "4194685"
        f0482: "4194686"
        f0483: "4194687"
        f0484: "4194688"
        f0485: "4194689"
        f0486: "4194690"
        f0487: "4194691"
        f0488: "4194692"
        f0489: "4194693"
        f0490: "4194694"
        f0491: "4194695"
        f0492: "4194696"
        f0493: "4194697"
        f0494: "4194698"
        f0495: "4194699"
        f0496: "4194700"
        f0497: "4194701"
        f0498: "4194702"
        f0499: "4194703"
        f0500: "4194704"
        f0501: "4194705"
        f0502: "4194706"
        f0503: "4194707"
        f0504: "4194708"
        f0505: "4194709"
        f0506: "4194710"
        f0507: "4194711"
        f0508: "4194712"
        f0509: "4194713"
        f0510: "4194714"
        f0511: "4194715"
        f0512: "4194716"
        f0513: "4194717"
        f0514: "4194718"
        f0515: "4194719"
        f0516: "4194720"
        f0517: "4194721"
        f0518: "4194722"
        f0519: "4194723"
        f0520: "4194724"
        f0521: "4194725"
        f0522: "4194726"
        f0523: "4194727"
        f0524: "4194728"
        f0525: "4194729"
        f0526: "4194730"
        f0527: "4194731"
        f0528: "4194732"
        f0529: "4194733"
        f0530: "4194734"
        f0531: "4194735"
        f0532: "4194736"
        f0533: "4194737"
        f0534: "4194738"
        f0535: "4194739"
        f0536: "4194740"
        f0537: "4194741"
        f0538: "4194742"
        f0539: "4194743"
        f0540: "4194744"
        f0541: "4194745"
        f0542: "4194746"
        f0543: "4194747"
        f0544: "4194748"
        f0545: "4194749"
        f0546: "4194750"
        f0547: "4194751"
        f0548: "4194752"
        f0549: "4194753"
        f0550: "4194754"
        f0551: "4194755"
        f0552: "4194756"
        f0553: "4194757"
        f0554: "4194758"
        f0555: "4194759"
        f0556: "4194760"
        f0557: "4194761"
        f0558: "4194762"
        f0559: "4194763"
        f0560: "4194764"
        f0561: "4194765"
        f0562: "4194766"
        f0563: "4194767"
        f0564: "4194768"
        f0565: "4194769"
        f0566: "4194770"
        f0567: "4194771"
        f0568: "4194772"
        f0569: "4194773"
        f0570: "4194774"
        f0571: "4194775"
        f0572: "4194776"
        f0573: "4194777"
        f0574: "4194778"
        f0575: "4194779"
        f0576: "4194780"
        f0577: "4194781"
        f0578: "4194782"
        f0579: "4194783"
        f0580: "4194784"
        f0581: "4194785"
        f0582: "4194786"
        f0583: "4194787"
        f0584: "4194788"
        f0585: "4194789"
        f0586: "4194790"
        f0587: "4194791"
        f0588: "4194792"
        f0589: "4194793"
        f0590: "4194794"
        f0591: "4194795"
        f0592: "4194796"
        f0593: "4194797"
        f0594: "4194798"
        f0595: "4194799"
        f0596: "4194800"
        f0597: "4194801"
        f0598: "4194802"
        f0599: "4194803"
        f0600: "4194804"
        f0601: "4194805"
        f0602: "4194806"
        f0603: "4194807"
        f0604: "4194808"
        f0605: "4194809"
        f0606: "4194810"
        f0607: "4194811"
        f0608: "4194812"
        f0609: "4194813"
        f0610: "4194814"
        f0611: "4194815"
        f0612: "4194816"
        f0613: "4194817"
        f0614: "4194818"
        f0615: "4194819"
        f0616: "4194820"
        f0617: "4194821"
        f0618: "4194822"
        f0619: "4194823"
        f0620: "4194824"
        f0621: "4194825"
        f0622: "4194826"
        f0623: "4194827"
        f0624: "4194828"
        f0625: "4194829"
        f0626: "4194830"
        f0627: "4194831"
        f0628: "4194832"
        f0629: "4194833"
        f0630: "4194834"
        f0631: "4194835"
        f0632: "4194836"
        f0633: "4194837"
        f0634: "4194838"
        f0635: "4194839"
        f0636: "4194840"
        f0637: "4194841"
        f0638: "4194842"
        f0639: "4194843"
        f0640: "4194844"
        f0641: "4194845"
        f0642: "4194846"
        f0643: "4194847"
        f0644: "4194848"
        f0645: "4194849"
        f0646: "4194850"
        f0647: "4194851"
        f0648: "4194852"
        f0649: "4194853"
        f0650: "4194854"
        f0651: "4194855"
        f0652: "4194856"
        f0653: "4194857"
        f0654: "4194858"
        f0655: "4194859"
        f0656: "4194860"
        f0657: "4194861"
        f0658: "4194862"
        f0659: "4194863"
        f0660: "4194864"
        f0661: "4194865"
        f0662: "4194866"
        f0663: "4194867"
        f0664: "4194868"
        f0665: "4194869"
        f0666: "4194870"
        f0667: "4194871"
        f0668: "4194872"
        f0669: "4194873"
        f0670: "4194874"
        f0671: "4194875"
        f0672: "4194876"
        f0673: "4194877"
        f0674: "4194878"
        f0675: "4194879"
        f0676: "4194880"
        f0677: "4194881"
        f0678: "4194882"
        f0679: "4194883"
        f0680: "4194884"
        f0681: "4194885"
        f0682: "4194886"
        f0683: "4194887"
        f0684: "4194888"
        f0685: "4194889"
        f0686: "4194890"
        f0687: "4194891"
        f0688: "4194892"
        f0689: "4194893"
        f0690: "4194894"
        f0691: "4194895"
        f0692: "4194896"
        f0693: "4194897"
        f0694: "4194898"
        f0695: "4194899"
        f0696: "4194900"
        f0697: "4194901"
        f0698: "4194902"
        f0699: "4194903"
        f0700: "4194904"
        f0701: "4194905"
        f0702: "4194906"
        f0703: "4194907"
        f0704: "4194908"
        f0705: "4194909"
        f0706: "4194910"
        f0707: "4194911"
        f0708: "4194912"
        f0709: "4194913"
        f0710: "4194914"
        f0711: "4194915"
        f0712: "4194916"
        f0713: "4194917"
        f0714: "4194918"
        f0715: "4194919"
        f0716: "4194920"
        f0717: "4194921"
        f0718: "4194922"
        f0719: "4194923"
        f0720: "4194924"
        f0721: "4194925"
        f0722: "4194926"
        f0723: "4194927"
        f0724: "4194928"
        f0725: "4194929"
        f0726: "4194930"
        f0727: "4194931"
        f0728: "4194932"
        f0729: "4194933"
        f0730: "4194934"
        f0731: "4194935"
        f0732: "4194936"
        f0733: "4194937"
        f0734: "4194938"
        f0735: "4194939"
        f0736: "4194940"
        f0737: "4194941"
        f0738: "4194942"
        f0739: "4194943"
        f0740: "4194944"
        f0741: "4194945"
        f0742: "4194946"
        f0743: "4194947"
        f0744: "4194948"
        f0745: "4194949"
        f0746: "4194950"
        f0747: "4194951"
        f0748: "4194952"
        f0749: "4194953"
        f0750: "4194954"
        f0751: "4194955"
        f0752: "4194956"
        f0753: "4194957"
        f0754: "4194958"
        f0755: "4194959"
        f0756: "4194960"
        f0757: "4194961"
        f0758: "4194962"
        f0759: "4194963"
        f0760: "4194964"
        f0761: "4194965"
        f0762: "4194966"
        f0763: "4194967"
        f0764: "4194968"
        f0765: "4194969"
        f0766: "4194970"
        f0767: "4194971"
        f0768: "4194972"
        f0769: "4194973"
        f0770: "4194974"
        f0771: "4194975"
        f0772: "4194976"
        f0773: "4194977"
        f0774: "4194978"
        f0775: "4194979"
        f0776: "4194980"
        f0777: "4194981"
        f0778: "4194982"
        f0779: "4194983"
        f0780: "4194984"
        f0781: "4194985"
        f0782: "4194986"
        f0783: "4194987"
        f0784: "4194988"
        f0785: "4194989"
        f0786: "4194990"
        f0787: "4194991"
        f0788: "4194992"
        f0789: "4194993"
        f0790: "4194994"
        f0791: "4194995"
        f0792: "4194996"
        f0793: "4194997"
        f0794: "4194998"
        f0795: "4194999"
        f0796: "4195000"
        f0797: "4195001"
        f0798: "4195002"
        f0799: "4195003"
        f0800: "4195004"
        f0801: "4195005"
        f0802: "4195006"
        f0803: "4195007"
        f0804: "4195008"
        f0805: "4195009"
        f0806: "4195010"
        f0807: "4195011"
        f0808: "4195012"
        f0809: "4195013"
        f0810: "4195014"
        f0811: "4195015"
        f0812: "4195016"
        f0813: "4195017"
        f0814: "4195018"
        f0815: "4195019"
        f0816: "4195020"
        f0817: "4195021"
        f0818: "4195022"
        f0819: "4195023"
        f0820: "4195024"
        f0821: "4195025"
        f0822: "4195026"
        f0823: "4195027"
        f0824: "4195028"
        f0825: "4195029"
        f0826: "4195030"
        f0827: "4195031"
        f0828: "4195032"
        f0829: "4195033"
        f0830: "4195034"
        f0831: "4195035"
        f0832: "4195036"
        f0833: "4195037"
        f0834: "4195038"
        f0835: "4195039"
        f0836: "4195040"
        f0837: "4195041"
        f0838: "4195042"
        f0839: "4195043"
        f0840: "4195044"
        f0841: "4195045"
        f0842: "4195046"
        f0843: "4195047"
        f0844: "4195048"
        f0845: "4195049"
        f0846: "4195050"
        f0847: "4195051"
        f0848: "4195052"
        f0849: "4195053"
        f0850: "4195054"
        f0851: "4195055"
        f0852: "4195056"
        f0853: "4195057"
        f0854: "4195058"
        f0855: "4195059"
        f0856: "4195060"
        f0857: "4195061"
        f0858: "4195062"
        f0859: "4195063"
        f0860: "4195064"
        f0861: "4195065"
        f0862: "4195066"
        f0863: "4195067"
        f0864: "4195068"
        f0865: "4195069"
        f0866: "4195070"
        f0867: "4195071"
        f0868: "4195072"
        f0869: "4195073"
        f0870: "4195074"
        f0871: "4195075"
        f0872: "4195076"
        f0873: "4195077"
        f0874: "4195078"
        f0875: "4195079"
        f0876: "4195080"
        f0877: "4195081"
        f0878: "4195082"
        f0879: "4195083"
        f0880: "4195084"
        f0881: "4195085"
        f0882: "4195086"
        f0883: "4195087"
        f0884: "4195088"
        f0885: "4195089"
        f0886: "4195090"
        f0887: "4195091"
        f0888: "4195092"
        f0889: "4195093"
        f0890: "4195094"
        f0891: "4195095"
        f0892: "4195096"
        f0893: "4195097"
        f0894: "4195098"
        f0895: "4195099"
        f0896: "4195100"
        f0897: "4195101"
        f0898: "4195102"
        f0899: "4195103"
        f0900: "4195104"
        f0901: "4195105"
        f0902: "4195106"
        f0903: "4195107"
        f0904: "4195108"
        f0905: "4195109"
        f0906: "4195110"
        f0907: "4195111"
        f0908: "4195112"
        f0909: "4195113"
        f0910: "4195114"
        f0911: "4195115"
        f0912: "4195116"
        f0913: "4195117"
        f0914: "4195118"
        f0915: "4195119"
        f0916: "4195120"
        f0917: "4195121"
        f0918: "4195122"
        f0919: "4195123"
        f0920: "4195124"
        f0921: "4195125"
        f0922: "4195126"
        f0923: "4195127"
        f0924: "4195128"
        f0925: "4195129"
        f0926: "4195130"
        f0927: "4195131"
        f0928: "4195132"
        f0929: "4195133"
        f0930: "4195134"
        f0931: "4195135"
        f0932: "4195136"
        f0933: "4195137"
        f0934: "4195138"
        f0935: "4195139"
        f0936: "4195140"
        f0937: "4195141"
        f0938: "4195142"
        f0939: "4195143"
        f0940: "4195144"
        f0941: "4195145"
        f0942: "4195146"
        f0943: "4195147"
        f0944: "4195148"
        f0945: "4195149"
        f0946: "4195150"
        f0947: "4195151"
        f0948: "4195152"
        f0949: "4195153"
        f0950: "4195154"
        f0951: "4195155"
        f0952: "4195156"
        f0953: "4195157"
        f0954: "4195158"
        f0955: "4195159"
        f0956: "4195160"
        f0957: "4195161"
        f0958: "4195162"
        f0959: "4195163"
        f0960: "4195164"
        f0961: "4195165"
        f0962: "4195166"
        f0963: "4195167"
        f0964: "4195168"
        f0965: "4195169"
        f0966: "4195170"
        f0967: "4195171"
        f0968: "4195172"
        f0969: "4195173"
        f0970: "4195174"
        f0971: "4195175"
        f0972: "4195176"
        f0973: "4195177"
        f0974: "4195178"
        f0975: "4195179"
        f0976: "4195180"
        f0977: "4195181"
        f0978: "4195182"
        f0979: "4195183"
        f0980: "4195184"
        f0981: "4195185"
        f0982: "4195186"
        f0983: "4195187"
        f0984: "4195188"
        f0985: "4195189"
        f0986: "4195190"
        f0987: "4195191"
        f0988: "4195192"
        f0989: "4195193"
        f0990: "4195194"
        f0991: "4195195"
        f0992: "4195196"
        f0993: "4195197"
        f0994: "4195198"
        f0995: "4195199"
        f0996: "4195200"
        f0997: "4195201"
        f0998: "4195202"
        f0999: "4195203"
        f01000: "4195204"
        f01001: "4195205"
        f01002: "4195206"
        f01003: "4195207"
        f01004: "4195208"
        f01005: "4195209"
        f01006: "4195210"
        f01007: "4195211"
        f01008: "4195212"
        f01009: "4195213"
        f01010: "4195214"
        f01011: "4195215"
        f01012: "4195216"
        f01013: "4195217"
        f01014: "4195218"
        f01015: "4195219"
        f01016: "4195220"
        f01017: "4195221"
        f01018: "4195222"
        f01019: "4195223"
        f01020: "4195224"
        f01021: "4195225"
        f01022: "4195226"
        f01023: "4195227"
        f01024: "4195228"
        f01025: "4195229"
        f01026: "4195230"
        f01027: "4195231"
        f01028: "4195232"
        f01029: "4195233"
        f01030: "4195234"
        f01031: "4195235"
        f01032: "4195236"
        f01033: "4195237"
        f01034: "4195238"
        f01035: "4195239"
        f01036: "4195240"
        f01037: "4195241"
        f01038: "4195242"
        f01039: "4195243"
        f01040: "4195244"
        f01041: "4195245"
        f01042: "4195246"
        f01043: "4195247"
        f01044: "4195248"
        f01045: "4195249"
        f01046: "4195250"
        f01047: "4195251"
        f01048: "4195252"
        f01049: "4195253"
        f01050: "4195254"
        f01051: "4195255"
        f01052: "4195256"
        f01053: "4195257"
        f01054: "4195258"
        f01055: "4195259"
        f01056: "4195260"
        f01057: "4195261"
        f01058: "4195262"
        f01059: "4195263"
        f01060: "4195264"
        f01061: "4195265"
        f01062: "4195266"
        f01063: "4195267"
        f01064: "4195268"
        f01065: "4195269"
        f01066: "4195270"
        f01067: "4195271"
        f01068: "4195272"
        f01069: "4195273"
        f01070: "4195274"
        f01071: "4195275"
        f01072: "4195276"
        f01073: "4195277"
        f01074: "4195278"
        f01075: "4195279"
        f01076: "4195280"
        f01077: "4195281"
        f01078: "4195282"
        f01079: "4195283"
        f01080: "4195284"
        f01081: "4195285"
        f01082: "4195286"
        f01083: "4195287"
        f01084: "4195288"
        f01085: "4195289"
        f01086: "4195290"
        f01087: "4195291"
        f01088: "4195292"
        f01089: "4195293"
        f01090: "4195294"
        f01091: "4195295"
        f01092: "4195296"
        f01093: "4195297"
        f01094: "4195298"
        f01095: "4195299"
        f01096: "4195300"
        f01097: "4195301"
        f01098: "4195302"
        f01099: "4195303"
        f01100: "4195304"
        f01101: "4195305"
        f01102: "4195306"
        f01103: "4195307"
        f01104: "4195308"
        f01105: "4195309"
        f01106: "4195310"
        f01107: "4195311"
        f01108: "4195312"
        f01109: "4195313"
        f01110: "4195314"
        f01111: "4195315"
        f01112: "4195316"
        f01113: "4195317"
        f01114: "4195318"
        f01115: "4195319"
        f01116: "4195320"
        f01117: "4195321"
        f01118: "4195322"
        f01119: "4195323"
        f01120: "4195324"
        f01121: "4195325"
        f01122: "4195326"
        f01123: "4195327"
        f01124: "4195328"
      clients:
        f01201: "4195405"
        f02226: "4196430"
        f02227: "4196431"
        f02228: "4196432"
        f02229: "4196433"
        f02230: "4196434"
        f02231: "4196435"
        f02232: "4196436"
        f02233: "4196437"
        f02234: "4196438"
        f02235: "4196439"
        f02236: "4196440"
        f02237: "4196441"
        f02238: "4196442"
        f02239: "4196443"
        f02240: "4196444"
        f02241: "4196445"
        f02242: "4196446"
        f02243: "4196447"
        f02244: "4196448"
        f02245: "4196449"
        f02246: "4196450"
        f02247: "4196451"
        f02248: "4196452"
        f02249: "4196453"
        f02250: "4196454"
        f02251: "4196455"
        f02252: "4196456"
        f02253: "4196457"
        f02254: "4196458"
        f02255: "4196459"
        f02256: "4196460"
        f02257: "4196461"
        f02258: "4196462"
        f02259: "4196463"
        f02260: "4196464"
        f02261: "4196465"
        f02262: "4196466"
        f02263: "4196467"
        f02264: "4196468"
        f02265: "4196469"
        f02266: "4196470"
        f02267: "4196471"
        f02268: "4196472"
        f02269: "4196473"
        f02270: "4196474"
        f02271: "4196475"
        f02272: "4196476"
        f02273: "4196477"
        f02274: "4196478"
        f02275: "4196479"
        f02276: "4196480"
        f02277: "4196481"
        f02278: "4196482"
        f02279: "4196483"
        f02280: "4196484"
        f02281: "4196485"
        f02282: "4196486"
        f02283: "4196487"
        f02284: "4196488"
        f02285: "4196489"
        f02286: "4196490"
        f02287: "4196491"
        f02288: "4196492"
        f02289: "4196493"
        f02290: "4196494"
        f02291: "4196495"
        f02292: "4196496"
        f02293: "4196497"
        f02294: "4196498"
        f02295: "4196499"
        f02296: "4196500"
        f02297: "4196501"
        f02298: "4196502"
        f02299: "4196503"
        f02300: "4196504"
        f02301: "4196505"
        f02302: "4196506"
        f02303: "4196507"
        f02304: "4196508"
        f02305: "4196509"
        f02306: "4196510"
        f02307: "4196511"
        f02308: "4196512"
        f02309: "4196513"
        f02310: "4196514"
        f02311: "4196515"
        f02312: "4196516"
        f02313: "4196517"
        f02314: "4196518"
        f02315: "4196519"
        f02316: "4196520"
        f02317: "4196521"
        f02318: "4196522"
        f02319: "4196523"
        f02320: "4196524"
        f02321: "4196525"
        f02322: "4196526"
        f02323: "4196527"
        f02324: "4196528"
        f02325: "4196529"
        f02326: "4196530"
        f02327: "4196531"
        f02328: "4196532"
        f02329: "4196533"
        f02330: "4196534"
        f02331: "4196535"
        f02332: "4196536"
        f02333: "4196537"
        f02334: "4196538"
        f02335: "4196539"
        f02336: "4196540"
        f02337: "4196541"
        f02338: "4196542"
        f02339: "4196543"
        f02340: "4196544"
        f02341: "4196545"
        f02342: "4196546"
        f02343: "4196547"
        f02344: "4196548"
        f02345: "4196549"
        f02346: "4196550"
        f02347: "4196551"
        f02348: "4196552"
        f02349: "4196553"
        f02350: "4196554"
        f02351: "4196555"
        f02352: "4196556"
        f02353: "4196557"
        f02354: "4196558"
        f02355: "4196559"
        f02356: "4196560"
        f02357: "4196561"
        f02358: "4196562"
        f02359: "4196563"
        f02360: "4196564"
        f02361: "4196565"
        f02362: "4196566"
        f02363: "4196567"
        f02364: "4196568"
        f02365: "4196569"
        f02366: "4196570"
        f02367: "4196571"
        f02368: "4196572"
        f02369: "4196573"
        f02370: "4196574"
        f02371: "4196575"
        f02372: "4196576"
        f02373: "4196577"
        f02374: "4196578"
        f02375: "4196579"
        f02376: "4196580"
        f02377: "4196581"
        f02378: "4196582"
        f02379: "4196583"
        f02380: "4196584"
        f02381: "4196585"
        f02382: "4196586"
        f02383: "4196587"
        f02384: "4196588"
        f02385: "4196589"
        f02386: "4196590"
        f02387: "4196591"
        f02388: "4196592"
        f02389: "4196593"
        f02390: "4196594"
        f02391: "4196595"
        f02392: "4196596"
        f02393: "4196597"
        f02394: "4196598"
        f02395: "4196599"
        f02396: "4196600"
        f02397: "4196601"
        f02398: "4196602"
        f02399: "4196603"
        f02400: "4196604"
        f02401: "4196605"
        f02402: "4196606"
        f02403: "4196607"
        f02404: "4196608"
        f02405: "4196609"
        f02406: "4196610"
        f02407: "4196611"
        f02408: "4196612"
        f02409: "4196613"
        f02410: "4196614"
        f02411: "4196615"
        f02412: "4196616"
        f02413: "4196617"
        f02414: "4196618"
        f02415: "4196619"
        f02416: "4196620"
        f02417: "4196621"
        f02418: "4196622"
        f02419: "4196623"
        f02420: "4196624"
        f02421: "4196625"
        f02422: "4196626"
        f02423: "4196627"
        f02424: "4196628"
        f02425: "4196629"
        f02426: "4196630"
        f02427: "4196631"
        f02428: "4196632"
        f02429: "4196633"
        f02430: "4196634"
        f02431: "4196635"
        f02432: "4196636"
        f02433: "4196637"
        f02434: "4196638"
        f02435: "4196639"
        f02436: "4196640"
        f02437: "4196641"
        f02438: "4196642"
        f02439: "4196643"
        f02440: "4196644"
        f02441: "4196645"
        f02442: "4196646"
        f02443: "4196647"
        f02444: "4196648"
        f02445: "4196649"
        f02446: "4196650"
        f02447: "4196651"
        f02448: "4196652"
        f02449: "4196653"
        f02450: "4196654"
        f02451: "4196655"
        f02452: "4196656"
        f02453: "4196657"
        f02454: "4196658"
        f02455: "4196659"
        f02456: "4196660"
        f02457: "4196661"
        f02458: "4196662"
        f02459: "4196663"
        f02460: "4196664"
        f02461: "4196665"
        f02462: "4196666"
        f02463: "4196667"
        f02464: "4196668"
        f02465: "4196669"
        f02466: "4196670"
        f02467: "4196671"
        f02468: "4196672"
        f02469: "4196673"
        f02470: "4196674"
        f02471: "4196675"
        f02472: "4196676"
        f02473: "4196677"
        f02474: "4196678"
        f02475: "4196679"
        f02476: "4196680"
        f02477: "4196681"
        f02478: "4196682"
        f02479: "4196683"
        f02480: "4196684"
        f02481: "4196685"
        f02482: "4196686"
        f02483: "4196687"
        f02484: "4196688"
        f02485: "4196689"
        f02486: "4196690"
        f02487: "4196691"
        f02488: "4196692"
        f02489: "4196693"
        f02490: "4196694"
        f02491: "4196695"
        f02492: "4196696"
        f02493: "4196697"
        f02494: "4196698"
        f02495: "4196699"
        f02496: "4196700"
        f02497: "4196701"
        f02498: "4196702"
        f02499: "4196703"
        f02500: "4196704"
        f02501: "4196705"
        f02502: "4196706"
        f02503: "4196707"
        f02504: "4196708"
        f02505: "4196709"
        f02506: "4196710"
        f02507: "4196711"
        f02508: "4196712"
        f02509: "4196713"
        f02510: "4196714"
        f02511: "4196715"
        f02512: "4196716"
        f02513: "4196717"
        f02514: "4196718"
        f02515: "4196719"
        f02516: "4196720"
        f02517: "4196721"
        f02518: "4196722"
        f02519: "4196723"
        f02520: "4196724"
        f02521: "4196725"
        f02522: "4196726"
        f02523: "4196727"
        f02524: "4196728"
        f02525: "4196729"
        f02526: "4196730"
        f02527: "4196731"
        f02528: "4196732"
        f02529: "4196733"
        f02530: "4196734"
        f02531: "4196735"
        f02532: "4196736"
        f02533: "4196737"
        f02534: "4196738"
        f02535: "4196739"
        f02536: "4196740"
        f02537: "4196741"
        f02538: "4196742"
        f02539: "4196743"
        f02540: "4196744"
        f02541: "4196745"
        f02542: "4196746"
        f02543: "4196747"
        f02544: "4196748"
        f02545: "4196749"
        f02546: "4196750"
        f02547: "4196751"
        f02548: "4196752"
        f02549: "4196753"
        f02550: "4196754"
        f02551: "4196755"
        f02552: "4196756"
        f02553: "4196757"
        f02554: "4196758"
        f02555: "4196759"
        f02556: "4196760"
        f02557: "4196761"
        f02558: "4196762"
        f02559: "4196763"
        f02560: "4196764"
        f02561: "4196765"
        f02562: "4196766"
        f02563: "4196767"
        f02564: "4196768"
        f02565: "4196769"
        f02566: "4196770"
        f02567: "4196771"
        f02568: "4196772"
        f02569: "4196773"
        f02570: "4196774"
        f02571: "4196775"
        f02572: "4196776"
        f02573: "4196777"
        f02574: "4196778"
        f02575: "4196779"
        f02576: "4196780"
        f02577: "4196781"
        f02578: "4196782"
        f02579: "4196783"
        f02580: "4196784"
        f02581: "4196785"
        f02582: "4196786"
        f02583: "4196787"
        f02584: "4196788"
        f02585: "4196789"
        f02586: "4196790"
        f02587: "4196791"
        f02588: "4196792"
        f02589: "4196793"
        f02590: "4196794"
        f02591: "4196795"
        f02592: "4196796"
        f02593: "4196797"
        f02594: "4196798"
        f02595: "4196799"
        f02596: "4196800"
        f02597: "4196801"
        f02598: "4196802"
        f02599: "4196803"
        f02600: "4196804"
        f02601: "4196805"
        f02602: "4196806"
        f02603: "4196807"
        f02604: "4196808"
        f02605: "4196809"
        f02606: "4196810"
        f02607: "4196811"
        f02608: "4196812"
        f02609: "4196813"
        f02610: "4196814"
        f02611: "4196815"
        f02612: "4196816"
        f02613: "4196817"
        f02614: "4196818"
        f02615: "4196819"
        f02616: "4196820"
        f02617: "4196821"
        f02618: "4196822"
        f02619: "4196823"
        f02620: "4196824"
        f02621: "4196825"
        f02622: "4196826"
        f02623: "4196827"
        f02624: "4196828"
        f02625: "4196829"
        f02626: "4196830"
        f02627: "4196831"
        f02628: "4196832"
        f02629: "4196833"
        f02630: "4196834"
        f02631: "4196835"
        f02632: "4196836"
        f02633: "4196837"
        f02634: "4196838"
        f02635: "4196839"
        f02636: "4196840"
        f02637: "4196841"
        f02638: "4196842"
        f02639: "4196843"
        f02640: "4196844"
        f02641: "4196845"
        f02642: "4196846"
        f02643: "4196847"
        f02644: "4196848"
        f02645: "4196849"
        f02646: "4196850"
        f02647: "4196851"
        f02648: "4196852"
        f02649: "4196853"
        f02650: "4196854"
        f02651: "4196855"
        f02652: "4196856"
        f02653: "4196857"
        f02654: "4196858"
        f02655: "4196859"
        f02656: "4196860"
        f02657: "4196861"
        f02658: "4196862"
        f02659: "4196863"
        f02660: "4196864"
        f02661: "4196865"
        f02662: "4196866"
        f02663: "4196867"
        f02664: "4196868"
        f02665: "4196869"
        f02666: "4196870"
        f02667: "4196871"
        f02668: "4196872"
        f02669: "4196873"
        f02670: "4196874"
        f02671: "4196875"
        f02672: "4196876"
        f02673: "4196877"
        f02674: "4196878"
        f02675: "4196879"
        f02676: "4196880"
        f02677: "4196881"
        f02678: "4196882"
        f02679: "4196883"
        f02680: "4196884"
        f02681: "4196885"
        f02682: "4196886"
        f02683: "4196887"
        f02684: "4196888"
        f02685: "4196889"
        f02686: "4196890"
        f02687: "4196891"
        f02688: "4196892"
        f02689: "4196893"
        f02690: "4196894"
        f02691: "4196895"
        f02692: "4196896"
        f02693: "4196897"
        f02694: "4196898"
        f02695: "4196899"
        f02696: "4196900"
        f02697: "4196901"
        f02698: "4196902"
        f02699: "4196903"
        f02700: "4196904"
        f02701: "4196905"
        f02702: "4196906"
        f02703: "4196907"
        f02704: "4196908"
        f02705: "4196909"
        f02706: "4196910"
        f02707: "4196911"
        f02708: "4196912"
        f02709: "4196913"
        f02710: "4196914"
        f02711: "4196915"
        f02712: "4196916"
        f02713: "4196917"
        f02714: "4196918"
        f02715: "4196919"
        f02716: "4196920"
        f02717: "4196921"
        f02718: "4196922"
        f02719: "4196923"
        f02720: "4196924"
        f02721: "4196925"
        f02722: "4196926"
        f02723: "4196927"
        f02724: "4196928"
        f02725: "4196929"
        f02726: "4196930"
        f02727: "4196931"
        f02728: "4196932"
        f02729: "4196933"
        f02730: "4196934"
        f02731: "4196935"
        f02732: "4196936"
        f02733: "4196937"
        f02734: "4196938"
        f02735: "4196939"
        f02736: "4196940"
        f02737: "4196941"
        f02738: "4196942"
        f02739: "4196943"
        f02740: "4196944"
        f02741: "4196945"
        f02742: "4196946"
        f02743: "4196947"
        f02744: "4196948"
        f02745: "4196949"
        f02746: "4196950"
        f02747: "4196951"
        f02748: "4196952"
        f02749: "4196953"
        f02750: "4196954"
        f02751: "4196955"
        f02752: "4196956"
        f02753: "4196957"
        f02754: "4196958"
        f02755: "4196959"
        f02756: "4196960"
        f02757: "4196961"
        f02758: "4196962"
        f02759: "4196963"
        f02760: "4196964"
        f02761: "4196965"
        f02762: "4196966"
        f02763: "4196967"
        f02764: "4196968"
        f02765: "4196969"
        f02766: "4196970"
        f02767: "4196971"
        f02768: "4196972"
        f02769: "4196973"
        f02770: "4196974"
        f02771: "4196975"
        f02772: "4196976"
        f02773: "4196977"
        f02774: "4196978"
        f02775: "4196979"
        f02776: "4196980"
        f02777: "4196981"
        f02778: "4196982"
        f02779: "4196983"
        f02780: "4196984"
        f02781: "4196985"
        f02782: "4196986"
        f02783: "4196987"
        f02784: "4196988"
        f02785: "4196989"
        f02786: "4196990"
        f02787: "4196991"
        f02788: "4196992"
        f02789: "4196993"
        f02790: "4196994"
        f02791: "4196995"
        f02792: "4196996"
        f02793: "4196997"
        f02794: "4196998"
        f02795: "4196999"
        f02796: "4197000"
        f02797: "4197001"
        f02798: "4197002"
        f02799: "4197003"
        f02800: "4197004"
        f02801: "4197005"
        f02802: "4197006"
        f02803: "4197007"
        f02804: "4197008"
        f02805: "4197009"
        f02806: "4197010"
        f02807: "4197011"
        f02808: "4197012"
        f02809: "4197013"
        f02810: "4197014"
        f02811: "4197015"
        f02812: "4197016"
        f02813: "4197017"
        f02814: "4197018"
        f02815: "4197019"
        f02816: "4197020"
        f02817: "4197021"
        f02818: "4197022"
        f02819: "4197023"
        f02820: "4197024"
        f02821: "4197025"
        f02822: "4197026"
        f02823: "4197027"
        f02824: "4197028"
        f02825: "4197029"
        f02826: "4197030"
        f02827: "4197031"
        f02828: "4197032"
        f02829: "4197033"
        f02830: "4197034"
        f02831: "4197035"
        f02832: "4197036"
        f02833: "4197037"
        f02834: "4197038"
        f02835: "4197039"
        f02836: "4197040"
        f02837: "4197041"
        f02838: "4197042"
        f02839: "4197043"
        f02840: "4197044"
        f02841: "4197045"
        f02842: "4197046"
        f02843: "4197047"
        f02844: "4197048"
        f02845: "4197049"
        f02846: "4197050"
        f02847: "4197051"
        f02848: "4197052"
        f02849: "4197053"
        f02850: "4197054"
        f02851: "4197055"
        f02852: "4197056"
        f02853: "4197057"
        f02854: "4197058"
        f02855: "4197059"
        f02856: "4197060"
        f02857: "4197061"
        f02858: "4197062"
        f02859: "4197063"
        f02860: "4197064"
        f02861: "4197065"
        f02862: "4197066"
        f02863: "4197067"
        f02864: "4197068"
        f02865: "4197069"
        f02866: "4197070"
        f02867: "4197071"
        f02868: "4197072"
        f02869: "4197073"
        f02870: "4197074"
        f02871: "4197075"
        f02872: "4197076"
        f02873: "4197077"
        f02874: "4197078"
        f02875: "4197079"
        f02876: "4197080"
        f02877: "4197081"
        f02878: "4197082"
        f02879: "4197083"
        f02880: "4197084"
        f02881: "4197085"
        f02882: "4197086"
        f02883: "4197087"
        f02884: "4197088"
        f02885: "4197089"
        f02886: "4197090"
        f02887: "4197091"
        f02888: "4197092"
        f02889: "4197093"
        f02890: "4197094"
        f02891: "4197095"
        f02892: "4197096"
        f02893: "4197097"
        f02894: "4197098"
        f02895: "4197099"
        f02896: "4197100"
        f02897: "4197101"
        f02898: "4197102"
        f02899: "4197103"
        f02900: "4197104"
        f02901: "4197105"
        f02902: "4197106"
        f02903: "4197107"
        f02904: "4197108"
        f02905: "4197109"
        f02906: "4197110"
        f02907: "4197111"
        f02908: "4197112"
        f02909: "4197113"
        f02910: "4197114"
        f02911: "4197115"
        f02912: "4197116"
        f02913: "4197117"
        f02914: "4197118"
        f02915: "4197119"
        f02916: "4197120"
        f02917: "4197121"
        f02918: "4197122"
        f02919: "4197123"
        f02920: "4197124"
        f02921: "4197125"
        f02922: "4197126"
        f02923: "4197127"
        f02924: "4197128"
        f02925: "4197129"
        f02926: "4197130"
        f02927: "4197131"
        f02928: "4197132"
        f02929: "4197133"
        f02930: "4197134"
        f02931: "4197135"
        f02932: "4197136"
        f02933: "4197137"
        f02934: "4197138"
        f02935: "4197139"
        f02936: "4197140"
        f02937: "4197141"
        f02938: "4197142"
        f02939: "4197143"
        f02940: "4197144"
        f02941: "4197145"
        f02942: "4197146"
        f02943: "4197147"
        f02944: "4197148"
        f02945: "4197149"
        f02946: "4197150"
        f02947: "4197151"
        f02948: "4197152"
        f02949: "4197153"
        f02950: "4197154"
        f02951: "4197155"
        f02952: "4197156"
        f02953: "4197157"
        f02954: "4197158"
        f02955: "4197159"
        f02956: "4197160"
        f02957: "4197161"
        f02958: "4197162"
        f02959: "4197163"
        f02960: "4197164"
        f02961: "4197165"
        f02962: "4197166"
        f02963: "4197167"
        f02964: "4197168"
        f02965: "4197169"
        f02966: "4197170"
        f02967: "4197171"
        f02968: "4197172"
        f02969: "4197173"
        f02970: "4197174"
        f02971: "4197175"
        f02972: "4197176"
        f02973: "4197177"
        f02974: "4197178"
        f02975: "4197179"
        f02976: "4197180"
        f02977: "4197181"
        f02978: "4197182"
        f02979: "4197183"
        f02980: "4197184"
        f02981: "4197185"
        f02982: "4197186"
        f02983: "4197187"
        f02984: "4197188"
        f02985: "4197189"
        f02986: "4197190"
        f02987: "4197191"
        f02988: "4197192"
        f02989: "4197193"
        f02990: "4197194"
        f02991: "4197195"
        f02992: "4197196"
        f02993: "4197197"
        f02994: "4197198"
        f02995: "4197199"
        f02996: "4197200"
        f02997: "4197201"
        f02998: "4197202"
        f02999: "4197203"
        f03000: "4197204"
        f03001: "4197205"
        f03002: "4197206"
        f03003: "4197207"
        f03004: "4197208"
        f03005: "4197209"
        f03006: "4197210"
        f03007: "4197211"
        f03008: "4197212"
        f03009: "4197213"
        f03010: "4197214"
        f03011: "4197215"
        f03012: "4197216"
        f03013: "4197217"
        f03014: "4197218"
        f03015: "4197219"
        f03016: "4197220"
        f03017: "4197221"
        f03018: "4197222"
        f03019: "4197223"
        f03020: "4197224"
        f03021: "4197225"
        f03022: "4197226"
        f03023: "4197227"
        f03024: "4197228"
        f03025: "4197229"
        f03026: "4197230"
        f03027: "4197231"
        f03028: "4197232"
        f03029: "4197233"
        f03030: "4197234"
        f03031: "4197235"
        f03032: "4197236"
        f03033: "4197237"
        f03034: "4197238"
        f03035: "4197239"
        f03036: "4197240"
        f03037: "4197241"
        f03038: "4197242"
        f03039: "4197243"
        f03040: "4197244"
        f03041: "4197245"
        f03042: "4197246"
        f03043: "4197247"
        f03044: "4197248"
        f03045: "4197249"
        f03046: "4197250"
        f03047: "4197251"
        f03048: "4197252"
        f03049: "4197253"
        f03050: "4197254"
        f03051: "4197255"
        f03052: "4197256"
        f03053: "4197257"
        f03054: "4197258"
        f03055: "4197259"
        f03056: "4197260"
        f03057: "4197261"
        f03058: "4197262"
        f03059: "4197263"
        f03060: "4197264"
        f03061: "4197265"
        f03062: "4197266"
        f03063: "4197267"
        f03064: "4197268"
        f03065: "4197269"
        f03066: "4197270"
        f03067: "4197271"
        f03068: "4197272"
        f03069: "4197273"
        f03070: "4197274"
        f03071: "4197275"
        f03072: "4197276"
        f03073: "4197277"
        f03074: "4197278"
        f03075: "4197279"
        f03076: "4197280"
        f03077: "4197281"
        f03078: "4197282"
        f03079: "4197283"
        f03080: "4197284"
        f03081: "4197285"
        f03082: "4197286"
        f03083: "4197287"
        f03084: "4197288"
        f03085: "4197289"
        f03086: "4197290"
        f03087: "4197291"
        f03088: "4197292"
        f03089: "4197293"
        f03090: "4197294"
        f03091: "4197295"
        f03092: "4197296"
        f03093: "4197297"
        f03094: "4197298"
        f03095: "4197299"
        f03096: "4197300"
        f03097: "4197301"
        f03098: "4197302"
        f03099: "4197303"
        f03100: "4197304"
        f03101: "4197305"
        f03102: "4197306"
        f03103: "4197307"
        f03104: "4197308"
        f03105: "4197309"
        f03106: "4197310"
        f03107: "4197311"
        f03108: "4197312"
        f03109: "4197313"
        f03110: "4197314"
        f03111: "4197315"
        f03112: "4197316"
        f03113: "4197317"
        f03114: "4197318"
        f03115: "4197319"
        f03116: "4197320"
        f03117: "4197321"
        f03118: "4197322"
        f03119: "4197323"
        f03120: "4197324"
        f03121: "4197325"
        f03122: "4197326"
        f03123: "4197327"
        f03124: "4197328"
        f03125: "4197329"
        f03126: "4197330"
        f03127: "4197331"
        f03128: "4197332"
        f03129: "4197333"
        f03130: "4197334"
        f03131: "4197335"
        f03132: "4197336"
        f03133: "4197337"
        f03134: "4197338"
        f03135: "4197339"
        f03136: "4197340"
        f03137: "4197341"
        f03138: "4197342"
        f03139: "4197343"
        f03140: "4197344"
        f03141: "4197345"
        f03142: "4197346"
        f03143: "4197347"
        f03144: "4197348"
        f03145: "4197349"
        f03146: "4197350"
        f03147: "4197351"
        f03148: "4197352"
        f03149: "4197353"
        f03150: "4197354"
        f03151: "4197355"
        f03152: "4197356"
        f03153: "4197357"
        f03154: "4197358"
        f03155: "4197359"
        f03156: "4197360"
        f03157: "4197361"
        f03158: "4197362"
        f03159: "4197363"
        f03160: "4197364"
        f03161: "4197365"
        f03162: "4197366"
        f03163: "4197367"
        f03164: "4197368"
        f03165: "4197369"
        f03166: "4197370"
        f03167: "4197371"
        f03168: "4197372"
        f03169: "4197373"
        f03170: "4197374"
        f03171: "4197375"
        f03172: "4197376"
        f03173: "4197377"
        f03174: "4197378"
        f03175: "4197379"
        f03176: "4197380"
        f03177: "4197381"
        f03178: "4197382"
        f03179: "4197383"
        f03180: "4197384"
        f03181: "4197385"
        f03182: "4197386"
        f03183: "4197387"
        f03184: "4197388"
        f03185: "4197389"
        f03186: "4197390"
        f03187: "4197391"
        f03188: "4197392"
        f03189: "4197393"
        f03190: "4197394"
        f03191: "4197395"
        f03192: "4197396"
        f03193: "4197397"
        f03194: "4197398"
        f03195: "4197399"
        f03196: "4197400"
        f03197: "4197401"
        f03198: "4197402"
        f03199: "4197403"
        f03200: "4197404"
        f03201: "4197405"
        f03202: "4197406"
        f03203: "4197407"
        f03204: "4197408"
        f03205: "4197409"
        f03206: "4197410"
        f03207: "4197411"
        f03208: "4197412"
        f03209: "4197413"
        f03210: "4197414"
        f03211: "4197415"
        f03212: "4197416"
        f03213: "4197417"
        f03214: "4197418"
        f03215: "4197419"
        f03216: "4197420"
        f03217: "4197421"
        f03218: "4197422"
        f03219: "4197423"
        f03220: "4197424"
        f03221: "4197425"
        f03222: "4197426"
        f03223: "4197427"
        f03224: "4197428"
        f03225: "4197429"
        f03226: "4197430"
        f03227: "4197431"
        f03228: "4197432"
        f03229: "4197433"
        f03230: "4197434"
        f03231: "4197435"
        f03232: "4197436"
        f03233: "4197437"
        f03234: "4197438"
        f03235: "4197439"
        f03236: "4197440"
        f03237: "4197441"
        f03238: "4197442"
        f03239: "4197443"
        f03240: "4197444"
        f03241: "4197445"
        f03242: "4197446"
        f03243: "4197447"
        f03244: "4197448"
        f03245: "4197449"
        f03246: "4197450"
        f03247: "4197451"
        f03248: "4197452"
      counters:
        f0101: {f03248: 255}
        f0998: {f03248: 898}
        f0999: {f03248: 899}
        f01000: {f03248: 900}
        f01001: {f03248: 901}
        f01002: {f03248: 902}
        f01003: {f03248: 903}
        f01004: {f03248: 904}
        f01005: {f03248: 905}
        f01006: {f03248: 906}
        f01007: {f03248: 907}
        f01008: {f03248: 908}
        f01009: {f03248: 909}
        f01010: {f03248: 910}
        f01011: {f03248: 911}
        f01012: {f03248: 912}
        f01013: {f03248: 913}
        f01014: {f03248: 914}
        f01015: {f03248: 915}
        f01016: {f03248: 916}
        f01017: {f03248: 917}
        f01018: {f03248: 918}
        f01019: {f03248: 919}
        f01020: {f03248: 920}
        f01021: {f03248: 921}
        f01022: {f03248: 922}
        f01023: {f03248: 923}
        f01024: {f03248: 924}
        f01025: {f03248: 925}
        f01026: {f03248: 926}
        f01027: {f03248: 927}
        f01028: {f03248: 928}
        f01029: {f03248: 929}
        f01030: {f03248: 930}
        f01031: {f03248: 931}
        f01032: {f03248: 932}
        f01033: {f03248: 933}
        f01034: {f03248: 934}
        f01035: {f03248: 935}
        f01036: {f03248: 936}
        f01037: {f03248: 937}
        f01038: {f03248: 938}
        f01039: {f03248: 939}
        f01040: {f03248: 940}
        f01041: {f03248: 941}
        f01042: {f03248: 942}
        f01043: {f03248: 943}
        f01044: {f03248: 944}
        f01045: {f03248: 945}
        f01046: {f03248: 946}
        f01047: {f03248: 947}
        f01048: {f03248: 948}
        f01049: {f03248: 949}
        f01050: {f03248: 950}
        f01051: {f03248: 951}
        f01052: {f03248: 952}
        f01053: {f03248: 953}
        f01054: {f03248: 954}
        f01055: {f03248: 955}
        f01056: {f03248: 956}
        f01057: {f03248: 957}
        f01058: {f03248: 958}
        f01059: {f03248: 959}
        f01060: {f03248: 960}
        f01061: {f03248: 961}
        f01062: {f03248: 962}
        f01063: {f03248: 963}
        f01064: {f03248: 964}
        f01065: {f03248: 965}
        f01066: {f03248: 966}
        f01067: {f03248: 967}
        f01068: {f03248: 968}
        f01069: {f03248: 969}
        f01070: {f03248: 970}
        f01071: {f03248: 971}
        f01072: {f03248: 972}
        f01073: {f03248: 973}
        f01074: {f03248: 974}
        f01075: {f03248: 975}
        f01076: {f03248: 976}
        f01077: {f03248: 977}
        f01078: {f03248: 978}
        f01079: {f03248: 979}
        f01080: {f03248: 980}
        f01081: {f03248: 981}
        f01082: {f03248: 982}
        f01083: {f03248: 983}
        f01084: {f03248: 984}
        f01085: {f03248: 985}
        f01086: {f03248: 986}
        f01087: {f03248: 987}
        f01088: {f03248: 988}
        f01089: {f03248: 989}
        f01090: {f03248: 990}
        f01091: {f03248: 991}
        f01092: {f03248: 992}
        f01093: {f03248: 993}
        f01094: {f03248: 994}
        f01095: {f03248: 995}
        f01096: {f03248: 996}
        f01097: {f03248: 997}
        f01098: {f03248: 998}
        f01099: {f03248: 999}
        f01100: {f03248: 1000}
        f01101: {f03248: 1001}
        f01102: {f03248: 1002}
        f01103: {f03248: 1003}
        f01104: {f03248: 1004}
        f01105: {f03248: 1005}
        f01106: {f03248: 1006}
        f01107: {f03248: 1007}
        f01108: {f03248: 1008}
        f01109: {f03248: 1009}
        f01110: {f03248: 1010}
        f01111: {f03248: 1011}
        f01112: {f03248: 1012}
        f01113: {f03248: 1013}
        f01114: {f03248: 1014}
        f01115: {f03248: 1015}
        f01116: {f03248: 1016}
        f01117: {f03248: 1017}
        f01118: {f03248: 1018}
        f01119: {f03248: 1019}
        f01120: {f03248: 1020}
        f01121: {f03248: 1021}
        f01122: {f03248: 1022}
        f01123: {f03248: 1023}
        f01124:
          f02993: 5
          f02994: 6
          f02995: 7
          f02996: 8
          f02997: 9
          f02998: 1
          f02999: 2
          f03000: 3
          f03001: 4
          f03002: 5
          f03003: 6
          f03004: 7
          f03005: 8
          f03006: 9
          f03007: 1
          f03008: 2
          f03009: 3
          f03010: 4
          f03011: 5
          f03012: 6
          f03013: 7
          f03014: 8
          f03015: 9
          f03016: 1
          f03017: 2
          f03018: 3
          f03019: 4
          f03020: 5
          f03021: 6
          f03022: 7
          f03023: 8
          f03024: 9
          f03025: 1
          f03026: 2
          f03027: 3
          f03028: 4
          f03029: 5
          f03030: 6
          f03031: 7
          f03032: 8
          f03033: 9
          f03034: 1
          f03035: 2
          f03036: 3
          f03037: 4
          f03038: 5
          f03039: 6
          f03040: 7
          f03041: 8
          f03042: 9
          f03043: 1
          f03044: 2
          f03045: 3
          f03046: 4
          f03047: 5
          f03048: 6
          f03049: 7
          f03050: 8
          f03051: 9
          f03052: 1
          f03053: 2
          f03054: 3
          f03055: 4
          f03056: 5
          f03057: 6
          f03058: 7
          f03059: 8
          f03060: 9
          f03061: 1
          f03062: 2
          f03063: 3
          f03064: 4
          f03065: 5
          f03066: 6
          f03067: 7
          f03068: 8
          f03069: 9
          f03070: 1
          f03071: 2
          f03072: 3
          f03073: 4
          f03074: 5
          f03075: 6
          f03076: 7
          f03077: 8
          f03078: 9
          f03079: 1
          f03080: 2
          f03081: 3
          f03082: 4
          f03083: 5
          f03084: 6
          f03085: 7
          f03086: 8
          f03087: 9
          f03088: 1
          f03089: 2
          f03090: 3
          f03091: 4
          f03092: 5
          f03093: 6
          f03094: 7
          f03095: 8
          f03096: 9
          f03097: 1
          f03098: 2
          f03099: 3
          f03100: 4
          f03101: 5
          f03102: 6
          f03103: 7
          f03104: 8
          f03105: 9
          f03106: 1
          f03107: 2
          f03108: 3
          f03109: 4
          f03110: 5
          f03111: 6
          f03112: 7
          f03113: 8
          f03114: 9
          f03115: 1
          f03116: 2
          f03117: 3
          f03118: 4
          f03119: 5
          f03120: 6
          f03121: 7
          f03122: 8
          f03123: 9
          f03124: 1
          f03125: 2
          f03126: 3
          f03127: 4
          f03128: 5
          f03129: 6
          f03130: 7
          f03131: 8
          f03132: 9
          f03133: 1
          f03134: 2
          f03135: 3
          f03136: 4
          f03137: 5
          f03138: 6
          f03139: 7
          f03140: 8
          f03141: 9
          f03142: 1
          f03143: 2
          f03144: 3
          f03145: 4
          f03146: 5
          f03147: 6
          f03148: 7
          f03149: 8
          f03150: 9
          f03151: 1
          f03152: 2
          f03153: 3
          f03154: 4
          f03155: 5
          f03156: 6
          f03157: 7
          f03158: 8
          f03159: 9
          f03160: 1
          f03161: 2
          f03162: 3
          f03163: 4
          f03164: 5
          f03165: 6
          f03166: 7
          f03167: 8
          f03168: 9
          f03169: 1
          f03170: 2
          f03171: 3
          f03172: 4
          f03173: 5
          f03174: 6
          f03175: 7
          f03176: 8
          f03177: 9
          f03178: 1
          f03179: 2
          f03180: 3
          f03181: 4
          f03182: 5
          f03183: 6
          f03184: 7
          f03185: 8
          f03186: 9
          f03187: 1
          f03188: 2
          f03189: 3
          f03190: 4
          f03191: 5
          f03192: 6
          f03193: 7
          f03194: 8
          f03195: 9
          f03196: 1
          f03197: 2
          f03198: 3
          f03199: 4
          f03200: 5
          f03201: 6
          f03202: 7
          f03203: 8
          f03204: 9
          f03205: 1
          f03206: 2
          f03207: 3
          f03208: 4
          f03209: 5
          f03210: 6
          f03211: 7
          f03212: 8
          f03213: 9
          f03214: 1
          f03215: 2
          f03216: 3
          f03217: 4
          f03218: 5
          f03219: 6
          f03220: 7
          f03221: 8
          f03222: 9
          f03223: 1
          f03224: 2
          f03225: 3
          f03226: 4
          f03227: 5
          f03228: 6
          f03229: 7
          f03230: 8
          f03231: 9
          f03232: 1
          f03233: 2
          f03234: 3
          f03235: 4
          f03236: 5
          f03237: 6
          f03238: 7
          f03239: 8
          f03240: 9
          f03241: 1
          f03242: 2
          f03243: 3
          f03244: 4
          f03245: 5
          f03246: 6
          f03247: 7
          f03248: 65535
    steps:
      - {op: add_verifier, from: f080, address: f1tz3ht64qyg7sztq36k52ktto6ywbeiqxzk4eqta, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-CLIENT]}
      - {op: add_verifier, from: f080, address: f01201, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-CLIENT]}
      - {op: add_client, from: f0101, address: f1dzh6f4kobaltxmeby7dis77muusgvmceppa56ky, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-VERIFIER]}
      - {op: add_client, from: f01124, address: f0101, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-VERIFIER]}
      - {op: add_client, from: f01125, address: f1yrkkosgm6cmv5vb64eythacgrapyqnh7kpavzki, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f1yrkkosgm6cmv5vb64eythacgrapyqnh7kpavzki, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: add_client, from: f01124, address: f03248, allowance: "4195329", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-WITHIN-ALLOWANCE]}
      - {op: add_client, from: f01124, address: f1tz3ht64qyg7sztq36k52ktto6ywbeiqxzk4eqta, allowance: "4195328", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
      - {op: add_client, from: f0101, address: f13qrcnpgxlxaniugcl3qr55durcmtc6cqna6fz7q, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
      - {op: add_verifier, from: f080, address: f01125, allowance: "4194304", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: add_client, from: f01125, address: f03249, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
      - {op: add_client, from: f01125, address: f14dwxhatdfh6v3onv6dbetcjlilkwdg5wdrjsxsa, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f01125, address: f14dwxhatdfh6v3onv6dbetcjlilkwdg5wdrjsxsa, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
      - {op: add_verifier, from: f080, address: f1yrkkosgm6cmv5vb64eythacgrapyqnh7kpavzki, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f03249, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-CLIENT]}
      - {op: add_client, from: f0101, address: f03251, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-VERIFIER]}
      - {op: add_verifier, from: f080, address: f01123, allowance: "2097152", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - op: remove_datacap
        from: f080
        client: f03248
        amount: "1"
        first:
          verifier: f1dzh6f4kobaltxmeby7dis77muusgvmceppa56ky
          signature: "0x01573935de9cf3b35ea6224eef27efc1ace54c7095d1895d35963985200b59467534a34da43cf883a1f554afe9b11e77a4b925b274d3d68a0b1b74a1aebb6f282900"
        second: {verifier: f0101, signature: "0x019ad9508d26ec7098ec54b8b1948a2913d99e8c98aa3919ae39f8daee16129a0d436f664b38168cd458643f58eddce944dc6cbbc2b71ef75a02b53335d505195a00"}
        expect: {outcome: ok, client: f03248, removed: "1"}
        rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f03248
        amount: "1"
        first: {verifier: f01124, signature: "0x01efaafffcda7ae5b7b4558b12f2932631ce8daf703627e672a5607cf740e7bb0d3c67c69eca7cc6bd25ae390fd29efb34bc8110450bb3f812e71deb1f824c113f01"}
        second: {verifier: f01123, signature: "0x011c21ac6c24c8692b64de1c6625bd7dc66ec188af673e6fb76f2cbf97821142401321cd533afb7cc229ff6750d5c44c7eef74d72b54d02bbfa8535bff223b2d1a00"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f03248
        amount: "1"
        first: {verifier: f01124, signature: "0x01331f2e64ae80130a2533ae684d22531f5d4e26c09893a14c17e313944dd7769d1256f1f3e9653d3cf09c4fa511361c75a98d920a470afcd2b121c42f299838dc00"}
        second: {verifier: f01123, signature: "0x017c745578d2214d95d08eda29bfbae0b63e1ddb30be4db6d01df0a1471f0df3157bb182f620f6818129a569eb8692a42072ff485dcd2cf96c85b4072e70d9f60100"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-SECOND-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f03248
        amount: "1"
        first: {verifier: f01124, signature: "0x01331f2e64ae80130a2533ae684d22531f5d4e26c09893a14c17e313944dd7769d1256f1f3e9653d3cf09c4fa511361c75a98d920a470afcd2b121c42f299838dc00"}
        second: {verifier: f01126, signature: "0x015d74dae804fd3c9cb1a8632e28f0bc0bf1055aee70adeb1f76dd16e3af4059837d0a7293bc4221c327367417946cb1ce1eb8500c5083e91da6f3548e9997552e01"}
        expect: {outcome: not_found}
        rules: [DATACAP-REMOVE-SECOND-IS-VERIFIER]
      - op: remove_datacap
        from: f080
        client: f03248
        amount: "9999999"
        first: {verifier: f01124, signature: "0x014d59909fec4f8b48c9ae50ecd0adeed344d2188e636ea89c4e25c48e749f084933f3afe1b8f854409b85074da0e987ee74a72e9c0cc53fb3eb73f182114ecd7600"}
        second: {verifier: f01123, signature: "0x01b6b11ea5bd93201d7e485d60fb39735064a054b233b72a48da9f36d3f3b662763008f3fffdbec3945c6fbf98969aa350bbd48edc64423ec9bffb390fee7da0f201"}
        expect: {outcome: ok, client: f03248, removed: "8392779"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f03249
        amount: "1048576"
        first: {verifier: f01125, signature: "0x013ad4c1735601ebe31f427684b41f86104dec6d9fe38abf99fc741c6233113e166d13cc9927d513dd47f55e22efa35524fe0b4542a1cc1b49ec2e252375e6226e01"}
        second: {verifier: f01124, signature: "0x01efaca5b9ec6557937933bced378c7468771ffc5179ad97f7bbc955171c62eecd20aecbab412b69879415ae6a98658f223ded75ecba7fbfa8024bc56f4e2aa85001"}
        expect: {outcome: ok, client: f03249, removed: "1048576"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
      - {op: add_verifier, from: f080, address: f03248, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-ADD-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f03248, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call: {op: remove_verifier, address: f1xpepa6imkzdaiqt5cnxpjhpdbbyd5qza4tf2ksq}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f01124
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-VERIFIER-KNOWN, DATACAP-INNER-FAILURE]
      - {op: remove_verifier, from: f080, address: f1yrkkosgm6cmv5vb64eythacgrapyqnh7kpavzki, expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f01124, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0101, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f01124, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: add_client, from: f0101, address: f01201, allowance: "1048576", expect: {outcome: not_found}, rules: [DATACAP-GRANT-BY-VERIFIER]}
      - {op: add_client, from: f01123, address: f01124, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-GRANT]}
    post:
      next_id: 3252
      accounts:
        f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i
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
        f0359: f1b7bgihiiz6uyfus4glpsplabcdstzzgwxe2brwa
        f0360: f1hjupnrmexuxlpo3jdsqdknk2cdkiuqhox42bywa
        f0361: f17bix75qnp3ui23zujtm5qgxlsqvmejwvp5yxrxy
        f0362: f1actsxiccjnbkrl77rxwrrx3sfk64npalupfc5vq
        f0363: f1nx22gofecjzv3u5joof7p2a7givgbq7djhr63da
        f0364: f1k6a34uwhuc6365cyovntuqizftpbiztwh57qkky
        f0365: f1k6olq3i3glnj6l4luahd5ytrqii5itglwzbinbi
        f0366: f16mes2uuqc3pbomhlqicuaykrabpx73y5zeagpmi
        f0367: f1y6baxurcje2pfrhggh2ngdwzlwbxl7wfqzhllvq
        f0368: f17pr4uu7lxktkbdxfdhriqe63h2j5qeftmqvq6ca
        f0369: f1nz75yfndehxi6mvquxccw6ihjf6zxio2bueko2a
        f0370: f1iu4xqdiigh5lhngqhbdnbxl5ynd3hsgaqicwatq
        f0371: f1r6booq2yfyaj2uva6koy46pwuge7hjqe4lo6bfy
        f0372: f1j7ilbdkfez5ixg3tszno2zpvkqd54eggjjz2oaq
        f0373: f1m2du3vkhcokauxc23d5lwxoybiqp6g3bxojxhri
        f0374: f1tf637w2o5re6hfmwlsaloo63v4mh55wv27gzrxa
        f0375: f137qwdwayfx7dtwuvh6iuexzgpihjfft7isjsb3a
        f0376: f1s67rn5qnp5nuxu6rfoxzgqkucrhaic5g2uwd6za
        f0377: f1q5ft67cu2kirt6r7o6lpd4hdeomsqauxkiqqqaa
        f0378: f1nsb2de47rucdzavuenaoaharkotvjzk3jnxmzdy
        f0379: f1ihvgy5ptbbbelqzs7lzknn7yghgmydi4hrr4apq
        f0380: f1mlm3p623recc6gtlnae22qzcms56spycem2hola
        f0381: f1pcfgiwwk53j2kojh32wxijuacjpum5mducxs2na
        f0382: f1vk6iagvqp55iukgs42e275bvlh4h7vhre23b3vy
        f0383: f1iktmbp63lp5upntrvkxso3awsuhbbuzddgewfvy
        f0384: f1afqa57odlxziuqo7miqwv72csop3coqq5rbztkq
        f0385: f1hpdvi4zajxfdcrx5jlblymri4xb4sbp5kypchji
        f0386: f1ivchcsydi6iooaw7dfvcj7lalyuxz24kutk33oq
        f0387: f1paz4gmycvbewh57inb33e6ohtt7lhf36zzwh4nq
        f0388: f1scj2a7zbl3cntwlav7gnpoyppnfszgzq5s77lia
        f0389: f13l36tbxs4qybxp6fkchnpyzow7lseaaio3l5kta
        f0390: f1f6d37kjnuadtwdddpkyoo2oudnrcbjxf7sfoxxy
        f0391: f1lgdlm2phkycqkaybhodlsex4gunjs7z3exyczyi
        f0392: f1ctiiw7bpjzix3r62i47s7nxg6kwdcn36zmszfpa
        f0393: f15t36sxh5hedvp4qbmakvlcq6zdodailpakusv6q
        f0394: f1f2ro6jwrllczix5quxdi57tiyfasl37axkra5zq
        f0395: f1epok7hx4vou4u4kwwfxtwgqpvltjxii2fvtl5by
        f0396: f1dts3kyrrxxohkh2zgmaur6cwxacjspn2ctsyagq
        f0397: f1tvgcumbgc3t4zsnxv2cpoc3km6diqhv6dd5cvmi
        f0398: f1alsyz4cgvx6rsv3nrs4vpmrnme4swnfthxvsjeq
        f0399: f1rtqwjankifqc7fr3sjczdvmwkf54voidlzojzzy
        f0400: f1crgt4tek5akdiqoaltvlfhhdbv2edzh7iyevlsq
        f0401: f1pp44sbabfuq6seg2f3imxcl3hm7qqcv2t4o2t2i
        f0402: f1yfkb4a74m3j6z43xlvyt6fbxew5ovspon7flyxy
        f0403: f1nceyow43vqc2q2sbogcn5xkgwkmcdie5g5jwomy
        f0404: f17ahclewffyejxgdgvnk2iwdi6oca4ge47pk74sa
        f0405: f17dmb2kll3y3wgowvrhynjhxsr4gqnv2kwt54urq
        f0406: f1og5ebk6wyjkbkrjpl534zdqkpjuua4a3qxrh2ha
        f0407: f1fmy7hif4bqxybnzwapfzbahnvuel3xcsbdwobdy
        f0408: f1cy3kbkkdpvaxcksi7lslckrganua53pxr4jxxqy
        f0409: f1qkzpuqjgpm47ntdwtbbzvzsfesqxo3assijrm6y
        f0410: f1pjfusrdro5mpav246gpct2v2l5fdps7e5v4apiy
        f0411: f1nmprtzwzmup34dsvhnitagqe77zonbi4xhnstqa
        f0412: f14nrnvtmihq4nz3uognj4i4q7nxvbimpczivnwcq
        f0413: f16k5e3n7cifhreymgjwvfxzvoktpueds657kfz3i
        f0414: f17dzk7wbjvymqdwq2ad6er6u3yzhzrpyfolgp7wq
        f0415: f1euozyy5bzca7gee6gxoqzg55ncobb7jux7dtkyy
        f0416: f1tyl2ztmsywwcgdi2xzcwzre63m6ect66wfkscyy
        f0417: f1e2iierboremqqid5f6dgprdosm4e77unsqtyqha
        f0418: f16ysg2okkmkm647i7jv56aqtqdlkldac2hohyefy
        f0419: f1wf22wuo3jbko3z6zzxqupal2hnuwk6mzli3k5yi
        f0420: f1z2hzgyjijvjdnisgkhualvqqmoxkru77fdk24da
        f0421: f1llhdazcehhvg52dsxvq2og7mfbv7daxy2xbagky
        f0422: f15ysxtel5lujptasvmuf75mg6cswvhtaazmksdka
        f0423: f1hdiej4cf7pynvf74w7yaz2ts2hcutdtdszljnhq
        f0424: f1usquz2ya6kmvzt47tqnolab3y5v6gnscc6gt5jq
        f0425: f1buhgvaarlhbsui5tlrx6t2zoznyeagpljrasjkq
        f0426: f1mymav2tbpkazezjzbobbethq56spcc63edjc36a
        f0427: f1v6xyebsuuyqko4agwsdpcad6mezbxyce7x56pbi
        f0428: f13dzd63grrknxtzv2eghszuj5pjw5mykbwewj5ty
        f0429: f1xoqjwiwjrbeyt4iyueau2yezessmg4ke3zuriqq
        f0430: f1k47kp2t57isgkac4tkpg7kzwdg2suahbvvg475y
        f0431: f1gxsy6tsbsr52saudv6uodmuwxtb2727cictkmqy
        f0432: f1xgxpp5ajvhkxpyx6yutebkapvfa6tpae7jwanoa
        f0433: f12w23q7vsxx22qj5vymzhvxljdh5o2b2tpovr76q
        f0434: f1xwzhymt2yxynmiu4dckujyzl35vm6skduemzmbi
        f0435: f1bhgt24dqh4zcg3zhwp5g2makrozafkbxwsoapna
        f0436: f1aekzo5qwquhmvtvrbdauan7zldmnx36526p5ixy
        f0437: f14if33f7wxscmqrrwhm2v5ajb5fk6sooljsegfyy
        f0438: f1yam6rkxnclucgottygxynd6ukcq2s4tsbvp5soy
        f0439: f1g45lsy7vjjbtnbtfilngpf336jyw6e7kpve3cqa
        f0440: f1xnzlhecycwfilu3s5wmgc7sxp2izy7j6buhkufi
        f0441: f1e74upwnn5cygfjbx4d54am6duoyk3ews3x53zry
        f0442: f1mwl2dcp7amgptmclj7azmtsa4lw6wcpaoe66wey
        f0443: f1j4xq37bza7jc6smwu5n6g7t7vj3bcm46c5nkypq
        f0444: f1pvpgvgpnnyv7uwzbxqufwocilt3vlhdiwadfhxq
        f0445: f1cnuonn2nlcnvbppdbgox3lkfgu4dvxdigszzbey
        f0446: f1rfeclchbyck57iiyg6ohsijcgt7467py3n2bcyi
        f0447: f1taoemvi4zirfcs2hb5czys2fujv42c73t2cbwpi
        f0448: f14acyer3qkrxght4rbahlkesf3c227jqq555pfma
        f0449: f1b4mj7mafmgpkhjtikkoynjqfuuxobiocmhpm4kq
        f0450: f13vcbg4ceudzda64axm7szti2fq3npnsq27ufp4q
        f0451: f1bi2hdopqwt3vlth63byvuxgv245tfbfqymaif5i
        f0452: f14ynlwdyv5c4wk46hny4xh26a6gapchs2q4guhuq
        f0453: f1trkscb4tblfjvd5ft5wfrmjkls3pah5rocm5dtq
        f0454: f1ovsjd74pivcxqb4qb642azeoohija3eqjtzwmay
        f0455: f1e7ctvvpklsp5pxu4bcsyk4rvkm3zqdjbe42pc2a
        f0456: f1ygpl4bdttp4nsuwoj4z3atsu7i6uupjakzqrnxa
        f0457: f1smqkfkjtpn6mcbx7oe3mmiirc4rcay22phdsftq
        f0458: f1ervkbn2zwvn7xd3k5pzmqixxvz5gealmqo6lroa
        f0459: f1m372obm3pjaj7if6asqixc4sw2mhjbw6nxxhjpq
        f0460: f1h2v6xx6643d7vbxr54vftopklhjkr2vmkqis3oy
        f0461: f1th55ixq45qg33zgdyth62ovdg6lchycg6i2sdwy
        f0462: f1c5gnwvq3oz4y6zx4jo7pdkzwpsukuxup2dszsmq
        f0463: f1yvd34sqyfifjxrn55kfe3smy5p4o2yksnbf7zmy
        f0464: f1nnl3ndcedm7zrzfbowr75sbaaeojkc2fov4uxci
        f0465: f14ogruthtuh3smsk3chf3czxhfi7a2nnhkke47bq
        f0466: f1sgxzzeqyoj53rxjc26chlccmu7yv7cgsakq2qji
        f0467: f1vdovfax5j6c74n2hwnhmzdf5r64sxaqbj4iagmq
        f0468: f1gniq5qgzcyemtox677cuebz4metk7x7sv2lj25a
        f0469: f1wy27xkcta5iczquyiidknejobexmgskkwulucni
        f0470: f1k2eema42qhjwjfxcf74qfcqkteixdkkrteyzf2i
        f0471: f16qoci5de6p7gnrolygbroiikhufgbl7zoozvauq
        f0472: f127dgw3j3fiymyzozgzsxokua5wxr7zi43ohtprq
        f0473: f1b2tp2pmb4ydeboswcdr2ktkop66fal54dxz23vy
        f0474: f1chspziyw5eemk2c6jrzr3duam5irzim2pvxjcfy
        f0475: f1iqkdgvulr5j2hqvc3bksatf5sl3k33ujzxbol7y
        f0476: f1xnwjajcu42rrjvxwedg4gtencga4g7te3s2gx5y
        f0477: f1fuv3cscghbbzcfgwm7zhlefjqrr5ybbiggrewiy
        f0478: f1fh3zgv4ym24p6oqs5gdtaaj5ztjwtz6k5tg7lmy
        f0479: f1b5to6x2cbtld34x4mkcjilndi4wtd6jcc3zs53y
        f0480: f1hviq7ubqrtfpcrro7uirvh2shlrq3icosefptni
        f0481: f1xoh24yflbewi7o4whfcws2zgy6r65mrgem2mt7y
        f0482: f1l4dmnh4xjjlgg6vrffq75r3zcptjfev5pyqm7zi
        f0483: f1ip7wx562nwbkq6scrbuvt4p3xw3vsaskkh75wti
        f0484: f13nphju6bqjrk3q4v5qfvcyjfpi62ixs7blmxlaq
        f0485: f1zllimpyzmgow6bof4eyowqycnb3isrimeef2bua
        f0486: f1mmi6gqrm2vp6fap67iavkvn3cz2mhrzt6w43oeq
        f0487: f15fbj2aqmj7yskr4oewydzp5gapzget5f6apwkti
        f0488: f16d6u5huhok5ye2mknhvaksvd4acxbqybonurmoq
        f0489: f1jbvbw4wuwrqlspsppixzcuzha2btd3zwkypkjgi
        f0490: f1f2jrdbmduhtjqojpoerdspkrcv4tq4l2x26iimq
        f0491: f1znhydxphvze4cbq3d2b5yvhx2yc7eawkm5s7zsq
        f0492: f1qe7lln2t6gvu5beia2jdn6z5cswh53jqs7mshzy
        f0493: f1icn6hmtdqbjrvxtskcxnxqoc5xmguzgicsoz3vq
        f0494: f1zj35ydtreza6meunjlpmldhaj7ybma5az7khl6y
        f0495: f15srghnyvgwsv3euwxukhm3hxuceopdukd3dipva
        f0496: f1izjfuo47zcjbuzoja4ieg7lfjbrhabuii7vfuja
        f0497: f1nnyuojof7qmof6gct7hvfuacwt2xnnhm6e5meuq
        f0498: f1a4palhmsw4gikus4vqslxxz6fvd7lvbdawt3q3y
        f0499: f12vhpsku3y7alb5jfrw465jzqkvoedpddd767qgq
        f0500: f1fzv3xax6reysgqbellkehcd632ewfrwpbnttthy
        f0501: f1npfj6jb3tva6ykmkqopv3t752lv7mdvntd3kdwq
        f0502: f1qi4lsykp4zhi7ptsijokc3lmhwd4z2xjimabgta
        f0503: f1dbabvv7amg5ginphjep2fse5faegi3v4feqjhfi
        f0504: f1wiw7qpgxm3powmhhiqmpnqthqul3ogt6plmf6lq
        f0505: f1ktptq7f4uvl3ywjni5objwusrerqf5mkdt2isya
        f0506: f126ufggmqd52i2rz2zkh6cxmi6ri3me2vskf45ky
        f0507: f1cqt65vgj3iu6nijtk5lq6wfyef7zjylwvxykn4i
        f0508: f1h4s55rmdsuhnajozzulzbwwtjubmap4w7gvngbi
        f0509: f1mldwhhqf4efnyth6a7upb7jrkhsj7jm245xihri
        f0510: f1qug5brogv64xhyxjkx7ejwxfpm7qmej7znkoqki
        f0511: f1jzv3zfzavfeahvjeynfemajnyxoanuyynq77coi
        f0512: f12xnoow6vzzz2tkfy3jlhol3y4wehutmwdkscsvq
        f0513: f16vixkslry5t7xdsmau4vsembarnhgsy6gzi4w3a
        f0514: f1szdf3gfgo3g4vaeosxjeczxmdpgjepshxyndowq
        f0515: f1u4s6ohj3xhgodyafh27rmwwoa5i3txncghm4eqq
        f0516: f1o7boa2rqlvewan7sr436pxezbidngph2e33noca
        f0517: f1zovnl5d55lfzmjhpvwbhafpgbzow5pjjycz455i
        f0518: f1uglplohciolgpxauv4vzdv3nr77uer7l3vz3tvq
        f0519: f1sytx32app75foaz6ef3bmwpajbzulufkcoyegzq
        f0520: f1f575ul6r4n2gxfqocwkp2vifhz4daiwjqoywt3y
        f0521: f1x53v465mnjn74cjtzgwneppcifjnnckbqj7bn6a
        f0522: f1admdcspdobxf7xas762suanaivurgltqrynocvi
        f0523: f1koh2wuc3sqdwtneml5ppghqcih74ajuqiy57eci
        f0524: f12u5zbmlzdsv66yvg3usfxrojblhobgkcx2a4goy
        f0525: f1igd6rstcpgyhok4rzh5qbk2aty5oubnqsymdgpq
        f0526: f1677ckapnb5oogzpizuw3bx5iqtaidx4b4fskvcq
        f0527: f1su6xpxydq2ro2kvbwehtwf4cht55sg2dpwmhrzq
        f0528: f1dqsjx5jukbnzjakbeqojtnxgpojsfwsnx3r5uyy
        f0529: f15m7qeed5k6g53hkbklenrwi5atsdgkqgduu3h3q
        f0530: f1lqiezywtisbdxssgbt47liob52fkp675xf3qbpq
        f0531: f1w2icjeibzcimerj4yf7v6qnie6rsyax2jampf5a
        f0532: f1v2leobdlqwuw6ftgc5bsaorywvde3qncbgenzya
        f0533: f1ac2wtmaglypkkfgwcgcggoh2lzrrxvg3nnr4eaa
        f0534: f1emwwlbqvvamdeklyoqnl2kiguy563cfjqj2izvq
        f0535: f1jjcppeit7pjofh37jpyya2vuewy4fe2gql2vtky
        f0536: f1oj6oulvkcvrbnms4sjlekfegpmnlaayqvyhbcbi
        f0537: f14iz5cjkxdxghcc5ov5fthszqqtdyddkvketyeki
        f0538: f15jzklx7jbcio7jexiw5hphntnxglt2klkmimg6q
        f0539: f1mknjutgttw25pn63klv3i2f7ot7iqd4qys5nk6y
        f0540: f1f2vkyo6mz4b5xvvwye32cw233zo55u7reitp4ki
        f0541: f17mtcjqj3vnud7azssegvtr6tvnq2rgrk3yvvzwy
        f0542: f1cpxtjxanhqw65vleey24xpy2q7wylbb7i5m4zaa
        f0543: f1rd75gtx5uod6irh47bw52gbwzrhhw6hwetp42la
        f0544: f1rqxrnq5pbg2tksthkzlygj5mdwgyi3bcmczkvgq
        f0545: f1onbmoyc65q7yuldlxozsjqndjdghtxtjdjfpkua
        f0546: f173szgwj6zxgneqtgukarh3dq743cvkpfjygyvby
        f0547: f14be3axtwfpk5blnuxcw6kbgfoxxtrutxcoeiuba
        f0548: f1b5w6y74eungztmr4r72okh6kjgtagogqh4ppuhq
        f0549: f1454eydlkcutv65kq4qepanpmrnno4dk7leyvpgq
        f0550: f1eg24amf7r76kaccumjsofohioptxkretad2fvza
        f0551: f1tfq35jodqd2ghniz3a5bxmw5acdirc33cvo257i
        f0552: f1uyqi7pmzykhpvogjecqn2fpzftcl4ix36fvjwxa
        f0553: f1vftvdmhcjz6tsiwqvhhaylv4zylsflwczueur6i
        f0554: f1cb7sqx3sik322rkqlz4vjfgj4rfmbydbxbvc26i
        f0555: f1py3d6c56sxxxakh5xyb3hdpcpynunjpim6zqata
        f0556: f1sowloa7eoaiubshkp6vzkmm6jtegsn73n7zikba
        f0557: f15ym3n6sndbjkz7f7iyayvxgpn4aawaoy6s7o4hi
        f0558: f1czfujcsbkqnyur3uc5t73wcqv7nu3jbmmfyzzei
        f0559: f1tazuwletvso3dtimco7fezhlw7eak67dkadhcrq
        f0560: f1vyyh7k3rbm7vl5vzg7fjy4axplou3tj4ckvlzla
        f0561: f1rgzuw37bs7nayswha6czvscjhdm4ji77hfj6pdy
        f0562: f1pfbcr5lrzjxgk6oaxttxrfcoxf36byzjhrluwba
        f0563: f1fncrhwrwt4rvc3ksifocdq5i76trumcorxmh27a
        f0564: f1pk27c5gsxavlkq3f2jivw3a3vyhkgxqg7vorq6a
        f0565: f1ecgxatzmcntpplk2c22duk3xbvbcs3zgcsp7agi
        f0566: f16p6md3r2ekzpvbir3ju2ryz5f4bbzgcd5msdqga
        f0567: f1lvdp3iu7vbec76gcsel5kc5webuckvpibnte7hy
        f0568: f1ew475yvnvz2ury6bbugn7ddehgdec65nd4jiosa
        f0569: f1tfqbkhjehr6aqg3luamgopr3u3lcc4nmyb3x5jq
        f0570: f1xkdcpjykit5karqfze626bejyoif4gqeipszbdq
        f0571: f1lxgvaaogeibdwmgmpliucwqbiaz2yb3lyzgufaq
        f0572: f1v6cr2xuhu47wunokuka5fqbbmygetr3pxzq3hwa
        f0573: f1xb4x3gu56lig6dm6n5zxfkqlq7yl6o3t2on5ikq
        f0574: f1e4mf32dnk4t624bay4cgunrct3whulj6avbfply
        f0575: f1ndfe5x7hdafptztlisrihro6zitfvwdbt242fda
        f0576: f1kumxhj7kg523gcue67lto3ji6oez5jikjdn5cwy
        f0577: f1o2whlwyal4qv7g2ur37cjiiqeqfuvb3gq36mwky
        f0578: f1s43a7kohnbi7rydyet4ggfgjjfnsjy2bbampvmy
        f0579: f15ifep52zpunpyuf2tnoqpivqx5bdeslmho6ry2a
        f0580: f164xxlywztusga4wws5atvhymu3di644wlmphrki
        f0581: f16e6uxuh4eszz3slyzwf5ozcyaqrkvb2zb4jo6na
        f0582: f1ealjgsolhhstgie5unnpqnsx6pp4upmvlu7hfka
        f0583: f1n4jqh6ed4bj7ipdxalifwo7fhe3pc7kmetoxrnq
        f0584: f1kh62hq4ft3krqfp6nzpjqjftbdzwlq7tzi2lmsq
        f0585: f1b4imip2qw4lyo25g6snzifi6fo3fpimv6rmesty
        f0586: f1zvuicwrito62phqbhagqcreck4b3bhaskezrf7i
        f0587: f1epo476i6kp2r5izpbszhcucz57itdjp4pyjj5py
        f0588: f1bgquupqybt7poneazcwuhsa6de2764z4cw7jtdy
        f0589: f15qgjsjz3ajcelyk2j66nh33gsy7gs2kzlsc74yy
        f0590: f1bnv65j6e22xidqj3vjeijkwngsz42mfou6dboba
        f0591: f1forxy4fhjeuf3klr3yt7ek2uzlyuaihjiyrlula
        f0592: f1qi7eo4qs3ebxrkjqpwyfw4c3tienl24wd56oktq
        f0593: f1lqodegs2w3rta6q356lhqiwimtboc4472ac7waa
        f0594: f1rovebw3vfeqggigkwhnro5taymhjoejtdeki4cq
        f0595: f1frcn6hthc5idml3yr76alwdy2knwugq74y2phha
        f0596: f17aqycfheaugmlnajiq4g6vpydhjhhmxrfnomnpi
        f0597: f1vrqmmbkftuk2ubnan6krsjaizukfjw3ideqgpmy
        f0598: f1hrjqwgflo2n6o6f3ltzhoqjsozox6miflpxu6jy
        f0599: f1u4akserdn6piapobs7setjx3urknwf3qkbrdggy
        f0600: f1p2fcuv5zs53jrg7lp5zpd5usd67piewysm3jd7i
        f0601: f1br44axpsl5by2ep4nrzitlzgciroppmg3pyg57y
        f0602: f1qlrvmrtsldist3wq4ifsva4vcfrghtji7w6inmi
        f0603: f1qxo5k6ftapflo2s3z3ajw7izlcv4oj2eq7bze3q
        f0604: f15yb4v3nkpqkrtigupo2rwd2a3isvcbk2vseskwi
        f0605: f1e2v2uagufykf5em4kldwcrawput2ghr5zdx5tzq
        f0606: f17yxjgni4bcv4l6pbyjhkcgn5tghj3xj56kewcuy
        f0607: f1uueobj3e65ybuk7ntbxlqhg4kalny3dvid3e3lq
        f0608: f1hwq26ba4pyoknnelgaggns5b65wo6etko3ah6wi
        f0609: f1k73mllwpold6wmr4g5bdfvv22rve6xtuwsvyg3a
        f0610: f17gixy25j6asi25hqu575eeokc2xmgkeog2emyva
        f0611: f1jirjgagxdf3o4d6srf5ypb5v4sa2fhmee4bocsa
        f0612: f1bnss5u3jwxa3kmtvaq7xgrnxmotks5ts52bew4a
        f0613: f1edggqyxlkcb4j37nurtl3mshsng5eu5wkukvv4a
        f0614: f1co3qgkfid6hvvgcnuweqeenqrgdq5dq56lhwzwi
        f0615: f12e5c3ulbodjwvxet7juthzyp5ypgt72dro6u7zq
        f0616: f17gqdoz2tflpdm5ei3p5bdimxgbwy6vy2fi6a65i
        f0617: f1b347ksdlgrkptsxlcol5t4wefxznrfvj75weq7q
        f0618: f1k35nuhxjo73fcbjdbgho7t5mqzsihbipgxfhlna
        f0619: f1qnzohxybb5b5pmbnlzoxppbfpo6plqd5zoualxi
        f0620: f1gbsychh4kyfa4wjjha6qye7mjl7o7gwddfnglyq
        f0621: f1k4k7suwjelfgom3ymrz2tz5hgndlyvcb27mus7q
        f0622: f1lpg5oriehenoff3smovhv3vmuafqsyvixzziowy
        f0623: f1r4qo37v3sv476ia6jmey3g527acjh2k6l4lz2zi
        f0624: f1eu4e2e43msgvx5bn7rrjhlyxkgffrhwqwrplrsy
        f0625: f15fkptaoxadu5xfajg2krekijwass5mt5qtkdcsi
        f0626: f1opkbo7zh3gxe5rlkp3w44dp55anwjdy4u36waza
        f0627: f1p5vs35bkfgewfldvzemoqbxgvfpjmn7tr7k3hfa
        f0628: f16p4rrb57uyfphn4cgha7thjqkse55wuo545x54q
        f0629: f1shmwwzvwewdn7sm4e2fc3vi4qt63xkohwgrtpyy
        f0630: f1qyqv6kdfuvayqxfuxh6odwswlmt7qhe3dd5plxq
        f0631: f1cang4owdbrvdwffvuyejirbfxvjkldkfj6ccnqi
        f0632: f124ttfcgpe77s4456jnjmz7v7t3odmm3a3fbbwei
        f0633: f1djxawbk34lynnomiatjcfn6yujxia2y3hnjczey
        f0634: f1ub3augarnlrtztvzmawf245suopp6q6tgnovery
        f0635: f1pa7z2nwigffolidhz5yn47kkw5kdyb252ti7udy
        f0636: f1czx4ppwn6ccgpr4doouz4iij6oystxrvuw73yfy
        f0637: f1j4rhgzbb3jes77ia34zenhsx443l5isd7vjqjoi
        f0638: f13bdztycfg5jn2hdzuoxyuxrin4b5sdcglak6fli
        f0639: f1s24jcymvfljfc5bjqpdchjh7ikuzx3jeoyr4xai
        f0640: f14vkfd7h7lzosjcgmesqnonwkin4eerlmkclewzq
        f0641: f1jzin3jg54m2gfzgv7wklmtoguz7gr6mupilwudy
        f0642: f1ep5we47f4pn7undopgukwdwedrspa77e7ti4o7q
        f0643: f1t7hxoxyycjfpnpfqtetopwaxq2k4uunw4xvhcaa
        f0644: f15ztaeymfgpdn7ouwq5spnc6etqaz62mcnxdoc3i
        f0645: f1sgtgwf64pngo2wke5h7whjfiprl7h2d5fsfjoca
        f0646: f1i2rjoanuvngfkwfccec3t23u6yg6dl3duv5iztq
        f0647: f1l6kkf26uzkk3dvctqdrlxznn34qbswwbngzavea
        f0648: f15qgtdnq2gwxlx2tmcsdi4ag5goc3txoad7achaq
        f0649: f1schicpnhrzsszuit4d2j5diuosryfmyjhp4jusa
        f0650: f17fqumapo5xkzuwfrh3wht5nsld4oo2czeswimsq
        f0651: f1f5nojhurncqaso76cde62fmxi3axoi75ytqtsmi
        f0652: f1gt5k7pdbdbvwgzgx2isqzz3wr7vorcaqssix3yy
        f0653: f1xh3okj7nv2x4ofj7cfv2eg4fba75wqxtqyfmovy
        f0654: f1u5cczlyhw2seyr3fes76f3vkashqgot7q7itarq
        f0655: f1epj4xsssh57jerisjt5awcrti27hvfqgbtysdha
        f0656: f1b7jywf6qlcxdireq5wo3m63pazf6qdjii35663a
        f0657: f167v2mqecmm4bm7mnzymoehlapanez5u6r6r26jq
        f0658: f1jwdkv7usg2yyuckihe44iwecqvioncvq36idfxi
        f0659: f1f3aoztdosnv4cbrdextghkvw6tflza6svh3drea
        f0660: f1xxqul2li6uzgzcbk5y7myushe7wmt5an6nzt2zi
        f0661: f1ik667oqjwhtvjdff3xeag56xaxauhu6tgmuzk7i
        f0662: f1kr6awsgjmegzrgp3yxj26jtls2ean4ypt47p2bi
        f0663: f1wp7esp7thlp663q63xouarj3sd4ljfbtsarghpa
        f0664: f1v6xtik2xxiylbx6nvirvyewcwqrsqkfiashbkmy
        f0665: f1wn7ujxe6pmyzcpka2tdojnb5isjf5cqcr7qvhwq
        f0666: f1jf2s62elgwq6luphwscmrqxitzhisjjzcfxdnqa
        f0667: f1ldsfc4lgaidnq7tdrmgoehke5ghzv5dcwk7mavq
        f0668: f1zbo4x34knctobdnxgrhckva6bomhtcpf3dhozoy
        f0669: f17bziisvfwm6aczhufotjkyhrinrw2qt3m5lyqca
        f0670: f1oix2kkivte7o32wlcbfhh34ly3m7jn5mtmqhxxi
        f0671: f1kgqec6rvybvv5mqyn67ag6pgsgmustl7ftyzdvi
        f0672: f17vpogxxbyjd53dtisb2cgcu3pogagjg35zskfqq
        f0673: f15uocqoiy3cttprnggskrk7ux54zur5ulc42ze5q
        f0674: f1b7v22p7pkdssibmxj2czzdjrx76wltzydnkzrui
        f0675: f1mb5yhpxalnz6ndgtosl3kqnceykorkfswvfvfwy
        f0676: f1xc2h3f4pzadavmz4vl3ik5cucg3bnpeisfl5jui
        f0677: f1ap2hlqsxh2ygw2ojolxshvexal43tgz6wcvqjli
        f0678: f1jdz4kwazgemimgjswh4h5cejnx6ewtpm7sljm3a
        f0679: f1aic42aoax6hrprc2ejs2m74czp6l3u5l27l7faq
        f0680: f1mfhesf4iji3lziq32cyx6qswq3ewb7dnc6upz5y
        f0681: f13v2u3w6sdbajywbqffl2xd3xc47sotiagl2jmuy
        f0682: f1a7lbrz5vlc45nqj5o6frmewst5y5mcty6zbqdqq
        f0683: f16odcuooyrihn2lzn744adb7hdczr5ullhh6t6ky
        f0684: f1merqohtcsvo2cz627bevlzh7twa7j3zqwcoeoei
        f0685: f1j7z4naw4oqh3ztj52kncr5rcjcgz66377ivexkq
        f0686: f1oq7jrheyolvh6i77chrszx3ivkibiqb3uwe2qzq
        f0687: f1yqy6yskkpiussawbry6eypmeqooju72q52ghmbq
        f0688: f12jignmhwtk7xvkid4wxvz6wwkrvzc34oz25b4aa
        f0689: f1t3o4d2qfvgud2dktxkzzkcmppbvbjmcgjshnucy
        f0690: f1wurbt2icsmyealnbnxkj7kfz4rwfmpsiwhnuanq
        f0691: f1sxf5luwbxtchtz36bmp2ipag35xzcikhvbjm5di
        f0692: f15tw7cdjqp3eymytpgoebzswkuhktacc6fvvpdja
        f0693: f1ejrne2wtrnf6qwc5pdgip5gdhccookl6tlcwneq
        f0694: f1lca3bkp6oaykshzrh76khqxnhupzazkw4wgqvta
        f0695: f1cgxagsh33yapbzgueu7meqlq6aeop4m2tib326i
        f0696: f1btcw6eduax55mxxtngat3mktxu4oedqwm7h5bhq
        f0697: f1gem67vp7wkme2gss6cg5jh25lvv4bxv2alucueq
        f0698: f14p6xkua2hhipwukjdo3ndeub4jzahavaibgzpua
        f0699: f1tsc2zosr7fs27k45k232dbg7ca5nlh5yhp5m7ea
        f0700: f1q6s7qmmj2f2hkitggd4bb2ha7rxlnlsoh2yf4ua
        f0701: f1it3qcjpsy5hyk3pz7xkimdx6aictixlescvsgji
        f0702: f1kb6s74rygxmguu62e22lrtkdoclkxrj4oorfgsq
        f0703: f1wnvsmysb6jnmzttzaian5qu3c4vpeiicgduguei
        f0704: f1upg3zzfuhwq55t7x7nc4su3vyzakutxptke3u5q
        f0705: f1iqkfassz5yr6jqrsvi3qh46wk2w5t42a7c5tjta
        f0706: f1d5rlell4ydihuil25hipx53wlsztkzoztzps4ui
        f0707: f1t3vqlvat5nsswfl5jhbo4ufuokiyiug44obxkta
        f0708: f1iiuldgx3zb62ciffj2w7tv2pj5nqqhpgv4v7xla
        f0709: f1s2ky3zrgeedlihzyvazmmkw56xbxms43luhdm2a
        f0710: f1c6pvqe2m326sgplfxreupbd6cgmiprw7qompr2a
        f0711: f17dnyirjj6eh7dvgf5hiuwe3wpf4gkkfruswa6pa
        f0712: f1bvqpfbuxyzt3iiua3ibmo3zlafhfl4cfzdf4byq
        f0713: f1bi3urpa4bycpijhe43yl4l5elkdyy3o6e2itbay
        f0714: f1zxjvwcm4rcirzkn4jytnww522tqzo2il6cxhheq
        f0715: f13rzukrxy4mrj7k4tpaovpsgnpy6smjrqhxez3ri
        f0716: f1cpts27rtomdehhidpfmfalalmwhhu4zyv4a7u2q
        f0717: f1ncpwkld4tsxsjmqwgmdxrnjaxpubaiz3bumhdoq
        f0718: f12ucnp6n5o7uoq6ek2fbpryfb33vfsc2lgymu4iq
        f0719: f1ogndvf7srp43obxq3umaj4vqer523vz3rrdqn4q
        f0720: f1scuzszp4ccyclqopmkgw2m7i442wrulklzfccsi
        f0721: f1fh7fji3ah5p5uudwf2zk7wetxrztdmvoghv4sdi
        f0722: f16buuydal3ixp4fsov2kadk5j7il6phyk32jay2a
        f0723: f17ost76hqtgtzyp7sf4nrzb4fpql663y5b3dr5ci
        f0724: f1l7xqok2tdmxpv6c4ve2ijn75r5igfazx5cs3tpa
        f0725: f1a3bsqwz33ay4f6o55h7rfhs74my66wusjqneada
        f0726: f1anhivbkiaxjpceh23jwxfhmrzzbtxf2kuutmhqy
        f0727: f1cg6oqdxqfb246mck2f4f7cm34gube5hqlsgbify
        f0728: f1womuzlozr4vflqw4qkpoxczuwdnnotzb7v7lgry
        f0729: f1dzvh4knm7dmzulzkbr3gzy4zxm4zoeuqozex4qi
        f0730: f1cvdea3agjcwzyzrvix6zipd7jx7gze3cxdki7yq
        f0731: f1vl2xk27z365y5gebzo247cchoandvhxjhr35fni
        f0732: f1kspdpoe2d52nto6f7aojasgxbez3mjema5ra4ay
        f0733: f1qiajjv275btedtvqde3r2ielv376oqkdjarydna
        f0734: f1ior3lh6xbnl3trehy2r3oiqaeeidq4zzgpmcnja
        f0735: f1gghah55fzj3lmkdv7xqpmjhqtt4oan3juerkuza
        f0736: f1ru5fxdtwa44cueyf53q4w25767liinvrsaa3zka
        f0737: f1znkgf6vybhsmmpgfavxj6xmubzt5jlhhau54vmy
        f0738: f13ogtuejc4yr6ojgdidpzyb42fzrwnre2iljjfqi
        f0739: f1frcwlzny6yid2qhkhsa2vrvgkspjnk7shz5hewy
        f0740: f1f7qwo6rq7ulksw26etpft36jm6l3d7pk5h4idlq
        f0741: f13sljjl5zzj2p22w5z7goaabnfpx7fqybejplocy
        f0742: f1rqwldquqwuyinrc73nnn34fog7wof5flxgmvpci
        f0743: f1zc3vt667wybieg3cwg3m7dkl356vlmufmjjq6pa
        f0744: f1afpbt7zafvkqctdf2jknb74updfy7zpcitmscea
        f0745: f1diukyegk4gscy7kry4zgapjtohv5f6zyuiqa7iq
        f0746: f1jmgmwwoanq4plj53hm75jxtqjetv36hyapwss4y
        f0747: f1ewbemkv6khhmurky4rbi5dtnovfrlmyffaf6lya
        f0748: f12mmfrkxldhwvvgwqvpjgk44zlupl7m322iofn7y
        f0749: f15zsecmi477lo6jcokaxpk4smq5e6nfubasyfwyy
        f0750: f1k5gkz5u2i5t2onpgg5pjywx24mrzsp3b3ftagaa
        f0751: f1brbj2kvl5dua46zl4pxk5ufeve2mt224ony72ai
        f0752: f1k5kyxd7jkywmogufnmbihw67dki67shhk5dv7nq
        f0753: f127bl2qrefjpbllspabgkxnggetpf6nhk5cx5c5y
        f0754: f16ts4lbcexjj6si7uvxsdncwmhfquovffy3ultgy
        f0755: f1f2pwtr4fh2tkrff75gjqncrimdzgjjrtjxqlpki
        f0756: f15rg7eto2f4lyrlkwyxw43hz3fw2hu2tdi2rsjtq
        f0757: f1uss3u7udyeyfo53exdhezvxohl2xfvmb2jkqhey
        f0758: f1hxwfpz2zftgv3jnx465a6r3etvig7q5pyesbxiq
        f0759: f1zekoduh4ufgcfmpmto4xna2jnwspapzlqtkmjci
        f0760: f1lgbb5atof3sjbp7qp5w5bu6ccenr3jia35gbhfy
        f0761: f1u5i2df6cm6apnoyfwxwttf4g7r6nbq2335pim4i
        f0762: f1lcpg2uvcw4earpwto5lhhieqs5hsjcs6cqay6ia
        f0763: f16cjik42qvnid74mlzjwbbqw6laqdcsejnxyt3la
        f0764: f1mo3ucpdrfsa6ajbdbmsbcock4t56cxernud7q4a
        f0765: f1i7h5qds7f2reywnsn2vq7wrg2yy7j6t5juevh4i
        f0766: f1dgmznqvgllup6npddygngnoo3uy3pq2k46cr4xa
        f0767: f1nftkj4ndy3g4qwxz7u4zic76hp5retguurahbva
        f0768: f12apdq2rawidor2vzmlpo5pyqd7alyldyabolopq
        f0769: f1hnqidpchbzcdwpuosvk5ks7cpytpm2gdhwkcp7q
        f0770: f1o6qntdqnnesh5byemkjfs6rhqtu4ge7efi53xxq
        f0771: f13w2vza72ssiinvtok3lflil7yz3jrzvxkjd2ptq
        f0772: f15ua5c3uicmvuigiofao4bpaccrid24teblsh6vy
        f0773: f1rtaissfsddqtktmkyd6ouwavghiwfwa4ihl5vca
        f0774: f16dtfwdfndzkjskrj4c7g6smetsw73dduv6cbfsi
        f0775: f14h3okec7yiq43sfp3t7z2qob72ndvt53gw7lsgy
        f0776: f1d2o7dvfzhr3mlp46n3chqnpwbqseu3ojkx74uji
        f0777: f1vogkcxzwf3w7sunymy7z7kpnn3ags6xq4frl33q
        f0778: f13bb4wwutxqc7wv367sagweeefbmucdmbr6hxzcy
        f0779: f1shsjntkg334vrmid2wr2fga4f5kh76kaicueday
        f0780: f14ph5ybmbmfof2ormqsgit3dvxtdupie7nzmdrqq
        f0781: f1agtbquvsgmfxrghlsuniz7z7zvlrbmdkkarjzpq
        f0782: f12tgzst5btllfvuefqimozgrm522vu3fdo7wftwy
        f0783: f1lqoc7gnid2naqmby6qddw4qjvv72tnvbe3jnv2y
        f0784: f1gfbhpzzv23lrqcjlccgivxpprfmf6vscausl3kq
        f0785: f1kjp4vv7crw2xjcbhaixocst6totthg2u7ttph2a
        f0786: f1b4e3ps2pfapzjsmir4l7kc7sne24ifel7nxtvsy
        f0787: f1llkyetwcqnothom57k5nxet7tht3ig4x5ejy2oy
        f0788: f1e3gwqwg5n2kgjkvedgp2fmbdolyce364enkrmfa
        f0789: f1ojjk4i4swdbscf4zao2cili52hj3gqvoh6z76uy
        f0790: f1gnfmxxdeyl3mzs6m6orell4vnp4w4q7jnryry4a
        f0791: f1h4fvtv5l7d4mv7lzmubx5mxge4ldigwi3krqeqi
        f0792: f1r2kwrsrqkbmnr6eucnbt4gzdzlo5ftdgidnpr6i
        f0793: f125xhrskmmyq2kq3hp6kh6m4flwg3635ikhenvpy
        f0794: f1ircte64dmm24s4rp4mdw4ge3aj5mwwhs4a5254q
        f0795: f1epguhsyplyacpmeh2vfcfwviyn24f2rnfkbjizi
        f0796: f1upwemi2gvy2xmhgea52tt2hdvd5vtektuyc2j4y
        f0797: f1nlyjtwodqyw35w6qeaxl6wyrtt2nwd2qaquzhli
        f0798: f147whvyytdmhuxdbictunafyhq5t6kagpmfav2ny
        f0799: f1w3geravmdcus4re5zrdugcoe2hfyew6d6hqt6pq
        f0800: f12alm5yz7gsljzyo4kejfkcye7hbx2k7v6whtnpy
        f0801: f1idwq56keky5pkay4wtjojkkwri6prfvhktozi6y
        f0802: f1yabxb6bax4kmjyucheo6iqb5kkvjoxzv3tz6xpy
        f0803: f16b33ep6mt3loyltjqpbmlf3i6nex6nsfx5sgm3y
        f0804: f13asfy26exz3cvq5grghck72flk5fnlmkv6kaz3q
        f0805: f1wz2llcmiiftytapbbwsvczyc3i3nf5zsgkgibxi
        f0806: f13lptv6vcghxblgt26l6b4o5unksrwpfhghs3ayy
        f0807: f1twsxch3lchp3lwak4yjvoqsuk63ilquhoo5lauy
        f0808: f1rimgqj6b7u4rea6viamzarutrehorsxwn7fteaa
        f0809: f1ps2u4q4ynjqcbino3dqoimk4pfcnjc4yeklfyzi
        f0810: f1a2xev5ca56aydogwy4sc75wblssy6jkmchiolvy
        f0811: f1plrarycb43yrbr52rti2x2h32z5gfj5jud2pz6i
        f0812: f1n7euejxifagxpn4qtrzsb4bj2cdy2viaef7ttpq
        f0813: f1wb6giwizgdnt5o3paklx7yxqxpmbu5eboeqweiy
        f0814: f1ph6kxftlvgpcno5w4v3e5uq3rz4hdno3xdgvqiq
        f0815: f1r7opoc5lpycpn54oaibdotjrylexkpnkm5osf6i
        f0816: f1jxwp5b7z2drpzebkbg23bw4xgkkukuqcwqxubfy
        f0817: f14fyibc6dmm6xiqp6po4rckkranpz7ylu4zekzhi
        f0818: f1kll7idsmxgelityed7u7ao4dwi3thbyro3fxuti
        f0819: f1rqbvnwbw7vr2wheirtsvkqc47376k247jypkmdq
        f0820: f15zxadgxicdnnolc5wtc4ivvkupzthq6fiopgeea
        f0821: f155uz3jutj4hus24inqhc4bg3yi64vvlcbpjtbgi
        f0822: f1rgv2hbnbhzrda75nrks77qgosll6jtf623gictq
        f0823: f1zggn7v6arbvxfzuv32aqtjq723mhz55ez2k5obi
        f0824: f1dr6jvwylxfbprc5522q47wdfomt7lm2zi3ctopi
        f0825: f1rrm7bo4x77zhhikm7mrkjne5wqucx5ckgv5duna
        f0826: f1g6kwpk7osmldzl3oedtq5xge2fs2o4wpv6jsu3y
        f0827: f1mpdktt6jloliqfu6t73f3db3z7pdo72f3i7p62y
        f0828: f1fuqsmuk7qrcvptjoll7m6wuzpqzcd542vmdq3ly
        f0829: f1q46pqx26vrfhz6tzx5f2aqzq53ct54hxtix6zwy
        f0830: f1tsixfpx26krznysrtyf5ytydz67lty5r3x5ypci
        f0831: f1wrajyx5hlas62eg7yuxpkj4znnvhl2krwo2nwha
        f0832: f1uarctt7ydavn3kohtbyqdydm4xie4lmj2ptj7pi
        f0833: f1muubfqrnhafoiyzr4qekahivlwasrftt5msfqmy
        f0834: f1buimffhbgpsclribl3nzk2axkabom5l755h267q
        f0835: f1o4hlgiqqyjbsywcpx2jmwxtrcyaiqlfekolh5ai
        f0836: f1qvkjov5hgkb4bxxyiiqmsxdj5xufp7qar2gmedy
        f0837: f1mecdym3vczprc3jj7iezcc3lqp45vwvqqi4qiyi
        f0838: f1k77lt5j2bgsj7xs6uau7tktmnfzkzymqbnv2eii
        f0839: f14c2sfxyfplfowbmry6fl73ixpnq4zi34ihxhdba
        f0840: f1xj4526rs5bb3h7y6mk45mmm72d3nldmlgzius2i
        f0841: f1slkbmeizm66cc7a2mcinneij5l6d2mzii246oha
        f0842: f1wloiiej6o6z5hzaqs4un4cbhhnewlildhgdsahi
        f0843: f1mhvuo33bvurrc5vlubqbv2a4n7vgfkpenhzb3qq
        f0844: f1grxamhlq55l4yu2v62ie43wrhm6ds47re62vz4i
        f0845: f1owfunmxrmcjamw5an6mgwah7kfqxmgophs2hbfy
        f0846: f1nrkrshhevk4lww6o7hbast3szcfthf53mi3ij7y
        f0847: f1od3lchrzibh6dxua4zunad4z7qqx53u74falpra
        f0848: f1jobqycszus6dmbbtytytr4garymp6tvdwriomaq
        f0849: f1rpswywp7nwqbwbggqu65dequ67wscq3mzfemeuy
        f0850: f17kj4twdlsmtno5fwfr7qzkyewnd4y6uima7rc6i
        f0851: f1qlc25zh4gsxzfvn2m4uahr5bo2qv7en7mrbhswi
        f0852: f1btc2incdh7lchxzrimvvffs3uja6czaxkhenydi
        f0853: f1oshzh36qsrvg3atyks44rr3hc6e5ux2gb3dy33q
        f0854: f1sg32qycvpg6ofegpydibofv5bak4yqetaxwolji
        f0855: f12c2r7t3ul65u7uyt5rbo2llmifbkztgmn66zbza
        f0856: f17t34rce33y7gqobj4vgpafb3gsokbzcefclpifq
        f0857: f12cctopojjf5dxfgewry3nsipsvvk6j5jytahncq
        f0858: f1g6w3jxkfi7zpb5sdugc6z4itgmpoqpjvz4xwmgi
        f0859: f1vyp4nostdczs75zhkq4vm73a2mhld5y436yp3ci
        f0860: f1brfekyczghjvs3l4rqbk6nltof6bksguhe3otti
        f0861: f1fiaf6fqp4ryltfmdwh7ixge3tjq5k6pfvipjxfy
        f0862: f1ng7ouy5jdgl4pqfozg76mkcshcbhnd5pyx6m55y
        f0863: f1bcm6elcuzrgi7k2zxpwe7go3m4v75cvvfbrnlgy
        f0864: f14vxgfw2pu5ijgsuhnzp5r3uuwsafzw6rq4wsxqy
        f0865: f1sfamoqeeogkcnu3yro7z7ov3kky4nqi7quaf53a
        f0866: f13tpddpvui4ur3nr4adg535zyixbmhjvhkn7bzya
        f0867: f174giisrxxw3pezul4qzyqgubilml3ikcvokn27q
        f0868: f1ygpybuhbsd5q7nyhznc74szzbdpilsfpfnetc3q
        f0869: f16ssif5xdl7dakbcpm4f5jcvtarfamderqocrtai
        f0870: f1im6227tblsowoy5ct36g6unz4y6wmnfh5kieiqq
        f0871: f1ipcx6eynwsx5soqzlbseosguu3c4gbjibzz5ody
        f0872: f1gexde6ohpsyqfirstf7ddl6jlhuovsorqz24zfi
        f0873: f17destpbal6i2lmi7cckq5yk553gqn33r3x74g2i
        f0874: f1l532lknas4r3rw3malougv62xll3gzl65qtclai
        f0875: f1w67dmxtvfbtcz4zzphdrrqpxtrq6rdy6c4vmhoi
        f0876: f1gwjlehwpb5vo5ygxlvdbfsifmcvtn2afnzh4efq
        f0877: f12afue6g6m5py6dbgefgadglt4xu3nmi4q5f7zqi
        f0878: f13nazzkrybaplicqupfavjqnbmq2avd6zstwofnq
        f0879: f1zq27msswzpwgckcueh7sxnncibrkbnm2v4yjd5y
        f0880: f1ueycviz32s5oytqvm3y6tjm2jldkbjudjcd4ifi
        f0881: f1s654mczmpmtq7zlqvuvpougdpo3bky7oiidania
        f0882: f1td3ykstcxqyqslnjdy5d2shhmptefhqpz6gaixy
        f0883: f1o5mqch3pevyotbxlsivohihc5jdss77ib5nef6i
        f0884: f1q63zt7syvoidto2of2gkwwjmzm7izzjzndgadfq
        f0885: f1q6ju3olu7tfjoadulyvkx7h4d4skzn75nj6ptwa
        f0886: f1kwwzqgo2qmxwgak5thy2ds6rtxcn7m74ftcimjq
        f0887: f12vezikjccqd2cq56l4l2moakqwgwhuyftjipa6i
        f0888: f1mav2cooup62vxd4ujfgu5zfpnfvvu7pozlegvfi
        f0889: f14azpwa6uauktkiyeaajl7ykywsmfyump2ywomcq
        f0890: f1t4zy3tkq6nb4nm6qk62mtaz75kjsnm4z2nsjhuq
        f0891: f174ejhda676y6ph3ehzfzdqjobmtoa5zamdzar7q
        f0892: f1o4w3cdsfowsqu36c3iw2ofszbxmwunpcccseuaq
        f0893: f17bx2voh76edqshu735andj6nnpwlpk4doz46uya
        f0894: f12w7rtnx7a3qtqtbnx357ibj7h72iwwu2lhsl7qa
        f0895: f1xec2dktndnjv64hyz6qa4nxxiyegif4vppgo6ei
        f0896: f15cdfuxymacp7ymz2fo6opzbfyax7rzdopstnirq
        f0897: f1yuv5drn52mld7seexyu5qr52ttqqf26fihyon7y
        f0898: f1ccr4u34ece36tme4tia4q6i722b3fglxx4nhw2a
        f0899: f12uqurmn5bihzloqiwz4xdulbbdxao4w7jsspkzq
        f0900: f1uylj6y5tntfmuzkd6qzmpbmvm6z5rgpsx6kw4nq
        f0901: f1fqxf574lzhw57b62zmj7zg4rqvlm7umrl2l5z4i
        f0902: f1fnx4tsgu4oojfa3uvtwzesfjy2sopzhpgdxc3fy
        f0903: f1oex6aywlppgm2lc7dhvgfdyucw7yrdacpza7sga
        f0904: f1rlq6hyq6c2yudozb6cnq5qkksaunlmp35npemay
        f0905: f1b5xplqzprdzwqguymywwbjejlskdoy7g4vvi6ii
        f0906: f1zpof2loom57llgs7geoeixicf4qbt5ukaslrbza
        f0907: f1pgfrkoktygypuzjl2i65whowu23e3kii5volwmy
        f0908: f1degtjic4gvr3gliony4jzqyjq6ngpj6fwoehpcq
        f0909: f1o3py5bxevd2deuzqzfzmg4mxe7tytbo555yy5ha
        f0910: f1ifyn66kbqy6ppz5fygwz7tzz3rsyqvnw4vstlxi
        f0911: f1bntqp4fkeodyfhzjq2gt5yzyd63mogvoqfv65hi
        f0912: f1qii5izsldsplhznab3ett3lfoc4d4uyxd2wz4pi
        f0913: f1gf2kmta6l7b2p3wjragmpfc55bdn5ymltgpdlna
        f0914: f1gh2aps6v5pon3dyjn5lvtr534w4tycwks2cxhwi
        f0915: f1n46d7ewncqntp7sm3x6qwmyehwjc6uwdqu6ht5i
        f0916: f1wdt66rp5lszw3nirp657l4cshghmwxd6bn3w5gq
        f0917: f15l4dgx4676zqiu6monhwg7qc4pv4wqleloupgiq
        f0918: f1smm4tan32tiwo4ao23pk3endtiz5ykvp3rf6noy
        f0919: f1wqkwylroa45cluy2jum7kjrgiqbh72fedwfv4ki
        f0920: f1qxqilr33enytebjkq4wwm7l4diyxfh6s7ydb6da
        f0921: f13qalb7cc2crpydr7mkw3p2cck5r7jihr2p3r6ai
        f0922: f1rbilfvdkqvwmzek77azifhvec2oxyrh5v4fkafy
        f0923: f1eawm5xnpdyx7f55jhpxiague227wtodazlrbaxi
        f0924: f1ey6fmshxasc2aqnts4a5dfdjcmvyzqsjrc2pxki
        f0925: f15sbz2utyviz6bjogqq6yv5ldymnv5glkjjl2fja
        f0926: f1gg66vtnpx4wp7gslfsbkgutcjfkryub4hwhwixi
        f0927: f15tsnk2us5l4kcvyvrpo27c6owre6llaypahmm5y
        f0928: f1iz5eq4qshi4zheh33yqzko4cr53ca6uiyvi3piq
        f0929: f1lar5n6lqk3kwr2y7im2jemdccm7zhaif2sf474i
        f0930: f14wp44pjyyfp7xj3oihep7klp7ijygf5une2tfoq
        f0931: f1hruovlbg4elpr3clvr47eou2aoo5xz73sdn4g6q
        f0932: f1fizkrj56gtlseyoz62kh7ia4ngfhlehupu4gw4q
        f0933: f1vfwqka24wz5ib4ztqmutwpmazdqdq5nlc7kfqpq
        f0934: f1pqyscpvtv5pkpporcfxt3rc53wguc2odbbio37i
        f0935: f1h57lz4of2behlladw4co33yjffxcfklko47jasi
        f0936: f1offi5cymbknurndgw43qhr7kjpchxmlcgkworay
        f0937: f1qlk6u7c4do2ukmc76dskgh3whhvwazu2edrbzha
        f0938: f1qavsalndmddn5qthyphcna6427gcnxpouzkpqxi
        f0939: f1jucinuddieikxl2ppkmhf7amrlq54yjd4dkv7ky
        f0940: f1puhockrjr5ufjh3oaci4tay4pffbl55fjnofwby
        f0941: f1wlybpaipwq57l5i34iu7rocn33e5amqi7hkzspa
        f0942: f1eugoavjvzuw7l5kfpb4qw2fiwuutprumoqpsryy
        f0943: f1xhsg44dzf6up636edbjjjh44wctcctvqcim4nfq
        f0944: f1acvbojhuir4vj2sxrye337zqstmg5gredssqfry
        f0945: f1i44j4yayyjimwduc6dtkupzzco2butwjjfhgk4a
        f0946: f1ihkkjpo54bp4omw2vlbze3msehpdq7dcyqpyswy
        f0947: f1ehfbpsdctrtz2gkxhnpyyxfhcgrobl2urto7lsi
        f0948: f1hooxjw6l2txy5nenwvjttow45sgdn7hbzcaekhq
        f0949: f1he2dqfuve5dw6slumj4u3wbykwelwrsm4nsds7a
        f0950: f1466mwgjnmkji5fwu7iohs6hklcvg7ul6uu6jn5i
        f0951: f145kxy7riaph752mkv4dc2p6gw2weecx256qsrta
        f0952: f1alma7acv6wqry6dzi2t52wzr5njnrisfpas222q
        f0953: f1qvscuwi5t2ls6hwmdspjbvpwk6qcmbho66oraoy
        f0954: f1vcrszuxwtayy627c3x7kgihvka3y7ibub2qwdwy
        f0955: f1adqpigzta6meu2mzjcwtp2irooyr6vjyg2cyrga
        f0956: f1tnohliicmfvt7iekx3j6g6l62vxuk7zp36vbpni
        f0957: f1vnt2zubfwzwdk7zk2lbkhjd7o5n7zprmlrtkeky
        f0958: f1krnowkru2a5idxmij2rogwuvzfbf4ykzauzcetq
        f0959: f1jb4stuhdka5dnqrjsajj5piiyuk3fbl6azxj4wa
        f0960: f1p3c7al5v6rvkt5zvzhc2jvx73fcb7p5mievb3cy
        f0961: f1d7jpvdf2tlztzcwixngww76rffjvdk6hawiffhq
        f0962: f1d7vnztt4oc32moh5uz4v45ftknyeftkmad36arq
        f0963: f1bgm2jmig6v7kbt55yswx7lrym7om6vxsqn6xlcy
        f0964: f1agl5noshhphkrelkazcsdqpn62f7tktbojg7e3i
        f0965: f1kgrwyav7q37pq2z3wthaxcrukdvj7mtmaiyxhia
        f0966: f1oxnpjoo7246r27xs5bjtk3gpe7kki3tdfwqscka
        f0967: f1st4i5ygdi46m6dwp3dwghbyrt5taktccvk3k2yq
        f0968: f1mf6coji5drlrwbkpziszqvshzro6cmnmwy32pwa
        f0969: f1wdpkixkx2kx6pr2jvuakgn3ksenr57loictze4i
        f0970: f16hidh52ymadad4yvpdjqlqi25vl2qkeav6sz6ti
        f0971: f1d3l6lzzvzlfpqb3o3yqe47yg65ositeeqgejjkq
        f0972: f1g6bctsg7t67ka3nxyhlwz3jgj6ltmhtd33tbzaa
        f0973: f1v3tcrygrnieo45l6rv5pe3j3zc3iory2qcm22ea
        f0974: f12foz4prktei5tjmycohbf2sdanjm5mjawaab5by
        f0975: f1aeedxwam5jjh7y7b6sc3n7ziiwnag4md2xah6sa
        f0976: f1evvnyjnnjoh7rhe7mc24jnypkuqg2skbfk63q4a
        f0977: f1bapshcc3gdfqcltahykgsfi3wotcsiqtq7h7guy
        f0978: f1374ytygtogzipnynf6swign3vp5wszaxesklsaa
        f0979: f1oriuo6qpji2uasjx44j7spn26bwa5eh2vlaocfa
        f0980: f1247mjvvbayq7l7gu3tsq2btftca2rc5nr46tdti
        f0981: f1tzbvcpawlz3o4edzx3juwd46j3ohfkpfwqyfbuq
        f0982: f1gm7puia5soqu4ylhkpq4g7lvn2afu3euquoctna
        f0983: f1cgl3gdqzxvvu2iqwuqfio7e2fjgizrbzkhd3jua
        f0984: f1lebijohorc7xkscx323zo3nbxcxrdfsdawclcaa
        f0985: f1edaxvtixvrvv3tlz5ws42tgue2a5t2su6jara3i
        f0986: f1guqiezbiknmktnqilcokenvvz2a6w77igjb5gzi
        f0987: f1bg5eivojfzc5csfthr6i7lithm5mq4zmu642uhq
        f0988: f17kt3tebntr3ymxnihyeuwcpkbffeabrviz7rtfy
        f0989: f1kpwpvlrpccwjyga7ymae44aczzqs2pp2a3zovaq
        f0990: f1mpm5wtmerdxftdx4chqd7u7udy5fx6ftstgzv7a
        f0991: f1znvzonvs7w3p2bj5hll2aerg2xtvlfkpg75fgji
        f0992: f1qwvdigtmj2b5nmvdwjxpmhgtlpsddmrkzfgtuui
        f0993: f1qrmkgmbx34ssmp3767k6bui6edqmgfgrpbm437a
        f0994: f1ndgao4uy6b2qhciexojczpsxlimhjjdnumzwxry
        f0995: f1n3oisv3hg2ofwe7o75i7cce7dk7olpbrcqhq2qq
        f0996: f1webqzupzrz3wlfrmbaaa72z544bjjyvvdtlzf6i
        f0997: f1zqcydlxewivflbp64nqxv6d5wfxnuzrs3xtdjsq
        f0998: f135ivv5meber7sta45s4h3i7vwcias36rvrwgasi
        f0999: f1h6nachlrsmfa3hlgf5nqet4b3j4qypql7opc2ai
        f01000: f1m7fk2ihocbiketpa5ddiqeyf2mmbrmucri6zgfq
        f01001: f1ohxfxfybhu3p2kgamn4ihvipbjembnuk622rv3i
        f01002: f1gi2ljmw7yewbomgwbgnqwaudlrfmus44ekquouy
        f01003: f1mhh2vsfhincjf3fm2y6oo7jut7ncscscdawjz5a
        f01004: f1inecv2ssod4vnol27hpgdxcxslldo6eyolegfrq
        f01005: f1cms3gomxmtd2hro4gerxgae22iaqodctl3xphsi
        f01006: f1ytx5ohbm4oomgh4iacb2hsrjuuue4buq3e2du6y
        f01007: f1kz3xtkyodbhszfeso6apj4xwzn4f7l3e4b4li2q
        f01008: f1ek3ptnh4k3d37d5lxfg6jovdarmnscfg4rynopq
        f01009: f1uieasf7z3toy6zjswpcot73uybyzc4q7qmouduq
        f01010: f1fct6kqggmbn3pfl3ejn4asmo73xv5bcqs2i25wq
        f01011: f1rlui4cprfusw44pwlmplb2nhawooquuaw7uvqzq
        f01012: f1ucu4f4tv75vr3sglzmboggwqxtworwahnoa3r3q
        f01013: f1a2xyuu4jllezu6b7jurbrvmag25dgjxjcrz4biy
        f01014: f1n5ng3cft5yewhij5je5w3jv3abh72z6bhf7w3gy
        f01015: f17wf3jvw7hszuwuqs55of6clojghrev2jf3g4tdi
        f01016: f1zmjcel7ijmgtvimwxjuyzc6r6nmi2wiihpripoy
        f01017: f1mj3wh5gvmlatxdxjwgssd6mhqmgwh65xhp4ctpa
        f01018: f1vtdxydyjvmrumcrof24fmkh4r7p5umim5en6s2y
        f01019: f1fjxndeotctog4aoway7j3uswd54puukv6mjuqdi
        f01020: f1ct7eur2xwtvevzqodrl32jmrzv2lmslwvlic5xa
        f01021: f1u2ahyji7tr2umlal3ei6isddf2w6jdtf6a4pv7q
        f01022: f1xzvqlxpynpvnerlqsvhgc3e3azj2wjrb3uf6ryi
        f01023: f1jrjmpaxsxcritsxjq3rt55zlm444q76gfhnurgq
        f01024: f1ksw7h6zsg5ybkiqovabfiurt2k7zgtwhrgtv6ja
        f01025: f1fsrhigsna4lw5nmacgygjfngstc5xz3vqoyxuqq
        f01026: f1zyqp63hgco3u7wa4raffhjesadpoudiueollu4q
        f01027: f1ncfkt7uzspux423mdlopz56jkxvxm3igcvxgtkq
        f01028: f1rnlyu6edi64xpm6ky7iehncmqjeqgecphmsje3q
        f01029: f12zfhbibket2xbyruvnvgccdmwqwbjovt6ynhrwy
        f01030: f14vdsjrwjn63ohf7hirsc2gfi62ub5z66hbm7gcy
        f01031: f1l5yjq7acvshq7e3du6ykvq6lxwna7feabs3euei
        f01032: f1n5i54puo7qfkahqs7badn6q45z6xna52yuwonka
        f01033: f1bnfdrd3nkjxn6rzxlp47icsts2xulipjlolyxuy
        f01034: f1gwglzro2ulkf5xdtsaqa6w4eai2njui3gbb6hhi
        f01035: f1uqbys7bwioinsvqwg7uvaae5glltyxriksd5slq
        f01036: f1nnb42u3glilhwzhaiiddar2ugfhydmbzp6duala
        f01037: f1kaibpnrhvkttwn7vxwozwfcpummyyqm7dwf4m2a
        f01038: f16f337tsmsog27izl5y7bx5xdbvslsivbx34dr3a
        f01039: f12d5dol27bsebqqohizwzktifxd3bmyxoxvijs4a
        f01040: f1gwjzum2bfaf7k6mgodgo5ma4hl3vzmng4g7zqti
        f01041: f1mo2kw3dmekzzaxmmrwpc4fzwlzyrqvop53hlfdy
        f01042: f1gw22llogm2j4htm5wlczmes2hcq4lfgn47va3pi
        f01043: f1ppxm6plbjbgi5u6uojdjztgu2wosu4s6u5qiroy
        f01044: f1bfzu5pxj6g5swwsg34buy67zuc5oxqo77z2jlwa
        f01045: f1le256g4kixr5h34226n376lvbp44hhnrlvyqgpa
        f01046: f1mlcq37qia3tjjxcoim5hjckdy4gff33ufr2sfna
        f01047: f1mbtvu2eakprx3wqjze372owq7asexlcvqc7na4i
        f01048: f1yhu6j2eqy6rrm64ogljtplmerqwftjri5guhgni
        f01049: f1oi6wieessgkgy7mxzj7t46tduziufaoefudyy7y
        f01050: f1za4krf3tvvt5vhg4rex7jd7vlzbpatqirk563wa
        f01051: f1omcn7a7z3cb3zaxzndn6bmqy7qlow224ct55okq
        f01052: f1prl57fo6ne3e4uw3ciq5g7aijpswcpbugjvpexq
        f01053: f13myfp2csrjqjshrtmqm3xceeb43n7tuqtfsipsa
        f01054: f1dvit5py6kbyhcyqjoub7iwlrx7twjxe4qgryany
        f01055: f1nizo6z54wngklrdqmxumg5gwpipfkrcticy6uxa
        f01056: f1aichr5gaqk54uq6p6bjqgfj7lkewznlrwv2cxkq
        f01057: f1qecmtrr2qxouzsi2vpejy6yx4j5xoda2wxboa5i
        f01058: f1qqdsf6dwe5ntsqyg4abcceltc76xf3uhn3zqhha
        f01059: f1vq5gj5okjtjwm5k3m2lsiag3b4h53bme3q7e2bq
        f01060: f163crx7xuroufscu5nacvne3btweuwtz5b7wtfuq
        f01061: f1bruov7wc4ff7b3weg662owm4zejfrhnhwvqn63i
        f01062: f1quu2ap2xb5amogdr33u4qlkj74vr65zvzblkbti
        f01063: f1srukrwij3satranmevdoro4pepk5in26yi6oada
        f01064: f1dhj4ztrcrfj4k4yql75snngktbxje57txmuuc5y
        f01065: f1cin5gsppjtolltxu3nxozmvflcwrrduddsgbiga
        f01066: f1dg66mhe5y4s6aiydacllevl2gyppvq3fto6ce5q
        f01067: f1jcacxrcy35ips7fcz464iohzoiqatazygj6lfgy
        f01068: f1p7cc332f7xvlorosnhmlqmsg5fnz64dgt44l2zq
        f01069: f1dbdegkoyphstinf7ic22cylm4kshq3itadxepsy
        f01070: f1lrb62iawmmf4ci3gdq2jzbhlmgxd33mtgbfo4na
        f01071: f15h4qr5v5jebcahng3eeu2652bq7d7lvdykhjzci
        f01072: f1ub2whxhk576g2q3yrzf2bviy7psd76gyrqeyyzq
        f01073: f155dgyzyxd5otccgnq3473bjobjbkwnocyguu3ei
        f01074: f15yoeod7uc223kr7o7v6q3c6u5qxgfhvhfgtq5yy
        f01075: f1qs2ytcydeuy53nhps65b7enpdnpimogb3rtjfpq
        f01076: f1hr5lycdr6s6ioarp5nrsw53ula33hhobpdobl4q
        f01077: f14god3oshyypqijau3wkzms7wvm3p4pcczqjnxki
        f01078: f1wlepl6rxh2ejhmltjciwvstiutneycpcr4zxylq
        f01079: f1bmdeempu2tdabloswoqtiudu73wpvrdiukbtz5i
        f01080: f123gi33ooovsyfhkr5u6lggj3rxqeigd22hwalpq
        f01081: f1ntq3ahhpmn7imatsdnlmytzisexejeglx54jvry
        f01082: f1k6rshct4d3o2yvhrftftamd4tfxxjdarmhmdlpi
        f01083: f1uq6c325gdcaqdmc5bjkvmiewsbjxqd22fcmc44q
        f01084: f1og4okbmlq54veqod72y6rwqt62irehzwdjtip2a
        f01085: f12im5zf4gjqvgkkfxlwdzw7glsfskkr2rvbohs6a
        f01086: f1legwzcqs6sigidjbnqfck67pbthbot6pkv24j3y
        f01087: f1o5lp66bbj2bdodo2ylb4t3tyyr4y3unaj5fd4cy
        f01088: f1tre3dswhsvkyipzsbifqjq5iit573lq4eawwswq
        f01089: f1f4z4dghd6cmzxxpqlnwxeslzaicgianuaaikk2y
        f01090: f15c7mxtxucvk7ue2ofwsolmpqfwnxvnk44yvud4y
        f01091: f1vprtrksuizhuu36ix3p6tkmdybgz3v6m63xi2ka
        f01092: f1joee6mpm64vtdpj26s3xjyifq3hm54hd7jldcta
        f01093: f13mky33mh5r77elymt5qw72jkcj22urzora3nc2y
        f01094: f1sivqsfenpvrpiuqrn6jic6gc35as57nsjt7qsiq
        f01095: f1qlykcjhcnxgagqliqk7lozgaftrbmqvzhkpfsga
        f01096: f175j5zw3frhz5ziet3h7zcgva4asynnrbr2xqjka
        f01097: f1vszfcboqteydz4p5ecl7ca7nsewyxxkzpuj7zpi
        f01098: f142fm5qspicx6uclomut6kkry7zv7c3mqgw4ue3y
        f01099: f1y3erxvft4kc5wo2hg3ap73ljmxmwjpkmuphtsdq
        f01100: f1xt27r6nyfes2kbbwqzqv2ngioemxkdhfz5lzehi
        f01101: f12orolhymnjpzquxwkeetlko5ugsr2t6hsluym5i
        f01102: f14ii6kbtdfnr4na6yuewop3ezg26bky2kncev6zi
        f01103: f1xdbutcsferaja5jqbmkc4isfjlzecbxfayz5ctq
        f01104: f1k4hjmj6olj2ugqwwqsc6yqvilshfrjxcgfpyj4i
        f01105: f1eptk5isyu7ojaalslno6bephhkunjvskgmbbvpq
        f01106: f1ij3rqrkgoirk7jrvmxkssp5w32kpg6745udxzsi
        f01107: f143lz2t664uph75vhakm3ecfku3khjumh47g6ywi
        f01108: f1jk54pc3ddkhxzxnzptordiewhw7txqv3n5524ri
        f01109: f1sjvaha5i6wqm7qluziyiimvmvkbujqlqkkpx4zi
        f01110: f1hqxaphnfc4ngnjs5qjaha2cu6clbogwgqiz3x5a
        f01111: f1ndzs2p4jx7x7hmbwm7ojbqmcxpitlbwmjwl7ogi
        f01112: f1h34jznz75uwj33v3sihgkvz7osxdxeyhfg7utwa
        f01113: f1xmufzzpqlucepkuzhscohqqpoaetjh4sdbw27ha
        f01114: f1drwhrojoltcjcg5wlxmus5o7ovpfgwhxt564vya
        f01115: f1lwbpic37yjp35tzyij4el62mqdt4ud5xw3nfbxq
        f01116: f16ufv24kfpwaxlkh77cim7pfqxpxn4zn5vhichpq
        f01117: f1dq5t25rkuw4yjgfpybgckteoq3k6p6akvklwvki
        f01118: f1gr2vtg3hguzomzpmetydghjbgjahfjkteol3edi
        f01119: f1soc4donxc3g4xnyvpvkze2p6o6ci3tu7qeuuxma
        f01120: f1ssnmidl6qkbimziyl76kqh2pmfkju353lybvlgi
        f01121: f1cpqbpbv3ui6ebw2knvnmurkkc5a5go7ezwuo2ky
        f01122: f1ssd6cswcxjvsxj4exbdgevixrxtreiwa2s6iczy
        f01123: f1h2eynkgkhd6qvg55navk3ohvhvvff3t43ij6f3a
        f01124: f1dzh6f4kobaltxmeby7dis77muusgvmceppa56ky
        f01125: f1k7ud3be2wi3zyavtceua2j4hkkbrqjzml2v7oqa
        f01126: f1zczyguq7wbj65qpeosxzedx23anvtantp3fyp3a
        f01201: f13qrcnpgxlxaniugcl3qr55durcmtc6cqna6fz7q
        f03247: f1bh4ms5xvk6xdmpdodg3r3ifrew3j5brsce5fzci
        f03248: f1tz3ht64qyg7sztq36k52ktto6ywbeiqxzk4eqta
        f03249: f1diamnq42mxvko62q4xsv2a6ryasyolenldaxwta
        f03250: f14dwxhatdfh6v3onv6dbetcjlilkwdg5wdrjsxsa
        f03251: f1yrkkosgm6cmv5vb64eythacgrapyqnh7kpavzki
      root: f080
      multisig: {signers: [f0101, f01124], threshold: 2, next_txn: 1, pending: []}
      verifiers:
        f0102: "4194306"
        f0103: "4194307"
        f0104: "4194308"
        f0105: "4194309"
        f0106: "4194310"
        f0107: "4194311"
        f0108: "4194312"
        f0109: "4194313"
        f0110: "4194314"
        f0111: "4194315"
        f0112: "4194316"
        f0113: "4194317"
        f0114: "4194318"
        f0115: "4194319"
        f0116: "4194320"
        f0117: "4194321"
        f0118: "4194322"
        f0119: "4194323"
        f0120: "4194324"
        f0121: "4194325"
        f0122: "4194326"
        f0123: "4194327"
        f0124: "4194328"
        f0125: "4194329"
        f0126: "4194330"
        f0127: "4194331"
        f0128: "4194332"
        f0129: "4194333"
        f0130: "4194334"
        f0131: "4194335"
        f0132: "4194336"
        f0133: "4194337"
        f0134: "4194338"
        f0135: "4194339"
        f0136: "4194340"
        f0137: "4194341"
        f0138: "4194342"
        f0139: "4194343"
        f0140: "4194344"
        f0141: "4194345"
        f0142: "4194346"
        f0143: "4194347"
        f0144: "4194348"
        f0145: "4194349"
        f0146: "4194350"
        f0147: "4194351"
        f0148: "4194352"
        f0149: "4194353"
        f0150: "4194354"
        f0151: "4194355"
        f0152: "4194356"
        f0153: "4194357"
        f0154: "4194358"
        f0155: "4194359"
        f0156: "4194360"
        f0157: "4194361"
        f0158: "4194362"
        f0159: "4194363"
        f0160: "4194364"
        f0161: "4194365"
        f0162: "4194366"
        f0163: "4194367"
        f0164: "4194368"
        f0165: "4194369"
        f0166: "4194370"
        f0167: "4194371"
        f0168: "4194372"
        f0169: "4194373"
        f0170: "4194374"
        f0171: "4194375"
        f0172: "4194376"
        f0173: "4194377"
        f0174: "4194378"
        f0175: "4194379"
        f0176: "4194380"
        f0177: "4194381"
        f0178: "4194382"
        f0179: "4194383"
        f0180: "4194384"
        f0181: "4194385"
        f0182: "4194386"
        f0183: "4194387"
        f0184: "4194388"
        f0185: "4194389"
        f0186: "4194390"
        f0187: "4194391"
        f0188: "4194392"
        f0189: "4194393"
        f0190: "4194394"
        f0191: "4194395"
        f0192: "4194396"
        f0193: "4194397"
        f0194: "4194398"
        f0195: "4194399"
        f0196: "4194400"
        f0197: "4194401"
        f0198: "4194402"
        f0199: "4194403"
        f0200: "4194404"
        f0201: "4194405"
        f0202: "4194406"
        f0203: "4194407"
        f0204: "4194408"
        f0205: "4194409"
        f0206: "4194410"
        f0207: "4194411"
        f0208: "4194412"
        f0209: "4194413"
        f0210: "4194414"
        f0211: "4194415"
        f0212: "4194416"
        f0213: "4194417"
        f0214: "4194418"
        f0215: "4194419"
        f0216: "4194420"
        f0217: "4194421"
        f0218: "4194422"
        f0219: "4194423"
        f0220: "4194424"
        f0221: "4194425"
        f0222: "4194426"
        f0223: "4194427"
        f0224: "4194428"
        f0225: "4194429"
        f0226: "4194430"
        f0227: "4194431"
        f0228: "4194432"
        f0229: "4194433"
        f0230: "4194434"
        f0231: "4194435"
        f0232: "4194436"
        f0233: "4194437"
        f0234: "4194438"
        f0235: "4194439"
        f0236: "4194440"
        f0237: "4194441"
        f0238: "4194442"
        f0239: "4194443"
        f0240: "4194444"
        f0241: "4194445"
        f0242: "4194446"
        f0243: "4194447"
        f0244: "4194448"
        f0245: "4194449"
        f0246: "4194450"
        f0247: "4194451"
        f0248: "4194452"
        f0249: "4194453"
        f0250: "4194454"
        f0251: "4194455"
        f0252: "4194456"
        f0253: "4194457"
        f0254: "4194458"
        f0255: "4194459"
        f0256: "4194460"
        f0257: "4194461"
        f0258: "4194462"
        f0259: "4194463"
        f0260: "4194464"
        f0261: "4194465"
        f0262: "4194466"
        f0263: "4194467"
        f0264: "4194468"
        f0265: "4194469"
        f0266: "4194470"
        f0267: "4194471"
        f0268: "4194472"
        f0269: "4194473"
        f0270: "4194474"
        f0271: "4194475"
        f0272: "4194476"
        f0273: "4194477"
        f0274: "4194478"
        f0275: "4194479"
        f0276: "4194480"
        f0277: "4194481"
        f0278: "4194482"
        f0279: "4194483"
        f0280: "4194484"
        f0281: "4194485"
        f0282: "4194486"
        f0283: "4194487"
        f0284: "4194488"
        f0285: "4194489"
        f0286: "4194490"
        f0287: "4194491"
        f0288: "4194492"
        f0289: "4194493"
        f0290: "4194494"
        f0291: "4194495"
        f0292: "4194496"
        f0293: "4194497"
        f0294: "4194498"
        f0295: "4194499"
        f0296: "4194500"
        f0297: "4194501"
        f0298: "4194502"
        f0299: "4194503"
        f0300: "4194504"
        f0301: "4194505"
        f0302: "4194506"
        f0303: "4194507"
        f0304: "4194508"
        f0305: "4194509"
        f0306: "4194510"
        f0307: "4194511"
        f0308: "4194512"
        f0309: "4194513"
        f0310: "4194514"
        f0311: "4194515"
        f0312: "4194516"
        f0313: "4194517"
        f0314: "4194518"
        f0315: "4194519"
        f0316: "4194520"
        f0317: "4194521"
        f0318: "4194522"
        f0319: "4194523"
        f0320: "4194524"
        f0321: "4194525"
        f0322: "4194526"
        f0323: "4194527"
        f0324: "4194528"
        f0325: "4194529"
        f0326: "4194530"
        f0327: "4194531"
        f0328: "4194532"
        f0329: "4194533"
        f0330: "4194534"
        f0331: "4194535"
        f0332: "4194536"
        f0333: "4194537"
        f0334: "4194538"
        f0335: "4194539"
        f0336: "4194540"
        f0337: "4194541"
        f0338: "4194542"
        f0339: "4194543"
        f0340: "4194544"
        f0341: "4194545"
        f0342: "4194546"
        f0343: "4194547"
        f0344: "4194548"
        f0345: "4194549"
        f0346: "4194550"
        f0347: "4194551"
        f0348: "4194552"
        f0349: "4194553"
        f0350: "4194554"
        f0351: "4194555"
        f0352: "4194556"
        f0353: "4194557"
        f0354: "4194558"
        f0355: "4194559"
        f0356: "4194560"
        f0357: "4194561"
        f0358: "4194562"
        f0359: "4194563"
        f0360: "4194564"
        f0361: "4194565"
        f0362: "4194566"
        f0363: "4194567"
        f0364: "4194568"
        f0365: "4194569"
        f0366: "4194570"
        f0367: "4194571"
        f0368: "4194572"
        f0369: "4194573"
        f0370: "4194574"
        f0371: "4194575"
        f0372: "4194576"
        f0373: "4194577"
        f0374: "4194578"
        f0375: "4194579"
        f0376: "4194580"
        f0377: "4194581"
        f0378: "4194582"
        f0379: "4194583"
        f0380: "4194584"
        f0381: "4194585"
        f0382: "4194586"
        f0383: "4194587"
        f0384: "4194588"
        f0385: "4194589"
        f0386: "4194590"
        f0387: "4194591"
        f0388: "4194592"
        f0389: "4194593"
        f0390: "4194594"
        f0391: "4194595"
        f0392: "4194596"
        f0393: "4194597"
        f0394: "4194598"
        f0395: "4194599"
        f0396: "4194600"
        f0397: "4194601"
        f0398: "4194602"
        f0399: "4194603"
        f0400: "4194604"
        f0401: "4194605"
        f0402: "4194606"
        f0403: "4194607"
        f0404: "4194608"
        f0405: "4194609"
        f0406: "4194610"
        f0407: "4194611"
        f0408: "4194612"
        f0409: "4194613"
        f0410: "4194614"
        f0411: "4194615"
        f0412: "4194616"
        f0413: "4194617"
        f0414: "4194618"
        f0415: "4194619"
        f0416: "4194620"
        f0417: "4194621"
        f0418: "4194622"
        f0419: "4194623"
        f0420: "4194624"
        f0421: "4194625"
        f0422: "4194626"
        f0423: "4194627"
        f0424: "4194628"
        f0425: "4194629"
        f0426: "4194630"
        f0427: "4194631"
        f0428: "4194632"
        f0429: "4194633"
        f0430: "4194634"
        f0431: "4194635"
        f0432: "4194636"
        f0433: "4194637"
        f0434: "4194638"
        f0435: "4194639"
        f0436: "4194640"
        f0437: "4194641"
        f0438: "4194642"
        f0439: "4194643"
        f0440: "4194644"
        f0441: "4194645"
        f0442: "4194646"
        f0443: "4194647"
        f0444: "4194648"
        f0445: "4194649"
        f0446: "4194650"
        f0447: "4194651"
        f0448: "4194652"
        f0449: "4194653"
        f0450: "4194654"
        f0451: "4194655"
        f0452: "4194656"
        f0453: "4194657"
        f0454: "4194658"
        f0455: "4194659"
        f0456: "4194660"
        f0457: "4194661"
        f0458: "4194662"
        f0459: "4194663"
        f0460: "4194664"
        f0461: "4194665"
        f0462: "4194666"
        f0463: "4194667"
        f0464: "4194668"
        f0465: "4194669"
        f0466: "4194670"
        f0467: "4194671"
        f0468: "4194672"
        f0469: "4194673"
        f0470: "4194674"
        f0471: "4194675"
        f0472: "4194676"
        f0473: "4194677"
        f0474: "4194678"
        f0475: "4194679"
        f0476: "4194680"
        f0477: "4194681"
        f0478: "4194682"
        f0479: "4194683"
        f0480: "4194684"
        f0481: "4194685"
        f0482: "4194686"
        f0483: "4194687"
        f0484: "4194688"
        f0485: "4194689"
        f0486: "4194690"
        f0487: "4194691"
        f0488: "4194692"
        f0489: "4194693"
        f0490: "4194694"
        f0491: "4194695"
        f0492: "4194696"
        f0493: "4194697"
        f0494: "4194698"
        f0495: "4194699"
        f0496: "4194700"
        f0497: "4194701"
        f0498: "4194702"
        f0499: "4194703"
        f0500: "4194704"
        f0501: "4194705"
        f0502: "4194706"
        f0503: "4194707"
        f0504: "4194708"
        f0505: "4194709"
        f0506: "4194710"
        f0507: "4194711"
        f0508: "4194712"
        f0509: "4194713"
        f0510: "4194714"
        f0511: "4194715"
        f0512: "4194716"
        f0513: "4194717"
        f0514: "4194718"
        f0515: "4194719"
        f0516: "4194720"
        f0517: "4194721"
        f0518: "4194722"
        f0519: "4194723"
        f0520: "4194724"
        f0521: "4194725"
        f0522: "4194726"
        f0523: "4194727"
        f0524: "4194728"
        f0525: "4194729"
        f0526: "4194730"
        f0527: "4194731"
        f0528: "4194732"
        f0529: "4194733"
        f0530: "4194734"
        f0531: "4194735"
        f0532: "4194736"
        f0533: "4194737"
        f0534: "4194738"
        f0535: "4194739"
        f0536: "4194740"
        f0537: "4194741"
        f0538: "4194742"
        f0539: "4194743"
        f0540: "4194744"
        f0541: "4194745"
        f0542: "4194746"
        f0543: "4194747"
        f0544: "4194748"
        f0545: "4194749"
        f0546: "4194750"
        f0547: "4194751"
        f0548: "4194752"
        f0549: "4194753"
        f0550: "4194754"
        f0551: "4194755"
        f0552: "4194756"
        f0553: "4194757"
        f0554: "4194758"
        f0555: "4194759"
        f0556: "4194760"
        f0557: "4194761"
        f0558: "4194762"
        f0559: "4194763"
        f0560: "4194764"
        f0561: "4194765"
        f0562: "4194766"
        f0563: "4194767"
        f0564: "4194768"
        f0565: "4194769"
        f0566: "4194770"
        f0567: "4194771"
        f0568: "4194772"
        f0569: "4194773"
        f0570: "4194774"
        f0571: "4194775"
        f0572: "4194776"
        f0573: "4194777"
        f0574: "4194778"
        f0575: "4194779"
        f0576: "4194780"
        f0577: "4194781"
        f0578: "4194782"
        f0579: "4194783"
        f0580: "4194784"
        f0581: "4194785"
        f0582: "4194786"
        f0583: "4194787"
        f0584: "4194788"
        f0585: "4194789"
        f0586: "4194790"
        f0587: "4194791"
        f0588: "4194792"
        f0589: "4194793"
        f0590: "4194794"
        f0591: "4194795"
        f0592: "4194796"
        f0593: "4194797"
        f0594: "4194798"
        f0595: "4194799"
        f0596: "4194800"
        f0597: "4194801"
        f0598: "4194802"
        f0599: "4194803"
        f0600: "4194804"
        f0601: "4194805"
        f0602: "4194806"
        f0603: "4194807"
        f0604: "4194808"
        f0605: "4194809"
        f0606: "4194810"
        f0607: "4194811"
        f0608: "4194812"
        f0609: "4194813"
        f0610: "4194814"
        f0611: "4194815"
        f0612: "4194816"
        f0613: "4194817"
        f0614: "4194818"
        f0615: "4194819"
        f0616: "4194820"
        f0617: "4194821"
        f0618: "4194822"
        f0619: "4194823"
        f0620: "4194824"
        f0621: "4194825"
        f0622: "4194826"
        f0623: "4194827"
        f0624: "4194828"
        f0625: "4194829"
        f0626: "4194830"
        f0627: "4194831"
        f0628: "4194832"
        f0629: "4194833"
        f0630: "4194834"
        f0631: "4194835"
        f0632: "4194836"
        f0633: "4194837"
        f0634: "4194838"
        f0635: "4194839"
        f0636: "4194840"
        f0637: "4194841"
        f0638: "4194842"
        f0639: "4194843"
        f0640: "4194844"
        f0641: "4194845"
        f0642: "4194846"
        f0643: "4194847"
        f0644: "4194848"
        f0645: "4194849"
        f0646: "4194850"
        f0647: "4194851"
        f0648: "4194852"
        f0649: "4194853"
        f0650: "4194854"
        f0651: "4194855"
        f0652: "4194856"
        f0653: "4194857"
        f0654: "4194858"
        f0655: "4194859"
        f0656: "4194860"
        f0657: "4194861"
        f0658: "4194862"
        f0659: "4194863"
        f0660: "4194864"
        f0661: "4194865"
        f0662: "4194866"
        f0663: "4194867"
        f0664: "4194868"
        f0665: "4194869"
        f0666: "4194870"
        f0667: "4194871"
        f0668: "4194872"
        f0669: "4194873"
        f0670: "4194874"
        f0671: "4194875"
        f0672: "4194876"
        f0673: "4194877"
        f0674: "4194878"
        f0675: "4194879"
        f0676: "4194880"
        f0677: "4194881"
        f0678: "4194882"
        f0679: "4194883"
        f0680: "4194884"
        f0681: "4194885"
        f0682: "4194886"
        f0683: "4194887"
        f0684: "4194888"
        f0685: "4194889"
        f0686: "4194890"
        f0687: "4194891"
        f0688: "4194892"
        f0689: "4194893"
        f0690: "4194894"
        f0691: "4194895"
        f0692: "4194896"
        f0693: "4194897"
        f0694: "4194898"
        f0695: "4194899"
        f0696: "4194900"
        f0697: "4194901"
        f0698: "4194902"
        f0699: "4194903"
        f0700: "4194904"
        f0701: "4194905"
        f0702: "4194906"
        f0703: "4194907"
        f0704: "4194908"
        f0705: "4194909"
        f0706: "4194910"
        f0707: "4194911"
        f0708: "4194912"
        f0709: "4194913"
        f0710: "4194914"
        f0711: "4194915"
        f0712: "4194916"
        f0713: "4194917"
        f0714: "4194918"
        f0715: "4194919"
        f0716: "4194920"
        f0717: "4194921"
        f0718: "4194922"
        f0719: "4194923"
        f0720: "4194924"
        f0721: "4194925"
        f0722: "4194926"
        f0723: "4194927"
        f0724: "4194928"
        f0725: "4194929"
        f0726: "4194930"
        f0727: "4194931"
        f0728: "4194932"
        f0729: "4194933"
        f0730: "4194934"
        f0731: "4194935"
        f0732: "4194936"
        f0733: "4194937"
        f0734: "4194938"
        f0735: "4194939"
        f0736: "4194940"
        f0737: "4194941"
        f0738: "4194942"
        f0739: "4194943"
        f0740: "4194944"
        f0741: "4194945"
        f0742: "4194946"
        f0743: "4194947"
        f0744: "4194948"
        f0745: "4194949"
        f0746: "4194950"
        f0747: "4194951"
        f0748: "4194952"
        f0749: "4194953"
        f0750: "4194954"
        f0751: "4194955"
        f0752: "4194956"
        f0753: "4194957"
        f0754: "4194958"
        f0755: "4194959"
        f0756: "4194960"
        f0757: "4194961"
        f0758: "4194962"
        f0759: "4194963"
        f0760: "4194964"
        f0761: "4194965"
        f0762: "4194966"
        f0763: "4194967"
        f0764: "4194968"
        f0765: "4194969"
        f0766: "4194970"
        f0767: "4194971"
        f0768: "4194972"
        f0769: "4194973"
        f0770: "4194974"
        f0771: "4194975"
        f0772: "4194976"
        f0773: "4194977"
        f0774: "4194978"
        f0775: "4194979"
        f0776: "4194980"
        f0777: "4194981"
        f0778: "4194982"
        f0779: "4194983"
        f0780: "4194984"
        f0781: "4194985"
        f0782: "4194986"
        f0783: "4194987"
        f0784: "4194988"
        f0785: "4194989"
        f0786: "4194990"
        f0787: "4194991"
        f0788: "4194992"
        f0789: "4194993"
        f0790: "4194994"
        f0791: "4194995"
        f0792: "4194996"
        f0793: "4194997"
        f0794: "4194998"
        f0795: "4194999"
        f0796: "4195000"
        f0797: "4195001"
        f0798: "4195002"
        f0799: "4195003"
        f0800: "4195004"
        f0801: "4195005"
        f0802: "4195006"
        f0803: "4195007"
        f0804: "4195008"
        f0805: "4195009"
        f0806: "4195010"
        f0807: "4195011"
        f0808: "4195012"
        f0809: "4195013"
        f0810: "4195014"
        f0811: "4195015"
        f0812: "4195016"
        f0813: "4195017"
        f0814: "4195018"
        f0815: "4195019"
        f0816: "4195020"
        f0817: "4195021"
        f0818: "4195022"
        f0819: "4195023"
        f0820: "4195024"
        f0821: "4195025"
        f0822: "4195026"
        f0823: "4195027"
        f0824: "4195028"
        f0825: "4195029"
        f0826: "4195030"
        f0827: "4195031"
        f0828: "4195032"
        f0829: "4195033"
        f0830: "4195034"
        f0831: "4195035"
        f0832: "4195036"
        f0833: "4195037"
        f0834: "4195038"
        f0835: "4195039"
        f0836: "4195040"
        f0837: "4195041"
        f0838: "4195042"
        f0839: "4195043"
        f0840: "4195044"
        f0841: "4195045"
        f0842: "4195046"
        f0843: "4195047"
        f0844: "4195048"
        f0845: "4195049"
        f0846: "4195050"
        f0847: "4195051"
        f0848: "4195052"
        f0849: "4195053"
        f0850: "4195054"
        f0851: "4195055"
        f0852: "4195056"
        f0853: "4195057"
        f0854: "4195058"
        f0855: "4195059"
        f0856: "4195060"
        f0857: "4195061"
        f0858: "4195062"
        f0859: "4195063"
        f0860: "4195064"
        f0861: "4195065"
        f0862: "4195066"
        f0863: "4195067"
        f0864: "4195068"
        f0865: "4195069"
        f0866: "4195070"
        f0867: "4195071"
        f0868: "4195072"
        f0869: "4195073"
        f0870: "4195074"
        f0871: "4195075"
        f0872: "4195076"
        f0873: "4195077"
        f0874: "4195078"
        f0875: "4195079"
        f0876: "4195080"
        f0877: "4195081"
        f0878: "4195082"
        f0879: "4195083"
        f0880: "4195084"
        f0881: "4195085"
        f0882: "4195086"
        f0883: "4195087"
        f0884: "4195088"
        f0885: "4195089"
        f0886: "4195090"
        f0887: "4195091"
        f0888: "4195092"
        f0889: "4195093"
        f0890: "4195094"
        f0891: "4195095"
        f0892: "4195096"
        f0893: "4195097"
        f0894: "4195098"
        f0895: "4195099"
        f0896: "4195100"
        f0897: "4195101"
        f0898: "4195102"
        f0899: "4195103"
        f0900: "4195104"
        f0901: "4195105"
        f0902: "4195106"
        f0903: "4195107"
        f0904: "4195108"
        f0905: "4195109"
        f0906: "4195110"
        f0907: "4195111"
        f0908: "4195112"
        f0909: "4195113"
        f0910: "4195114"
        f0911: "4195115"
        f0912: "4195116"
        f0913: "4195117"
        f0914: "4195118"
        f0915: "4195119"
        f0916: "4195120"
        f0917: "4195121"
        f0918: "4195122"
        f0919: "4195123"
        f0920: "4195124"
        f0921: "4195125"
        f0922: "4195126"
        f0923: "4195127"
        f0924: "4195128"
        f0925: "4195129"
        f0926: "4195130"
        f0927: "4195131"
        f0928: "4195132"
        f0929: "4195133"
        f0930: "4195134"
        f0931: "4195135"
        f0932: "4195136"
        f0933: "4195137"
        f0934: "4195138"
        f0935: "4195139"
        f0936: "4195140"
        f0937: "4195141"
        f0938: "4195142"
        f0939: "4195143"
        f0940: "4195144"
        f0941: "4195145"
        f0942: "4195146"
        f0943: "4195147"
        f0944: "4195148"
        f0945: "4195149"
        f0946: "4195150"
        f0947: "4195151"
        f0948: "4195152"
        f0949: "4195153"
        f0950: "4195154"
        f0951: "4195155"
        f0952: "4195156"
        f0953: "4195157"
        f0954: "4195158"
        f0955: "4195159"
        f0956: "4195160"
        f0957: "4195161"
        f0958: "4195162"
        f0959: "4195163"
        f0960: "4195164"
        f0961: "4195165"
        f0962: "4195166"
        f0963: "4195167"
        f0964: "4195168"
        f0965: "4195169"
        f0966: "4195170"
        f0967: "4195171"
        f0968: "4195172"
        f0969: "4195173"
        f0970: "4195174"
        f0971: "4195175"
        f0972: "4195176"
        f0973: "4195177"
        f0974: "4195178"
        f0975: "4195179"
        f0976: "4195180"
        f0977: "4195181"
        f0978: "4195182"
        f0979: "4195183"
        f0980: "4195184"
        f0981: "4195185"
        f0982: "4195186"
        f0983: "4195187"
        f0984: "4195188"
        f0985: "4195189"
        f0986: "4195190"
        f0987: "4195191"
        f0988: "4195192"
        f0989: "4195193"
        f0990: "4195194"
        f0991: "4195195"
        f0992: "4195196"
        f0993: "4195197"
        f0994: "4195198"
        f0995: "4195199"
        f0996: "4195200"
        f0997: "4195201"
        f0998: "4195202"
        f0999: "4195203"
        f01000: "4195204"
        f01001: "4195205"
        f01002: "4195206"
        f01003: "4195207"
        f01004: "4195208"
        f01005: "4195209"
        f01006: "4195210"
        f01007: "4195211"
        f01008: "4195212"
        f01009: "4195213"
        f01010: "4195214"
        f01011: "4195215"
        f01012: "4195216"
        f01013: "4195217"
        f01014: "4195218"
        f01015: "4195219"
        f01016: "4195220"
        f01017: "4195221"
        f01018: "4195222"
        f01019: "4195223"
        f01020: "4195224"
        f01021: "4195225"
        f01022: "4195226"
        f01023: "4195227"
        f01024: "4195228"
        f01025: "4195229"
        f01026: "4195230"
        f01027: "4195231"
        f01028: "4195232"
        f01029: "4195233"
        f01030: "4195234"
        f01031: "4195235"
        f01032: "4195236"
        f01033: "4195237"
        f01034: "4195238"
        f01035: "4195239"
        f01036: "4195240"
        f01037: "4195241"
        f01038: "4195242"
        f01039: "4195243"
        f01040: "4195244"
        f01041: "4195245"
        f01042: "4195246"
        f01043: "4195247"
        f01044: "4195248"
        f01045: "4195249"
        f01046: "4195250"
        f01047: "4195251"
        f01048: "4195252"
        f01049: "4195253"
        f01050: "4195254"
        f01051: "4195255"
        f01052: "4195256"
        f01053: "4195257"
        f01054: "4195258"
        f01055: "4195259"
        f01056: "4195260"
        f01057: "4195261"
        f01058: "4195262"
        f01059: "4195263"
        f01060: "4195264"
        f01061: "4195265"
        f01062: "4195266"
        f01063: "4195267"
        f01064: "4195268"
        f01065: "4195269"
        f01066: "4195270"
        f01067: "4195271"
        f01068: "4195272"
        f01069: "4195273"
        f01070: "4195274"
        f01071: "4195275"
        f01072: "4195276"
        f01073: "4195277"
        f01074: "4195278"
        f01075: "4195279"
        f01076: "4195280"
        f01077: "4195281"
        f01078: "4195282"
        f01079: "4195283"
        f01080: "4195284"
        f01081: "4195285"
        f01082: "4195286"
        f01083: "4195287"
        f01084: "4195288"
        f01085: "4195289"
        f01086: "4195290"
        f01087: "4195291"
        f01088: "4195292"
        f01089: "4195293"
        f01090: "4195294"
        f01091: "4195295"
        f01092: "4195296"
        f01093: "4195297"
        f01094: "4195298"
        f01095: "4195299"
        f01096: "4195300"
        f01097: "4195301"
        f01098: "4195302"
        f01099: "4195303"
        f01100: "4195304"
        f01101: "4195305"
        f01102: "4195306"
        f01103: "4195307"
        f01104: "4195308"
        f01105: "4195309"
        f01106: "4195310"
        f01107: "4195311"
        f01108: "4195312"
        f01109: "4195313"
        f01110: "4195314"
        f01111: "4195315"
        f01112: "4195316"
        f01113: "4195317"
        f01114: "4195318"
        f01115: "4195319"
        f01116: "4195320"
        f01117: "4195321"
        f01118: "4195322"
        f01119: "4195323"
        f01120: "4195324"
        f01121: "4195325"
        f01122: "4195326"
        f01123: "1048576"
        f01125: "1048576"
      clients:
        f01124: "1048576"
        f01201: "5243981"
        f02226: "4196430"
        f02227: "4196431"
        f02228: "4196432"
        f02229: "4196433"
        f02230: "4196434"
        f02231: "4196435"
        f02232: "4196436"
        f02233: "4196437"
        f02234: "4196438"
        f02235: "4196439"
        f02236: "4196440"
        f02237: "4196441"
        f02238: "4196442"
        f02239: "4196443"
        f02240: "4196444"
        f02241: "4196445"
        f02242: "4196446"
        f02243: "4196447"
        f02244: "4196448"
        f02245: "4196449"
        f02246: "4196450"
        f02247: "4196451"
        f02248: "4196452"
        f02249: "4196453"
        f02250: "4196454"
        f02251: "4196455"
        f02252: "4196456"
        f02253: "4196457"
        f02254: "4196458"
        f02255: "4196459"
        f02256: "4196460"
        f02257: "4196461"
        f02258: "4196462"
        f02259: "4196463"
        f02260: "4196464"
        f02261: "4196465"
        f02262: "4196466"
        f02263: "4196467"
        f02264: "4196468"
        f02265: "4196469"
        f02266: "4196470"
        f02267: "4196471"
        f02268: "4196472"
        f02269: "4196473"
        f02270: "4196474"
        f02271: "4196475"
        f02272: "4196476"
        f02273: "4196477"
        f02274: "4196478"
        f02275: "4196479"
        f02276: "4196480"
        f02277: "4196481"
        f02278: "4196482"
        f02279: "4196483"
        f02280: "4196484"
        f02281: "4196485"
        f02282: "4196486"
        f02283: "4196487"
        f02284: "4196488"
        f02285: "4196489"
        f02286: "4196490"
        f02287: "4196491"
        f02288: "4196492"
        f02289: "4196493"
        f02290: "4196494"
        f02291: "4196495"
        f02292: "4196496"
        f02293: "4196497"
        f02294: "4196498"
        f02295: "4196499"
        f02296: "4196500"
        f02297: "4196501"
        f02298: "4196502"
        f02299: "4196503"
        f02300: "4196504"
        f02301: "4196505"
        f02302: "4196506"
        f02303: "4196507"
        f02304: "4196508"
        f02305: "4196509"
        f02306: "4196510"
        f02307: "4196511"
        f02308: "4196512"
        f02309: "4196513"
        f02310: "4196514"
        f02311: "4196515"
        f02312: "4196516"
        f02313: "4196517"
        f02314: "4196518"
        f02315: "4196519"
        f02316: "4196520"
        f02317: "4196521"
        f02318: "4196522"
        f02319: "4196523"
        f02320: "4196524"
        f02321: "4196525"
        f02322: "4196526"
        f02323: "4196527"
        f02324: "4196528"
        f02325: "4196529"
        f02326: "4196530"
        f02327: "4196531"
        f02328: "4196532"
        f02329: "4196533"
        f02330: "4196534"
        f02331: "4196535"
        f02332: "4196536"
        f02333: "4196537"
        f02334: "4196538"
        f02335: "4196539"
        f02336: "4196540"
        f02337: "4196541"
        f02338: "4196542"
        f02339: "4196543"
        f02340: "4196544"
        f02341: "4196545"
        f02342: "4196546"
        f02343: "4196547"
        f02344: "4196548"
        f02345: "4196549"
        f02346: "4196550"
        f02347: "4196551"
        f02348: "4196552"
        f02349: "4196553"
        f02350: "4196554"
        f02351: "4196555"
        f02352: "4196556"
        f02353: "4196557"
        f02354: "4196558"
        f02355: "4196559"
        f02356: "4196560"
        f02357: "4196561"
        f02358: "4196562"
        f02359: "4196563"
        f02360: "4196564"
        f02361: "4196565"
        f02362: "4196566"
        f02363: "4196567"
        f02364: "4196568"
        f02365: "4196569"
        f02366: "4196570"
        f02367: "4196571"
        f02368: "4196572"
        f02369: "4196573"
        f02370: "4196574"
        f02371: "4196575"
        f02372: "4196576"
        f02373: "4196577"
        f02374: "4196578"
        f02375: "4196579"
        f02376: "4196580"
        f02377: "4196581"
        f02378: "4196582"
        f02379: "4196583"
        f02380: "4196584"
        f02381: "4196585"
        f02382: "4196586"
        f02383: "4196587"
        f02384: "4196588"
        f02385: "4196589"
        f02386: "4196590"
        f02387: "4196591"
        f02388: "4196592"
        f02389: "4196593"
        f02390: "4196594"
        f02391: "4196595"
        f02392: "4196596"
        f02393: "4196597"
        f02394: "4196598"
        f02395: "4196599"
        f02396: "4196600"
        f02397: "4196601"
        f02398: "4196602"
        f02399: "4196603"
        f02400: "4196604"
        f02401: "4196605"
        f02402: "4196606"
        f02403: "4196607"
        f02404: "4196608"
        f02405: "4196609"
        f02406: "4196610"
        f02407: "4196611"
        f02408: "4196612"
        f02409: "4196613"
        f02410: "4196614"
        f02411: "4196615"
        f02412: "4196616"
        f02413: "4196617"
        f02414: "4196618"
        f02415: "4196619"
        f02416: "4196620"
        f02417: "4196621"
        f02418: "4196622"
        f02419: "4196623"
        f02420: "4196624"
        f02421: "4196625"
        f02422: "4196626"
        f02423: "4196627"
        f02424: "4196628"
        f02425: "4196629"
        f02426: "4196630"
        f02427: "4196631"
        f02428: "4196632"
        f02429: "4196633"
        f02430: "4196634"
        f02431: "4196635"
        f02432: "4196636"
        f02433: "4196637"
        f02434: "4196638"
        f02435: "4196639"
        f02436: "4196640"
        f02437: "4196641"
        f02438: "4196642"
        f02439: "4196643"
        f02440: "4196644"
        f02441: "4196645"
        f02442: "4196646"
        f02443: "4196647"
        f02444: "4196648"
        f02445: "4196649"
        f02446: "4196650"
        f02447: "4196651"
        f02448: "4196652"
        f02449: "4196653"
        f02450: "4196654"
        f02451: "4196655"
        f02452: "4196656"
        f02453: "4196657"
        f02454: "4196658"
        f02455: "4196659"
        f02456: "4196660"
        f02457: "4196661"
        f02458: "4196662"
        f02459: "4196663"
        f02460: "4196664"
        f02461: "4196665"
        f02462: "4196666"
        f02463: "4196667"
        f02464: "4196668"
        f02465: "4196669"
        f02466: "4196670"
        f02467: "4196671"
        f02468: "4196672"
        f02469: "4196673"
        f02470: "4196674"
        f02471: "4196675"
        f02472: "4196676"
        f02473: "4196677"
        f02474: "4196678"
        f02475: "4196679"
        f02476: "4196680"
        f02477: "4196681"
        f02478: "4196682"
        f02479: "4196683"
        f02480: "4196684"
        f02481: "4196685"
        f02482: "4196686"
        f02483: "4196687"
        f02484: "4196688"
        f02485: "4196689"
        f02486: "4196690"
        f02487: "4196691"
        f02488: "4196692"
        f02489: "4196693"
        f02490: "4196694"
        f02491: "4196695"
        f02492: "4196696"
        f02493: "4196697"
        f02494: "4196698"
        f02495: "4196699"
        f02496: "4196700"
        f02497: "4196701"
        f02498: "4196702"
        f02499: "4196703"
        f02500: "4196704"
        f02501: "4196705"
        f02502: "4196706"
        f02503: "4196707"
        f02504: "4196708"
        f02505: "4196709"
        f02506: "4196710"
        f02507: "4196711"
        f02508: "4196712"
        f02509: "4196713"
        f02510: "4196714"
        f02511: "4196715"
        f02512: "4196716"
        f02513: "4196717"
        f02514: "4196718"
        f02515: "4196719"
        f02516: "4196720"
        f02517: "4196721"
        f02518: "4196722"
        f02519: "4196723"
        f02520: "4196724"
        f02521: "4196725"
        f02522: "4196726"
        f02523: "4196727"
        f02524: "4196728"
        f02525: "4196729"
        f02526: "4196730"
        f02527: "4196731"
        f02528: "4196732"
        f02529: "4196733"
        f02530: "4196734"
        f02531: "4196735"
        f02532: "4196736"
        f02533: "4196737"
        f02534: "4196738"
        f02535: "4196739"
        f02536: "4196740"
        f02537: "4196741"
        f02538: "4196742"
        f02539: "4196743"
        f02540: "4196744"
        f02541: "4196745"
        f02542: "4196746"
        f02543: "4196747"
        f02544: "4196748"
        f02545: "4196749"
        f02546: "4196750"
        f02547: "4196751"
        f02548: "4196752"
        f02549: "4196753"
        f02550: "4196754"
        f02551: "4196755"
        f02552: "4196756"
        f02553: "4196757"
        f02554: "4196758"
        f02555: "4196759"
        f02556: "4196760"
        f02557: "4196761"
        f02558: "4196762"
        f02559: "4196763"
        f02560: "4196764"
        f02561: "4196765"
        f02562: "4196766"
        f02563: "4196767"
        f02564: "4196768"
        f02565: "4196769"
        f02566: "4196770"
        f02567: "4196771"
        f02568: "4196772"
        f02569: "4196773"
        f02570: "4196774"
        f02571: "4196775"
        f02572: "4196776"
        f02573: "4196777"
        f02574: "4196778"
        f02575: "4196779"
        f02576: "4196780"
        f02577: "4196781"
        f02578: "4196782"
        f02579: "4196783"
        f02580: "4196784"
        f02581: "4196785"
        f02582: "4196786"
        f02583: "4196787"
        f02584: "4196788"
        f02585: "4196789"
        f02586: "4196790"
        f02587: "4196791"
        f02588: "4196792"
        f02589: "4196793"
        f02590: "4196794"
        f02591: "4196795"
        f02592: "4196796"
        f02593: "4196797"
        f02594: "4196798"
        f02595: "4196799"
        f02596: "4196800"
        f02597: "4196801"
        f02598: "4196802"
        f02599: "4196803"
        f02600: "4196804"
        f02601: "4196805"
        f02602: "4196806"
        f02603: "4196807"
        f02604: "4196808"
        f02605: "4196809"
        f02606: "4196810"
        f02607: "4196811"
        f02608: "4196812"
        f02609: "4196813"
        f02610: "4196814"
        f02611: "4196815"
        f02612: "4196816"
        f02613: "4196817"
        f02614: "4196818"
        f02615: "4196819"
        f02616: "4196820"
        f02617: "4196821"
        f02618: "4196822"
        f02619: "4196823"
        f02620: "4196824"
        f02621: "4196825"
        f02622: "4196826"
        f02623: "4196827"
        f02624: "4196828"
        f02625: "4196829"
        f02626: "4196830"
        f02627: "4196831"
        f02628: "4196832"
        f02629: "4196833"
        f02630: "4196834"
        f02631: "4196835"
        f02632: "4196836"
        f02633: "4196837"
        f02634: "4196838"
        f02635: "4196839"
        f02636: "4196840"
        f02637: "4196841"
        f02638: "4196842"
        f02639: "4196843"
        f02640: "4196844"
        f02641: "4196845"
        f02642: "4196846"
        f02643: "4196847"
        f02644: "4196848"
        f02645: "4196849"
        f02646: "4196850"
        f02647: "4196851"
        f02648: "4196852"
        f02649: "4196853"
        f02650: "4196854"
        f02651: "4196855"
        f02652: "4196856"
        f02653: "4196857"
        f02654: "4196858"
        f02655: "4196859"
        f02656: "4196860"
        f02657: "4196861"
        f02658: "4196862"
        f02659: "4196863"
        f02660: "4196864"
        f02661: "4196865"
        f02662: "4196866"
        f02663: "4196867"
        f02664: "4196868"
        f02665: "4196869"
        f02666: "4196870"
        f02667: "4196871"
        f02668: "4196872"
        f02669: "4196873"
        f02670: "4196874"
        f02671: "4196875"
        f02672: "4196876"
        f02673: "4196877"
        f02674: "4196878"
        f02675: "4196879"
        f02676: "4196880"
        f02677: "4196881"
        f02678: "4196882"
        f02679: "4196883"
        f02680: "4196884"
        f02681: "4196885"
        f02682: "4196886"
        f02683: "4196887"
        f02684: "4196888"
        f02685: "4196889"
        f02686: "4196890"
        f02687: "4196891"
        f02688: "4196892"
        f02689: "4196893"
        f02690: "4196894"
        f02691: "4196895"
        f02692: "4196896"
        f02693: "4196897"
        f02694: "4196898"
        f02695: "4196899"
        f02696: "4196900"
        f02697: "4196901"
        f02698: "4196902"
        f02699: "4196903"
        f02700: "4196904"
        f02701: "4196905"
        f02702: "4196906"
        f02703: "4196907"
        f02704: "4196908"
        f02705: "4196909"
        f02706: "4196910"
        f02707: "4196911"
        f02708: "4196912"
        f02709: "4196913"
        f02710: "4196914"
        f02711: "4196915"
        f02712: "4196916"
        f02713: "4196917"
        f02714: "4196918"
        f02715: "4196919"
        f02716: "4196920"
        f02717: "4196921"
        f02718: "4196922"
        f02719: "4196923"
        f02720: "4196924"
        f02721: "4196925"
        f02722: "4196926"
        f02723: "4196927"
        f02724: "4196928"
        f02725: "4196929"
        f02726: "4196930"
        f02727: "4196931"
        f02728: "4196932"
        f02729: "4196933"
        f02730: "4196934"
        f02731: "4196935"
        f02732: "4196936"
        f02733: "4196937"
        f02734: "4196938"
        f02735: "4196939"
        f02736: "4196940"
        f02737: "4196941"
        f02738: "4196942"
        f02739: "4196943"
        f02740: "4196944"
        f02741: "4196945"
        f02742: "4196946"
        f02743: "4196947"
        f02744: "4196948"
        f02745: "4196949"
        f02746: "4196950"
        f02747: "4196951"
        f02748: "4196952"
        f02749: "4196953"
        f02750: "4196954"
        f02751: "4196955"
        f02752: "4196956"
        f02753: "4196957"
        f02754: "4196958"
        f02755: "4196959"
        f02756: "4196960"
        f02757: "4196961"
        f02758: "4196962"
        f02759: "4196963"
        f02760: "4196964"
        f02761: "4196965"
        f02762: "4196966"
        f02763: "4196967"
        f02764: "4196968"
        f02765: "4196969"
        f02766: "4196970"
        f02767: "4196971"
        f02768: "4196972"
        f02769: "4196973"
        f02770: "4196974"
        f02771: "4196975"
        f02772: "4196976"
        f02773: "4196977"
        f02774: "4196978"
        f02775: "4196979"
        f02776: "4196980"
        f02777: "4196981"
        f02778: "4196982"
        f02779: "4196983"
        f02780: "4196984"
        f02781: "4196985"
        f02782: "4196986"
        f02783: "4196987"
        f02784: "4196988"
        f02785: "4196989"
        f02786: "4196990"
        f02787: "4196991"
        f02788: "4196992"
        f02789: "4196993"
        f02790: "4196994"
        f02791: "4196995"
        f02792: "4196996"
        f02793: "4196997"
        f02794: "4196998"
        f02795: "4196999"
        f02796: "4197000"
        f02797: "4197001"
        f02798: "4197002"
        f02799: "4197003"
        f02800: "4197004"
        f02801: "4197005"
        f02802: "4197006"
        f02803: "4197007"
        f02804: "4197008"
        f02805: "4197009"
        f02806: "4197010"
        f02807: "4197011"
        f02808: "4197012"
        f02809: "4197013"
        f02810: "4197014"
        f02811: "4197015"
        f02812: "4197016"
        f02813: "4197017"
        f02814: "4197018"
        f02815: "4197019"
        f02816: "4197020"
        f02817: "4197021"
        f02818: "4197022"
        f02819: "4197023"
        f02820: "4197024"
        f02821: "4197025"
        f02822: "4197026"
        f02823: "4197027"
        f02824: "4197028"
        f02825: "4197029"
        f02826: "4197030"
        f02827: "4197031"
        f02828: "4197032"
        f02829: "4197033"
        f02830: "4197034"
        f02831: "4197035"
        f02832: "4197036"
        f02833: "4197037"
        f02834: "4197038"
        f02835: "4197039"
        f02836: "4197040"
        f02837: "4197041"
        f02838: "4197042"
        f02839: "4197043"
        f02840: "4197044"
        f02841: "4197045"
        f02842: "4197046"
        f02843: "4197047"
        f02844: "4197048"
        f02845: "4197049"
        f02846: "4197050"
        f02847: "4197051"
        f02848: "4197052"
        f02849: "4197053"
        f02850: "4197054"
        f02851: "4197055"
        f02852: "4197056"
        f02853: "4197057"
        f02854: "4197058"
        f02855: "4197059"
        f02856: "4197060"
        f02857: "4197061"
        f02858: "4197062"
        f02859: "4197063"
        f02860: "4197064"
        f02861: "4197065"
        f02862: "4197066"
        f02863: "4197067"
        f02864: "4197068"
        f02865: "4197069"
        f02866: "4197070"
        f02867: "4197071"
        f02868: "4197072"
        f02869: "4197073"
        f02870: "4197074"
        f02871: "4197075"
        f02872: "4197076"
        f02873: "4197077"
        f02874: "4197078"
        f02875: "4197079"
        f02876: "4197080"
        f02877: "4197081"
        f02878: "4197082"
        f02879: "4197083"
        f02880: "4197084"
        f02881: "4197085"
        f02882: "4197086"
        f02883: "4197087"
        f02884: "4197088"
        f02885: "4197089"
        f02886: "4197090"
        f02887: "4197091"
        f02888: "4197092"
        f02889: "4197093"
        f02890: "4197094"
        f02891: "4197095"
        f02892: "4197096"
        f02893: "4197097"
        f02894: "4197098"
        f02895: "4197099"
        f02896: "4197100"
        f02897: "4197101"
        f02898: "4197102"
        f02899: "4197103"
        f02900: "4197104"
        f02901: "4197105"
        f02902: "4197106"
        f02903: "4197107"
        f02904: "4197108"
        f02905: "4197109"
        f02906: "4197110"
        f02907: "4197111"
        f02908: "4197112"
        f02909: "4197113"
        f02910: "4197114"
        f02911: "4197115"
        f02912: "4197116"
        f02913: "4197117"
        f02914: "4197118"
        f02915: "4197119"
        f02916: "4197120"
        f02917: "4197121"
        f02918: "4197122"
        f02919: "4197123"
        f02920: "4197124"
        f02921: "4197125"
        f02922: "4197126"
        f02923: "4197127"
        f02924: "4197128"
        f02925: "4197129"
        f02926: "4197130"
        f02927: "4197131"
        f02928: "4197132"
        f02929: "4197133"
        f02930: "4197134"
        f02931: "4197135"
        f02932: "4197136"
        f02933: "4197137"
        f02934: "4197138"
        f02935: "4197139"
        f02936: "4197140"
        f02937: "4197141"
        f02938: "4197142"
        f02939: "4197143"
        f02940: "4197144"
        f02941: "4197145"
        f02942: "4197146"
        f02943: "4197147"
        f02944: "4197148"
        f02945: "4197149"
        f02946: "4197150"
        f02947: "4197151"
        f02948: "4197152"
        f02949: "4197153"
        f02950: "4197154"
        f02951: "4197155"
        f02952: "4197156"
        f02953: "4197157"
        f02954: "4197158"
        f02955: "4197159"
        f02956: "4197160"
        f02957: "4197161"
        f02958: "4197162"
        f02959: "4197163"
        f02960: "4197164"
        f02961: "4197165"
        f02962: "4197166"
        f02963: "4197167"
        f02964: "4197168"
        f02965: "4197169"
        f02966: "4197170"
        f02967: "4197171"
        f02968: "4197172"
        f02969: "4197173"
        f02970: "4197174"
        f02971: "4197175"
        f02972: "4197176"
        f02973: "4197177"
        f02974: "4197178"
        f02975: "4197179"
        f02976: "4197180"
        f02977: "4197181"
        f02978: "4197182"
        f02979: "4197183"
        f02980: "4197184"
        f02981: "4197185"
        f02982: "4197186"
        f02983: "4197187"
        f02984: "4197188"
        f02985: "4197189"
        f02986: "4197190"
        f02987: "4197191"
        f02988: "4197192"
        f02989: "4197193"
        f02990: "4197194"
        f02991: "4197195"
        f02992: "4197196"
        f02993: "4197197"
        f02994: "4197198"
        f02995: "4197199"
        f02996: "4197200"
        f02997: "4197201"
        f02998: "4197202"
        f02999: "4197203"
        f03000: "4197204"
        f03001: "4197205"
        f03002: "4197206"
        f03003: "4197207"
        f03004: "4197208"
        f03005: "4197209"
        f03006: "4197210"
        f03007: "4197211"
        f03008: "4197212"
        f03009: "4197213"
        f03010: "4197214"
        f03011: "4197215"
        f03012: "4197216"
        f03013: "4197217"
        f03014: "4197218"
        f03015: "4197219"
        f03016: "4197220"
        f03017: "4197221"
        f03018: "4197222"
        f03019: "4197223"
        f03020: "4197224"
        f03021: "4197225"
        f03022: "4197226"
        f03023: "4197227"
        f03024: "4197228"
        f03025: "4197229"
        f03026: "4197230"
        f03027: "4197231"
        f03028: "4197232"
        f03029: "4197233"
        f03030: "4197234"
        f03031: "4197235"
        f03032: "4197236"
        f03033: "4197237"
        f03034: "4197238"
        f03035: "4197239"
        f03036: "4197240"
        f03037: "4197241"
        f03038: "4197242"
        f03039: "4197243"
        f03040: "4197244"
        f03041: "4197245"
        f03042: "4197246"
        f03043: "4197247"
        f03044: "4197248"
        f03045: "4197249"
        f03046: "4197250"
        f03047: "4197251"
        f03048: "4197252"
        f03049: "4197253"
        f03050: "4197254"
        f03051: "4197255"
        f03052: "4197256"
        f03053: "4197257"
        f03054: "4197258"
        f03055: "4197259"
        f03056: "4197260"
        f03057: "4197261"
        f03058: "4197262"
        f03059: "4197263"
        f03060: "4197264"
        f03061: "4197265"
        f03062: "4197266"
        f03063: "4197267"
        f03064: "4197268"
        f03065: "4197269"
        f03066: "4197270"
        f03067: "4197271"
        f03068: "4197272"
        f03069: "4197273"
        f03070: "4197274"
        f03071: "4197275"
        f03072: "4197276"
        f03073: "4197277"
        f03074: "4197278"
        f03075: "4197279"
        f03076: "4197280"
        f03077: "4197281"
        f03078: "4197282"
        f03079: "4197283"
        f03080: "4197284"
        f03081: "4197285"
        f03082: "4197286"
        f03083: "4197287"
        f03084: "4197288"
        f03085: "4197289"
        f03086: "4197290"
        f03087: "4197291"
        f03088: "4197292"
        f03089: "4197293"
        f03090: "4197294"
        f03091: "4197295"
        f03092: "4197296"
        f03093: "4197297"
        f03094: "4197298"
        f03095: "4197299"
        f03096: "4197300"
        f03097: "4197301"
        f03098: "4197302"
        f03099: "4197303"
        f03100: "4197304"
        f03101: "4197305"
        f03102: "4197306"
        f03103: "4197307"
        f03104: "4197308"
        f03105: "4197309"
        f03106: "4197310"
        f03107: "4197311"
        f03108: "4197312"
        f03109: "4197313"
        f03110: "4197314"
        f03111: "4197315"
        f03112: "4197316"
        f03113: "4197317"
        f03114: "4197318"
        f03115: "4197319"
        f03116: "4197320"
        f03117: "4197321"
        f03118: "4197322"
        f03119: "4197323"
        f03120: "4197324"
        f03121: "4197325"
        f03122: "4197326"
        f03123: "4197327"
        f03124: "4197328"
        f03125: "4197329"
        f03126: "4197330"
        f03127: "4197331"
        f03128: "4197332"
        f03129: "4197333"
        f03130: "4197334"
        f03131: "4197335"
        f03132: "4197336"
        f03133: "4197337"
        f03134: "4197338"
        f03135: "4197339"
        f03136: "4197340"
        f03137: "4197341"
        f03138: "4197342"
        f03139: "4197343"
        f03140: "4197344"
        f03141: "4197345"
        f03142: "4197346"
        f03143: "4197347"
        f03144: "4197348"
        f03145: "4197349"
        f03146: "4197350"
        f03147: "4197351"
        f03148: "4197352"
        f03149: "4197353"
        f03150: "4197354"
        f03151: "4197355"
        f03152: "4197356"
        f03153: "4197357"
        f03154: "4197358"
        f03155: "4197359"
        f03156: "4197360"
        f03157: "4197361"
        f03158: "4197362"
        f03159: "4197363"
        f03160: "4197364"
        f03161: "4197365"
        f03162: "4197366"
        f03163: "4197367"
        f03164: "4197368"
        f03165: "4197369"
        f03166: "4197370"
        f03167: "4197371"
        f03168: "4197372"
        f03169: "4197373"
        f03170: "4197374"
        f03171: "4197375"
        f03172: "4197376"
        f03173: "4197377"
        f03174: "4197378"
        f03175: "4197379"
        f03176: "4197380"
        f03177: "4197381"
        f03178: "4197382"
        f03179: "4197383"
        f03180: "4197384"
        f03181: "4197385"
        f03182: "4197386"
        f03183: "4197387"
        f03184: "4197388"
        f03185: "4197389"
        f03186: "4197390"
        f03187: "4197391"
        f03188: "4197392"
        f03189: "4197393"
        f03190: "4197394"
        f03191: "4197395"
        f03192: "4197396"
        f03193: "4197397"
        f03194: "4197398"
        f03195: "4197399"
        f03196: "4197400"
        f03197: "4197401"
        f03198: "4197402"
        f03199: "4197403"
        f03200: "4197404"
        f03201: "4197405"
        f03202: "4197406"
        f03203: "4197407"
        f03204: "4197408"
        f03205: "4197409"
        f03206: "4197410"
        f03207: "4197411"
        f03208: "4197412"
        f03209: "4197413"
        f03210: "4197414"
        f03211: "4197415"
        f03212: "4197416"
        f03213: "4197417"
        f03214: "4197418"
        f03215: "4197419"
        f03216: "4197420"
        f03217: "4197421"
        f03218: "4197422"
        f03219: "4197423"
        f03220: "4197424"
        f03221: "4197425"
        f03222: "4197426"
        f03223: "4197427"
        f03224: "4197428"
        f03225: "4197429"
        f03226: "4197430"
        f03227: "4197431"
        f03228: "4197432"
        f03229: "4197433"
        f03230: "4197434"
        f03231: "4197435"
        f03232: "4197436"
        f03233: "4197437"
        f03234: "4197438"
        f03235: "4197439"
        f03236: "4197440"
        f03237: "4197441"
        f03238: "4197442"
        f03239: "4197443"
        f03240: "4197444"
        f03241: "4197445"
        f03242: "4197446"
        f03243: "4197447"
        f03244: "4197448"
        f03245: "4197449"
        f03246: "4197450"
        f03247: "4197451"
        f03250: "2097152"
      counters:
        f0101: {f03248: 256}
        f0998: {f03248: 898}
        f0999: {f03248: 899}
        f01000: {f03248: 900}
        f01001: {f03248: 901}
        f01002: {f03248: 902}
        f01003: {f03248: 903}
        f01004: {f03248: 904}
        f01005: {f03248: 905}
        f01006: {f03248: 906}
        f01007: {f03248: 907}
        f01008: {f03248: 908}
        f01009: {f03248: 909}
        f01010: {f03248: 910}
        f01011: {f03248: 911}
        f01012: {f03248: 912}
        f01013: {f03248: 913}
        f01014: {f03248: 914}
        f01015: {f03248: 915}
        f01016: {f03248: 916}
        f01017: {f03248: 917}
        f01018: {f03248: 918}
        f01019: {f03248: 919}
        f01020: {f03248: 920}
        f01021: {f03248: 921}
        f01022: {f03248: 922}
        f01023: {f03248: 923}
        f01024: {f03248: 924}
        f01025: {f03248: 925}
        f01026: {f03248: 926}
        f01027: {f03248: 927}
        f01028: {f03248: 928}
        f01029: {f03248: 929}
        f01030: {f03248: 930}
        f01031: {f03248: 931}
        f01032: {f03248: 932}
        f01033: {f03248: 933}
        f01034: {f03248: 934}
        f01035: {f03248: 935}
        f01036: {f03248: 936}
        f01037: {f03248: 937}
        f01038: {f03248: 938}
        f01039: {f03248: 939}
        f01040: {f03248: 940}
        f01041: {f03248: 941}
        f01042: {f03248: 942}
        f01043: {f03248: 943}
        f01044: {f03248: 944}
        f01045: {f03248: 945}
        f01046: {f03248: 946}
        f01047: {f03248: 947}
        f01048: {f03248: 948}
        f01049: {f03248: 949}
        f01050: {f03248: 950}
        f01051: {f03248: 951}
        f01052: {f03248: 952}
        f01053: {f03248: 953}
        f01054: {f03248: 954}
        f01055: {f03248: 955}
        f01056: {f03248: 956}
        f01057: {f03248: 957}
        f01058: {f03248: 958}
        f01059: {f03248: 959}
        f01060: {f03248: 960}
        f01061: {f03248: 961}
        f01062: {f03248: 962}
        f01063: {f03248: 963}
        f01064: {f03248: 964}
        f01065: {f03248: 965}
        f01066: {f03248: 966}
        f01067: {f03248: 967}
        f01068: {f03248: 968}
        f01069: {f03248: 969}
        f01070: {f03248: 970}
        f01071: {f03248: 971}
        f01072: {f03248: 972}
        f01073: {f03248: 973}
        f01074: {f03248: 974}
        f01075: {f03248: 975}
        f01076: {f03248: 976}
        f01077: {f03248: 977}
        f01078: {f03248: 978}
        f01079: {f03248: 979}
        f01080: {f03248: 980}
        f01081: {f03248: 981}
        f01082: {f03248: 982}
        f01083: {f03248: 983}
        f01084: {f03248: 984}
        f01085: {f03248: 985}
        f01086: {f03248: 986}
        f01087: {f03248: 987}
        f01088: {f03248: 988}
        f01089: {f03248: 989}
        f01090: {f03248: 990}
        f01091: {f03248: 991}
        f01092: {f03248: 992}
        f01093: {f03248: 993}
        f01094: {f03248: 994}
        f01095: {f03248: 995}
        f01096: {f03248: 996}
        f01097: {f03248: 997}
        f01098: {f03248: 998}
        f01099: {f03248: 999}
        f01100: {f03248: 1000}
        f01101: {f03248: 1001}
        f01102: {f03248: 1002}
        f01103: {f03248: 1003}
        f01104: {f03248: 1004}
        f01105: {f03248: 1005}
        f01106: {f03248: 1006}
        f01107: {f03248: 1007}
        f01108: {f03248: 1008}
        f01109: {f03248: 1009}
        f01110: {f03248: 1010}
        f01111: {f03248: 1011}
        f01112: {f03248: 1012}
        f01113: {f03248: 1013}
        f01114: {f03248: 1014}
        f01115: {f03248: 1015}
        f01116: {f03248: 1016}
        f01117: {f03248: 1017}
        f01118: {f03248: 1018}
        f01119: {f03248: 1019}
        f01120: {f03248: 1020}
        f01121: {f03248: 1021}
        f01122: {f03248: 1022}
        f01123: {f03248: 1024}
        f01124:
          f02993: 5
          f02994: 6
          f02995: 7
          f02996: 8
          f02997: 9
          f02998: 1
          f02999: 2
          f03000: 3
          f03001: 4
          f03002: 5
          f03003: 6
          f03004: 7
          f03005: 8
          f03006: 9
          f03007: 1
          f03008: 2
          f03009: 3
          f03010: 4
          f03011: 5
          f03012: 6
          f03013: 7
          f03014: 8
          f03015: 9
          f03016: 1
          f03017: 2
          f03018: 3
          f03019: 4
          f03020: 5
          f03021: 6
          f03022: 7
          f03023: 8
          f03024: 9
          f03025: 1
          f03026: 2
          f03027: 3
          f03028: 4
          f03029: 5
          f03030: 6
          f03031: 7
          f03032: 8
          f03033: 9
          f03034: 1
          f03035: 2
          f03036: 3
          f03037: 4
          f03038: 5
          f03039: 6
          f03040: 7
          f03041: 8
          f03042: 9
          f03043: 1
          f03044: 2
          f03045: 3
          f03046: 4
          f03047: 5
          f03048: 6
          f03049: 7
          f03050: 8
          f03051: 9
          f03052: 1
          f03053: 2
          f03054: 3
          f03055: 4
          f03056: 5
          f03057: 6
          f03058: 7
          f03059: 8
          f03060: 9
          f03061: 1
          f03062: 2
          f03063: 3
          f03064: 4
          f03065: 5
          f03066: 6
          f03067: 7
          f03068: 8
          f03069: 9
          f03070: 1
          f03071: 2
          f03072: 3
          f03073: 4
          f03074: 5
          f03075: 6
          f03076: 7
          f03077: 8
          f03078: 9
          f03079: 1
          f03080: 2
          f03081: 3
          f03082: 4
          f03083: 5
          f03084: 6
          f03085: 7
          f03086: 8
          f03087: 9
          f03088: 1
          f03089: 2
          f03090: 3
          f03091: 4
          f03092: 5
          f03093: 6
          f03094: 7
          f03095: 8
          f03096: 9
          f03097: 1
          f03098: 2
          f03099: 3
          f03100: 4
          f03101: 5
          f03102: 6
          f03103: 7
          f03104: 8
          f03105: 9
          f03106: 1
          f03107: 2
          f03108: 3
          f03109: 4
          f03110: 5
          f03111: 6
          f03112: 7
          f03113: 8
          f03114: 9
          f03115: 1
          f03116: 2
          f03117: 3
          f03118: 4
          f03119: 5
          f03120: 6
          f03121: 7
          f03122: 8
          f03123: 9
          f03124: 1
          f03125: 2
          f03126: 3
          f03127: 4
          f03128: 5
          f03129: 6
          f03130: 7
          f03131: 8
          f03132: 9
          f03133: 1
          f03134: 2
          f03135: 3
          f03136: 4
          f03137: 5
          f03138: 6
          f03139: 7
          f03140: 8
          f03141: 9
          f03142: 1
          f03143: 2
          f03144: 3
          f03145: 4
          f03146: 5
          f03147: 6
          f03148: 7
          f03149: 8
          f03150: 9
          f03151: 1
          f03152: 2
          f03153: 3
          f03154: 4
          f03155: 5
          f03156: 6
          f03157: 7
          f03158: 8
          f03159: 9
          f03160: 1
          f03161: 2
          f03162: 3
          f03163: 4
          f03164: 5
          f03165: 6
          f03166: 7
          f03167: 8
          f03168: 9
          f03169: 1
          f03170: 2
          f03171: 3
          f03172: 4
          f03173: 5
          f03174: 6
          f03175: 7
          f03176: 8
          f03177: 9
          f03178: 1
          f03179: 2
          f03180: 3
          f03181: 4
          f03182: 5
          f03183: 6
          f03184: 7
          f03185: 8
          f03186: 9
          f03187: 1
          f03188: 2
          f03189: 3
          f03190: 4
          f03191: 5
          f03192: 6
          f03193: 7
          f03194: 8
          f03195: 9
          f03196: 1
          f03197: 2
          f03198: 3
          f03199: 4
          f03200: 5
          f03201: 6
          f03202: 7
          f03203: 8
          f03204: 9
          f03205: 1
          f03206: 2
          f03207: 3
          f03208: 4
          f03209: 5
          f03210: 6
          f03211: 7
          f03212: 8
          f03213: 9
          f03214: 1
          f03215: 2
          f03216: 3
          f03217: 4
          f03218: 5
          f03219: 6
          f03220: 7
          f03221: 8
          f03222: 9
          f03223: 1
          f03224: 2
          f03225: 3
          f03226: 4
          f03227: 5
          f03228: 6
          f03229: 7
          f03230: 8
          f03231: 9
          f03232: 1
          f03233: 2
          f03234: 3
          f03235: 4
          f03236: 5
          f03237: 6
          f03238: 7
          f03239: 8
          f03240: 9
          f03241: 1
          f03242: 2
          f03243: 3
          f03244: 4
          f03245: 5
          f03246: 6
          f03247: 7
          f03248: 65537
          f03249: 1
        f01125: {f03249: 1}
  - name: all-of-256-signers-approve
    about: "A full multisig needs every approval, and a signer that leaves is purged from long lists and a long queue."
    pre:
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
          - {id: 960, to: f06, value: "0", call: {op: remove_verifier, address: f0293}, approved: [f0355, f0102]}
          - {id: 961, to: f06, value: "0", call: {op: remove_verifier, address: f0294}, approved: [f0355, f0102]}
          - {id: 962, to: f06, value: "0", call: {op: remove_verifier, address: f0295}, approved: [f0355, f0102]}
          - {id: 963, to: f06, value: "0", call: {op: remove_verifier, address: f0296}, approved: [f0355, f0102]}
          - {id: 964, to: f06, value: "0", call: {op: remove_verifier, address: f0297}, approved: [f0355, f0102]}
          - {id: 965, to: f06, value: "0", call: {op: remove_verifier, address: f0298}, approved: [f0355, f0102]}
          - {id: 966, to: f06, value: "0", call: {op: remove_verifier, address: f0299}, approved: [f0355, f0102]}
          - {id: 967, to: f06, value: "0", call: {op: remove_verifier, address: f0300}, approved: [f0355, f0102]}
          - {id: 968, to: f06, value: "0", call: {op: remove_verifier, address: f0301}, approved: [f0355, f0102]}
          - {id: 969, to: f06, value: "0", call: {op: remove_verifier, address: f0302}, approved: [f0355, f0102]}
          - {id: 970, to: f06, value: "0", call: {op: remove_verifier, address: f0303}, approved: [f0355, f0102]}
          - {id: 971, to: f06, value: "0", call: {op: remove_verifier, address: f0304}, approved: [f0355, f0102]}
          - {id: 972, to: f06, value: "0", call: {op: remove_verifier, address: f0305}, approved: [f0355, f0102]}
          - {id: 973, to: f06, value: "0", call: {op: remove_verifier, address: f0306}, approved: [f0355, f0102]}
          - {id: 974, to: f06, value: "0", call: {op: remove_verifier, address: f0307}, approved: [f0355, f0102]}
          - {id: 975, to: f06, value: "0", call: {op: remove_verifier, address: f0308}, approved: [f0355, f0102]}
          - {id: 976, to: f06, value: "0", call: {op: remove_verifier, address: f0309}, approved: [f0355, f0102]}
          - {id: 977, to: f06, value: "0", call: {op: remove_verifier, address: f0310}, approved: [f0355, f0102]}
          - {id: 978, to: f06, value: "0", call: {op: remove_verifier, address: f0311}, approved: [f0355, f0102]}
          - {id: 979, to: f06, value: "0", call: {op: remove_verifier, address: f0312}, approved: [f0355, f0102]}
          - {id: 980, to: f06, value: "0", call: {op: remove_verifier, address: f0313}, approved: [f0355, f0102]}
          - {id: 981, to: f06, value: "0", call: {op: remove_verifier, address: f0314}, approved: [f0355, f0102]}
          - {id: 982, to: f06, value: "0", call: {op: remove_verifier, address: f0315}, approved: [f0355, f0102]}
          - {id: 983, to: f06, value: "0", call: {op: remove_verifier, address: f0316}, approved: [f0355, f0102]}
          - {id: 984, to: f06, value: "0", call: {op: remove_verifier, address: f0317}, approved: [f0355, f0102]}
          - {id: 985, to: f06, value: "0", call: {op: remove_verifier, address: f0318}, approved: [f0355, f0102]}
          - {id: 986, to: f06, value: "0", call: {op: remove_verifier, address: f0319}, approved: [f0355, f0102]}
          - {id: 987, to: f06, value: "0", call: {op: remove_verifier, address: f0320}, approved: [f0355, f0102]}
          - {id: 988, to: f06, value: "0", call: {op: remove_verifier, address: f0321}, approved: [f0355, f0102]}
          - {id: 989, to: f06, value: "0", call: {op: remove_verifier, address: f0322}, approved: [f0355, f0102]}
          - {id: 990, to: f06, value: "0", call: {op: remove_verifier, address: f0323}, approved: [f0355, f0102]}
          - {id: 991, to: f06, value: "0", call: {op: remove_verifier, address: f0324}, approved: [f0355, f0102]}
          - {id: 992, to: f06, value: "0", call: {op: remove_verifier, address: f0325}, approved: [f0355, f0102]}
          - {id: 993, to: f06, value: "0", call: {op: remove_verifier, address: f0326}, approved: [f0355, f0102]}
          - {id: 994, to: f06, value: "0", call: {op: remove_verifier, address: f0327}, approved: [f0355, f0102]}
          - {id: 995, to: f06, value: "0", call: {op: remove_verifier, address: f0328}, approved: [f0355, f0102]}
          - {id: 996, to: f06, value: "0", call: {op: remove_verifier, address: f0329}, approved: [f0355, f0102]}
          - {id: 997, to: f06, value: "0", call: {op: remove_verifier, address: f0330}, approved: [f0355, f0102]}
          - {id: 998, to: f06, value: "0", call: {op: remove_verifier, address: f0331}, approved: [f0355, f0102]}
          - {id: 999, to: f06, value: "0", call: {op: remove_verifier, address: f0332}, approved: [f0355, f0102]}
          - {id: 1000, to: f06, value: "0", call: {op: remove_verifier, address: f0333}, approved: [f0355, f0102]}
          - {id: 1001, to: f06, value: "0", call: {op: remove_verifier, address: f0334}, approved: [f0355, f0102]}
          - {id: 1002, to: f06, value: "0", call: {op: remove_verifier, address: f0335}, approved: [f0355, f0102]}
          - {id: 1003, to: f06, value: "0", call: {op: remove_verifier, address: f0336}, approved: [f0355, f0102]}
          - {id: 1004, to: f06, value: "0", call: {op: remove_verifier, address: f0337}, approved: [f0355, f0102]}
          - {id: 1005, to: f06, value: "0", call: {op: remove_verifier, address: f0338}, approved: [f0355, f0102]}
          - {id: 1006, to: f06, value: "0", call: {op: remove_verifier, address: f0339}, approved: [f0355, f0102]}
          - {id: 1007, to: f06, value: "0", call: {op: remove_verifier, address: f0340}, approved: [f0355, f0102]}
          - {id: 1008, to: f06, value: "0", call: {op: remove_verifier, address: f0341}, approved: [f0355, f0102]}
          - {id: 1009, to: f06, value: "0", call: {op: remove_verifier, address: f0342}, approved: [f0355, f0102]}
          - {id: 1010, to: f06, value: "0", call: {op: remove_verifier, address: f0343}, approved: [f0355, f0102]}
          - {id: 1011, to: f06, value: "0", call: {op: remove_verifier, address: f0344}, approved: [f0355, f0102]}
          - {id: 1012, to: f06, value: "0", call: {op: remove_verifier, address: f0345}, approved: [f0355, f0102]}
          - {id: 1013, to: f06, value: "0", call: {op: remove_verifier, address: f0346}, approved: [f0355, f0102]}
          - {id: 1014, to: f06, value: "0", call: {op: remove_verifier, address: f0347}, approved: [f0355, f0102]}
          - {id: 1015, to: f06, value: "0", call: {op: remove_verifier, address: f0348}, approved: [f0355, f0102]}
          - {id: 1016, to: f06, value: "0", call: {op: remove_verifier, address: f0349}, approved: [f0355, f0102]}
          - {id: 1017, to: f06, value: "0", call: {op: remove_verifier, address: f0350}, approved: [f0355, f0102]}
          - {id: 1018, to: f06, value: "0", call: {op: remove_verifier, address: f0351}, approved: [f0355, f0102]}
          - {id: 1019, to: f06, value: "0", call: {op: remove_verifier, address: f0352}, approved: [f0355, f0102]}
          - {id: 1020, to: f06, value: "0", call: {op: remove_verifier, address: f0353}, approved: [f0355, f0102]}
          - {id: 1021, to: f06, value: "0", call: {op: remove_verifier, address: f0354}, approved: [f0355, f0102]}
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
            call: {op: change_threshold, threshold: 1}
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
      - {op: add_signer, from: f080, signer: f1b7bgihiiz6uyfus4glpsplabcdstzzgwxe2brwa, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNERS-MAX]}
      - {op: change_threshold, from: f080, threshold: 257, expect: {outcome: illegal_argument}, rules: [DATACAP-THRESHOLD-RANGE]}
      - {op: change_threshold, from: f080, threshold: 256, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
      - {op: remove_signer, from: f080, signer: f0356, decrease: false, expect: {outcome: illegal_argument}, rules: [DATACAP-SIGNERS-COVER-THRESHOLD]}
      - {op: swap_signer, from: f080, old: f0101, new: f1yijxqrfz2tco3zd7wgd4k7skvacrlocscxj6kzi, expect: {outcome: illegal_argument}, rules: [DATACAP-SWAP-SIGNER-NEW]}
      - {op: swap_signer, from: f080, old: f1esrg7ekyjpe3dkj2g627m7wgzblk3eduhjdi77q, new: f1b7bgihiiz6uyfus4glpsplabcdstzzgwxe2brwa, expect: {outcome: forbidden}, rules: [DATACAP-SIGNER-KNOWN]}
      - {op: approve, from: f0357, txn: 1023, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
      - {op: approve, from: f0102, txn: 1023, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
      - op: propose
        from: f0356
        to: f080
        value: "0"
        call: {op: swap_signer, old: f0355, new: f1laezawoky5rszep4otctj7k62uoa55zkmk6xymi}
        expect: {outcome: ok, txn: 65535, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - {op: approve, from: f0101, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0102, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0103, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0104, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0105, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0106, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0107, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0108, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0109, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0110, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0111, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0112, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0113, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0114, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0115, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0116, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0117, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0118, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0119, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0120, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0121, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0122, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0123, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0124, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0125, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0126, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0127, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0128, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0129, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0130, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0131, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0132, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0133, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0134, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0135, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0136, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0137, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0138, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0139, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0140, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0141, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0142, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0143, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0144, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0145, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0146, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0147, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0148, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0149, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0150, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0151, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0152, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0153, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0154, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0155, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0156, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0157, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0158, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0159, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0160, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0161, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0162, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0163, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0164, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0165, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0166, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0167, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0168, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0169, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0170, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0171, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0172, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0173, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0174, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0175, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0176, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0177, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0178, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0179, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0180, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0181, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0182, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0183, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0184, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0185, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0186, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0187, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0188, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0189, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0190, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0191, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0192, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0193, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0194, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0195, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0196, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0197, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0198, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0199, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0200, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0201, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0202, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0203, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0204, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0205, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0206, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0207, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0208, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0209, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0210, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0211, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0212, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0213, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0214, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0215, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0216, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0217, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0218, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0219, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0220, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0221, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0222, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0223, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0224, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0225, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0226, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0227, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0228, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0229, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0230, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0231, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0232, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0233, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0234, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0235, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0236, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0237, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0238, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0239, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0240, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0241, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0242, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0243, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0244, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0245, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0246, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0247, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0248, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0249, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0250, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0251, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0252, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0253, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0254, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0255, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0256, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0257, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0258, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0259, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0260, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0261, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0262, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0263, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0264, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0265, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0266, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0267, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0268, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0269, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0270, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0271, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0272, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0273, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0274, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0275, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0276, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0277, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0278, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0279, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0280, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0281, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0282, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0283, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0284, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0285, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0286, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0287, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0288, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0289, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0290, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0291, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0292, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0293, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0294, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0295, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0296, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0297, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0298, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0299, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0300, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0301, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0302, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0303, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0304, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0305, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0306, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0307, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0308, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0309, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0310, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0311, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0312, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0313, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0314, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0315, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0316, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0317, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0318, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0319, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0320, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0321, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0322, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0323, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0324, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0325, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0326, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0327, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0328, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0329, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0330, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0331, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0332, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0333, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0334, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0335, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0336, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0337, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0338, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0339, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0340, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0341, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0342, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0343, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0344, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0345, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0346, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0347, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0348, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0349, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0350, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0351, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0352, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0353, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0354, txn: 65535, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: approve, from: f0354, txn: 65535, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
      - {op: approve, from: f0228, txn: 65535, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
      - {op: approve, from: f0102, txn: 65535, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
      - {op: approve, from: f0356, txn: 65535, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
      - {op: cancel, from: f0354, txn: 65535, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-CANCEL-BY-PROPOSER]}
      - {op: cancel, from: f0102, txn: 1021, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-CANCEL-BY-PROPOSER]}
      - op: approve
        from: f0355
        txn: 65535
        hash: "0x00c89897e4e964ee533add7f0d285a9e8447b4f303dfb21fab1ebe1e46e2d0bd"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-RESOLVE-KEY, DATACAP-SWAP-SIGNER, DATACAP-PURGE-APPROVALS]
      - {op: approve, from: f0355, txn: 1022, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-MULTISIG-SIGNER]}
      - {op: cancel, from: f0102, txn: 1021, hash: "0xf28646155b72ae3f5880951e73ac521bc4651b440ae164bd777d04739344eff3", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0357, txn: 1022, hash: "0xbeba6c75b2a239800da28dd7603dcc5f27ac1fe478eeb1850a550a9f6e8dbf9c", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: change_threshold, from: f080, threshold: 255, expect: {outcome: ok}, rules: [DATACAP-CHANGE-THRESHOLD]}
      - {op: approve, from: f0357, txn: 1022, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE-ALREADY-MET, DATACAP-EXECUTE, DATACAP-CHANGE-THRESHOLD]}
      - {op: approve, from: f0356, txn: 1019, hash: "0x", expect: {outcome: ok, applied: false, inner: {outcome: ok}}, rules: [DATACAP-APPROVE]}
      - {op: remove_signer, from: f080, signer: f0102, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER, DATACAP-PURGE-TXN, DATACAP-PURGE-APPROVALS]}
      - {op: approve, from: f0101, txn: 1018, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
      - {op: add_signer, from: f080, signer: f0357, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-ADD-SIGNER-NEW]}
      - {op: add_signer, from: f080, signer: f1b7bgihiiz6uyfus4glpsplabcdstzzgwxe2brwa, increase: true, expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0358, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-SIGNERS-MAX]}
      - {op: propose, from: f0359, to: f080, value: "0", call: {op: change_threshold, threshold: 256}, expect: {outcome: ok, txn: 65536, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
    post:
      next_id: 360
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
        f0359: f1b7bgihiiz6uyfus4glpsplabcdstzzgwxe2brwa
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
          - f0359
        threshold: 129
        next_txn: 65537
        pending:
          - {id: 1019, to: f06, value: "0", call: {op: remove_verifier, address: f0352}, approved: [f0356]}
          - id: 1023
            to: f080
            value: "0"
            call: {op: change_threshold, threshold: 1}
            approved:
              - f0356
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
          - {id: 65536, to: f080, value: "0", call: {op: change_threshold, threshold: 256}, approved: [f0359]}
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
  - name: hash-of-a-long-proposal
    about: "A proposal with a signature of 1,100 bytes is kept and hashed whole, and fails only when it executes."
    needs: [corners]
    pre:
      next_id: 105
      accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i, f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, f0103: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa, f0104: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers: {f0101: "0", f0102: "0"}
      clients: {f0104: "1048576"}
      counters: {}
    steps:
      - op: propose
        from: f0101
        to: f06
        value: "0"
        call:
          op: remove_datacap
          client: f0104
          amount: "1"
          first: {verifier: f0101, signature: "0x01a256ff187055d6230fec1836d575fe9bb353c4cddf4ddb0169c6396847585bfd5e8fd92f485739d54e8a57dc47e4bbcdfe7e1ae7fb9c9ad88d6d71019a3596aa00"}
          second:
            verifier: f0102
            signature: "0x01ababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababababab"
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rules: [DATACAP-PROPOSE]
      - op: approve
        from: f0102
        txn: 0
        hash: "0x48ca4916fda93c583c9dc6eb65a1db416eb1353e4309ecda871d0d108d57d7a8"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-SECOND-SIGNATURE, DATACAP-INNER-FAILURE]
    post:
      next_id: 105
      accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i, f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, f0103: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa, f0104: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 1, pending: []}
      verifiers: {f0101: "0", f0102: "0"}
      clients: {f0104: "1048576"}
      counters: {}
  - name: everything-grows-from-nothing
    about: "260 new keys become verifiers or clients, and half of them signers; the earliest still count, and some go."
    pre: {next_id: 102, accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i}, root: f080, multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: add_verifier, from: f080, address: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, allowance: "4194308", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa, allowance: "4194310", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y, allowance: "4194312", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1efqrihuecz3zdfirwtt5je6szn7c2sqkqnarnea, allowance: "4194314", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1s6bntvc6fkr4bunvpaus3wj5bf3mto5e3lj6c6a, allowance: "4194316", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1iqfwp7rh4csdpqnw7p7l2gpxwxhm73opmsocfzq, allowance: "4194318", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1hagbm363hvvmmu3lci4edajfqc5qqj324uavfyq, allowance: "4194320", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1wa3jbyxhc3x6e3gre4fe6e3ifb4lm2d6567rfza, allowance: "4194322", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1tkiwzyvq4pnjiokifiw4jmxm3q6qcavgp5whjra, allowance: "4194324", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1kc4v5pwjrjd56mzlszfnxcxs3yi46e65pwxrq6q, allowance: "4194326", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1k7k3y7ayyk45qqrbligkj7dtaqsqqxfv2sxjcay, allowance: "4194328", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1gblpfgbx5c64mwvxibpxauchpltxew6t6vsfhqa, allowance: "4194330", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1gevmqyupkpvbr26432qxsdylcsh2nqm44pzlocy, allowance: "4194332", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1pyla7n72zarmz2btlidf2rl7kv34umv4r3z77cy, allowance: "4194334", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1bnejqx5dyvhy6fatcpctwzghrz3sh5lfcxtnolq, allowance: "4194336", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1qdpnp2ukhyzxprnlhouoa5ottprfgwzgfug7mnq, allowance: "4194338", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f15popcqiorxc5dyhud2otmpmbkuevqsxavlyr4ya, allowance: "4194340", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1pq4seslw4qlb4nzuv7yltsfzxcciz5kszvsb4iy, allowance: "4194342", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f15noien47m2kb4rvcbf3fayzjv7lldpsggaowfdy, allowance: "4194344", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1csivrvbru7rob26jatvr3tq3qfputhj5btis6sa, allowance: "4194346", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1gapayws426weopq7mnyk4zwxzvwpdljd2c7pnmy, allowance: "4194348", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1awjahl5jl4ya4hffwb5jw3ob5zg4fa4glk6wwpq, allowance: "4194350", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1legwkpzib3ihlq4fmvxlcylbndsyxteo76vh4nq, allowance: "4194352", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1zoey5blxtehqcofhp2ms6ykq5fwk23ygywxwxdy, allowance: "4194354", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1rv7x22f5jegssot5cn6rxhsqnf24hyutuqkjima, allowance: "4194356", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1kl4ce3n5srt3keumf7nv6rwil454sfrlbbwlf3a, allowance: "4194358", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1ximoijgnkqasdzizvo4k7b4m4zimewdasygolvy, allowance: "4194360", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1dairq7byzakhzeeosbai7ctbt6o324anfjk35vq, allowance: "4194362", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f16tlzhzrlvtr5e5jshvku7f6byto4mp743qcf7ui, allowance: "4194364", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1u7gdume7t4uzjkezql47e2ftu5ypxmsbxsevihi, allowance: "4194366", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1omg3v4nuzfmpybl2734yjwrk3dakiybcnxyofwi, allowance: "4194368", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f15h3qn7biou6jdze2p2az2rhspzz2rjt3ipbkqni, allowance: "4194370", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1b2zailz45rjeezww5d2yituyaqfxvhs5rmvigaa, allowance: "4194372", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1kkuwvd6jarg6yypee5qwauor2ejvzhhbw6v3cty, allowance: "4194374", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f15eiqmocv2etuifhaiu7kjbtezxejry4efkqupxa, allowance: "4194376", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1zanr6c4tvc3p2turn4dmjzahyh2hxw4476egxby, allowance: "4194378", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1j3j2wn3dqeweaupsrddwblz4e4sonld7isfwava, allowance: "4194380", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1w5vjk2pxmjsmfvnodb6kzebfvdpi43pqarzpu4a, allowance: "4194382", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1kux2qm5hszkxreruaggtppdygaujjiro7omnapa, allowance: "4194384", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1iakyseqo46zaslb65vrqih64x7545mz4vcycd5q, allowance: "4194386", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1anqz7qaj7ljwhnn3betgsj5rhbvpznxnerwqyvq, allowance: "4194388", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1utlg2htjw4a33hnm3emcclrkcu7w4orwufontzy, allowance: "4194390", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1x7junefwb2tlqakd427tpzncatztvteuxctr6oy, allowance: "4194392", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1wkifcs2rr3gv3z6nqydk2hxqpqsmn3q24anm2jq, allowance: "4194394", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1ujuucozi3yk6b5yyiohrxxxbyn43ewe4aa74mea, allowance: "4194396", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1i4vzdftscllc6egcl4hd6cqgl3z5ufwaxrdonla, allowance: "4194398", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1fabxwzvyk52mdhkzd5bsgmg4w2byeowljwp4abq, allowance: "4194400", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1mv7yfeedsjwee2a5i6zntrljcepbcvvqzskc27y, allowance: "4194402", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1cd35vaxwjyokch6hlwt44x7yrgxvzgscstlfjwa, allowance: "4194404", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1h2alfayxjrvgjdab6m45dkranzujhwe3mkb2u3a, allowance: "4194406", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1a4vd3zgejzzfkvk6vii6ixnegdoajabtyqpvova, allowance: "4194408", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1kucb4sts6txca5dz6ihwwzkn7qz24n4n5xrteti, allowance: "4194410", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f12nu5u3455emygxzc72c52u7lepn7qb7ajkgkcdq, allowance: "4194412", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1vz7rj3t2sp6ruwgbjr7z2ynbb2qsleal2dijp6y, allowance: "4194414", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1zilnbn23rzzynn7e2zcemdmi5mxykpti6i5ov4q, allowance: "4194416", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1t4gu4f4fpfnie5irxrqop5ntmauusa6jtsi4q6a, allowance: "4194418", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1xgoghla7dr5textjwzbx67ocrvylxfdi3m2oaxy, allowance: "4194420", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1vg7wgqeqfo4kat5dmwjkxe4kyrvyyc2d7uumeui, allowance: "4194422", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1sg7sehmprrjy27i76grofchijfemzxini6jmz5y, allowance: "4194424", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f16etiv5jrgrm4pansxrbb6iccvutoetjhwwducwq, allowance: "4194426", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1grnawszxjojnzl7ob7gzeirfv4oyuqwxiy3d4aq, allowance: "4194428", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1vkfme2mllvz6tkdgtmx5pbc6ccgxaf254kcs2cq, allowance: "4194430", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1bgytynqqr3vlh2gripzkasmaoztxzpyshcmuvwq, allowance: "4194432", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1c6vixetdeb327fhljgamx3fbvocqupkv7yjeaiq, allowance: "4194434", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1qzfx532t4qshtivpalvibon7zthmebjynjm2taa, allowance: "4194436", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1av6gh7orxdyucxibyhooyhrxd4mqh7ppvhkdn3a, allowance: "4194438", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f17u3if2v7zisgfqcvyowc42pola62l4hffsm5ulq, allowance: "4194440", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1tq76j6ce6ycgqulq3uggr4bbbvilb5p6dewbkfi, allowance: "4194442", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1smaex3cktfj7jd25zgzzjzyto7owk4c6h2savfi, allowance: "4194444", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1fpnqay6j6trlx7bcttkmt733la3cjuxy5n2t2ry, allowance: "4194446", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1rw4ucmzsu4py4mqpuns7bmfekzj2rzw24srrmny, allowance: "4194448", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1gelnlgz4jmubqr5paxpxa2k2nmuoxiy6xn2b74q, allowance: "4194450", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1o54sbfqhtam5a3c5ihn7cmmecdnfzx5tecernla, allowance: "4194452", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1sk2pipajpaw6ao4663e5w7zy2lyt5olruqoeaty, allowance: "4194454", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1m2kef3f2czvgt4yiopp3wwgtma26zhw77urge4q, allowance: "4194456", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1weoedoryry2s7cyy3nsvyijl6mjads2mdtrbkzq, allowance: "4194458", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1wsx52ym34dbna5m4h736eshfoz7ou3g6twdh2lq, allowance: "4194460", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1k6gz6urse7k5pq6uobhkahxljhel7htcesd5hgq, allowance: "4194462", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1onafddq36ixs6m473n22mwfhg4ensug72ictdsq, allowance: "4194464", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1iu4cs6wk7vfb45xv3fkf6nj5w3tnk6hcsgckjtq, allowance: "4194466", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1poh5c3ob3dhkpch3simahvzevjlwup7pn2cl6jq, allowance: "4194468", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1hp3jcotqb5cqewqnp5rtrbw4rv2ah57nkmxgm7y, allowance: "4194470", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1ierz2xp6tx2eakiy35vjz2gixvtaeoy2lw43r3y, allowance: "4194472", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1wsbuszvvbrel34uauyudtn7cbwnxk4xyvuujrbi, allowance: "4194474", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1vyauqxtnr7qzyjk7ac64epvp33qagonbk4ktkzy, allowance: "4194476", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1fximcimc6z7je4fm7nqw622ujmxajbv4jt5je2y, allowance: "4194478", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1qcj44tvgc4qdcaf2rr3x22riir7caycdhlgoxsi, allowance: "4194480", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f13zcu5bfl33qvnvz4uabrj7msu4i6rmmc6ij2wga, allowance: "4194482", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1kgiztjcu35jt54nigiao6j6mgie6vloimz6vwmq, allowance: "4194484", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f12s3w3bgdtpxpsrc5uqh6kwiwaxvsp5l5rwjj2xq, allowance: "4194486", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1pg7iyvp5zjk7wyxeoyikkzntn37bswl5y5ep2rq, allowance: "4194488", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1blg7riq4jpxd3adz73ik6ezrv2oley7fgveqrvq, allowance: "4194490", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f17brcyz23ekwxq75ib2vfusd4z6iqsebookmqkby, allowance: "4194492", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1m5j4ptrcaijlumx6ugwv2h2zrzfmxmkcpwbmmya, allowance: "4194494", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1xdw3x6x6hqunlp3fqg347gflxucd4ae3tjiiioi, allowance: "4194496", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1lmmlj25ekrhho7vgcwxuojwynhsd7zwl5r7jnfi, allowance: "4194498", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1niuo7wvsnpktpjmnz34lkgf4nq725s7oxx6xnya, allowance: "4194500", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1xy3tkwf5new3dj63c5zgnglzfj73oku7z6bqfyi, allowance: "4194502", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1jk3qzoqenljbzg3ucjqydqtdtr4jd22qua3oa7i, allowance: "4194504", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1gxu4jh75b2dxbajsffoleqvmn4d3ldmdhk3azhq, allowance: "4194506", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1i4zwd47ssqdfs7a2rounrk7fgphulm4xixclquq, allowance: "4194508", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1ggv445ebpxyvxiijrkyvqgl3mzxgfpinb5i6cqy, allowance: "4194510", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1rhkgzihgu7pejk3e5nekp6tvkc622izalaopqii, allowance: "4194512", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1p7kdb7tbpaohti3wwo76ylvdjqezwr5ni6mlxja, allowance: "4194514", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1pktt3vvtdln5thfyk75pf2qja4xjwhqt3d3cm3a, allowance: "4194516", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1mxuy4m3uopmjchxhc6j573ftqszad5nejen5rji, allowance: "4194518", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1j64nngfoulshmptsx4kdmdvh7mfyb7hesdiwukq, allowance: "4194520", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1pxtnrka4hvlgxry7caurzlk27hmitomckivxxry, allowance: "4194522", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1hvo44bbh3epcgphcprnkehlwatsiat7mjswnkfy, allowance: "4194524", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1qls5f4iwapvwwaubmm64lwqcdvmx3aqhlwpsxvy, allowance: "4194526", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1icyzq5ojw2blcfp5vzlw7rtiiogjhlsssgzohwq, allowance: "4194528", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1jbqfbm6tpakn443jshhc3o5odwtgtlxjrb6wfay, allowance: "4194530", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1ljeiqxym2d2ab3ephsg36a63qg4lqd2obiuklea, allowance: "4194532", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1bzry3icmig4l2d5xascwxqguyaw7saxxlhu2oay, allowance: "4194534", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f17pvqpn6l5za6xvtc62dwb5nsnypwgibtgdo6z6a, allowance: "4194536", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1m64vy27ggz4drwtfvw4etkewkeenojztsuit5fy, allowance: "4194538", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1wlzxaujs2girzh4ednx4qxqnekmy5eyxwj2j32y, allowance: "4194540", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1luwvc2b37yxjrmfaecng2i7vp7pdx7v73l23l3a, allowance: "4194542", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1pdxuwhebasm273lipjydxi7smlmo52ksqzwvgeq, allowance: "4194544", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1pmwlz53m5brmo4thnotxxpghrkd4zmulyhv5zxq, allowance: "4194546", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1xgvpmojeavodkczwmfcpwimj73qwvhotkneom3q, allowance: "4194548", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1e3jqghbzhhg3dkxklxxagnol7bibjht77dtoiqi, allowance: "4194550", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1ylotge2u27sahidiprqsjbovt4pvgif625ir43q, allowance: "4194552", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1a4erkgz2il2pgx2gplus6nfrksgry2mxsxf7ryq, allowance: "4194554", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1yqvmrz4aca6f2vfnrzs77d6goznsn2bcv65mgsy, allowance: "4194556", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1m4e6ourdjs2e3imlsyo4sjzhchytsxfjyf6hu3q, allowance: "4194558", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1j76kzan4nt3ds6eukdmou46vpwzrph2tbfl5xyi, allowance: "4194560", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1nq4k5jy5rq5ld2wwpfadfwgk5sxlmsnmp5j4coy, allowance: "4194562", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f16cdo7ob7atozay5735j3uoewiv7tvwpyeinen7q, allowance: "4194564", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1nxhwbxqx5c27mx6lp4avglis7mykcp2mqwtv6ri, allowance: "4194566", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_client, from: f0102, address: f13ojfdmdejyxtqb4vtol73xxx23bowhgxsvltt7i, allowance: "2097154", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0103, address: f1ycndn5ao4rtd666pssa7hgpmp3w547o4e3loryq, allowance: "2097155", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0104, address: f1cle73lypkd34d7pnzirfqqaruyrfstl6cncucoy, allowance: "2097156", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0105, address: f1p2egkc6xmiv6dh7kqx6t3uky5qtmrojnqmt4agi, allowance: "2097157", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0106, address: f1yplzyikztussgfy7s3c27uwux343za4dl7bwbea, allowance: "2097158", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0107, address: f1jq2i3vbk2ioajeqqviqprvrec5b3yazhf52toay, allowance: "2097159", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0108, address: f1nk676j24l2rxkcfjy6ita2uuwrqsotrkyynycwi, allowance: "2097160", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0109, address: f1vdzprgb64iawhxuparqsx4y47bxq3p2yobyxiai, allowance: "2097161", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0110, address: f1d3fomcd7ooghk3od3gkllh4o2eqgimv7vqnhqbq, allowance: "2097162", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0111, address: f1eq6jibr3mnvwhiz2gk4dglxvwcu4wbya3yvruza, allowance: "2097163", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0112, address: f1zqjvko5i3mrfy7i6tknq6m2qahj3krqndv5u5fa, allowance: "2097164", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0113, address: f1vdcnqjfsbj46z6dncf3hfx2hlgfcjscxpg3p42q, allowance: "2097165", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0114, address: f1vwxsav6lnatn2t4tuk2z3os7vxswc6wlf2rxa2a, allowance: "2097166", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0115, address: f125miyvbadh2gtya5nwktdjzikznuj3bogdaxntq, allowance: "2097167", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0116, address: f1dvd5gdk4vj6erk3zthjofzvrrlpborrgd3xttey, allowance: "2097168", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0117, address: f1epsckhgl5x7qoqgss32vj74hyowwr4bhpwbto3i, allowance: "2097169", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0118, address: f1bqkpoe4yyzbcejg5tunbs524qlq5cgblwqivfay, allowance: "2097170", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0119, address: f1vu2xdwysdi5bogvmoq6b6x5w5c6czomuofizw4i, allowance: "2097171", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0120, address: f154ja3bspmqvxnu2eq6qulrc2ya5tqqsn3euicta, allowance: "2097172", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0121, address: f1yy36wdlptcad4myw4lqqpsvd7g7bwa4ws4uiilq, allowance: "2097173", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0122, address: f1hp57kjz7vgji664gvao2n34cgs6czazahhghmey, allowance: "2097174", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0123, address: f1jkxdk7mvrbgjvijoaqtlwyhdomrd6zhl2ssod6i, allowance: "2097175", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0124, address: f1wtj7cep7a26vheykb7vppuuinevis7frg42zgcq, allowance: "2097176", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0125, address: f1nel3zfndbjcyrghspfofqvwmdwrzfkyhi2rwhli, allowance: "2097177", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0126, address: f1gxzlgfg6yu4tlnirarxbjm2pxcjut72y2wsl7nq, allowance: "2097178", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0127, address: f1v34bh7upjldqthwbkfmonavjdervbfwqtt5qbcy, allowance: "2097179", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0128, address: f1jhrmtofd4opyxywaeqhaklmgcjj4hjsb2sfcqxa, allowance: "2097180", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0129, address: f1axmidmlkh2ghlo2gurrdee3gxqal34k5hcb4yza, allowance: "2097181", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0130, address: f1mdj4w2lqvddvnlwddkwgzphodxkojwgdxn6rngy, allowance: "2097182", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0131, address: f1azqgitpmthlelewldiyu34buwmyr2oohufqyb4q, allowance: "2097183", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0132, address: f1edmfmklxrp63wbfu6xzzuyivgp2gyiu5f7zaxuq, allowance: "2097184", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0133, address: f14gbmvjbovm2e65opcti54kd3ozp5cnqjarmh6uy, allowance: "2097185", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0134, address: f1mzrl2arq75433eyfnifwadfixalheylqiupsz6a, allowance: "2097186", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0135, address: f1bswv7wu27vox5sewvew4rfhiyxdx7qgjxaxjfty, allowance: "2097187", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0136, address: f1rd6phmnzgibxxeoucnl423spc4jidsmbtqokvui, allowance: "2097188", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0137, address: f1lkbq4ojeeiliuvgeohh63wvvkobleell7pbvkta, allowance: "2097189", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0138, address: f1cyjtbmyct4bshmzne2rkt5lenmgt3t5swmhepbi, allowance: "2097190", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0139, address: f1rqp4qs4ytam5l3amfasgrid27sijtlxajcljyry, allowance: "2097191", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0140, address: f1p3efoxxng6yw62wpqmeefqjucx7dgkzog7qraaq, allowance: "2097192", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0141, address: f1b34zjth2laouicfu53zoyhbrdkce4k3kzptijta, allowance: "2097193", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0142, address: f1j2bdw77g3jklontsskqzzfyaiqqatqjihagd2iy, allowance: "2097194", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0143, address: f1afmzuaepaiqijwjwoo6wrlqpzwpdxqi4ha7sxsq, allowance: "2097195", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0144, address: f1nlxftoezzo5qgxoe7q7s4oxjbzq26xsfqxel37q, allowance: "2097196", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0145, address: f17en2m7ebtpxdo4ur7ni3usr3rvktwlpto66zqmi, allowance: "2097197", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0146, address: f1f6s7khmfphsdbsxun5asu5nzlrtslg4yxg7gp2i, allowance: "2097198", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0147, address: f14ls6jqkkn35yhn35eih63fmlflltmzqrv4pfevi, allowance: "2097199", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0148, address: f1myduafh2vod4jpgfgqn3bb6baa5amh4xwow4jty, allowance: "2097200", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0149, address: f1ws3kw5nzgipkna7hy3x3sqfgcufd2qjklz5u2jy, allowance: "2097201", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0150, address: f1sxfmz4vszei2zqwbbmbqxzr3dp5rns4rigbkp2a, allowance: "2097202", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0151, address: f1d32htxn7zcgyazb2n6mnmv2skoi3kdwqsak2sta, allowance: "2097203", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0152, address: f1rqktwteqwnykoyzqljcsrxzwnij6ux5byedtpjq, allowance: "2097204", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0153, address: f1ca3mi5ma2kqqk32qiemd343bchsxd5lnbv24n4i, allowance: "2097205", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0154, address: f1gezfgrtjzodlauc5hqnojbh2a55j4snuwcs5cdi, allowance: "2097206", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0155, address: f1icato7l5kc46v7sy5mdoc76icpeothzrbttpe6i, allowance: "2097207", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0156, address: f1vn77vmquz5r7tffag3wifr4x6itcndozwfc544a, allowance: "2097208", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0157, address: f1lb75o7dtvh6avn6w4xc7sagejzb63ancmjueefa, allowance: "2097209", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0158, address: f1pnyx6mb7vbfuupcn4w4ufchzf7my6x4mcouxyba, allowance: "2097210", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0159, address: f1ejgohcxrscd72yold2kgpsu4gt3oh6fqssyj73a, allowance: "2097211", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0160, address: f1fcqpunkizi25rc2y4joviehsnsxku22tcatmnqq, allowance: "2097212", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0161, address: f162cikfeqg5evroxg5cwolornvakczn3apqewb7q, allowance: "2097213", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0162, address: f1zcrh2mjhotbz27nasp7qemmtx3zqajtvp3uynri, allowance: "2097214", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0163, address: f1x5zw37tvvcc24layuquazum2aijsj2hn4472t3y, allowance: "2097215", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0164, address: f1an7opt46hiobrrcvpb2pq5u3zde6kzdcg5t4nza, allowance: "2097216", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0165, address: f1r55kqixnssqm6zmm3uwzwfpr7ensdct5obzqlpa, allowance: "2097217", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0166, address: f1inq5krnmrpmdsyxf35g3cwrnjh5vwxoikoorsua, allowance: "2097218", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0167, address: f13pbt6r2uk5xqvshrqrsw6xpgan2i7legzzuhl3y, allowance: "2097219", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0168, address: f1fcaqcakdzcojl6zo6lp73vym4zwnc5bjamve2nq, allowance: "2097220", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0169, address: f1oyn6axflcopiufsm4ykhvjt4ykp44nrlsicotvy, allowance: "2097221", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0170, address: f1vd3vb5sx5dhyz75d4oe2kwbezfhktvfiz2tno6i, allowance: "2097222", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0171, address: f1qlx37xlxl55fockpcbwrykjzobgqnjibn7g6wuq, allowance: "2097223", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0172, address: f1jljvmbh2rpamgqpcg65by5weamrasr62jghor5q, allowance: "2097224", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0173, address: f1diao4dfgujnjmzsoj2ybll6mlqeyrjuukyyfhxa, allowance: "2097225", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0174, address: f1nhsvi22gczab7bixaal7wpqrczejc6bnunhliza, allowance: "2097226", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0175, address: f1w23ozoeaspi5spe7ucf722kgoou2nd52r7u6sci, allowance: "2097227", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0176, address: f1figmi6pkdec7yj4kt5fu4w73hciosr7lu2wtlaq, allowance: "2097228", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0177, address: f1yoc5q6bdkeuvycx6jr5pcz7htcd3stocgvspcki, allowance: "2097229", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0178, address: f13ixfzj4k5d72pnwxgacpr6wxfy267eteyqjfw6y, allowance: "2097230", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0179, address: f1gylw34oktfnqyuvjaomxgpemthfmsnrykslbgmi, allowance: "2097231", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0180, address: f1mzq52nabj2rvzmrclqkjtobvu47onxwioftu4ay, allowance: "2097232", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0181, address: f1hokezmfd3l5nvvscccd46zebejaz7fuwebxr7ay, allowance: "2097233", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0182, address: f12jqdxjrr3atsfggkx375spfmrjjg6eauoslxnqa, allowance: "2097234", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0183, address: f1yy2i36zrvnntpvclpjwmgrwlerjnynaemf5eqdq, allowance: "2097235", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0184, address: f1zumgnbf366fekmcnlue7rknlicyd2ezfuyoz6si, allowance: "2097236", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0185, address: f1layhdx2jdmrvtq5yr3edj6nv4rtcxcdokningxy, allowance: "2097237", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0186, address: f1dh7tgjv63q4s7em2qmryweacogpnuwtgpj7gxdy, allowance: "2097238", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0187, address: f1epq4ncmse2ydit67aqucox6dti2engwtnpsmxpy, allowance: "2097239", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0188, address: f1pis7yipsqr4ed7s4gysntke5ecqrlyfiktuayjq, allowance: "2097240", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0189, address: f1ybz5b4bierhp3q7mqucj5z3anlvrkiehmemfqmy, allowance: "2097241", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0190, address: f1gbycaaqexhq543463tdr367eyvxw7brfrqqgwaq, allowance: "2097242", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0191, address: f1326kwb4ligf5go6xoo3xd4ugr5adbuhkkphxrci, allowance: "2097243", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0192, address: f1jvohzqgp2wywmitqy5bvl4lwzqgbkize42qibqi, allowance: "2097244", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0193, address: f1datg5xkxys2jxl5unsyjbglt226xscovzythiyi, allowance: "2097245", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0194, address: f1ldtwywbydec4wgk2kbwtkhugfeurcjzai6s4lqa, allowance: "2097246", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0195, address: f1u4bm7uowqz5vdzrtw5iy7dvna66pvgwuqutrboa, allowance: "2097247", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0196, address: f12t4szypdm3qhs7he7ep5trrynt27he7kawmznfy, allowance: "2097248", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0197, address: f1nxtkv5to7by4sw5emitaombaizcv5ys5c2pmsxi, allowance: "2097249", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0198, address: f1qqkxx77dagzvkeuyvqyyo4ria2642uixbtx3ica, allowance: "2097250", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0199, address: f14ldjay6ofjqepywdk7jmdg6yxerwtnv6uogxgoa, allowance: "2097251", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0200, address: f1fxwvfywxjums3rujyfhgf64354adv56y53i6jeq, allowance: "2097252", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0201, address: f1756ziosuao4tmaovhan63ap234p6pugasqogsxa, allowance: "2097253", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0202, address: f1dbtv25pctq2tsqhgs4z27tqh7iye4ld7hrzs3tq, allowance: "2097254", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0203, address: f1dgxr3ctcz24kexoznieh3z3lurf6j4o5vhda5hi, allowance: "2097255", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0204, address: f1eq3oqsykxazptib55io5tpeesyyz3pxx5jmahvi, allowance: "2097256", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0205, address: f1rvdzpyrgkh3lwjn54trxfcnks4nleikp7zshujq, allowance: "2097257", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0206, address: f15eypdknmfmero3d2kpby6rmvdudoi3fsa6mcdhi, allowance: "2097258", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0207, address: f1fjnwjkymx7btfb2pcnslaymcrgxvciieu4algmq, allowance: "2097259", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0208, address: f1hc2r2we4d7m3ixcnvm5mhbn76qzbn7x3l3qppva, allowance: "2097260", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0209, address: f17fbg7zyrfvefb5onvhnwj7tkglmj2npg5piervq, allowance: "2097261", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0210, address: f1angprqexjb4u6cxjwh7fvkjadzaieogzmlwpa3y, allowance: "2097262", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0211, address: f1fnarfnq6xp5ad6x6qeck56wbycma2rodj6t7f7q, allowance: "2097263", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0212, address: f1sdmejne6zhd4u4aucjdrlwqlkmvfdomdd475g2i, allowance: "2097264", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0213, address: f1ezghj6orjv2ksue7ta5ik4pnisdqdh7yztbpcfy, allowance: "2097265", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0214, address: f1pb6b7l4d7jxgluagy76ppkrd4erav64xincw6wi, allowance: "2097266", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0215, address: f1nbz5mycmncmdgiqqgjap64gh3nvj4zyqawuoxja, allowance: "2097267", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0216, address: f1z342age5od4hahs25e65widfixv7ca27tfig67y, allowance: "2097268", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0217, address: f1podstf534lya5z6ndojsxzf7w3jurktl5qdecfq, allowance: "2097269", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0218, address: f1lmycgs42dnbzpjoirkgmuujp3xpjuepvfqmq6ta, allowance: "2097270", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0219, address: f1vald3avmq75574smvvipa4xfuv773sny6oykxty, allowance: "2097271", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0220, address: f1vfhvzpmqr3sanstq74dsnvfend3unsgewbceunq, allowance: "2097272", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0221, address: f17brrwbd2utaxeyohmzpn22gnelweivisrvedhjy, allowance: "2097273", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0222, address: f14rexl3vv22ul7i63qcv6mdwn7gt5sb2urolc7rq, allowance: "2097274", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0223, address: f1jtyx24tzxhmwrb3brmb6aebeaesjibp2wy2e7jy, allowance: "2097275", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0224, address: f1fdhqoyiqvthr6zyirla7zzxvucrfhjhclszxmmq, allowance: "2097276", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0225, address: f16v2rbybmkmfymhjm7a2dclwpw7jwtsbpopzxqvq, allowance: "2097277", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0226, address: f1yijxqrfz2tco3zd7wgd4k7skvacrlocscxj6kzi, allowance: "2097278", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0227, address: f1laezawoky5rszep4otctj7k62uoa55zkmk6xymi, allowance: "2097279", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0228, address: f1esrg7ekyjpe3dkj2g627m7wgzblk3eduhjdi77q, allowance: "2097280", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0229, address: f1b7bgihiiz6uyfus4glpsplabcdstzzgwxe2brwa, allowance: "2097281", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0230, address: f1hjupnrmexuxlpo3jdsqdknk2cdkiuqhox42bywa, allowance: "2097282", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_client, from: f0231, address: f17bix75qnp3ui23zujtm5qgxlsqvmejwvp5yxrxy, allowance: "2097283", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-GRANT]}
      - {op: add_signer, from: f080, signer: f0102, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0103, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0104, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0105, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0106, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0107, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0108, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0109, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0110, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0111, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0112, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0113, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0114, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0115, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0116, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0117, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0118, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0119, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0120, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0121, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0122, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0123, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0124, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0125, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0126, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0127, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0128, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0129, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0130, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0131, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0132, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0133, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0134, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0135, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0136, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0137, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0138, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0139, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0140, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0141, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0142, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0143, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0144, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0145, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0146, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0147, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0148, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0149, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0150, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0151, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0152, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0153, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0154, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0155, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0156, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0157, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0158, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0159, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0160, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0161, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0162, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0163, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0164, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0165, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0166, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0167, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0168, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0169, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0170, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0171, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0172, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0173, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0174, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0175, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0176, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0177, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0178, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0179, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0180, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0181, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0182, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0183, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0184, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0185, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0186, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0187, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0188, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0189, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0190, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0191, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0192, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0193, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0194, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0195, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0196, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0197, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0198, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0199, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0200, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0201, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0202, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0203, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0204, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0205, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0206, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0207, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0208, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0209, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0210, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0211, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0212, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0213, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0214, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0215, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0216, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0217, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0218, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0219, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0220, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0221, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0222, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0223, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0224, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0225, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0226, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0227, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0228, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0229, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f0230, increase: true, expect: {outcome: ok}, rules: [DATACAP-ADD-SIGNER]}
      - {op: add_signer, from: f080, signer: f16cdo7ob7atozay5735j3uoewiv7tvwpyeinen7q, increase: false, expect: {outcome: forbidden}, rules: [DATACAP-ADD-SIGNER-NEW]}
      - {op: add_verifier, from: f080, address: f13ojfdmdejyxtqb4vtol73xxx23bowhgxsvltt7i, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-NOT-CLIENT]}
      - {op: add_client, from: f0231, address: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, allowance: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-GRANT-NOT-VERIFIER]}
      - {op: add_client, from: f0102, address: f13ojfdmdejyxtqb4vtol73xxx23bowhgxsvltt7i, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-GRANT]}
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01e9f2f52babf9527966a0917c6a43b99f1ed5be52b762f770090a928740feaa4e2296c19d1a71521e32e11e820e5a769cca591ff6490f4cc57ee9222902b15bcf01"}
        second: {verifier: f0102, signature: "0x01d02aaeb6956374d6c41dafa5d66c68a13a956768a39597b0c5dc486fdfd9d42f358ca29603f22e5b649733e5511255315e594ef7cb20a9f27c06a06f08804ce600"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x015b172924329101a4e596dd9d21c12ca4105ef43aa1d45814b75a3c04b42d0d8f5e01c2d83a3fe9e44b27259a95ee2dd607604f38e8d968b8bbebddcf84e0653100"}
        second: {verifier: f0103, signature: "0x01c1f34f86d39f508eca38ba4b80bf01fedb72fceb579c5d04f0b3d4ba582136a33fce7c20e51a03ee4d0cd1d6333a403e8d265240265169022357bfc9fd0272f400"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01f0405fc9dd9ade6ae5a6e85a994ea3d96e15d4b7e41bbe96feb4ce69cfcb17680f6558686e5c77939f8fae5318297b33a8c5d19f08aadc54a2047b9b40c35cf500"}
        second: {verifier: f0104, signature: "0x01f5b26105173ecc333e12ec3bc6480e6555f43ad1dd34d748228de4c369f48e30742cbda9af7fd18cdbbae164d6b59755c21c2073f26b5a2c55600664761291dc00"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x011740c9d8fcd04c190dc1d53f0db4982cb3cb667b546caf65b441d5423e11b45f6e233a5a2e27c46470668f4ff2ae8ea6af5bf85a34f20cbbb31153c428ff92e800"}
        second: {verifier: f0105, signature: "0x012ad8afd8dff92b0be73bd263d099c8621f736ac92353d45904c1be2c50bbd85803ee119024ddf56140366cf8ade74b72a76e5ef7d2d86d5b171f309c7e91b7a501"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01313808b89a67bea2a28518170f59af36bfcb8d35beb8fc6755cfc11cc1289c243499f7ad5ec1f95b47961699cc40a7f94c153cac919546b1091c6a3e574ed7da01"}
        second: {verifier: f0106, signature: "0x017bc4f216ce24d2323bf76afe66ce04bf819f0405386e88686a29dfe8ec53817468adb39623d0671c7c74d10b7b423bd8fbd55f3290a2042cf6a604717d1a05a601"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01781dbaa59e1e8a8f6478d06d3355269cccd7d426569613a7ed06ea9907bed3a5612c428a557ab2f1d75f7e2722252ddd28ec9ebb74b89012f6cdf274e438388d00"}
        second: {verifier: f0107, signature: "0x017fdb976569f4cc6a8a6d843ae55288dac7e7502ad0b4a3e93a2fd12c37bdcab22daf646c4b9e93db7d1cf8efe2b83c090c67345e081307fcc8d84b41a19d4b8000"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01beaa2c3267a6bccc19f8950c2211c72ad1ad875e76739f8ea7f553afdf9032fe0bc7c0d7d79557e99413821e5e6496b34ff381d8ac4e370658b8c3aeaa08724e00"}
        second: {verifier: f0108, signature: "0x01096ff8518ae8bd0d49f22028ee64cec8247d4ad213f22a63dea03ae4e0f4501f3e0489a3de2bd6953364437ff19cecda13ff2fd41561a116e23d42d1178030ed01"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x016ff23fdc09ae05c060238fd36b9cda164de6d9c2316c13e6583c9d23600575bb75fdfd55ec2c6ead4b6b14ef1aa7755f9a62fb6c88ba2b0d1bbbb371f752826500"}
        second: {verifier: f0109, signature: "0x0190a4b04084eaa6f9573d73e0273441d60b0ec9c44b161aa08f191a627d4340a97f24330a5d7f7fa32f419b2dc299db11c91d43408022101db39f70962d10bb1f00"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01be1e8220ab3826d62f3ca0bbeb38d6d1cf4d09a511b9e4bffc44d27e2225879a0ea6246626333b4c9b1a4757bc619c8cc97a930c7c14b32c53cf94017e77bf4e00"}
        second: {verifier: f0110, signature: "0x011c6f3b1071b7e64b13ed8f0b0d1e36024a17ee5268a26f7faf0604d354864e493b8b4e8b853e4a66870b4b1d18a8675431c078b7c8ee242e62abfd583793d38600"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x018a2be1ae08bf59479ad54f78475a2e01a607d59e05c4088660d306fc808310e5616240224306ab8c85faf7714be995825f274efb8f330b1e46b0892b6ca5d31e01"}
        second: {verifier: f0111, signature: "0x01fb6c90da2b55dff7cb2b0304724844961cf3a3cd76ac230d7f9dcfb5dce5c869193ec41f48d322dab17eab9639626be065fd496f03cda8192eea949337d8250500"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x010018b1c9ef6f1078afe55ed0db7259b323a6551d1a8ebe3904344edf099de0da4af277423e5c0f557c7bdd4369ff87bcbffb4c8d9f5a198e765f468978b0806001"}
        second: {verifier: f0112, signature: "0x014431661cc5303b3632b0b527d90cf5816d51d534642271eba1f95e9c257194191a2e7d4bded6fb4315fd9cf771199ace7d2d739d5aa4a402f8ad15636522dd8500"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01366e3e791fd69d75aca40349c0c48f3c375bd66fa6f23a96da57231c97016dc70c17c8f5f2986fe669bad1368727cfd8161a8222cf9f0f1a402d485d1696608e01"}
        second: {verifier: f0113, signature: "0x01c8f94bfd74462a36a1e7946f12094641c7cdcde2f1418f217f7eef6de47d09480a272ff6f62a1e9c94ea4bfd93704a930f5919ba22d241c7cee5d44d67eef1b901"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01e24a7f1eadcae9c0bc3f31534bb962209086bb5495d0db80a83a4c397ca7edc948204a339f856a41c07a0d391b5bbfffdb03475fd1c6a74deebf6d3533b2b3ec00"}
        second: {verifier: f0114, signature: "0x011f1292442013bb93028c9bc2fef836b69aa67eb840895c3fccc359742cd9f2832b9ea2a9c40938d44de8d38087849fc59ddeee0a40a0d6effd5555d381ecee1000"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x017079aa37c76f8b7d27b3183fc9194639afce82d2cff3cf799321b37f3d4e54dd69aa004c6a5c4f14de055f077ac44cf61c09319585598f41c2dc79b94572ae2301"}
        second: {verifier: f0115, signature: "0x01d13f8a3d2d007ffb9d273487d947f342b203d0ce5769e75db6adaeedbb733f431e4df2d1ff7ed11ff1f3ca900bb36955774fc82ee7565d89ad8148496bda786001"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01b0ede2cab6b1f419a0a58bedfe914125075c21672f66dcda32da3ea8fbe58f78127e41d42ab11cb07c4fe82961c9ee53629ac0275581185a97884cdd3a66116500"}
        second: {verifier: f0116, signature: "0x01c068958bfeb8c314b835f0644f8a82cd49ae73678123e2d726b0ac567cf18dd40626cad43ca31c3082a5605047d497b6762c692d188b25eeb4b600a0de9408ba01"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01e90b777b78a281c77db93b15bb3810935bc04da0960d455e522ef70f8e5906aa18438845e967c3d91eaec4a873159567c23d6097f119680d5b3be4fc82ad85f301"}
        second: {verifier: f0117, signature: "0x01e7d6aed424d51404302e8280be36aac668e9ac24473a205582b411dc425cce2d15cb55f6cfce85312fae62db7709b92f31122748e4413eee58f21b14e7b414e901"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x019558d580a6eb858dff1ea79f149b0b0bc107a95737c953ea3dd27c2c23c68dcc12dfd7365fb186588d6359b75891c20d150c9b01037eaccb11e4600581dd5fce01"}
        second: {verifier: f0118, signature: "0x0159c07c288795b12af1e28b458915de3af067c3d2173199ee160f7ad44d7f4fa84f3435657fbfe3f9e3ca09393d364f5b6121fa3302145a849e883e330fa68d6900"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x0159b195204b649773c625ca39b1674b261780d13a6eb2b2c4934ffa6b7faf8c1b6b140d398dad741fae37fbb2c1ee683b0f31499e0d01f9ad26407189503bb39c00"}
        second: {verifier: f0119, signature: "0x011e99c6e7c3c7da74dbd0bb782e1a6a3d46cb4d616c877657fcce46d8930058027e453e0d1e2b622250c9c50499e6c53b4b7e83dbff5aab37febe4c85ad27c77a00"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x018d0ae4bfafa661b07956173fdbd215a0ca2f5c6207f98a55afbe01f8f81220e70a94fa8b7233895aba45a93f59f85092aa3af6a346690a7ded0bcf064e6bf25e00"}
        second: {verifier: f0120, signature: "0x015e3a726367c98dcacfe1d77ccb21b38c710216aab77bb147de29ea549cf355954b2063bfe50c3f00668905e5a462aea10b25885885a18f3c8dba22dca166952e01"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01907161e98a2a9ee756ca30070b5c759ee4ba51a9cf4f51b8f5eaaa6de6e8da29128d32b140327cdc0510d072924d29bf99bf7dd6a31572561da58e6c0eae144800"}
        second: {verifier: f0121, signature: "0x01236d64ee355b42973d0acf9b5bae7e17ab45f43492450799e6a739d4f436d91621e556a8d12a9e81786c6d02cf9b995d17b05888948188975ece4a1bcc8413aa01"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01377db02ad12b46cd12ea59c46104f69a37baa878ce7ce0831a8895d7501ef5d73948ce8a1438fb8e50191b85f9bc91cf4ca0386d370a2357ac99655c2690aac900"}
        second: {verifier: f0122, signature: "0x01351c3dc2358e595b8a91220f48a129f4549543b2e0d85907d391507346c8d325505fc7eea851ebd28d72518805c13ff92cccd08f640b20f1363c2dc3b5faed8e00"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01a022e5fb5fed54e64e781fe266506790c0b0b03093fcadd4d369ec7d42351a0a0a5fa92fa762c00ab43f97824ffbd7e45e0dac5d3b02818990443e9da056fd0f00"}
        second: {verifier: f0123, signature: "0x013f13e1628a1cd49d943a4f54160e3b55660489cd561282b69847f1927fb2a5e979a3bbc45656217ea13b2eed17259961c9f795d21f0b11d7ba7c7b808e3e8c5d00"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01cd406cde5b9a08f460fbac380b5cc1f469c7c98962fadf9afb8dc136100695a014910e2a68c0d07e0c206600bcf21b2edc2c02f1951e6ae962894b3dc571328301"}
        second: {verifier: f0124, signature: "0x01c02dd5e98689777df651e8908c8182a661c2485144c4c800ccc16cc487959ee95b1443c5cb413890301675a432d521c9ae260ca75a15c9141bf25423712cee1700"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01e7112686164a03828bc5ef9f4d3b1183c6b65e2a09ebe746e6fe20c7878456ef7a9f3eef67bdd92ce30b6142017ae336d51518227dfdbecec2874faaa552f76300"}
        second: {verifier: f0125, signature: "0x01a8ece4bc5838ebb88a342a15df20076323a4b115af6878599e5ad50b390cc1720f228957fcc23c4b8a75c17d02146e88fa667b6b15bfb45303ada9101a81b05800"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01de4803a0fdf9fa8dc949d6c79ca0c5215496cf7e352cc428fc1e7998deed956b2f9e7fdeff18fa4cd2a4a0c6dcc29c55c8788255f3addf3dd2107be64f1ad57a01"}
        second: {verifier: f0126, signature: "0x016b35eab3a56ae7dc01d0c6ae7a1af05081c36588156750815074f597a603a526096c8a98715fda4ddf3a3cb26d9e1fb32a70e9e300741f90a4e597163405175800"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x016493546993f4b6e2d59217e8a873811ba27d7cc2167e21cf584ca84f12ab805230ac3a3f5d49fc889e4a171c34ef8a69858dfd3cb11efd464a286891907259a001"}
        second: {verifier: f0127, signature: "0x014223d19904598067198df71b5dd8d0d0b8e081387b7350bb7198d6e91848fd0a01d247391cc8fffae0d0d87a19b88dff3c39c4299d5fbdbe4cbe30ab43f3810a01"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x013a407d02a448b6be235c4b8d7e6430736a4bd634960a3f9aaae661571c65c31067ae835e867fb44d9beb3efa6c8c5edf2cce48beec1d7fbcd6d4c49a43b5e13d01"}
        second: {verifier: f0128, signature: "0x01fb783455a8cdb10ac26f54aaf36017e39db15ba86ca986dbf001e7fff4d93a63752984c30399df558dad39f947850731167664a22ca3a31b43b93ada3219d62700"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x013acfe032ae626688aedda98d9bc454a73ee547b00b4b21fb01f8eb579003a376316228e049b22bf62bb8464bcca55b400b5cb7174c762770fe1273c6aeae221001"}
        second: {verifier: f0129, signature: "0x017a52a247d9cbd49cd1fceda0efdd2472f583bdac3ed4e8bc0b4e49b84d40498b6f742309ca1651487834ad2055815c264cb101be00b96eb150a699e8e33a7bb601"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01fe3cf846af49d34f31881e16845a387f4ae071d2126e809fedc0581cfda017df3666451442d148980f2b98e371e748893d4d41f2869dd0677adbbdb09ba1bd0101"}
        second: {verifier: f0130, signature: "0x01c2a6ea6808d6a88b684e6db08c117c244a8daf5d212d74bba54c9c10b7b54d993ad39cec5a63d77bd577e254eaf242d3526baf80ab88ec620db36f2046ab1f7901"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x0163678ad8fad98e5e4a1e1cc1efb61e988e2c96fc18ff9362c981bf95fe38585269fe236e632fd8ec226ea7f2f2fcfc215183c04889d99dffd854c4128211f41901"}
        second: {verifier: f0131, signature: "0x012f4d36c30c351a6052503e22c3677b810ee019a3a2cc1341af4b9994b96bc3b32f4a09f422c6c7c4fb3011d69cad699030eac7099ba39e341120bdbc81f8b5c401"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01a17d3bd32263acdf220d4dea5c54e36d05d066c44a217b5f0c2f276b4f40de1c5dbe050ac506ed12a7a3b1d85df5c1325949d558ac2357c09fe3b72aa28c0c4401"}
        second: {verifier: f0132, signature: "0x0179b923372aa96d14ea9aade6a6a20786ab8463fbecfa6d777e95b4945c73bb036da2a0bf861e15cca9cf26a6a6699b6a0384d047f8d202dc689d145282e6acdf01"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x012430a0d8e6e653ecc1d2e34ed10d7edfc571a1dd10a3f68177cdeff470ad32656027bc54120c4f442e29a3ae452fc65dc7da288e24dc67713b0a87263c32b40300"}
        second: {verifier: f0133, signature: "0x01d6ab40c6fa679c16f4b78ecb9e4ced20d0c645e2d58775cd3510769e3d74dba54e296a4dd2bb11b5050e967d4ee94acc5e29b235c363bfb5e472340714631fa800"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01ad2028f78e9a8e3297a8bf786aa08a3f6d3bbc3d6ce932c11629f864c42ed8b668f7de3f47e73f22fbf1b312bf869a2b3298bc15427b4b9333f023ebaa5fb0f500"}
        second: {verifier: f0134, signature: "0x01561c610cd225dd39944240da4435dcce4472221b8fd47d5c1a54df376284efe0228b141e0e1f57311b43b6eb1ebd7023dc061c03a52429934602eaa0b3274ad700"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01a4e8f1b1101faca4ee3a3e6159538e570bdfd685beea3253bf129f40dbce0cef504a650dfd2259a20160b65afe0a37bdab8576b52c860530402f03ca6af488a401"}
        second: {verifier: f0135, signature: "0x013a2b6a2bb6c394fafb9a11619d1a95360e708b8b803676ee71ad7a9ec8469b3f5e76de51adb4be9095c235fa331d961121b5909ed72feabfb5284fe916bf34a300"}
        expect: {outcome: ok, client: f0361, removed: "1"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-COUNTERS]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "1"
        first: {verifier: f0231, signature: "0x01e9f2f52babf9527966a0917c6a43b99f1ed5be52b762f770090a928740feaa4e2296c19d1a71521e32e11e820e5a769cca591ff6490f4cc57ee9222902b15bcf01"}
        second: {verifier: f0102, signature: "0x01d02aaeb6956374d6c41dafa5d66c68a13a956768a39597b0c5dc486fdfd9d42f358ca29603f22e5b649733e5511255315e594ef7cb20a9f27c06a06f08804ce600"}
        expect: {outcome: illegal_argument}
        rules: [DATACAP-REMOVE-FIRST-SIGNATURE]
      - op: remove_datacap
        from: f080
        client: f0361
        amount: "9999999"
        first: {verifier: f0231, signature: "0x0152b0184682833e8bbf9398aa89df18488e35e61e0e5cef358c87d4324a95590f7bf2d58dfe387715222accf605a7dac90913ef90d43128c92ffc97bc1260aba401"}
        second: {verifier: f0102, signature: "0x014c3ce15ef25e4549f62363fa339e8af0156b41fa30fd352f4404738df2be5a065d93cc0584c861bce248b0a449a7f5e60db52b64cdc947789ef0f52971b28a4200"}
        expect: {outcome: ok, client: f0361, removed: "2097249"}
        rules: [DATACAP-REMOVE, DATACAP-REMOVE-CLIENT, DATACAP-REMOVE-COUNTERS]
      - {op: remove_verifier, from: f080, address: f0102, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0103, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0104, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0105, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0106, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0107, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0108, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0109, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0110, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0111, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0112, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0113, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0114, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0115, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0116, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0117, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0118, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0119, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0120, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0121, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0122, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0123, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0124, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0125, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0126, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0127, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0128, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0129, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0130, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0131, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0132, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0133, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0134, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f0135, expect: {outcome: ok}, rules: [DATACAP-REMOVE-VERIFIER]}
      - {op: remove_verifier, from: f080, address: f1actsxiccjnbkrl77rxwrrx3sfk64npalupfc5vq, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1nx22gofecjzv3u5joof7p2a7givgbq7djhr63da, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1k6a34uwhuc6365cyovntuqizftpbiztwh57qkky, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1k6olq3i3glnj6l4luahd5ytrqii5itglwzbinbi, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f16mes2uuqc3pbomhlqicuaykrabpx73y5zeagpmi, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1y6baxurcje2pfrhggh2ngdwzlwbxl7wfqzhllvq, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f17pr4uu7lxktkbdxfdhriqe63h2j5qeftmqvq6ca, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1nz75yfndehxi6mvquxccw6ihjf6zxio2bueko2a, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1iu4xqdiigh5lhngqhbdnbxl5ynd3hsgaqicwatq, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1r6booq2yfyaj2uva6koy46pwuge7hjqe4lo6bfy, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1j7ilbdkfez5ixg3tszno2zpvkqd54eggjjz2oaq, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1m2du3vkhcokauxc23d5lwxoybiqp6g3bxojxhri, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1tf637w2o5re6hfmwlsaloo63v4mh55wv27gzrxa, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f137qwdwayfx7dtwuvh6iuexzgpihjfft7isjsb3a, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1s67rn5qnp5nuxu6rfoxzgqkucrhaic5g2uwd6za, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1q5ft67cu2kirt6r7o6lpd4hdeomsqauxkiqqqaa, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1nsb2de47rucdzavuenaoaharkotvjzk3jnxmzdy, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1ihvgy5ptbbbelqzs7lzknn7yghgmydi4hrr4apq, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1mlm3p623recc6gtlnae22qzcms56spycem2hola, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1pcfgiwwk53j2kojh32wxijuacjpum5mducxs2na, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1vk6iagvqp55iukgs42e275bvlh4h7vhre23b3vy, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1iktmbp63lp5upntrvkxso3awsuhbbuzddgewfvy, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1afqa57odlxziuqo7miqwv72csop3coqq5rbztkq, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1hpdvi4zajxfdcrx5jlblymri4xb4sbp5kypchji, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1ivchcsydi6iooaw7dfvcj7lalyuxz24kutk33oq, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1paz4gmycvbewh57inb33e6ohtt7lhf36zzwh4nq, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1scj2a7zbl3cntwlav7gnpoyppnfszgzq5s77lia, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f13l36tbxs4qybxp6fkchnpyzow7lseaaio3l5kta, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1f6d37kjnuadtwdddpkyoo2oudnrcbjxf7sfoxxy, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1lgdlm2phkycqkaybhodlsex4gunjs7z3exyczyi, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1ctiiw7bpjzix3r62i47s7nxg6kwdcn36zmszfpa, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f15t36sxh5hedvp4qbmakvlcq6zdodailpakusv6q, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1f2ro6jwrllczix5quxdi57tiyfasl37axkra5zq, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: remove_verifier, from: f080, address: f1epok7hx4vou4u4kwwfxtwgqpvltjxii2fvtl5by, expect: {outcome: illegal_argument}, rules: [DATACAP-VERIFIER-KNOWN]}
      - {op: add_verifier, from: f080, address: f1actsxiccjnbkrl77rxwrrx3sfk64npalupfc5vq, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-NEW-ACCOUNT, DATACAP-ADD-VERIFIER]}
      - {op: add_verifier, from: f080, address: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, allowance: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-ADD-VERIFIER]}
      - {op: remove_signer, from: f080, signer: f0101, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0230, new: f0101, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0102, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0229, new: f0102, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0103, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0228, new: f0103, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0104, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0227, new: f0104, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0105, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0226, new: f0105, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0106, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0225, new: f0106, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0107, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0224, new: f0107, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0108, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0223, new: f0108, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0109, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0222, new: f0109, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0110, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0221, new: f0110, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0111, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0220, new: f0111, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0112, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0219, new: f0112, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0113, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0218, new: f0113, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0114, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0217, new: f0114, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0115, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0216, new: f0115, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0116, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0215, new: f0116, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0117, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0214, new: f0117, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0118, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0213, new: f0118, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0119, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0212, new: f0119, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0120, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0211, new: f0120, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0121, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0210, new: f0121, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0122, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0209, new: f0122, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0123, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0208, new: f0123, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0124, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0207, new: f0124, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0125, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0206, new: f0125, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0126, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0205, new: f0126, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0127, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0204, new: f0127, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0128, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0203, new: f0128, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0129, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0202, new: f0129, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0130, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0201, new: f0130, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0131, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0200, new: f0131, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0132, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0199, new: f0132, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0133, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0198, new: f0133, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
      - {op: remove_signer, from: f080, signer: f0134, decrease: true, expect: {outcome: ok}, rules: [DATACAP-REMOVE-SIGNER]}
      - {op: swap_signer, from: f080, old: f0197, new: f0134, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER]}
    post:
      next_id: 363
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
        f0359: f1b7bgihiiz6uyfus4glpsplabcdstzzgwxe2brwa
        f0360: f1hjupnrmexuxlpo3jdsqdknk2cdkiuqhox42bywa
        f0361: f17bix75qnp3ui23zujtm5qgxlsqvmejwvp5yxrxy
        f0362: f1actsxiccjnbkrl77rxwrrx3sfk64npalupfc5vq
      root: f080
      multisig:
        signers:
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
        threshold: 96
        next_txn: 0
        pending: []
      verifiers:
        f0102: "1048576"
        f0136: "2097188"
        f0137: "2097189"
        f0138: "2097190"
        f0139: "2097191"
        f0140: "2097192"
        f0141: "2097193"
        f0142: "2097194"
        f0143: "2097195"
        f0144: "2097196"
        f0145: "2097197"
        f0146: "2097198"
        f0147: "2097199"
        f0148: "2097200"
        f0149: "2097201"
        f0150: "2097202"
        f0151: "2097203"
        f0152: "2097204"
        f0153: "2097205"
        f0154: "2097206"
        f0155: "2097207"
        f0156: "2097208"
        f0157: "2097209"
        f0158: "2097210"
        f0159: "2097211"
        f0160: "2097212"
        f0161: "2097213"
        f0162: "2097214"
        f0163: "2097215"
        f0164: "2097216"
        f0165: "2097217"
        f0166: "2097218"
        f0167: "2097219"
        f0168: "2097220"
        f0169: "2097221"
        f0170: "2097222"
        f0171: "2097223"
        f0172: "2097224"
        f0173: "2097225"
        f0174: "2097226"
        f0175: "2097227"
        f0176: "2097228"
        f0177: "2097229"
        f0178: "2097230"
        f0179: "2097231"
        f0180: "2097232"
        f0181: "2097233"
        f0182: "2097234"
        f0183: "2097235"
        f0184: "2097236"
        f0185: "2097237"
        f0186: "2097238"
        f0187: "2097239"
        f0188: "2097240"
        f0189: "2097241"
        f0190: "2097242"
        f0191: "2097243"
        f0192: "2097244"
        f0193: "2097245"
        f0194: "2097246"
        f0195: "2097247"
        f0196: "2097248"
        f0197: "2097249"
        f0198: "2097250"
        f0199: "2097251"
        f0200: "2097252"
        f0201: "2097253"
        f0202: "2097254"
        f0203: "2097255"
        f0204: "2097256"
        f0205: "2097257"
        f0206: "2097258"
        f0207: "2097259"
        f0208: "2097260"
        f0209: "2097261"
        f0210: "2097262"
        f0211: "2097263"
        f0212: "2097264"
        f0213: "2097265"
        f0214: "2097266"
        f0215: "2097267"
        f0216: "2097268"
        f0217: "2097269"
        f0218: "2097270"
        f0219: "2097271"
        f0220: "2097272"
        f0221: "2097273"
        f0222: "2097274"
        f0223: "2097275"
        f0224: "2097276"
        f0225: "2097277"
        f0226: "2097278"
        f0227: "2097279"
        f0228: "2097280"
        f0229: "2097281"
        f0230: "2097282"
        f0231: "2097283"
        f0362: "1048576"
      clients:
        f0232: "3145730"
        f0233: "2097155"
        f0234: "2097156"
        f0235: "2097157"
        f0236: "2097158"
        f0237: "2097159"
        f0238: "2097160"
        f0239: "2097161"
        f0240: "2097162"
        f0241: "2097163"
        f0242: "2097164"
        f0243: "2097165"
        f0244: "2097166"
        f0245: "2097167"
        f0246: "2097168"
        f0247: "2097169"
        f0248: "2097170"
        f0249: "2097171"
        f0250: "2097172"
        f0251: "2097173"
        f0252: "2097174"
        f0253: "2097175"
        f0254: "2097176"
        f0255: "2097177"
        f0256: "2097178"
        f0257: "2097179"
        f0258: "2097180"
        f0259: "2097181"
        f0260: "2097182"
        f0261: "2097183"
        f0262: "2097184"
        f0263: "2097185"
        f0264: "2097186"
        f0265: "2097187"
        f0266: "2097188"
        f0267: "2097189"
        f0268: "2097190"
        f0269: "2097191"
        f0270: "2097192"
        f0271: "2097193"
        f0272: "2097194"
        f0273: "2097195"
        f0274: "2097196"
        f0275: "2097197"
        f0276: "2097198"
        f0277: "2097199"
        f0278: "2097200"
        f0279: "2097201"
        f0280: "2097202"
        f0281: "2097203"
        f0282: "2097204"
        f0283: "2097205"
        f0284: "2097206"
        f0285: "2097207"
        f0286: "2097208"
        f0287: "2097209"
        f0288: "2097210"
        f0289: "2097211"
        f0290: "2097212"
        f0291: "2097213"
        f0292: "2097214"
        f0293: "2097215"
        f0294: "2097216"
        f0295: "2097217"
        f0296: "2097218"
        f0297: "2097219"
        f0298: "2097220"
        f0299: "2097221"
        f0300: "2097222"
        f0301: "2097223"
        f0302: "2097224"
        f0303: "2097225"
        f0304: "2097226"
        f0305: "2097227"
        f0306: "2097228"
        f0307: "2097229"
        f0308: "2097230"
        f0309: "2097231"
        f0310: "2097232"
        f0311: "2097233"
        f0312: "2097234"
        f0313: "2097235"
        f0314: "2097236"
        f0315: "2097237"
        f0316: "2097238"
        f0317: "2097239"
        f0318: "2097240"
        f0319: "2097241"
        f0320: "2097242"
        f0321: "2097243"
        f0322: "2097244"
        f0323: "2097245"
        f0324: "2097246"
        f0325: "2097247"
        f0326: "2097248"
        f0327: "2097249"
        f0328: "2097250"
        f0329: "2097251"
        f0330: "2097252"
        f0331: "2097253"
        f0332: "2097254"
        f0333: "2097255"
        f0334: "2097256"
        f0335: "2097257"
        f0336: "2097258"
        f0337: "2097259"
        f0338: "2097260"
        f0339: "2097261"
        f0340: "2097262"
        f0341: "2097263"
        f0342: "2097264"
        f0343: "2097265"
        f0344: "2097266"
        f0345: "2097267"
        f0346: "2097268"
        f0347: "2097269"
        f0348: "2097270"
        f0349: "2097271"
        f0350: "2097272"
        f0351: "2097273"
        f0352: "2097274"
        f0353: "2097275"
        f0354: "2097276"
        f0355: "2097277"
        f0356: "2097278"
        f0357: "2097279"
        f0358: "2097280"
        f0359: "2097281"
        f0360: "2097282"
      counters:
        f0102: {f0361: 2}
        f0103: {f0361: 1}
        f0104: {f0361: 1}
        f0105: {f0361: 1}
        f0106: {f0361: 1}
        f0107: {f0361: 1}
        f0108: {f0361: 1}
        f0109: {f0361: 1}
        f0110: {f0361: 1}
        f0111: {f0361: 1}
        f0112: {f0361: 1}
        f0113: {f0361: 1}
        f0114: {f0361: 1}
        f0115: {f0361: 1}
        f0116: {f0361: 1}
        f0117: {f0361: 1}
        f0118: {f0361: 1}
        f0119: {f0361: 1}
        f0120: {f0361: 1}
        f0121: {f0361: 1}
        f0122: {f0361: 1}
        f0123: {f0361: 1}
        f0124: {f0361: 1}
        f0125: {f0361: 1}
        f0126: {f0361: 1}
        f0127: {f0361: 1}
        f0128: {f0361: 1}
        f0129: {f0361: 1}
        f0130: {f0361: 1}
        f0131: {f0361: 1}
        f0132: {f0361: 1}
        f0133: {f0361: 1}
        f0134: {f0361: 1}
        f0135: {f0361: 1}
        f0231: {f0361: 35}
  - name: a-queue-grows-and-drains
    about: "260 proposals wait at once, and go by approval, by cancellation and with their proposer."
    pre:
      next_id: 363
      accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i, f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, f0103: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa, f0104: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y}
      root: f080
      multisig: {signers: [f0101, f0102, f0103], threshold: 2, next_txn: 0, pending: []}
      verifiers:
        f0105: "0"
        f0106: "0"
        f0327: "0"
        f0328: "0"
        f0329: "0"
        f0330: "0"
        f0331: "0"
        f0332: "0"
        f0333: "0"
        f0334: "0"
        f0335: "0"
        f0336: "0"
        f0337: "0"
        f0338: "0"
        f0339: "0"
        f0340: "0"
        f0341: "0"
        f0342: "0"
        f0343: "0"
        f0344: "0"
        f0345: "0"
        f0346: "0"
        f0347: "0"
        f0348: "0"
        f0349: "0"
        f0350: "0"
        f0351: "0"
        f0352: "0"
        f0353: "0"
        f0354: "0"
        f0355: "0"
        f0356: "0"
        f0357: "0"
        f0358: "0"
        f0359: "0"
        f0360: "0"
        f0361: "0"
        f0362: "0"
      clients: {}
      counters: {}
    steps:
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0105}, expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0106}, expect: {outcome: ok, txn: 1, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0107}, expect: {outcome: ok, txn: 2, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0108}, expect: {outcome: ok, txn: 3, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0109}, expect: {outcome: ok, txn: 4, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0110}, expect: {outcome: ok, txn: 5, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0111}, expect: {outcome: ok, txn: 6, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0112}, expect: {outcome: ok, txn: 7, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0113}, expect: {outcome: ok, txn: 8, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0114}, expect: {outcome: ok, txn: 9, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0115}, expect: {outcome: ok, txn: 10, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0116}, expect: {outcome: ok, txn: 11, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0117}, expect: {outcome: ok, txn: 12, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0118}, expect: {outcome: ok, txn: 13, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0119}, expect: {outcome: ok, txn: 14, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0120}, expect: {outcome: ok, txn: 15, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0121}, expect: {outcome: ok, txn: 16, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0122}, expect: {outcome: ok, txn: 17, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0123}, expect: {outcome: ok, txn: 18, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0124}, expect: {outcome: ok, txn: 19, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0125}, expect: {outcome: ok, txn: 20, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0126}, expect: {outcome: ok, txn: 21, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0127}, expect: {outcome: ok, txn: 22, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0128}, expect: {outcome: ok, txn: 23, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0129}, expect: {outcome: ok, txn: 24, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0130}, expect: {outcome: ok, txn: 25, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0131}, expect: {outcome: ok, txn: 26, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0132}, expect: {outcome: ok, txn: 27, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0133}, expect: {outcome: ok, txn: 28, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0134}, expect: {outcome: ok, txn: 29, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0135}, expect: {outcome: ok, txn: 30, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0136}, expect: {outcome: ok, txn: 31, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0137}, expect: {outcome: ok, txn: 32, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0138}, expect: {outcome: ok, txn: 33, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0139}, expect: {outcome: ok, txn: 34, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0140}, expect: {outcome: ok, txn: 35, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0141}, expect: {outcome: ok, txn: 36, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0142}, expect: {outcome: ok, txn: 37, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0143}, expect: {outcome: ok, txn: 38, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0144}, expect: {outcome: ok, txn: 39, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0145}, expect: {outcome: ok, txn: 40, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0146}, expect: {outcome: ok, txn: 41, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0147}, expect: {outcome: ok, txn: 42, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0148}, expect: {outcome: ok, txn: 43, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0149}, expect: {outcome: ok, txn: 44, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0150}, expect: {outcome: ok, txn: 45, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0151}, expect: {outcome: ok, txn: 46, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0152}, expect: {outcome: ok, txn: 47, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0153}, expect: {outcome: ok, txn: 48, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0154}, expect: {outcome: ok, txn: 49, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0155}, expect: {outcome: ok, txn: 50, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0156}, expect: {outcome: ok, txn: 51, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0157}, expect: {outcome: ok, txn: 52, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0158}, expect: {outcome: ok, txn: 53, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0159}, expect: {outcome: ok, txn: 54, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0160}, expect: {outcome: ok, txn: 55, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0161}, expect: {outcome: ok, txn: 56, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0162}, expect: {outcome: ok, txn: 57, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0163}, expect: {outcome: ok, txn: 58, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0164}, expect: {outcome: ok, txn: 59, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0165}, expect: {outcome: ok, txn: 60, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0166}, expect: {outcome: ok, txn: 61, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0167}, expect: {outcome: ok, txn: 62, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0168}, expect: {outcome: ok, txn: 63, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0169}, expect: {outcome: ok, txn: 64, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0170}, expect: {outcome: ok, txn: 65, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0171}, expect: {outcome: ok, txn: 66, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0172}, expect: {outcome: ok, txn: 67, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0173}, expect: {outcome: ok, txn: 68, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0174}, expect: {outcome: ok, txn: 69, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0175}, expect: {outcome: ok, txn: 70, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0176}, expect: {outcome: ok, txn: 71, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0177}, expect: {outcome: ok, txn: 72, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0178}, expect: {outcome: ok, txn: 73, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0179}, expect: {outcome: ok, txn: 74, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0180}, expect: {outcome: ok, txn: 75, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0181}, expect: {outcome: ok, txn: 76, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0182}, expect: {outcome: ok, txn: 77, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0183}, expect: {outcome: ok, txn: 78, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0184}, expect: {outcome: ok, txn: 79, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0185}, expect: {outcome: ok, txn: 80, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0186}, expect: {outcome: ok, txn: 81, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0187}, expect: {outcome: ok, txn: 82, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0188}, expect: {outcome: ok, txn: 83, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0189}, expect: {outcome: ok, txn: 84, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0190}, expect: {outcome: ok, txn: 85, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0191}, expect: {outcome: ok, txn: 86, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0192}, expect: {outcome: ok, txn: 87, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0193}, expect: {outcome: ok, txn: 88, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0194}, expect: {outcome: ok, txn: 89, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0195}, expect: {outcome: ok, txn: 90, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0196}, expect: {outcome: ok, txn: 91, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0197}, expect: {outcome: ok, txn: 92, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0198}, expect: {outcome: ok, txn: 93, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0199}, expect: {outcome: ok, txn: 94, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0200}, expect: {outcome: ok, txn: 95, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0201}, expect: {outcome: ok, txn: 96, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0202}, expect: {outcome: ok, txn: 97, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0203}, expect: {outcome: ok, txn: 98, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0204}, expect: {outcome: ok, txn: 99, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0205}, expect: {outcome: ok, txn: 100, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0206}, expect: {outcome: ok, txn: 101, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0207}, expect: {outcome: ok, txn: 102, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0208}, expect: {outcome: ok, txn: 103, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0209}, expect: {outcome: ok, txn: 104, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0210}, expect: {outcome: ok, txn: 105, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0211}, expect: {outcome: ok, txn: 106, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0212}, expect: {outcome: ok, txn: 107, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0213}, expect: {outcome: ok, txn: 108, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0214}, expect: {outcome: ok, txn: 109, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0215}, expect: {outcome: ok, txn: 110, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0216}, expect: {outcome: ok, txn: 111, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0217}, expect: {outcome: ok, txn: 112, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0218}, expect: {outcome: ok, txn: 113, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0219}, expect: {outcome: ok, txn: 114, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0220}, expect: {outcome: ok, txn: 115, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0221}, expect: {outcome: ok, txn: 116, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0222}, expect: {outcome: ok, txn: 117, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0223}, expect: {outcome: ok, txn: 118, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0224}, expect: {outcome: ok, txn: 119, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0225}, expect: {outcome: ok, txn: 120, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0226}, expect: {outcome: ok, txn: 121, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0227}, expect: {outcome: ok, txn: 122, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0228}, expect: {outcome: ok, txn: 123, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0229}, expect: {outcome: ok, txn: 124, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0230}, expect: {outcome: ok, txn: 125, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0231}, expect: {outcome: ok, txn: 126, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0232}, expect: {outcome: ok, txn: 127, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0233}, expect: {outcome: ok, txn: 128, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0234}, expect: {outcome: ok, txn: 129, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0235}, expect: {outcome: ok, txn: 130, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0236}, expect: {outcome: ok, txn: 131, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0237}, expect: {outcome: ok, txn: 132, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0238}, expect: {outcome: ok, txn: 133, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0239}, expect: {outcome: ok, txn: 134, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0240}, expect: {outcome: ok, txn: 135, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0241}, expect: {outcome: ok, txn: 136, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0242}, expect: {outcome: ok, txn: 137, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0243}, expect: {outcome: ok, txn: 138, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0244}, expect: {outcome: ok, txn: 139, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0245}, expect: {outcome: ok, txn: 140, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0246}, expect: {outcome: ok, txn: 141, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0247}, expect: {outcome: ok, txn: 142, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0248}, expect: {outcome: ok, txn: 143, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0249}, expect: {outcome: ok, txn: 144, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0250}, expect: {outcome: ok, txn: 145, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0251}, expect: {outcome: ok, txn: 146, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0252}, expect: {outcome: ok, txn: 147, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0253}, expect: {outcome: ok, txn: 148, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0254}, expect: {outcome: ok, txn: 149, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0255}, expect: {outcome: ok, txn: 150, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0256}, expect: {outcome: ok, txn: 151, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0257}, expect: {outcome: ok, txn: 152, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0258}, expect: {outcome: ok, txn: 153, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0259}, expect: {outcome: ok, txn: 154, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0260}, expect: {outcome: ok, txn: 155, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0261}, expect: {outcome: ok, txn: 156, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0262}, expect: {outcome: ok, txn: 157, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0263}, expect: {outcome: ok, txn: 158, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0264}, expect: {outcome: ok, txn: 159, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0265}, expect: {outcome: ok, txn: 160, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0266}, expect: {outcome: ok, txn: 161, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0267}, expect: {outcome: ok, txn: 162, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0268}, expect: {outcome: ok, txn: 163, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0269}, expect: {outcome: ok, txn: 164, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0270}, expect: {outcome: ok, txn: 165, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0271}, expect: {outcome: ok, txn: 166, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0272}, expect: {outcome: ok, txn: 167, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0273}, expect: {outcome: ok, txn: 168, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0274}, expect: {outcome: ok, txn: 169, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0275}, expect: {outcome: ok, txn: 170, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0276}, expect: {outcome: ok, txn: 171, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0277}, expect: {outcome: ok, txn: 172, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0278}, expect: {outcome: ok, txn: 173, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0279}, expect: {outcome: ok, txn: 174, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0280}, expect: {outcome: ok, txn: 175, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0281}, expect: {outcome: ok, txn: 176, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0282}, expect: {outcome: ok, txn: 177, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0283}, expect: {outcome: ok, txn: 178, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0284}, expect: {outcome: ok, txn: 179, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0285}, expect: {outcome: ok, txn: 180, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0286}, expect: {outcome: ok, txn: 181, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0287}, expect: {outcome: ok, txn: 182, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0288}, expect: {outcome: ok, txn: 183, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0289}, expect: {outcome: ok, txn: 184, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0290}, expect: {outcome: ok, txn: 185, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0291}, expect: {outcome: ok, txn: 186, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0292}, expect: {outcome: ok, txn: 187, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0293}, expect: {outcome: ok, txn: 188, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0294}, expect: {outcome: ok, txn: 189, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0295}, expect: {outcome: ok, txn: 190, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0296}, expect: {outcome: ok, txn: 191, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0297}, expect: {outcome: ok, txn: 192, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0298}, expect: {outcome: ok, txn: 193, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0299}, expect: {outcome: ok, txn: 194, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0300}, expect: {outcome: ok, txn: 195, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0301}, expect: {outcome: ok, txn: 196, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0302}, expect: {outcome: ok, txn: 197, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0303}, expect: {outcome: ok, txn: 198, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0304}, expect: {outcome: ok, txn: 199, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0305}, expect: {outcome: ok, txn: 200, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0306}, expect: {outcome: ok, txn: 201, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0307}, expect: {outcome: ok, txn: 202, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0308}, expect: {outcome: ok, txn: 203, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0309}, expect: {outcome: ok, txn: 204, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0310}, expect: {outcome: ok, txn: 205, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0311}, expect: {outcome: ok, txn: 206, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0312}, expect: {outcome: ok, txn: 207, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0313}, expect: {outcome: ok, txn: 208, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0314}, expect: {outcome: ok, txn: 209, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0315}, expect: {outcome: ok, txn: 210, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0316}, expect: {outcome: ok, txn: 211, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0317}, expect: {outcome: ok, txn: 212, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0318}, expect: {outcome: ok, txn: 213, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0319}, expect: {outcome: ok, txn: 214, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0320}, expect: {outcome: ok, txn: 215, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0321}, expect: {outcome: ok, txn: 216, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0322}, expect: {outcome: ok, txn: 217, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0323}, expect: {outcome: ok, txn: 218, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0324}, expect: {outcome: ok, txn: 219, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0325}, expect: {outcome: ok, txn: 220, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0326}, expect: {outcome: ok, txn: 221, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0327}, expect: {outcome: ok, txn: 222, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0328}, expect: {outcome: ok, txn: 223, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0329}, expect: {outcome: ok, txn: 224, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0330}, expect: {outcome: ok, txn: 225, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0331}, expect: {outcome: ok, txn: 226, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0332}, expect: {outcome: ok, txn: 227, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0333}, expect: {outcome: ok, txn: 228, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0334}, expect: {outcome: ok, txn: 229, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0335}, expect: {outcome: ok, txn: 230, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0336}, expect: {outcome: ok, txn: 231, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0337}, expect: {outcome: ok, txn: 232, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0338}, expect: {outcome: ok, txn: 233, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0339}, expect: {outcome: ok, txn: 234, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0340}, expect: {outcome: ok, txn: 235, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0341}, expect: {outcome: ok, txn: 236, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0342}, expect: {outcome: ok, txn: 237, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0343}, expect: {outcome: ok, txn: 238, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0344}, expect: {outcome: ok, txn: 239, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0345}, expect: {outcome: ok, txn: 240, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0346}, expect: {outcome: ok, txn: 241, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0347}, expect: {outcome: ok, txn: 242, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0348}, expect: {outcome: ok, txn: 243, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0349}, expect: {outcome: ok, txn: 244, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0350}, expect: {outcome: ok, txn: 245, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0351}, expect: {outcome: ok, txn: 246, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0352}, expect: {outcome: ok, txn: 247, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0353}, expect: {outcome: ok, txn: 248, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0354}, expect: {outcome: ok, txn: 249, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0355}, expect: {outcome: ok, txn: 250, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0356}, expect: {outcome: ok, txn: 251, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0357}, expect: {outcome: ok, txn: 252, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0358}, expect: {outcome: ok, txn: 253, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0359}, expect: {outcome: ok, txn: 254, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0360}, expect: {outcome: ok, txn: 255, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0361}, expect: {outcome: ok, txn: 256, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0101, to: f06, value: "0", call: {op: remove_verifier, address: f0362}, expect: {outcome: ok, txn: 257, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 258, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: propose, from: f0102, to: f080, value: "0", call: {op: change_threshold, threshold: 1}, expect: {outcome: ok, txn: 259, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - {op: approve, from: f0102, txn: 260, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
      - {op: approve, from: f0101, txn: 257, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-APPROVE-ONCE]}
      - {op: cancel, from: f0101, txn: 258, hash: "0x", expect: {outcome: forbidden}, rules: [DATACAP-CANCEL-BY-PROPOSER]}
      - {op: cancel, from: f0102, txn: 259, hash: "0xd91c37dc840f862633eafe964f7f2c2fe5997c0c43694f3da861bb6e3fe89578", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - op: approve
        from: f0102
        txn: 0
        hash: "0x74159364b36a37cd297624a5407bee0b8767b0b74ee8e96f471f4f807dff9c01"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]
      - {op: approve, from: f0103, txn: 0, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
      - op: approve
        from: f0102
        txn: 256
        hash: "0x82130e651e5a8ac3539d712bcd8dbdc3c15699dd2890066079e1e2ba999d08f6"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]
      - {op: approve, from: f0103, txn: 256, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
      - {op: cancel, from: f0101, txn: 1, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 255, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 2, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 254, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 3, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 253, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 4, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 252, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 5, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 251, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 6, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 250, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 7, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 249, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 8, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 248, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 9, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 247, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 10, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 246, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 11, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 245, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 12, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 244, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 13, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 243, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 14, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 242, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 15, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 241, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 16, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 240, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 17, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 239, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 18, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 238, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 19, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 237, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 20, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 236, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 21, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 235, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 22, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 234, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 23, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 233, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 24, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 232, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 25, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 231, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 26, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 230, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 27, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 229, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 28, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 228, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 29, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 227, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 30, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 226, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 31, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 225, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 32, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 224, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: cancel, from: f0101, txn: 33, hash: "0x", expect: {outcome: ok}, rules: [DATACAP-CANCEL]}
      - {op: approve, from: f0103, txn: 223, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-REMOVE-VERIFIER]}
      - {op: swap_signer, from: f080, old: f0101, new: f0104, expect: {outcome: ok}, rules: [DATACAP-SWAP-SIGNER, DATACAP-PURGE-TXN]}
      - {op: approve, from: f0102, txn: 257, hash: "0x", expect: {outcome: not_found}, rules: [DATACAP-TXN-PENDING]}
      - {op: propose, from: f0104, to: f080, value: "0", call: {op: change_threshold, threshold: 3}, expect: {outcome: ok, txn: 260, applied: false, inner: {outcome: ok}}, rules: [DATACAP-PROPOSE]}
      - op: approve
        from: f0104
        txn: 258
        hash: "0xd91c37dc840f862633eafe964f7f2c2fe5997c0c43694f3da861bb6e3fe89578"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rules: [DATACAP-APPROVE, DATACAP-EXECUTE, DATACAP-CHANGE-THRESHOLD]
    post:
      next_id: 363
      accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i, f0102: f1zq74sjmud64dhfowxkybc3sbw3abpcxbckglw6i, f0103: f1fro7rguq3lrpn5bsyznapbdz5lyltzcq5vmryoa, f0104: f1ppn27hpsr44rin2qc2ccmwqwnvi7rgsd4yqus4y}
      root: f080
      multisig: {signers: [f0102, f0103, f0104], threshold: 1, next_txn: 261, pending: [{id: 260, to: f080, value: "0", call: {op: change_threshold, threshold: 3}, approved: [f0104]}]}
      verifiers: {f0106: "0", f0327: "0", f0362: "0"}
      clients: {}
      counters: {}
