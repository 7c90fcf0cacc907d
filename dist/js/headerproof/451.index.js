export const id = 451;
export const ids = [451];
export const modules = {

/***/ 6644:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   Bj: () => (/* binding */ memoize),
/* harmony export */   Bv: () => (/* binding */ routeTo),
/* harmony export */   O9: () => (/* binding */ isDefined),
/* harmony export */   RZ: () => (/* binding */ lazy),
/* harmony export */   bE: () => (/* binding */ best),
/* harmony export */   cz: () => (/* binding */ sum),
/* harmony export */   gl: () => (/* binding */ reach),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pD: () => (/* binding */ uniqueBy)
/* harmony export */ });
const unique = (items) => [...new Set(items)];
const isDefined = (value) => value !== undefined;
/** Keeps the first item of each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function memoize(compute) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, compute(key));
        return known.get(key);
    };
}
function lazy(compute) {
    const once = memoize(compute);
    return () => once(undefined);
}
/** Breadth-first search. Maps each node, nearest first, to the one it was reached from. */
function reach(starts, next) {
    const cameFrom = new Map([...starts].map((start) => [start, undefined]));
    for (const node of cameFrom.keys()) {
        for (const neighbour of next(node))
            if (!cameFrom.has(neighbour))
                cameFrom.set(neighbour, node);
    }
    return cameFrom;
}
/** The shortest way from a start of `reach` to `end`; empty if there is none. */
function routeTo(cameFrom, end) {
    const route = [];
    for (let node = cameFrom.has(end) ? end : undefined; node !== undefined; node = cameFrom.get(node)) {
        route.unshift(node);
    }
    return route;
}
/** The item with the highest score; the first on a tie. */
function best(items, score) {
    let winner;
    for (const item of items) {
        const value = score(item);
        if (!winner || value > winner.score)
            winner = { item, score: value };
    }
    return winner?.item;
}
const sum = (numbers) => [...numbers].reduce((total, value) => total + value, 0);
/** Orders by code unit, so the result does not depend on the locale. */
const compareText = (a, b) => (a < b ? -1 : a > b ? 1 : 0);


/***/ }),

/***/ 3302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ routeOf),
/* harmony export */   Y: () => (/* binding */ PROBE_FILE)
/* harmony export */ });
/** The path of the generated source file in diagnostics. */
const PROBE_FILE = '<stdin>';
const routeOf = (error) => [error, ...error.trail];


/***/ }),

/***/ 7206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SP: () => (/* binding */ explainFailure),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError)
/* harmony export */ });
/** A problem that the user can mend. It ends the run with exit status 2 and no stack trace. */
class UsageError extends Error {
    constructor(cause, remedy) {
        super(`${cause}\n${remedy}`);
    }
}
function messageOf(error) {
    const hasMessage = typeof error === 'object' && error !== null && 'message' in error;
    return String(hasMessage ? error.message : error).trim();
}
const explainFailure = (error) => error instanceof UsageError
    ? error.message
    : `Unexpected failure: ${messageOf(error)}\nThis is likely a bug in headerproof; please report it with this message.`;


/***/ }),

/***/ 4229:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $E: () => (/* binding */ blankComments),
/* harmony export */   Eq: () => (/* binding */ DIRECTIVE),
/* harmony export */   hQ: () => (/* binding */ blank)
/* harmony export */ });
// One alternative per token that can hide a comment opener, and the comments themselves.
const TOKEN = new RegExp([
    /\/\/(?:[^\n\\]+|\\[ \t]*\n|\\)*/,
    /\/\*[^]*?(?:\*\/|$)/,
    /\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([^]*?(?:\)\1"|$)/,
    /"(?:[^"\\\n]+|\\[^])*"?/,
    /\b\d\w*(?:'\w+)+/,
    /'(?:[^'\\\n]+|\\[^])*'?/,
    /#[ \t]*include[ \t]*<[^>\n]*>?/,
]
    .map((part) => part.source)
    .join('|'), 'g');
const blank = (text) => text.replace(/[^\n]+/g, (run) => ' '.repeat(run.length));
/**
 * Replaces comments and the insides of raw strings by spaces, keeping every line and column.
 * The text must use `\n` line ends.
 */
function blankComments(text, onComment) {
    return text.replace(TOKEN, (token, delimiter, offset) => {
        if (delimiter !== undefined)
            return `"${blank(token.slice(1)).replace(/ $/, '"')}`;
        if (!token.startsWith('/'))
            return token;
        onComment?.(token, offset);
        return blank(token);
    });
}
/** A preprocessor directive with its continuation lines, in text without comments. */
const DIRECTIVE = /^[ \t\f\v]*#(?:[^\n\\]+|\\[ \t]*\n|\\)*/gm;


/***/ }),

/***/ 1933:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bl: () => (/* binding */ isCppSource),
/* harmony export */   Fl: () => (/* binding */ baseName),
/* harmony export */   Mf: () => (/* binding */ relativeTo),
/* harmony export */   S6: () => (/* binding */ hasFragmentName),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   __: () => (/* binding */ isSource),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   g8: () => (/* binding */ mayBeHeader),
/* harmony export */   jW: () => (/* binding */ hasCppName),
/* harmony export */   lW: () => (/* binding */ hasHeaderName),
/* harmony export */   mx: () => (/* binding */ isInTree),
/* harmony export */   n4: () => (/* binding */ isCSource),
/* harmony export */   qd: () => (/* binding */ isForeignSource),
/* harmony export */   x4: () => (/* binding */ isBuildFile),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
// Paths of a tree: relative to its root, with forward slashes. The root itself is ''.
const baseName = (path) => path.slice(path.lastIndexOf('/') + 1);
const folderOf = (path) => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const stemOf = (path) => baseName(path).replace(/\.[^.]*$/, '');
const isWithin = (path, folder) => folder === '' || path === folder || path.startsWith(`${folder}/`);
const relativeTo = (folder, path) => (folder ? path.slice(folder.length + 1) : path);
/** Whether a compiler's path lies in the tree; those outside it are absolute. */
const isInTree = (path) => !/^(\/|<.*>$|[A-Za-z]:\/|\.\.(\/|$))/.test(path);
const HEADER = /\.(h|hh|hpp|hxx|h\+\+)$/i;
const INLINE_PART = /\.(inl|ipp|tpp|tcc|txx|icc|ii)$/i;
const FRAGMENT = /\.(inc|def|tbl|x|defs|list)$|(^|\/)include\/(.*\/)?[^./]+$/i;
const SOURCE = /\.(c|cc|cpp|cxx|c\+\+)$/i;
const FOREIGN_SOURCE = /\.(m|mm|cu|cuh|cl|hip|metal|s|ino)$/i;
const BUILD_FILE = /(^|\/)(CMakeLists\.txt|meson\.build|(GNU)?[Mm]akefile(\.\w+)?|configure\.(ac|in)|BUILD(\.bazel|\.gn)?|premake\d\.lua|xmake\.lua|SCons\w+|\.bazelrc)$|\.(cmake|mk|bzl|gypi?|pr[oi])$/;
const hasHeaderName = (path) => HEADER.test(path) || INLINE_PART.test(path);
/** Names that many languages use: such a file is a header only if C or C++ includes it. */
const hasFragmentName = (path) => FRAGMENT.test(path) && !BUILD_FILE.test(path);
const mayBeHeader = (path) => hasHeaderName(path) || hasFragmentName(path);
const isSource = (path) => SOURCE.test(path);
const isCSource = (path) => path.endsWith('.c');
/** Objective-C, CUDA, assembly: they include headers, but we cannot compile them. */
const isForeignSource = (path) => FOREIGN_SOURCE.test(path);
const isCode = (path) => mayBeHeader(path) || isSource(path) || isForeignSource(path);
const isBuildFile = (path) => BUILD_FILE.test(path);
const hasCppName = (path) => /\.(hh|hpp|hxx|h\+\+|ipp|tpp|tcc|txx|cc|cpp|cxx|c\+\+)$/i.test(path);
const isCppSource = (path) => /\.(cc|cpp|cxx)$/.test(path);


/***/ }),

/***/ 5086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MM: () => (/* binding */ areSimilar),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   UX: () => (/* binding */ identifiersIn),
/* harmony export */   YC: () => (/* binding */ editDistance),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   oh: () => (/* binding */ thousands),
/* harmony export */   uz: () => (/* binding */ splitLines),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
const thousands = (value) => String(value).replace(/\B(?=(\d{3})+$)/g, ',');
const count = (amount, noun, plural = `${noun}s`) => `${thousands(amount)} ${amount === 1 ? noun : plural}`;
/** Marks code inside a message. */
const code = (text) => `\`${text}\``;
/** "a, b and 3 more". */
function listOf(items, most = 4) {
    const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
    return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1) ?? ''}`;
}
const truncate = (text, length) => text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, '')}…` : text;
const splitLines = (text) => text.split(/\r\n|\r|\n/);
const identifiersIn = (text) => text.match(/\b[A-Za-z_]\w*/g) ?? [];
/** Edits between two names, where swapping neighbours is one edit. */
function editDistance(a, b) {
    let beforePrevious = [];
    let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
    for (let i = 1; i <= a.length; i++) {
        const row = [i];
        for (let j = 1; j <= b.length; j++) {
            const swapped = j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
            row[j] = Math.min((previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1), swapped ? (beforePrevious[j - 2] ?? 0) + 1 : Infinity);
        }
        beforePrevious = previous;
        previous = row;
    }
    return previous[b.length] ?? 0;
}
const areSimilar = (a, b) => editDistance(a.toLowerCase(), b.toLowerCase()) * 2 <= Math.max(a.length, b.length);


/***/ }),

/***/ 1650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   ON: () => (/* binding */ treePath),
/* harmony export */   P$: () => (/* binding */ encodingOf),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   bt: () => (/* binding */ listFolder),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   vK: () => (/* binding */ writeAtomically)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);




const toPosix = (file) => ((node_path__WEBPACK_IMPORTED_MODULE_3___default().sep) === '/' ? file : file.replaceAll((node_path__WEBPACK_IMPORTED_MODULE_3___default().sep), '/'));
/** `file` relative to `root` if it lies inside, else absolute. */
function treePath(root, file) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(root, file);
    if (absolute === root)
        return '';
    return toPosix(absolute.startsWith(root + (node_path__WEBPACK_IMPORTED_MODULE_3___default().sep)) ? absolute.slice(root.length + 1) : absolute);
}
const joinPath = (folder, file) => node_path__WEBPACK_IMPORTED_MODULE_3___default().posix.join(folder, file).replace(/^\.\/?$|(?<=.)\/$/, '');
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().statSync(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined; // Unreadable, a link loop, or below something that is no folder.
    }
}
const isFile = (file) => statOf(file)?.isFile() ?? false;
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_2___default().realpathSync.native(file);
    }
    catch {
        return file;
    }
}
const listFolder = (folder) => (statOf(folder)?.isDirectory() ? node_fs__WEBPACK_IMPORTED_MODULE_2___default().readdirSync(folder) : []);
const digest = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)('sha256').update(content).digest('hex');
function encodingOf(bytes) {
    const [first, second, third, fourth] = bytes;
    if ((first === 0xff && second === 0xfe) || (first && second === 0 && third && fourth === 0))
        return 'utf16le';
    if ((first === 0xfe && second === 0xff) || (first === 0 && second && third === 0 && fourth))
        return 'utf16be';
    return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? 'utf8' : 'latin1';
}
/** Text as people save it, without its byte-order mark. Legacy code pages are read as Latin-1. */
function decode(bytes) {
    const encoding = encodingOf(bytes);
    const text = encoding === 'utf16be'
        ? Buffer.from(bytes.subarray(0, bytes.length & ~1))
            .swap16()
            .toString('utf16le')
        : bytes.toString(encoding);
    return text.replace(/^(\ufeff|\xef\xbb\xbf)/, '');
}
/** Replaces a file in one step, so that a reader or a crash never meets half of it. */
function writeAtomically(file, content) {
    const scratch = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(file), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.randomUUID)()}.tmp`);
    node_fs__WEBPACK_IMPORTED_MODULE_2___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().dirname(file), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().writeFileSync(scratch, content, { flag: 'wx' });
        const mode = statOf(file)?.mode;
        if (mode !== undefined)
            node_fs__WEBPACK_IMPORTED_MODULE_2___default().chmodSync(scratch, mode);
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().renameSync(scratch, file);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_2___default().rmSync(scratch, { force: true });
    }
}


/***/ }),

/***/ 7451:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serve: () => (/* binding */ serve)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:module"
var external_node_module_ = __webpack_require__(8995);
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
}
const [CONTINUE, RECURSE] = [1, 2];
/** The part of libclang's C interface that every version from 14 on has. */
function bind(file) {
    declareTypes();
    const library = index_default.load(file);
    const fn = (result, name, parameters) => library.func(`${result} clang_${name}(${parameters})`);
    const getString = fn('const char *', 'getCString', 'Text');
    const disposeString = fn('void', 'disposeString', 'Text');
    const text = (name, parameters) => {
        const call = fn('Text', name, parameters);
        return (...args) => {
            const handle = call(...args);
            const value = getString(handle) ?? '';
            if (handle.flags !== 0)
                disposeString(handle); // 0: libclang keeps the bytes.
            return value;
        };
    };
    const number = (name, result = 'int') => fn(result, name, 'Cursor');
    const flag = (name) => {
        const call = number(name);
        return (cursor) => call(cursor) !== 0;
    };
    const related = (name) => fn('Cursor', name, 'Cursor');
    const typeOf = (name) => fn('Type', name, 'Cursor');
    const derived = (name) => fn('Type', name, 'Type');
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
    const allSkipped = fn('void *', 'getAllSkippedRanges', 'P');
    const disposeRanges = fn('void', 'disposeSourceRangeList', 'void *');
    const getOverridden = fn('void', 'getOverriddenCursors', 'Cursor, _Out_ void **, _Out_ uint *');
    const disposeOverridden = fn('void', 'disposeOverriddenCursors', 'void *');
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
        createIndex: fn('P', 'createIndex', 'int, int'),
        parse: fn('int', 'parseTranslationUnit2FullArgv', 'P, const char *, const char **, int, Unsaved *, uint, uint, _Out_ P *'),
        disposeUnit: dispose('disposeTranslationUnit'),
        rootCursor: fn('Cursor', 'getTranslationUnitCursor', 'P'),
        diagnosticCount: fn('uint', 'getNumDiagnostics', 'P'),
        diagnostic: fn('P', 'getDiagnostic', 'P, uint'),
        diagnosticSeverity: fn('int', 'getDiagnosticSeverity', 'P'),
        diagnosticLocation: fn('Location', 'getDiagnosticLocation', 'P'),
        diagnosticText: text('getDiagnosticSpelling', 'P'),
        disposeDiagnostic: dispose('disposeDiagnostic'),
        location: fn('Location', 'getCursorLocation', 'Cursor'),
        extent: fn('Range', 'getCursorExtent', 'Cursor'),
        fileLocation: decompose('getFileLocation'),
        expansionLocation: decompose('getExpansionLocation'),
        isInSystemHeader: fn('int', 'Location_isInSystemHeader', 'Location'),
        fileName: text('getFileName', 'P'),
        includedFile: fn('P', 'getIncludedFile', 'Cursor'),
        spelling: text('getCursorSpelling', 'Cursor'),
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
        typeDeclaration: fn('Cursor', 'getTypeDeclaration', 'Type'),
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

// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(3302);
// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(4229);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(1933);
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

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
;// CONCATENATED MODULE: ./src/toolchain/clang/reader.ts







const MAIN_FILE = 'headerproof-probe';
const PRINTING = { anonymousTagLocations: 8, terse: 17, polish: 18 };
const VALUE_KIND = { integer: 1, float: 2 };
const MAX_TEXT = 1000;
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
        return name === MAIN_FILE ? diagnostic/* PROBE_FILE */.Y : (0,files/* treePath */.ON)(this.request.cwd, (0,files/* realPath */.Ye)(external_node_path_default().resolve(this.request.cwd, name)));
    });
    /** One character a byte, as clang counts offsets. */
    contentOf = (0,collections/* memoize */.Bj)((file) => file === diagnostic/* PROBE_FILE */.Y ? '' : external_node_fs_default().readFileSync(external_node_path_default().resolve(this.request.cwd, file), 'latin1'));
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
        return Buffer.from(this.contentOf(from.path).slice(from.offset, to.offset), 'latin1').toString();
    }
    /** The same for every declaration of one entity. */
    identity(cursor) {
        return this.clang.canonical(cursor).data0;
    }
    print(cursor) {
        const printed = this.clang
            .print(cursor, this.policy)
            .replace(/("(?:[^"\\]|\\.)*")|\s+/g, (_, literal) => literal ?? ' ');
        return (0,model_text/* truncate */.xv)(withoutPlaces(printed)
            .replace(/ ?\{ ?\}$/, '')
            .trim(), MAX_TEXT);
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

;// CONCATENATED MODULE: ./src/toolchain/clang/read-common.ts

const DEPRECATED = 1;
/** libclang gives a negative number for what it cannot measure. */
const known = (measure) => (measure >= 0 ? measure : undefined);
function readCommon(reader, cursor) {
    const { path, line } = reader.position(cursor);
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
        access: reader.accessOf(cursor),
        text: reader.print(cursor),
        deprecated: isDeprecated,
        doc: reader.request.docs ? reader.clang.comment(cursor) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read-function.ts

const EXTERNAL_LINKAGE = 4;
const HIDDEN_VISIBILITY = 1;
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
    return { ...written, canonical: canonical.canonical, declarator: unqualified };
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
    // clang prints an implicit noexcept once some function body has made it work that out.
    const text = role === 'destructor' || common.text.endsWith('= default')
        ? common.text.replace(/ noexcept(?!\()/, '')
        : common.text;
    const specifiers = text.slice(0, text.lastIndexOf(`${common.name.replace(/(?<=\w)<.*/s, '')}(`) + 1) || text;
    const isMember = role !== 'free' && isRecord(clang.parent(cursor));
    const isVirtual = isMember && !isTemplate && clang.isVirtual(cursor);
    const isDeleted = /= delete(\(.*\))?$/.test(text);
    const isLinked = !isDependent &&
        !isDeleted &&
        !clang.isInlined(cursor) &&
        !text.endsWith('= default') &&
        hasExternalLinkage(reader, cursor);
    const overridden = isVirtual ? clang.overridden(cursor) : [];
    return {
        ...common,
        kind: 'function',
        name,
        qualified: common.scope ? `${common.scope}::${name}` : name,
        text: isDependent ? withRequirement(reader, cursor, text) : text,
        role,
        parameters,
        result,
        qualifiers: isMember
            ? `${clang.isConstMethod(cursor) ? 'const ' : ''}${'&'.repeat(clang.refQualifier(type))}`.trim()
            : '',
        convention: clang.convention(type),
        template: isTemplate ? readTemplateParameters(reader, types, children) : undefined,
        specialisation: /^template ?<>/.test(text)
            ? (new RegExp(`\\b${name.replace(/\W/g, '\\$&')}(<.*?>)\\(`).exec(text)?.[1] ?? '<>')
            : undefined,
        isVariadic: canonical.kind === TypeKind.function && clang.isVariadic(canonical) !== 0,
        isUnprototyped: canonical.kind === TypeKind.unprototyped,
        isStatic: isMember && clang.isStaticMethod(cursor),
        isVirtual,
        isPure: isVirtual && clang.isPure(cursor),
        isFinal: children.some((child) => child.kind === Kind.finalAttribute),
        overrides: overridden.length > 0 ? overridden.map((other) => reader.scopeOf(other).name) : undefined,
        isDeleted,
        isExplicit: /\bexplicit\b(?!\(false\))/.test(specifiers),
        isConstexpr: /\bconst(expr|eval)\b/.test(specifiers),
        isNoexcept: (text === common.text && NOEXCEPT_SPECIFICATIONS.includes(clang.exceptionSpecification(cursor))) ||
            /\) ?(const )?&* ?noexcept\((?!false\))/.test(text),
        symbol: isLinked ? clang.mangling(cursor) : undefined,
        isHidden: isLinked && clang.visibility(cursor) === HIDDEN_VISIBILITY,
    };
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read-fields.ts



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
        ...common,
        kind: 'field',
        name,
        qualified: `${owner.qualified}::${name}`,
        scope: owner.qualified,
        type: described,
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

;// CONCATENATED MODULE: ./src/toolchain/clang/read-simple.ts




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
        ...common,
        kind: 'enum',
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
                ...own,
                kind: 'enumerator',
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
    return { ...common, kind: 'using', name, qualified: qualify(common.scope, name), text: name, nominates };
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
                ...readCommon(reader, cursor),
                kind: 'alias',
                type,
                size: isScalar ? known(clang.sizeOf(clang.type(cursor))) : undefined,
            };
        }
        case Kind.aliasTemplate: {
            const children = reader.clang.children(cursor);
            const alias = children.find(({ kind }) => kind === Kind.alias);
            return (alias && {
                ...readCommon(reader, cursor),
                kind: 'alias',
                type: types.read(clang.aliasedType(alias)),
                template: readTemplateParameters(reader, types, children),
            });
        }
        case Kind.variable:
            return readVariable(types, cursor);
        case Kind.namespaceAlias:
            return { ...readCommon(reader, cursor), kind: 'using' };
        case Kind.concept:
        case Kind.unexposed: {
            const common = readCommon(reader, cursor);
            if (common.text.startsWith('using'))
                return { ...common, kind: 'using' };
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
        ...common,
        kind: 'variable',
        type: described,
        isConst,
        isConstexpr: /\bconstexpr\b/.test(common.text),
        isThreadLocal: clang.isThreadLocal(cursor),
        value: isInitialised
            ? ((isDependent ? undefined : reader.evaluate(cursor)) ?? initializerIn(common.text))
            : undefined,
        symbol: !isDependent && !isInitialised && hasExternalLinkage(reader, cursor) ? clang.mangling(cursor) : undefined,
    };
}

;// CONCATENATED MODULE: ./src/toolchain/clang/read-types.ts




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

;// CONCATENATED MODULE: ./src/toolchain/clang/read-declarations.ts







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
                this.place(cursor, { ...common, kind: 'alias', type: this.types.read(clang.type(target)) });
            }
            else
                this.place(cursor, { ...common, kind: 'using' });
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
            ...common,
            kind: 'record',
            name: common.name + specialisation,
            qualified: common.qualified + specialisation,
            text: isTemplate
                ? withRequirement(reader, cursor, common.text)
                : common.text.replace(/^(struct|union|class)$/, `$1 ${common.name}`),
            tag: tag === Kind.union ? 'union' : tag === Kind.class ? 'class' : 'struct',
            spelling: reader.request.language === 'c' ? clang.typeSpelling(type) : common.qualified + specialisation,
            isComplete,
            isFinal: children.some(({ kind }) => kind === Kind.finalAttribute),
            isSpecialisation: specialisation !== '',
            assertions: isTemplate ? children.filter(({ kind }) => kind === Kind.staticAssertion).length : undefined,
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

;// CONCATENATED MODULE: ./src/toolchain/clang/read-macro.ts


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

;// CONCATENATED MODULE: ./src/toolchain/clang/read-usage.ts





const EXTERN_STORAGE = 2;
const INDIRECT = [TypeKind.pointer, TypeKind.lvalue, TypeKind.rvalue];
const LOCAL = [Kind.parameter, Kind.typeParameter, Kind.valueParameter, Kind.templateParameter];
/** Collects what one file refers to and what it defines. */
class UsageReader {
    reader;
    file;
    references = new Map();
    targets = new Map();
    ownNames = new Set();
    definitions = [];
    usingDirectives = [];
    parameterOwners = new Map();
    constructor(reader, file) {
        this.reader = reader;
        this.file = file;
    }
    get usage() {
        const references = [...this.references.values()].sort((a, b) => a.line - b.line || a.column - b.column);
        return {
            references,
            ownNames: [...this.ownNames],
            definitions: this.definitions,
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
            if (this.isDefinedInEveryUnit(cursor)) {
                this.definitions.push({
                    name: reader.qualifiedName(cursor),
                    line: reader.position(cursor).line,
                    kind: isFunction(cursor) ? 'function' : 'variable',
                });
            }
        }
    }
    isDefinedInEveryUnit(cursor) {
        const { reader } = this;
        const { clang } = reader;
        if (cursor.kind === Kind.functionTemplate ||
            !hasExternalLinkage(reader, cursor) ||
            reader.scopeOf(cursor).isDependent)
            return false;
        const isVariable = cursor.kind === Kind.variable;
        const isTentative = isVariable && reader.request.language === 'c' && clang.storageClass(cursor) !== EXTERN_STORAGE;
        if ((!clang.isDefinition(cursor) && !isTentative) || clang.isInlined(cursor))
            return false;
        // libclang cannot tell an inline or weak variable, and a macro may stand for either word.
        const leader = reader.sourceOf(cursor, true);
        const isInstantiated = isDeclaration(clang.specialisedTemplate(cursor)) && !/^template\s*<\s*>/.test(leader);
        const mayBeMerged = isInstantiated ||
            /inline|constexpr|weak|selectany|common/i.test(leader) ||
            leader === '' ||
            /\b(constexpr|delete)\b/.test(reader.print(cursor));
        return !mayBeMerged && !/__attribute__.*weak/.test(isVariable ? reader.sourceOf(cursor) : '');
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
        if (!target || target.declaredIn[0] === diagnostic/* PROBE_FILE */.Y)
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

;// CONCATENATED MODULE: ./src/toolchain/clang/read-unit.ts









const OPTIONS = { preprocessingRecord: 0x1, skipBodies: 0x40, keepGoing: 0x200 };
const ERROR_SEVERITY = 3;
const CRASHED = 2;
const MAX_ERRORS = 50;
const STILL_DEFINED = 'HEADERPROOF_DEFINED_';
function readErrors(reader, unit) {
    const { clang } = reader;
    const errors = [];
    for (let index = 0, count = clang.diagnosticCount(unit); index < count && errors.length < MAX_ERRORS; index++) {
        const diagnostic = clang.diagnostic(unit, index);
        if (clang.diagnosticSeverity(diagnostic) >= ERROR_SEVERITY) {
            const { path, line, column } = reader.decode(clang.diagnosticLocation(diagnostic));
            errors.push({ path, line, column, message: clang.diagnosticText(diagnostic), trail: [] });
        }
        clang.disposeDiagnostic(diagnostic);
    }
    return errors;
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
function readFiles(reader, unit, inclusions) {
    const skipped = (0,collections/* groupBy */.$z)(reader.clang.skippedRanges(unit).map(({ data0, data1, begin, end }) => ({
        from: reader.decode({ data0, data1, raw: begin }),
        to: reader.decode({ data0, data1, raw: end }),
    })), ({ from }) => from.path);
    return (0,collections/* unique */.Am)(inclusions.flatMap(({ target }) => target ?? [])).map((path) => {
        const lines = codeLinesOf(reader, path);
        const ranges = (skipped.get(path) ?? []).map(({ from, to }) => [from.line, to.line]);
        // A second inclusion skips what the guard holds; the first one read it.
        const isGuard = ([first]) => {
            const [, macro = ''] = /^[^#]*#\s*if(?:ndef|\s*!\s*defined)[\s(]*(\w+)/.exec(reader.contentOf(path).split('\n', first)[first - 1] ?? '') ?? [];
            return (inclusions.filter(({ target }) => target === path).length > 1 &&
                macro !== '' &&
                new RegExp(`\\b${macro}\\b[^\\n]*\\s*#\\s*define\\s+${macro}\\s*\\n`).test(reader.contentOf(path)));
        };
        const inactive = (0,paths/* isInTree */.mx)(path) ? ranges.filter((range) => !isGuard(range)) : ranges;
        const active = lines.filter((line) => !inactive.some(([first, last]) => first <= line && line <= last));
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
        else if (path === diagnostic/* PROBE_FILE */.Y && line > 0 && cursor.kind === Kind.macroDefinition)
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
            const isInSystem = (place) => place !== undefined && place !== diagnostic/* PROBE_FILE */.Y && !(0,paths/* isInTree */.mx)(place);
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
    const result = { errors: readErrors(reader, unit), inclusions, files: readFiles(reader, unit, inclusions) };
    // After an error the declarations are partly made up, and some of libclang's queries crash on them.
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
    process.chdir(request.cwd);
    const contents = request.source +
        request.transientMacros.map((name) => `#ifdef ${name}\n#define ${STILL_DEFINED}${name}\n#endif\n`).join('');
    const args = [...request.args, ...(request.docs ? ['-fparse-all-comments'] : [])];
    const options = OPTIONS.preprocessingRecord | OPTIONS.keepGoing | (request.bodies ? 0 : OPTIONS.skipBodies);
    const handle = [0];
    const status = clang.parse(index, MAIN_FILE, args, args.length, { name: MAIN_FILE, contents, length: Buffer.byteLength(contents) }, 1, options, handle);
    if (status !== 0)
        return {
            errors: [],
            files: [],
            inclusions: [],
            aborted: status === CRASHED ? { kind: 'crashed', tool: 'parser' } : { kind: 'flags-refused' },
        };
    const reader = new Reader(clang, clang.rootCursor(handle[0]), request);
    try {
        return readContents(reader, handle[0]);
    }
    finally {
        reader.dispose();
        clang.disposeUnit(handle[0]);
    }
}

;// CONCATENATED MODULE: ./src/toolchain/clang/worker.ts




/** The body of a parser process: answers requests, one at a time, until its parent lets go. */
function serve(library) {
    const load = (0,collections/* lazy */.RZ)(() => {
        try {
            const clang = bind(library);
            return { clang, index: clang.createIndex(0, 0) };
        }
        catch (error) {
            return { unusable: `${library} could not be loaded: ${(0,errors/* messageOf */.bD)(error)}` };
        }
    });
    process.on('message', (request) => {
        const loaded = load();
        const reply = loaded.clang
            ? { unit: readUnit(loaded.clang, loaded.index, request) }
            : { unusable: loaded.unusable };
        process.send?.(reply);
    });
    load();
}


/***/ })

};
