import { milder, type Doubt, type Finding, type Impact, type Level, type Severity } from '../../model/finding.js'
import { LIMITS } from '../../limits/index.js'
import { code, truncate } from '../../model/text.js'
import type { Config } from '../../project/config/config.js'
import type { Project } from '../../project/project.js'
import { isSuppressed } from '../../project/scan/pragmas.js'
import { FILE_RULES } from '../../rules/file/index.js'
import { API_RULE_LIST, defaultLevelOf, LEVEL_OF_FAULTY_ADDITIONS, LEVEL_OF_IMPACT } from '../../rules/index.js'
import type { FileRule, Ruling } from '../../rules/rule.js'
import { fingerprintOf } from './build-report.js'

export const capped = (level: Level, ceiling: Severity | undefined): Level =>
  level === 'off' || !ceiling ? level : milder(level, ceiling)

/** The one place where a doubt lowers a level. */
export const lowered = (level: Level, doubts: readonly Doubt[]): Level =>
  doubts.map(({ ceiling }) => ceiling).reduce(capped, level)

export function excerptAt(project: Project, path: string, line: number): string | undefined {
  const text = project.files.links().has(path) ? undefined : project.files.source(path).lines()[line - 1]
  return text?.trim() ? truncate(text.trimEnd(), LIMITS.excerptLength) : undefined
}

/** A comment that the change itself needs is worth a reviewer's look. */
export const suppressionNote = (rule: string, path: string, line: number): string =>
  `A comment suppresses ${code(rule)} at ${path}:${line}.`

/** The level of each rule. */
export class Policy {
  constructor(private readonly config: Config) {}

  levelOf(rule: string): Level {
    return this.config.settings.rules[rule] ?? defaultLevelOf(rule)
  }

  isOn(rule: string): boolean {
    return this.levelOf(rule) !== 'off'
  }

  apiLevelOf(rule: string, impact: Impact, wasDeprecated = false): Level {
    const { rules } = this.config.settings
    const own = impact === 'addition' ? LEVEL_OF_FAULTY_ADDITIONS.get(rule) : undefined
    const overall = rules.api === 'off' ? 'off' : capped(own ?? LEVEL_OF_IMPACT[impact], rules.api)
    const level = rules[rule] ?? (own ? undefined : rules[`api-${impact}`]) ?? overall
    const ceiling = wasDeprecated ? rules['api-deprecated'] : undefined
    return ceiling === 'off' ? ceiling : capped(level, ceiling)
  }

  get fileRules(): FileRule[] {
    return FILE_RULES.filter(({ id }) => this.isOn(id))
  }

  /** Whether a rule that is on looks at a header's parse. */
  get needsParse(): boolean {
    return this.fileRules.some(({ needsParse }) => needsParse)
  }

  get demandsLibclang(): boolean {
    return this.fileRules.some(({ needsParse, isOptional }) => needsParse && !isOptional)
  }

  get comparesApi(): boolean {
    return API_RULE_LIST.some(({ id }) =>
      (Object.keys(LEVEL_OF_IMPACT) as Impact[]).some((impact) => this.apiLevelOf(id, impact) !== 'off'),
    )
  }

  /** What a ruling comes to: a finding, a note that a comment silenced it, or nothing. */
  apply(
    project: Project,
    { rule, path, line, column, message, key, level, doubts = [], preexisting, fix, configuration }: Ruling,
  ): { finding?: Finding; note?: string } {
    const configured = this.config.settings.rules[rule] ?? level ?? defaultLevelOf(rule)
    const severity = lowered(capped(configured, preexisting ? 'notice' : undefined), doubts)
    if (severity === 'off') return {}
    if (isSuppressed(project.files.source(path), line, rule))
      return preexisting || !project.history ? {} : { note: suppressionNote(rule, path, line) }
    const finding = {
      rule,
      severity,
      path,
      line,
      column,
      message: truncate([message, ...doubts.flatMap(({ sentence }) => sentence ?? [])].join(' '), LIMITS.messageLength),
      excerpt: excerptAt(project, path, line),
      fingerprint: fingerprintOf(rule, path, key),
      ...(preexisting && { preexisting }),
      fix,
      ...(configuration !== undefined && { configurations: [configuration] }),
    }
    return { finding }
  }
}
