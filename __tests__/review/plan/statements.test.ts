import { describe, expect, it } from '@jest/globals'
import { SourceFile } from '../../../src/project/scan/source-file.js'
import { namesIntroducedBy, type Statement } from '../../../src/project/scan/statement.js'
import { statementsOf } from '../../../src/project/scan/statements.js'

const split = (text: string): Statement[] => statementsOf(new SourceFile(Buffer.from(text)))
const outline = (text: string): string[] =>
  split(text).map(
    ({ kind, namespaces, owners, names }) => `${kind} ${[...namespaces, ...owners, names.join()].join('::')}`,
  )

describe('what a statement declares', () => {
  it.each([
    ['int open(const char *name);', ['function open']],
    ['LIB_API(int) open(void);', ['function open']],
    ['LIB_API(int)\nopen(void);', ['function open']],
    ['static inline struct node *next(struct node *n) { return n + 1; }', ['function next']],
    ['template <class T = int> auto twice(T t) -> T { return t + t; }', ['function twice']],
    ['bool operator<(A a, B b);', ['function operator']],
    ['int ZEXPORT deflate OF((int level));', ['other deflate,OF']],
    ['typedef void (*handler)(int code);', ['other handler']],
    ['typedef unsigned id, *id_ptr;', ['other id,id_ptr']],
    ['using Names = list<string>;', ['other Names']],
    ['constexpr int sizes[] = {1, 2};', ['other sizes']],
    ['enum color { RED, GREEN = RED + 1 };', ['other color,RED,GREEN']],
    ['typedef struct { int x; } point;', ['other point', 'other point::x']],
    ['namespace a::b { namespace { struct S; } }', ['other a::b::S']],
    ['#define LIMIT 4\n#undef OLD\n#include "a.h"', ['macro LIMIT', 'macro OLD', 'include ']],
    ['static_assert(sizeof(int) == 4, "");', ['assertion ']],
    [
      'class Box : public Base { public: Box(); int area() const { return 1; } virtual void draw(); int width; };',
      ['other Box', 'other Box::', 'function Box::area', 'other Box::', 'other Box::width'],
    ],
    ['inline Box::Box() : a{1}, b(2), c{3} {} int f();', ['other Box::', 'function f']],
    ['inline int MAKE_KEY(int n) { return n; }', ['other MAKE_KEY']],
    ['template <class T> constexpr T Box<T>::value;', ['other Box::value']],
    ['template <class T> using Of = typename Box<T>::type;', ['other Of']],
    ['enum class Mode { read, write };', ['other Mode']],
  ])('%s', (text, expected) => {
    expect(outline(text)).toEqual(expected)
  })

  it.each(['declare_list(node);', 'LIB_NAMESPACE_BEGIN\n', 'using namespace std;', '#pragma pack(1)', 'struct open {'])(
    'claims no name for %s',
    (text) => {
      expect(outline(text)).toEqual(['other '])
    },
  )
})

it.each([
  ['template <class T> constexpr T Box<T>::value;', []],
  ['int value;', ['value']],
  ['using other::value;', ['value']],
])('tells which names %s brings into its scope', (text, names) => {
  expect(split(text).flatMap(namesIntroducedBy)).toEqual(names)
})

describe('when two statements are the same', () => {
  const heads = (text: string): string[] => split(text).map(({ head }) => head)

  it('ignores comments, layout and the body of a function', () => {
    expect(heads('int  f( /* a */ int a)\n{ return 1; }')).toEqual(heads('int f( int a) { return 2; }'))
  })

  it.each([
    ['namespace a { int f(); }', 'namespace b { int f(); }'],
    ['namespace a { int f(); }', 'inline namespace a { int f(); }'],
    ['#if A\nint f();\n#endif', '#if B\nint f();\n#endif'],
    ['#ifdef A\nint f();\n#endif', '#ifndef A\nint f();\n#endif'],
    ['class C { public: int f(); };', 'class C { private: int f(); };'],
    ['const char *s = "a b";', 'const char *s = "a  b";'],
    ['const char *s = R"(a)";', 'const char *s = R"(b)";'],
    ['struct s { int a; } one;', 'struct s { int a; } two;'],
  ])('tells %j from %j', (before, after) => {
    expect(heads(before)).not.toEqual(heads(after))
  })
})

it('takes a file with endless nesting as one unknown statement', () => {
  expect(outline(`${'namespace a {'.repeat(5000)}${'}'.repeat(5000)}`)).toEqual(['other '])
})

it('does the same with an endless chain of branches', () => {
  expect(outline(`#if A\n${'#elif B\nint f();\n'.repeat(5000)}#endif`)).toEqual(['other '])
})
