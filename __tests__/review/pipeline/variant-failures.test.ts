import { VARIANT_CAUSES } from '../../../src/review/pipeline/variants/variant-failures.js'
import { describeCauses } from '../../support/cause-samples.js'
import { header, type Files } from '../../support/repository.js'

const lib = (...lines: string[]): Files => ({ 'include/lib.h': header('int keep(void);', ...lines) })
const cpp = (...lines: string[]): Files => ({ 'include/lib.hpp': header('int keep();', ...lines) })
const within = (condition: string, ...lines: string[]): string[] => [`#if ${condition}`, ...lines, '#endif']
const UNCHECKED = { gaps: ['inactive' as const] }

const byLanguage = (type: string): string[] => ['#ifdef __cplusplus', 'class A {};', '#else', `${type} a;`, '#endif']
const deciding = (macro: string): string[] => [
  '#ifdef LIB_NO_EC',
  `#define ${macro} 0`,
  '#else',
  '#define LIB_EC 1',
  '#endif',
]
const CHECK = within('!defined LIB_EC', '#error undecided')

describeCauses(VARIANT_CAUSES, {
  'does not fail the code of a platform that is only imitated': {
    base: lib(),
    change: lib(...within('defined __sun', 'hrtime_t now(void);')),
    gaps: ['platform'],
    cause: 'imitated-platform',
  },
  'does not fail a branch that never compiled': {
    base: lib(...within('defined LIB_GPU', 'queue_t *first(void);')),
    change: lib(...within('defined LIB_GPU', 'queue_t *first(void);', 'queue_t *last(void);')),
    ...UNCHECKED,
    cause: 'base-fails-too',
  },
  'does not fail a switch that is a type': {
    base: lib(),
    change: lib(...within('defined LIB_REAL', 'typedef LIB_REAL real;')),
    ...UNCHECKED,
    cause: 'value-of-switch',
  },
  'does not fail a switch that is a type behind another macro': {
    base: lib(),
    change: lib(...within('defined LIB_REAL', '#define LIB_NUMBER LIB_REAL', 'LIB_NUMBER half(void);')),
    ...UNCHECKED,
    cause: 'value-of-switch',
  },
  "does not fail for a name that the user's own header may declare": {
    base: lib(),
    change: lib(
      ...within('defined LIB_STRINGS', '#include LIB_STRINGS', 'static int zero(void) { return compare(0); }'),
    ),
    ...UNCHECKED,
    cause: 'header-of-switch',
  },
  "fails a syntax error beside the user's own header": {
    base: lib(),
    change: lib(...within('defined LIB_STRINGS', '#include LIB_STRINGS', 'int zero(void;')),
    unlike: ['header-of-switch'],
    finds: ['error not-self-contained include/lib.h:5'],
  },
  'leaves a branch that imports a module unchecked': {
    base: cpp(),
    change: cpp(...within('defined LIB_MODULES', 'import std;')),
    ...UNCHECKED,
    cause: 'module-import',
  },
  'does not fail a C++ header as C, where it never compiled so': {
    base: cpp('#include <utility>', ...byLanguage('int')),
    change: cpp('#include <climits>', '#include <utility>', ...byLanguage('long')),
    ...UNCHECKED,
    cause: 'base-stops-at-include',
  },
  'warns of an `#error` that the change writes under a switch which the base allowed': {
    base: lib(...deciding('LIB_EC')),
    change: lib(...within('defined LIB_NO_EC', '#error required'), '#define LIB_EC 1'),
    finds: ['warning not-self-contained include/lib.h:4'],
    under: '`-DLIB_NO_EC`',
    cause: 'new-error-directive',
  },
  'fails where the change runs into an old `#error`': {
    base: lib(...deciding('LIB_EC'), ...CHECK),
    change: lib(...deciding('LIB_CE'), ...CHECK),
    finds: ['error not-self-contained include/lib.h:9'],
    under: '`-DLIB_NO_EC`',
    unlike: [
      'imitated-platform',
      'base-fails-too',
      'value-of-switch',
      'module-import',
      'base-stops-at-include',
      'new-error-directive',
    ],
  },
})
