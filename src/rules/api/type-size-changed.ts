import {
  about,
  affectedOf,
  keptOf,
  type Answers,
  type Comparison,
  type Place,
  type Suspicion,
} from '../../api/diff/comparison.js'
import { sizeChanges, suspectLayout } from '../../api/diff/record-layout.js'
import type { Kept } from '../../api/surface/pairs.js'
import { fieldsOf } from '../../api/surface/surface.js'
import { PLAINLY_PRIVATE } from '../../conventions/declaration-names.js'
import { LIMITS } from '../../limits/index.js'
import { code, listOf } from '../../model/text.js'
import type { FieldDeclaration, RecordDeclaration } from '../../toolchain/clang/declarations.js'
import type { Answer } from '../../toolchain/clang/unit.js'
import type { ApiRule } from '../rule.js'

const storageOf = (record: RecordDeclaration): string =>
  [
    ...record.bases.map(({ type }) => type.canonical),
    ...fieldsOf(record).map(({ name, type }) => `${type.canonical} ${name}`),
  ].join()

function differences(before: Answer, after: Answer): string[] {
  const moved = before.fields.filter(({ name, offset }) =>
    after.fields.some(
      (field) => field.name === name && field.offset !== offset && !PLAINLY_PRIVATE.isPlaceholder(name),
    ),
  )
  return [...sizeChanges({ before, after }), ...moved.map(({ name }) => `${code(name)} moved`)]
}

/** A template has no layout, but its instances have. */
function measureInstances(pair: Kept<RecordDeclaration>): Suspicion {
  const types = (): string[] => pair.instances.slice(0, LIMITS.measuredInstances).map(({ type }) => type)
  const questionOn = (type: string): string => `extern ${type} witness; enum { witness_size = sizeof(witness) };`
  const conclude = (answerTo: (question: string) => Answers): Suspicion[] =>
    types()
      .flatMap((type) => {
        const { before, after } = answerTo(questionOn(type))
        const [first, ...rest] = before && after ? differences(before, after) : []
        return first ? suspectLayout(pair, [`in ${code(type)}, ${first}`, ...rest]) : []
      })
      .slice(0, 1)
  return { ...suspectLayout(pair, []), inquiry: { questions: () => types().map(questionOn), conclude } }
}

/** Programs built with and without NDEBUG are linked together all the time. */
function debugOnlyFields({ library }: Comparison, { before, after }: Kept<RecordDeclaration>): string[] {
  const underDebug = (record: RecordDeclaration, side: Place['side']): FieldDeclaration[] =>
    library.conditionsAround(record, side).some(testsDebug)
      ? []
      : fieldsOf(record).filter((field) => library.conditionsAround(field, side).some(testsDebug))
  const fields = underDebug(after, 'head')
  if (fields.length === 0 || underDebug(before, 'base').length > 0) return []
  return [`it now depends on ${code('NDEBUG')}, through ${listOf(fields.map(({ name }) => code(name)))}`]
}

const testsDebug = (condition: string): boolean => /\bNDEBUG\b/.test(condition)

function layoutChanges(comparison: Comparison): Suspicion[] {
  const affected = affectedOf(comparison, 'record')
  const touched = new Set(affected.map(({ pair }) => pair))
  const plain = keptOf(comparison, 'record').flatMap((pair) => {
    const changes = [...(touched.has(pair) ? debugOnlyFields(comparison, pair) : []), ...sizeChanges(pair)]
    return changes.length > 0 ? suspectLayout(pair, changes) : []
  })
  const templates = keptOf(comparison, 'record').filter(
    ({ before, after }) =>
      before.isComplete &&
      after.isComplete &&
      (before.size === undefined || after.size === undefined) &&
      storageOf(before) !== storageOf(after),
  )
  const throughParts = affected.filter(
    ({ pair, origin }) => pair.before.size === undefined && origin.kind === 'record' && !templates.includes(pair),
  )
  return [
    ...plain,
    ...templates.map(measureInstances),
    ...throughParts.map(({ pair, distance, isRemote }) => ({ ...measureInstances(pair), distance, isRemote })),
  ]
}

export const typeSizeChanged: ApiRule = {
  id: 'type-size-changed',
  impact: 'abi',
  summary: 'A type has another size or alignment.',
  check: (comparison) => [
    ...layoutChanges(comparison),
    ...keptOf(comparison, 'enum').flatMap((pair): Suspicion[] => {
      const { before, after, symbol } = pair
      if (before.size === undefined || after.size === undefined) return []
      if (
        before.size === after.size &&
        (before.underlying === after.underlying || !before.text.includes(':') || !after.text.includes(':'))
      )
        return []
      const sizes = before.size === after.size ? '' : `: size ${before.size} → ${after.size}`
      return [
        {
          ...about(pair, 'layout'),
          what: `The underlying type of ${code(symbol)} changed from ${code(before.underlying)} to ${code(after.underlying)}${sizes}`,
          unproved: 'abi',
        },
      ]
    }),
  ],
}
