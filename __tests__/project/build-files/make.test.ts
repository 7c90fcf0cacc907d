import { describe, expect, it } from '@jest/globals'
import { emptyHeaders, installedIn, includerOf, openProject } from './open-project.js'

const HEADERS = emptyHeaders('inc/a.h', 'inc/sub/b.h', 'src/p.h')
type Row = [string, string, Record<string, string>]

describe('Automake', () => {
  it.each<Row>([
    [
      'a list over several lines',
      'include_HEADERS = inc/a.h \\\n\tinc/sub/b.h # src/p.h\nnoinst_HEADERS = src/p.h',
      { 'inc/a.h': 'a.h', 'inc/sub/b.h': 'b.h' },
    ],
    [
      "paths below the package's folder",
      'H = inc/sub/b.h\nnobase_pkginclude_HEADERS = $(H)',
      { 'inc/sub/b.h': 'demo/inc/sub/b.h' },
    ],
    [
      'into a folder of its own',
      'xdir = $(includedir)/x\nx_HEADERS = $(top_srcdir)/inc/a.h\nPRIVATE_HEADERS = src/p.h',
      { 'inc/a.h': 'x/a.h' },
    ],
    [
      'both branches of a conditional',
      'if A\ninclude_HEADERS = inc/a.h\nelse\ninclude_HEADERS = inc/sub/b.h\nendif',
      { 'inc/a.h': 'a.h', 'inc/sub/b.h': 'b.h' },
    ],
    ['from an included file', 'include inc/part.am', { 'inc/a.h': 'a.h' }],
  ])('installs %s', async (_, text, expected) => {
    const files = {
      ...HEADERS,
      'configure.ac': 'AC_INIT([demo], [1])',
      'Makefile.am': text,
      'inc/part.am': 'include_HEADERS = %reldir%/a.h',
    }
    expect(await installedIn(files)).toEqual(expected)
  })
})

describe('a plain Makefile', () => {
  it.each<Row>([
    [
      'with install',
      'PREFIX ?= /usr/local\ninstall: all\n\t@$(INSTALL) -m 644 inc/a.h $(DESTDIR)$(PREFIX)/include/x',
      { 'inc/a.h': 'x/a.h' },
    ],
    [
      'through a prerequisite',
      'H := $(filter-out src/%,$(wildcard */*.h))\ninstall: headers\nheaders:\n\tcp -p $(H) /usr/include',
      { 'inc/a.h': 'a.h' },
    ],
    [
      'in a loop',
      'install:\n\tfor f in a sub/b; do \\\n\t  install inc/$$f.h "$(includedir)/$$f.h"; \\\n\tdone',
      { 'inc/a.h': 'a.h', 'inc/sub/b.h': 'sub/b.h' },
    ],
    ['a folder', 'install:\n\tcd inc && cp -r sub $(includedir)', { 'inc/sub/b.h': 'sub/b.h' }],
    [
      'by a pattern rule',
      'N = a.c\ninstall: $(addprefix $(includedir)/,$(N:.c=.h))\n$(includedir)/%.h: inc/%.h\n\tinstall -D $< $@',
      { 'inc/a.h': 'a.h' },
    ],
    ['nothing that another rule copies', 'dist:\n\tcp src/p.h /tmp/include\ninstall:\n\tinstall -d $(includedir)', {}],
  ])('installs %s', async (_, text, expected) => {
    expect(await installedIn({ ...HEADERS, Makefile: text })).toEqual(expected)
  })
})

it('takes the branches of a Makefile that its variables select', async () => {
  const text = 'A = 1\nifeq ($(A),2)\nCFLAGS = -DN=2\nelse ifdef A\nCFLAGS = -DN=1\nelse\nCFLAGS = -DN=0\nendif\n'
  expect((await openProject({ Makefile: text })).build.definitionOf('N')?.value).toBe('1')
})

it('does not take an install for complete that also copies with find', async () => {
  const text = 'install:\n\tcp inc/a.h /usr/include\n\tfind inc -name "*.h" -exec cp {} /usr/include \\;\n'
  expect((await openProject({ ...HEADERS, Makefile: text })).build.isInstallKnown()).toBe(false)
})

describe('Autoconf', () => {
  const CONFIGURE = `m4_define([major], [3])
    AC_INIT([demo], [major.1]) dnl AC_DEFINE([NO])
    WIDTH=8 # WIDTH=9
    AC_SUBST([TYPE], ["int\${WIDTH}_t"])
    AC_CHECK_HEADERS([poll.h io.h])
    AC_CHECK_HEADER([poll.h], [USE_POLL=1], [USE_POLL=0])
    AC_CHECK_SIZEOF([void *])
    AC_DEFINE([ALWAYS], [2], [Text, with (commas).])
    if test x$a = xyes; then
      AC_DEFINE([SOMETIMES])
    fi
    AC_CONFIG_HEADERS([config.h])
    AC_CONFIG_FILES([Makefile inc/v.h:v.tpl])`
  const open = (files = {}) =>
    openProject({ 'configure.ac': CONFIGURE, ...includerOf('v.h', 'config.h'), ...files }, undefined, {
      answers: { 'poll.h': 1, 'void *': 8 },
    })

  it('substitutes variables', async () => {
    const project = await open({ 'v.tpl': '@PACKAGE_VERSION@ @TYPE@ @USE_POLL@' })
    expect(project.files.text('inc/v.h')).toBe('3.1 int8_t 1')
  })

  it('fills a committed header template', async () => {
    const project = await open({
      'config.h.in': '#undef HAVE_POLL_H\n#undef HAVE_IO_H\n# undef ALWAYS\n#undef SOMETIMES',
    })
    expect(project.files.text('config.h')).toBe(
      '#define HAVE_POLL_H 1\n/* #undef HAVE_IO_H */\n# define ALWAYS 2\n/* #undef SOMETIMES */',
    )
  })

  it('makes the header that autoheader would', async () => {
    const text = (await open()).files.text('config.h')
    expect(text).toContain('#define SIZEOF_VOID_P 8\n')
    expect(text).toContain('#define PACKAGE_STRING "demo 3.1"\n')
    expect(text).not.toMatch(/define (NO|SOMETIMES)\b/)
  })
})
