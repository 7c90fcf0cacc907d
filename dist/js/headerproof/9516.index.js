export const id = 9516;
export const ids = [9516];
export const modules = {

/***/ 69516:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/version.ts
var version = __webpack_require__(52621);
// EXTERNAL MODULE: ./src/system/cleanup.ts
var cleanup = __webpack_require__(46273);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
// EXTERNAL MODULE: ./src/git/repository.ts + 1 modules
var git_repository = __webpack_require__(26215);
// EXTERNAL MODULE: ./src/model/options.ts
var model_options = __webpack_require__(8247);
// EXTERNAL MODULE: ./src/model/report.ts
var model_report = __webpack_require__(55235);
// EXTERNAL MODULE: ./src/project/scope.ts
var project_scope = __webpack_require__(69729);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/json.ts
var json = __webpack_require__(32794);
// EXTERNAL MODULE: ./src/report/text.ts
var report_text = __webpack_require__(65655);
;// CONCATENATED MODULE: ./src/cli/shared.ts














const REPORT_FORMATS = ['text', 'json', 'markdown', 'sarif'];
const collect = (value, earlier = []) => [...earlier, value];
const timeLimitOption = () => new esm/* Option */.c$('--time-limit <seconds>', 'stop a check after this time, and report the rest as not checked').argParser((text) => (0,model_options/* parseSeconds */.fL)(text, '--time-limit'));
const formatOption = (formats) => new esm/* Option */.c$('--format <format>', 'output format').choices(formats).default(formats[0]);
/** A command that reads the project. */
function projectCommand(program, name, description, formats = ['text', 'json']) {
    return program
        .command(name)
        .description(description)
        .addOption(formatOption(formats))
        .option('--config <file>', 'configuration file (default: the nearest .headerproof.yml)')
        .option('--compiler <cc>', 'gcc or clang to compile with')
        .option('--public <glob>', 'public headers; may be repeated', collect)
        .option('-D <macro>', 'define a macro; other compiler flags go after --', collect)
        .option('-I <dir>', 'add an include folder', collect)
        .option('--configure', "run CMake or Meson for generated headers and flags; this runs the project's code")
        .option('--configure-arg <arg>', 'an extra argument for CMake or Meson; may be repeated', collect)
        .option('--jobs <n>', 'compilers to run at once (default: all cores)')
        .option('--cache-dir <dir>', 'where to cache results (default: ~/.cache/headerproof)')
        .option('--no-cache', 'do not use the cache');
}
/** A folder that is empty or relative does not count, as XDG has it: it would lie in the repository. */
function defaultCacheFolder() {
    const folder = [process.env.XDG_CACHE_HOME ?? '', external_node_path_default().join((0,files/* homeFolder */.Wx)(), '.cache')].find((one) => external_node_path_default().isAbsolute(one));
    return folder && external_node_path_default().join(folder, 'headerproof');
}
function projectOptions(given, flags) {
    const cacheDir = given.cacheDir ?? defaultCacheFolder();
    return {
        cwd: process.cwd(),
        config: given.config,
        compiler: given.compiler,
        public: given.public,
        flags: [
            ...(given.D ?? []).map((macro) => `-D${macro}`),
            ...(given.I ?? []).map((folder) => `-I${folder}`),
            ...flags,
        ],
        configure: given.configureArg ?? (given.configure ? [] : undefined),
        jobs: given.jobs === undefined ? undefined : (0,model_options/* parseCount */.zq)(given.jobs, '--jobs'),
        cacheDir: given.cache && cacheDir !== undefined ? external_node_path_default().resolve(cacheDir) : undefined,
    };
}
/** Runs `work` on the work tree. */
async function inProject(options, work) {
    const [scope, { readConfig }, { withWorkspace }] = await Promise.all([
        git_repository/* Repository */.L.open(options.cwd).then((repository) => (0,project_scope/* readScope */.h)(repository, { ...options, all: true })),
        Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(5497), __webpack_require__.e(9550), __webpack_require__.e(5755), __webpack_require__.e(346)]).then(__webpack_require__.bind(__webpack_require__, 8714)),
        Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(7846), __webpack_require__.e(7683)]).then(__webpack_require__.bind(__webpack_require__, 67846)),
    ]);
    return withWorkspace(scope, await readConfig(scope), options, async (workspace) => work(workspace));
}
/** The file of the tree that the user means, if there is one. */
const findFile = ({ head: { project } }, named) => project.files.find((0,files/* treePath */.ON)(project.tree.root, external_node_path_default().resolve((0,files/* realPath */.Ye)(process.cwd()), named)));
/** By its name, by its being included or, with no ending as in Eigen's `Dense`, by its directives. */
function isCFamily({ head: { project } }, file) {
    if ((0,model_paths/* isCode */._m)(file) || project.graph.reaching([file]).size > 1)
        return true;
    const hasDirectives = project.files.source(file).directives.some(({ name }) => /^(include|define)$/.test(name));
    return hasDirectives && !(0,model_paths/* baseName */.Fl)(file).includes('.');
}
/** The C or C++ file that the user means. */
function fileNamed(workspace, named) {
    const file = findFile(workspace, named);
    if (file !== undefined && isCFamily(workspace, file))
        return file;
    if (file !== undefined)
        throw new errors/* UsageError */.eb(`${named} is not a C or C++ file, and none includes it.`, 'Name a header or a source file.');
    if ((0,files/* statOf */._N)(named)?.isDirectory())
        throw new errors/* UsageError */.eb(`${named} is a folder.`, 'Name a file in it.');
    throw new errors/* UsageError */.eb(`${named} is not a file of this repository.`, 'Give its path from the current folder; git must not ignore it.');
}
/** A header by its path, or else by a name that could be included. */
async function headerNamed(workspace, named) {
    if (findFile(workspace, named) !== undefined)
        return fileNamed(workspace, named);
    const { C_HEADERS, CPP_HEADERS } = await __webpack_require__.e(/* import() */ 3510).then(__webpack_require__.bind(__webpack_require__, 13510));
    const { files, graph } = workspace.head.project;
    const name = named.replace(/^[<"]|[>"]$/g, '');
    const isIncludedBy = (file) => files.includes(file).some(({ spelling = '' }) => `/${spelling}`.endsWith(`/${name}`));
    const isKnown = C_HEADERS.has(name) || CPP_HEADERS.has(name) || files.endingIn(name).length > 0;
    if (isKnown || graph.codeFiles().some(isIncludedBy))
        return named;
    throw new errors/* UsageError */.eb(`${named} is not a file of this repository, and no #include names it.`, 'Give its path from the current folder, or its name as it is included.');
}
const wantsColour = () => !process.env.NO_COLOR && (process.stdout.isTTY || (process.env.FORCE_COLOR ?? '0') !== '0');
const colours = () => picocolors_default().createColors(wantsColour());
function print(text) {
    const output = process.env.GITHUB_ACTIONS === 'true' ? (0,report_escape/* withoutCommands */.Df)(text) : text;
    // The stream would not notice that a full disk took only a part.
    if (external_node_fs_default().fstatSync(process.stdout.fd).isFile())
        external_node_fs_default().writeFileSync(process.stdout.fd, output);
    else
        process.stdout.write(output);
}
/** Prints data as JSON, or else as the lines that `describe` gives. */
function printAs(format, data, describe) {
    print(format === 'json'
        ? (0,json/* renderJson */.h)(data)
        : (0,report_escape/* printable */.g$)(describe()
            .map((line) => `${line}\n`)
            .join('')));
}
/** The same for lines that hold paths, in which a line break must not begin a line of its own. */
function printLinesAs(format, data, describe) {
    printAs(format, data, () => describe().map(report_escape/* oneLine */.TN));
}
/** One line on standard error. */
function warn(text) {
    process.stderr.write(`${(0,report_escape/* withoutCommands */.Df)((0,report_escape/* oneLine */.TN)(text))}\n`);
}
function printFailure(message) {
    for (const line of `headerproof: ${message}`.split('\n'))
        warn(line);
}
async function printReport(report, format) {
    if (format === 'sarif')
        print((await Promise.all(/* import() */[__webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(5497), __webpack_require__.e(9550), __webpack_require__.e(5755), __webpack_require__.e(2503)]).then(__webpack_require__.bind(__webpack_require__, 10643))).renderSarif(report));
    else if (format === 'markdown')
        print((await __webpack_require__.e(/* import() */ 2795).then(__webpack_require__.bind(__webpack_require__, 22795))).renderMarkdown(report));
    else
        print(format === 'json' ? (0,json/* renderJson */.h)(report) : (0,report_text/* renderText */.S)(report, wantsColour()));
    if (report.incomplete !== undefined)
        printFailure(report.incomplete);
    process.exitCode = (0,model_report/* exitStatusOf */.et)(report);
}

;// CONCATENATED MODULE: ./src/cli/api.ts






const addApi = (program, flags) => {
    projectCommand(program, 'api', 'print the public API as a stable, header-like listing')
        .argument('[path...]', 'list only these files and folders')
        .option('--abi', 'add sizes, offsets, enumerator values and virtual slots')
        .option('--write', 'save the listing, to be committed')
        .action(async (paths, given) => {
        if (given.write && paths.length > 0)
            throw new errors/* UsageError */.eb('--write saves the whole API, but paths were named.', 'Omit the paths, or omit --write.');
        const [{ listApi }, { isEntryPoint }, { snapshotPath }, { parseSnapshot, printSnapshot }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(5497), __webpack_require__.e(9550), __webpack_require__.e(8746), __webpack_require__.e(5402), __webpack_require__.e(1668)]).then(__webpack_require__.bind(__webpack_require__, 23301)),
            __webpack_require__.e(/* import() */ 2831).then(__webpack_require__.bind(__webpack_require__, 42831)),
            Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(5497), __webpack_require__.e(9550), __webpack_require__.e(5402), __webpack_require__.e(64)]).then(__webpack_require__.bind(__webpack_require__, 85402)),
            __webpack_require__.e(/* import() */ 4306).then(__webpack_require__.bind(__webpack_require__, 4306)),
        ]);
        await inProject({ ...projectOptions(given, flags), paths }, async (workspace) => {
            const { project } = workspace.head;
            const file = snapshotPath(workspace);
            if (given.write && project.tree.has(file))
                parseSnapshot(project.files.text(file), file);
            const folders = workspace.scope.paths;
            const headers = project
                .headers()
                .filter((header) => isEntryPoint(project, header) &&
                (folders.length === 0 || folders.some((folder) => (0,model_paths/* isWithin */.UO)(header, folder))));
            if (headers.length === 0)
                throw new errors/* UsageError */.eb('There are no public headers to list.', 'List them with --public, or under `public` in the configuration.');
            const { snapshot, problems } = await listApi(workspace, headers, given.abi ?? false);
            problems.forEach(warn);
            if (given.write) {
                (0,files/* writeAtomically */.vK)(external_node_path_default().join(project.tree.root, file), printSnapshot(snapshot));
                warn(`Wrote ${file} with ${(0,model_text/* count */.U9)(snapshot.sections.size, 'header')}.`);
            }
            else
                printAs(given.format, { headers: Object.fromEntries([...snapshot.sections].sort()), problems }, () => [
                    printSnapshot(snapshot).trimEnd(),
                ]);
        });
    });
};

// EXTERNAL MODULE: ./src/project/edits/edits.ts
var edits_edits = __webpack_require__(44174);
// EXTERNAL MODULE: ./src/review/pipeline/check.ts
var check = __webpack_require__(51291);
// EXTERNAL MODULE: ./src/system/progress.ts
var progress = __webpack_require__(5470);
;// CONCATENATED MODULE: ./src/cli/pre-commit.ts
/**
 * What pre-commit asks its hook to check. The file names that it passes leave out deleted files, so they only tell
 * `--all-files` and `--files`, which name files that are not staged, from a commit.
 */
async function preCommitSelection(repository, files) {
    const { PRE_COMMIT_FROM_REF: base, PRE_COMMIT_TO_REF: head, GIT_INDEX_FILE } = process.env;
    if (base && head)
        return { base, head, paths: [] };
    const isCommitting = GIT_INDEX_FILE !== undefined;
    const staged = new Set(await repository.list('diff', '--cached', '--name-only', '--no-renames', '-z'));
    if (isCommitting || files.every((file) => staged.has(file)))
        return { base: 'HEAD', paths: [], isStaged: true };
    return { all: true, paths: files };
}

;// CONCATENATED MODULE: ./src/cli/check.ts














const CLEAR_LINE = '\r\x1b[K';
function showProgress(done, total, file) {
    process.stderr.write(CLEAR_LINE +
        (done < total ? (0,model_text/* truncate */.xv)(`[${done}/${total}] ${(0,report_escape/* oneLine */.TN)(file)}`, (process.stderr.columns || 80) - 1) : ''));
}
/** A run that has lasted this long logs its errors as it finds them. */
const QUIET_MILLISECONDS = 10_000;
function checkWithProgress(repository, options, log) {
    const isTerminal = log === warn && process.stderr.isTTY;
    const timers = [];
    const onFinding = ({ path: file, line, message, rule }) => {
        const logIt = () => {
            if (isTerminal)
                process.stderr.write(CLEAR_LINE);
            log(`${file}:${line}: error: ${message} [${rule}]`);
        };
        timers.push(setTimeout(logIt, Math.max(0, QUIET_MILLISECONDS - performance.now())));
    };
    return (0,cleanup/* withCancellation */.an)((signal) => {
        const run = (onProgress) => (0,check/* check */.z)(repository, { ...options, signal, onProgress, onFinding });
        return isTerminal ? run(showProgress) : (0,progress/* withProgress */.E)(log, run);
    }).finally(() => {
        timers.forEach(clearTimeout);
    });
}
/** Only a remark, because tools that run us pass every changed file. */
function remarkOnOtherFiles(paths) {
    const others = paths.filter((file) => (0,files/* isFile */.fo)(file) && !(0,model_paths/* isCode */._m)(file) && !(0,model_paths/* isBuildFile */.x4)(file) && external_node_path_default().extname(file) !== '');
    if (others.length > 0)
        warn(`headerproof: not named like a C or C++ file: ${(0,model_text/* listOf */.c3)(others)}.`);
}
/** Applies the fixes of a report, and says whether any file changed. */
async function applyFixes({ findings }, options, log) {
    const edits = findings.flatMap(({ fix }) => fix?.edits ?? []);
    if (edits.length === 0)
        return false;
    const { reconcile, writeFiles } = await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(8746), __webpack_require__.e(8939), __webpack_require__.e(5212)]).then(__webpack_require__.bind(__webpack_require__, 62406));
    return inProject(options, async (workspace) => {
        const { tree } = workspace.head.project;
        const { contents, withheld } = await reconcile(workspace, (0,edits_edits/* editedFiles */.l)(tree, edits));
        writeFiles(tree.root, contents);
        for (const [file, victim] of withheld)
            log(`Left ${file} as it is: with its fixes, ${victim} would not compile, or would change its meaning.`);
        log(`Fixed ${(0,model_text/* count */.U9)(contents.size, 'file')}.`);
        return contents.size > 0;
    });
}
const checkCommand = (program) => projectCommand(program, 'check', 'review the headers that a change touches or affects', REPORT_FORMATS)
    .argument('[path...]', 'look only at these files and folders')
    .option('--base <rev>', 'compare with the merge base of this and the head (default: the default branch)')
    .option('--head <rev>', 'check this commit, not the work tree')
    .option('--no-merge-base', 'compare the two sides as they are')
    .option('--all', 'audit every header, with no base')
    .option('--fix', 'apply the fixes that compiled, then report what is left')
    .option('--exhaustive', 'compile and compare every dependent alone; slower, with the same findings')
    .addOption(timeLimitOption())
    .option('--pre-commit', "as pre-commit's hook: check the commit, or audit the files of --all-files")
    .option('--shard <i/n>', 'check one shard of the headers, for `headerproof merge`');
/** Does what the command line asks, short of printing the report. */
async function runCheck(paths, given, project, log) {
    if (given.fix && given.head !== undefined)
        throw new errors/* UsageError */.eb('--fix changes the work tree, but --head names a commit.', 'Check out that commit, and omit --head.');
    const repository = await git_repository/* Repository */.L.open(project.cwd);
    const selection = given.preCommit ? await preCommitSelection(repository, paths) : { paths };
    const options = {
        ...project,
        ...selection,
        base: given.base ?? selection.base,
        head: given.head ?? selection.head,
        noMergeBase: !given.mergeBase,
        all: given.all ?? selection.all,
        exhaustive: given.exhaustive,
        timeLimit: given.timeLimit,
        shard: given.shard === undefined ? undefined : (0,model_options/* parseShard */.uK)(given.shard),
    };
    const report = await checkWithProgress(repository, { ...options, provesAllFixes: given.fix }, log);
    const hasFixed = given.fix === true &&
        !report.unchecked.some(({ kind }) => kind === 'time') &&
        options.head === undefined &&
        (await applyFixes(report, options, log));
    return hasFixed ? checkWithProgress(repository, options, log) : report;
}
const addCheck = (program, flags) => {
    checkCommand(program).action(async (paths, given) => {
        remarkOnOtherFiles(paths);
        await printReport(await runCheck(paths, given, projectOptions(given, flags), warn), given.format);
    });
};

// EXTERNAL MODULE: ./src/system/installation.ts
var installation = __webpack_require__(87277);
;// CONCATENATED MODULE: ./src/report/rule-page.ts




/** The manual's page on a rule, which is installed beside the bundle. Undefined for any other word. */
function readRulePage(rule) {
    const file = external_node_path_default().join((0,installation/* distFolder */.P)(), '../docs/rules', `${rule}.md`);
    return /^[a-z]+(-[a-z]+)+$/.test(rule) && (0,files/* isFile */.fo)(file) ? external_node_fs_default().readFileSync(file, 'utf8') : undefined;
}

;// CONCATENATED MODULE: ./src/cli/explain.ts




const addExplain = (program, flags) => {
    projectCommand(program, 'explain', "describe a rule, or show a header's role, its exact command and where each flag came from")
        .argument('<header-or-rule>')
        .action(async (header, given) => {
        // A header without an ending can have the name of a rule; it comes first, as it is the user's own.
        const page = (0,files/* isFile */.fo)(header) ? undefined : readRulePage(header);
        if (page !== undefined) {
            printAs(given.format, { rule: header, text: page }, () => [page.trimEnd()]);
            return;
        }
        if (!(0,files/* isFile */.fo)(header) && /^[a-z]+(-[a-z]+)+$/.test(header))
            throw new errors/* UsageError */.eb(`${header} is neither a file nor a rule with a page of its own.`, 'docs/rules/README.md lists the rules, and docs/api.md explains settings such as `api-abi`.');
        const { explain } = await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(8746), __webpack_require__.e(9151), __webpack_require__.e(1189)]).then(__webpack_require__.bind(__webpack_require__, 11189));
        const explanation = await inProject(projectOptions(given, flags), (workspace) => explain(workspace, fileNamed(workspace, header)));
        printLinesAs(given.format, explanation, () => [
            explanation.path,
            `  role: ${explanation.role}`,
            ...explanation.standIns.map(({ path, template }) => `  stub: ${path}${template === undefined ? '' : `, from ${template}`}`),
            ...explanation.builds.flatMap(({ configuration, compiler, command, flags: origins, result }) => {
                const width = Math.max(...origins.map(({ flag }) => flag.length));
                return [
                    '',
                    `  ${configuration === undefined ? '' : `${configuration}: `}${compiler}: ${result}`,
                    `  command: ${command}`,
                    ...origins.map(({ flag, origin }) => `    ${flag.padEnd(width)}  ${origin}`),
                ];
            }),
        ]);
    });
};

;// CONCATENATED MODULE: ./src/cli/graph.ts


const addGraph = (program, flags) => {
    projectCommand(program, 'graph', 'draw the include graph, with cycles and redundant edges marked', [
        'dot',
        'mermaid',
        'html',
        'json',
    ])
        .argument('[file...]', 'only what these include')
        .option('--hidden', 'add the dependencies that no #include states')
        .option('--system', 'add the system headers that are included directly')
        .action(async (files, given) => {
        const [{ includeMap }, { renderDot, renderMermaid }, { renderGraphPage }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(8746), __webpack_require__.e(9100)]).then(__webpack_require__.bind(__webpack_require__, 36819)),
            __webpack_require__.e(/* import() */ 8174).then(__webpack_require__.bind(__webpack_require__, 68174)),
            __webpack_require__.e(/* import() */ 3420).then(__webpack_require__.bind(__webpack_require__, 13420)),
        ]);
        const map = await inProject(projectOptions(given, flags), (workspace) => includeMap(workspace, files.map((file) => fileNamed(workspace, file)), given));
        print(({ dot: renderDot, mermaid: renderMermaid, html: renderGraphPage }[given.format] ?? json/* renderJson */.h)(map));
    });
};

;// CONCATENATED MODULE: ./src/cli/included-by.ts


const addIncludedBy = (program, flags) => {
    projectCommand(program, 'included-by', 'list the files that include headers')
        .argument('<header...>', 'paths, or names as they are included')
        .option('--direct', 'only files that include them directly')
        .option('--all', 'only files that include all of them, not any')
        .addOption(new esm/* Option */.c$('--only <kind>', 'only headers, or only sources').choices(['headers', 'sources']))
        .action(async (headers, given) => {
        const { includersOf } = await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(7846), __webpack_require__.e(3930)]).then(__webpack_require__.bind(__webpack_require__, 99923));
        const files = await inProject(projectOptions(given, flags), async (workspace) => includersOf(workspace, await Promise.all(headers.map((header) => headerNamed(workspace, header))), given));
        printLinesAs(given.format, { files }, () => files);
    });
};

// EXTERNAL MODULE: ./src/conventions/include-folder.ts
var include_folder = __webpack_require__(44621);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/project/config/location.ts
var config_location = __webpack_require__(79393);
// EXTERNAL MODULE: ./src/system/address.ts
var address = __webpack_require__(36845);
;// CONCATENATED MODULE: ./src/cli/init.ts











const WORKFLOW_FILE = '.github/workflows/headerproof.yml';
/** The release workflow moves it to each release of this major version. */
const MAJOR_TAG = `v${version/* VERSION */.x.replace(/\..*/, '')}`;
const workflowFor = (branch) => `name: headerproof
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:
  push:
    branches: [${/^[\w./-]+$/.test(branch) ? branch : JSON.stringify(branch)}]
permissions:
  contents: read
  checks: write
  pull-requests: write
jobs:
  headerproof:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${address/* REPOSITORY */.Bw}@${MAJOR_TAG}
`;
/** What kind of project this is, and how to say otherwise. */
function aboutPublicHeaders(project) {
    const { kind, description, isProgram } = project.publicOrigin();
    if (isProgram)
        return [
            `This project is a program, so no API is compared. Public headers: ${description}.`,
            'If plugins or other projects include some of its headers, list them:',
        ];
    if (kind === 'guess')
        return [
            `Nothing says which headers are public, so API changes are at most warnings until you set \`public\` in ${config_location/* CONFIG_FILE */.g}.`,
            'For a program, write `public: []`. For a library, list the public headers:',
        ];
    const headers = project.headers();
    return [
        `This project is a library with ${(0,model_text/* count */.U9)(headers.filter(project.isPublic).length, 'public header')} out of ${headers.length}: ${description}.`,
        'To choose others:',
    ];
}
function configurationFor({ head: { project } }) {
    const offered = project.headers().filter(project.isPublic);
    const folders = (0,collections/* unique */.Am)(offered.map((header) => (0,include_folder/* includeFolderOf */.a)(header) ?? header));
    const globs = project.isPublicGuessed() || folders.length > 20
        ? (0,collections/* unique */.Am)(offered.map((header) => (0,include_folder/* includeFolderOf */.a)(header) ?? `${(0,model_paths/* folderOf */.yS)(header)}/*.h*`.replace(/^\//, '')))
        : folders;
    const standard = project.build.cppStandard(offered[0] ?? '');
    const { database } = project.build;
    return [
        '# Every key is optional. docs/configuration.md in the headerproof repository describes them.',
        '',
        ...aboutPublicHeaders(project).map((line) => `# ${line}`),
        '# public:',
        ...(globs.length > 0 ? globs : ['include']).slice(0, 20).map((glob) => `#   - ${JSON.stringify(glob)}`),
        '',
        '# Vendored folders such as third_party are left out already. To leave out more:',
        '# exclude:',
        '#   - "generated/**"',
        '',
        database
            ? `# Flags come from ${database.file} when it exists. To add some:`
            : '# No compilation database was found, so flags are inferred. To add some:',
        ...(standard ? [`# (The C++ standard, ${standard.years.join(' or ')}, is taken from ${standard.buildFile}.)`] : []),
        '# flags: [-DNDEBUG]',
        '',
        '# Fail when a header cannot be checked:',
        '# strict: true',
        '',
        '# rules:',
        '#   unused-include: error',
        '#   include-order: warning',
    ]
        .map((line) => `${(0,report_escape/* oneLine */.TN)(line)}\n`)
        .join('');
}
const addInit = (program) => {
    program
        .command('init')
        .description('write a workflow, and a commented configuration from what is detected')
        .action(() => inProject({ cwd: process.cwd() }, async (workspace) => {
        const { repository } = workspace.scope;
        const head = (await repository.ask('symbolic-ref', '--short', 'refs/remotes/origin/HEAD'))?.replace(/^origin\//, '');
        const branch = head ?? ((await repository.findCommit('refs/heads/master')) ? 'master' : 'main');
        for (const [file, text] of [
            [WORKFLOW_FILE, workflowFor(branch)],
            [config_location/* CONFIG_FILE */.g, configurationFor(workspace)],
        ]) {
            const exists = (0,files/* statOf */._N)(external_node_path_default().join(repository.root, file)) !== undefined;
            if (!exists)
                (0,files/* writeAtomically */.vK)(external_node_path_default().join(repository.root, file), text);
            print(exists ? `Kept ${file}, which exists.\n` : `Wrote ${file}.\n`);
        }
        const [kind] = aboutPublicHeaders(workspace.head.project);
        print(`${(0,report_escape/* oneLine */.TN)(kind)}\nNext, commit both files, and make the job \`headerproof\` a required status check.\n`);
    }));
};

;// CONCATENATED MODULE: ./src/cli/merge.ts

const addMerge = (program) => {
    program
        .command('merge')
        .description('merge the JSON reports of all shards into one report')
        .argument('<report...>', 'files, or folders that hold them')
        .addOption(formatOption(REPORT_FORMATS))
        .action(async (paths, { format }) => {
        await printReport((await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(2771)]).then(__webpack_require__.bind(__webpack_require__, 12771))).mergeShards(paths), format);
    });
};

// EXTERNAL MODULE: ./src/model/diagnostic.ts
var diagnostic = __webpack_require__(23302);
;// CONCATENATED MODULE: ./src/cli/order.ts



const addOrder = (program, flags) => {
    projectCommand(program, 'order', 'find an include order that compiles, for headers that include nothing')
        .argument('<header...>')
        .action(async (headers, given) => {
        const { orderHeaders } = await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(3435)]).then(__webpack_require__.bind(__webpack_require__, 88582));
        const ordering = await inProject(projectOptions(given, flags), (workspace) => orderHeaders(workspace, (0,collections/* unique */.Am)(headers.map((header) => fileNamed(workspace, header)))));
        const { order, unplaced, cycle, error } = ordering;
        printLinesAs(given.format, ordering, () => [
            ...order.map((header) => `#include ${header.startsWith('<') ? header : `"${header}"`}`),
            ...(unplaced.length > 0 ? [`// No order compiles ${unplaced.join(', ')}.`] : []),
            ...(cycle
                ? [`// They need each other in a cycle: ${cycle.join(' → ')}`]
                : error
                    ? [`// ${(0,diagnostic/* describeError */.Uc)(error)}`]
                    : []),
        ]);
        process.exitCode = unplaced.length > 0 ? 1 : 0;
    });
};

;// CONCATENATED MODULE: ./src/cli/rank.ts



function table(title, rows, columns) {
    const line = (cells, last) => `${cells.map((cell) => cell.padStart(12)).join('')}  ${last}`.trimEnd();
    return [
        title,
        line(columns, ''),
        ...rows.map((row) => line(columns.map((column) => (0,model_text/* thousands */.oh)(Number(row[column]))), row.path)),
        '',
    ];
}
const addRank = (program, flags) => {
    projectCommand(program, 'rank', 'rank headers by use and cost, and files by what they include')
        .option('--top <n>', 'rows in each table of the text format', '20')
        .action(async (given) => {
        const top = (0,model_options/* parseCount */.zq)(given.top, '--top');
        const { rank } = await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(7846), __webpack_require__.e(2715)]).then(__webpack_require__.bind(__webpack_require__, 36950));
        const ranking = await inProject(projectOptions(given, flags), rank);
        printLinesAs(given.format, ranking, () => [
            ...table('Most included headers', ranking.headers.toSorted((a, b) => b.reach - a.reach || b.direct - a.direct).slice(0, top), ['reach', 'direct']),
            ...table('Most expensive headers (lines × reach)', ranking.headers.slice(0, top), ['weight', 'lines', 'reach']),
            ...table('Files that include the most', ranking.files.slice(0, top), ['lines', 'includes']),
            ...(ranking.missing.length > 0 ? [`Not found, so not counted: ${ranking.missing.join(', ')}`] : []),
        ]);
    });
};

;// CONCATENATED MODULE: ./src/cli/write-edits.ts



/** A pipe or a file gets the exact bytes, so that the diff applies, unless they could steer a terminal or a runner. */
function printPatch({ text, bytes }) {
    const plain = text.replaceAll('\r\n', '\n').replaceAll('\f', '');
    const shown = (0,report_escape/* printable */.g$)(plain);
    const isHarmless = shown === plain && (process.env.GITHUB_ACTIONS !== 'true' || (0,report_escape/* withoutCommands */.Df)(plain) === plain);
    if (isHarmless && !process.stdout.isTTY)
        process.stdout.write(bytes);
    else
        print(shown);
    if (!isHarmless)
        warn('Control characters in this diff were replaced, so it will not apply; use --write.');
}
/** Shows new contents as a diff, and saves them if asked to. */
async function showRewrite({ head }, rewritten, given, details = {}, remarks = []) {
    const [{ writeFiles }, { renderPatch }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(8746), __webpack_require__.e(8939), __webpack_require__.e(5212)]).then(__webpack_require__.bind(__webpack_require__, 62406)),
        __webpack_require__.e(/* import() */ 1190).then(__webpack_require__.bind(__webpack_require__, 41190)),
    ]);
    const { tree } = head.project;
    const contents = new Map([...rewritten].filter(([file, content]) => !tree.read(file)?.equals(content)));
    const patch = renderPatch(tree, contents);
    if (given.write)
        writeFiles(tree.root, contents);
    const result = { ...details, files: [...contents.keys()].sort(), diff: patch.text, written: given.write ?? false };
    printAs(given.format, result, () => remarks.map(report_escape/* oneLine */.TN));
    if (given.format !== 'json')
        printPatch(patch);
    warn(contents.size === 0
        ? 'Nothing to change.'
        : given.write
            ? `Wrote ${(0,model_text/* count */.U9)(contents.size, 'file')}.`
            : 'Nothing was written; add --write to apply this.');
}

;// CONCATENATED MODULE: ./src/cli/reduce.ts



const addReduce = (program, flags) => {
    projectCommand(program, 'reduce', 'remove the includes that files compile without')
        .argument('<file...>')
        .option('--write', 'change the files, not just show the diff')
        .action(async (files, given) => {
        const { reduce } = await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(5497), __webpack_require__.e(8746), __webpack_require__.e(8939), __webpack_require__.e(6150)]).then(__webpack_require__.bind(__webpack_require__, 16150));
        await inProject(projectOptions(given, flags), async (workspace) => {
            const { contents, decisions } = await reduce(workspace, (0,collections/* unique */.Am)(files.map((file) => fileNamed(workspace, file))));
            const remarks = decisions.map(({ path, line, include, reason }) => `${path}:${line}: ${include} ${reason ? `stays: ${reason}` : 'is not needed'}`);
            await showRewrite(workspace, contents, given, { includes: decisions }, remarks);
        });
    });
};

// EXTERNAL MODULE: ./src/git/versions.ts
var versions = __webpack_require__(21319);
;// CONCATENATED MODULE: ./src/cli/release.ts






async function isVersionTag(repository, name) {
    return (name !== undefined &&
        (0,versions/* numbersOf */.cZ)(name).length > 0 &&
        !/[~^]/.test(name) &&
        (await repository.findCommit(`refs/tags/${name}`)) !== undefined);
}
const addRelease = (program, flags) => {
    projectCommand(program, 'release', 'compute the next version, and write release notes on the public API', [
        'text',
        'json',
        'markdown',
    ])
        .option('--base <tag>', 'the release to compare with (default: the latest)')
        .option('--head <rev>', 'describe this tag or commit, not the work tree')
        .addOption(timeLimitOption())
        .action(async (given) => {
        const [repository, { describeRelease, previousRelease }, { renderReleaseMarkdown, renderReleaseText }] = await Promise.all([
            git_repository/* Repository */.L.open(process.cwd()),
            Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(1238), __webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(7846), __webpack_require__.e(5497), __webpack_require__.e(9550), __webpack_require__.e(8746), __webpack_require__.e(5755), __webpack_require__.e(5402), __webpack_require__.e(9151), __webpack_require__.e(3665), __webpack_require__.e(2628)]).then(__webpack_require__.bind(__webpack_require__, 11391)),
            __webpack_require__.e(/* import() */ 9791).then(__webpack_require__.bind(__webpack_require__, 29791)),
        ]);
        const { base, head, format, timeLimit } = given;
        const tag = (await isVersionTag(repository, head)) ? head : undefined;
        const options = { ...projectOptions(given, flags), base, head, tag, timeLimit };
        const previous = await previousRelease(repository, options);
        if (!previous)
            throw new errors/* UsageError */.eb('Found no earlier release tag, such as v1.2.3, to compare with.', 'Name one with --base, or give their pattern as `released` in the configuration. `headerproof api` lists the API of a first release.');
        const release = await (0,progress/* withProgress */.E)(warn, (onProgress) => describeRelease(repository, previous, { ...options, onProgress }));
        print(format === 'json'
            ? (0,json/* renderJson */.h)(release)
            : (format === 'markdown' ? renderReleaseMarkdown : renderReleaseText)(release));
        if (release.incomplete !== undefined)
            printFailure(release.incomplete);
        process.exitCode = release.incomplete !== undefined ? 2 : release.declaredIs === 'too-low' ? 1 : 0;
    });
};

;// CONCATENATED MODULE: ./src/cli/replace.ts



const addReplace = (program, flags) => {
    projectCommand(program, 'replace', 'rewrite an include across the tree')
        .argument('<old>', 'a path, or a name as it is included')
        .argument('<new...>', 'the same; with <> or "" it is written as given')
        .option('--write', 'change the files, not just show the diff')
        .action(async (old, replacements, given) => {
        const { replaceEverywhere } = await __webpack_require__.e(/* import() */ 7810).then(__webpack_require__.bind(__webpack_require__, 7810));
        await inProject(projectOptions(given, flags), async (workspace) => {
            const { project } = workspace.head;
            const resolve = (name) => findFile(workspace, name) ?? name;
            await showRewrite(workspace, (0,edits_edits/* editedFiles */.l)(project.tree, replaceEverywhere(project, resolve(old), replacements.map(resolve))), given);
        });
    });
};

;// CONCATENATED MODULE: ./src/cli/replay.ts







const addReplay = (program, flags) => {
    projectCommand(program, 'replay', 'run the check on the last commits that touch a header')
        .option('--last <n>', 'how many commits', '10')
        .addOption(timeLimitOption())
        .action(async (given) => {
        const options = { ...projectOptions(given, flags), timeLimit: given.timeLimit };
        const last = (0,model_options/* parseCount */.zq)(given.last, '--last');
        const [repository, { commitsWithHeaders, replay }, { lineOfCommit, renderTotals }] = await Promise.all([
            git_repository/* Repository */.L.open(options.cwd),
            __webpack_require__.e(/* import() */ 9523).then(__webpack_require__.bind(__webpack_require__, 29523)),
            __webpack_require__.e(/* import() */ 3819).then(__webpack_require__.bind(__webpack_require__, 83819)),
        ]);
        const commits = await commitsWithHeaders(repository, options.cwd, last);
        if (commits.length < last && (await repository.isShallow())) {
            const cause = `This clone is shallow, and has ${(0,model_text/* count */.U9)(commits.length, 'commit')} to replay.`;
            const remedy = 'Run `git fetch --unshallow` for more.';
            if (commits.length === 0)
                throw new errors/* UsageError */.eb(cause, remedy);
            warn(`${cause} ${remedy}`);
        }
        const result = { schemaVersion: 1, commits: [] };
        const position = () => `[${Math.min(result.commits.length + 1, commits.length)}/${commits.length}]`;
        await (0,progress/* withProgress */.E)((line) => {
            warn(`${position()} ${line}`);
        }, async (onProgress) => {
            for await (const replayed of replay(repository, commits, { ...options, onProgress })) {
                if (given.format === 'json')
                    warn(`${position()} ${replayed.commit.slice(0, 8)} ${replayed.subject}`);
                else
                    print(lineOfCommit(replayed));
                result.commits.push(replayed);
            }
        });
        print(given.format === 'json' ? (0,json/* renderJson */.h)(result) : renderTotals(result));
        process.exitCode = result.commits.some(({ report }) => report.incomplete !== undefined) ? 2 : 0;
    });
};

;// CONCATENATED MODULE: ./src/cli/schema.ts


const addSchema = (program) => {
    program
        .command('schema')
        .description('print the JSON Schema of .headerproof.yml, for editors')
        .action(async () => {
        const [{ jsonSchemaWith }, { RULE_KEYS }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(6089)]).then(__webpack_require__.bind(__webpack_require__, 26089)),
            Promise.all(/* import() */[__webpack_require__.e(7822), __webpack_require__.e(6487), __webpack_require__.e(5497), __webpack_require__.e(9550), __webpack_require__.e(5755), __webpack_require__.e(9287)]).then(__webpack_require__.bind(__webpack_require__, 85755)),
        ]);
        print((0,json/* renderJson */.h)(jsonSchemaWith(RULE_KEYS)));
    });
};

;// CONCATENATED MODULE: ./src/cli/tree.ts


const addTree = (program, flags) => {
    projectCommand(program, 'tree', 'show the nested includes of a file')
        .argument('<file>')
        .option('--highlight <header>', 'mark this header')
        .option('--system', 'expand system headers too')
        .action(async (file, given) => {
        const [{ includeTree }, { renderTree }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(7846), __webpack_require__.e(3930)]).then(__webpack_require__.bind(__webpack_require__, 99923)),
            __webpack_require__.e(/* import() */ 8174).then(__webpack_require__.bind(__webpack_require__, 68174)),
        ]);
        const tree = await inProject(projectOptions(given, flags), async (workspace) => {
            const highlight = given.highlight && (await headerNamed(workspace, given.highlight));
            return includeTree(workspace, fileNamed(workspace, file), { highlight, system: given.system });
        });
        print(given.format === 'json' ? (0,json/* renderJson */.h)(tree) : renderTree(tree, colours()));
    });
};

;// CONCATENATED MODULE: ./src/cli/why.ts

const addWhy = (program, flags) => {
    projectCommand(program, 'why', 'show the chains of includes from a file to a header')
        .argument('<file>')
        .argument('<header>', 'a path, or a name as it is included')
        .action(async (file, header, given) => {
        const { chainsBetween } = await Promise.all(/* import() */[__webpack_require__.e(2311), __webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(7822), __webpack_require__.e(7846), __webpack_require__.e(3930)]).then(__webpack_require__.bind(__webpack_require__, 99923));
        const found = await inProject(projectOptions(given, flags), async (workspace) => chainsBetween(workspace, fileNamed(workspace, file), await headerNamed(workspace, header)));
        printLinesAs(given.format, found, () => [
            ...found.chains.map((chain) => [...chain.map((link) => `${link.file}:${link.line}`), chain.at(-1)?.includes].join(' → ')),
            ...(found.truncated
                ? ['…and longer chains.']
                : found.chains.length === 0
                    ? [`${file} does not include ${header}.`]
                    : []),
        ]);
    });
};

;// CONCATENATED MODULE: ./src/cli/program.ts





















const COMMANDS = [
    addCheck,
    addReplay,
    addRelease,
    addExplain,
    addInit,
    addApi,
    addMerge,
    addTree,
    addWhy,
    addIncludedBy,
    addRank,
    addGraph,
    addOrder,
    addReduce,
    addReplace,
    addSchema,
];
function endWith(error) {
    printFailure((0,errors/* explainFailure */.SP)(error));
    process.exit(2);
}
function onOutputError(error) {
    // The reader of a pipe, such as `head`, may leave early.
    if (error.code === 'EPIPE')
        process.exit();
    endWith(new errors/* UsageError */.eb(`The output could not be written: ${(0,errors/* messageOf */.bD)(error)}`, 'Send it elsewhere, or free some space.'));
}
/** An unset shell variable leaves one, and every option would take it for something else. */
function assertNoneEmpty(args) {
    const index = args.findIndex((arg) => arg.trim() === '' || /^--[\w-]+=$/.test(arg));
    if (index < 0)
        return;
    const before = args.slice(0, args[index]?.trim() ? index + 1 : index).join(' ');
    throw new errors/* UsageError */.eb(`The argument after \`headerproof ${before}\` is empty.`, 'Give it a value, or leave it out.');
}
async function main() {
    (0,cleanup/* cleanUpOnExit */.EE)();
    process.stdout.on('error', onOutputError);
    process.stderr.on('error', () => undefined); // There is nowhere left to report it, and the status stands.
    // Node's own status would be 1, which means a finding.
    process.on('uncaughtException', endWith);
    const args = process.argv.slice(2);
    const separator = args.includes('--') ? args.indexOf('--') : args.length;
    const program = new esm/* Command */.uB('headerproof')
        .description('Reviews the C and C++ headers of a change.')
        .version(version/* VERSION */.x)
        .exitOverride()
        .showHelpAfterError('Run with --help for usage.');
    for (const add of COMMANDS)
        add(program, args.slice(separator + 1));
    try {
        assertNoneEmpty(args);
        await program.parseAsync(args.slice(0, separator), { from: 'user' });
    }
    catch (error) {
        if (!(error instanceof esm/* CommanderError */.b7))
            printFailure((0,errors/* explainFailure */.SP)(error));
        process.exitCode = error instanceof esm/* CommanderError */.b7 && error.exitCode === 0 ? 0 : 2;
    }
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
