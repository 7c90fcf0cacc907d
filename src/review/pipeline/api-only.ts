import type { Level } from '../../model/finding.js'
import { Config } from '../../project/config/config.js'
import { declaredVersion } from '../../project/declared-version.js'
import type { Project } from '../../project/project.js'
import { API_RULE_LIST, RULES } from '../../rules/index.js'
import { breaksClient, soversionUnchanged, versionMismatch } from '../../rules/stage-rules.js'
import type { ReportParts } from '../results/build-report.js'

/** The configuration for describing a release: every change of the API counts, and no other rule runs. */
export function forApiOnly({ settings, file, lineOf, folder }: Config): Config {
  const isKept = (id: string): boolean => id !== breaksClient.id && API_RULE_LIST.some((rule) => rule.id === id)
  const rules: Record<string, Level> = Object.fromEntries(
    RULES.filter(({ id }) => !isKept(id)).map(({ id }) => [id, 'off' as const]),
  )
  for (const { id } of [soversionUnchanged, versionMismatch]) rules[id] = 'warning'
  return new Config({ ...settings, rules, strict: false, released: undefined }, file, lineOf, folder)
}

/** Release notes name every addition, and leave out the gaps of private files. */
export function forRelease(parts: ReportParts, head: Project): ReportParts {
  const isPublic = (path: string): boolean => [head, head.history?.base].some((side) => side?.isPublic(path))
  const isPrivateHeader = (path: string): boolean => head.tree.has(path) && head.graph.isHeader(path) && !isPublic(path)
  return {
    ...parts,
    declaredVersion: declaredVersion(head),
    unchecked: parts.unchecked.filter(({ path }) => !isPrivateHeader(path)),
    apiVerdicts: parts.apiVerdicts.map((one) => (one.impact === 'addition' ? { ...one, fold: undefined } : one)),
  }
}
