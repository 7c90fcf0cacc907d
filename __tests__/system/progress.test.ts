import { afterEach, expect, it, jest } from '@jest/globals'
import { withProgress } from '../../src/system/progress.js'

afterEach(() => {
  jest.useRealTimers()
})

it('logs twice a minute while the work lasts, and not for a short run', async () => {
  jest.useFakeTimers()
  const lines: string[] = []
  await withProgress(
    (line) => lines.push(line),
    async (onProgress) => {
      await jest.advanceTimersByTimeAsync(29_000)
      expect(lines).toEqual([])
      await jest.advanceTimersByTimeAsync(1000)
      onProgress(12, 1400)
      await jest.advanceTimersByTimeAsync(30_000)
    },
  )
  await jest.advanceTimersByTimeAsync(90_000)
  expect(lines).toEqual(['Still preparing after 30 s.', 'Checked 12 of 1,400 files after 60 s.'])
})
