import type { ChangedFile } from '../../../git/change.js'
import { uniqueBy } from '../../../model/collections.js'
import { hasHeaderName, isModuleUnit, isSource, isWithin, mayBeHeader } from '../../../model/paths.js'
import type { Gap } from '../../../model/skip.js'
import { count } from '../../../model/text.js'
import { isEntryPoint, partRoleOf } from '../../../project/header-parts.js'
import { isUnconditional } from '../../../project/include-graph.js'
import type { History, Project } from '../../../project/project.js'
import { isSystemHeader } from '../../../project/stdlib/system-headers.js'
import { headersMadePrivate, redefinedHeaders, relinkedHeaders, unreadBuildGaps } from './build-changes.js'
import { affectedBy, reroutedBy } from './dependents.js'
import type { Diff } from '../diff.js'
import { ImpactAnalysis } from '../impact/impact.js'
import { retargetedHeaders, type Retargeted } from './links.js'
import type { PlannedFile, Withdrawn } from '../planned-file.js'
import { schedule, type JointGroup, type ScheduleOptions } from './schedule.js'

export interface SelectOptions extends ScheduleOptions {
  isWanted: (path: string) => boolean
  /** Whether a rule that is on looks at source files. */
  withSources: boolean
  /** The submodules that moved, and whose files are not at hand. */
  unreadSubmodules: readonly string[]
}

/** What there is to check, in all shards together. */
export interface Selection {
  files: PlannedFile[]
  groups: JointGroup[]
  withdrawn: Withdrawn[]
  impact?: ImpactAnalysis
  gaps: Gap[]
  notes: string[]
}

function headerChangesOf(head: Project, { base, changes }: History): ChangedFile[] {
  return changes.flatMap((change): ChangedFile[] => {
    const { path, status, basePath = '' } = change
    if (mayBeHeader(path) && (status === 'deleted' ? base : head).graph.isHeader(path)) return [change]
    // A header that becomes a source file is gone as a header.
    return status === 'renamed' && mayBeHeader(basePath) ? [{ path: basePath, basePath, status: 'deleted' }] : []
  })
}

function capped(head: Project, dependents: PlannedFile[]): { kept: PlannedFile[]; beyond: Gap[] } {
  const most = head.config.settings['max-dependents']
  const beyond = dependents.slice(most).map(({ path }): Gap => ({
    path,
    kind: 'limit',
    reason: `includes a changed header, but exceeds \`max-dependents: ${most}\``,
    remedy: 'Remove `max-dependents` from the configuration.',
  }))
  return { kept: dependents.slice(0, most), beyond }
}

/** The headers that may include from a submodule of which it is unknown what changed. */
function submoduleGaps(head: Project, submodules: readonly string[]): Gap[] {
  const mayNeed = (path: string, folder: string): boolean =>
    head.graph
      .edgesFrom(path)
      .some((edge) =>
        edge.to === undefined
          ? isUnconditional(edge) && !isSystemHeader(edge.include.spelling ?? '')
          : isWithin(edge.to, folder),
      )
  return submodules.flatMap((folder) =>
    head
      .headers()
      .filter((path) => mayNeed(path, folder))
      .map((path) => ({
        path,
        kind: 'submodule',
        reason: `may include from the submodule ${folder}, which this change moves, and whose two commits are not both here`,
        remedy: 'Run `git submodule update --init --recursive`, or give the checkout step `submodules: recursive`.',
      })),
  )
}

function withdrawnHeaders(head: Project, retargeted: readonly Retargeted[]): Withdrawn[] {
  return [
    ...head
      .droppedFromInstall()
      .map(({ buildFile, ...dropped }): Withdrawn => ({ ...dropped, by: buildFile, how: 'uninstalled' })),
    // A link to one file that goes is a deleted header like any other.
    ...retargeted
      .filter(
        ({ link, published, before, after }) => after === undefined && link !== published && head.tree.has(before),
      )
      .map(({ link, published }): Withdrawn => ({ path: published, by: link, how: 'unlinked' })),
  ]
}

/** The headers whose API can differ although neither they nor their includes changed. */
function republished(
  head: Project,
  retargeted: readonly Retargeted[],
  relinked: ReadonlyMap<string, string>,
): PlannedFile[] {
  const files = [
    ...retargeted.flatMap(({ link, before, after }) => (after ? { path: after, basePath: before, cause: link } : [])),
    ...[...relinked].map(([path, cause]) => ({ path, basePath: path, cause })),
  ]
  return files
    .filter(({ path }) => isEntryPoint(head, path))
    .map(({ path, basePath, cause }) => ({ path, basePath, involvement: 'affected', chain: [path, cause] }))
}

const notesOnWhatIsLeft = (headers: number, sources: number): string[] => [
  ...(headers > 0 ? [`Left out as vendored or excluded: ${count(headers, 'changed header')}.`] : []),
  ...(sources > 0
    ? [
        `Left to the build, as there is no compilation database: ${count(sources, 'source file')} that the change affects.`,
      ]
    : []),
]

export function selectChanged(
  head: Project,
  { base, changes: all }: History,
  diff: Diff,
  options: SelectOptions,
): Selection {
  const wanted = all.filter(({ path }) => options.isWanted(path))
  const headerChanges = headerChangesOf(head, { base, changes: wanted })
  const sourceChanges = wanted.filter(
    ({ path, status }) => options.withSources && isSource(path) && status !== 'deleted',
  )
  const retargeted = retargetedHeaders(head, base, wanted)
  const replaced = new Map(retargeted.map(({ before, after }) => [after, before]))
  // New comments and layout change no API, so a release takes a reformatted header for an untouched one.
  const isTouched = (path: string): boolean => {
    const change = diff.byPath.get(path)
    return change !== undefined && (!options.apiOnly || diff.isSubstantial(change))
  }
  const touched = [...headerChanges, ...sourceChanges]
    .filter(({ path, status }) => !head.isLeftOut(path) && (status !== 'modified' || isTouched(path)))
    .filter(({ path, basePath = path }) => !options.apiOnly || head.mayBePublic(path) || base.mayBePublic(basePath))
    .map(({ path, status, basePath }): PlannedFile => ({
      path,
      involvement: status,
      basePath: basePath ?? replaced.get(path),
    }))

  // A file of any name can be included.
  const isIncluded = ({ path }: ChangedFile): boolean => hasHeaderName(path) || head.graph.edgesTo(path).length > 0
  // The check of another project in the repository leaves our headers out, so what it breaks here is ours to find.
  const causes = all.filter(({ path }) => options.isWanted(path) || !isWithin(path, head.config.folder))
  const changes = causes.filter(
    (change) => isIncluded(change) && !head.files.links().has(change.path) && diff.isSubstantial(change),
  )
  const rerouted = new Map([...redefinedHeaders(head, base, wanted), ...reroutedBy(head, base, diff, causes)])
  const lacksFlags = (path: string): boolean => isSource(path) && !isModuleUnit(path) && !head.build.database?.has(path)
  // A private piece of such sources could only be compiled with them, and no more be found at fault than they.
  const isPieceOfThose = (path: string): boolean =>
    !isSource(path) && !head.isPublic(path) && partRoleOf(head, path)?.hosts.every(lacksFlags) === true
  const reached = affectedBy(head, changes, rerouted)
  const affected = reached.filter(({ path }) => !lacksFlags(path) && !isPieceOfThose(path))
  const others = republished(head, retargeted, relinkedHeaders(head, base, diff, wanted)).filter(
    ({ path }) => !isTouched(path),
  )
  const isRepublished = new Set(others.map(({ path }) => path))
  const { kept, beyond } = capped(head, [
    ...affected.filter(({ path }) => mayBeHeader(path) && !isTouched(path) && !isRepublished.has(path)),
    ...affected
      .map((file) => ({ ...file, basePath: diff.basePathOf(file.path) }))
      .filter(({ path, basePath }) => isSource(path) && basePath !== undefined),
  ])
  const dependents = affected.map(({ path }) => path)
  const impact = new ImpactAnalysis({ head, base, diff, changes, dependents, rerouted: new Set(rerouted.keys()) })
  const offered = options.apiOnly ? kept.filter(({ path }) => !isSource(path) && isEntryPoint(head, path)) : kept
  const scheduled = schedule(head, impact, offered, options)

  const leftOut = headerChanges.filter(({ path }) => isWithin(path, head.config.folder) && head.isLeftOut(path))
  return {
    files: [...touched, ...uniqueBy(others, ({ path }) => path), ...scheduled.dependents],
    groups: scheduled.groups,
    withdrawn: [...withdrawnHeaders(head, retargeted), ...headersMadePrivate(head, base, wanted)].filter(({ by }) =>
      options.isWanted(by),
    ),
    impact,
    gaps: [
      ...beyond,
      ...unreadBuildGaps(head, wanted),
      ...submoduleGaps(head, options.unreadSubmodules.filter(options.isWanted)),
    ],
    notes: options.apiOnly
      ? []
      : notesOnWhatIsLeft(
          leftOut.length,
          head.build.database ? 0 : reached.filter(({ path }) => lacksFlags(path)).length,
        ),
  }
}
