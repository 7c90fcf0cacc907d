export const id = 2628;
export const ids = [2628];
export const modules = {

/***/ 11391:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeRelease: () => (/* binding */ describeRelease),
/* harmony export */   previousRelease: () => (/* binding */ previousRelease)
/* harmony export */ });
/* harmony import */ var _git_base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48531);
/* harmony import */ var _git_releases_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94900);
/* harmony import */ var _git_versions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(21319);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _project_scope_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69729);
/* harmony import */ var _review_pipeline_pipeline_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(13665);
/* harmony import */ var _review_pipeline_read_config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8714);








async function namedBase(repository, tag) {
    const commit = await ((await repository.isShallow()) ? (0,_git_base_js__WEBPACK_IMPORTED_MODULE_0__/* .obtainRevision */ .bn)(repository, tag) : repository.commit(tag));
    const isTag = (await repository.findCommit(`refs/tags/${tag.replace(/^(refs\/)?tags\//, '')}`)) !== undefined;
    if ((0,_git_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .numbersOf */ .cZ)(tag).length > (isTag ? 0 : 1))
        return { tag, commit };
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`--base ${tag} names no version.`, 'Name a release tag, or compare with `headerproof check`.');
}
/** The release to compare with; undefined before the first. */
async function previousRelease(repository, options) {
    if (options.base !== undefined)
        return namedBase(repository, options.base);
    const tip = await repository.commit(options.head ?? 'HEAD');
    const { released: pattern } = (await (0,_review_pipeline_read_config_js__WEBPACK_IMPORTED_MODULE_7__.readConfig)(await (0,_project_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .readScope */ .h)(repository, { ...options, all: true }))).settings;
    const latest = await (0,_git_releases_js__WEBPACK_IMPORTED_MODULE_1__/* .latestRelease */ .J)(repository, { pattern, tip, below: options.tag });
    if (latest !== 'unknown')
        return latest === 'none' ? undefined : latest;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb('This clone has no release tag, and origin could not be asked for one.', 'Run `git fetch --tags`, or check out with `fetch-depth: 0`.');
}
/** The new number of a version macro is the release itself. */
const isVersionNumber = ({ impact, symbol = '' }) => impact === 'behavior' && /version|(^|_)(VER|MAJOR|MINOR|PATCH|SONAME)(_|$)/i.test(symbol);
function judgeDeclared(declared, from, next) {
    if ((0,_git_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .compareNumbers */ .S$)(declared, from) <= 0)
        return 'not-raised';
    return (0,_git_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .compareNumbers */ .S$)(declared, next) < 0 ? 'too-low' : 'enough';
}
/** What changed in the public API since a release, and the version that this calls for. */
async function describeRelease(repository, { tag: from, commit }, options) {
    const comparison = { ...options, base: commit, noMergeBase: true, all: false, apiOnly: true };
    const report = await (0,_review_pipeline_pipeline_js__WEBPACK_IMPORTED_MODULE_6__.review)(await (0,_project_scope_js__WEBPACK_IMPORTED_MODULE_5__/* .readScope */ .h)(repository, comparison), comparison);
    const { bump, coverage, unchecked, findings, incomplete } = report;
    const next = (0,_git_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .nextVersion */ .yU)(from, bump);
    const declared = options.tag === undefined ? report.declaredVersion : (0,_git_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .numbersOf */ .cZ)(options.tag).join('.');
    const notes = [
        ...((0,_git_versions_js__WEBPACK_IMPORTED_MODULE_2__/* .isDated */ .DC)(from) ? [`${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(from)} is a date, so any later version is enough.`] : []),
        ...findings.filter(({ impact }) => impact === undefined).map(({ path, message }) => `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(path)}: ${message}`),
        ...report.notes,
    ];
    return {
        schemaVersion: 1,
        from,
        bump,
        next,
        ...(declared !== undefined && { declared, declaredIs: judgeDeclared(declared, from, next) }),
        coverage,
        unchecked,
        changes: findings.filter((finding) => finding.impact !== undefined && !isVersionNumber(finding)),
        notes,
        ...(incomplete !== undefined && { incomplete }),
    };
}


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
