import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

const install = (destination: string, ...files: string[]): string =>
  `install(FILES ${files.join(' ')} DESTINATION ${destination})\n`
const PAIR = { 'include/a.h': header(), 'include/sub/b.h': header() }
const GENERATED = { 'include/a.h': header(), 'c.h.in': header() }

describeRule('not-installed', {
  'reads a CMake variable': {
    base: {
      'CMakeLists.txt': 'set(DIR include/l)\nset(H ${DIR}/a.h)\ninstall(FILES ${H} DESTINATION x)\n',
      'include/l/a.h': header(),
    },
    change: { 'include/l/b.h': header() },
    finds: ['warning include/l/b.h:1'],
  },
  'reports a public header that includes a private one': {
    base: { 'src/p.h': header() },
    change: { 'include/a.h': header('#include "../src/p.h"') },
    finds: ['warning include/a.h:2'],
  },
  'passes a folder that is installed whole': {
    base: {
      'CMakeLists.txt': 'install(FILES include/a.h DESTINATION x)\ninstall(DIRECTORY include/ DESTINATION x)\n',
      'include/a.h': header(),
    },
    change: { 'include/b.h': header() },
  },
  'reports an include that a flattened install breaks': {
    base: { ...PAIR, 'CMakeLists.txt': install('include/x', 'include/a.h', 'include/sub/b.h') },
    change: { 'include/a.h': header('#include "sub/b.h"') },
    finds: ['warning include/a.h:2'],
    says: 'installed as `x/b.h`',
  },
  'reports an include that climbs through the source tree': {
    base: { ...PAIR, 'CMakeLists.txt': 'install(DIRECTORY include/ DESTINATION include/x)' },
    change: { 'include/a.h': header('#include "../include/sub/b.h"') },
    finds: ['warning include/a.h:2'],
  },
  'passes a relative include that the install keeps': {
    base: { ...PAIR, 'CMakeLists.txt': 'install(DIRECTORY include/ DESTINATION include/x)' },
    change: { 'include/sub/b.h': header('#include "../a.h"') },
  },
  'reports a generated header that is not installed': {
    base: { ...GENERATED, 'CMakeLists.txt': `configure_file(c.h.in c.h)\n${install('include', 'include/a.h')}` },
    change: { 'include/a.h': header('#include "c.h"') },
    finds: ['warning include/a.h:2'],
    says: 'the generated c.h',
  },
  'passes a generated header that is installed': {
    base: {
      ...GENERATED,
      'CMakeLists.txt': `configure_file(c.h.in c.h)\n${install('include', 'include/a.h', '${CMAKE_BINARY_DIR}/c.h')}`,
    },
    change: { 'include/a.h': header('#include "c.h"') },
  },
  'reports the one of two build systems that was forgotten': {
    base: {
      'include/a.h': header(),
      'CMakeLists.txt': 'install(DIRECTORY include/ TYPE INCLUDE)',
      'Makefile.am': 'include_HEADERS = include/a.h',
    },
    change: { 'include/b.h': header() },
    finds: ['warning include/b.h:1'],
    says: 'Makefile.am installs',
  },
  'passes where the list is not wholly known': {
    base: {
      'include/a.h': header(),
      'CMakeLists.txt': `collect(MORE_H)\n${install('include', 'include/a.h', '${MORE_H}')}`,
    },
    change: { 'include/b.h': header() },
  },
})
