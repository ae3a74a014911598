# NCIP-15 with a second Migrator, and a height for each phase.
format: 1
ruleset: mead
name: planned-migration
extends: ncip-15
params:
  further_migrators: ["0x00000000000000000000000000000000000000b2"]
  phase_heights: {fill_in: 7200000, validator: 9828000, market: 11142000}
