name: Release
on:
  push:
    tags: ['v[0-9]+.[0-9]+.[0-9]+*']
permissions:
  contents: read
concurrency: release
jobs:
  pack:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: The tag is the version
        run: |
          test "$GITHUB_REF_NAME" = "v$(node dist/cli.js --version)"
          test "$GITHUB_REF_NAME" = "v$(node -p 'require("./package.json").version')"
      - run: npm ci --ignore-scripts
      - run: npm run bundle:check
      - run: npm pack
      - uses: actions/upload-artifact@v7
        with:
          name: package
          path: headerproof-*.tgz
          if-no-files-found: error
  # A job of its own, so that no development package runs beside the token that can write.
  publish:
    needs: pack
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          # The job's own token cannot get the `workflows` permission, which moving a tag across their changes needs.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - uses: actions/download-artifact@v8
        with:
          name: package
      - name: Make the release
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          case "$GITHUB_REF_NAME" in *-*) early=true ;; *) early=false ;; esac
          gh release create "$GITHUB_REF_NAME" headerproof-*.tgz --verify-tag --generate-notes --prerelease="$early"
      - name: Move the major tag
        run: |
          major="${GITHUB_REF_NAME%%.*}"
          newest="$(git tag --list "$major.*" --sort=version:refname | sed '/-/d' | tail -n 1)"
          if [ "$newest" = "$GITHUB_REF_NAME" ]; then
            git tag --force "$major" HEAD
            git push --force origin "refs/tags/$major" || {
              echo "::error::Could not move $major. Move it yourself: git push --force origin '$GITHUB_REF_NAME^{}:refs/tags/$major'"
              exit 1
            }
          fi
