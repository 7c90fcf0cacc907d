import { AsyncLocalStorage } from 'node:async_hooks'
import type { ChildProcess } from 'node:child_process'
import diagnosticsChannel from 'node:diagnostics_channel'
import { exec } from '@actions/exec'
import type { Abort } from '../model/abort.js'
import { messageOf } from '../model/errors.js'
import { LIMITS } from '../model/limits.js'
import { childEnvironment, killTree, withMemoryLimit } from '../system/children.js'
import { beforeExit } from '../system/cleanup.js'

export interface ProcessResult {
  succeeded: boolean
  stderr: string
  /** The limit that ended the process. */
  aborted?: Abort
}

// @actions/exec has no time limit and hides its child, so we take the child from Node's own announcement.
const launching = new AsyncLocalStorage<(child: ChildProcess) => void>()
diagnosticsChannel.subscribe('child_process', (message) => {
  launching.getStore()?.((message as { process: ChildProcess }).process)
})

export async function runProcess(
  program: string,
  args: string[],
  options: { cwd: string; input: string; seconds: number },
): Promise<ProcessResult> {
  const chunks: Buffer[] = []
  let size = 0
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
  const collect = (chunk: Buffer): void => {
    size += chunk.length
    if (size <= LIMITS.compilerOutputBytes) chunks.push(chunk)
    else abort({ kind: 'too-much-output' })
  }
  const timer = setTimeout(() => {
    abort({ kind: 'timeout', tool: 'compiler', seconds: options.seconds })
  }, options.seconds * 1000)
  const withdraw = beforeExit(() => {
    abort({ kind: 'cancelled' })
  })
  const [command, fullArgs] = withMemoryLimit(program, args)
  const status = await launching
    .run(adopt, () =>
      exec(`"${command}"`, fullArgs, {
        cwd: options.cwd,
        env: childEnvironment(),
        input: Buffer.from(`${options.input}\n`),
        silent: true,
        ignoreReturnCode: true,
        listeners: { stderr: collect },
      }),
    )
    .catch((error: unknown) => chunks.push(Buffer.from(messageOf(error))))
  clearTimeout(timer)
  withdraw()
  return { succeeded: status === 0 && !aborted, stderr: Buffer.concat(chunks).toString(), ...(aborted && { aborted }) }
}
