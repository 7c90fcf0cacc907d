import { dialectsOf, type Dialect } from '../../compile/flags/dialects.js'
import { isClean } from '../../compile/workspace/compile-alone.js'
import type { Side } from '../../compile/workspace/side.js'
import { Version } from '../../compile/workspace/subject.js'
import { describeAbort } from '../../model/abort.js'
import { routeOf } from '../../model/diagnostic.js'
import { blank } from '../../model/lexical.js'
import type { Gap } from '../../model/skip.js'
import { standardNamed } from '../../model/standard.js'
import type { Configuration } from '../../project/config/schema.js'
import type { Ruling } from '../../rules/rule.js'
import { breaksDependent } from '../../rules/stage-rules.js'
import { gistOf } from '../../toolchain/diagnostics.js'
import type { Compilation } from '../../toolchain/toolchain.js'
import type { PlannedChange } from '../plan/plan.js'
import type { PlannedFile } from '../plan/planned-file.js'
import { breakingLineOf } from '../stages/compile/breaking-line.js'

const MODULE_LINE = /^[ \t]*(export[ \t]+)?(module|import)\b[^;(=\n]*;/gm

/** A module interface as an ordinary source, which any compiler reads without a build. Its lines stay in place. */
const withoutModuleSyntax = (code: string): string =>
  code
    .replace(MODULE_LINE, blank)
    .replace(/^[ \t]*#[ \t]*include.*|\bexport\b(\s*\{)?/gm, (text, brace: string | undefined) => {
      if (!text.startsWith('export')) return text
      return brace === undefined ? '' : `extern "C++"${brace}`
    })

function compileModule(side: Side, path: string, dialect: Dialect): Promise<Compilation> {
  const text = withoutModuleSyntax(side.project.files.source(path).code)
  return side.rewritten(new Map([[path, Buffer.from(text)]]), (plain) => new Version(plain, path).compile(dialect))
}

/** Whether a change to its includes breaks a module interface that compiled at the base. */
export async function reviewModule(
  change: PlannedChange,
  planned: PlannedFile,
  configuration: Configuration | undefined,
): Promise<{ rulings: Ruling[]; gaps: Gap[] }> {
  const { head, base } = change
  const { path, basePath = path, chain = [] } = planned
  const [usual] = dialectsOf(head.project, path, configuration)
  if (!usual || !base) return { rulings: [], gaps: [] }
  const isRecent = (standardNamed(usual.standard?.value)?.year ?? 0) >= 2020
  const dialect = isRecent ? usual : { ...usual, standard: { value: 'gnu++20', origin: 'it is a module' } }
  const now = await compileModule(head, path, dialect)
  if (isClean(now)) return { rulings: [], gaps: [] }

  const [error] = now.errors
  if (error && isClean(await compileModule(base, basePath, dialect))) {
    const line = routeOf(error).find((at) => at.path === path)?.line ?? 1
    const message = `This change breaks ${path}:${line} (${chain.join(' → ')}): ${gistOf(error)}.`
    const at = breakingLineOf(change, planned, { error, isNew: true })
    const ruling = { rule: breaksDependent.id, path: at.path, line: at.line, key: `${path} ${gistOf(error)}`, message }
    return { rulings: [{ ...ruling, configuration: configuration?.name }], gaps: [] }
  }
  const reason = now.aborted
    ? `could not be compiled: ${describeAbort(now.aborted)}`
    : 'is a module interface that does not compile without its build, and uses what changed'
  return {
    rulings: [],
    gaps: [{ path, kind: 'module', reason, remedy: 'Give it its `flags`, or list it under `exclude`.' }],
  }
}
