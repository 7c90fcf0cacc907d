export const id = 131;
export const ids = [131];
export const modules = {

/***/ 60131:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  configureSides: () => (/* binding */ configureSides)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/toolchain/flags.ts
var toolchain_flags = __webpack_require__(64);
// EXTERNAL MODULE: ./src/project/build-files/facts/compiler-flags.ts
var compiler_flags = __webpack_require__(24177);
// EXTERNAL MODULE: ./src/project/build-files/facts/facts.ts
var facts = __webpack_require__(74459);
// EXTERNAL MODULE: ./src/project/build-files/facts/locations.ts
var facts_locations = __webpack_require__(80676);
;// CONCATENATED MODULE: ./src/project/build-files/facts/configured-facts.ts









/** The tools' own folders, and those of the projects that they fetch. */
const FOREIGN_FOLDER = /^(CMakeFiles|\.cmake|meson-\w+|_deps|subprojects)$/;
/** The regular files below a folder that may be headers. No link is followed. */
function headersBelow(top) {
    const found = [];
    const folders = [top];
    for (const folder of folders) {
        for (const name of (0,system_files/* listFolder */.bt)(folder)) {
            const stat = external_node_fs_default().lstatSync(`${folder}/${name}`);
            if (stat.isDirectory() && !FOREIGN_FOLDER.test(name))
                folders.push(`${folder}/${name}`);
            else if (stat.isFile() && stat.size <= limits/* LIMITS */.b1.fileBytes && (0,model_paths/* mayBeHeader */.g8)(`${folder}/${name}`))
                found.push(`${folder}/${name}`);
        }
    }
    return found;
}
class Translation {
    run;
    read;
    constructor(run, 
    /** What reading the same files gave. It knows what the tools do not tell: templates, and what clients get. */
    read) {
        this.run = run;
        this.read = read;
    }
    /** A path outside the temporary folders, or in a fetched project, stays as it is. */
    locationOf(path) {
        const { folders, root, buildFile } = this.run;
        if ((0,model_paths/* isWithin */.UO)(path, folders.install))
            return (0,facts_locations/* locate */.x5)(facts_locations/* INSTALL_ROOT */.zv, (0,model_paths/* relativeTo */.Mf)(folders.install, path));
        if ((0,model_paths/* isWithin */.UO)(path, root))
            return (0,facts_locations/* inSource */.hR)((0,model_paths/* relativeTo */.Mf)(root, path));
        const isOwn = (0,model_paths/* isWithin */.UO)(path, folders.build) && !(0,model_paths/* isWithin */.UO)(path, `${folders.build}/_deps`);
        return isOwn ? (0,facts_locations/* inBuild */.s4)((0,system_files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(buildFile), (0,model_paths/* relativeTo */.Mf)(folders.build, path))) : path;
    }
    /** Some projects write their headers among the sources. */
    generated(isCommitted) {
        const { folders, root, buildFile } = this.run;
        const known = new Map(this.read.generated.map((generated) => [generated.location, generated]));
        const written = [
            ...headersBelow(folders.build),
            ...headersBelow(root).filter((path) => !isCommitted((0,model_paths/* relativeTo */.Mf)(root, path))),
        ];
        return written.map((path) => {
            const location = this.locationOf(path);
            // The temporary folders differ between the sides.
            const exactText = (0,system_files/* decode */.D4)(external_node_fs_default().readFileSync(path)).replaceAll((0,model_paths/* folderOf */.yS)(root), '');
            return {
                location,
                buildFile,
                text: exactText,
                syntax: 'copy',
                values: new Map(),
                ...known.get(location),
                exactText,
            };
        });
    }
    installs() {
        const known = new Map(this.read.installs.map((install) => [install.location, install]));
        return this.run.configured.installs.flatMap(({ from, to }) => {
            const below = headersBelow(from);
            // The tools do not tell which patterns select the files of a folder.
            const selected = below.filter((path) => known.has(this.locationOf(path)));
            const isLeftOut = (path) => selected.length > 0 && (0,model_paths/* isWithin */.UO)(path, this.run.root) && !known.has(this.locationOf(path));
            return (below.length > 0 ? below.filter((path) => !isLeftOut(path)) : [from]).map((path) => {
                const location = this.locationOf(path);
                const { buildFile = this.run.buildFile, isNamed = path === from, isPrivate } = known.get(location) ?? {};
                return {
                    location,
                    destination: this.locationOf(to) + path.slice(from.length),
                    buildFile,
                    isNamed,
                    isCertain: true,
                    isPrivate,
                };
            });
        });
    }
    targets() {
        const bySource = (0,collections/* groupBy */.$z)(this.read.targets.flatMap((target) => target.files.filter(model_paths/* isSource */.__).map((file) => ({ file, target }))), ({ file }) => file);
        const compiled = this.run.configured.targets.map(({ isProgram, folder, files: paths, flags }) => {
            const files = paths.flatMap((path) => (0,facts_locations/* treePathOf */.h9)(this.locationOf(path)) ?? []);
            const read = files
                .flatMap((file) => bySource.get(file) ?? [])
                .find(({ target }) => (target.kind === 'program') === isProgram)?.target;
            const buildFile = (0,system_files/* joinPath */.uJ)((0,facts_locations/* treePathOf */.h9)(this.locationOf(folder)) ?? '', (0,model_paths/* baseName */.Fl)(this.run.buildFile));
            const locations = (0,toolchain_flags/* foldersIn */.XL)((0,toolchain_flags/* parseOptions */.Ac)(flags)).map((path) => this.locationOf((0,facts_locations/* locate */.x5)(this.run.folders.build, path)));
            const outside = locations
                .filter((location) => (0,facts_locations/* treePathOf */.h9)(location) === undefined)
                .map((value) => ({ value, buildFile }));
            const libraries = { folders: outside };
            const own = {
                ...(0,compiler_flags/* settingsIn */.RV)(flags, '', buildFile),
                folders: (0,compiler_flags/* folderSettings */.i8)(locations, buildFile),
                precompiled: read?.own.precompiled,
            };
            return {
                ...read,
                name: read?.name ?? '',
                kind: isProgram ? 'program' : 'library',
                buildFile,
                files: [...files, ...(read?.files ?? [])],
                client: (0,compiler_flags/* joinSettings */.wj)([read?.client ?? (0,facts/* noSettings */.b)(), libraries]),
                own: (0,compiler_flags/* joinSettings */.wj)([own, libraries]),
                standards: [
                    ...(0,compiler_flags/* standardsIn */.cE)(flags, buildFile),
                    ...(read?.standards.filter(({ kind }) => kind === 'promised') ?? []),
                ],
                hidesSymbols: (0,compiler_flags/* hidesSymbols */.nw)(flags),
            };
        });
        return [...compiled, ...this.read.targets.filter(({ kind }) => kind === 'header-only')];
    }
}
/** The facts of a default build, with what was read from the build files replaced by what the tool says. */
function configuredFacts(run, read, isCommitted) {
    const translation = new Translation(run, read);
    const exact = {
        generated: translation.generated(isCommitted),
        installs: translation.installs(),
        targets: translation.targets(),
        installingFolders: [(0,model_paths/* folderOf */.yS)(run.buildFile)],
    };
    return Object.assign(new facts/* BuildFacts */.A(), read, exact, { unread: [], failures: [] });
}

// EXTERNAL MODULE: ./src/project/scan/files.ts
var scan_files = __webpack_require__(41064);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(12311);
;// CONCATENATED MODULE: ./src/toolchain/configure-replies.ts




const readJson = (schema, ...parts) => schema.parse(JSON.parse(external_node_fs_default().readFileSync(external_node_path_default().join(...parts), 'utf8')));
const resolve = (folder, file) => (0,system_files/* toPosix */.d7)(external_node_path_default().resolve(folder, file));
// The shapes are those of the cmake-file-api manual (codemodel 2) and of Meson's "IDE integration" page.
const References = schemas/* array */.YOg(schemas/* object */.Ikc({ jsonFile: schemas/* string */.YjP().optional() }));
const Codemodel = schemas/* object */.Ikc({ configurations: schemas/* array */.YOg(schemas/* object */.Ikc({ targets: References, directories: References })) });
const CMakeTarget = schemas/* object */.Ikc({
    type: schemas/* string */.YjP(),
    paths: schemas/* object */.Ikc({ source: schemas/* string */.YjP() }),
    sources: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP() })).default([]),
    compileGroups: schemas/* array */.YOg(schemas/* object */.Ikc({
        compileCommandFragments: schemas/* array */.YOg(schemas/* object */.Ikc({ fragment: schemas/* string */.YjP() })).default([]),
        includes: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP() })).default([]),
        defines: schemas/* array */.YOg(schemas/* object */.Ikc({ define: schemas/* string */.YjP() })).default([]),
    }))
        .default([]),
});
const CMakeDirectory = schemas/* object */.Ikc({
    installers: schemas/* array */.YOg(schemas/* object */.Ikc({
        type: schemas/* string */.YjP(),
        destination: schemas/* string */.YjP().default(''),
        paths: schemas/* array */.YOg(schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ from: schemas/* string */.YjP(), to: schemas/* string */.YjP() })])).default([]),
    })),
});
const CMAKE_QUERY = '.cmake/api/v1/query/codemodel-v2';
function readCMakeReply({ source, build, install }) {
    const folder = external_node_path_default().join(build, '.cmake/api/v1/reply');
    const codemodel = (0,system_files/* listFolder */.bt)(folder).find((name) => name.startsWith('codemodel-v2')) ?? 'codemodel-v2.json';
    const [configuration] = readJson(Codemodel, folder, codemodel).configurations;
    const readEach = (schema, references = []) => references.flatMap(({ jsonFile }) => jsonFile === undefined ? [] : readJson(schema, folder, external_node_path_default().basename(jsonFile)));
    const targets = readEach(CMakeTarget, configuration?.targets).filter(({ compileGroups }) => compileGroups.length > 0);
    const installers = readEach(CMakeDirectory, configuration?.directories).flatMap((directory) => directory.installers);
    return {
        targets: targets.map(({ type, paths, sources, compileGroups }) => ({
            isProgram: type === 'EXECUTABLE',
            folder: resolve(source, paths.source),
            files: sources.map((file) => resolve(source, file.path)),
            flags: compileGroups.flatMap(({ compileCommandFragments, includes, defines }) => [
                ...compileCommandFragments.flatMap(({ fragment }) => fragment.split(' ')),
                ...includes.map((include) => `-I${include.path}`),
                ...defines.map(({ define }) => `-D${define}`),
            ]),
        })),
        installs: installers
            .filter(({ type }) => /^(file|directory|fileSet)$/.test(type))
            .flatMap(({ destination, paths }) => paths.map((entry) => {
            const { from, to } = typeof entry === 'string' ? { from: entry, to: external_node_path_default().basename(entry) } : entry;
            return { from: resolve(source, from), to: resolve(resolve(install, destination), to) };
        })),
    };
}
const MesonTargets = schemas/* array */.YOg(schemas/* object */.Ikc({
    type: schemas/* string */.YjP(),
    defined_in: schemas/* string */.YjP(),
    target_sources: schemas/* array */.YOg(schemas/* object */.Ikc({ parameters: schemas/* array */.YOg(schemas/* string */.YjP()).default([]), sources: schemas/* array */.YOg(schemas/* string */.YjP()).default([]) })),
}));
function readMesonReply({ build }) {
    const targets = readJson(MesonTargets, build, 'meson-info/intro-targets.json').filter(({ type }) => /library|executable/.test(type));
    const installed = readJson(schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()), build, 'meson-info/intro-installed.json');
    return {
        targets: targets.map(({ type, defined_in: buildFile, target_sources: groups }) => ({
            isProgram: type === 'executable',
            folder: (0,system_files/* toPosix */.d7)(external_node_path_default().dirname(buildFile)),
            files: groups.flatMap(({ sources }) => sources.map(system_files/* toPosix */.d7)),
            flags: groups.flatMap(({ parameters }) => parameters),
        })),
        installs: Object.entries(installed).map(([from, to]) => ({ from: resolve(build, from), to: (0,system_files/* toPosix */.d7)(to) })),
    };
}

// EXTERNAL MODULE: ./src/toolchain/process.ts
var process = __webpack_require__(86730);
;// CONCATENATED MODULE: ./src/toolchain/configure.ts







/** How users tell a build tool about their compilers and libraries. */
const BUILD_VARIABLES = /^(CMAKE_(PREFIX_PATH|TOOLCHAIN_FILE|(INCLUDE|LIBRARY|PROGRAM)_PATH)|PKG_CONFIG(_PATH|_LIBDIR|_SYSROOT_DIR)?|CC|CXX|(C|CXX|CPP|LD)FLAGS|VCPKG_ROOT)$/;
/** The tool's own account of what went wrong. */
function complaintIn(output, { source, build }) {
    const lines = (0,model_text/* splitLines */.uz)(output.replaceAll(`${source}/`, '').replaceAll(build, '<build>')).filter((line) => line.trim() !== '');
    const start = lines.findIndex((line) => /CMake Error|\bERROR\b/.test(line));
    const shown = start < 0 ? lines.slice(-3) : lines.slice(start, start + 4);
    return (0,model_text/* truncate */.xv)(shown.map((line) => line.trim()).join(' '), limits/* LIMITS */.b1.configureMessageLength);
}
/** Runs the project's own build files. Like every child process, the tool gets no token or secret of the job. */
async function configure({ tool, program, folders, args, seconds, }) {
    const { source, build, install } = folders;
    if (tool === 'cmake')
        (0,system_files/* writeAtomically */.vK)(external_node_path_default().join(build, CMAKE_QUERY), '');
    const own = tool === 'cmake'
        ? ['-S', source, '-B', build, `-DCMAKE_INSTALL_PREFIX=${install}`]
        : ['setup', build, source, `--prefix=${install}`];
    const { succeeded, stdout, stderr, aborted } = await (0,process/* runProcess */.R)(program, [...own, ...args], {
        cwd: source,
        input: '',
        alsoInherited: BUILD_VARIABLES,
        seconds,
    });
    if (aborted)
        return {
            problem: aborted.kind === 'timeout'
                ? `${tool} did not finish within ${seconds} seconds`
                : `${tool} printed too much output`,
            isCutOff: true,
        };
    if (!succeeded) {
        const problem = complaintIn(`${stdout}\n${stderr}`, folders);
        const [, file, line] = /^(?:CMake Error at )?([^\s:]+):(\d+)/.exec(problem) ?? [];
        return { problem, at: file === undefined ? undefined : { path: file, line: Number(line) } };
    }
    try {
        return tool === 'cmake' ? readCMakeReply(folders) : readMesonReply(folders);
    }
    catch (error) {
        return { problem: `what ${tool} says about the project could not be read: ${(0,model_text/* truncate */.xv)((0,errors/* messageOf */.bD)(error), 200)}` };
    }
}

// EXTERNAL MODULE: ./src/toolchain/discovery.ts
var discovery = __webpack_require__(52345);
;// CONCATENATED MODULE: ./src/compile/workspace/configure-sides.ts












const TOOLS = new Map([
    ['CMake', 'cmake'],
    ['Meson', 'meson'],
]);
/** Writes a whole tree into a folder. Links come last, and only those that stay inside, so nothing is written through one. */
async function copyTree(tree, root) {
    await tree.load(tree.entries.keys());
    const files = new scan_files/* Files */.s(tree);
    for (const [file, { isLink }] of tree.entries) {
        const content = isLink || file.split('/').includes('..') ? undefined : tree.read(file);
        if (!content)
            continue;
        external_node_fs_default().mkdirSync(external_node_path_default().join(root, (0,model_paths/* folderOf */.yS)(file)), { recursive: true });
        external_node_fs_default().writeFileSync(external_node_path_default().join(root, file), content, {
            mode: content.toString('latin1', 0, 2) === '#!' ? 0o755 : 0o644,
        });
    }
    for (const [link, target] of files.links()) {
        if (!(0,model_paths/* isInTree */.mx)(target) || link.split('/').includes('..') || external_node_fs_default().existsSync(external_node_path_default().join(root, link)))
            continue;
        external_node_fs_default().mkdirSync(external_node_path_default().join(root, (0,model_paths/* folderOf */.yS)(link)), { recursive: true });
        external_node_fs_default().symlinkSync(external_node_path_default().join(root, target), external_node_path_default().join(root, link));
    }
}
const topFileOf = ({ usual }) => usual.projects[0]?.buildFile ?? [...usual.buildFiles][0] ?? '';
/** Runs CMake or Meson on a copy of a side. Gives its build with the exact answers, or why there are none. */
async function configureSide(tree, build, args, tools) {
    const candidates = build.systems.flatMap((system) => [...TOOLS].flatMap(([name, tool]) => (name === system.name ? { system, tool } : [])));
    const { system, tool } = (0,collections/* best */.bE)(candidates, (candidate) => -topFileOf(candidate.system).split('/').length) ?? {};
    if (!system || !tool)
        return { problem: 'there is no CMakeLists.txt or meson.build' };
    const program = new discovery/* Programs */.k9(tree.root).find(tool);
    if (program === undefined)
        throw new errors/* UsageError */.eb(`\`configure\` needs ${tool}, which is not on PATH.`, `Install it (Debian, Ubuntu: \`sudo apt-get install ${tool}\`), or leave \`configure\` out.`);
    const top = (0,system_files/* toPosix */.d7)(tools.newFolder().path);
    const [root, buildFile] = [`${top}/source`, topFileOf(system)];
    const folders = {
        source: external_node_path_default().posix.join(root, (0,model_paths/* folderOf */.yS)(buildFile)),
        build: `${top}/build`,
        install: `${top}/install`,
    };
    await copyTree(tree, root);
    const configured = await configure({
        tool,
        program,
        folders,
        args,
        seconds: limits/* LIMITS */.b1.configureSeconds,
    });
    if ('problem' in configured) {
        if (configured.isCutOff)
            return configured;
        const named = configured.at && { ...configured.at, path: (0,system_files/* joinPath */.uJ)((0,model_paths/* folderOf */.yS)(buildFile), configured.at.path) };
        return { ...configured, at: named && tree.has(named.path) ? named : { path: buildFile, line: 1 } };
    }
    const usual = configuredFacts({ configured, folders, root, buildFile }, system.usual, (file) => tree.has(file));
    // The tool has run what a default build reaches. Only what other options would install stays unknown.
    const unread = system.possible.unread.filter((part) => !system.usual.unread.some((run) => run.buildFile === part.buildFile && run.mayInstall === part.mayInstall));
    const possible = Object.assign(new facts/* BuildFacts */.A(), system.possible, { unread });
    return {
        ...build,
        systems: [{ ...system, usual, possible, isConfigured: true }, ...build.systems.filter((other) => other !== system)],
    };
}
const REMEDY = 'Fix the build files, install their dependencies in an earlier step, or pass their options with `--configure-arg` (in the Action, `configure-args`).';
/** Both sides are configured or neither, so that they never differ only in how they were read. */
async function configureSides(trees, builds, args, tools) {
    const [base, head] = await Promise.all([
        trees.base && builds.base && configureSide(trees.base, builds.base, args, tools),
        configureSide(trees.head, builds.head, args, tools),
    ]);
    if (base && 'problem' in base) {
        const note = `The base does not configure, so the build files of both sides were only read: ${base.problem}`;
        return { builds, notes: [note], buildFaults: [] };
    }
    if (!('problem' in head))
        return { builds: { base, head }, notes: [], buildFaults: [] };
    if (!head.at)
        return { builds, notes: [`Nothing was configured: ${head.problem}.`], buildFaults: [] };
    const message = `The project ${base ? 'no longer configures' : 'does not configure'}: ${head.problem} ${REMEDY}`;
    return { builds, notes: [], buildFaults: [{ ...head.at, message }] };
}


/***/ })

};
