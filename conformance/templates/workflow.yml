name: refstep
on: [push, pull_request]
permissions:
  contents: read
{%- include "pin.yml" %}
jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
{%- include "setup.yml" %}
      # Widen --only as your adapter grows. With --no-skips, no chosen case goes unchecked.
      - run: {{ command }} --junit refstep-report.xml --html refstep-report.html
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: refstep-report
          path: refstep-report.*

