import { about, type Answers, type Comparison, type Suspicion } from '../../api/diff/comparison.js'
import { asInteger, isFlagOrCode, stemOfName, type Numbered } from '../../api/diff/renumbering.js'
import type { Kept } from '../../api/surface/pairs.js'
import { isCodeName, isVersionName } from '../../conventions/declaration-names.js'
import { LIMITS } from '../../limits/index.js'
import { groupBy, lazy, unique } from '../../model/collections.js'
import { code } from '../../model/text.js'
import type { Declaration } from '../../toolchain/clang/declarations.js'
import type { Answer } from '../../toolchain/clang/unit.js'
import type { ApiRule } from '../rule.js'

function valueOf(declaration: Declaration): string | undefined {
  if (declaration.kind === 'macro')
    return declaration.parameters || declaration.body === ''
      ? undefined
      : declaration.body.replace(/" "/g, '').replace(/^\( (".*") \)$/, '$1')
  return declaration.kind === 'enumerator' || (declaration.kind === 'variable' && declaration.isConst)
    ? declaration.value
    : undefined
}

/** Any constant expression will do, so a macro is asked about as a client would write it. */
const questionOn = (name: string): string => `static const __typeof__(${name}) witness = ${name};`

const typeOf = ({ type }: Answer): string => (type.category === 'enum' ? 'int' : type.canonical.replace(/^const /, ''))

/** The constants of the same file whose names begin alike. */
function neighboursIn(constants: readonly Kept[]): (pair: Kept) => Kept[] {
  const keyOf = ({ before }: Kept): string => `${before.path} ${before.scope} ${stemOfName(before.name)}`
  const families = lazy(() => groupBy(constants, keyOf))
  const byLine = lazy(() => new Map(constants.map((pair) => [`${pair.before.path} ${pair.before.line}`, pair])))
  return (pair) => {
    const { path, line, name } = pair.before
    const family = families().get(keyOf(pair)) ?? []
    const adjacent = [line - 1, line + 1].flatMap((near) => byLine().get(`${path} ${near}`) ?? [])
    const others = family.length > 1 || !isCodeName(name) ? family : adjacent
    return unique([pair, ...others.slice(0, LIMITS.relatedConstants)])
  }
}

function numbered(pair: Kept, answerTo: (question: string) => Answers): Numbered[] {
  const { before, after } = answerTo(questionOn(pair.symbol))
  const [old, now] = [asInteger(before?.value), asInteger(after?.value)]
  return old === undefined || now === undefined ? [] : [{ name: pair.before.name, old, now }]
}

/** By their text, for what libclang cannot evaluate. */
function compareAsWritten(pair: Kept): Suspicion[] {
  const [old = '', now = ''] = [valueOf(pair.before), valueOf(pair.after)]
  if (old === now || ![old, now].every((text) => /^[-( ]*(\d|\w*["'])/.test(text))) return []
  const what = `The value of ${code(pair.symbol)} changed from ${code(old)} to ${code(now)}`
  return [{ ...about(pair, 'value'), what, unproved: 'behavior' }]
}

function compareByMeaning(
  pair: Kept,
  neighbours: readonly Kept[],
  answerTo: (question: string) => Answers,
): Suspicion[] {
  const { symbol } = pair
  const { before, after } = answerTo(questionOn(symbol))
  if (before?.value === undefined || after?.value === undefined) return compareAsWritten(pair)
  if (before.value === after.value) {
    const areMacros = pair.before.kind === 'macro' && pair.after.kind === 'macro'
    if (!areMacros || typeOf(before) === typeOf(after)) return []
    const what = `The type of ${code(symbol)} changed from ${code(typeOf(before))} to ${code(typeOf(after))}`
    return [{ ...about(pair, 'value'), what, unproved: 'behavior' }]
  }
  const [own] = numbered(pair, answerTo)
  const isCode =
    own !== undefined &&
    !isVersionName(own.name) &&
    isFlagOrCode(
      own,
      neighbours.flatMap((one) => numbered(one, answerTo)),
    )
  const what = `The value of ${code(symbol)} changed from ${code(before.value)} to ${code(after.value)}`
  const fold = {
    key: `values of ${stemOfName(symbol)}`,
    most: LIMITS.unfoldedChanges,
    symbol,
    what: `${what}. The change renumbers`,
  }
  return [{ ...about(pair, 'value'), what, unproved: isCode ? 'abi' : 'behavior', ...(isCode && { fold }) }]
}

/** The constants whose text changed, or that are worked out from one that did. */
function suspectsIn({ affected, pairing, removed }: Comparison): Kept[] {
  const isConstant = ({ before, after }: Kept): boolean => valueOf(before) !== undefined && valueOf(after) !== undefined
  const ofAnotherKind = removed.flatMap(({ namesakes: [after], ...rest }) =>
    after ? { ...rest, after, instances: [] } : [],
  )
  const macros = affected().flatMap(({ pair }) => (pair.before.kind === 'macro' ? pair : []))
  const variables = pairing.kept.filter(
    ({ before, after }) => before.kind === 'variable' && valueOf(before) !== valueOf(after),
  )
  return [...macros, ...variables, ...ofAnotherKind].filter(isConstant)
}

export const constantValueChanged: ApiRule = {
  id: 'constant-value-changed',
  impact: 'abi',
  summary: 'A constant or object-like macro has a new value or type.',
  check: (comparison) => {
    const constants = comparison.pairing.kept.filter(
      ({ before }) => before.kind !== 'enumerator' && valueOf(before) !== undefined,
    )
    const neighboursOf = neighboursIn(constants)
    return suspectsIn(comparison).flatMap((pair): Suspicion | Suspicion[] => {
      const isText = [pair.before, pair.after].some((one) => /^\w*"|[{};]/.test(valueOf(one) ?? ''))
      if (isText || pair.site.isTemplate || pair.before.access !== 'public') return compareAsWritten(pair)
      return {
        ...about(pair, 'value'),
        what: `The value of ${code(pair.symbol)} may have changed`,
        inquiry: {
          questions: () => neighboursOf(pair).map(({ symbol }) => questionOn(symbol)),
          conclude: (answerTo) => compareByMeaning(pair, neighboursOf(pair), answerTo),
        },
      }
    })
  },
}
