import { spawn } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import { NODE_24, pullRequest, runAction, TOKEN, useGitHub } from '../support/action.js'
import { finished, header, ROOT, scratchFolder, TestRepository, whereIs } from '../support/repository.js'

const github = useGitHub()
const BASE = { 'include/user.hpp': header('struct User {', '  int id;', '};', 'int count();', 'int total();') }
const FAULTY = {
  'include/user.hpp': header('struct User {', '  int id;', '};', 'int count();', 'std::string name(User);'),
}

describe('a pull request', () => {
  it.each([
    ['this Node', process.execPath],
    ['Node 24', NODE_24],
  ])('is reviewed from a depth-1 clone on %s', async (_, node) => {
    const pull = pullRequest(github(), BASE, FAULTY)
    const { status, outputs, summary, commands, report } = await runAction(github(), pull, {}, {}, { node })

    expect(status).toBe(1)
    expect(outputs).toMatchObject({ verdict: 'fail', bump: 'major', errors: '2', checked: '1', skipped: '0' })
    expect(report().findings).toHaveLength(3)
    expect(github().checkRuns).toMatchObject([{ head_sha: pull.head, conclusion: 'failure' }])
    expect(
      github().checkRuns[0]?.annotations.map(({ annotation_level, start_line, title }) => [
        annotation_level,
        start_line,
        title,
      ]),
    ).toEqual([
      ['failure', 6, 'headerproof: function-removed'],
      ['failure', 6, 'headerproof: not-self-contained'],
      ['notice', 6, 'headerproof: symbol-added'],
    ])
    expect(github().comments).toHaveLength(1)
    expect(summary).toMatch(
      /^## ❌ headerproof: failed[^]*\*\*major\*\*[^]*```diff\n[^]*- int total\(\)[^]*What was checked/,
    )
    expect(commands('error')).toEqual([])
    expect(pull.workspace.git('status', '--porcelain')).toBe('')
    expect(pull.workspace.git('for-each-ref')).toBe('')
  })

  it('edits its one comment in place, down to a line when all is well', async () => {
    await runAction(github(), pullRequest(github(), BASE, FAULTY))
    await runAction(
      github(),
      pullRequest(github(), BASE, { 'include/user.hpp': `// Users.\n${BASE['include/user.hpp']}` }),
    )
    expect(github().comments.map(({ body }) => body.trim().split('\n').slice(1))).toEqual([
      [expect.stringMatching(/^✅ \*\*headerproof: passed; coverage is full\.\*\* Version bump: \*\*patch/)],
    ])
  })

  it('gets no comment when it touches no header', async () => {
    const { status, outputs } = await runAction(github(), pullRequest(github(), BASE, { README: 'Notes' }))
    expect([status, outputs.bump, github().comments.length, github().checkRuns[0]?.conclusion]).toEqual([
      0,
      'none',
      0,
      'success',
    ])
  })

  it('is not blamed for what reached the base branch later, and is annotated on its own lines', async () => {
    const later = {
      'include/user.hpp': `// One.\n// Two.\n${BASE['include/user.hpp']}`,
      'include/other.hpp': header('FILE* log();'),
    }
    const { report } = await runAction(github(), pullRequest(github(), BASE, FAULTY, { later }))
    expect(report().headers.map(({ path }) => path)).toEqual(['include/user.hpp'])
    expect(github().checkRuns[0]?.annotations.map(({ start_line }) => start_line)).toEqual([6, 6, 6])
    expect(report().findings.find(({ fix }) => fix)?.fix?.edits[0]?.line).toBe(2)
  })

  it('accepts a break by its label, and keeps it in the report and the bump', async () => {
    const { status, report } = await runAction(
      github(),
      pullRequest(github(), BASE, { 'include/user.hpp': header() }, { labels: ['api-break'] }),
    )
    expect([status, report().bump]).toEqual([0, 'major'])
    expect(report().findings.map(({ severity, accepted }) => [severity, accepted])).toContainEqual([
      'notice',
      'the pull request is labelled `api-break`',
    ])
  })

  it('leaves out what earlier steps put into the workspace, but may include it', async () => {
    const pull = pullRequest(github(), BASE, {
      'include/lib.h': header('#include "lib_config.h"', 'lib_id next(void);'),
    })
    pull.workspace.write({ 'build/lib_config.h': header('typedef int lib_id;'), 'build/broken.h': 'FILE *f;' })
    expect((await runAction(github(), pull)).report().headers).toMatchObject([
      { path: 'include/lib.h', status: 'checked' },
    ])
  })

  it('checks a project in a subfolder, on a GHES URL', async () => {
    const pull = pullRequest(
      github(),
      { 'lib/.headerproof.yml': 'public: api\n', 'lib/api/a.h': header('int a(void);') },
      { 'lib/api/a.h': header(), 'app/b.h': 'FILE *f;' },
    )
    await runAction(github(), pull, { 'working-directory': 'lib' }, { GITHUB_API_URL: `${github().url}/api/v3` })
    expect(github().checkRuns[0]?.annotations).toMatchObject([{ path: 'lib/api/a.h', annotation_level: 'failure' }])
    expect(github().requests.every(({ line }) => line.includes(' /api/v3/'))).toBe(true)
  })

  it('says so when it loosens the configuration', async () => {
    const { status, summary } = await runAction(
      github(),
      pullRequest(github(), BASE, { ...FAULTY, '.headerproof.yml': 'rules:\n  not-self-contained: off\n  api: off\n' }),
    )
    expect(status).toBe(0)
    expect(summary).toContain(
      'This change loosens .headerproof.yml, and was checked with the new settings: `not-self-contained` goes from error to off',
    )
  })

  it('keeps the token from the compiler', async () => {
    const folder = scratchFolder()
    fs.writeFileSync(`${folder}/cc`, `#!/bin/sh\nenv >> ${folder}/seen\nexec ${whereIs('gcc')} "$@"\n`, { mode: 0o755 })
    await runAction(
      github(),
      pullRequest(github(), BASE, FAULTY),
      { compiler: `${folder}/cc` },
      { GITHUB_TOKEN: TOKEN, ACTIONS_RUNTIME_TOKEN: TOKEN },
    )
    expect(fs.readFileSync(`${folder}/seen`, 'utf8')).toContain('LC_ALL=C')
    expect(fs.readFileSync(`${folder}/seen`, 'utf8')).not.toContain(TOKEN)
  })

  it('keeps the text of a change from becoming commands or markup', async () => {
    const change = {
      'include/a\n::set-output name=x::|<b>@octocat ##[error].h': header('int a(void);'),
      'include/b.h': header('_Static_assert(0, "##[add-mask]x <img src=x> @octocat |");'),
    }
    const { stdout, summary, commands } = await runAction(github(), pullRequest(github(), BASE, change), {
      'github-token': '',
    })
    expect(commands('set-output')).toEqual([])
    expect(stdout).not.toContain('##[')
    expect(summary).toContain('&#60;img src=x&#62; @&#8203;octocat \\|')
  })

  it('ends with 2 and the remedy on a bad input', async () => {
    const { status, commands, summary } = await runAction(github(), pullRequest(github(), BASE, FAULTY), {
      shard: '5/4',
    })
    expect([status, commands('error')]).toEqual([
      2,
      ['::error::shard: "5/4" is not of the form i/n.%0ACount from 1: the first of four is 1/4.'],
    ])
    expect(summary).toContain('could not run')
  })
})

describe('shards', () => {
  it('publish nothing, and their merge publishes what one run would', async () => {
    const pull = pullRequest(github(), BASE, { ...FAULTY, 'include/b.hpp': header('FILE* log();') })
    const shards = await Promise.all(['1/2', '2/2'].map((shard) => runAction(github(), pull, { shard })))
    expect(github().requests).toEqual([])
    const merged = await runAction(github(), pull, { merge: shards.map(({ outputs }) => outputs.report).join('\n') })
    const whole = await runAction(github(), pull)
    expect([merged.status, merged.report(), merged.summary]).toEqual([1, whole.report(), whole.summary])
    expect(github().checkRuns[0]?.annotations).toEqual(github().checkRuns[1]?.annotations)
    expect((await runAction(github(), pull, { merge: shards[0]?.outputs.report ?? '' })).status).toBe(2)
  })
})

it.each([
  ['workflow_run', { workflow_run: { head_repository: { full_name: 'stranger/lib' } } }],
  ['issue_comment', { issue: { pull_request: {} } }],
])("refuses to configure what may be a fork's code on %s", async (name, payload) => {
  const job = { ...pullRequest(github(), BASE, FAULTY), name, payload }
  const { status, commands } = await runAction(github(), job, { base: 'main', 'configure-args': '-DA=1' })
  expect([status, commands('error')]).toEqual([2, [expect.stringContaining('refuses `configure`')]])
})

it.each(['GITHUB_STEP_SUMMARY', 'GITHUB_OUTPUT'])('does not pass when it cannot write to %s', async (variable) => {
  const pull = pullRequest(github(), BASE, { README: 'Notes' })
  const { status, commands } = await runAction(github(), pull, {}, { [variable]: scratchFolder() })
  expect([status, commands('error'), github().checkRuns]).toEqual([2, [expect.not.stringContaining('bug')], []])
})

it('ends with its verdict when the log is closed', async () => {
  const { root } = TestRepository.with(FAULTY)
  const env = { ...process.env, GITHUB_EVENT_NAME: 'schedule', INPUT_CACHE: 'false', RUNNER_TEMP: scratchFolder() }
  const child = spawn(process.execPath, [path.join(ROOT, 'dist/index.js')], { cwd: root, env })
  child.stdout.destroy()
  expect(await finished(child)).toMatchObject({ status: 1, stderr: '' })
})
