import { memoizeWeakly } from '../../model/collections.js'
import { macroNameOf, opensBranch, type Directive } from './directives.js'
import type { SourceFile } from './source-file.js'
import { splitCode } from './split-code.js'
import { conditionsOf, type Statement } from './statement.js'

const MAX_BRANCHES = 200

const UNKNOWN = { kind: 'other', line: 1, conditions: '', body: '', isGeneric: false } as const
const unknown = (head: string): Statement => ({ ...UNKNOWN, names: [], namespaces: [], owners: [], head })

function directiveStatement(file: SourceFile, directive: Directive): Statement[] {
  const { name, argument, line } = directive
  if (opensBranch(directive) || name === 'endif' || (name === 'pragma' && argument === 'once')) return []
  const conditions = conditionsOf(file, directive.parent)
  const common = { ...unknown(`\n${conditions}\n#${name} ${argument}`), line, conditions }
  if (name === 'define' || name === 'undef') return [{ ...common, kind: 'macro', names: [macroNameOf(directive)] }]
  if (/^(include|import)/.test(name)) return [{ ...common, kind: 'include' }]
  const onlyDiagnoses = /^(error|warning)$/.test(name) || /^((GCC|clang) diagnostic|warning)\b/.test(argument)
  return [onlyDiagnoses ? { ...common, kind: 'assertion' } : common]
}

/** Each statement repeats the conditions above it, which must not add up to the square of the file. */
function hasEndlessConditions({ directives }: SourceFile): boolean {
  const depths = new Map<Directive | undefined, number>()
  for (const branch of directives.filter(opensBranch)) {
    depths.set(branch, (depths.get(branch.previous ?? branch.parent) ?? 0) + 1)
    if ((depths.get(branch) ?? 0) > MAX_BRANCHES) return true
  }
  return false
}

function split(file: SourceFile): Statement[] {
  if (hasEndlessConditions(file)) return [unknown(`\n\n${file.essence()}`)]
  // The body lacks these, and so do the statements.
  const linkages = (file.code.match(/extern\s*"C(\+\+)?"/g) ?? []).map((text) => ({
    ...unknown(text),
    kind: 'assertion' as const,
  }))
  return [
    ...(splitCode(file) ?? [unknown(`\n\n${file.essence()}`)]),
    ...file.directives.flatMap((directive) => directiveStatement(file, directive)),
    ...linkages,
  ].sort((a, b) => a.line - b.line)
}

/** A file in pieces. They only choose what to compile; what they get wrong must err towards compiling more. */
export const statementsOf = memoizeWeakly(split)
