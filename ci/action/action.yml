name: refstep
description: Checks an adapter against refstep's vectors, with annotations, a step summary and report files.
inputs:
  adapter:
    description: The adapter's name in refstep.yaml.
    required: true
  only:
    description: Prefixes or globs of case IDs, one a line. Without any, all vectors are chosen.
    default: ""
  no-skips:
    description: Whether a chosen case that is skipped fails.
    default: "true"
  shard:
    description: K/N, for one part of the cases.
    default: 1/1
  reports:
    description: The path, without an ending, of the .json, .xml and .html reports.
    default: refstep-report
runs:
  using: composite
  steps:
    # The program is built from the revision in `uses`, once for each state of its source.
    - id: source
      shell: bash
      run: '"$GITHUB_ACTION_PATH/install" key >> "$GITHUB_OUTPUT"'
    - id: program
      if: steps.source.outputs.key != ''
      uses: actions/cache/restore@v5
      with:
        path: ~/.refstep
        key: refstep-${{ runner.os }}-${{ runner.arch }}-${{ steps.source.outputs.key }}
    - if: steps.source.outputs.key != '' && steps.program.outputs.cache-hit != 'true'
      shell: bash
      run: '"$GITHUB_ACTION_PATH/install" build'
    - if: steps.source.outputs.key != '' && steps.program.outputs.cache-hit != 'true'
      uses: actions/cache/save@v5
      with:
        path: ~/.refstep
        key: ${{ steps.program.outputs.cache-primary-key }}
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/run"'
      env:
        INPUT_ADAPTER: ${{ inputs.adapter }}
        INPUT_ONLY: ${{ inputs.only }}
        INPUT_NO_SKIPS: ${{ inputs.no-skips }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_REPORTS: ${{ inputs.reports }}
