import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { describe, expect, it } from '@jest/globals'
import { explainFailure } from '../../src/model/errors.js'
import { need } from '../support/needs.js'
import { CLI, header, scratchFolder, TestRepository } from '../support/repository.js'

const project = (): TestRepository =>
  TestRepository.with({ 'include/a.h': header('int a(void);'), 'm.c': '#include "a.h"\n', 'README.md': '# Title\n' })

it.each([
  [['check', 'nope.h'], 'nope.h is not in the repository: it does not exist'],
  [['check', '..'], '.. is not in the repository'],
  [['check', '--base', ''], 'after `headerproof check --base` is empty'],
  [['check', '--config='], 'after `headerproof check --config=` is empty'],
  [['included-by', 'nope.h'], 'no #include names it'],
  [['tree', 'README.md'], 'README.md is not a C or C++ file'],
  [['tree', 'include'], 'include is a folder'],
])('refuses %j', async (args, complaint) => {
  expect(await project().cli(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(complaint) })
})

it('takes a standard header that nothing includes for no mistake', async () => {
  expect(await project().cli(['included-by', 'stdio.h'])).toEqual({ status: 0, stdout: '', stderr: '' })
})

it('remarks on a file that is no code, and passes', async () => {
  expect(await project().cli(['check', 'README.md'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('not named like a C or C++ file: README.md'),
  })
})

it.each(['', 'relative'])('keeps the cache out of the repository with XDG_CACHE_HOME="%s"', async (XDG_CACHE_HOME) => {
  const [repository, HOME] = [project(), scratchFolder()]
  await repository.cli(['check', '--all'], { XDG_CACHE_HOME, HOME })
  expect([repository.git('status', '--short'), fs.existsSync(`${HOME}/.cache/headerproof`)]).toEqual(['', true])
})

it('keeps a path with a line break on one line', async () => {
  const repository = project().write({ 'n\nFORGED.c': '#include "a.h"\n' })
  for (const args of [['rank'], ['tree', 'n\nFORGED.c']]) {
    const { stdout, stderr } = await repository.cli(args)
    expect(`${stdout}\n${stderr}`).not.toMatch(/^FORGED/m)
  }
})

it('does not pass when its output is cut short', () => {
  need('a POSIX system')
  const command = 'trap "" XFSZ; ulimit -f 1; exec "$@" > report.sarif'
  const args = ['-c', command, 'sh', process.execPath, CLI, 'check', '--format', 'sarif']
  expect(spawnSync('sh', args, { cwd: project().root, encoding: 'utf8' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no space left'),
  })
})

describe('what the system refuses is not called a bug', () => {
  it.each(['EACCES', 'EROFS', 'ENOSPC', 'ELOOP'])('%s', (code) => {
    expect(explainFailure(Object.assign(new Error(code), { code, path: 'a.h' }))).toMatch(/^Cannot use a\.h: .*\n.+\.$/)
  })

  // Root may read everything, so it gives that right up first.
  const plainUser = process.getuid?.() === 0 ? ['setpriv', '--bounding-set=-dac_override,-dac_read_search'] : []

  it.each(['include/a.h', 'include'])('%s without permission, which is not taken for deleted either', (closed) => {
    need('a POSIX system')
    const repository = project().write({ 'include/a.h': header('int a(void);', 'int b(void);') })
    fs.chmodSync(repository.path(closed), 0)
    const [program, ...args] = [...plainUser, process.execPath, CLI, 'check', '--no-cache']
    const result = spawnSync(program, args, { cwd: repository.root, encoding: 'utf8' })
    fs.chmodSync(repository.path(closed), 0o700)
    expect(result).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/include\/a\.h.*permission (is )?denied/i),
    })
  })
})
