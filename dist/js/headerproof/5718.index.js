export const id = 5718;
export const ids = [5718];
export const modules = {

/***/ 89541:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cm: () => (/* binding */ sameContent),
/* harmony export */   FB: () => (/* binding */ isAmong),
/* harmony export */   Mo: () => (/* binding */ SAME_FILE_AND_TEXT),
/* harmony export */   OR: () => (/* binding */ SAME_LINE),
/* harmony export */   QP: () => (/* binding */ sameKeyCounted),
/* harmony export */   RB: () => (/* binding */ newAmong),
/* harmony export */   a9: () => (/* binding */ SAME_ERROR),
/* harmony export */   p7: () => (/* binding */ SAME_TEXT)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23302);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86487);
/* harmony import */ var _project_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76284);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22591);





/** The faults of `now` that `old` does not account for, in their order. */
function newAmong(now, old, { keyOf, isCounted, isAdded }) {
    const known = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(old, (fault) => keyOf(fault, 'old'));
    const surplus = new Set([...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(now, (fault) => keyOf(fault, 'new'))].flatMap(([key, alike]) => {
        const count = known.get(key)?.length ?? 0;
        if (count === 0)
            return alike;
        if (!isCounted?.(alike[0]))
            return [];
        return alike.toSorted((a, b) => Number(isAdded?.(a) ?? 0) - Number(isAdded?.(b) ?? 0)).slice(count);
    }));
    return now.filter((fault) => surplus.has(fault));
}
const isAmong = (fault, others, match) => newAmong([fault], others, match).length === 0;
/** For two compiles of the same text. */
const SAME_ERROR = { keyOf: _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .describeError */ .Uc };
/** For two compiles of the same text under other flags, which may word an error differently. */
const SAME_LINE = { keyOf: ({ path, line }) => `${path}:${line}` };
/** For the two sides of a unit of many files, where lines have moved. */
const SAME_FILE_AND_TEXT = { keyOf: (error) => `${error.path} ${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .gistOf */ .vs)(error)}` };
/** For the two sides of one file, which may have been renamed. */
const SAME_TEXT = { keyOf: _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .gistOf */ .vs };
/**
 * For the two sides of a file that fails on both. An unknown name is one fault however often it is used; any other
 * error is new as soon as there is one more of it.
 */
const sameContent = (head, base, isAdded) => ({
    keyOf: (error, age) => `${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .gistOf */ .vs)(error)} ${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .isAboutUnknownName */ .T)(error) ? ((0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .suspectsOf */ .k_)(age === 'new' ? head : base, error)[0] ?? '') : ''}`,
    isCounted: (error) => !(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .isAboutUnknownName */ .T)(error),
    isAdded: (error) => (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_4__/* .routeOf */ .Lu)(error).some(isAdded),
});
/** For what a rule finds on both sides: each old fault accounts for one with its key. */
const sameKeyCounted = (keyOf, isAdded) => ({
    keyOf,
    isCounted: () => true,
    isAdded,
});


/***/ }),

/***/ 44621:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ includeFolderOf)
/* harmony export */ });
/** The `include` folder that holds a file. */
const includeFolderOf = (path) => /^(?:.*\/)?include(?=\/)/is.exec(path)?.[0];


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

/***/ 64318:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ limitSkip)
/* harmony export */ });
/* unused harmony export SKIP_KINDS */
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);

/** The causes of partial coverage. Each has a section in docs/partial.md. */
const SKIP_KINDS = (/* unused pure expression or super */ null && ([
    'generated',
    'library',
    'submodule',
    'platform',
    'compiler',
    'language',
    'module',
    'define',
    'inactive',
    'part',
    'link',
    'api',
    'limit',
    'aborted',
    'time',
    'blocked',
]));
/** The gap for what a limit left out. `reason` completes "This header …". */
const limitSkip = (id, reason) => ({
    kind: 'limit',
    reason,
    remedy: _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMIT_TABLE */ .d9[id].remedy,
});


/***/ }),

/***/ 52621:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 10643:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSarif: () => (/* binding */ renderSarif)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52621);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85755);
/* harmony import */ var _system_address_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36845);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14031);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32794);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57994);







const LEVELS = { error: 'error', warning: 'warning', notice: 'note', off: 'none' };
const artifact = (path) => ({ uri: (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .encodePath */ .O0)(path), uriBaseId: '%SRCROOT%' });
/** In a SARIF message, square brackets make links and braces make placeholders. */
const plain = (text) => text.replace(/\](?=\()/g, '\\]');
function toResult({ rule, severity, message, path, line, column, fingerprint, fix, preexisting, impact, symbol, before, after, witness, }, hasBase) {
    const artifactChanges = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(fix?.edits ?? [], (edit) => edit.path)].map(([file, edits]) => ({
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
        // Code scanning reads only the second. A hash of the line's text would join two findings on one line.
        partialFingerprints: { 'headerproof/v1': fingerprint, primaryLocationLineHash: `${fingerprint}:1` },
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
        helpUri: `${_system_address_js__WEBPACK_IMPORTED_MODULE_4__/* .DOCS_URL */ .aq}/rules/${id}.md`,
        help: {
            text: `${summary} Set its level under "rules: ${id}:" in .headerproof.yml, or silence one line with the comment "headerproof: ignore ${id}".`,
        },
        defaultConfiguration: { level: LEVELS[level], enabled: level !== 'off' },
    }));
    const skipped = (0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .withStatus */ .zC)(report, 'skipped');
    const notifications = [
        ...skipped.map(({ path, reason = '', remedy = '' }) => `${path} was skipped: it ${reason}. ${remedy}`),
        ...report.unchecked
            .filter(({ path }) => !skipped.some((header) => header.path === path))
            .map(({ path, reason, remedy }) => `${path} was not fully checked: it ${reason}. ${remedy}`),
        ...report.notes,
        ...(report.incomplete ? [report.incomplete] : []),
    ];
    const log = {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'headerproof', informationUri: _system_address_js__WEBPACK_IMPORTED_MODULE_4__/* .HOME_PAGE */ .Ko, semanticVersion: _model_version_js__WEBPACK_IMPORTED_MODULE_5__/* .VERSION */ .x, rules } },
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
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_6__/* .renderJson */ .h)(log);
}


/***/ })

};
