import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from '@jest/globals'
import { need } from '../../support/needs.js'
import {
  finished,
  header,
  outline,
  reviewPartly,
  scratchFolder,
  TestRepository,
  type Files,
} from '../../support/repository.js'

const doubling = Array.from({ length: 40 }, (_, index) => `#define M${index + 1} M${index} M${index}`)
const MACRO_BOMB = header('#define M0 ;', ...doubling, 'M40')
const TEMPLATE_BOMB = header(
  'template <int N, long K> struct B { enum { v = B<N - 1, K * 2>::v + B<N - 1, K * 2 + 1>::v }; };',
  'template <long K> struct B<0, K> { enum { v = 0 }; };',
  'extern char x[B<50, 0>::v + 1];',
)
const SOUND = { 'sound.h': header('int dump(FILE *);') }

it.each<[string, Files, string[]]>([
  ['an endless macro', { 'bad.hpp': MACRO_BOMB }, []],
  ['an endless template under gcc', { 'bad.hpp': TEMPLATE_BOMB }, ['--compiler', 'gcc']],
  ['a huge header', { 'bad.hpp': Buffer.alloc(100 << 20, 'int a;\n') }, []],
  ['a crash of the parser', { 'bad.hpp': header('#pragma clang __debug parser_crash') }, []],
])('%s costs that header alone, and fails it', async (_, bad, args) => {
  need('Linux')
  const report = await reviewPartly({ '.headerproof.yml': 'timeout: 8\n' }, { ...bad, ...SOUND }, ...args)
  expect(outline(report)).toEqual(['error not-self-contained sound.h:2', 'error not-checked bad.hpp:1'])
})

it('does not wait for ever on a pipe', async () => {
  need('a POSIX system')
  const repository = TestRepository.with({ '.headerproof.yml': 'timeout: 3\n' }).write({
    'bad.h': header('#define PIPE "pipe"', '#include PIPE'),
  })
  execFileSync('mkfifo', [repository.path('pipe')])
  expect(outline(await repository.checkPartly())).toEqual(['error not-checked bad.h:1'])
})

it.each<[string, (secret: string) => Files]>([
  ['by its path', (secret) => ({ 'a.h': header(`#include "${secret}"`, 'WORD x;') })],
  [
    'through a macro',
    (secret) => ({ 'a.h': header(`#define FILE_NAME "${secret}"`, '#include FILE_NAME', 'WORD x;') }),
  ],
  ['through a link', (secret) => ({ 'a.h': header('#include "link.h"', 'WORD x;'), 'link.h': { link: secret } })],
  [
    'through a search folder',
    (secret) => ({
      'a.h': header('#include <secret.h>', 'WORD x;'),
      '.headerproof.yml': `flags: [-I${secret.replace('/secret.h', '')}]\n`,
    }),
  ],
  ['as data', (secret) => ({ 'a.h': header('static const char data[] = {', `#embed "${secret}"`, '};') })],
  ["from git's folder", () => ({ 'a.h': header('#include ".git/secret.h"', 'WORD x;') })],
])('quotes nothing from a file outside that is included %s', async (_, change) => {
  const [secret, text] = [`${scratchFolder()}/secret.h`, '#define WORD hunter2\nhunter2 password;\n']
  fs.writeFileSync(secret, text)
  const report = await TestRepository.with({})
    .write({ ...change(secret), '.git/secret.h': text })
    .checkPartly()
  expect(JSON.stringify(report)).not.toContain('hunter2')
  expect(report.verdict).toBe('fail')
})

const processesIn = (folder: string): string[] =>
  fs.readdirSync('/proc').filter((pid) => {
    try {
      return fs.readlinkSync(`/proc/${pid}/cwd`).startsWith(folder)
    } catch {
      return false
    }
  })

it.each([[[]], [['--compiler', 'gcc']]])('leaves no process and no folder when it is cancelled %j', async (args) => {
  need('Linux')
  const repository = TestRepository.with({})
  repository.commit({ 'bad.hpp': TEMPLATE_BOMB })
  const temp = scratchFolder()
  const child = repository.start(['check', '--all', '--head', 'HEAD', ...args], { TMPDIR: temp })
  const result = finished(child)
  while (processesIn(`${temp}/headerproof-`).length === 0 && child.exitCode === null) await sleep(50)
  child.kill('SIGTERM')
  expect((await result).status).toBe(143)
  for (let tries = 0; tries < 100 && processesIn(temp).length > 0; tries++) await sleep(50)
  expect([processesIn(temp), fs.readdirSync(temp)]).toEqual([[], []])
})
