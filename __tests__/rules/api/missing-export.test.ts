import { describeApiRule, lines } from '../../support/api-cases.js'

const cmake = (preset: string): string =>
  `project(mix CXX)\nadd_library(mix SHARED mix.cpp)\ntarget_include_directories(mix PUBLIC include)\nset_target_properties(mix PROPERTIES CXX_VISIBILITY_PRESET ${preset})\n`
const both = { 'CMakeLists.txt': cmake('hidden'), 'mix.cpp': 'void mute(), skip(), seek(), tidy(), rewind();\n' }
const library = (more: string, members = ''): string =>
  lines(
    '#define MIX_API',
    '#define MIX_LOCAL',
    'MIX_API int play();',
    `struct MIX_API Deck { void load(); ${members} };`,
    more,
  )

describeApiRule('missing-export', {
  'warns of a function and a class, but not of what needs no mark': {
    both,
    base: library(''),
    head: library(
      lines(
        'void mute();',
        'struct Tape { void rewind(); };',
        'inline void skip() {}',
        'MIX_LOCAL void tidy();',
        'void on_start();',
      ),
      'void seek();',
    ),
    finds: ['addition mute', 'addition Tape'],
    level: 'warning',
  },
  'passes where the build hides nothing': {
    both: { ...both, 'CMakeLists.txt': cmake('default') },
    base: library(''),
    head: library('void mute();'),
  },
})

describeApiRule('symbol-added', {
  'counts a new export mark': {
    both,
    base: library('void mute();'),
    head: library('MIX_API void mute();'),
    finds: 'addition mute',
  },
})
