export const id = 3819;
export const ids = [3819];
export const modules = {

/***/ 83819:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lineOfCommit: () => (/* binding */ lineOfCommit),
/* harmony export */   renderTotals: () => (/* binding */ renderTotals)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14031);




const SUBJECT_WIDTH = 48;
const outcomeOf = ({ incomplete, verdict }) => (incomplete === undefined ? verdict : 'stop');
function worstOf({ incomplete, findings }) {
    if (incomplete !== undefined)
        return incomplete;
    const fresh = findings.filter(({ preexisting, severity }) => !preexisting && severity !== 'notice');
    const [worst] = fresh;
    if (!worst)
        return '';
    const more = fresh.length > 1 ? `, and ${fresh.length - 1} more` : '';
    return `${worst.severity}: ${worst.rule} ${worst.symbol ?? `${worst.path}:${worst.line}`}${more}`;
}
function lineOfCommit({ commit, subject, seconds, report }) {
    const cells = [
        commit.slice(0, 8),
        outcomeOf(report),
        report.coverage.padEnd(7),
        `${seconds.toFixed(1)} s`.padStart(7),
        (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .truncate */ .xv)(subject, SUBJECT_WIDTH).padEnd(SUBJECT_WIDTH),
        worstOf(report),
    ];
    return `${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(cells.join('  ')).trimEnd()}\n`;
}
/** The causes that made the most commits partial, each with its remedy. */
function frequentGaps(commits) {
    const gaps = commits.flatMap(({ commit, report }) => report.unchecked.map((gap) => {
        const isPrivate = report.headers.some((header) => header.path === gap.path && !header.public);
        return { ...gap, commit, isPrivate };
    }));
    const causes = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(gaps, ({ kind, remedy }) => `${kind} ${remedy}`).values()]
        .map((same) => ({ same, commits: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(same.map(({ commit }) => commit)).length }))
        .sort((a, b) => b.commits - a.commits)
        .slice(0, _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.replayedGapCauses);
    const lines = causes.flatMap(({ same, commits: amount }) => {
        const [{ path, reason, remedy }] = same;
        const others = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(same.map((gap) => gap.path)).slice(1);
        return [
            `  ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(amount, 'commit')}: ${path} ${reason}.${others.length > 0 ? ` Likewise ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(others)}.` : ''}`,
            `    ${remedy}`,
        ];
    });
    // Excluding a public header would hide its API, and a lack of time is no fault of the file.
    const excludable = causes.flatMap(({ same }) => same.filter((gap) => gap.isPrivate && gap.kind !== 'time'));
    const paths = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(excludable.map(({ path }) => path.replace(/[\\*?[\]{}()!+@]/g, '\\$&'))).sort();
    const exclusion = [
        '',
        'Or leave the private headers among them unchecked, with this in .headerproof.yml:',
        '',
        'exclude:',
        ...paths.map((path) => `  - ${JSON.stringify(path)}`),
    ];
    return causes.length > 0 ? ['', 'Most often not checked:', ...lines, ...(paths.length > 0 ? exclusion : [])] : [];
}
function renderTotals({ commits }) {
    if (commits.length === 0)
        return 'No commit touches a header.\n';
    const amount = (holds) => commits.filter(({ report }) => holds(report)).length;
    const withOutcome = (outcome) => amount((report) => outcomeOf(report) === outcome);
    const totals = [
        `${withOutcome('pass')} passed`,
        `${withOutcome('fail')} failed`,
        ...(withOutcome('stop') > 0 ? [`${withOutcome('stop')} could not finish`] : []),
        `${amount(({ coverage }) => coverage === 'partial')} with partial coverage`,
    ];
    const seconds = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .sum */ .cz)(commits.map((one) => one.seconds)).toFixed(1);
    const failed = commits
        .find(({ report }) => outcomeOf(report) === 'fail' && report.base !== undefined)
        ?.commit.slice(0, 8);
    const lines = [
        '',
        `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .count */ .U9)(commits.length, 'commit')} in ${seconds} s: ${totals.join(', ')}.`,
        ...(failed ? [`For the full report: headerproof check --base ${failed}~1 --head ${failed}`] : []),
        ...frequentGaps(commits),
    ];
    return lines.map((line) => `${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(line)}\n`).join('');
}


/***/ })

};
