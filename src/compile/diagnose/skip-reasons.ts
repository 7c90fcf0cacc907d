import { isForeignSource, isInTree, mayBeHeader } from '../../model/paths.js'
import type { Skip } from '../../model/skip.js'
import { code, truncate } from '../../model/text.js'
import { suspectsOf } from '../../project/includes/headers-for-name.js'
import type { Project } from '../../project/project.js'
import { conditionOf } from '../../project/scan/directives.js'
import { missingFileOf } from '../../toolchain/diagnostics.js'
import type { DialectChoice } from './choose-dialect.js'
import { isErrorDirective } from './guess-defines.js'
import { platformSkip } from './include-not-found.js'

// Why a header that never compiled alone here may still be sound.

const MICROSOFT_KEYWORD = /\b__(declspec|forceinline|int64|pragma|try)\b/

function otherPlatformOf(project: Project, header: string): string | undefined {
  const edges = project.graph.edgesTo(header)
  const conditionsOf = ({ branches }: (typeof edges)[number]['include']): string[] =>
    branches
      .filter(({ name, argument }) => name !== 'ifndef' && !argument.startsWith('!'))
      .map(({ argument }) => argument)
  const words = edges.map(({ from, include }) =>
    project.conventions.otherPlatformIn([from, ...conditionsOf(include)].join(' ')),
  )
  return project.conventions.otherPlatformIn(header) ?? (words.every(Boolean) ? words[0] : undefined)
}

export function skipReasonFor(
  project: Project,
  { fileFlags: { file }, alone, needed }: DialectChoice,
): Skip | undefined {
  const [error] = needed?.remaining ?? alone
  if (!error) return undefined
  const users = [...project.graph.reaching([file]).keys()].filter((path) => !mayBeHeader(path))
  const text = project.files.source(file).code
  const isForeign = /@(interface|protocol|class)\b|\b__(global|device|kernel)(__)?\b/.test(text)
  if (isForeign || (users.length > 0 && users.every(isForeignSource))) {
    return {
      kind: 'language',
      reason: 'is Objective-C, CUDA or assembly, which is not checked',
      remedy: 'List it under `exclude`.',
    }
  }
  const failingLine = isInTree(error.path) ? (project.files.source(error.path).codeLines()[error.line - 1] ?? '') : ''
  if (/^\s*#\s*(cmake|meson)define/m.test(text) || /@\w+@/.test(failingLine))
    return { kind: 'generated', reason: 'is a template that the build fills in', remedy: 'List it under `exclude`.' }
  if (/^\s*(export\s+)?import\s+[\w<"]/.test(failingLine))
    return { kind: 'module', reason: 'imports a C++ module, which needs a build', remedy: 'List it under `exclude`.' }
  const platform =
    MICROSOFT_KEYWORD.exec(failingLine)?.[0] ??
    otherPlatformOf(project, file) ??
    (isInTree(error.path) ? otherPlatformOf(project, error.path) : undefined)
  if (platform) return platformSkip(platform)
  if (isErrorDirective(project, error)) {
    const condition = isInTree(error.path)
      ? project.files.source(error.path).branchesAt(error.line).map(conditionOf).at(-1)
      : undefined
    const reason = `stops at an #error in ${error.path}${condition ? `, which depends on ${code(truncate(condition.trim(), 80))}` : ''}`
    return {
      kind: 'define',
      reason,
      remedy: 'Give it the defines or the target that it demands, with `flags` or a compilation database.',
    }
  }
  const macro = suspectsOf(project, error).find(
    (name) => /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(name) && project.build.definitionOf(name),
  )
  if (!macro || missingFileOf(error)) return undefined
  return {
    kind: 'define',
    reason: `needs ${code(macro)}, which the build defines`,
    remedy: 'Define it under `flags`, or provide a compilation database.',
  }
}
