export const id = 9383;
export const ids = [9383,643];
export const modules = {

/***/ 44621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ includeFolderOf)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);

const isIncludeFolder = (name) => /^include$/i.test(name);
/** The `include` folder that holds a file. */
function includeFolderOf(path) {
    const folders = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(path).split('/');
    const index = folders.findLastIndex(isIncludeFolder);
    return index < 0 ? undefined : folders.slice(0, index + 1).join('/');
}


/***/ }),

/***/ 52621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 10643:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderSarif: () => (/* binding */ renderSarif)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_version_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52621);
/* harmony import */ var _rules_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85755);
/* harmony import */ var _system_address_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36845);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14031);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32794);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(57994);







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
        helpUri: `${_system_address_js__WEBPACK_IMPORTED_MODULE_3__/* .DOCS_URL */ .aq}/rules/${id}.md`,
        help: {
            text: `${summary} Set its level under "rules: ${id}:" in .headerproof.yml, or silence one line with the comment "headerproof: ignore ${id}".`,
        },
        defaultConfiguration: { level: LEVELS[level], enabled: level !== 'off' },
    }));
    const skipped = (0,_summary_js__WEBPACK_IMPORTED_MODULE_4__/* .withStatus */ .zC)(report, 'skipped');
    const notifications = [
        ...skipped.map(({ path, reason = '', remedy = '' }) => `${path} was skipped: it ${reason}. ${remedy}`),
        ...report.unchecked
            .filter(({ path }) => !skipped.some((header) => header.path === path))
            .map(({ path, reason, remedy }) => `${path} was not wholly checked: it ${reason}. ${remedy}`),
        ...report.notes,
        ...(report.incomplete ? [report.incomplete] : []),
    ];
    const log = {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'headerproof', informationUri: _system_address_js__WEBPACK_IMPORTED_MODULE_3__/* .HOME_PAGE */ .Ko, semanticVersion: _model_version_js__WEBPACK_IMPORTED_MODULE_5__/* .VERSION */ .x, rules } },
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
