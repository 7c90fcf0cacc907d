import { FEATURE_TEST, GUARD_LIKE } from '../../conventions/guard-names.js'
import { LIMITS } from '../../limits/index.js'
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

  for (const test of directives
    .filter(({ name, parent }) => !parent && name.startsWith('if'))
    .slice(0, LIMITS.guardCandidates)) {
    const tested = testedMacro(test)
    if (!tested) continue
    const { macro } = tested
    const opening = tested.negated
      ? test
      : directives.find(({ name, previous }) => name === 'else' && previous === test)
    if (!opening) {
      const next = directives[directives.indexOf(test) + 1]
      const isInverted =
        next?.name === 'define' && macroNameOf(next) === macro && GUARD_LIKE.test(macro) && isBare(next)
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

    const definition = inside.find((directive) => directive.name === 'define' && macroNameOf(directive) === macro)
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
      (GUARD_LIKE.test(`${macro}_${macroNameOf(first)}`) ||
        (isSlip(macro, macroNameOf(first)) && hasCode(opening.line, end - 1) && wrapsFile())) &&
      (areSimilar(macro, macroNameOf(first)) || (GUARD_LIKE.test(macro) && GUARD_LIKE.test(macroNameOf(first))))
    if (meantAsGuard && (inside.length > 1 || hasCode(opening.line, end - 1) || wrapsFile()))
      return { pragmaOnce, macro, test, opening, definition: first, mismatched: true }
    if (tested.negated && GUARD_LIKE.test(macro) && wrapsFile()) return { pragmaOnce, macro, test, opening }
  }
  return { pragmaOnce }
}
