export const id = 1726;
export const ids = [1726];
export const modules = {

/***/ 12647:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  B: () => (/* binding */ errorsOf),
  i: () => (/* binding */ standInForAbsent)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts + 1 modules
var file_flags = __webpack_require__(65381);
// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(58564);
// EXTERNAL MODULE: ./src/compile/workspace/stand-in-folder.ts
var stand_in_folder = __webpack_require__(2396);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/include-graph.ts + 1 modules
var include_graph = __webpack_require__(47276);
// EXTERNAL MODULE: ./src/project/stdlib/system-headers.ts
var system_headers = __webpack_require__(13510);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var dialects = __webpack_require__(93034);
// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
;// CONCATENATED MODULE: ./src/conventions/package-names.ts

/** `libFoo-2.0`, `Foo2` and `foo` are one name. */
const plain = (name) => name
    .toLowerCase()
    .replace(/^lib(?=.{2})|[-_.]?(dev|cpp|cxx)$/g, '')
    .replace(/[^a-z]/g, '');
const OTHER_NAMES = {
    qt: /^(Q[A-Z]|Qt|q\w+\.h$)/,
    opengl: /^(GL|GLES\d?|EGL|KHR)\//,
    googletest: /^g(test|mock)\//,
    gtest: /^gmock\//,
    protobuf: /^google\/protobuf\//,
    abseil: /^absl\//,
    ssl: /^openssl\//,
    crypto: /^openssl\//,
    z: /^z(lib|conf)\.h$/,
    freetype: /^ft2build\.h$/,
    cudatoolkit: /^(cu|nv|thrust\/)/,
};
/** Whether a header is named after a package: by a folder of its spelling, or by how its own name begins. */
function isPackageOf(packageName, spelling) {
    const name = plain(packageName);
    if (Object.hasOwn(OTHER_NAMES, name) && OTHER_NAMES[name]?.test(spelling))
        return true;
    const parts = [...spelling.split('/').slice(0, -1), (0,model_paths/* stemOf */.Vc)(spelling)].map(plain);
    const words = packageName.split(/[-_:]+/).map(plain);
    return parts.some((part) => (name.length >= 2 && part === name) ||
        (name.length >= 3 && part.startsWith(name)) ||
        (part.length >= 3 && words.includes(part)));
}

// EXTERNAL MODULE: ./src/compile/flags/project-facts.ts
var project_facts = __webpack_require__(67286);
;// CONCATENATED MODULE: ./src/compile/diagnose/include-providers.ts







// The facts that put an include outside the repository.
const MIN_ABSENT_IN_SHARED_FOLDER = 3;
const topFolderOf = (spelling) => /^(\w[^/]*)\//.exec(spelling)?.[1];
/** The includes that lead to no file of the tree, by the first folder of their spelling. */
const unresolvedByFolder = (0,project_facts/* perProject */.F)(({ graph }) => (0,collections/* groupBy */.$z)(graph
    .codeFiles()
    .flatMap(graph.edgesFrom)
    .filter(({ to }) => !to), ({ include }) => topFolderOf(include.spelling ?? '')));
/** The headers under the same first folder as this one that a project includes and nothing here provides. */
function absentBeside(project, { spelling, isInstalled }) {
    const folder = topFolderOf(spelling);
    const edges = folder === undefined ? [] : (unresolvedByFolder(project).get(folder) ?? []);
    return (0,collections/* uniqueBy */.pD)(edges, ({ include }) => include.spelling).filter(({ include }) => !isInstalled(include.spelling ?? ''));
}
const offeredFolders = (0,project_facts/* perProject */.F)((project) => {
    const offered = project.headers().filter((path) => !project.conventions.isAuxiliary(path));
    return new Set(offered.map((path) => topFolderOf((0,model_paths/* relativeTo */.Mf)((0,include_folder/* includeFolderOf */.a)(path) ?? '', path))));
});
/**
 * Whether an include names a folder of the project itself, as <lib/x.h> does beside include/lib/. One absent header
 * there may be generated; several mean that other libraries share the folder, as with boost/.
 */
function namesOwnFolder(project, include) {
    const folder = topFolderOf(include.spelling);
    if (folder === undefined || !offeredFolders(project).has(folder))
        return false;
    return absentBeside(project.history?.base ?? project, include).length < MIN_ABSENT_IN_SHARED_FOLDER;
}
/** The submodules of which no header is on disk. */
async function absentSubmodules({ tree, files }) {
    if (!tree.has('.gitmodules'))
        return [];
    await tree.load(['.gitmodules']);
    const folders = [...files.text('.gitmodules').matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\r\n]+)/gm)];
    const paths = [...tree.entries.keys()];
    return folders
        .map(([, folder = '']) => folder.trim())
        .filter((folder) => !paths.some((path) => (0,model_paths/* isWithin */.UO)(path, folder)));
}
/** The one of these submodules that an include leads into, or is named after. */
function submoduleOf({ from, spelling }, submodules) {
    const leadsInto = (folder) => (0,model_paths/* isWithin */.UO)((0,files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(from), spelling), folder) || `/${spelling}`.includes(`/${(0,model_paths/* baseName */.Fl)(folder)}/`);
    return submodules.find((folder) => leadsInto(folder) || isPackageOf((0,model_paths/* baseName */.Fl)(folder), spelling));
}
/** The build file that looks for this header, or for the package that it is named after. */
function buildFileSeeking({ build }, { spelling }) {
    return build.looksForHeader(spelling) ?? build.packages().find(({ name }) => isPackageOf(name, spelling))?.buildFile;
}
/**
 * Whether the project was counting on this header, or on its folder, from outside already. Files of the change vouch
 * only for one in angle brackets: several of them may well name a header that was not committed.
 */
function isIncludedElsewhere(project, include) {
    const { from, spelling, angled } = include;
    const isOwn = namesOwnFolder(project, include);
    const alikeIn = (side) => [
        ...side.graph.edgesNaming((0,model_paths/* baseName */.Fl)(spelling)).filter((edge) => !edge.to && edge.include.spelling === spelling),
        ...(isOwn ? [] : absentBeside(side, include)),
    ];
    if (project.history && alikeIn(project.history.base).length > 0)
        return true;
    const mayVouch = !project.history || (angled && !isOwn);
    return mayVouch && alikeIn(project).some((edge) => edge.from !== from);
}
/** The headers that a file always includes in this way, and that are neither in the tree nor installed. */
const absentIncludesOf = ({ graph }, file, { angled, isInstalled }) => graph
    .edgesFrom(file)
    .filter((edge) => !edge.to && edge.include.angled === angled && (0,include_graph/* isUnconditional */.y)(edge))
    .flatMap(({ include }) => include.spelling ?? [])
    .filter((spelling) => !isInstalled(spelling));
const MIN_ADAPTERS = 3;
/** Whether a new header joins a folder in which most headers each need an absent library of their own. */
function joinsAdapters(project, { from, spelling, isInstalled }) {
    const base = project.history?.base;
    if (!base || base.tree.has(from) || spelling.startsWith('.'))
        return false;
    const neighbours = base.headers().filter((path) => (0,model_paths/* folderOf */.yS)(path) === (0,model_paths/* folderOf */.yS)(from));
    const libraries = neighbours.flatMap((path) => absentIncludesOf(base, path, { angled: true, isInstalled })[0] ?? []);
    return (0,collections/* unique */.Am)(libraries).length >= Math.max(MIN_ADAPTERS, neighbours.length / 2);
}
/** An absent header that files of the same folder were always including in the same way, as those of an SDK are. */
function absentKinOf(project, { from, spelling, angled, isInstalled }) {
    const side = project.history?.base ?? project;
    const { graph, build } = side;
    const absent = graph
        .codeFiles()
        .filter((path) => (0,model_paths/* folderOf */.yS)(path) === (0,model_paths/* folderOf */.yS)(from))
        .flatMap((path) => absentIncludesOf(side, path, { angled, isInstalled }))
        .filter((other) => other !== spelling && !(build.generates(other) ?? build.templateOf(other)));
    const prefixOf = (name) => /^[a-z\d]+[_/]/i.exec(name)?.[0];
    const namesake = absent.find((other) => prefixOf(other) !== undefined && prefixOf(other) === prefixOf(spelling));
    // One quoted name alone is more likely a header that the build writes.
    return namesake ?? (angled || (0,collections/* unique */.Am)(absent).length > 1 ? absent[0] : undefined);
}

// EXTERNAL MODULE: ./src/compile/diagnose/missing-includes.ts
var missing_includes = __webpack_require__(15130);
;// CONCATENATED MODULE: ./src/compile/diagnose/misspelt-includes.ts



const basePathOf = ({ history }, file) => history?.changes.find(({ path }) => path === file)?.basePath ?? file;
const spellingsAtBase = (project, file) => project.history?.base.files.includes(basePathOf(project, file)).flatMap(({ spelling }) => spelling ?? []) ?? [];
const isProvided = ({ graph }, { from, angled, isInstalled }, spelling) => graph.resolve(from, { spelling, angled }).to !== undefined || isInstalled(spelling);
/** The spellings that the headers of the tree have, when written with as many folders as this one. */
function spellingsLike({ graph }, { from, spelling }) {
    const upwards = /^(\.\.?\/)*/.exec(spelling)?.[0] ?? '';
    const depth = spelling.slice(upwards.length).split('/').length;
    return graph
        .codeFiles()
        .filter((path) => (0,model_paths/* hasHeaderName */.lW)(path) && path !== from)
        .map((path) => upwards + path.split('/').slice(-depth).join('/'));
}
/** The spelling that every system finds, for one that counts on backslashes or on letter case being ignored. */
function portableSpelling(project, include) {
    const spelling = include.spelling.replace(/\\+/g, '/');
    const earlier = spellingsAtBase(project, include.from);
    return [spelling, ...earlier, ...spellingsLike(project, { ...include, spelling }), spelling.toLowerCase()].find((other) => other !== include.spelling &&
        other.toLowerCase() === spelling.toLowerCase() &&
        // <QString> and <Python.h> are other headers than a qstring or python.h that happens to be in the tree.
        (!include.angled || (0,model_paths/* folderOf */.yS)(other) !== '' || include.isInstalled(other) || earlier.includes(other)) &&
        isProvided(project, include, other));
}
/** The header of the project or of the standard that a slip of the pen is away. */
function nearMiss(project, include) {
    const { spelling } = include;
    const { length } = (0,model_paths/* stemOf */.Vc)(spelling);
    const allowed = length > 7 ? 2 : length > 3 ? 1 : 0;
    const withoutEnding = (name) => name.replace(/\.\w+$/, '');
    const isNear = (name) => Math.abs(name.length - spelling.length) <= 2 &&
        // zlib.h and zlib2.h are two headers, not a slip.
        name.replace(/\d/g, '') !== spelling.replace(/\d/g, '') &&
        (0,model_text/* editDistance */.YC)(name.toLowerCase(), spelling.toLowerCase()) <= allowed;
    const hasOtherEnding = (name) => (0,model_paths/* baseName */.Fl)(name) !== (0,model_paths/* baseName */.Fl)(spelling) && withoutEnding(name) === withoutEnding(spelling);
    return (spellingsLike(project, include).find((name) => isNear(name) || hasOtherEnding(name)) ??
        [...system_headers.C_HEADERS, ...system_headers.CPP_HEADERS].find(isNear));
}

// EXTERNAL MODULE: ./src/compile/diagnose/other-platforms.ts
var other_platforms = __webpack_require__(52101);
// EXTERNAL MODULE: ./src/compile/diagnose/skips.ts
var skips = __webpack_require__(14886);
;// CONCATENATED MODULE: ./src/compile/diagnose/include-not-found.ts











function judgeSpelling(project, include) {
    const { from, spelling } = include;
    const meant = portableSpelling(project, include);
    if (meant === undefined)
        return undefined;
    const absence = (0,skips/* platformSkip */.dC)(`it writes ${(0,model_text/* code */.aY)(spelling)} for ${(0,model_text/* code */.aY)(meant)}`);
    if (spellingsAtBase(project, from).includes(spelling))
        return { absence };
    const slip = spelling.includes('\\') ? 'backslashes work only on Windows' : 'its letter case differs';
    const fault = `${slip}; write ${(0,model_text/* code */.aY)(meant)}`;
    const uncertainty = 'It is only a warning, because it fails only when compiling for Windows on another system.';
    return include.isForWindows ? { fault, meant, uncertainty, absence } : { fault, meant };
}
/** For a deleted file of the tree: whether the build now gets it from a package. */
function judgeDeletion(project, base, include, old) {
    const fault = `this change deletes ${old}`;
    const wasBeside = (0,model_paths/* folderOf */.yS)(old) === (0,model_paths/* folderOf */.yS)(basePathOf(project, include.from));
    // A project's own wrapper is often named after a package that the build has always looked for.
    if (namesOwnFolder(project, include) || (wasBeside && buildFileSeeking(base, include)))
        return { fault };
    const absence = (0,skips/* librarySkip */.td)(include.spelling);
    if (buildFileSeeking(project, include) !== undefined)
        return { absence };
    if (include.angled && !wasBeside && base.build.looksForHeader(include.spelling) !== undefined)
        return { fault, absence, uncertainty: 'The build used that copy only where the system had none.' };
    const platform = include.angled && !wasBeside ? project.conventions.otherPlatformIn(include.from) : undefined;
    if (platform !== undefined)
        return { fault, absence, uncertainty: `Going by the word ${(0,model_text/* code */.aY)(platform)}, another platform may provide it.` };
    const known = new Set(base.build.packages().map(({ name }) => name));
    const added = project.build.packages().find(({ name }) => !known.has(name));
    if (wasBeside || !added)
        return { fault };
    return { fault, absence, uncertainty: `It may come with ${added.name}, which ${added.buildFile} now looks for.` };
}
/** For an include that led to a file of the base. */
function judgeLoss(project, include, submodules) {
    const { history, tree } = project;
    const old = history?.base.graph.resolve(basePathOf(project, include.from), include).to;
    if (!history || old === undefined)
        return undefined;
    const moved = history.changes.find(({ basePath: from, status }) => from === old && status === 'renamed');
    if (moved)
        return { fault: `this change moves ${old} to ${moved.path}` };
    if (tree.has(old))
        return { fault: `${old} cannot be reached from here` };
    const submodule = submoduleOf(include, submodules) ?? submodules.find((folder) => old.startsWith(`${folder}/`));
    if (submodule !== undefined)
        return { absence: (0,skips/* submoduleSkip */.QM)(include.spelling, submodule) };
    return judgeDeletion(project, history.base, include, old);
}
/** "zlib_utils.h" may be the project's own as well as the package's, where "zlib.h" and <zlib_utils.h> are not. */
const mayBeWrapper = ({ spelling, angled }) => !angled && /^[^/]*[-_][^/]*$/.test(spelling);
function absenceByFact(project, include, submodules) {
    const { spelling, angled, from } = include;
    if ((0,system_headers/* isStandardHeader */.t)(spelling))
        return (0,skips/* oldCompilerSkip */.g5)(`needs ${(0,model_text/* code */.aY)(spelling)}, which this compiler does not have`);
    if ((0,system_headers/* isSystemHeader */.T)(spelling))
        return (0,skips/* platformSkip */.dC)(`it needs ${(0,model_text/* code */.aY)(spelling)}`);
    const isOwn = namesOwnFolder(project, include);
    const isKnown = isIncludedElsewhere(project, include);
    if (!isOwn && (angled || isKnown) && project.conventions.isPlatformHeader(spelling))
        return (0,skips/* platformSkip */.dC)(`it needs ${(0,model_text/* code */.aY)(spelling)}`);
    const goesByName = !isOwn && (isKnown || !mayBeWrapper(include));
    const submodule = goesByName ? submoduleOf(include, submodules) : undefined;
    if (submodule !== undefined)
        return (0,skips/* submoduleSkip */.QM)(spelling, submodule);
    if (isKnown && isOwn)
        return (0,skips/* generatedSkip */.d0)(spelling);
    const isSought = (goesByName ? buildFileSeeking(project, include) : project.build.looksForHeader(spelling)) !== undefined;
    return isKnown || isSought || project.isLeftOut(from) ? (0,skips/* librarySkip */.td)(spelling) : undefined;
}
/** Why an include that no fact accounts for may still be found by the project's build. */
function doubtAbout(project, include, submodules) {
    const { conventions, build, history, searchFolders } = project;
    const { spelling, angled, from } = include;
    if (namesOwnFolder(project, include))
        return undefined;
    if (conventions.isWellKnownHeader((0,model_paths/* stemOf */.Vc)(spelling)))
        return 'Its name is that of a well-known library.';
    const namesake = submoduleOf(include, submodules) ?? buildFileSeeking(project, include);
    if (namesake !== undefined)
        return `Its name suggests a library that comes through ${namesake}.`;
    const folders = [...searchFolders, ...build.ownSettings(from).folders.map(({ value }) => value)];
    const searched = submodules.find((folder) => folders.some((one) => (0,model_paths/* isWithin */.UO)(one, folder)));
    if (searched !== undefined)
        return `The build searches ${searched}, a submodule that is not checked out.`;
    const looksForeign = angled || /^\w[^/]*\//.test(spelling);
    const platform = conventions.otherPlatformIn(from) ?? conventions.otherPlatformIn(spelling);
    if (looksForeign && platform)
        return `The word ${(0,model_text/* code */.aY)(platform)} suggests another platform.`;
    const kin = absentKinOf(project, include);
    if (kin !== undefined)
        return `Files beside it include ${(0,model_text/* code */.aY)(kin)}, which is not here either.`;
    if (joinsAdapters(project, include))
        return 'Most headers beside it each need another library that is not here.';
    const includers = project.graph.edgesTo(from);
    if (angled && includers.length > 0 && !includers.some(include_graph/* isUnconditional */.y))
        return 'It is included only under conditions, which may be that the library is there.';
    const sought = build.packages()[0]?.buildFile;
    if (looksForeign && sought)
        return `It may come with a library that ${sought} looks for.`;
    return angled && (!history || submodules.length > 0) ? 'Its angle brackets suggest another library.' : undefined;
}
function judgeUnaccounted(project, include, submodules) {
    const { spelling, angled } = include;
    const meant = nearMiss(project, include);
    const isSlip = meant !== undefined && (!angled || (0,system_headers/* isStandardHeader */.t)(meant));
    const misspelt = meant === undefined ? undefined : `did you mean ${(0,model_text/* code */.aY)(meant)}?`;
    if (isSlip && !project.conventions.isWellKnownHeader((0,model_paths/* stemOf */.Vc)(spelling)))
        return { fault: misspelt, meant };
    if (include.isOptional)
        return { absence: (0,skips/* librarySkip */.td)(spelling) };
    const uncertainty = doubtAbout(project, include, submodules);
    const absent = angled && !namesOwnFolder(project, include)
        ? 'it is neither in the repository nor installed, and no build file names it; if it is a new dependency, install it in an earlier step or have the build look for it'
        : 'no such file is in the repository; was it committed?';
    return { fault: misspelt ?? absent, meant, ...(uncertainty && { uncertainty, absence: (0,skips/* librarySkip */.td)(spelling) }) };
}
function judge(project, include, submodules) {
    const { spelling, from } = include;
    if (!(0,model_paths/* isInTree */.mx)(from))
        return { absence: (0,skips/* librarySkip */.td)(spelling) };
    const source = project.build.generates(spelling) ?? project.build.templateOf(spelling);
    if (source !== undefined)
        return { absence: (0,skips/* generatedSkip */.d0)(spelling, source) };
    const known = judgeLoss(project, include, submodules) ?? judgeSpelling(project, include);
    if (known)
        return known;
    if (project.files.links().has((0,files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(from), spelling)))
        return { fault: 'it is a link that leads nowhere in the repository' };
    const absence = absenceByFact(project, include, submodules);
    if (absence)
        return { absence };
    return judgeUnaccounted(project, include, submodules);
}
/** Says of any include that one file reaches, and that is not found, whose fault that is. */
async function missingIncludeJudge(side, { file, dialect }) {
    const { project } = side;
    const [isInstalled, submodules] = await Promise.all([
        (0,missing_includes/* installedHeaders */.Dt)(side, file, dialect),
        absentSubmodules(project),
    ]);
    const hasOurDefines = dialect.defines.length > 0 || !(0,dialects/* isUsersConfiguration */.H4)(project, dialect.configuration);
    const target = dialect.configuration?.target;
    const lacksTarget = target !== undefined && !(await side.tools.hasHeadersFor(target, dialect.language.value));
    return ({ path, line }, spelling) => {
        if (lacksTarget && !(0,model_paths/* isInTree */.mx)(path))
            return { absence: (0,skips/* absentTargetSkip */.Gx)(target) };
        const written = project.files.includes(path).find((one) => one.line <= line && line <= one.lastLine);
        const isOptional = hasOurDefines && (written?.branches.length ?? 0) > 0;
        const include = {
            from: path,
            spelling,
            angled: written?.angled ?? false,
            isOptional,
            isForWindows: (0,other_platforms/* isForWindows */.$d)(dialect),
            isInstalled,
        };
        if (dialect.language.value !== 'c' || !system_headers.CPP_HEADERS.has(spelling))
            return judge(project, include, submodules);
        return { fault: `it belongs to C++, and this is compiled as C (${dialect.language.origin})` };
    };
}

;// CONCATENATED MODULE: ./src/compile/diagnose/absent-headers.ts







const MAX_MISSING = 24;
const NO_STAND_INS = { headers: [], names: [], includes: [] };
const errorsOf = async (side, file, dialect) => (await (0,compile_alone/* compileAlone */.H7)(side, (0,file_flags/* fileFlagsFor */.nf)(side.project, file, dialect))).errors;
/** Gives each include that is rightly absent an empty stand-in. `dialect` is undefined if one is left that is not. */
async function standInForAbsent(side, file, start) {
    const judge = await missingIncludeJudge(side, (0,file_flags/* fileFlagsFor */.nf)(side.project, file, start));
    const canBeMadeUp = ({ absence }, spelling) => absence !== undefined && absence.kind !== 'compiler' && (0,stand_in_folder/* canStandIn */.aq)(spelling);
    const absent = [];
    let standIns = start.standIns ?? NO_STAND_INS;
    for (let round = 0; round < MAX_MISSING; round++) {
        const dialect = standIns.headers.length > 0 ? { ...start, standIns } : start;
        const error = (0,missing_includes/* missingIncludeIn */.gU)(await errorsOf(side, file, dialect));
        if (!error)
            return { dialect: { ...start, standIns }, absent };
        const spelling = (0,diagnostics/* missingFileOf */.Ax)(error) ?? '';
        const verdict = judge(error, spelling);
        absent.push({ ...verdict, error });
        if (!canBeMadeUp(verdict, spelling) || standIns.headers.includes(spelling))
            break;
        // A compiler stops at the first; those that are sure to follow need no round of their own.
        const following = (round === 0 ? await (0,missing_includes/* unprovidedIncludes */.cf)(side, file, start) : [])
            .map(({ from, include: { line, spelling = '' } }) => ({ spelling, ...judge({ path: from, line }, spelling) }))
            .filter((one) => one.fault === undefined && canBeMadeUp(one, one.spelling));
        absent.push(...following);
        standIns = {
            ...standIns,
            headers: (0,collections/* unique */.Am)([...standIns.headers, spelling, ...following.map((one) => one.spelling)]),
        };
    }
    return { absent };
}


/***/ }),

/***/ 45149:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   SH: () => (/* binding */ compileAtBase),
/* harmony export */   Yl: () => (/* binding */ headersOf),
/* harmony export */   ad: () => (/* binding */ mendingIncludes),
/* harmony export */   cZ: () => (/* binding */ causesOf)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91933);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22591);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65381);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58564);





const MAX_UNEXPLAINED = 5;
/** Errors come in cascades: past the first, only a further unknown type or a missing include is a cause of its own. */
function causesOf({ needs, remaining }, isNew) {
    const unexplained = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(remaining.filter((error, index) => index === 0 || (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .isAboutUnknownType */ .k3)(error)), _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_3__/* .gistOf */ .vs);
    return [
        ...needs.map((need) => ({ error: need.error, need, isNew })),
        ...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .uniqueBy */ .pD)(unexplained, ({ path, line }) => `${path}:${line}`)
            .slice(0, MAX_UNEXPLAINED)
            .map((error) => ({ error, isNew })),
    ];
}
/** Standard headers first: the project's may count on them. */
const headersOf = (needs) => needs.map(({ header }) => header).sort((a, b) => Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)(a)) - Number((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isInTree */ .mx)(b)));
/** The includes with which a file compiles, if there are such. */
const mendingIncludes = ({ needs, remaining }) => remaining.length === 0 ? headersOf(needs) : undefined;
const compileAtBase = ({ side, path }, dialect) => (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_1__/* .compileAlone */ .H7)(side, (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_0__/* .fileFlagsFor */ .nf)(side.project, path, dialect));


/***/ }),

/***/ 3:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Yy: () => (/* binding */ isCuda),
/* harmony export */   fJ: () => (/* binding */ CUDA_RUNTIME),
/* harmony export */   wE: () => (/* binding */ isAtKernelLaunch)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);

const QUALIFIERS = '__global__ __device__ __host__ __shared__ __constant__ __managed__ __forceinline__ __grid_constant__';
const KERNEL_WORD = /\b__(global|device|host|shared|constant)__\b/;
const all = (names, role) => names.split(' ').map((name) => ({ name, role }));
/** What nvcc gives every file before its first line. The other names of the runtime are made up as they are met. */
const CUDA_RUNTIME = {
    headers: ['cuda_runtime.h'],
    forced: 'cuda_runtime.h',
    names: [...all(QUALIFIERS, 'empty-macro'), ...all('__launch_bounds__ __align__', 'empty-function-macro')],
    includes: ['<assert.h>', '<math.h>', '<stddef.h>', '<stdio.h>', '<stdlib.h>', '<string.h>'],
};
const lineOf = ({ files }, { path, line }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isInTree */ .mx)(path) ? (files.source(path).codeLines()[line - 1] ?? '') : '';
/** Whether a header is for nvcc: by its ending, by the sources that include it or, with none, by what it fails at. */
function isCuda(project, file, errors) {
    if (/\.cuh$/i.test(file))
        return true;
    const sources = [...project.graph.reaching([file]).keys()].filter((path) => !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .mayBeHeader */ .g8)(path));
    return sources.length > 0
        ? sources.every((path) => /\.(cu|hip)$/.test(path))
        : errors.some((error) => KERNEL_WORD.test(lineOf(project, error)));
}
/** `kernel<<<blocks, threads>>>(…)`, which no C++ compiler reads. It may be spread over a few lines. */
const isAtKernelLaunch = (project, error) => [-2, -1, 0, 1].some((offset) => /<<<|>>>\s*\(/.test(lineOf(project, { ...error, line: error.line + offset })));


/***/ }),

/***/ 81726:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ findFailureCauses)
});

// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(58564);
// EXTERNAL MODULE: ./src/compile/diagnose/cause.ts
var cause = __webpack_require__(45149);
// EXTERNAL MODULE: ./src/compile/diagnose/cuda.ts
var cuda = __webpack_require__(3);
// EXTERNAL MODULE: ./src/compile/diagnose/find-needed-includes.ts
var find_needed_includes = __webpack_require__(56363);
// EXTERNAL MODULE: ./src/compile/diagnose/guess-names.ts
var guess_names = __webpack_require__(5170);
// EXTERNAL MODULE: ./src/compile/diagnose/missing-includes.ts
var missing_includes = __webpack_require__(15130);
// EXTERNAL MODULE: ./src/compile/diagnose/name-roles.ts
var name_roles = __webpack_require__(52863);
// EXTERNAL MODULE: ./src/compile/diagnose/old-errors.ts
var old_errors = __webpack_require__(21999);
// EXTERNAL MODULE: ./src/compile/diagnose/other-platforms.ts
var other_platforms = __webpack_require__(52101);
// EXTERNAL MODULE: ./src/compile/diagnose/past-missing.ts + 3 modules
var past_missing = __webpack_require__(3250);
// EXTERNAL MODULE: ./src/compile/diagnose/skip-reasons.ts + 1 modules
var skip_reasons = __webpack_require__(40958);
// EXTERNAL MODULE: ./src/compile/diagnose/skips.ts
var skips = __webpack_require__(14886);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts + 1 modules
var file_flags = __webpack_require__(65381);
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
    const telling = results.filter(({ errors }) => !(0,missing_includes/* missingIncludeIn */.gU)(errors));
    const leaning = telling.filter(({ errors }) => errors.some(diagnostics/* isAboutUnknownName */.T));
    return leaning.length >= Math.max(2, telling.length / 2);
}
/** The header that holds every error of a new, private one, if it had them all at the base, alone. */
async function includedOldFault(head, base, { fileFlags: { file, dialect }, alone: errors }) {
    const included = errors[0]?.path;
    if (included === undefined || included === file || errors.some(({ path }) => path !== included))
        return undefined;
    if (head.project.isPublic(file) || base.project.tree.has(file) || !base.project.tree.has(included))
        return undefined;
    const before = await (0,compile_alone/* compileAlone */.H7)(base, (0,file_flags/* fileFlagsFor */.nf)(base.project, included, dialect));
    const oldErrors = new Set(before.errors.map(diagnostics/* gistOf */.vs));
    return errors.every((error) => oldErrors.has((0,diagnostics/* gistOf */.vs)(error))) ? included : undefined;
}
/** Where nothing names a compiler, the project may be written for gcc alone. */
async function suitsGcc(head, { fileFlags: { file, dialect }, needed }) {
    if (needed?.needs.length || dialect.configuration?.target !== undefined)
        return false;
    if (!(await head.tools.mayUseGccInstead(dialect)))
        return false;
    const configuration = { name: 'gcc', defines: [], flags: [], ...dialect.configuration, compiler: 'gcc' };
    return (0,compile_alone/* isClean */.AG)(await (0,compile_alone/* compileAlone */.H7)(head, (0,file_flags/* fileFlagsFor */.nf)(head.project, file, { ...dialect, configuration })));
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
    const included = base && (await includedOldFault(head, base, failed));
    if (included)
        return { uncertainty: `The fault lies in ${included}, which did not compile alone before either.` };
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
















/** Makes warnings of the new causes that no include mends, and adds the gap that they may stem from. */
function softened(diagnosis, gap, uncertainty, isUnmended = ({ need }) => !need) {
    const soften = (cause) => (cause.isNew && isUnmended(cause) ? { ...cause, uncertainty } : cause);
    return { ...diagnosis, causes: diagnosis.causes.map(soften), gaps: [gap] };
}
/** A name that suggests another platform accounts for unknown names and macros, but not for a plain syntax error. */
function softenedByName({ project }, diagnosis, hasCompiled) {
    // An include that the header has in a branch for that platform is not missing there.
    const isUnmended = ({ need }) => !need || (0,find_needed_includes/* includesConditionally */.zm)(project, diagnosis.attempt.fileFlags.file, [need]);
    const error = diagnosis.causes.find(isUnmended)?.error;
    if (!error)
        return diagnosis;
    const hasMacro = (0,paths/* isInTree */.mx)(error.path) && (0,guess_names/* identifiersAround */.cU)(project, error).some(name_roles/* looksLikeMacro */.AL);
    if ((0,diagnostics/* isSyntaxError */.eu)(error) && !hasMacro)
        return diagnosis;
    if (hasCompiled && !(0,diagnostics/* isAboutUnknownName */.T)(error) && !hasMacro)
        return diagnosis;
    const word = (0,other_platforms/* platformByName */.Yv)(project, diagnosis.attempt.fileFlags, hasCompiled);
    if (word === undefined)
        return diagnosis;
    const uncertainty = `It is only a warning, because the word ${(0,model_text/* code */.aY)(word)} suggests another platform.`;
    return softened(diagnosis, (0,skips/* platformSkip */.dC)(`going by the word ${(0,model_text/* code */.aY)(word)}`), uncertainty, isUnmended);
}
/** For a failure that no include mends, under a standard that this compiler has only in part. */
async function blamedOnCompiler(head, diagnosis) {
    const { attempt, causes, prelude } = diagnosis;
    const skip = prelude ? undefined : await (0,skip_reasons/* compilerTooOld */.BD)(head, attempt.fileFlags);
    if (!skip)
        return undefined;
    return causes.some(({ isNew }) => isNew)
        ? softened(diagnosis, skip, `It is only a warning, because the header ${skip.reason}.`)
        : { attempt, causes: [], skip };
}
const neededOf = ({ needed, alone }) => needed ?? { needs: [], remaining: alone };
async function diagnoseNew(head, failed, base) {
    const needed = neededOf(failed);
    const prelude = (0,cause/* mendingIncludes */.ad)(needed);
    const { uncertainty, convention } = await uncertaintyOf(head, failed, prelude, base);
    return {
        attempt: failed,
        causes: (0,cause/* causesOf */.cZ)(needed, true).map((cause) => ({ ...cause, uncertainty })),
        prelude: prelude ?? (convention ? [convention] : undefined),
    };
}
/** Decides whose fault it is that a file does not compile alone. The base is compiled only now. */
async function findFailureCauses(head, failed, options = {}) {
    const { base, earlier } = options;
    const { file, dialect } = failed.fileFlags;
    if ((0,missing_includes/* missingIncludeIn */.gU)(failed.alone))
        return (0,past_missing/* compilePastMissing */.Q)(head, failed, options);
    const old = earlier && (await (0,cause/* compileAtBase */.SH)(earlier, dialect));
    const hasCompiled = (0,compile_alone/* isClean */.AG)(old);
    // A header that C++ clients could use may not turn into CUDA unless its ending or its includers say so.
    if ((0,cuda/* isCuda */.Yy)(head.project, file, hasCompiled ? [] : failed.alone))
        return (0,past_missing/* compilePastMissing */.Q)(head, failed, options);
    const skip = (0,skip_reasons/* guessedValueSkip */.Xo)(head.project, failed) ?? (hasCompiled ? undefined : (0,skip_reasons/* skipReasonFor */.zv)(head.project, failed));
    if (skip)
        return { attempt: failed, causes: [], skip };
    if (!earlier || !old || hasCompiled) {
        const diagnosis = await diagnoseNew(head, failed, base);
        const isOwnError = hasCompiled || neededOf(failed).remaining[0]?.path === file;
        return ((isOwnError ? undefined : await blamedOnCompiler(head, diagnosis)) ?? softenedByName(head, diagnosis, hasCompiled));
    }
    if (old.aborted) {
        const gap = (0,skips/* unknownBaseSkip */.vQ)(old.aborted);
        return softened(await diagnoseNew(head, failed, base), gap, 'It is only a warning, because the base gave no verdict.');
    }
    const needed = neededOf(failed);
    const causes = await (0,old_errors/* besideOldFailure */.eD)(head, { ...failed, needed }, earlier, old.errors);
    const diagnosis = { attempt: failed, causes, prelude: (0,cause/* mendingIncludes */.ad)(needed) };
    return (await blamedOnCompiler(head, diagnosis)) ?? softenedByName(head, diagnosis, false);
}


/***/ }),

/***/ 5170:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TX: () => (/* binding */ nextGuesses),
/* harmony export */   cU: () => (/* binding */ identifiersAround),
/* harmony export */   fy: () => (/* binding */ wantedBy)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6644);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5086);
/* harmony import */ var _project_scan_directives_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(97921);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22591);
/* harmony import */ var _flags_stand_ins_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13732);
/* harmony import */ var _guess_defines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17462);
/* harmony import */ var _name_roles_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52863);








const LINES_LOOKED_BACK = 20;
/** The identifiers on the line of an error and on the line of code before it, where its cause may be too. */
function identifiersAround(project, { path, line }) {
    const lines = project.files.source(path).bodyLines();
    const previous = lines.slice(Math.max(0, line - LINES_LOOKED_BACK), line - 1).findLast((text) => text.trim() !== '');
    return (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)(`${/[;{}]\s*$/.test(previous ?? '') ? '' : (previous ?? '')} ${lines[line - 1] ?? ''}`);
}
function qualifiedNameAt(file, { line, column }) {
    const words = (file.codeLines()[line - 1] ?? '').matchAll(/\b[A-Za-z_]\w*(?:::[A-Za-z_]\w*)*/g);
    return [...words].find(({ 0: name, index }) => index < column && column <= index + name.length)?.[0];
}
/** The name that an error is for want of, in full, and what it may be. */
function wantedBy(guessing, error) {
    const file = guessing.project.files.source(error.path);
    const unknown = (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__/* .unknownNameIn */ .NO)(error);
    if (!unknown)
        return undefined;
    const written = qualifiedNameAt(file, error)?.split('::') ?? [];
    const start = unknown.name === undefined ? 0 : written.indexOf(unknown.name);
    const parts = start < 0 ? [unknown.name ?? ''] : written.slice(start);
    const last = parts.at(-1);
    if (last === undefined)
        return undefined;
    if (unknown.kind === 'incomplete')
        return { name: unknown.name ?? last, roles: ['tag'] };
    const isMadeUpType = guessing.names.some(({ name, role }) => name === unknown.scope && (0,_flags_stand_ins_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeRole */ .F_)(role));
    if (unknown.kind === 'member' && !isMadeUpType && unknown.scope !== _flags_stand_ins_js__WEBPACK_IMPORTED_MODULE_1__/* .ANY */ .x4)
        return undefined;
    const name = [...(unknown.scope === undefined ? [] : [unknown.scope]), ...parts].join('::');
    const roles = (0,_name_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .rolesFor */ .ZI)(file, last, guessing.language, unknown.kind === 'type');
    return { name, roles: roles.filter((role) => name === last || !(0,_flags_stand_ins_js__WEBPACK_IMPORTED_MODULE_1__/* .isMacroRole */ .nC)(role)) };
}
/** Macros that would get the preprocessor past an `#error` or an `#if` that calls one. */
function conditionGuesses({ project, isDeclared }, error) {
    const file = project.files.source(error.path);
    const condition = (0,_guess_defines_js__WEBPACK_IMPORTED_MODULE_2__/* .isErrorDirective */ .e)(project, error)
        ? file.branchesAt(error.line).map(_project_scan_directives_js__WEBPACK_IMPORTED_MODULE_0__/* .conditionOf */ .rI).at(-1)
        : file.directives.find(({ name, line }) => /^(el)?if$/.test(name) && line === error.line)?.argument;
    return (0,_model_text_js__WEBPACK_IMPORTED_MODULE_4__/* .identifiersIn */ .UX)(condition ?? '')
        .filter((name) => (0,_name_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikeMacro */ .AL)(name) && !name.startsWith('_') && !isDeclared(name))
        .flatMap((name) => new RegExp(`\\b${name}\\s*\\(`).test(condition ?? '')
        ? [{ name, role: 'number-function-macro' }]
        : [
            { name, role: 'large-number-macro' },
            { name, role: 'number-macro' },
        ]);
}
const isMadeUp = ({ names }, name) => names.some((other) => other.name === name);
const foreignNamesAround = (guessing, error) => identifiersAround(guessing.project, error).filter((name) => !guessing.isDeclared(name) && !isMadeUp(guessing, name));
function evidentMacros(guessing, error) {
    const file = guessing.project.files.source(error.path);
    return foreignNamesAround(guessing, error).flatMap((name) => {
        const role = (0,_name_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .evidentMacroRole */ .Kw)(file, name);
        return role ? { name, role } : [];
    });
}
function unknownNames(guessing, error) {
    // What a made-up base class declares is not known, so nothing can be said to override it.
    if ((0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__/* .isAboutOverride */ .yZ)(error) && guessing.names.some(({ role }) => (0,_flags_stand_ins_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeRole */ .F_)(role)))
        return [{ name: 'override', role: 'empty-macro' }];
    const { name = '', roles: [role] = [] } = wantedBy(guessing, error) ?? {};
    return role && !isMadeUp(guessing, name) && !guessing.isDeclared(name) ? [{ name, role }] : [];
}
/** Other readings of the names around an error that the first guesses did not mend. */
function secondThoughts(guessing, error) {
    const file = guessing.project.files.source(error.path);
    const wanted = wantedBy(guessing, error);
    const around = identifiersAround(guessing.project, error);
    const madeUpAround = guessing.names.filter(({ name }) => around.includes(name.replace(/.*::/, '')));
    return [
        ...conditionGuesses(guessing, error),
        ...(wanted?.roles.map((role) => ({ name: wanted.name, role })) ?? []),
        ...foreignNamesAround(guessing, error)
            .filter(_name_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .looksLikeMacro */ .AL)
            .map((name) => ({ name, role: (0,_name_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyMacroFor */ .vn)(file, name) })),
        ...madeUpAround.flatMap(({ name }) => (0,_name_roles_js__WEBPACK_IMPORTED_MODULE_3__/* .rolesFor */ .ZI)(file, name.replace(/.*::/, ''), guessing.language, false)
            .filter((role) => !(0,_flags_stand_ins_js__WEBPACK_IMPORTED_MODULE_1__/* .isMacroRole */ .nC)(role) || !name.includes('::'))
            .map((role) => ({ name, role }))),
    ];
}
/**
 * The names to make up next. Macros come first, as the errors that they cause run on into sound code. Guesses that are
 * not `isSure` are worth keeping only if they leave fewer errors.
 */
function nextGuesses(guessing, all) {
    const errors = all.filter(({ path }) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isInTree */ .mx)(path));
    const from = (propose, some, most) => {
        const isOpen = (guess) => !guessing.wasTried(guess) && !guessing.isReserved(guess.name);
        const guesses = some.flatMap((error) => propose(guessing, error).filter(isOpen).slice(0, most));
        return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(guesses, ({ name }) => name);
    };
    const firstOfEachLine = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_7__/* .uniqueBy */ .pD)(errors, ({ path, line }) => `${path}:${line}`);
    const macros = from(evidentMacros, firstOfEachLine, Infinity);
    const sure = macros.length > 0 ? macros : from(unknownNames, errors, 1);
    return sure.length > 0
        ? { guesses: sure, isSure: true }
        : { guesses: from(secondThoughts, firstOfEachLine, 1), isSure: false };
}


/***/ }),

/***/ 52863:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ looksLikeMacro),
/* harmony export */   Kw: () => (/* binding */ evidentMacroRole),
/* harmony export */   ZI: () => (/* binding */ rolesFor),
/* harmony export */   vn: () => (/* binding */ emptyMacroFor)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);

// What a name of an absent library probably is, going by the text around it. A compiler confirms each guess.
const REACH = 160;
const MAX_USES = 50;
const TYPE_WORD = '(?:void|bool|char|short|int|long|float|double|signed|unsigned|auto)';
const STARTS_DECLARATION = new RegExp(`^\\s*(?:${TYPE_WORD}|class|struct|union|enum|namespace|template|typedef|using|extern|static|inline|virtual|explicit|constexpr|friend|public|protected|private)\\b`);
const SPECIFIER = /^(extern|static|inline|virtual|constexpr|friend|const|typedef|explicit)$/;
const QUALIFIERS = /\b(const|volatile|restrict)\b/g;
const ARGUMENTS = /^\s*\((?:[^()]|\([^()]*\))*\)/;
const looksLikeMacro = (name) => /^_*[A-Z][A-Z\d]*_[A-Z\d_]*$|^[A-Z][A-Z\d]{3,}$|^__\w+$|^_[A-Z]\w*_$/.test(name);
function usesOf(file, name) {
    const body = file.body();
    const uses = [];
    for (const { index } of body.matchAll(new RegExp(`\\b${name}\\b`, 'g'))) {
        const end = index + name.length;
        const before = body.slice(Math.max(0, index - REACH), index).replace(/(\w*::)+$/, '');
        if (uses.push({ before: before.trimEnd(), after: body.slice(end, end + REACH) }) >= MAX_USES)
            break;
    }
    return uses;
}
const startsStatement = ({ before }) => /(^|[;{}]|\b(public|protected|private)\s*:)$/.test(before);
const isOperand = ({ before }) => /([[=+\-/%|^~!?]|<<|\b(return|case))$/.test(before) && !/\busing\s+\w+\s*=$/.test(before);
/** `NAME x;`, `NAME *x`, a base class and the like. */
function isSurelyType(use) {
    const after = use.after.replace(QUALIFIERS, '');
    if (isOperand(use) || new RegExp(`\\b${TYPE_WORD}$|[*&]$`).test(use.before))
        return false;
    return (/^\s*([*&]+\s*[\w,)>(]|\(\s*\*|\w+\s*[,;)=[])/.test(after) ||
        /\b(public|protected|private|new)$|\busing\s+\w+\s*=$/.test(use.before));
}
/** After the parameters of a function, as opposed to after a cast. */
const followsParameters = ({ before }) => /[\w,*]\s*\([^()=]*\)(\s*(const|noexcept|override))*$/.test(before) && !/(\breturn\b|=)[^;]*$/.test(before);
function followsType({ before }) {
    const word = /(\w+|[*&])$/.exec(before.slice(-60))?.[1];
    return word !== undefined && !looksLikeMacro(word) && !SPECIFIER.test(word);
}
/** An attribute, an export macro or a calling convention: the declaration is whole without it. */
function isDecoration(use) {
    const { before } = use;
    const after = use.after.replace(ARGUMENTS, '');
    if (isOperand(use))
        return false;
    if (startsStatement(use) && /^\s*(\}|$)/.test(after))
        return true;
    if (STARTS_DECLARATION.test(after))
        return true;
    if (/\b(class|struct|union)$/.test(before))
        return /^\s*\w+\s*([{:]|final\b)/.test(after);
    if (followsParameters(use) && /^\s*[;{]/.test(after))
        return true;
    if (/^\s*\w+\s*\(/.test(after))
        return followsType(use);
    const precedesTypeAndName = /^\s*[\w:]+([\s*&]+[\w:]+){1,3}\s*[(;,)=[]/.test(after.replace(QUALIFIERS, ''));
    return precedesTypeAndName || (startsStatement(use) && /^[ \t]*\n/.test(after));
}
const isCalled = ({ after }) => /^\s*\((?!\s*\*)/.test(after);
const emptyMacroFor = (file, name) => usesOf(file, name).some(isCalled) ? 'empty-function-macro' : 'empty-macro';
/** The macro that a name must be for the file to parse, if the text leaves little doubt. */
function evidentMacroRole(file, name) {
    const uses = usesOf(file, name);
    const isLabel = ({ after }) => /^\s*:(?!:)/.test(after);
    if (uses.length === 0)
        return undefined;
    if (uses.every((use) => isLabel(use) && /\b(public|protected|private)$/.test(use.before)))
        return 'empty-macro';
    if (/signals$/i.test(name) && uses.every(isLabel))
        return 'access-macro';
    const isPlainlyType = uses.some((use) => isSurelyType(use) && !isDecoration(use));
    return looksLikeMacro(name) && uses.some(isDecoration) && !isPlainlyType ? emptyMacroFor(file, name) : undefined;
}
/** What a name that the compiler does not know may be, most likely first. */
function rolesFor(file, name, language, mustBeType) {
    const uses = usesOf(file, name);
    const roles = [];
    if (uses.some(({ before }) => /\bnamespace(\s+\w+\s*=)?$/.test(before)))
        roles.push('namespace');
    const withArguments = uses.filter(({ after }) => /^\s*<(?![<=])[^;{}]*>/.test(after));
    if (language === 'c++' && withArguments.length > 0) {
        if (withArguments.some(({ after }) => /^[^>]*,\s*\d/.test(after)))
            roles.push('sized-template');
        if (!mustBeType && withArguments.every(({ after }) => /^\s*<[^;{}()]*>\s*\(/.test(after)))
            roles.push('function');
        roles.push('template', 'sized-template');
    }
    if (mustBeType || uses.some(isSurelyType))
        roles.push('type', 'integer');
    if (uses.some(isCalled))
        roles.push('function');
    if (uses.some(({ before }) => /(\.|->)$/.test(before)))
        roles.push('variable');
    if (uses.some(({ after }) => /^\s*(\.|->)/.test(after)))
        roles.push('variable');
    if (!uses.some(isOperand) && uses.some(({ before }) => /<$|\b(using|typedef|typename|const)$/.test(before)))
        roles.push('type');
    roles.push('constant', 'type', 'variable');
    if (looksLikeMacro(name))
        roles.push(emptyMacroFor(file, name), 'string-macro');
    if (uses.some(({ after }) => /^\s*\w+\s*[{:]/.test(after)))
        roles.push('struct-macro');
    return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(roles);
}


/***/ }),

/***/ 21999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KJ: () => (/* binding */ newErrors),
/* harmony export */   eD: () => (/* binding */ besideOldFailure),
/* harmony export */   sh: () => (/* binding */ isOnNewLine)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(6644);
/* harmony import */ var _model_diagnostic_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(23302);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(91933);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47276);
/* harmony import */ var _project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86487);
/* harmony import */ var _toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(22591);
/* harmony import */ var _flags_dialects_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93034);
/* harmony import */ var _flags_file_flags_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(65381);
/* harmony import */ var _workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58564);
/* harmony import */ var _cause_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(45149);
/* harmony import */ var _find_needed_includes_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(56363);
/* harmony import */ var _guess_names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5170);
/* harmony import */ var _missing_includes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(15130);
/* harmony import */ var _name_roles_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(52863);














// Which errors of a file that failed at the base too are the change's.
const MOST_INCLUDERS = 4;
const contentOf = (project, error) => `${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_10__/* .gistOf */ .vs)(error)} ${(0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_10__/* .isAboutUnknownName */ .T)(error) ? ((0,_project_includes_headers_for_name_js__WEBPACK_IMPORTED_MODULE_1__/* .suspectsOf */ .k_)(project, error)[0] ?? '') : ''}`;
const isOnNewLine = ({ isAdded }, error) => (0,_model_diagnostic_js__WEBPACK_IMPORTED_MODULE_11__/* .routeOf */ .L)(error).some(({ path, line }) => isAdded(path, line));
/**
 * The errors that the base does not have, matched by content and never by line. An unknown name is one fault however
 * often it is used; any other error is new as soon as there is one more of it.
 */
function newErrors(head, errors, earlier, old) {
    const known = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(old, (error) => contentOf(earlier.side.project, error));
    const surplus = [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$z)(errors, (error) => contentOf(head, error))].flatMap(([content, alike]) => {
        const count = known.get(content)?.length ?? 0;
        if (count > 0 && (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_10__/* .isAboutUnknownName */ .T)(alike[0]))
            return [];
        return alike.toSorted((a, b) => Number(isOnNewLine(earlier, a)) - Number(isOnNewLine(earlier, b))).slice(count);
    });
    const isSurplus = new Set(surplus);
    return errors.filter((error) => isSurplus.has(error));
}
/** The base compiles with `prelude`, so what the head still gets wrong with it is new. */
async function besideMendedBase(head, failed, prelude) {
    const { file, dialect } = failed.fileFlags;
    const { errors, aborted } = await (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .compileAlone */ .H7)(head, (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .fileFlagsFor */ .nf)(head.project, file, dialect, prelude));
    if (aborted)
        return undefined;
    const fresh = (0,_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .causesOf */ .cZ)(await (0,_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_6__/* .findNeededIncludes */ .sK)(head, file, dialect, errors, prelude), true);
    // With the prelude, a compiler may word the same fault differently.
    const persists = ({ error, need }) => errors.some((other) => (0,_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameError */ .vw)(error, other)) ||
        (need !== undefined && fresh.some((other) => other.need?.header === need.header));
    const stale = (0,_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .causesOf */ .cZ)(failed.needed, false).filter((cause) => !persists(cause));
    const hasIncluders = head.project.graph.edgesTo(file).length > 0;
    const mayBeProvided = ({ need, error }) => hasIncluders && (!!need || (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_10__/* .isAboutUnknownName */ .T)(error));
    const uncertainty = 'It did not compile alone before either, so its includers may provide this.';
    return [...stale, ...fresh.map((cause) => (mayBeProvided(cause) ? { ...cause, uncertainty } : cause))];
}
/** Without a way to mend the base, a new error may only follow from the old ones. */
function besideBrokenBase(project, failed, earlier, old) {
    const { needs, remaining } = failed.needed;
    const fresh = newErrors(project, failed.alone, earlier, old);
    const isFresh = (error) => fresh.some((other) => (0,_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_6__/* .isSameError */ .vw)(error, other));
    const isWritten = (error) => isFresh(error) && isOnNewLine(earlier, error);
    const isNewNeed = ({ error }) => isWritten(error) || (isFresh(error) && !(0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_8__/* .missingIncludeIn */ .gU)(old));
    const hasIncluders = project.graph.edgesTo(failed.fileFlags.file).length > 0;
    const isPlainSlip = (error) => (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_10__/* .isSyntaxError */ .eu)(error) &&
        (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .isInTree */ .mx)(error.path) &&
        !(0,_guess_names_js__WEBPACK_IMPORTED_MODULE_7__/* .identifiersAround */ .cU)(project, error).some(_name_roles_js__WEBPACK_IMPORTED_MODULE_9__/* .looksLikeMacro */ .AL) &&
        !remaining.some((other) => other !== error && other.path === error.path && other.line === error.line);
    const isCertain = ({ need, error }) => !hasIncluders && (need !== undefined || (0,_toolchain_diagnostics_js__WEBPACK_IMPORTED_MODULE_10__/* .isAboutUnknownType */ .k3)(error) || isPlainSlip(error));
    const uncertainty = 'It did not compile alone before either, so this may follow from the older errors.';
    return [
        ...(0,_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .causesOf */ .cZ)({ needs: needs.filter((need) => !isNewNeed(need)), remaining: remaining.filter((error) => !isWritten(error)) }, false),
        ...(0,_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .causesOf */ .cZ)({ needs: needs.filter(isNewNeed), remaining: remaining.filter(isWritten) }, true).map((cause) => isCertain(cause) ? cause : { ...cause, uncertainty }),
    ];
}
/** A header may lean on its includers, but not for something that one of them, which compiled before, does not give. */
async function settledByIncluders(head, base, { file, dialect }, causes) {
    if (!causes.some(({ uncertainty }) => uncertainty !== undefined))
        return causes;
    const { graph, conventions } = head.project;
    const includers = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_12__/* .unique */ .Am)(graph
        .edgesTo(file)
        .filter(_project_include_graph_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnconditional */ .y)
        .map(({ from }) => from))
        .filter((path) => base.project.tree.has(path) && !(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .isForeignSource */ .qd)(path))
        .sort((a, b) => Number(conventions.isAuxiliary(a)) - Number(conventions.isAuxiliary(b)));
    const errorsThrough = async (includer) => {
        const [own = dialect] = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .isSource */ .__)(includer) ? (0,_flags_dialects_js__WEBPACK_IMPORTED_MODULE_2__/* .dialectsOf */ .jy)(head.project, includer, dialect.configuration) : [];
        const compileOn = (side) => (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .compileAlone */ .H7)(side, (0,_flags_file_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .fileFlagsFor */ .nf)(side.project, includer, own));
        return (0,_workspace_compile_alone_js__WEBPACK_IMPORTED_MODULE_4__/* .isClean */ .AG)(await compileOn(base)) ? (await compileOn(head)).errors : [];
    };
    const errors = (await Promise.all(includers.slice(0, MOST_INCLUDERS).map(errorsThrough))).flat();
    const isSettled = ({ error, need }) => need !== undefined &&
        head.project.build.forcing(need.header) === undefined &&
        errors.some(({ path, line }) => path === error.path && line === error.line);
    return causes.map((cause) => (isSettled(cause) ? { ...cause, uncertainty: undefined } : cause));
}
/** Splits the errors of a file that failed at the base too. Mending the base first keeps its cascade out of the way. */
async function besideOldFailure(head, failed, earlier, old) {
    const isAllOld = newErrors(head.project, failed.alone, earlier, old).length === 0;
    // An error behind an unknown name shows only once that name is known.
    const mayHideMore = failed.needed.needs.length > 0 && failed.needed.remaining.some((one) => isOnNewLine(earlier, one));
    if (isAllOld && !mayHideMore)
        return (0,_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .causesOf */ .cZ)(failed.needed, false);
    const { dialect } = failed.fileFlags;
    const prelude = old.length === 0 || (0,_missing_includes_js__WEBPACK_IMPORTED_MODULE_8__/* .missingIncludeIn */ .gU)(old)
        ? undefined
        : (0,_cause_js__WEBPACK_IMPORTED_MODULE_5__/* .mendingIncludes */ .ad)(await (0,_find_needed_includes_js__WEBPACK_IMPORTED_MODULE_6__/* .findNeededIncludes */ .sK)(earlier.side, earlier.path, dialect, old));
    const causes = prelude && (await besideMendedBase(head, failed, prelude));
    return settledByIncluders(head, earlier.side, failed.fileFlags, causes ?? besideBrokenBase(head.project, failed, earlier, old));
}


/***/ }),

/***/ 52101:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ isForWindows),
/* harmony export */   Pj: () => (/* binding */ platformByFact),
/* harmony export */   Yv: () => (/* binding */ platformByName)
/* harmony export */ });
/* harmony import */ var _conventions_conventions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(37844);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91933);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);
/* harmony import */ var _project_include_graph_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47276);




const MICROSOFT_KEYWORD = /\b__(declspec|forceinline|int64|pragma|try|stdcall|cdecl|fastcall)\b/;
const FOR_WINDOWS = new _conventions_conventions_js__WEBPACK_IMPORTED_MODULE_0__/* .Conventions */ .f({ system: 'win32', architecture: 'x64' });
const isForWindows = ({ configuration }) => /mingw|windows/.test(configuration?.target ?? '');
const conventionsFor = (project, dialect) => isForWindows(dialect) ? FOR_WINDOWS : project.conventions;
const isNegated = ({ name, argument }) => name.endsWith('ndef') || argument.startsWith('!');
/** The macros of which a branch needs one to be set. */
function macrosDemandedBy(branch) {
    const test = branch.name === 'else' ? branch.previous : branch;
    if (!test || isNegated(test) !== (test !== branch))
        return [];
    return (0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .identifiersIn */ .UX)(test.argument.replace(/&&\s*!.*/, '')).filter((name) => name !== 'defined');
}
/** What tells, for every include of a header, that it is made for another platform. */
function sharedByIncluders({ graph }, header, evidenceIn) {
    const includers = graph.reaching([header], (edge) => evidenceIn(edge) === undefined);
    if ([...includers.keys()].some((path) => graph.edgesTo(path).length === 0))
        return undefined;
    return [...includers.keys()].flatMap(graph.edgesTo).map(evidenceIn).find(Boolean);
}
function conditionFor({ include }, isOther) {
    const demands = include.branches.map(macrosDemandedBy);
    return demands.find((macros) => macros.length > 0 && macros.every(isOther))?.[0];
}
/** The keyword, predefined macro or system header which shows that a failing header is for another platform. */
function platformByFact(project, { file, dialect }, failingLine) {
    const conventions = conventionsFor(project, dialect);
    const isPredefined = (macro) => /^(_WIN|_M_|_MSC_|_AIX|__)/.test(macro) && conventions.otherPlatformIn(macro) !== undefined;
    const windowsHeaderIn = (path) => project.graph
        .edgesFrom(path)
        .filter(_project_include_graph_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnconditional */ .y)
        .map(({ include }) => include.spelling ?? '')
        .find((spelling) => /^win(dows|sock2)\.h$/i.test(spelling) && conventions.otherPlatformIn('windows'));
    return (MICROSOFT_KEYWORD.exec(failingLine)?.[0] ??
        sharedByIncluders(project, file, (edge) => conditionFor(edge, isPredefined) ?? windowsHeaderIn(edge.from)));
}
/**
 * The word that suggests another platform, in the path of a header or of all that include it. The name of the file
 * itself is weak evidence (`mac.h`, `arm.h`), which a base that compiled outweighs.
 */
function platformByName(project, { file, dialect }, hasCompiled) {
    const conventions = conventionsFor(project, dialect);
    const isOther = (macro) => conventions.otherPlatformIn(macro) !== undefined;
    return (conventions.otherPlatformIn(hasCompiled ? (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .folderOf */ .yS)(file) : file) ??
        sharedByIncluders(project, file, (edge) => conditionFor(edge, isOther) ?? conventions.otherPlatformIn(edge.from)));
}


/***/ }),

/***/ 3250:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ chooseDialectPastMissing),
  Q: () => (/* binding */ compilePastMissing)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/toolchain/diagnostics.ts
var diagnostics = __webpack_require__(22591);
// EXTERNAL MODULE: ./src/compile/workspace/compile-alone.ts
var compile_alone = __webpack_require__(58564);
// EXTERNAL MODULE: ./src/compile/diagnose/absent-headers.ts + 4 modules
var absent_headers = __webpack_require__(12647);
// EXTERNAL MODULE: ./src/compile/diagnose/cause.ts
var cause = __webpack_require__(45149);
// EXTERNAL MODULE: ./src/compile/diagnose/choose-dialect.ts + 1 modules
var choose_dialect = __webpack_require__(80542);
// EXTERNAL MODULE: ./src/compile/diagnose/cuda.ts
var cuda = __webpack_require__(3);
// EXTERNAL MODULE: ./src/compile/flags/dialects.ts
var flags_dialects = __webpack_require__(93034);
// EXTERNAL MODULE: ./src/compile/flags/stand-ins.ts
var stand_ins = __webpack_require__(13732);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/project/includes/headers-for-name.ts
var headers_for_name = __webpack_require__(86487);
// EXTERNAL MODULE: ./src/project/scan/declared-names.ts
var declared_names = __webpack_require__(82624);
// EXTERNAL MODULE: ./src/project/stdlib/standard-symbols.ts + 2 modules
var standard_symbols = __webpack_require__(93267);
// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts + 1 modules
var file_flags = __webpack_require__(65381);
// EXTERNAL MODULE: ./src/compile/workspace/per-side.ts
var per_side = __webpack_require__(81798);
// EXTERNAL MODULE: ./src/compile/diagnose/guess-names.ts
var guess_names = __webpack_require__(5170);
;// CONCATENATED MODULE: ./src/compile/diagnose/make-up-names.ts









const MAX_ROUNDS = 10;
const MAX_FRUITLESS_ROUNDS = 2;
const MAX_ERRORS_READ = 1000;
/** The names that a file and those it includes seem to define, without the files that stand-ins replace. */
function namesDefinedFor({ graph, files }, file, { headers }) {
    const reached = graph.reachFrom([file], ({ include }) => !headers.includes(include.spelling ?? ''));
    const definedIn = (path) => [...(0,declared_names/* declaredNames */.f)(files.source(path))].filter(([, weight]) => weight > 1).map(([name]) => name);
    return new Set([...reached.keys()].flatMap(definedIn));
}
/** Errors as clang words them, where there is one: it names what it lacks, and recovers well. */
const errorsForLearning = (0,per_side/* oncePerSide */.O)(async (side, file, dialect) => {
    const fileFlags = (0,file_flags/* fileFlagsFor */.nf)(side.project, file, dialect);
    const clang = (await side.tools.parserFor(dialect))?.clang;
    const { errors, aborted } = await (clang && clang !== side.tools.compilerFor(dialect)
        ? side.compile({ fileFlags, source: (0,file_flags/* includeLine */.vV)(file), compiler: clang })
        : (0,compile_alone/* compileAlone */.H7)(side, fileFlags));
    return aborted ? undefined : errors;
});
const withNames = (standIns, guesses) => ({
    ...standIns,
    names: [...standIns.names.filter(({ name }) => !guesses.some((guess) => guess.name === name)), ...guesses],
});
/**
 * Adds to stand-ins, by trial, the names that a file takes from the headers that they replace.
 *
 * Without `doubts`, the file is taken to be sound, as the base is: whatever it lacks comes from those headers. With them,
 * the names of the standard, those of the project's other headers and the lost ones are left undeclared.
 */
async function makeUpNames(side, file, dialect, doubts) {
    const { project } = side;
    const { lost, worthMending = (errors) => errors } = doubts ?? {};
    const language = dialect.language.value;
    const defined = namesDefinedFor(project, file, dialect.standIns);
    const systemHeaderOf = (name) => (0,headers_for_name/* standardProvider */.nZ)(project, file, name, language) ?? (0,standard_symbols/* posixHeadersOf */.t1)(name).map((header) => `<${header}>`)[0];
    const isProjects = (0,collections/* memoize */.Bj)((name) => (0,headers_for_name/* providersOf */.Ou)(project, file, name, language).some(({ header }) => (0,paths/* isInTree */.mx)(header) && !project.isLeftOut(header) && (0,declared_names/* declaredNames */.f)(project.files.source(header)).get(name) === 2));
    const keyOf = ({ name, role }) => `${name} ${role}`;
    const tried = new Set(dialect.standIns.names.map(keyOf));
    const settled = new Set(dialect.standIns.names.map(({ name }) => name));
    const guessingWith = ({ names }) => ({
        project,
        language,
        names,
        isDeclared: (name) => defined.has(name),
        isReserved: (name) => settled.has(name) ||
            name.startsWith('std::') ||
            systemHeaderOf(name) !== undefined ||
            (lost !== undefined && (lost.has(name) || (!defined.has(name) && isProjects(name)))),
        wasTried: (guess) => tried.has(keyOf(guess)),
    });
    const systemHeadersFor = (standIns, errors) => errors
        .filter(({ path }) => (0,paths/* isInTree */.mx)(path))
        .flatMap((error) => (0,headers_for_name/* demandedHeader */.MI)(error)?.header ?? systemHeaderOf((0,guess_names/* wantedBy */.fy)(guessingWith(standIns), error)?.name ?? '') ?? []);
    let { standIns } = dialect;
    let errors = (await errorsForLearning(side, file, dialect)) ?? [];
    for (let round = 0, fruitless = 0; round < MAX_ROUNDS && fruitless < MAX_FRUITLESS_ROUNDS; round++) {
        const read = worthMending(errors).slice(0, MAX_ERRORS_READ);
        const includes = (0,collections/* unique */.Am)([...standIns.includes, ...(lost ? [] : systemHeadersFor(standIns, read))]);
        const addsIncludes = includes.length > standIns.includes.length;
        const { guesses, isSure } = (0,guess_names/* nextGuesses */.TX)(guessingWith(standIns), read);
        const taken = addsIncludes && !isSure ? [] : guesses;
        if (taken.length === 0 && !addsIncludes)
            break;
        for (const guess of taken)
            tried.add(keyOf(guess));
        const next = { ...withNames(standIns, taken), includes };
        const left = await errorsForLearning(side, file, { ...dialect, standIns: next });
        if (!left)
            break;
        if (isSure || addsIncludes || left.length < errors.length)
            [standIns, errors] = [next, left];
        else
            fruitless++;
    }
    return { ...dialect, standIns };
}

// EXTERNAL MODULE: ./src/compile/diagnose/missing-includes.ts
var missing_includes = __webpack_require__(15130);
// EXTERNAL MODULE: ./src/compile/diagnose/old-errors.ts
var old_errors = __webpack_require__(21999);
;// CONCATENATED MODULE: ./src/compile/diagnose/learn-stand-ins.ts










/** The base is sound, so the names are learnt there first. Undefined if it lacks a header that the head has. */
async function learnFromBase(head, file, dialect, earlier) {
    const { dialect: widened } = await (0,absent_headers/* standInForAbsent */.i)(earlier.side, earlier.path, dialect);
    const isAtHead = (spelling) => head.project.graph.resolve(file, { spelling, angled: false }).to !== undefined;
    const added = widened?.standIns.headers.filter((spelling) => !dialect.standIns.headers.includes(spelling));
    return widened && !added?.some(isAtHead) ? makeUpNames(earlier.side, earlier.path, widened) : undefined;
}
/** The names that left the project's own headers, unless a library came that they may have moved to. */
function lostNames(head, file, standIns, { side, path }) {
    const { graph } = side.project;
    const written = new Set([...graph.reachFrom([path]).keys()].flatMap(graph.edgesFrom).map((edge) => edge.include.spelling));
    if (standIns.headers.some((spelling) => spelling !== standIns.forced && !written.has(spelling)))
        return new Set();
    const kept = namesDefinedFor(head.project, file, standIns);
    return new Set([...namesDefinedFor(side.project, path, standIns)].filter((name) => !kept.has(name)));
}
async function learn(head, file, start, earlier) {
    const taught = earlier && (await learnFromBase(head, file, start, earlier));
    const lost = earlier ? lostNames(head, file, start.standIns, earlier) : new Set();
    const unmended = earlier && taught ? await errorsForLearning(earlier.side, earlier.path, taught) : undefined;
    const dialect = await makeUpNames(head, file, taught ?? start, {
        lost,
        worthMending: (errors) => (earlier && unmended ? (0,old_errors/* newErrors */.KJ)(head.project, errors, earlier, unmended) : errors),
    });
    const attempt = await (0,compile_alone/* compileAloneAndTwice */.uh)(head, file, dialect, { mayWellFail: true });
    const { standIns } = dialect;
    if (!earlier || attempt.alone.length === 0)
        return { attempt, standIns };
    const { errors } = await (0,cause/* compileAtBase */.SH)(earlier, dialect);
    return { attempt, standIns, precedent: { earlier, errors, lost, names: (0,stand_ins/* madeUpNames */.B7)(taught ?? {}) } };
}
/** C++ in place of C, or else the latest standard that is open. */
function richerThan({ language, standard }, dialects) {
    const cpp = dialects.filter((other) => other.language.value === 'c++');
    if (language.value === 'c')
        return cpp[0];
    const latest = (0,collections/* best */.bE)(cpp, (other) => (0,flags_dialects/* yearOf */.lY)(other.standard?.value));
    return latest && (0,flags_dialects/* yearOf */.lY)(latest.standard?.value) > (0,flags_dialects/* yearOf */.lY)(standard?.value) ? latest : undefined;
}
/** A syntax error may only mean that the first guess at the language or the standard was wrong. */
async function learnStandIns(head, file, start, dialects, earlier) {
    const first = await learn(head, file, start, earlier);
    const slip = first.attempt.alone.find(diagnostics/* isSyntaxError */.eu);
    const richer = slip && richerThan(start, dialects);
    if (!richer)
        return first;
    const errors = await (0,absent_headers/* errorsOf */.B)(head, file, { ...richer, standIns: first.standIns });
    const isPastIt = !(0,missing_includes/* missingIncludeIn */.gU)(errors) && !errors.some(({ path, line }) => path === slip.path && line === slip.line);
    return isPastIt ? learn(head, file, { ...richer, standIns: start.standIns }, earlier) : first;
}

// EXTERNAL MODULE: ./src/compile/diagnose/skips.ts
var skips = __webpack_require__(14886);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/compile/diagnose/find-needed-includes.ts
var find_needed_includes = __webpack_require__(56363);
;// CONCATENATED MODULE: ./src/compile/diagnose/stand-in-causes.ts









/** `certain`: no library could mend it. `likely`: it seems to have nothing to do with the library. */
function blameFor({ project }, error, standIns, precedent) {
    if (!(0,paths/* isInTree */.mx)(error.path) || (0,cuda/* isAtKernelLaunch */.wE)(project, error))
        return undefined;
    if (precedent?.lost.has((0,diagnostics/* unknownNameIn */.NO)(error)?.name ?? ''))
        return 'certain';
    const madeUp = (0,stand_ins/* madeUpNames */.B7)({ standIns }).add(stand_ins/* ANY */.x4);
    const macros = standIns.names.filter(({ role }) => (0,stand_ins/* isMacroRole */.nC)(role)).map(({ name }) => name);
    const around = (0,guess_names/* identifiersAround */.cU)(project, error).filter((name) => madeUp.has(name));
    const isBaseClean = precedent?.errors.length === 0;
    if ((0,diagnostics/* isSyntaxError */.eu)(error)) {
        if (precedent && !isBaseClean && !(0,old_errors/* isOnNewLine */.sh)(precedent.earlier, error))
            return undefined;
        // A name that the base was compiled with is what we took it for. A new one may be a macro of any shape.
        const isConfirmed = (name) => precedent?.names.has(name) === true;
        const isPlain = around.every((name) => isConfirmed(name) && !macros.includes(name)) && macros.every(isConfirmed);
        if (isPlain)
            return precedent && !isBaseClean ? 'likely' : 'certain';
        return isBaseClean || !around.some((name) => macros.includes(name)) ? 'likely' : undefined;
    }
    if (around.length > 0 || (0,model_text/* identifiersIn */.UX)(error.message).some((name) => madeUp.has(name)))
        return undefined;
    return isBaseClean || (!precedent && (0,diagnostics/* isRedefinition */.D5)(error)) ? 'likely' : undefined;
}
/** The errors of a file with stand-ins that are not for want of the real headers, and the includes that it lacks. */
async function causesPastStandIns(head, { fileFlags: { file, dialect }, alone }, standIns, precedent) {
    const fresh = precedent ? (0,old_errors/* newErrors */.KJ)(head.project, alone, precedent.earlier, precedent.errors) : alone;
    if (fresh.length === 0)
        return { causes: [], prelude: [] };
    const { needs, remaining } = await (0,find_needed_includes/* findNeededIncludes */.sK)(head, file, dialect, fresh);
    const absent = (0,model_text/* code */.aY)(standIns.headers[0] ?? '');
    const lacks = needs
        // Hardly any library does without <stddef.h>.
        .filter(({ header }) => !/^<(stddef\.h|cstddef)>$/.test(header))
        .map((need) => {
        const isCertain = (0,paths/* isInTree */.mx)(need.header) && precedent?.lost.has(need.name) === true;
        const uncertainty = `It is only a warning, because ${absent} could not be read and may include it.`;
        return { error: need.error, need, isNew: true, ...(!isCertain && { uncertainty }) };
    });
    const open = remaining.filter((error) => fresh.some((other) => (0,find_needed_includes/* isSameError */.vw)(error, other)));
    const isFirstOnItsLine = (error) => remaining.find(({ path, line }) => path === error.path && line === error.line) === error;
    const blamed = open
        .filter(isFirstOnItsLine)
        .map((error) => ({ error, blame: blameFor(head, error, standIns, precedent) }))
        .find(({ blame }) => blame !== undefined);
    const isCertain = blamed?.blame === 'certain' && (blamed.error === open[0] || !(0,diagnostics/* isSyntaxError */.eu)(blamed.error));
    const uncertainty = `It is only a warning, because ${absent} could not be read and may account for it.`;
    const others = blamed ? [{ error: blamed.error, isNew: true, ...(!isCertain && { uncertainty }) }] : [];
    return { causes: [...lacks, ...others], prelude: (0,cause/* headersOf */.Yl)(needs) };
}

;// CONCATENATED MODULE: ./src/compile/diagnose/past-missing.ts












/** Stand-ins leave too little of these headers to call them checked. */
const SKIPPED_KINDS = ['platform', 'generated', 'compiler'];
/** One that the base stops at too is no fault of the change. */
async function faultsAmong(absent, dialect, earlier) {
    const faulty = absent.filter(({ fault }) => fault !== undefined);
    const old = earlier && faulty.length > 0 ? (await (0,absent_headers/* standInForAbsent */.i)(earlier.side, earlier.path, dialect)).absent : [];
    const wasMissing = new Set(old.map(({ error }) => error && (0,diagnostics/* missingFileOf */.Ax)(error)));
    return faulty.flatMap(({ error, fault, meant, uncertainty }) => error ? [{ error, fault, meant, uncertainty, isNew: !wasMissing.has((0,diagnostics/* missingFileOf */.Ax)(error)) }] : []);
}
/** A header that compiled here and now needs another platform's is most likely a slip. */
async function lossOfThisPlatform(head, failed, absent, earlier) {
    const { file, dialect } = failed.fileFlags;
    const error = absent.find(({ absence }) => absence?.kind === 'platform')?.error;
    if (!error || !earlier || head.project.conventions.otherPlatformIn(file))
        return [];
    if (!(0,compile_alone/* isClean */.AG)(await (0,cause/* compileAtBase */.SH)(earlier, dialect)))
        return [];
    const uncertainty = 'It compiled here before; put the include under a condition, unless it is for that platform alone.';
    return [{ error, fault: 'it is a system header of another platform', uncertainty, isNew: true }];
}
/** For a file that stops at a missing include, or is CUDA: compiles what can be compiled without the real headers. */
async function compilePastMissing(head, failed, { earlier, dialects = [], stopsThere }) {
    const { file, dialect: plain } = failed.fileFlags;
    const forCuda = (0,cuda/* isCuda */.Yy)(head.project, file, failed.alone);
    const start = forCuda
        ? { ...plain, language: { value: 'c++', origin: 'it is CUDA' }, standIns: cuda/* CUDA_RUNTIME */.fJ }
        : plain;
    const { dialect, absent } = await (0,absent_headers/* standInForAbsent */.i)(head, file, start);
    const loss = await lossOfThisPlatform(head, failed, absent, earlier);
    const faults = [...(await faultsAmong(absent, start, earlier)), ...loss];
    const reasons = [...(forCuda ? [skips/* CUDA_SKIP */.Wq] : []), ...absent.flatMap(({ absence }) => absence ?? [])];
    // A header for another platform is tried again for that one, where the loss of this one would not show.
    const lost = loss.map(({ error }) => (0,skips/* lostPlatformSkip */.PS)((0,diagnostics/* missingFileOf */.Ax)(error) ?? ''));
    const gaps = (0,collections/* uniqueBy */.pD)(lost.length > 0 ? lost : reasons, ({ kind }) => kind);
    const blocking = faults.find(({ uncertainty }) => uncertainty === undefined);
    if (blocking) {
        const skip = blocking.isNew ? undefined : (0,skips/* unmendedIncludeSkip */.si)((0,diagnostics/* missingFileOf */.Ax)(blocking.error) ?? '');
        return { attempt: failed, causes: faults, skip };
    }
    const skip = gaps.find(({ kind }) => SKIPPED_KINDS.includes(kind));
    if (!dialect || stopsThere)
        return { attempt: failed, causes: faults, skip: skip ?? gaps[0] };
    const { attempt, standIns, precedent } = await learnStandIns(head, file, dialect, dialects, earlier);
    if (attempt.aborted)
        return { attempt: failed, causes: faults, skip: skip ?? gaps[0] };
    const { causes, prelude } = await causesPastStandIns(head, attempt, standIns, precedent);
    // Another platform's compiler has a syntax of its own.
    const uncertainty = skip?.kind === 'platform' ? `It is only a warning, because the header ${skip.reason}.` : undefined;
    const told = causes.map((cause) => (uncertainty ? { ...cause, uncertainty } : cause));
    return { attempt, causes: [...faults, ...told], prelude, skip, gaps };
}
/** `chooseDialect` for a side that is taken to be sound, such as the base: it gets stand-ins for what is absent. */
async function chooseDialectPastMissing(side, file, dialects, wants) {
    const choice = await (0,choose_dialect/* chooseDialect */.I)(side, file, dialects, { wants });
    const forCuda = choice.alone.length > 0 && (0,cuda/* isCuda */.Yy)(side.project, file, choice.alone);
    if (!forCuda && !(0,missing_includes/* missingIncludeIn */.gU)(choice.alone))
        return choice;
    const start = { ...choice.fileFlags.dialect, ...(forCuda && { standIns: cuda/* CUDA_RUNTIME */.fJ }) };
    const { dialect } = await (0,absent_headers/* standInForAbsent */.i)(side, file, start);
    return dialect ? (0,compile_alone/* compileAloneAndTwice */.uh)(side, file, await makeUpNames(side, file, dialect), { wants }) : choice;
}


/***/ }),

/***/ 40958:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  BD: () => (/* binding */ compilerTooOld),
  Xo: () => (/* binding */ guessedValueSkip),
  zv: () => (/* binding */ skipReasonFor)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(84229);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/project/includes/headers-for-name.ts
var headers_for_name = __webpack_require__(86487);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(97921);
;// CONCATENATED MODULE: ./src/project/stand-in-guesses.ts


/** The macros that the guessed lines of a stand-in define or leave undefined. */
function guessedMacrosOf(project, standIn) {
    const lines = project.files.source(standIn).lines();
    return project
        .guessedLinesOf(standIn)
        .flatMap((line) => /#\s*(?:define|undef)\s+(\w+)/.exec(lines[line - 1] ?? '')?.[1] ?? []);
}
/** The names that decide whether there is an error at this place. */
function namesAt(source, line, column) {
    const text = source.codeLines()[line - 1] ?? '';
    if (/^\s*#\s*error\b/.test(text))
        return source.branchesAt(line).flatMap((branch) => (0,model_text/* identifiersIn */.UX)((0,directives/* conditionOf */.rI)(branch)));
    const isCondition = /^\s*#|\b_?[Ss]tatic_assert\b/.test(text);
    return isCondition ? (0,model_text/* identifiersIn */.UX)(text) : (0,model_text/* identifiersIn */.UX)(text.slice(column - 1)).slice(0, 1);
}
/** The stand-in whose guess an error in `header` may come from: the error is on a guessed line, or at a guessed macro. */
function guessBehind(project, header, { path, line, column }) {
    if (!project.tree.has(path))
        return undefined;
    const names = namesAt(project.files.source(path), line, column);
    return project
        .standInsReachedBy(header)
        .find((standIn) => (standIn === path && project.guessedLinesOf(standIn).includes(line)) ||
        guessedMacrosOf(project, standIn).some((macro) => names.includes(macro)));
}

// EXTERNAL MODULE: ./src/compile/diagnose/guess-defines.ts
var guess_defines = __webpack_require__(17462);
// EXTERNAL MODULE: ./src/compile/diagnose/other-platforms.ts
var other_platforms = __webpack_require__(52101);
// EXTERNAL MODULE: ./src/compile/diagnose/skips.ts
var skips = __webpack_require__(14886);
;// CONCATENATED MODULE: ./src/compile/diagnose/skip-reasons.ts










// The facts by which a header that never compiled alone here may still be sound.
/** The first release of each compiler that has about all of a standard. */
const FULL_SUPPORT = [
    [/\+\+(20|2a)$/, 'C++20', { clang: 16, gcc: 11 }],
    [/\+\+(23|2b)$/, 'C++23', { clang: 19, gcc: 14 }],
    [/\+\+(26|2c)$/, 'C++26', { clang: 22, gcc: 16 }],
];
/** Whether the project asks for a standard that this compiler has only in part. */
async function compilerTooOld({ tools }, { dialect, options }) {
    const standard = options.find(({ value }) => value.name.startsWith('-std='));
    const [, name, since] = FULL_SUPPORT.find(([pattern]) => pattern.test(standard?.value.name ?? '')) ?? [];
    const compiler = await tools.compilerFor(dialect).version(dialect.language.value);
    if (!since || standard?.origin === 'trial' || compiler.major >= since[compiler.family])
        return undefined;
    return (0,skips/* oldCompilerSkip */.g5)(`needs ${name ?? ''}, for which ${compiler.name} is too old`);
}
function foreignLanguageSkip({ graph }, file) {
    const sources = [...graph.reaching([file]).keys()].filter((path) => !(0,paths/* mayBeHeader */.g8)(path));
    if (sources.length === 0 || !sources.every(paths/* isForeignSource */.qd))
        return undefined;
    return {
        kind: 'language',
        reason: 'is included only by Objective-C, OpenCL, Metal, Arduino or assembly sources, which are not checked',
        remedy: 'List it under `exclude`.',
    };
}
function errorDirectiveSkip(project, error) {
    const branches = (0,paths/* isInTree */.mx)(error.path) ? project.files.source(error.path).branchesAt(error.line) : [];
    const macros = (0,collections/* unique */.Am)((0,model_text/* identifiersIn */.UX)(branches.map(directives/* conditionOf */.rI).at(-1) ?? '')).filter((word) => word !== 'defined');
    const dependence = macros.length > 0 ? `, which depends on ${(0,model_text/* listOf */.c3)(macros.map(model_text/* code */.aY), 5)}` : '';
    return {
        kind: 'define',
        reason: `stops at an #error in ${error.path}${dependence}`,
        remedy: 'Give it the defines that it demands, as in `flags: [-DNAME]`, or run with `--configure` (the Action: `configure: true`).',
    };
}
function buildDefineSkip(project, error) {
    const macro = (0,headers_for_name/* suspectsOf */.k_)(project, error).find((name) => /^[A-Z][A-Z\d]*_[A-Z\d_]+$/.test(name) && project.build.definitionOf(name));
    if (macro === undefined)
        return undefined;
    return {
        kind: 'define',
        reason: `needs ${(0,model_text/* code */.aY)(macro)}, which the build defines`,
        remedy: `Add ${(0,model_text/* code */.aY)(`flags: [-D${macro}=VALUE]`)}, or run with \`--configure\` (the Action: \`configure: true\`).`,
    };
}
/** A value that was guessed for a stand-in is never the fault of the change. An include that mends the header is. */
function guessedValueSkip(project, { fileFlags, alone, needed }) {
    const [error] = needed?.needs.length ? [] : alone;
    const standIn = error && guessBehind(project, fileFlags.file, error);
    if (standIn === undefined)
        return undefined;
    return {
        kind: 'generated',
        reason: `needs a value in ${(0,model_text/* code */.aY)((0,paths/* baseName */.Fl)(standIn))} that only running the build tells`,
        remedy: 'Run with `--configure` (the Action: `configure: true`).',
    };
}
function skipReasonFor(project, { fileFlags, alone, needed }) {
    const [error] = needed?.remaining ?? alone;
    if (!error)
        return undefined;
    const failingLine = (0,paths/* isInTree */.mx)(error.path) ? (project.files.source(error.path).codeLines()[error.line - 1] ?? '') : '';
    if (/^\s*#\s*(cmake|meson)define|@\w+@/.test(failingLine))
        return { kind: 'generated', reason: 'is a template that the build fills in', remedy: 'List it under `exclude`.' };
    if (lexical/* MODULE_IMPORT */.Lk.test(failingLine))
        return { kind: 'module', reason: 'imports a C++ module, which needs a build', remedy: 'List it under `exclude`.' };
    const platform = (0,other_platforms/* platformByFact */.Pj)(project, fileFlags, failingLine);
    if (platform !== undefined)
        return (0,skips/* platformSkip */.dC)(platform);
    return (foreignLanguageSkip(project, fileFlags.file) ??
        ((0,guess_defines/* isErrorDirective */.e)(project, error) ? errorDirectiveSkip(project, error) : buildDefineSkip(project, error)));
}


/***/ }),

/***/ 14886:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gx: () => (/* binding */ absentTargetSkip),
/* harmony export */   PS: () => (/* binding */ lostPlatformSkip),
/* harmony export */   QM: () => (/* binding */ submoduleSkip),
/* harmony export */   Wq: () => (/* binding */ CUDA_SKIP),
/* harmony export */   d0: () => (/* binding */ generatedSkip),
/* harmony export */   dC: () => (/* binding */ platformSkip),
/* harmony export */   g5: () => (/* binding */ oldCompilerSkip),
/* harmony export */   i6: () => (/* binding */ OBJECTIVE_C_SKIP),
/* harmony export */   si: () => (/* binding */ unmendedIncludeSkip),
/* harmony export */   td: () => (/* binding */ librarySkip),
/* harmony export */   vQ: () => (/* binding */ unknownBaseSkip)
/* harmony export */ });
/* harmony import */ var shlex__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(95637);
/* harmony import */ var _model_abort_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81243);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5086);



// The words for each reason why a file cannot be compiled here.
const librarySkip = (spelling) => ({
    kind: 'library',
    reason: `needs ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(spelling)}, which is not in the repository and not installed`,
    remedy: `Install the library in an earlier step (${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,shlex__WEBPACK_IMPORTED_MODULE_0__/* .join */ .fj)(['apt-file', 'search', `/${spelling}`]))} names the package), or add \`flags: [-I/its/folder]\`.`,
});
const submoduleSkip = (spelling, submodule) => ({
    kind: 'submodule',
    reason: `needs ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(spelling)} from the submodule ${submodule}, which is not checked out`,
    remedy: 'Give actions/checkout `submodules: recursive`, or run `git submodule update --init --recursive`.',
});
const generatedSkip = (spelling, source) => ({
    kind: 'generated',
    reason: `needs ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(spelling)}, which ${source === undefined ? 'is not committed, though the project includes it' : `the build generates (see ${source})`}`,
    remedy: 'Run with `--configure` (the Action: `configure: true`), or generate the header in an earlier step.',
});
const unmendedIncludeSkip = (spelling) => ({
    kind: 'library',
    reason: `stops at ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(spelling)}, which was not found before this change either`,
    remedy: 'Mend that include, or add its folder, as in `flags: [-I/its/folder]`.',
});
const platformSkip = (what) => ({
    kind: 'platform',
    reason: `is for another platform (${what})`,
    remedy: 'Add a configuration with its `target`, check it in a job on that platform, or list it under `exclude`.',
});
const lostPlatformSkip = (spelling) => ({
    kind: 'library',
    reason: `now needs ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(spelling)}, which this platform does not have`,
    remedy: 'Put that include under a condition such as `#ifdef _WIN32`.',
});
const oldCompilerSkip = (reason) => ({
    kind: 'compiler',
    reason,
    remedy: 'Install a newer compiler and name it, as in `compiler: clang-20`.',
});
const absentTargetSkip = (target) => ({
    kind: 'compiler',
    reason: `needs the system headers for ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(target)}, which are not installed`,
    remedy: `Install that target's gcc in an earlier step, as ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(`g++-${target.replace('_', '-')}`)} is on Debian and Ubuntu, or name its \`--sysroot\` under \`flags\`.`,
});
const unknownBaseSkip = (abort) => ({
    kind: 'aborted',
    reason: `fails, and at the base ${(0,_model_abort_js__WEBPACK_IMPORTED_MODULE_1__/* .describeAbort */ .e)(abort)}`,
    remedy: 'Mend the error, or raise `timeout` to learn whether the base had it.',
});
const CUDA_SKIP = {
    kind: 'language',
    reason: 'is CUDA, and was read as C++ without the toolkit',
    remedy: 'Compile its device code with nvcc in another step, or list it under `exclude`.',
};
const OBJECTIVE_C_SKIP = {
    kind: 'language',
    reason: 'is Objective-C, which is not checked',
    remedy: 'List it under `exclude`.',
};


/***/ })

};
