# GitLab jobs that run the vectors in four shards and merge the reports. Copy or include this file. Set REFSTEP_GIT
# to the URL of refstep's repository, and REFSTEP_REV to a commit of it. The image must also have what your adapter needs.
variables:
  REFSTEP_ADAPTER: mine
  REFSTEP_ONLY: datacap/actors-v8

# Builds once for each REFSTEP_REV. Outside the checkout, your own Rust settings do not apply.
refstep-install:
  stage: build
  image: rust:1.95
  cache:
    key: refstep-$REFSTEP_REV
    paths: [.refstep/bin]
  script:
    - cd /tmp
    - >-
      test -x "$CI_PROJECT_DIR/.refstep/bin/refstep" ||
      cargo install --locked --git "${REFSTEP_GIT:?}" --rev "${REFSTEP_REV:?}" --root "$CI_PROJECT_DIR/.refstep" refstep
  artifacts:
    paths: [.refstep/bin]

refstep-run:
  stage: test
  image: rust:1.95
  parallel: 4
  script:
    - >-
      .refstep/bin/refstep run --adapter "$REFSTEP_ADAPTER" --only "$REFSTEP_ONLY" --no-skips
      --shard "$CI_NODE_INDEX/$CI_NODE_TOTAL" --json "refstep-shard-$CI_NODE_INDEX.json"
  artifacts:
    when: always
    paths: [refstep-shard-*.json]

# This fails if a case failed or a shard is missing.
refstep-report:
  stage: .post
  image: rust:1.95
  when: always
  script:
    - .refstep/bin/refstep report refstep-shard-*.json --junit refstep-report.xml --html refstep-report.html
  artifacts:
    when: always
    paths: [refstep-report.html]
    reports:
      junit: refstep-report.xml
