import { expect, it } from '@jest/globals'
import fc from 'fast-check'
import { TestRepository, type Files } from '../../support/repository.js'

// A planted fault is reported, or the run is partial; never neither.

const RUNS = Number(process.env.PLANTED_RUNS ?? 16)

/** Words that a guess might take for a reason not to look. */
const word = fc.constantFrom('core', 'mac', 'win', 'version', 'config', 'export', 'test', 'bench', 'arm', 'tools')

const DECLARATIONS: Record<string, (name: string) => string> = {
  function: (name) => `int lib_${name}(int value);`,
  macro: (name) => `#define LIB_${name.toUpperCase()} 7`,
  variable: (name) => `extern long lib_${name};`,
  type: (name) => `typedef struct { int value; } lib_${name};`,
  enumerator: (name) => `enum { LIB_${name.toUpperCase()} };`,
}

const declaration = fc.record({
  kind: fc.constantFrom(...Object.keys(DECLARATIONS)),
  word,
  condition: fc.constantFrom(
    ...[undefined, undefined, 'defined LIB_EXTRA', 'LIB_LEVEL > 2', 'defined NDEBUG', '!defined NDEBUG'],
    ...['defined _WIN32', 'defined __APPLE__', 'defined __cplusplus', '__has_include(<acme/none.h>)'],
  ),
})

const headerPlan = fc.record({
  word,
  includesPrevious: fc.boolean(),
  foreignInclude: fc.constantFrom(undefined, undefined, undefined, '<acme/session.h>', '"lib/build_config.h"'),
  declarations: fc.array(declaration, { minLength: 1, maxLength: 3 }),
})

const scenario = fc.record({
  headers: fc.array(headerPlan, { minLength: 1, maxLength: 3 }),
  ending: fc.constantFrom('h', 'hpp'),
  fault: fc.constantFrom('remove', 'rename', 'undeclared', 'guard'),
  where: fc.nat(),
})
type Scenario = typeof scenario extends fc.Arbitrary<infer Value> ? Value : never

function filesOf({ headers, ending, fault, where }: Scenario, isFaulty: boolean): Files {
  const nameOf = (index: number): string => `lib/${headers[index]?.word ?? ''}_${index}.${ending}`
  const texts = headers.map(({ includesPrevious, foreignInclude, declarations }, index): [string, string] => {
    const isVictim = isFaulty && index === where % headers.length
    const lines = declarations.flatMap(({ kind, word: stem, condition }, position) => {
      const write = (name: string): string => DECLARATIONS[kind]?.(`${name}_${index}${position}`) ?? ''
      const faulty = {
        remove: '',
        rename: write(`new_${stem}`),
        undeclared: `${write(stem)}\nlib_unknown lib_use(void);`,
        guard: write(stem),
      }
      const line = isVictim && position === (where >> 2) % declarations.length ? faulty[fault] : write(stem)
      return condition ? [`#if ${condition}`, line, '#endif'] : [line]
    })
    const includes = [includesPrevious && index > 0 ? `<${nameOf(index - 1)}>` : undefined, foreignInclude]
    const guard = `LIB_${index}_H`
    return [
      `include/${nameOf(index)}`,
      [
        `#ifndef ${guard}`,
        `#define ${isVictim && fault === 'guard' ? `LBI_${index}_H` : guard}`,
        ...includes.flatMap((include) => (include ? `#include ${include}` : [])),
        ...lines,
        '#endif\n',
      ].join('\n'),
    ]
  })
  return {
    'CMakeLists.txt': 'project(lib VERSION 1.2)\nconfigure_file(build_config.h.in lib/build_config.h)\n',
    'build_config.h.in': '#pragma once\n#define LIB_VERSION "@PROJECT_VERSION@"\n',
    ...Object.fromEntries(texts),
  }
}

it('never passes a planted fault in silence', async () => {
  await fc.assert(
    fc.asyncProperty(scenario, async (planted) => {
      const { coverage, findings } = await TestRepository.with(filesOf(planted, false))
        .write(filesOf(planted, true))
        .checkPartly()
      const isReported = findings.some(
        ({ rule, impact, preexisting }) =>
          !preexisting && (impact === 'source' || rule === 'not-self-contained' || rule === 'broken-guard'),
      )
      expect({ isSilent: !isReported && coverage === 'full', change: filesOf(planted, true) }).toMatchObject({
        isSilent: false,
      })
    }),
    { seed: Number(process.env.PLANTED_SEED ?? 11), numRuns: RUNS, endOnFailure: true },
  )
})
