#!/usr/bin/env bash
# `source ci/cargo-tool.sh NAME VERSION` puts a cargo subcommand on the PATH, and installs it if need be.
# It is built without optimisation, since it only drives other programs.
PATH=$PWD/target/tools/bin:$PATH
command -v "$1" >/dev/null || cargo install --locked --debug --root target/tools "$1@$2"
