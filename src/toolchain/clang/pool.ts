import { spawn, type ChildProcess } from 'node:child_process'
import path from 'node:path'
import type { Abort } from '../../model/abort.js'
import { childEnvironment, killTree, withMemoryLimit } from '../../system/children.js'
import { beforeExit } from '../../system/cleanup.js'
import { distFolder } from '../../system/installation.js'
import type { ParseRequest, WorkerReply } from './unit.js'

export type ParserReply = WorkerReply & { lacksAddon?: boolean }

const failure = (aborted: Abort): ParserReply => ({ unit: { errors: [], files: [], inclusions: [], aborted } })

/** Parser processes for one libclang. A crash or a hang costs the request that caused it. */
export class ParserPool {
  private readonly idle: ChildProcess[] = []
  private readonly running = new Set<ChildProcess>()
  /** Whether any worker got as far as taking requests. */
  private hasStarted = false
  private readonly withdraw = beforeExit(() => {
    this.close()
  })

  constructor(readonly library: string) {}

  private start(): ChildProcess {
    const [program, args] = withMemoryLimit(process.execPath, [path.join(distFolder(), 'worker.js'), this.library])
    const worker = spawn(program, args, { env: childEnvironment(), stdio: ['ignore', 'ignore', 'ignore', 'ipc'] })
    this.running.add(worker)
    worker.on('error', () => worker.kill('SIGKILL')).on('exit', () => this.running.delete(worker))
    return worker
  }

  /** The caller limits how many requests are under way. */
  async parse(request: ParseRequest, seconds: number): Promise<ParserReply> {
    const waiting = this.idle.pop()
    const worker = waiting && this.running.has(waiting) ? waiting : this.start()
    const reply = await new Promise<ParserReply>((resolve) => {
      const finish = (result: ParserReply): void => {
        clearTimeout(timer)
        worker.off('message', receive).off('close', crash)
        resolve(result)
      }
      const receive = (message: ParserReply | 'ready'): void => {
        if (message === 'ready') this.hasStarted = true
        else finish(message)
      }
      // One that dies before it has seen a header would die on every header.
      const crash = (): void => {
        const unusable = `The process that loads ${this.library} ended as it started.`
        finish(this.hasStarted ? failure({ kind: 'crashed', tool: 'parser' }) : { unusable })
      }
      const timer = setTimeout(finish, seconds * 1000, failure({ kind: 'timeout', tool: 'parser', seconds }))
      worker.on('message', receive).on('close', crash).send(request)
    })
    if ('unit' in reply && reply.unit.aborted) killTree(worker)
    else this.idle.push(worker)
    return reply
  }

  close(): void {
    this.withdraw()
    for (const worker of this.running) worker.kill('SIGKILL')
  }
}
