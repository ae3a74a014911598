# For a tag: builds the program and its wheel on each system, tries them, and drafts a release.
name: release
on:
  push:
    tags: ["v*"]
  workflow_dispatch:
permissions:
  contents: read
jobs:
  build:
    strategy:
      matrix:
        include:
          - {os: ubuntu-latest, target: x86_64-unknown-linux-gnu}
          - {os: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu}
          - {os: macos-latest, target: aarch64-apple-darwin}
          - {os: windows-latest, target: x86_64-pc-windows-msvc}
    runs-on: ${{ matrix.os }}
    defaults:
      run: {shell: bash}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-python@v7
        with: {python-version: "3.12"}
      - uses: PyO3/maturin-action@v1
        with:
          target: ${{ matrix.target }}
          rust-toolchain: "1.95"
          manylinux: auto
          args: --profile dist --locked --out wheels
      - name: Try the wheel outside the checkout
        run: |
          pip install --no-index --find-links wheels refstep
          cd "$RUNNER_TEMP"
          refstep run --no-skips -- refstep serve
          refstep init python
          refstep run --adapter mine --only relay
      - name: Pack the program that was tried
        run: |
          mkdir dist && cp wheels/*.whl dist/
          python -m zipfile -e wheels/*.whl unpacked
          chmod +x unpacked/*.data/scripts/*
          cp LICENSE-* README.md unpacked/*.data/scripts/
          tar -czf "dist/refstep-${{ matrix.target }}.tar.gz" -C unpacked/*.data/scripts .
      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.target }}
          path: dist
  draft:
    if: github.ref_type == 'tag'
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with: {merge-multiple: true}
      - run: sha256sum -- * > SHA256SUMS && gh release create "$GITHUB_REF_NAME" --draft --repo "$GITHUB_REPOSITORY" -- *
        env:
          GH_TOKEN: ${{ github.token }}
