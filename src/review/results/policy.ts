import { milder, type Finding, type Impact, type Level, type Severity } from '../../model/finding.js'
import { LIMITS } from '../../model/limits.js'
import { code, truncate } from '../../model/text.js'
import type { Config } from '../../project/config/config.js'
import { isSuppressed } from '../../project/scan/pragmas.js'
import type { Project } from '../../project/project.js'
import { API_RULE_LIST, defaultLevelOf, FILE_RULES, LEVEL_OF_IMPACT } from '../../rules/index.js'
import type { Draft } from '../../rules/rule.js'
import { fingerprintOf } from './build-report.js'

const MAX_EXCERPT = 240

export const capped = (level: Level, ceiling: Severity | undefined): Level =>
  level === 'off' || !ceiling ? level : milder(level, ceiling)

export function excerptAt(project: Project, path: string, line: number): string | undefined {
  const text = project.files.links().has(path) ? undefined : project.files.source(path).lines()[line - 1]
  return text?.trim() ? truncate(text.trimEnd(), MAX_EXCERPT) : undefined
}

/** A draft that the pipeline has finished with. */
export interface Ruling extends Omit<Draft, 'fix'> {
  rule: string
  path: string
  preexisting?: boolean
  fix?: Finding['fix']
  configuration?: string
}

/** How loudly each rule speaks. */
export class Policy {
  readonly notes = new Set<string>()

  constructor(private readonly config: Config) {}

  levelOf(rule: string): Level {
    return this.config.settings.rules[rule] ?? defaultLevelOf(rule)
  }

  isOn(rule: string): boolean {
    return this.levelOf(rule) !== 'off'
  }

  apiLevelOf(rule: string, impact: Impact): Level {
    const { rules } = this.config.settings
    const overall = rules.api === 'off' ? 'off' : capped(LEVEL_OF_IMPACT[impact], rules.api)
    return rules[rule] ?? rules[`api-${impact}`] ?? overall
  }

  /** Whether a rule that is on looks at a header's parse. */
  get needsParse(): boolean {
    return FILE_RULES.some(({ id, needsParse }) => needsParse && this.isOn(id))
  }

  get comparesApi(): boolean {
    return API_RULE_LIST.some(({ id }) =>
      (Object.keys(LEVEL_OF_IMPACT) as Impact[]).some((impact) => this.apiLevelOf(id, impact) !== 'off'),
    )
  }

  /** Whether a comment silences a finding. One that the change itself needs is worth a reviewer's look. */
  suppresses(project: Project, rule: string, path: string, line: number, isNew: boolean): boolean {
    if (!isSuppressed(project.files.source(path), line, rule)) return false
    if (isNew && project.history) this.notes.add(`A comment suppresses ${code(rule)} at ${path}:${line}.`)
    return true
  }

  toFinding(
    project: Project,
    { rule, path, line, column, message, key, ceiling, preexisting, fix, configuration }: Ruling,
  ): Finding | undefined {
    const severity = capped(this.levelOf(rule), preexisting ? 'notice' : ceiling)
    if (severity === 'off' || this.suppresses(project, rule, path, line, !preexisting)) return undefined
    return {
      rule,
      severity,
      path,
      line,
      column,
      message: truncate(message, LIMITS.messageLength),
      excerpt: excerptAt(project, path, line),
      fingerprint: fingerprintOf(rule, path, key),
      ...(preexisting && { preexisting }),
      fix,
      ...(configuration !== undefined && { configurations: [configuration] }),
    }
  }
}
