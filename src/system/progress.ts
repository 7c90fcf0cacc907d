import { thousands } from '../model/text.js'

const INTERVAL_SECONDS = 30

/** Runs `work`, and logs how far it has come twice a minute, so that a long run is not taken for a hung one. */
export async function withProgress<T>(
  log: (line: string) => void,
  work: (onProgress: (done: number, total: number) => void) => Promise<T>,
): Promise<T> {
  let state = 'Still preparing'
  let seconds = 0
  const timer = setInterval(() => {
    seconds += INTERVAL_SECONDS
    log(`${state} after ${thousands(seconds)} s.`)
  }, INTERVAL_SECONDS * 1000)
  try {
    return await work((done, total) => {
      state = `Checked ${thousands(done)} of ${thousands(total)} files`
    })
  } finally {
    clearInterval(timer)
  }
}
