import type { Impact, Level } from '../model/finding.js'
import { API_RULES } from './api/index.js'
import { brokenGuard } from './file/broken-guard.js'
import { definitionInHeader } from './file/definition-in-header.js'
import { duplicateInclude } from './file/duplicate-include.js'
import { forwardDeclarable } from './file/forward-declarable.js'
import { guardCollision } from './file/guard-collision.js'
import { includeCost } from './file/include-cost.js'
import { includeCycle } from './file/include-cycle.js'
import { includeOrder } from './file/include-order.js'
import { indirectInclude } from './file/indirect-include.js'
import { missingGuard } from './file/missing-guard.js'
import { notInstalled } from './file/not-installed.js'
import { ownHeaderFirst } from './file/own-header-first.js'
import {
  breaksDependent,
  headerRemoved,
  notChecked,
  notIdempotent,
  notSelfContained,
  staleApiSnapshot,
  unusedAcceptance,
} from './stage-rules.js'
import type { FileRule, LeveledRule } from './rule.js'
import { shadowsSystemHeader } from './file/shadows-system-header.js'
import { unusedInclude } from './file/unused-include.js'
import { usingNamespaceInHeader } from './file/using-namespace-in-header.js'

export const FILE_RULES: readonly FileRule[] = [
  brokenGuard,
  guardCollision,
  missingGuard,
  definitionInHeader,
  unusedInclude,
  indirectInclude,
  forwardDeclarable,
  duplicateInclude,
  includeCycle,
  includeCost,
  usingNamespaceInHeader,
  shadowsSystemHeader,
  notInstalled,
  ownHeaderFirst,
  includeOrder,
]

export const LEVEL_OF_IMPACT: Record<Impact, Level> = {
  source: 'error',
  abi: 'warning',
  behavior: 'notice',
  addition: 'notice',
}

export const API_RULE_LIST: readonly LeveledRule[] = [
  { ...headerRemoved, level: LEVEL_OF_IMPACT.source },
  ...API_RULES.map(({ id, summary, impact }) => ({ id, summary, level: LEVEL_OF_IMPACT[impact] })),
]

/** Every rule, with its default level; for an API rule, that of its worst impact. */
export const RULES: readonly LeveledRule[] = [
  notSelfContained,
  notIdempotent,
  breaksDependent,
  notChecked,
  ...FILE_RULES,
  ...API_RULE_LIST,
  staleApiSnapshot,
  unusedAcceptance,
]

/** Keys under `rules:` that stand for many API rules. */
export const RULE_GROUPS: Record<string, Level> = {
  api: 'error',
  ...Object.fromEntries(Object.entries(LEVEL_OF_IMPACT).map(([impact, level]) => [`api-${impact}`, level])),
}

export const RULE_KEYS = [...RULES.map(({ id }) => id), ...Object.keys(RULE_GROUPS)]

export const defaultLevelOf = (key: string): Level =>
  RULE_GROUPS[key] ?? RULES.find(({ id }) => id === key)?.level ?? 'off'
