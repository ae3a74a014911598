name: refstep
on: [push, pull_request]
permissions:
  contents: read
jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
{%- for step in starter.setup %}
      - {{ step }}
{%- endfor %}
      # Set the repository variable REFSTEP_GIT to the URL of refstep's repository. Add --rev to pin it.
      - run: cargo install --locked --git "${REFSTEP_GIT:?set this repository variable}" refstep
        env:
          REFSTEP_GIT: {% raw %}${{ vars.REFSTEP_GIT }}{% endraw %}
      # Widen --only as your adapter grows. With --no-skips, no chosen case goes unchecked.
      - run: {{ command }} --junit refstep-report.xml --html refstep-report.html
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: refstep-report
          path: refstep-report.*

