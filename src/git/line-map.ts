import { diffArrays } from 'diff'
import { LIMITS } from '../limits/index.js'

/** The lines that the other version has too, each with its index. */
function sharedWith(lines: readonly string[], others: readonly string[]): { texts: string[]; indexes: number[] } {
  const known = new Set(others)
  const indexes = lines.flatMap((text, index) => (known.has(text) ? index : []))
  return { texts: lines.filter((text) => known.has(text)), indexes }
}

/** The old and new index of each line that stays. The search is quadratic in the edits, so it skips the evident ones. */
function keptLines(before: readonly string[], after: readonly string[]): (readonly [number, number])[] {
  const [old, now] = [sharedWith(before, after), sharedWith(after, before)]
  const kept: [number, number][] = []
  let [inOld, inNew] = [0, 0]
  for (const { added, removed, count } of diffArrays(old.texts, now.texts, { maxEditLength: LIMITS.movedLines }) ??
    []) {
    if (added) inNew += count
    else if (removed) inOld += count
    else for (let step = 0; step < count; step++) kept.push([old.indexes[inOld++] ?? 0, now.indexes[inNew++] ?? 0])
  }
  return kept
}

/** How the lines of a file correspond between two versions. Lines count from 1. */
export class LineMap {
  readonly removed: number[] = []
  readonly added: number[] = []
  private readonly forward: number[] = []
  private readonly lastLine: number

  constructor(before: readonly string[], after: readonly string[]) {
    this.lastLine = Math.max(1, after.length - (after.at(-1) === '' ? 1 : 0))
    const nextLine = (): number => this.forward.length - this.removed.length + this.added.length + 1
    for (const [old, now] of [...keptLines(before, after), [before.length, after.length] as const]) {
      while (this.forward.length < old) this.removed.push(this.forward.push(nextLine()))
      while (nextLine() <= now) this.added.push(nextLine())
      if (old < before.length) this.forward.push(nextLine())
    }
  }

  /** Where an old line is now or, if it was removed, where it used to be. */
  toAfter(line: number): number {
    return Math.min(this.forward[line - 1] ?? this.lastLine, this.lastLine)
  }

  /** The first place in the new version that differs. */
  get firstChange(): number {
    return Math.min(this.added[0] ?? this.lastLine, this.toAfter(this.removed[0] ?? Infinity))
  }
}

export interface LineRange {
  first: number
  last: number
}

/** The new side of each hunk of a unified diff. */
export function parseHunks(patch: string): LineRange[] {
  return patch.split('\n').flatMap((line) => {
    const [, start, length = '1'] = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? []
    return start && length !== '0' ? [{ first: Number(start), last: Number(start) + Number(length) - 1 }] : []
  })
}
