import { describe, expect, it } from '@jest/globals'
import { outline, TestRepository, type Files } from './repository.js'

export interface FileCase {
  base?: Files
  change: Files
  /** "severity path:line" of each finding of the rule; none for a near miss. */
  finds?: string[]
  says?: string
  /** Files as `--fix` leaves them. */
  fixed?: Record<string, string>
  args?: string[]
  /** Some header is expected to be skipped, or its API not to be compared. */
  isPartial?: boolean
}

export function describeRule(rule: string, cases: Record<string, FileCase>, shared: Files = {}): void {
  describe(rule, () => {
    it.each(Object.entries(cases))(
      '%s',
      async (_, { base = {}, change, finds = [], says, fixed, args = [], isPartial }) => {
        const repository = TestRepository.with({ ...shared, ...base }).write(change)
        const report = await (isPartial ? repository.checkPartly(...args) : repository.check(...args))
        expect(outline(report, rule).map((line) => line.replace(` ${rule}`, ''))).toEqual(finds)
        if (says !== undefined)
          expect(report.findings.find((finding) => finding.rule === rule)?.message).toContain(says)
        if (!fixed) return
        expect(outline(await repository.check('--fix', ...args), rule)).toEqual([])
        expect(Object.fromEntries(Object.keys(fixed).map((file) => [file, repository.read(file)]))).toEqual(fixed)
      },
    )
  })
}
