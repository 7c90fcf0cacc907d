import fs from 'node:fs'
import { expect, it } from '@jest/globals'
import { findRenames } from '../../src/git/renames.js'
import { Repository } from '../../src/git/repository.js'
import { Tree } from '../../src/git/tree.js'
import type { Report } from '../../src/model/report.js'
import { header, outline, review, TestRepository } from '../support/repository.js'

const involved = ({ headers }: Report): string[] => headers.map(({ involvement, path }) => `${involvement} ${path}`)

it('sees every kind of change, in any letter case, committed or not', async () => {
  const report = await review(
    {
      'a.H': header('int a();'),
      'b.hh': header('int b();'),
      'c.hxx': header('int c();', 'int d();'),
      'lib.def': 'EXPORTS\n',
    },
    {
      'a.H': header('long a();'),
      'b.hh': null,
      'c.hxx': null,
      'moved.hxx': header('int c();', 'int d();'),
      'new.h++': header('int e();'),
      'lib.def': 'EXPORTS\n a\n',
    },
  )
  expect(involved(report)).toEqual(['modified a.H', 'deleted b.hh', 'renamed moved.hxx', 'added new.h++'])
})

it('compares with the merge base of the default branch, or with the base as it is', async () => {
  const repository = TestRepository.with({ 'a.h': header('int a(void);') })
  repository.git('branch', 'topic')
  repository.commit({ 'later.h': header('int later(void);') })
  repository.git('checkout', '-q', 'topic')
  repository.commit({ 'a.h': header('long a(void);') })
  expect(involved(await repository.json('check'))).toEqual(['modified a.h'])
  expect(involved(await repository.json('check', '--no-merge-base'))).toEqual(['modified a.h', 'deleted later.h'])
})

it('checks a commit that is not checked out, whatever the work tree holds', async () => {
  const repository = TestRepository.with({ 'a.h': header('#include "t.h"'), 't.h': header() })
  const head = repository.commit({ 't.h': null })
  repository.commit({ 't.h': header() })
  expect(outline(await repository.check('--base', `${head}~1`, '--head', head), 'breaks-dependent')).toEqual([
    'error breaks-dependent t.h:1',
  ])
})

it('takes a new time on a file for no change, and leaves the index alone', async () => {
  const repository = TestRepository.with({ 'a.h': header('int a(void);'), 'b.h': header() }).write({
    'b.h': header('int b(void);'),
  })
  fs.utimesSync(repository.path('a.h'), 1, 1)
  const index = fs.readFileSync(repository.path('.git/index'))
  expect(involved(await repository.check())).toEqual(['modified b.h'])
  expect(fs.readFileSync(repository.path('.git/index'))).toEqual(index)
})

it('keeps to the paths that are named, from the current folder', async () => {
  const repository = TestRepository.with({}).write({ 'x/a.h': header(), 'y/b.h': header() })
  const { stdout } = await repository.cli(['check', '--all', '--format', 'json', '.'], {}, 'y')
  expect(involved(JSON.parse(stdout) as Report)).toEqual(['audited y/b.h'])
})

it('lets both sides include ignored files and submodules, and checks neither', async () => {
  const library = TestRepository.with({ 'include/dep.h': header('typedef int dep_id;', 'int dep(void);') })
  const repository = TestRepository.with({
    '.gitignore': 'out/\n',
    'include/a.h': header('#include <dep.h>', '#include "made.h"', 'dep_id a(made_id);'),
  })
  repository.git('submodule', 'add', '-q', library.root, 'dep')
  repository.commit({ 'out/made.h': header('typedef int made_id;') })
  const report = await repository
    .write({ 'include/a.h': header('#include <dep.h>', '#include "made.h"', 'dep_id a(made_id, int);') })
    .check()
  expect([involved(report), outline(report)]).toEqual([
    ['modified include/a.h'],
    ['error function-signature-changed include/a.h:4'],
  ])
})

it('pairs every file of a large renaming', async () => {
  const indexes = Array.from({ length: 600 }, (_, index) => index)
  const repository = await Repository.open(new TestRepository().root)
  const treeOf = (prefix: string): Tree => {
    const textOf = (index: number): string => `#ifndef ${prefix}${index}\nint a${index};\nint b${index};\n#endif\n`
    return new Tree(
      repository,
      new Map(indexes.map((index) => [`${prefix}${index}.h`, { content: Buffer.from(textOf(index)) }])),
    )
  }
  const [base, head] = [treeOf('old'), treeOf('new')]
  expect([...findRenames(base, [...base.entries.keys()], head, [...head.entries.keys()])]).toEqual(
    indexes.map((index) => [`new${index}.h`, `old${index}.h`]),
  )
})
