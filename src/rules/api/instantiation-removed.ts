import { about, affectedOf, placeOf, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { lacksDefinition, reachedByInlineCode, typesOf } from '../../api/surface/inline-code.js'
import type { Surface } from '../../api/surface/surface.js'
import { LIMITS } from '../../limits/index.js'
import { lazy, memoize } from '../../model/collections.js'
import { doubtBecause } from '../../model/finding.js'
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

const INSTANTIATION = /^\s*template\s+([^<\s][^;{]{0,500});/gm

const signatureOf = (template: Declaration): string =>
  typesOf(template)
    .map(({ canonical }) => canonical)
    .join()

/** Programs that were built with an `extern template` need the library's instance, even if the header has the body. */
function lostInstantiations({ library, pairing }: Comparison): Suspicion[] {
  const { base, head } = pairing
  const remaining = new Set(library.externTemplates('head').map(({ text }) => keyOf(text)))
  const provided = memoize((side: 'base' | 'head') => library.statementsInSources(INSTANTIATION, side))
  const reached = lazy(() =>
    reachedByInlineCode(
      base,
      [...pairing.kept, ...pairing.removed].map(({ before }) => before),
    ),
  )
  const isWithdrawn = (template: Declaration): boolean => {
    if (base.isHidden(template) && template.kind === 'function' && !reached().has(template)) return false
    // A source may spell an instantiation differently, so those of one template are only counted.
    const countAt = (side: 'base' | 'head'): number =>
      provided(side).filter((one) => templateOf(base, one)?.qualified === template.qualified).length
    const isKept = (old: Declaration): boolean =>
      head.lookup(old.qualified).some((now) => signatureOf(now) === signatureOf(old))
    return countAt('head') < countAt('base') || !base.lookup(template.qualified).every(isKept)
  }
  return library.externTemplates('base').flatMap(({ text, ...place }): Suspicion | [] => {
    const template = remaining.has(keyOf(text)) ? undefined : templateOf(base, text)
    if (!template || provided('head').some((own) => keyOf(own) === keyOf(text))) return []
    const now = templateOf(head, text)
    // A public template that is gone has a finding of its own.
    if (!now && !base.isHidden(template)) return []
    const hasNoBody = now !== undefined && lacksDefinition(head, now)
    if (!hasNoBody && !isWithdrawn(template)) return []
    return {
      symbol: template.qualified,
      at: placeOf(place, 'base'),
      before: `extern template ${text}`,
      cause: `instantiation ${keyOf(text)}`,
      what: `The library no longer provides ${code(text)}${hasNoBody ? ', and the header has no definition to instantiate' : ''}`,
      effect: hasNoBody ? 'Programs that use it no longer link or load.' : undefined,
      unproved: 'abi',
      explainedBy: [`use of ${template.qualified}`],
    }
  })
}

/** A macro after the parameters may stand for the body. */
function isOnlyDeclared(surface: Surface, declaration: Declaration): boolean {
  const tokens = surface.codeOf(declaration)
  const afterName = tokens.slice(tokens.indexOf(declaration.name) + 1)
  return (
    tokens.includes(declaration.name) &&
    lacksDefinition(surface, declaration) &&
    !afterName.some((token) => surface.lookup(token)[0]?.kind === 'macro')
  )
}

const lostBodies = (comparison: Comparison): Suspicion[] =>
  affectedOf(comparison, 'function').flatMap(({ pair, distance }) => {
    const { base, head } = comparison.pairing
    const { before, after, site, symbol } = pair
    const isTemplate = (site.isTemplate || before.template !== undefined) && !before.isDeleted && !after.isBorrowed
    if (distance > 0 || !isTemplate || base.codeOf(before).at(-1) !== '}' || !isOnlyDeclared(head, after)) return []
    return {
      ...about(pair),
      what: `The template ${code(symbol)} is now only declared in the header`,
      effect: 'Uses with arguments that the library does not instantiate itself no longer link.',
      unproved: 'source',
      doubt: doubtBecause('nothing was linked to prove it'),
      fold: {
        key: `bodies in ${site.owner}`,
        most: LIMITS.unfoldedChanges,
        symbol,
        what: 'The header no longer defines the templates',
      },
    }
  })

export const instantiationRemoved: ApiRule = {
  id: 'instantiation-removed',
  impact: 'source',
  summary: 'An `extern template` or the body of a template is gone, so clients have nothing to link against.',
  check: (comparison) => [...lostInstantiations(comparison), ...lostBodies(comparison)],
}
