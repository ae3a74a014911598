name: refstep nightly
on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:
permissions:
  contents: read
# Each night goes on from the one before, so two must not overlap.
concurrency: refstep-nightly
{%- include "pin.yml" %}
jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 330
    steps:
{%- include "setup.yml" %}
      # The corpus, the findings and their journal. A cache cannot be changed, so each run saves one of its own.
      - uses: actions/cache/restore@v5
        with:
          path: refstep-night
          key: {{ cache_key }}
          restore-keys: refstep-night-
      # Widen --only as your adapter grows. A journal is of one filter, so rename the cache's key when you do.
      - run: {{ command }} --html refstep-report.html
      - uses: actions/cache/save@v5
        if: always()
        with:
          path: refstep-night
          key: {{ cache_key }}
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: refstep-night
          path: |
            refstep-report.html
            refstep-night/findings

