import fs from 'node:fs'
import { expect, it } from '@jest/globals'
import { header, outline, scratchFolder, TestRepository, type Files } from '../../support/repository.js'

async function remedyOf(repository: TestRepository, ...args: string[]): Promise<string> {
  const { unchecked } = await repository.checkPartly(...args)
  return unchecked[0]?.remedy ?? ''
}

/** Pastes the setting that a remedy offers into the configuration. */
const following = (repository: TestRepository, remedy: string): TestRepository => {
  const setting = /`((?:flags|configurations): .*?)`/.exec(remedy)?.[1] ?? 'none offered'
  repository.write({ '.headerproof.yml': `${setting}\n` }).git('add', '.headerproof.yml')
  repository.git('commit', '-m', 'Configure', '.headerproof.yml')
  return repository
}

const edited = (base: Files, path: string, ...lines: string[]): TestRepository =>
  TestRepository.with({ ...base, [path]: header(...lines) }).write({ [path]: header(...lines, 'int added(void);') })

it.each([
  ['#ifndef', ['#ifndef BOARD', '#error choose a board', '#endif']],
  ['#else', ['#if defined BOARD', 'int pins(void);', '#else', '#error choose a board', '#endif']],
])('names the define that gets past an #error under %s', async (_, lines) => {
  const repository = edited({}, 'include/a.h', ...lines)
  const remedy = await remedyOf(repository)
  expect(remedy).toBe('Pass the defines that it requires, as in `flags: [-DBOARD]`.')
  expect((await following(repository, remedy).check()).coverage).toBe('full')
})

it('names the define under which a host includes a new fragment', async () => {
  const host = header(
    'enum op {',
    '#if defined LIB_FAST && !defined LIB_SMALL',
    '#include "fast.inc"',
    '#endif',
    'LAST };',
  )
  const repository = TestRepository.with({ 'src/ops.h': host }).write({ 'src/fast.inc': 'ADD,\n' })
  const remedy = await remedyOf(repository)
  expect(remedy).toContain('defines: [LIB_FAST]')
  const { unchecked } = await following(repository, remedy).checkPartly()
  expect(unchecked.map(({ path }) => path)).not.toContain('src/fast.inc')
})

it('offers apt-file for an outside library, whose folder makes the coverage full', async () => {
  const repository = edited({}, 'include/a.h', '#include <acme/tls.h>')
  const remedy = await remedyOf(repository)
  expect(remedy).toContain('`apt-file search /acme/tls.h`')
  const folder = scratchFolder()
  fs.mkdirSync(`${folder}/acme`)
  fs.writeFileSync(`${folder}/acme/tls.h`, '')
  expect((await following(repository, remedy.replace('/its/folder', folder)).check()).coverage).toBe('full')
})

it('offers --configure for a value that CMake computes, and that makes the coverage full', async () => {
  const base = {
    'CMakeLists.txt':
      'cmake_minimum_required(VERSION 3.16)\nproject(l C)\nexecute_process(COMMAND expr 60 + 4 OUTPUT_VARIABLE WORD OUTPUT_STRIP_TRAILING_WHITESPACE)\nconfigure_file(conf.h.in conf.h)\n',
    'conf.h.in': '#define L_WORD @WORD@\n',
  }
  const repository = edited(base, 'include/a.h', '#include "conf.h"', '#if L_WORD + 0 != 64', '#error narrow', '#endif')
  expect(await remedyOf(repository)).toContain('--configure')
  expect((await repository.check('--configure')).coverage).toBe('full')
})

it.each<[string, Files]>([
  ['Make', { Makefile: 'table.h: gen.py\n\tpython3 gen.py > $@\n' }],
  ['CMake', { 'CMakeLists.txt': 'project(l C)\nadd_custom_command(OUTPUT table.h COMMAND python3 gen.py)\n' }],
])('does not offer --configure for a header that %s writes while building', async (_, build) => {
  const repository = edited({ ...build, '.gitignore': 'table.h\n' }, 'include/a.h', '#include "table.h"')
  expect(await remedyOf(repository)).toMatch(/^Run the build step that writes it/)
  expect((await repository.write({ 'include/table.h': header() }).check()).coverage).toBe('full')
})

it('compares the declarations that parse where both sides fail in the same others', async () => {
  const file = (...lines: string[]): Files => ({
    'include/lib.hpp': header(
      'namespace lib {',
      'using Id = decltype(vendor_id());',
      'struct Link {',
      '  Id id;',
      '  int size() const { return vendor_size(id); }',
      ...lines,
      '}',
    ),
  })
  const repository = TestRepository.with(file('  void open(int);', '};', 'int count(int);'))
  const breaks = async (...lines: string[]): Promise<string[]> => {
    const report = await repository.write(file(...lines)).checkPartly()
    expect(report.coverage).toBe('partial')
    return outline(report).filter((line) => line.startsWith('error'))
  }
  expect(await breaks('  void start(int);', '};', 'int count(int);')).toEqual([
    expect.stringMatching(/^error symbol-renamed/),
  ])
  expect(await breaks('  void open(int, int = 0);', '};', 'int count(int);', 'int more();')).toEqual([])
})
