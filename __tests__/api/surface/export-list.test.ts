import { expect, it } from '@jest/globals'
import { readExportList } from '../../../src/api/surface/export-list.js'

const NAMES = [
  { qualified: 'kv_open', symbol: 'kv_open' },
  { qualified: 'kv_sync', symbol: 'kv_sync' },
  { qualified: 'kv::Store::get', symbol: '_ZN2kv5Store3getEi' },
]

it.each([
  ['version-script', '{ global: kv_open; local: *; };', ['kv_open']],
  ['version-script', 'V1 { global: kv_open; local: *; }; V2 { kv_sync; } V1;', ['kv_open', 'kv_sync']],
  ['version-script', '{ global: kv_*; local: kv_sync; *; };', ['kv_open']],
  ['version-script', '{ global: /* kv_open; */ kv_s?nc; # kv_open;\n local: *; };', ['kv_sync']],
  ['version-script', '{ global: extern "C++" { kv::Store::*; }; local: *; };', ['kv::Store::get']],
  [
    'version-script',
    '{ global: extern "C++" { "kv::Store::get(int)"; }; kv_open; local: *; };',
    ['kv_open', 'kv::Store::get'],
  ],
  ['version-script', '{ global: kv_open; };', ['kv_open', 'kv_sync', 'kv::Store::get']],
  ['def', 'LIBRARY kv\r\nEXPORTS\r\n  kv_open @1\r\n; kv_sync\r\n', ['kv_open']],
  ['def', 'EXPORTS kv_open=kv_open2\nkv_sync@4\n', ['kv_open', 'kv_sync']],
  ['symbols', '_kv_o*\n# _kv_sync\n', ['kv_open']],
] as const)('reads the %s %j', (format, text, exported) => {
  expect(NAMES.filter(readExportList(text, format)).map(({ qualified }) => qualified)).toEqual(exported)
})
