
      - uses: actions/checkout@v4
{%- for step in starter.setup %}
      - {{ step }}
{%- endfor %}
      # Set the repository variable REFSTEP_GIT to the URL of refstep's repository. Add --rev to pin it.
      - run: cargo install --locked --git "${REFSTEP_GIT:?set this repository variable}" refstep
        env:
          REFSTEP_GIT: {% raw %}${{ vars.REFSTEP_GIT }}{% endraw %}
