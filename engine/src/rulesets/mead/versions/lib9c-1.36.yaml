# A guild pays its members' gas, and nobody is refilled: lib9c 1.36.3.
format: 1
ruleset: mead
name: lib9c-1.36
extends: lib9c-1.20
params:
  refills: false
  guild_joining: if_new
  guild_pays_gas: true
  unapproved_end: undefined
