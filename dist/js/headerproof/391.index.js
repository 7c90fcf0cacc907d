export const id = 391;
export const ids = [391];
export const modules = {

/***/ 48531:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CM: () => (/* binding */ obtainBranch),
/* harmony export */   LB: () => (/* binding */ obtainCommit),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   bn: () => (/* binding */ obtainRevision),
/* harmony export */   dM: () => (/* binding */ remoteRefs),
/* harmony export */   wu: () => (/* binding */ mergeBase)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _repository_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26215);


const DEPTHS = [32, 512, 8192, 2 ** 31 - 1];
const FULL_HISTORY = 'Check out with `fetch-depth: 0`, or keep the credentials so that the commit can be fetched.';
async function defaultBranch(repository) {
    const candidates = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk', 'develop'];
    const refs = candidates.map((name) => `refs/${name.startsWith('origin/') ? 'remotes' : 'heads'}/${name}`);
    const present = (await repository.run('for-each-ref', '--format=%(refname)', ...refs)).split('\n');
    const found = refs.find((ref) => present.includes(ref));
    if (found)
        return found;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb('Found no default branch to compare with.', 'Name the base with --base REV, or audit every header with --all.');
}
async function fetchOrExplain(repository, wanted, depth) {
    try {
        await repository.fetch(wanted, depth);
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Could not fetch ${wanted.join(' and ')} to compare with: ${(0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonOf */ .A)(error)}`, FULL_HISTORY);
    }
}
/** The commit with this full id, fetched if the clone lacks it. */
async function obtainCommit(repository, id) {
    // Asked for a commit that it lacks, a partial clone would fetch all of its history.
    const isFilteredOut = (await repository.filteredOut([id], 'commit')).length > 0;
    const present = isFilteredOut ? undefined : await repository.findCommit(id);
    if (present)
        return present;
    await fetchOrExplain(repository, [id], 1);
    return repository.commit(id);
}
/** The commits that `origin` has under refs matching the patterns, by ref. Tags are peeled. */
async function remoteRefs(repository, patterns) {
    const listing = await repository.contactOrigin(['ls-remote'], patterns.flatMap((pattern) => [pattern, `${pattern}^{}`]));
    return new Map([...listing.matchAll(/^(\w+)\t(.+?)(?:\^\{\})?$/gm)].map(([, id = '', ref = '']) => [ref, id]));
}
/** The commit of the first of these refs that `origin` has. */
async function obtainRef(repository, name, refs) {
    const listed = await remoteRefs(repository, refs).catch((error) => {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`This clone lacks "${name}", and origin could not be asked: ${(0,_repository_js__WEBPACK_IMPORTED_MODULE_1__/* .reasonOf */ .A)(error)}`, FULL_HISTORY);
    });
    const [id] = refs.flatMap((ref) => listed.get(ref) ?? []);
    return id === undefined ? undefined : obtainCommit(repository, id);
}
async function obtainBranch(repository, branch) {
    const id = (await repository.findCommit(`refs/remotes/origin/${branch}`)) ??
        (await obtainRef(repository, branch, [`refs/heads/${branch}`]));
    if (id)
        return id;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Could not find the branch "${branch}" to compare with.`, FULL_HISTORY);
}
/** What a name may stand for at `origin`, in the order in which git would try it in a full clone. */
function remoteNamesOf(name) {
    const branch = /^(?:(?:refs\/)?remotes\/)?origin\/(.+)/.exec(name)?.[1];
    if (branch !== undefined)
        return [branch === 'HEAD' ? branch : `refs/heads/${branch}`];
    return name.startsWith('refs/') ? [name] : [`refs/${name}`, `refs/tags/${name}`, `refs/heads/${name}`];
}
/** Deepens a shallow clone from `tip` until it has the revision. */
async function findInHistory(repository, tip, revision) {
    for (const depth of [0, ...DEPTHS]) {
        if (depth > 0)
            await fetchOrExplain(repository, [tip], depth);
        const found = await repository.findCommit(revision);
        if (found ?? !(await repository.isShallow()))
            return found;
    }
    return undefined;
}
async function obtainName(repository, name) {
    if (/^([0-9a-f]{40}|[0-9a-f]{64})$/.test(name))
        return obtainCommit(repository, name);
    const found = (await repository.findCommit(name)) ??
        (await repository.findCommit(`refs/remotes/origin/${name}`)) ??
        (await obtainRef(repository, name, remoteNamesOf(name)));
    if (found !== undefined || !/^[0-9a-f]{4,}$/.test(name))
        return found;
    // A server gives nothing for a shortened id.
    return findInHistory(repository, await repository.commit('HEAD'), name);
}
/** The commit that a full clone would know by this name: a branch, a tag, any ref or an id, with `~` or `^` after it. */
async function obtainRevision(repository, revision) {
    const [, name = '', steps = ''] = /^([^~^]*)([^]*)$/.exec(revision) ?? [];
    const start = await obtainName(repository, name);
    const found = start !== undefined && steps !== '' ? await findInHistory(repository, start, start + steps) : start;
    if (found)
        return found;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Unknown revision "${revision}": neither this clone nor origin has it.`, 'Name a branch, a tag or the full id of a commit.');
}
const isAncestor = async (repository, older, newer) => (await repository.ask('merge-base', older, newer)) === older;
/** The merge base of two commits; a shallow clone is deepened until it shows. */
async function mergeBase(repository, base, head) {
    for (const depth of [0, ...DEPTHS]) {
        if (depth > 0)
            await fetchOrExplain(repository, [base, head], depth);
        const found = await repository.ask('merge-base', base, head);
        if (found)
            return found;
        if (!(await repository.isShallow()))
            break;
    }
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${base.slice(0, 12)} and ${head.slice(0, 12)} have no common ancestor.`, 'Compare them as they are with --no-merge-base, or name another base.');
}


/***/ }),

/***/ 65247:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ readChange)
});

// UNUSED EXPORTS: parseRawDiff

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/paths.ts
var model_paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
;// CONCATENATED MODULE: ./src/git/renames.ts



const [SOME_LIKENESS, CLEAR_LIKENESS] = [0.2, 0.5];
function linesOf(tree, path) {
    const lines = (0,model_text/* splitLines */.uz)(tree.read(path)?.toString('latin1') ?? '').map((line) => line.trim());
    const code = lines.filter((line) => line && !/^(\/[/*]|\*|#\s*pragma)/.test(line));
    return { path, code: new Set(code), all: new Set(lines) };
}
function sharedPart(a, b) {
    let shared = 0;
    for (const line of a)
        if (b.has(line))
            shared++;
    return shared / Math.max(a.size, b.size, 1);
}
/** A shared licence makes any two small files alike, so comments count only where some code is shared too. */
function likeness(a, b) {
    const inCode = sharedPart(a.code, b.code);
    return inCode < SOME_LIKENESS ? inCode : Math.max(inCode, sharedPart(a.all, b.all));
}
/** Finds the files that can be like a given one, in their order, without comparing it with each. */
function indexOf(files) {
    const holders = (0,collections/* groupBy */.$z)(files.flatMap((file, position) => [...file.code].map((line) => ({ line, position }))), ({ line }) => line);
    return ({ code }) => {
        const rarestFirst = [...code].map((line) => holders.get(line) ?? []).sort((a, b) => a.length - b.length);
        // A file that has none of these lines cannot share enough of the rest.
        const telling = rarestFirst.slice(0, Math.floor(code.size * (1 - SOME_LIKENESS)) + 1);
        const positions = (0,collections/* unique */.Am)(telling.flat().map(({ position }) => position));
        return positions.sort((a, b) => a - b).flatMap((position) => files[position] ?? []);
    };
}
/**
 * Maps added code to the deleted file that it was. git's own detection would miss untracked files and fetch blobs
 * that we do not need.
 */
function findRenames(base, deleted, head, added) {
    const renames = new Map();
    const gone = new Set(deleted.filter(model_paths/* isCode */._m).map((path) => linesOf(base, path)));
    const fresh = gone.size > 0 ? added.filter(model_paths/* isCode */._m).map((path) => linesOf(head, path)) : [];
    const pair = (old, candidates, least) => {
        const free = candidates.filter(({ path }) => !renames.has(path));
        const match = (0,collections/* best */.bE)(free, (candidate) => likeness(old, candidate));
        if (!match || likeness(old, match) < least)
            return;
        renames.set(match.path, old.path);
        gone.delete(old);
    };
    const namesakes = (0,collections/* groupBy */.$z)(fresh, ({ path }) => (0,model_paths/* baseName */.Fl)(path));
    for (const old of gone)
        pair(old, namesakes.get((0,model_paths/* baseName */.Fl)(old.path)) ?? [], SOME_LIKENESS);
    const candidatesFor = indexOf(fresh.filter(({ path }) => !renames.has(path)));
    for (const old of gone)
        pair(old, candidatesFor(old), CLEAR_LIKENESS);
    return renames;
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/git/base.ts
var base = __webpack_require__(48531);
// EXTERNAL MODULE: ./src/git/tree.ts
var git_tree = __webpack_require__(95090);
;// CONCATENATED MODULE: ./src/git/submodules.ts



/** A submodule's files at a commit, by their paths from the root. `folder` is its path in `parent`. */
async function contentsAt(parent, folder, commit, prefix = folder) {
    const contents = { files: new Map(), unread: new Map(), isOnDisk: true };
    if (commit === undefined)
        return contents;
    const repository = parent.submodule(folder);
    const found = repository && (await (0,base/* obtainCommit */.LB)(repository, commit).catch(() => undefined));
    if (!repository || !found)
        return { ...contents, unread: new Map([[prefix, commit]]) };
    const tree = await (0,git_tree/* commitTree */.SC)(repository, commit);
    contents.isOnDisk = (await repository.findCommit('HEAD')) === commit;
    for (const [file, entry] of tree.entries)
        contents.files.set(`${prefix}/${file}`, { ...entry, repository, isAmbient: true });
    for (const [inner, id] of tree.submodules) {
        const nested = await contentsAt(repository, inner, id, `${prefix}/${inner}`);
        for (const [file, entry] of nested.files)
            contents.files.set(file, entry);
        for (const [path, unreadId] of nested.unread)
            contents.unread.set(path, unreadId);
        contents.isOnDisk &&= nested.isOnDisk;
    }
    return contents;
}
/** Gives the head the files of its own commit of each submodule that moved, or that the work tree may have at another. */
async function readSubmodules(repository, tree, moves) {
    const result = { head: tree, before: new Map(), unread: [] };
    const unmoved = [...tree.submodules].map(([folder, id]) => [folder, { before: id, after: id }]);
    for (const [folder, move] of new Map([...unmoved, ...moves])) {
        const after = await contentsAt(repository, folder, move.after);
        const before = move.before === move.after ? after : await contentsAt(repository, folder, move.before);
        if (move.before !== undefined && !(0,external_node_util_.isDeepStrictEqual)(before.unread, after.unread))
            result.unread.push(folder);
        // With either commit unknown, both sides are left with what is on disk.
        if (before.unread.has(folder) || after.unread.has(folder))
            continue;
        result.head = result.head.withSubmodule(folder, after.files, after.isOnDisk);
        for (const file of new Set([...before.files.keys(), ...after.files.keys()])) {
            if (before.files.get(file)?.blob !== after.files.get(file)?.blob)
                result.before.set(file, before.files.get(file));
        }
    }
    return result;
}

;// CONCATENATED MODULE: ./src/git/change.ts






const isKnown = (id) => /[^0]/.test(id);
/** Reads `--raw -z` output. */
function parseRawDiff(fields) {
    const diff = { before: new Map(), certain: new Set(), moves: new Map() };
    for (let index = 0; index + 1 < fields.length; index += 2) {
        const [mode = '', newMode, blob = '', newBlob = ''] = (fields[index] ?? '').slice(1).split(' ');
        const path = fields[index + 1] ?? '';
        if (isKnown(newBlob) && newBlob !== blob)
            diff.certain.add(path);
        const [wasSubmodule, isSubmodule] = [mode === git_tree/* SUBMODULE_MODE */.Fe, newMode === git_tree/* SUBMODULE_MODE */.Fe];
        if (wasSubmodule || isSubmodule)
            diff.moves.set(path, { before: wasSubmodule ? blob : undefined, after: isSubmodule ? newBlob : undefined });
        diff.before.set(path, isKnown(mode) && !wasSubmodule ? { blob, isLink: mode === git_tree/* LINK_MODE */.BG } : undefined);
    }
    return diff;
}
/** git lists a file whose time changed; only the content tells, as we may not refresh the index. */
function hasContent(bytes, blob) {
    const idOf = (content) => (0,external_node_crypto_.createHash)(blob.length > 40 ? 'sha256' : 'sha1')
        .update(`blob ${content.length}\0`)
        .update(content)
        .digest('hex');
    if (!bytes)
        return false;
    return idOf(bytes) === blob || idOf(Buffer.from(bytes.toString('latin1').replaceAll('\r\n', '\n'), 'latin1')) === blob;
}
/** The files that differ, with renames paired. */
async function changedFiles(base, head, paths) {
    await Promise.all([base, head].map((tree) => tree.load(paths.filter(model_paths/* isCode */._m))));
    const [deleted, added] = [paths.filter((path) => !head.has(path)), paths.filter((path) => !base.has(path))];
    const renames = findRenames(base, deleted, head, added);
    const oldNames = new Set(renames.values());
    return paths
        .filter((path) => !oldNames.has(path))
        .sort(collections/* compareText */.n6)
        .map((path) => {
        if (base.has(path))
            return { path, status: head.has(path) ? 'modified' : 'deleted', basePath: path };
        const basePath = renames.get(path);
        return basePath === undefined ? { path, status: 'added' } : { path, status: 'renamed', basePath };
    });
}
async function headFiles(repository, head, isCheckedOut = false, isStaged = false) {
    if (head && !isCheckedOut)
        return { tree: await (0,git_tree/* commitTree */.SC)(repository, head), untracked: [] };
    return (0,git_tree/* workTree */._E)(repository, isStaged ? 'absent' : isCheckedOut ? 'ambient' : 'added');
}
/**
 * The difference between `base` and `head`, which is the work tree when undefined. With `isCheckedOut`, the files of
 * `head` are read from the work tree, and what earlier steps left there is no part of the change. With `isStaged`,
 * untracked files do not exist, as they will not in the commit.
 */
async function readChange(repository, base, head, isCheckedOut = false, isStaged = false) {
    const options = ['--raw', '-z', '--no-renames', '--no-abbrev', '--ignore-submodules=dirty'];
    const [{ tree, untracked }, raw] = await Promise.all([
        headFiles(repository, head, isCheckedOut, isStaged),
        base
            ? repository.list(...(head ? ['diff-tree', '-r', ...options, base, head] : ['diff-index', ...options, base]), '--')
            : [],
    ]);
    const { before, certain, moves } = parseRawDiff(raw);
    for (const [folder, move] of moves) {
        // git gives no id for a submodule that is checked out at another commit than the index has.
        if (move.after !== undefined && !isKnown(move.after))
            move.after = await repository.submodule(folder)?.findCommit('HEAD');
    }
    const submodules = await readSubmodules(repository, tree, moves);
    if (!base)
        return { head: submodules.head, files: [], unreadSubmodules: [] };
    for (const file of untracked)
        if (!before.has(file))
            before.set(file, undefined);
    for (const [file, entry] of before) {
        const unchanged = entry?.blob
            ? !head && !certain.has(file) && hasContent(tree.read(file), entry.blob)
            : !tree.has(file);
        if (unchanged)
            before.delete(file);
    }
    // Where a folder became a submodule, or the reverse, the side that has the file knows best.
    for (const [file, entry] of submodules.before)
        before.set(file, entry ?? before.get(file));
    const baseTree = submodules.head.with(before);
    return {
        head: submodules.head,
        base: baseTree,
        files: await changedFiles(baseTree, submodules.head, [...before.keys()]),
        unreadSubmodules: submodules.unread,
    };
}


/***/ }),

/***/ 26215:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ Repository),
  A: () => (/* binding */ reasonOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/simple-git/dist/index.mjs + 2 modules
var dist = __webpack_require__(74724);
// EXTERNAL MODULE: ./src/system/cleanup.ts
var cleanup = __webpack_require__(46273);
;// CONCATENATED MODULE: ./src/git/client.ts






// simple-git drops every GIT_ variable that is not named. These carry a hook's index, credentials and TLS settings.
const PASSED_ON = /^GIT_(CONFIG_\w+|SSL_\w+|SSH\w*|ASKPASS|INDEX_FILE|TERMINAL_PROMPT|CEILING_DIRECTORIES|EXEC_PATH)$/;
/** `settings` are of the form `key=value`. */
function gitClient(folder, settings = [], input) {
    return (0,dist/* simpleGit */.Lp)({
        baseDir: folder,
        config: ['core.quotepath=false', 'gc.auto=0', ...settings],
        allowConfig: settings.map((setting) => setting.slice(0, setting.indexOf('='))),
        allowEnvironment: Object.keys(process.env).filter((name) => PASSED_ON.test(name)),
        completion: { onClose: true, onExit: false },
        timeout: { block: limits/* LIMITS */.b1.gitSilenceSeconds * 1000 },
        // Without this, a failure that prints nothing counts as success.
        errors: (error, result) => error ?? (result.exitCode ? new Error(`git exited with ${result.exitCode}`) : undefined),
        ...(input === undefined ? {} : { input: () => input }),
    }).outputHandler((_, stdout) => {
        // simple-git waits 50 ms for late output from a silent command; the end of the stream shows that none comes.
        stdout.once('end', () => stdout.emit('data', Buffer.alloc(0)));
    });
}
const withAncestors = (folder) => folder === external_node_path_default().dirname(folder) ? [folder] : [folder, ...withAncestors(external_node_path_default().dirname(folder))];
/**
 * Before 2.38, git takes `safe.directory` only from the system's or the user's files, and at first without `*`. This
 * gives the gits that we start a temporary one of the user's files, which includes the real one.
 */
function trustThroughConfigFile(folder) {
    const quoted = (file) => JSON.stringify((0,files/* toPosix */.d7)(file));
    const { GIT_CONFIG_GLOBAL: named, XDG_CONFIG_HOME: configHome = '' } = process.env;
    const real = named ?? external_node_path_default().join(configHome || external_node_path_default().join((0,files/* homeFolder */.Wx)(), '.config'), 'git', 'config');
    const trusted = ['*', ...withAncestors((0,files/* realPath */.Ye)(folder))].map((name) => `directory = ${quoted(name)}`);
    const home = (0,cleanup/* temporaryFolder */.yy)().path;
    const file = external_node_path_default().join(home, 'git', 'config');
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(file));
    external_node_fs_default().writeFileSync(file, ['[include]', `path = ${quoted(real)}`, '[safe]', ...trusted, ''].join('\n'));
    Object.assign(process.env, named === undefined ? { XDG_CONFIG_HOME: home } : { GIT_CONFIG_GLOBAL: file });
}

;// CONCATENATED MODULE: ./src/git/repository.ts






const OLDEST = { major: 2, minor: 25 };
const OLDEST_GIT = `${OLDEST.major}.${OLDEST.minor}`;
const FETCH = ['fetch', '--no-tags', '--no-recurse-submodules', '--refmap='];
const settingsFor = ({ trustOwner }) => (trustOwner ? ['safe.directory=*'] : []);
/** The line in which git says why it failed. */
function reasonOf(error) {
    const lines = (0,errors/* messageOf */.bD)(error).split('\n');
    return lines.find((line) => /^(fatal|error): /.test(line)) ?? lines.at(-1) ?? '';
}
async function assertGitWorks(folder) {
    const { installed, major, minor } = await gitClient(folder).version();
    if (!installed)
        throw new errors/* UsageError */.eb('git was not found.', 'Install git and put it on PATH.');
    if ((major - OLDEST.major || minor - OLDEST.minor) < 0)
        throw new errors/* UsageError */.eb(`git ${major}.${minor} is too old.`, `Install git ${OLDEST_GIT} or later.`);
}
async function findRoot(folder, options) {
    try {
        const root = await gitClient(folder, settingsFor(options)).raw(['rev-parse', '--show-toplevel']);
        return (0,files/* realPath */.Ye)(external_node_path_default().resolve(root.replace(/\n$/, '')));
    }
    catch (error) {
        const message = (0,errors/* messageOf */.bD)(error);
        if (!message.includes('safe.directory')) {
            throw new errors/* UsageError */.eb(`${folder} is not a git repository, nor inside one. git says: ${reasonOf(error)}`, `Run headerproof inside a checkout. In a workflow, run actions/checkout first, with git ${OLDEST_GIT} or later installed.`);
        }
        if (!options.trustOwner)
            throw new errors/* UsageError */.eb('git refuses this repository because another user owns it.', message);
        trustThroughConfigFile(folder);
        return findRoot(folder, {});
    }
}
class Repository {
    root;
    options;
    constructor(root, options) {
        this.root = root;
        this.options = options;
    }
    static async open(folder, options = {}) {
        if (!(0,files/* statOf */._N)(folder)?.isDirectory())
            throw new errors/* UsageError */.eb(`${folder} is not a folder.`, 'Check the path.');
        const root = findRoot(folder, options);
        await Promise.all([assertGitWorks(folder), root.catch(() => undefined)]);
        return new Repository(await root, options);
    }
    /** The submodule at a path, if it is checked out. */
    submodule(folder) {
        const root = external_node_path_default().join(this.root, folder);
        return (0,files/* realPath */.Ye)(root) === root && (0,files/* statOf */._N)(external_node_path_default().join(root, '.git')) ? new Repository(root, this.options) : undefined;
    }
    client(settings = [], input) {
        return gitClient(this.root, [...settingsFor(this.options), ...settings], input);
    }
    /** Whether it was cloned with a filter, so that git fetches objects as it misses them. */
    isPartial = (0,collections/* lazy */.RZ)(async () => {
        const keys = await this.client().raw(['config', '--local', '--list', '--name-only']);
        return /^(remote\..*\.promisor|extensions\.partialclone)$/im.test(keys);
    });
    /** Tries with the checkout's own credentials, then with ours. */
    async authorised(work, mayFetch = this.isPartial) {
        try {
            return await work([]);
        }
        catch (error) {
            if (!this.options.credentials || !(await mayFetch()))
                throw error;
            return work(this.options.credentials);
        }
    }
    async run(...args) {
        try {
            return await this.authorised((settings) => this.client(settings).raw(args));
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`\`git ${args[0] ?? ''}\` failed: ${reasonOf(error)}`, 'Mend what git names (`git fsck` checks the clone), or clone again.');
        }
    }
    /** The trimmed output, or undefined where git fails. Only for questions that git answers with "no" by failing. */
    async ask(...args) {
        return this.run(...args).then((output) => output.trim(), () => undefined);
    }
    /** The fields of a command that separates them with NUL. */
    async list(...args) {
        return (await this.run(...args)).split('\0').slice(0, -1);
    }
    async findCommit(revision) {
        // `rev-parse` has `--end-of-options` only from 2.30 on. No ref begins with a dash.
        return revision.startsWith('-') ? undefined : this.ask('rev-parse', '--verify', `${revision}^{commit}`);
    }
    async commit(revision) {
        const id = await this.findCommit(revision);
        if (id)
            return id;
        throw new errors/* UsageError */.eb(`Unknown revision "${revision}".`, 'Name a branch, tag or commit that this clone has; `git fetch` it first if need be.');
    }
    /** Read from the object, because a shallow clone hides them from `rev-parse`. */
    async parentsOf(commit) {
        const [header = ''] = (await this.run('cat-file', 'commit', commit)).split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, id = '']) => id);
    }
    async isShallow() {
        return (await this.run('rev-parse', '--is-shallow-repository')).trim() === 'true';
    }
    /** Fetches commits without moving a ref, and without making a full clone shallow. */
    async fetch(wanted, depth) {
        const limit = (await this.isShallow()) ? [`--depth=${depth}`] : [];
        await this.contactOrigin([...FETCH, ...limit], wanted);
    }
    contactOrigin(command, operands, settings = []) {
        return this.authorised((credentials) => this.client([...settings, ...credentials]).raw([...command, '--', 'origin', ...operands]), () => Promise.resolve(true));
    }
    /** The objects that a partial clone has left out. With `--missing`, git does not fetch one to answer. */
    async filteredOut(ids, kind) {
        if (!(await this.isPartial()))
            return [];
        const listing = ['rev-list', '--no-walk', '--ignore-missing', '--missing=allow-any'];
        const args = [...listing, ...(kind === 'blob' ? ['--objects'] : []), '--stdin'];
        const present = new Set((await this.client([], `${ids.join('\n')}\n`).raw(args)).match(/^\w+/gm));
        return ids.filter((id) => !present.has(id));
    }
    /** In a few requests, where `cat-file` would make one for each blob. */
    async prefetch(ids) {
        const missing = await this.filteredOut(ids, 'blob');
        for (let start = 0; start < missing.length; start += limits/* LIMITS */.b1.blobsPerFetch) {
            const batch = missing.slice(start, start + limits/* LIMITS */.b1.blobsPerFetch);
            await this.contactOrigin([...FETCH, '--filter=blob:none'], batch, ['fetch.negotiationAlgorithm=noop']);
        }
    }
    async readBlobs(ids) {
        if (ids.length === 0)
            return new Map(); // With no input, git would wait for some.
        // `cat-file` still fetches what this could not, or says why not.
        if (ids.length > 1)
            await this.prefetch(ids).catch(() => undefined);
        try {
            return await this.authorised(async (settings) => parseBatch(ids, (await this.client(settings, `${ids.join('\n')}\n`).binaryCatFile(['--batch']))));
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`git could not read file contents that the comparison needs: ${reasonOf(error)}`, (await this.isPartial())
                ? 'Check out without `filter` or `sparse-checkout`, or keep the credentials (`persist-credentials: true`).'
                : 'Check the clone with `git fsck`, or clone again.');
        }
    }
}
/** Splits the output of `cat-file --batch`. */
function parseBatch(ids, output) {
    const blobs = new Map();
    let offset = 0;
    for (const id of ids) {
        const start = output.indexOf('\n', offset) + 1;
        const size = Number(output.toString('latin1', offset, start).split(' ')[2]);
        if (!(start + size < output.length))
            throw new Error(`object ${id} is missing`);
        blobs.set(id, output.subarray(start, start + size));
        offset = start + size + 1;
    }
    return blobs;
}


/***/ }),

/***/ 95090:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BG: () => (/* binding */ LINK_MODE),
/* harmony export */   Fe: () => (/* binding */ SUBMODULE_MODE),
/* harmony export */   SC: () => (/* binding */ commitTree),
/* harmony export */   _E: () => (/* binding */ workTree),
/* harmony export */   sg: () => (/* binding */ ambientFiles),
/* harmony export */   sq: () => (/* binding */ readWorkFile)
/* harmony export */ });
/* unused harmony export Tree */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6644);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(240);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);






const LINK_MODE = '120000';
const SUBMODULE_MODE = '160000';
/** A regular file of the work tree, cut just past the size limit. Nothing outside the work tree is read. */
function readWorkFile(root, file) {
    const real = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
    const stat = (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isInTree */ .mx)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .treePath */ .ON)(root, real)) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(real) : undefined;
    if (!stat?.isFile())
        return undefined;
    return stat.size > _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.fileBytes ? Buffer.alloc(_limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.fileBytes + 1) : node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(real);
}
/** The files of one side of a change. Trees made from one another share the entries that are equal. */
class Tree {
    repository;
    entries;
    isWorkTree;
    submodules;
    listed;
    constructor(repository, entries, 
    /** Whether a compiler can use the work tree in place of a copy. */
    isWorkTree = false, 
    /** Each submodule's commit, in the tree of a commit. */
    submodules = new Map(), 
    /** The submodules whose files are all among the entries, so that those on disk do not count. */
    listed = []) {
        this.repository = repository;
        this.entries = entries;
        this.isWorkTree = isWorkTree;
        this.submodules = submodules;
        this.listed = listed;
    }
    get root() {
        return this.repository.root;
    }
    has(file) {
        return this.entries.has(file);
    }
    /** Reads these files from git, where they are not at hand, so that `read` can give them. */
    async load(files) {
        const wanted = [...files].flatMap((file) => this.entries.get(file) ?? []).filter((entry) => !entry.content);
        for (const [repository, entries] of (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(wanted, (entry) => entry.repository ?? this.repository)) {
            const blobs = await repository.readBlobs((0,_model_collections_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(entries.flatMap((entry) => entry.blob ?? [])));
            for (const entry of entries)
                if (entry.blob)
                    entry.content = blobs.get(entry.blob);
        }
    }
    /** A file's bytes; for a symbolic link, the path it names. */
    read(file) {
        const entry = this.entries.get(file);
        if (!entry || entry.content || entry.blob)
            return entry?.content;
        if (!entry.isLink)
            return readWorkFile(this.root, file);
        const onDisk = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, file);
        const isLink = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .linkStatOf */ .M2)(onDisk)?.isSymbolicLink();
        return isLink ? Buffer.from((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .toPosix */ .d7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(onDisk))) : readWorkFile(this.root, file);
    }
    /** This tree with files replaced, added or, for `undefined`, taken away. */
    with(changes) {
        const entries = new Map(this.entries);
        for (const [file, entry] of changes) {
            if (entry)
                entries.set(file, entry);
            else
                entries.delete(file);
        }
        return new Tree(this.repository, entries, false, this.submodules, this.listed);
    }
    /** This tree with all the files of a submodule. Those that the work tree has are read from there. */
    withSubmodule(folder, files, isOnDisk) {
        const entries = new Map(this.entries);
        for (const [file, entry] of files)
            entries.set(file, isOnDisk ? { isLink: entry.isLink, isAmbient: true } : entry);
        return new Tree(this.repository, entries, this.isWorkTree && isOnDisk, this.submodules, [...this.listed, folder]);
    }
    withAmbient(ambient) {
        const further = [...ambient].filter(([file]) => !this.listed.some((folder) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isWithin */ .UO)(file, folder)));
        if (further.length === 0)
            return this;
        const entries = new Map([...further, ...this.entries]);
        return new Tree(this.repository, entries, this.isWorkTree, this.submodules, this.listed);
    }
}
async function commitTree(repository, commit) {
    const entries = new Map();
    const submodules = new Map();
    for (const row of await repository.list('ls-tree', '-r', '-z', '--full-tree', commit)) {
        const [mode, , id = ''] = row.slice(0, row.indexOf('\t')).split(' ');
        const file = row.slice(row.indexOf('\t') + 1);
        if (mode === SUBMODULE_MODE)
            submodules.set(file, id);
        else
            entries.set(file, { blob: id, isLink: mode === LINK_MODE });
    }
    return new Tree(repository, entries, false, submodules);
}
/** Tracked and untracked files as they are on disk. What a sparse checkout left out comes from the index. */
async function workTree(repository, untrackedAre) {
    const rows = await repository.list('ls-files', '-z', '-t', '--stage', '--deleted', '--others', '--exclude-standard');
    const onDisk = (file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .linkStatOf */ .M2)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository.root, file));
    const entries = new Map();
    const untracked = [];
    let equalsDisk = true;
    for (const row of rows) {
        const file = row.slice(row.startsWith('?') ? 2 : row.indexOf('\t') + 1);
        if (row.startsWith('?')) {
            const stat = onDisk(file);
            if (!stat || stat.isDirectory())
                continue;
            if (untrackedAre === 'absent')
                equalsDisk = false;
            if (untrackedAre === 'added')
                untracked.push(file);
            // A job's leftovers can hold credentials, so only what looks like code may be included.
            if (untrackedAre === 'added' || (untrackedAre === 'ambient' && (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isCode */ ._m)(file)))
                entries.set(file, { isLink: stat.isSymbolicLink(), isAmbient: untrackedAre === 'ambient' });
            continue;
        }
        const [status, mode, blob] = row.split(' ');
        const isLeftOut = status === 'S' && !onDisk(file);
        if (isLeftOut)
            equalsDisk = false;
        // git also calls a file deleted that it may not look at; `onDisk` fails on that one.
        if (status === 'R' && !onDisk(file))
            entries.delete(file);
        else if (mode !== SUBMODULE_MODE)
            entries.set(file, { isLink: mode === LINK_MODE, ...(isLeftOut && { blob }) });
    }
    return { tree: new Tree(repository, entries, equalsDisk), untracked };
}
/** Headers that a build or a submodule put on disk. Both sides of a change may include them. */
async function ambientFiles(repository) {
    const headers = [
        '*.h',
        '*.hh',
        '*.hpp',
        '*.hxx',
        '*.inc',
        '*.inl',
        '*.ipp',
        '*.def',
        '*/include/*',
        ':(exclude,glob)**/node_modules/**',
    ];
    const inSubmodules = async () => {
        if (!(0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(repository.root, '.gitmodules')))
            return [];
        const [all, own] = await Promise.all([
            repository.list('ls-files', '-z', '--recurse-submodules'),
            repository.list('ls-files', '-z'),
        ]);
        const owned = new Set(own);
        return all.filter((file) => !owned.has(file));
    };
    const found = await Promise.all([
        repository.list('ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--', ...headers),
        inSubmodules(),
    ]);
    return new Map(found.flat().map((file) => [file, { isAmbient: true }]));
}


/***/ }),

/***/ 21319:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DC: () => (/* binding */ isDated),
/* harmony export */   KH: () => (/* binding */ isReleaseTag),
/* harmony export */   S$: () => (/* binding */ compareNumbers),
/* harmony export */   Zy: () => (/* binding */ compareVersions),
/* harmony export */   cZ: () => (/* binding */ numbersOf),
/* harmony export */   yU: () => (/* binding */ nextVersion)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6644);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55235);


const collator = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .lazy */ .RZ)(() => new Intl.Collator('en', { numeric: true }));
const BEFORE_RELEASE = /^(?:[-._~]?(?:alpha|beta|rc|cr|pre|dev|snapshot|nightly|[abm]\d)|[-~][a-z])/i;
const RELEASE_OR_LATER = /^-(?:stable|final|release|ga|lts|post|patch|hotfix|fix|[pru]\d)/i;
/** The numbers of `v1.2.0`, `libfoo2-8_5_0` or `2024-01-15`, and whether what follows them marks a pre-release. */
function partsOf(tag) {
    const runs = [...tag.matchAll(/\d+(?:[._]\d+)+/g)];
    const [run] = runs.length > 0 ? runs : tag.matchAll(/\d+(?:-\d+)*/g);
    const suffix = run ? tag.slice(run.index + run[0].length) : '';
    return {
        prefix: tag.slice(0, run?.index),
        run: run?.[0].split(/\D/) ?? [],
        suffix,
        numbers: (run?.[0] ?? '').replace(/\D/g, '.').replace(/(\.0+)+$/, ''),
        isEarly: BEFORE_RELEASE.test(suffix) && !RELEASE_OR_LATER.test(suffix),
    };
}
/** Orders the names of versions. A pre-release comes before its release, and a patch letter after it. */
function compareVersions(a, b) {
    const [first, second] = [partsOf(a), partsOf(b)];
    return (collator().compare(first.numbers, second.numbers) ||
        Number(second.isEarly) - Number(first.isEarly) ||
        collator().compare(a, b));
}
/** Major, minor and patch number, as far as a version has them. */
const numbersOf = (version) => partsOf(version).run.map(Number);
/** Orders versions by their numbers alone, so `2.0` equals `v2.0.0-dev`. */
const compareNumbers = (a, b) => collator().compare(partsOf(a).numbers, partsOf(b).numbers);
/** A version that begins with a year promises nothing about compatibility. */
const isDated = (version) => (numbersOf(version)[0] ?? 0) >= 1970;
/** Whether a tag is named like a final release: `v1.2.3`, `lib-1_2_3`, `1.1.1w`, but not `v2-rc1` or `v1.5-kernel`. */
function isReleaseTag(tag) {
    const { prefix, run, suffix, isEarly } = partsOf(tag);
    const isFinal = /^([a-z]?|\+.*)$/.test(suffix) || RELEASE_OR_LATER.test(suffix);
    const hasVersion = run.length > 1 || (run.length === 1 && /^(v|r|release-?)?$/i.test(prefix));
    return hasVersion && isFinal && !isEarly && !/(^|[^a-z])(alpha|beta|rc|pre|dev|snapshot|nightly)\b|\//i.test(prefix);
}
/** The least version that may follow a tag. Below 1.0, a break raises the minor number and all else the patch number. */
function nextVersion(tag, bump) {
    const [major = 0, minor = 0, patch = 0] = numbersOf(tag);
    if (partsOf(tag).isEarly)
        return `${major}.${minor}.${patch}`;
    const level = isDated(tag) ? 0 : _model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .BUMPS */ .ou.indexOf(bump) - (major === 0 ? 1 : 0);
    if (_model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .BUMPS */ .ou[level] === 'major')
        return `${major + 1}.0.0`;
    return _model_report_js__WEBPACK_IMPORTED_MODULE_1__/* .BUMPS */ .ou[level] === 'minor' ? `${major}.${minor + 1}.0` : `${major}.${minor}.${patch + 1}`;
}


/***/ }),

/***/ 41300:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IH: () => (/* binding */ milder),
/* harmony export */   Vl: () => (/* binding */ doubtBecause),
/* harmony export */   kn: () => (/* binding */ isBreak),
/* harmony export */   oC: () => (/* binding */ SEVERITIES),
/* harmony export */   wD: () => (/* binding */ IMPACTS)
/* harmony export */ });
const SEVERITIES = ['error', 'warning', 'notice'];
/** Worst first. */
const IMPACTS = ['source', 'abi', 'behavior', 'addition'];
/** `because` completes "This is only a warning, because …". */
const doubtBecause = (because, ceiling = 'warning') => ({
    ceiling,
    because,
    sentence: `This is only a ${ceiling}, because ${because}.`,
});
const isBreak = (impact) => impact === 'source' || impact === 'abi';
const milder = (a, b) => (SEVERITIES.indexOf(a) > SEVERITIES.indexOf(b) ? a : b);


/***/ }),

/***/ 8247:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fL: () => (/* binding */ parseSeconds),
/* harmony export */   uK: () => (/* binding */ parseShard),
/* harmony export */   zq: () => (/* binding */ parseCount)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);

function parseCount(text, option) {
    if (/^[1-9]\d{0,3}$/.test(text))
        return Number(text);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${option}: "${text}" is not a positive whole number.`, 'Give a number such as 4.');
}
function parseSeconds(text, option) {
    if (/^\d{1,6}(\.\d+)?$/.test(text))
        return Number(text);
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${option}: "${text}" is not a number of seconds.`, 'Give a number such as 600, or 0 for no limit.');
}
function parseShard(text) {
    const [, index = 0, count = 0] = (/^(\d{1,4})\/(\d{1,4})$/.exec(text) ?? []).map(Number);
    if (index >= 1 && index <= count)
        return { index, count };
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`shard: "${text}" is not of the form i/n.`, 'Count from 1: the first of four is 1/4.');
}


/***/ }),

/***/ 55235:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QH: () => (/* binding */ LOOSENING_PREFIX),
/* harmony export */   _O: () => (/* binding */ emptyReport),
/* harmony export */   et: () => (/* binding */ exitStatusOf),
/* harmony export */   ou: () => (/* binding */ BUMPS)
/* harmony export */ });
/* unused harmony export INVOLVEMENTS */
const BUMPS = ['none', 'patch', 'minor', 'major'];
/** Why a header is in the report. */
const INVOLVEMENTS = (/* unused pure expression or super */ null && (['added', 'modified', 'renamed', 'deleted', 'affected', 'audited']));
const exitStatusOf = (report) => report.incomplete !== undefined ? 2 : report.verdict === 'fail' ? 1 : 0;
/** Notes are plain text in the JSON of shards, so this kind is known by how it begins. */
const LOOSENING_PREFIX = 'This change loosens';
const emptyReport = () => ({
    schemaVersion: 1,
    verdict: 'pass',
    bump: 'none',
    coverage: 'full',
    unchecked: [],
    headers: [],
    findings: [],
    compilers: [],
    notes: [],
});


/***/ }),

/***/ 45773:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ mayAffectBuild)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);

const BUILD_INPUT = /(^|\/)(configure|meson(_options\.txt|\.options)|\.?version(\.txt)?|(MODULE|WORKSPACE)(\.bazel)?|Make\w*\.\w+)$|\.(am|m4|mak|map|ver|vers|syms?|exp|lds|exports|version-script)$/i;
const TEMPLATE = /\.(h|hh|hpp|hxx)([._-]?in|(\.[\w-]+){1,2})$|\.(in|cmakein|meson|tmpl|template|generic|prebuilt|dist|sample|example)$/i;
/** Whether a build may read this file to decide what the headers are: a build file, a template, a list of symbols. */
const mayAffectBuild = (path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .isBuildFile */ .x4)(path) || BUILD_INPUT.test(path) || TEMPLATE.test(path);


/***/ }),

/***/ 79393:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ CONFIG_FILE),
/* harmony export */   p: () => (/* binding */ locateConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);




const CONFIG_FILE = '.headerproof.yml';
/** The configuration that was named, else the nearest one from `folder` up to the root. */
function locateConfig(tree, folder, named) {
    const exists = (file) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .isFile */ .fo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(tree.root, file)) || ((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isInTree */ .mx)(file) && tree.has(file));
    if (named !== undefined) {
        const file = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .treePath */ .ON)(tree.root, named);
        if (exists(file))
            return file;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The configuration file ${file} does not exist.`, 'Correct the path, or leave the option out.');
    }
    const found = [CONFIG_FILE, '.headerproof.yaml'].map((name) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .joinPath */ .uJ)(folder, name)).find(exists);
    return found ?? (folder === '' ? undefined : locateConfig(tree, (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .folderOf */ .yS)(folder)));
}


/***/ }),

/***/ 69729:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ readScope)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _git_base_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48531);
/* harmony import */ var _git_change_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65247);
/* harmony import */ var _git_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95090);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91933);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/* harmony import */ var _config_location_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79393);









/** A shallow clone lacks most names, so its origin is asked. Any other clone is taken at its word. */
async function namedCommit(repository, revision) {
    return (await repository.isShallow()) ? (0,_git_base_js__WEBPACK_IMPORTED_MODULE_1__/* .obtainRevision */ .bn)(repository, revision) : repository.commit(revision);
}
async function findBase(repository, options, head) {
    const revision = options.base ?? (await (0,_git_base_js__WEBPACK_IMPORTED_MODULE_1__/* .defaultBranch */ .OR)(repository));
    if (options.noMergeBase)
        return (await repository.findCommit(revision)) ?? namedCommit(repository, revision);
    // One call nearly always answers. The long way says which revision is unknown, and deepens a shallow clone.
    return ((await repository.ask('merge-base', '--end-of-options', revision, head ?? 'HEAD')) ??
        (0,_git_base_js__WEBPACK_IMPORTED_MODULE_1__/* .mergeBase */ .wu)(repository, await namedCommit(repository, revision), head ?? (await repository.commit('HEAD'))));
}
async function resolveBase(repository, options, head) {
    try {
        return await findBase(repository, options, head);
    }
    catch (error) {
        if (head !== undefined || (options.base ?? 'HEAD') !== 'HEAD' || (await repository.findCommit('HEAD')))
            throw error;
        // Before the first commit, every file is new.
        return (await repository.run('hash-object', '-t', 'tree', '/dev/null')).trim();
    }
}
async function resolveCommits(repository, options) {
    const head = options.head === undefined ? undefined : await repository.commit(options.head);
    return options.all ? { head } : { base: await resolveBase(repository, options, head), head };
}
function knownPath({ head, base }, absolute, named) {
    // Only the folder is resolved: the file may be a link, or deleted.
    const inTree = [absolute, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(absolute)), (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(absolute)), (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(absolute)]
        .map((candidate) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .treePath */ .ON)(head.root, candidate))
        .find(_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isInTree */ .mx);
    if (inTree === undefined)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${named} is not in the repository.`, 'Name a file or folder inside it.');
    const isIn = (tree) => [...(tree?.entries.keys() ?? [])].some((file) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isWithin */ .UO)(file, inTree));
    if ((0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .statOf */ ._N)(absolute) ?? (isIn(head) || isIn(base)))
        return inTree;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${named} is not in the repository: it does not exist.`, 'Name a file or folder by its path from the current folder; compiler flags go after --.');
}
async function readScope(repository, options) {
    const commits = await resolveCommits(repository, options);
    const change = await (0,_git_change_js__WEBPACK_IMPORTED_MODULE_2__/* .readChange */ .p)(repository, commits.base, commits.head, options.isCheckedOut, options.isStaged);
    const cwd = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(options.cwd);
    const named = options.config === undefined ? undefined : (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, options.config);
    const configFile = (0,_config_location_js__WEBPACK_IMPORTED_MODULE_7__/* .locateConfig */ .p)(change.head, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .treePath */ .ON)(repository.root, cwd), named);
    const paths = (options.paths ?? []).map((path) => knownPath(change, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(cwd, path), path));
    return { repository, commits, change, configFile, paths, ambient: (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_8__/* .lazy */ .RZ)(() => (0,_git_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .ambientFiles */ .sg)(repository)) };
}


/***/ }),

/***/ 14031:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ markdownCode),
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   EU: () => (/* binding */ fence),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   _b: () => (/* binding */ mermaidLabel),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   ju: () => (/* binding */ markdownMessage),
/* harmony export */   p7: () => (/* binding */ markdownText)
/* harmony export */ });
// Paths, symbols and compiler output are written by the author of the change. They stay text everywhere.
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;
const ZERO_WIDTH_SPACE = '&#8203;';
/** Without terminal controls and direction overrides. Line breaks stay. */
const printable = (text) => text.replace(UNPRINTABLE, '\ufffd');
const oneLine = (text) => printable(text.replace(/\r?\n/g, ' '));
/** For a runner's log, which obeys `::` at the start of a line and `##[` anywhere. */
const withoutCommands = (text) => text.replace(/^([^\S\n]*):(?=:)/gm, '$1: ').replace(/##(?=\[)/g, '## ');
const escapeHtml = (text) => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
/** Plain text in Markdown: no markup, HTML, mention, issue reference, emoji or link. */
function markdownText(text) {
    return oneLine(text).replace(/[&<>]|@|#(?=\d)|:(?=[\w/+-]+[:/])|(?<=www)\.|(?<=GH)-(?=\d)|[\\`*[\]|~$#]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/gi, (character) => {
        if ('&<>'.includes(character))
            return escapeHtml(character);
        return '@:.-'.includes(character)
            ? character + ZERO_WIDTH_SPACE
            : character === '#'
                ? `\\#${ZERO_WIDTH_SPACE}`
                : `\\${character}`;
    });
}
const ticksLongerThanIn = (text, least) => '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
function markdownCode(text, inTable = false) {
    const content = inTable
        ? oneLine(text)
            .replace(/\\(?=\\*\|)/g, '\u29f5')
            .replaceAll('|', '\\|')
        : oneLine(text);
    const ticks = ticksLongerThanIn(content, 1);
    const padding = content.includes('`') || content === '' ? ' ' : '';
    return ticks + padding + content + padding + ticks;
}
/** One of our messages, whose backticks mark code. */
const markdownMessage = (message, inTable = false) => message
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 1 ? markdownCode(part, inTable) : markdownText(part)))
    .map((part, index, all) => (part === '' && index > 0 && index < all.length - 1 ? ' ' : part))
    .join('');
function fence(language, text) {
    const ticks = ticksLongerThanIn(text, 3);
    return `${ticks}${language}\n${text === '' ? '' : `${printable(text).replace(/\n$/, '')}\n`}${ticks}`;
}
const mermaidLabel = (text) => `"${oneLine(text).replace(/[^\w ./+-]/gu, (character) => `#${character.codePointAt(0) ?? 63};`)}"`;
const encodePath = (path) => path
    .split('/')
    .map((part) => encodeURIComponent(part).replace(/[()'!*]/g, (character) => `%${character.charCodeAt(0).toString(16)}`))
    .join('/');


/***/ }),

/***/ 32794:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
const renderJson = (data) => `${JSON.stringify(data, undefined, 2)}\n`;


/***/ }),

/***/ 57994:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ causesOfGaps),
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   Vt: () => (/* binding */ bumpInWords),
/* harmony export */   f_: () => (/* binding */ isLoosening),
/* harmony export */   gD: () => (/* binding */ headlineOf),
/* harmony export */   jV: () => (/* binding */ publicSetOf),
/* harmony export */   pq: () => (/* binding */ countOf),
/* harmony export */   tx: () => (/* binding */ workDoneIn),
/* harmony export */   zC: () => (/* binding */ withStatus)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(41300);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55235);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);




// The sentences that every format shares.
const countOf = ({ findings }, severity) => findings.filter((finding) => finding.severity === severity).length;
const withStatus = ({ headers }, status) => headers.filter((header) => header.status === status);
/** "2 files were not fully checked"; undefined where the coverage is full. */
function shortfallOf(report) {
    const files = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(report.unchecked.map(({ path }) => path)).length;
    if (files === 0)
        return undefined;
    const skipped = withStatus(report, 'skipped').length;
    const checkedNothing = skipped > 0 && withStatus(report, 'checked').every(({ involvement }) => involvement === 'deleted');
    if (checkedNothing)
        return skipped === 1 ? 'the header could not be checked' : `none of the ${skipped} headers could be checked`;
    return `${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(files, 'file')} ${files === 1 ? 'was' : 'were'} not fully checked`;
}
/** The verdict and the coverage. */
function verdictOf(report) {
    if (report.incomplete !== undefined)
        return 'Could not finish; coverage is partial';
    const word = report.verdict === 'pass' ? 'Passed' : 'Failed';
    const shortfall = shortfallOf(report);
    if (report.headers.length + report.findings.length === 0 && !shortfall)
        return `${word}: ${report.base ? 'no header changed' : 'no headers to check'}`;
    const counts = _model_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .SEVERITIES */ .oC.filter((severity) => countOf(report, severity) > 0).map((severity) => (0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(countOf(report, severity), severity));
    const outcome = counts.length > 0 ? `${word} with ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(counts)}` : word;
    return `${outcome}; ${shortfall ? `coverage is partial: ${shortfall}` : 'coverage is full'}`;
}
/** What was not looked at may need more. */
const bumpInWords = ({ bump, coverage }) => coverage === 'partial' && bump !== 'major' ? `at least ${bump}` : bump;
const headlineOf = (report) => `${verdictOf(report)}${report.bump === 'none' ? '' : `; version bump: ${bumpInWords(report)}`}`;
function workDoneIn(report) {
    const skipped = withStatus(report, 'skipped').length;
    const declarations = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .sum */ .cz)(report.headers.map((header) => header.declarations ?? 0));
    const hasCompared = report.headers.some((header) => header.declarations !== undefined);
    return [
        `Checked ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(withStatus(report, 'checked').length, 'header')}${report.compilers.length > 0 ? ` with ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(report.compilers)}` : ''}`,
        ...(skipped > 0 ? [`skipped ${skipped}`] : []),
        ...(hasCompared ? [`compared ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .count */ .U9)(declarations, 'declaration')} with libclang ${report.libclang ?? ''}`] : []),
    ].join('; ');
}
/** What was not checked, by cause, the largest group first. */
const causesOfGaps = ({ unchecked }) => [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(unchecked, ({ kind, remedy }) => `${kind} ${remedy}`).values()]
    .sort((a, b) => b.length - a.length)
    .map((gaps) => ({
    kind: gaps[0].kind,
    remedy: gaps[0].remedy,
    reasons: [...(0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(gaps, ({ reason }) => reason)].map(([reason, same]) => ({
        reason,
        paths: same.map(({ path }) => path),
    })),
}));
const isLoosening = (note) => note.startsWith(_model_report_js__WEBPACK_IMPORTED_MODULE_3__/* .LOOSENING_PREFIX */ .QH);
/** Only where an API was compared. */
const publicSetOf = ({ publicHeaders, headers }) => publicHeaders !== undefined && headers.some((header) => header.interface)
    ? [`The public headers are ${publicHeaders}.`]
    : [];


/***/ }),

/***/ 65655:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(57336);
/* harmony import */ var picocolors__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picocolors__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14031);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57994);




const SCREEN_LINES = 20;
function renderFinding(finding, colours) {
    const { path, line, column, severity, message, rule, excerpt, before, after, witness } = finding;
    const paint = { error: colours.red, warning: colours.yellow, notice: colours.cyan }[severity];
    const tags = [rule, finding.impact, finding.preexisting ? 'preexisting' : undefined].filter(Boolean).join(', ');
    const lines = [
        `${colours.bold(`${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(path)}:${line}${column ? `:${column}` : ''}:`)} ${colours.bold(paint(`${severity}:`))} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(message)} ${colours.dim(`[${tags}]`)}`,
    ];
    if (excerpt !== undefined && before === undefined && after === undefined) {
        lines.push(`${String(line).padStart(5)} | ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(excerpt)}`);
        // Compilers count columns in bytes.
        const lead = column &&
            Buffer.from(excerpt)
                .subarray(0, column - 1)
                .toString()
                .replace(/[^\t]/gu, ' ');
        if (typeof lead === 'string')
            lines.push(`      | ${lead}${colours.green('^')}`);
    }
    if (before !== undefined && before !== after)
        lines.push(colours.red(`    was: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(before)}`));
    if (after !== undefined && before !== after)
        lines.push(colours.green(`    now: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(after)}`));
    if (witness)
        lines.push(colours.dim('    This compiles at the base and fails now:'), ...(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(witness)
            .trimEnd()
            .split('\n')
            .map((text) => `      | ${text}`));
    return lines;
}
function renderGaps({ reasons, remedy }, colours) {
    return [
        ...reasons.map(({ reason, paths }) => `${colours.yellow('not checked:')} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(`${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(paths, 8)}: ${paths.length > 1 ? 'each ' : ''}${reason}.`)}`),
        `    ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(remedy)}`,
    ];
}
function renderText(report, colour = false) {
    const colours = picocolors__WEBPACK_IMPORTED_MODULE_3___default().createColors(colour);
    const paint = report.verdict === 'fail' ? colours.red : report.coverage === 'partial' ? colours.yellow : colours.green;
    const headline = colours.bold(paint(`${(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .headlineOf */ .gD)(report)}.`));
    const lines = [
        ...report.findings.flatMap((finding) => renderFinding(finding, colours)),
        ...(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .causesOfGaps */ .B4)(report).flatMap((cause) => renderGaps(cause, colours)),
        ...report.notes.map((note) => `${colours.cyan('note:')} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(note)}`),
    ];
    const [first] = report.findings.filter(({ severity }) => severity !== 'notice');
    const closing = [
        // A terminal shows the end of a long report.
        ...(lines.length > SCREEN_LINES ? [headline] : []),
        ...(report.headers.length > 0 ? [`${(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .workDoneIn */ .tx)(report)}.`] : []),
        ...(0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .publicSetOf */ .jV)(report).map(_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN),
        ...(first ? [colours.dim(`For an example and its remedy: headerproof explain ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(first.rule)}`)] : []),
    ];
    return [headline, ...(lines.length > 0 ? ['', ...lines, ''] : []), ...closing, ''].join('\n');
}


/***/ }),

/***/ 51291:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(91933);
/* harmony import */ var _model_report_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55235);
/* harmony import */ var _project_scope_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69729);
/* harmony import */ var _plan_select_relevance_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67916);




/** Reviews a change. The engine is loaded only if the change can concern it. */
async function check(repository, options) {
    const started = performance.now();
    const scope = await (0,_project_scope_js__WEBPACK_IMPORTED_MODULE_1__/* .readScope */ .h)(repository, options);
    const isConfig = (path = '') => /^\.headerproof\.ya?ml$/.test((0,_model_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .baseName */ .Fl)(path));
    const isRelevant = scope.change.files.some(({ path, basePath }) => isConfig(path) || isConfig(basePath)) ||
        (await (0,_plan_select_relevance_js__WEBPACK_IMPORTED_MODULE_2__/* .mayConcernHeaders */ .c)(scope));
    // git lists them while the engine loads; a failure shows where they are awaited.
    if (isRelevant)
        scope.ambient().catch(() => undefined);
    if (options.all || isRelevant || scope.configFile !== undefined)
        return (await Promise.all(/* import() */[__webpack_require__.e(4006), __webpack_require__.e(1955), __webpack_require__.e(1238), __webpack_require__.e(8018), __webpack_require__.e(6942), __webpack_require__.e(6487), __webpack_require__.e(7785), __webpack_require__.e(4543), __webpack_require__.e(8746), __webpack_require__.e(5755), __webpack_require__.e(5402), __webpack_require__.e(9151), __webpack_require__.e(6437), __webpack_require__.e(9118)]).then(__webpack_require__.bind(__webpack_require__, 86437))).review(scope, options, started);
    return { ...(0,_model_report_js__WEBPACK_IMPORTED_MODULE_3__/* .emptyReport */ ._O)(), ...scope.commits, ...(options.shard && { shard: options.shard }) };
}


/***/ }),

/***/ 67916:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ mayConcernHeaders)
/* harmony export */ });
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(240);
/* harmony import */ var _model_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(91933);
/* harmony import */ var _project_build_files_build_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45773);



/** Whether a directive in any file names one of these, as when a header-only build includes a source. */
async function mayBeIncluded({ repository }, paths) {
    if (paths.length === 0 || paths.length > _limits_index_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.namesInGrep)
        return paths.length > 0;
    const patterns = paths.flatMap((path) => ['-e', `${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(path)}"`, '-e', `${(0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .baseName */ .Fl)(path)}>`]);
    return (await repository.ask('grep', '-l', '-I', '-F', '-e', '#', '--and', '(', ...patterns, ')')) !== undefined;
}
/** Whether a change needs a closer look. It is asked before the engine is loaded, so it goes by names alone. */
async function mayConcernHeaders(scope) {
    const { files, head, base, unreadSubmodules } = scope.change;
    const isLink = (path) => [head, base].some((tree) => tree?.entries.get(path)?.isLink);
    const concerns = (path) => (0,_model_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .mayBeHeader */ .g8)(path) || (0,_project_build_files_build_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .mayAffectBuild */ .R)(path) || isLink(path);
    if (unreadSubmodules.length > 0 || files.some(({ path, basePath = path }) => concerns(path) || concerns(basePath)))
        return true;
    return mayBeIncluded(scope, files.flatMap(({ basePath }) => basePath ?? []));
}


/***/ }),

/***/ 36845:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bw: () => (/* binding */ REPOSITORY),
/* harmony export */   Ko: () => (/* binding */ HOME_PAGE),
/* harmony export */   aq: () => (/* binding */ DOCS_URL)
/* harmony export */ });
/** Where headerproof is published. A placeholder until the repository has an owner; a test holds the docs to it. */
const REPOSITORY = 'headerproof/headerproof';
const HOME_PAGE = `https://github.com/${REPOSITORY}`;
const DOCS_URL = `${HOME_PAGE}/blob/main/docs`;


/***/ }),

/***/ 46273:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EE: () => (/* binding */ cleanUpOnExit),
/* harmony export */   YO: () => (/* binding */ beforeExit),
/* harmony export */   an: () => (/* binding */ withCancellation),
/* harmony export */   yy: () => (/* binding */ temporaryFolder)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(240);




const pending = new Set();
/** Runs `action` if the process ends first. Returns a function that withdraws it. */
function beforeExit(action) {
    pending.add(action);
    return () => pending.delete(action);
}
/** Work that wants to hear of a signal, so that it can report what it knows. */
let cancellable;
let statusOfSignal;
/** Runs `work`, which a first signal asks to finish. The process then ends with that signal's status. */
async function withCancellation(work) {
    cancellable = new AbortController();
    try {
        return await work(cancellable.signal);
    }
    finally {
        cancellable = undefined;
    }
}
function onSignal(signal) {
    const isFirst = statusOfSignal === undefined;
    statusOfSignal = 128 + (node_os__WEBPACK_IMPORTED_MODULE_1___default().constants).signals[signal];
    if (!cancellable || !isFirst)
        process.exit();
    cancellable.abort();
    setTimeout(() => process.exit(), _limits_index_js__WEBPACK_IMPORTED_MODULE_3__/* .LIMITS */ .b1.cancellationSeconds * 1000).unref();
}
/** Makes an exit or a cancellation take child processes and temporary folders with it. */
function cleanUpOnExit() {
    process.on('exit', () => {
        for (const action of [...pending].reverse())
            action();
        if (statusOfSignal !== undefined)
            process.exitCode = statusOfSignal;
    });
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.on(signal, onSignal);
}
function temporaryFolder() {
    // Only the native call turns Windows' short names (RUNNER~1) into the long ones that paths are compared by.
    const folder = node_fs__WEBPACK_IMPORTED_MODULE_0___default().realpathSync.native(node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), 'headerproof-')));
    const remove = () => {
        withdraw();
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    };
    const withdraw = beforeExit(remove);
    return { path: folder, remove };
}


/***/ }),

/***/ 5470:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ withProgress)
/* harmony export */ });
/* harmony import */ var _model_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5086);

const INTERVAL_SECONDS = 30;
/** Runs `work`, and logs how far it has come twice a minute, so that a long run is not taken for a hung one. */
async function withProgress(log, work) {
    let state = 'Still preparing';
    let seconds = 0;
    const timer = setInterval(() => {
        seconds += INTERVAL_SECONDS;
        log(`${state} after ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .thousands */ .oh)(seconds)} s.`);
    }, INTERVAL_SECONDS * 1000);
    try {
        return await work((done, total) => {
            state = `Checked ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .thousands */ .oh)(done)} of ${(0,_model_text_js__WEBPACK_IMPORTED_MODULE_0__/* .thousands */ .oh)(total)} files`;
        });
    }
    finally {
        clearInterval(timer);
    }
}


/***/ })

};
