name: CI

on:
  push:
    branches: [main]
  pull_request:
  # A new stable or nightly can break what no commit touched.
  schedule:
    - cron: "17 4 * * 1"

permissions:
  contents: read

jobs:
  check:
    name: ${{ matrix.job }}
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        job:
          - lint
          - test
          - examples
          - optimized
          - features
          - peers
          - oracle
          - released
          - api
          - docs
          - package
          - msrv
          - 16-bit
          - next-solver
          - docs-rs
          - scripts
    steps:
      - uses: actions/checkout@v5
        with:
          # `released` reads the history, and `package` clones it.
          fetch-depth: 0
      - uses: mamba-org/setup-micromamba@v2
        if: matrix.job == 'scripts'
      - run: .ci/run ${{ matrix.job }}
