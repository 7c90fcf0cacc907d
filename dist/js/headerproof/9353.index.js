export const id = 9353;
export const ids = [9353];
export const modules = {

/***/ 19353:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  bind: () => (/* binding */ bind)
});

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(98995);
;// CONCATENATED MODULE: ./node_modules/koffi/src/koffi/src/static.js
// SPDX-License-Identifier: MIT
// SPDX-FileCopyrightText: 2026 Niels Martignène <niels.martignene@protonmail.com>


const static_require = (0,external_node_module_.createRequire)(import.meta.url);

function loadStatic(pkg) {
    let native = null;

    if (pkg == 'linux-arm') {
        try {
            native = static_require('@koromix/koffi-linux-arm');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'linux-arm64') {
        try {
            native = static_require('@koromix/koffi-linux-arm64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'linux-ia32') {
        try {
            native = static_require('@koromix/koffi-linux-ia32');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'linux-x64') {
        try {
            native = static_require('@koromix/koffi-linux-x64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'linux-riscv64') {
        try {
            native = static_require('@koromix/koffi-linux-riscv64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'freebsd-ia32') {
        try {
            native = static_require('@koromix/koffi-freebsd-ia32');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'freebsd-x64') {
        try {
            native = static_require('@koromix/koffi-freebsd-x64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'freebsd-arm64') {
        try {
            native = static_require('@koromix/koffi-freebsd-arm64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'openbsd-ia32') {
        try {
            native = static_require('@koromix/koffi-openbsd-ia32');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'openbsd-x64') {
        try {
            native = static_require('@koromix/koffi-openbsd-x64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'win32-ia32') {
        try {
            native = static_require('@koromix/koffi-win32-ia32');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'win32-x64') {
        try {
            native = static_require('@koromix/koffi-win32-x64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'win32-arm64') {
        try {
            native = static_require('@koromix/koffi-win32-arm64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'darwin-x64') {
        try {
            native = static_require('@koromix/koffi-darwin-x64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'darwin-arm64') {
        try {
            native = static_require('@koromix/koffi-darwin-arm64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'linux-loong64') {
        try {
            native = static_require('@koromix/koffi-linux-loong64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'android-arm64') {
        try {
            native = static_require('@koromix/koffi-android-arm64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'android-x64') {
        try {
            native = static_require('@koromix/koffi-android-x64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'linux-ppc64') {
        try {
            native = static_require('@koromix/koffi-linux-ppc64');
        } catch (err) {
            // Go on
        }
    }

    if (pkg == 'openbsd-arm64') {
        try {
            native = static_require('@koromix/koffi-openbsd-arm64');
        } catch (err) {
            // Go on
        }
    }

    return native;
}



;// CONCATENATED MODULE: ./node_modules/koffi/src/koffi/index.js
// src/init.js




// ../cnoke/src/abi.js

function determineAbi() {
  let abi = process.arch.toString();
  if (abi == "riscv32" || abi == "riscv64") {
    let file = openFile(process.execPath, "r");
    try {
      let header = readElfHeader(file);
      let float_abi = header.e_flags & 6;
      switch (float_abi) {
        case 0:
          {
          }
          break;
        case 2:
          {
            abi += "f";
          }
          break;
        case 4:
          {
            abi += "d";
          }
          break;
        case 6:
          {
            abi += "q";
          }
          break;
      }
    } finally {
      file.close();
    }
  } else if (abi == "arm") {
    let file = openFile(process.execPath, "r");
    try {
      let header = readElfHeader(file);
      if (header.e_flags & 1024) {
        abi += "hf";
      } else if (header.e_flags & 512) {
        abi += "sf";
      } else {
        throw new Error("Unknown ARM floating-point ABI");
      }
    } finally {
      file.close();
    }
  } else if (abi == "ppc64") {
    let file = openFile(process.execPath, "r");
    try {
      let header = readElfHeader(file);
      switch (header.ei_data) {
        case 1:
          {
            abi += "le";
          }
          break;
        case 2:
          {
            abi += "be";
          }
          break;
        default:
          throw new Error("Invalid ELF endianness value");
      }
    } finally {
      file.close();
    }
  }
  return abi;
}
function readElfHeader(file, offset = 0) {
  let buf = file.read(offset, 512);
  if (buf.length < 16)
    throw new Error("Truncated header");
  if (buf[0] != 127 || buf[1] != 69 || buf[2] != 76 || buf[3] != 70)
    throw new Error("Invalid magic number");
  if (buf[6] != 1)
    throw new Error("Invalid ELF version");
  if (buf[5] != 1)
    throw new Error("Big-endian architectures are not supported");
  switch (buf[4]) {
    case 1:
      {
        if (buf.length < 68)
          throw new Error("Truncated ELF header");
        return {
          ei_class: 32,
          ei_data: buf[5],
          e_machine: buf.readUInt16LE(18),
          e_flags: buf.readUInt32LE(36),
          e_phoff: buf.readUInt32LE(28),
          e_phentsize: buf.readUInt16LE(42),
          e_phnum: buf.readUInt16LE(44)
        };
      }
      break;
    case 2:
      {
        if (buf.length < 120)
          throw new Error("Truncated ELF header");
        return {
          ei_class: 64,
          ei_data: buf[5],
          e_machine: buf.readUInt16LE(18),
          e_flags: buf.readUInt32LE(48),
          e_phoff: buf.readBigUInt64LE(32),
          e_phentsize: buf.readUInt16LE(54),
          e_phnum: buf.readUInt16LE(56)
        };
      }
      break;
    default:
      throw new Error("Invalid ELF class");
  }
}
function openFile(filename, flags) {
  let fd = external_node_fs_.openSync(filename, flags);
  return new FileHandle(fd);
}
var FileHandle = class {
  constructor(fd) {
    this.fd = fd;
  }
  close() {
    external_node_fs_.closeSync(this.fd);
  }
  [Symbol.dispose]() {
    external_node_fs_.closeSync(this.fd);
  }
  read(offset, len) {
    let buf = Buffer.allocUnsafe(len);
    let read = external_node_fs_.readSync(this.fd, buf, 0, len, offset);
    return buf.subarray(0, read);
  }
};

// package.json
var package_default = { name: "koffi", version: "3.3.4", cnoke: { api: "../../vendor/node-api-headers", output: "../../bin/Koffi/{{ toolchain }}", node: 16, napi: 8 } };

// src/init.js
var require2 = (0,external_node_module_.createRequire)(import.meta.url);
function detectPlatform() {
  if (process.versions.napi == null || process.versions.napi < package_default.cnoke.napi) {
    let major = parseInt(process.versions.node, 10);
    throw new Error(`This engine is based on Node ${process.versions.node}, but ${package_default.name} does not support the Node ${major}.x branch (Node-API < ${package_default.cnoke.napi})`);
  }
  let abi = determineAbi();
  let pkg2 = `${process.platform}-${process.arch}`;
  let triplets2 = [`${process.platform}_${abi}`];
  if (process.platform == "linux")
    triplets2.push(`musl_${abi}`);
  return [package_default.version, pkg2, triplets2];
}
function loadDynamic(dirname, pkg2, triplets2) {
  let suffix = "/../../build/koffi";
  let root = dirname + suffix;
  let roots = [root];
  let native2 = null;
  let err = null;
  if (process["resourcesPath"] != null) {
    let suffixes = [
      "/koffi",
      "/koffi/build",
      "/node_modules/koffi/build"
    ];
    for (let suffix2 of suffixes)
      roots.push(process["resourcesPath"] + suffix2);
  }
  let names = [
    `${import.meta.dirname}/../../../@koromix/koffi-${pkg2}`,
    ...triplets2.flatMap((triplet) => roots.map((dir) => `${dir}/${triplet}/koffi.node`))
  ];
  for (let name of names) {
    if (!external_node_fs_.existsSync(name))
      continue;
    try {
      native2 = require2(name);
      break;
    } catch (e) {
      err ??= e;
    }
  }
  if (native2 == null && err != null)
    throw err;
  return native2;
}
function wrapNative(native2, version2) {
  if (native2 == null)
    throw new Error("Cannot find the native Koffi module; did you bundle it correctly?");
  if (native2.version != version2)
    throw new Error("Mismatched native Koffi modules");
  let load = native2.load;
  let register = native2.register;
  native2.register = (...args) => {
    if (args.length >= 3 && typeof args[1] == "function") {
      process.emitWarning("Using koffi.register() with a custom this value was deprecated in Koffi 2.17, use function.bind() instead", "DeprecationWarning", "KOFFI009");
      args[1] = args[1].bind(args[0]);
      args = args.slice(1);
    }
    return register(...args);
  };
  native2.load = (...args) => {
    let lib = load(...args);
    lib.cdecl = external_node_util_.deprecate((...args2) => lib.func("__cdecl", ...args2), "The koffi.cdecl() function was deprecated in Koffi 2.7, use koffi.func(...) instead", "KOFFI003");
    lib.stdcall = external_node_util_.deprecate((...args2) => lib.func("__stdcall", ...args2), 'The koffi.stdcall() function was deprecated in Koffi 2.7, use koffi.func("__stdcall", ...) instead', "KOFFI004");
    lib.fastcall = external_node_util_.deprecate((...args2) => lib.func("__fastcall", ...args2), 'The koffi.fastcall() function was deprecated in Koffi 2.7, use koffi.func("__fastcall", ...) instead', "KOFFI005");
    lib.thiscall = external_node_util_.deprecate((...args2) => lib.func("__thiscall", ...args2), 'The koffi.thiscall() function was deprecated in Koffi 2.7, use koffi.func("__thiscall", ...) instead', "KOFFI006");
    return lib;
  };
  native2.resolve = external_node_util_.deprecate(native2.type, "The koffi.resolve() function was deprecated in Koffi 3.0, use koffi.type() instead", "KOFFI007");
  native2.introspect = external_node_util_.deprecate(native2.type, "The koffi.introspect() function was deprecated in Koffi 3.0, use koffi.type() instead", "KOFFI008");
}

// index.js

var [version, pkg, triplets] = detectPlatform();
var koffi_native = loadStatic(pkg) ?? loadDynamic(import.meta.dirname, pkg, triplets);
wrapNative(koffi_native, version);
var mod_LibraryHandle = koffi_native.LibraryHandle;
var mod_TypeObject = koffi_native.TypeObject;
var mod_Union = koffi_native.Union;
var mod_address = koffi_native.address;
var mod_alias = koffi_native.alias;
var mod_alignof = koffi_native.alignof;
var mod_alloc = koffi_native.alloc;
var mod_array = koffi_native.array;
var mod_as = koffi_native.as;
var mod_call = koffi_native.call;
var mod_config = koffi_native.config;
var mod_decode = koffi_native.decode;
var mod_disposable = koffi_native.disposable;
var mod_encode = koffi_native.encode;
var mod_enumeration = koffi_native.enumeration;
var mod_errno = koffi_native.errno;
var mod_extension = koffi_native.extension;
var mod_free = koffi_native.free;
var mod_in = koffi_native.in;
var mod_inout = koffi_native.inout;
var mod_introspect = koffi_native.introspect;
var mod_load = koffi_native.load;
var mod_node = koffi_native.node;
var mod_offsetof = koffi_native.offsetof;
var mod_opaque = koffi_native.opaque;
var mod_os = koffi_native.os;
var mod_out = koffi_native.out;
var mod_pack = koffi_native.pack;
var mod_pointer = koffi_native.pointer;
var mod_proto = koffi_native.proto;
var mod_register = koffi_native.register;
var mod_reset = koffi_native.reset;
var mod_resolve = koffi_native.resolve;
var mod_sizeof = koffi_native.sizeof;
var mod_stats = koffi_native.stats;
var mod_struct = koffi_native.struct;
var mod_type = koffi_native.type;
var mod_types = koffi_native.types;
var mod_union = koffi_native.union;
var mod_unregister = koffi_native.unregister;
var mod_version = koffi_native.version;
var mod_view = koffi_native.view;
var index_default = koffi_native;


;// CONCATENATED MODULE: ./node_modules/koffi/index.js


;// CONCATENATED MODULE: ./src/toolchain/clang/binding.ts

/** Pointers are plain integers here: koffi converts those fastest, and they can be map keys. */
function declareTypes() {
    index_default.config({ ...index_default.config(), sync_stack_size: 16 << 20 });
    index_default.alias('P', 'uintptr_t');
    index_default.struct('Cursor', { kind: 'int', xdata: 'int', data0: 'P', data1: 'P', data2: 'P' });
    index_default.struct('Type', { kind: 'int', data0: 'P', data1: 'P' });
    index_default.struct('Location', { data0: 'P', data1: 'P', raw: 'uint' });
    index_default.struct('Range', { data0: 'P', data1: 'P', begin: 'uint', end: 'uint' });
    index_default.struct('Text', { data: 'P', flags: 'uint' });
    index_default.struct('Unsaved', { name: 'const char *', contents: 'const char *', length: 'unsigned long' });
    index_default.struct('RangeList', { count: 'uint', ranges: 'void *' });
    index_default.proto('int Visitor(Cursor cursor, Cursor parent, P data)');
    // Every calling convention lets a callback ignore its last arguments, and converting them is half its cost.
    index_default.proto('int Lister(Cursor cursor)');
    index_default.proto('void InclusionVisitor(P file, void *stack, uint depth)');
}
const [CONTINUE, RECURSE] = [1, 2];
/** Readers ask the same of one cursor or type several times in a row, and each call converts a struct both ways. */
function rememberingLast(call) {
    let lastKey;
    let lastValue;
    return (key) => {
        if (key !== lastKey)
            [lastKey, lastValue] = [key, call(key)];
        return lastValue;
    };
}
/** The part of libclang's C interface that every version from 14 on has. */
function bind(file) {
    declareTypes();
    const library = index_default.load(file);
    const fn = (result, name, parameters) => library.func(`${result} clang_${name}(${parameters})`);
    const getString = fn('const char *', 'getCString', 'Text');
    const disposeString = fn('void', 'disposeString', 'Text');
    const take = (handle) => {
        const value = getString(handle) ?? '';
        if (handle.flags !== 0)
            disposeString(handle); // 0: libclang keeps the bytes.
        return value;
    };
    const text = (name, parameters) => {
        const call = fn('Text', name, parameters);
        return (...args) => take(call(...args));
    };
    const number = (name, result = 'int') => fn(result, name, 'Cursor');
    const flag = (name) => {
        const call = number(name);
        return (cursor) => call(cursor) !== 0;
    };
    const related = (name) => rememberingLast(fn('Cursor', name, 'Cursor'));
    const typeOf = (name) => rememberingLast(fn('Type', name, 'Cursor'));
    const derived = (name) => rememberingLast(fn('Type', name, 'Type'));
    const measure = (name, result = 'int') => fn(result, name, 'Type');
    const dispose = (name) => fn('void', name, 'P');
    const decompose = (name) => fn('void', name, 'Location, void *, void *, void *, void *');
    const visitChildren = fn('uint', 'visitChildren', 'Cursor, Visitor *, P');
    let current = () => 'continue';
    const visitor = index_default.register((cursor, parent) => (current(cursor, parent) === 'recurse' ? RECURSE : CONTINUE), 'Visitor *');
    const listChildren = fn('uint', 'visitChildren', 'Cursor, Lister *, P');
    let listed = [];
    const lister = index_default.register((cursor) => {
        listed.push(cursor);
        return CONTINUE;
    }, 'Lister *');
    const listFields = fn('uint', 'Type_visitFields', 'Type, Lister *, P');
    const allSkipped = fn('void *', 'getAllSkippedRanges', 'P');
    const disposeRanges = fn('void', 'disposeSourceRangeList', 'void *');
    const getOverridden = fn('void', 'getOverriddenCursors', 'Cursor, _Out_ void **, _Out_ uint *');
    const disposeOverridden = fn('void', 'disposeOverriddenCursors', 'void *');
    const getInclusions = fn('void', 'getInclusions', 'P, InclusionVisitor *, P');
    const getPresumed = fn('void', 'getPresumedLocation', 'Location, _Out_ Text *, _Out_ uint *, void *');
    const childDiagnostics = fn('P', 'getChildDiagnostics', 'P');
    const setSize = fn('uint', 'getNumDiagnosticsInSet', 'P');
    const setMember = fn('P', 'getDiagnosticInSet', 'P, uint');
    return {
        visit(cursor, visit) {
            const outer = current;
            current = visit;
            visitChildren(cursor, visitor, 0);
            current = outer;
        },
        children(cursor) {
            listed = [];
            listChildren(cursor, lister, 0);
            return listed;
        },
        fields(record) {
            listed = [];
            listFields(record, lister, 0);
            return listed;
        },
        skippedRanges(unit) {
            const list = allSkipped(unit);
            const { count, ranges } = index_default.decode(list, 'RangeList');
            const decoded = count > 0 ? index_default.decode(ranges, 'Range', count) : [];
            disposeRanges(list);
            return decoded;
        },
        overridden(cursor) {
            const list = [null];
            const count = [0];
            getOverridden(cursor, list, count);
            if (count[0] === 0)
                return [];
            const cursors = index_default.decode(list[0], 'Cursor', count[0]);
            disposeOverridden(list[0]);
            return cursors;
        },
        /** Each reading of a file, with the place of its `#include`. */
        inclusions(unit) {
            const found = [];
            const note = (file, stack, depth) => {
                if (depth > 0)
                    found.push({ handle: file, from: index_default.decode(stack, 'Location') });
            };
            getInclusions(unit, note, 0);
            return found;
        },
        presumedLocation(location) {
            const file = { data: 0, flags: 0 };
            const line = [0];
            getPresumed(location, file, line, null);
            return { file: take(file), line: line[0] };
        },
        notesOf(diagnostic) {
            const notes = childDiagnostics(diagnostic);
            return Array.from({ length: setSize(notes) }, (_, index) => setMember(notes, index));
        },
        createIndex: fn('P', 'createIndex', 'int, int'),
        parse: fn('int', 'parseTranslationUnit2FullArgv', 'P, const char *, const char **, int, Unsaved *, uint, uint, _Out_ P *'),
        disposeUnit: dispose('disposeTranslationUnit'),
        rootCursor: fn('Cursor', 'getTranslationUnitCursor', 'P'),
        diagnosticCount: fn('uint', 'getNumDiagnostics', 'P'),
        diagnostic: fn('P', 'getDiagnostic', 'P, uint'),
        diagnosticSeverity: fn('int', 'getDiagnosticSeverity', 'P'),
        diagnosticLocation: fn('Location', 'getDiagnosticLocation', 'P'),
        diagnosticText: text('getDiagnosticSpelling', 'P'),
        diagnosticFlag: text('getDiagnosticOption', 'P, void *'),
        disposeDiagnostic: dispose('disposeDiagnostic'),
        location: rememberingLast(fn('Location', 'getCursorLocation', 'Cursor')),
        extent: fn('Range', 'getCursorExtent', 'Cursor'),
        commentRange: fn('Range', 'Cursor_getCommentRange', 'Cursor'),
        fileLocation: decompose('getFileLocation'),
        expansionLocation: decompose('getExpansionLocation'),
        isInSystemHeader: fn('int', 'Location_isInSystemHeader', 'Location'),
        fileName: text('getFileName', 'P'),
        includedFile: fn('P', 'getIncludedFile', 'Cursor'),
        spelling: rememberingLast(text('getCursorSpelling', 'Cursor')),
        mangling: text('Cursor_getMangling', 'Cursor'),
        comment: text('Cursor_getRawCommentText', 'Cursor'),
        printingPolicy: fn('P', 'getCursorPrintingPolicy', 'Cursor'),
        setPrinting: fn('void', 'PrintingPolicy_setProperty', 'P, int, uint'),
        disposePolicy: dispose('PrintingPolicy_dispose'),
        print: text('getCursorPrettyPrinted', 'Cursor, P'),
        parent: related('getCursorSemanticParent'),
        canonical: related('getCanonicalCursor'),
        referenced: related('getCursorReferenced'),
        definition: related('getCursorDefinition'),
        specialisedTemplate: related('getSpecializedCursorTemplate'),
        overloadCount: number('getNumOverloadedDecls'),
        overload: fn('Cursor', 'getOverloadedDecl', 'Cursor, uint'),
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
        evaluate: fn('P', 'Cursor_Evaluate', 'Cursor'),
        valueKind: fn('int', 'EvalResult_getKind', 'P'),
        isUnsignedValue: fn('int', 'EvalResult_isUnsignedInt', 'P'),
        signedValue: fn('int64_t', 'EvalResult_getAsLongLong', 'P'),
        unsignedValue: fn('uint64_t', 'EvalResult_getAsUnsigned', 'P'),
        floatValue: fn('double', 'EvalResult_getAsDouble', 'P'),
        disposeValue: dispose('EvalResult_dispose'),
        type: typeOf('getCursorType'),
        resultType: typeOf('getCursorResultType'),
        aliasedType: typeOf('getTypedefDeclUnderlyingType'),
        enumType: typeOf('getEnumDeclIntegerType'),
        typeSpelling: text('getTypeSpelling', 'Type'),
        typeDeclaration: rememberingLast(fn('Cursor', 'getTypeDeclaration', 'Type')),
        canonicalType: derived('getCanonicalType'),
        pointee: derived('getPointeeType'),
        element: derived('getArrayElementType'),
        namedType: derived('Type_getNamedType'),
        returnType: derived('getResultType'),
        parameterCount: measure('getNumArgTypes'),
        parameterType: fn('Type', 'getArgType', 'Type, uint'),
        argumentCount: measure('Type_getNumTemplateArguments'),
        argumentType: fn('Type', 'Type_getTemplateArgumentAsType', 'Type, uint'),
        isConstType: measure('isConstQualifiedType'),
        isVolatileType: measure('isVolatileQualifiedType'),
        isVariadic: measure('isFunctionTypeVariadic'),
        convention: measure('getFunctionTypeCallingConv'),
        refQualifier: measure('Type_getCXXRefQualifier'),
        arraySize: measure('getArraySize', 'int64_t'),
        sizeOf: measure('Type_getSizeOf', 'int64_t'),
        alignOf: measure('Type_getAlignOf', 'int64_t'),
        offsetOf: fn('int64_t', 'Type_getOffsetOf', 'Type, const char *'),
    };
}


/***/ })

};
