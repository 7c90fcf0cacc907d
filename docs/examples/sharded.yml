name: headerproof
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:
permissions:
  contents: read
  pull-requests: read # In a merge queue, the shards read the labels.
jobs:
  shard:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        index: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v7
      - id: check
        uses: headerproof/headerproof@v0
        continue-on-error: true # The merge gives the verdict.
        with:
          shard: ${{ matrix.index }}/4
      - uses: actions/upload-artifact@v7
        with:
          name: headerproof-${{ matrix.index }}
          path: ${{ steps.check.outputs.report }}
  headerproof:
    needs: shard
    if: always() # A skipped job would count as passed.
    runs-on: ubuntu-latest
    permissions:
      checks: write
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          pattern: headerproof-*
          path: shards
      - uses: headerproof/headerproof@v0
        with:
          merge: shards
