import { placeOf, type Suspicion } from '../../api/diff/comparison.js'
import type { Surface } from '../../api/surface/surface.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { ApiRule } from '../rule.js'

/** The same for all spellings of one instantiation: without the keyword, export macros, namespaces and spaces. */
const keyOf = (statement: string): string =>
  statement.replace(/\b(class|struct|[A-Z][A-Z\d]*_[A-Z\d_]+)\b|\w*::/g, '').replace(/\s/g, '')

/** The template that a statement instantiates: the last name before its arguments. */
function templateOf(surface: Surface, statement: string): Declaration | undefined {
  const isClass = /^(class|struct) /.test(statement)
  const names = [...statement.matchAll(isClass ? /(\w+) ?</g : /(\w+) ?(?:<[^()]*>)? ?\(/g)].map(
    ([, name = '']) => name,
  )
  return names.flatMap((name) => surface.named(name)).find(({ kind }) => kind === (isClass ? 'record' : 'function'))
}

function lacksDefinition(surface: Surface, declaration: Declaration): boolean {
  if (declaration.kind === 'record')
    return declaration.members.some((member) => member.access !== 'private' && lacksDefinition(surface, member))
  if (declaration.kind !== 'function' || declaration.isDeleted || declaration.isPure) return false
  return !surface.codeOf(declaration).some((token) => token === '{' || token === 'default')
}

export const instantiationRemoved: ApiRule = {
  id: 'instantiation-removed',
  impact: 'abi',
  summary: 'An `extern template` is gone, and clients have no definition to instantiate it from.',
  check: ({ library, pairing: { head } }) => {
    const remaining = new Set(library.externTemplates('head').map(({ text }) => keyOf(text)))
    return library.externTemplates('base').flatMap(({ text, ...place }): Suspicion | [] => {
      const template = remaining.has(keyOf(text)) ? undefined : templateOf(head, text)
      if (!template || !lacksDefinition(head, template)) return []
      if (
        library.statementsInSources(/^\s*template\s+([^<\s][^;{]{0,500});/gm).some((own) => keyOf(own) === keyOf(text))
      )
        return []
      return {
        symbol: template.qualified,
        at: placeOf(place, 'base'),
        before: `extern template ${text}`,
        cause: `instantiation ${keyOf(text)}`,
        what: `The library no longer provides ${code(text)}, and the header has no definition to make it from`,
        effect: 'Programs that use it no longer link or load.',
        unproved: 'abi',
      }
    })
  },
}
