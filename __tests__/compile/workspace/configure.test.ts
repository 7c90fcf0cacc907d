import { beforeEach, expect, it } from '@jest/globals'
import { needProgram } from '../../support/needs.js'
import { header, outline, pathWith, review, reviewPartly, TestRepository } from '../../support/repository.js'

const API = ['#include "conf.h"', '#if ANSWER == 42', 'int keep(void);']
const HEADERS = { 'src/x.h': header(...API, 'int gone(void);', '#endif'), 'src/p.h': header('int p(void);') }
const REMOVALS = { 'src/x.h': header(...API, '#endif'), 'src/p.h': header() }

// Only a real run can tell the answer, and which header is installed.
const cmake = (...more: string[]): string =>
  [
    'cmake_minimum_required(VERSION 3.21)',
    'project(x NONE)',
    'execute_process(COMMAND ${CMAKE_COMMAND} -E echo_append x OUTPUT_VARIABLE NAME)',
    'execute_process(COMMAND ${CMAKE_COMMAND} -E echo_append 42 OUTPUT_VARIABLE ANSWER)',
    'configure_file(conf.h.in conf.h)',
    'install(FILES src/${NAME}.h ${CMAKE_BINARY_DIR}/conf.h DESTINATION include)',
    ...more,
  ].join('\n')
const CMAKE = { ...HEADERS, 'CMakeLists.txt': cmake(), 'conf.h.in': header('#define ANSWER @ANSWER@') }
const MESON = {
  ...HEADERS,
  'src/x.c': '#include "x.h"\n',
  'meson.build': `project('x', 'c')
    say = find_program('printf')
    configure_file(output: 'conf.h', configuration: {'ANSWER': run_command(say, '42', check: true).stdout()}, install_dir: 'include')
    install_headers('src' / run_command(say, 'x.h', check: true).stdout())
    library('x', 'src/x.c')\n`,
}

beforeEach(() => {
  needProgram('cmake')
})

it.each([
  ['CMake', CMAKE],
  ['Meson', MESON],
])('takes generated headers and the install list from %s', async (tool, base) => {
  needProgram(tool.toLowerCase())
  const repository = TestRepository.with(base).write(REMOVALS)
  const report = await repository.check('--configure')
  expect(
    report.findings.filter(({ impact }) => impact === 'source').map(({ symbol, severity }) => [symbol, severity]),
  ).toEqual([['gone', 'error']])
  expect(repository.git('status', '--short', '--ignored').split('\n')).toHaveLength(2)
})

it('passes arguments on, but no token', async () => {
  const guard = 'if(NOT WANTED OR DEFINED ENV{GITHUB_TOKEN})\nmessage(FATAL_ERROR "wrong surroundings")\nendif()'
  const repository = TestRepository.with({ ...CMAKE, 'CMakeLists.txt': cmake(guard) }).write(REMOVALS)
  const { stdout } = await repository.cli(['check', '--base', 'HEAD', '--configure-arg=-DWANTED=ON'], {
    GITHUB_TOKEN: 'secret',
  })
  expect(stdout).toContain('function-removed')
  expect(stdout).not.toContain('does not configure')
})

it("reports what an option's new default takes from clients", async () => {
  const withDefault = (value: string): string =>
    cmake().replace('configure_file', `option(ON_ "" ${value})\nif(NOT ON_)\nset(ANSWER 0)\nendif()\nconfigure_file`)
  const change = { 'CMakeLists.txt': withDefault('OFF') }
  const report = await review({ ...CMAKE, 'CMakeLists.txt': withDefault('ON') }, change, '--configure')
  const removed = report.findings.filter(({ rule }) => rule === 'function-removed')
  expect(removed.map(({ symbol }) => symbol).sort()).toEqual(['gone', 'keep'])
})

const BROKEN = { 'CMakeLists.txt': cmake('message(FATAL_ERROR "no good")') }

it('fails on the line of the build file when the head no longer configures', async () => {
  const report = await reviewPartly(CMAKE, BROKEN, '--configure')
  expect(outline(report)).toEqual(['error not-checked CMakeLists.txt:7'])
  expect(report.findings[0]?.message).toMatch(/no longer configures.*no good/)
})

it('only reads the build files when the base does not configure, and says so', async () => {
  const repository = TestRepository.with({ ...CMAKE, ...BROKEN }).write({
    'src/p.h': header('int p(void);', 'int q(void);'),
  })
  expect((await repository.check('--configure')).notes).toContainEqual(
    expect.stringMatching(/base does not configure.*no good/),
  )
})

it('names the tool that is missing', async () => {
  const repository = TestRepository.with(CMAKE).write(REMOVALS)
  const { status, stderr } = await repository.cli(['check', '--base', 'HEAD', '--configure'], {
    PATH: pathWith('git', 'clang'),
  })
  expect([status, stderr]).toEqual([2, expect.stringContaining('apt-get install cmake')])
})
