import { expect, it } from '@jest/globals'
import { readChange, type Change } from '../../src/git/change.js'
import { Repository } from '../../src/git/repository.js'
import { ambientFiles, type Tree } from '../../src/git/tree.js'
import { scratchFolder, TestRepository } from '../support/repository.js'

/** A project whose last commit moves the submodule `dep`. */
function bumped() {
  const library = TestRepository.with({ 'same.h': 'same', 'edited.h': 'old', 'gone.h': 'gone' })
  const project = TestRepository.with({ 'a.h': '' })
  project.git('submodule', 'add', '-q', `file://${library.root}`, 'dep')
  const base = project.commit()
  library.commit({ 'edited.h': 'new', 'gone.h': null, 'fresh.h': 'fresh' })
  project.git('submodule', 'update', '-q', '--remote')
  return { library, project, base, head: project.commit() }
}

function clone({ root }: TestRepository, ...options: string[]): TestRepository {
  const folder = scratchFolder()
  new TestRepository().git('clone', '-q', ...options, `file://${root}`, folder)
  return new TestRepository(folder)
}

const changeIn = async ({ root }: TestRepository, base: string, head?: string, isCheckedOut?: boolean) =>
  readChange(await Repository.open(root), base, head, isCheckedOut)

/** What a side has of the submodule, once the files on disk are added. */
async function seenBy(side: Tree | undefined): Promise<string[]> {
  const tree = side?.withAmbient(await ambientFiles(await Repository.open(side.root)))
  const files = [...(tree?.entries.keys() ?? [])].filter((file) => file.startsWith('dep/')).sort()
  await tree?.load(files)
  return files.map((file) => String(tree?.read(file)))
}

async function expectBothSides({ base, head, files, unreadSubmodules }: Change): Promise<void> {
  expect(files.map(({ status, path }) => `${status} ${path}`)).toEqual([
    'modified dep/edited.h',
    'added dep/fresh.h',
    'deleted dep/gone.h',
  ])
  expect([await seenBy(base), await seenBy(head), unreadSubmodules]).toEqual([
    ['old', 'gone', 'same'],
    ['new', 'fresh', 'same'],
    [],
  ])
}

it('gives each side its own commit of a submodule, staged or not', async () => {
  const { project, base } = bumped()
  await expectBothSides(await changeIn(project, base))
  project.git('reset', '-q', base)
  await expectBothSides(await changeIn(project, base))
})

it('does so whatever commit the work tree has', async () => {
  const { project, base, head } = bumped()
  project.git('checkout', '-q', '--recurse-submodules', base)
  await expectBothSides(await changeIn(project, base, head))
  expect(await seenBy((await changeIn(project, head, head)).head)).toEqual(['new', 'fresh', 'same'])
})

it('fetches the old commit of a shallow submodule', async () => {
  const { library, project, base, head } = bumped()
  library.git('config', 'uploadpack.allowAnySHA1InWant', 'true')
  const workspace = clone(project, '--recurse-submodules', '--shallow-submodules')
  await expectBothSides(await changeIn(workspace, base, head, true))
})

it('names a moved submodule that is not checked out, but not one that stayed or is new', async () => {
  const { project, base, head } = bumped()
  const workspace = clone(project)
  const unreadFrom = async (from: string) => (await changeIn(workspace, from, head, true)).unreadSubmodules
  expect([await unreadFrom(base), await unreadFrom(head), await unreadFrom(`${base}~1`)]).toEqual([['dep'], [], []])
})
