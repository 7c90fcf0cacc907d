import { INCLUDE_CAUSES } from '../../../src/compile/blame/include-not-found.js'
import type { SkipKind } from '../../../src/model/skip.js'
import { describeCauses } from '../../support/cause-samples.js'
import { header, TestRepository, type Files } from '../../support/repository.js'

const SUBMODULE = { '.gitmodules': '[submodule "x"]\n\tpath = libs/frob\n\turl = ../frob\n' }
const PACKAGE = { 'CMakeLists.txt': 'find_package(Frob)\n' }
const TYPES = { 'include/l/sub/types.h': header('typedef int id;') }
const INSTALLED = new TestRepository().write({ 'wrapper.h': '#include "wrapped.h"\n' }).root
const NEIGHBOUR = 'include/l/b.h'

/** A C header gains one include. */
const including = (written: string, base: Files = {}) => ({
  base: { 'm.c': '#include "l/a.h"\n', 'include/l/a.h': header(), ...base },
  change: { 'include/l/a.h': header(`#include ${written}`) },
})
const fails = (says: string) => ({ finds: ['error not-self-contained include/l/a.h:2'], says })
const warns = (says: string, path = 'include/l/a.h') => ({
  finds: [`warning not-self-contained ${path}:2`],
  says,
  gaps: ['library' as const],
})
const leaves = (kind: SkipKind) => ({ gaps: [kind] })

/** `user` includes a bundled header, which the change deletes. */
function deleting(user: string, before = '', after = '') {
  const build = (text: string): string => `project(lib C)\n${text}add_library(lib lib.c)\n`
  return {
    base: {
      'CMakeLists.txt': build(`${before}include_directories(deps/compat)\n`),
      'deps/compat/acmepad.h': header('typedef int pad;'),
      [user]: header('#include <acmepad.h>', 'int poll_pads(void);'),
    },
    change: { 'CMakeLists.txt': build(after), 'deps/compat/acmepad.h': null },
  }
}
const breaks = (severity: string) => ({ finds: [`${severity} breaks-dependent deps/compat/acmepad.h:1`] })

const besideAdapters = (...libraries: string[]) => ({
  base: {
    'm.c': '',
    ...Object.fromEntries(libraries.map((name, index) => [`adapters/n${index}.h`, header(`#include <${name}.h>`)])),
  },
  change: { 'adapters/host.h': header('#include "hostmodule.h"') },
})

describeCauses(INCLUDE_CAUSES, {
  'names a target whose system headers are not installed': {
    ...including('<stdio.h>', { '.headerproof.yml': 'configurations: [{name: old, target: sparc64-linux-gnu}]\n' }),
    ...leaves('compiler'),
    remedy: 'g++-sparc64-linux-gnu',
    cause: 'target-not-installed',
  },
  'fails a header of C++ in one of C': {
    ...including('<cstdio>'),
    ...fails('it belongs to C++'),
    cause: 'c++-header-in-c',
  },
  'calls a faulty include that the base had preexisting': {
    base: { 'm.c': '#include "a.h"\n', 'a.h': header('#include <cstdio>') },
    change: { 'a.h': header('#include <cstdio>', 'int a(void);') },
    finds: ['preexisting not-self-contained a.h:2'],
    ...leaves('library'),
    cause: 'c++-header-in-c',
  },
  'does not blame the project for what an installed header lacks': {
    ...including('<wrapper.h>'),
    args: ['--', `-I${INSTALLED}`],
    ...leaves('library'),
    cause: 'included-by-library',
    unlike: ['target-not-installed'],
  },
  'skips a protocol buffer': {
    base: { 'm.proto': '' },
    change: { 'a.hpp': header('#include "m.pb.h"') },
    says: 'which the build generates (see m.proto)',
    ...leaves('generated'),
    isSkipped: true,
    cause: 'generated',
  },
  'fails a name that only sounds generated': {
    ...including('"version_utils.h"'),
    ...fails('was it committed'),
    unlike: ['generated', 'included-by-library', 'included-by-vendored-file', 'deleted', 'dangling-link'],
  },

  'fails an include of a header that moved': {
    base: { 'a.h': header('#include "old.h"'), 'old.h': header('typedef int id;') },
    change: { 'old.h': null, 'new.h': header('typedef int id;') },
    finds: ['error breaks-dependent new.h:1', 'warning header-removed new.h:1'],
    says: 'this change moves old.h to new.h',
    cause: 'moved',
  },
  'fails an include that no longer leads to its header': {
    base: {
      'src/a.h': header('#include "../types.h"', 'id next(void);'),
      'types.h': header('typedef int id;'),
      'include/l.h': header(),
    },
    change: { 'src/a.h': null, 'src/deep/er/a.h': header('#include "../types.h"', 'id next(void);') },
    finds: ['error not-self-contained src/deep/er/a.h:2'],
    says: 'types.h cannot be reached from here',
    cause: 'unreachable',
    unlike: ['moved'],
  },
  'is partial for a bundled library that became a submodule': {
    base: deleting('src/input.h').base,
    change: { ...deleting('src/input.h').change, '.gitmodules': '[submodule "x"]\n\tpath = deps/compat\n' },
    ...leaves('submodule'),
    cause: 'moved-to-submodule',
  },
  'is partial where the build now looks for the package': {
    ...deleting('src/input.h', '', 'find_package(AcmePad)\n'),
    ...leaves('library'),
    cause: 'replaced-by-package',
  },
  'only warns of the loss of a copy that the build used as a fallback': {
    ...deleting('src/input.h', 'include(CheckIncludeFile)\ncheck_include_file(acmepad.h HAVE_PAD)\n'),
    ...breaks('warning'),
    ...leaves('library'),
    cause: 'fallback-copy-deleted',
  },
  'only warns of the loss of a copy that another platform may have': {
    ...deleting('src/win32_input.h'),
    ...breaks('warning'),
    ...leaves('library'),
    cause: 'copy-for-other-platform-deleted',
  },
  'only warns of the loss of a copy that a new package may bring': {
    ...deleting('src/input.h', '', 'find_package(Gamekit)\n'),
    ...breaks('warning'),
    says: 'It may come with Gamekit',
    ...leaves('library'),
    cause: 'deleted-beside-new-package',
    unlike: ['replaced-by-package'],
  },
  'fails the loss of a copy with nothing in its place': {
    ...deleting('src/input.h', 'find_package(Gamekit)\n', 'find_package(Gamekit)\n'),
    ...breaks('error'),
    cause: 'deleted',
    unlike: [
      'unreachable',
      'moved-to-submodule',
      'fallback-copy-deleted',
      'copy-for-other-platform-deleted',
      'deleted-beside-new-package',
    ],
  },

  'corrects backslashes': {
    ...including('"sub\\types.h"', TYPES),
    ...fails('backslashes'),
    fix: '#include "sub/types.h"\n',
    cause: 'spelt-for-windows',
  },
  'corrects the letter case of a file of the project': {
    ...including('"sub/Types.h"', TYPES),
    ...fails('letter case'),
    fix: '#include "sub/types.h"\n',
    cause: 'spelt-for-windows',
  },
  'corrects the letter case of a folder with a platform word': {
    ...including('"Mac/t.h"', { 'include/l/mac/t.h': header() }),
    ...fails('letter case'),
    fix: '#include "mac/t.h"\n',
    cause: 'spelt-for-windows',
  },
  'corrects the letter case of a system header': {
    ...including('<sys/Types.h>'),
    ...fails('letter case'),
    fix: '#include <sys/types.h>\n',
    cause: 'spelt-for-windows',
  },
  'fails a link that leads nowhere': {
    ...including('"b.h"', { [NEIGHBOUR]: { link: 'gone.h' } }),
    ...fails('it is a symbolic link to no file'),
    cause: 'dangling-link',
  },

  'is partial for a standard header that the compiler lacks': {
    change: { 'a.hpp': header('#include <vector>') },
    args: ['--', '-nostdinc++'],
    ...leaves('compiler'),
    cause: 'later-standard-header',
    unlike: ['c++-header-in-c'],
  },
  'only warns of a header of Windows where the base compiled': {
    ...including('<windows.h>'),
    ...warns('It compiled here before'),
    cause: 'system-header',
  },
  'fails a quoted name that Windows has too': {
    ...including('"process.h"'),
    ...fails('was it committed'),
    unlike: ['system-header'],
  },
  'is partial for a submodule that is not checked out': {
    ...including('<frob/api.h>', SUBMODULE),
    ...leaves('submodule'),
    cause: 'in-submodule',
  },
  'is partial for a path into such a submodule': {
    ...including('"../../libs/frob/api.h"', SUBMODULE),
    ...leaves('submodule'),
    cause: 'in-submodule',
  },
  'fails a name beside an unrelated submodule': {
    ...including('"string_utils.h"', SUBMODULE),
    ...fails('was it committed'),
    unlike: ['in-submodule', 'named-after-package', 'submodule-is-searched', 'angle-brackets'],
  },
  'is partial for a folder that other files include from': {
    ...including('<frob/api.h>', { 'b.c': '#include <frob/io.h>\n' }),
    ...leaves('library'),
    cause: 'included-elsewhere',
  },
  'is partial for a folder that is shared with other libraries': {
    ...including('<l/w.h>', { 'b.c': '#include <l/x.h>\n#include <l/y.h>\n#include <l/z.h>\n' }),
    ...leaves('library'),
    cause: 'included-elsewhere',
  },
  'is partial for a package that the build looks for': {
    ...including('"frob.h"', PACKAGE),
    ...leaves('library'),
    cause: 'sought-by-build',
  },
  'does not blame the project for what a vendored header lacks': {
    base: { 'm.c': '', 'include/a.h': header() },
    change: { 'include/a.h': header('#include "../third_party/v.h"'), 'third_party/v.h': header('#include "vconf.h"') },
    ...leaves('library'),
    cause: 'included-by-vendored-file',
  },

  'fails a misspelt standard header beside packages': {
    ...including('<stdoi.h>', PACKAGE),
    ...fails('did you mean `stdio.h`'),
    cause: 'misspelt',
    unlike: ['spelt-for-windows', 'later-standard-header', 'sought-by-build'],
  },
  'does not blame an include that only a define of our own choice turns on': {
    base: { 'm.c': '', 'include/a.h': header() },
    change: { 'include/a.h': header('#ifdef WITH_FROB', '#include <frob.h>', 'frob_t a(void);', '#endif') },
    ...leaves('inactive'),
    cause: 'under-our-define',
  },
  'fails a header of its own folder that was not committed, whatever the packages': {
    ...including('<l/forgotten.h>', PACKAGE),
    ...fails('was it committed'),
    cause: 'in-own-folder',
    unlike: ['included-elsewhere'],
  },

  'only warns of a well-known library': {
    ...including('<hdf5.h>'),
    ...warns('well-known library'),
    cause: 'well-known-name',
    unlike: ['misspelt'],
  },
  'only warns of what may be a wrapper of a package': {
    ...including('"frob_utils.h"', PACKAGE),
    ...warns('Its name suggests a library'),
    cause: 'named-after-package',
  },
  'only warns where the build searches an absent submodule': {
    ...including('"widget_api.h"', {
      ...SUBMODULE,
      'CMakeLists.txt': 'project(l C)\ninclude_directories(libs/frob/include)\nadd_library(l m.c include/l/a.h)\n',
    }),
    ...warns('The build searches libs/frob'),
    cause: 'submodule-is-searched',
  },
  'only warns of a name that suggests another platform': {
    ...including('<solaris/door.h>'),
    ...warns('The word `solaris`'),
    cause: 'platform-word-in-path',
  },
  'only warns of another header of an SDK': {
    ...including('"sdk_log.h"', { [NEIGHBOUR]: header('#include "sdk_err.h"') }),
    ...warns('`sdk_err.h`'),
    cause: 'neighbours-lack-headers',
  },
  'only warns where the neighbours each need a library of their own': {
    ...besideAdapters('loop_a', 'bus_b', 'pool_c'),
    ...warns('Most headers in its folder', 'adapters/host.h'),
    cause: 'neighbours-lack-headers',
  },
  'fails where the neighbours need one and the same library': {
    ...besideAdapters('loop_a', 'loop_a', 'loop_a'),
    finds: ['error not-self-contained adapters/host.h:2'],
    unlike: ['neighbours-lack-headers'],
  },
  'fails a quoted name beside other libraries': {
    ...including('"mod.h"', { [NEIGHBOUR]: header('#include <glib.h>') }),
    ...fails('committed'),
  },
  'only warns of a header that is itself optional': {
    ...including('<frobnicate/api.h>', { 'm.c': '#ifdef WITH_A\n#include "l/a.h"\n#endif\n' }),
    ...warns('only under conditions'),
    cause: 'includer-is-optional',
  },
  'only warns where any package may bring it': {
    ...including('<widgets/api.h>', PACKAGE),
    ...warns('a library that CMakeLists.txt looks for'),
    cause: 'build-has-packages',
    unlike: ['in-own-folder'],
  },
  'only warns of angle brackets beside an absent submodule': {
    ...including('<widgets.h>', SUBMODULE),
    ...warns('Its angle brackets'),
    cause: 'angle-brackets',
  },
  'fails a library that nothing looks for': {
    ...including('<frobnicate/api.h>'),
    ...fails('no build file names it'),
    unlike: [
      'under-our-define',
      'well-known-name',
      'platform-word-in-path',
      'includer-is-optional',
      'build-has-packages',
    ],
  },
})
