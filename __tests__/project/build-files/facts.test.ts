import { expect, it } from '@jest/globals'
import type { Files } from '../../support/repository.js'
import { emptyHeaders, openProject, valuesOf } from './open-project.js'

const buildOf = async (files: Files) => (await openProject({ ...emptyHeaders('src/x.h', 'src/pch.h'), ...files })).build
const cmake = (...lines: string[]): Files => ({ 'CMakeLists.txt': lines.join('\n') })
const meson = (...lines: string[]): Files => ({ 'meson.build': lines.join('\n') })

it.each<[Files, string[]]>([
  [
    cmake(
      'add_executable(x src/x.c)',
      'target_precompile_headers(x PRIVATE src/pch.h <vector> "$<$<COMPILE_LANGUAGE:CXX>:<map$<ANGLE-R>>")',
    ),
    ['src/pch.h', '<vector>', '<map>'],
  ],
  [
    cmake(
      'add_library(y y.c)',
      'target_precompile_headers(y PRIVATE src/pch.h)',
      'add_executable(x src/x.c)',
      'target_precompile_headers(x REUSE_FROM y)',
    ),
    ['src/pch.h'],
  ],
  [
    cmake(
      'add_library(y y.c)',
      'target_precompile_headers(y PRIVATE src/pch.h)',
      'add_executable(x src/x.c)',
      'target_link_libraries(x y)',
    ),
    [],
  ],
  [meson("executable('x', 'src/x.c', c_pch: 'src/pch.h')"), ['src/pch.h']],
])('finds the precompiled headers in %j', async (files, expected) => {
  expect(valuesOf((await buildOf(files)).precompiledHeaders('src/x.h'))).toEqual(expected)
})

it.each<[Files, string[]]>([
  [
    cmake(
      'add_compile_options(-Wall -Wl,-z -O2)',
      'add_library(x src/x.c)',
      'if(MSVC)',
      'add_compile_options(-W4)',
      'endif()',
    ),
    ['-Wall'],
  ],
  [
    meson("project('x', default_options: ['warning_level=2'])", "library('x', 'src/x.c', c_args: '-Wshadow')"),
    ['-Wall', '-Wextra', '-Wshadow'],
  ],
  [{ Makefile: 'W = -Wundef\nCFLAGS = -g $(W) -pedantic' }, ['-Wundef', '-pedantic']],
])('finds the warning flags in %j', async (files, expected) => {
  expect(valuesOf((await buildOf(files)).warningFlags('src/x.h'))).toEqual(expected)
})

it.each<[Files, string, string[]]>([
  [
    cmake(
      'project(x',
      'VERSION 2.5.1)',
      'add_library(x src/x.c)',
      'set_target_properties(x PROPERTIES',
      'SOVERSION ${x_VERSION_MAJOR})',
    ),
    '2.5.1 CMakeLists.txt:2',
    ['2 CMakeLists.txt:5'],
  ],
  [
    cmake('project(x VERSION 2)', 'add_library(x STATIC src/x.c)', 'set_target_properties(x PROPERTIES SOVERSION 1)'),
    '2 CMakeLists.txt:1',
    [],
  ],
  [
    meson("project('x',", "version: '3.1')", "library('x', 'src/x.c',", "version: '7.0.2')"),
    '3.1 meson.build:2',
    ['7 meson.build:4'],
  ],
  [
    {
      'configure.ac': 'dnl x\nAC_INIT([x], [1.4])\nAC_SUBST([CURRENT], [9])',
      'Makefile.am': 'lib_LTLIBRARIES = \\\n libx.la\nlibx_la_LDFLAGS = -version-info $(CURRENT):1:4',
    },
    '1.4 configure.ac:2',
    ['5 Makefile.am:3'],
  ],
])('finds the version and the soversion in %j', async (files, version, soversions) => {
  const build = await buildOf(files)
  const shown = [build.version(), ...build.soversionsOf('src/x.h')].map(
    (one) => one && `${one.value} ${one.buildFile}:${one.line}`,
  )
  expect(shown).toEqual([version, ...soversions])
})

it.each<[Files, string | undefined]>([
  [{ Makefile: 'P ?= arm-none-eabi-\nCC = $(P)gcc\nCFLAGS = -mthumb -O2 -mllvm x' }, 'arm-none-eabi -mthumb'],
  [{ Makefile: 'CC = clang\nCFLAGS = -target riscv32-unknown-elf' }, 'riscv32-unknown-elf'],
  [cmake('set(CMAKE_C_COMPILER avr-gcc)', 'add_compile_options(-mmcu=atmega8)'), 'avr -mmcu=atmega8'],
  [{ Makefile: 'CC = $(CROSS_COMPILE)gcc\nCFLAGS = -march=native' }, undefined],
  [{ Makefile: 'CC = afl-clang' }, undefined],
  [{ Makefile: 'CC = arm-none-eabi-gcc', ...cmake('add_library(x src/x.c)') }, undefined],
])('finds the cross compiler in %j', async (files, expected) => {
  const compiler = (await buildOf(files)).crossCompilerOf('src/x.h')
  expect(compiler && [compiler.triple, ...compiler.flags].join(' ')).toBe(expected)
})
