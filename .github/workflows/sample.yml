name: Sample
on:
  pull_request:
  merge_group:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  faulty-change:
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v7
      - run: node scripts/sample.mjs "$RUNNER_TEMP/sample"
      - id: headerproof
        uses: ./
        continue-on-error: true
        with:
          working-directory: ${{ runner.temp }}/sample
          base: main
          check-run: false
          comment: false
          suggestions: false
      - name: The faults were found
        env:
          RESULT: ${{ steps.headerproof.outputs.verdict }} ${{ steps.headerproof.outputs.bump }}
        run: test "$RESULT" = 'fail major'
