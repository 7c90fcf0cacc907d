import { expect, it } from '@jest/globals'
import { compareVersions, isReleaseTag, nextVersion } from '../../src/git/versions.js'
import { BUMPS } from '../../src/model/report.js'

it.each([
  'v1.1.9 v1.2.0-alpha v1.2.0-beta.2 v1.2.0-rc2 v1.2.0-rc10 v1.2.0 v1.2.1-rc1 v1.10.0',
  'v1.2rc1 v1.2.0 v1.2.0+build5 v2.0a1 v2',
  'release-2.1.8-rc release-2.1.8-stable release-2.1.12-stable',
  'OpenSSL_1_1_1-pre9 OpenSSL_1_1_1 OpenSSL_1_1_1a OpenSSL_1_1_1w openssl-3.0.0',
  'pcre2-10.9 pcre2-10.42-RC1 pcre2-10.42 pcre2-10.42-p1',
  '2023-11-01 2024-02-01 20240722.rc1 20240722.0',
])('orders %s', (ascending) => {
  expect(ascending.split(' ').reverse().sort(compareVersions).join(' ')).toBe(ascending)
})

it('knows the tag of a final release by its name', () => {
  const finals =
    'v1.2.3 lib-1_2_3 lib2.19 pcre2-10.42 release-2.1.12-stable 1.0.22-RELEASE OpenSSL_1_1_1w v7 2025-11-05'
  const others = 'v1.2.3-rc1 rc-8_22_0-2 v1.5.5-kernel nightly-2024-01-01 python/v1.0 abseil.old before-issue12 v2.0a1'
  expect(`${finals} ${others}`.split(' ').filter(isReleaseTag)).toEqual(finals.split(' '))
})

it.each([
  ['v1.4.2', '1.4.3 1.4.3 1.5.0 2.0.0'],
  ['lib-0_4_2', '0.4.3 0.4.3 0.4.3 0.5.0'],
  ['lib2.19', '2.19.1 2.19.1 2.20.0 3.0.0'],
  ['v2.0.0-rc1', '2.0.0 2.0.0 2.0.0 2.0.0'],
  ['20250814.1', '20250814.1.1 20250814.1.1 20250814.1.1 20250814.1.1'],
])('names the least version after %s for each bump', (tag, expected) => {
  expect(BUMPS.map((bump) => nextVersion(tag, bump)).join(' ')).toBe(expected)
})
