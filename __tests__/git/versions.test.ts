import { expect, it } from '@jest/globals'
import { compareVersions } from '../../src/git/versions.js'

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
