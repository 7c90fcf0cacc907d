import { describeRule, type FileCase } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

const LAMP = header(
  'enum lamp_state { STATE_OFF, STATE_DIM };',
  'struct point { int x, y; };',
  'typedef int handle;',
  'int lamp_set(int level);',
  '#define BRIGHT 9',
)
const LOCK = ['struct lock { int held; };', 'int lock_take(struct lock *);', 'int lock_give(struct lock *);']

/** The cases have many headers, and what the other rules compile for them would take most of the time. */
const ONLY_THIS_RULE = {
  '.headerproof.yml': 'rules: {api: off, unused-include: off, indirect-include: off, forward-declarable: off}\n',
}

const CASES: Record<string, FileCase> = {
  'reports each kind of clash with an old header': {
    base: {
      'include/lamp.h': LAMP,
      'include/a.h': header('int a(void);'),
      'include/b.h': header('typedef int handle;', 'int b(void);'),
    },
    change: {
      'include/a.h': header('int a(void);', 'enum pump_state {', '  STATE_OFF', '};'),
      'include/b.h': header('typedef long handle;', 'int b(void);'),
      'include/c.h': header('int c(void);', 'struct point { int x, y; };'),
      'include/d.h': header('#define level 3', 'int d(void);'),
      'include/e.h': header('enum e { DARK, BRIGHT };'),
      'include/f.h': header('int f(void);', 'void lamp_set(void);'),
    },
    finds: ['a.h:4', 'b.h:2', 'c.h:3', 'd.h:2', 'e.h:2', 'f.h:3'].map((at) => `error include/${at}`),
    says: 'include/lamp.h',
  },
  'reports a clash of two new headers once': {
    change: {
      'include/a.h': header('enum state { NONE, SOME };', 'int a(void);'),
      'include/b.h': header('enum state { NONE, SOME };', 'int b(void);'),
    },
    finds: ['error include/b.h:2'],
  },
  'reports what a new include brings, and a change to a private part': {
    base: {
      'include/lamp.h': LAMP,
      'include/old.h': header('typedef int bool;'),
      'include/detail/geometry.h': header('struct point { long x; };'),
      'include/detail/part.h': header('int part(void);'),
      'include/a.h': header('int a(void);'),
      'include/b.h': header('int b(void);'),
      'include/c.h': header('#include "detail/part.h"'),
    },
    change: {
      'include/a.h': header('#include "detail/geometry.h"', 'int a(void);'),
      'include/b.h': header('#include <stdbool.h>', 'int b(void);'),
      'include/detail/part.h': header('int part(void);', 'enum { STATE_DIM };'),
    },
    finds: ['error include/a.h:2', 'error include/b.h:2', 'error include/detail/part.h:3'],
  },
  'reports a clash with the standard headers': {
    change: {
      'include/a.h': header('enum { false, true };'),
      'include/b.h': header('enum token { WORD, EOF };'),
      'include/c.h': header('typedef unsigned char uint32_t;'),
      'include/d.h': header('struct list;', 'void remove(struct list *);'),
      'include/e.h': header('int sleep(const char *);'),
      'include/f.h': header('typedef int bool;'),
    },
    finds: [
      ...['a.h:2', 'b.h:2', 'c.h:2', 'd.h:3', 'f.h:2'].map((at) => `error include/${at}`),
      'warning include/e.h:2',
    ],
  },
  'reports C++ definitions, but not overloads or namesakes in other namespaces': {
    base: { 'include/a.hpp': header('namespace lib { struct Id; struct Tag {}; int size(int); }') },
    change: {
      'include/b.hpp': header('namespace lib { using Id = int; }'),
      'include/c.hpp': header(
        'namespace other { struct Tag {}; }',
        'namespace lib { struct Tag; int size(long); int remove(); }',
      ),
    },
    finds: ['error include/b.hpp:2'],
  },
  'passes what may be said twice, and what is private': {
    base: { 'include/lamp.h': LAMP },
    change: {
      'include/a.h': header('struct point;', 'typedef int handle;', 'int lamp_set(int);', '#define BRIGHT 9'),
      'include/b.h': header('struct b { int STATE_OFF, remove; };', 'typedef unsigned int uint32_t;'),
      'include/c.h': header('#define level 3', 'static const int c = level;', '#undef level'),
      'src/own.h': header('struct point { long x; };'),
    },
  },
  'passes alternatives': {
    base: {
      'include/wait.h': header(...LOCK),
      'include/v1.h': header('#define API_1', 'struct api { int a; };', 'int one(void);'),
    },
    change: {
      'include/spin.h': header(...LOCK),
      'include/posix.h': header('struct file { int fd; };', 'int posix_only(void);'),
      'include/plain.h': header('struct file { void *stream; };', 'int plain_only(void);'),
      'include/file.h': header('#ifdef PLAIN', '#include "plain.h"', '#else', '#include "posix.h"', '#endif'),
      'include/v2.h': header(
        '#ifdef API_1',
        '#error "Use one version."',
        '#endif',
        'struct api { long b; };',
        'int two(void);',
      ),
    },
  },
  'says nothing of two that never went together, nor of a new header that builds on one of them': {
    base: { 'include/lamp.h': LAMP, 'include/a.h': header('struct point { int x; };', 'int a(void);') },
    change: {
      'include/a.h': header('struct point { int x; };', 'int a(void);', 'enum { STATE_DIM };'),
      'include/b.h': header('#include "a.h"', 'typedef long handle;'),
    },
  },
  'only warns of a macro with two values, and of a guess from a name': {
    base: { 'include/lamp.h': LAMP },
    change: {
      'include/a.h': header('#define BRIGHT 10', 'int a(void);'),
      'include/solaris.h': header('typedef long handle;', 'int b(void);'),
    },
    finds: ['warning include/a.h:2', 'warning include/solaris.h:2'],
  },
  'says nothing of an old clash that moves to a new header': {
    base: {
      'include/lamp.h': LAMP,
      'include/a.h': header('typedef long handle;', 'typedef int bool;', 'int a(void);'),
    },
    change: {
      'include/a.h': header('#include "types.h"', 'int a(void);'),
      'include/types.h': header('typedef long handle;', 'typedef int bool;'),
    },
  },
  'finds a redefinition behind many forward declarations': {
    base: {
      ...Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`include/a${n}.h`, header('struct item;')])),
      'include/z.h': header('struct item { long key; };'),
    },
    change: { 'include/new.h': header('struct item { int id; };', 'int fresh(void);') },
    finds: ['error include/new.h:2'],
  },
  'warns of names that the system has, but not of members or of names that the header gets from it': {
    change: {
      'include/a.h': header('int a(const int *I);'),
      'include/b.h': header('static inline unsigned gettid(void) { return 0; }'),
      'include/c.hpp': header('template <class B0, class I> struct c {};'),
      'include/d.h': header('struct d { int (*getppid)(void); int y0, major; };'),
      'include/e.h': header('#include <termios.h>', 'static inline int e(void) { return B9600; }'),
      'include/f.hpp': header('namespace f { int link(int); }', 'enum class Step { pause, sync };'),
    },
    finds: ['a.h:2', 'b.h:2', 'c.hpp:2'].map((at) => `warning include/${at}`),
    says: '<complex.h>',
  },
  'warns of the macros of Windows that the library has kept clear of': {
    base: { 'include/api.hpp': header('#ifdef _WIN32', '#endif', 'enum class Port { IN };') },
    change: {
      'include/a.hpp': header('#include <limits>', 'inline int a() { return std::numeric_limits<int>::max(); }'),
      'include/b.hpp': header('#include <limits>', 'inline int b() { return (std::numeric_limits<int>::max)(); }'),
      'include/c.hpp': header('enum class Level { ERROR };'),
      'include/d.hpp': header('enum class Way { IN = 1 };'),
    },
    finds: ['warning include/a.hpp:3', 'warning include/c.hpp:2'],
    says: '<windows.h>',
  },
  'leaves them to a library that shows no care for Windows': {
    base: { 'include/api.hpp': header('int api();') },
    change: { 'include/c.hpp': header('enum class Level { ERROR };') },
  },
  'reports an include inside a namespace, unless it changes nothing or brings a fragment': {
    base: {
      'include/id.hpp': header('namespace lib { struct Id {}; }'),
      'include/ns.hpp': header('#define LIB_OPEN namespace lib {', '#define LIB_CLOSE }'),
    },
    change: {
      'include/a.hpp': header('namespace a {', '#include <stdint.h>', '}'),
      'include/b.hpp': header('#include "ns.hpp"', 'LIB_OPEN', '#include "id.hpp"', 'LIB_CLOSE'),
      'include/c.hpp': header('#include <stdint.h>', 'namespace c {', '#include <stdint.h>', '}'),
      'include/d.hpp': header('namespace d {', '#include "d_part.hpp"', '}'),
      'include/d_part.hpp': header('struct Part {};'),
    },
    finds: ['error include/a.hpp:3', 'error include/b.hpp:4'],
    says: 'inside a namespace',
  },
}

describeRule('headers-conflict', CASES, ONLY_THIS_RULE)
