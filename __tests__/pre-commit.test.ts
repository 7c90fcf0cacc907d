import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect, it } from '@jest/globals'
import { need, needProgram } from './support/needs.js'
import { CLI, header, ROOT, scratchFolder, TestRepository, type Files } from './support/repository.js'

/** A project with our hook installed in the real pre-commit. The command comes from PATH, to save installing it. */
function withHook(files: Files) {
  need('a POSIX system')
  needProgram('pre-commit')
  const hooks = TestRepository.with({
    '.pre-commit-hooks.yaml': fs.readFileSync(path.join(ROOT, '.pre-commit-hooks.yaml')),
  })
  const home = scratchFolder()
  fs.writeFileSync(path.join(home, 'headerproof'), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, {
    mode: 0o755,
  })
  const config = {
    repos: [
      { repo: hooks.root, rev: hooks.git('rev-parse', 'HEAD'), hooks: [{ id: 'headerproof', language: 'system' }] },
    ],
  }
  const project = new TestRepository().write({ ...files, '.pre-commit-config.yaml': JSON.stringify(config) })
  const env = { ...process.env, XDG_CACHE_HOME: home, PATH: `${home}${path.delimiter}${process.env.PATH ?? ''}` }
  const run = (program: string, ...args: string[]): string => {
    const { status, stdout, stderr } = spawnSync(program, args, { cwd: project.root, env, encoding: 'utf8' })
    return `status ${status ?? ''}: ${stdout}${stderr}`
  }
  project.git('add', '-A')
  return {
    project,
    run,
    commit: (): string => {
      run('pre-commit', 'install')
      return run('git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'change')
    },
  }
}

const SOUND = header('int a(void);')
const FAULTY = header('int dump(FILE *to);')

it("checks a repository's first commit, and no untracked file", () => {
  const { project, commit } = withHook({ 'include/a.h': FAULTY })
  expect(commit()).toMatch(/^status 1:[^]*not-self-contained/)
  project.write({ 'include/a.h': SOUND }).git('add', '-A')
  project.write({ 'include/draft.h': FAULTY })
  expect(commit()).toMatch(/^status 0:/)
})

it('stops a commit that only deletes a header, or includes one that was not added', () => {
  const { project, commit } = withHook({ 'include/a.h': header('#include "t.h"'), 'include/t.h': SOUND })
  project.commit()
  project.git('rm', '-q', 'include/t.h')
  expect(commit()).toMatch(/^status 1:[^]*breaks-dependent/)
  project.git('reset', '-q', '--hard')
  project.write({ 'include/a.h': header('#include "t.h"', '#include "forgotten.h"') }).git('add', '-A')
  project.write({ 'include/forgotten.h': header() })
  expect(commit()).toMatch(/^status 1:[^]*forgotten\.h/)
})

it('audits under --all-files, and reviews the range of --from-ref', () => {
  const { project, run } = withHook({ 'include/a.h': SOUND, 'include/old.h': FAULTY })
  project.commit()
  project.commit({ 'include/a.h': header() })
  expect(run('pre-commit', 'run', '--all-files')).toMatch(/^status 1:[^]*include\/old\.h/)
  const range = run('pre-commit', 'run', '--from-ref', 'HEAD~1', '--to-ref', 'HEAD')
  expect([range, range.includes('old.h')]).toEqual([expect.stringMatching(/^status 1:[^]*function-removed/), false])
})
