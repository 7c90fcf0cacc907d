import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { beforeAll, describe, expect, it } from '@jest/globals'
import type { Project } from '../../../src/project/project.js'
import { needProgram } from '../../support/needs.js'
import { TestRepository, type Files } from '../../support/repository.js'
import { includerOf, openProject } from './open-project.js'

// Each sample installs headers into the folder TO. The real tool says which, and under what names.

/** Each header holds its own path. */
const HEADERS = Object.fromEntries(
  ['inc/a.h', 'inc/b.hpp', 'inc/sub/c.h', 'inc/detail/d.h', 'src/p.h'].map((file) => [file, file]),
)

function compareInstalls(
  samples: Record<string, string>,
  filesOf: (texts: string[]) => Files,
  commands: string[][],
  generated: string[] = [],
): void {
  const texts = Object.values(samples).map((text, index) =>
    text.replace(/\bTO\b/g, `include/s${index}`).replaceAll('NAME_', `s${index}_`),
  )
  const files = { ...HEADERS, ...includerOf(...generated), ...filesOf(texts) }
  let project: Project
  let root: string
  beforeAll(async () => {
    root = new TestRepository().write(files).root
    for (const [program = '', ...args] of commands)
      execFileSync(
        needProgram(program),
        args.map((word) => word.replace(/PREFIX$/, `${root}/prefix`)),
        { cwd: root, stdio: 'pipe' },
      )
    project = await openProject(files)
  })

  it.each(Object.keys(samples).map((name, index) => [name, `include/s${index}/`]))('installs %s', (_, folder) => {
    const top = path.join(root, 'prefix', folder)
    const theirs = fs
      .readdirSync(top, { recursive: true, encoding: 'utf8' })
      .filter((name) => fs.statSync(top + name).isFile())
      .map((name) => `${fs.readFileSync(top + name, 'utf8')} as ${name}`)
    const ours = [...project.build.installed()].flatMap(([file, { destinations }]) =>
      destinations.flatMap((to) =>
        to.includes(folder) ? `${project.files.text(file)} as ${to.split(folder)[1] ?? ''}` : [],
      ),
    )
    expect(theirs).not.toEqual([])
    expect(ours.sort()).toEqual(theirs.sort())
  })

  it('leaves no part of the list unknown', () => {
    expect(project.build.installLists().flatMap(({ unknown }) => unknown)).toEqual([])
  })

  for (const name of generated)
    it(`writes ${name}`, () => {
      const directives = (text: string): string[] =>
        text.split('\n').flatMap((line) => (line.startsWith('#define') ? line.trim() : []))
      expect(directives(project.files.text(name))).toEqual(
        directives(fs.readFileSync(path.join(root, 'out', name), 'utf8')),
      )
    })
}

describe('like CMake', () => {
  const LIBRARY = 'add_library(NAME_x INTERFACE)\n'
  const BUILT = '${CMAKE_BINARY_DIR}/NAME_d'
  compareInstalls(
    {
      'the files and folders of a pattern':
        'file(GLOB all inc/*)\nforeach(one ${all})\nif(IS_DIRECTORY ${one})\ninstall(DIRECTORY ${one} DESTINATION TO)\nelse()\ninstall(FILES ${one} DESTINATION TO)\nendif()\nendforeach()',
      'one level of folders for two stars': 'file(GLOB two inc/**/*.h ./**/p.h)\ninstall(FILES ${two} DESTINATION TO)',
      'no file of the top folder for two stars':
        'file(GLOB_RECURSE two inc/**/*.h)\ninstall(PROGRAMS ${two} DESTINATION TO)',
      'what a pattern with a whole path does not exclude':
        'install(DIRECTORY inc/ DESTINATION TO PATTERN ${CMAKE_SOURCE_DIR}/inc/sub EXCLUDE PATTERN "detail/*" EXCLUDE)',
      'into a folder that is chosen before GNUInstallDirs':
        'if(NOT DEFINED CMAKE_INSTALL_INCLUDEDIR)\nset(CMAKE_INSTALL_INCLUDEDIR TO CACHE PATH "")\nendif()\ninclude(GNUInstallDirs)\ninstall(FILES inc/a.h TYPE INCLUDE)\ninstall(FILES src/p.h DESTINATION ${CMAKE_INSTALL_FULL_INCLUDEDIR})',
      'a list from the cache and the environment':
        'set(NAME_c inc/a.h CACHE STRING "")\nset_property(CACHE NAME_c PROPERTY VALUE src/p.h)\nset(ENV{NAME_e} inc/b.hpp)\ninstall(FILES ${NAME_c} $ENV{NAME_e} DESTINATION TO)',
      'folders less a listed one': 'install(DIRECTORY inc/sub inc/detail DESTINATION TO PATTERN detail EXCLUDE)',
      'a folder by a regular expression': 'install(DIRECTORY inc/ DESTINATION TO FILES_MATCHING REGEX "/[a-c]\\\\.h$")',
      'a folder that a command copies': `add_custom_target(NAME_t ALL COMMAND \${CMAKE_COMMAND} -E copy_directory \${CMAKE_SOURCE_DIR}/inc ${BUILT})\ninstall(DIRECTORY ${BUILT}/ DESTINATION TO)`,
      'files that a process copies': `file(MAKE_DIRECTORY ${BUILT})\nexecute_process(COMMAND \${CMAKE_COMMAND} -E copy_if_different \${CMAKE_SOURCE_DIR}/inc/a.h \${CMAKE_SOURCE_DIR}/src/p.h ${BUILT})\nfile(GLOB made ${BUILT}/*.h)\ninstall(FILES \${made} DESTINATION TO)`,
      'a filtered copy': `file(COPY inc/ src/p.h DESTINATION ${BUILT} FILES_MATCHING PATTERN *.hpp)\ninstall(DIRECTORY ${BUILT}/ DESTINATION TO)`,
      'file sets, each to its own place': `${LIBRARY}target_sources(NAME_x INTERFACE FILE_SET HEADERS BASE_DIRS inc FILES inc/sub/c.h FILE_SET more TYPE HEADERS BASE_DIRS src FILES src/p.h)\nset_property(TARGET NAME_x APPEND PROPERTY HEADER_SET \${CMAKE_SOURCE_DIR}/inc/a.h)\ninstall(TARGETS NAME_x FILE_SET HEADERS DESTINATION TO FILE_SET more DESTINATION TO/more)`,
      'public and private headers': `${LIBRARY}set_target_properties(NAME_x PROPERTIES PUBLIC_HEADER inc/a.h PRIVATE_HEADER src/p.h)\ninstall(TARGETS NAME_x PUBLIC_HEADER DESTINATION TO PRIVATE_HEADER DESTINATION TO/private)`,
      'a property that grows later': `${LIBRARY}install(FILES $<TARGET_PROPERTY:NAME_x,INTERFACE_H> DESTINATION TO)\nset_property(TARGET NAME_x PROPERTY INTERFACE_H \${CMAKE_SOURCE_DIR}/inc/a.h)`,
      'what expressions select':
        'set(i ${CMAKE_SOURCE_DIR}/inc)\ninstall(FILES "$<FILTER:${i}/a.h;${i}/b.hpp,EXCLUDE,hpp$>" $<$<VERSION_LESS:1.9,1.10>:${i}/sub/c.h> $<$<TARGET_EXISTS:absent>:${i}/b.hpp> "$<IF:$<IN_LIST:a,b;c>,${i}/b.hpp,${i}/detail/d.h>" DESTINATION TO)',
      'in a call that is put off':
        'function(NAME_f file)\ninstall(FILES ${file} DESTINATION TO)\nendfunction()\ncmake_language(DEFER CALL NAME_f ${NAME_late})\nset(NAME_late inc/a.h)',
      'nothing of an excluded folder':
        'set(to TO)\ninstall(FILES inc/a.h DESTINATION TO)\nadd_subdirectory(src EXCLUDE_FROM_ALL)',
    },
    (texts) => ({
      'CMakeLists.txt': ['cmake_minimum_required(VERSION 3.23)', 'project(x NONE)', ...texts].join('\n'),
      'src/CMakeLists.txt': 'install(FILES p.h DESTINATION ${to})',
    }),
    [
      ['cmake', '-S', '.', '-B', 'out', '-DCMAKE_INSTALL_PREFIX=PREFIX'],
      ['cmake', '--build', 'out', '--target', 'install'],
    ],
  )
})

describe('like Meson', () => {
  const CONFIGURATION = `conf = configuration_data({'ON': true, 'OFF': false})
    conf.set_quoted('TEXT', 'a "b" c')
    conf.set('PLAIN', conf.get_unquoted('TEXT').split()[0])
    conf.set('STRIPPED', '--a-b-'.strip('-').to_upper().underscorify())
    conf.set('PARTS', '-'.join([fs.stem('a/b.c.h'), fs.parent('b.h'), fs.name('a/b.h')]))
    foreach i : range(1, 6, 2)
      conf.set10(f'ODD_@i@', i > 1)
    endforeach
    configure_file(output: 'conf.h', configuration: conf)`
  compareInstalls(
    {
      'headers with another ending': "install_headers(fs.replace_suffix('inc/b.cpp', '.hpp'), install_dir: 'TO')",
      'what the default options select':
        "if get_option('more') and get_option('extra').enabled()\ninstall_headers('inc/a.h', install_dir: 'TO')\nendif",
      'from nested lists and dictionaries':
        "foreach to, one : {'x': ['inc/a.h', ['src/p.h']]} + {'y': files('inc/b.hpp')}\nif to not in ['z']\ninstall_headers(one, install_dir: 'TO' / to)\nendif\nendforeach",
      'with their paths': "install_headers('inc/sub/c.h', preserve_path: true, subdir: fs.name('TO'))",
      'renamed data': "install_data('inc/a.h', 'src/p.h', rename: ['x.h', 'y/z.h'], install_dir: 'TO')",
      'with arguments from a dictionary': "install_headers('inc/a.h', kwargs: {'install_dir': 'TO'})",
      'a folder less some files':
        "install_subdir('inc', install_dir: 'TO', exclude_files: 'sub/c.h', exclude_directories: ['detail'])",
      'only what is a file':
        "foreach one : ['inc/a.h', 'inc/sub', 'no.h']\nif fs.is_file(one)\ninstall_headers(one, install_dir: 'TO')\nendif\nendforeach",
      copies:
        "configure_file(input: 'inc/a.h', output: 'NAME_a.h', copy: true, install_dir: 'TO')\nconfigure_file(input: 'src/p.h', output: 'NAME_p.h', copy: true, install: false, install_dir: 'TO')",
    },
    (texts) => ({
      'meson_options.txt': "option('more', type: 'boolean', value: false)\noption('extra', type: 'feature')\n",
      'meson.build': [
        "project('x', default_options: ['more=true', 'extra=enabled'])",
        "fs = import('fs')",
        ...texts,
        CONFIGURATION,
        '',
      ].join('\n'),
    }),
    [
      ['meson', 'setup', 'out', '--prefix=PREFIX'],
      ['meson', 'install', '-C', 'out'],
    ],
    ['conf.h'],
  )
})

describe('like Make', () => {
  const rule = (...recipe: string[]): string =>
    `install: NAME_t\nNAME_t:\n\t${['mkdir -p $(prefix)/TO', ...recipe].join('\n\t')}\n`
  compareInstalls(
    {
      'by rules that are evaluated':
        'define NAME_part\ninstall: NAME_$(1)\nNAME_$(1):\n\tinstall -D inc/$(1).h $$(prefix)/TO/$(1).h\nendef\n$(foreach one,a sub/c,$(eval $(call NAME_part,$(one))))',
      'into a target folder': rule(
        'install -m644 -Dt $(prefix)/TO/x inc/a.h',
        'cp --target-directory=$(prefix)/TO src/p.h',
      ),
      'what find lists': rule(
        'for f in $(shell find inc -name "*.h" | sort); do install -Dm 644 $$f $(prefix)/TO/$$f; done',
      ),
      'what the shell lists': rule(
        'cp `ls inc/*.hpp` $$(find src -type f) $(prefix)/TO',
        'for f in inc/*.h; do cp $$f $(prefix)/TO; done',
      ),
      'by a second make':
        'install: NAME_t\nNAME_t:\n\t$(MAKE) NAME_u\nNAME_u:\n\tinstall -D inc/a.h $(prefix)/TO/a.h\n',
      'prerequisites that a search path finds':
        'vpath %.h inc/sub\nVPATH = src\ninstall: NAME_t\nNAME_t: DIR = $(prefix)/TO\nNAME_t: c.h p.h\n\tmkdir -p $(DIR)\n\tcp $^ $(DIR)\n',
      'with variables of the shell': rule(
        'to=$(prefix)/TO; list="inc/a.h inc/sub/c.h"; for f in $$list; do install -D $$f $$to/$${f#*/}; done',
        'for f in inc/b.hpp; do cp $$f $(prefix)/TO/$${f##*/}; done',
      ),
      'one level of folders for two stars': rule(
        'cp $(wildcard inc/**/*.h) src/[op].h $(shell echo inc/*.hpp) $(prefix)/TO',
      ),
      'the content of a folder': rule('cp -r inc/. $(prefix)/TO'),
      'files and folders by a pattern': rule('cp -r inc/* $(prefix)/TO', 'cp --parents src/p.h $(prefix)/TO'),
      'through a filter': rule('sed s/none/x/ inc/a.h > $(prefix)/TO/renamed.h'),
      'by a static pattern rule':
        'NAME_h := $(addprefix $(prefix)/TO/,a.h sub/c.h)\ninstall: $(NAME_h)\n$(NAME_h): $(prefix)/TO/%: inc/% | src\n\tmkdir -p $(@D)\n\tcp $< $@',
      'words of a list': `NAME_l = inc/a.h inc/b.hpp src/p.h\n${rule('cp $(word $(words $(NAME_l)),$(NAME_l)) $(or $(none),$(wordlist 1,1,$(NAME_l))) $(prefix)/TO')}`,
      'a list that is expanded as it grows': `NAME_d = inc\nNAME_l := \nNAME_l += $(NAME_d)/a.h\nNAME_d = src\nundefine NAME_u\n${rule('cp $(NAME_l) $(prefix)/TO')}`,
    },
    (texts) => ({ Makefile: texts.join('\n') }),
    [['make', 'install', 'prefix=PREFIX']],
  )
})
