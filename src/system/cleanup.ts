import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

const pending = new Set<() => void>()

/** Runs `action` if the process ends first. Returns a function that withdraws it. */
export function beforeExit(action: () => void): () => void {
  pending.add(action)
  return () => pending.delete(action)
}

/** Makes an exit or a cancellation take child processes and temporary folders with it. */
export function cleanUpOnExit(): void {
  process.on('exit', () => {
    for (const action of [...pending].reverse()) action()
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => process.exit(128 + os.constants.signals[signal]))
  }
}

export interface TemporaryFolder {
  path: string
  remove: () => void
}

export function temporaryFolder(): TemporaryFolder {
  // Only the native call turns Windows' short names (RUNNER~1) into the long ones that paths are compared by.
  const folder = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'headerproof-')))
  const remove = (): void => {
    withdraw()
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 })
  }
  const withdraw = beforeExit(remove)
  return { path: folder, remove }
}
