import { isVersionName } from '../../../../conventions/declaration-names.js'
import { LIMITS } from '../../../../limits/index.js'
import type { Language } from '../../../../model/diagnostic.js'
import { calculate } from './arithmetic.js'
import { declared, standardSetting, wordsOf } from '../../facts/compiler-flags.js'
import { certain, UNKNOWN } from '../../facts/values.js'
import { evaluateCondition } from '../conditions.js'
import { parseCMake } from '../parser.js'
import { sectionsOf, valueAfter, type Handler, type State } from '../state.js'
import { itemsOf } from '../variables.js'

function setInCache(state: State, name: string, text: string, type: string, isForced: boolean): void {
  const { cache } = state.variables
  if (isForced || type === 'INTERNAL') cache.set(name, state.valueOf(text))
  else if (!cache.has(name)) {
    const isOption = type === 'BOOL' || (type === 'STRING' && !isVersionName(name) && !/[;/]|\.\w/.test(text))
    cache.set(name, isOption ? state.reading.option(state.valueOf(text)) : state.valueOf(text))
  }
}

const set: Handler = (state, [name = '', ...values]) => {
  const { scope } = state.variables
  const cacheAt = values.indexOf('CACHE')
  if (name === 'CMAKE_CXX_STANDARD' || name === 'CMAKE_C_STANDARD') {
    const standard = `${name.includes('CXX') ? 'gnu++' : 'gnu'}${values[0] ?? ''}`
    state.facts.standards.push(...standardSetting(standard, 'exact', state.buildFile))
  }
  if (cacheAt >= 0) {
    setInCache(state, name, values.slice(0, cacheAt).join(';'), values[cacheAt + 1] ?? '', values.at(-1) === 'FORCE')
  } else if (values.at(-1) === 'PARENT_SCOPE') {
    scope.own.set(name, scope.get(name))
    if (values.length === 1) unset(state, [name, 'PARENT_SCOPE'])
    else if (scope.parent) state.set(name, values.slice(0, -1), scope.parent)
  } else if (values.length === 0) unset(state, [name])
  else state.set(name, values)
}

const unset: Handler = ({ variables, control, possiblySet }, [name = '', where]) => {
  if (control.isAlternative) return
  if (control.isInUncertainBlock) possiblySet.add(name)
  if (where === 'CACHE') variables.cache.delete(name)
  else if (where !== 'PARENT_SCOPE') variables.scope.own.set(name, undefined)
  else {
    variables.scope.own.set(name, variables.scope.get(name))
    variables.scope.parent?.own.set(name, undefined)
  }
}

const option: Handler = (state, [name = '', , value = 'OFF']) => {
  setInCache(state, name, value, 'BOOL', false)
}

const dependentOption: Handler = (state, [name = '', help = '', value = '', conditions = '', forced = '']) => {
  const text = itemsOf(conditions)
    .map((condition) => `(${condition})`)
    .join(' AND ')
  const { holds, isCertain } = evaluateCondition(state, parseCMake(`if(${text})`)[0]?.args ?? [])
  state.control.hasReadUncertain = !isCertain
  if (holds) option(state, [name, help, value])
  else state.set(name, forced)
}

const languagesIn = (names: readonly string[]): Language[] =>
  names.flatMap((name) => (name === 'C' ? 'c' : name === 'CXX' ? 'c++' : []))

const project: Handler = (state, [name = '', ...args]) => {
  const isTop = state.inSource('.') === state.text('CMAKE_SOURCE_DIR')
  const version = valueAfter(args, 'VERSION')
  const parts = version?.includes(UNKNOWN) ? Array<string>(4).fill(UNKNOWN) : (version?.split('.') ?? [])
  const settings = {
    SOURCE_DIR: state.inSource('.'),
    BINARY_DIR: state.inBuild('.'),
    IS_TOP_LEVEL: isTop ? 'ON' : 'OFF',
    DESCRIPTION: valueAfter(args, 'DESCRIPTION') ?? '',
    HOMEPAGE_URL: valueAfter(args, 'HOMEPAGE_URL') ?? '',
  }
  const versions = ['MAJOR', 'MINOR', 'PATCH', 'TWEAK'].map((part, index) => [`VERSION_${part}`, parts[index] ?? ''])
  for (const prefix of ['PROJECT', name, ...(isTop ? ['CMAKE_PROJECT'] : [])]) {
    for (const [key, text] of Object.entries(settings)) state.variables.cache.set(`${prefix}_${key}`, certain(text))
    for (const [key, text] of Object.entries(settings)) state.setValue(`${prefix}_${key}`, certain(text))
    if (version === undefined) continue
    for (const [key = '', text = ''] of [['VERSION', version], ...versions]) state.set(`${prefix}_${key}`, text)
  }
  state.setValue('PROJECT_NAME', certain(name))
  if (isTop) state.setValue('CMAKE_PROJECT_NAME', certain(name))
  state.facts.projects.push({
    name,
    buildFile: state.buildFile,
    languages: languagesIn(args),
    version: declared(version, state.placeOf('VERSION')),
  })
}

const parseArguments: Handler = (state, args) => {
  const isFromArgv = args[0] === 'PARSE_ARGV'
  const [prefix = '', flags = '', single = '', multiple = '', ...rest] = isFromArgv ? args.slice(2) : args
  const passed = Array.from(
    { length: isFromArgv ? Math.min(Number(state.text('ARGC')), LIMITS.buildLoopRounds) : 0 },
    (_, index) => state.variables.get(`ARGV${index}`) ?? '',
  )
  const given = isFromArgv ? passed.slice(Number(args[1])) : rest.flatMap(itemsOf)
  const sections = sectionsOf(given, [flags, single, multiple].flatMap(itemsOf).join(' '))
  const unparsed = sections.get('') ?? []
  const assign = (keyword: string, values: string[]): void => {
    state.variables.scope.own.set(
      `${prefix}_${keyword}`,
      values.length > 0 ? state.valueOf(values.join(';')) : undefined,
    )
  }
  for (const keyword of itemsOf(flags)) assign(keyword, [sections.has(keyword) ? 'TRUE' : 'FALSE'])
  assign(
    'KEYWORDS_MISSING_VALUES',
    [single, multiple].flatMap(itemsOf).filter((keyword) => sections.get(keyword)?.length === 0),
  )
  for (const keyword of itemsOf(single)) assign(keyword, sections.get(keyword)?.splice(0, 1) ?? [])
  for (const keyword of itemsOf(multiple)) assign(keyword, sections.get(keyword)?.splice(0) ?? [])
  const leftOver = [flags, single].flatMap(itemsOf).flatMap((keyword) => sections.get(keyword) ?? [])
  assign('UNPARSED_ARGUMENTS', [...unparsed, ...leftOver])
}

export const VARIABLE_COMMANDS: Record<string, Handler> = {
  set,
  unset,
  option,
  project,
  cmake_dependent_option: dependentOption,
  cmake_parse_arguments: parseArguments,
  enable_language: (state, args) => {
    state.facts.projects.findLast(({ languages }) => languages.length > 0)?.languages.push(...languagesIn(args))
  },
  math: (state, [, name = '', expression = '', ...rest]) => {
    const value = calculate(expression)
    if (value === undefined) state.setUnknown(name)
    else state.set(name, rest.includes('HEXADECIMAL') ? `0x${value.toString(16)}` : String(value))
  },
  separate_arguments: (state, [name = '', mode, ...rest]) => {
    const text = mode === undefined ? (state.variables.get(name) ?? '') : (rest.at(-1) ?? '')
    state.set(name, /["']/.test(text) && mode !== undefined ? UNKNOWN : wordsOf(text))
  },
}
