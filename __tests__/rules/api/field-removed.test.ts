import { describeApiRule, lines } from '../../support/api-cases.js'

describeApiRule('field-removed', {
  'reports a field': {
    isC: true,
    base: 'struct p { int x; char y; char z; };',
    head: 'struct p { int x; char y; };',
    finds: 'source p::z',
  },
  'reports a member of an anonymous union': {
    isC: true,
    base: 'struct v { union { int i; float f; }; };',
    head: 'struct v { union { int i; }; };',
    finds: 'source v::f',
  },
  'reports a member of an unnamed struct': {
    isC: true,
    base: 'struct v { long l; struct { char a, b; } in; };',
    head: 'struct v { long l; struct { char a; } in; };',
    finds: 'source v::in.b',
  },
  'passes a field that moved into an anonymous union': {
    isC: true,
    base: 'struct v { int i; };',
    head: 'struct v { union { int i; float f; }; };',
  },
  'passes a private field': { base: 'class C { long a; char b, c; };', head: 'class C { long a; char b; };' },
  'passes a member of a private type inside a public struct': {
    isC: true,
    base: 'struct l__io { int a, cb; }; struct handle { struct l__io io; };',
    head: 'struct l__io { int a, bits; }; struct handle { struct l__io io; };',
  },
  'passes fields that a macro or a prefix marks as private': {
    isC: true,
    base: lines('#define LIB_PRIVATE(name) name', 'struct s { int LIB_PRIVATE(total); int private_a; };'),
    head: lines('#define LIB_PRIVATE(name) name', 'struct s { int LIB_PRIVATE(length); int private_b; };'),
  },
  'reports a field that now needs a define which only the library gets': {
    isC: true,
    both: {
      'CMakeLists.txt':
        'project(w C)\nadd_library(w w.c)\ntarget_include_directories(w PUBLIC include)\ntarget_compile_definitions(w PRIVATE FINE)\n',
      'w.c': '#include "lib.h"\n',
    },
    base: 'struct watch {\nlong seconds;\nlong nanos;\n};',
    head: 'struct watch {\nlong seconds;\n#ifdef FINE\nlong nanos;\n#endif\n};',
    finds: 'source watch::nanos',
    besides: ['abi type-size-changed'],
  },
})
