import type { LeveledRule, Rule } from './rule.js'

// The pipeline reports these itself, from what the compiler said or from the run as a whole.

export const notSelfContained: LeveledRule = {
  id: 'not-self-contained',
  level: 'error',
  summary: 'A header does not compile on its own.',
}

export const notIdempotent: LeveledRule = {
  id: 'not-idempotent',
  level: 'error',
  summary: 'A header does not compile when it is included twice.',
}

export const breaksDependent: LeveledRule = {
  id: 'breaks-dependent',
  level: 'error',
  summary: 'A change to a header stops an untouched file from compiling.',
}

export const notPortable: LeveledRule = {
  id: 'not-portable',
  level: 'warning',
  summary: 'A public header no longer compiles with another standard, compiler or target that its users may have.',
}

export const notChecked: LeveledRule = {
  id: 'not-checked',
  level: 'error',
  summary: 'A header exceeded a limit or, in strict mode, could not be checked.',
}

export const staleApiSnapshot: LeveledRule = {
  id: 'stale-api-snapshot',
  level: 'warning',
  summary: 'The committed API listing no longer matches a header.',
}

export const unusedAcceptance: LeveledRule = {
  id: 'unused-acceptance',
  level: 'notice',
  summary: 'An `accept` entry matches no API break of this change.',
}

export const soversionUnchanged: LeveledRule = {
  id: 'soversion-unchanged',
  level: 'warning',
  summary: 'The ABI breaks, and the shared library keeps its soname.',
}

export const versionMismatch: LeveledRule = {
  id: 'version-mismatch',
  level: 'warning',
  summary: "The version macros no longer agree with the build's version.",
}

export const headerRemoved: Rule = { id: 'header-removed', summary: 'A public header was deleted or renamed.' }

export const definitionRemoved: Rule = {
  id: 'definition-removed',
  summary: 'A public function is still declared, but the change deletes its definition.',
}

export const breaksClient: Rule = {
  id: 'breaks-client',
  summary: 'A test or example, as it was before the change, no longer compiles against the public headers.',
}
