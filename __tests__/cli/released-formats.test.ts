// The files in released/ were written by, or for, version 0.1.0. Never write them anew: users have such files.
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from '@jest/globals'
import type { Report } from '../../src/model/report.js'
import { header, outline, ROOT, TestRepository } from '../support/repository.js'

const FOLDER = path.join(ROOT, '__tests__/cli/released')
const stored = (name: string): string => fs.readFileSync(path.join(FOLDER, name), 'utf8')
const REPORT = JSON.parse(stored('report.json')) as Report

/** What other programs read of a finding, and what its comments and alerts are known by. */
const lasting = ({ findings }: Report) =>
  findings.map(({ rule, severity, path: file, line, symbol, impact, fix, fingerprint }) => ({
    place: `${file}:${line}`,
    ...{ rule, severity, symbol, impact, fix, fingerprint },
  }))

/** Every key with the type of its value, such as `.findings[].line: number`. */
function shapeOf(value: unknown, at = ''): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => shapeOf(item, `${at}[]`))
  if (typeof value !== 'object' || value === null) return [`${at}: ${typeof value}`]
  return Object.entries(value).flatMap(([key, inner]) => shapeOf(inner, `${at}.${key}`))
}

it('gives the stored findings under the stored configuration, in a report that has every stored field', async () => {
  const repository = TestRepository.with({
    '.headerproof.yml': stored('headerproof.yml'),
    'include/net/socket.h': stored('socket.h').replace('#include <stddef.h>\n', ''),
  })
  repository.git('tag', 'v1.0.0')
  repository.write({
    'include/net/socket.h': repository.read('include/net/socket.h').replace(/.*net_(close|reset).*\n/g, ''),
    'include/net/log.h': header('int net_log(FILE *to);'),
  })
  const report = await repository.json<Report>('check')
  expect(report).toMatchObject({ schemaVersion: 1, verdict: REPORT.verdict, bump: REPORT.bump })
  expect(lasting(report)).toEqual(expect.arrayContaining(lasting(REPORT)))
  expect(shapeOf(REPORT).filter((field) => !shapeOf(report).includes(field))).toEqual([])
})

describe('stored shard reports', () => {
  const shards = [1, 2].map((index) => path.join(FOLDER, `shard-${index}.json`))

  it('merge into the stored report', async () => {
    const merged = await new TestRepository().json<Report>('merge', ...shards)
    expect(merged).toMatchObject({ verdict: REPORT.verdict, bump: REPORT.bump, headers: REPORT.headers })
    expect([lasting(merged), merged.coverage]).toEqual([lasting(REPORT), 'full'])
  })

  it.each(['text', 'markdown', 'sarif'])('render as %s', async (format) => {
    expect(await new TestRepository().cli(['merge', '--format', format, ...shards])).toEqual({
      status: 1,
      stdout: expect.stringContaining('net_close'),
      stderr: '',
    })
  })
})

it('takes a stored listing of format 1 as up to date until the API changes', async () => {
  const headers = { 'include/net/socket.h': stored('socket.h'), 'include/net/widget.hpp': stored('widget.hpp') }
  const repository = TestRepository.with({ ...headers, 'headerproof.api': stored('headerproof.api') })
  const staleAfter = async (line: string): Promise<string[]> => {
    for (const [file, text] of Object.entries(headers)) repository.write({ [file]: `${text}${line}\n` })
    return outline(await repository.check(), 'stale-api-snapshot')
  }
  expect(await staleAfter('// Only a comment.')).toEqual([])
  expect(await staleAfter('int added(void);')).not.toEqual([])
})
