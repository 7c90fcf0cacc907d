import { roleOfParameter, type ParameterRole } from '../../../conventions/declaration-names.js'
import { unique } from '../../../model/collections.js'
import type { TemplateParameter } from '../../../toolchain/clang/declarations.js'

/** What kind of thing a template argument is. Two of one nature are alike enough to stand for each other. */
export type Nature = 'number' | 'pointer' | 'iterator' | 'string' | 'container' | 'class'

const comparisons = (type: string, operators: string[]): string =>
  operators.map((operator) => `bool operator${operator}(const ${type} &) const;`).join(' ')

const movesOnly = (type: string): string =>
  `${type}(); ${type}(${type} &&) noexcept; ${type} &operator=(${type} &&) noexcept;`

const struct = (name: string, members: (name: string) => string): [string, string] => [
  name,
  `struct ${name} { ${members(name)} };`,
]

export const SAMPLE_DECLARATIONS: Record<string, string | undefined> = Object.fromEntries([
  struct('WitnessItem', () => 'int id;'),
  struct('WitnessEquatable', (name) => `int id; ${comparisons(name, ['==', '!='])}`),
  struct('WitnessOrdered', (name) => `int id; ${comparisons(name, ['<'])}`),
  struct('WitnessMoveOnly', movesOnly),
  struct('WitnessNoDefault', (name) => `explicit ${name}(int); int id;`),
  struct('WitnessAction', () => 'void operator()() const;'),
  struct('WitnessSource', () => 'int operator()() const;'),
  struct('WitnessMapping', () => 'int operator()(int) const;'),
  struct('WitnessVisitor', () => 'void operator()(int) const;'),
  struct('WitnessComparison', () => 'bool operator()(int, int) const;'),
  struct('WitnessTask', (name) => `${movesOnly(name)} void operator()();`),
  struct(
    'WitnessStream',
    () =>
      'struct iterator { typedef long difference_type; typedef int value_type; int operator*() const; iterator &operator++(); void operator++(int); bool operator==(const iterator &) const; }; iterator begin() const; iterator end() const;',
  ),
  ['WitnessFunction', 'typedef void (*WitnessFunction)();'],
  ['WitnessEnum', 'enum class WitnessEnum { first, second };'],
  ['WitnessPointer', 'typedef int *WitnessPointer;'],
  ['WitnessTemplate', 'template <class...> struct WitnessTemplate {};'],
])

const CONTAINERS = ['std::vector<int>', 'std::list<int>', 'std::forward_list<int>']

/** Each type can do something that those before it cannot, or lacks something that they have. */
const ANY_TYPE = [
  'int',
  'WitnessItem',
  'std::string',
  'double',
  'WitnessMoveOnly',
  'WitnessEquatable',
  'WitnessOrdered',
  'WitnessNoDefault',
  'WitnessPointer',
  'WitnessEnum',
  'char',
  'unsigned',
]

const BY_ROLE: Record<ParameterRole, string[]> = {
  character: ['char', 'wchar_t'],
  number: ['int', 'unsigned', 'double', 'long long'],
  allocator: ['std::allocator<int>'],
  container: [...CONTAINERS, 'std::string', 'std::set<int>', 'std::map<int, int>', 'std::array<int, 2>'],
  // One for each standard concept from `contiguous_range` to `input_range`.
  range: [...CONTAINERS, 'std::deque<int>', 'WitnessStream'],
  iterator: [
    'WitnessPointer',
    ...CONTAINERS.map((container) => `${container}::iterator`),
    'std::istream_iterator<int>',
    'std::back_insert_iterator<std::string>',
    'std::deque<int>::iterator',
  ],
  callable: ['Action', 'Mapping', 'Comparison', 'Visitor', 'Source', 'Task', 'Function'].map(
    (name) => `Witness${name}`,
  ),
}

/** The arguments that a template parameter is tried with, the plainest first. `shown` is how its code treats it. */
export function ladderFor({ kind, name, type = '' }: TemplateParameter, shown: readonly ParameterRole[]): string[] {
  if (kind === 'template') return ['WitnessTemplate', 'std::vector']
  if (kind === 'type') {
    const role = roleOfParameter(name)
    return unique([...unique([role, ...shown]).flatMap((one) => (one ? BY_ROLE[one] : [])), ...(role ? [] : ANY_TYPE)])
  }
  if (type === 'bool') return ['true', 'false']
  return /^[a-z ]+$/.test(type) ? ['2', '3', '1', '100'] : [`static_cast<${type}>(0)`, `static_cast<${type}>(1)`]
}

const NUMBER =
  /^(((un)?signed|short|long|int|char|wchar_t|bool|float|double) ?)+$|^(std::)?(u?int\w*|size|ptrdiff|char\d+)_t$|^WitnessEnum$/

/** Undefined for a name that the text alone does not tell about. */
export function natureOf(argument: string): Nature | undefined {
  const type = argument.replace(/^const /, '')
  if (NUMBER.test(type)) return 'number'
  if (/\*$|^WitnessPointer$/.test(type)) return 'pointer'
  if (/iterator(<.*)?$/.test(type)) return 'iterator'
  if (/^std::(w|basic_)?string/.test(type)) return 'string'
  if (/^std::(vector|list|forward_list|deque|array|(unordered_)?(multi)?(set|map))</.test(type)) return 'container'
  return /^(std::|Witness)/.test(type) ? 'class' : undefined
}
