import { describeRule } from '../../support/file-cases.js'
import { header } from '../../support/repository.js'

describeRule('unused-include', {
  'removes it, and gives it to the files that relied on it': {
    base: { 'b.cpp': '#include "a.hpp"\nstd::map<int, int> m;\n' },
    change: { 'a.hpp': header('#include <map>', 'int a();') },
    finds: ['warning a.hpp:2'],
    says: 'b.cpp relies on it',
    fixed: { 'a.hpp': header('int a();'), 'b.cpp': '#include "a.hpp"\n#include <map>\nstd::map<int, int> m;\n' },
  },
  'keeps one that only completes a type for the `delete` of a template': {
    base: {
      'owner.hpp': header(
        'template <class T> struct Owner { T *held; ~Owner() { delete held; } };',
        'struct Till;',
        'Owner<Till> open_till();',
      ),
      'till.hpp': header('struct Till { ~Till(); };'),
    },
    change: {
      'shop.hpp': header('#include "owner.hpp"', '#include "till.hpp"', 'inline void warm_up() { open_till(); }'),
    },
  },
  'reports one whose last use was removed': {
    base: { 't.h': header('typedef int id;'), 'a.h': header('#include "t.h"', 'id a(void);') },
    change: { 'a.h': header('#include "t.h"', 'int a(void);') },
    finds: ['warning a.h:2'],
  },
  'says nothing of an old one': {
    base: { 'a.hpp': header('#include <map>', 'int a();') },
    change: { 'a.hpp': header('#include <map>', 'long a();') },
  },
  'passes a use inside a macro body': {
    change: { 'a.h': header('#include <string.h>', '#define CLEAR(p) memset(p, 0, 1)', 'int a(void);') },
  },
  'passes a use in dependent code': {
    base: { 't.hpp': header('template <class T> void visit(T);') },
    change: { 'a.hpp': header('#include "t.hpp"', 'template <class T> void go(T t) { visit(t); }') },
  },
  'passes a type that is needed but not named': {
    base: { 't.hpp': header('struct T { int n; };') },
    change: { 'a.hpp': header('#include "t.hpp"', 'struct T; T& get(); inline int n() { return get().n; }') },
  },
  'passes pragmas and the ignore list': {
    base: {
      'k.hpp': header('// IWYU pragma: always_keep', 'int k();'),
      '.headerproof.yml': 'includes:\n  ignore: [set]\n',
    },
    change: {
      'a.hpp': header(
        '#include "k.hpp"',
        '#include <set>',
        '// IWYU pragma: begin_exports',
        '#include <map>',
        '// IWYU pragma: end_exports',
        'int a();',
      ),
    },
  },
  'passes one that configures a later include': {
    base: {
      'on.h': header('#define WIDE 1'),
      't.h': header('#ifdef WIDE', 'typedef long id;', '#else', 'typedef int id;', '#endif'),
    },
    change: { 'a.h': header('#include "on.h"', '#include "t.h"', 'id a(void);') },
  },
  'reports a POSIX header beside extern "C"': {
    change: { 'a.h': header('#include <unistd.h>', '#ifdef __cplusplus', 'extern "C"', '#endif', 'int a(void);') },
    finds: ['warning a.h:2'],
  },
  'does not take a member called size for std::size': {
    change: { 'a.hpp': header('#include <map>', 'struct A { int size() const; };') },
    finds: ['warning a.hpp:2'],
  },
  'passes an include that gives a specialisation, an overload or an operator that code picks without naming it': {
    base: {
      'cell.hpp': header(
        'struct Cell { int id; };',
        'template <class T> struct Width { static const int value = 1; };',
        'template <class T> constexpr bool wide = false;',
        'int show(long);',
      ),
      'trait.hpp': header(
        '#include "cell.hpp"',
        'template <> struct Width<Cell> { static const int value = 8; };',
        'int other();',
      ),
      'partial.hpp': header(
        '#include "cell.hpp"',
        'template <class T> struct Width<T*> { static const int value = 8; };',
      ),
      'variable.hpp': header('#include "cell.hpp"', 'template <> inline constexpr bool wide<Cell> = true;'),
      'order.hpp': header('#include "cell.hpp"', 'bool operator<(const Cell&, const Cell&);', 'int order();'),
      'show.hpp': header('#include "cell.hpp"', 'int show(Cell);', 'int shown();'),
    },
    change: Object.fromEntries(
      ['trait', 'partial', 'variable', 'order', 'show'].map((name) => [
        `uses-${name}.hpp`,
        header(
          '#include "cell.hpp"',
          `#include "${name}.hpp"`,
          'template <class T> int width(Cell) { return Width<T>::value; }'.replace('width', `width_${name}`),
        ),
      ]),
    ),
  },
  'reports one whose specialisation and operator are for its own type': {
    base: {
      'width.hpp': header('template <class T> struct Width {};'),
      'cell.hpp': header(
        '#include "width.hpp"',
        'struct Cell {};',
        'template <> struct Width<Cell> {};',
        'bool operator<(Cell, Cell);',
      ),
    },
    change: { 'a.hpp': header('#include "cell.hpp"', '#include "width.hpp"', 'Width<int> a();') },
    finds: ['warning a.hpp:2'],
  },
  'passes one that selects features of the system, or packs what follows': {
    base: { 'posix.h': header('#define _XOPEN_SOURCE 600'), 'tight.h': header('#pragma pack(1)', 'int tight(void);') },
    change: {
      'a.h': header('#include "posix.h"', '#include <stddef.h>', 'size_t a(void);'),
      'b.h': header('#include "tight.h"', 'struct b { char c; int n; };'),
    },
  },
})
