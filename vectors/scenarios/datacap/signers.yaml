# Changing the signers and the threshold of the root multisig.
format: 1
ruleset: datacap
inherited_by: [actors-v10, fip-0118]
names:
  market: f05
  registry: f06
  root: f080
  ann: f0101
  ben: f0102
  cat: f0103
  dan: f0104
  nora: f01001
  nobody: f01999
  newcomer: null
defs:
  wrong_caller: &wrong_caller {by_version: {fip-0028 actors-v6 actors-v7: sys_forbidden, else: forbidden}}
  start: &start
    next_id: 2000
    accounts: {ann: ann.key, ben: ben.key, cat: cat.key, dan: dan.key}
    root: root
    multisig: {signers: [ann, ben, cat], threshold: 2}
cases:
  # The caller.
  - name: add-signer-by-a-signer
    about: A signer cannot call add_signer directly.
    pre: *start
    steps:
      - {op: add_signer, from: ann, signer: dan, increase: false, expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: remove-signer-by-a-signer
    about: A signer cannot call remove_signer directly.
    pre: *start
    steps:
      - {op: remove_signer, from: ann, signer: cat, decrease: false, expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: swap-signer-by-a-signer
    about: A signer cannot call swap_signer directly.
    pre: *start
    steps:
      - {op: swap_signer, from: ann, old: cat, new: dan, expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: change-threshold-by-a-signer
    about: A signer cannot call change_threshold directly.
    pre: *start
    steps:
      - {op: change_threshold, from: ann, threshold: 1, expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: caller-before-existence
    about: A wrong caller is reported before a missing actor.
    pre: *start
    steps:
      - {op: add_signer, from: dan, signer: nobody, increase: false, expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
      - {op: swap_signer, from: dan, old: ann, new: nobody, expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}

  - name: caller-before-membership
    about: A wrong caller is reported before the list of signers is looked at.
    pre: *start
    steps:
      - {op: add_signer, from: ann, signer: ben, increase: false, expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
      - {op: remove_signer, from: ann, signer: dan, decrease: false, expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}
      - {op: swap_signer, from: ann, old: dan, new: ben, expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}

  - name: caller-before-threshold-range
    about: A wrong caller is reported before a threshold out of range.
    pre: *start
    steps:
      - {op: change_threshold, from: market, threshold: 0, expect: {outcome: *wrong_caller}, rule: DATACAP-MULTISIG-SELF-ONLY}

  # Adding.
  - name: add-signer
    about: A new signer joins the end of the list, whatever its ID, and can propose.
    pre: {<<: *start, multisig: {signers: [ben, cat], threshold: 2}}
    steps:
      - {op: add_signer, from: root, signer: ann, increase: false, rule: DATACAP-ADD-SIGNER}
      - op: propose
        from: ann
        to: registry
        value: 0
        call: {op: add_verifier, address: dan, allowance: 1048576}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
    post: {multisig/signers: [ben, cat, ann], multisig/threshold: 2, multisig/pending/0/approved: [ann]}

  - name: add-signer-and-increase
    about: The threshold can rise with the new signer.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 3}}
    steps:
      - {op: add_signer, from: root, signer: dan, increase: true, rule: DATACAP-ADD-SIGNER}
    post: {multisig/signers: [ann, ben, cat, dan], multisig/threshold: 4}

  - name: add-existing-signer
    about: A signer cannot be added twice, and the threshold stays.
    pre: *start
    steps:
      - {op: add_signer, from: root, signer: ben, increase: true, expect: {outcome: forbidden}, rule: DATACAP-ADD-SIGNER-NEW}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: add-signer-without-an-actor
    about: An ID without an actor can be a signer until actors must exist.
    pre: *start
    steps:
      - op: add_signer
        from: root
        signer: nobody
        increase: false
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: ok}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-ADD-SIGNER}}
    post: {multisig/signers: {by_version: {actors-v18: [ann, ben, cat], else: [ann, ben, cat, nobody]}}}

  - name: existence-before-duplicate
    about: Where actors must exist, a missing one is reported before its being a signer already.
    pre: {<<: *start, multisig: {signers: [ann, nobody], threshold: 1}}
    steps:
      - op: add_signer
        from: root
        signer: nobody
        increase: false
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: forbidden}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-ADD-SIGNER-NEW}}
      - op: swap_signer
        from: root
        old: ann
        new: nobody
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: illegal_argument}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-SWAP-SIGNER-NEW}}

  - name: multisig-adds-itself
    about: The multisig can be its own signer.
    pre: *start
    steps:
      - {op: add_signer, from: root, signer: root, increase: false, rule: DATACAP-ADD-SIGNER}
    post: {multisig/signers: [ann, ben, cat, root], multisig/threshold: 2}

  - name: signer-256-is-the-last
    about: The 256th signer joins, the 257th does not, and a swap and a threshold of 256 still work.
    pre:
      <<: *start
      multisig: {signers: [ann, f0200, f0201, f0202, f0203, f0204, f0205, f0206, f0207, f0208, f0209, f0210, f0211, f0212, f0213, f0214, f0215, f0216, f0217, f0218, f0219, f0220, f0221, f0222, f0223, f0224, f0225, f0226, f0227, f0228, f0229, f0230, f0231, f0232, f0233, f0234, f0235, f0236, f0237, f0238, f0239, f0240, f0241, f0242, f0243, f0244, f0245, f0246, f0247, f0248, f0249, f0250, f0251, f0252, f0253, f0254, f0255, f0256, f0257, f0258, f0259, f0260, f0261, f0262, f0263, f0264, f0265, f0266, f0267, f0268, f0269, f0270, f0271, f0272, f0273, f0274, f0275, f0276, f0277, f0278, f0279, f0280, f0281, f0282, f0283, f0284, f0285, f0286, f0287, f0288, f0289, f0290, f0291, f0292, f0293, f0294, f0295, f0296, f0297, f0298, f0299, f0300, f0301, f0302, f0303, f0304, f0305, f0306, f0307, f0308, f0309, f0310, f0311, f0312, f0313, f0314, f0315, f0316, f0317, f0318, f0319, f0320, f0321, f0322, f0323, f0324, f0325, f0326, f0327, f0328, f0329, f0330, f0331, f0332, f0333, f0334, f0335, f0336, f0337, f0338, f0339, f0340, f0341, f0342, f0343, f0344, f0345, f0346, f0347, f0348, f0349, f0350, f0351, f0352, f0353, f0354, f0355, f0356, f0357, f0358, f0359, f0360, f0361, f0362, f0363, f0364, f0365, f0366, f0367, f0368, f0369, f0370, f0371, f0372, f0373, f0374, f0375, f0376, f0377, f0378, f0379, f0380, f0381, f0382, f0383, f0384, f0385, f0386, f0387, f0388, f0389, f0390, f0391, f0392, f0393, f0394, f0395, f0396, f0397, f0398, f0399, f0400, f0401, f0402, f0403, f0404, f0405, f0406, f0407, f0408, f0409, f0410, f0411, f0412, f0413, f0414, f0415, f0416, f0417, f0418, f0419, f0420, f0421, f0422, f0423, f0424, f0425, f0426, f0427, f0428, f0429, f0430, f0431, f0432, f0433, f0434, f0435, f0436, f0437, f0438, f0439, f0440, f0441, f0442, f0443, f0444, f0445, f0446, f0447, f0448, f0449, f0450, f0451, f0452, f0453], threshold: 2}
    steps:
      - {op: add_signer, from: root, signer: ben, increase: false, rule: DATACAP-ADD-SIGNER}
      - {op: add_signer, from: root, signer: cat, increase: false, expect: {outcome: forbidden}, rule: DATACAP-SIGNERS-MAX}
      - {op: swap_signer, from: root, old: ann, new: cat, rule: DATACAP-SWAP-SIGNER}
      - {op: change_threshold, from: root, threshold: 257, expect: {outcome: illegal_argument}, rule: DATACAP-THRESHOLD-RANGE}
      - {op: change_threshold, from: root, threshold: 256, rule: DATACAP-CHANGE-THRESHOLD}
    post: {multisig/signers: [f0200, f0201, f0202, f0203, f0204, f0205, f0206, f0207, f0208, f0209, f0210, f0211, f0212, f0213, f0214, f0215, f0216, f0217, f0218, f0219, f0220, f0221, f0222, f0223, f0224, f0225, f0226, f0227, f0228, f0229, f0230, f0231, f0232, f0233, f0234, f0235, f0236, f0237, f0238, f0239, f0240, f0241, f0242, f0243, f0244, f0245, f0246, f0247, f0248, f0249, f0250, f0251, f0252, f0253, f0254, f0255, f0256, f0257, f0258, f0259, f0260, f0261, f0262, f0263, f0264, f0265, f0266, f0267, f0268, f0269, f0270, f0271, f0272, f0273, f0274, f0275, f0276, f0277, f0278, f0279, f0280, f0281, f0282, f0283, f0284, f0285, f0286, f0287, f0288, f0289, f0290, f0291, f0292, f0293, f0294, f0295, f0296, f0297, f0298, f0299, f0300, f0301, f0302, f0303, f0304, f0305, f0306, f0307, f0308, f0309, f0310, f0311, f0312, f0313, f0314, f0315, f0316, f0317, f0318, f0319, f0320, f0321, f0322, f0323, f0324, f0325, f0326, f0327, f0328, f0329, f0330, f0331, f0332, f0333, f0334, f0335, f0336, f0337, f0338, f0339, f0340, f0341, f0342, f0343, f0344, f0345, f0346, f0347, f0348, f0349, f0350, f0351, f0352, f0353, f0354, f0355, f0356, f0357, f0358, f0359, f0360, f0361, f0362, f0363, f0364, f0365, f0366, f0367, f0368, f0369, f0370, f0371, f0372, f0373, f0374, f0375, f0376, f0377, f0378, f0379, f0380, f0381, f0382, f0383, f0384, f0385, f0386, f0387, f0388, f0389, f0390, f0391, f0392, f0393, f0394, f0395, f0396, f0397, f0398, f0399, f0400, f0401, f0402, f0403, f0404, f0405, f0406, f0407, f0408, f0409, f0410, f0411, f0412, f0413, f0414, f0415, f0416, f0417, f0418, f0419, f0420, f0421, f0422, f0423, f0424, f0425, f0426, f0427, f0428, f0429, f0430, f0431, f0432, f0433, f0434, f0435, f0436, f0437, f0438, f0439, f0440, f0441, f0442, f0443, f0444, f0445, f0446, f0447, f0448, f0449, f0450, f0451, f0452, f0453, ben, cat], multisig/threshold: 256}

  - name: full-list-order-of-checks
    about: A full list is reported after a missing actor and before a duplicate, and leaves no new account.
    pre:
      <<: *start
      multisig: {signers: [ann, ben, f0200, f0201, f0202, f0203, f0204, f0205, f0206, f0207, f0208, f0209, f0210, f0211, f0212, f0213, f0214, f0215, f0216, f0217, f0218, f0219, f0220, f0221, f0222, f0223, f0224, f0225, f0226, f0227, f0228, f0229, f0230, f0231, f0232, f0233, f0234, f0235, f0236, f0237, f0238, f0239, f0240, f0241, f0242, f0243, f0244, f0245, f0246, f0247, f0248, f0249, f0250, f0251, f0252, f0253, f0254, f0255, f0256, f0257, f0258, f0259, f0260, f0261, f0262, f0263, f0264, f0265, f0266, f0267, f0268, f0269, f0270, f0271, f0272, f0273, f0274, f0275, f0276, f0277, f0278, f0279, f0280, f0281, f0282, f0283, f0284, f0285, f0286, f0287, f0288, f0289, f0290, f0291, f0292, f0293, f0294, f0295, f0296, f0297, f0298, f0299, f0300, f0301, f0302, f0303, f0304, f0305, f0306, f0307, f0308, f0309, f0310, f0311, f0312, f0313, f0314, f0315, f0316, f0317, f0318, f0319, f0320, f0321, f0322, f0323, f0324, f0325, f0326, f0327, f0328, f0329, f0330, f0331, f0332, f0333, f0334, f0335, f0336, f0337, f0338, f0339, f0340, f0341, f0342, f0343, f0344, f0345, f0346, f0347, f0348, f0349, f0350, f0351, f0352, f0353, f0354, f0355, f0356, f0357, f0358, f0359, f0360, f0361, f0362, f0363, f0364, f0365, f0366, f0367, f0368, f0369, f0370, f0371, f0372, f0373, f0374, f0375, f0376, f0377, f0378, f0379, f0380, f0381, f0382, f0383, f0384, f0385, f0386, f0387, f0388, f0389, f0390, f0391, f0392, f0393, f0394, f0395, f0396, f0397, f0398, f0399, f0400, f0401, f0402, f0403, f0404, f0405, f0406, f0407, f0408, f0409, f0410, f0411, f0412, f0413, f0414, f0415, f0416, f0417, f0418, f0419, f0420, f0421, f0422, f0423, f0424, f0425, f0426, f0427, f0428, f0429, f0430, f0431, f0432, f0433, f0434, f0435, f0436, f0437, f0438, f0439, f0440, f0441, f0442, f0443, f0444, f0445, f0446, f0447, f0448, f0449, f0450, f0451, f0452, f0453], threshold: 2}
    steps:
      - op: add_signer
        from: root
        signer: nobody
        increase: false
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: forbidden}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-SIGNERS-MAX}}
      - {op: add_signer, from: root, signer: ben, increase: false, expect: {outcome: forbidden}, rule: DATACAP-SIGNERS-MAX}
      - {op: add_signer, from: root, signer: newcomer.key, increase: false, expect: {outcome: forbidden}, rule: DATACAP-SIGNERS-MAX}
    post: {next_id: 2000, accounts/f02000: null}

  # Removing.
  - name: remove-signer-keeps-order
    about: The other signers keep their order.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat, dan], threshold: 2}}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: false, rule: DATACAP-REMOVE-SIGNER}
    post: {multisig/signers: [ben, cat, dan], multisig/threshold: 2}

  - name: remove-down-to-threshold
    about: As many signers as the threshold may stay, and the one that left cannot propose.
    pre: *start
    steps:
      - {op: remove_signer, from: root, signer: ben, decrease: false, rule: DATACAP-REMOVE-SIGNER}
      - op: propose
        from: ben
        to: registry
        value: 0
        call: {op: add_verifier, address: dan, allowance: 1048576}
        expect: {outcome: forbidden}
        rule: DATACAP-MULTISIG-SIGNER
    post: {multisig/signers: [ann, cat], multisig/threshold: 2}

  - name: remove-below-threshold
    about: Fewer signers than the threshold may not stay.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 3}}
    steps:
      - {op: remove_signer, from: root, signer: ben, decrease: false, expect: {outcome: illegal_argument}, rule: DATACAP-SIGNERS-COVER-THRESHOLD}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 3}

  - name: remove-and-decrease
    about: The threshold can fall with the signer.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 3}}
    steps:
      - {op: remove_signer, from: root, signer: ben, decrease: true, rule: DATACAP-REMOVE-SIGNER}
    post: {multisig/signers: [ann, cat], multisig/threshold: 2}

  - name: decrease-to-one
    about: A threshold of 2 can fall to 1.
    pre: {<<: *start, multisig: {signers: [ann, ben], threshold: 2}}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: true, rule: DATACAP-REMOVE-SIGNER}
    post: {multisig/signers: [ben], multisig/threshold: 1}

  - name: decrease-to-zero
    about: A threshold of 1 cannot fall.
    pre: {<<: *start, multisig: {signers: [ann, ben, cat], threshold: 1}}
    steps:
      - {op: remove_signer, from: root, signer: ben, decrease: true, expect: {outcome: illegal_argument}, rule: DATACAP-DECREASE-LEAVES-ONE}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 1}

  - name: remove-non-signer
    about: Neither a stranger nor a missing actor can be removed.
    pre: *start
    steps:
      - {op: remove_signer, from: root, signer: dan, decrease: false, expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}
      - {op: remove_signer, from: root, signer: nobody, decrease: false, expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: remove-signer-without-an-actor
    about: A signer that leaves needs no actor.
    pre: {<<: *start, multisig: {signers: [ann, nobody], threshold: 1}}
    steps:
      - {op: remove_signer, from: root, signer: nobody, decrease: false, rule: DATACAP-REMOVE-SIGNER}
    post: {multisig/signers: [ann], multisig/threshold: 1}

  - name: last-signer-stays
    about: The only signer is reported as such, before either check of the threshold.
    pre: {<<: *start, multisig: {signers: [ann], threshold: 1}}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: false, expect: {outcome: forbidden}, rule: DATACAP-LAST-SIGNER}
      - {op: remove_signer, from: root, signer: ann, decrease: true, expect: {outcome: forbidden}, rule: DATACAP-LAST-SIGNER}
    post: {multisig/signers: [ann], multisig/threshold: 1}

  - name: membership-before-last-signer
    about: A stranger is reported before the length of the list and the threshold.
    pre: {<<: *start, multisig: {signers: [ann], threshold: 1}}
    steps:
      - {op: remove_signer, from: root, signer: ben, decrease: false, expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}
      - {op: remove_signer, from: root, signer: ben, decrease: true, expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}

  # Swapping.
  - name: swap-signer
    about: The new signer joins the end of the list, not the place of the old one.
    pre: *start
    steps:
      - {op: swap_signer, from: root, old: ann, new: dan, rule: DATACAP-SWAP-SIGNER}
    post: {multisig/signers: [ben, cat, dan], multisig/threshold: 2}

  - name: swap-only-signer
    about: The only signer can be replaced.
    pre: {<<: *start, multisig: {signers: [ann], threshold: 1}}
    steps:
      - {op: swap_signer, from: root, old: ann, new: ben, rule: DATACAP-SWAP-SIGNER}
    post: {multisig/signers: [ben], multisig/threshold: 1}

  - name: swap-out-non-signer
    about: The old address must be a signer.
    pre: {<<: *start, multisig: {signers: [ann, ben], threshold: 2}}
    steps:
      - {op: swap_signer, from: root, old: cat, new: dan, expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}
    post: {multisig/signers: [ann, ben], multisig/threshold: 2}

  - name: swap-in-existing-signer
    about: The new address must not be a signer.
    pre: *start
    steps:
      - {op: swap_signer, from: root, old: ann, new: ben, expect: {outcome: illegal_argument}, rule: DATACAP-SWAP-SIGNER-NEW}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: swap-with-oneself
    about: A signer cannot replace itself.
    pre: *start
    steps:
      - {op: swap_signer, from: root, old: ann, new: ann, expect: {outcome: illegal_argument}, rule: DATACAP-SWAP-SIGNER-NEW}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: swap-old-before-new
    about: An old address that is no signer is reported before a new one that is.
    pre: *start
    steps:
      - {op: swap_signer, from: root, old: dan, new: ben, expect: {outcome: forbidden}, rule: DATACAP-SIGNER-KNOWN}

  - name: swap-in-missing-actor
    about: An ID without an actor can be swapped in until actors must exist.
    pre: {<<: *start, multisig: {signers: [ann, ben], threshold: 2}}
    steps:
      - op: swap_signer
        from: root
        old: ann
        new: nobody
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: ok}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-SWAP-SIGNER}}
    post: {multisig/signers: {by_version: {actors-v18: [ann, ben], else: [ben, nobody]}}}

  - name: swap-out-missing-actor
    about: The old signer needs no actor.
    pre: {<<: *start, multisig: {signers: [nobody, ben], threshold: 2}}
    steps:
      - {op: swap_signer, from: root, old: nobody, new: ann, rule: DATACAP-SWAP-SIGNER}
    post: {multisig/signers: [ben, ann], multisig/threshold: 2}

  - name: swap-existence-before-membership
    about: Where actors must exist, a missing new signer is reported before an old one that is no signer.
    pre: *start
    steps:
      - op: swap_signer
        from: root
        old: dan
        new: nobody
        expect: {by_version: {actors-v18: {outcome: not_found}, else: {outcome: forbidden}}}
        rule: {by_version: {actors-v18: DATACAP-ACTOR-EXISTS, else: DATACAP-SIGNER-KNOWN}}

  # The threshold.
  - name: threshold-one
    about: The threshold can fall to 1.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 1, rule: DATACAP-CHANGE-THRESHOLD}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 1}

  - name: threshold-unchanged
    about: The threshold can be set to what it is.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 2, rule: DATACAP-CHANGE-THRESHOLD}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: threshold-of-all-signers
    about: The threshold can rise to the number of signers.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 3, rule: DATACAP-CHANGE-THRESHOLD}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 3}

  - name: threshold-zero
    about: A threshold of 0 is refused.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 0, expect: {outcome: illegal_argument}, rule: DATACAP-THRESHOLD-RANGE}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: threshold-over-signers
    about: A threshold of one more than the number of signers is refused.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 4, expect: {outcome: illegal_argument}, rule: DATACAP-THRESHOLD-RANGE}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: threshold-does-not-wrap
    about: A threshold of 2^32 + 1 is refused.
    pre: *start
    steps:
      - {op: change_threshold, from: root, threshold: 4294967297, expect: {outcome: illegal_argument}, rule: DATACAP-THRESHOLD-RANGE}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2}

  - name: lowering-executes-nothing
    about: A pending transaction does not run when the threshold falls to its approvals.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann]}
    steps:
      - {op: change_threshold, from: root, threshold: 1, rule: DATACAP-CHANGE-THRESHOLD}
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 1, multisig/pending: [{id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann]}], verifiers: {}}

  - name: raising-applies-to-pending
    about: A pending transaction needs the threshold of now, not that of its proposal.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann]}
    steps:
      - {op: change_threshold, from: root, threshold: 3, rule: DATACAP-CHANGE-THRESHOLD}
      - {op: approve, from: ben, txn: 0, hash: "0x", expect: {outcome: ok, applied: false}, rule: DATACAP-APPROVE}
    post: {multisig/pending/0/approved: [ann, ben], verifiers: {}}

  # Approvals of a signer that leaves.
  - name: removal-purges-every-transaction
    about: A removal strips the approvals of the signer, keeps the order of the rest, and deletes what has none left.
    pre:
      <<: *start
      accounts: {ann: ann.key, ben: ben.key, cat: cat.key, dan: dan.key, nora: nora.key}
      multisig:
        signers: [ann, ben, cat, dan]
        threshold: 3
        next_txn: 4
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann]}
          - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann, cat, ben]}
          - {id: 2, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ben, ann]}
          - {id: 3, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [cat]}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: false, rule: [DATACAP-REMOVE-SIGNER, DATACAP-PURGE-APPROVALS, DATACAP-PURGE-TXN]}
    post: {multisig/next_txn: 4, multisig/pending: [{id: 1, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [cat, ben]}, {id: 2, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ben]}, {id: 3, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [cat]}]}

  - name: swap-purges-every-transaction
    about: A swap strips the approvals of the signer, keeps the order of the rest, and deletes what has none left.
    pre:
      <<: *start
      accounts: {ann: ann.key, ben: ben.key, cat: cat.key, dan: dan.key, nora: nora.key}
      multisig:
        signers: [ann, ben, cat, dan]
        threshold: 3
        next_txn: 4
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann]}
          - {id: 1, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann, cat, ben]}
          - {id: 2, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ben, ann]}
          - {id: 3, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [cat]}
    steps:
      - {op: swap_signer, from: root, old: ann, new: nora, rule: [DATACAP-SWAP-SIGNER, DATACAP-PURGE-APPROVALS, DATACAP-PURGE-TXN]}
    post: {multisig/next_txn: 4, multisig/pending: [{id: 1, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [cat, ben]}, {id: 2, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ben]}, {id: 3, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [cat]}]}

  - name: purged-transaction-is-gone
    about: A transaction that lost its only approval cannot be approved.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann]}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: false, rule: DATACAP-PURGE-TXN}
      - {op: approve, from: ben, txn: 0, hash: "0x", expect: {outcome: not_found}, rule: DATACAP-TXN-PENDING}
    post: {multisig/pending: [], multisig/next_txn: 1}

  - name: next-approver-may-cancel
    about: The right to cancel passes to the next approver, not to the replacement.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann, ben]}
    steps:
      - {op: swap_signer, from: root, old: ann, new: dan, rule: DATACAP-PURGE-APPROVALS}
      - {op: cancel, from: dan, txn: 0, hash: "0x", expect: {outcome: forbidden}, rule: DATACAP-CANCEL-BY-PROPOSER}
      - {op: cancel, from: ben, txn: 0, hash: {matches: true}, rule: DATACAP-CANCEL}
    post: {multisig/pending: []}

  - name: returning-signer-approves-again
    about: A signer that leaves and returns has not approved.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann, ben]}
    steps:
      - {op: swap_signer, from: root, old: ann, new: dan, rule: DATACAP-PURGE-APPROVALS}
      - {op: add_signer, from: root, signer: ann, increase: false, rule: DATACAP-ADD-SIGNER}
      - {op: approve, from: ann, txn: 0, hash: "0x", expect: {outcome: ok, applied: false}, rule: DATACAP-APPROVE}
    post: {multisig/pending/0/approved: [ben, ann], verifiers: {}}

  - name: refused-change-purges-nothing
    about: Approvals stay when a removal or a swap is refused.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 3
        next_txn: 1
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann]}
    steps:
      - {op: remove_signer, from: root, signer: ann, decrease: false, expect: {outcome: illegal_argument}, rule: DATACAP-SIGNERS-COVER-THRESHOLD}
      - {op: swap_signer, from: root, old: ann, new: ben, expect: {outcome: illegal_argument}, rule: DATACAP-SWAP-SIGNER-NEW}
    post: {multisig/pending: [{id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [ann]}]}

  # Changes made through proposals.
  - name: add-signer-by-proposal
    about: Two signers make the multisig call add_signer on itself.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: add_signer, signer: dan, increase: true}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-ADD-SIGNER]
    post: {multisig/signers: [ann, ben, cat, dan], multisig/threshold: 3, multisig/pending: []}

  - name: remove-signer-by-proposal
    about: Two signers make the multisig call remove_signer on itself.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: remove_signer, signer: cat, decrease: true}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE-SIGNER]
    post: {multisig/signers: [ann, ben], multisig/threshold: 1, multisig/pending: []}

  - name: swap-signer-by-proposal
    about: Two signers make the multisig call swap_signer on itself.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: swap_signer, old: cat, new: dan}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-SWAP-SIGNER]
    post: {multisig/signers: [ann, ben, dan], multisig/threshold: 2, multisig/pending: []}

  - name: change-threshold-by-proposal
    about: Two signers make the multisig call change_threshold on itself.
    pre: *start
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: change_threshold, threshold: 3}
        expect: {outcome: ok, txn: 0, applied: false, inner: {outcome: ok}}
        rule: DATACAP-PROPOSE
      - op: approve
        from: ben
        txn: 0
        hash: {matches: true}
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-CHANGE-THRESHOLD]
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 3, multisig/pending: []}

  - name: approver-removes-itself
    about: A signer can give the last approval to its own removal.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: root, value: 0, call: {op: remove_signer, signer: ben, decrease: false}, approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE-SIGNER]
    post: {multisig/signers: [ann, cat], multisig/threshold: 2, multisig/pending: []}

  - name: only-approver-removes-itself
    about: A transaction may purge its own only approval while it runs.
    pre: {<<: *start, multisig: {signers: [ann, ben], threshold: 1}}
    steps:
      - op: propose
        from: ann
        to: root
        value: 0
        call: {op: remove_signer, signer: ann, decrease: false}
        expect: {outcome: ok, txn: 0, applied: true, inner: {outcome: ok}}
        rule: [DATACAP-EXECUTE, DATACAP-REMOVE-SIGNER]
    post: {multisig/signers: [ben], multisig/threshold: 1, multisig/pending: [], multisig/next_txn: 1}

  - name: purge-by-proposal-lasts
    about: What an inner call purges stays purged when the outer transaction is deleted.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 2
        pending:
          - {id: 0, to: registry, value: 0, call: {op: add_verifier, address: dan, allowance: 1048576}, approved: [cat]}
          - {id: 1, to: root, value: 0, call: {op: swap_signer, old: cat, new: dan}, approved: [ann]}
    steps:
      - {op: approve, from: ben, txn: 1, hash: "0x", expect: {outcome: ok, applied: true, inner: {outcome: ok}}, rule: [DATACAP-EXECUTE, DATACAP-PURGE-TXN]}
    post: {multisig/signers: [ann, ben, dan], multisig/threshold: 2, multisig/pending: []}

  - name: failed-change-by-proposal
    about: A refused change is reported inside, and only its transaction goes.
    pre:
      <<: *start
      multisig:
        signers: [ann, ben, cat]
        threshold: 2
        next_txn: 1
        pending:
          - {id: 0, to: root, value: 0, call: {op: change_threshold, threshold: 4}, approved: [ann]}
    steps:
      - op: approve
        from: ben
        txn: 0
        hash: "0x"
        expect: {outcome: ok, applied: true, inner: {outcome: illegal_argument}}
        rule: [DATACAP-INNER-FAILURE, DATACAP-THRESHOLD-RANGE]
    post: {multisig/signers: [ann, ben, cat], multisig/threshold: 2, multisig/pending: []}
