format: 1
failures:
  - {reason: "use_bytes: outcome unspecified in place of ok", cases: {datacap/actors-v8/datacap/use-just-under-balance: "use_bytes: outcome unspecified in place of ok #eb109a38"}}
