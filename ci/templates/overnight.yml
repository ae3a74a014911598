# A GitHub workflow that fuzzes every night. Copy it to .github/workflows/, and name your adapters.
name: overnight
on:
  schedule:
    - cron: "17 1 * * *"
  workflow_dispatch:
permissions:
  contents: read
concurrency: overnight
jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 350
    steps:
      - uses: actions/checkout@v7
      - uses: actions/cache/restore@v5
        with:
          path: |
            fuzz/corpus
            overnight
          key: overnight-${{ github.run_id }}
          restore-keys: overnight-
      - run: ci/overnight 18000 filecoin solidity python
        timeout-minutes: 340
        env:
          JOBS: "2"
      # These also run after a failure or a timeout, so that no finding is lost.
      - uses: actions/cache/save@v5
        if: always()
        with:
          path: |
            fuzz/corpus
            overnight
          key: overnight-${{ github.run_id }}
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: findings
          path: |
            overnight
            fuzz/artifacts
      - run: sed 's/^/    /' overnight/summary.txt >> "$GITHUB_STEP_SUMMARY"
        if: always()
