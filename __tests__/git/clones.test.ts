import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { obtainRevision } from '../../src/git/base.js'
import { latestRelease } from '../../src/git/releases.js'
import { Repository } from '../../src/git/repository.js'
import { commitTree } from '../../src/git/tree.js'
import { checkOut, pullRequest, runAction, useGitHub } from '../support/action.js'
import { header, scratchFolder, TestRepository, whereIs } from '../support/repository.js'

/** A PATH whose `git` first runs these shell commands. */
function gitThat(script: string): NodeJS.ProcessEnv {
  const folder = scratchFolder()
  fs.writeFileSync(path.join(folder, 'git'), `#!/bin/bash\n${script}\nexec ${whereIs('git')} "$@"\n`, { mode: 0o755 })
  return { PATH: `${folder}${path.delimiter}${process.env.PATH ?? ''}` }
}

describe('a depth-1 checkout', () => {
  function history() {
    const origin = TestRepository.with({ 'a.h': '1' })
    const first = origin.git('rev-parse', 'HEAD')
    origin.git('tag', '-a', '-m', 'release', 'v1')
    origin.git('branch', 'release/1')
    origin.git('update-ref', 'refs/pull/3/head', first)
    origin.commit()
    return { origin, first, tip: origin.commit() }
  }

  it('finds a base by any name that a full clone knows, and moves no ref', async () => {
    const { origin, first, tip } = history()
    const names = ['v1', 'tags/v1', 'refs/tags/v1', 'release/1', 'origin/release/1', 'refs/remotes/origin/release/1']
    const further = ['refs/heads/release/1', 'refs/pull/3/head', 'HEAD~2', 'origin/HEAD^^', first, first.slice(0, 9)]
    for (const name of [...names, ...further]) {
      const workspace = checkOut(origin, tip)
      const found = await obtainRevision(await Repository.open(workspace.root), name)
      expect([name, found, workspace.git('for-each-ref')]).toEqual([name, first, ''])
    }
  })

  it('tells a wrong name from an origin that does not answer', async () => {
    const { origin, tip } = history()
    const workspace = checkOut(origin, tip)
    const repository = await Repository.open(workspace.root)
    await expect(obtainRevision(repository, 'v9')).rejects.toThrow('neither this clone nor origin has it')
    await expect(obtainRevision(repository, '--all')).rejects.toThrow('Unknown revision')
    workspace.git('remote', 'set-url', 'origin', `file://${scratchFolder()}`)
    await expect(obtainRevision(repository, 'v1')).rejects.toThrow('origin could not be asked')
    expect(await latestRelease(repository, { pattern: 'v*', tip })).toBe('unknown')
  })
})

describe('a partial clone', () => {
  const FILES = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`h${index}.h`, `int f${index};`]))

  function partialClone() {
    const origin = TestRepository.with(FILES)
    origin.commit(Object.fromEntries(Object.keys(FILES).map((file) => [file, null])))
    return { origin, workspace: checkOut(origin, origin.git('rev-parse', 'HEAD'), '--depth=2', '--filter=blob:none') }
  }

  it('fetches the files of the base in one request, with our credentials if its own fail', async () => {
    const { origin, workspace } = partialClone()
    const closed = `file://${scratchFolder()}`
    workspace.git('remote', 'set-url', 'origin', closed)
    const packs = () => fs.readdirSync(workspace.path('.git/objects/pack')).filter((name) => name.endsWith('.pack'))
    const packsBefore = packs().length
    const credentials = [`url.file://${origin.root}.insteadOf=${closed}`]
    const tree = await commitTree(await Repository.open(workspace.root, { credentials }), 'HEAD~1')
    await tree.load(Object.keys(FILES))
    expect([String(tree.read('h7.h')), packs().length - packsBefore]).toEqual(['int f7;', 1])
  })

  it("gives git's reason when they cannot be had", async () => {
    const { workspace } = partialClone()
    workspace.git('remote', 'set-url', 'origin', `file://${scratchFolder()}`)
    const tree = await commitTree(await Repository.open(workspace.root), 'HEAD~1')
    await expect(tree.load(['h7.h'])).rejects.toThrow(/could not read file contents.*\n.*persist-credentials/)
  })
})

it('stops at a damaged object, and does not blame a filter', async () => {
  const repository = TestRepository.with({ 'a.h': header('int a(void);') }).write({ 'a.h': header() })
  const id = repository.git('rev-parse', 'HEAD:a.h')
  repository.write({ [`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`]: 'damaged' })
  expect(await repository.cli(['check'])).toMatchObject({ status: 2, stderr: expect.stringContaining('git fsck') })
})

describe('an old git', () => {
  const github = useGitHub()

  it('is told the minimum', async () => {
    const env = gitThat('[[ $* == *--version* ]] && exec echo git version 2.17.1')
    expect(await TestRepository.with({}).cli(['check'], env)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('git 2.17 is too old.\nInstall git 2.25 or later.'),
    })
  })

  it("works in a container's workspace without `-c safe.directory` or `rev-parse --end-of-options`", async () => {
    const pull = pullRequest(github(), { 'include/a.h': header('int a(void);') }, { 'include/a.h': header() })
    // Only root can give a folder away.
    if (process.getuid?.() === 0) fs.chownSync(pull.workspace.root, 12345, 12345)
    const env = gitThat(
      '[[ $* == *rev-parse*--end-of-options* ]] && exit 128\nset -- "${@/#safe.directory=/un.known=}"',
    )
    const { status, commands } = await runAction(github(), pull, {}, env)
    expect([status, commands('error')]).toEqual([1, []])
  })
})
