import { spawnSync } from 'node:child_process'
import { describe, expect, it } from '@jest/globals'
import { isBreak, type Finding } from '../../src/model/finding.js'
import { header, TestRepository, type Files } from './repository.js'

export interface ApiCase {
  /** The one public header, or several files. */
  base: string | Files
  head: string | Files
  isC?: boolean
  /** "impact symbol" of the rule's finding. Without it the case is a near miss. */
  finds?: string
  says?: string
  /** "impact rule" of every other break. */
  besides?: string[]
}

/** gcc, which took no part in the verdict, must agree with every witness. */
function compiles(repository: TestRepository, witness: string, isC: boolean): boolean {
  const args = ['-x', isC ? 'c' : 'c++', isC ? '-std=gnu17' : '-std=gnu++20', '-Iinclude', '-fsyntax-only', '-']
  return spawnSync('gcc', args, { cwd: repository.root, input: witness }).status === 0
}

export function describeApiRule(rule: string, cases: Record<string, ApiCase>): void {
  describe(rule, () => {
    it.each(Object.entries(cases))('%s', async (_, { base, head, isC = false, finds, says, besides = [] }) => {
      const filesOf = (side: string | Files): Files =>
        typeof side === 'string' ? { [`include/lib.${isC ? 'h' : 'hpp'}`]: header(side) } : side
      const repository = TestRepository.with(filesOf(base)).write(filesOf(head))
      const { findings, notes } = await repository.check()
      const own = findings.filter((finding) => finding.rule === rule)
      const others = findings.filter(
        (finding) => finding.rule !== rule && (isBreak(finding.impact) || finding.severity === 'error'),
      )
      const describe = ({ impact, symbol = '' }: Finding): string => `${impact ?? ''} ${symbol}`
      expect({
        found: own.map(describe),
        besides: others.map(({ impact, rule: id }) => `${impact ?? 'error'} ${id}`).sort(),
        notes,
      }).toEqual({ found: finds ? [finds] : [], besides, notes: [] })
      if (says !== undefined) expect(own[0]?.message).toContain(says)
      if (own[0]?.impact !== 'source') return

      const { witness = '' } = own[0]
      expect({ witness, atHead: compiles(repository, witness, isC) }).toEqual({ witness, atHead: false })
      repository.git('stash', '--include-untracked')
      expect({ witness, atBase: compiles(repository, witness, isC) }).toEqual({ witness, atBase: true })
    })
  })
}
