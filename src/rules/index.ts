import type { Impact, Level } from '../model/finding.js'
import { API_RULES } from './api/index.js'
import { FILE_RULES } from './file/index.js'
import type { LeveledRule } from './rule.js'
import {
  breaksClient,
  breaksDependent,
  definitionRemoved,
  headerRemoved,
  notChecked,
  notIdempotent,
  notPortable,
  notSelfContained,
  soversionUnchanged,
  staleApiSnapshot,
  unusedAcceptance,
  versionMismatch,
} from './stage-rules.js'

export const LEVEL_OF_IMPACT: Record<Impact, Level> = {
  source: 'error',
  abi: 'warning',
  behavior: 'notice',
  addition: 'notice',
}

export const LEVEL_OF_FAULTY_ADDITIONS: ReadonlyMap<string, Level | undefined> = new Map(
  API_RULES.map(({ id, levelOfAdditions }) => [id, levelOfAdditions]),
)

export const API_RULE_LIST: readonly LeveledRule[] = [
  { ...headerRemoved, level: LEVEL_OF_IMPACT.source },
  { ...breaksClient, level: LEVEL_OF_IMPACT.source },
  { ...definitionRemoved, level: LEVEL_OF_IMPACT.abi },
  ...API_RULES.map(({ id, summary, impact, levelOfAdditions }) => ({
    id,
    summary,
    level: levelOfAdditions ?? LEVEL_OF_IMPACT[impact],
  })),
]

/** Every rule, with its default level; for an API rule, that of its worst impact. */
export const RULES: readonly LeveledRule[] = [
  notSelfContained,
  notIdempotent,
  breaksDependent,
  notPortable,
  notChecked,
  ...FILE_RULES,
  ...API_RULE_LIST,
  staleApiSnapshot,
  unusedAcceptance,
  soversionUnchanged,
  versionMismatch,
]

/** Keys under `rules:` that stand for many API rules. */
const RULE_GROUPS: Record<string, Level> = {
  api: 'error',
  'api-deprecated': 'error',
  ...Object.fromEntries(Object.entries(LEVEL_OF_IMPACT).map(([impact, level]) => [`api-${impact}`, level])),
}

export const RULE_KEYS = [...RULES.map(({ id }) => id), ...Object.keys(RULE_GROUPS)]

export const defaultLevelOf = (key: string): Level =>
  RULE_GROUPS[key] ?? RULES.find(({ id }) => id === key)?.level ?? 'off'
