import { FEATURE_TEST, GUARD_LIKE } from '../../conventions/guard-names.js'
import { groupBy, lazy, lowerBound } from '../../model/collections.js'
import { areSimilar, editDistance } from '../../model/text.js'
import { macroNameOf, type Directive } from './directives.js'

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

/** `NDEBUG` and `DEBUG` are two switches, not a slip of the finger. */
const isSlip = (a: string, b: string): boolean => editDistance(a, b) <= 2 && !a.endsWith(b) && !b.endsWith(a)

function testedMacro({ name, argument }: Directive): { macro: string; negated: boolean } | undefined {
  if (name === 'ifndef' || name === 'ifdef') return { macro: argument.split(/\s/)[0] ?? '', negated: name === 'ifndef' }
  const match =
    name === 'if'
      ? /^[\s(]*(?:(!|not\b)[\s(]*)?(?:(defined\b)[\s(]*)?([A-Za-z_]\w*)[\s)]*($|&&|\|\|)/.exec(argument)
      : null
  return match?.[3] ? { macro: match[3], negated: match[1] !== undefined } : undefined
}

/** What of a file a guard is read from. */
interface ScannedText {
  directives: Directive[]
  code: string
  bodyLines: () => string[]
}

export function findGuard(file: ScannedText): Guard {
  const { directives } = file
  const pragmaOnce =
    directives.some(({ name, argument }) => name === 'pragma' && /^once\b/.test(argument)) ||
    /\b_Pragma\s*\(\s*"once"/.test(file.code)

  const isBare = ({ argument }: Directive): boolean => /^\w+(\s+(1|\w+))?$/.test(argument)

  const childrenOf = lazy(() => groupBy(directives, ({ parent }) => parent))
  const successors = lazy(() => new Map(directives.map((directive) => [directive.previous, directive])))
  const actions = lazy(() => directives.filter(({ name }) => /^(define|include)$/.test(name)))
  const linesWithCode = lazy(() => file.bodyLines().flatMap((text, index) => (text.trim() === '' ? [] : index)))
  const hasCode = (from: number, to = Infinity): boolean =>
    (linesWithCode()[lowerBound(linesWithCode(), from)] ?? Infinity) < to

  for (const [position, test] of directives.entries()) {
    if (test.parent || !test.name.startsWith('if')) continue
    const tested = testedMacro(test)
    if (!tested) continue
    const { macro } = tested
    const following = successors().get(test)
    const opening = tested.negated ? test : following?.name === 'else' ? following : undefined
    if (!opening) {
      const next = directives[position + 1]
      const isInverted =
        next?.name === 'define' && macroNameOf(next) === macro && GUARD_LIKE.test(macro) && isBare(next)
      if (isInverted && test.name === 'ifdef')
        return { pragmaOnce, macro, test, opening: test, definition: next, inverted: true }
      continue
    }
    const inside = childrenOf().get(opening) ?? []
    const end = successors().get(opening)?.line ?? Infinity
    const wrapsFile = (): boolean =>
      [actions()[0], actions().at(-1)].every((one) => !one || (test.line <= one.line && one.line <= end)) &&
      !hasCode(0, test.line) &&
      !hasCode(end)

    const definition = inside.find((directive) => directive.name === 'define' && macroNameOf(directive) === macro)
    if (definition) {
      // `#ifndef X / #define X 4 / #endif` gives a default; a guard holds something more.
      const holdsMore = (): boolean => inside.length > 1 || hasCode(opening.line, end - 1)
      const isGuard = GUARD_LIKE.test(macro) ? isBare(definition) : wrapsFile() && holdsMore()
      if (isGuard) return { pragmaOnce, macro, test, opening, definition }
      continue
    }
    if (FEATURE_TEST.test(macro)) continue
    const [first] = inside
    const meantAsGuard =
      first?.name === 'define' &&
      isBare(first) &&
      !hasCode(0, first.line) &&
      (GUARD_LIKE.test(`${macro}_${macroNameOf(first)}`) ||
        (isSlip(macro, macroNameOf(first)) && hasCode(opening.line, end - 1) && wrapsFile())) &&
      (areSimilar(macro, macroNameOf(first)) || (GUARD_LIKE.test(macro) && GUARD_LIKE.test(macroNameOf(first))))
    if (meantAsGuard && (inside.length > 1 || hasCode(opening.line, end - 1) || wrapsFile()))
      return { pragmaOnce, macro, test, opening, definition: first, mismatched: true }
    if (tested.negated && GUARD_LIKE.test(macro) && wrapsFile()) return { pragmaOnce, macro, test, opening }
  }
  return { pragmaOnce }
}
