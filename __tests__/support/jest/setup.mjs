// Runs once, before any test: cleans the environment, and builds the engine and the parser process from src/.
import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { build } from 'esbuild'

export const ROOT = path.join(import.meta.dirname, '../../..')
/** Several checkouts may share one .cache through a link. */
const CHECKOUT = createHash('sha256').update(ROOT).digest('hex').slice(0, 12)
/** Named dist, because the engine looks for its parser process in the nearest folder of that name. */
export const BUILD = path.join(ROOT, '.cache/tests', CHECKOUT, 'dist')

/** No test may reach GitHub, or depend on the runner or the git settings of whoever starts it. */
function cleanEnvironment() {
  for (const name of Object.keys(process.env)) {
    if (/^(GITHUB_|INPUT_|ACTIONS_|RUNNER_|GIT_|FORCE_COLOR|NO_COLOR|NODE_EXTRA_CA_CERTS)/.test(name))
      Reflect.deleteProperty(process.env, name)
  }
  Object.assign(process.env, {
    GITHUB_API_URL: 'http://127.0.0.1:9',
    GIT_CONFIG_GLOBAL: '/dev/null',
    GIT_CONFIG_NOSYSTEM: '1',
  })
}

export default async function setup() {
  cleanEnvironment()
  fs.rmSync(BUILD, { recursive: true, force: true })
  await build({
    absWorkingDir: ROOT,
    entryPoints: { engine: '__tests__/support/engine.ts', parser: 'src/toolchain/clang/worker.ts' },
    outdir: BUILD,
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  })
  fs.writeFileSync(path.join(BUILD, 'worker.js'), "import { serve } from './parser.js'\nserve(process.argv[2])\n")
}
