import type { Truth } from './facts/values.js'
import type { Reading } from './reading.js'

interface Branching<Branch, Jump> {
  truthOf: (branch: Branch) => Truth
  run: (branch: Branch, isCertain: boolean) => Jump | undefined
  /** For a branch that is not run, although the real tool might take it. */
  passOver?: (branch: Branch) => void
}

/** Knows, for an interpreter of build files, whether what it is doing would certainly happen in a real build. */
export class Control {
  /** Whether an uncertain value was read since the current command began. */
  hasReadUncertain = false
  private uncertainBlocks = 0

  constructor(private readonly reading: Reading) {}

  get isInUncertainBlock(): boolean {
    return this.uncertainBlocks > 0
  }

  get isCertain(): boolean {
    return !this.isInUncertainBlock && !this.hasReadUncertain
  }

  /** Whether this branch is one of several that are all run, so that it must not undo what another has listed. */
  get isAlternative(): boolean {
    return this.isInUncertainBlock && this.reading.assumptions.takesAllBranches
  }

  inBlock<T>(isCertain: boolean, work: () => T): T {
    this.uncertainBlocks += Number(!isCertain)
    const result = work()
    this.uncertainBlocks -= Number(!isCertain)
    return result
  }

  /** Runs the likely branch of an `if`; when all branches are taken, every other possible one before it. */
  runIf<Branch, Jump>(branches: readonly Branch[], how: Branching<Branch, Jump>): Jump | undefined {
    const { takesAllBranches } = this.reading.assumptions
    const others: Branch[] = []
    let likely: Branch | undefined
    let isCertain = true
    for (const branch of branches) {
      this.hasReadUncertain = false
      const truth = how.truthOf(branch)
      isCertain &&= truth.isCertain
      if (truth.holds && !likely) likely = branch
      else if (truth.holds || !truth.isCertain) others.push(branch)
      if (truth.holds && truth.isCertain) break
    }
    for (const branch of others) {
      if (takesAllBranches) how.run(branch, false)
      else how.passOver?.(branch)
    }
    // The likely branch runs last, so that its values stay.
    const jump = likely === undefined ? undefined : how.run(likely, isCertain)
    return isCertain || !takesAllBranches ? jump : undefined
  }
}
