export const id = 9791;
export const ids = [9791];
export const modules = {

/***/ 10889:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CP: () => (/* binding */ likewise),
/* harmony export */   Hp: () => (/* binding */ otherSymbolsIn),
/* harmony export */   RO: () => (/* binding */ rowsOf)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);



const CODE = /`[^`]*`/g;
/** The class or namespace of a name, or else its first words: `LIB_LOG` for `LIB_LOG_INFO`. */
const familyOf = (symbol) => /^.*(?=::|\.)/s.exec(symbol)?.[0] ?? /^[^_]+(_[^_]+(?=_))?(?=_)/.exec(symbol)?.[0] ?? symbol;
/** The same change to anything: "`…` changed from `int` to `long`". */
function byChange(finding) {
    const change = finding.message.replaceAll((0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(finding.symbol ?? ''), '\0');
    return / from `.*` to `/.test(change) && !change.startsWith('The value of') ? change : finding;
}
/** Changes of one kind to one family of names. */
const byFamily = ({ path, symbol = '', message }) => [path, familyOf(symbol), message.replace(CODE, '').replace(/\d+/g, '')].join('\0');
function gather(findings, [keyOf, ...further]) {
    if (!keyOf)
        return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings, ({ message }) => message).values()];
    const groups = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings, keyOf).values()];
    const isMany = (group) => group.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.separateRows;
    return [...groups.filter(isMany), ...gather(groups.filter((group) => !isMany(group)).flat(), further)];
}
/** One row for findings with the same words, and for related API changes. The order of the findings is kept. */
function rowsOf(findings) {
    const positions = new Map(findings.map((finding, index) => [finding, index]));
    const inOrder = (a, b) => (positions.get(a) ?? 0) - (positions.get(b) ?? 0);
    const alike = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(findings, ({ severity, preexisting, rule, impact, accepted }) => [severity, preexisting, rule, impact, accepted].join('\0'));
    return [...alike.values()]
        .flatMap((group) => gather(group, group[0].impact ? [byChange, byFamily] : []))
        .map((row) => row.sort(inOrder))
        .sort(([a], [b]) => inOrder(a, b));
}
/** The names that a row stands for, besides that of its first finding. */
const otherSymbolsIn = ([first, ...rest]) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(rest.flatMap(({ symbol }) => (symbol === undefined || symbol === first.symbol ? [] : symbol)));
function likewise(row, most) {
    const others = otherSymbolsIn(row);
    return others.length > 0 ? ` Likewise ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(others.map(_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY), most)}.` : '';
}


/***/ }),

/***/ 29791:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderReleaseMarkdown: () => (/* binding */ renderReleaseMarkdown),
/* harmony export */   renderReleaseText: () => (/* binding */ renderReleaseText)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14031);
/* harmony import */ var _related_changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(10889);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57994);






const SECTIONS = ['Removed', 'Changed', 'Deprecated', 'Added'];
const IMPACT_NAMES = { source: 'breaks source', abi: 'breaks ABI', behavior: '', addition: '' };
function sectionOf({ rule, impact, after }) {
    if (impact === 'addition')
        return 'Added';
    if (rule === 'symbol-deprecated')
        return 'Deprecated';
    return rule.endsWith('-removed') && after === undefined ? 'Removed' : 'Changed';
}
const SENTENCE = /(?:`[^`]*`|[^`])*?\.(?= |$)/g;
const LIST_OF_NAMES = /`, `[^`]*` and (`[^`]*`|\d+ more)\.$/;
/** The first sentence says what changed, and the second may list what changed with it. The rest is for the author. */
function whatChanged({ message }) {
    const [first = message, second = ''] = message.match(SENTENCE) ?? [];
    return LIST_OF_NAMES.test(second) ? first + second : first;
}
function namesIn(added) {
    const byKind = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(added, ({ message }) => message.startsWith('An overload of'));
    const [names, overloads] = [false, true].map((isOverload) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)((byKind.get(isOverload) ?? []).map(({ symbol = '' }) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(symbol))).join(', '));
    return [names, overloads && `overloads of ${overloads}`].filter(Boolean).join('; ');
}
function entryOf(row) {
    const [first] = row;
    const remarks = [
        IMPACT_NAMES[first.impact ?? 'behavior'],
        row.every(({ unstable }) => unstable) && 'unstable API',
        row.every(({ deprecated }) => deprecated) && 'was deprecated',
        first.configurations && `under ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(first.configurations.map(_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY))}`,
    ].filter(Boolean);
    return `${whatChanged(first)}${(0,_related_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .likewise */ .CP)(row, Infinity)}${remarks.length > 0 ? ` (${remarks.join('; ')})` : ''}`;
}
/** New names need no sentence each, so they are listed by header. */
function entriesOf(changes) {
    const isNewName = ({ rule, before }) => rule === 'symbol-added' && before === undefined;
    const gravity = ({ impact = 'addition', unstable }) => _model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .IMPACTS */ .wD.indexOf(impact) + (unstable && (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .isBreak */ .kn)(impact) ? 1.5 : 0);
    const others = changes.filter((change) => !isNewName(change)).sort((a, b) => gravity(a) - gravity(b));
    const byHeader = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(changes.filter(isNewName), ({ path }) => path)];
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([
        ...byHeader.map(([path, added]) => `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(path)}: ${namesIn(added)}`),
        ...(0,_related_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .rowsOf */ .RO)(others).map(entryOf),
    ]);
}
function sectionsOf(release) {
    const bySection = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(release.changes, sectionOf);
    const gaps = (0,_summary_js__WEBPACK_IMPORTED_MODULE_2__/* .causesOfGaps */ .B4)(release).flatMap(({ reasons, remedy }) => reasons.map(({ reason, paths }, index) => {
        const advice = index === reasons.length - 1 ? ` ${remedy}` : '';
        return `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(paths.map(_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY))}: ${reason}.${advice}`;
    }));
    return [
        ...SECTIONS.map((title) => ({ title, entries: entriesOf(bySection.get(title) ?? []) })),
        { title: 'Not compared', entries: gaps },
        { title: 'Notes', entries: release.notes },
    ].filter(({ entries }) => entries.length > 0);
}
function versionSentences({ from, bump, next, declared = '', declaredIs, coverage, unchecked, changes, }) {
    const breaks = changes.filter(({ impact, unstable }) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_4__/* .isBreak */ .kn)(impact) && !unstable).length;
    const reason = {
        major: `has ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(breaks, 'breaking change')}`,
        minor: changes.some(({ impact }) => impact === 'addition') ? 'grew' : 'broke only where it is unstable',
        patch: 'has no additions or breaks',
        none: 'is unchanged',
    }[bump];
    const headers = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(unchecked.map(({ path }) => path)).length, 'header');
    const verdict = {
        'not-raised': `The project still declares ${declared}.`,
        'too-low': `The declared version, ${declared}, is too low.`,
        enough: `The declared version, ${declared}, is enough${coverage === 'partial' && bump !== 'major' ? ' for what was compared' : ''}.`,
    };
    return [
        `The next version is at least ${next}: since ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(from)}, the public API ${reason}.`,
        ...(coverage === 'partial' ? [`Coverage is partial: ${headers} could not be fully compared.`] : []),
        ...(declaredIs ? [verdict[declaredIs]] : []),
    ].join(' ');
}
function renderReleaseText(release) {
    const sections = sectionsOf(release).flatMap(({ title, entries }) => [
        '',
        title,
        ...entries.map((entry) => `  - ${entry}`),
    ]);
    return [versionSentences(release), ...sections].map((line) => `${(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(line)}\n`).join('');
}
function renderReleaseMarkdown(release) {
    const blocks = [
        `## API changes since ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .markdownMessage */ .ju)((0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(release.from))}`,
        (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .markdownMessage */ .ju)(versionSentences(release)),
        ...sectionsOf(release).flatMap(({ title, entries }) => [
            `### ${title}`,
            entries.map((entry) => `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .markdownMessage */ .ju)(entry)}`).join('\n'),
        ]),
    ];
    return `${blocks.join('\n\n')}\n`;
}


/***/ })

};
