export const id = 2019;
export const ids = [2019];
export const modules = {

/***/ 23302:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ missingFileOf),
/* harmony export */   Lu: () => (/* binding */ routeOf),
/* harmony export */   Uc: () => (/* binding */ describeError),
/* harmony export */   Yt: () => (/* binding */ PROBE_FILE),
/* harmony export */   y4: () => (/* binding */ endsCompile)
/* harmony export */ });
/** The path of the generated source file in diagnostics. */
const PROBE_FILE = '<stdin>';
const routeOf = (error) => [error, ...error.trail];
const describeError = ({ path, line, message }) => `${path}:${line}: ${message}`;
/** The name in "file not found". */
const missingFileOf = ({ message }) => (/^'(.+?)' file not found/.exec(message) ?? /^(.+): No such file or directory$/.exec(message))?.[1];
/** Whether the compiler reports nothing after this error. */
const endsCompile = (error) => missingFileOf(error) !== undefined || /exceed(s|ed) maximum|nested too deeply|nested depth/.test(error.message);


/***/ }),

/***/ 59495:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ parseDiagnostics)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23302);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);




const INCLUDED_FROM = /^(In file included| {2,}) ?from (.+?):(\d+)(?::\d+)?[,:]$/;
const LOCATED = /^(.+?):(\d+):(?:(\d+):)? (?:(fatal error|error|warning|note): | {2})(.*)$/;
const INSTANTIATION_NOTE = /requested here|required here|^in (instantiation|call to|implicit|defaulted)|^while /;
/** Keeps both ends: the place is at the start of a line, and the flag at its end. */
const shortened = (line) => line.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.diagnosticLineLength ? line.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.diagnosticLineLength - 100) + line.slice(-100) : line;
/** The innermost ones are kept, and the outermost, which is where the project's code asked for them. */
function addInstantiation(trail, at) {
    trail[Math.min(trail.length, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.instantiationNotes)] = at;
}
/** Reads the errors from what gcc or clang printed in the C locale, without colour or source excerpts. */
function parseDiagnostics(output, normalise) {
    const errors = [];
    // Both compilers print an include stack only when it changes.
    const includers = new Map();
    let stack = [];
    let innermostFirst = false;
    let requiredFrom = [];
    let current;
    const stackOf = (path) => {
        const chain = new Set();
        let at = includers.get(path);
        for (; at && !chain.has(at) && chain.size < _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.includeStackDepth; at = includers.get(at.path))
            chain.add(at);
        return [...chain];
    };
    const stacks = new Map();
    for (const text of output.split(/\r?\n/).map(shortened)) {
        const included = INCLUDED_FROM.exec(text);
        if (included) {
            // gcc continues one stack on indented lines; clang repeats the phrase, outermost first.
            innermostFirst = included[1] !== 'In file included';
            stack.push({ path: normalise(included[2] ?? ''), line: Number(included[3]) });
            continue;
        }
        const located = LOCATED.exec(text);
        const contextOf = located ? undefined : /^(.+?): (?:In|At) .*:$/.exec(text)?.[1];
        const file = located?.[1] ?? contextOf;
        if (file === undefined)
            continue;
        const path = normalise(file);
        let inner = path;
        for (const includer of innermostFirst ? stack : stack.reverse()) {
            // The source of a precompiled header has the name of the generated source, and counts as included by it.
            if (inner !== _diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .PROBE_FILE */ .Yt)
                includers.set(inner, includer);
            inner = includer.path;
        }
        stack = [];
        if (!located) {
            requiredFrom = [];
            continue;
        }
        const [, , line, column, kind, message = ''] = located;
        const at = { path, line: Number(line) };
        if (kind === undefined)
            addInstantiation(requiredFrom, at);
        else if (kind === 'warning')
            current = undefined;
        else if (kind === 'note') {
            if (current && INSTANTIATION_NOTE.test(message))
                addInstantiation(current.trail, at);
        }
        else {
            const plain = message.replace(/ \[-[Wf][^\]]*\]$/, '');
            current = {
                ...at,
                column: Number(column ?? 1),
                message: (0,_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(plain, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.diagnosticLength),
                trail: [...requiredFrom],
            };
            const flag = / \[(?:-Werror,)?(-[Wp][^\]]*)\]$/.exec(message)?.[1]?.replace('-Werror=', '-W');
            if (flag)
                current.flag = flag;
            errors.push(current);
            stacks.set(current, stackOf(path));
        }
    }
    const lastStackOf = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .Bj)(stackOf);
    for (const error of errors) {
        const includes = (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(error.trail.map(({ path }) => path)).flatMap(lastStackOf);
        error.trail.push(...includes.slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.instantiationIncludes), ...(stacks.get(error) ?? []));
    }
    return errors;
}


/***/ }),

/***/ 86211:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ limitHeapGrowth)
/* harmony export */ });
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_0__);

const LARGE_BYTES = 200 * 2 ** 20;
let isLimited = false;
/**
 * V8 lets a heap grow to four times what is in use before it collects. Once this process is large, a quarter more must
 * do. Small runs keep the default, as a changed flag makes Node load its own modules more slowly.
 */
function limitHeapGrowth() {
    if (isLimited || process.memoryUsage.rss() < LARGE_BYTES)
        return;
    isLimited = true;
    node_v8__WEBPACK_IMPORTED_MODULE_0___default().setFlagsFromString('--heap-growing-percent=25');
}


/***/ }),

/***/ 92019:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/heap.ts
var heap = __webpack_require__(86211);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/parse-diagnostics.ts
var parse_diagnostics = __webpack_require__(59495);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/toolchain/clang/translation-unit.ts
const MAIN_FILE = 'headerproof-probe';
const ERROR_SEVERITY = 3;
const CRASHED = 2;
/** Parses a source with libclang's `options`, and frees the unit once it is read. */
function withUnit(clang, index, { cwd, args, source }, options, { read, failed }) {
    process.chdir(cwd);
    const handle = [0];
    const file = { name: MAIN_FILE, contents: source, length: Buffer.byteLength(source) };
    const status = clang.parse(index, MAIN_FILE, args, args.length, file, 1, options, handle);
    if (status !== 0)
        return failed(status === CRASHED ? { kind: 'crashed', tool: 'parser' } : { kind: 'flags-refused' });
    try {
        return read(handle[0]);
    }
    finally {
        clang.disposeUnit(handle[0]);
    }
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-compilation.ts







const INCLUDE_NOTE = /^in file included from /;
/** Where clang says an error is: in a macro's argument rather than at its use, and after any `#line`. */
function placeOf(clang, location) {
    const lineAndColumn = (decompose) => {
        const [line, column] = [new Uint32Array(1), new Uint32Array(1)];
        decompose(location, new BigUint64Array(1), line, column, new Uint32Array(1));
        return [...line, ...column];
    };
    const { file, line } = clang.presumedLocation(location);
    const [[written = 0, column = 0], [used = 0]] = [
        lineAndColumn(clang.fileLocation),
        lineAndColumn(clang.expansionLocation),
    ];
    return { file, line: line + written - used, column };
}
/** The errors of a unit as clang prints them; undefined if the first has no place, as a refused flag has not. */
function printErrors(clang, unit, includers) {
    const lines = [];
    const introduced = new Set();
    let size = 0;
    const print = ({ file, line, column }, text, includedFrom = []) => {
        const stack = [...includedFrom];
        // libclang gives the includes that lead to an error, but not those that lead to a note.
        if (stack.length === 0 && !introduced.has(file))
            for (let at = includers.get(file); at && stack.length < includers.size; at = includers.get(at.file))
                stack.unshift(at);
        introduced.add(file);
        size += text.length;
        lines.push(...stack.map((at) => `In file included from ${at.file}:${at.line}:`), `${file}:${line}:${column}: ${text}`);
    };
    for (let index = 0, count = clang.diagnosticCount(unit); index < count; index++) {
        const diagnostic = clang.diagnostic(unit, index);
        if (clang.diagnosticSeverity(diagnostic) < ERROR_SEVERITY)
            continue;
        const notes = clang
            .notesOf(diagnostic)
            .map((note) => ({ at: placeOf(clang, clang.diagnosticLocation(note)), text: clang.diagnosticText(note) }))
            .filter(({ at }) => at.file !== '');
        const own = placeOf(clang, clang.diagnosticLocation(diagnostic));
        // clang loses the place of some errors in code that it writes itself. A note then says what asked for that code.
        const place = own.file === '' ? notes[0]?.at : own;
        if ((!place && lines.length === 0) || size > limits/* LIMITS */.b1.compilerOutputBytes)
            return undefined;
        if (!place)
            continue;
        const flag = clang.diagnosticFlag(diagnostic, null);
        print(place, `error: ${clang.diagnosticText(diagnostic)}${flag && ` [${flag}]`}`, notes.flatMap(({ at, text }) => (INCLUDE_NOTE.test(text) ? at : [])));
        for (const { at, text } of notes)
            if (!INCLUDE_NOTE.test(text))
                print(at, `note: ${text}`);
    }
    return lines.join('\n').replaceAll(MAIN_FILE, diagnostic/* PROBE_FILE */.Yt);
}
/** A header outside the tree is the same file in every request. */
const realOutsidePath = (0,collections/* memoize */.Bj)(files/* realPath */.Ye);
/** What `clang -fsyntax-only` would say of a unit. Undefined if only clang itself can tell. */
function compilationOf(clang, unit, cwd) {
    const normalise = (0,collections/* memoize */.Bj)((file) => file === diagnostic/* PROBE_FILE */.Yt
        ? file
        : (0,files/* treePath */.ON)(cwd, external_node_path_default().isAbsolute(file) ? realOutsidePath(file) : (0,files/* realPath */.Ye)(external_node_path_default().resolve(cwd, file))));
    const inclusions = clang.inclusions(unit).map(({ handle, from }) => ({ file: clang.fileName(handle), from }));
    const includers = new Map(inclusions.toReversed().map(({ file, from }) => [file, placeOf(clang, from)]));
    const printed = printErrors(clang, unit, includers);
    if (printed === undefined)
        return undefined;
    return {
        errors: (0,parse_diagnostics/* parseDiagnostics */.y)(printed, normalise),
        files: (0,collections/* unique */.Am)(inclusions.map(({ file }) => normalise(file))),
    };
}
/** Compiles without the cost of starting clang. */
const readCompilation = (clang, index, request) => withUnit(clang, index, request, 0, {
    failed: () => undefined,
    read: (unit) => compilationOf(clang, unit, request.cwd),
});

// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(84229);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
;// CONCATENATED MODULE: ./src/toolchain/clang/cursors.ts
// libclang's handles and the numbers that it gives their kinds.
const Kind = {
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
};
const TypeKind = {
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
};
const RECORD_KINDS = [Kind.struct, Kind.union, Kind.class, Kind.classTemplate, Kind.partialSpecialisation];
const FUNCTION_KINDS = [
    Kind.function,
    Kind.method,
    Kind.constructor,
    Kind.destructor,
    Kind.conversion,
    Kind.functionTemplate,
];
const isRecord = ({ kind }) => RECORD_KINDS.includes(kind);
const isFunction = ({ kind }) => FUNCTION_KINDS.includes(kind);
const isExpression = ({ kind }) => kind >= Kind.firstExpression && kind <= Kind.lastExpression;
const isDeclaration = ({ kind }) => kind < 40 || (kind >= 600 && kind < 700);

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
;// CONCATENATED MODULE: ./src/toolchain/clang/read/reader.ts







const PRINTING = { anonymousTagLocations: 8, terse: 17, polish: 18 };
const VALUE_KIND = { integer: 1, float: 2 };
const GLOBAL = { name: '', fullName: '', isDependent: false };
const qualify = (scope, name) => (scope && name ? `${scope}::${name}` : scope || name);
/** Unnamed types are spelled with the place they stand at, which must not count as a difference. */
const withoutPlaces = (text) => text.includes('(')
    ? text
        .replace(/(?:\w+::)*\((?:unnamed|anonymous|lambda)(?: (?:struct|union|class|enum))?(?: at .*?:\d+:\d+)?\)/g, '(unnamed)')
        .replaceAll('(anonymous namespace)::', '')
    : text;
/** Questions about the cursors of one translation unit. */
class Reader {
    clang;
    root;
    request;
    policy;
    scopes = new Map();
    out = [new BigUint64Array(1), new Uint32Array(1), new Uint32Array(1), new Uint32Array(1)];
    constructor(clang, root, request) {
        this.clang = clang;
        this.root = root;
        this.request = request;
        this.policy = clang.printingPolicy(root);
        clang.setPrinting(this.policy, PRINTING.anonymousTagLocations, 0);
        clang.setPrinting(this.policy, PRINTING.terse, 1);
        clang.setPrinting(this.policy, PRINTING.polish, 1);
    }
    dispose() {
        this.clang.disposePolicy(this.policy);
    }
    pathOf = (0,collections/* memoize */.Bj)((file) => {
        const name = file === 0n ? MAIN_FILE : this.clang.fileName(file);
        return name === MAIN_FILE ? diagnostic/* PROBE_FILE */.Yt : (0,files/* treePath */.ON)(this.request.cwd, (0,files/* realPath */.Ye)(external_node_path_default().resolve(this.request.cwd, name)));
    });
    /** One character a byte, as clang counts offsets. */
    contentOf = (0,collections/* memoize */.Bj)((file) => file === diagnostic/* PROBE_FILE */.Yt ? '' : external_node_fs_default().readFileSync(external_node_path_default().resolve(this.request.cwd, file), 'latin1'));
    /** Where a location is written; inside a macro, where that is used or, if `inArguments`, where its argument stands. */
    decode(location, inArguments = false) {
        const [file, line, column, offset] = this.out;
        (inArguments ? this.clang.fileLocation : this.clang.expansionLocation)(location, file, line, column, offset);
        return { path: this.pathOf(file[0] ?? 0n), line: line[0] ?? 0, column: column[0] ?? 0, offset: offset[0] ?? 0 };
    }
    position(cursor) {
        return this.decode(this.clang.location(cursor));
    }
    /** The source of a cursor, or with `upToName`, of what stands before its name. */
    sourceOf(cursor, upToName = false) {
        const { data0, data1, begin, end } = this.clang.extent(cursor);
        const from = this.decode({ data0, data1, raw: begin });
        const to = upToName ? this.position(cursor) : this.decode({ data0, data1, raw: end });
        return this.textBetween(from, to);
    }
    textBetween(from, to) {
        return (0,files/* decode */.D4)(Buffer.from(this.contentOf(from.path).slice(from.offset, to.offset), 'latin1'));
    }
    /** libclang hands a comment over as bytes, which in a legacy code page are no UTF-8. */
    commentOf(cursor) {
        const text = this.clang.comment(cursor);
        if (!text.includes('\ufffd'))
            return text;
        const { data0, data1, begin, end } = this.clang.commentRange(cursor);
        return this.textBetween(this.decode({ data0, data1, raw: begin }), this.decode({ data0, data1, raw: end }));
    }
    /** The same for every declaration of one entity. */
    identity(cursor) {
        return this.clang.canonical(cursor).data0;
    }
    print(cursor) {
        const printed = this.clang
            .print(cursor, this.policy)
            .replace(/("(?:[^"\\]|\\.)*")|\s+/g, (_, literal) => literal ?? ' ');
        return withoutPlaces(printed)
            .replace(/ ?\{ ?\}$/, '')
            .trim();
    }
    accessOf(cursor) {
        return ['public', 'public', 'protected', 'private'][this.clang.access(cursor)] ?? 'public';
    }
    /** An unnamed struct or enum goes by the name of its typedef. */
    nameOf(cursor) {
        const isTag = isRecord(cursor) || cursor.kind === Kind.enum;
        if (isTag && this.clang.isAnonymous(cursor))
            return '';
        const name = this.clang.spelling(cursor);
        return isTag && name === '' ? (/\w+$/.exec(this.clang.typeSpelling(this.clang.type(cursor)))?.[0] ?? '') : name;
    }
    /** The arguments that make a record a specialisation, with their angle brackets; else ''. */
    argumentsOf(record) {
        const type = this.clang.type(record);
        if (record.kind === Kind.classTemplate || type.kind === TypeKind.invalid || this.clang.argumentCount(type) < 0)
            return '';
        const spelling = this.clang.typeSpelling(this.clang.canonicalType(type));
        let depth = 0;
        for (let index = spelling.length - 1; index > 0 && spelling.endsWith('>'); index--) {
            depth += spelling[index] === '>' ? 1 : spelling[index] === '<' ? -1 : 0;
            if (depth > 0)
                continue;
            // Older versions print the parameters of a partial specialisation by position.
            const nameAt = (position) => this.clang.spelling(this.clang.children(record)[Number(position)] ?? record);
            return spelling.slice(index).replace(/type-parameter-\d+-(\d+)/g, (_, position) => nameAt(position));
        }
        return '';
    }
    /** The scope that a namespace, record or function opens. */
    scopeIn(holder) {
        if (!isDeclaration(holder))
            return GLOBAL;
        let scope = this.scopes.get(holder.data0);
        if (!scope) {
            const outer = this.scopeOf(holder);
            const isTransparent = holder.kind === Kind.linkage || holder.kind === Kind.unexposed;
            const name = isTransparent ? '' : this.nameOf(holder) + (isRecord(holder) ? this.argumentsOf(holder) : '');
            const isInline = holder.kind === Kind.namespace && this.clang.isInlineNamespace(holder);
            const fullName = qualify(outer.fullName, name);
            scope = {
                name: isInline ? outer.name : qualify(outer.name, name),
                fullName,
                abiNamespace: isInline ? fullName : outer.abiNamespace,
                isDependent: outer.isDependent || holder.kind === Kind.classTemplate || holder.kind === Kind.partialSpecialisation,
            };
            this.scopes.set(holder.data0, scope);
        }
        return scope;
    }
    scopeOf(cursor) {
        return this.scopeIn(this.clang.parent(cursor));
    }
    qualifiedName(cursor) {
        return qualify(this.scopeOf(cursor).name, this.nameOf(cursor));
    }
    /** The number that a constant or default argument comes to. */
    evaluate(cursor) {
        const { clang } = this;
        const result = clang.evaluate(cursor);
        if (!result)
            return undefined;
        const kind = clang.valueKind(result);
        const integer = clang.isUnsignedValue(result) ? clang.unsignedValue : clang.signedValue;
        const value = kind === VALUE_KIND.integer ? integer(result) : kind === VALUE_KIND.float ? clang.floatValue(result) : undefined;
        clang.disposeValue(result);
        return value?.toString();
    }
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-common.ts

const DEPRECATED = 1;
/** libclang gives a negative number for what it cannot measure. */
const known = (measure) => (measure >= 0 ? measure : undefined);
/** Spread this after `kind`: V8 is twenty times slower to build an object that begins with a spread. */
function readCommon(reader, cursor) {
    const { path, line, offset } = reader.position(cursor);
    const scope = reader.scopeOf(cursor);
    const name = reader.nameOf(cursor);
    const isDeprecated = reader.clang.availability(cursor) === DEPRECATED;
    return {
        name,
        qualified: qualify(scope.name, name),
        scope: scope.name,
        abiNamespace: scope.abiNamespace,
        path,
        line,
        places: [{ path, offset }],
        access: reader.accessOf(cursor),
        text: reader.print(cursor),
        deprecated: isDeprecated,
        doc: reader.request.docs ? reader.commentOf(cursor) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-types.ts




const isFunctionType = ({ kind }) => kind === TypeKind.function || kind === TypeKind.unprototyped;
const isArrayType = ({ kind }) => kind === TypeKind.array || kind === TypeKind.openArray || kind === TypeKind.dependentArray;
const POINTER_SIGNS = {
    [TypeKind.pointer]: '*',
    [TypeKind.lvalue]: '&',
    [TypeKind.rvalue]: '&&',
};
/** The type alone, without a declared name. */
const abstractOf = (declarator) => declarator.replace(/ ?@/, '');
/** Turns clang's types into ones that can be compared between two parses and written into client code. */
class TypeReader {
    reader;
    known = new Map();
    inlineNamespaces = new Set();
    constructor(reader) {
        this.reader = reader;
    }
    noteInlineNamespace(name) {
        this.inlineNamespaces.add(name);
    }
    plain(type) {
        const text = withoutPlaces(this.reader.clang.typeSpelling(type)).replace(/type-parameter-(\d+)-(\d+)/g, '$$$1_$2');
        return text.includes('::')
            ? text.replace(/(\w+)::/g, (part, name) => this.inlineNamespaces.has(name) || /^__(cxx11|1)$/.test(name) ? '' : part)
            : text;
    }
    read(type) {
        let result = this.known.get(type.data0);
        if (!result) {
            result = this.describe(type);
            this.known.set(type.data0, result);
        }
        return result;
    }
    describe(type) {
        const { clang } = this.reader;
        const canonical = clang.canonicalType(type);
        const mentions = [];
        const declarator = this.declare(type, '@', mentions);
        const callee = canonical.kind === TypeKind.pointer ? clang.pointee(canonical) : canonical;
        const declaration = clang.typeDeclaration(canonical);
        const names = isRecord(declaration) || declaration.kind === Kind.enum ? this.reader.qualifiedName(declaration) : '';
        return {
            canonical: this.plain(canonical).replace(/\b(struct|union|enum|class) /g, ''),
            declarator,
            category: this.categoryOf(canonical, callee),
            mentions: (0,collections/* unique */.Am)(mentions),
            ...(declarator.includes('$') && { written: this.plain(type) }),
            integer: this.integerOf(canonical),
            ...(names && { names }),
            ...(isFunctionType(callee) && { signature: this.signatureOf(type, callee) }),
        };
    }
    integerOf(canonical) {
        const { kind } = canonical;
        const isEnum = kind === TypeKind.enum;
        if (!isEnum && (kind < TypeKind.firstUnsigned || kind > TypeKind.lastSigned))
            return undefined;
        const size = known(this.reader.clang.sizeOf(canonical));
        return size === undefined ? undefined : { size, ...(!isEnum && { isSigned: kind >= TypeKind.firstSigned }) };
    }
    /** Looks through aliases by hand, so that the parameters keep theirs. */
    signatureOf(type, canonical) {
        const { clang } = this.reader;
        const pointee = clang.pointee(type);
        const written = [type, pointee].find((candidate) => candidate.kind !== TypeKind.invalid && clang.parameterCount(candidate) >= 0);
        const declaration = clang.typeDeclaration(type);
        if (!written && (declaration.kind === Kind.typedef || declaration.kind === Kind.alias))
            return this.read(clang.aliasedType(declaration)).signature;
        const callee = written ?? canonical;
        return {
            result: this.read(clang.returnType(callee)),
            parameters: this.parametersOf(callee).map((parameter) => this.read(parameter)),
        };
    }
    parametersOf(type) {
        const { clang } = this.reader;
        return Array.from({ length: Math.max(0, clang.parameterCount(type)) }, (_, index) => clang.parameterType(type, index));
    }
    categoryOf(canonical, callee) {
        const { kind } = canonical;
        if (kind >= TypeKind.firstArithmetic && kind <= TypeKind.lastArithmetic)
            return 'arithmetic';
        if (isFunctionType(callee))
            return 'callback';
        if (isArrayType(canonical))
            return 'array';
        return (['void', 'pointer', 'lvalue', 'rvalue', 'record', 'enum'].find((name) => TypeKind[name] === kind) ??
            'other');
    }
    /** Writes `inner` as a declaration of this type, naming everything in full. */
    declare(type, inner, mentions) {
        const { clang } = this.reader;
        const qualifiers = `${clang.isConstType(type) ? 'const ' : ''}${clang.isVolatileType(type) ? 'volatile ' : ''}`;
        const sign = POINTER_SIGNS[type.kind];
        if (sign) {
            const pointee = clang.pointee(type);
            const pointer = `${sign}${qualifiers}${inner}`;
            return this.declare(pointee, isFunctionType(pointee) || isArrayType(pointee) ? `(${pointer})` : pointer, mentions);
        }
        if (type.kind === TypeKind.array || type.kind === TypeKind.openArray) {
            return this.declare(clang.element(type), `${inner}[${type.kind === TypeKind.array ? clang.arraySize(type) : ''}]`, mentions);
        }
        if (isFunctionType(type)) {
            const parameters = this.parametersOf(type).map((parameter) => abstractOf(this.declare(parameter, '@', mentions)));
            if (type.kind === TypeKind.function && clang.isVariadic(type))
                parameters.push('...');
            return this.declare(clang.returnType(type), `${inner}(${parameters.join(', ') || 'void'})`, mentions);
        }
        const name = this.nameOf(type.kind === TypeKind.elaborated ? clang.namedType(type) : type, mentions);
        if (name)
            return `${qualifiers}${name} ${inner}`;
        const canonical = clang.canonicalType(type);
        if (canonical.data0 !== type.data0)
            return this.declare(canonical, inner, mentions);
        const text = this.plain(canonical);
        const memberPointer = /::\*(?: ?const)?(?=\))/;
        return memberPointer.test(text) ? text.replace(memberPointer, `$& ${inner}`) : `${text} ${inner}`;
    }
    nameOf(type, mentions) {
        const { reader } = this;
        const { clang } = reader;
        if (type.kind >= TypeKind.void && type.kind <= TypeKind.lastArithmetic)
            return undefined;
        const declaration = clang.typeDeclaration(type);
        if (!isDeclaration(declaration) || !this.isNameable(declaration))
            return undefined;
        const name = reader.qualifiedName(declaration);
        if (declaration.kind === Kind.typedef || declaration.kind === Kind.alias) {
            mentions.push(name);
            return name;
        }
        if (!isRecord(declaration) && declaration.kind !== Kind.enum)
            return undefined;
        if (reader.nameOf(declaration) === '')
            return undefined;
        mentions.push(name);
        if (reader.request.language === 'c')
            return clang.typeSpelling(clang.type(declaration));
        const count = clang.argumentCount(type);
        if (count < 0)
            return declaration.kind === Kind.classTemplate ? undefined : name;
        const types = Array.from({ length: count }, (_, index) => clang.argumentType(type, index));
        const isWrittenOut = types.every(({ kind }) => kind !== TypeKind.invalid) &&
            type.kind !== TypeKind.record &&
            clang.typeSpelling(type).includes(`${clang.spelling(declaration)}<`);
        const written = types
            .filter(({ kind }) => kind !== TypeKind.invalid)
            .map((argument) => abstractOf(this.declare(argument, '@', mentions)));
        return isWrittenOut ? `${name}<${written.join(', ')}>` : undefined;
    }
    /** Whether a client can write this name without knowing template arguments. */
    isNameable(declaration) {
        const { reader } = this;
        const isAlias = declaration.kind === Kind.typedef || declaration.kind === Kind.alias;
        return !reader.scopeOf(declaration).isDependent && !(isAlias && reader.accessOf(declaration) === 'private');
    }
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-answers.ts



function layoutOf({ clang }, type) {
    const isSound = type.kind === TypeKind.record && !clang.isInvalid(clang.typeDeclaration(type));
    const size = isSound ? known(clang.sizeOf(type)) : undefined;
    if (size === undefined)
        return { fields: [] };
    return {
        size,
        alignment: known(clang.alignOf(type)),
        fields: clang
            .fields(type)
            .map((field) => ({ name: clang.spelling(field), offset: known(clang.fieldOffset(field)) })),
    };
}
function answerTo(types, question) {
    const { reader } = types;
    const { clang } = reader;
    if (question.kind === Kind.function)
        return { type: types.read(clang.canonicalType(clang.resultType(question))), fields: [] };
    const type = clang.canonicalType(clang.type(question));
    const described = types.read(type);
    const isNumber = described.category === 'arithmetic' || described.category === 'enum';
    return { type: described, value: isNumber ? reader.evaluate(question) : undefined, ...layoutOf(reader, type) };
}
/** A question that does not compile gets no answer. */
function readAnswers(reader) {
    const { clang } = reader;
    const types = new TypeReader(reader);
    const answers = {};
    for (const cursor of clang.children(reader.root)) {
        if (cursor.kind !== Kind.variable && cursor.kind !== Kind.function)
            continue;
        const number = /^witness_(\d+)$/.exec(clang.spelling(cursor))?.[1];
        if (number !== undefined && !clang.isInvalid(cursor))
            answers[number] = answerTo(types, cursor);
    }
    return answers;
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-function.ts

const UNIQUE_EXTERNAL_LINKAGE = 3;
const EXTERNAL_LINKAGE = 4;
const VISIBILITY = { hidden: 1, default: 3 };
const NOEXCEPT_SPECIFICATIONS = [1, 4]; // throw() and noexcept
const TEMPLATE_PARAMETER_KINDS = {
    [Kind.typeParameter]: 'type',
    [Kind.valueParameter]: 'value',
    [Kind.templateParameter]: 'template',
};
const ROLES = {
    [Kind.method]: 'method',
    [Kind.constructor]: 'constructor',
    [Kind.destructor]: 'destructor',
    [Kind.conversion]: 'conversion',
};
const hasExternalLinkage = (reader, cursor) => reader.clang.linkage(cursor) === EXTERNAL_LINKAGE;
/** The unit is parsed with protected visibility, so any other is the header's own word. */
const isMarkedVisible = (reader, cursor) => reader.clang.visibility(cursor) === VISIBILITY.default;
/** What follows the first ` = ` outside brackets. */
function initializerIn(text) {
    let depth = 0;
    for (const { 0: token, index } of text.matchAll(/ = | [<>]+=? |->|[<([{>)\]}]/g)) {
        if (token === ' = ' && depth <= 0)
            return text.slice(index + token.length);
        if (token.length === 1)
            depth += '<([{'.includes(token) ? 1 : -1;
    }
    return undefined;
}
function readTemplateParameters(reader, types, children) {
    return children.flatMap((child) => {
        const kind = TEMPLATE_PARAMETER_KINDS[child.kind];
        if (!kind)
            return [];
        const text = reader.print(child);
        const fallback = initializerIn(text);
        return {
            name: reader.clang.spelling(child),
            kind,
            isPack: /\.\.\. ?[\w:]*$/.test(text) && fallback === undefined,
            ...(kind === 'value' && { type: types.read(reader.clang.type(child)).canonical }),
            ...(fallback !== undefined && { default: fallback }),
        };
    });
}
/** libclang does not list the template parameters that `auto` stands for. Each is named after its concept. */
function withAutoParameters(reader, listed, parameters) {
    const invented = parameters.flatMap((parameter) => {
        const [written = ''] = reader.print(parameter).split(' = ');
        const [match, concept = ''] = /(?:\b(?!const )(\w+)(?:<.*>)? )?\bauto\b/.exec(written) ?? [];
        return match === undefined ? [] : { name: concept, kind: 'type', isPack: written.includes('...') };
    });
    return [...listed.filter(({ name }) => !name.includes(':')), ...invented];
}
/** Older versions of clang print a template without its requires-clause. */
function withRequirement(reader, cursor, text) {
    if (text.includes('requires '))
        return text;
    const written = /\brequires\b[^]*/.exec(reader.sourceOf(cursor, true).replace(/\/\/.*|\/\*[^]*?\*\//g, ''))?.[0];
    return written ? `${text} /* ${written.replace(/\s+/g, ' ').trim()} … */` : text;
}
/** A parameter's type as callers see it: arrays are pointers, and its own `const` does not count. */
function adjusted(written, canonical) {
    const decays = written.category === 'array' ||
        (written.category === 'callback' && !canonical.canonical.includes(written.canonical));
    if (decays && written.category === 'array')
        return canonical;
    const unqualified = written.declarator.replace(/\*const @/, '*@').replace(/^const (?=[^*&]*$)/, '');
    const isAsWritten = unqualified === written.declarator && canonical.canonical === written.canonical;
    return isAsWritten ? written : { ...written, canonical: canonical.canonical, declarator: unqualified };
}
/** clang prints what it has worked out of a special member's exceptions, which depends on the bodies that it parsed. */
function withoutImplicitNoexcept(reader, cursor, text) {
    const plain = text.replace(/ noexcept(?!\()/, '');
    const isImplicit = plain.includes(' noexcept(false)') && /^[^(]*\([^()]*\)\s*(=|;|\{|$)/.test(reader.sourceOf(cursor));
    return isImplicit ? plain.replace(' noexcept(false)', '') : plain;
}
function readFunction(reader, types, cursor, common) {
    const { clang } = reader;
    const isTemplate = cursor.kind === Kind.functionTemplate;
    const kind = isTemplate ? clang.templatedKind(cursor) : cursor.kind;
    const role = ROLES[kind] ?? 'free';
    const children = reader.clang.children(cursor);
    const type = clang.type(cursor);
    const canonical = clang.canonicalType(type);
    const isDependent = isTemplate || reader.scopeOf(cursor).isDependent;
    const canonicalParameters = types.parametersOf(canonical);
    // The parameters of a returned function pointer come first.
    const declared = canonicalParameters.length > 0
        ? children.filter((child) => child.kind === Kind.parameter).slice(-canonicalParameters.length)
        : [];
    const hasDefaults = common.text.includes(' = ');
    const parameters = canonicalParameters.map((parameterType, index) => {
        const child = declared[index];
        const fallback = child && hasDefaults ? initializerIn(reader.print(child)) : undefined;
        const value = child && fallback !== undefined && !isDependent ? reader.evaluate(child) : undefined;
        return {
            type: adjusted(types.read(child ? clang.type(child) : parameterType), types.read(parameterType)),
            default: fallback,
            value,
        };
    });
    const result = types.read(clang.resultType(cursor));
    const name = role === 'conversion'
        ? `operator ${result.canonical}`
        : role === 'constructor' || role === 'destructor'
            ? common.name.replace(/<.*/s, '')
            : common.name;
    const text = role === 'destructor' || common.text.endsWith('= default')
        ? withoutImplicitNoexcept(reader, cursor, common.text)
        : common.text;
    const specifiers = text.slice(0, text.lastIndexOf(`${common.name.replace(/(?<=\w)<.*/s, '')}(`) + 1) || text;
    const isMember = role !== 'free' && isRecord(clang.parent(cursor));
    const isVirtual = isMember && !isTemplate && clang.isVirtual(cursor);
    const isDeleted = /= delete(\(.*\))?$/.test(text);
    const isOutOfLine = !isDependent && !isDeleted && !clang.isInlined(cursor) && !text.endsWith('= default');
    const linkage = isOutOfLine ? clang.linkage(cursor) : undefined;
    const isLinked = linkage === EXTERNAL_LINKAGE;
    const overridden = isVirtual ? clang.overridden(cursor) : [];
    return {
        kind: 'function',
        ...common,
        name,
        qualified: common.scope ? `${common.scope}::${name}` : name,
        text: isDependent ? withRequirement(reader, cursor, isTemplate ? text.replace(/^template <> /, '') : text) : text,
        role,
        parameters,
        result,
        qualifiers: isMember
            ? `${clang.isConstMethod(cursor) ? 'const ' : ''}${'&'.repeat(clang.refQualifier(type))}`.trim()
            : '',
        convention: clang.convention(type),
        template: isTemplate
            ? withAutoParameters(reader, readTemplateParameters(reader, types, children), /\bauto\b/.test(text) ? declared : [])
            : undefined,
        specialisation: !isTemplate && /^template ?<>/.test(text)
            ? (new RegExp(`\\b${name.replace(/\W/g, '\\$&')}(<.*?>)\\(`).exec(text)?.[1] ?? '<>')
            : undefined,
        isVariadic: canonical.kind === TypeKind.function && clang.isVariadic(canonical) !== 0,
        isUnprototyped: canonical.kind === TypeKind.unprototyped,
        isStatic: isMember && clang.isStaticMethod(cursor),
        isVirtual,
        isPure: isVirtual && clang.isPure(cursor),
        isFinal: children.some((child) => child.kind === Kind.finalAttribute),
        isNodiscard: children.some((child) => child.kind === Kind.nodiscardAttribute),
        hasLocalType: linkage === UNIQUE_EXTERNAL_LINKAGE,
        overrides: overridden.length > 0 ? overridden.map((other) => reader.scopeOf(other).name) : undefined,
        isDeleted,
        isExplicit: /\bexplicit\b(?!\(false\))/.test(specifiers),
        isConstexpr: /\bconst(expr|eval)\b/.test(specifiers),
        isNoexcept: (text === common.text && NOEXCEPT_SPECIFICATIONS.includes(clang.exceptionSpecification(cursor))) ||
            /\) ?(const )?&* ?noexcept\((?!false\))/.test(text),
        symbol: isLinked ? clang.mangling(cursor) : undefined,
        isHidden: isLinked && clang.visibility(cursor) === VISIBILITY.hidden,
        isExported: isLinked && isMarkedVisible(reader, cursor),
    };
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-fields.ts



function wrapperOf(reader, field) {
    const { path, offset } = reader.position(field);
    return /^(\w+) *\(/.exec(reader.contentOf(path).slice(offset, offset + 80))?.[1];
}
/** The fields that a member brings, those of unnamed structs and unions flattened as `outer.inner`. */
function fieldsOf(types, member, owner, layout, prefix = '', start = 0) {
    const { reader } = types;
    const { clang } = reader;
    const nested = (record, ...where) => {
        const access = reader.accessOf(member);
        return reader.clang
            .children(record)
            .flatMap((child) => fieldsOf(types, child, owner, ...where))
            .map((field) => (access === 'public' ? field : { ...field, access }));
    };
    if (isRecord(member))
        return clang.isAnonymousMember(member) ? nested(member, layout, prefix, start) : [];
    if (member.kind !== Kind.field)
        return [];
    const common = readCommon(reader, member);
    if (!/^\w+$/.test(common.name))
        return [];
    const type = clang.type(member);
    const relative = layout && known(clang.offsetOf(layout, common.name));
    const offset = relative === undefined ? undefined : start + relative;
    const name = prefix + common.name;
    const described = types.read(type);
    const field = {
        kind: 'field',
        ...common,
        name,
        qualified: `${owner.qualified}::${name}`,
        scope: owner.qualified,
        type: described,
        wrapper: wrapperOf(reader, member),
        offset,
        bitWidth: layout && known(clang.bitWidth(member)),
        size: layout && known(clang.sizeOf(type)),
        initializer: initializerIn(common.text) ?? /\w ?(\{.*\})$/.exec(common.text)?.[1],
    };
    const canonical = clang.canonicalType(type);
    const inner = canonical.kind === TypeKind.array ? clang.element(canonical) : canonical;
    const record = clang.typeDeclaration(inner);
    if (!isRecord(record) || !clang.isAnonymous(record))
        return [field];
    return [field, ...nested(record, layout && inner, `${name}${inner === canonical ? '' : '[0]'}.`, offset ?? 0)];
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-simple.ts




function readEnum(types, cursor) {
    const { reader } = types;
    const { clang } = reader;
    const common = readCommon(reader, cursor);
    const isScoped = clang.isScoped(cursor);
    const { isDependent } = reader.scopeOf(cursor);
    const underlying = types.read(clang.enumType(cursor)).canonical;
    const valueOf = underlying.startsWith('unsigned') ? clang.unsignedEnumeratorValue : clang.enumeratorValue;
    const scope = isScoped ? common.qualified : common.scope;
    return {
        kind: 'enum',
        ...common,
        text: common.text
            .replace(/ ?\{.*/, '')
            .replace(/^enum$/, `enum ${common.name}`)
            .trim(),
        spelling: reader.request.language === 'c' ? clang.typeSpelling(clang.type(cursor)) : common.qualified,
        isScoped,
        underlying,
        size: isDependent ? undefined : known(clang.sizeOf(clang.type(cursor))),
        enumerators: reader.clang
            .children(cursor)
            .filter(({ kind }) => kind === Kind.enumerator)
            .map((child) => {
            const own = readCommon(reader, child);
            const value = isDependent ? undefined : String(valueOf(child));
            const text = value === undefined ? own.text : `${own.name} = ${value}`;
            return {
                kind: 'enumerator',
                ...own,
                scope,
                qualified: qualify(scope, own.name),
                access: common.access,
                text,
                value,
                isExplicit: own.text.includes('='),
            };
        }),
    };
}
/** A `using namespace` or a `using enum`, which libclang passes off as an enum. */
function readNomination(reader, cursor) {
    const common = readCommon(reader, cursor);
    const [, keyword, written = ''] = /^using (namespace|enum) (?:::)?([\w:]+)/.exec(common.text) ?? [];
    if (keyword === undefined)
        return undefined;
    // clang prints an address in place of the enum.
    const nominates = keyword === 'enum' ? reader.clang.spelling(cursor) : written;
    const name = `using ${keyword} ${nominates}`;
    return { kind: 'using', ...common, name, qualified: qualify(common.scope, name), text: name, nominates };
}
function readSimple(types, cursor) {
    const { reader } = types;
    const { clang } = reader;
    switch (cursor.kind) {
        case Kind.typedef:
        case Kind.alias: {
            const type = types.read(clang.aliasedType(cursor));
            const isScalar = type.category === 'arithmetic' || type.category === 'enum';
            return {
                kind: 'alias',
                ...readCommon(reader, cursor),
                type,
                size: isScalar ? known(clang.sizeOf(clang.type(cursor))) : undefined,
            };
        }
        case Kind.aliasTemplate: {
            const children = reader.clang.children(cursor);
            const alias = children.find(({ kind }) => kind === Kind.alias);
            return (alias && {
                kind: 'alias',
                ...readCommon(reader, cursor),
                type: types.read(clang.aliasedType(alias)),
                template: readTemplateParameters(reader, types, children),
            });
        }
        case Kind.variable:
            return readVariable(types, cursor);
        case Kind.namespaceAlias:
            return { kind: 'using', ...readCommon(reader, cursor) };
        case Kind.concept:
        case Kind.unexposed: {
            const common = readCommon(reader, cursor);
            if (common.text.startsWith('using'))
                return { kind: 'using', ...common };
            if (!/^template ?<[^>]/.test(common.text) || !/^\w+$/.test(common.name))
                return undefined;
            return { ...common, kind: /\bconcept \w+ =/.test(common.text) ? 'concept' : 'variable-template' };
        }
        default:
            return undefined;
    }
}
function readVariable(types, cursor) {
    const { reader } = types;
    const { clang } = reader;
    const common = readCommon(reader, cursor);
    const type = clang.type(cursor);
    const { isDependent } = reader.scopeOf(cursor);
    const described = types.read(type);
    const isConst = clang.isConstType(clang.canonicalType(type)) !== 0 || /^const [^*]*\[/.test(described.canonical);
    const isInitialised = / = |\w\{/.test(common.text) && reader.clang.children(cursor).some(isExpression);
    return {
        kind: 'variable',
        ...common,
        type: described,
        isConst,
        isConstexpr: /\bconstexpr\b/.test(common.text),
        isExported: isMarkedVisible(reader, cursor),
        isThreadLocal: clang.isThreadLocal(cursor),
        value: isInitialised
            ? ((isDependent ? undefined : reader.evaluate(cursor)) ?? initializerIn(common.text))
            : undefined,
        symbol: !isDependent && !isInitialised && hasExternalLinkage(reader, cursor) ? clang.mangling(cursor) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-declarations.ts







/** Collects the declarations in files of the tree, members nested in their records. */
class DeclarationReader {
    reader;
    declarations = [];
    types;
    seen = new Map();
    constructor(reader) {
        this.reader = reader;
        this.types = new TypeReader(reader);
    }
    visit(cursor) {
        const { reader } = this;
        const { clang } = reader;
        const isWrapper = cursor.kind === Kind.linkage || (cursor.kind === Kind.unexposed && clang.spelling(cursor) === '');
        if (cursor.kind === Kind.namespace || isWrapper) {
            if (!isWrapper && clang.isInlineNamespace(cursor))
                this.types.noteInlineNamespace(clang.spelling(cursor));
            for (const child of reader.clang.children(cursor))
                if ((0,paths/* isInTree */.mx)(reader.position(child).path))
                    this.visit(child);
        }
        else if (cursor.kind === Kind.usingDeclaration)
            this.visitUsing(cursor);
        else if (isRecord(cursor))
            this.visitRecord(cursor);
        else if (isFunction(cursor))
            this.visitFunction(cursor);
        else if (cursor.kind === Kind.enum || cursor.kind === Kind.usingDirective) {
            const nomination = readNomination(reader, cursor);
            if (nomination)
                this.place(cursor, nomination);
            else if (cursor.kind === Kind.enum && clang.isDefinition(cursor))
                this.place(cursor, readEnum(this.types, cursor));
        }
        else if (cursor.kind < 40 || cursor.kind >= Kind.aliasTemplate) {
            const declaration = this.seen.has(reader.identity(cursor)) ? undefined : readSimple(this.types, cursor);
            if (declaration)
                this.place(cursor, declaration);
        }
    }
    /** Files a declaration with the record that it belongs to, wherever it was written. */
    place(cursor, declaration) {
        const { reader } = this;
        let parent = reader.clang.parent(cursor);
        while (isRecord(parent) && reader.clang.isAnonymous(parent))
            parent = reader.clang.parent(parent);
        const owner = isRecord(parent) ? this.seen.get(reader.identity(parent)) : undefined;
        if (owner?.kind === 'record')
            owner.members.push(declaration);
        else if (!isRecord(parent))
            this.declarations.push(declaration);
        if (cursor.kind !== Kind.usingDeclaration)
            this.seen.set(reader.identity(cursor), declaration);
    }
    visitFunction(cursor) {
        const { reader } = this;
        const earlier = this.seen.get(reader.identity(cursor));
        const isOutOfLine = earlier?.kind === 'function' && earlier.role !== 'friend';
        if (earlier) {
            const { path, offset } = reader.position(cursor);
            earlier.places?.push({ path, offset });
        }
        if (isOutOfLine && earlier.role !== 'free') {
            if (reader.clang.isInlined(cursor))
                earlier.symbol = undefined;
            return;
        }
        const declaration = readFunction(reader, this.types, cursor, readCommon(reader, cursor));
        if (declaration.name.startsWith('<'))
            declaration.role = 'guide';
        // A later declaration can add defaults, attributes or a body.
        if (isOutOfLine)
            Object.assign(earlier, {
                parameters: declaration.parameters,
                symbol: declaration.symbol,
                deprecated: declaration.deprecated,
            });
        else
            this.place(cursor, declaration);
    }
    visitFriend(friend, record) {
        const { reader } = this;
        for (const cursor of reader.clang.children(friend)) {
            if (!isFunction(cursor) || isRecord(reader.clang.parent(cursor)) || this.seen.has(reader.identity(cursor)))
                continue;
            const declaration = readFunction(reader, this.types, cursor, readCommon(reader, cursor));
            // Others are only granted access; their own declaration says whether they are API.
            const takesTheClass = declaration.parameters.some(({ type }) => type.canonical.includes(record.name.replace(/<.*/s, '')));
            const symbol = record.template ? undefined : declaration.symbol;
            if (takesTheClass)
                record.members.push({ ...declaration, role: 'friend', access: 'public', symbol });
        }
    }
    /** A using-declaration declares, under its own name and access, whatever it names. */
    visitUsing(cursor) {
        const { reader } = this;
        const { clang } = reader;
        const common = readCommon(reader, cursor);
        const overloads = clang.referenced(cursor);
        for (let index = 0; index < clang.overloadCount(overloads); index++) {
            const target = clang.overload(overloads, index);
            if (isFunction(target)) {
                const borrowed = readFunction(reader, this.types, target, { ...common, text: reader.print(target) });
                const [only, ...more] = borrowed.parameters;
                // Copy and move constructors are not inherited.
                if (borrowed.role === 'constructor' &&
                    more.length === 0 &&
                    (!only || only.type.mentions.includes(reader.scopeOf(target).name)))
                    continue;
                this.place(cursor, {
                    ...borrowed,
                    isBorrowed: true,
                    symbol: undefined,
                    isVirtual: false,
                    isPure: false,
                });
            }
            else if ([Kind.struct, Kind.class, Kind.union, Kind.enum, Kind.typedef, Kind.alias].some((kind) => kind === target.kind)) {
                this.place(cursor, { kind: 'alias', ...common, type: this.types.read(clang.type(target)) });
            }
            else
                this.place(cursor, { kind: 'using', ...common });
        }
    }
    visitRecord(cursor) {
        const { reader, types } = this;
        const { clang } = reader;
        const children = reader.clang.children(cursor);
        if (clang.isAnonymous(cursor)) {
            for (const child of children)
                if (child.kind === Kind.enum || isRecord(child))
                    this.visit(child);
            return;
        }
        const earlier = this.seen.get(reader.identity(cursor));
        const isComplete = clang.isDefinition(cursor);
        if (earlier && (!isComplete || (earlier.kind === 'record' && earlier.isComplete)))
            return;
        const common = readCommon(reader, cursor);
        const isTemplate = cursor.kind === Kind.classTemplate || cursor.kind === Kind.partialSpecialisation;
        const tag = isTemplate ? clang.templatedKind(cursor) : cursor.kind;
        const type = clang.type(cursor);
        const hasLayout = isComplete && !reader.scopeIn(cursor).isDependent;
        const specialisation = reader.argumentsOf(cursor);
        const record = {
            kind: 'record',
            ...common,
            name: common.name + specialisation,
            qualified: common.qualified + specialisation,
            text: isTemplate
                ? withRequirement(reader, cursor, common.text)
                : common.text.replace(/^(struct|union|class)$/, `$1 ${common.name}`),
            tag: tag === Kind.union ? 'union' : tag === Kind.class ? 'class' : 'struct',
            spelling: reader.request.language === 'c' ? clang.typeSpelling(type) : common.qualified + specialisation,
            isComplete,
            isFinal: children.some(({ kind }) => kind === Kind.finalAttribute),
            isNodiscard: children.some(({ kind }) => kind === Kind.nodiscardAttribute),
            isSpecialisation: specialisation !== '',
            template: isTemplate ? readTemplateParameters(reader, types, children) : undefined,
            bases: children
                .filter(({ kind }) => kind === Kind.base)
                .map((base) => ({
                type: types.read(clang.type(base)),
                access: reader.accessOf(base),
                isVirtual: clang.isVirtualBase(base),
            })),
            members: [],
            size: hasLayout ? known(clang.sizeOf(type)) : undefined,
            alignment: hasLayout ? known(clang.alignOf(type)) : undefined,
        };
        if (earlier?.kind === 'record') {
            // A forward declaration may hold the default template arguments, and a nested class's access.
            record.template?.forEach((parameter, index) => (parameter.default ??= earlier.template?.[index]?.default));
            Object.assign(earlier, record, { access: earlier.access });
        }
        else
            this.place(cursor, record);
        const target = earlier?.kind === 'record' ? earlier : record;
        for (const child of children) {
            if (child.kind === Kind.friend)
                this.visitFriend(child, target);
            else if (child.kind !== Kind.field)
                this.visit(child);
            target.members.push(...fieldsOf(this.types, child, target, hasLayout ? type : undefined));
        }
    }
}

// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-macro.ts


const TOKEN = /\w*"(?:[^"\\]|\\.)*"|\.?\d(?:[eEpP][+-]|[\w.'])*|\w*'(?:[^'\\]|\\.)*'|\w+|::|->|##|<<|>>|&&|\|\||\+\+|--|\.\.\.|[-+*/%&|^<>=!]=|\S/g;
function readMacro(reader, cursor) {
    const { path, line } = reader.position(cursor);
    const source = (0,lexical/* blankComments */.$E)(reader
        .sourceOf(cursor)
        .replace(/\r\n?/g, '\n')
        .replace(/\\[ \t]*\n/g, ''));
    const [, name = '', list, body = ''] = /^([\w$]*)(?:\(([^)]*)\))?([^]*)/.exec(source) ?? [];
    const parameters = list
        ?.split(',')
        .map((parameter) => parameter.trim())
        .filter(Boolean);
    const head = `#define ${name}${parameters ? `(${parameters.join(', ')})` : ''}`;
    return {
        kind: 'macro',
        name,
        qualified: name,
        scope: '',
        path,
        line,
        access: 'public',
        text: (0,model_text/* truncate */.xv)(`${head} ${body.replace(/\s+/g, ' ').trim()}`.trim(), 300),
        parameters,
        body: (body.match(TOKEN) ?? []).join(' '),
    };
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-symbol-usage.ts




const EXTERN_STORAGE = 2;
const OLD_INLINE_FLAG = /^-(std=(c|gnu)(89|90)|ansi|fgnu89-inline)$/;
/** Reads what the functions and variables of one file ask of the linker. */
class SymbolReader {
    reader;
    cursors = [];
    constructor(reader) {
        this.reader = reader;
    }
    /** Takes a function or a variable at namespace scope. */
    add(cursor) {
        const { reader } = this;
        if (cursor.kind === Kind.functionTemplate || !hasExternalLinkage(reader, cursor))
            return;
        if (!reader.scopeOf(cursor).isDependent)
            this.cursors.push(cursor);
    }
    prototypes() {
        const { reader } = this;
        const { clang } = reader;
        const declared = this.cursors.filter((cursor) => cursor.kind === Kind.function &&
            reader.scopeOf(cursor).fullName === '' &&
            !isDeclaration(clang.definition(cursor)) &&
            !clang.isInlined(cursor) &&
            !/\b_*asm_*\s*\(/.test(reader.sourceOf(cursor)));
        return (0,collections/* uniqueBy */.pD)(declared, (cursor) => reader.identity(cursor)).flatMap((cursor) => {
            const name = clang.spelling(cursor);
            const { data0, data1, begin, end } = clang.extent(cursor);
            const [from, to] = [reader.decode({ data0, data1, raw: begin }), reader.decode({ data0, data1, raw: end })];
            const rest = /^[^;{}#]{0,400};/.exec(reader.contentOf(to.path).slice(to.offset, to.offset + 401))?.[0] ?? '';
            const last = to.line + rest.split('\n').length - 1;
            return /^\w+$/.test(name) ? { name, line: reader.position(cursor).line, first: from.line, last } : [];
        });
    }
    definedSymbols() {
        const { clang, request } = this.reader;
        if (!(0,paths/* isSource */.__)(request.usageOf ?? ''))
            return [];
        return this.cursors.filter((one) => isFunction(one) && clang.isDefinition(one)).map((one) => clang.mangling(one));
    }
    definitions() {
        const { reader } = this;
        return [...(0,collections/* groupBy */.$z)(this.cursors, (cursor) => reader.identity(cursor)).values()].flatMap((declarations) => {
            const cursor = declarations.find((one) => this.isDefinition(one));
            const kind = cursor && this.kindOf(cursor, declarations);
            if (!cursor || !kind)
                return [];
            return {
                name: reader.qualifiedName(cursor),
                line: reader.position(cursor).line,
                kind,
                type: isFunction(cursor)
                    ? reader.clang.typeSpelling(reader.clang.canonicalType(reader.clang.type(cursor))).replace(/^[^(]*/, '')
                    : '',
                leader: reader.sourceOf(cursor, true),
            };
        });
    }
    isDefinition(cursor) {
        const { clang, request } = this.reader;
        const isTentative = cursor.kind === Kind.variable && request.language === 'c' && clang.storageClass(cursor) !== EXTERN_STORAGE;
        return isTentative || clang.isDefinition(cursor);
    }
    kindOf(cursor, declarations) {
        const { reader } = this;
        if (reader.clang.isInlined(cursor))
            return reader.request.language === 'c' ? this.kindOfInline(cursor, declarations) : undefined;
        // libclang cannot tell an inline or weak variable.
        const leader = reader.sourceOf(cursor, true);
        const isInstantiated = isDeclaration(reader.clang.specialisedTemplate(cursor)) && !/^template\s*<\s*>/.test(leader);
        const mayBeMerged = isInstantiated ||
            leader === '' ||
            /\binline\b/.test(leader) ||
            /\b(constexpr|delete)\b/.test(reader.print(cursor)) ||
            declarations.some((one) => /\b_*(weak|selectany|common)_*\b/.test(this.attributesOf(one)));
        if (mayBeMerged)
            return undefined;
        return isFunction(cursor) ? 'function' : 'variable';
    }
    attributesOf(cursor) {
        const { reader } = this;
        const attributes = reader.clang.children(cursor).filter(({ kind }) => kind >= 400 && kind < 500);
        return attributes.map((attribute) => reader.sourceOf(attribute)).join(' ');
    }
    /** In C99, one declaration that is `extern` or not `inline` makes the definition external. GNU C89 has it reversed. */
    kindOfInline(definition, declarations) {
        const { reader } = this;
        const { clang } = reader;
        const attributes = declarations.map((one) => this.attributesOf(one)).join(' ');
        const isExtern = (cursor) => clang.storageClass(cursor) === EXTERN_STORAGE;
        if (attributes.includes('gnu_inline') || reader.request.args.some((flag) => OLD_INLINE_FLAG.test(flag)))
            return isExtern(definition) ? undefined : 'extern-inline';
        const all = [clang.canonical(definition), ...declarations];
        if (all.some((one) => isExtern(one) || !/\binline\b/.test(reader.print(one))))
            return 'extern-inline';
        return attributes.includes('always_inline') ? undefined : 'only-inline';
    }
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-usage.ts





const INDIRECT = [TypeKind.pointer, TypeKind.lvalue, TypeKind.rvalue];
const LOCAL = [Kind.parameter, Kind.typeParameter, Kind.valueParameter, Kind.templateParameter];
/** Collects what one file refers to and what it defines. */
class UsageReader {
    reader;
    file;
    references = new Map();
    targets = new Map();
    ownNames = new Set();
    symbols;
    usingDirectives = [];
    parameterOwners = new Map();
    constructor(reader, file) {
        this.reader = reader;
        this.file = file;
        this.symbols = new SymbolReader(reader);
    }
    get usage() {
        const references = [...this.references.values()].sort((a, b) => a.line - b.line || a.column - b.column);
        return {
            references,
            ownNames: [...this.ownNames],
            definitions: this.symbols.definitions(),
            definedSymbols: this.symbols.definedSymbols(),
            prototypes: this.symbols.prototypes(),
            usingDirectives: this.usingDirectives,
        };
    }
    /** Takes a cursor at the top level of the file. */
    visit(cursor) {
        const { reader } = this;
        if (cursor.kind === Kind.usingDirective) {
            const namespace = reader.print(cursor).replace(/^using namespace /, '');
            this.usingDirectives.push({ namespace, line: reader.position(cursor).line });
        }
        this.look(cursor, reader.root);
        reader.clang.visit(cursor, (child, parent) => {
            const isAtNamespaceScope = parent.kind === Kind.namespace || parent.kind === Kind.linkage || parent.kind === Kind.unexposed;
            if (isAtNamespaceScope && reader.position(child).path !== this.file)
                return 'continue';
            this.look(child, parent);
            return 'recurse';
        });
    }
    look(cursor, parent) {
        const { clang } = this.reader;
        switch (cursor.kind) {
            case Kind.typeRef:
            case Kind.templateRef:
            case Kind.declRef:
            case Kind.macroExpansion:
                this.refer(cursor, clang.referenced(cursor), parent);
                break;
            case Kind.overloadRef:
                for (let index = 0; index < clang.overloadCount(cursor); index++) {
                    // Which overload a template will pick is not known yet.
                    this.refer(cursor, clang.overload(cursor, index), clang.overloadCount(cursor) === 1 ? parent : undefined);
                }
                break;
            case Kind.namespaceRef:
                this.ownNames.add(clang.spelling(cursor));
                break;
            case Kind.memberExpression:
            case Kind.call:
                this.refer(cursor, clang.referenced(cursor));
                this.referToType(cursor, clang.type(cursor));
                break;
            case Kind.deleteExpression:
                for (const operand of this.reader.clang.children(cursor))
                    this.referToType(cursor, clang.pointee(clang.canonicalType(clang.type(operand))));
                break;
            case Kind.parameter:
                this.parameterOwners.set(cursor.data0, parent);
                break;
            default:
                if (isDeclaration(cursor))
                    this.lookAtDeclaration(cursor, parent);
        }
    }
    lookAtDeclaration(cursor, parent) {
        const { reader } = this;
        const { clang } = reader;
        if (isRecord(cursor))
            this.ownNames.add(reader.qualifiedName(cursor));
        if (isRecord(parent) || !(isDeclaration(parent) ? !isFunction(parent) : parent === reader.root))
            return;
        if (isRecord(cursor))
            this.refer(cursor, clang.specialisedTemplate(cursor));
        if (isFunction(cursor) || cursor.kind === Kind.variable) {
            this.refer(cursor, clang.canonical(cursor));
            this.symbols.add(cursor);
        }
    }
    referToType(at, type) {
        const { clang } = this.reader;
        const canonical = clang.canonicalType(type);
        if (canonical.kind === TypeKind.record)
            this.refer(at, clang.typeDeclaration(canonical));
    }
    targetOf(declaration) {
        const { reader } = this;
        const { clang } = reader;
        if (declaration.kind === Kind.macroDefinition) {
            const name = clang.spelling(declaration);
            return { name, spelling: name, declaredIn: [reader.position(declaration).path], cursor: declaration };
        }
        // An instantiation stands at the place of its template, which may be a mere forward declaration.
        const pattern = isRecord(declaration) ? clang.specialisedTemplate(declaration) : declaration;
        const forms = [declaration, pattern]
            .filter(isDeclaration)
            .flatMap((form) => [clang.definition(form), form, clang.canonical(form)])
            .filter(isDeclaration);
        const declaredIn = (0,collections/* unique */.Am)(forms.map((form) => reader.position(form).path));
        const parent = clang.parent(declaration);
        if (isFunction(parent) || (declaredIn.length === 1 && declaredIn[0] === this.file))
            return undefined;
        return {
            name: reader.qualifiedName(declaration),
            spelling: clang.spelling(declaration),
            declaredIn,
            cursor: declaration,
        };
    }
    /** Without a parent, the use is implicit. */
    refer(at, declaration, parent) {
        if ((!isDeclaration(declaration) && declaration.kind !== Kind.macroDefinition) || LOCAL.includes(declaration.kind))
            return;
        const { reader } = this;
        if (!this.targets.has(declaration.data0))
            this.targets.set(declaration.data0, this.targetOf(declaration));
        const target = this.targets.get(declaration.data0);
        if (!target || target.declaredIn[0] === diagnostic/* PROBE_FILE */.Yt)
            return;
        const { path, line, column, offset } = reader.decode(reader.clang.location(at), true);
        if (path !== this.file)
            return;
        const isSpelled = parent !== undefined &&
            target.spelling !== '' &&
            reader.contentOf(path).startsWith(target.spelling, offset) &&
            !target.spelling.startsWith('operator');
        const forward = isSpelled && at.kind === Kind.typeRef && this.needsOnlyName(parent, declaration)
            ? this.forwardDeclaration(target)
            : undefined;
        const key = `${target.name} ${target.declaredIn.join()} ${String(isSpelled)} ${forward ?? ''}`;
        if ((this.references.get(key)?.line ?? Infinity) <= line)
            return;
        this.references.set(key, {
            name: target.name,
            line,
            column,
            declaredIn: target.declaredIn,
            ...(!isSpelled && { implicit: true }),
            ...(forward && { forward }),
        });
    }
    /** Whether a declaration uses a record only through a pointer or reference, or in a signature without a body. */
    needsOnlyName(user, record) {
        const { clang } = this.reader;
        if (user.kind === Kind.friend)
            return true;
        if (!isDeclaration(user) || isRecord(user))
            return false;
        const declared = clang.canonicalType(isFunction(user) ? clang.resultType(user) : clang.type(user));
        let type = declared;
        while (INDIRECT.includes(type.kind))
            type = clang.pointee(type);
        if (type.kind !== TypeKind.record ||
            this.reader.identity(clang.typeDeclaration(type)) !== this.reader.identity(record))
            return false;
        const signature = user.kind === Kind.parameter ? this.parameterOwners.get(user.data0) : user;
        return type !== declared || (signature !== undefined && isFunction(signature) && !clang.isDefinition(signature));
    }
    forwardDeclaration({ cursor, spelling, declaredIn }) {
        const { reader } = this;
        const keyword = { [Kind.struct]: 'struct', [Kind.class]: 'class', [Kind.union]: 'union' }[cursor.kind];
        const scope = reader.scopeOf(cursor);
        const isPlain = keyword &&
            (0,paths/* isInTree */.mx)(declaredIn[0] ?? '/') &&
            !scope.abiNamespace &&
            !isRecord(reader.clang.parent(cursor)) &&
            !reader.argumentsOf(cursor) &&
            !/^std\b/.test(scope.name);
        if (!isPlain || !reader.print(cursor).includes(spelling))
            return undefined;
        return scope.name
            .split('::')
            .filter(Boolean)
            .reduceRight((inner, name) => `namespace ${name} { ${inner} }`, `${keyword} ${spelling};`);
    }
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read/read-unit.ts













const OPTIONS = { preprocessingRecord: 0x1, skipBodies: 0x40, keepGoing: 0x200 };
const STILL_DEFINED = 'HEADERPROOF_DEFINED_';
const WARNING_SEVERITY = 2;
function readDiagnostics(reader, unit) {
    const { clang } = reader;
    const errors = [];
    const warnings = [];
    for (let index = 0, count = clang.diagnosticCount(unit); index < count && errors.length < limits/* LIMITS */.b1.parseErrors; index++) {
        const diagnostic = clang.diagnostic(unit, index);
        const severity = clang.diagnosticSeverity(diagnostic);
        if (severity >= WARNING_SEVERITY) {
            const { path, line, column } = reader.decode(clang.diagnosticLocation(diagnostic));
            const found = { path, line, column, message: clang.diagnosticText(diagnostic), trail: [] };
            if (severity >= ERROR_SEVERITY)
                errors.push(found);
            else
                warnings.push({ ...found, flag: clang.diagnosticFlag(diagnostic, null) });
        }
        clang.disposeDiagnostic(diagnostic);
    }
    return { errors, warnings };
}
/** System headers do not change during a run, and every unit reads the same ones. */
const systemCodeLines = new Map();
/** The numbers of the lines that hold something besides comments and directives. */
function codeLinesOf(reader, path) {
    const cached = systemCodeLines.get(path);
    if (cached)
        return cached;
    const code = (0,lexical/* blankComments */.$E)(reader.contentOf(path).replace(/\r\n?/g, '\n')).replace(lexical/* DIRECTIVE */.Eq, (directive) => directive.replace(/[^\n]+/g, ''));
    const lines = [];
    code.split('\n').forEach((text, index) => {
        if (text.trim() !== '')
            lines.push(index + 1);
    });
    if (!(0,paths/* isInTree */.mx)(path))
        systemCodeLines.set(path, lines);
    return lines;
}
const overlapOf = (some, others) => some.flatMap(([first, last]) => others
    .filter(([from, to]) => from < last && first < to)
    .map(([from, to]) => [Math.max(first, from), Math.min(last, to)]));
function readFiles(reader, unit, inclusions) {
    const { clang } = reader;
    const readings = (0,collections/* groupBy */.$z)(clang.inclusions(unit), ({ handle }) => reader.pathOf(BigInt(handle)));
    const skipped = (0,collections/* groupBy */.$z)(clang.skippedRanges(unit).map(({ data0, data1, begin, end }) => {
        const from = reader.decode({ data0, data1, raw: begin });
        const lines = [from.line, reader.decode({ data0, data1, raw: end }).line];
        // Each reading of a file has locations of its own.
        return { path: from.path, reading: begin - from.offset, lines };
    }), ({ path }) => path);
    return (0,collections/* unique */.Am)(inclusions.flatMap(({ target }) => target ?? [])).map((path) => {
        const byReading = [...(0,collections/* groupBy */.$z)(skipped.get(path) ?? [], ({ reading }) => reading).values()];
        // A line is inactive if every reading of its file skipped it.
        const inactive = byReading.length < (readings.get(path)?.length ?? 1)
            ? []
            : byReading.map((ranges) => ranges.map(({ lines }) => lines)).reduce(overlapOf);
        const active = codeLinesOf(reader, path).filter((line) => !inactive.some(([first, last]) => first <= line && line <= last));
        return { path, lines: active.length, ...((0,paths/* isInTree */.mx)(path) && { inactive }) };
    });
}
function readTopLevel(reader) {
    const { clang, request } = reader;
    const found = { inclusions: [], own: [], stillDefined: new Set() };
    const locate = (cursor) => {
        const isWanted = request.usageOf !== undefined || (request.declarations && cursor.kind !== Kind.macroExpansion);
        const location = isWanted ? clang.location(cursor) : undefined;
        if (!location || (!request.posesAsSystem && clang.isInSystemHeader(location)))
            return;
        const { path, line } = reader.decode(location);
        if ((0,paths/* isInTree */.mx)(path))
            found.own.push({ cursor, path });
        else if (path === diagnostic/* PROBE_FILE */.Yt && line > 0 && cursor.kind === Kind.macroDefinition)
            found.stillDefined.add(clang.spelling(cursor).replace(STILL_DEFINED, ''));
    };
    // Macros and includes come in source order. Those between two includes of system headers are the system's, and
    // there are tens of thousands, so they are dropped without asking where they are.
    let macros = [];
    for (const cursor of clang.children(reader.root)) {
        if (cursor.kind === Kind.macroDefinition || cursor.kind === Kind.macroExpansion)
            macros.push(cursor);
        else if (cursor.kind !== Kind.inclusion)
            locate(cursor);
        else {
            const { path, line } = reader.position(cursor);
            const file = clang.includedFile(cursor);
            const isInSystem = (place) => place !== undefined && place !== diagnostic/* PROBE_FILE */.Yt && !(0,paths/* isInTree */.mx)(place);
            if (found.inclusions.length > 0 && !(isInSystem(path) && isInSystem(found.inclusions.at(-1)?.target)))
                macros.forEach(locate);
            macros = [];
            found.inclusions.push({
                path,
                line,
                spelling: clang.spelling(cursor),
                ...(file !== 0 && { target: reader.pathOf(BigInt(file)) }),
            });
        }
    }
    macros.forEach(locate);
    return found;
}
function readContents(reader, unit) {
    const { request } = reader;
    const { inclusions, own, stillDefined } = readTopLevel(reader);
    const result = { ...readDiagnostics(reader, unit), inclusions, files: readFiles(reader, unit, inclusions) };
    // After an error the declarations are partly guesses, and some of libclang's queries crash on them.
    if (request.declarations && result.errors.length === 0) {
        const declarations = new DeclarationReader(reader);
        for (const { cursor } of own)
            if (cursor.kind !== Kind.macroDefinition && cursor.kind !== Kind.macroExpansion)
                declarations.visit(cursor);
        const macros = own
            .filter(({ cursor }) => cursor.kind === Kind.macroDefinition)
            .map(({ cursor }) => readMacro(reader, cursor));
        const lasting = [...new Map(macros.map((macro) => [macro.name, macro])).values()].filter(({ name }) => stillDefined.has(name) || !request.transientMacros.includes(name));
        result.declarations = [...lasting, ...declarations.declarations];
    }
    // A parse goes on after an error that ends a compile, so only without one are their errors the same.
    const verdict = request.bodies && result.errors.length > 0 ? compilationOf(reader.clang, unit, request.cwd) : undefined;
    if (verdict?.errors.some(diagnostic/* endsCompile */.y4) === false)
        Object.assign(result, { errors: verdict.errors, isVerdict: true });
    if (request.answers)
        result.answers = readAnswers(reader);
    if (request.usageOf !== undefined && result.errors.length === 0) {
        const usage = new UsageReader(reader, request.usageOf);
        for (const { cursor, path } of own)
            if (path === request.usageOf)
                usage.visit(cursor);
        result.usage = usage.usage;
    }
    return result;
}
function readUnit(clang, index, request) {
    const source = request.source +
        request.transientMacros.map((name) => `#ifdef ${name}\n#define ${STILL_DEFINED}${name}\n#endif\n`).join('');
    const args = [
        ...request.args,
        ...(request.warningFlags ?? []),
        '-fvisibility=protected',
        ...(request.docs ? ['-fparse-all-comments'] : []),
    ];
    const options = OPTIONS.preprocessingRecord | OPTIONS.keepGoing | (request.bodies ? 0 : OPTIONS.skipBodies);
    return withUnit(clang, index, { ...request, args, source }, options, {
        failed: (aborted) => ({ errors: [], files: [], inclusions: [], aborted }),
        read: (unit) => {
            const reader = new Reader(clang, clang.rootCursor(unit), request);
            try {
                return readContents(reader, unit);
            }
            finally {
                reader.dispose();
            }
        },
    });
}

;// CONCATENATED MODULE: ./src/toolchain/clang/worker.ts





async function load(library) {
    // Importing koffi loads its native addon.
    const binding = await __webpack_require__.e(/* import() */ 9353).then(__webpack_require__.bind(__webpack_require__, 19353)).catch(errors/* messageOf */.bD);
    if (typeof binding === 'string') {
        const unusable = `The addon that calls libclang does not load on ${process.platform} ${process.arch}: ${binding}`;
        return () => ({ unusable, lacksAddon: true });
    }
    try {
        const clang = binding.bind(library);
        const index = clang.createIndex(0, 0);
        return (request) => {
            if ('parse' in request) {
                const unit = readUnit(clang, index, request.parse);
                return unit.aborted ? { aborted: unit.aborted } : { unit };
            }
            const compilation = readCompilation(clang, index, request.compile);
            return compilation ? { compilation } : { aborted: { kind: 'flags-refused' } };
        };
    }
    catch (error) {
        return () => ({ unusable: `${library} could not be loaded: ${(0,errors/* messageOf */.bD)(error)}` });
    }
}
/** The body of a parser process: answers requests, one at a time, until its parent lets go. */
function serve(library) {
    const loading = load(library).finally(() => process.send?.('ready'));
    process.on('message', (request) => {
        (0,heap/* limitHeapGrowth */.B)();
        void loading.then((answer) => {
            const reply = answer(request);
            // The request's folder may be removed while this process lives on, which Windows refuses for a current folder.
            process.chdir(external_node_os_default().tmpdir());
            process.send?.(reply);
        });
    });
}


/***/ })

};
