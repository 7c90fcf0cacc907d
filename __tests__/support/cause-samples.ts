import { subscribe, unsubscribe } from 'node:diagnostics_channel'
import { expect, it } from '@jest/globals'
import type { SkipKind } from '../../src/model/skip.js'
import { outline, TestRepository, type Files } from './repository.js'

export interface CauseSample<Id> {
  base?: Files
  change: Files
  args?: string[]
  /** The first row that matches; none if the sample is for what happens past the last. */
  cause?: Id
  /** Earlier rows that it looks like, and that must not match. */
  unlike?: Id[]
  /** As `outline` gives them. */
  finds?: string[]
  /** Part of the first finding's message or, without one, of the first gap's reason. */
  says?: string
  /** The kinds of what is left unchecked. Without any, a header that does not fail must be checked in full. */
  gaps?: SkipKind[]
  /** The only header is skipped as a whole. */
  isSkipped?: boolean
  /** Part of the first gap's remedy. */
  remedy?: string
  /** The configuration that the first finding names. */
  under?: string
  /** The text that the first finding's fix writes. */
  fix?: string
}

/** Runs the samples of a table of causes, and fails for a row that lacks a sample or a near miss. */
export function describeCauses<Id extends string>(
  table: Record<Id, unknown>,
  samples: Record<string, CauseSample<NoInfer<Id>>>,
): void {
  const ids: unknown[] = Object.keys(table)

  it('has a sample that each row matches, and one that it must not', () => {
    const position = (id: Id | undefined): number => (id === undefined ? ids.length : ids.indexOf(id))
    const all = Object.values(samples)
    const nearMisses = all.flatMap(({ cause, unlike = [] }) => unlike.filter((id) => position(id) < position(cause)))
    expect(new Set(all.flatMap(({ cause }) => cause ?? []))).toEqual(new Set(ids))
    expect(new Set(nearMisses)).toEqual(new Set(ids))
  })

  it.each(Object.entries(samples))(
    '%s',
    async (_, { base = {}, change, args = [], cause, finds = [], says, gaps, isSkipped, remedy, under, fix }) => {
      const matched: unknown[] = []
      const record = (id: unknown): void => void matched.push(id)
      const repository = TestRepository.with(base).write(change)
      subscribe('headerproof:cause', record)
      const report = await (gaps ? repository.checkPartly(...args) : repository.check(...args)).finally(() =>
        unsubscribe('headerproof:cause', record),
      )
      const { findings, unchecked, headers } = report
      expect([matched.find((id) => ids.includes(id)), outline(report)]).toEqual([cause, finds])
      if (isSkipped) expect(headers).toMatchObject([{ status: 'skipped', reason: unchecked[0]?.reason }])
      if (gaps) expect(unchecked.map(({ kind }) => kind).sort()).toEqual(gaps.toSorted())
      if (says !== undefined) expect(finds.length > 0 ? findings[0]?.message : unchecked[0]?.reason).toContain(says)
      if (remedy !== undefined) expect(unchecked[0]?.remedy).toContain(remedy)
      if (under !== undefined) expect(findings[0]?.configurations).toEqual([under])
      if (fix !== undefined) expect(findings[0]?.fix?.edits).toMatchObject([{ text: fix }])
      for (const gap of [...unchecked, ...headers.filter(({ status }) => status === 'skipped')])
        expect(gap.remedy).toMatch(/^(?!.*NAME)\w/)
    },
  )
}
