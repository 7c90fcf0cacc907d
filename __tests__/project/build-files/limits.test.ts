import { expect, it } from '@jest/globals'
import fc from 'fast-check'
import { Conventions } from '../../../src/conventions/conventions.js'
import { Reading } from '../../../src/project/build-files/reading.js'
import { BUILD_SYSTEMS, readSystem } from '../../../src/project/build-files/systems.js'
import { Files } from '../../../src/project/scan/files.js'
import { emptyHeaders, LINUX, includerOf, openProject, treeOf } from './open-project.js'

const repeated = (text: string, times: number): string => text.repeat(times)

it.each([
  ['CMakeLists.txt', 'function(f)\nf()\nendfunction()\nf()', 'nests too deeply'],
  ['CMakeLists.txt', repeated('if(1)\n', 5000), 'nests too deeply'],
  ['CMakeLists.txt', `if(${repeated('(', 5000)}${repeated(')', 5000)})`, 'nests too deeply'],
  ['CMakeLists.txt', 'set(a x)\nwhile(1)\nset(a ${a}${a})\nendwhile()', 'grows too long'],
  ['CMakeLists.txt', `set(a xxxxxxxx)\n${repeated('string(REPLACE x ${a} a ${a})\n', 5)}`, 'grows too long'],
  [
    'CMakeLists.txt',
    `set(a ${repeated('x', 100_000)})\nwhile(1)\nwhile(1)\nset(b \${a})\nendwhile()\nendwhile()`,
    'too many steps',
  ],
  ['meson.build', `a = ['x']\n${repeated('a = [a, a]\n', 60)}`, 'grows too long'],
  ['meson.build', `a = ${repeated('[', 5000)}`, 'nests too deeply'],
  ['Makefile', `A := x\n${repeated('A := $(A)$(A)\n', 60)}`, 'grows too long'],
  ['configure.ac', `A=x\n${repeated('A=$A$A\n', 60)}`, 'grows too long'],
  ['configure.ac', `${repeated('AS_IF([', 500)}${repeated('])', 500)}`, 'nests too deeply'],
  ['BUILD', `a = "x"\n${repeated('a = a + a\n', 60)}`, 'grows too long'],
])('gives up on %s (%#), and says why', async (buildFile, text, cause) => {
  const { build } = await openProject({ [buildFile]: text })
  expect(build.failures().map(({ value }) => value)).toEqual([expect.stringContaining(cause)])
})

it.each<Record<string, string>>([
  { 'CMakeLists.txt': 'include(CMakeLists.txt)\nadd_subdirectory(.)' },
  { 'meson.build': "subdir('.')" },
  { Makefile: 'include Makefile\nCFLAGS = $(CFLAGS) $(call CFLAGS)\ninstall: install' },
  { BUILD: 'load(":BUILD", "a")' },
])('reads a file that leads to itself once: %j', async (files) => {
  expect((await openProject(files)).build.failures()).toEqual([])
})

it('interrupts a regular expression that backtracks without end', () => {
  const files = new Files(treeOf({ 'CMakeLists.txt': `string(REGEX MATCH "(a+)+b" r ${repeated('a', 64)})` }))
  const reading = new Reading(files, { target: LINUX, takesAllBranches: false }, new Conventions(LINUX))
  for (const system of BUILD_SYSTEMS.slice(0, 1)) readSystem(system, ['CMakeLists.txt'], reading, 1)
  expect(reading.facts.failures.map(({ value }) => value)).toEqual(['it takes too long'])
})

it('reads nothing outside the repository', async () => {
  const project = await openProject({
    'CMakeLists.txt':
      'file(READ /etc/hostname A)\nfile(READ ../../etc/hostname B)\nfile(READ out C)\nconfigure_file(c.in c.h)\nconfigure_file(c.in ../d.h)',
    ...includerOf('c.h', 'd.h'),
    'c.in': '"@A@@B@@C@"',
    out: { link: '/etc/hostname' },
  })
  expect(project.standInPaths().map((path) => [path, project.files.text(path)])).toEqual([['c.h', '""']])
})

const oneOf = (words: string) => fc.constantFrom(...words.split(' '))
const joined = (item: fc.Arbitrary<string>, separator: string, maxLength = 7) =>
  fc.array(item, { maxLength }).map((items) => items.join(separator))
const noise = oneOf('( ) [ ] { } " \' \\ # $ ${ $( $< > ; , \n \t % * @ -1 99999999999 constructor __proto__ .. / a.h')

const cmakeCommand = fc
  .tuple(
    oneOf(
      'set unset list string math file foreach endforeach if elseif else endif function endfunction macro endmacro a return include install project option ' +
        'configure_file add_library target_sources target_link_libraries set_property get_property cmake_parse_arguments cmake_path ' +
        'cmake_dependent_option generate_export_header check_type_size add_custom_command get_filename_component constructor',
    ),
    joined(
      fc.oneof(
        oneOf(
          'a ${a} "${a}" "" t.in a.h . 0 3 * [ "(" $<IF:a> $<1:${a}> NOT AND MATCHES EXISTS RANGE IN LISTS CACHE PARENT_SCOPE constructor',
        ),
        oneOf(
          'APPEND GET INSERT TRANSFORM REGEX REPLACE SUBSTRING EXPR GLOB WRITE COPY FILES DIRECTORY TARGETS PATTERN FILE_SET PUBLIC ALIAS PROPERTY',
        ),
      ),
      ' ',
    ),
  )
  .map(([name, args]) => `${name}(${args})`)

const { value: scriptValue } = fc.letrec<{ value: string }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    oneOf(
      "a meson 0 -1 true 'a.h' 't.in' '' '@0@' f'@a@' [] {} {'a':a} meson.get_compiler('c') configuration_data() import('fs')",
    ),
    fc.tuple(tie('value'), oneOf('+ / % == < in and or'), tie('value')).map((parts) => parts.join(' ')),
    fc.tuple(tie('value'), tie('value')).map(([list, index]) => `[${list}][${index}]`),
    fc
      .tuple(
        oneOf(
          'project files range subdir option library declare_dependency configure_file install_headers install_subdir glob select cc_library a.set a.get a.join a.format a.split a.merge_from a.sizeof a.read a.constructor',
        ),
        joined(
          fc
            .tuple(oneOf('   input: output: configuration: hdrs= link_with:'), tie('value'))
            .map((parts) => parts.join('')),
          ',',
          3,
        ),
      )
      .map(([name, args]) => `${name}(${args})`),
  ),
}))
const scriptLine = fc.tuple(oneOf('  a= a= a+='), scriptValue).map((parts) => parts.join(''))
const makeLine = joined(
  oneOf(
    'A A= A:= A+= include_HEADERS= $(A) $(A:%=x%) $(foreach\tA,$(A),$(A)) $(wildcard\t*) $(subst\t,,) ifeq if else endif define endef include install: \tcp \tfor $$A in ; a.h /include %.h:',
  ),
  ' ',
)
const configureLine = joined(
  oneOf(
    'AC_INIT( AC_SUBST( AC_DEFINE( AC_CHECK_HEADERS( AC_CONFIG_HEADERS( AC_CONFIG_FILES( m4_define( m4_include( ) ) , [ ] A=$A if fi dnl c.h:t.in',
  ),
  '',
)

it.each([
  ['CMakeLists.txt', cmakeCommand, 'install(FILES PATH DESTINATION include)\nconfigure_file(t.in PATH)'],
  ['meson.build', scriptLine, "project('a')\ninstall_headers('PATH')"],
  ['BUILD', scriptLine, "cc_library(name = 'a', hdrs = ['PATH'], visibility = ['//visibility:public'])"],
  ['Makefile.am', makeLine, 'include_HEADERS = PATH'],
  ['configure.ac', configureLine, 'AC_CONFIG_HEADERS([PATH:t.in])'],
])('answers for any %s', async (buildFile, line, naming) => {
  // Random lines hardly ever name a file, so each text begins with one that does.
  const text = fc
    .tuple(
      oneOf('a.h c.h ../a.h /a.h x/../../c.h missing.h'),
      joined(fc.oneof({ arbitrary: line, weight: 30 }, { arbitrary: noise, weight: 1 }), '\n', 12),
    )
    .map(([path, rest]) => `${naming.replaceAll('PATH', path)}\n${rest}`)
  let pathsSeen = 0
  const property = fc.asyncProperty(text, text, async (before, after) => {
    const files = {
      ...emptyHeaders('a.h'),
      ...includerOf('c.h'),
      't.in': '#cmakedefine a @a@\n#undef A\n',
      [buildFile]: before,
    }
    const project = await openProject(files, { [buildFile]: after })
    const paths = [
      ...project.build.installed().keys(),
      ...project.standInPaths(),
      ...project.droppedFromInstall().map(({ path }) => path),
    ]
    pathsSeen += paths.length
    expect(paths.filter((path) => !project.tree.has(path) || /^\/|(^|\/)\.\.(\/|$)/.test(path))).toEqual([])
  })
  await fc.assert(property, { seed: 12, numRuns: Number(process.env.FUZZ_RUNS ?? 150) })
  expect(pathsSeen).toBeGreaterThan(5)
})
