import { describeRule } from '../support/file-cases.js'
import { header } from '../support/repository.js'

const cmake = (version: string) => ({ 'CMakeLists.txt': `project(lib VERSION ${version} LANGUAGES C)\n` })
const numbers = (prefix: string, version: string): string[] =>
  version
    .split('.')
    .map((value, index) => `#define ${prefix}_VERSION_${['MAJOR', 'MINOR', 'PATCH'][index] ?? ''} ${value}`)
const lib = (...lines: string[]) => ({ 'include/lib.h': header(...lines) })

describeRule('version-mismatch', {
  'reports the number that the build left behind': {
    base: { ...cmake('1.4.0'), ...lib(...numbers('LIB', '1.4.0')) },
    change: cmake('1.5.0'),
    finds: ['warning include/lib.h:3'],
    says: 'gives the version 1.4.0, but CMakeLists.txt:1 says 1.5.0',
  },
  'reports a header that runs ahead of Meson': {
    base: { 'meson.build': "project('lib', 'c', version: '1.4.0')\n", ...lib('#define LIB_VERSION "1.4.0"') },
    change: lib('#define LIB_VERSION "1.4.1"'),
    finds: ['warning include/lib.h:2'],
  },
  'reports a string that did not follow the numbers beside it': {
    base: { ...cmake('1.4'), ...lib('#define LIB_VERSION_STRING "1.4"', ...numbers('LIB', '1.4.0')) },
    change: { ...cmake('1.5'), ...lib('#define LIB_VERSION_STRING "1.4"', ...numbers('LIB', '1.5.0')) },
    finds: ['warning include/lib.h:2'],
  },
  'passes versions of other things that happened to be equal': {
    base: { ...cmake('1.0.0'), ...lib(...numbers('LIB', '1.0.0'), ...numbers('LIB_DISK', '1.0')) },
    change: { ...cmake('1.1.0'), ...lib(...numbers('LIB', '1.1.0'), ...numbers('LIB_DISK', '1.0')) },
  },
  'passes macros that never agreed, and the version of a protocol': {
    base: { ...cmake('1.0.0'), ...lib(...numbers('LIB', '0.9.0'), ...numbers('LIB_PROTOCOL', '1.0')) },
    change: cmake('1.1.0'),
  },
})
