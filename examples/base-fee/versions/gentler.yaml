format: 1
ruleset: basefee
name: gentler
extends: london
params: {denominator: 16}
