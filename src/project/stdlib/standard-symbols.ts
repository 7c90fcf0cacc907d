import { groupBy, lazy } from '../../model/collections.js'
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

/** The standard headers that declare `name` or `std::name`, the one to suggest first. */
export function standardHeadersOf(qualified: string, language: Language): string[] {
  const [first = '', second = ''] = qualified.replace(/^::/, '').split('::')
  if (first === 'std') return [...inCpp(second), ...cppFormsOf(inC(second)), ...inC(second)]
  return language === 'c' ? inC(first) : [...inC(first), ...cppFormsOf(inC(first))]
}

/** The names that a header of C or POSIX declares, by either of its spellings. */
export function globalNamesIn(header: string): string[] {
  const inCForm = CPP_HEADERS.has(header) ? `${header.slice(1)}.h` : header
  const names = [C_LIBRARY, POSIX_LIBRARY].flatMap(
    (library) => (Object.hasOwn(library, inCForm) && library[inCForm]) || [],
  )
  return names.flatMap((text) => text.split(/\s+/))
}

/** A standard header and those that it brings along. */
export const withImpliedHeaders = (header: string): string[] => [
  header,
  ...((Object.hasOwn(IMPLIED_HEADERS, header) ? IMPLIED_HEADERS[header]?.split(' ') : undefined) ?? []),
]

/** Whether a standard or POSIX header declares an identifier, in `std` or globally. */
export const declaresName = (header: string, name: string): boolean =>
  [...standardHeadersOf(`std::${name}`, 'c++'), ...posixHeadersOf(name)].some((owner) =>
    withImpliedHeaders(header).includes(owner),
  )
