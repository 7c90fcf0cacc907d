import koffi from 'koffi'

type Handle = number | bigint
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
interface ClangString {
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
  macroDefinition: 501,
  macroExpansion: 502,
  inclusion: 503,
  aliasTemplate: 601,
  friend: 603,
  concept: 604,
} as const

export const TypeKind = {
  invalid: 0,
  void: 2,
  firstArithmetic: 3,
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

/** Pointers are plain integers here: koffi converts those fastest, and they can be map keys. */
function declareTypes(): void {
  koffi.config({ ...koffi.config(), sync_stack_size: 16 << 20 })
  koffi.alias('P', 'uintptr_t')
  koffi.struct('Cursor', { kind: 'int', xdata: 'int', data0: 'P', data1: 'P', data2: 'P' })
  koffi.struct('Type', { kind: 'int', data0: 'P', data1: 'P' })
  koffi.struct('Location', { data0: 'P', data1: 'P', raw: 'uint' })
  koffi.struct('Range', { data0: 'P', data1: 'P', begin: 'uint', end: 'uint' })
  koffi.struct('Text', { data: 'P', flags: 'uint' })
  koffi.struct('Unsaved', { name: 'const char *', contents: 'const char *', length: 'unsigned long' })
  koffi.struct('RangeList', { count: 'uint', ranges: 'void *' })
  koffi.proto('int Visitor(Cursor cursor, Cursor parent, P data)')
}

type Out<T> = [T]
type Native<A extends unknown[], R> = (...args: A) => R
export type Visit = (cursor: Cursor, parent: Cursor) => 'continue' | 'recurse'

/** The part of libclang's C interface that every version from 14 on has. */
export function bind(file: string) {
  declareTypes()
  const library = koffi.load(file)
  const fn = <A extends unknown[], R>(result: string, name: string, parameters: string): Native<A, R> =>
    library.func(`${result} clang_${name}(${parameters})`) as unknown as Native<A, R>
  const getString = fn<[ClangString], string | null>('const char *', 'getCString', 'Text')
  const disposeString = fn<[ClangString], undefined>('void', 'disposeString', 'Text')
  const text = <A extends unknown[]>(name: string, parameters: string): Native<A, string> => {
    const call = fn<A, ClangString>('Text', name, parameters)
    return (...args: A): string => {
      const handle = call(...args)
      const value = getString(handle) ?? ''
      if (handle.flags !== 0) disposeString(handle) // 0: libclang keeps the bytes.
      return value
    }
  }
  const number = (name: string, result = 'int') => fn<[Cursor], number>(result, name, 'Cursor')
  const flag = (name: string) => {
    const call = number(name)
    return (cursor: Cursor): boolean => call(cursor) !== 0
  }
  const related = (name: string) => fn<[Cursor], Cursor>('Cursor', name, 'Cursor')
  const typeOf = (name: string) => fn<[Cursor], ClangType>('Type', name, 'Cursor')
  const derived = (name: string) => fn<[ClangType], ClangType>('Type', name, 'Type')
  const measure = (name: string, result = 'int') => fn<[ClangType], number>(result, name, 'Type')
  const dispose = (name: string) => fn<[Pointer], undefined>('void', name, 'P')
  const decompose = (name: string) =>
    fn<[SourceLocation, BigUint64Array, Uint32Array, Uint32Array, Uint32Array], undefined>(
      'void',
      name,
      'Location, void *, void *, void *, void *',
    )

  const visitChildren = fn<[Cursor, unknown, 0], number>('uint', 'visitChildren', 'Cursor, Visitor *, P')
  let current: Visit = () => 'continue'
  const visitor = koffi.register(
    (cursor: Cursor, parent: Cursor) => (current(cursor, parent) === 'recurse' ? 2 : 1),
    'Visitor *',
  )
  const allSkipped = fn<[Pointer], unknown>('void *', 'getAllSkippedRanges', 'P')
  const disposeRanges = fn<[unknown], undefined>('void', 'disposeSourceRangeList', 'void *')
  const getOverridden = fn<[Cursor, Out<unknown>, Out<number>], undefined>(
    'void',
    'getOverriddenCursors',
    'Cursor, _Out_ void **, _Out_ uint *',
  )
  const disposeOverridden = fn<[unknown], undefined>('void', 'disposeOverriddenCursors', 'void *')

  return {
    visit(cursor: Cursor, visit: Visit): void {
      const outer = current
      current = visit
      visitChildren(cursor, visitor, 0)
      current = outer
    },
    skippedRanges(unit: Pointer): SourceRange[] {
      const list = allSkipped(unit)
      const { count, ranges } = koffi.decode(list, 'RangeList') as { count: number; ranges: unknown }
      const decoded = count > 0 ? (koffi.decode(ranges, 'Range', count) as SourceRange[]) : []
      disposeRanges(list)
      return decoded
    },
    overridden(cursor: Cursor): Cursor[] {
      const list: Out<unknown> = [null]
      const count: Out<number> = [0]
      getOverridden(cursor, list, count)
      if (count[0] === 0) return []
      const cursors = koffi.decode(list[0], 'Cursor', count[0]) as Cursor[]
      disposeOverridden(list[0])
      return cursors
    },
    createIndex: fn<[0, 0], Pointer>('P', 'createIndex', 'int, int'),
    parse: fn<
      [Pointer, string, string[], number, { name: string; contents: string; length: number }, 1, number, Out<Pointer>],
      number
    >('int', 'parseTranslationUnit2FullArgv', 'P, const char *, const char **, int, Unsaved *, uint, uint, _Out_ P *'),
    disposeUnit: dispose('disposeTranslationUnit'),
    rootCursor: fn<[Pointer], Cursor>('Cursor', 'getTranslationUnitCursor', 'P'),

    diagnosticCount: fn<[Pointer], number>('uint', 'getNumDiagnostics', 'P'),
    diagnostic: fn<[Pointer, number], Pointer>('P', 'getDiagnostic', 'P, uint'),
    diagnosticSeverity: fn<[Pointer], number>('int', 'getDiagnosticSeverity', 'P'),
    diagnosticLocation: fn<[Pointer], SourceLocation>('Location', 'getDiagnosticLocation', 'P'),
    diagnosticText: text<[Pointer]>('getDiagnosticSpelling', 'P'),
    disposeDiagnostic: dispose('disposeDiagnostic'),

    location: fn<[Cursor], SourceLocation>('Location', 'getCursorLocation', 'Cursor'),
    extent: fn<[Cursor], SourceRange>('Range', 'getCursorExtent', 'Cursor'),
    fileLocation: decompose('getFileLocation'),
    expansionLocation: decompose('getExpansionLocation'),
    isInSystemHeader: fn<[SourceLocation], number>('int', 'Location_isInSystemHeader', 'Location'),
    fileName: text<[Pointer]>('getFileName', 'P'),
    includedFile: fn<[Cursor], Pointer>('P', 'getIncludedFile', 'Cursor'),

    spelling: text<[Cursor]>('getCursorSpelling', 'Cursor'),
    mangling: text<[Cursor]>('Cursor_getMangling', 'Cursor'),
    comment: text<[Cursor]>('Cursor_getRawCommentText', 'Cursor'),
    printingPolicy: fn<[Cursor], Pointer>('P', 'getCursorPrintingPolicy', 'Cursor'),
    setPrinting: fn<[Pointer, number, number], undefined>('void', 'PrintingPolicy_setProperty', 'P, int, uint'),
    disposePolicy: dispose('PrintingPolicy_dispose'),
    print: text<[Cursor, Pointer]>('getCursorPrettyPrinted', 'Cursor, P'),

    parent: related('getCursorSemanticParent'),
    canonical: related('getCanonicalCursor'),
    referenced: related('getCursorReferenced'),
    definition: related('getCursorDefinition'),
    specialisedTemplate: related('getSpecializedCursorTemplate'),
    overloadCount: number('getNumOverloadedDecls'),
    overload: fn<[Cursor, number], Cursor>('Cursor', 'getOverloadedDecl', 'Cursor, uint'),
    templatedKind: number('getTemplateCursorKind'),
    access: number('getCXXAccessSpecifier'),
    availability: number('getCursorAvailability'),
    linkage: number('getCursorLinkage'),
    visibility: number('getCursorVisibility'),
    storageClass: number('Cursor_getStorageClass'),
    exceptionSpecification: number('getCursorExceptionSpecificationType'),
    bitWidth: number('getFieldDeclBitWidth'),
    fieldOffset: number('Cursor_getOffsetOfField', 'int64_t'),
    enumeratorValue: number('getEnumConstantDeclValue', 'int64_t'),
    unsignedEnumeratorValue: number('getEnumConstantDeclUnsignedValue', 'uint64_t'),
    isDefinition: flag('isCursorDefinition'),
    isAnonymous: flag('Cursor_isAnonymous'),
    isAnonymousMember: flag('Cursor_isAnonymousRecordDecl'),
    isInlineNamespace: flag('Cursor_isInlineNamespace'),
    isInlined: flag('Cursor_isFunctionInlined'),
    isThreadLocal: flag('getCursorTLSKind'),
    isScoped: flag('EnumDecl_isScoped'),
    isVirtualBase: flag('isVirtualBase'),
    isStaticMethod: flag('CXXMethod_isStatic'),
    isVirtual: flag('CXXMethod_isVirtual'),
    isPure: flag('CXXMethod_isPureVirtual'),
    isConstMethod: flag('CXXMethod_isConst'),

    evaluate: fn<[Cursor], Pointer>('P', 'Cursor_Evaluate', 'Cursor'),
    valueKind: fn<[Pointer], number>('int', 'EvalResult_getKind', 'P'),
    isUnsignedValue: fn<[Pointer], number>('int', 'EvalResult_isUnsignedInt', 'P'),
    signedValue: fn<[Pointer], Handle>('int64_t', 'EvalResult_getAsLongLong', 'P'),
    unsignedValue: fn<[Pointer], Handle>('uint64_t', 'EvalResult_getAsUnsigned', 'P'),
    floatValue: fn<[Pointer], number>('double', 'EvalResult_getAsDouble', 'P'),
    disposeValue: dispose('EvalResult_dispose'),

    type: typeOf('getCursorType'),
    resultType: typeOf('getCursorResultType'),
    aliasedType: typeOf('getTypedefDeclUnderlyingType'),
    enumType: typeOf('getEnumDeclIntegerType'),
    typeSpelling: text<[ClangType]>('getTypeSpelling', 'Type'),
    typeDeclaration: fn<[ClangType], Cursor>('Cursor', 'getTypeDeclaration', 'Type'),
    canonicalType: derived('getCanonicalType'),
    pointee: derived('getPointeeType'),
    element: derived('getArrayElementType'),
    namedType: derived('Type_getNamedType'),
    returnType: derived('getResultType'),
    parameterCount: measure('getNumArgTypes'),
    parameterType: fn<[ClangType, number], ClangType>('Type', 'getArgType', 'Type, uint'),
    argumentCount: measure('Type_getNumTemplateArguments'),
    argumentType: fn<[ClangType, number], ClangType>('Type', 'Type_getTemplateArgumentAsType', 'Type, uint'),
    isConstType: measure('isConstQualifiedType'),
    isVolatileType: measure('isVolatileQualifiedType'),
    isVariadic: measure('isFunctionTypeVariadic'),
    convention: measure('getFunctionTypeCallingConv'),
    refQualifier: measure('Type_getCXXRefQualifier'),
    arraySize: measure('getArraySize', 'int64_t'),
    sizeOf: measure('Type_getSizeOf', 'int64_t'),
    alignOf: measure('Type_getAlignOf', 'int64_t'),
    offsetOf: fn<[ClangType, string], number>('int64_t', 'Type_getOffsetOf', 'Type, const char *'),
  }
}

export type Clang = ReturnType<typeof bind>
