import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('not-installed', {
  'reads a CMake variable': {
    base: {
      'CMakeLists.txt': 'set(DIR include/l)\nset(H ${DIR}/a.h)\ninstall(FILES ${H} DESTINATION x)\n',
      'include/l/a.h': header(),
    },
    change: { 'include/l/b.h': header() },
    finds: ['warning include/l/b.h:1'],
  },
  'reads Meson': {
    base: { 'include/meson.build': "h = files('a.h')\ninstall_headers(h, subdir: 'l')\n", 'include/a.h': header() },
    change: { 'include/b.h': header() },
    finds: ['warning include/b.h:1'],
  },
  'reads Automake': {
    base: { 'Makefile.am': 'include_HEADERS = \\\ninclude/a.h\n', 'include/a.h': header() },
    change: { 'include/b.h': header() },
    finds: ['warning include/b.h:1'],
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
})
