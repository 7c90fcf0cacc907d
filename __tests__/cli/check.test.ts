import fs from 'node:fs'
import { describe, expect, it } from '@jest/globals'
import { header, pathWith, TestRepository } from '../support/repository.js'

const faulty = (): TestRepository =>
  TestRepository.with({ 'include/a.h': header('int a(void);'), 'a.c': '#include "a.h"\n' }).write({
    'include/a.h': header('int dump(FILE *to);'),
  })

describe('output', () => {
  it("is a compiler's, with the source, and plain unless colour is wanted", async () => {
    const repository = faulty()
    const { status, stdout, stderr } = await repository.cli(['check'])
    expect([status, stderr]).toEqual([1, ''])
    expect(stdout).toContain(
      'include/a.h:2:10: error: This header does not compile on its own: `FILE` is used, but nothing here provides it. Add `#include <stdio.h>`. [not-self-contained]\n    2 | int dump(FILE *to);\n      |          ^\n',
    )
    expect(stdout).toMatch(
      /^Failed with 2 errors and 1 notice; coverage is full; version bump: major\.\n[^]*\nChecked 1 header with clang [\d.]+; compared 2 declarations with libclang/,
    )
    expect((await repository.cli(['check'], { FORCE_COLOR: '1' })).stdout).toContain('\x1b[31merror:')
  })

  it('shows cost, rebuilds and a graph in Markdown when the includes changed', async () => {
    const { stdout } = await faulty()
      .write({ 'include/a.h': header('#include <stdio.h>', 'int a(void);', 'int dump(FILE *to);') })
      .cli(['check', '--format', 'markdown'])
    expect(stdout).toMatch(/\| `include\/a.h` \| modified \| \*\*interface changed\*\* \| 1 → \d{3} \| 1 file \|/)
    expect(stdout).toMatch(/```mermaid\nflowchart LR[^]*n0 ==>\|added\| n1/)
  })
})

describe('ends with 2, the cause and the remedy', () => {
  it.each<[string, string[], () => NodeJS.ProcessEnv, RegExp]>([
    ['an unknown revision', ['--base', 'nope'], () => ({}), /Unknown revision "nope".\n.*git fetch/],
    ['an unknown compiler', ['--compiler', 'gcc-0'], () => ({}), /"gcc-0" was not found.\nInstall/],
    ['no compiler', [], () => ({ PATH: pathWith('git') }), /No C or C\+\+ compiler.*\n.*apt-get install clang/],
    ['a flag that the compiler refuses', ['--', '--no-such-flag'], () => ({}), /refused its command line.*\n.*explain/],
    ['a path that is not there', ['nowhere'], () => ({}), /nowhere is not in the repository/],
    ['an unknown option', ['--formt', 'json'], () => ({}), /unknown option[^]*--help/],
  ])('for %s', async (_, args, env, complaint) => {
    const { status, stderr } = await faulty().cli(['check', ...args], env())
    expect([status, stderr]).toEqual([2, expect.stringMatching(complaint)])
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  it('outside a repository', async () => {
    const repository = faulty()
    fs.rmSync(repository.path('.git'), { recursive: true })
    expect(await repository.cli(['check'])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/not a git repository.*\nRun headerproof inside a checkout/),
    })
  })

  it('without libclang, after the compile checks, unless nothing needs it', async () => {
    const repository = faulty()
    const env = { PATH: pathWith('git', 'gcc') }
    expect(await repository.cli(['check'], env)).toMatchObject({
      status: 2,
      stdout: expect.stringContaining('not-self-contained'),
      stderr: expect.stringContaining('apt-get install clang'),
    })
    const off = [
      'api',
      'definition-in-header',
      'unused-include',
      'indirect-include',
      'forward-declarable',
      'include-cost',
      'using-namespace-in-header',
    ]
    repository.write({ '.headerproof.yml': `rules:\n${off.map((rule) => `  ${rule}: off\n`).join('')}` })
    expect(await repository.cli(['check'], env)).toMatchObject({ status: 1, stderr: '' })
  })
})
