import type { Location } from '../model/finding.js'
import { identifiersIn } from '../model/text.js'
import type { Project } from './project.js'
import { conditionOf } from './scan/directives.js'
import type { SourceFile } from './scan/source-file.js'

/** The macros that the guessed lines of a stand-in define or leave undefined. */
function guessedMacrosOf(project: Project, standIn: string): string[] {
  const lines = project.files.source(standIn).lines()
  return project
    .guessedLinesOf(standIn)
    .flatMap((line) => /#\s*(?:define|undef)\s+(\w+)/.exec(lines[line - 1] ?? '')?.[1] ?? [])
}

/** The names that decide whether there is an error at this place. */
function namesAt(source: SourceFile, line: number, column: number): string[] {
  const text = source.unquotedLines()[line - 1] ?? ''
  if (/^\s*#\s*error\b/.test(text))
    return source.branchesAt(line).flatMap((branch) => identifiersIn(conditionOf(branch)))
  const isCondition = /^\s*#|\b_?[Ss]tatic_assert\b/.test(text)
  return isCondition ? identifiersIn(text) : identifiersIn(text.slice(column - 1)).slice(0, 1)
}

/** The stand-in whose guess an error in `header` may come from: the error is on a guessed line, or at a guessed macro. */
export function guessBehind(
  project: Project,
  header: string,
  { path, line, column }: Location & { column: number },
): string | undefined {
  if (!project.tree.has(path)) return undefined
  const names = namesAt(project.files.source(path), line, column)
  return project
    .standInsReachedBy(header)
    .find(
      (standIn) =>
        (standIn === path && project.guessedLinesOf(standIn).includes(line)) ||
        guessedMacrosOf(project, standIn).some((macro) => names.includes(macro)),
    )
}
