export const id = 2795;
export const ids = [2795];
export const modules = {

/***/ 98193:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ BREAK_ADVICE)
/* harmony export */ });
const BREAK_ADVICE = 'Keep the old form, or accept the break and release a major version.';


/***/ }),

/***/ 22795:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  renderMarkdown: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/system/address.ts
var address = __webpack_require__(36845);
;// CONCATENATED MODULE: ./src/report/markdown-parts.ts


const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' };
const table = (head, rows) => [head.map((cell) => cell.replace(/:$/, '')), head.map((cell) => (cell.endsWith(':') ? '--:' : '---')), ...rows]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
/** `summary` is HTML of our own. */
const collapsed = (summary, body) => `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
const linked = (label, url) => (url ? `[${label}](${url})` : label);
const lineLink = ({ path, line }, label, { files }) => linked(label, files && `${files}/${(0,report_escape/* encodePath */.O0)(path)}#L${line}`);
const docsLink = (label, page, { docs = address/* DOCS_URL */.aq }) => linked(label, `${docs}/${page}`);
const ruleLink = ({ rule }, links) => `<sub>${docsLink((0,report_escape/* markdownText */.p7)(rule), `rules/${(0,report_escape/* encodePath */.O0)(rule)}.md`, links)}</sub>`;

// EXTERNAL MODULE: ./src/report/summary.ts
var summary = __webpack_require__(57994);
;// CONCATENATED MODULE: ./src/report/markdown-coverage.ts






const INTERFACE_NAMES = {
    changed: '**interface changed**',
    unchanged: 'implementation only',
    'not-compared': 'not compared',
};
function costOf({ cost }) {
    if (!cost)
        return '';
    return cost.before === undefined || cost.before === cost.after
        ? (0,model_text/* thousands */.oh)(cost.after)
        : `${(0,model_text/* thousands */.oh)(cost.before)} → ${(0,model_text/* thousands */.oh)(cost.after)}`;
}
function includeGraph(headers) {
    const edges = ['added', 'removed', 'kept']
        .flatMap((kind) => headers.flatMap(({ path, includes }) => (includes?.[kind] ?? []).map((target) => ({ kind, path, target }))))
        .slice(0, limits/* LIMITS */.b1.graphEdges);
    const names = [...new Set(edges.flatMap(({ path, target }) => [path, target]))];
    const arrows = { added: '==>|added|', removed: '-.->|removed|', kept: '-->' };
    const lines = [
        ...names.map((name, index) => `n${index}[${(0,report_escape/* mermaidLabel */._b)(name)}]`),
        ...edges.map(({ kind, path, target }) => `n${names.indexOf(path)} ${arrows[kind]} n${names.indexOf(target)}`),
    ];
    return edges.length > 0
        ? [collapsed('How the includes changed', (0,report_escape/* fence */.EU)('mermaid', ['flowchart LR', ...lines].join('\n  ')))]
        : [];
}
const GAP_TITLES = {
    generated: 'A generated header is missing',
    library: 'A library is not installed',
    submodule: 'A submodule is not checked out',
    platform: 'Code for another platform',
    compiler: 'The compiler lacks a feature',
    language: 'Another language',
    module: 'C++ modules',
    define: 'A define is missing',
    inactive: 'Changed lines are inactive',
    part: 'A fragment is never included',
    link: 'A symbolic link is broken',
    api: 'The API was not fully compared',
    limit: 'A limit was reached',
    aborted: 'The compiler crashed or timed out',
    time: 'The time ran out',
    blocked: 'Dependents wait for a fix',
};
/** `most` bounds the number of causes. */
function gapsSection(report, most, links) {
    const causes = (0,summary/* causesOfGaps */.B4)(report);
    const items = causes.slice(0, most).map(({ kind, remedy, reasons }) => {
        const anchor = GAP_TITLES[kind].toLowerCase().replaceAll('+', '').replaceAll(' ', '-');
        const { kept, beyond } = (0,limits/* withinLimit */.zl)('reasonsPerGap', reasons);
        const lines = kept.map(({ reason, paths }) => {
            const files = (0,model_text/* listOf */.c3)(paths.map((path) => (0,report_escape/* markdownCode */.D9)(path)), limits/* LIMITS */.b1.pathsPerReason);
            return `- ${files}${paths.length > 1 ? ': each' : ''} ${(0,report_escape/* markdownMessage */.ju)(reason)}.`;
        });
        return [
            `**${docsLink(GAP_TITLES[kind], `partial.md#${anchor}`, links)}**`,
            [...lines, ...(beyond.length > 0 ? [`- …and ${beyond.length} more like these.`] : [])].join('\n'),
            (0,report_escape/* markdownMessage */.ju)(remedy),
        ].join('\n\n');
    });
    const rest = causes.length > most ? [`…and ${(0,model_text/* count */.U9)(causes.length - most, 'more cause')}.`] : [];
    return causes.length > 0 ? ['### Not checked', ...items, ...rest] : [];
}
/** `most` bounds each list. */
function coverageSection(report, most, isOpen) {
    const checked = (0,summary/* withStatus */.zC)(report, 'checked').sort((a, b) => Number(a.involvement === 'affected') - Number(b.involvement === 'affected'));
    const hasApi = checked.some((header) => header.public);
    const rows = checked
        .slice(0, most)
        .map((header) => [
        (0,report_escape/* markdownCode */.D9)(header.path, true),
        header.through
            ? `${header.involvement}, checked through ${(0,report_escape/* markdownCode */.D9)(header.through, true)}`
            : header.involvement,
        header.interface
            ? header.involvement === 'affected' && header.interface === 'unchanged'
                ? 'unchanged'
                : INTERFACE_NAMES[header.interface]
            : header.public || !hasApi
                ? ''
                : 'private',
        costOf(header),
        header.cost ? (0,model_text/* count */.U9)(header.cost.rebuilds, 'file') : '',
    ]);
    const rest = checked.length > most ? `\n\n…and ${(0,model_text/* count */.U9)(checked.length - most, 'more header')}.` : '';
    const filled = (cells) => cells.filter((_, column) => rows.some((row) => row[column]));
    const listing = table(filled(['Header', 'Change', 'API', 'Lines included:', 'Rebuilds:']), rows.map(filled)) + rest;
    const standIns = (0,collections/* unique */.Am)(report.headers.flatMap((header) => header.standIns ?? []));
    const notes = [
        ...report.notes.filter((note) => !(0,summary/* isLoosening */.f_)(note)),
        ...(standIns.length > 0 ? [`Compiled with stubs for ${(0,model_text/* listOf */.c3)(standIns.map(model_text/* code */.aY))}.`] : []),
    ];
    const remarks = [
        ...notes.slice(0, most).map((note) => `- ${(0,report_escape/* markdownMessage */.ju)(note)}`),
        ...(notes.length > most ? [`- …and ${(0,model_text/* count */.U9)(notes.length - most, 'more note')}.`] : []),
    ];
    if (report.headers.length + remarks.length === 0)
        return [];
    return [
        '### What was checked',
        [`${(0,report_escape/* markdownText */.p7)((0,summary/* workDoneIn */.tx)(report))}.`, ...(0,summary/* publicSetOf */.jV)(report).map((sentence) => (0,report_escape/* markdownMessage */.ju)(sentence))].join(' '),
        ...(remarks.length > 0 ? [remarks.join('\n')] : []),
        ...(rows.length > 0
            ? [isOpen && rows.length <= 25 ? listing : collapsed((0,model_text/* count */.U9)(checked.length, 'header'), listing)]
            : []),
        ...includeGraph(report.headers),
    ];
}

// EXTERNAL MODULE: ./src/model/api-verdict.ts
var api_verdict = __webpack_require__(98193);
// EXTERNAL MODULE: ./src/report/related-changes.ts
var related_changes = __webpack_require__(10889);
;// CONCATENATED MODULE: ./src/report/markdown-findings.ts







const IMPACT_NAMES = { source: 'Source break', abi: 'ABI break', behavior: 'Behavior', addition: 'Addition' };
const isPlainAddition = ({ impact, severity }) => impact === 'addition' && severity === 'notice';
function findingTable(rows, links) {
    const cells = rows.map((row) => {
        const [finding] = row;
        // Related changes are told apart by name, so one place in each file will do.
        const all = (0,related_changes/* otherSymbolsIn */.Hp)(row).length > 0 ? (0,collections/* uniqueBy */.pD)(row, ({ path }) => path) : row;
        const { kept, beyond } = (0,limits/* withinLimit */.zl)('placesPerRow', all);
        const places = kept.map((one) => lineLink(one, (0,report_escape/* markdownCode */.D9)(`${one.path}:${one.line}`, true), links));
        const rest = beyond.length > 0 ? [`and ${beyond.length} more`] : [];
        const impact = finding.impact ? `**${IMPACT_NAMES[finding.impact]}:** ` : '';
        const message = finding.message.replace(` ${api_verdict/* BREAK_ADVICE */.V}`, '') + (0,related_changes/* likewise */.CP)(row, limits/* LIMITS */.b1.namesPerRow);
        return [
            ICONS[finding.severity],
            [...places, ...rest].join(' '),
            `${impact}${(0,report_escape/* markdownMessage */.ju)(message, true)} ${ruleLink(finding, links)}`,
        ];
    });
    return table(['', 'Where', 'What'], cells);
}
/** One for each row. */
function proofs(rows) {
    const firsts = rows.map((row) => row.find(({ witness }) => witness)?.witness);
    const witnesses = (0,collections/* unique */.Am)(firsts.flatMap((witness) => (witness ? (0,report_escape/* fence */.EU)('cpp', witness) : [])));
    const verbs = witnesses.length === 1 ? 'compiles at the base and fails' : 'compile at the base and fail';
    return witnesses.length > 0
        ? [collapsed(`Proof: ${(0,model_text/* count */.U9)(witnesses.length, 'client')} that ${verbs} now`, witnesses.join('\n\n'))]
        : [];
}
function severitySection(all, severity, links) {
    const rows = all.filter(([finding]) => finding.severity === severity && !finding.preexisting);
    const title = severity === 'error' ? '### Errors' : '### Warnings';
    return rows.length > 0 ? [title, findingTable(rows, links), ...proofs(rows)] : [];
}
/** What asks nothing of the author stays folded. */
function noticesSection(rows, links) {
    const fresh = rows.filter(([finding]) => finding.severity === 'notice' && !finding.preexisting && !isPlainAddition(finding));
    const old = rows.filter(([{ preexisting }]) => preexisting);
    return [
        ...(fresh.length > 0
            ? [collapsed((0,model_text/* count */.U9)(fresh.flat().length, 'notice'), [findingTable(fresh, links), ...proofs(fresh)].join('\n\n'))]
            : []),
        ...(old.length > 0
            ? [collapsed(`${(0,model_text/* count */.U9)(old.flat().length, 'finding')} that the base already had`, findingTable(old, links))]
            : []),
    ];
}
function apiDiff(findings) {
    const lines = findings
        .toSorted((a, b) => Number(a.impact === 'addition') - Number(b.impact === 'addition') || a.line - b.line)
        .flatMap(({ before, after, symbol = '' }) => {
        const scope = symbol.includes('::') ? `  // in ${(0,report_escape/* oneLine */.TN)(symbol.slice(0, symbol.lastIndexOf('::')))}` : '';
        const show = (sign, text) => text === undefined ? [] : [`${sign} ${(0,model_text/* truncate */.xv)((0,report_escape/* oneLine */.TN)(text), 300)}${scope}`];
        return before === after ? show('!', after) : [...show('-', before), ...show('+', after)];
    });
    return (0,report_escape/* fence */.EU)('diff', [...new Set(lines)].join('\n'));
}
const isApiChange = ({ before, after }) => (before ?? after) !== undefined;
/** `findings` are those of `all` that fit. */
function apiSection(findings, all) {
    const changes = findings.filter(isApiChange);
    const total = all.filter(isApiChange).length;
    const byHeader = (0,collections/* groupBy */.$z)(changes, ({ path }) => path);
    const listing = [...byHeader].flatMap(([path, own]) => [(0,report_escape/* markdownCode */.D9)(path), apiDiff(own)]).join('\n\n');
    if (changes.length === 0)
        return [];
    const size = `${(0,model_text/* count */.U9)(changes.length, 'change')} in ${(0,model_text/* count */.U9)(byHeader.size, 'header')}`;
    const title = total > changes.length ? `### API changes (${changes.length} of ${total})` : '### API changes';
    return [title, changes.length > limits/* LIMITS */.b1.openApiChanges ? collapsed(size, listing) : listing];
}

;// CONCATENATED MODULE: ./src/report/markdown.ts








const BUMP_REASONS = {
    patch: 'the public API has no additions or breaks',
    minor: 'the public API grew',
    major: 'existing clients break',
};
/** What the author should do now. */
function nextStepOf(report, links) {
    const errors = report.findings.filter(({ severity }) => severity === 'error');
    const intended = `If a break is intended, ${docsLink('accept it', 'red-check.md#the-break-is-intended', links)} with a label or an \`accept\` entry.`;
    if (report.incomplete !== undefined)
        return 'Fix the cause below, and run the check again.';
    if (errors.length > 0)
        return `Fix the ${errors.length === 1 ? 'error' : 'errors'} below.${errors.some(({ impact }) => impact) ? ` ${intended}` : ''}`;
    if (report.coverage === 'partial')
        return 'No error was found in what was checked. Review the files under "Not checked" by hand, or follow the advice there.';
    return (0,summary/* countOf */.pq)(report, 'warning') > 0 ? 'Nothing blocks the merge, but read the warnings.' : 'Nothing to do.';
}
function bumpSentenceOf(report) {
    if (report.bump === 'none')
        return [];
    const isCertain = report.coverage === 'full' || report.bump !== 'patch';
    return [`Version bump: **${(0,summary/* bumpInWords */.Vt)(report)}**${isCertain ? `, because ${BUMP_REASONS[report.bump]}` : ''}.`];
}
function render(report, shown, rows, options) {
    const icon = report.verdict === 'fail' ? '❌' : report.coverage === 'partial' ? '⚠️' : '✅';
    // Additions are listed as API changes, so a reader would look in vain for so many notices.
    const verdict = (0,summary/* verdictOf */.Vj)({ ...report, findings: report.findings.filter((finding) => !isPlainAddition(finding)) });
    const title = `headerproof${options.name ? ` (${(0,report_escape/* markdownText */.p7)(options.name)})` : ''}: ${verdict.replace(/^\w/, (letter) => letter.toLowerCase())}`;
    const hasRoomForNotes = report.notes.length <= 1 && !report.notes.some(summary/* isLoosening */.f_);
    const isQuiet = report.findings.length === 0 && hasRoomForNotes && report.coverage === 'full';
    if (options.isBrief && isQuiet) {
        const work = report.headers.length > 0 ? [`${(0,summary/* workDoneIn */.tx)(report)}.`] : [];
        const facts = [...work, ...report.notes].map((sentence) => ` ${(0,report_escape/* markdownMessage */.ju)(sentence)}`).join('');
        return `${icon} **${title}.**${report.bump === 'none' ? '' : ` Version bump: **${report.bump}**.`}${facts}\n`;
    }
    const findings = shown.flat();
    const omitted = report.findings.length - findings.length;
    const isCut = omitted > 0 || rows < report.headers.length;
    const alerts = [...(report.incomplete === undefined ? [] : [report.incomplete]), ...report.notes.filter(summary/* isLoosening */.f_)];
    const blocks = [
        `## ${icon} ${title}`,
        nextStepOf(report, options),
        ...bumpSentenceOf(report),
        ...alerts.map((alert) => `> [!WARNING]\n> ${(0,report_escape/* markdownMessage */.ju)((0,model_text/* truncate */.xv)(alert, 2000))}`),
        ...(isCut
            ? [
                `> [!NOTE]\n> ${omitted > 0 ? `These are the worst ${findings.length} of ${(0,model_text/* count */.U9)(report.findings.length, 'finding')}. ` : ''}${options.fullReport ?? 'The full JSON report has everything.'}`,
            ]
            : []),
        ...severitySection(shown, 'error', options),
        ...severitySection(shown, 'warning', options),
        ...noticesSection(shown, options),
        ...apiSection(findings.slice(0, options.isBrief ? limits/* LIMITS */.b1.commentFindings : undefined), report.findings),
        ...gapsSection(report, rows, options),
        ...coverageSection(report, rows, !options.isBrief),
    ];
    return `${blocks.join('\n\n')}\n`;
}
/** The report in as many bytes as are allowed: whole findings are left out, the mildest first. */
function renderMarkdown(report, options = {}) {
    const fits = (text) => Buffer.byteLength(text) <= (options.limit ?? Infinity);
    const all = (0,related_changes/* rowsOf */.RO)(report.findings).slice(0, options.isBrief ? limits/* LIMITS */.b1.commentFindings : undefined);
    const whole = render(report, all, Infinity, options);
    if (fits(whole))
        return whole;
    const findings = all.flat();
    const worst = (amount) => (0,related_changes/* rowsOf */.RO)(findings.slice(0, amount));
    const rows = fits(render(report, worst(1), limits/* LIMITS */.b1.rowsWhenCut, options)) ? limits/* LIMITS */.b1.rowsWhenCut : 0;
    let [low, high] = [0, findings.length];
    while (low < high) {
        const middle = Math.ceil((low + high) / 2);
        if (fits(render(report, worst(middle), rows, options)))
            low = middle;
        else
            high = middle - 1;
    }
    return render(report, worst(low), rows, options);
}


/***/ }),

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


/***/ })

};
