import { dialectsOf, type Dialect } from '../../../compile/flags/dialects.js'
import { fileFlagsFor, type FileFlags } from '../../../compile/flags/file-flags.js'
import { compileBatch } from '../../../compile/workspace/batch.js'
import { Side } from '../../../compile/workspace/side.js'
import { groupBy, halves, uniqueBy } from '../../../model/collections.js'
import type { Language } from '../../../model/diagnostic.js'
import { isInTree } from '../../../model/paths.js'
import type { NewName, SystemName } from '../../../project/includes/fresh-names.js'
import { includeIfPresent, systemHeadersOf } from '../../../project/includes/system-includes.js'
import { foldersIn } from '../../../toolchain/flags.js'
import { compileOrThrow } from './file-compiler.js'

// The system's own headers say which names are taken, in one small compile that reads nothing of the project.

/** What programs commonly include, beyond the names of ISO C. The first that has a name is the one to report. */
const COMMON_HEADERS = `unistd.h fcntl.h termios.h strings.h stdlib.h stdio.h string.h math.h time.h sys/types.h
  sys/time.h sys/stat.h signal.h sched.h pthread.h dirent.h poll.h dlfcn.h syslog.h sys/mman.h sys/wait.h sys/ioctl.h
  sys/resource.h sys/uio.h sys/socket.h netinet/in.h arpa/inet.h netdb.h net/if.h`.split(/\s+/)

/** With every extension of the C library declared, as it always is in C++. */
export const withExtensions = (dialect: Dialect): Dialect => ({
  ...dialect,
  defines: [...dialect.defines, { value: '_GNU_SOURCE=1', origin: 'a client may ask for extensions' }],
})

/** Code that fails if the name is taken. */
function snippetFor({ name, isDeclared }: NewName, language: Language, index: number): string {
  const declaration =
    language === 'c' ? `enum ${name} { headerproof_${index} }; enum { ${name} };` : `namespace ${name} {}`
  return `#ifdef ${name}\n#error\n${isDeclared ? `#else\n${declaration}\n` : ''}#endif`
}

class NameTester {
  constructor(
    private readonly side: Side,
    private readonly fileFlags: FileFlags,
  ) {}

  /** Leaves out the names that the headers never spell. In C++, preprocessing them costs a fraction of a compile. */
  async spelledBy(headers: readonly string[], names: NewName[]): Promise<NewName[]> {
    const { tools } = this.side
    const { dialect } = this.fileFlags
    const compiler = tools.compilerFor(dialect)
    const options = this.fileFlags.options.filter(({ value }) => !foldersIn([value]).some(isInTree))
    const flags = await tools.flagsFor(compiler, { ...this.fileFlags, options })
    // This runs outside the tree. If the C library lies inside, the first line fails, and every name is kept.
    const source = `#include <stdio.h>\n${headers.map(includeIfPresent).join('')}`
    const found = await tools.onCore(() => compiler.vocabulary(dialect.language.value, flags, source))
    return names.filter(({ name, isDeclared }) => (isDeclared ? found?.words : found?.macros)?.has(name) ?? true)
  }

  async takenBy(headers: readonly string[], names: NewName[]): Promise<NewName[]> {
    if (names.length === 0) return []
    const fileFlags = { ...this.fileFlags, prelude: [] }
    const { errors } = await compileBatch((source) => compileOrThrow(this.side, { fileFlags, source }), {
      lead: headers.map(includeIfPresent).join(''),
      snippets: names.map((name, index) => snippetFor(name, fileFlags.dialect.language.value, index)),
    })
    return names.filter((_, index) => errors[index]?.length)
  }

  /** Each of the names, which some of the headers take, with the first that does. */
  async locate(headers: readonly string[], names: NewName[]): Promise<SystemName[]> {
    const [first = [], second = []] = halves(headers)
    if (names.length === 0 || first.length === 0) return names.map(({ name }) => ({ name, header: second[0] ?? '' }))
    const early = await this.takenBy(first, names)
    const late = names.filter((name) => !early.includes(name))
    return [...(await this.locate(first, early)), ...(await this.locate(second, late))]
  }
}

/** The new names of each header that a system header has too, unless its own includes bring that name anyway. */
export async function findSystemNames(
  side: Side,
  newNames: ReadonlyMap<string, NewName[]>,
): Promise<Map<string, SystemName[]>> {
  const { project } = side
  const [configuration] = project.config.settings.configurations
  const headers = [...newNames].flatMap(([path, names]) => {
    const [dialect] = names.length > 0 ? dialectsOf(project, path, configuration) : []
    return dialect ? { path, names, dialect } : []
  })
  const found = new Map<string, SystemName[]>()
  for (const [language, alike] of groupBy(headers, ({ dialect }) => dialect.language.value)) {
    const tester = new NameTester(side, fileFlagsFor(project, alike[0].path, withExtensions(alike[0].dialect)))
    // `I` is a usual name of a template parameter, and C++ has <complex> instead.
    const system = language === 'c' ? [...COMMON_HEADERS, 'complex.h'] : COMMON_HEADERS
    const keyOf = ({ name, isDeclared }: NewName): string => `${name} ${String(isDeclared)}`
    const all = uniqueBy(
      alike.flatMap(({ names }) => names),
      keyOf,
    )
    const taken = new Set((await tester.takenBy(system, await tester.spelledBy(system, all))).map(keyOf))
    for (const { path, names, dialect } of alike) {
      const suspects = names.filter((name) => taken.has(keyOf(name)))
      const asItIs = new NameTester(side, fileFlagsFor(project, path, dialect))
      const own = await asItIs.takenBy(systemHeadersOf(project, path), suspects)
      found.set(
        path,
        await tester.locate(
          system,
          suspects.filter((name) => !own.includes(name)),
        ),
      )
    }
  }
  return found
}
