import os from 'node:os'
import { setImmediate } from 'node:timers/promises'
import vm from 'node:vm'

const slot: { work?: () => unknown } = {}
const script = new vm.Script('work()')

const wasInterrupted = (error: unknown): boolean =>
  (error as NodeJS.ErrnoException | undefined)?.code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED'

/** Runs a long computation so that Ctrl-C ends it. A signal handler would have to wait for it to return. */
export async function interruptibly<T>(work: () => T): Promise<T> {
  // Node takes the handlers off meanwhile, which would lose a signal that is waiting. Two turns make sure of a poll.
  await setImmediate()
  await setImmediate()
  if (!vm.isContext(slot)) vm.createContext(slot)
  slot.work = work
  try {
    return script.runInContext(slot, { breakOnSigint: true, displayErrors: false }) as T
  } catch (error) {
    if (wasInterrupted(error)) process.exit(128 + os.constants.signals.SIGINT)
    throw error
  } finally {
    slot.work = undefined
  }
}
