import { execFileSync } from 'node:child_process'
import { beforeAll, expect, it } from '@jest/globals'
import { needProgram } from '../../support/needs.js'
import { TestRepository } from '../../support/repository.js'
import { includerOf, openProject } from './open-project.js'

/** Each leaves its result in R. The real CMake says what that must be. */
const SCRIPTS: Record<string, string> = {
  'comments of every form': 'set(R a#b\n #[[ c ) ]] d #[=[ ]] ]=] e) # set(R f)\n#[[\nset(R g)\n]]',
  'bracket and quoted arguments': 'set(R [=[${x} ]] "]=] "a (b) #c \\"d\\" e\\\nf")',
  'nested references': 'set(a b)\nset(b_x c)\nset(R ${${a}_x}-${none}-\\${a})',
  'commands in any letter case': 'SET (R 1)\nIf(R)\n  Set(R 2)\nEndIf()',
  lists:
    'set(R c a)\nlist(APPEND R b a)\nlist(REMOVE_DUPLICATES R)\nlist(SORT R)\nlist(INSERT R 1 x)\nlist(REMOVE_ITEM R c)',
  'list queries':
    'set(l a b c)\nlist(LENGTH l n)\nlist(GET l -1 g)\nlist(FIND l b f)\nlist(JOIN l + j)\nset(R ${n}${g}${f}${j})',
  'list filters':
    'set(R a.h b.c c.h)\nlist(FILTER R INCLUDE REGEX "\\\\.h$")\nlist(TRANSFORM R PREPEND x/)\nlist(POP_FRONT R)',
  strings:
    'string(TOUPPER a-b u)\nstring(MAKE_C_IDENTIFIER 1${u} i)\nstring(REPLACE _ :: r ${i})\nstring(SUBSTRING ${r} 2 -1 R)\nstring(APPEND R !)',
  'regular expressions':
    'string(REGEX REPLACE "^v([0-9]+)\\\\.([0-9]+).*" "\\\\2/\\\\1" R v3.14rc)\nstring(REGEX MATCHALL [a-z]+ m "ab 1 cd")\nlist(APPEND R ${m})',
  'a version from a header':
    'file(STRINGS v.h l REGEX "define V ")\nif(l MATCHES "\\"(.*)\\"")\nset(R ${CMAKE_MATCH_1})\nendif()',
  'a file that is read whole': 'file(READ v.h t)\nstring(REGEX REPLACE ".*define N ([0-9]+).*" "\\\\1" R "${t}")',
  arithmetic:
    'math(EXPR a "(1 + 2) * 3 << 2 | 1")\nmath(EXPR b "255 - -1" OUTPUT_FORMAT HEXADECIMAL)\nset(R ${a} ${b})',
  truth:
    'set(e "")\nset(n x-NOTFOUND)\nset(t abc)\nforeach(v e n t 0 2 yes none)\nif(${v})\nlist(APPEND R ${v})\nendif()\nendforeach()',
  'a quoted name, which is no variable':
    'set(a b)\nif("a" STREQUAL "b")\nset(R 1)\nelseif(a STREQUAL "b")\nset(R 2)\nelse()\nset(R 3)\nendif()',
  operators:
    'set(l x y)\nif(NOT (1 GREATER 2 OR 1.10 VERSION_LESS 1.9) AND y IN_LIST l AND DEFINED l AND EXISTS ${CMAKE_SOURCE_DIR}/v.h)\nset(R 1)\nendif()',
  loops:
    'foreach(i RANGE 1 9 2)\nif(i EQUAL 3)\ncontinue()\nelseif(i EQUAL 7)\nbreak()\nendif()\nlist(APPEND R ${i})\nendforeach()',
  while: 'set(i 0)\nwhile(i LESS 3)\nmath(EXPR i "${i}+1")\nstring(APPEND R ${i})\nendwhile()',
  'the scope of a function':
    'function(f out)\nset(R inner)\nset(${out} ${ARGN}-${ARGC} PARENT_SCOPE)\nreturn()\nset(${out} no PARENT_SCOPE)\nendfunction()\nset(R outer)\nf(o a b)\nlist(APPEND R ${o})',
  'a macro': 'macro(m name)\nset(${name} ${ARGV1}${ARGN})\nendmacro()\nm(R x y)',
  recursion:
    'function(g n)\nif(n GREATER 0)\nmath(EXPR k "${n}-1")\ng(${k})\nset(R ${R}${n} PARENT_SCOPE)\nendif()\nendfunction()\ng(3)',
  'keyword arguments':
    'function(p)\ncmake_parse_arguments(A "ON_;OFF_" NAME "FILES" ${ARGN})\nset(R ${A_ON_} ${A_OFF_} ${A_NAME} ${A_FILES} ${A_UNPARSED_ARGUMENTS} PARENT_SCOPE)\nendfunction()\np(u NAME n ON_ FILES a b)',
  'options and the cache':
    'option(o1 "" ON)\noption(o2 "")\nset(c 1 CACHE STRING "")\nset(c 2 CACHE STRING "")\ninclude(CMakeDependentOption)\ncmake_dependent_option(o3 "" ON "o1;o2" OFF)\nset(R ${o1} ${o2} ${c} ${o3})',
  'the project': 'set(R ${PROJECT_NAME} ${PROJECT_VERSION_MINOR} ${demo_VERSION} ${PROJECT_IS_TOP_LEVEL})',
  'modules and subfolders':
    'list(APPEND CMAKE_MODULE_PATH ${CMAKE_CURRENT_LIST_DIR}/cmake)\ninclude(Mod)\nadd_subdirectory(sub)\nlist(APPEND R ${hidden})',
  paths:
    'get_filename_component(a x/y.tar.gz NAME_WE)\nget_filename_component(b x/y.h DIRECTORY)\nfile(RELATIVE_PATH c /p/q /p/r/s)\nset(R ${a} ${b} ${c})',
  patterns: 'file(GLOB_RECURSE R RELATIVE ${CMAKE_SOURCE_DIR} CONFIGURE_DEPENDS sub/*.txt cmake/*)',
  'the dialect of regular expressions':
    'string(REGEX REPLACE "^[^/]*/" "" a x/y/z)\nstring(REGEX MATCH "\\\\d+" b "1dd")\nstring(REGEX MATCH "a{2}" c "aa a{2}")\nstring(REGEX MATCH "[]\\\\x]+" d "a]x")\nset(R "${a}-${b}-${c}-${d}")',
  'selected and sorted items':
    'set(R a10 B a9 c)\nlist(TRANSFORM R APPEND ! REGEX ^a)\nlist(TRANSFORM R TOUPPER AT -1)\nlist(TRANSFORM R PREPEND x FOR 0 2 2)\nlist(SORT R COMPARE NATURAL CASE INSENSITIVE ORDER DESCENDING)',
  'more strings':
    'string(REPEAT ab 2 a)\nstring(COMPARE LESS_EQUAL a b b)\nstring(COMPARE NOTEQUAL a a c)\nstring(GENEX_STRIP x d)\nset(R ${a} ${b} ${c} ${d})',
  'zipped lists':
    'set(k a b)\nset(l 1)\nforeach(p IN ZIP_LISTS k l)\nlist(APPEND R ${p_0}${p_1})\nendforeach()\nforeach(x y IN ZIP_LISTS l k)\nlist(APPEND R ${x}${y})\nendforeach()',
  'calls by name':
    'macro(add x)\nlist(APPEND R ${x})\nendmacro()\ncmake_language(CALL add 1)\ncmake_language(EVAL CODE "add(2)")',
  'arguments that hold lists':
    'function(q)\ncmake_parse_arguments(PARSE_ARGV 0 A "" "ONE;NONE" "")\nset(R "${A_ONE}/${A_KEYWORDS_MISSING_VALUES}" PARENT_SCOPE)\nendfunction()\nq(ONE "a;b" NONE)',
  'a variable that a function unsets':
    'set(u 1)\nfunction(drop)\nunset(u PARENT_SCOPE)\nset(R ${u} PARENT_SCOPE)\nendfunction()\ndrop()\nif(NOT DEFINED u)\nlist(APPEND R gone)\nendif()',
  'path operations':
    'set(p x/y.tar.gz)\ncmake_path(GET p STEM LAST_ONLY a)\ncmake_path(REPLACE_EXTENSION p h OUTPUT_VARIABLE b)\ncmake_path(REMOVE_EXTENSION p LAST_ONLY OUTPUT_VARIABLE c)\ncmake_path(APPEND p /abs OUTPUT_VARIABLE d)\ncmake_path(IS_RELATIVE p e)\nset(R ${a} ${b} ${c} ${d} ${e})',
  'patterns that match folders':
    'file(GLOB R RELATIVE ${CMAKE_SOURCE_DIR} s* */Mod.*)\nfile(GLOB f LIST_DIRECTORIES false RELATIVE ${CMAKE_SOURCE_DIR} s*)\nlist(APPEND R ${f})',
  'an optional file': 'include(absent.cmake OPTIONAL)\nfile(STRINGS v.h R LENGTH_MINIMUM 14)',
  properties:
    'add_library(t INTERFACE)\nset_property(TARGET t PROPERTY P a)\nset_property(TARGET t APPEND PROPERTY P b)\nget_target_property(R t P)',
}

const TEMPLATE =
  '#cmakedefine ON_ "@ON_@"\n#cmakedefine OFF_\n#  cmakedefine01 ON_\n#cmakedefine01 UNSET\n#define X ${ON_} a@b.c ${T_${ON_}}\n#define Q "@QUOTED@"\n'
const scripts = Object.values(SCRIPTS)
const outputs = [...scripts.map((_, index) => `r${index}.h`), 'all.h', 'at.h', 'copy.h', 'quotes.h']
const files = {
  ...includerOf(...outputs),
  'CMakeLists.txt': [
    'cmake_minimum_required(VERSION 3.21)',
    'project(demo VERSION 1.2.3 LANGUAGES NONE)',
    ...scripts.map((script, index) => `set(R "")\n${script}\nconfigure_file(r.in r${index}.h)`),
    'set(T_yes nested)\nset(QUOTED [[a"b"]])\nset(ON_ yes)\nset(OFF_ OFF)\nconfigure_file(t.in all.h)\nconfigure_file(t.in at.h @ONLY)\nconfigure_file(t.in copy.h COPYONLY)\nconfigure_file(t.in quotes.h ESCAPE_QUOTES)',
  ].join('\n'),
  'r.in': '@R@\n',
  't.in': TEMPLATE,
  'v.h': '#define N 42\n#define V "7.8"\n',
  'cmake/Mod.cmake': 'set(R module)\n',
  'sub/CMakeLists.txt': 'set(hidden 1)\nset(R ${R} sub PARENT_SCOPE)\n',
}

let ours: (path: string) => string
let theirs: (path: string) => string

beforeAll(async () => {
  const repository = new TestRepository().write(files)
  execFileSync(needProgram('cmake'), ['-S', '.', '-B', 'out'], { cwd: repository.root, stdio: 'pipe' })
  const built = new Map(outputs.map((path) => [path, repository.read(`out/${path}`)]))
  const project = await openProject(files)
  ours = (path) => project.files.text(path)
  theirs = (path) => built.get(path) ?? ''
})

it.each(Object.keys(SCRIPTS).map((name, index) => [name, `r${index}.h`]))('evaluates %s as CMake does', (_, path) => {
  expect(theirs(path).trim()).not.toBe('')
  expect(ours(path)).toBe(theirs(path))
})

it.each(['all.h', 'at.h', 'copy.h', 'quotes.h'])('renders %s as CMake does', (path) => {
  expect(ours(path)).toBe(theirs(path))
})
