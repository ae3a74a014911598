# Written by refstep, which replaces it only while this checksum holds: a5a1623693d55de2
format: 1
ruleset: datacap
version: actors-v6
params:
  min_size: "1048576"
  max_signers: 256
  removal: false
  deal_methods: true
  wrong_caller: sys_forbidden
  unknown_method: sys_invalid_method
  unknown_receiver: sys_invalid_receiver
  signer_not_verifier: illegal_argument
  counter_encoding: tuple
  removal_target: client
  negative_removal: grows
  returned_address: as_given
  removal_root_threshold: 0
  token_actor: false
  actors_must_exist: false
  signature_scheme: type_byte
  multisig_caller: signable
  zero_key: illegal_argument
  max_signature_bytes: 200
  pubkey_call: null
  numbered_methods: false
  delegated_addresses: false
  multisig_fallback: false
names: {f05: market, f06: registry, f080: root}
cases:
  - name: far-ends-of-a-large-registry
    about: "Each operation reaches the first and the last entry of tables that sit on a power of two, and grows them."
    pre:
      next_id: 3250
      accounts:
        f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i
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
      counters: {}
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
      - {op: use_bytes, from: f05, address: f03247, size: "4197452", expect: {outcome: illegal_argument}, rules: [DATACAP-USE-WITHIN-BALANCE]}
      - {op: use_bytes, from: f05, address: f1bh4ms5xvk6xdmpdodg3r3ifrew3j5brsce5fzci, size: "3148876", expect: {outcome: ok}, rules: [DATACAP-RESOLVE-KEY, DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f03247, size: "1048576", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
      - {op: restore_bytes, from: f05, address: f01124, size: "1048576", expect: {outcome: illegal_argument}, rules: [DATACAP-RESTORE-NOT-VERIFIER]}
      - {op: restore_bytes, from: f05, address: f03247, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f03246, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: use_bytes, from: f05, address: f01201, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-USE]}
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
        f01201: "4195405"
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
        f03246: "5246026"
        f03247: "1048576"
        f03248: "8392780"
        f03249: "1048576"
        f03250: "2097152"
      counters: {}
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
      - {op: use_bytes, from: f05, address: f0233, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0234, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0235, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0236, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0237, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0238, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0239, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0240, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0241, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0242, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0243, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0244, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0245, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0246, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0247, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0248, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0249, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0250, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0251, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0252, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0253, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0254, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0255, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0256, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0257, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0258, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0259, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0260, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0261, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0262, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0263, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0264, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0265, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0266, size: "2097152", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: restore_bytes, from: f05, address: f0233, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0234, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0235, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0236, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0237, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0238, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0239, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0240, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0241, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0242, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0243, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0244, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0245, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0246, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0247, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0248, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0249, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0250, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0251, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0252, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0253, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0254, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0255, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0256, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0257, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0258, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0259, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0260, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0261, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0262, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0263, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0264, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0265, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0266, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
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
        f0233: "1048576"
        f0234: "1048576"
        f0235: "1048576"
        f0236: "1048576"
        f0237: "1048576"
        f0238: "1048576"
        f0239: "1048576"
        f0240: "1048576"
        f0241: "1048576"
        f0242: "1048576"
        f0243: "1048576"
        f0244: "1048576"
        f0245: "1048576"
        f0246: "1048576"
        f0247: "1048576"
        f0248: "1048576"
        f0249: "1048576"
        f0250: "1048576"
        f0251: "1048576"
        f0252: "1048576"
        f0253: "1048576"
        f0254: "1048576"
        f0255: "1048576"
        f0256: "1048576"
        f0257: "1048576"
        f0258: "1048576"
        f0259: "1048576"
        f0260: "1048576"
        f0261: "1048576"
        f0262: "1048576"
        f0263: "1048576"
        f0264: "1048576"
        f0265: "1048576"
        f0266: "1048576"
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
        f0361: "2097283"
      counters: {}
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
  - name: deals-come-and-go
    about: "The market restores DataCap to 258 clients and uses it all up, and the first comes back."
    pre: {next_id: 362, accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i}, root: f080, multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}, verifiers: {}, clients: {}, counters: {}}
    steps:
      - {op: restore_bytes, from: f05, address: f0101, size: "1048577", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0102, size: "1048578", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0103, size: "1048579", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0104, size: "1048580", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0105, size: "1048581", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0106, size: "1048582", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0107, size: "1048583", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0108, size: "1048584", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0109, size: "1048585", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0110, size: "1048586", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0111, size: "1048587", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0112, size: "1048588", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0113, size: "1048589", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0114, size: "1048590", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0115, size: "1048591", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0116, size: "1048592", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0117, size: "1048593", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0118, size: "1048594", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0119, size: "1048595", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0120, size: "1048596", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0121, size: "1048597", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0122, size: "1048598", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0123, size: "1048599", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0124, size: "1048600", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0125, size: "1048601", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0126, size: "1048602", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0127, size: "1048603", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0128, size: "1048604", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0129, size: "1048605", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0130, size: "1048606", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0131, size: "1048607", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0132, size: "1048608", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0133, size: "1048609", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0134, size: "1048610", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0135, size: "1048611", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0136, size: "1048612", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0137, size: "1048613", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0138, size: "1048614", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0139, size: "1048615", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0140, size: "1048616", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0141, size: "1048617", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0142, size: "1048618", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0143, size: "1048619", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0144, size: "1048620", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0145, size: "1048621", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0146, size: "1048622", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0147, size: "1048623", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0148, size: "1048624", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0149, size: "1048625", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0150, size: "1048626", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0151, size: "1048627", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0152, size: "1048628", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0153, size: "1048629", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0154, size: "1048630", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0155, size: "1048631", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0156, size: "1048632", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0157, size: "1048633", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0158, size: "1048634", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0159, size: "1048635", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0160, size: "1048636", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0161, size: "1048637", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0162, size: "1048638", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0163, size: "1048639", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0164, size: "1048640", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0165, size: "1048641", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0166, size: "1048642", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0167, size: "1048643", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0168, size: "1048644", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0169, size: "1048645", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0170, size: "1048646", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0171, size: "1048647", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0172, size: "1048648", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0173, size: "1048649", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0174, size: "1048650", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0175, size: "1048651", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0176, size: "1048652", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0177, size: "1048653", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0178, size: "1048654", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0179, size: "1048655", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0180, size: "1048656", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0181, size: "1048657", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0182, size: "1048658", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0183, size: "1048659", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0184, size: "1048660", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0185, size: "1048661", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0186, size: "1048662", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0187, size: "1048663", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0188, size: "1048664", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0189, size: "1048665", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0190, size: "1048666", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0191, size: "1048667", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0192, size: "1048668", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0193, size: "1048669", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0194, size: "1048670", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0195, size: "1048671", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0196, size: "1048672", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0197, size: "1048673", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0198, size: "1048674", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0199, size: "1048675", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0200, size: "1048676", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0201, size: "1048677", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0202, size: "1048678", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0203, size: "1048679", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0204, size: "1048680", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0205, size: "1048681", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0206, size: "1048682", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0207, size: "1048683", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0208, size: "1048684", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0209, size: "1048685", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0210, size: "1048686", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0211, size: "1048687", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0212, size: "1048688", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0213, size: "1048689", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0214, size: "1048690", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0215, size: "1048691", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0216, size: "1048692", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0217, size: "1048693", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0218, size: "1048694", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0219, size: "1048695", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0220, size: "1048696", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0221, size: "1048697", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0222, size: "1048698", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0223, size: "1048699", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0224, size: "1048700", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0225, size: "1048701", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0226, size: "1048702", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0227, size: "1048703", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0228, size: "1048704", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0229, size: "1048705", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0230, size: "1048706", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0231, size: "1048707", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0232, size: "1048708", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0233, size: "1048709", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0234, size: "1048710", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0235, size: "1048711", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0236, size: "1048712", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0237, size: "1048713", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0238, size: "1048714", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0239, size: "1048715", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0240, size: "1048716", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0241, size: "1048717", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0242, size: "1048718", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0243, size: "1048719", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0244, size: "1048720", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0245, size: "1048721", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0246, size: "1048722", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0247, size: "1048723", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0248, size: "1048724", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0249, size: "1048725", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0250, size: "1048726", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0251, size: "1048727", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0252, size: "1048728", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0253, size: "1048729", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0254, size: "1048730", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0255, size: "1048731", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0256, size: "1048732", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0257, size: "1048733", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0258, size: "1048734", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0259, size: "1048735", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0260, size: "1048736", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0261, size: "1048737", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0262, size: "1048738", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0263, size: "1048739", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0264, size: "1048740", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0265, size: "1048741", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0266, size: "1048742", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0267, size: "1048743", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0268, size: "1048744", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0269, size: "1048745", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0270, size: "1048746", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0271, size: "1048747", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0272, size: "1048748", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0273, size: "1048749", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0274, size: "1048750", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0275, size: "1048751", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0276, size: "1048752", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0277, size: "1048753", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0278, size: "1048754", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0279, size: "1048755", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0280, size: "1048756", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0281, size: "1048757", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0282, size: "1048758", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0283, size: "1048759", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0284, size: "1048760", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0285, size: "1048761", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0286, size: "1048762", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0287, size: "1048763", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0288, size: "1048764", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0289, size: "1048765", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0290, size: "1048766", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0291, size: "1048767", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0292, size: "1048768", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0293, size: "1048769", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0294, size: "1048770", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0295, size: "1048771", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0296, size: "1048772", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0297, size: "1048773", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0298, size: "1048774", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0299, size: "1048775", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0300, size: "1048776", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0301, size: "1048777", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0302, size: "1048778", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0303, size: "1048779", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0304, size: "1048780", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0305, size: "1048781", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0306, size: "1048782", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0307, size: "1048783", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0308, size: "1048784", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0309, size: "1048785", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0310, size: "1048786", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0311, size: "1048787", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0312, size: "1048788", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0313, size: "1048789", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0314, size: "1048790", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0315, size: "1048791", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0316, size: "1048792", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0317, size: "1048793", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0318, size: "1048794", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0319, size: "1048795", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0320, size: "1048796", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0321, size: "1048797", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0322, size: "1048798", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0323, size: "1048799", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0324, size: "1048800", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0325, size: "1048801", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0326, size: "1048802", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0327, size: "1048803", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0328, size: "1048804", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0329, size: "1048805", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0330, size: "1048806", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0331, size: "1048807", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0332, size: "1048808", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0333, size: "1048809", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0334, size: "1048810", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0335, size: "1048811", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0336, size: "1048812", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0337, size: "1048813", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0338, size: "1048814", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0339, size: "1048815", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0340, size: "1048816", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0341, size: "1048817", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0342, size: "1048818", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0343, size: "1048819", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0344, size: "1048820", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0345, size: "1048821", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0346, size: "1048822", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0347, size: "1048823", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0348, size: "1048824", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0349, size: "1048825", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0350, size: "1048826", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0351, size: "1048827", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0352, size: "1048828", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0353, size: "1048829", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0354, size: "1048830", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0355, size: "1048831", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0356, size: "1048832", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0357, size: "1048833", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: restore_bytes, from: f05, address: f0358, size: "1048834", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
      - {op: use_bytes, from: f05, address: f0101, size: "1048577", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0102, size: "1048578", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0103, size: "1048579", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0104, size: "1048580", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0105, size: "1048581", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0106, size: "1048582", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0107, size: "1048583", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0108, size: "1048584", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0109, size: "1048585", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0110, size: "1048586", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0111, size: "1048587", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0112, size: "1048588", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0113, size: "1048589", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0114, size: "1048590", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0115, size: "1048591", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0116, size: "1048592", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0117, size: "1048593", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0118, size: "1048594", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0119, size: "1048595", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0120, size: "1048596", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0121, size: "1048597", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0122, size: "1048598", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0123, size: "1048599", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0124, size: "1048600", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0125, size: "1048601", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0126, size: "1048602", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0127, size: "1048603", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0128, size: "1048604", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0129, size: "1048605", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0130, size: "1048606", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0131, size: "1048607", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0132, size: "1048608", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0133, size: "1048609", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0134, size: "1048610", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0135, size: "1048611", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0136, size: "1048612", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0137, size: "1048613", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0138, size: "1048614", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0139, size: "1048615", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0140, size: "1048616", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0141, size: "1048617", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0142, size: "1048618", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0143, size: "1048619", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0144, size: "1048620", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0145, size: "1048621", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0146, size: "1048622", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0147, size: "1048623", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0148, size: "1048624", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0149, size: "1048625", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0150, size: "1048626", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0151, size: "1048627", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0152, size: "1048628", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0153, size: "1048629", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0154, size: "1048630", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0155, size: "1048631", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0156, size: "1048632", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0157, size: "1048633", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0158, size: "1048634", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0159, size: "1048635", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0160, size: "1048636", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0161, size: "1048637", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0162, size: "1048638", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0163, size: "1048639", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0164, size: "1048640", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0165, size: "1048641", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0166, size: "1048642", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0167, size: "1048643", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0168, size: "1048644", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0169, size: "1048645", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0170, size: "1048646", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0171, size: "1048647", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0172, size: "1048648", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0173, size: "1048649", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0174, size: "1048650", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0175, size: "1048651", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0176, size: "1048652", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0177, size: "1048653", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0178, size: "1048654", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0179, size: "1048655", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0180, size: "1048656", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0181, size: "1048657", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0182, size: "1048658", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0183, size: "1048659", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0184, size: "1048660", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0185, size: "1048661", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0186, size: "1048662", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0187, size: "1048663", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0188, size: "1048664", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0189, size: "1048665", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0190, size: "1048666", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0191, size: "1048667", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0192, size: "1048668", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0193, size: "1048669", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0194, size: "1048670", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0195, size: "1048671", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0196, size: "1048672", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0197, size: "1048673", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0198, size: "1048674", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0199, size: "1048675", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0200, size: "1048676", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0201, size: "1048677", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0202, size: "1048678", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0203, size: "1048679", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0204, size: "1048680", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0205, size: "1048681", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0206, size: "1048682", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0207, size: "1048683", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0208, size: "1048684", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0209, size: "1048685", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0210, size: "1048686", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0211, size: "1048687", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0212, size: "1048688", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0213, size: "1048689", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0214, size: "1048690", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0215, size: "1048691", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0216, size: "1048692", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0217, size: "1048693", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0218, size: "1048694", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0219, size: "1048695", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0220, size: "1048696", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0221, size: "1048697", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0222, size: "1048698", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0223, size: "1048699", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0224, size: "1048700", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0225, size: "1048701", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0226, size: "1048702", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0227, size: "1048703", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0228, size: "1048704", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0229, size: "1048705", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0230, size: "1048706", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0231, size: "1048707", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0232, size: "1048708", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0233, size: "1048709", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0234, size: "1048710", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0235, size: "1048711", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0236, size: "1048712", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0237, size: "1048713", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0238, size: "1048714", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0239, size: "1048715", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0240, size: "1048716", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0241, size: "1048717", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0242, size: "1048718", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0243, size: "1048719", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0244, size: "1048720", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0245, size: "1048721", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0246, size: "1048722", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0247, size: "1048723", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0248, size: "1048724", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0249, size: "1048725", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0250, size: "1048726", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0251, size: "1048727", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0252, size: "1048728", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0253, size: "1048729", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0254, size: "1048730", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0255, size: "1048731", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0256, size: "1048732", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0257, size: "1048733", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0258, size: "1048734", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0259, size: "1048735", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0260, size: "1048736", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0261, size: "1048737", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0262, size: "1048738", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0263, size: "1048739", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0264, size: "1048740", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0265, size: "1048741", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0266, size: "1048742", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0267, size: "1048743", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0268, size: "1048744", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0269, size: "1048745", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0270, size: "1048746", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0271, size: "1048747", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0272, size: "1048748", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0273, size: "1048749", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0274, size: "1048750", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0275, size: "1048751", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0276, size: "1048752", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0277, size: "1048753", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0278, size: "1048754", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0279, size: "1048755", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0280, size: "1048756", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0281, size: "1048757", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0282, size: "1048758", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0283, size: "1048759", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0284, size: "1048760", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0285, size: "1048761", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0286, size: "1048762", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0287, size: "1048763", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0288, size: "1048764", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0289, size: "1048765", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0290, size: "1048766", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0291, size: "1048767", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0292, size: "1048768", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0293, size: "1048769", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0294, size: "1048770", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0295, size: "1048771", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0296, size: "1048772", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0297, size: "1048773", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0298, size: "1048774", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0299, size: "1048775", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0300, size: "1048776", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0301, size: "1048777", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0302, size: "1048778", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0303, size: "1048779", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0304, size: "1048780", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0305, size: "1048781", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0306, size: "1048782", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0307, size: "1048783", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0308, size: "1048784", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0309, size: "1048785", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0310, size: "1048786", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0311, size: "1048787", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0312, size: "1048788", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0313, size: "1048789", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0314, size: "1048790", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0315, size: "1048791", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0316, size: "1048792", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0317, size: "1048793", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0318, size: "1048794", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0319, size: "1048795", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0320, size: "1048796", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0321, size: "1048797", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0322, size: "1048798", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0323, size: "1048799", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0324, size: "1048800", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0325, size: "1048801", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0326, size: "1048802", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0327, size: "1048803", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0328, size: "1048804", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0329, size: "1048805", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0330, size: "1048806", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0331, size: "1048807", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0332, size: "1048808", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0333, size: "1048809", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0334, size: "1048810", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0335, size: "1048811", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0336, size: "1048812", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0337, size: "1048813", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0338, size: "1048814", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0339, size: "1048815", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0340, size: "1048816", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0341, size: "1048817", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0342, size: "1048818", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0343, size: "1048819", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0344, size: "1048820", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0345, size: "1048821", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0346, size: "1048822", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0347, size: "1048823", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0348, size: "1048824", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0349, size: "1048825", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0350, size: "1048826", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0351, size: "1048827", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0352, size: "1048828", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0353, size: "1048829", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0354, size: "1048830", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0355, size: "1048831", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0356, size: "1048832", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0357, size: "1048833", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0358, size: "1048834", expect: {outcome: ok}, rules: [DATACAP-USE, DATACAP-USE-DROPS-REST]}
      - {op: use_bytes, from: f05, address: f0358, size: "1048576", expect: {outcome: not_found}, rules: [DATACAP-USE-CLIENT-KNOWN]}
      - {op: restore_bytes, from: f05, address: f0101, size: "1048576", expect: {outcome: ok}, rules: [DATACAP-RESTORE]}
    post:
      next_id: 362
      accounts: {f0101: f1wcuzrs736zqzbbjjdgl2wvyyufuk4pefbymzf2i}
      root: f080
      multisig: {signers: [f0101], threshold: 1, next_txn: 0, pending: []}
      verifiers: {}
      clients: {f0101: "1048576"}
      counters: {}
