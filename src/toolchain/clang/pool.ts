import { spawn, type ChildProcess } from 'node:child_process'
import path from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { childEnvironment, killTree, withMemoryLimit } from '../../system/children.js'
import { beforeExit } from '../../system/cleanup.js'
import { distFolder } from '../../system/installation.js'
import type { WorkerReply, WorkerRequest } from './unit.js'

/** Starting a process takes several times as long, so a short request is waited for. */
const PATIENCE_MS = 40

/** Idle processes that a run has left to the next, by library. Undefined unless they are kept. */
let spare: Map<string, ChildProcess[]> | undefined

/** Lets runs that follow each other share their parser processes. Returns a function that ends those. */
export function keepParsers(): () => void {
  const kept = (spare ??= new Map<string, ChildProcess[]>())
  return () => {
    spare = undefined
    for (const worker of [...kept.values()].flat()) holdOpen(worker, true).kill('SIGKILL')
  }
}

/** Sets whether this process waits for the worker before it ends. A worker that is left alone ends by itself. */
function holdOpen(worker: ChildProcess, isHeld: boolean): ChildProcess {
  for (const handle of [worker, worker.channel]) handle?.[isHeld ? 'ref' : 'unref']()
  return worker
}

/** Parser processes for one libclang. A crash or a hang costs the request that caused it. */
export class ParserPool {
  private readonly idle: ChildProcess[] = []
  private readonly running = new Set<ChildProcess>()
  /** Whether any worker got as far as taking requests. */
  private hasStarted = false
  private isClosed = false
  private readonly withdraw = beforeExit(() => {
    this.close()
  })

  constructor(readonly library: string) {
    for (const worker of spare?.get(library)?.splice(0) ?? []) {
      if (!worker.connected) continue
      this.running.add(holdOpen(worker, true))
      this.idle.push(worker)
      this.hasStarted = true
    }
  }

  private start(): ChildProcess {
    const [program, args] = withMemoryLimit(process.execPath, [path.join(distFolder(), 'worker.js'), this.library])
    const worker = spawn(program, args, {
      env: childEnvironment(),
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      // Unlike JSON, this keeps one copy of a type that many declarations share.
      serialization: 'advanced',
    })
    this.running.add(worker)
    worker.on('error', () => worker.kill('SIGKILL'))
    worker.once('message', () => (this.hasStarted = true))
    return worker
  }

  /** Starts the first process before there is a request for it. */
  warmUp(): void {
    if (this.running.size === 0) this.idle.push(this.start())
  }

  private async freeWorker(): Promise<ChildProcess | undefined> {
    for (let waited = 0; this.idle.length === 0 && this.hasStarted && waited < PATIENCE_MS; waited += 2) await pause(2)
    if (this.isClosed) return undefined
    const waiting = this.idle.pop()
    return waiting?.connected ? waiting : this.start()
  }

  /** The caller limits how many requests are under way. */
  async ask(request: WorkerRequest, seconds: number): Promise<WorkerReply> {
    const worker = await this.freeWorker()
    if (!worker) return { aborted: { kind: 'cancelled' } }
    const reply = await new Promise<WorkerReply>((resolve) => {
      const finish = (result: WorkerReply): void => {
        clearTimeout(timer)
        worker.off('message', receive).off('close', crash)
        resolve(result)
      }
      const receive = (message: WorkerReply | 'ready'): void => {
        if (message !== 'ready') finish(message)
      }
      // One that dies before it has seen a header would die on every header.
      const crash = (): void => {
        const unusable = `The process that loads ${this.library} exited at start-up.`
        finish(this.hasStarted ? { aborted: { kind: 'crashed', tool: 'parser' } } : { unusable })
      }
      const timer = setTimeout(finish, seconds * 1000, { aborted: { kind: 'timeout', tool: 'parser', seconds } })
      worker.on('message', receive).on('close', crash).send(request)
    })
    if (reply.aborted && reply.aborted.kind !== 'flags-refused') killTree(worker)
    else this.idle.push(worker)
    return reply
  }

  close(): void {
    this.isClosed = true
    this.withdraw()
    if (spare && this.hasStarted) {
      const kept = this.idle.splice(0)
      for (const worker of kept) this.running.delete(holdOpen(worker, false))
      spare.set(this.library, [...(spare.get(this.library) ?? []), ...kept])
    }
    for (const worker of this.running) worker.kill('SIGKILL')
  }
}
