import { groupBy, lazy, unique } from '../../model/collections.js'
import type { Language } from '../../model/diagnostic.js'
import { C_LIBRARY, POSIX_LIBRARY } from './c-library.js'
import { CPP_LIBRARY, IMPLIED_HEADERS } from './cpp-library.js'
import { CPP_HEADERS } from './system-headers.js'

function byName(library: Record<string, string>): (name: string) => string[] {
  const index = lazy(() =>
    groupBy(
      Object.entries(library).flatMap(([header, names]) => names.split(/\s+/).map((name) => ({ name, header }))),
      ({ name }) => name,
    ),
  )
  return (name) =>
    index()
      .get(name)
      ?.map(({ header }) => header) ?? []
}

const inC = byName(C_LIBRARY)
const inCpp = byName(CPP_LIBRARY)
export const posixHeadersOf = byName(POSIX_LIBRARY)

const cppFormsOf = (headers: string[]): string[] =>
  headers.map((header) => `c${header.replace(/\.h$/, '')}`).filter((header) => CPP_HEADERS.has(header))

/** `std::ranges` repeats the algorithms and some helpers; the rest of it is in <ranges>. */
function rangesHeadersOf(name: string): string[] {
  if (/^(swap|iter_swap|iter_move|get)$|_result$/.test(name)) return []
  const home = inCpp(name).find((header) => /^(algorithm|memory|numeric|functional|iterator)$/.test(header))
  if (home === undefined && /^(contains|fold_|find_last|starts_with|ends_with)/.test(name)) return ['algorithm']
  return home === 'iterator' && inCpp(name).length > 1 ? ['ranges', home] : [home ?? 'ranges']
}

function headersInStd(name: string, inner: string): string[] {
  if (name === 'ranges') return inner === '' ? [] : rangesHeadersOf(inner)
  if (name === 'pmr') return inCpp(inner).length > 0 ? inCpp(inner) : inner === '' ? [] : ['memory_resource']
  const [own, fromC] = [inCpp(name), cppFormsOf(inC(name))]
  // `std::sqrt` is first of all <cmath>'s, though <complex> has one too; `std::remove` is first of all an algorithm.
  return unique(own.includes('algorithm') ? [...own, ...fromC] : [...fromC, ...own])
}

/**
 * The standard headers that declare `name` or `std::name`, the one to suggest first. Only <cstdint> puts its names in
 * `std`, but every library has it declare the global ones too.
 */
export function standardHeadersOf(qualified: string, language: Language): string[] {
  const [first = '', second = '', third = ''] = qualified.replace(/^::/, '').split('::')
  if (first === 'std') return headersInStd(second, third)
  if (language === 'c') return inC(first)
  const inBothForms = [...inC(first), ...cppFormsOf(inC(first))]
  return first.startsWith('ATOMIC_') && inBothForms.length > 0 ? ['atomic'] : inBothForms
}

/** The names that a header of C or POSIX declares, by either of its spellings. */
export function globalNamesIn(header: string): string[] {
  const inCForm = CPP_HEADERS.has(header) ? `${header.slice(1)}.h` : header
  const names = [C_LIBRARY, POSIX_LIBRARY].flatMap(
    (library) => (Object.hasOwn(library, inCForm) && library[inCForm]) || [],
  )
  return names.flatMap((text) => text.split(/\s+/))
}

/** The names that a header of C++ declares, as `std::name`. */
export const namesInStd = (header: string): string[] =>
  (Object.hasOwn(CPP_LIBRARY, header) ? (CPP_LIBRARY[header]?.split(/\s+/) ?? []) : []).map((name) => `std::${name}`)

/** A standard header and those that it brings along. */
export const withImpliedHeaders = (header: string): string[] => [
  header,
  ...((Object.hasOwn(IMPLIED_HEADERS, header) ? IMPLIED_HEADERS[header]?.split(' ') : undefined) ?? []),
]

/** Whether a standard or POSIX header declares an identifier, in `std` or globally. */
export const declaresName = (header: string, name: string): boolean =>
  [...standardHeadersOf(`std::${name}`, 'c++'), ...inC(name), ...posixHeadersOf(name)].some((owner) =>
    withImpliedHeaders(header).includes(owner),
  )
