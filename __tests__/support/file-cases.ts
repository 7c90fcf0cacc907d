import { describe, expect, it } from '@jest/globals'
import { TestRepository, outline, type Files } from './repository.js'

export interface FileCase {
  base?: Files
  change: Files
  /** "severity path:line" of each finding of the rule; none for a near miss. */
  finds?: string[]
  says?: string
  /** Files as `--fix` leaves them. */
  fixed?: Record<string, string>
  args?: string[]
}

export function describeRule(rule: string, cases: Record<string, FileCase>): void {
  describe(rule, () => {
    it.each(Object.entries(cases))('%s', async (_, { base = {}, change, finds = [], says = '', fixed, args = [] }) => {
      const repository = TestRepository.with(base).write(change)
      const report = await repository.check(...args)
      expect(outline(report, rule).map((line) => line.replace(` ${rule}`, ''))).toEqual(finds)
      expect(report.findings.find((finding) => finding.rule === rule)?.message ?? '').toContain(says)
      // A near miss proves nothing if the header was never looked at.
      if (finds.length === 0) expect(report.headers.filter(({ status }) => status === 'skipped')).toEqual([])
      if (!fixed) return
      expect(outline(await repository.check('--fix', ...args), rule)).toEqual([])
      expect(Object.fromEntries(Object.keys(fixed).map((file) => [file, repository.read(file)]))).toEqual(fixed)
    })
  })
}
