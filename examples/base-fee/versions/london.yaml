format: 1
ruleset: basefee
name: london
params: {elasticity: 2, denominator: 8}
