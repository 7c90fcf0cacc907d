import type { Workspace } from '../../compile/workspace/workspace.js'
import { latestRelease } from '../../git/releases.js'
import { compareNumbers, isDated, nextVersion } from '../../git/versions.js'
import { declaredVersion } from '../../project/declared-version.js'
import { readChange } from '../../git/change.js'
import { unique } from '../../model/collections.js'
import { isBreak } from '../../model/finding.js'
import { code } from '../../model/text.js'
import { compareApi } from '../stages/api/compare-api.js'
import type { ApiInput } from '../stages/api/input.js'
import { judgeSeenChanges, type Judged } from '../stages/api/judge-changes.js'
import { DistinctChanges } from '../stages/api/distinct-changes.js'
import { compileFile } from '../stages/compile/compile-file.js'
import type { CompileInput } from '../stages/compile/input.js'

export interface Unreleased {
  /** The breaks that no client of the latest release can notice, each with the reason. */
  reasons: Map<Judged, string>
  /** Why the declared version allows any break. */
  allowance?: string
  notes: string[]
  /** The headers whose breaks could not be compared with it in time. */
  undecided?: string[]
}

/** Runs the compile and API stages once more, against the latest release. */
export async function unreleasedBreaks(
  workspace: Workspace,
  input: ApiInput & CompileInput,
  judged: Judged[],
  isCheckedOut?: boolean,
): Promise<Unreleased> {
  const { repository, commits } = workspace.scope
  const breaks = judged.filter(({ judgement }) => isBreak(judgement.impact))
  const pattern = workspace.config.settings.released
  if (pattern === undefined || commits.base === undefined || breaks.length === 0)
    return { reasons: new Map(), notes: [] }
  const release = await latestRelease(repository, { pattern, tip: commits.base })
  if (release === 'none')
    return {
      reasons: new Map(breaks.map((one) => [one, `no tag matches ${code(pattern)}, so nothing was released`])),
      notes: [],
    }
  const side =
    release === 'unknown'
      ? undefined
      : await workspace.openOlder(await readChange(repository, release.commit, commits.head, isCheckedOut))
  if (release === 'unknown' || !side) {
    const note = `The tags ${code(pattern)} could not be listed, so everything counts as released. Check out with \`fetch-depth: 0\`.`
    return { reasons: new Map(), notes: [note] }
  }

  const againstRelease = { ...input, base: side }
  const seenChanges = new DistinctChanges()
  const compared = new Set<string>()
  const pathAtRelease = (header: string): string | undefined =>
    [input.plan.diff.basePathOf(header) ?? header, header].find((path) => side.project.tree.has(path))
  for (const header of unique(breaks.filter(({ dialect }) => dialect).flatMap(({ headers }) => headers))) {
    const planned = {
      ...(input.plan.all.get(header) ?? { path: header, involvement: 'affected' }),
      basePath: pathAtRelease(header),
    }
    const compiledFiles =
      planned.basePath === undefined
        ? []
        : await Promise.all(
            input.configurations.map((configuration) =>
              compileFile(input, planned, configuration, { declarations: true }),
            ),
          )
    const results = await Promise.all(
      compiledFiles.flat().map((compiled) => compareApi(againstRelease, planned, compiled)),
    )
    for (const { changes } of results) if (changes) seenChanges.add(changes)
    if (results.length > 0 && results.every(({ problem }) => !problem)) compared.add(header)
  }
  const sinceRelease = await judgeSeenChanges(againstRelease, seenChanges)
  for (const { path } of sinceRelease.gaps) compared.delete(path)
  const stillBroken = new Set(
    sinceRelease.judged.filter(({ judgement }) => isBreak(judgement.impact)).map(({ suspicion }) => suspicion.symbol),
  )
  const wasReleased = ({ suspicion: { symbol }, headers, dialect }: Judged): boolean => {
    if (!dialect) return headers.some((header) => side.project.tree.has(input.plan.diff.basePathOf(header) ?? header))
    const parts = symbol.split('::')
    const isNamed = (): boolean =>
      side.project
        .headers()
        .some((header) => parts.every((part) => side.project.files.source(header).identifiers().has(part)))
    const isBrokenWhole = parts.some((_, index) => stillBroken.has(parts.slice(0, index + 1).join('::')))
    return isBrokenWhole || (!headers.every((header) => compared.has(header)) && isNamed())
  }
  const reasons = new Map(
    breaks
      .filter((one) => !wasReleased(one))
      .map((one) => [one, `the latest release, ${release.tag}, did not have it in this form`]),
  )
  const declared = declaredVersion(input.head.project)
  const isAllowed =
    declared !== undefined && !isDated(release.tag) && compareNumbers(declared, nextVersion(release.tag, 'major')) >= 0
  const allowance = isAllowed
    ? `the declared version, ${declared}, already allows a break after ${release.tag}`
    : undefined
  return { reasons, allowance, notes: [] }
}
