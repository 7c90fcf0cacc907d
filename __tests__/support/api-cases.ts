import { spawnSync } from 'node:child_process'
import { describe, expect, it } from '@jest/globals'
import { isBreak, type Finding, type Severity } from '../../src/model/finding.js'
import { header, NO_PORTABILITY, TestRepository, type Files } from './repository.js'

export interface ApiCase {
  /** The one public header, or several files. */
  base: string | Files
  head: string | Files
  /** Files that stay as they are. */
  both?: Files
  isC?: boolean
  /** "impact symbol" of each finding of the rule. Without any, the case is a near miss. */
  finds?: string | string[]
  /** The level and some words of the first. */
  level?: Severity
  says?: string
  /** "impact rule" of every other break. */
  besides?: string[]
  /** Code that compiles on both sides, to show that a near miss is one. */
  client?: string
  /** The break shows only when a program is linked, so it has no witness. */
  failsToLink?: boolean
  /** The header is generated, so gcc cannot be shown the witness. */
  isGenerated?: boolean
}

/** For a case that needs concepts or designated initialisers. */
export const CPP20: Files = { '.headerproof.yml': 'flags: [-std=gnu++20]\n' }

export const lines = (...texts: string[]): string => texts.join('\n')

/** gcc, which took no part in the verdict, must agree with every witness. */
function compiles(repository: TestRepository, source: string, isC: boolean): boolean {
  const args = ['-x', isC ? 'c' : 'c++', isC ? '-std=gnu17' : '-std=gnu++20', '-Iinclude', '-fsyntax-only', '-']
  const strictC = isC ? ['-Werror=implicit-function-declaration'] : []
  return spawnSync('gcc', [...strictC, ...args], { cwd: repository.root, input: source }).status === 0
}

function expectProofs(
  repository: TestRepository,
  findings: Finding[],
  { isC = false, client, failsToLink, isGenerated }: ApiCase,
): void {
  const witnesses = findings
    .filter(({ impact }) => impact === 'source' && !failsToLink && !isGenerated)
    .map(({ witness = '' }) => witness)
  const clients = client === undefined ? [] : [`#include <lib.${isC ? 'h' : 'hpp'}>\n${client}\n`]
  const compiling = (): string[] => [...witnesses, ...clients].filter((source) => compiles(repository, source, isC))
  if (witnesses.length + clients.length === 0) return
  expect({ atHead: compiling() }).toEqual({ atHead: clients })
  repository.git('stash', '--include-untracked')
  expect({ atBase: compiling() }).toEqual({ atBase: [...witnesses, ...clients] })
}

export function describeApiRule(rule: string, cases: Record<string, ApiCase>): void {
  describe(rule, () => {
    it.each(Object.entries(cases))('%s', async (_, sample) => {
      const { base, head, both, isC = false, finds = [], level, says, besides = [] } = sample
      const filesOf = (side: string | Files): Files =>
        typeof side === 'string' ? { [`include/lib.${isC ? 'h' : 'hpp'}`]: header(side) } : side
      // With a build file, `not-portable` can be an error, which `besides` must see.
      const untouched = both ?? (typeof base === 'string' && typeof head === 'string' ? NO_PORTABILITY : {})
      const repository = TestRepository.with({ ...untouched, ...filesOf(base) }).write(filesOf(head))
      const { findings, notes } = await repository.check()
      const own = findings.filter((finding) => finding.rule === rule)
      const others = findings.filter(
        (finding) => finding.rule !== rule && (isBreak(finding.impact) || finding.severity === 'error'),
      )
      const describe = ({ impact, symbol = '' }: Finding): string => `${impact ?? ''} ${symbol}`
      expect({
        found: own.map(describe).sort(),
        besides: others.map(({ impact, rule: id }) => `${impact ?? 'error'} ${id}`).sort(),
        notes: notes.filter((note) => !note.includes('compilation database')),
      }).toEqual({ found: [finds].flat().sort(), besides, notes: [] })
      if (says !== undefined) expect(own[0]?.message).toContain(says)
      if (level !== undefined) expect(own[0]?.severity).toBe(level)
      expect(findings.filter(({ message }) => /\$\d_\d/.test(message))).toEqual([])
      expectProofs(repository, own, sample)
    })
  })
}
