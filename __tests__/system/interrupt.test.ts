import { spawn } from 'node:child_process'
import fs from 'node:fs'
import { expect, it } from '@jest/globals'
import { buildSync } from 'esbuild'
import { interruptibly } from '../../src/system/interrupt.js'
import { need } from '../support/needs.js'
import { finished, ROOT, scratchFolder } from '../support/repository.js'

/** Runs lines after the module, in a process of its own that handles Ctrl-C as the CLI does. */
function runAfterModule(...lines: string[]) {
  need('a POSIX system')
  const { outputFiles } = buildSync({
    entryPoints: [`${ROOT}/src/system/interrupt.ts`],
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
  })
  const script = `${scratchFolder()}/main.mjs`
  const handlers = ["process.on('exit', () => console.log('cleaned'))", "process.on('SIGINT', () => process.exit(130))"]
  fs.writeFileSync(script, [outputFiles[0]?.text, ...handlers, ...lines].join('\n'))
  return finished(spawn(process.execPath, [script], { timeout: 30_000, killSignal: 'SIGKILL' }))
}

const CTRL_C = "process.kill(process.pid, 'SIGINT')"

it.each([
  ['during', [`await interruptibly(() => { ${CTRL_C}; for (;;); })`]],
  ['just before', [CTRL_C, 'await interruptibly(() => { for (;;); })']],
  ['after', ['await interruptibly(() => 0)', CTRL_C, 'setInterval(() => 0, 1000)']],
])('ends and cleans up at a Ctrl-C %s a computation', async (_, lines) => {
  expect(await runAfterModule(...lines)).toEqual({ status: 130, stdout: 'cleaned\n', stderr: '' })
})

it('passes on what the computation returns or throws', async () => {
  const error = new Error('failed')
  await expect(interruptibly(() => 7)).resolves.toBe(7)
  await expect(
    interruptibly(() => {
      throw error
    }),
  ).rejects.toBe(error)
})
