import { expect, it } from '@jest/globals'
import { Ajv } from 'ajv'
import formats from 'ajv-formats'
import type { Log } from 'sarif'
import { readSchema } from '../support/action.js'
import { header, TestRepository } from '../support/repository.js'

it('is valid, with help and fixes, and keeps its fingerprints when lines move', async () => {
  const repository = TestRepository.with({ 'include/my lib.h': header('int a(void);') })
  const sarifOf = async (...lines: string[]): Promise<Log> =>
    JSON.parse(
      (await repository.write({ 'include/my lib.h': header(...lines) }).cli(['check', '--format', 'sarif'])).stdout,
    ) as Log
  const [log, moved] = [await sarifOf('FILE *b(int);'), await sarifOf('', 'FILE *b(int);')]

  const ajv = new Ajv({ strict: false, unicodeRegExp: false })
  formats.default(ajv)
  // The schema is draft 4, which differs from later drafts only in these two keys.
  const schema = Object.fromEntries(
    Object.entries(readSchema('sarif-2.1.0.json')).filter(([key]) => key !== '$schema' && key !== 'id'),
  )
  expect(ajv.validate(schema, log) ? 'valid' : ajv.errorsText()).toBe('valid')

  const [run] = log.runs
  const result = run?.results?.find(({ fixes }) => fixes)
  expect(result?.fixes?.[0]?.artifactChanges).toMatchObject([
    {
      artifactLocation: { uri: 'include/my%20lib.h' },
      replacements: [{ insertedContent: { text: '#include <stdio.h>\n' } }],
    },
  ])
  expect(run?.tool.driver.rules?.[result?.ruleIndex ?? -1]).toMatchObject({
    id: 'not-self-contained',
    help: { text: expect.stringContaining('on its own') },
  })
  expect(result?.partialFingerprints?.primaryLocationLineHash).toMatch(/^[0-9a-f]+:1$/)
  const fingerprints = ({ runs }: Log) =>
    runs[0]?.results?.map(({ partialFingerprints }) => JSON.stringify(partialFingerprints)).sort()
  expect(fingerprints(moved)).toEqual(fingerprints(log))
})
