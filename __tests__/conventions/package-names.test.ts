import { expect, it } from '@jest/globals'
import { isPackageOf } from '../../src/conventions/package-names.js'

it.each([
  ['OpenSSL', 'openssl/ssl.h'],
  ['libxml-2.0', 'libxml/tree.h'],
  ['Eigen3', 'Eigen/Dense'],
  ['nlohmann_json', 'nlohmann/json.hpp'],
  ['imgui', 'imgui_internal.h'],
  ['Qt6', 'QString'],
  ['z', 'zlib.h'],
])('takes %s for the package of %s', (name, spelling) => {
  expect(isPackageOf(name, spelling)).toBe(true)
})

it.each([
  ['m', 'mine.h'],
  ['Threads', 'string_utils.h'],
  ['rt', 'rtree.h'],
  ['constructor', 'a.h'],
])('does not take %s for the package of %s', (name, spelling) => {
  expect(isPackageOf(name, spelling)).toBe(false)
})
