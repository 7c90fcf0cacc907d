// The bundle's one entry. Each program loads only its own chunks.
import { explainFailure } from './model/errors.js'
import { assertEnoughOpenFiles } from './system/open-files.js'

/** If a program cannot be loaded, Node's own exit status would be 1, which means a finding. */
async function start(load: () => Promise<{ main: () => Promise<void> }>): Promise<void> {
  try {
    assertEnoughOpenFiles()
    await (await load()).main()
  } catch (error) {
    process.stderr.write(`headerproof: ${explainFailure(error)}\n`)
    process.exitCode = 2
  }
}

export const cli = (): Promise<void> => start(() => import('./cli/program.js'))

export const action = (): Promise<void> => start(() => import('./action/run.js'))

export const post = (): Promise<void> => start(() => import('./action/cache.js'))

export const worker = async (): Promise<void> => {
  ;(await import('./toolchain/clang/worker.js')).serve(process.argv[2] ?? '')
}
