format: 1
ruleset: relay
name: harsher-suspicion
extends: trusted-meta-1
params: {suspicion_percent: 20}
