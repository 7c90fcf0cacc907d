import fs from 'node:fs'
import { scratchFolder } from './repository.js'

/** A real compiler that notes each run, and the version that it claims. */
export function countingCompiler(version = ''): { program: string; compiles: () => number } {
  const folder = scratchFolder()
  const lines = [
    '#!/bin/sh',
    `case "$*" in *-H*) echo >> ${folder}/runs ;; *-v*) echo '${version}' >&2 ;; esac`,
    'exec gcc "$@"',
  ]
  fs.writeFileSync(`${folder}/gcc`, `${lines.join('\n')}\n`, { mode: 0o755 })
  return { program: `${folder}/gcc`, compiles: () => fs.readFileSync(`${folder}/runs`).length }
}
