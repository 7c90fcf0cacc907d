import type { Impact, Level } from '../model/finding.js'
import { API_RULES } from './api/index.js'
import { brokenGuard } from './broken-guard.js'
import { definitionInHeader } from './definition-in-header.js'
import { duplicateInclude } from './duplicate-include.js'
import { forwardDeclarable } from './forward-declarable.js'
import { guardCollision } from './guard-collision.js'
import { includeCost } from './include-cost.js'
import { includeCycle } from './include-cycle.js'
import { includeOrder } from './include-order.js'
import { indirectInclude } from './indirect-include.js'
import { missingGuard } from './missing-guard.js'
import { notInstalled } from './not-installed.js'
import { ownHeaderFirst } from './own-header-first.js'
import {
  breaksDependent,
  headerRemoved,
  notChecked,
  notIdempotent,
  notSelfContained,
  staleApiSnapshot,
  unusedAcceptance,
} from './pipeline-rules.js'
import type { FileRule, LeveledRule } from './rule.js'
import { shadowsSystemHeader } from './shadows-system-header.js'
import { unusedInclude } from './unused-include.js'
import { usingNamespaceInHeader } from './using-namespace-in-header.js'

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
