
      - uses: actions/checkout@v7
{%- for step in starter.setup %}
      - {{ step }}
{%- endfor %}
{%- raw %}
      # refstep is built once for each REFSTEP_REV. Set the repository variable REFSTEP_GIT to the URL of its repository.
      - id: program
        uses: actions/cache/restore@v5
        with:
          path: ~/.refstep
          key: refstep-${{ runner.os }}-${{ runner.arch }}-${{ env.REFSTEP_REV }}
      # Outside the checkout, and with a named toolchain, so that your own Rust settings do not apply.
      - if: steps.program.outputs.cache-hit != 'true'
        working-directory: ${{ runner.temp }}
        env:
          REFSTEP_GIT: ${{ vars.REFSTEP_GIT }}
        run: |
          rustup toolchain install "$REFSTEP_RUST" --profile minimal --no-self-update
          cargo "+$REFSTEP_RUST" install --locked --root ~/.refstep refstep \
            --git "${REFSTEP_GIT:?set this repository variable}" --rev "${REFSTEP_REV:?set it at the top of this workflow}"
      - if: steps.program.outputs.cache-hit != 'true'
        uses: actions/cache/save@v5
        with:
          path: ~/.refstep
          key: ${{ steps.program.outputs.cache-primary-key }}
      - run: echo "$HOME/.refstep/bin" >> "$GITHUB_PATH"
{%- endraw %}
