export const id = 1007;
export const ids = [1007];
export const modules = {

/***/ 11007:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   releaseNotesOn: () => (/* binding */ releaseNotesOn)
/* harmony export */ });
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33838);
/* harmony import */ var _commands_release_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11391);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(240);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14031);
/* harmony import */ var _report_release_notes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29791);






function cutToFit(notes) {
    const bytes = Buffer.from(notes);
    if (bytes.length <= _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.releaseNotesBytes)
        return notes;
    const end = bytes.lastIndexOf('\n', _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.releaseNotesBytes);
    return `${bytes.toString('utf8', 0, end)}\n\n\`headerproof release\` prints the rest.\n`;
}
/** Sets the output `next-version` and gives the notes on a pushed tag. They are an extra, so no failure fails the job. */
async function releaseNotesOn(repository, tag, options) {
    const release = { ...options, tag, base: undefined, head: 'HEAD', isCheckedOut: true };
    try {
        const previous = await (0,_commands_release_js__WEBPACK_IMPORTED_MODULE_1__.previousRelease)(repository, release);
        if (!previous)
            return '';
        const described = await (0,_commands_release_js__WEBPACK_IMPORTED_MODULE_1__.describeRelease)(repository, previous, release);
        _actions_core__WEBPACK_IMPORTED_MODULE_0__.setOutput('next-version', described.next);
        return `\n${cutToFit((0,_report_release_notes_js__WEBPACK_IMPORTED_MODULE_4__.renderReleaseMarkdown)(described))}`;
    }
    catch (error) {
        return `\n> [!WARNING]\n> There are no release notes: ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .markdownMessage */ .ju)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .explainFailure */ .SP)(error))}\n`;
    }
}


/***/ }),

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


/***/ })

};
