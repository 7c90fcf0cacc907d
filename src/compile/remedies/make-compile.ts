import { LIMITS, type LimitId } from '../../limits/index.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import { Version, type Setup } from '../workspace/subject.js'

/** How a file fared under one set-up. */
export interface SetupResult extends Pick<Compilation, 'errors' | 'aborted'> {
  setup: Setup
}

/** A set-up that may get a failing file further. */
export interface Guess {
  setup: Setup
  helped: (result: SetupResult) => boolean
  /** A part of the guess that is still worth a compile when the whole did not help. */
  narrow?: (result: SetupResult) => Guess | undefined
}

/** One way to make a file compile. It is made for one search, and remembers what it has guessed. */
export interface Remedy {
  /** The most guesses that it may make. */
  limit: LimitId
  /** Undefined ends the search. */
  guess: (failed: SetupResult) => Guess | undefined | Promise<Guess | undefined>
}

type Compilable = Pick<Version, 'compile'>

export async function resultOf(file: Compilable, setup: Setup): Promise<SetupResult> {
  const { errors, aborted } = await file.compile(setup)
  return { setup, errors, aborted }
}

/** Guesses, compiles, and keeps what helped. Returns `start` itself if nothing did. */
export async function makeCompile(file: Compilable, start: SetupResult, remedy: Remedy): Promise<SetupResult> {
  let kept = start
  for (let round = 0; round < LIMITS[remedy.limit] && kept.errors.length > 0; round++) {
    let guess = await remedy.guess(kept)
    if (!guess) break
    while (guess) {
      const result = await resultOf(file, guess.setup)
      if (result.aborted) return kept
      if (guess.helped(result)) kept = result
      guess = kept === result ? undefined : guess.narrow?.(result)
    }
  }
  return kept
}
