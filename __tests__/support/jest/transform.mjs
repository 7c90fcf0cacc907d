import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { transform } from 'esbuild'
import { BUILD, ROOT } from './setup.mjs'

/** A module of src/ that a test imports starts the parser process built from src/, not the one in the bundle. */
const IN_BUILD = { 'import.meta.url': JSON.stringify(pathToFileURL(path.join(BUILD, 'engine.js')).href) }

/** Strips types without checking them; `npm run lint` and `npm run typecheck` do that. */
export default {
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
