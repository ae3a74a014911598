format: 1
revision: 2
failures:
  - reason: "A call to an address that has no actor and can get none gives 24 on test_vm, and 23 on the FVM"
    cases:
      datacap/actors-v18/actors/call-to-an-unknown-f2: "propose: inner.outcome assertion_failed in place of unspecified (DATACAP-NEW-ACCOUNT-ADDRESS) #4536b014"
      datacap/actors-v18/actors/f4-of-another-namespace: "add_client: outcome assertion_failed in place of unspecified (DATACAP-NEW-ACCOUNT-ADDRESS) #037e8c9d"
      datacap/actors-v18/actors/unknown-f2: "add_verifier: outcome assertion_failed in place of unspecified (DATACAP-NEW-ACCOUNT-ADDRESS) #bb9e5039"
      datacap/actors-v18/addresses/first-account-id-without-an-actor: "propose: inner.outcome assertion_failed in place of unspecified (DATACAP-RECEIVER-EXISTS) #8f362d87"
      datacap/actors-v18/proposals/receiver-before-decoding: "propose: inner.outcome assertion_failed in place of unspecified (DATACAP-RECEIVER-EXISTS) #c69cde6e"
      datacap/actors-v18/proposals/receiver-does-not-exist: "approve: inner.outcome assertion_failed in place of unspecified (DATACAP-RECEIVER-EXISTS) #5bbc7041"
      datacap/fip-0118/generated/new-account-address-fails: "add_signer: outcome assertion_failed in place of unspecified (DATACAP-NEW-ACCOUNT-ADDRESS) #4bb127f5"
      datacap/fip-0118/proposals/receiver-before-decoding: "propose: inner.outcome assertion_failed in place of unspecified (DATACAP-RECEIVER-EXISTS) #c69cde6e"
      datacap/fip-0118/proposals/receiver-does-not-exist: "approve: inner.outcome assertion_failed in place of unspecified (DATACAP-RECEIVER-EXISTS) #5bbc7041"
  - reason: "A call to a placeholder gives 22 on test_vm; on the FVM it succeeds and returns nothing"
    cases:
      datacap/actors-v18/actors/calls-to-a-placeholder: "propose: inner.outcome unhandled_message in place of ok #8514475b"
      datacap/actors-v18/actors/ethereum-account-as-verifier: "add_client: outcome unhandled_message in place of ok #3617ab43"
      datacap/actors-v18/actors/f410-of-other-lengths: "add_client: outcome unhandled_message in place of ok #e9869c19"
      datacap/actors-v18/actors/new-f410-as-client: "add_client: outcome unhandled_message in place of ok #e9869c19"
      datacap/actors-v18/actors/placeholder-does-not-authenticate: "remove_datacap: outcome unhandled_message in place of assertion_failed (DATACAP-REMOVE-SIGNER-IS-ACCOUNT) #d8f85ed4"
      datacap/actors-v18/actors/refusal-takes-the-placeholder-back: "add_client: outcome unhandled_message in place of ok #dba4d354"
      datacap/fip-0118/generated/placeholder-takes-all-applies: "approve: inner.outcome unhandled_message in place of ok #37117806"
  - reason: "test_vm creates an account for the BLS zero address; on the FVM the call gives 24"
    cases:
      datacap/actors-v18/corners/zero-key-as-removal-target: "remove_datacap: outcome ok in place of assertion_failed (DATACAP-NEW-ACCOUNT-KEY) #2f7fdfc8"
      datacap/actors-v18/corners/zero-key-before-the-caller: "add_verifier: outcome forbidden in place of assertion_failed (DATACAP-NEW-ACCOUNT-KEY) #f69ce7ee"
      datacap/actors-v18/corners/zero-key-in-any-role: "add_verifier: outcome ok in place of assertion_failed (DATACAP-NEW-ACCOUNT-KEY) #4c70dfd8"
      datacap/fip-0118/generated/new-account-key-fails: "add_signer: outcome ok in place of assertion_failed (DATACAP-NEW-ACCOUNT-KEY) #458a2f32"
