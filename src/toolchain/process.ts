import { AsyncLocalStorage } from 'node:async_hooks'
import type { ChildProcess } from 'node:child_process'
import diagnosticsChannel from 'node:diagnostics_channel'
import { exec } from '@actions/exec'
import type { Abort } from '../model/abort.js'
import { messageOf } from '../model/errors.js'
import { LIMITS } from '../limits/index.js'
import { childEnvironment, killTree, withMemoryLimit } from '../system/children.js'
import { beforeExit } from '../system/cleanup.js'

export interface ProcessResult {
  succeeded: boolean
  stdout: string
  stderr: string
  /** The limit that ended the process. */
  aborted?: Abort
  /** A signal ended it, so what it printed is not all that it had to say. */
  wasKilled?: boolean
}

// @actions/exec has no time limit and hides its child, so we take the child from Node's own announcement.
const launching = new AsyncLocalStorage<(child: ChildProcess) => void>()
diagnosticsChannel.subscribe('child_process', (message) => {
  launching.getStore()?.((message as { process: ChildProcess }).process)
})

export async function runProcess(
  program: string,
  args: string[],
  options: { cwd: string; input: string; seconds: number; alsoInherited?: RegExp; signal?: AbortSignal },
): Promise<ProcessResult> {
  const stdout: Buffer[] = []
  const stderr: Buffer[] = []
  let child: ChildProcess | undefined
  let aborted: Abort | undefined
  const abort = (reason: Abort): void => {
    aborted ??= reason
    if (child) killTree(child)
  }
  const adopt = (started: ChildProcess): void => {
    child = started
    // A compiler that rejects its flags exits without reading its input.
    queueMicrotask(() => started.stdin?.on('error', () => undefined))
  }
  const collectIn = (chunks: Buffer[], limit: number) => {
    let size = 0
    return (chunk: Buffer): void => {
      size += chunk.length
      if (size <= limit) chunks.push(chunk)
      else abort({ kind: 'too-much-output' })
    }
  }
  const timer = setTimeout(() => {
    abort({ kind: 'timeout', tool: 'compiler', seconds: options.seconds })
  }, options.seconds * 1000)
  const cancel = (): void => {
    abort({ kind: 'cancelled' })
  }
  const withdraw = beforeExit(cancel)
  options.signal?.addEventListener('abort', cancel)
  const [command, fullArgs] = withMemoryLimit(program, args)
  const status = await launching
    .run(adopt, () =>
      exec(`"${command}"`, fullArgs, {
        cwd: options.cwd,
        env: childEnvironment(process.env, options.alsoInherited),
        input: Buffer.from(`${options.input}\n`),
        silent: true,
        ignoreReturnCode: true,
        listeners: {
          stdout: collectIn(stdout, LIMITS.preprocessedBytes),
          stderr: collectIn(stderr, LIMITS.compilerOutputBytes),
        },
      }),
    )
    .catch((error: unknown) => {
      stderr.push(Buffer.from(messageOf(error)))
    })
  clearTimeout(timer)
  withdraw()
  options.signal?.removeEventListener('abort', cancel)
  return {
    succeeded: status === 0 && !aborted,
    stdout: Buffer.concat(stdout).toString(),
    stderr: Buffer.concat(stderr).toString(),
    ...(aborted && { aborted }),
    ...(child?.signalCode && { wasKilled: true }),
  }
}
