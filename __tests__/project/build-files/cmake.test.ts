import { describe, expect, it } from '@jest/globals'
import { emptyHeaders, installedIn, openProject, valuesOf } from './open-project.js'

const HEADERS = emptyHeaders('inc/a.h', 'inc/sub/b.h', 'src/p.h')
const withCMake = (text: string) => ({ ...HEADERS, 'CMakeLists.txt': `project(x C CXX)\n${text}` })

describe('installed headers', () => {
  it.each<[string, string, Record<string, string | undefined>]>([
    [
      'files, flattened',
      'install(FILES inc/a.h inc/sub/b.h DESTINATION include/x)',
      { 'inc/a.h': 'x/a.h', 'inc/sub/b.h': 'x/b.h' },
    ],
    ['a renamed file', 'install(FILES inc/a.h TYPE INCLUDE RENAME x.h)', { 'inc/a.h': 'x.h' }],
    [
      'the content of a folder',
      'install(DIRECTORY inc/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})',
      { 'inc/a.h': 'a.h', 'inc/sub/b.h': 'sub/b.h' },
    ],
    [
      'a folder less a pattern',
      'install(DIRECTORY inc DESTINATION include FILES_MATCHING PATTERN *.h PATTERN sub EXCLUDE)',
      { 'inc/a.h': 'inc/a.h' },
    ],
    [
      'PUBLIC_HEADER, set after the install',
      'add_library(x x.c)\ninstall(TARGETS x LIBRARY DESTINATION lib PUBLIC_HEADER DESTINATION include/x)\nset_target_properties(x PROPERTIES PUBLIC_HEADER "inc/a.h;inc/sub/b.h")',
      { 'inc/a.h': 'x/a.h', 'inc/sub/b.h': 'x/b.h' },
    ],
    [
      'a public file set but no private one',
      'add_library(x x.c)\ntarget_sources(x PUBLIC FILE_SET HEADERS BASE_DIRS inc FILES inc/sub/b.h PRIVATE FILE_SET p TYPE HEADERS FILES src/p.h)',
      { 'inc/sub/b.h': 'sub/b.h' },
    ],
    [
      'below the folder that clients search',
      'add_library(x INTERFACE)\ntarget_include_directories(x INTERFACE $<INSTALL_INTERFACE:include/x2>)\ninstall(FILES inc/a.h DESTINATION include/x2/x)',
      { 'inc/a.h': 'x/a.h' },
    ],
    [
      'what an option or another platform adds',
      'option(SSL "" OFF)\nif(SSL)\nlist(APPEND H inc/a.h)\nendif()\nif(WIN32)\nlist(APPEND H inc/sub/b.h)\nendif()\ninstall(FILES ${H} DESTINATION include)',
      { 'inc/a.h': 'a.h', 'inc/sub/b.h': 'b.h' },
    ],
    [
      'the original of a copy',
      'configure_file(inc/a.h out/a.h COPYONLY)\ninstall(DIRECTORY ${CMAKE_BINARY_DIR}/out DESTINATION include)',
      { 'inc/a.h': 'out/a.h' },
    ],
    ['nothing under a false condition', 'if(0)\ninstall(FILES src/p.h DESTINATION include)\nendif()', {}],
    [
      'nothing in a function that is never called',
      'function(f)\ninstall(FILES src/p.h DESTINATION include)\nendfunction()',
      {},
    ],
    ['nothing that goes to the documentation', 'install(FILES src/p.h DESTINATION share/doc/x)', {}],
    [
      'a file whose destination is unknown',
      'execute_process(OUTPUT_VARIABLE D)\ninstall(FILES inc/a.h DESTINATION ${D})',
      { 'inc/a.h': undefined },
    ],
  ])('finds %s', async (_, text, expected) => {
    expect(await installedIn(withCMake(text))).toEqual(expected)
  })

  it.each([
    ['a byte-order mark', (text: string) => Buffer.from(`\ufeff${text}`)],
    ['Windows line ends', (text: string) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['Latin-1', (text: string) => Buffer.from(`# caf\xe9\n${text}`, 'latin1')],
    ['UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('reads a file with %s', async (_, save) => {
    const files = { ...HEADERS, 'CMakeLists.txt': save('install(FILES\ninc/a.h\nDESTINATION include)\n') }
    expect(await installedIn(files)).toEqual({ 'inc/a.h': 'a.h' })
  })

  it('does not take a list with an unknown file for complete', async () => {
    const { build } = await openProject(
      withCMake('collect(MORE_HEADERS)\ninstall(FILES inc/a.h ${MORE_HEADERS} DESTINATION include)'),
    )
    expect([build.isInstalled('inc/a.h'), build.isInstallKnown()]).toEqual([true, false])
  })

  it('names a file that it cannot read', async () => {
    const { build } = await openProject(withCMake('install(FILES "a.h)\n'))
    expect(build.failures()).toEqual([
      { buildFile: 'CMakeLists.txt', value: expect.stringContaining('quote that is never closed') },
    ])
  })
})

describe('targets', () => {
  const LIBRARY = `
    add_library(base INTERFACE)
    target_compile_definitions(base INTERFACE FROM_BASE)
    add_library(x src/x.cpp)
    target_link_libraries(x PUBLIC base)
    target_include_directories(x PUBLIC $<BUILD_INTERFACE:\${PROJECT_SOURCE_DIR}/inc> PRIVATE src)
    target_compile_definitions(x PUBLIC SHARED=1 $<$<PLATFORM_ID:Windows>:WIN> PRIVATE BUILDING)
    target_compile_features(x PUBLIC cxx_std_11 PRIVATE cxx_std_20)`

  it('keeps what clients get apart from what is private', async () => {
    const { build } = await openProject(withCMake(LIBRARY))
    const [client, own] = [build.clientSettings('inc/a.h'), build.ownSettings('src/p.h')]
    expect([client.folders, client.defines, own.folders, own.defines].map(valuesOf)).toEqual([
      ['inc'],
      ['SHARED=1', 'FROM_BASE'],
      ['inc', 'src'],
      ['SHARED=1', 'BUILDING', 'FROM_BASE'],
    ])
    expect(build.promisedStandard('inc/a.h', 'c++')).toEqual({ year: 11, buildFile: 'CMakeLists.txt' })
  })

  it('promises no standard where another library offers the same header without one', async () => {
    const { build } = await openProject(
      withCMake(`${LIBRARY}\nadd_library(y y.cpp)\ntarget_include_directories(y PUBLIC inc)`),
    )
    expect(build.promisedStandard('inc/a.h', 'c++')).toBeUndefined()
  })

  it('calls a library header-only unless a compiled one offers its headers too', async () => {
    const headers =
      'add_library(h INTERFACE)\ntarget_include_directories(h INTERFACE inc)\nadd_executable(t t.c)\ntarget_link_libraries(t h)\n'
    const projects = await Promise.all(
      [headers, `${headers}add_library(x x.c)\ntarget_link_libraries(x PUBLIC h)`].map((text) =>
        openProject(withCMake(text)),
      ),
    )
    expect(projects.map(({ build }) => build.isHeaderOnly('inc/a.h'))).toEqual([true, false])
  })

  it.each([
    ['set(CMAKE_C_VISIBILITY_PRESET hidden)\nadd_library(x x.c)', 'CMakeLists.txt'],
    ['add_library(x x.c)\ntarget_compile_options(x PRIVATE -fvisibility=hidden)', 'CMakeLists.txt'],
    ['add_library(x x.c)\nset(CMAKE_C_VISIBILITY_PRESET hidden)', undefined],
  ])('tells whether %j hides symbols', async (text, expected) => {
    expect((await openProject(withCMake(text))).build.hidesSymbols('inc/a.h')).toBe(expected)
  })

  it('finds version scripts and .def files', async () => {
    const text =
      'add_library(x x.c x.def)\nset_target_properties(x PROPERTIES LINK_FLAGS "-Wl,--version-script,\\"${CMAKE_SOURCE_DIR}/x.map\\"")'
    const { build } = await openProject({ ...withCMake(text), 'x.map': '', 'x.def': '' })
    expect(build.exportLists().map(({ path, format }) => `${path} ${format}`)).toEqual([
      'x.map version-script',
      'x.def def',
    ])
  })
})

it('lists the packages and headers that the build looks for', async () => {
  const text =
    'find_package(ZLIB)\nif(WIN32)\npkg_check_modules(S REQUIRED libssl>=3)\nendif()\nFetchContent_Declare(fmt)\ncheck_include_file(lz4.h L)\n# find_package(No)'
  const { build } = await openProject(withCMake(text))
  expect(
    build
      .packages()
      .map(({ name, how }) => `${name} ${how}`)
      .sort(),
  ).toEqual(['ZLIB found', 'fmt fetched', 'libssl found'])
  expect(build.looksForHeader('lz4.h')).toBe('CMakeLists.txt')
})

it('honours SKIP_LINTING only where it is on', async () => {
  const text =
    'set_property(SOURCE inc/a.h PROPERTY SKIP_LINTING TRUE)\nset_source_files_properties(src/p.h PROPERTIES SKIP_LINTING OFF)'
  const { build } = await openProject(withCMake(text))
  expect(['inc/a.h', 'src/p.h'].map((path) => build.skipsLinting(path))).toEqual(['CMakeLists.txt', undefined])
})

it('finds a forced include and the value of a define', async () => {
  const { build } = await openProject(
    withCMake('add_compile_options(-include src/p.h)\nif(APPLE)\nadd_definitions(-DWIDTH=8)\nendif()'),
  )
  expect([build.forcing('src/p.h'), build.forcing('inc/a.h'), build.definitionOf('WIDTH')?.value]).toEqual([
    'CMakeLists.txt',
    undefined,
    '8',
  ])
})

it('takes a command from elsewhere to extend a list, and to write a header that it names', async () => {
  const { build } = await openProject({
    ...emptyHeaders('a.h', 'b.h'),
    'CMakeLists.txt':
      'set(ALL_H a.h)\nadd_more(ALL_H)\ninstall(FILES ${ALL_H} DESTINATION include)\nsetup_version(HEADER version.h)',
  })
  expect([
    build.isInstalled('a.h'),
    build.unknownInstallOf('b.h')?.buildFile,
    build.generates('version.h')?.buildFile,
  ]).toEqual([true, 'CMakeLists.txt', 'CMakeLists.txt'])
})

it('reads each kind of test once, and every call that installs a header', async () => {
  const { build } = await openProject({
    ...emptyHeaders('tests/a.h', 'tests/b.h'),
    'CMakeLists.txt': 'add_subdirectory(tests)',
    'tests/CMakeLists.txt': [
      'function(check name)\nadd_executable(${name} ${name}.c)\ntarget_compile_definitions(${name} PRIVATE IS_${name} ${ARGN})\nendfunction()',
      'function(ship name)\nadd_executable(${name} ${name}.c)\ninstall(FILES ${name}.h DESTINATION include)\nendfunction()',
      'check(one)\ncheck(two)\ncheck(three WIDE=1)\nship(a)\nship(b)',
    ].join('\n'),
  })
  expect(['IS_one', 'IS_two', 'WIDE'].map((name) => build.definitionOf(name) !== undefined)).toEqual([
    true,
    false,
    true,
  ])
  expect([...build.installed().keys()]).toEqual(['tests/a.h', 'tests/b.h'])
})
