import { expect, it } from '@jest/globals'
import { emptyHeaders, installedIn, includerOf, openProject, valuesOf } from './open-project.js'

const HEADERS = emptyHeaders('inc/a.h', 'inc/sub/b.h', 'src/p.h')
const withMeson = (text: string) => ({ ...HEADERS, 'meson.build': `project('x', 'c', version: '1.4.2')\n${text}\n` })

it.each<[string, string, Record<string, string>]>([
  [
    'a list in a variable',
    "h = files('inc/a.h')\nh += ['inc' / 'sub/b.h'] # 'src/p.h'\ninstall_headers(h, subdir: meson.project_name())",
    { 'inc/a.h': 'x/a.h', 'inc/sub/b.h': 'x/b.h' },
  ],
  ['kept paths', "install_headers('inc/sub/b.h', preserve_path: true)", { 'inc/sub/b.h': 'inc/sub/b.h' }],
  [
    'a folder',
    "install_subdir('inc', install_dir: get_option('includedir'), strip_directory: true, exclude_directories: 'sub')",
    { 'inc/a.h': 'a.h' },
  ],
  [
    'a loop over a dictionary',
    "foreach n, d : {'a': 'inc'}\n  install_headers(f'@d@/@n@.h')\nendforeach",
    { 'inc/a.h': 'a.h' },
  ],
  [
    "another platform's branch",
    "if host_machine.system() == 'windows'\n install_headers('inc/a.h')\nelif false\n install_headers('src/p.h')\nendif",
    { 'inc/a.h': 'a.h' },
  ],
  ['nothing in a string', "message('''\ninstall_headers('src/p.h')\n''')", {}],
])('installs %s', async (_, text, expected) => {
  expect(await installedIn(withMeson(text))).toEqual(expected)
})

it('shares variables with subfolders', async () => {
  const files = {
    ...withMeson("subdir('inc')\ninstall_headers(h)"),
    'inc/meson.build': "h = files('a.h')\nsubdir_done()\nh = []",
  }
  expect(await installedIn(files)).toEqual({ 'inc/a.h': 'a.h' })
})

it('renders a header without a template from the version, the options and the checks', async () => {
  const text = `cc = meson.get_compiler('c')
    conf = configuration_data({'MINOR': meson.project_version().split('.')[1].to_int()})
    conf.set_quoted('NAME', '@0@-@1@'.format('x', 2 * 3))
    conf.set10('XML', get_option('xml'))
    conf.set('SSL', get_option('ssl').enabled())
    foreach h : ['poll.h', 'io.h']
      conf.set('HAVE_' + h.to_upper().underscorify(), cc.has_header(h))
    endforeach
    conf.set('LONG', cc.sizeof('long') > 4 ? 'wide' : 'narrow')
    configure_file(output: 'conf.h', configuration: conf)`
  const options = "option('xml', type: 'boolean')\noption('ssl', type: 'feature', value: 'disabled')"
  const project = await openProject(
    { ...withMeson(text), ...includerOf('conf.h'), 'meson_options.txt': options },
    undefined,
    {
      answers: { 'poll.h': 1, long: 8 },
    },
  )
  expect(
    project.files
      .text('conf.h')
      .split('\n')
      .map((line) => line.trim()),
  ).toEqual([
    '#pragma once',
    '/* #undef HAVE_IO_H */',
    '#define HAVE_POLL_H',
    '#define LONG wide',
    '#define MINOR 4',
    '#define NAME "x-6"',
    '/* #undef SSL */',
    '#define XML 1',
    '',
  ])
})

it('gives clients what the dependency declares', async () => {
  const text = `lib = library('x', 'src/x.c', include_directories: ['inc', 'src'], c_args: '-DBUILDING', gnu_symbol_visibility: 'hidden')
    dep = declare_dependency(link_with: lib, include_directories: include_directories('inc'), compile_args: ['-DUSING'])`
  const { build } = await openProject(withMeson(text))
  const client = build.clientSettings('inc/a.h')
  expect([client.folders, client.defines, build.ownSettings('src/p.h').defines].map(valuesOf)).toEqual([
    ['inc'],
    ['USING'],
    ['BUILDING'],
  ])
  expect([build.hidesSymbols('inc/a.h'), build.isHeaderOnly('inc/a.h')]).toEqual(['meson.build', false])
})

it('calls a dependency that links nothing header-only', async () => {
  expect(
    (await openProject(withMeson("declare_dependency(include_directories: 'inc')"))).build.isHeaderOnly('inc/a.h'),
  ).toBe(true)
})
