import fs from 'node:fs'
import { setTimeout as pause } from 'node:timers/promises'
import { expect, it } from '@jest/globals'
import type { Report } from '../../../src/model/report.js'
import {
  finished,
  header,
  outline,
  scratchFolder,
  TestRepository,
  whereIs,
  type Files,
} from '../../support/repository.js'

/** A real gcc that, for a source which names `file`, first runs a command of the shell. */
function gccThat(file: string, command: string): string {
  const program = `${scratchFolder()}/gcc`
  const script = [
    '#!/bin/sh',
    'source=$(cat)',
    `case "$source" in *${file}*) ${command} ;; esac`,
    `printf '%s\\n' "$source" | exec ${whereIs('gcc')} "$@"`,
  ]
  fs.writeFileSync(program, `${script.join('\n')}\n`, { mode: 0o755 })
  return program
}

const BASE: Files = {
  'm.c': 'int m;\n',
  'include/core.h': header('#include <stdio.h>', 'int kept(void);', 'int gone(void);'),
  'src/slow.h': header('#include "core.h"', 'FILE *slow(void);'),
}
const BREAK: Files = { 'include/core.h': header('int kept(void);') }
const HARMLESS: Files = {
  'include/core.h': header('#include <stdio.h>', 'int kept(void);', 'int gone(void);', 'int added(void);'),
}
const CHECK = ['check', '--base', 'HEAD', '--no-cache', '--format', 'json', '--exhaustive']

async function checkWith(
  change: Files,
  compiler: string,
  ...args: string[]
): Promise<{ status: number | null; report: Report }> {
  const { status, stdout } = await TestRepository.with(BASE)
    .write(change)
    .cli([...CHECK, '--compiler', compiler, ...args])
  return { status, report: JSON.parse(stdout) as Report }
}

it('keeps what is known at the time limit, and passes only if the touched headers were checked', async () => {
  const limit = ['--time-limit', '15']
  const [failed, partial, unreached] = await Promise.all([
    checkWith(BREAK, gccThat('slow.h', 'sleep 100'), ...limit),
    checkWith({ ...HARMLESS, '.headerproof.yml': 'time-limit: 15\n' }, gccThat('slow.h', 'sleep 100')),
    checkWith(HARMLESS, gccThat('core.h', 'sleep 100'), ...limit),
  ])
  // The client environments of core.h come last.
  const late = ['include/core.h', 'src/slow.h'].map((path) => ({ path, kind: 'time' }))
  expect(failed).toMatchObject({ status: 1, report: { unchecked: late } })
  expect(outline(failed.report, 'function-removed')).toEqual(['error function-removed include/core.h:2'])
  expect(partial).toMatchObject({ status: 0, report: { coverage: 'partial', bump: 'minor', unchecked: late } })
  expect(unreached).toMatchObject({
    status: 2,
    report: { verdict: 'fail', incomplete: expect.stringContaining('ran out before include/core.h') },
  })
})

it.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const)('prints what is known on %s, and not as a pass', async (signal, expected) => {
  const mark = `${scratchFolder()}/reached`
  const child = TestRepository.with(BASE)
    .write(HARMLESS)
    .start([...CHECK, '--compiler', gccThat('slow.h', `touch ${mark}; sleep 100`)])
  const result = finished(child)
  while (!fs.existsSync(mark) && child.exitCode === null) await pause(20)
  // As `timeout` does, which signals the process and then its group.
  child.kill(signal)
  await pause(1)
  child.kill(signal)
  const { status, stdout } = await result
  expect([status, JSON.parse(stdout)]).toMatchObject([
    expected,
    {
      verdict: 'fail',
      headers: [{ status: 'checked' }, { status: 'skipped' }],
      incomplete: expect.stringContaining('cancelled'),
    },
  ])
})

it('neither passes nor blames the flags if a compiler is killed', async () => {
  const killed = gccThat('slow.h', "echo 'gcc: fatal error: Killed signal terminated program cc1' >&2; exit 1")
  const change = { 'include/core.h': header('int kept(void);', 'int gone(void);') }
  expect(await checkWith(change, killed)).toMatchObject({
    status: 2,
    report: { unchecked: [{ path: 'src/slow.h', reason: expect.stringContaining('the compiler crashed') }] },
  })
})

it('refuses a time limit that is no number', async () => {
  const { status, stderr } = await TestRepository.with(BASE).cli(['check', '--time-limit', '10m'])
  expect([status, stderr]).toEqual([2, expect.stringContaining('"10m" is not a number of seconds')])
})
