import { lazy } from '../model/collections.js'

const collator = lazy(() => new Intl.Collator('en', { numeric: true }))

const BEFORE_RELEASE = /^(?:[-._~]?(?:alpha|beta|rc|cr|pre|dev|snapshot|nightly|[abm]\d)|[-~][a-z])/i
const RELEASE_OR_LATER = /^-(?:stable|final|release|ga|lts|post|patch|hotfix|fix|[pru]\d)/i

/** The numbers of `v1.2.0`, `libfoo2-8_5_0` or `2024-01-15`, and whether what follows them marks a pre-release. */
function partsOf(tag: string): { numbers: string; isEarly: boolean } {
  const runs = [...tag.matchAll(/\d+(?:[._]\d+)+/g)]
  const [run] = runs.length > 0 ? runs : tag.matchAll(/\d+(?:-\d+)*/g)
  const suffix = run ? tag.slice(run.index + run[0].length) : ''
  return {
    numbers: (run?.[0] ?? '').replace(/\D/g, '.').replace(/(\.0+)+$/, ''),
    isEarly: BEFORE_RELEASE.test(suffix) && !RELEASE_OR_LATER.test(suffix),
  }
}

/** Orders the names of versions. A pre-release comes before its release, and a patch letter after it. */
export function compareVersions(a: string, b: string): number {
  const [first, second] = [partsOf(a), partsOf(b)]
  return (
    collator().compare(first.numbers, second.numbers) ||
    Number(second.isEarly) - Number(first.isEarly) ||
    collator().compare(a, b)
  )
}
