export const id = 9118;
export const ids = [9118];
export const modules = {

/***/ 44621:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ includeFolderOf)
/* harmony export */ });
/** The `include` folder that holds a file. */
const includeFolderOf = (path) => /^(?:.*\/)?include(?=\/)/is.exec(path)?.[0];


/***/ }),

/***/ 81847:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseHunks),
/* harmony export */   H: () => (/* binding */ LineMap)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61318);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);


/** The lines that the other version has too, each with its index. */
function sharedWith(lines, others) {
    const known = new Set(others);
    const indexes = lines.flatMap((text, index) => (known.has(text) ? index : []));
    return { texts: lines.filter((text) => known.has(text)), indexes };
}
/** The old and new index of each line that stays. The search is quadratic in the edits, so it skips the evident ones. */
function keptLines(before, after) {
    const [old, now] = [sharedWith(before, after), sharedWith(after, before)];
    const kept = [];
    let [inOld, inNew] = [0, 0];
    for (const { added, removed, count } of (0,diff__WEBPACK_IMPORTED_MODULE_1__/* .diffArrays */ .E)(old.texts, now.texts, { maxEditLength: _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.movedLines }) ??
        []) {
        if (added)
            inNew += count;
        else if (removed)
            inOld += count;
        else
            for (let step = 0; step < count; step++)
                kept.push([old.indexes[inOld++] ?? 0, now.indexes[inNew++] ?? 0]);
    }
    return kept;
}
/** How the lines of a file correspond between two versions. Lines count from 1. */
class LineMap {
    removed = [];
    added = [];
    forward = [];
    lastLine;
    constructor(before, after) {
        this.lastLine = Math.max(1, after.length - (after.at(-1) === '' ? 1 : 0));
        const nextLine = () => this.forward.length - this.removed.length + this.added.length + 1;
        for (const [old, now] of [...keptLines(before, after), [before.length, after.length]]) {
            while (this.forward.length < old)
                this.removed.push(this.forward.push(nextLine()));
            while (nextLine() <= now)
                this.added.push(nextLine());
            if (old < before.length)
                this.forward.push(nextLine());
        }
    }
    /** Where an old line is now or, if it was removed, where it used to be. */
    toAfter(line) {
        return Math.min(this.forward[line - 1] ?? this.lastLine, this.lastLine);
    }
    /** The first place in the new version that differs. */
    get firstChange() {
        return Math.min(this.added[0] ?? this.lastLine, this.toAfter(this.removed[0] ?? Infinity));
    }
}
/** The new side of each hunk of a unified diff. */
function parseHunks(patch) {
    return patch.split('\n').flatMap((line) => {
        const [, start, length = '1'] = /^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/.exec(line) ?? [];
        return start && length !== '0' ? [{ first: Number(start), last: Number(start) + Number(length) - 1 }] : [];
    });
}


/***/ }),

/***/ 98193:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ BREAK_ADVICE)
/* harmony export */ });
const BREAK_ADVICE = 'Keep the old form, or accept the break and release a major version.';


/***/ }),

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

/***/ 52621:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 44174:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ editedFiles)
/* harmony export */ });
/* unused harmony export applyEdits */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31650);


const BOM = '\xef\xbb\xbf';
/** What several fixes put on one line: the start of a guard, then includes in order, then the rest. */
function joinInsertions(texts) {
    const includes = texts.filter((text) => /^#include .*\n+$/.test(text));
    const guards = texts.filter((text) => /^#(ifndef|pragma once)/.test(text));
    const rest = texts.filter((text) => !includes.includes(text) && !guards.includes(text)).join('');
    const gap = includes.some((text) => text.endsWith('\n\n')) && !rest.startsWith('\n') ? '\n' : '';
    return (guards.join('') +
        (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(includes.map((text) => `${text.trimEnd()}\n`))
            .sort()
            .join('') +
        gap +
        rest);
}
/** Applies edits whose lines all refer to `bytes`. Untouched lines keep their bytes; new ones take the file's line ends. */
function applyEdits(bytes, edits) {
    const raw = bytes.toString('latin1');
    const bom = raw.startsWith(BOM) ? BOM : '';
    const lines = raw.slice(bom.length).match(/[^\r\n]*(\r\n|\r|\n)|[^\r\n]+/g) ?? [];
    const lineEnd = /\r\n|\r|\n/.exec(raw)?.[0] ?? '\n';
    const endsOpen = /[^\r\n]$/.test(lines.at(-1) ?? '');
    const encoding = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_0__/* .encodingOf */ .P$)(bytes) === 'latin1' ? 'latin1' : 'utf8';
    const distinct = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(edits, ({ line, deleteLines, text }) => `${line} ${deleteLines} ${text}`);
    const byLine = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(distinct, ({ line }) => Math.min(line, lines.length + 1));
    let result = '';
    let deletedThrough = 0;
    for (let line = 1; line <= lines.length + 1; line++) {
        const here = byLine.get(line) ?? [];
        const text = joinInsertions(here.map((edit) => edit.text));
        result += Buffer.from(text.replaceAll('\n', lineEnd), encoding).toString('latin1');
        for (const { deleteLines } of here)
            deletedThrough = Math.max(deletedThrough, line + deleteLines - 1);
        if (line > deletedThrough)
            result += (lines[line - 1] ?? '') + (endsOpen && line === lines.length ? lineEnd : '');
    }
    return Buffer.from(bom + (endsOpen && result.endsWith(lineEnd) ? result.slice(0, -lineEnd.length) : result), 'latin1');
}
/** The new content of each file that the edits touch. */
const editedFiles = (tree, edits) => new Map([...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(edits, ({ path }) => path)].map(([path, own]) => [
    path,
    applyEdits(tree.read(path) ?? Buffer.alloc(0), own),
]));


/***/ }),

/***/ 87277:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ distFolder)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);





/** The bundle's folder, whether this code runs from it or from the sources beside it. */
const distFolder = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(() => {
    let folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url));
    while (!(0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, 'dist', 'worker.js'))) {
        if (folder === node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder)) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb('The bundle (dist/) is incomplete.', 'Reinstall headerproof, or run `npm run bundle`.');
        }
        folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(folder);
    }
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(folder, 'dist');
});


/***/ }),

/***/ 64:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ac: () => (/* binding */ parseOptions),
/* harmony export */   GW: () => (/* binding */ splitCommand),
/* harmony export */   I7: () => (/* binding */ extendsLanguage),
/* harmony export */   IP: () => (/* binding */ isSafe),
/* harmony export */   MP: () => (/* binding */ isDialectOption),
/* harmony export */   Oi: () => (/* binding */ changesLanguage),
/* harmony export */   RS: () => (/* binding */ INCLUDE_FOLDER_OPTIONS),
/* harmony export */   XL: () => (/* binding */ foldersIn),
/* harmony export */   YL: () => (/* binding */ toArguments),
/* harmony export */   w0: () => (/* binding */ isWarningOption)
/* harmony export */ });
/* harmony import */ var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95637);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(240);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);



const INCLUDE_FOLDER_OPTIONS = ['-I', '-iquote', '-isystem', '-idirafter'];
const JOINABLE = [...INCLUDE_FOLDER_OPTIONS, '-D', '-U', '-isysroot', '-imacros', '-include-pch', '-include'];
const SEPARATE = /^(-o|-x|-MF|-MT|-MQ|-MJ|-X\w+|-mllvm|-arch|-target|-std|--std|--sysroot|--param|-B|-F|-L|-wrapper|-specs|-dump\w+|-aux-info|--config|-ivfsoverlay|-iframework|-iprefix|-iwithprefix\w*|--serialize-diagnostics)$/;
// An allowlist: compilers have too many ways to load code or write files for a list of the bad ones.
const SAFE_FEATURES = /^-f(no-)?(exceptions|cxx-exceptions|rtti|permissive|signed-char|unsigned-char|short-enums|short-wchar|ms-extensions|ms-compatibility|declspec|char8_t|coroutines(-ts)?|concepts(-ts)?|openmp(-simd)?|blocks|gnu89-inline|gnu-keywords|freestanding|hosted|builtin|common|fast-math|pack-struct(=\d+)?|sized-deallocation|aligned-(new|allocation)|operator-names|access-control|delayed-template-parsing|dollars-in-identifiers|lax-vector-conversions|strict-aliasing|wrapv|pic|PIC|pie|PIE|visibility=\w+|visibility-inlines-hidden|sanitize=[a-z,-]+|(template|constexpr|bracket)-(depth|steps)=\d+|experimental-library)$/;
const SAFE_OTHERS = /^(-std=[\w+]+|-stdlib=[\w+]+|--target=[\w.-]+|--sysroot=.+|-O\w?|-pthread|-ansi|-nostdinc(\+\+)?|-m(?!llvm|odule)[\w.+-]+(=[\w.+-]+)?)$/;
const WARNINGS = /^(-W[\w+-]*(=[\w+-]+)?|-w|-pedantic(-errors)?|-g\w*|-pipe)$/;
function parseOptions(args) {
    const options = [];
    for (let index = 0; index < args.length; index++) {
        const arg = args[index] ?? '';
        const name = JOINABLE.find((prefix) => arg.startsWith(prefix));
        if (name)
            options.push({ name, value: arg.slice(name.length) || (args[++index] ?? '') });
        else if (/^-(target|-?std|-sysroot)$/.test(arg)) {
            options.push({ name: `${arg.endsWith('std') ? '-' : '--'}${arg.replace(/^-+/, '')}=${args[++index] ?? ''}` });
        }
        else if (SEPARATE.test(arg))
            options.push({ name: arg, value: args[++index] ?? '' });
        else
            options.push({ name: arg.replace(/^--std=/, '-std=') });
    }
    return options;
}
/** Whether the option only changes how code is read: it loads no plugin, runs no program and writes no file. */
function isSafe({ name, value }) {
    if (value === undefined)
        return SAFE_FEATURES.test(name) || SAFE_OTHERS.test(name) || WARNINGS.test(name);
    // gcc hands values on as words of their own, where a leading @ names a file of further options.
    return JOINABLE.includes(name) && name !== '-include-pch' && /^[^@\n\0-][^\n\0]*$/.test(value);
}
const foldersIn = (options) => options.flatMap(({ name, value = '' }) => (INCLUDE_FOLDER_OPTIONS.includes(name) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)('', value) : []));
const isWarningOption = ({ name }) => WARNINGS.test(name);
/** Whether an option changes which code is valid, or how types are laid out, and is safe to pass on. */
const changesLanguage = (option) => isSafe(option) &&
    /^-(f(?!(no-)?(pi[ce]|visibility|sanitize|strict-aliasing|wrapv|common|builtin|fast-math|openmp))|m(sse|ssse|avx|fma|bmi|aes|pclmul|popcnt|f16c)|pthread$)/i.test(option.name);
/** Whether such an option makes more code valid, so that it fails no header that compiles without it. */
const extendsLanguage = ({ name }) => /^-f(ms-extensions|declspec|permissive|coroutines|concepts|blocks|no-operator-names|no-access-control)$/.test(name);
/** Whether one of gcc and clang may not know the option. */
const isDialectOption = ({ name }) => /^(-[fm]|-std|--target)/.test(name);
function toArguments({ name, value }) {
    if (value === undefined)
        return [name];
    return JOINABLE.includes(name) && name !== '-include-pch' ? [name + value] : [name, value];
}
/** Splits a command as a POSIX shell would, without running or expanding anything. */
function splitCommand(command) {
    // shlex takes quadratic time over a word with many quotes.
    if (command.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.commandBytes)
        throw new Error(`it is longer than ${_limits_index_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.commandBytes / 1024} KiB`);
    return (0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .split */ .lD)(command);
}


/***/ })

};
