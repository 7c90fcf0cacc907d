// libclang's handles and the numbers that it gives their kinds.

export type Handle = number | bigint
export interface Cursor {
  kind: number
  xdata: number
  data0: Handle
  data1: Handle
  data2: Handle
}
export interface ClangType {
  kind: number
  data0: Handle
  data1: Handle
}
export interface SourceLocation {
  data0: Handle
  data1: Handle
  raw: number
}
export interface SourceRange {
  data0: Handle
  data1: Handle
  begin: number
  end: number
}
export interface ClangString {
  data: Handle
  flags: number
}
export type Pointer = Handle

export const Kind = {
  unexposed: 1,
  struct: 2,
  union: 3,
  class: 4,
  enum: 5,
  field: 6,
  enumerator: 7,
  function: 8,
  variable: 9,
  parameter: 10,
  typedef: 20,
  method: 21,
  namespace: 22,
  linkage: 23,
  constructor: 24,
  destructor: 25,
  conversion: 26,
  typeParameter: 27,
  valueParameter: 28,
  templateParameter: 29,
  functionTemplate: 30,
  classTemplate: 31,
  partialSpecialisation: 32,
  namespaceAlias: 33,
  usingDirective: 34,
  usingDeclaration: 35,
  alias: 36,
  typeRef: 43,
  base: 44,
  templateRef: 45,
  namespaceRef: 46,
  memberRef: 47,
  overloadRef: 49,
  firstExpression: 100,
  declRef: 101,
  memberExpression: 102,
  call: 103,
  deleteExpression: 135,
  lastExpression: 199,
  finalAttribute: 404,
  nodiscardAttribute: 440,
  macroDefinition: 501,
  macroExpansion: 502,
  inclusion: 503,
  aliasTemplate: 601,
  staticAssertion: 602,
  friend: 603,
  concept: 604,
} as const

export const TypeKind = {
  invalid: 0,
  void: 2,
  firstArithmetic: 3,
  firstUnsigned: 4,
  firstSigned: 13,
  lastSigned: 20,
  lastArithmetic: 23,
  pointer: 101,
  lvalue: 103,
  rvalue: 104,
  record: 105,
  enum: 106,
  typedef: 107,
  unprototyped: 110,
  function: 111,
  array: 112,
  openArray: 114,
  dependentArray: 116,
  elaborated: 119,
} as const

const RECORD_KINDS: number[] = [Kind.struct, Kind.union, Kind.class, Kind.classTemplate, Kind.partialSpecialisation]
const FUNCTION_KINDS: number[] = [
  Kind.function,
  Kind.method,
  Kind.constructor,
  Kind.destructor,
  Kind.conversion,
  Kind.functionTemplate,
]
export const isRecord = ({ kind }: Cursor): boolean => RECORD_KINDS.includes(kind)
export const isFunction = ({ kind }: Cursor): boolean => FUNCTION_KINDS.includes(kind)
export const isExpression = ({ kind }: Cursor): boolean => kind >= Kind.firstExpression && kind <= Kind.lastExpression
export const isDeclaration = ({ kind }: Cursor): boolean => kind < 40 || (kind >= 600 && kind < 700)
