name: CI
on:
  pull_request:
  merge_group:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: bash .ci/run
  other-systems:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          cache: npm
      - run: pipx install meson && pipx install pre-commit
      - if: runner.os == 'macOS'
        run: brew install ccache mingw-w64
      - if: runner.os == 'Windows'
        run: choco install ccache --no-progress
      - run: npm ci --ignore-scripts
      # `npm test` would first look for Debian's packages.
      - run: node --disable-warning=ExperimentalWarning --experimental-vm-modules node_modules/jest/bin/jest.js
