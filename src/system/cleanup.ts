import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { LIMITS } from '../limits/index.js'

const pending = new Set<() => void>()

/** Runs `action` if the process ends first. Returns a function that withdraws it. */
export function beforeExit(action: () => void): () => void {
  pending.add(action)
  return () => pending.delete(action)
}

/** Work that wants to hear of a signal, so that it can report what it knows. */
let cancellable: AbortController | undefined
let statusOfSignal: number | undefined
let firstSignalAt = -Infinity
const SAME_SIGNAL_MS = 1000

/** Runs `work`, which a first signal asks to finish. The process then ends with that signal's status. */
export async function withCancellation<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  cancellable = new AbortController()
  try {
    return await work(cancellable.signal)
  } finally {
    cancellable = undefined
  }
}

function onSignal(signal: NodeJS.Signals): void {
  const status = 128 + os.constants.signals[signal]
  // One cancellation often arrives twice: sent to this process, and to its group.
  if (status === statusOfSignal && performance.now() - firstSignalAt < SAME_SIGNAL_MS) return
  const isFirst = statusOfSignal === undefined
  firstSignalAt = performance.now()
  statusOfSignal = status
  if (!cancellable || !isFirst) process.exit()
  cancellable.abort()
  setTimeout(() => process.exit(), LIMITS.cancellationSeconds * 1000).unref()
}

/** Makes an exit or a cancellation take child processes and temporary folders with it. */
export function cleanUpOnExit(): void {
  process.on('exit', () => {
    for (const action of [...pending].reverse()) action()
    if (statusOfSignal !== undefined) process.exitCode = statusOfSignal
  })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, onSignal)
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
