name: headerproof
description: Checks that changed C and C++ headers compile alone and twice, and reports API and ABI breaks with proof.
branding:
  icon: check-square
  color: green
inputs:
  github-token:
    description: Publishes the check run, the comment and suggestions. The verdict does not need it.
    default: ${{ github.token }}
  working-directory:
    description: The project's folder, if it is not the root. Only changes below it are checked.
  paths:
    description: Check only these files and folders, one per line.
  config:
    description: The configuration file. Defaults to the nearest .headerproof.yml.
  compiler:
    description: The gcc or clang to compile with.
  flags:
    description: Extra compiler flags, quoted as for a shell.
  public:
    description: Globs of the public headers, one per line.
  configure:
    description: Set to true to run CMake or Meson for generated headers and flags. This runs the project's code.
  configure-args:
    description: Extra arguments for CMake or Meson, quoted as for a shell. They imply `configure`.
  base:
    description: A branch, tag or commit to compare with, in place of what the event says.
  all:
    description: Set to true to audit every header, with no base.
  jobs:
    description: How many compilers run at once. Defaults to one per core.
  time-limit:
    description: Seconds after which the rest is reported as not checked; 0 for no limit. Defaults to the configuration's value, else to 600. Audits and strict runs have no default limit.
  name:
    description: A name for this job's check run and comment, if several jobs run the Action. Defaults to the job's matrix values.
  matrix:
    description: The job's matrix values, as JSON, for the default name. Leave it as it is.
    default: ${{ toJSON(matrix) }}
  matrix-size:
    description: The number of jobs in the matrix; a lone job gets no name. Leave it as it is.
    default: ${{ strategy.job-total }}
  check-run:
    description: Set to false to annotate through the log, with no check run.
  comment:
    description: Set to false to post no comment.
  suggestions:
    description: Set to false to post no fixes as review suggestions.
  cache:
    description: Set to false to run without the cache.
  shard:
    description: Check one shard of the headers, as i/n, and publish nothing.
  merge:
    description: The reports of all shards, as files or folders, one per line. They are published as one.
outputs:
  verdict:
    description: pass or fail.
  bump:
    description: The version bump that the change needs (none, patch, minor or major).
  coverage:
    description: full, or partial if something that the change could break was not checked.
  next-version:
    description: On the push of a release tag, the least version that the API changes since the release before allow.
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  notices:
    description: The number of notices.
  checked:
    description: The number of headers that were checked.
  skipped:
    description: The number of headers that could not be checked.
  report:
    description: The path of the JSON report.
  sarif:
    description: The path of the SARIF report.
runs:
  using: node24
  main: dist/index.js
  post: dist/post.js
