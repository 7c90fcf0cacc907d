import { LIMITS } from '../limits/index.js'
import { best, groupBy } from '../model/collections.js'
import { baseName, isCode } from '../model/paths.js'
import { splitLines } from '../model/text.js'
import type { Tree } from './tree.js'

const [SOME_LIKENESS, CLEAR_LIKENESS] = [0.2, 0.5]

interface Lines {
  path: string
  code: Set<string>
  all: Set<string>
}

function linesOf(tree: Tree, path: string): Lines {
  const lines = splitLines(tree.read(path)?.toString('latin1') ?? '').map((line) => line.trim())
  const code = lines.filter((line) => line && !/^(\/[/*]|\*|#\s*pragma)/.test(line))
  return { path, code: new Set(code), all: new Set(lines) }
}

function sharedPart(a: Set<string>, b: Set<string>): number {
  let shared = 0
  for (const line of a) if (b.has(line)) shared++
  return shared / Math.max(a.size, b.size, 1)
}

/** A shared licence makes any two small files alike, so comments count only where some code is shared too. */
function likeness(a: Lines, b: Lines): number {
  const inCode = sharedPart(a.code, b.code)
  return inCode < SOME_LIKENESS ? inCode : Math.max(inCode, sharedPart(a.all, b.all))
}

/**
 * Maps added code to the deleted file that it was. git's own detection would miss untracked files and fetch blobs
 * that we do not need.
 */
export function findRenames(base: Tree, deleted: string[], head: Tree, added: string[]): Map<string, string> {
  const renames = new Map<string, string>()
  const gone = new Set(deleted.filter(isCode).map((path) => linesOf(base, path)))
  const fresh = gone.size > 0 ? added.filter(isCode).map((path) => linesOf(head, path)) : []
  const pair = (old: Lines, candidates: Lines[], least: number): void => {
    const free = candidates.filter(({ path }) => !renames.has(path))
    const match = best(free, (candidate) => likeness(old, candidate))
    if (!match || likeness(old, match) < least) return
    renames.set(match.path, old.path)
    gone.delete(old)
  }
  const namesakes = groupBy(fresh, ({ path }) => baseName(path))
  for (const old of gone) pair(old, namesakes.get(baseName(old.path)) ?? [], SOME_LIKENESS)
  if (gone.size * (fresh.length - renames.size) <= LIMITS.renamePairs)
    for (const old of gone) pair(old, fresh, CLEAR_LIKENESS)
  return renames
}
