export const id = 749;
export const ids = [749,643];
export const modules = {

/***/ 2621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 6547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B5: () => (/* binding */ isAuxiliary),
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   FT: () => (/* binding */ isDetailName),
/* harmony export */   Hj: () => (/* binding */ otherPlatformIn),
/* harmony export */   al: () => (/* binding */ includeFolderOf),
/* harmony export */   iK: () => (/* binding */ isSampleText),
/* harmony export */   mO: () => (/* binding */ isDetail)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1933);

// What a path says about a file, by the conventions that projects share.
const VENDORED_ANYWHERE = /^(third[-_]?party|3rd[-_]?party|vendor(ed)?|bundled|node_modules|_deps|vcpkg_installed)$/i;
const VENDORED = /^(externals?|extern|deps|dependencies|subprojects|submodules)$/i;
/** Directly below a folder of tests or examples: a release, or a test framework. */
const COPIED_LIBRARY = /^[a-z][\w+-]*-v?\d+(\.\d+)+$|^(google(test|mock)|gtest|gmock|catch2?|doctest|unity)$/i;
const AUXILIARY = /^((unit|integration|fuzz)[-_]?)?(tests?|testing|testsuite|testdata|examples?|samples?|demos?|bench(es|marks?)?|fuzz(ers?|ing)?|docs?|contrib|tools|scripts)$/i;
const DETAIL = /^(_*(details?|internals?|impl|private|priv)_*|\w+_(details?|internal|impl|private)_*)$/i;
const PLATFORMS = {
    win32: 'win|win32|win64|windows|winrt|uwp|msvc|mingw|wince|d3d\\d*|directx',
    darwin: 'darwin|apple|mac|macos|macosx|osx|ios|cocoa',
    linux: 'linux',
    other: 'android|(free|net|open)?bsd|solaris|sunos|aix|hpux|zos|os390|os400|os2|vms|qnx|haiku|fuchsia|vxworks|emscripten|wasm|amiga|dos|cygwin|cuda|arduino|esp32|stm32\\w*',
};
const ARCHITECTURES = {
    arm64: 'arm|arm64|aarch64|neon|sve',
    x64: 'x86|x64|amd64|sse\\d*|avx\\d*',
    other: 'ppc|ppc64|powerpc|altivec|vsx|mips|riscv|rvv|s390x?|sparc|loongarch',
};
const elsewhere = [
    ...Object.entries(PLATFORMS).filter(([name]) => name !== process.platform),
    ...Object.entries(ARCHITECTURES).filter(([name]) => name !== process.arch),
];
const OTHER_PLATFORM = new RegExp(`(?:^|[^a-z0-9])(${elsewhere.map(([, words]) => words).join('|')})(?![a-z0-9])`, 'i');
const foldersOf = (path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path).split('/');
const isIncludeFolder = (name) => /^include$/i.test(name);
/** The `include` folder that holds a file. */
function includeFolderOf(path) {
    const folders = foldersOf(path);
    const index = folders.findLastIndex(isIncludeFolder);
    return index < 0 ? undefined : folders.slice(0, index + 1).join('/');
}
/** Below `include/`, a folder named `test` or `external` is a part of the library. */
const foldersAboveInclude = (path) => (includeFolderOf(path) ?? (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path)).split('/');
const isVendored = (path) => foldersOf(path).some((name) => VENDORED_ANYWHERE.test(name)) ||
    foldersAboveInclude(path).some((name, index, all) => VENDORED.test(name) || (COPIED_LIBRARY.test(name) && AUXILIARY.test(all[index - 1] ?? '')));
/** Tests, examples and the like. */
const isAuxiliary = (path) => foldersAboveInclude(path).some((name) => AUXILIARY.test(name)) ||
    (includeFolderOf(path) === undefined && /^test_|[-_](unit)?tests?\.\w+$/.test((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path)));
/** Input for tests, or text for the documentation: it may never be meant to compile. */
const isSampleText = (path) => (isAuxiliary(path) || foldersAboveInclude(path).includes('fixtures')) &&
    foldersAboveInclude(path).some((name) => /^(docs?|snippets|(test[-_]?)?data|fixtures|inputs?|expected|golden)$/i.test(name));
const isDetailName = (name) => DETAIL.test(name);
const isDetail = (path) => foldersOf(path).some(isDetailName) || /(^|[-_.])(internal|private|priv)\.\w+$|_p\.h$/i.test((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
/** The word in a path or condition that names a platform other than this one. */
const otherPlatformIn = (text) => OTHER_PLATFORM.exec(text.replace(/_MSC_VER/, 'msvc'))?.[1];


/***/ }),

/***/ 5881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSarif: () => (/* binding */ renderSarif)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_version_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2621);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3200);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4031);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2794);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7994);






const LEVELS = { error: 'error', warning: 'warning', notice: 'note', off: 'none' };
const artifact = (path) => ({ uri: (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .encodePath */ .O0)(path), uriBaseId: '%SRCROOT%' });
/** In a SARIF message, square brackets make links and braces make placeholders. */
const plain = (text) => text.replace(/\](?=\()/g, '\\]');
function toResult({ rule, severity, message, path, line, column, fingerprint, fix, preexisting, impact, symbol, before, after, witness, }, hasBase) {
    const artifactChanges = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(fix?.edits ?? [], (edit) => edit.path)].map(([file, edits]) => ({
        artifactLocation: artifact(file),
        replacements: edits.map((edit) => ({
            deletedRegion: { startLine: edit.line, startColumn: 1, endLine: edit.line + edit.deleteLines, endColumn: 1 },
            insertedContent: { text: edit.text },
        })),
    }));
    return {
        ruleId: rule,
        ruleIndex: _rules_index_js__WEBPACK_IMPORTED_MODULE_0__.RULES.findIndex(({ id }) => id === rule),
        level: LEVELS[severity],
        message: { text: plain(message) },
        locations: [
            { physicalLocation: { artifactLocation: artifact(path), region: { startLine: line, startColumn: column } } },
        ],
        partialFingerprints: { 'headerproof/v1': fingerprint },
        ...(hasBase && { baselineState: preexisting ? 'unchanged' : 'new' }),
        ...(fix && { fixes: [{ description: { text: 'Compiled by headerproof' }, artifactChanges }] }),
        ...(impact && { properties: { impact, symbol, before, after, witness } }),
    };
}
function renderSarif(report) {
    const rules = _rules_index_js__WEBPACK_IMPORTED_MODULE_0__.RULES.map(({ id, summary, level }) => ({
        id,
        shortDescription: { text: summary },
        fullDescription: { text: summary },
        help: {
            text: `${summary} Set its level under "rules: ${id}:" in .headerproof.yml, or silence one line with the comment "headerproof: ignore ${id}".`,
        },
        defaultConfiguration: { level: LEVELS[level], enabled: level !== 'off' },
    }));
    const notifications = [
        ...(0,_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .withStatus */ .zC)(report, 'skipped').map(({ path, reason = '', remedy = '' }) => `${path} was skipped: it ${reason}. ${remedy}`),
        ...report.notes,
        ...(report.incomplete ? [report.incomplete] : []),
    ];
    const log = {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'headerproof', semanticVersion: _model_version_js__WEBPACK_IMPORTED_MODULE_4__/* .VERSION */ .x, rules } },
                invocations: [
                    {
                        executionSuccessful: report.incomplete === undefined,
                        toolExecutionNotifications: notifications.map((text) => ({
                            level: 'note',
                            message: { text: plain(text) },
                        })),
                    },
                ],
                results: report.findings.map((finding) => toResult(finding, report.base !== undefined)),
            },
        ],
    };
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_5__/* .renderJson */ .h)(log);
}


/***/ })

};
