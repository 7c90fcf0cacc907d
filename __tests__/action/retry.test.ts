import { expect, it } from '@jest/globals'
import { isDenied, retryWait } from '../../src/action/retry.js'

const failure = (status: number, headers = {}, message = '') => ({ status, message, response: { headers } })

it.each([
  ['retry-after', failure(403, { 'retry-after': '60' })],
  ['its message alone', failure(403, {}, 'You have exceeded a secondary rate limit')],
  ['status 429', failure(429)],
])('waits out the minute of a secondary rate limit, known by %s, twice at most', (_, error) => {
  expect([retryWait(error, 0, 0.3), retryWait(error, 1, 61), retryWait(error, 2, 122)]).toEqual([60, 60, undefined])
  expect(isDenied(error)).toBe(false)
})

it('backs off in an outage, and does not repeat what was denied', () => {
  expect([0, 1, 2, 3].map((attempt) => retryWait(failure(502), attempt, 0))).toEqual([1, 2, 4, undefined])
  expect(retryWait(failure(403, {}, 'Resource not accessible by integration'), 0, 0)).toBeUndefined()
})
