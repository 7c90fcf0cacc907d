export const id = 804;
export const ids = [804];
export const modules = {

/***/ 8504:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ AT_NAMESPACE_SCOPE),
/* harmony export */   V2: () => (/* binding */ substitute),
/* harmony export */   oI: () => (/* binding */ bind),
/* harmony export */   rb: () => (/* binding */ SAMPLE_DECLARATIONS),
/* harmony export */   sG: () => (/* binding */ instancesOf)
/* harmony export */ });
const AT_NAMESPACE_SCOPE = [{ type: '', bindings: {}, depth: 0 }];
/** A template rarely takes every type, so each is tried with a few of different natures. */
const SAMPLES = ['int', 'char', 'double', 'WitnessItem', 'WitnessPointer', 'std::vector<int>'];
const SAMPLE_DECLARATIONS = {
    WitnessItem: 'struct WitnessItem {};',
    WitnessPointer: 'typedef int *WitnessPointer;',
    WitnessTemplate: 'template <class...> struct WitnessTemplate {};',
};
function substitute(text, { bindings }) {
    if (Object.keys(bindings).length === 0)
        return text;
    const bound = (name) => (Object.hasOwn(bindings, name) ? bindings[name] : undefined);
    return text
        .replace(/\.\.\./g, '')
        .replace(/(?<![\w:$])(\$\d+_\d+|[A-Za-z_]\w*)((?:::\w+)*)(<?)/g, (whole, first, rest, angle) => {
        const self = angle ? undefined : bound(first + rest);
        const parameter = bound(first);
        return self ?? (parameter === undefined ? whole : parameter + rest + angle);
    });
}
function argumentFor(parameter, sample, soFar) {
    if (parameter.default !== undefined)
        return substitute(parameter.default, soFar);
    if (parameter.kind === 'type')
        return sample;
    if (parameter.kind === 'template')
        return 'WitnessTemplate';
    if (parameter.type === 'bool')
        return 'true';
    return /^[a-z ]+$/.test(parameter.type ?? '') ? '2' : `static_cast<${substitute(parameter.type ?? '', soFar)}>(0)`;
}
/** Fills in one more parameter list: once with each sample, and once with another for each parameter. */
function bind(outer, parameters) {
    if (!parameters?.length)
        return [{ ...outer, values: [] }];
    const alike = (outer.sample === undefined ? SAMPLES : [outer.sample]).map((sample) => [sample]);
    const isMixable = parameters.filter((one) => one.kind === 'type' && one.default === undefined).length > 1;
    return [...alike, ...(isMixable && outer.sample === undefined ? [SAMPLES] : [])].map((samples) => {
        const [sample = ''] = samples;
        const bindings = { ...outer.bindings };
        const values = parameters.map((parameter, index) => {
            const value = argumentFor(parameter, samples[index] ?? sample, { ...outer, bindings });
            bindings[`$${outer.depth}_${index}`] = value;
            if (parameter.name)
                bindings[parameter.name] = value;
            return value;
        });
        return { type: outer.type, bindings, depth: outer.depth + 1, sample, values };
    });
}
/** The ways to name a declaration that is a type, a variable or a concept, as a member of `holders`. */
function instancesOf(declaration, holders, withDefaults = false) {
    const { template, name, qualified } = declaration;
    return holders.flatMap((holder) => bind(holder, template).map((binding) => {
        const written = holder.type
            ? `${holder.type}::${name}`
            : 'spelling' in declaration
                ? declaration.spelling
                : qualified;
        const given = binding.values.filter((_, index) => withDefaults || template?.[index]?.default === undefined);
        const isSpecialisation = declaration.kind === 'record' && declaration.isSpecialisation;
        const type = isSpecialisation
            ? substitute(written, binding)
            : template
                ? `${written}<${given.join(', ')}>`
                : written;
        // Inside a class template, its bare name means the instance.
        return {
            ...binding,
            type,
            bindings: template ? { ...binding.bindings, [qualified.replace(/<.*>$/, '')]: type } : binding.bindings,
        };
    }));
}


/***/ }),

/***/ 8932:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ judge),
/* harmony export */   w: () => (/* binding */ consolidate)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5086);
/* harmony import */ var _witness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7223);




const EFFECTS = {
    source: 'Code that uses it no longer compiles.',
    abi: 'Programs built against the old header must be rebuilt.',
    behavior: '',
    addition: '',
};
/** What a suspicion amounts to, given how its probes fared. */
function judge(suspicion, results, include) {
    const probes = suspicion.probes ?? [];
    const broken = probes.filter((probe) => results.get(probe.code) === 'broken');
    const isIntact = probes.some((probe) => results.get(probe.code) === 'intact');
    const impact = broken[0] ? (suspicion.broken ?? 'source') : isIntact ? suspicion.intact : suspicion.unproved;
    if (!impact)
        return undefined;
    if (broken[0] && impact === 'source') {
        const effect = `Existing ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(broken.map(({ stands }) => stands)))} no longer compile.`;
        return { impact, effect, witness: (0,_witness_js__WEBPACK_IMPORTED_MODULE_0__/* .asWitness */ .s)(include, broken[0].code) };
    }
    if (isIntact && impact === 'abi' && !broken[0])
        return { impact, effect: `Client code still compiles. ${EFFECTS.abi}` };
    const isUndecided = impact === 'behavior' && !isIntact && suspicion.broken === undefined && suspicion.probes !== undefined;
    return {
        impact,
        effect: isUndecided ? 'No client code could be made to show whether this breaks anyone.' : EFFECTS[impact],
    };
}
const gravity = ({ impact, witness, level }) => -_model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .IMPACTS */ .wD.indexOf(impact) * 10 - [..._model_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .SEVERITIES */ .oC, 'off'].indexOf(level) * 2 + (witness ? 1 : 0);
function worstOf(group) {
    const worst = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .best */ .bE)(group, gravity) ?? group[0];
    const configurations = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(group.filter(({ impact }) => impact === worst.impact).flatMap((verdict) => verdict.configurations ?? []));
    return { ...worst, configurations, headers: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(group.flatMap(({ headers }) => headers)) };
}
function foldUp(group) {
    if (!group[0].fold || group.length <= group[0].fold.most)
        return group;
    group.sort((a, b) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.path, b.path) || a.line - b.line);
    const worst = worstOf(group);
    const { key, symbol, what } = worst.fold ?? group[0].fold;
    const names = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(group.map((verdict) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(verdict.symbol))), 5);
    return [{ ...worst, symbol, cause: key, what: `${what} ${names}` }];
}
/** One cause, one finding. */
function consolidate(verdicts) {
    const ranked = [...verdicts].sort((a, b) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.rank, b.rank));
    const distinct = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(ranked, ({ cause }) => cause).values()].map(worstOf);
    const explanations = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(distinct
        .filter(({ impact }) => impact === 'source')
        .flatMap((verdict) => (verdict.explains ?? []).map((tag) => ({ tag, verdict }))), ({ tag }) => tag);
    const isExplained = (verdict) => (verdict.explainedBy ?? []).some((tag) => explanations.get(tag)?.some((other) => other.verdict !== verdict));
    const folds = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(distinct.filter((verdict) => !isExplained(verdict)), (verdict) => (verdict.fold ? `${verdict.fold.key} ${verdict.accepted ?? ''}` : verdict));
    return [...folds.values()].flatMap(foldUp);
}


/***/ }),

/***/ 7223:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ asWitness),
/* harmony export */   x: () => (/* binding */ tryProbes)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3302);
/* harmony import */ var _instances_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8504);



const LIBRARY_NEEDS = [
    [/\bstd::move\(/, '#include <utility>\n'],
    [/\bstd::vector</, '#include <vector>\n'],
    [/\bstd::(basic_)?string\b/, '#include <string>\n'],
];
const MAX_COMPILES = 24;
function preambleFor(include, codes) {
    return (include +
        LIBRARY_NEEDS.filter(([pattern]) => codes.some((code) => pattern.test(code)))
            .map(([, line]) => line)
            .join(''));
}
const withSamples = (code) => [
    ...Object.entries(_instances_js__WEBPACK_IMPORTED_MODULE_0__/* .SAMPLE_DECLARATIONS */ .rb)
        .filter(([name]) => code.includes(name))
        .map(([, declaration]) => declaration),
    code,
].join('\n');
/** A probe as a file of its own. */
const asWitness = (include, code) => `${preambleFor(include, [code])}${withSamples(code)}\n`;
/** Compiles probes together and sorts them into those that compile and those that do not; a few may stay undecided. */
async function sort(include, codes, compile) {
    const passing = [];
    const failing = [];
    const batches = [[...codes]];
    for (let round = 0, batch = batches.pop(); batch && round < MAX_COMPILES; round++, batch = batches.pop()) {
        if (batch.length === 0)
            continue;
        let source = preambleFor(include, batch);
        const owners = source.split('\n').map(() => undefined);
        batch.forEach((code, index) => {
            const text = `#pragma GCC diagnostic push\n${withSamples(code).replace(/\b[wW]itness\w*/g, `$&_${index}`)}\n#pragma GCC diagnostic pop`;
            source += `${text}\n`;
            owners.push(...text.split('\n').map(() => code));
        });
        const { errors, aborted } = await compile(source);
        if (aborted)
            break;
        const blamed = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(errors.flatMap((error) => [error, ...error.trail]
            .flatMap(({ path, line }) => (path === _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_2__/* .PROBE_FILE */ .Y ? (owners[line] ?? []) : []))
            .slice(0, 1)));
        if (errors.length === 0)
            passing.push(...batch);
        else if (blamed.length > 0) {
            failing.push(...blamed);
            // A failed instantiation is reported once, so the rest pass only when they compile without these.
            batches.push(batch.filter((code) => !blamed.includes(code)));
        }
        else if (batch.length > 1)
            batches.push(batch.slice(0, batch.length >> 1), batch.slice(batch.length >> 1));
    }
    return { passing, failing };
}
/** Compiles probes at the head, and those that fail there at the base. */
async function tryProbes(codes, base, head) {
    const atHead = await sort(head.include, (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(codes), head.compile);
    const atBase = await sort(base.include, atHead.failing, base.compile);
    return new Map([
        ...atHead.passing.map((code) => [code, 'intact']),
        ...atBase.passing.map((code) => [code, 'broken']),
    ]);
}


/***/ }),

/***/ 7670:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ fingerprintOf),
/* harmony export */   f: () => (/* binding */ assemble)
/* harmony export */ });
/* harmony import */ var _api_verdicts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8932);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1300);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(817);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5086);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1650);






const fingerprintOf = (...parts) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(parts.join('\0')).slice(0, 32);
function toFinding({ level, what, effect, cause, rule, path, line, excerpt, symbol, impact, before, after, witness, accepted, configurations, }) {
    if (level === 'off')
        return [];
    const message = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .truncate */ .xv)(`${what}. ${effect}`.trim(), _model_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.messageLength);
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
            configurations,
        },
    ];
}
/** Joins what several configurations found alike, and says where a finding holds under only some. */
function joinConfigurations(findings, all) {
    return [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(findings, ({ fingerprint }) => fingerprint).values()].map((group) => {
        const worst = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .best */ .bE)(group, ({ severity }) => -_model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .SEVERITIES */ .oC.indexOf(severity)) ?? group[0];
        const holding = all.filter((name) => group.some(({ configurations, severity }) => severity === worst.severity && configurations?.includes(name)));
        if (holding.length === 0)
            return { ...worst, configurations: undefined };
        const suffix = ` Holds under ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(holding, Infinity)}${holding.length < all.length ? ' only' : ''}.`;
        return {
            ...worst,
            configurations: holding,
            message: worst.message.endsWith(suffix) ? worst.message : worst.message + suffix,
        };
    });
}
function bumpOf(headers, verdicts) {
    if (verdicts.some(({ impact }) => (0,_model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .isBreak */ .kn)(impact)))
        return 'major';
    if (verdicts.some(({ impact }) => impact === 'addition'))
        return 'minor';
    return headers.some((header) => header.public && header.involvement !== 'audited') ? 'patch' : 'none';
}
const worstFirst = (a, b) => _model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .SEVERITIES */ .oC.indexOf(a.severity) - _model_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .SEVERITIES */ .oC.indexOf(b.severity) ||
    Number(a.preexisting ?? false) - Number(b.preexisting ?? false) ||
    (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.path, b.path) ||
    a.line - b.line ||
    (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.rule + a.message, b.rule + b.message);
function assemble({ apiVerdicts, findings: others, headers, notes, shard, ...facts }) {
    const verdicts = (0,_api_verdicts_js__WEBPACK_IMPORTED_MODULE_0__/* .consolidate */ .w)(apiVerdicts);
    const changed = new Set(apiVerdicts.flatMap((verdict) => verdict.headers));
    const findings = joinConfigurations([...others, ...verdicts.flatMap(toFinding)], facts.configurations ?? []).sort(worstFirst);
    const report = {
        schemaVersion: 1,
        verdict: facts.incomplete !== undefined || findings.some(({ severity }) => severity === 'error') ? 'fail' : 'pass',
        bump: bumpOf(headers, verdicts),
        headers: headers
            .map((header) => (changed.has(header.path) ? { ...header, interface: 'changed' } : header))
            .sort((a, b) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .compareText */ .n6)(a.path, b.path)),
        findings,
        ...facts,
        compilers: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(facts.compilers).sort(),
        notes: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(notes).sort(),
        ...(shard && { shard, apiVerdicts }),
    };
    // Without the keys whose value is undefined, a report equals its own JSON.
    return JSON.parse(JSON.stringify(report));
}


/***/ }),

/***/ 8804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mergeShards: () => (/* binding */ mergeShards)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2311);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1300);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(5086);
/* harmony import */ var _rules_pipeline_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9055);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1650);
/* harmony import */ var _assemble_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7670);









const place = { rule: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_5__/* .int */ .Whr().positive() };
const shardSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({
    schemaVersion: zod__WEBPACK_IMPORTED_MODULE_5__/* .literal */ .euz(1),
    shard: zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ index: zod__WEBPACK_IMPORTED_MODULE_5__/* .int */ .Whr().positive(), count: zod__WEBPACK_IMPORTED_MODULE_5__/* .int */ .Whr().positive() }),
    headers: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({ path: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), status: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(['checked', 'skipped']) })),
    findings: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({ ...place, severity: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(_model_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .SEVERITIES */ .oC), message: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(), fingerprint: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP() })),
    apiVerdicts: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .looseObject */ ._H3({
        ...place,
        impact: zod__WEBPACK_IMPORTED_MODULE_5__/* ["enum"] */ .k5n(_model_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .IMPACTS */ .wD),
        cause: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        rank: zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP(),
        headers: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    }))
        .optional(),
    compilers: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
    notes: zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP()),
});
function readShard(file) {
    try {
        const data = JSON.parse((0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .decode */ .D4)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file)));
        const [issue] = shardSchema.safeParse(data).error?.issues ?? [];
        if (issue)
            throw new Error(`${issue.path.join('.')}: ${issue.message}`);
        return data;
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`${file} is not the report of a shard: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`, 'Pass the JSON reports of runs made with `--shard i/n`.');
    }
}
/** The JSON files among these paths and in the folders below them. */
const reportsIn = (path) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(path)?.isDirectory()
    ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFolder */ .bt)(path).flatMap((name) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statOf */ ._N)(`${path}/${name}`)?.isDirectory() || name.endsWith('.json') ? reportsIn(`${path}/${name}`) : [])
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
    if ((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(shards.map(({ base, head, shard }) => `${base ?? ''} ${head ?? ''} ${shard?.count ?? 0}`)).length > 1) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('The shards are from different commits or splits.', 'Run all of them again on the same commit, with the same count.');
    }
    const byIndex = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(shards, ({ shard }) => shard?.index);
    const indexes = Array.from({ length: first.shard.count }, (_, index) => index + 1);
    const missing = indexes.filter((index) => !byIndex.has(index));
    if (missing.length > 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`Shard ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)(missing.map(String), 10)} of ${first.shard.count} is missing, so some headers were not checked.`, 'Run the missing shards again, then merge.');
    if (shards.length > indexes.length)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb('A shard was given twice.', 'Pass each report once.');
    // An acceptance is unused only if no shard had a use for it.
    const holds = ({ rule, fingerprint }) => rule !== _rules_pipeline_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .unusedAcceptance */ .qC.id ||
        shards.every(({ findings }) => findings.some((other) => other.fingerprint === fingerprint));
    return (0,_assemble_js__WEBPACK_IMPORTED_MODULE_4__/* .assemble */ .f)({
        base: first.base,
        head: first.head,
        configurations: first.configurations,
        headers: shards.flatMap(({ headers }) => headers),
        findings: shards.flatMap(({ findings }) => findings.filter((finding) => finding.impact === undefined && holds(finding))),
        apiVerdicts: shards.flatMap(({ apiVerdicts = [] }) => apiVerdicts),
        compilers: shards.flatMap(({ compilers }) => compilers),
        libclang: shards.find(({ libclang }) => libclang)?.libclang,
        incomplete: shards.find(({ incomplete }) => incomplete)?.incomplete,
        notes: shards.flatMap(({ notes }) => notes),
    });
}


/***/ }),

/***/ 3302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ routeOf),
/* harmony export */   Y: () => (/* binding */ PROBE_FILE)
/* harmony export */ });
/** The path of the generated source file in diagnostics. */
const PROBE_FILE = '<stdin>';
const routeOf = (error) => [error, ...error.trail];


/***/ }),

/***/ 9055:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L$: () => (/* binding */ notSelfContained),
/* harmony export */   _e: () => (/* binding */ breaksDependent),
/* harmony export */   aZ: () => (/* binding */ staleApiSnapshot),
/* harmony export */   b9: () => (/* binding */ notIdempotent),
/* harmony export */   lb: () => (/* binding */ notChecked),
/* harmony export */   qC: () => (/* binding */ unusedAcceptance),
/* harmony export */   qY: () => (/* binding */ headerRemoved)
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
const headerRemoved = { id: 'header-removed', summary: 'A public header was deleted or renamed.' };


/***/ })

};
