// The bundle's one entry. Each program loads only its own chunks.

export const cli = async (): Promise<void> => (await import('./cli/program.js')).main()

export const action = async (): Promise<void> => (await import('./action/run.js')).main()

export const worker = async (): Promise<void> => {
  ;(await import('./toolchain/clang/worker.js')).serve(process.argv[2] ?? '')
}
