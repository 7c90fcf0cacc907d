import { createHash } from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { transform, version } from 'esbuild'
import { BUILD, ROOT } from './setup.mjs'

/** A module of src/ that a test imports starts the parser process built from src/, not the one in the bundle. */
const IN_BUILD = { 'import.meta.url': JSON.stringify(pathToFileURL(path.join(BUILD, 'engine.js')).href) }

const OWN_SOURCE = fs.readFileSync(import.meta.filename, 'utf8')

/** Strips types without checking them; `npm run lint` and `npm run typecheck` do that. */
export default {
  getCacheKey: (source, file, { instrument }) =>
    createHash('sha256').update([OWN_SOURCE, version, BUILD, instrument, file, source].join('\0')).digest('hex'),
  processAsync: (source, file) =>
    transform(source, {
      loader: 'ts',
      sourcefile: file,
      sourcemap: true,
      target: 'node20',
      tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true } },
      define: file.startsWith(path.join(ROOT, 'src')) ? IN_BUILD : {},
    }),
}
