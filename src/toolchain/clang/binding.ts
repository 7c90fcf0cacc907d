import koffi from 'koffi'
import type { ClangString, ClangType, Cursor, Handle, Pointer, SourceLocation, SourceRange } from './cursors.js'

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
  // Every calling convention lets a callback ignore its last arguments, and converting them is half its cost.
  koffi.proto('int Lister(Cursor cursor)')
  koffi.proto('void InclusionVisitor(P file, void *stack, uint depth)')
}

const [CONTINUE, RECURSE] = [1, 2]

type Out<T> = [T]
type Native<A extends unknown[], R> = (...args: A) => R
export type Visit = (cursor: Cursor, parent: Cursor) => 'continue' | 'recurse'

/** Readers ask the same of one cursor or type several times in a row, and each call converts a struct both ways. */
function rememberingLast<K extends object, V>(call: (key: K) => V): (key: K) => V {
  let lastKey: K | undefined
  let lastValue: V
  return (key) => {
    if (key !== lastKey) [lastKey, lastValue] = [key, call(key)]
    return lastValue
  }
}

/** The part of libclang's C interface that every version from 14 on has. */
export function bind(file: string) {
  declareTypes()
  const library = koffi.load(file)
  const fn = <A extends unknown[], R>(result: string, name: string, parameters: string): Native<A, R> =>
    library.func(`${result} clang_${name}(${parameters})`)
  const getString = fn<[ClangString], string | null>('const char *', 'getCString', 'Text')
  const disposeString = fn<[ClangString], undefined>('void', 'disposeString', 'Text')
  const take = (handle: ClangString): string => {
    const value = getString(handle) ?? ''
    if (handle.flags !== 0) disposeString(handle) // 0: libclang keeps the bytes.
    return value
  }
  const text = <A extends unknown[]>(name: string, parameters: string): Native<A, string> => {
    const call = fn<A, ClangString>('Text', name, parameters)
    return (...args: A): string => take(call(...args))
  }
  const number = (name: string, result = 'int') => fn<[Cursor], number>(result, name, 'Cursor')
  const flag = (name: string) => {
    const call = number(name)
    return (cursor: Cursor): boolean => call(cursor) !== 0
  }
  const related = (name: string) => rememberingLast(fn<[Cursor], Cursor>('Cursor', name, 'Cursor'))
  const typeOf = (name: string) => rememberingLast(fn<[Cursor], ClangType>('Type', name, 'Cursor'))
  const derived = (name: string) => rememberingLast(fn<[ClangType], ClangType>('Type', name, 'Type'))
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
    (cursor: Cursor, parent: Cursor) => (current(cursor, parent) === 'recurse' ? RECURSE : CONTINUE),
    'Visitor *',
  )
  const listChildren = fn<[Cursor, unknown, 0], number>('uint', 'visitChildren', 'Cursor, Lister *, P')
  let listed: Cursor[] = []
  const lister = koffi.register((cursor: Cursor) => {
    listed.push(cursor)
    return CONTINUE
  }, 'Lister *')
  const listFields = fn<[ClangType, unknown, 0], number>('uint', 'Type_visitFields', 'Type, Lister *, P')
  const allSkipped = fn<[Pointer], unknown>('void *', 'getAllSkippedRanges', 'P')
  const disposeRanges = fn<[unknown], undefined>('void', 'disposeSourceRangeList', 'void *')
  const getOverridden = fn<[Cursor, Out<unknown>, Out<number>], undefined>(
    'void',
    'getOverriddenCursors',
    'Cursor, _Out_ void **, _Out_ uint *',
  )
  const disposeOverridden = fn<[unknown], undefined>('void', 'disposeOverriddenCursors', 'void *')
  const getInclusions = fn<[Pointer, (file: Pointer, stack: unknown, depth: number) => void, 0], undefined>(
    'void',
    'getInclusions',
    'P, InclusionVisitor *, P',
  )
  const getPresumed = fn<[SourceLocation, ClangString, Out<number>, null], undefined>(
    'void',
    'getPresumedLocation',
    'Location, _Out_ Text *, _Out_ uint *, void *',
  )
  const childDiagnostics = fn<[Pointer], Pointer>('P', 'getChildDiagnostics', 'P')
  const setSize = fn<[Pointer], number>('uint', 'getNumDiagnosticsInSet', 'P')
  const setMember = fn<[Pointer, number], Pointer>('P', 'getDiagnosticInSet', 'P, uint')

  return {
    visit(cursor: Cursor, visit: Visit): void {
      const outer = current
      current = visit
      visitChildren(cursor, visitor, 0)
      current = outer
    },
    children(cursor: Cursor): Cursor[] {
      listed = []
      listChildren(cursor, lister, 0)
      return listed
    },
    fields(record: ClangType): Cursor[] {
      listed = []
      listFields(record, lister, 0)
      return listed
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
    /** Each reading of a file, with the place of its `#include`. */
    inclusions(unit: Pointer): { handle: Pointer; from: SourceLocation }[] {
      const found: { handle: Pointer; from: SourceLocation }[] = []
      const note = (file: Pointer, stack: unknown, depth: number): void => {
        if (depth > 0) found.push({ handle: file, from: koffi.decode(stack, 'Location') as SourceLocation })
      }
      getInclusions(unit, note, 0)
      return found
    },
    presumedLocation(location: SourceLocation): { file: string; line: number } {
      const file: ClangString = { data: 0, flags: 0 }
      const line: Out<number> = [0]
      getPresumed(location, file, line, null)
      return { file: take(file), line: line[0] }
    },
    notesOf(diagnostic: Pointer): Pointer[] {
      const notes = childDiagnostics(diagnostic)
      return Array.from({ length: setSize(notes) }, (_, index) => setMember(notes, index))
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
    diagnosticFlag: text<[Pointer, null]>('getDiagnosticOption', 'P, void *'),
    disposeDiagnostic: dispose('disposeDiagnostic'),

    location: rememberingLast(fn<[Cursor], SourceLocation>('Location', 'getCursorLocation', 'Cursor')),
    extent: fn<[Cursor], SourceRange>('Range', 'getCursorExtent', 'Cursor'),
    commentRange: fn<[Cursor], SourceRange>('Range', 'Cursor_getCommentRange', 'Cursor'),
    fileLocation: decompose('getFileLocation'),
    expansionLocation: decompose('getExpansionLocation'),
    isInSystemHeader: fn<[SourceLocation], number>('int', 'Location_isInSystemHeader', 'Location'),
    fileName: text<[Pointer]>('getFileName', 'P'),
    includedFile: fn<[Cursor], Pointer>('P', 'getIncludedFile', 'Cursor'),

    spelling: rememberingLast(text<[Cursor]>('getCursorSpelling', 'Cursor')),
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
    isInvalid: flag('isInvalidDeclaration'),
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
    typeDeclaration: rememberingLast(fn<[ClangType], Cursor>('Cursor', 'getTypeDeclaration', 'Type')),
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
