// Made-up projects for the benchmark's `scaling` row. Each stresses one step of our own code, at any size.

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index))
const header = (lines) => `#pragma once\n${lines.join('\n')}\n`
const filesOf = (count, make) => Object.fromEntries(times(count, make))

/** Headers in groups of ten, each including the first of its group, and a source for each. */
const library = (count) => ({
  ...filesOf(count, (index) => [
    `include/lib/h${index}.h`,
    header([
      index % 10 ? `#include <lib/h${index - (index % 10)}.h>` : '#include <lib/core.h>',
      `int f${index}(void);`,
    ]),
  ]),
  ...filesOf(count, (index) => [`src/s${index}.c`, `#include <lib/h${index}.h>\n`]),
  'include/lib/core.h': header(['int core(void);']),
})

const installing = (count) =>
  `project(lib C)\ninstall(FILES include/lib/core.h\n${times(count, (index) => `include/lib/h${index}.h`).join('\n')}\nDESTINATION include/lib)\n`

const oneHeader = (count, line) => ({ 'include/lib.h': header(times(count, line)) })
const grownCore = { 'include/lib/core.h': header(['int core(void);', 'int more(void);']) }

/** By title: the usual size, the command, and the files before and after for a size. */
export const SIZES = {
  'macros replaced by others': {
    usual: 2000,
    base: (count) => oneHeader(count, (index) => `#define LIB_OLD_${index} ${index}`),
    head: (count) => oneHeader(count, (index) => `#define LIB_NEW_${index} ${index}`),
  },
  'functions removed': {
    usual: 500,
    base: (count) => oneHeader(count, (index) => `int lib_${index}(int);`),
    head: () => oneHeader(1, () => 'int lib_0(int);'),
  },
  'installed headers that include the changed one': {
    usual: 300,
    base: (count) => ({ ...library(count), 'CMakeLists.txt': installing(count) }),
    head: () => grownCore,
  },
  'headers, for `rank`': { usual: 50, command: 'rank', base: library },
  'headers, for `graph`': { usual: 50, command: 'graph', base: library },
}
