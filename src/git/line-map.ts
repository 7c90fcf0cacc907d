import { diffArrays } from 'diff'

const MAX_EDITS = 4000

/** How the lines of a file correspond between two versions. Lines count from 1. */
export class LineMap {
  readonly removed: number[] = []
  readonly added: number[] = []
  private readonly forward: number[] = []
  private readonly lastLine: number

  constructor(before: readonly string[], after: readonly string[]) {
    this.lastLine = Math.max(1, after.length - (after.at(-1) === '' ? 1 : 0))
    const parts = diffArrays([...before], [...after], { maxEditLength: MAX_EDITS }) ?? [
      { count: before.length, removed: true, added: false },
      { count: after.length, removed: false, added: true },
    ]
    let line = 1
    for (const part of parts) {
      for (let step = 0; step < part.count; step++) {
        if (part.added) this.added.push(line++)
        else if (part.removed) this.removed.push(this.forward.push(line))
        else this.forward.push(line++)
      }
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
