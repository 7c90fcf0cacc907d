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
        uses: headerproof/headerproof@main
        continue-on-error: true # The merge gives the verdict.
        with:
          shard: ${{ matrix.index }}/4
      - uses: actions/upload-artifact@v4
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
      - uses: actions/download-artifact@v4
        with:
          pattern: headerproof-*
          path: shards
      - uses: headerproof/headerproof@main
        with:
          merge: shards
