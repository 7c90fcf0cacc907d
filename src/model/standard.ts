import type { Language } from './diagnostic.js'

/** An edition of C or C++. */
export interface Standard {
  language: Language
  year: number
  /** What follows `c`, `gnu`, `c++` or `gnu++` in `-std=`: the usual number first, then drafts and other names. */
  versions: readonly string[]
  /** The value for `-std=` that most compilers know, which for a recent standard is the name of its draft. */
  name: string
  /** The value of `__STDC_VERSION__` or `__cplusplus`; 0 where there is none. */
  macroValue: number
  /** The first release of each compiler that has about all of it. Absent if every supported one has. */
  completeSince?: { clang: number; gcc: number }
}

const c = (year: number, versions: string[], name: string, macroValue: number): Standard => ({
  language: 'c',
  year,
  versions,
  name,
  macroValue,
})
const cpp = (...row: Parameters<typeof c>): Standard => ({ ...c(...row), language: 'c++' })

export const STANDARDS: readonly Standard[] = [
  c(1989, ['89', '90'], 'gnu89', 0),
  c(1999, ['99', '9x'], 'gnu99', 199901),
  c(2011, ['11', '1x'], 'gnu11', 201112),
  c(2017, ['17', '18'], 'gnu17', 201710),
  c(2023, ['23', '2x'], 'gnu2x', 202311),
  cpp(2003, ['03', '98'], 'gnu++03', 199711),
  cpp(2011, ['11', '0x'], 'gnu++11', 201103),
  cpp(2014, ['14', '1y'], 'gnu++14', 201402),
  cpp(2017, ['17', '1z'], 'gnu++17', 201703),
  { ...cpp(2020, ['20', '2a'], 'gnu++20', 202002), completeSince: { clang: 16, gcc: 11 } },
  { ...cpp(2023, ['23', '2b'], 'gnu++2b', 202302), completeSince: { clang: 19, gcc: 14 } },
  { ...cpp(2026, ['26', '2c'], 'gnu++2c', 202400), completeSince: { clang: 22, gcc: 16 } },
]

/** `version` as build files write it: 99, 17 or `2b`. */
export const standardOf = (language: Language, version: number | string): Standard | undefined =>
  STANDARDS.find((one) => one.language === language && one.versions.includes(String(version).padStart(2, '0')))

/** Reads `c99`, `gnu++2b` or `-std=c++17`. */
export function standardNamed(name: string | undefined): Standard | undefined {
  const [, plus, version] = /^(?:-std=)?(?:c|gnu)(\+\+)?(\w\w)$/.exec(name ?? '') ?? []
  return version === undefined ? undefined : standardOf(plus ? 'c++' : 'c', version)
}

/** For ordering standards. A name that the table lacks is taken for a later one. */
export const yearOf = (name: string | undefined): number => standardNamed(name)?.year ?? Infinity
