import { spawnSync } from 'node:child_process'
import { expect, test } from '@jest/globals'
import { needProgram } from '../../support/needs.js'
import { scratchFolder, TestRepository, type Files } from '../../support/repository.js'
import { generateProject } from './generated-project.js'

// PLANTED_SEEDS=100-200 tries other projects.
const [first = 0, last = 7] = process.env.PLANTED_SEEDS?.split('-').map(Number) ?? []
const SEEDS = Array.from({ length: last - first + 1 }, (_, index) => first + index)
const HEADERS = 70
const SWITCH = 'WITH_EXTRAS'

const cmake = (...lines: string[]): string =>
  [
    'cmake_minimum_required(VERSION 3.20)',
    'project(planted CXX)',
    'add_library(planted INTERFACE)',
    'target_include_directories(planted INTERFACE include ${CMAKE_BINARY_DIR})',
    'install(DIRECTORY include/ DESTINATION include)',
    ...lines,
    '',
  ].join('\n')

/** Where the edited text can stand. Each gives the files of the repository, and those that its build would write. */
const PLACES: Record<string, (core: string, text: string) => { files: Files; built?: Files }> = {
  header: (core, text) => ({ files: { [core]: text, 'CMakeLists.txt': cmake() } }),
  'included source': (core, text) => ({
    files: {
      [core]: '#pragma once\n#include "body.cpp"\n',
      'include/body.cpp': text.replace('#pragma once\n', ''),
      'CMakeLists.txt': cmake(),
    },
  }),
  template: (core, text) => ({
    files: {
      [core]: '#pragma once\n#include "made.hpp"\n',
      'made.hpp.in': text,
      'CMakeLists.txt': cmake('configure_file(made.hpp.in made.hpp)'),
    },
    built: { 'made.hpp': text },
  }),
  'build file': (core, text) => ({
    files: {
      [core]: '#pragma once\n#include "made.hpp"\n',
      'made.hpp.in': '@BODY@',
      'CMakeLists.txt': cmake(`set(BODY [==[${text}]==])`, 'configure_file(made.hpp.in made.hpp @ONLY)'),
    },
    built: { 'made.hpp': text },
  }),
}

/** Every third header keeps its declarations behind a switch that nothing in the project turns on. */
const switched = (text: string, index: number): string =>
  index % 3 === 0 ? text.replace(/^(?!#(pragma|include|define WANT))[^]+/m, `#ifdef ${SWITCH}\n$&#endif\n`) : text

function compiles(root: string, header: string, flags: string[]): boolean {
  const args = ['-fsyntax-only', '-xc++', '-Iinclude', '-Ibuilt', ...flags, '-']
  return spawnSync(needProgram('clang'), args, { cwd: root, input: `#include "${header}"\n` }).status === 0
}

test.each(SEEDS)('a header that the compiler newly rejects never passes in full, in project %i', async (seed) => {
  const { base, change } = generateProject(seed, HEADERS)
  const [[core, after]] = Object.entries(change) as [[string, string]]
  const place = Object.values(PLACES)[seed % Object.keys(PLACES).length]
  const others = Object.entries(base as Record<string, string>).filter(([file]) => file !== core)
  const unchanged = Object.fromEntries(
    others.map(([file, text], index) => [file, file.includes('extra') ? text : switched(text, index)]),
  )
  const [old, now] = [base[core] as string, after].map((text) => {
    const { files = {}, built = {} } = place?.(core, text) ?? {}
    const written = Object.entries(built).map(([file, content]) => [`built/${file}`, content] as const)
    const { root } = new TestRepository(scratchFolder()).write({
      ...unchanged,
      ...files,
      ...Object.fromEntries(written),
    })
    return { files: { ...unchanged, ...files }, root }
  }) as [{ files: Files; root: string }, { files: Files; root: string }]

  const isBroken = Object.keys(base).some((header) =>
    [[], [`-D${SWITCH}`]].some((flags) => !compiles(now.root, header, flags) && compiles(old.root, header, flags)),
  )
  const { verdict, coverage, findings } = await TestRepository.with(old.files).write(now.files).checkPartly()
  const hasCompileError = findings.some(
    ({ rule, severity, preexisting }) =>
      /^(not-self-contained|breaks-dependent)$/.test(rule) && severity === 'error' && !preexisting,
  )
  expect({ isBroken, isSilent: verdict === 'pass' && coverage === 'full' }).not.toEqual({
    isBroken: true,
    isSilent: true,
  })
  expect({ isBroken, hasCompileError }).not.toEqual({ isBroken: false, hasCompileError: true })
})
