import { setImmediate } from 'node:timers/promises'
import vm from 'node:vm'
import { OutOfTime, type Deadline } from './deadline.js'

const slot: { work?: () => unknown } = {}
const script = new vm.Script('work()')

/** Runs a long computation so that Ctrl-C or the deadline ends it. A signal handler or a timer would have to wait for it to return. */
export async function interruptibly<T>(work: () => T, deadline?: Deadline): Promise<T> {
  // Node takes the handlers off meanwhile, which would lose a signal that is waiting. Two turns make sure of a poll.
  await setImmediate()
  await setImmediate()
  deadline?.check()
  const left = deadline?.millisecondsLeft ?? Infinity
  const timeout = left === Infinity ? undefined : Math.ceil(left) + 1
  if (!vm.isContext(slot)) vm.createContext(slot)
  slot.work = work
  try {
    return script.runInContext(slot, { breakOnSigint: true, timeout, displayErrors: false }) as T
  } catch (error) {
    const { code } = Object(error) as NodeJS.ErrnoException
    if (code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') process.emit('SIGINT', 'SIGINT')
    // A timeout without a deadline comes from a script that `work` ran itself.
    else if (code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' || deadline?.millisecondsLeft !== 0) throw error
    throw new OutOfTime()
  } finally {
    slot.work = undefined
  }
}
