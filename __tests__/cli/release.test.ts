import { expect, it } from '@jest/globals'
import type { Release } from '../../src/model/release.js'
import { header, TestRepository } from '../support/repository.js'

const version = (number: string) => ({ 'CMakeLists.txt': `project(lib VERSION ${number})\n` })
const lib = (...lines: string[]) => ({ 'include/lib.h': header(...lines) })

function released(): TestRepository {
  const repository = TestRepository.with({
    ...version('1.4.2'),
    ...lib('int gone(void);', 'int aged(char);', 'int wide(int);', '#define LIB_VERSION "1.4.2"'),
    'src/own.h': header('int own(void);'),
  })
  repository.git('tag', 'v1.4.2')
  return repository
}

it('writes notes on the public API alone, and fails a version that is too low', async () => {
  const repository = released()
  const added = Array.from({ length: 30 }, (_, index) => `long new${index}(long, long);`)
  repository.commit({
    ...version('1.5.0'),
    ...lib(
      '#include <stdio.h>',
      '__attribute__((deprecated)) int aged(char);',
      'int wide(int, int);',
      '#define LIB_VERSION "1.5.0"',
      ...added,
    ),
    'src/own.h': header('#include <absent/library.h>', 'broken own(void);'),
    '.headerproof.yml': 'rules: { api: off }\nstrict: true\n',
  })
  for (const tag of ['v1.6.0-rc1', 'nightly-2030-01-01', 'v9.0-kernel']) repository.git('tag', tag)
  const { status, stdout } = await repository.cli(['release', '--format', 'markdown'])
  expect([status, ...stdout.split('\n').filter(Boolean)]).toEqual([
    1,
    '## API changes since `v1.4.2`',
    'The next version is at least 2.0.0: since `v1.4.2`, the public API has 2 breaking changes. The declared version, 1.5.0, is too low.',
    '### Removed',
    '- `gone` was removed. (breaks source)',
    '### Changed',
    expect.stringMatching(/^- `wide` .*\(breaks source\)$/),
    '### Deprecated',
    '- `aged` is now deprecated.',
    '### Added',
    `- \`include/lib.h\`: ${added.map((_, index) => `\`new${index}\``).join(', ')}`,
  ])
  repository.git('tag', 'v2.0.0')
  expect(await repository.json<Release>('release', '--head', 'v2.0.0')).toMatchObject({
    schemaVersion: 1,
    from: 'v1.4.2',
    bump: 'major',
    next: '2.0.0',
    declared: '2.0.0',
    declaredIs: 'enough',
    coverage: 'full',
  })
})

it('names overloads and all that one cause changes, also in a header that was only reformatted', async () => {
  const api = (first: string, ...lines: string[]) => ({
    'include/base.hpp': header(`enum Mode { ${first}A, B, C, D, E };`, 'int put(char *);', ...lines),
  })
  const repository = TestRepository.with({
    ...api('', 'typedef int Id;'),
    'include/user.hpp': header('#include "base.hpp"', 'struct User { Id id; };'),
    'include/alone.hpp': header('#include <absent/library.h>', 'int alone(int);'),
  })
  repository.git('tag', 'v1.0.0')
  repository.commit({
    ...api('FIRST, ', 'typedef long Id;', 'int put(char *, int, int);'),
    'include/user.hpp': header('#include "base.hpp"', 'struct User {', '  Id id;', '};'),
    'include/alone.hpp': header('#include <absent/library.h>', '/// Alone.', 'int  alone(int);'),
  })
  const { stdout } = await repository.cli(['release'])
  expect(stdout).toMatch(/The change renumbers `Mode::A`, .* and `Mode::E`\. \(breaks ABI\)/)
  expect(stdout).toContain('`include/base.hpp`: `Mode::FIRST`; overloads of `put`')
  expect(stdout).toContain('`User')
  expect(stdout).not.toContain('partial')
})

it('passes a version that is not raised yet, and is partial for a gap in the public API', async () => {
  const repository = released()
  expect(await repository.cli(['release'])).toMatchObject({
    status: 0,
    stdout:
      'The next version is at least 1.4.3: since `v1.4.2`, the public API is unchanged. The project still declares 1.4.2.\n',
  })
  repository.write(lib('int gone(void) +;'))
  expect(await repository.json<Release>('release')).toMatchObject({
    coverage: 'partial',
    unchecked: [{ path: 'include/lib.h' }],
  })
})

it('finds a tag on a release branch, but not that of a later series', async () => {
  const repository = released()
  repository.commit(lib('int a(void);'))
  repository.git('checkout', '-qb', 'release-2')
  repository.git('tag', 'v2.0.0', repository.commit(version('2.0.0')))
  repository.git('checkout', '-q', 'main')
  repository.commit({ README: 'more' })
  expect((await repository.json<Release>('release')).from).toBe('v2.0.0')
  repository.git('checkout', '-qb', 'maintenance', 'v1.4.2')
  repository.commit({ README: 'fix' })
  expect((await repository.json<Release>('release')).from).toBe('v1.4.2')
  repository.git('tag', 'v1.4.3', repository.commit())
  repository.git('checkout', '-qb', 'next', 'v1.4.2')
  repository.commit({ README: 'next' })
  expect((await repository.json<Release>('release')).from).toBe('v1.4.3')
})

it.each([
  [[], 'Found no earlier release tag'],
  [['--base', 'main'], '--base main names no version'],
  [['--base', 'v1.0'], 'Unknown revision'],
])('explains what is missing with %j', async (args, complaint) => {
  const result = await TestRepository.with(lib()).cli(['release', ...args])
  expect(result).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(complaint) })
})
