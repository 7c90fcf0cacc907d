import { best, groupBy, unique } from '../model/collections.js'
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

/** Finds the files that can be like a given one, in their order, without comparing it with each. */
function indexOf(files: readonly Lines[]): (other: Lines) => Lines[] {
  const holders = groupBy(
    files.flatMap((file, position) => [...file.code].map((line) => ({ line, position }))),
    ({ line }) => line,
  )
  return ({ code }) => {
    const rarestFirst = [...code].map((line) => holders.get(line) ?? []).sort((a, b) => a.length - b.length)
    // A file that has none of these lines cannot share enough of the rest.
    const telling = rarestFirst.slice(0, Math.floor(code.size * (1 - SOME_LIKENESS)) + 1)
    const positions = unique(telling.flat().map(({ position }) => position))
    return positions.sort((a, b) => a - b).flatMap((position) => files[position] ?? [])
  }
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
  const candidatesFor = indexOf(fresh.filter(({ path }) => !renames.has(path)))
  for (const old of gone) pair(old, candidatesFor(old), CLEAR_LIKENESS)
  return renames
}
