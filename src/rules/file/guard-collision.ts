import { includeFolderOf } from '../../conventions/include-folder.js'
import { best } from '../../model/collections.js'
import { SEVERITIES, type Doubt } from '../../model/finding.js'
import { baseName, folderOf } from '../../model/paths.js'
import { code } from '../../model/text.js'
import { guardNameFor, renameInGuard } from '../../project/edits/guard-edits.js'
import { meetingOf, overlapOf } from '../../project/includes/meeting.js'
import type { Project } from '../../project/project.js'
import type { FileRule } from '../rule.js'

interface Collision {
  other: string
  /** A file that includes both. */
  at?: string
  doubt?: Doubt
}

const MAY_NOT_MEET: Doubt = { ceiling: 'warning' }

/** How sure it is that two headers with one guard are meant to be used together. */
function collisionOf(project: Project, one: string, other: string): Collision | undefined {
  // Each build system has its own version of a generated header, and a build has only one of them.
  if (baseName(one) === baseName(other) && [one, other].some((path) => project.isStandIn(path))) return undefined
  const { at, isChosenBetween } = meetingOf(project, one, other)
  const { shared, least } = overlapOf(project, one, other)
  const areTwins = shared * 2 > least
  if (at) return { other, at: at === one || at === other ? undefined : at, doubt: areTwins ? MAY_NOT_MEET : undefined }
  if (isChosenBetween || areTwins || project.isLeftOut(other)) return undefined
  const areOfferedTogether =
    [one, other].every(project.isPublic) &&
    !project.isPublicGuessed() &&
    includeFolderOf(one) === includeFolderOf(other)
  const areNear = areOfferedTogether || folderOf(one) === folderOf(other)
  if (!areNear && baseName(one) === baseName(other)) return undefined
  const platform = project.conventions.otherPlatformIn(one) ?? project.conventions.otherPlatformIn(other)
  if (platform === undefined) return { other, doubt: areNear ? undefined : MAY_NOT_MEET }
  const sentence = `Judging by the word ${code(platform)} in a path, they may be for different platforms.`
  return { other, doubt: { ceiling: 'notice', sentence } }
}

export const guardCollision: FileRule = {
  id: 'guard-collision',
  level: 'error',
  summary: 'Two headers that can be included together use the same guard.',
  showsPreexisting: true,
  async check({ path, file, project, compiler }) {
    const { test } = file.guard()
    const macro = project.files.guardOf(path)
    if (!macro || !test) return []
    const collisions = project
      .headersGuardedBy(macro)
      .flatMap((other) => (other === path ? [] : (collisionOf(project, path, other) ?? [])))
    const worst = best(collisions, ({ doubt }) => -SEVERITIES.indexOf(doubt?.ceiling ?? 'error'))
    if (!worst) return []
    const [staysDefined = true] = (await compiler.accepts([{ after: `#ifndef ${macro}\n#error\n#endif` }])) ?? []
    if (!staysDefined) return []
    const { other, at, doubt } = worst
    const name = guardNameFor(project, path)
    const fix = {
      edits: renameInGuard(project, path, macro, name),
      advice: `Rename it to ${code(name)}.`,
      altersMeaning: true,
    }
    return [
      {
        line: test.line,
        // A collision that was only doubtful at the base does not excuse a certain one.
        key: doubt ? `${macro} ${doubt.ceiling}` : macro,
        message: `${other} has the same guard, ${code(macro)}${at ? `, and ${at} includes both` : ''}. Whichever is included second is skipped.`,
        doubts: doubt && [doubt],
        fix: name === macro || doubt?.sentence ? undefined : fix,
      },
    ]
  },
}
