export const id = 330;
export const ids = [330];
export const modules = {

/***/ 4845:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ blame),
  v: () => (/* binding */ gistOf)
});

// EXTERNAL MODULE: ./src/compiler/diagnostics.ts
var diagnostics = __webpack_require__(5473);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(1933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(1650);
// EXTERNAL MODULE: ./src/project/layout.ts
var layout = __webpack_require__(6547);
// EXTERNAL MODULE: ./src/project/system-headers.ts
var system_headers = __webpack_require__(6539);
;// CONCATENATED MODULE: ./src/project/missing-includes.ts





const GENERATED_NAME = /(^|[-_./])(\w*config|conf|version|exports?|generated|gen|autogen|build_?info|pb|moc)([-_.]|$)/i;
const WELL_KNOWN = /^(zlib|zstd|lz4\w*|bzlib|lzma|png|jpeglib|expat|sqlite3|python|lua|lauxlib|lualib|mpi|omp|cuda\w*|uv|ev|gmp|hdf5|pcre2?|SDL\w*|imgui|catch|doctest|gtest|unity|cmocka|ruby|napi|node|v8|mex|postgres|tcl|Q[A-Z]\w+)$/i;
const platformSkip = (what) => ({
    reason: `is for another platform (${what})`,
    remedy: 'Check it in a job on that platform, or list it under `exclude`.',
});
function nearMiss(project, from, spelling) {
    const depth = spelling.split('/').length;
    const sameShape = project.graph
        .codeFiles()
        .filter((path) => (0,paths/* hasHeaderName */.lW)(path) && path !== from)
        .map((path) => path.split('/').slice(-depth).join('/'));
    const allowed = (0,paths/* stemOf */.Vc)(spelling).length > 7 ? 2 : (0,paths/* stemOf */.Vc)(spelling).length > 3 ? 1 : 0;
    const isNear = (name) => name !== spelling &&
        Math.abs(name.length - spelling.length) <= 2 &&
        // zlib.h and zlib2.h are two headers, not a slip.
        name.replace(/\d/g, '') !== spelling.replace(/\d/g, '') &&
        ((0,model_text/* editDistance */.YC)(name.toLowerCase(), spelling.toLowerCase()) <= allowed ||
            name.replace(/\.\w+$/, '') === spelling.replace(/\.\w+$/, ''));
    return (sameShape.find(isNear) ??
        [...system_headers/* C_HEADERS */.fq, ...system_headers/* CPP_HEADERS */.Ly].find((name) => isNear(name) && (0,model_text/* editDistance */.YC)(name, spelling) <= allowed));
}
/** Whose fault it is that nothing provides an include. */
function judgeMissingInclude(project, at, spelling) {
    const { build, graph, files, history } = project;
    const name = (0,model_text/* code */.aY)(spelling);
    const generated = (source) => ({
        skip: {
            reason: `needs ${name}, which the build generates (see ${source})`,
            remedy: 'Configure the project in an earlier step, so that the header exists, or add its folder to `flags`.',
        },
    });
    const thirdParty = {
        skip: {
            reason: `needs ${name}, which is not in the repository and not installed`,
            remedy: 'Install the library in an earlier step, or add its folder to `flags` with -I.',
        },
    };
    if (!(0,paths/* isInTree */.mx)(at.path))
        return thirdParty;
    const template = build.templateOf(spelling);
    if (template)
        return generated(template);
    const basePath = history?.changes.find(({ path }) => path === at.path)?.basePath ?? at.path;
    const edge = graph.edgesFrom(at.path).find(({ include }) => include.line <= at.line && at.line <= include.lastLine);
    const angled = edge?.include.angled ?? false;
    const old = history?.base.graph.resolve(basePath, { spelling, angled }).to;
    const mention = build.mentioning((0,paths/* baseName */.Fl)(spelling));
    if (old) {
        const moved = history.changes.find((change) => change.basePath === old && change.status === 'renamed');
        const isNowGenerated = mention !== undefined &&
            history.base.build.textOf(mention) !== build.textOf(mention) &&
            GENERATED_NAME.test(spelling);
        if (!moved && isNowGenerated)
            return generated(mention);
        if (moved)
            return { fault: `this change moves ${old} to ${moved.path}` };
        return { fault: project.tree.has(old) ? `${old} cannot be reached from here` : `this change deletes ${old}` };
    }
    if (files.links().has((0,system_files/* joinPath */.uJ)((0,paths/* folderOf */.yS)(at.path), spelling)))
        return { fault: 'it is a link that leads nowhere in the repository' };
    if ((0,system_headers/* isSystemHeader */.TT)(spelling)) {
        return {
            skip: {
                reason: `needs ${name}, which this compiler does not have`,
                remedy: 'Use a newer compiler, or set `language` if the header is C++.',
            },
        };
    }
    const folder = spelling.includes('/') ? (spelling.split('/')[0] ?? '') : undefined;
    const isOwnFolder = folder !== undefined &&
        project
            .headers()
            .some((path) => !(0,layout/* isAuxiliary */.B5)(path) && path.startsWith(`${(0,layout/* includeFolderOf */.al)(path) ?? ''}/${folder}/`.replace(/^\//, '')));
    if (!isOwnFolder && ((0,system_headers/* isPlatformHeader */.Do)(spelling) || (0,layout/* otherPlatformIn */.Hj)(spelling)))
        return { skip: platformSkip(`it needs ${name}`) };
    const isUsedElsewhere = (history?.base ?? project).graph
        .edgesNaming((0,paths/* baseName */.Fl)(spelling))
        .some(({ include, from }) => include.spelling === spelling && (history !== undefined || from !== at.path));
    if (GENERATED_NAME.test(spelling) && (!angled || isOwnFolder || mention))
        return generated(mention ?? 'its name');
    if (isUsedElsewhere || WELL_KNOWN.test((0,paths/* stemOf */.Vc)(spelling)) || project.isLeftOut(at.path))
        return thirdParty;
    const meant = mention ? undefined : nearMiss(project, at.path, spelling);
    if (meant)
        return { fault: `did you mean ${(0,model_text/* code */.aY)(meant)}?`, meant };
    if (build.mentioning((0,paths/* stemOf */.Vc)(spelling)))
        return isOwnFolder ? generated(mention ?? 'the build files') : thirdParty;
    // Where the neighbours include other libraries, or a submodule may be absent, a quoted name proves nothing.
    const isForeign = ({ to, include }) => !to && !(0,system_headers/* isSystemHeader */.TT)(include.spelling ?? '') && include.spelling !== spelling && include.branches.length === 0;
    const neighbours = graph.codeFiles().filter((path) => (0,paths/* folderOf */.yS)(path) === (0,paths/* folderOf */.yS)(at.path));
    const usesLibraries = project.tree.has('.gitmodules') || neighbours.flatMap(graph.edgesFrom).some(isForeign);
    const isLocal = isOwnFolder ||
        (history !== undefined && !angled && !usesLibraries && (folder === undefined || /^\.\.?$/.test(folder)));
    return isLocal ? { fault: 'no such file is in the repository; was it committed?' } : thirdParty;
}

// EXTERNAL MODULE: ./src/project/providers.ts
var providers = __webpack_require__(1436);
// EXTERNAL MODULE: ./src/project/recipe.ts
var recipe = __webpack_require__(6619);
// EXTERNAL MODULE: ./src/check/attempt.ts
var attempt = __webpack_require__(629);
// EXTERNAL MODULE: ./src/check/settle.ts
var settle = __webpack_require__(7569);
;// CONCATENATED MODULE: ./src/check/doubts.ts







// Why a new failure may be no fault of the change, and is only worth a warning.
const MIN_SOURCES = 5;
const SAMPLED_HEADERS = 6;
const sampleOf = (headers) => headers.filter((_, index) => index % Math.ceil(headers.length / SAMPLED_HEADERS) === 0);
/** A file without a guard that takes macros back, or that only calls macros, is written to be pasted somewhere. */
function mayAwaitIncluder({ graph, files }, path) {
    const file = files.source(path);
    const isTable = file.bodyLines().every((line) => /^\s*([A-Z][A-Z\d_]*\s*\(.*\)\s*[,;]?\s*)?$/.test(line));
    return (graph.edgesTo(path).length === 0 &&
        !file.hasGuard() &&
        (file.directives.some(({ name }) => name === 'undef') || isTable));
}
/** The header that most sources of a project include first. */
function commonFirstInclude(project) {
    const sources = project.graph
        .codeFiles()
        .filter((path) => (0,paths/* isSource */.__)(path) && !project.isLeftOut(path) && !(0,layout/* isAuxiliary */.B5)(path));
    const firsts = (0,collections/* groupBy */.$z)(sources.flatMap((source) => project.graph.edgesFrom(source)[0]?.to ?? []), (path) => path);
    const [header, uses] = (0,collections/* best */.bE)(firsts, ([, group]) => group.length) ?? [];
    return uses && uses.length >= MIN_SOURCES && uses.length * 2 > sources.length ? header : undefined;
}
/** The header that a project's headers take for granted by convention, if that is all this one lacks. */
async function conventionalPrelude(head, base, { recipe: { file, dialect } }) {
    const prelude = commonFirstInclude(base.project);
    const compiles = async (side, header, borrowed) => (0,attempt/* isClean */.AG)(await (0,attempt/* compileAlone */.H7)(side, (0,recipe/* recipeFor */.Mu)(side.project, header, dialect, borrowed)));
    if (!prelude ||
        prelude === file ||
        (head.project.isPublic(file) && !head.project.isPublicGuessed()) ||
        !(await compiles(head, file, [prelude])))
        return undefined;
    const others = base.project
        .headers()
        .filter((header) => header !== prelude &&
        header !== file &&
        !(0,layout/* isAuxiliary */.B5)(header) &&
        (base.project.isPublicGuessed() || !base.project.isPublic(header)));
    const sample = sampleOf(others);
    const needIt = await Promise.all(sample.map(async (header) => !(await compiles(base, header, [])) && (await compiles(base, header, [prelude]))));
    return needIt.filter(Boolean).length >= Math.max(2, sample.length / 3) ? prelude : undefined;
}
/** Whether a new header is used like its neighbours, most of which do not compile alone either. */
async function followsNeighbours(head, base, { recipe: { file, dialect } }) {
    const { project } = base;
    if (project.tree.has(file) || !head.project.graph.edgesTo(file).some(({ from }) => (0,paths/* mayBeHeader */.g8)(from)))
        return false;
    const neighbours = project.headers().filter((header) => (0,paths/* folderOf */.yS)(header) === (0,paths/* folderOf */.yS)(file));
    const results = await Promise.all(sampleOf(neighbours).map((header) => (0,attempt/* compileAlone */.H7)(base, (0,recipe/* recipeFor */.Mu)(project, header, dialect))));
    const telling = results.filter(({ errors }) => !(0,settle/* missingIncludeIn */.g)(errors));
    const leaning = telling.filter(({ errors }) => errors.some(diagnostics/* isAboutUnknownName */.T));
    return leaning.length >= Math.max(2, telling.length / 2);
}
/** The build file that makes the compiler read this header first. A precompiled header is no excuse. */
const forcerOf = ({ build }, header) => build
    .paths()
    .find((path) => [...build.textOf(path).matchAll(/(?<=[\s"'=:])(?:-include[\s"',;]+|[-/]FI\s*)([^\s"',;]+\.h\w*)/g)].some(([, named = '']) => (0,paths/* baseName */.Fl)(named) === (0,paths/* baseName */.Fl)(header)));
/** Where nothing names a compiler, the project may be written for gcc alone. */
async function suitsGcc(head, { recipe: { file, dialect }, repair }) {
    if (repair?.needs.length || !(await head.bench.mayUseGccInstead(dialect)))
        return false;
    const configuration = { name: 'gcc', defines: [], flags: [], ...dialect.configuration, compiler: 'gcc' };
    return (0,attempt/* compilesAlone */.y1)(await (0,attempt/* attempt */.CD)(head, file, { ...dialect, configuration }));
}
/** `lacks` are the includes with which the file compiles, if there are such. */
async function doubtAbout(head, failed, lacks, base) {
    const { project } = head;
    const { file } = failed.recipe;
    const convention = base && (await conventionalPrelude(head, base, failed));
    if (convention) {
        const doubt = `Other headers here count on ${convention} being included first, too; name it under \`prelude\` if that is the rule.`;
        return { doubt, convention };
    }
    if (base && (await followsNeighbours(head, base, failed)))
        return { doubt: 'Most headers beside it lean on their includers, too.' };
    const forcers = (lacks ?? []).map((header) => forcerOf(project, header));
    if (forcers[0] && forcers.every(Boolean))
        return {
            doubt: `${forcers[0]} has it included ahead of everything; name it under \`prelude\` if that is the rule.`,
        };
    if (!lacks && mayAwaitIncluder(project, file))
        return { doubt: 'It looks like a part that nothing includes yet.' };
    if ((0,layout/* isSampleText */.iK)(file) && project.graph.edgesTo(file).length === 0)
        return { doubt: 'It looks like test data or a piece of the documentation; list it under `exclude` if so.' };
    return (await suitsGcc(head, failed))
        ? { doubt: 'gcc compiles it; set `compiler` if the project uses only gcc.' }
        : {};
}

// EXTERNAL MODULE: ./src/project/build-defines.ts
var build_defines = __webpack_require__(2736);
// EXTERNAL MODULE: ./src/project/source-file.ts + 1 modules
var source_file = __webpack_require__(771);
;// CONCATENATED MODULE: ./src/check/excuses.ts








// Why a header that never compiled alone here may still be sound.
const MICROSOFT_KEYWORD = /\b__(declspec|forceinline|int64|pragma|try)\b/;
function otherPlatformOf(project, header) {
    const edges = project.graph.edgesTo(header);
    const conditionsOf = ({ branches }) => branches
        .filter(({ name, argument }) => name !== 'ifndef' && !argument.startsWith('!'))
        .map(({ argument }) => argument);
    const words = edges.map(({ from, include }) => (0,layout/* otherPlatformIn */.Hj)([from, ...conditionsOf(include)].join(' ')));
    return (0,layout/* otherPlatformIn */.Hj)(header) ?? (words.every(Boolean) ? words[0] : undefined);
}
function excuseFor(project, { recipe: { file }, alone, repair }) {
    const [error] = repair?.remaining ?? alone;
    if (!error)
        return undefined;
    const users = [...project.graph.reaching([file]).keys()].filter((path) => !(0,paths/* mayBeHeader */.g8)(path));
    const text = project.files.source(file).code;
    const isForeign = /@(interface|protocol|class)\b|\b__(global|device|kernel)(__)?\b/.test(text);
    if (isForeign || (users.length > 0 && users.every(paths/* isForeignSource */.qd))) {
        return { reason: 'is Objective-C, CUDA or assembly, which is not checked', remedy: 'List it under `exclude`.' };
    }
    const failingLine = (0,paths/* isInTree */.mx)(error.path) ? (project.files.source(error.path).codeLines()[error.line - 1] ?? '') : '';
    if (/^\s*#\s*(cmake|meson)define/m.test(text) || /@\w+@/.test(failingLine))
        return { reason: 'is a template that the build fills in', remedy: 'List it under `exclude`.' };
    if (/^\s*(export\s+)?import\s+[\w<"]/.test(failingLine))
        return { reason: 'imports a C++ module, which needs a build', remedy: 'List it under `exclude`.' };
    const platform = MICROSOFT_KEYWORD.exec(failingLine)?.[0] ??
        otherPlatformOf(project, file) ??
        ((0,paths/* isInTree */.mx)(error.path) ? otherPlatformOf(project, error.path) : undefined);
    if (platform)
        return platformSkip(platform);
    if ((0,build_defines/* isErrorDirective */.e)(project, error)) {
        const condition = (0,paths/* isInTree */.mx)(error.path)
            ? project.files.source(error.path).branchesAt(error.line).map(source_file/* conditionOf */.rI).at(-1)
            : undefined;
        const reason = `stops at an #error in ${error.path}${condition ? `, which depends on ${(0,model_text/* code */.aY)((0,model_text/* truncate */.xv)(condition.trim(), 80))}` : ''}`;
        return {
            reason,
            remedy: 'Give it the defines or the target that it demands, with `flags` or a compilation database.',
        };
    }
    const macro = (0,providers/* suspectsOf */.k_)(project, error).find((name) => /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(name) && project.build.definitionOf(name));
    if (!macro || (0,diagnostics/* missingFileOf */.Ax)(error))
        return undefined;
    return {
        reason: `needs ${(0,model_text/* code */.aY)(macro)}, which the build defines`,
        remedy: 'Define it under `flags`, or provide a compilation database.',
    };
}

// EXTERNAL MODULE: ./src/check/repair.ts
var repair = __webpack_require__(2343);
;// CONCATENATED MODULE: ./src/check/blame.ts











const MAX_UNEXPLAINED = 5;
/** A message without the numbers that move with every edit. */
const gistOf = ({ message }) => message.replace(/ at \S+:\d+:\d+|; did you mean.*| \(first use.*/g, '');
/** Errors come in cascades: past the first, only a further unknown type or a missing include is a cause of its own. */
function causesOf({ needs, remaining }, isNew) {
    const unexplained = (0,collections/* uniqueBy */.pD)(remaining.filter((error, index) => index === 0 || (0,diagnostics/* isAboutUnknownType */.k3)(error)), gistOf);
    return [
        ...needs.map((need) => ({ error: need.error, need, isNew })),
        ...(0,collections/* uniqueBy */.pD)(unexplained, ({ path, line }) => `${path}:${line}`)
            .slice(0, MAX_UNEXPLAINED)
            .map((error) => ({ error, isNew })),
    ];
}
const preludeOf = ({ needs, remaining }) => remaining.length === 0
    ? needs.map(({ header }) => header).sort((a, b) => Number((0,paths/* isInTree */.mx)(a)) - Number((0,paths/* isInTree */.mx)(b)))
    : undefined;
const contentOf = (project, error) => `${gistOf(error)} ${(0,diagnostics/* isAboutUnknownName */.T)(error) ? ((0,providers/* suspectsOf */.k_)(project, error)[0] ?? '') : ''}`;
/** Splits the errors of a file that failed at the base too. Mending the base first keeps its cascade out of the way. */
async function besideOldFailure(head, failed, earlier, old) {
    const { file, dialect } = failed.recipe;
    const oldPrelude = old.aborted || (0,settle/* missingIncludeIn */.g)(old.alone)
        ? undefined
        : preludeOf(await (0,repair/* repair */.I)(earlier.side, earlier.path, dialect, old.alone));
    if (oldPrelude) {
        const { errors } = await (0,attempt/* compileAlone */.H7)(head, (0,recipe/* recipeFor */.Mu)(head.project, file, dialect, oldPrelude));
        const fresh = causesOf(await (0,repair/* repair */.I)(head, file, dialect, errors, oldPrelude), true);
        const stale = causesOf(failed.repair, false).filter(({ error }) => !errors.some((other) => (0,repair/* isSameError */.v)(error, other)));
        const hasIncluders = head.project.graph.edgesTo(file).length > 0;
        const doubt = 'It did not compile alone before either, so its includers may provide this.';
        return [
            ...stale,
            ...fresh.map((cause) => hasIncluders && (cause.need !== undefined || (0,diagnostics/* isAboutUnknownName */.T)(cause.error)) ? { ...cause, doubt } : cause),
        ];
    }
    const known = new Set(old.alone.map((error) => contentOf(earlier.side.project, error)));
    const hasIncluders = head.project.graph.edgesTo(file).length > 0;
    return causesOf(failed.repair, true).map((cause) => {
        const isWritten = [cause.error, ...cause.error.trail].some(({ path, line }) => earlier.isAdded(path, line));
        const isNew = !known.has(contentOf(head.project, cause.error)) &&
            (isWritten || (cause.need !== undefined && !(0,settle/* missingIncludeIn */.g)(old.alone)));
        const isCertain = !hasIncluders && (cause.need !== undefined || (0,diagnostics/* isAboutUnknownType */.k3)(cause.error));
        return {
            ...cause,
            isNew,
            ...(isNew &&
                !isCertain && { doubt: 'It did not compile alone before either, so this may follow from the older errors.' }),
        };
    });
}
/** Decides whose fault it is that a file does not compile alone. The base is compiled only now. */
async function blame(head, failed, base, earlier) {
    const { project } = head;
    const { dialect } = failed.recipe;
    const missing = (0,settle/* missingIncludeIn */.g)(failed.alone);
    if (missing) {
        const verdict = judgeMissingInclude(project, missing, (0,diagnostics/* missingFileOf */.Ax)(missing) ?? '');
        return 'skip' in verdict ? verdict : { causes: [{ error: missing, ...verdict, isNew: true }] };
    }
    const old = earlier && (await (0,attempt/* attempt */.CD)(earlier.side, earlier.path, dialect));
    const skip = old && (0,attempt/* compilesAlone */.y1)(old) ? undefined : excuseFor(project, failed);
    if (skip)
        return { skip };
    const repaired = { ...failed, repair: failed.repair ?? { needs: [], remaining: failed.alone } };
    const prelude = preludeOf(repaired.repair);
    if (earlier && old && !(0,attempt/* compilesAlone */.y1)(old))
        return { causes: await besideOldFailure(head, repaired, earlier, old), prelude };
    const { doubt, convention } = await doubtAbout(head, failed, prelude, base);
    return {
        causes: causesOf(repaired.repair, true).map((cause) => ({ ...cause, doubt })),
        prelude: prelude ?? (convention ? [convention] : undefined),
    };
}


/***/ }),

/***/ 7569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ settle),
/* harmony export */   g: () => (/* binding */ missingIncludeIn)
/* harmony export */ });
/* harmony import */ var _compiler_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5473);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _project_build_defines_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2736);
/* harmony import */ var _project_system_headers_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6539);
/* harmony import */ var _attempt_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(629);
/* harmony import */ var _repair_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2343);






const MAX_DEFINE_TRIALS = 6;
/** Whether the file stops at an include that no dialect would find. */
const missingIncludeIn = (errors) => errors.find((error) => (0,_compiler_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(error) !== undefined);
/** Whether the file has what it lacks in a branch that some define may turn on. */
function includesConditionally({ graph }, file, needs = []) {
    const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom);
    return needs.some(({ header }) => edges.some(({ to, include }) => header === (to ?? `<${include.spelling ?? ''}>`)));
}
async function withBuildDefines(side, failed, wants, budget = { left: MAX_DEFINE_TRIALS }) {
    const { file, dialect } = failed.recipe;
    for (const define of (0,_project_build_defines_js__WEBPACK_IMPORTED_MODULE_0__/* .buildDefinesFor */ .k)(side.project, failed.recipe, failed.alone[0])) {
        if (budget.left-- <= 0)
            break;
        const next = await (0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(side, file, { ...dialect, defines: [...dialect.defines, define] }, { wants });
        if ((0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(next))
            return next;
        const [before, after] = [failed.alone[0], next.alone[0]];
        const hasMovedOn = before &&
            after &&
            (after.path !== before.path || after.line > before.line) &&
            next.alone.length <= failed.alone.length;
        if (hasMovedOn)
            return withBuildDefines(side, next, wants, budget);
    }
    return failed;
}
/**
 * Tries the dialects that the project leaves open. A missing include is looked for before a newer standard is tried,
 * because C23 would make `bool` compile without <stdbool.h>.
 */
async function settle(side, file, dialects, wants) {
    const attempts = new Map();
    const attemptIn = async (dialect) => {
        attempts.set(dialect, attempts.get(dialect) ?? (await (0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(side, file, dialect, { wants })));
        return attempts.get(dialect);
    };
    const isFinal = (result) => {
        const missing = missingIncludeIn(result.alone);
        const wantsCpp = missing !== undefined && _project_system_headers_js__WEBPACK_IMPORTED_MODULE_1__/* .CPP_HEADERS */ .Ly.has((0,_compiler_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(missing) ?? '');
        return result.alone.length === 0 || (missing !== undefined && !wantsCpp);
    };
    for (const dialect of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .uniqueBy */ .pD)(dialects, ({ language, donor }) => `${language.value} ${donor ?? ''}`)) {
        const result = await attemptIn(dialect);
        if (isFinal(result))
            return result;
    }
    const failures = [];
    for (const dialect of dialects) {
        const result = await attemptIn(dialect);
        if (isFinal(result))
            return result;
        const repaired = {
            ...result,
            repair: missingIncludeIn(result.alone) ? undefined : await (0,_repair_js__WEBPACK_IMPORTED_MODULE_3__/* .repair */ .I)(side, file, dialect, result.alone),
        };
        const isRepaired = repaired.repair?.remaining.length === 0;
        if (isRepaired && !includesConditionally(side.project, file, repaired.repair?.needs))
            return repaired;
        failures.push(repaired);
        const defined = failures.length === 1 ? await withBuildDefines(side, result, wants) : result;
        if (isRepaired && !(0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(defined) && !missingIncludeIn(defined.alone))
            return repaired;
        if (defined === result)
            continue;
        return (0,_attempt_js__WEBPACK_IMPORTED_MODULE_2__/* .compilesAlone */ .y1)(defined) || missingIncludeIn(defined.alone)
            ? defined
            : { ...defined, repair: await (0,_repair_js__WEBPACK_IMPORTED_MODULE_3__/* .repair */ .I)(side, file, defined.recipe.dialect, defined.alone) };
    }
    const [first] = failures;
    const comparable = failures.filter(({ recipe }) => recipe.dialect.language.value === first.recipe.dialect.language.value || !first.repair);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)(comparable, (failure) => -(failure.repair?.remaining.length ?? Infinity)) ?? first;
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

/***/ 2736:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isErrorDirective),
/* harmony export */   k: () => (/* binding */ buildDefinesFor)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5086);
/* harmony import */ var _providers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1436);
/* harmony import */ var _source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(771);





const MACRO_NAME = /^_?[A-Z][A-Z\d]*_[A-Z\d_]+$|^[A-Z]{4,}$/;
function isErrorDirective(project, { path, line, message }) {
    if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(path))
        return /^(#error|")/.test(message);
    return project.files
        .source(path)
        .directives.some((directive) => directive.name === 'error' && directive.line === line);
}
const FEATURE_MACRO = /^_(GNU|XOPEN|POSIX_C|BSD|DEFAULT)_SOURCE$/;
/** The C file, or the header of one, that asks the C library for more than the standard before it includes `file`. */
function askerForExtensions({ graph, files }, file) {
    const users = [...graph.reaching([file]).keys()].filter((path) => path !== file);
    return [...graph.reachFrom(users).keys()].find((path) => files.source(path).directives.some((one) => one.name === 'define' && FEATURE_MACRO.test((0,_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .macroNameOf */ .bh)(one))));
}
const testedIn = (branches) => branches.flatMap((branch) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .identifiersIn */ .UX)((0,_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .conditionOf */ .rI)(branch)));
/** Macros that the build files name and that an error may be for want of, as `NAME=value`, most likely first. */
function buildDefinesFor(project, { dialect }, error) {
    if (!error || !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(error.path))
        return [];
    const { graph, files, build } = project;
    const file = files.source(error.path);
    const language = dialect.language.value;
    const enclosing = testedIn(file.branchesAt(error.line));
    const nearby = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_3__/* .identifiersIn */ .UX)(file
        .codeLines()
        .slice(Math.max(0, error.line - 2), error.line)
        .join(' '));
    const undeclared = nearby.filter((name) => (0,_providers_js__WEBPACK_IMPORTED_MODULE_0__/* .providersOf */ .Ou)(project, error.path, name, language).length === 0);
    const reached = [...graph.reachFrom([error.path]).keys()];
    const tested = [
        ...reached.flatMap(graph.edgesFrom).flatMap(({ include }) => testedIn(include.branches)),
        ...reached.flatMap((path) => testedIn(files.source(path).directives.filter(({ name }) => /^(el)?if/.test(name)))),
    ];
    // Switching the failing code off would hide the error, not mend it.
    const switches = isErrorDirective(project, error) ? enclosing : tested.filter((name) => !enclosing.includes(name));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...undeclared, ...(language === 'c' ? ['_GNU_SOURCE'] : []), ...switches])
        .filter((name) => MACRO_NAME.test(name) && !dialect.defines.some(({ value }) => value.startsWith(`${name}=`)))
        .flatMap((name) => {
        const definition = build.definitionOf(name) ??
            (name === '_GNU_SOURCE' ? build.definitionOf('AC_USE_SYSTEM_EXTENSIONS') : undefined);
        const asker = name === '_GNU_SOURCE' && !definition ? askerForExtensions(project, error.path) : undefined;
        if (asker)
            return { value: `${name}=1`, origin: `${asker} asks for extensions, and the header needs them` };
        if (!definition)
            return [];
        const guesses = undeclared.includes(name) && !switches.includes(name) ? ['', '1', '""'] : ['1'];
        const values = definition.value === undefined ? guesses : [definition.value];
        return values.map((value) => ({
            value: `${name}=${value}`,
            origin: `${definition.buildFile} names it, and the header needs it`,
        }));
    });
}


/***/ })

};
