import { areSimilar, editDistance } from '../../model/text.js'
import type { Directive, SourceFile } from './source-file.js'

export interface Guard {
  pragmaOnce: boolean
  /** The name that the guard tests. */
  macro?: string
  /** The directive that tests it. */
  test?: Directive
  /** The branch that holds the guarded text. */
  opening?: Directive
  /** The `#define` that was meant to close the guard. */
  definition?: Directive
  /** That `#define` names another macro. */
  mismatched?: boolean
  /** `#ifdef X`, `#define X`: the text is skipped on the first inclusion. */
  inverted?: boolean
}

/** A guard comes early, after a few checks at most. */
const MAX_CANDIDATES = 12
const FEATURE_TEST = /(^|_)(HAVE|HAS|USE|NO|WITH|WITHOUT|DISABLE)_/
const GUARD_LIKE = /(^|_)(H|HH|HPP|HXX|INCLUDED?|GUARD)(_|$)/i

/** `NDEBUG` and `DEBUG` are two switches, not a slip of the finger. */
const isSlip = (a: string, b: string): boolean => editDistance(a, b) <= 2 && !a.endsWith(b) && !b.endsWith(a)

function testedMacro({ name, argument }: Directive): { macro: string; negated: boolean } | undefined {
  if (name === 'ifndef' || name === 'ifdef') return { macro: argument.split(/\s/)[0] ?? '', negated: name === 'ifndef' }
  const match =
    name === 'if' ? /^[\s(]*(!|not\b)?[\s(]*(defined\b)?[\s(]*([A-Za-z_]\w*)[\s)]*($|&&|\|\|)/.exec(argument) : null
  return match?.[3] ? { macro: match[3], negated: match[1] !== undefined } : undefined
}

export function findGuard(file: SourceFile): Guard {
  const { directives } = file
  const pragmaOnce =
    directives.some(({ name, argument }) => name === 'pragma' && /^once\b/.test(argument)) ||
    /\b_Pragma\s*\(\s*"once"/.test(file.code)
  const nameIn = ({ argument }: Directive): string => /^\w*/.exec(argument)?.[0] ?? ''
  const isBare = ({ argument }: Directive): boolean => /^\w+(\s+(1|\w+))?$/.test(argument)

  for (const test of directives
    .filter(({ name, parent }) => !parent && name.startsWith('if'))
    .slice(0, MAX_CANDIDATES)) {
    const tested = testedMacro(test)
    if (!tested) continue
    const { macro } = tested
    const opening = tested.negated
      ? test
      : directives.find(({ name, previous }) => name === 'else' && previous === test)
    if (!opening) {
      const next = directives[directives.indexOf(test) + 1]
      const isInverted = next?.name === 'define' && nameIn(next) === macro && GUARD_LIKE.test(macro) && isBare(next)
      if (isInverted && test.name === 'ifdef')
        return { pragmaOnce, macro, test, opening: test, definition: next, inverted: true }
      continue
    }
    const inside = directives.filter(({ parent }) => parent === opening)
    const end = directives.find(({ previous }) => previous === opening)?.line ?? Infinity
    const hasCode = (from: number, to?: number): boolean =>
      file
        .bodyLines()
        .slice(from, to)
        .some((line) => line.trim() !== '')
    const wrapsFile = (): boolean =>
      !directives.some(({ name, line }) => /^(define|include)$/.test(name) && (line < test.line || line > end)) &&
      !hasCode(0, test.line) &&
      !hasCode(end)

    const definition = inside.find((directive) => directive.name === 'define' && nameIn(directive) === macro)
    if (definition) {
      // `#ifndef X / #define X 4 / #endif` gives a default; a guard holds something more.
      const holdsMore = inside.length > 1 || hasCode(opening.line, end - 1)
      const isGuard = GUARD_LIKE.test(macro) ? isBare(definition) : holdsMore && wrapsFile()
      if (isGuard) return { pragmaOnce, macro, test, opening, definition }
      continue
    }
    if (FEATURE_TEST.test(macro)) continue
    const [first] = inside
    const meantAsGuard =
      first?.name === 'define' &&
      isBare(first) &&
      !hasCode(0, first.line) &&
      (GUARD_LIKE.test(`${macro}_${nameIn(first)}`) ||
        (isSlip(macro, nameIn(first)) && hasCode(opening.line, end - 1) && wrapsFile())) &&
      (areSimilar(macro, nameIn(first)) || (GUARD_LIKE.test(macro) && GUARD_LIKE.test(nameIn(first))))
    if (meantAsGuard && (inside.length > 1 || hasCode(opening.line, end - 1) || wrapsFile()))
      return { pragmaOnce, macro, test, opening, definition: first, mismatched: true }
    if (tested.negated && GUARD_LIKE.test(macro) && wrapsFile()) return { pragmaOnce, macro, test, opening }
  }
  return { pragmaOnce }
}
