import { expect, it } from '@jest/globals'
import { header, outline, review, reviewPartly, type Files } from '../../../support/repository.js'

const library = (...lines: string[]): Files => ({
  'src/l.cpp': '#include "l.hpp"\n',
  'CMakeLists.txt': [
    'project(l CXX)',
    'add_library(l src/l.cpp)',
    'target_include_directories(l PUBLIC include PRIVATE src)',
    ...lines,
    '',
  ].join('\n'),
})
const promising = (year: number): Files => library(`target_compile_features(l PUBLIC cxx_std_${year})`)
const lib = (...lines: string[]): Files => ({ 'include/l.hpp': header(...lines) })
const NEEDS_14 = 'inline auto next(int n) { return n + 1; }'

it.each<[string, Files, Files, string[]]>([
  ['fails a header that outgrows the promised standard', promising(11), lib(NEEDS_14), ['error include/l.hpp:2']],
  ['passes it when the promise is raised too', promising(11), { ...lib(NEEDS_14), ...promising(14) }, []],
  ['passes it under a test of the standard', promising(11), lib('#if __cplusplus >= 201402L', NEEDS_14, '#endif'), []],
  ['passes what the base needed already', { ...promising(11), ...lib(NEEDS_14) }, lib(NEEDS_14, 'int more();'), []],
  ['only warns of a new header', promising(11), { 'include/n.hpp': header(NEEDS_14) }, ['warning include/n.hpp:2']],
  [
    'fails a detail header that every client reads',
    { ...promising(11), ...lib('#include "detail/d.hpp"'), 'include/detail/d.hpp': header() },
    { 'include/detail/d.hpp': header(NEEDS_14) },
    ['error include/detail/d.hpp:2'],
  ],
  [
    'fails a define that only the library has',
    library('target_compile_definitions(l PRIVATE L_SLOTS=4)'),
    lib('extern int slots[L_SLOTS];'),
    ['error include/l.hpp:2'],
  ],
  [
    'passes a define that clients get',
    library('target_compile_definitions(l PUBLIC L_SLOTS=4)'),
    lib('extern int slots[L_SLOTS];'),
    [],
  ],
  [
    'passes a private define in a private header',
    library('target_compile_definitions(l PRIVATE L_SLOTS=4)'),
    { 'src/p.hpp': header('extern int slots[L_SLOTS];') },
    [],
  ],
  [
    'fails an include from a private folder',
    { ...library(), 'src/p.hpp': header('struct P {};') },
    lib('#include "p.hpp"', 'P make();'),
    ['error include/l.hpp:2'],
  ],
])('%s', async (_, base, change, findings) => {
  const report = await review({ ...lib(), ...base }, change)
  expect(outline(report, 'not-self-contained').map((line) => line.replace(' not-self-contained', ''))).toEqual(findings)
})

it.each([
  ['ON', []],
  ['OFF', ['error not-self-contained src/hook.hpp:2']],
])('honours SKIP_LINTING %s', async (value, findings) => {
  const report = await reviewPartly(
    { ...lib(), ...library(`set_source_files_properties(src/hook.hpp PROPERTIES SKIP_LINTING ${value})`) },
    { 'src/hook.hpp': header('inline int hook() { return CLIENT_MAIN(); }') },
  )
  expect(outline(report)).toEqual(findings)
})
