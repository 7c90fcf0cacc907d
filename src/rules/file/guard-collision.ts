import { includeFolderOf } from '../../conventions/include-folder.js'
import { baseName, folderOf } from '../../model/paths.js'
import { code } from '../../model/text.js'
import { guardNameFor, renameInGuard } from '../../project/edits/guard-edits.js'
import type { Edge } from '../../project/include-graph.js'
import type { Project } from '../../project/project.js'
import { declaredNames } from '../../project/scan/declared-names.js'
import type { Directive } from '../../project/scan/directives.js'
import type { Draft, FileRule } from '../rule.js'

const firstOfChain = (branch: Directive): Directive => (branch.previous ? firstOfChain(branch.previous) : branch)

/** Two includes that conditionals keep apart, or may. */
const areApart = (a: Edge, b: Edge): boolean =>
  a.include.branches.length > 0 &&
  b.include.branches.length > 0 &&
  a.include.branches.at(-1) !== b.include.branches.at(-1) &&
  (a.include.branches.some((one) =>
    b.include.branches.some((other) => one !== other && firstOfChain(one) === firstOfChain(other)),
  ) ||
    a.include.branches[0] !== b.include.branches[0])

/** A file that takes in both at once, and whether any takes in both at all. */
function meetingOf({ graph }: Project, one: string, other: string): { at?: string; isChosenBetween: boolean } {
  const [above, aboveOther] = [graph.reaching([one]), graph.reaching([other])]
  const common = [...above.keys()].filter((file) => aboveOther.has(file))
  const at = common.find((file) => {
    const only = (mine: typeof above, theirs: typeof above): Edge[] =>
      graph.edgesFrom(file).filter(({ to = '' }) => mine.has(to) && !theirs.has(to))
    const [left, right] = [only(above, aboveOther), only(aboveOther, above)]
    if (file === one || file === other) return [...left, ...right].some(({ include }) => include.branches.length === 0)
    return left.some((a) => right.some((b) => !areApart(a, b)))
  })
  return { at, isChosenBetween: common.length > 0 && at === undefined }
}

function declareTheSame({ files }: Project, one: string, other: string): boolean {
  const [a = [], b = []] = [one, other].map((path) =>
    [...declaredNames(files.source(path))].filter(([, weight]) => weight > 1).map(([name]) => name),
  )
  return a.filter((name) => b.includes(name)).length * 2 > Math.min(a.length, b.length)
}

/** How sure it is that two headers with one guard are meant to be used together. */
function verdictOn(project: Project, one: string, other: string): { ceiling?: 'warning'; where: string } | undefined {
  const { at, isChosenBetween } = meetingOf(project, one, other)
  const areTwins = declareTheSame(project, one, other)
  if (at)
    return {
      where: at === one || at === other ? '' : `, and ${at} includes both`,
      ...(areTwins && { ceiling: 'warning' }),
    }
  if (
    isChosenBetween ||
    areTwins ||
    project.isLeftOut(other) ||
    project.conventions.otherPlatformIn(one) ||
    project.conventions.otherPlatformIn(other)
  )
    return undefined
  const areOfferedTogether =
    [one, other].every(project.isPublic) &&
    !project.isPublicGuessed() &&
    includeFolderOf(one) === includeFolderOf(other)
  if (areOfferedTogether || folderOf(one) === folderOf(other)) return { where: '' }
  return baseName(one) === baseName(other) ? undefined : { where: '', ceiling: 'warning' }
}

export const guardCollision: FileRule = {
  id: 'guard-collision',
  level: 'error',
  summary: 'Two headers that can meet use the same guard.',
  showsPreexisting: true,
  check({ path, file, project }) {
    const { test } = file.guard()
    const macro = project.files.outline(path).guard
    if (!macro || !test) return []
    return project
      .headersGuardedBy(macro)
      .flatMap((other): Draft[] => {
        const verdict = other === path ? undefined : verdictOn(project, path, other)
        if (!verdict) return []
        const name = guardNameFor(project, path)
        const message = `${other} has the same guard, ${code(macro)}${verdict.where}. Whichever is included second is skipped.`
        const fix =
          name === macro
            ? undefined
            : { edits: renameInGuard(project, path, macro, name), advice: `Rename it to ${code(name)}.` }
        return [
          {
            line: test.line,
            key: macro,
            message,
            ceiling: verdict.ceiling,
            confirmedBy: `#ifndef ${macro}\n#error\n#endif`,
            fix,
          },
        ]
      })
      .slice(0, 1)
  },
}
