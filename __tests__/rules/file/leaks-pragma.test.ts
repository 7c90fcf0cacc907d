import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

const PACKET = 'struct packet { char kind; int length; };'
const PUSH = '#pragma pack(push, 1)'
const POP = '#pragma pack(pop)'
const IGNORE = '#pragma GCC diagnostic ignored "-Wshadow"'
const PAIR = { 'include/begin.h': `${PUSH}\n`, 'include/end.h': `${POP}\n` }
const MACROS = header(
  '#define LIB_PRAGMA(text) _Pragma(#text)',
  '#define QUIET_BEGIN LIB_PRAGMA(GCC diagnostic push) LIB_PRAGMA(GCC diagnostic ignored "-Wshadow")',
  '#define QUIET_END LIB_PRAGMA(GCC diagnostic pop)',
)

describeRule('leaks-pragma', {
  'reports a pop that was dropped, but not the includers of that header': {
    base: { 'include/a.h': header(PUSH, PACKET, POP) },
    change: { 'include/a.h': header(PUSH, PACKET), 'include/b.h': header('#include "a.h"', 'int b(struct packet);') },
    finds: ['error include/a.h:2'],
    says: 'pushes the packing state and does not pop it',
  },
  'reports each kind of state, however it is spelled': {
    base: { ...PAIR, 'include/macros.h': MACROS },
    change: {
      'include/a.h': header('#pragma pack(2)', 'struct a { int n; };'),
      'include/b.h': header('#pragma GCC visibility push(hidden)', 'int b(void);'),
      'include/c.h': header(IGNORE, 'int c(void);'),
      'include/d.h': header('#include "macros.h"', 'QUIET_BEGIN', 'int d(void);'),
      'include/e.h': header('#include "begin.h"', 'struct e { int n; };'),
      'include/f.h': header('#pragma GCC diagnostic push', '#pragma GCC diagnostic pop', IGNORE, 'int f(void);'),
      'include/g.h': header(PUSH, 'struct g { int n; };', '#ifdef _MSC_VER', POP, '#endif'),
      'include/h.h': header('#ifdef __cplusplus', IGNORE, '#endif', 'int h(void);'),
      'include/i.h': `${PUSH}\n#ifndef I_H\n#define I_H\nstruct i { int n; };\n${POP}\n#endif\n`,
    },
    finds: ['a.h:2', 'b.h:2', 'c.h:2', 'd.h:3', 'e.h:2', 'f.h:4', 'g.h:2', 'h.h:3', 'i.h:1'].map(
      (at) => `error include/${at}`,
    ),
  },
  'passes what is taken back, or never reached': {
    change: {
      ...PAIR,
      'include/macros.h': MACROS,
      'include/a.h': header('#pragma pack(2)', 'struct a { int n; };', '#pragma pack()'),
      'include/b.h': header('#pragma pack(push, outer, 1)', PUSH, 'struct b { int n; };', '#pragma pack(pop, outer)'),
      'include/c.h': header('#include "macros.h"', 'QUIET_BEGIN', 'int c(void);', 'QUIET_END'),
      'include/d.h': header('#include "begin.h"', 'struct d { int n; };', '#include "end.h"'),
      'include/e.h': header('#if 0', PUSH, '#endif', `// ${PUSH}`, 'int e(void);'),
      'include/f.h': header('#pragma GCC diagnostic push', IGNORE, '#include "g.h"', '#pragma GCC diagnostic pop'),
      'include/g.h': header('#pragma GCC visibility push(default)', 'int g(void);', '#pragma GCC visibility pop'),
      'include/quiet.h': header(IGNORE),
    },
  },
  'passes a begin header with declarations that each includer ends': {
    change: {
      'include/open.h': `typedef char byte_t;\n${PUSH}\n`,
      'include/end.h': `${POP}\n`,
      'include/a.h': header('#include "open.h"', 'struct a { byte_t n; };', '#include "end.h"'),
    },
  },
  'says nothing of an old leak, which does not hide a new one': {
    base: { 'include/a.h': header(IGNORE, 'int a(void);'), 'include/b.h': header(IGNORE, 'int b(void);') },
    change: {
      'include/a.h': header(PUSH, PACKET, POP, IGNORE, 'int a(void);'),
      'include/b.h': header(IGNORE, '#pragma GCC diagnostic ignored "-Wundef"', 'int b(void);'),
    },
    finds: ['error include/b.h:3'],
    says: '-Wundef',
  },
  'reports an end header that no longer ends': {
    base: { ...PAIR, 'include/a.h': header('#include "begin.h"', PACKET, '#include "end.h"') },
    change: { 'include/end.h': '/* Nothing to do. */\n' },
    finds: ['error include/end.h:1'],
    says: 'include/a.h pushes',
  },
  'reports a macro that no longer pops': {
    base: {
      'include/macros.h': MACROS,
      'include/a.h': header('#include "macros.h"', 'QUIET_BEGIN', 'int a(void);', 'QUIET_END'),
    },
    change: { 'include/macros.h': MACROS.replace(' LIB_PRAGMA(GCC diagnostic pop)', '') },
    finds: ['error include/macros.h:4'],
  },
  'reports a leak under one named configuration': {
    base: { '.headerproof.yml': 'configurations: [{name: plain}, {name: tight, defines: [TIGHT]}]\n' },
    change: { 'include/a.h': header('#ifdef TIGHT', PUSH, '#endif', PACKET) },
    finds: ['error include/a.h:3'],
    says: 'under tight only',
  },
  'only warns where it may be meant, or harms few': {
    change: {
      'include/a.h': header(IGNORE, 'int a(void);', '#pragma GCC diagnostic warning "-Wshadow"'),
      'src/hidden.h': header('#pragma GCC visibility push(hidden)', 'int hidden(void);'),
    },
    finds: ['warning include/a.h:4', 'warning src/hidden.h:2'],
  },
  'says nothing of an old leak that moves to a new header': {
    base: { 'include/a.h': header(IGNORE, 'int a(void);', 'int b(void);') },
    change: { 'include/a.h': header('#include "b.h"', 'int a(void);'), 'include/b.h': header(IGNORE, 'int b(void);') },
  },
})
