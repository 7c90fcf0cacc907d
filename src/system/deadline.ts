import { setMaxListeners } from 'node:events'

/** Ends work that a time limit or a cancellation has cut off. */
export class OutOfTime extends Error {}

/** When a run must stop: after its time limit, or as soon as it is cancelled. */
export class Deadline {
  private readonly controller = new AbortController()
  private readonly end: number
  private readonly timer?: NodeJS.Timeout

  /** `started` is a reading of `performance.now()`. */
  constructor(
    readonly seconds = Infinity,
    private readonly cancellation?: AbortSignal,
    started = performance.now(),
  ) {
    // Every compile that waits for a core listens.
    setMaxListeners(0, this.controller.signal)
    this.end = started + seconds * 1000
    if (seconds !== Infinity) this.timer = setTimeout(this.stop, this.millisecondsLeft).unref()
    cancellation?.addEventListener('abort', this.stop)
  }

  /** Ends all work that is under way or waits. */
  readonly stop = (): void => {
    clearTimeout(this.timer)
    this.cancellation?.removeEventListener('abort', this.stop)
    this.controller.abort()
  }

  get signal(): AbortSignal {
    return this.controller.signal
  }

  get isCancelled(): boolean {
    return this.cancellation?.aborted ?? false
  }

  get millisecondsLeft(): number {
    return Math.max(0, this.end - performance.now())
  }

  /** Throws `OutOfTime` if no more work may start. */
  check(): void {
    if (this.signal.aborted || this.isCancelled || this.millisecondsLeft === 0) throw new OutOfTime()
  }

  /** The result of `work`, or `OutOfTime` without waiting for it. */
  async race<T>(work: () => Promise<T>): Promise<T> {
    this.check()
    // Promise.race with one lasting promise would keep every result in memory.
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        reject(new OutOfTime())
      }
      this.signal.addEventListener('abort', giveUp)
      work()
        .then(resolve, reject)
        .finally(() => {
          this.signal.removeEventListener('abort', giveUp)
        })
    })
  }
}

/** The result of `work`, or undefined if it was cut off. */
export const inTime = <T>(work: Promise<T>): Promise<T | undefined> =>
  work.catch((error: unknown) => {
    if (error instanceof OutOfTime) return undefined
    throw error
  })
