import { LineMap } from '../../git/line-map.js'
import { best, groupBy, lazy, unique } from '../../model/collections.js'
import { identifiersIn } from '../../model/text.js'
import { opensBranch, type Directive } from '../../project/scan/directives.js'
import type { SourceFile } from '../../project/scan/source-file.js'
import { isInactive, type Unit } from '../../toolchain/clang/unit.js'
import type { PlannedChange } from '../plan/plan.js'
import type { PlannedFile } from '../plan/planned-file.js'
import { conditionOfBranches, constantValueOf, type Condition } from './condition.js'

/** The changed lines that stand in one conditional branch, on one side. */
export interface ChangedBranch {
  side: 'base' | 'head'
  /** The file on that side. */
  path: string
  lines: number[]
  /** The branch, after those around it. */
  directives: Directive[]
  condition: Condition
  /** The change leaves the lines as they are, but alters something that they use. */
  isUntouched?: boolean
  /** For removed lines: the condition under which the head has their successors, or else their place. */
  counterpart?: Condition
}

/** Lines that no compiler makes anything of. */
const IS_INERT = /^\s*(#\s*(if|el|endif|error|warning|pragma\s+(message|warning|comment)).*)?$/

function branchesOf(file: SourceFile, lines: readonly number[]): { lines: number[]; branches: Directive[] }[] {
  const refusing = new Set(file.directives.filter(({ name }) => name === 'error').map(({ parent }) => parent))
  const continued = new Set(
    file.directives
      .filter(opensBranch)
      .flatMap(({ line, lastLine }) => Array.from({ length: lastLine - line }, (_, index) => line + index + 1)),
  )
  const placed = lines
    .filter((line) => !continued.has(line) && !IS_INERT.test(file.codeLines()[line - 1] ?? ''))
    .map((line) => ({ line, branches: file.branchesAt(line) }))
    .filter(({ branches }) => !branches.some((branch) => refusing.has(branch)))
  return [...groupBy(placed, ({ branches }) => branches.at(-1)).values()].map((group) => ({
    lines: group.map(({ line }) => line),
    branches: group[0].branches,
  }))
}

/** Some lines of the head, by branch. */
export const branchesHolding = (file: SourceFile, path: string, lines: readonly number[]): ChangedBranch[] =>
  branchesOf(file, lines)
    .map(({ lines: own, branches }): ChangedBranch => ({
      side: 'head',
      path,
      lines: own,
      directives: branches,
      condition: conditionOfBranches(branches),
    }))
    .filter(({ condition }) => constantValueOf(condition) !== false)

/** The lines whose code differs, so that a new comment or indentation asks for nothing. */
function codeChanges(before: SourceFile, after: SourceFile): LineMap {
  const plain = (file: SourceFile): string[] =>
    file.codeLines().map((line) =>
      line
        .replace(/\s+/g, ' ')
        .replace(/^ ?# ?/, '#')
        .trim(),
    )
  return new LineMap(plain(before), plain(after))
}

/** Finds the added line that shares most of a removed line's names. */
function successorFinder(after: SourceFile, added: readonly ChangedBranch[]): (removed: string) => number | undefined {
  const mentions = lazy(() => {
    const namesOn = (line: number) =>
      unique(identifiersIn(after.codeLines()[line - 1] ?? '')).map((name) => ({ name, line }))
    return groupBy(added.flatMap(({ lines }) => lines).flatMap(namesOn), ({ name }) => name)
  })
  return (removed) => {
    const names = unique(identifiersIn(removed))
    const byLine = groupBy(
      names.flatMap((name) => mentions().get(name) ?? []),
      ({ line }) => line,
    )
    const nearest = best(
      [...byLine.values()].sort(([a], [b]) => a.line - b.line),
      ({ length }) => length,
    )
    return nearest && nearest.length * 2 > names.length ? nearest[0].line : undefined
  }
}

/** All of them but for `#if 0` and branches that only refuse to be compiled. The unconditional lines count as one. */
export function changedBranches({ head, base }: PlannedChange, { path, basePath }: PlannedFile): ChangedBranch[] {
  const after = head.project.files.source(path)
  const before = basePath === undefined ? undefined : base?.project.files.source(basePath)
  const changes = before && codeChanges(before, after)
  const added = branchesHolding(after, path, changes?.added ?? after.codeLines().map((_, index) => index + 1))
  const successorOf = successorFinder(after, added)
  const removed = (before && changes ? branchesOf(before, changes.removed) : []).map(
    ({ lines, branches }): ChangedBranch => ({
      side: 'base',
      path: basePath ?? path,
      lines,
      directives: branches,
      condition: conditionOfBranches(branches),
      counterpart: conditionOfBranches(
        after.branchesAt(
          successorOf(before?.codeLines()[(lines[0] ?? 1) - 1] ?? '') ?? changes?.toAfter(lines[0] ?? 1) ?? 1,
        ),
      ),
    }),
  )
  return [...added, ...removed].filter(({ condition }) => constantValueOf(condition) !== false)
}

export const isActiveIn = (unit: Unit, { path, lines: [line = 0] }: ChangedBranch): boolean =>
  unit.files.some((file) => file.path === path) && !isInactive(unit, path, line)

/** "3", "5–9". */
export function asRanges(lines: readonly number[]): string[] {
  const has = new Set(lines)
  return [...has]
    .sort((a, b) => a - b)
    .filter((line) => !has.has(line - 1))
    .map((first) => {
      let last = first
      while (has.has(last + 1)) last++
      return last === first ? `${first}` : `${first}–${last}`
    })
}
