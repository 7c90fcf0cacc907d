import { lazy } from '../model/collections.js'
import { BUMPS, type Bump } from '../model/report.js'

const collator = lazy(() => new Intl.Collator('en', { numeric: true }))

const BEFORE_RELEASE = /^(?:[-._~]?(?:alpha|beta|rc|cr|pre|dev|snapshot|nightly|[abm]\d)|[-~][a-z])/i
const RELEASE_OR_LATER = /^-(?:stable|final|release|ga|lts|post|patch|hotfix|fix|[pru]\d)/i

/** The numbers of `v1.2.0`, `libfoo2-8_5_0` or `2024-01-15`, and whether what follows them marks a pre-release. */
function partsOf(tag: string): { prefix: string; run: string[]; numbers: string; suffix: string; isEarly: boolean } {
  const runs = [...tag.matchAll(/\d+(?:[._]\d+)+/g)]
  const [run] = runs.length > 0 ? runs : tag.matchAll(/\d+(?:-\d+)*/g)
  const suffix = run ? tag.slice(run.index + run[0].length) : ''
  return {
    prefix: tag.slice(0, run?.index),
    run: run?.[0].split(/\D/) ?? [],
    suffix,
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

/** Major, minor and patch number, as far as a version has them. */
export const numbersOf = (version: string): number[] => partsOf(version).run.map(Number)

/** Orders versions by their numbers alone, so `2.0` equals `v2.0.0-dev`. */
export const compareNumbers = (a: string, b: string): number =>
  collator().compare(partsOf(a).numbers, partsOf(b).numbers)

/** A version that begins with a year promises nothing about compatibility. */
export const isDated = (version: string): boolean => (numbersOf(version)[0] ?? 0) >= 1970

/** Whether a tag is named like a final release: `v1.2.3`, `lib-1_2_3`, `1.1.1w`, but not `v2-rc1` or `v1.5-kernel`. */
export function isReleaseTag(tag: string): boolean {
  const { prefix, run, suffix, isEarly } = partsOf(tag)
  const isFinal = /^([a-z]?|\+.*)$/.test(suffix) || RELEASE_OR_LATER.test(suffix)
  const hasVersion = run.length > 1 || (run.length === 1 && /^(v|r|release-?)?$/i.test(prefix))
  return hasVersion && isFinal && !isEarly && !/(^|[^a-z])(alpha|beta|rc|pre|dev|snapshot|nightly)\b|\//i.test(prefix)
}

/** The least version that may follow a tag. Below 1.0, a break raises the minor number and all else the patch number. */
export function nextVersion(tag: string, bump: Bump): string {
  const [major = 0, minor = 0, patch = 0] = numbersOf(tag)
  if (partsOf(tag).isEarly) return `${major}.${minor}.${patch}`
  const level = isDated(tag) ? 0 : BUMPS.indexOf(bump) - (major === 0 ? 1 : 0)
  if (BUMPS[level] === 'major') return `${major + 1}.0.0`
  return BUMPS[level] === 'minor' ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`
}
