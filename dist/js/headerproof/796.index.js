export const id = 796;
export const ids = [796];
export const modules = {

/***/ 1418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ chooseDialect),
/* harmony export */   g: () => (/* binding */ missingIncludeIn)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3510);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2591);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8564);
/* harmony import */ var _find_needed_includes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6363);
/* harmony import */ var _guess_defines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7462);






const MAX_DEFINE_TRIALS = 6;
/** Whether the file stops at an include that no dialect would find. */
const missingIncludeIn = (errors) => errors.find((error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(error) !== undefined);
/** Whether the file has what it lacks in a branch that some define may turn on. */
function includesConditionally({ graph }, file, needs = []) {
    const edges = [...graph.reachFrom([file]).keys()].flatMap(graph.edgesFrom);
    return needs.some(({ header }) => edges.some(({ to, include }) => header === (to ?? `<${include.spelling ?? ''}>`)));
}
async function withBuildDefines(side, failed, wants, budget = { left: MAX_DEFINE_TRIALS }) {
    const { file, dialect } = failed.fileFlags;
    for (const define of (0,_guess_defines_js__WEBPACK_IMPORTED_MODULE_3__/* .buildDefinesFor */ .k)(side.project, failed.fileFlags, failed.alone[0])) {
        if (budget.left-- <= 0)
            break;
        const next = await (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compileAloneAndTwice */ .uh)(side, file, { ...dialect, defines: [...dialect.defines, define] }, { wants });
        if ((0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compilesAlone */ .y1)(next))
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
async function chooseDialect(side, file, dialects, wants) {
    const attempts = new Map();
    const attemptIn = async (dialect) => {
        attempts.set(dialect, attempts.get(dialect) ?? (await (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compileAloneAndTwice */ .uh)(side, file, dialect, { wants })));
        return attempts.get(dialect);
    };
    const isFinal = (result) => {
        const missing = missingIncludeIn(result.alone);
        const wantsCpp = missing !== undefined && _project_stdlib_system_headers_js__WEBPACK_IMPORTED_MODULE_0__/* .CPP_HEADERS */ .Ly.has((0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(missing) ?? '');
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
            needed: missingIncludeIn(result.alone) ? undefined : await (0,_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_2__/* .findNeededIncludes */ .s)(side, file, dialect, result.alone),
        };
        const isRepaired = repaired.needed?.remaining.length === 0;
        if (isRepaired && !includesConditionally(side.project, file, repaired.needed?.needs))
            return repaired;
        failures.push(repaired);
        const defined = failures.length === 1 ? await withBuildDefines(side, result, wants) : result;
        if (isRepaired && !(0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compilesAlone */ .y1)(defined) && !missingIncludeIn(defined.alone))
            return repaired;
        if (defined === result)
            continue;
        return (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compilesAlone */ .y1)(defined) || missingIncludeIn(defined.alone)
            ? defined
            : { ...defined, needed: await (0,_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_2__/* .findNeededIncludes */ .s)(side, file, defined.fileFlags.dialect, defined.alone) };
    }
    const [first] = failures;
    const comparable = failures.filter(({ fileFlags }) => fileFlags.dialect.language.value === first.fileFlags.dialect.language.value || !first.needed);
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .best */ .bE)(comparable, (failure) => -(failure.needed?.remaining.length ?? Infinity)) ?? first;
}


/***/ }),

/***/ 1796:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ findFailureCauses)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(1933);
// EXTERNAL MODULE: ./src/project/includes/headers-for-name.ts
var headers_for_name = __webpack_require__(6487);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(2591);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts
var file_flags = __webpack_require__(5657);
// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(8564);
// EXTERNAL MODULE: ./src/compile/diagnose/choose-dialect.ts
var choose_dialect = __webpack_require__(1418);
// EXTERNAL MODULE: ./src/compile/diagnose/find-needed-includes.ts
var find_needed_includes = __webpack_require__(6363);
// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(4621);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(3510);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(1650);
;// CONCATENATED MODULE: ./src/compile/diagnose/include-not-found.ts





const platformSkip = (what) => ({
    kind: 'platform',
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
            kind: 'generated',
            reason: `needs ${name}, which the build generates (see ${source})`,
            remedy: 'Configure the project in an earlier step, so that the header exists, or add its folder to `flags`.',
        },
    });
    const thirdParty = {
        skip: {
            kind: 'library',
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
            build.differsFrom(history.base.build, mention) &&
            project.conventions.looksGenerated(spelling);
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
                kind: 'compiler',
                reason: `needs ${name}, which this compiler does not have`,
                remedy: 'Use a newer compiler, or set `language` if the header is C++.',
            },
        };
    }
    const folder = spelling.includes('/') ? (spelling.split('/')[0] ?? '') : undefined;
    const isOwnFolder = folder !== undefined &&
        project
            .headers()
            .some((path) => !project.conventions.isAuxiliary(path) &&
            path.startsWith(`${(0,include_folder/* includeFolderOf */.a)(path) ?? ''}/${folder}/`.replace(/^\//, '')));
    if (!isOwnFolder && (project.conventions.isPlatformHeader(spelling) || project.conventions.otherPlatformIn(spelling)))
        return { skip: platformSkip(`it needs ${name}`) };
    const isUsedElsewhere = (history?.base ?? project).graph
        .edgesNaming((0,paths/* baseName */.Fl)(spelling))
        .some(({ include, from }) => include.spelling === spelling && (history !== undefined || from !== at.path));
    if (project.conventions.looksGenerated(spelling) && (!angled || isOwnFolder || mention))
        return generated(mention ?? 'its name');
    if (isUsedElsewhere || project.conventions.isWellKnownHeader((0,paths/* stemOf */.Vc)(spelling)) || project.isLeftOut(at.path))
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

// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(7921);
// EXTERNAL MODULE: ./src/compile/diagnose/guess-defines.ts
var guess_defines = __webpack_require__(7462);
;// CONCATENATED MODULE: ./src/compile/diagnose/skip-reasons.ts







// Why a header that never compiled alone here may still be sound.
const MICROSOFT_KEYWORD = /\b__(declspec|forceinline|int64|pragma|try)\b/;
function otherPlatformOf(project, header) {
    const edges = project.graph.edgesTo(header);
    const conditionsOf = ({ branches }) => branches
        .filter(({ name, argument }) => name !== 'ifndef' && !argument.startsWith('!'))
        .map(({ argument }) => argument);
    const words = edges.map(({ from, include }) => project.conventions.otherPlatformIn([from, ...conditionsOf(include)].join(' ')));
    return project.conventions.otherPlatformIn(header) ?? (words.every(Boolean) ? words[0] : undefined);
}
function skipReasonFor(project, { fileFlags: { file }, alone, needed }) {
    const [error] = needed?.remaining ?? alone;
    if (!error)
        return undefined;
    const users = [...project.graph.reaching([file]).keys()].filter((path) => !(0,paths/* mayBeHeader */.g8)(path));
    const text = project.files.source(file).code;
    const isForeign = /@(interface|protocol|class)\b|\b__(global|device|kernel)(__)?\b/.test(text);
    if (isForeign || (users.length > 0 && users.every(paths/* isForeignSource */.qd))) {
        return {
            kind: 'language',
            reason: 'is Objective-C, CUDA or assembly, which is not checked',
            remedy: 'List it under `exclude`.',
        };
    }
    const failingLine = (0,paths/* isInTree */.mx)(error.path) ? (project.files.source(error.path).codeLines()[error.line - 1] ?? '') : '';
    if (/^\s*#\s*(cmake|meson)define/m.test(text) || /@\w+@/.test(failingLine))
        return { kind: 'generated', reason: 'is a template that the build fills in', remedy: 'List it under `exclude`.' };
    if (/^\s*(export\s+)?import\s+[\w<"]/.test(failingLine))
        return { kind: 'module', reason: 'imports a C++ module, which needs a build', remedy: 'List it under `exclude`.' };
    const platform = MICROSOFT_KEYWORD.exec(failingLine)?.[0] ??
        otherPlatformOf(project, file) ??
        ((0,paths/* isInTree */.mx)(error.path) ? otherPlatformOf(project, error.path) : undefined);
    if (platform)
        return platformSkip(platform);
    if ((0,guess_defines/* isErrorDirective */.e)(project, error)) {
        const condition = (0,paths/* isInTree */.mx)(error.path)
            ? project.files.source(error.path).branchesAt(error.line).map(directives/* conditionOf */.rI).at(-1)
            : undefined;
        const reason = `stops at an #error in ${error.path}${condition ? `, which depends on ${(0,model_text/* code */.aY)((0,model_text/* truncate */.xv)(condition.trim(), 80))}` : ''}`;
        return {
            kind: 'define',
            reason,
            remedy: 'Give it the defines or the target that it demands, with `flags` or a compilation database.',
        };
    }
    const macro = (0,headers_for_name/* suspectsOf */.k_)(project, error).find((name) => /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(name) && project.build.definitionOf(name));
    if (!macro || (0,diagnostics/* missingFileOf */.Ax)(error))
        return undefined;
    return {
        kind: 'define',
        reason: `needs ${(0,model_text/* code */.aY)(macro)}, which the build defines`,
        remedy: 'Define it under `flags`, or provide a compilation database.',
    };
}

;// CONCATENATED MODULE: ./src/compile/diagnose/uncertain-failures.ts






// Why a new failure may be no fault of the change, and is only worth a warning.
const MIN_SOURCES = 5;
const SAMPLED_HEADERS = 6;
const sampleOf = (headers) => headers.filter((_, index) => index % Math.ceil(headers.length / SAMPLED_HEADERS) === 0);
/** A file without a guard that takes macros back, or that only calls macros, is written to be pasted somewhere. */
function mayAwaitIncluder({ graph, files }, path) {
    const file = files.source(path);
    const isTable = file.bodyLines().every((line) => /^\s*([A-Z][A-Z\d_]*\s*\(.*\)\s*[,;]?\s*)?$/.test(line));
    return (graph.edgesTo(path).length === 0 &&
        !file.attemptsGuard() &&
        (file.directives.some(({ name }) => name === 'undef') || isTable));
}
/** The header that most sources of a project include first. */
function commonFirstInclude(project) {
    const sources = project.graph
        .codeFiles()
        .filter((path) => (0,paths/* isSource */.__)(path) && !project.isLeftOut(path) && !project.conventions.isAuxiliary(path));
    const firsts = (0,collections/* groupBy */.$z)(sources.flatMap((source) => project.graph.edgesFrom(source)[0]?.to ?? []), (path) => path);
    const [header, uses] = (0,collections/* best */.bE)(firsts, ([, group]) => group.length) ?? [];
    return uses && uses.length >= MIN_SOURCES && uses.length * 2 > sources.length ? header : undefined;
}
/** The header that a project's headers take for granted by convention, if that is all this one lacks. */
async function conventionalPrelude(head, base, { fileFlags: { file, dialect } }) {
    const prelude = commonFirstInclude(base.project);
    const compiles = async (side, header, borrowed) => (0,compile_alone/* isClean */.AG)(await (0,compile_alone/* compileAlone */.H7)(side, (0,file_flags/* fileFlagsFor */.nf)(side.project, header, dialect, borrowed)));
    if (!prelude ||
        prelude === file ||
        (head.project.isPublic(file) && !head.project.isPublicGuessed()) ||
        !(await compiles(head, file, [prelude])))
        return undefined;
    const others = base.project
        .headers()
        .filter((header) => header !== prelude &&
        header !== file &&
        !base.project.conventions.isAuxiliary(header) &&
        (base.project.isPublicGuessed() || !base.project.isPublic(header)));
    const sample = sampleOf(others);
    const needIt = await Promise.all(sample.map(async (header) => !(await compiles(base, header, [])) && (await compiles(base, header, [prelude]))));
    return needIt.filter(Boolean).length >= Math.max(2, sample.length / 3) ? prelude : undefined;
}
/** Whether a new header is used like its neighbours, most of which do not compile alone either. */
async function followsNeighbours(head, base, { fileFlags: { file, dialect } }) {
    const { project } = base;
    if (project.tree.has(file) || !head.project.graph.edgesTo(file).some(({ from }) => (0,paths/* mayBeHeader */.g8)(from)))
        return false;
    const neighbours = project.headers().filter((header) => (0,paths/* folderOf */.yS)(header) === (0,paths/* folderOf */.yS)(file));
    const results = await Promise.all(sampleOf(neighbours).map((header) => (0,compile_alone/* compileAlone */.H7)(base, (0,file_flags/* fileFlagsFor */.nf)(project, header, dialect))));
    const telling = results.filter(({ errors }) => !(0,choose_dialect/* missingIncludeIn */.g)(errors));
    const leaning = telling.filter(({ errors }) => errors.some(diagnostics/* isAboutUnknownName */.T));
    return leaning.length >= Math.max(2, telling.length / 2);
}
/** Where nothing names a compiler, the project may be written for gcc alone. */
async function suitsGcc(head, { fileFlags: { file, dialect }, needed }) {
    if (needed?.needs.length || !(await head.tools.mayUseGccInstead(dialect)))
        return false;
    const configuration = { name: 'gcc', defines: [], flags: [], ...dialect.configuration, compiler: 'gcc' };
    return (0,compile_alone/* compilesAlone */.y1)(await (0,compile_alone/* compileAloneAndTwice */.uh)(head, file, { ...dialect, configuration }));
}
/** `lacks` are the includes with which the file compiles, if there are such. */
async function uncertaintyOf(head, failed, lacks, base) {
    const { project } = head;
    const { file } = failed.fileFlags;
    const convention = base && (await conventionalPrelude(head, base, failed));
    if (convention) {
        const uncertainty = `Other headers here count on ${convention} being included first, too; name it under \`prelude\` if that is the rule.`;
        return { uncertainty, convention };
    }
    if (base && (await followsNeighbours(head, base, failed)))
        return { uncertainty: 'Most headers beside it lean on their includers, too.' };
    const forcers = (lacks ?? []).map((header) => project.build.forcing(header));
    if (forcers[0] && forcers.every(Boolean))
        return {
            uncertainty: `${forcers[0]} has it included ahead of everything; name it under \`prelude\` if that is the rule.`,
        };
    if (!lacks && mayAwaitIncluder(project, file))
        return { uncertainty: 'It looks like a part that nothing includes yet.' };
    if (project.conventions.isSampleText(file) && project.graph.edgesTo(file).length === 0)
        return { uncertainty: 'It looks like test data or a piece of the documentation; list it under `exclude` if so.' };
    return (await suitsGcc(head, failed))
        ? { uncertainty: 'gcc compiles it; set `compiler` if the project uses only gcc.' }
        : {};
}

;// CONCATENATED MODULE: ./src/compile/diagnose/failure-causes.ts











const MAX_UNEXPLAINED = 5;
/** Errors come in cascades: past the first, only a further unknown type or a missing include is a cause of its own. */
function causesOf({ needs, remaining }, isNew) {
    const unexplained = (0,collections/* uniqueBy */.pD)(remaining.filter((error, index) => index === 0 || (0,diagnostics/* isAboutUnknownType */.k3)(error)), diagnostics/* gistOf */.vs);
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
const contentOf = (project, error) => `${(0,diagnostics/* gistOf */.vs)(error)} ${(0,diagnostics/* isAboutUnknownName */.T)(error) ? ((0,headers_for_name/* suspectsOf */.k_)(project, error)[0] ?? '') : ''}`;
/** Splits the errors of a file that failed at the base too. Mending the base first keeps its cascade out of the way. */
async function besideOldFailure(head, failed, earlier, old) {
    const { file, dialect } = failed.fileFlags;
    const oldPrelude = old.aborted || (0,choose_dialect/* missingIncludeIn */.g)(old.alone)
        ? undefined
        : preludeOf(await (0,find_needed_includes/* findNeededIncludes */.s)(earlier.side, earlier.path, dialect, old.alone));
    if (oldPrelude) {
        const { errors } = await (0,compile_alone/* compileAlone */.H7)(head, (0,file_flags/* fileFlagsFor */.nf)(head.project, file, dialect, oldPrelude));
        const fresh = causesOf(await (0,find_needed_includes/* findNeededIncludes */.s)(head, file, dialect, errors, oldPrelude), true);
        const stale = causesOf(failed.needed, false).filter(({ error }) => !errors.some((other) => (0,find_needed_includes/* isSameError */.v)(error, other)));
        const hasIncluders = head.project.graph.edgesTo(file).length > 0;
        const uncertainty = 'It did not compile alone before either, so its includers may provide this.';
        return [
            ...stale,
            ...fresh.map((cause) => hasIncluders && (cause.need !== undefined || (0,diagnostics/* isAboutUnknownName */.T)(cause.error))
                ? { ...cause, uncertainty }
                : cause),
        ];
    }
    const known = new Set(old.alone.map((error) => contentOf(earlier.side.project, error)));
    const hasIncluders = head.project.graph.edgesTo(file).length > 0;
    return causesOf(failed.needed, true).map((cause) => {
        const isWritten = [cause.error, ...cause.error.trail].some(({ path, line }) => earlier.isAdded(path, line));
        const isNew = !known.has(contentOf(head.project, cause.error)) &&
            (isWritten || (cause.need !== undefined && !(0,choose_dialect/* missingIncludeIn */.g)(old.alone)));
        const isCertain = !hasIncluders && (cause.need !== undefined || (0,diagnostics/* isAboutUnknownType */.k3)(cause.error));
        return {
            ...cause,
            isNew,
            ...(isNew &&
                !isCertain && {
                uncertainty: 'It did not compile alone before either, so this may follow from the older errors.',
            }),
        };
    });
}
/** Decides whose fault it is that a file does not compile alone. The base is compiled only now. */
async function findFailureCauses(head, failed, base, earlier) {
    const { project } = head;
    const { dialect } = failed.fileFlags;
    const missing = (0,choose_dialect/* missingIncludeIn */.g)(failed.alone);
    if (missing) {
        const verdict = judgeMissingInclude(project, missing, (0,diagnostics/* missingFileOf */.Ax)(missing) ?? '');
        return 'skip' in verdict ? verdict : { causes: [{ error: missing, ...verdict, isNew: true }] };
    }
    const old = earlier && (await (0,compile_alone/* compileAloneAndTwice */.uh)(earlier.side, earlier.path, dialect));
    const skip = old && (0,compile_alone/* compilesAlone */.y1)(old) ? undefined : skipReasonFor(project, failed);
    if (skip)
        return { skip };
    const repaired = { ...failed, needed: failed.needed ?? { needs: [], remaining: failed.alone } };
    const prelude = preludeOf(repaired.needed);
    if (earlier && old && !(0,compile_alone/* compilesAlone */.y1)(old))
        return { causes: await besideOldFailure(head, repaired, earlier, old), prelude };
    const { uncertainty, convention } = await uncertaintyOf(head, failed, prelude, base);
    return {
        causes: causesOf(repaired.needed, true).map((cause) => ({ ...cause, uncertainty })),
        prelude: prelude ?? (convention ? [convention] : undefined),
    };
}


/***/ }),

/***/ 6363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ findNeededIncludes),
/* harmony export */   v: () => (/* binding */ isSameError)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1933);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6487);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2591);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5657);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8564);





const MAX_ROUNDS = 5;
const MAX_ERRORS_READ = 200;
const isSameError = (a, b) => a.path === b.path && a.line === b.line && a.message === b.message;
/** Includes likely headers ahead of a file, and keeps those that make its errors go away. */
async function findNeededIncludes(side, file, dialect, errors, borrowed = []) {
    const { project } = side;
    const tried = new Set(borrowed);
    const reachesFile = (header) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(header) && project.graph.reachFrom([header]).has(file);
    let result = { needs: [], remaining: errors };
    for (let round = 0; round < MAX_ROUNDS && result.remaining.length > 0; round++) {
        const guesses = [];
        for (const error of result.remaining.slice(0, MAX_ERRORS_READ)) {
            // An error in a library's template is about an argument that our code gave it.
            const spot = [error, ...error.trail].find(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(path));
            const demanded = (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .demandedHeader */ .MI)(error);
            if (!spot || !(demanded ?? ((0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .isAboutUnknownName */ .T)(error) || (round === 0 && error === errors[0]))))
                continue;
            const providers = demanded
                ? [demanded]
                : (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .suspectsOf */ .k_)(project, { ...error, ...spot }).flatMap((name) => (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .providersOf */ .Ou)(project, spot.path, name, dialect.language.value));
            const guess = providers.find(({ header }) => header !== file && !tried.has(header) && !reachesFile(header));
            if (guess && !guesses.some((other) => providers.some(({ header }) => header === other.header)))
                guesses.push({ ...guess, error });
        }
        if (guesses.length === 0)
            break;
        for (const { header } of guesses)
            tried.add(header);
        // Standard headers first: the project's may count on them.
        const withThese = (needs) => (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .compileAlone */ .H7)(side, (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .fileFlagsFor */ .nf)(project, file, dialect, [...borrowed, ...needs.map(({ header }) => header)].sort((a, b) => Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(a)) - Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)(b)))));
        const outcome = await withThese([...result.needs, ...guesses]);
        if (outcome.aborted)
            break;
        const isAtFault = ({ header }) => outcome.errors.some((error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(error) === header.slice(1, -1) || [error, ...error.trail].some(({ path }) => path === header));
        const helpful = guesses.filter((guess) => !isAtFault(guess) && !outcome.errors.some((error) => isSameError(error, guess.error)));
        if (helpful.length === 0)
            continue;
        const needs = [...result.needs, ...helpful];
        const rest = helpful.length === guesses.length ? outcome : await withThese(needs);
        if (!(0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_2__/* .isClean */ .AG)(rest) && rest.errors.some((error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .missingFileOf */ .Ax)(error) !== undefined))
            continue;
        result = { needs, remaining: rest.errors };
    }
    return result;
}


/***/ }),

/***/ 7462:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ isErrorDirective),
/* harmony export */   k: () => (/* binding */ buildDefinesFor)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6487);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7921);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2591);






const MACRO_NAME = /^_?[A-Z][A-Z\d]*_[A-Z\d_]+$|^[A-Z]{4,}$/;
function isErrorDirective(project, error) {
    const { path, line } = error;
    if (!(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(path))
        return (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .readsLikeErrorDirective */ .yf)(error);
    return project.files
        .source(path)
        .directives.some((directive) => directive.name === 'error' && directive.line === line);
}
const FEATURE_MACRO = /^_(GNU|XOPEN|POSIX_C|BSD|DEFAULT)_SOURCE$/;
/** The C file, or the header of one, that asks the C library for more than the standard before it includes `file`. */
function askerForExtensions({ graph, files }, file) {
    const users = [...graph.reaching([file]).keys()].filter((path) => path !== file);
    return [...graph.reachFrom(users).keys()].find((path) => files.source(path).directives.some((one) => one.name === 'define' && FEATURE_MACRO.test((0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .macroNameOf */ .bh)(one))));
}
const testedIn = (branches) => branches.flatMap((branch) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)((0,_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_1__/* .conditionOf */ .rI)(branch)));
/** Macros that the build files name and that an error may be for want of, as `NAME=value`, most likely first. */
function buildDefinesFor(project, { dialect }, error) {
    if (!error || !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(error.path))
        return [];
    const { graph, files, build } = project;
    const file = files.source(error.path);
    const language = dialect.language.value;
    const enclosing = testedIn(file.branchesAt(error.line));
    const nearby = (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)(file
        .codeLines()
        .slice(Math.max(0, error.line - 2), error.line)
        .join(' '));
    const undeclared = nearby.filter((name) => (0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_0__/* .providersOf */ .Ou)(project, error.path, name, language).length === 0);
    const reached = [...graph.reachFrom([error.path]).keys()];
    const tested = [
        ...reached.flatMap(graph.edgesFrom).flatMap(({ include }) => testedIn(include.branches)),
        ...reached.flatMap((path) => testedIn(files.source(path).directives.filter(({ name }) => /^(el)?if/.test(name)))),
    ];
    // Switching the failing code off would hide the error, not mend it.
    const switches = isErrorDirective(project, error) ? enclosing : tested.filter((name) => !enclosing.includes(name));
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...undeclared, ...(language === 'c' ? ['_GNU_SOURCE'] : []), ...switches])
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


/***/ }),

/***/ 8564:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AG: () => (/* binding */ isClean),
/* harmony export */   H7: () => (/* binding */ compileAlone),
/* harmony export */   X4: () => (/* binding */ parseAlone),
/* harmony export */   Zw: () => (/* binding */ problemOf),
/* harmony export */   uh: () => (/* binding */ compileAloneAndTwice),
/* harmony export */   y1: () => (/* binding */ compilesAlone)
/* harmony export */ });
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1243);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1933);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5657);



const compilesAlone = ({ alone, aborted }) => alone.length === 0 && !aborted;
const isClean = (result) => result?.errors.length === 0 && !result.aborted;
const compileAlone = (side, fileFlags) => side.compile({ fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .includeLine */ .vV)(fileFlags.file) });
const parseAlone = (side, fileFlags, wants) => side.parse({ fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .includeLine */ .vV)(fileFlags.file) }, wants);
async function compileAloneAndTwice(side, file, dialect, { wants, borrowed } = {}) {
    const fileFlags = (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .fileFlagsFor */ .nf)(side.project, file, dialect, borrowed);
    const passed = async (files, twice = []) => ({
        fileFlags,
        alone: [],
        twice,
        files,
        unit: wants && (await parseAlone(side, fileFlags, wants)),
    });
    const failed = ({ errors, files, aborted }) => ({
        fileFlags,
        alone: errors,
        twice: [],
        files,
        aborted,
    });
    if ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isSource */ .__)(file)) {
        const alone = await compileAlone(side, fileFlags);
        return isClean(alone) ? passed(alone.files) : failed(alone);
    }
    // What compiles twice compiles alone, so the usual header costs one run.
    const trial = { fileFlags, source: (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_1__/* .includeLine */ .vV)(file).repeat(2) };
    const unit = wants && (await side.tools.parserFor(dialect))?.isCompiler
        ? await side.parse(trial, { ...wants, bodies: true })
        : undefined;
    if (unit && isClean(unit))
        return { fileFlags, alone: [], twice: [], files: unit.files.map(({ path }) => path), unit };
    if (unit?.aborted && unit.aborted.kind !== 'crashed' && unit.aborted.kind !== 'flags-refused')
        return failed({ errors: [], files: [], aborted: unit.aborted });
    const twice = unit ? undefined : await side.compile(trial);
    if (twice && isClean(twice))
        return passed(twice.files);
    const alone = twice?.aborted ? twice : await compileAlone(side, fileFlags);
    if (!isClean(alone))
        return failed(alone);
    return passed(alone.files, (twice ?? (await side.compile(trial))).errors);
}
/** Why a parse cannot be used. */
function problemOf(unit) {
    if (unit?.aborted)
        return (0,_model_abort_js__WEBPACK_IMPORTED_MODULE_0__/* .describeAbort */ .e)(unit.aborted);
    const [error] = unit?.errors ?? [];
    return error && `libclang stops at ${error.path}:${error.line}: ${error.message}`;
}


/***/ }),

/***/ 1243:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ describeAbort),
/* harmony export */   n: () => (/* binding */ abortAsReason)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(817);

function describeAbort(abort) {
    switch (abort.kind) {
        case 'timeout':
            return `the ${abort.tool} did not finish within ${abort.seconds} s`;
        case 'crashed':
            return abort.tool === 'parser' ? 'the parser crashed or ran out of memory' : 'the compiler crashed';
        case 'out-of-memory':
            return `the compiler needed more than ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .inMiB */ .U)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.memoryBytes)} of memory`;
        case 'too-much-output':
            return `the compiler printed more than ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .inMiB */ .U)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b.compilerOutputBytes)}`;
        case 'flags-refused':
            return 'libclang refused the compiler flags';
        case 'cancelled':
            return 'the run was cancelled';
        case 'reads-outside':
            return `it ${abortAsReason(abort)}`;
        case 'unreadable':
            return `${abort.file ?? 'it'} ${abort.reason}`;
    }
}
/** Completes "This header …". */
function abortAsReason(abort) {
    if (abort.kind === 'reads-outside')
        return 'reads a file outside the repository and the include folders';
    return abort.kind === 'unreadable' && abort.file === undefined
        ? abort.reason
        : `could not be compiled: ${describeAbort(abort)}`;
}


/***/ })

};
