export const id = 2771;
export const ids = [2771];
export const modules = {

/***/ 78822:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ buildReport),
  a: () => (/* binding */ fingerprintOf)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/rules/stage-rules.ts
var stage_rules = __webpack_require__(25343);
;// CONCATENATED MODULE: ./src/review/results/consolidate.ts



/** One finding for several with one cause: the worst, with the configurations under which it is that bad. */
function worstOf(group, levelOf) {
    const gravity = (one) => -finding/* IMPACTS */.wD.indexOf(one.impact ?? 'source') * 10 - [...finding/* SEVERITIES */.oC, 'off'].indexOf(levelOf(one));
    const highest = gravity((0,collections/* best */.bE)(group, gravity) ?? group[0]);
    const worst = group.filter((one) => gravity(one) === highest);
    // What holds with no extra define is reported as it is seen there.
    const plain = worst.filter(({ configurations = [] }) => configurations.length === 0);
    const candidates = plain.length > 0 ? plain : worst;
    return {
        ...((0,collections/* best */.bE)(candidates, ({ witness }) => (witness ? 1 : 0)) ?? group[0]),
        configurations: (0,collections/* unique */.Am)(candidates.flatMap(({ configurations = [] }) => configurations)),
    };
}
const joined = (group) => ({
    ...worstOf(group, ({ level }) => level),
    headers: (0,collections/* unique */.Am)(group.flatMap(({ headers }) => headers)),
});
function foldUp(group) {
    if (!group[0].fold || group.length <= group[0].fold.most)
        return group;
    group.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path) || a.line - b.line);
    const worst = joined(group);
    const { key, symbol, what } = worst.fold ?? group[0].fold;
    const names = (0,model_text/* listOf */.c3)((0,collections/* unique */.Am)(group.map((verdict) => (0,model_text/* code */.aY)(verdict.symbol))), 5);
    return [{ ...worst, symbol, cause: key, what: `${what} ${names}` }];
}
/** A private type is compared under a public alias, and headers may each show it under another. The shortest is reported. */
function underOneAlias(verdicts) {
    const groups = (0,collections/* groupBy */.$z)(verdicts, (verdict) => {
        const { rule, path, line, before, after, symbol, what, accepted } = verdict;
        if ((before ?? after) === undefined || !symbol.includes('::'))
            return verdict;
        const member = symbol.slice(symbol.lastIndexOf('::'));
        return [rule, path, line, before, after, member, what.replaceAll(symbol, ''), accepted].join('\0');
    });
    return [...groups.values()].map((group) => joined(group.sort((a, b) => a.symbol.length - b.symbol.length)));
}
/** One cause, one finding. */
function consolidate(verdicts) {
    const ranked = [...verdicts].sort((a, b) => (0,collections/* compareText */.n6)(a.rank, b.rank));
    const byCause = underOneAlias([...(0,collections/* groupBy */.$z)(ranked, ({ cause }) => cause).values()].map(joined));
    // Several new overloads may all be blamed for one call.
    const distinct = (0,collections/* uniqueBy */.pD)(byCause, (verdict) => verdict.witness === undefined ? verdict : [verdict.rule, verdict.symbol, verdict.witness].join('\0'));
    const explanations = (0,collections/* groupBy */.$z)(distinct
        .filter(({ impact }) => impact === 'source')
        .flatMap((verdict) => (verdict.explains ?? []).map((tag) => ({ tag, verdict }))), ({ tag }) => tag);
    const isExplained = (verdict) => (verdict.explainedBy ?? []).some((tag) => explanations.get(tag)?.some((other) => other.verdict !== verdict));
    const folds = (0,collections/* groupBy */.$z)(distinct.filter((verdict) => !isExplained(verdict)), (verdict) => (verdict.fold ? `${verdict.fold.key} ${verdict.accepted ?? ''} ${String(verdict.unstable)}` : verdict));
    return [...folds.values()].flatMap(foldUp);
}

// EXTERNAL MODULE: ./src/review/results/coverage.ts
var coverage = __webpack_require__(82851);
;// CONCATENATED MODULE: ./src/review/results/build-report.ts








const fingerprintOf = (...parts) => (0,files/* digest */.br)(parts.join('\0')).slice(0, 32);
function toFinding({ level, what, effect, cause, rule, path, line, excerpt, symbol, impact, before, after, witness, accepted, unstable, deprecated, configurations, }) {
    if (level === 'off')
        return [];
    const message = (0,model_text/* truncate */.xv)(`${what}. ${effect}`.trim(), limits/* LIMITS */.b1.messageLength);
    return [
        {
            rule,
            severity: level,
            path,
            line,
            message,
            excerpt,
            fingerprint: fingerprintOf(rule, cause),
            symbol,
            impact,
            before,
            after,
            witness,
            accepted,
            unstable,
            deprecated,
            configurations,
        },
    ];
}
/** Says under which configurations a finding holds. `all` are those that the project names. */
function withConfigurations(finding, all) {
    const named = all.filter((name) => finding.configurations.includes(name));
    // The others only turn changed lines on, and matter where no named one shows the finding.
    const holding = named.length > 0 ? named : finding.configurations.toSorted();
    if (holding.length === 0)
        return { ...finding, configurations: undefined };
    const suffix = named.length > 0
        ? ` Holds under ${(0,model_text/* listOf */.c3)(named, Infinity)}${named.length < all.length ? ' only' : ''}.`
        : ` Holds under ${holding.join(', and under ')}.`;
    const message = finding.message.endsWith(suffix) ? finding.message : finding.message + suffix;
    return { ...finding, configurations: holding, message };
}
function bumpOf(headers, verdicts) {
    if (verdicts.some(({ impact, unstable }) => (0,finding/* isBreak */.kn)(impact) && !unstable))
        return 'major';
    if (verdicts.some(({ impact, unstable }) => impact === 'addition' || unstable))
        return 'minor';
    return headers.some((header) => header.public && header.involvement !== 'audited') ? 'patch' : 'none';
}
const worstFirst = (a, b) => finding/* SEVERITIES */.oC.indexOf(a.severity) - finding/* SEVERITIES */.oC.indexOf(b.severity) ||
    Number(a.preexisting ?? false) - Number(b.preexisting ?? false) ||
    Number(a.rule === stage_rules/* notChecked */.lb.id) - Number(b.rule === stage_rules/* notChecked */.lb.id) ||
    (0,collections/* compareText */.n6)(a.path, b.path) ||
    a.line - b.line ||
    (0,collections/* compareText */.n6)(a.rule + a.message, b.rule + b.message);
function buildReport({ apiVerdicts, findings: others, headers, unchecked, notes, shard, ...facts }) {
    const verdicts = consolidate(apiVerdicts);
    const changed = new Set(apiVerdicts.flatMap((verdict) => verdict.headers));
    const findings = [...(0,collections/* groupBy */.$z)([...others, ...verdicts.flatMap(toFinding)], ({ fingerprint }) => fingerprint).values()]
        .map((group) => worstOf(group, ({ severity }) => severity))
        .map((finding) => withConfigurations(finding, facts.configurations ?? []))
        .sort(worstFirst);
    const report = {
        schemaVersion: 1,
        verdict: facts.incomplete !== undefined || findings.some(({ severity }) => severity === 'error') ? 'fail' : 'pass',
        bump: bumpOf(headers, verdicts),
        ...(0,coverage/* coverageOf */._5)(unchecked, facts.incomplete),
        headers: headers
            .map((header) => (changed.has(header.path) ? { ...header, interface: 'changed' } : header))
            .sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path)),
        findings,
        ...facts,
        compilers: (0,collections/* unique */.Am)(facts.compilers).sort(),
        environments: facts.environments?.length ? (0,collections/* unique */.Am)(facts.environments).sort() : undefined,
        notes: (0,collections/* unique */.Am)(notes).sort(),
        ...(shard && { shard, apiVerdicts }),
    };
    // Without the keys whose value is undefined, a report equals its own JSON.
    return JSON.parse(JSON.stringify(report));
}


/***/ }),

/***/ 82851:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aw: () => (/* binding */ strictRulings),
/* harmony export */   _5: () => (/* binding */ coverageOf),
/* harmony export */   hV: () => (/* binding */ gapsInHeaders)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25343);


/** Each gap once and in a fixed order, so that merged shards give the report of one run. */
function coverageOf(gaps, incomplete) {
    const keyOf = ({ path, reason }) => `${path}\0${reason}`;
    const unchecked = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(gaps, keyOf)
        .map(({ path, kind, reason, remedy }) => ({ path, kind, reason, remedy }))
        .sort((a, b) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(keyOf(a), keyOf(b)));
    return { coverage: unchecked.length > 0 || incomplete !== undefined ? 'partial' : 'full', unchecked };
}
/** The gaps of a report that was written before reports listed them. */
const gapsInHeaders = (headers) => headers
    .filter((header) => header.status === 'skipped' || header.interface === 'not-compared')
    .map(({ path, status, reason = 'was left out of the API comparison', remedy = 'Run this shard again for the cause.', }) => ({
    path,
    kind: status === 'skipped' ? 'aborted' : 'api',
    reason,
    remedy,
}));
/** Under `strict`, each gap that no ruling reports yet is one. */
function strictRulings(config, gaps, rulings) {
    if (!config.settings.strict)
        return [];
    const told = new Set(rulings.filter(({ rule }) => rule === _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .notChecked */ .lb.id).map(({ path }) => path));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .uniqueBy */ .pD)(gaps, ({ path }) => path)
        .filter(({ path }) => !told.has(path))
        .map(({ path, reason, remedy }) => ({
        rule: _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_0__/* .notChecked */ .lb.id,
        path,
        line: 1,
        key: '',
        message: `\`strict\` is on, and this header ${reason}. ${remedy}`,
    }));
}


/***/ }),

/***/ 12771:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mergeShards: () => (/* binding */ mergeShards)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12311);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(41300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25343);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _build_report_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(78822);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82851);










const place = { rule: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_7__/* .int */ .Whr().positive() };
const shardSchema = zod__WEBPACK_IMPORTED_MODULE_7__/* .looseObject */ ._H3({
    schemaVersion: zod__WEBPACK_IMPORTED_MODULE_7__/* .literal */ .euz(1),
    shard: zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({ index: zod__WEBPACK_IMPORTED_MODULE_7__/* .int */ .Whr().positive(), count: zod__WEBPACK_IMPORTED_MODULE_7__/* .int */ .Whr().positive() }),
    headers: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .looseObject */ ._H3({ path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), status: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['checked', 'skipped']) })),
    findings: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .looseObject */ ._H3({ ...place, severity: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(_model_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .SEVERITIES */ .oC), message: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), fingerprint: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() })),
    apiVerdicts: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .looseObject */ ._H3({
        ...place,
        impact: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(_model_finding_js__WEBPACK_IMPORTED_MODULE_8__/* .IMPACTS */ .wD),
        cause: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
        rank: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
        headers: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    }))
        .optional(),
    unchecked: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .looseObject */ ._H3({ path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), kind: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), reason: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(), remedy: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() }))
        .optional(),
    compilers: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
    environments: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()).optional(),
    notes: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()),
});
function readShard(file) {
    try {
        const data = JSON.parse((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .decode */ .D4)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)));
        const [issue] = shardSchema.safeParse(data).error?.issues ?? [];
        if (issue)
            throw new Error(`${issue.path.join('.')}: ${issue.message}`);
        const report = data;
        return { ...report, unchecked: report.unchecked ?? (0,_coverage_js__WEBPACK_IMPORTED_MODULE_6__/* .gapsInHeaders */ .hV)(report.headers) };
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${file} is not the report of a shard: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`, 'Pass the JSON reports of runs made with `--shard i/n`.');
    }
}
/** The JSON files among these paths and in the folders below them. */
const reportsIn = (path) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(path)?.isDirectory()
    ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .listFolder */ .bt)(path).flatMap((name) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(`${path}/${name}`)?.isDirectory() || name.endsWith('.json') ? reportsIn(`${path}/${name}`) : [])
    : [path];
/** The report that one run over all the headers would have given. */
function mergeShards(paths) {
    const shards = paths
        .flatMap(reportsIn)
        .map(readShard)
        .sort((a, b) => (a.shard?.index ?? 0) - (b.shard?.index ?? 0));
    const [first] = shards;
    if (!first?.shard)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`No shard reports were found in ${paths.join(', ')}.`, 'Download the artifacts of all shards first.');
    if ((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(shards.map(({ base, head, shard }) => `${base ?? ''} ${head ?? ''} ${shard?.count ?? 0}`)).length > 1) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('The shards are from different commits or splits.', 'Run all of them again on the same commit, with the same count.');
    }
    const byIndex = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_9__/* .groupBy */ .$z)(shards, ({ shard }) => shard?.index);
    const indexes = Array.from({ length: first.shard.count }, (_, index) => index + 1);
    const missing = indexes.filter((index) => !byIndex.has(index));
    if (missing.length > 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Shard ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(missing.map(String), 10)} of ${first.shard.count} is missing, so some headers were not checked.`, 'Run the missing shards again, then merge.');
    if (shards.length > indexes.length)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('A shard was given twice.', 'Pass each report once.');
    // An acceptance is unused only if no shard had a use for it.
    const holds = ({ rule, fingerprint }) => rule !== _rules_stage_rules_js__WEBPACK_IMPORTED_MODULE_3__/* .unusedAcceptance */ .qC.id ||
        shards.every(({ findings }) => findings.some((other) => other.fingerprint === fingerprint));
    return (0,_build_report_js__WEBPACK_IMPORTED_MODULE_5__/* .buildReport */ .F)({
        base: first.base,
        head: first.head,
        configurations: first.configurations,
        publicHeaders: first.publicHeaders,
        headers: shards.flatMap(({ headers }) => headers),
        unchecked: shards.flatMap(({ unchecked }) => unchecked),
        findings: shards.flatMap(({ findings }) => findings.filter((finding) => finding.impact === undefined && holds(finding))),
        apiVerdicts: shards.flatMap(({ apiVerdicts = [] }) => apiVerdicts),
        compilers: shards.flatMap(({ compilers }) => compilers),
        environments: shards.flatMap(({ environments = [] }) => environments),
        libclang: shards.find(({ libclang }) => libclang)?.libclang,
        incomplete: shards.find(({ incomplete }) => incomplete)?.incomplete,
        notes: shards.flatMap(({ notes }) => notes),
    });
}


/***/ }),

/***/ 25343:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ notSelfContained),
/* harmony export */   QE: () => (/* binding */ breaksClient),
/* harmony export */   WI: () => (/* binding */ definitionRemoved),
/* harmony export */   _e: () => (/* binding */ breaksDependent),
/* harmony export */   aZ: () => (/* binding */ staleApiSnapshot),
/* harmony export */   b9: () => (/* binding */ notIdempotent),
/* harmony export */   lb: () => (/* binding */ notChecked),
/* harmony export */   oq: () => (/* binding */ soversionUnchanged),
/* harmony export */   pN: () => (/* binding */ versionMismatch),
/* harmony export */   qC: () => (/* binding */ unusedAcceptance),
/* harmony export */   qY: () => (/* binding */ headerRemoved),
/* harmony export */   vV: () => (/* binding */ notPortable)
/* harmony export */ });
// The pipeline reports these itself, from what the compiler said or from the run as a whole.
const notSelfContained = {
    id: 'not-self-contained',
    level: 'error',
    summary: 'A header does not compile on its own.',
};
const notIdempotent = {
    id: 'not-idempotent',
    level: 'error',
    summary: 'A header does not compile when it is included twice.',
};
const breaksDependent = {
    id: 'breaks-dependent',
    level: 'error',
    summary: 'A change to a header stops an untouched file from compiling.',
};
const notPortable = {
    id: 'not-portable',
    level: 'warning',
    summary: 'A public header no longer compiles with another standard, compiler or target that its users may have.',
};
const notChecked = {
    id: 'not-checked',
    level: 'error',
    summary: 'A header exceeded a limit or, in strict mode, could not be checked.',
};
const staleApiSnapshot = {
    id: 'stale-api-snapshot',
    level: 'warning',
    summary: 'The committed API listing no longer matches a header.',
};
const unusedAcceptance = {
    id: 'unused-acceptance',
    level: 'notice',
    summary: 'An `accept` entry matches no API break of this change.',
};
const soversionUnchanged = {
    id: 'soversion-unchanged',
    level: 'warning',
    summary: 'The ABI breaks, and the shared library keeps its soname.',
};
const versionMismatch = {
    id: 'version-mismatch',
    level: 'warning',
    summary: "The version macros no longer agree with the build's version.",
};
const headerRemoved = { id: 'header-removed', summary: 'A public header was deleted or renamed.' };
const definitionRemoved = {
    id: 'definition-removed',
    summary: 'A public function is still declared, but the change deletes its definition.',
};
const breaksClient = {
    id: 'breaks-client',
    summary: 'A test or example, as it was before the change, no longer compiles against the public headers.',
};


/***/ })

};
