name: headerproof
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
  actions: read # The upload needs this in a private repository.
  security-events: write
jobs:
  headerproof:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - id: check
        uses: headerproof/headerproof@v0
        with:
          all: ${{ github.event_name == 'push' }} # An alert closes when a later upload lacks it.
          check-run: false
          comment: false
          suggestions: false
      - if: ${{ !cancelled() && steps.check.outputs.sarif != '' }}
        uses: github/codeql-action/upload-sarif@v4
        with:
          sarif_file: ${{ steps.check.outputs.sarif }}
          category: headerproof
