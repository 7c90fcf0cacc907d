export const id = 37;
export const ids = [37];
export const modules = {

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

/***/ 7464:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  review: () => (/* binding */ review)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(370);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(1933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/config-location.ts
var config_location = __webpack_require__(8903);
// EXTERNAL MODULE: ./src/project/config.ts
var project_config = __webpack_require__(3515);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(1300);
;// CONCATENATED MODULE: ./src/project/loosening.ts



const rank = (level) => [...finding/* SEVERITIES */.oC, 'off'].indexOf(level);
/** Settings that decide what is looked at, so that any new value may hide something. */
const DECISIVE = [
    'public',
    'flags',
    'language',
    'prelude',
    'compiler',
    'compile-commands',
    'paths',
    'released',
    'accept-label',
    'api-snapshot',
];
/** The ways in which new settings let more pass than the old ones. */
function loosenings(before, after, defaultLevel) {
    const gained = (old, now) => now.filter((item) => !old.some((other) => (0,external_node_util_.isDeepStrictEqual)(item, other)));
    return [
        ...Object.keys({ ...before.rules, ...after.rules }).flatMap((id) => {
            const [old, now] = [before.rules[id] ?? defaultLevel(id), after.rules[id] ?? defaultLevel(id)];
            return rank(now) > rank(old) ? `${(0,model_text/* code */.aY)(id)} goes from ${old} to ${now}` : [];
        }),
        ...gained(before.exclude, after.exclude).map((glob) => `${(0,model_text/* code */.aY)(glob)} is excluded`),
        ...gained(before.accept, after.accept).map(({ symbol }) => `a break of ${(0,model_text/* code */.aY)(symbol)} is accepted`),
        ...gained(before.includes.ignore, after.includes.ignore).map((glob) => `includes of ${(0,model_text/* code */.aY)(glob)} are ignored`),
        ...gained(after.configurations, before.configurations).map(({ name }) => `the configuration ${(0,model_text/* code */.aY)(name)} is dropped or altered`),
        ...(before.strict && !after.strict ? ['`strict` is turned off'] : []),
        ...(after['max-dependents'] < before['max-dependents'] ? ['`max-dependents` is lowered'] : []),
        ...DECISIVE.filter((key) => !(0,external_node_util_.isDeepStrictEqual)(before[key], after[key])).map((key) => `${(0,model_text/* code */.aY)(key)} is changed`),
    ];
}

// EXTERNAL MODULE: ./src/rules/index.ts + 11 modules
var src_rules = __webpack_require__(3200);
// EXTERNAL MODULE: ./src/rules/pipeline-rules.ts
var pipeline_rules = __webpack_require__(9055);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
// EXTERNAL MODULE: ./src/check/api-listing.ts + 1 modules
var api_listing = __webpack_require__(8212);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(4006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
// EXTERNAL MODULE: ./src/git/base.ts
var base = __webpack_require__(8531);
// EXTERNAL MODULE: ./src/git/change.ts
var change = __webpack_require__(7290);
// EXTERNAL MODULE: ./src/model/api-verdict.ts
var api_verdict = __webpack_require__(8193);
// EXTERNAL MODULE: ./src/project/dialects.ts
var dialects = __webpack_require__(2606);
// EXTERNAL MODULE: ./src/api/verdicts.ts
var verdicts = __webpack_require__(8932);
// EXTERNAL MODULE: ./src/api/witness.ts
var witness = __webpack_require__(7223);
// EXTERNAL MODULE: ./src/project/layout.ts
var layout = __webpack_require__(6547);
// EXTERNAL MODULE: ./src/project/recipe.ts
var project_recipe = __webpack_require__(6619);
// EXTERNAL MODULE: ./src/project/roles.ts
var roles = __webpack_require__(180);
// EXTERNAL MODULE: ./src/check/attempt.ts
var attempt = __webpack_require__(629);
// EXTERNAL MODULE: ./src/check/comparison.ts + 4 modules
var comparison = __webpack_require__(9921);
// EXTERNAL MODULE: ./src/check/examine.ts + 2 modules
var examine = __webpack_require__(1849);
;// CONCATENATED MODULE: ./src/check/joint-base.ts







const FEWEST = 3;
const MOST = 48;
const signatureOf = ({ options, prelude, dialect }) => JSON.stringify([
    dialect.language.value,
    dialect.configuration?.name,
    options.map(({ value }) => value),
    prelude.map(({ value }) => value),
]);
/**
 * Parses many headers of the base as one unit, which costs little more than one of them. Its declarations stand in for
 * a header's own parse only where the preprocessor provably took the same way, and only to show that nothing broke.
 */
class JointBase {
    run;
    base;
    constructor(run, base) {
        this.run = run;
        this.base = base;
    }
    hasSameDirectives = (0,collections/* memoize */.Bj)((path) => {
        const change = this.run.plan.diff.byPath.get(path);
        const directivesOf = ({ project }) => project.files
            .source(path)
            .directives.map(({ name, argument }) => `${name} ${argument}`)
            .join('\n');
        return !change || (change.status === 'modified' && directivesOf(this.base) === directivesOf(this.run.head));
    });
    batches = (0,collections/* lazy */.RZ)(() => {
        const { head, plan, configurations } = this.run;
        const { project } = head;
        const headers = plan.headers.filter(({ path, basePath }) => basePath === path &&
            project.isPublic(path) &&
            !(0,roles/* partRoleOf */.fl)(project, path) &&
            [...project.graph.reachFrom([path]).keys()].every(this.hasSameDirectives));
        const recipes = headers.flatMap(({ path }) => configurations.flatMap((configuration) => (0,dialects/* dialectsOf */.jy)(project, path, configuration)
            .slice(0, 1)
            .map((dialect) => (0,project_recipe/* recipeFor */.Mu)(this.base.project, path, dialect))));
        const batches = new Map();
        for (const [signature, group] of (0,collections/* groupBy */.$z)(recipes, signatureOf)) {
            for (let start = 0; group.length - start >= FEWEST; start += MOST) {
                const files = group.slice(start, start + MOST).map(({ file }) => file);
                const parse = (0,collections/* lazy */.RZ)(() => this.base.parse({ recipe: group[start], source: files.map(project_recipe/* includeLine */.vV).join(''), alsoReads: files }, { declarations: true }));
                for (const file of files)
                    batches.set(`${file} ${signature}`, parse);
            }
        }
        return batches;
    });
    /** The base's unit for a header, cut out of a joint one by the files that the head read. */
    async standInFor(recipe, headUnit) {
        const joint = await this.batches().get(`${recipe.file} ${signatureOf(recipe)}`)?.();
        if (!joint?.declarations || !(0,attempt/* isClean */.AG)(joint))
            return undefined;
        const { diff } = this.run.plan;
        const read = new Map(joint.files.map((file) => [file.path, file]));
        const own = headUnit.files.filter(({ path }) => (0,model_paths/* isInTree */.mx)(path));
        const tookSameWay = own.every(({ path, inactive = [] }) => {
            const old = read
                .get(path)
                ?.inactive?.flat()
                .map((line) => diff.linesOf(path)?.toAfter(line) ?? line);
            return this.hasSameDirectives(path) && old?.join() === inactive.flat().join();
        });
        const isReached = new Set(own.map(({ path }) => path));
        // A name that two files declare is listed under only one, so its removal from the other would go unseen.
        const removedNames = new Set(own.flatMap(({ path }) => (diff.linesOf(path)?.removed ?? []).flatMap((line) => (0,model_text/* identifiersIn */.UX)(this.base.project.files.source(path).codeLines()[line - 1] ?? ''))));
        if (!tookSameWay || joint.declarations.some(({ path, name }) => !isReached.has(path) && removedNames.has(name)))
            return undefined;
        return {
            ...headUnit,
            files: headUnit.files.map((file) => ((0,model_paths/* isInTree */.mx)(file.path) ? (read.get(file.path) ?? file) : file)),
            declarations: joint.declarations.filter(({ path }) => isReached.has(path)),
        };
    }
}

// EXTERNAL MODULE: ./src/check/repair.ts
var repair = __webpack_require__(2343);
// EXTERNAL MODULE: ./src/check/settle.ts
var settle = __webpack_require__(7569);
;// CONCATENATED MODULE: ./src/check/api-review.ts
















const EMPTY = { errors: [], files: [], inclusions: [], declarations: [] };
/** How clients write the include of a public header; undefined if we know no search folder for it. */
function clientSpelling(project, header, folders = project.searchFolders) {
    const root = (0,layout/* includeFolderOf */.al)(header) ?? folders.find((folder) => (0,model_paths/* isWithin */.UO)(header, folder));
    return root === undefined ? undefined : (0,model_paths/* relativeTo */.Mf)(root, header);
}
function includeFor(project, recipe) {
    const folders = (0,project_recipe/* searchFolders */.c0)({ ...recipe, options: recipe.options.filter(({ value }) => value.name === '-I') });
    const spelling = clientSpelling(project, recipe.file, folders);
    const isUnambiguous = spelling !== undefined &&
        folders.filter((folder) => project.tree.has(`${folder}/${spelling}`.replace(/^\//, ''))).length === 1;
    return isUnambiguous ? `#include <${spelling}>\n` : `#include "${recipe.file}"\n`;
}
/** Compares the public API of the head with that of one older side. */
class ApiReview {
    run;
    base;
    sightings = [];
    removedHeaders = [];
    joint;
    constructor(run, base) {
        this.run = run;
        this.base = base;
        if (base === run.base)
            this.joint = new JointBase(run, base);
    }
    /** A clean parse of the base, with the includes that either side lacks ahead of it. */
    async parseBase(path, dialect, borrowed) {
        const recipe = (0,project_recipe/* recipeFor */.Mu)(this.base.project, path, dialect, borrowed);
        const unit = await (0,attempt/* parseAlone */.X4)(this.base, recipe, { declarations: true });
        if (!unit || unit.errors.length === 0)
            return { recipe, unit, borrowed };
        const { errors } = await (0,attempt/* compileAlone */.H7)(this.base, recipe);
        const { needs, remaining } = (0,settle/* missingIncludeIn */.g)(errors)
            ? { needs: [], remaining: errors }
            : await (0,repair/* repair */.I)(this.base, path, dialect, errors, borrowed);
        if (needs.length === 0 || remaining.length > 0)
            return { recipe, unit, borrowed };
        const more = [...needs.map(({ header }) => header), ...borrowed].sort((a, b) => Number(b.startsWith('<')) - Number(a.startsWith('<')));
        const mended = (0,project_recipe/* recipeFor */.Mu)(this.base.project, path, dialect, more);
        return { recipe: mended, unit: await (0,attempt/* parseAlone */.X4)(this.base, mended, { declarations: true }), borrowed: more };
    }
    async compare({ path, basePath }, examination) {
        const { head, plan } = this.run;
        const { dialect } = examination.recipe;
        const { borrowed = [] } = examination;
        let { unit } = examination;
        if (!unit)
            return { problem: examination.skip ? `it ${examination.skip.reason}` : examination.parseProblem };
        const look = (old, now, readAs = dialect) => (0,comparison/* suspicionsOf */.Q)({ project: this.base.project, header: basePath ?? path, unit: old }, { project: head.project, header: path, unit: now }, readAs, (file) => plan.diff.headPathOf(file));
        const isNew = basePath === undefined || !this.base.project.isPublic(basePath);
        const standIn = isNew
            ? EMPTY
            : borrowed.length === 0
                ? await this.joint?.standInFor(examination.recipe, unit)
                : undefined;
        const glance = standIn && look(standIn, unit);
        if (glance &&
            (isNew ||
                glance.suspicions.every(({ unproved, at }) => unproved === 'addition' && plan.diff.isAdded(at.path, at.line)))) {
            this.sightings.push({ header: path, head: examination.recipe, suspicions: glance.suspicions });
            return { declarations: glance.declarations, earlierUnit: isNew ? undefined : standIn };
        }
        let old = await this.parseBase(basePath ?? path, dialect, borrowed);
        // The base may need a newer standard than the head; both are then read with that one.
        const settled = old.unit?.errors.length
            ? await (0,settle/* settle */.G)(this.base, old.recipe.file, (0,dialects/* dialectsOf */.jy)(this.base.project, old.recipe.file, dialect.configuration))
            : undefined;
        if (settled && (0,attempt/* compilesAlone */.y1)(settled))
            old = await this.parseBase(old.recipe.file, settled.recipe.dialect, borrowed);
        if (!old.unit || !(0,attempt/* isClean */.AG)(old.unit))
            return { problem: old.unit && `at the base, ${(0,examine/* problemOf */.Z)(old.unit) ?? ''}` };
        const recipe = (0,project_recipe/* recipeFor */.Mu)(head.project, path, old.recipe.dialect, old.borrowed);
        // The borrowed includes would otherwise look like declarations that one side lacks.
        if (recipe.dialect !== dialect ||
            old.borrowed.some((header) => !header.startsWith('<') && !borrowed.includes(header)))
            unit = await (0,attempt/* parseAlone */.X4)(head, recipe, { declarations: true });
        if (!unit || !(0,attempt/* isClean */.AG)(unit))
            return { problem: (0,examine/* problemOf */.Z)(unit) };
        const { suspicions, declarations } = look(old.unit, unit, recipe.dialect);
        this.sightings.push({ header: path, base: old.recipe, head: recipe, suspicions });
        return { declarations, earlierUnit: old.borrowed.length === 0 ? old.unit : undefined };
    }
    /** Notes a public header that clients can no longer include by its old name. */
    async compareName({ path, basePath = path, involvement }) {
        const { project } = this.base;
        const now = this.run.head.project;
        const spelling = clientSpelling(project, basePath);
        const namesakes = now.files
            .endingIn(spelling ?? basePath.replace(/.*\//, ''))
            .filter((file) => !now.isLeftOut(file) && (file === path || !project.tree.has(file)));
        const isStillThere = namesakes.some((file) => spelling === undefined ? now.isPublic(file) : clientSpelling(now, file) === spelling) || now.build.templateOf(basePath) !== undefined;
        if (!project.isPublic(basePath) || isStillThere || (0,roles/* partRoleOf */.fl)(project, basePath))
            return;
        const include = spelling === undefined ? `#include "${basePath}"` : `#include <${spelling}>`;
        const old = await (0,settle/* settle */.G)(this.base, basePath, (0,dialects/* dialectsOf */.jy)(project, basePath));
        const isProved = (0,attempt/* compilesAlone */.y1)(old) && !(0,attempt/* isClean */.AG)(await this.run.head.compile({ recipe: old.recipe, source: `${include}\n` }));
        const what = `The public header ${(0,model_text/* code */.aY)(basePath)} was ${involvement === 'deleted' ? 'deleted' : `renamed to ${(0,model_text/* code */.aY)(path)}`}`;
        this.removedHeaders.push({
            suspicion: {
                rule: pipeline_rules/* headerRemoved */.qY.id,
                order: 0,
                symbol: spelling ?? basePath,
                what,
                cause: `header ${basePath}`,
                at: { side: 'head', path, line: 1 },
                before: include,
            },
            judgement: {
                impact: 'source',
                effect: 'Existing includes of it no longer compile.',
                ...(isProved && { witness: (0,witness/* asWitness */.s)('', include) }),
            },
            header: path,
            headers: [path],
        });
    }
    /** Compiles the probes. A change that many headers show is tried from one: that which declares it, if possible. */
    async finish() {
        const seen = this.sightings
            .sort((a, b) => (0,collections/* compareText */.n6)(a.header, b.header))
            .flatMap((sighting) => sighting.suspicions.map((suspicion) => ({ sighting, suspicion })));
        const groups = (0,collections/* groupBy */.$z)(seen, ({ sighting: { head }, suspicion }) => [
            suspicion.rule,
            suspicion.cause,
            suspicion.what,
            head.dialect.language.value,
            head.dialect.configuration?.name,
        ].join('\0'));
        const chosen = [...groups.values()].map((group) => ({
            ...(group.find(({ sighting, suspicion }) => sighting.header === suspicion.at.path) ?? group[0]),
            headers: group.map(({ sighting }) => sighting.header),
        }));
        const judged = [...(0,collections/* groupBy */.$z)(chosen, ({ sighting }) => sighting)].map(async ([{ header, base, head }, own]) => {
            const prepare = (side, recipe) => ({
                include: (0,project_recipe/* includeLine */.vV)(recipe.file),
                compile: (source) => side.compile({ recipe, source }),
            });
            const codes = own.flatMap(({ suspicion }) => suspicion.probes ?? []).map((probe) => probe.code);
            const results = base
                ? await (0,witness/* tryProbes */.x)(codes, prepare(this.base, base), prepare(this.run.head, head))
                : new Map();
            const borrowed = (base?.prelude ?? []).map(({ value }) => (0,project_recipe/* includeLine */.vV)(value).replace('"./', '"')).join('');
            return own.flatMap(({ suspicion, headers }) => {
                const judgement = (0,verdicts/* judge */.S)(suspicion, results, borrowed + includeFor(this.run.head.project, head));
                // No one file includes a renamed header on both sides.
                const witness = base && includeFor(this.base.project, base) === includeFor(this.run.head.project, head)
                    ? judgement?.witness
                    : undefined;
                return judgement
                    ? [{ suspicion, judgement: { ...judgement, witness }, dialect: head.dialect, header, headers }]
                    : [];
            });
        });
        return [...this.removedHeaders, ...(await Promise.all(judged)).flat()];
    }
}

// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(817);
// EXTERNAL MODULE: ./src/project/pragmas.ts
var pragmas = __webpack_require__(1644);
// EXTERNAL MODULE: ./src/check/assemble.ts
var assemble = __webpack_require__(7670);
;// CONCATENATED MODULE: ./src/check/policy.ts






const MAX_EXCERPT = 240;
const capped = (level, ceiling) => level === 'off' || !ceiling ? level : (0,finding/* milder */.IH)(level, ceiling);
function excerptAt(project, path, line) {
    const text = project.files.links().has(path) ? undefined : project.files.source(path).lines()[line - 1];
    return text?.trim() ? (0,model_text/* truncate */.xv)(text.trimEnd(), MAX_EXCERPT) : undefined;
}
/** How loudly each rule speaks. */
class Policy {
    config;
    notes = new Set();
    constructor(config) {
        this.config = config;
    }
    levelOf(rule) {
        return this.config.settings.rules[rule] ?? (0,src_rules.defaultLevelOf)(rule);
    }
    isOn(rule) {
        return this.levelOf(rule) !== 'off';
    }
    apiLevelOf(rule, impact) {
        const { rules } = this.config.settings;
        const overall = rules.api === 'off' ? 'off' : capped(src_rules.LEVEL_OF_IMPACT[impact], rules.api);
        return rules[rule] ?? rules[`api-${impact}`] ?? overall;
    }
    /** Whether a rule that is on looks at a header's parse. */
    get needsParse() {
        return src_rules.FILE_RULES.some(({ id, needsParse }) => needsParse && this.isOn(id));
    }
    get comparesApi() {
        return src_rules.API_RULE_LIST.some(({ id }) => Object.keys(src_rules.LEVEL_OF_IMPACT).some((impact) => this.apiLevelOf(id, impact) !== 'off'));
    }
    /** Whether a comment silences a finding. One that the change itself needs is worth a reviewer's look. */
    suppresses(project, rule, path, line, isNew) {
        if (!(0,pragmas/* isSuppressed */.Bx)(project.files.source(path), line, rule))
            return false;
        if (isNew && project.history)
            this.notes.add(`A comment suppresses ${(0,model_text/* code */.aY)(rule)} at ${path}:${line}.`);
        return true;
    }
    toFinding(project, { rule, path, line, column, message, key, ceiling, preexisting, fix, configuration }) {
        const severity = capped(this.levelOf(rule), preexisting ? 'notice' : ceiling);
        if (severity === 'off' || this.suppresses(project, rule, path, line, !preexisting))
            return undefined;
        return {
            rule,
            severity,
            path,
            line,
            column,
            message: (0,model_text/* truncate */.xv)(message, limits/* LIMITS */.b.messageLength),
            excerpt: excerptAt(project, path, line),
            fingerprint: (0,assemble/* fingerprintOf */.a)(rule, path, key),
            ...(preexisting && { preexisting }),
            fix,
            ...(configuration !== undefined && { configurations: [configuration] }),
        };
    }
}

;// CONCATENATED MODULE: ./src/check/api-policy.ts












function accepts({ symbol, rule }, { suspicion, judgement }) {
    const matches = (name) => name === symbol ||
        (symbol.includes('*') &&
            !symbol.includes('operator') &&
            picomatch_default().isMatch(name, symbol.replace(/[^\w*:]/g, '\\$&'), { bash: true }));
    return ((0,finding/* isBreak */.kn)(judgement.impact) &&
        (rule ?? suspicion.rule) === suspicion.rule &&
        [suspicion.symbol, suspicion.fold?.symbol ?? ''].some(matches));
}
/** The breaks that no client of the latest release can notice, each with the reason. */
async function unreleased(run, breaks) {
    const { repository, commits } = run.scope;
    const pattern = run.config.settings.released;
    if (pattern === undefined || commits.base === undefined || breaks.length === 0)
        return new Map();
    const release = await (0,base/* latestRelease */.JF)(repository, pattern, commits.base);
    if (release === 'none')
        return new Map(breaks.map((one) => [one, `no tag matches ${(0,model_text/* code */.aY)(pattern)}, so nothing was released`]));
    const side = release === 'unknown'
        ? undefined
        : await run.openOlder(await (0,change/* readChange */.p)(repository, release.commit, commits.head, run.options.isCheckedOut));
    if (release === 'unknown' || !side) {
        run.policy.notes.add(`The tags ${(0,model_text/* code */.aY)(pattern)} could not be listed, so everything counts as released. Check out with \`fetch-depth: 0\`.`);
        return new Map();
    }
    const review = new ApiReview(run, side);
    const compared = new Set();
    const pathAtRelease = (header) => [run.plan.diff.basePathOf(header) ?? header, header].find((path) => side.project.tree.has(path));
    for (const header of (0,collections/* unique */.Am)(breaks.filter(({ dialect }) => dialect).flatMap(({ headers }) => headers))) {
        const subject = {
            ...(run.plan.all.get(header) ?? { path: header, involvement: 'affected' }),
            basePath: pathAtRelease(header),
        };
        const examinations = subject.basePath === undefined
            ? []
            : await Promise.all(run.configurations.map((configuration) => (0,examine/* examine */.s)(run, subject, configuration, { declarations: true })));
        const results = await Promise.all(examinations.flat().map((examination) => review.compare(subject, examination)));
        if (results.length > 0 && results.every(({ problem }) => !problem))
            compared.add(header);
    }
    const stillBroken = new Set((await review.finish())
        .filter(({ judgement }) => (0,finding/* isBreak */.kn)(judgement.impact))
        .map(({ suspicion }) => suspicion.symbol));
    const wasReleased = ({ suspicion: { symbol }, headers, dialect }) => {
        if (!dialect)
            return headers.some((header) => side.project.tree.has(run.plan.diff.basePathOf(header) ?? header));
        const parts = symbol.split('::');
        const isNamed = () => side.project
            .headers()
            .some((header) => parts.every((part) => side.project.files.source(header).identifiers().has(part)));
        const isBrokenWhole = parts.some((_, index) => stillBroken.has(parts.slice(0, index + 1).join('::')));
        return isBrokenWhole || (!headers.every((header) => compared.has(header)) && isNamed());
    };
    return new Map(breaks
        .filter((one) => !wasReleased(one))
        .map((one) => [one, `the latest release, ${release.tag}, did not have it in this form`]));
}
/** Places judged changes at the head and gives each its level. */
async function applyApiPolicy(run, judged) {
    const { head, base, plan, policy, config } = run;
    const { accept, 'accept-label': label } = config.settings;
    const isGuess = head.project.isPublicGuessed() || base?.project.isPublicGuessed() === true;
    const excused = await unreleased(run, judged.filter(({ judgement }) => (0,finding/* isBreak */.kn)(judgement.impact)));
    const verdicts = judged.map((one) => {
        const { suspicion, judgement, dialect, header, headers } = one;
        const { rule, symbol, what, before, after, cause, explains, explainedBy, fold, at, order } = suspicion;
        const path = at.side === 'base' ? plan.diff.headPathOf(at.path) : at.path;
        const line = (at.side === 'base' ? plan.diff.linesOf(path)?.toAfter(at.line) : undefined) ?? at.line;
        const isLabelled = (0,finding/* isBreak */.kn)(judgement.impact) && run.options.labels?.includes(label);
        const isSuppressed = policy.suppresses(head.project, rule, path, line, true);
        const accepted = accept.find((entry) => accepts(entry, one))?.reason ??
            (isLabelled
                ? `the pull request is labelled ${(0,model_text/* code */.aY)(label)}`
                : isSuppressed
                    ? 'a comment suppresses it'
                    : excused.get(one));
        const ceilings = [
            suspicion.ceiling,
            isGuess ? 'warning' : undefined,
            accepted === undefined ? undefined : 'notice',
        ];
        const advice = accepted === undefined
            ? judgement.impact === 'source'
                ? api_verdict/* BREAK_ADVICE */.V
                : ''
            : `Accepted: ${accepted.replace(/\.$/, '')}.`;
        return {
            rule,
            level: ceilings.reduce(capped, policy.apiLevelOf(rule, judgement.impact)),
            path,
            line,
            excerpt: at.side === 'head' && dialect ? excerptAt(head.project, path, line) : undefined,
            symbol,
            ...judgement,
            effect: `${judgement.effect} ${advice}`.trim(),
            before,
            after,
            accepted,
            configurations: dialect?.configuration ? [dialect.configuration.name] : [],
            what,
            cause,
            rank: [
                Number(dialect?.language === dialects/* AS_CPP */.Ps),
                String(order).padStart(3, '0'),
                Number(header !== path),
                header,
                run.configurations.indexOf(dialect?.configuration),
            ].join(' '),
            headers,
            explains,
            explainedBy,
            fold,
        };
    });
    const rulings = accept.flatMap((entry, index) => {
        if (judged.some((one) => accepts(entry, one)))
            return [];
        const message = `No API break of this change matches the accepted symbol ${(0,model_text/* code */.aY)(entry.symbol)}. Remove the entry if it has served, or correct it.`;
        return [
            {
                rule: pipeline_rules/* unusedAcceptance */.qC.id,
                path: config.file ?? '',
                line: config.lineOf('accept', index),
                key: entry.symbol,
                message,
            },
        ];
    });
    return { verdicts, rulings };
}

;// CONCATENATED MODULE: ./src/check/file-rulings.ts







/** In a larger audit, a fix is compiled only if the finding rests on it, or if it is to be applied. */
const LARGE_AUDIT = 50;
function factsOf({ project }, path, recipe, unit) {
    return {
        path,
        project,
        file: project.files.source(path),
        language: recipe.dialect.language.value,
        role: (0,model_paths/* isSource */.__)(path) ? undefined : (0,roles/* partRoleOf */.fl)(project, path),
        unit,
    };
}
/** Runs the rules at the head, and at the base where that is needed to tell what is new. */
async function findCandidates(run, { path, basePath }, { recipe, unit, compilesAlone: isAlone }, earlierUnit) {
    const { base, head, plan, policy } = run;
    const lines = plan.diff.linesOf(path);
    const earlier = base && basePath !== undefined && lines
        ? { path: basePath, file: base.project.files.source(basePath), lines, project: base.project }
        : undefined;
    const facts = { ...factsOf(head, path, recipe, isAlone ? unit : undefined), earlier, earlierUnit };
    const found = src_rules.FILE_RULES.filter((rule) => policy.isOn(rule.id) && (rule.coversSources ?? !(0,model_paths/* isSource */.__)(path))).flatMap((rule) => rule.check(facts).map((draft) => ({ rule, draft })));
    if (!base || !earlier)
        return found.map((one) => ({ ...one, preexisting: false }));
    // Adding lines cannot make an old line's use of a name new, which spares most changes a full parse of the base.
    const isPlainlyOld = ({ rule, draft }) => rule.needsParse === true && earlier.lines.removed.length === 0 && !earlier.lines.added.includes(draft.line);
    const open = found.filter((one) => !isPlainlyOld(one));
    const baseRecipe = (0,project_recipe/* recipeFor */.Mu)(base.project, earlier.path, recipe.dialect);
    const baseUnit = open.some(({ rule }) => rule.needsParse && rule.id !== 'include-cost')
        ? await (0,attempt/* parseAlone */.X4)(base, baseRecipe, { bodies: true, usageOf: earlier.path })
        : undefined;
    const baseFacts = factsOf(base, earlier.path, baseRecipe, (0,attempt/* isClean */.AG)(baseUnit) ? baseUnit : undefined);
    const oldKeys = new Map([...new Set(open.map(({ rule }) => rule))].map((rule) => [
        rule,
        rule.check(baseFacts).map(({ key }) => plan.diff.headPathOf(key)),
    ]));
    return found
        .map((one) => {
        const isUnknown = one.rule.needsParse === true && !baseFacts.unit;
        return {
            ...one,
            preexisting: isPlainlyOld(one) ||
                (isUnknown
                    ? !earlier.lines.added.includes(one.draft.line)
                    : (oldKeys.get(one.rule)?.includes(one.draft.key) ?? false)),
        };
    })
        .filter(({ rule, preexisting }) => !preexisting || rule.showsPreexisting);
}
const compilesSomehow = async (side, file, { dialect }) => (0,attempt/* compilesAlone */.y1)(await (0,settle/* settle */.G)(side, file, (0,dialects/* dialectsOf */.jy)(side.project, file, dialect.configuration)));
/** Compiles the fixes of one file together and, if that fails, one by one. */
async function proveFixes(run, recipe, drafts, checksOthers) {
    const results = new Map();
    if (drafts.length === 0)
        return results;
    const others = [...new Set(drafts.flatMap(({ fix }) => fix?.alsoCompile ?? []))];
    const outcome = await run.head.edited(drafts.flatMap(({ fix }) => fix?.edits ?? []), async (side) => {
        const own = await (0,attempt/* attempt */.CD)(side, recipe.file, recipe.dialect);
        if (!(0,attempt/* compilesAlone */.y1)(own))
            return 'failed';
        if (!checksOthers)
            return drafts.every(({ fix }) => fix?.edits.every(({ path }) => path === recipe.file)) ? 'proved' : 'own';
        const survives = async (file) => (await compilesSomehow(side, file, recipe)) || !(await compilesSomehow(run.head, file, recipe));
        return (await Promise.all(others.map(survives))).every(Boolean) ? 'proved' : 'own';
    });
    if (outcome === 'proved' || drafts.length === 1 || (outcome === 'own' && !checksOthers))
        return new Map(drafts.map((draft) => [draft, outcome]));
    for (const draft of drafts)
        for (const [one, result] of await proveFixes(run, recipe, [draft], checksOthers))
            results.set(one, result);
    return results;
}
/** What the rules that look at one file have to say, each claim and fix compiled first. */
async function fileRulings(run, subject, examination, earlierUnit) {
    const { recipe } = examination;
    const canCompile = examination.compilesAlone === true || examination.through !== undefined;
    const confirmed = [];
    for (const candidate of await findCandidates(run, subject, examination, earlierUnit)) {
        const { confirmedBy, harmlessIf } = candidate.draft;
        if (confirmedBy &&
            canCompile &&
            !(0,attempt/* isClean */.AG)(await run.head.compile({ recipe, source: `${(0,project_recipe/* includeLine */.vV)(recipe.file)}${confirmedBy}\n` })))
            continue;
        const isHarmless = harmlessIf !== undefined &&
            (await Promise.all(harmlessIf.map((file) => compilesSomehow(run.head, file, recipe)))).every(Boolean);
        confirmed.push(isHarmless ? { ...candidate, draft: { ...candidate.draft, ceiling: 'notice' } } : candidate);
    }
    const { provesAllFixes } = run.options;
    const isFrugal = !run.base && run.plan.all.size > LARGE_AUDIT && !provesAllFixes;
    const isWorthIt = !isFrugal || confirmed.some(({ draft: { fix } }) => fix?.isProof && !fix.readsTheSame);
    const toProve = confirmed.filter(({ draft, preexisting }) => draft.fix && canCompile && isWorthIt && (!preexisting || provesAllFixes));
    // With --fix, all fixes are compiled together against every includer afterwards.
    const proofs = await proveFixes(run, recipe, toProve.map(({ draft }) => draft), run.base !== undefined && !provesAllFixes);
    return confirmed.flatMap(({ rule, draft, preexisting }) => {
        const { fix, ...rest } = draft;
        const proof = proofs.get(draft);
        if (fix?.isProof && proof === 'failed')
            return [];
        const offered = proof === 'proved' || (proof === 'own' && provesAllFixes) ? fix : undefined;
        return {
            ...rest,
            rule: rule.id,
            path: draft.path ?? subject.path,
            preexisting,
            message: [draft.message, offered?.advice].filter(Boolean).join(' '),
            fix: offered && { edits: offered.edits },
        };
    });
}

// EXTERNAL MODULE: ./src/rules/broken-guard.ts
var broken_guard = __webpack_require__(6350);
// EXTERNAL MODULE: ./src/rules/forward-declarable.ts
var forward_declarable = __webpack_require__(680);
// EXTERNAL MODULE: ./src/rules/missing-guard.ts
var missing_guard = __webpack_require__(9711);
// EXTERNAL MODULE: ./src/rules/unused-include.ts
var unused_include = __webpack_require__(3780);
// EXTERNAL MODULE: ./src/project/source-file.ts + 1 modules
var source_file = __webpack_require__(771);
;// CONCATENATED MODULE: ./src/check/header-cost.ts





function includeChanges({ head, base }, path, basePath) {
    if (!base || basePath === undefined)
        return undefined;
    const writtenIn = ({ project }, file) => (0,collections/* unique */.Am)(project.files
        .includes(file)
        .filter(({ spelling }) => spelling)
        .map(source_file/* asWritten */.qm));
    const [before, after] = [writtenIn(base, basePath), writtenIn(head, path)];
    const added = after.filter((one) => !before.includes(one));
    const removed = before.filter((one) => !after.includes(one));
    return added.length + removed.length > 0
        ? { added, removed, kept: after.filter((one) => before.includes(one)) }
        : undefined;
}
const linesIn = (unit) => (0,collections/* sum */.cz)(unit.files.map(({ lines }) => lines));
/** A header's size on both sides, with the base's parse if that was at hand or had to be made. */
async function measure(run, { path, basePath }, { recipe, unit, compilesAlone }, known) {
    const { base, head, plan } = run;
    if (!unit || !compilesAlone)
        return {};
    const cost = {
        after: linesIn(unit),
        rebuilds: [...head.project.graph.reaching([path]).keys()].filter(model_paths/* isSource */.__).length,
    };
    if (!base || basePath === undefined)
        return { cost };
    // Where the same files are read, counting the lines of the changed ones is enough.
    const changed = unit.files.map((file) => file.path).filter((file) => plan.diff.byPath.has(file));
    if (!known &&
        changed.every((file) => plan.diff.byPath.get(file)?.status === 'modified' && !includeChanges(run, file, file))) {
        const codeLines = ({ project }) => (0,collections/* sum */.cz)(changed.map((file) => project.files
            .source(file)
            .bodyLines()
            .filter((line) => line.trim()).length));
        return { cost: { before: Math.max(0, cost.after - codeLines(head) + codeLines(base)), ...cost } };
    }
    const earlierUnit = known ?? (await (0,attempt/* parseAlone */.X4)(base, (0,project_recipe/* recipeFor */.Mu)(base.project, basePath, recipe.dialect), {}));
    return earlierUnit && (0,attempt/* isClean */.AG)(earlierUnit)
        ? { cost: { before: linesIn(earlierUnit), ...cost }, earlierUnit }
        : { cost };
}

// EXTERNAL MODULE: ./src/clang/unit.ts
var clang_unit = __webpack_require__(1995);
;// CONCATENATED MODULE: ./src/check/inactive-lines.ts





/** "3", "5–9". */
function asRanges(lines) {
    const has = new Set(lines);
    return lines
        .filter((line) => !has.has(line - 1))
        .map((first) => {
        let last = first;
        while (has.has(last + 1))
            last++;
        return last === first ? `${first}` : `${first}–${last}`;
    });
}
/** Says which changed lines of a file no configuration compiled. */
function inactiveLinesNote({ plan, head }, path, examinations) {
    const lines = plan.diff.linesOf(path);
    const units = examinations.flatMap(({ unit }) => unit ?? []);
    const file = head.project.files.source(path);
    if (!lines || units.length === 0)
        return undefined;
    const written = lines.added.filter((line) => file.codeLines()[line - 1]?.trim());
    // A removed line stood just above the line that follows it now.
    const changed = written.length > 0 ? written : lines.removed.map((line) => lines.toAfter(line) - 0.5);
    // A C header is compiled as C++ too, but not always parsed so.
    const hasUnparsedCpp = examinations.some(({ recipe, unit }) => recipe.dialect.language === dialects/* AS_CPP */.Ps && !unit);
    const isForCpp = (line) => file.branchesAt(line).some((branch) => (0,source_file/* conditionOf */.rI)(branch).includes('__cplusplus'));
    const unseen = (0,collections/* unique */.Am)(changed
        .filter((line) => units.every((unit) => (0,clang_unit/* isInactive */.g)(unit, path, line)) && !(hasUnparsedCpp && isForCpp(line)))
        .map(Math.ceil));
    if (unseen.length === 0)
        return undefined;
    const [noun, verb] = unseen.length === 1 ? ['line', 'was'] : ['lines', 'were'];
    return `${path}: changed ${noun} ${(0,model_text/* listOf */.c3)(asRanges(unseen))} ${verb} inactive in every configuration, and so not compiled.`;
}

;// CONCATENATED MODULE: ./src/check/header-review.ts












/** A guard finding and a failed second inclusion are one defect; the more telling one is kept. */
function withoutEchoes(rulings) {
    const has = (rule) => rulings.some((ruling) => ruling.rule === rule);
    return rulings.filter(({ rule }) => !(rule === pipeline_rules/* notIdempotent */.b9.id && has(broken_guard/* brokenGuard */.Z.id)) && !(rule === missing_guard/* missingGuard */.E.id && has(pipeline_rules/* notIdempotent */.b9.id)));
}
/** Advice to drop an include must hold under every configuration, or following it would break one. */
function agreedOn(passes) {
    const isShared = ({ rule, key }) => passes.every(({ rulings }) => rulings.some((other) => other.rule === rule && other.key === key));
    return passes
        .flatMap(({ rulings }) => rulings)
        .filter((ruling) => ![unused_include/* unusedInclude */.b.id, forward_declarable/* forwardDeclarable */.F.id].includes(ruling.rule) || isShared(ruling));
}
function wantsFor({ policy }, { path, involvement }, { api, listing }) {
    const needsUsage = involvement !== 'affected' && !(0,model_paths/* isSource */.__)(path) && policy.needsParse;
    if (!needsUsage && !api && !listing)
        return undefined;
    return {
        bodies: needsUsage,
        usageOf: needsUsage ? path : undefined,
        declarations: (api ?? listing) !== undefined,
        docs: listing !== undefined,
    };
}
async function makePass(run, subject, stages, configuration) {
    const { path, involvement } = subject;
    const { api } = stages;
    const examinations = await (0,examine/* examine */.s)(run, subject, configuration, wantsFor(run, subject, stages));
    const [main] = examinations;
    const [compared] = api
        ? await Promise.all(examinations.filter((one) => one === main || one.unit).map((one) => api.compare(subject, one)))
        : [];
    const isTouched = involvement !== 'affected' && !run.head.project.files.source(path).defect;
    const { cost, earlierUnit } = isTouched ? await measure(run, subject, main, compared?.earlierUnit) : {};
    const rulings = [
        ...examinations.flatMap((one) => one.rulings),
        ...(isTouched ? await fileRulings(run, subject, main, earlierUnit) : []),
    ];
    const told = withoutEchoes(rulings.filter(({ rule }) => run.policy.isOn(rule)));
    return {
        main,
        examinations,
        compared,
        cost,
        rulings: told.map((ruling) => ({ ...ruling, configuration: configuration?.name })),
    };
}
function notesOn(run, path, passes) {
    const examinations = passes.flatMap((pass) => pass.examinations);
    return [
        inactiveLinesNote(run, path, examinations),
        ...passes.map(({ main: { skip, recipe, compilesAlone, parseProblem }, compared }) => {
            const { configuration } = recipe.dialect;
            if (skip)
                return configuration && `Under ${configuration.name}, ${path} was skipped: it ${skip.reason}.`;
            if (compared?.problem)
                return `The API of ${path} was not compared: ${compared.problem}.`;
            return compilesAlone && parseProblem ? `The include rules could not look at ${path}: ${parseProblem}.` : undefined;
        }),
    ];
}
async function reviewContents(run, subject, known, allStages) {
    const { path } = subject;
    const stages = (0,api_listing.isEntryPoint)(run.head.project, path) && !(0,model_paths/* isSource */.__)(path) ? allStages : {};
    const passes = [];
    for (const configuration of run.configurations)
        passes.push(await makePass(run, subject, stages, configuration));
    for (const note of notesOn(run, path, passes))
        if (note)
            run.policy.notes.add(note);
    const [first] = passes;
    const skip = passes.every(({ main }) => main.skip) ? first?.main.skip : undefined;
    const declarations = passes.find(({ compared }) => compared?.declarations !== undefined)?.compared?.declarations;
    const result = {
        ...known,
        ...(skip && { status: 'skipped', ...skip }),
        through: passes.find(({ main }) => main.through)?.main.through,
        ...(stages.api && { interface: declarations === undefined ? 'not-compared' : 'unchanged', declarations }),
        cost: first?.cost,
    };
    const stale = first?.main.unit &&
        stages.listing?.check(path, { unit: first.main.unit, language: first.main.recipe.dialect.language.value });
    return { result, rulings: [...agreedOn(passes), ...(stale ?? [])] };
}
/** A link has no contents of its own; the file that it leads to is checked when that changes. */
function reviewLink({ head }, result) {
    const through = head.project.files.find(result.path);
    const skipped = {
        status: 'skipped',
        reason: 'is a link that leads nowhere in the repository',
        remedy: 'Replace it by a file, or list it under `exclude`.',
    };
    return { result: through === undefined ? { ...result, ...skipped } : { ...result, through }, rulings: [] };
}
function strictRulings({ result, rulings }) {
    const { path, reason, remedy = '' } = result;
    const unmet = reason ??
        (result.interface === 'not-compared' && rulings.length === 0 ? 'could not have its API compared' : undefined);
    if (!unmet || (0,model_paths/* isSource */.__)(path) || rulings.some(({ rule }) => rule === pipeline_rules/* notChecked */.lb.id))
        return [];
    return [
        {
            rule: pipeline_rules/* notChecked */.lb.id,
            path,
            line: 1,
            key: '',
            message: `\`strict\` is on, and this header ${unmet}. ${remedy}`.trim(),
        },
    ];
}
/** Everything that the review has to say of one header or source file. */
async function reviewFile(run, subject, stages) {
    const { path, basePath = path, involvement } = subject;
    const { project } = run.head;
    const isPublic = (involvement !== 'deleted' && project.isPublic(path)) ||
        (involvement !== 'added' && run.base?.project.isPublic(basePath) === true);
    const known = { path, status: 'checked', involvement, public: isPublic };
    const isGone = (involvement === 'deleted' || involvement === 'renamed') && !(0,model_paths/* isSource */.__)(basePath);
    if (isGone)
        await stages.api?.compareName(subject);
    const stale = (isGone ? stages.listing?.check(basePath) : undefined) ?? [];
    if (involvement === 'deleted')
        return { result: known, rulings: stale };
    known.includes = includeChanges(run, path, subject.basePath);
    const outcome = project.files.links().has(path)
        ? reviewLink(run, known)
        : await reviewContents(run, subject, known, stages);
    // A source that the change touches is there for the order of its includes alone.
    const isOrderOnly = (0,model_paths/* isSource */.__)(path) && involvement !== 'affected';
    const rulings = outcome.rulings.filter(({ rule }) => !isOrderOnly || src_rules.FILE_RULES.some(({ id }) => id === rule));
    return { ...outcome, rulings: [...stale, ...rulings, ...(run.config.settings.strict ? strictRulings(outcome) : [])] };
}

// EXTERNAL MODULE: ./src/git/line-map.ts
var line_map = __webpack_require__(1847);
;// CONCATENATED MODULE: ./src/check/plan.ts




/** The two versions of each changed file. */
class Diff {
    head;
    byPath;
    byBasePath;
    constructor(head) {
        this.head = head;
        const changes = head.history?.changes ?? [];
        this.byPath = new Map(changes.map((change) => [change.path, change]));
        this.byBasePath = new Map(changes.map((change) => [change.basePath, change]));
    }
    basePathOf(path) {
        return this.byPath.has(path) ? this.byPath.get(path)?.basePath : this.head.history && path;
    }
    headPathOf(basePath) {
        return this.byBasePath.get(basePath)?.path ?? basePath;
    }
    /** Undefined unless the file is on both sides and differs. */
    linesOf = (0,collections/* memoize */.Bj)((path) => {
        const { basePath, status } = this.byPath.get(path) ?? {};
        const base = this.head.history?.base;
        return base && basePath && status !== 'deleted'
            ? new line_map/* LineMap */.H(base.files.source(basePath).lines(), this.head.files.source(path).lines())
            : undefined;
    });
    isAdded(path, line) {
        return this.byPath.get(path)?.status === 'added' || (this.linesOf(path)?.added.includes(line) ?? false);
    }
    /** Whether the change is more than comments and layout. */
    isSubstantial({ path, basePath, status }) {
        const base = this.head.history?.base;
        if (status !== 'modified' || !base || this.head.files.links().has(path))
            return true;
        const [before, after] = [base.files.source(basePath ?? path), this.head.files.source(path)];
        return before.essence() !== after.essence() || before.defect?.reason !== after.defect?.reason;
    }
}
function affectedBy(head, base, diff, changes) {
    const starts = changes
        .filter((change) => diff.isSubstantial(change))
        .flatMap(({ path, basePath }) => (0,collections/* unique */.Am)([path, basePath ?? path]));
    const includersOf = (path) => {
        if (head.tree.has(path))
            return head.graph.edgesTo(head.files.find(path) ?? path).map(({ from }) => from);
        // A file that is gone is still named by its includers.
        const dangling = head.graph.edgesNaming((0,model_paths/* baseName */.Fl)(path));
        return dangling
            .filter(({ from, include }) => base.graph.resolve(diff.basePathOf(from) ?? from, include).to === path)
            .map(({ from }) => from);
    };
    const found = (0,collections/* reach */.gl)(starts, (path) => includersOf(path).sort());
    return [...found.keys()]
        .filter((path) => !diff.byPath.has(path) && head.tree.has(path) && !head.isLeftOut(path))
        .map((path) => ({ path, involvement: 'affected', basePath: path, chain: (0,collections/* routeTo */.Bv)(found, path).reverse() }));
}
function makePlan(head, options) {
    const diff = new Diff(head);
    const notes = [];
    const isWanted = (path) => options.paths.length === 0 || options.paths.some((folder) => (0,model_paths/* isWithin */.UO)(path, folder));
    const isOwn = (path) => isWanted(path) && !head.isLeftOut(path);
    let subjects;
    if (head.history) {
        const { base, changes } = head.history;
        const isHeader = ({ path, status }) => (0,model_paths/* mayBeHeader */.g8)(path) && (status === 'deleted' ? base : head).graph.isHeader(path);
        // A header that becomes a source file is gone as a header.
        const headerChanges = changes.flatMap((change) => {
            const { basePath = '' } = change;
            return !isHeader(change) && change.status === 'renamed' && (0,model_paths/* mayBeHeader */.g8)(basePath)
                ? [{ path: basePath, basePath, status: 'deleted' }]
                : isHeader(change)
                    ? [change]
                    : [];
        });
        const touched = [
            ...headerChanges,
            ...changes.filter(({ path, status }) => options.withSources && (0,model_paths/* isSource */.__)(path) && status !== 'deleted'),
        ];
        const affected = (0,collections/* groupBy */.$z)(affectedBy(head, base, diff, headerChanges.filter(({ path }) => isWanted(path))), ({ path }) => ((0,model_paths/* isSource */.__)(path) ? 'sources' : (0,model_paths/* mayBeHeader */.g8)(path) ? 'headers' : ''));
        const candidates = [
            ...(affected.get('headers') ?? []),
            ...(affected.get('sources') ?? []).filter(({ path }) => head.context.database?.has(path)),
        ];
        const most = head.config.settings['max-dependents'];
        if (candidates.length > most)
            notes.push(`Not checked: ${(0,model_text/* count */.U9)(candidates.length - most, 'more file')} that a changed header affects; \`max-dependents\` is ${most}.`);
        const leftOut = headerChanges.filter(({ path }) => isWanted(path) && (0,model_paths/* isWithin */.UO)(path, head.config.folder) && head.isLeftOut(path));
        if (leftOut.length > 0)
            notes.push(`Left out as vendored or excluded: ${(0,model_text/* count */.U9)(leftOut.length, 'changed header')}.`);
        subjects = [
            ...touched
                .filter(({ path }) => isOwn(path))
                .map(({ path, status, basePath }) => ({ path, involvement: status, basePath })),
            ...candidates.slice(0, most),
        ];
    }
    else {
        const links = [...head.files.links().keys()].filter((link) => (0,model_paths/* mayBeHeader */.g8)(link) && !(0,model_paths/* isInTree */.mx)(head.files.find(link) ?? '/'));
        const files = [...head.headers(), ...links, ...(options.withSources ? head.graph.codeFiles().filter(model_paths/* isSource */.__) : [])];
        subjects = files.filter(isOwn).map((path) => ({ path, involvement: 'audited' }));
    }
    subjects.sort((a, b) => (0,collections/* compareText */.n6)(a.path, b.path));
    const { index, count: shards } = options.shard ?? { index: 1, count: 1 };
    const share = (some) => some.filter((_, position) => position % shards === index - 1);
    return {
        diff,
        all: new Map(subjects.map((subject) => [subject.path, subject])),
        headers: share(subjects.filter(({ path }) => !(0,model_paths/* isSource */.__)(path))),
        sources: share(subjects.filter(({ path }) => (0,model_paths/* isSource */.__)(path))),
        notes,
    };
}

// EXTERNAL MODULE: ./src/check/run.ts
var run = __webpack_require__(241);
// EXTERNAL MODULE: ./src/check/session.ts + 11 modules
var session = __webpack_require__(1774);
;// CONCATENATED MODULE: ./src/check/review.ts






















/** Says so when the change itself relaxes the rules that it is judged by. */
async function looseningNotes({ change, configFile }, config) {
    const changed = change.files.find((file) => configFile === undefined ? (0,model_paths/* baseName */.Fl)(file.path) === config_location/* CONFIG_FILE */.g : file.path === configFile);
    if (!changed || !change.base)
        return [];
    await change.base.load([changed.path]);
    // An invalid configuration at the base enforced nothing; the defaults are the fair comparison.
    const before = await (0,project_config/* readConfigBytes */.sE)(change.base.read(changed.path) ?? Buffer.alloc(0), changed.path, src_rules.RULE_KEYS).catch(() => new project_config/* Config */.TS());
    const found = loosenings(before.settings, config.settings, src_rules.defaultLevelOf);
    return found.length > 0
        ? [`This change loosens ${changed.path}, and was checked with the new settings: ${(0,model_text/* listOf */.c3)(found, 12)}.`]
        : [];
}
function namedPaths({ repository, change }, { paths = [], cwd }) {
    return paths.map((named) => {
        const inTree = (0,files/* treePath */.ON)(repository.root, external_node_path_default().resolve((0,files/* realPath */.Ye)(cwd), named));
        const isKnown = (0,files/* statOf */._N)(external_node_path_default().resolve(repository.root, inTree)) ??
            [change.head, change.base].some((tree) => [...(tree?.entries.keys() ?? [])].some((file) => `${file}/`.startsWith(`${inTree}/`)));
        if ((0,model_paths/* isInTree */.mx)(inTree) && isKnown)
            return inTree;
        throw new errors/* UsageError */.eb(`${named} is not in the repository.`, 'Name a file or folder inside it; compiler flags go after --.');
    });
}
/** A guess at how long a file takes: library headers weigh far more than the project's own. */
function weightOf({ graph }, { path: file }) {
    const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom);
    return (0,collections/* sum */.cz)([...new Set(edges.map(({ to, include }) => to ?? `<${include.spelling ?? ''}`))].map((name) => /^<[^.]*$/.test(name) ? 10 : 1));
}
async function toolsUsed({ bench, configurations }, wantsParser) {
    const compilers = await Promise.all(configurations.map(async (configuration) => (await bench.compilerFor({ configuration }).version()).name));
    const parser = wantsParser ? await bench.parserFor({ configuration: configurations[0] }) : undefined;
    const advice = 'Or switch off `api` and the rules that need libclang (docs/rules.md).';
    return {
        compilers,
        libclang: parser && (await parser.clang.version()).name.replace('clang ', ''),
        incomplete: wantsParser && !parser ? `Only the compile checks ran: ${(0,errors/* messageOf */.bD)(bench.missingParser())} ${advice}` : undefined,
    };
}
async function reviewPlan(run) {
    const { head, base, plan, policy, bench, options } = run;
    const subjects = [...plan.headers, ...plan.sources];
    if (subjects.length > 0)
        await Promise.all([options.beforeWork?.(), bench.warmUp(run.configurations[0])]);
    const api = base && policy.comparesApi ? new ApiReview(run, base) : undefined;
    const listing = policy.isOn(pipeline_rules/* staleApiSnapshot */.aZ.id) ? await api_listing.SavedListing.read(run) : undefined;
    // One more file than there are cores keeps them busy while this process works on a result.
    const limit = (0,p_limit/* default */.A)(bench.jobs + 1);
    const weights = new Map(subjects.map((subject) => [subject, weightOf(head.project, subject)]));
    let done = 0;
    const outcomes = await limit
        .map([...subjects].sort((a, b) => (weights.get(b) ?? 0) - (weights.get(a) ?? 0)), async (subject) => {
        const outcome = await reviewFile(run, subject, { api, listing });
        options.onProgress?.(++done, subjects.length, subject.path);
        return outcome;
    })
        .finally(limit.clearQueue);
    const { verdicts, rulings } = api ? await applyApiPolicy(run, await api.finish()) : { verdicts: [], rulings: [] };
    const findings = [...outcomes.flatMap((outcome) => outcome.rulings), ...rulings]
        .map((ruling) => policy.toFinding(head.project, ruling))
        .filter(collections/* isDefined */.O9);
    const headers = outcomes.map(({ result }) => result).filter(({ path: file }) => !(0,model_paths/* isSource */.__)(file));
    const wantsParser = policy.needsParse || (api !== undefined && headers.some((header) => header.public));
    if (api && plan.all.size > 0 && head.project.isPublicGuessed()) {
        policy.notes.add('Nothing says which headers are public, so this is a guess: all outside tests, examples and vendored code were compared, and API changes are at most warnings. Name them under `public`.');
    }
    if (!base && plan.all.size > LARGE_AUDIT && !options.provesAllFixes)
        policy.notes.add('In an audit this large, only some fixes are compiled and offered; `--fix` does them all.');
    const hasCompiled = [...plan.all.values()].some(({ involvement }) => involvement !== 'deleted');
    return {
        headers,
        findings,
        apiVerdicts: verdicts,
        ...(hasCompiled ? await toolsUsed(run, wantsParser) : { compilers: [] }),
    };
}
async function review(scope, options) {
    const config = await (0,session.readConfig)(scope);
    const policy = new Policy(config);
    const paths = namedPaths(scope, options);
    const notes = await looseningNotes(scope, config);
    const names = config.settings.configurations.map(({ name }) => name);
    const frame = { ...scope.commits, shard: options.shard, configurations: names.length > 0 ? names : undefined };
    const withSources = src_rules.FILE_RULES.some(({ id, coversSources }) => coversSources && policy.isOn(id));
    const concerns = (file = '') => (0,model_paths/* mayBeHeader */.g8)(file) || (withSources && (0,model_paths/* isSource */.__)(file)) || file === config.file;
    if (!options.all && !scope.change.files.some((file) => concerns(file.path) || concerns(file.basePath))) {
        return (0,assemble/* assemble */.f)({ ...frame, headers: [], findings: [], apiVerdicts: [], compilers: [], notes });
    }
    return (0,session.withSession)(scope, config, options, async (session) => {
        const plan = makePlan(session.head.project, { paths, shard: options.shard, withSources });
        const material = await reviewPlan({ ...session, options, plan, policy, configurations: (0,run/* configurationsOf */.z)(session) });
        return (0,assemble/* assemble */.f)({ ...frame, ...material, notes: [...notes, ...plan.notes, ...policy.notes] });
    });
}


/***/ }),

/***/ 1995:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ isInactive)
/* harmony export */ });
/** Whether a line lies in a branch that the preprocessor skipped. */
const isInactive = ({ files }, path, line) => files.some((file) => file.path === path && file.inactive?.some(([first, last]) => first < line && line < last));


/***/ }),

/***/ 1847:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ parseHunks),
/* harmony export */   H: () => (/* binding */ LineMap)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1318);

const MAX_EDITS = 4000;
/** How the lines of a file correspond between two versions. Lines count from 1. */
class LineMap {
    removed = [];
    added = [];
    forward = [];
    lastLine;
    constructor(before, after) {
        this.lastLine = Math.max(1, after.length - (after.at(-1) === '' ? 1 : 0));
        const parts = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)([...before], [...after], { maxEditLength: MAX_EDITS }) ?? [
            { count: before.length, removed: true, added: false },
            { count: after.length, removed: false, added: true },
        ];
        let line = 1;
        for (const part of parts) {
            for (let step = 0; step < part.count; step++) {
                if (part.added)
                    this.added.push(line++);
                else if (part.removed)
                    this.removed.push(this.forward.push(line));
                else
                    this.forward.push(line++);
            }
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

/***/ 8193:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ BREAK_ADVICE)
/* harmony export */ });
const BREAK_ADVICE = 'Keep the old form, or accept the break and release a major version.';


/***/ }),

/***/ 2621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '0.1.0';


/***/ }),

/***/ 1952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ editedFiles)
/* harmony export */ });
/* unused harmony export applyEdits */
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1650);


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

/***/ 1318:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ diffArrays)
/* harmony export */ });
/* unused harmony export arrayDiff */
/* harmony import */ var _base_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3102);

class ArrayDiff extends _base_js__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}


/***/ }),

/***/ 3102:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ Diff)
/* harmony export */ });
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}


/***/ })

};
