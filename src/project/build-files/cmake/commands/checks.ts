import { hasHeaderName } from '../../../../model/paths.js'
import type { Check } from '../../facts/checks.js'
import type { Package } from '../../facts/facts.js'
import { certain, isKnown, likely, UNKNOWN_VALUE, type Value } from '../../facts/values.js'
import { sectionsOf, valueAfter, type Handler, type State } from '../state.js'
import { itemsOf } from '../variables.js'

/** A check is not made again once its variable is defined. */
function store(state: State, name: string, { text, isCertain }: Value): void {
  if (state.variables.scope.get(name) ?? state.variables.cache.get(name)) return
  state.variables.cache.set(name, { text: text === '0' ? '' : text, isCertain })
}

function ask(state: State, name: string | undefined, checks: Check[]): void {
  const answers = checks.map((check) => state.reading.ask(check, state.buildFile))
  if (name !== undefined) store(state, name, answers.find(({ text }) => text !== '1') ?? answers[0] ?? likely(''))
}

const checkHeaders: Handler = (state, [headers = '', output]) => {
  ask(
    state,
    output,
    itemsOf(headers)
      .filter(Boolean)
      .map((name) => ({ kind: 'header', name })),
  )
}

const checkSymbol: Handler = (state, [name = '', headers = '', output]) => {
  ask(state, output, [{ kind: 'symbol', name, headers: itemsOf(headers) }])
}

const checkFunction: Handler = (state, [name = '', output]) => {
  ask(state, output, [{ kind: 'symbol', name, headers: [] }])
}

const checkSize: Handler = (state, [name = '', output = '']) => {
  const headers = itemsOf(state.text('CMAKE_EXTRA_INCLUDE_FILES'))
  const size = state.reading.ask({ kind: 'size', name, headers }, state.buildFile)
  store(state, `HAVE_${output}`, { text: size.text === '0' ? 'FALSE' : 'TRUE', isCertain: size.isCertain })
  store(state, output, size)
  store(state, `${output}_CODE`, { ...size, text: size.text === '0' ? '' : `#define ${output} ${size.text}` })
}

const checkSource =
  (isCpp: boolean): Handler =>
  (state, [code = '', name = '']) => {
    ask(state, name, [{ kind: 'source', name, code, isCpp }])
  }

/** Flags that a project tries are mostly those of gcc and clang. */
const checkFlag: Handler = (state, args) => {
  store(state, args.at(-1) ?? '', likely(args.at(-2)?.startsWith('-') ? '1' : ''))
}

function notePackage(state: State, name: string, how: Package['how']): void {
  if (isKnown(name) && name !== '') state.facts.packages.push({ name, how, buildFile: state.buildFile })
}

/** What a package sets is unknown; a build that goes on has found those that it requires. */
function noteSearch(state: State, prefix: string, isFound: Value): void {
  for (const name of [prefix, prefix.toUpperCase()]) state.setValue(`${name}_FOUND`, isFound)
  state.variables.foreignPrefixes.add(prefix.toUpperCase())
}

const findPackage: Handler = (state, [name = '', ...args]) => {
  notePackage(state, name, 'found')
  noteSearch(state, name, args.includes('REQUIRED') ? certain('TRUE') : likely(name === 'Threads' ? 'TRUE' : 'FALSE'))
  if (name === 'Threads') state.setValue('CMAKE_USE_PTHREADS_INIT', state.reading.ofPlatform(state.text('UNIX')))
}

const findModules: Handler = (state, [prefix = '', ...args]) => {
  for (const module of args.filter((word) => !/^[A-Z_]+$/.test(word)))
    notePackage(state, module.replace(/[<>=].*/, ''), 'found')
  noteSearch(state, prefix, args.includes('REQUIRED') ? certain('1') : likely(''))
}

const findFile: Handler = (state, [output = '', ...args]) => {
  const sections = sectionsOf(args, 'NAMES HINTS PATHS PATH_SUFFIXES DOC')
  for (const value of (sections.get('NAMES') ?? args.slice(0, 1)).filter(hasHeaderName))
    state.facts.soughtHeaders.push({ value, buildFile: state.buildFile })
  store(state, output, UNKNOWN_VALUE)
}

const fetch: Handler = (state, args) => {
  // CPM also takes "gh:owner/name@version".
  const name = (valueAfter(args, 'NAME') ?? args[0] ?? '').replace(/^.*\/|[@#].*/g, '')
  notePackage(state, name, 'fetched')
  for (const folder of ['SOURCE_DIR', 'BINARY_DIR']) state.setUnknown(`${name.toLowerCase()}_${folder}`)
}

export const CHECK_COMMANDS: Record<string, Handler> = {
  check_include_file: checkHeaders,
  check_include_files: checkHeaders,
  check_include_file_cxx: checkHeaders,
  check_symbol_exists: checkSymbol,
  check_cxx_symbol_exists: checkSymbol,
  check_function_exists: checkFunction,
  check_variable_exists: checkFunction,
  check_library_exists: (state, [, name = '', , output = '']) => {
    checkFunction(state, [name, output])
  },
  check_struct_has_member: (state, [type = '', name = '', headers = '', output]) => {
    ask(state, output, [{ kind: 'member', type, name, headers: itemsOf(headers) }])
  },
  check_type_size: checkSize,
  check_c_source_compiles: checkSource(false),
  check_c_source_runs: checkSource(false),
  check_cxx_source_compiles: checkSource(true),
  check_cxx_source_runs: checkSource(true),
  check_source_compiles: (state, [language, ...args]) => {
    checkSource(language === 'CXX')(state, args)
  },
  check_c_compiler_flag: checkFlag,
  check_cxx_compiler_flag: checkFlag,
  check_compiler_flag: checkFlag,
  check_linker_flag: checkFlag,
  test_big_endian: (state, [output = '']) => {
    store(state, output, likely('0'))
  },
  try_compile: (state, [output = '']) => {
    store(state, output, UNKNOWN_VALUE)
  },
  try_run: (state, outputs) => {
    for (const output of outputs.slice(0, 2)) store(state, output, UNKNOWN_VALUE)
  },
  find_package: findPackage,
  find_dependency: findPackage,
  pkg_check_modules: findModules,
  pkg_search_module: findModules,
  find_path: findFile,
  find_file: findFile,
  find_program: findFile,
  find_library: (state, [output = '', ...args]) => {
    notePackage(state, valueAfter(args, 'NAMES') ?? args[0] ?? '', 'found')
    store(state, output, UNKNOWN_VALUE)
  },
  fetchcontent_declare: fetch,
  externalproject_add: fetch,
  cpmaddpackage: fetch,
  cpmfindpackage: fetch,
}
