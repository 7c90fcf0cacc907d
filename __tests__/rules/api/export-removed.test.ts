import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('export-removed', {
  'reports an export macro that is dropped where the build hides symbols': {
    isC: true,
    both: {
      'CMakeLists.txt':
        'project(lib C)\nadd_library(lib SHARED lib.c)\ntarget_include_directories(lib PUBLIC include)\nset_target_properties(lib PROPERTIES C_VISIBILITY_PRESET hidden)\n',
      'lib.c': '#include "lib.h"\n',
    },
    base: lines(
      '#ifdef LIB_BUILD\n#define LIB_API __attribute__((visibility("default")))\n#else\n#define LIB_API\n#endif',
      'LIB_API int a(void);',
      'LIB_API int b(void);',
    ),
    head: lines(
      '#ifdef LIB_BUILD\n#define LIB_API __attribute__((visibility("default")))\n#else\n#define LIB_API\n#endif',
      'LIB_API int a(void);',
      'int b(void);',
    ),
    finds: 'abi b',
  },
  'passes one that a pragma replaces': {
    isC: true,
    both: {
      'CMakeLists.txt':
        'project(lib C)\nadd_library(lib SHARED lib.c)\ntarget_include_directories(lib PUBLIC include)\nset_target_properties(lib PROPERTIES C_VISIBILITY_PRESET hidden)\n',
      'lib.c': '#include "lib.h"\n',
    },
    base: lines(
      '#ifdef LIB_BUILD\n#define LIB_API __attribute__((visibility("default")))\n#else\n#define LIB_API\n#endif',
      'LIB_API int b(void);',
    ),
    head: lines(
      '#ifdef LIB_BUILD\n#define LIB_API __attribute__((visibility("default")))\n#else\n#define LIB_API\n#endif',
      '#pragma GCC visibility push(default)\nint b(void);\n#pragma GCC visibility pop',
    ),
  },
  'passes one that is dropped where nothing is hidden': {
    isC: true,
    base: lines(
      '#ifdef LIB_BUILD\n#define LIB_API __attribute__((visibility("default")))\n#else\n#define LIB_API\n#endif',
      'LIB_API int b(void);',
    ),
    head: lines(
      '#ifdef LIB_BUILD\n#define LIB_API __attribute__((visibility("default")))\n#else\n#define LIB_API\n#endif',
      'int b(void);',
    ),
  },
  'reports a function that leaves the version script, but not one that a pattern takes over': {
    isC: true,
    both: {
      'CMakeLists.txt':
        'project(lib C)\nadd_library(lib SHARED lib.c)\ntarget_include_directories(lib PUBLIC include)\ntarget_link_options(lib PRIVATE -Wl,--version-script=${CMAKE_CURRENT_SOURCE_DIR}/lib.map)\n',
      'lib.c': '#include "lib.h"\n',
    },
    base: {
      'lib.map': '{ global: a; b; c_one; local: *; };\n',
      'include/lib.h': '#pragma once\nint a(void), b(void), c_one(void);\n',
    },
    head: { 'lib.map': '{ global: a; c_*; local: *; };\n' },
    finds: 'abi b',
  },
})
