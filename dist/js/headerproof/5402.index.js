export const id = 5402;
export const ids = [5402,4306];
export const modules = {

/***/ 4306:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseSnapshot: () => (/* binding */ parseSnapshot),
/* harmony export */   printSnapshot: () => (/* binding */ printSnapshot),
/* harmony export */   sectionLine: () => (/* binding */ sectionLine)
/* harmony export */ });
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6644);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);


const SNAPSHOT_FORMAT = 1;
const SECTION = '//// ';
function printSnapshot({ withAbi, clang, sections }) {
    const banner = `// headerproof api, format ${SNAPSHOT_FORMAT}, clang ${clang}${withAbi ? ', with ABI' : ''}\n// Update with: headerproof api --write${withAbi ? ' --abi' : ''}\n`;
    return (banner +
        [...sections]
            .sort(([a], [b]) => (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .compareText */ .n6)(a, b))
            .map(([header, text]) => `\n${SECTION}${header}\n${text && `${text}\n`}`)
            .join(''));
}
function parseSnapshot(text, file) {
    const [banner = '', ...parts] = text.replace(/\r\n?/g, '\n').split(new RegExp(`^${SECTION}`, 'm'));
    const [, format, clang, abi] = /^\/\/ headerproof api, format (\d+), clang (\d+)(, with ABI)?/.exec(banner) ?? [];
    if (!format)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${file}:1: this is not an API snapshot.`, 'Move it away and run `headerproof api --write`, or point `api-snapshot` elsewhere.');
    if (Number(format) > SNAPSHOT_FORMAT)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${file}:1: format ${format} is newer than this release reads.`, 'Upgrade headerproof.');
    const sections = parts.map((part) => {
        const [header = '', ...lines] = part.split('\n');
        return [header, lines.join('\n').trim()];
    });
    return { withAbi: abi !== undefined, clang: Number(clang), sections: new Map(sections) };
}
/** The line where a header's section begins. */
const sectionLine = (text, header) => text.split(/\r?\n/).indexOf(SECTION + header) + 1 || 1;


/***/ }),

/***/ 85402:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  SavedListing: () => (/* binding */ SavedListing),
  sectionOf: () => (/* binding */ sectionOf),
  snapshotPath: () => (/* binding */ snapshotPath)
});

// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/api/surface/vtable.ts
var vtable = __webpack_require__(57552);
;// CONCATENATED MODULE: ./src/api/surface/listing.ts




const indent = (lines) => lines.map((line) => (line ? `  ${line}` : line));
/** The order of fields and virtual functions is part of the interface; any other order is not. */
const isPositional = (declaration) => declaration.kind === 'field' || (declaration.kind === 'function' && declaration.isVirtual === true);
function inStableOrder(declarations) {
    const rank = ({ kind }) => kind === 'macro' ? 0 : kind === 'function' ? 3 : kind === 'variable' ? 2 : 1;
    const free = declarations.filter((declaration) => !isPositional(declaration));
    return [
        ...free.sort((a, b) => rank(a) - rank(b) || (0,collections/* compareText */.n6)(a.name, b.name) || (0,collections/* compareText */.n6)(a.text, b.text)),
        ...declarations.filter(isPositional),
    ];
}
function docLines({ doc }) {
    const lines = (doc ?? '').split(/\r?\n/).map((line) => line
        .replace(/^\s*(\/\/[/!]?<?|\/\*[*!]?<?|\*(?!\/))? ?/, '')
        .replace(/\s*\*+\/\s*$/, '')
        .replace(/\\$/, '')
        .trimEnd());
    return lines
        .join('\n')
        .trim()
        .split('\n')
        .filter((_, __, all) => all.join('') !== '')
        .map((line) => `/// ${line}`.trimEnd());
}
/** Prints public declarations the way a header would, without bodies. */
class Listing {
    surface;
    withAbi;
    constructor(surface, withAbi) {
        this.surface = surface;
        this.withAbi = withAbi;
    }
    /** The hidden records and enums that these declarations expose. */
    exposedBy(offered) {
        const { surface } = this;
        const isExposed = (declaration) => surface.isHidden(declaration) && surface.declarations.includes(declaration);
        const next = (declaration) => {
            if (declaration.kind === 'record')
                return surface.offeredMembers(declaration);
            const target = declaration.kind === 'alias' || declaration.kind === 'field'
                ? surface.definitionOf(declaration.type)
                : undefined;
            return target && isExposed(target) ? [target] : [];
        };
        return [...(0,collections/* reach */.gl)(offered, next).keys()].filter(isExposed);
    }
    lines(belongs) {
        const offered = this.surface.offered().filter(({ path }) => belongs(path));
        const scopes = (0,collections/* groupBy */.$z)([...offered, ...this.exposedBy(offered)], (declaration) => (this.withAbi ? declaration.abiNamespace : undefined) ?? declaration.scope);
        return [...scopes]
            .sort(([a], [b]) => (0,collections/* compareText */.n6)(a, b))
            .flatMap(([, declarations]) => [...(0,collections/* groupBy */.$z)(declarations, ({ scope }) => scope)].flatMap(([scope, members]) => {
            const body = inStableOrder(members).flatMap((declaration) => this.print(declaration));
            const abi = this.withAbi && members[0].abiNamespace ? ` // inline: ${members[0].abiNamespace}` : '';
            return scope ? [`namespace ${scope} {${abi}`, ...body, '}'] : body;
        }));
    }
    print(declaration, owner) {
        const mark = declaration.deprecated ? '[[deprecated]] ' : '';
        const facts = this.withAbi ? this.abiFacts(declaration, owner) : '';
        const note = facts && ` // ${facts}`;
        const head = [...docLines(declaration)];
        switch (declaration.kind) {
            case 'macro':
                return [
                    declaration.parameters
                        ? `#define ${declaration.name}(${declaration.parameters.join(', ')})`
                        : declaration.text,
                ];
            case 'enum': {
                const enumerators = declaration.enumerators.flatMap((one) => [
                    ...docLines(one),
                    `${this.withAbi ? one.text : one.name},`,
                ]);
                return [...head, `${mark}${declaration.text} {${note}`, ...indent(enumerators), '};'];
            }
            case 'record':
                return declaration.isComplete
                    ? [...head, `${mark}${declaration.text} {${note}`, ...this.members(declaration), '};']
                    : [...head, `${declaration.text};`];
            default: {
                const isNested = declaration.kind === 'field' && declaration.name.includes('.');
                const text = isNested
                    ? declaration.type.declarator.replace('@', declaration.name)
                    : (0,model_text/* truncate */.xv)(declaration.text, limits/* LIMITS */.b1.declarationLength)
                        .replace(/^(inline|extern) /, '')
                        .replace(/ \/\* (requires .*) … \*\/$/, ' /* $1 */');
                return [
                    ...head,
                    `${mark}${declaration.kind === 'function' && declaration.role === 'friend' ? 'friend ' : ''}${text};${note}`,
                ];
            }
        }
    }
    members(record) {
        const members = this.surface.offeredMembers(record);
        return ['public', 'protected'].flatMap((access) => {
            const section = inStableOrder(members.filter((member) => member.access === access)).flatMap((member) => this.print(member, record));
            const label = section.length > 0 && (access === 'protected' || record.tag === 'class') ? [`${access}:`] : [];
            return [...label, ...indent(section)];
        });
    }
    abiFacts(declaration, owner) {
        if (declaration.kind === 'record' && declaration.size !== undefined)
            return `size ${declaration.size}, alignment ${declaration.alignment ?? 1}`;
        if (declaration.kind === 'enum')
            return declaration.size === undefined ? '' : `size ${declaration.size}`;
        if (declaration.kind === 'field' && declaration.offset !== undefined) {
            return declaration.bitWidth === undefined
                ? `offset ${declaration.offset / 8}`
                : `bit offset ${declaration.offset}`;
        }
        const slot = declaration.kind === 'function' && owner
            ? (0,vtable/* slotsOf */.nK)(this.surface, owner).map(vtable/* overloadKey */.OZ).indexOf((0,vtable/* overloadKey */.OZ)(declaration))
            : -1;
        return slot < 0 ? '' : `slot ${slot}`;
    }
}

// EXTERNAL MODULE: ./src/api/surface/snapshot.ts
var snapshot = __webpack_require__(4306);
// EXTERNAL MODULE: ./src/compile/workspace/workspace.ts + 62 modules
var workspace_workspace = __webpack_require__(67846);
// EXTERNAL MODULE: ./src/conventions/declaration-names.ts
var declaration_names = __webpack_require__(16725);
// EXTERNAL MODULE: ./src/project/header-parts.ts
var header_parts = __webpack_require__(42831);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/rules/stage-rules.ts
var stage_rules = __webpack_require__(25343);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/review/stages/api/run-rules.ts + 8 modules
var run_rules = __webpack_require__(49998);
;// CONCATENATED MODULE: ./src/review/stages/api/check-snapshot.ts










const snapshotPath = ({ config }) => (0,files/* joinPath */.uJ)(config.folder, config.settings['api-snapshot']);
/** What a header offers: its own declarations, and those of the parts and private headers that it is first to reach. */
function sectionOf(project, header, unit, language, withAbi) {
    const ownerOf = (0,collections/* memoize */.Bj)((file) => (0,header_parts.isEntryPoint)(project, file)
        ? file
        : [...project.graph.reaching([file]).keys()].find((path) => project.graph.isHeader(path) && (0,header_parts.isEntryPoint)(project, path)));
    const lines = new Listing((0,run_rules/* surfaceOf */.lI)({ project, header, unit }, language, declaration_names/* UNLISTED */.ne), withAbi).lines((file) => (ownerOf(file) ?? header) === header);
    return (0,report_escape/* printable */.g$)(lines.join('\n'));
}
/** A listing may hold control characters, or replacement characters where a header is in a legacy code page. */
function isSameSection(saved, current) {
    if (saved === undefined || current === undefined)
        return saved === current;
    const blurred = (text) => (0,report_escape/* printable */.g$)(text).replace(/[^\p{ASCII}]+/gu, '?');
    // Some versions of clang print C's `f(void)` as `f()`.
    const [old, now] = [saved.replaceAll('(void)', '()'), current.replaceAll('(void)', '()')];
    return (0,report_escape/* printable */.g$)(old) === now || (old.includes('\ufffd') && blurred(old) === blurred(now));
}
/** The committed listing, to hold the headers of a review against. */
class SavedListing {
    project;
    file;
    text;
    snapshot;
    clang;
    constructor(project, file, text, snapshot, 
    /** The major version of this run's libclang. */
    clang) {
        this.project = project;
        this.file = file;
        this.text = text;
        this.snapshot = snapshot;
        this.clang = clang;
    }
    static async read(workspace) {
        const { project } = workspace.head;
        const file = snapshotPath(workspace);
        if (!project.tree.has(file))
            return undefined;
        await project.tree.load([file]);
        const text = project.files.text(file);
        const parser = await workspace.tools.parserFor({ configuration: (0,workspace_workspace.configurationsOf)(workspace)[0] });
        return new SavedListing(project, file, text, (0,snapshot.parseSnapshot)(text, file), (await parser?.clang.version())?.major);
    }
    /** Without a unit, the header is gone. */
    check(header, parsed) {
        const { withAbi, sections, clang } = this.snapshot;
        const current = parsed && sectionOf(this.project, header, parsed.unit, parsed.language, withAbi);
        if (isSameSection(sections.get(header), current))
            return [];
        const isOtherClang = parsed !== undefined && this.clang !== clang && sections.has(header);
        const uncertainty = isOtherClang
            ? ` It was written with clang ${clang}, which may print declarations differently from clang ${this.clang ?? clang}.`
            : '';
        const message = `This listing no longer matches ${header}. Run \`headerproof api --write${withAbi ? ' --abi' : ''}\` and commit the result.${uncertainty}`;
        return [
            {
                rule: stage_rules/* staleApiSnapshot */.aZ.id,
                path: this.file,
                line: (0,snapshot.sectionLine)(this.text, header),
                key: header,
                message,
                doubts: isOtherClang ? [{ ceiling: 'notice' }] : [],
            },
        ];
    }
}


/***/ }),

/***/ 49998:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  RK: () => (/* binding */ declarationsOf),
  lI: () => (/* binding */ surfaceOf),
  QD: () => (/* binding */ suspicionsOf)
});

// EXTERNAL MODULE: ./src/model/collections.ts
var collections = __webpack_require__(6644);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/api/surface/affected.ts
var affected = __webpack_require__(41362);
;// CONCATENATED MODULE: ./src/api/diff/made-up.ts



/** Whether a declaration of the symbol names something from a stub, itself or through what it uses. */
function dependenceIn(surface, madeUp) {
    const mentions = new affected/* Mentions */.MW(surface);
    const isTouched = (declaration) => [...mentions.namesIn(declaration)].some((name) => madeUp.has(name));
    return (symbol) => [...(0,collections/* reach */.gl)(surface.lookup(symbol), (user) => mentions.usedBy(user)).keys()].some(isTouched);
}
/** Tells the suspicions that rest on the stand-in for a missing library, whose types, sizes and values are invented. */
function restsOnMadeUp({ base, head }, madeUp) {
    const sides = [base, head].map((surface) => dependenceIn(surface, madeUp));
    const madeUpIn = (text) => (0,model_text/* identifiersIn */.UX)(text)
        .filter((name) => madeUp.has(name))
        .join();
    const mayInherit = (member) => head
        .lookup(member.scope)
        .some((owner) => owner.kind === 'record' && owner.bases.some(({ type }) => madeUpIn(type.canonical) !== ''));
    return ({ symbol, before, after, unproved, isSearch, inquiry }) => {
        if (madeUp.size === 0 || unproved === 'addition')
            return false;
        if (after === undefined)
            return madeUp.has(symbol) || base.lookup(symbol).some(mayInherit);
        if (before !== undefined && madeUpIn(before) !== madeUpIn(after))
            return true;
        const isMeasured = isSearch === true || inquiry !== undefined || unproved === 'abi';
        return isMeasured && sides.some((dependsOnMadeUp) => dependsOnMadeUp(symbol));
    };
}

// EXTERNAL MODULE: ./src/limits/index.ts + 9 modules
var limits = __webpack_require__(240);
;// CONCATENATED MODULE: ./src/api/diff/spelling.ts


const BY_POSITION = /\$(\d+)_(\d+)/g;
/** The names of the template parameters that are in scope at a symbol, outermost list first. */
function listsAround(surface, symbol) {
    const ends = [...symbol.matchAll(/::|$/g)].map(({ index }) => index);
    return ends.flatMap((end) => {
        const template = surface.lookup(symbol.slice(0, end)).find((one) => one.template?.length)?.template;
        return template ? [template.map(({ name }) => name)] : [];
    });
}
/** Types are compared with template parameters by position, `$0_0`; people are told their names. */
function withParameterNames({ base, head }, suspicion) {
    const { symbol, what, fold } = suspicion;
    if (!`${symbol}${what}`.includes('$'))
        return suspicion;
    const sides = [base, head].map((surface) => listsAround(surface, symbol));
    const named = (text) => text.replace(BY_POSITION, (_, depth, index, offset) => {
        const isNewType = / to `[^`]*$/.test(text.slice(0, offset));
        const names = (isNewType ? sides.toReversed() : sides).map((lists) => lists[Number(depth)]?.[Number(index)]);
        return names.find(Boolean) ?? 'T';
    });
    return {
        ...suspicion,
        symbol: named(symbol),
        what: named(what),
        fold: fold && { ...fold, symbol: named(fold.symbol), what: named(fold.what) },
    };
}
function shown(surface, text) {
    const short = text && (0,model_text/* truncate */.xv)(text, limits/* LIMITS */.b1.declarationLength);
    if (surface.language !== 'c')
        return short;
    // Older libclangs print `f(void)` as `f()`, which in C is another declaration. Stored listings keep that spelling.
    return short?.replace(/\b(\w+)\(\)/, (call, name) => surface.lookup(name).some((one) => one.kind === 'function' && !one.isUnprototyped) ? `${name}(void)` : call);
}
/** A suspicion with its declarations written for people to read. */
const readable = (pairing, suspicion) => ({
    ...withParameterNames(pairing, suspicion),
    before: shown(pairing.base, suspicion.before),
    after: shown(pairing.head, suspicion.after),
});

// EXTERNAL MODULE: ./src/api/probes/client-code.ts
var client_code = __webpack_require__(17845);
// EXTERNAL MODULE: ./src/api/surface/base-templates.ts
var base_templates = __webpack_require__(11213);
;// CONCATENATED MODULE: ./src/api/surface/counterparts.ts
const isTag = (declaration) => declaration.kind === 'record' || declaration.kind === 'enum';
/** A specialisation is named by its arguments, but not by what it calls its parameters or by those left to default. */
function specialisationKey(key, { kind, qualified, template = [] }, surface) {
    if (kind !== 'record' || !key.endsWith('>'))
        return key;
    const names = template.map(({ name }) => name);
    const primary = surface.lookup(qualified.replace(/<.*/s, ''))[0]?.template ?? [];
    return primary
        .reduceRight((rest, { default: fallback }) => fallback === undefined ? rest : rest.replace(new RegExp(`, ${fallback.replace(/\W/g, '\\$&')} ?>$`), '>'), key)
        .replaceAll(' >', '>')
        .replace(/(?<=<.*)\b\w+/g, (word) => (names.includes(word) ? `$${names.indexOf(word)}` : word));
}
/** Tells whether a type or function of the base is the same as one of the head, where types may have new names. */
class Counterparts {
    base;
    head;
    /** Types that live on under another name. */
    renames = new Map();
    constructor(base, head) {
        this.base = base;
        this.head = head;
        this.findRenames();
    }
    findRenames() {
        for (const before of this.base.all()) {
            const old = before.kind === 'alias' ? this.base.definitionOf(before.type) : before;
            if (!old || !isTag(old) || old.template || this.head.lookup(old.qualified).some(isTag))
                continue;
            const [name] = this.head.lookup(before.qualified).flatMap((now) => this.typeNamedBy(now) ?? []);
            if (name !== undefined)
                this.renames.set(old.qualified, name);
        }
    }
    /** The record or enum that an alias or a macro of the head stands for. */
    typeNamedBy(now) {
        if (now.kind === 'macro')
            return this.head.lookup(now.body).some(isTag) ? now.body : undefined;
        return now.kind === 'alias' && now.type.names ? now.type.canonical : undefined;
    }
    /** A canonical type of the base, as the head would spell it. */
    translate(canonical) {
        return this.renames.size === 0
            ? canonical
            : canonical.replace(/\w+(::\w+)*/g, (name) => this.renames.get(name) ?? name);
    }
    isSameType(before, after) {
        return this.translate(before.canonical) === after.canonical;
    }
    hasSameParameters(before, after) {
        return (before.parameters.length === after.parameters.length &&
            Boolean(before.isVariadic) === Boolean(after.isVariadic) &&
            before.parameters.every(({ type }, index) => this.translate(type.canonical) === after.parameters[index]?.type.canonical));
    }
    /** From 1000 on, it is the same overload. */
    likeness(before, after) {
        if (before.kind !== 'function' || after.kind !== 'function')
            return Number(before.text === after.text);
        const isSameOverload = this.hasSameParameters(before, after) &&
            before.qualifiers === after.qualifiers &&
            before.specialisation === after.specialisation &&
            !before.template === !after.template;
        const shared = before.parameters.filter(({ type }, index) => this.translate(type.canonical) === after.parameters[index]?.type.canonical).length;
        const details = Number(before.text === after.text) * 2 + Number(this.isSameType(before.result, after.result));
        return isSameOverload
            ? 1000 + details
            : shared * 2 - Math.abs(before.parameters.length - after.parameters.length) + details;
    }
}

// EXTERNAL MODULE: ./src/api/surface/surface.ts
var surface = __webpack_require__(32063);
;// CONCATENATED MODULE: ./src/api/surface/renames.ts




/** What a declaration is besides its name. */
function shapeOf(declaration) {
    switch (declaration.kind) {
        case 'function':
            return [
                declaration.result.canonical,
                ...declaration.parameters.map(({ type }) => type.canonical),
                declaration.qualifiers,
            ].join();
        case 'field':
            return `${declaration.type.canonical} ${declaration.offset ?? ''}`;
        case 'variable':
        case 'alias':
            return declaration.type.canonical;
        case 'enumerator':
            return declaration.value ?? '';
        case 'macro':
            return `${declaration.parameters?.join() ?? ''} ${declaration.body}`;
        case 'record':
            return declaration.members.map(surface/* memberKey */.S7).join();
        case 'enum':
            return declaration.enumerators.map(({ name }) => name).join();
        default:
            return '';
    }
}
/** Among several candidates, a prefix that all of them share says nothing. */
function differLittle(a, b) {
    const shared = Array.from(a).findIndex((letter, index) => letter !== b[index]);
    return shared < 0 || shared === b.length || (0,model_text/* areSimilar */.MM)(a.slice(shared), b.slice(shared));
}
const placeOf = ({ scope, kind }, site) => `${site.owner || scope} ${kind}`;
/** The unclaimed additions of one shape and scope. A new name is looked for near the old, in the file and the alphabet. */
class Newcomers {
    unclaimed;
    byName;
    names;
    byLine;
    constructor(additions, unclaimed) {
        this.unclaimed = unclaimed;
        this.byName = [...additions].sort((a, b) => (0,collections/* compareText */.n6)(a.after.name, b.after.name));
        this.names = this.byName.map(({ after }) => after.name);
        this.byLine = (0,collections/* groupBy */.$z)(additions, ({ after }) => `${after.path}:${after.line}`);
    }
    onLineOf({ path, line }) {
        return (this.byLine.get(`${path}:${line}`) ?? [])
            .slice(0, limits/* LIMITS */.b1.renameNeighbours)
            .filter((one) => this.unclaimed.has(one));
    }
    near(declaration) {
        const place = (0,collections/* lowerBound */.yz)(this.names, declaration.name);
        const neighbours = this.byName.slice(Math.max(0, place - limits/* LIMITS */.b1.renameNeighbours), place + limits/* LIMITS */.b1.renameNeighbours);
        return (0,collections/* unique */.Am)([...this.onLineOf(declaration), ...neighbours.filter((one) => this.unclaimed.has(one))]);
    }
}
function successorAmong(newcomers, before) {
    // Many functions share a signature, but few types share all their members.
    const isTelling = ['field', 'enumerator', 'record', 'enum'].includes(before.kind) && shapeOf(before) !== '';
    const candidates = newcomers.near(before);
    const [inPlace] = newcomers.onLineOf(before);
    if (inPlace && (isTelling || candidates.length === 1))
        return inPlace;
    return candidates.find(({ after }) => candidates.length === 1 ? isTelling || (0,model_text/* areSimilar */.MM)(before.name, after.name) : differLittle(before.name, after.name));
}
/** Gives each removal that looks like a rename its successor, and returns the additions that are left. */
function claimSuccessors(removed, added, translate) {
    const unclaimed = new Set(added);
    const byShape = (0,collections/* groupBy */.$z)(added.filter(({ namesakes }) => namesakes.length === 0), ({ after, site }) => `${placeOf(after, site)} ${shapeOf(after)}`);
    const newcomersOf = (0,collections/* memoize */.Bj)((shape) => new Newcomers(byShape.get(shape) ?? [], unclaimed));
    for (const removal of removed) {
        const { before, site, namesakes } = removal;
        if (namesakes.length > 0 || />$|^using /.test(before.name))
            continue;
        const match = successorAmong(newcomersOf(`${placeOf(before, site)} ${translate(shapeOf(before))}`), before);
        if (!match)
            continue;
        removal.successor = match.after;
        unclaimed.delete(match);
    }
    return [...unclaimed];
}

// EXTERNAL MODULE: ./src/api/surface/samples/template-use.ts
var template_use = __webpack_require__(51774);
// EXTERNAL MODULE: ./src/api/surface/samples/template-samples.ts
var template_samples = __webpack_require__(71942);
;// CONCATENATED MODULE: ./src/api/surface/pairing.ts







class InnerSite {
    owner;
    isTemplate;
    ways;
    record;
    constructor(owner, isTemplate, ways, record) {
        this.owner = owner;
        this.isTemplate = isTemplate;
        this.ways = ways;
        this.record = record;
    }
    get holders() {
        return this.ways();
    }
}
class KeptPair {
    before;
    after;
    site;
    symbol;
    ways;
    isUnnameable;
    known;
    constructor(before, after, site, symbol, ways) {
        this.before = before;
        this.after = after;
        this.site = site;
        this.symbol = symbol;
        this.ways = ways;
        this.isUnnameable = ways === 'none';
    }
    get instances() {
        return (this.known ??= this.ways === 'none' ? [] : (this.ways?.() ?? (0,template_samples/* instancesOf */.sG)(this.before, this.site.holders)));
    }
}
const isUnnamedEnum = (declaration) => declaration.kind === 'enum' && declaration.name === '';
/** Matches the public declarations of two surfaces by the names that a client would use. */
class Pairing extends Counterparts {
    kept = [];
    removed = [];
    added = [];
    visited = new Set();
    claimed = new Set();
    exposing = [];
    knownAtTop = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)((0,surface/* withEnumerators */.oh)(this.base.declarations), (one) => specialisationKey(one.qualified, one, this.head)));
    constructor(base, head, habits) {
        super(base, head);
        const holders = [{ type: '', bindings: {}, depth: 0, useOf: (0,template_use/* templateUsesIn */.qe)(base, habits) }];
        this.pairScope(base.offered(), head.declarations, head.offered(), { owner: '', holders, isTemplate: false });
        // Last, so that a type with a public name of its own is compared under that name.
        for (const pair of this.exposing)
            this.pairExposed(pair);
        const added = this.added.filter(({ after }) => !this.claimed.has(after));
        this.added = claimSuccessors(this.removed, added, (type) => this.translate(type));
    }
    byBefore = (0,collections/* lazy */.RZ)(() => new Map(this.kept.map((pair) => [pair.before, pair])));
    keptByKind = (0,collections/* lazy */.RZ)(() => (0,collections/* groupBy */.$z)(this.kept, ({ before, after }) => (before.kind === after.kind ? before.kind : undefined)));
    pairOf(before) {
        return this.byBefore().get(before);
    }
    pairScope(old, reachable, offered, site) {
        const keyOf = (declaration) => specialisationKey(site.owner ? (0,surface/* memberKey */.S7)(declaration) : declaration.qualified, declaration, this.head);
        const symbolOf = (declaration) => site.owner && !(declaration.kind === 'function' && declaration.role === 'friend')
            ? `${site.owner}::${declaration.name}`
            : declaration.qualified;
        const loose = (declarations) => declarations.flatMap((one) => (one.kind === 'enum' && isUnnamedEnum(one) ? one.enumerators : one));
        const before = (0,collections/* groupBy */.$z)(loose(old), keyOf);
        const now = (0,collections/* groupBy */.$z)((0,surface/* withEnumerators */.oh)(reachable), keyOf);
        const paired = new Set();
        for (const [key, group] of before) {
            const namesakes = now.get(key) ?? [];
            const [only] = namesakes;
            if (group.length === 1 && namesakes.length === 1 && only?.kind === group[0].kind && only.text === group[0].text) {
                paired.add(only);
                this.keep(group[0], only, site, symbolOf(group[0]));
                continue;
            }
            const waiting = new Set(group);
            // Exact overloads first; what is left over on both sides changed.
            for (const least of [1002, 1000, -Infinity]) {
                for (const one of waiting) {
                    const match = (0,collections/* best */.bE)(namesakes.filter((other) => other.kind === one.kind && !paired.has(other)), (other) => this.likeness(one, other));
                    if (!match ||
                        this.likeness(one, match) < least ||
                        (one.kind === 'function' && least < 0 && !this.mayHaveBecome(one, match)))
                        continue;
                    waiting.delete(one);
                    paired.add(match);
                    this.keep(one, match, site, symbolOf(one));
                }
            }
            for (const one of waiting) {
                const heir = this.heirOf(one, namesakes);
                const macros = site.owner ? [] : this.head.lookup(one.name).filter(({ kind }) => kind === 'macro');
                if (heir)
                    this.keep(one, heir, site, symbolOf(one));
                else
                    this.removed.push({ before: one, site, symbol: symbolOf(one), namesakes: (0,collections/* unique */.Am)([...namesakes, ...macros]) });
            }
        }
        const unpaired = loose(offered).filter((after) => !paired.has(after));
        if (unpaired.length === 0)
            return;
        const members = site.record ? [...site.record.before.members, ...this.base.inheritedBy(site.record.before)] : old;
        const known = site.owner ? (0,collections/* groupBy */.$z)((0,surface/* withEnumerators */.oh)(members), keyOf) : this.knownAtTop();
        for (const after of unpaired) {
            const namesakes = known.get(keyOf(after)) ?? [];
            const isNew = after.kind === 'function'
                ? !namesakes.some((other) => other.kind === 'macro')
                : namesakes.every((other) => other.access === 'private' || (other.kind === 'record' && !other.isComplete));
            const isRedeclared = after.kind === 'function' &&
                namesakes.some((other) => other.access !== 'private' && this.likeness(other, after) >= 1000);
            if (isNew && !isRedeclared && (site.owner || !this.wasMember(after)))
                this.added.push({ after, site, symbol: symbolOf(after), namesakes });
        }
    }
    /** What a class that became a namespace had as a member is not new. */
    wasMember(after) {
        return (this.base.lookup(after.scope).some(({ kind }) => kind === 'record') &&
            this.base
                .lookup(after.qualified)
                .some((old) => old.access === 'public' && (old.kind !== 'function' || this.likeness(old, after) >= 1000)));
    }
    /** A removed overload is not the earlier form of one that only came into view, or that nobody can call. */
    mayHaveBecome(before, after) {
        if (after.kind !== 'function' || (after.isDeleted && !before.isDeleted))
            return false;
        if ((before.isBorrowed && !after.isBorrowed) || (before.role === 'friend') !== (after.role === 'friend'))
            return false;
        return !this.base.lookup(after.qualified).some((other) => other !== before && other.text === after.text);
    }
    /** The record or enum that a type's old name is now an alias of. */
    heirOf(before, namesakes) {
        const renamed = namesakes.some(({ kind }) => kind === 'macro') ? this.renames.get(before.qualified) : undefined;
        if (renamed !== undefined)
            return this.head.lookup(renamed).find(({ kind }) => kind === before.kind);
        const alias = isTag(before) ? namesakes.find((other) => other.kind === 'alias') : undefined;
        const heir = alias && this.head.definitionOf(alias.type);
        const lostItsKeyword = isTag(before) && before.spelling !== before.qualified && this.base.language === 'c';
        return heir?.kind === before.kind && !lostItsKeyword ? heir : undefined;
    }
    keep(before, after, site, symbol, given) {
        if (isTag(before)) {
            if (this.visited.has(before))
                return;
            this.visited.add(before);
            if (this.base.language === 'c' || before.qualified === after.qualified)
                this.claimed.add(after);
        }
        const pair = new KeptPair(before, after, site, symbol, given);
        this.kept.push(pair);
        if (pair.isUnnameable)
            return;
        const ways = () => pair.instances;
        const isTemplate = site.isTemplate || before.template !== undefined;
        if (before.kind === 'record' && after.kind === 'record' && before.isComplete && after.isComplete) {
            const inside = new InnerSite(symbol, isTemplate, ways, { before, after });
            this.pairScope(this.base.offeredMembers(before), [...after.members, ...this.head.inheritedBy(after)], this.head.offeredMembers(after), inside);
        }
        else if (before.kind === 'enum' && after.kind === 'enum') {
            const isC = this.base.language === 'c';
            // An enumerator of an unscoped enum may have moved to a constant or macro of the same name.
            const neighbours = before.isScoped
                ? []
                : before.enumerators.flatMap(({ qualified, name }) => [
                    ...this.head.lookup(qualified),
                    ...this.head.lookup(name).filter(({ kind }) => kind === 'macro'),
                ]);
            const inside = isC ? site : new InnerSite(symbol, isTemplate, before.isScoped ? ways : () => site.holders);
            this.pairScope(before.enumerators, (0,collections/* unique */.Am)([...after.enumerators, ...neighbours]), after.enumerators, inside);
        }
        else
            this.exposing.push(pair);
    }
    /** Compares the hidden types that a public declaration lays open. */
    pairExposed(pair) {
        const { before, after, site, symbol } = pair;
        const ownWays = () => pair.instances;
        const follow = (old, now, ways, name) => {
            const [from, to] = [this.base.definitionOf(old), now && this.head.definitionOf(now)];
            if (!from || to?.kind !== from.kind)
                return;
            const isHidden = this.base.isHidden(from) || from.access === 'private';
            if (isHidden || this.renames.has(from.qualified))
                this.keep(from, to, site, name ?? from.qualified, ways);
        };
        if (before.kind === 'alias' && after.kind === 'alias') {
            const named = this.base.recordOf(before.type);
            const isInstance = named?.template && !named.isSpecialisation && !this.base.ownerOf(named);
            const ways = isInstance
                ? (0,collections/* lazy */.RZ)(() => ownWays().map((way) => (0,template_samples/* throughAlias */.a7)(way, named, (0,base_templates/* argumentsOf */.aX)(before.type))))
                : ownWays;
            follow(before.type, after.type, ways, symbol);
        }
        else if (before.kind === 'field' && after.kind === 'field' && before.access === 'public') {
            const typeIn = ({ type }) => this.base.language === 'c' ? before.type.declarator.replace(' @', '') : `decltype(${type}::${before.name})`;
            follow(before.type, after.type, 
            // The members of a `uv__io_t` are for the library alone, even where it must lie in a public struct.
            before.type.mentions.some((name) => name.includes('__'))
                ? 'none'
                : () => site.holders.map((holder) => ({ ...holder, type: typeIn(holder) })));
        }
        else if (before.kind === 'function' && after.kind === 'function' && before.symbol) {
            follow(before.result, after.result, 'none');
            before.parameters.forEach(({ type }, index) => {
                follow(type, after.parameters[index]?.type, 'none');
            });
        }
    }
}

// EXTERNAL MODULE: ./src/compile/flags/file-flags.ts
var file_flags = __webpack_require__(65657);
// EXTERNAL MODULE: ./src/compile/flags/stubs.ts
var stubs = __webpack_require__(53908);
// EXTERNAL MODULE: ./src/conventions/declaration-names.ts
var declaration_names = __webpack_require__(16725);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/paths.ts
var paths = __webpack_require__(91933);
// EXTERNAL MODULE: ./src/model/standard.ts
var standard = __webpack_require__(21900);
// EXTERNAL MODULE: ./src/project/header-parts.ts
var header_parts = __webpack_require__(42831);
// EXTERNAL MODULE: ./src/project/includes/include-usage.ts
var include_usage = __webpack_require__(15497);
// EXTERNAL MODULE: ./src/project/scan/directives.ts
var directives = __webpack_require__(97921);
// EXTERNAL MODULE: ./src/project/scan/outline.ts
var outline = __webpack_require__(88033);
// EXTERNAL MODULE: ./src/project/scan/pragmas.ts
var pragmas = __webpack_require__(34814);
// EXTERNAL MODULE: ./src/rules/api/index.ts + 70 modules
var api = __webpack_require__(69748);
// EXTERNAL MODULE: ./src/system/interrupt.ts
var interrupt = __webpack_require__(78550);
// EXTERNAL MODULE: ./src/model/lexical.ts
var lexical = __webpack_require__(84229);
;// CONCATENATED MODULE: ./src/api/surface/export-list.ts

/** Linear in both lengths but for one restart, whatever the pattern. */
function matchesGlob(pattern, name) {
    let [at, from, star, resume] = [0, 0, -1, 0];
    while (from < name.length) {
        if (pattern[at] === '*')
            [star, resume] = [at++, from];
        else if (pattern[at] === name[from] || pattern[at] === '?')
            [at, from] = [at + 1, from + 1];
        else if (star < 0)
            return false;
        else
            [at, from] = [star + 1, ++resume];
    }
    return /^\**$/.test(pattern.slice(at));
}
function entriesOf(script) {
    const entries = [];
    let [depth, isGlobal, cppDepth] = [0, true, 0];
    const tokens = (0,lexical/* blankComments */.$E)(script.replace(/#.*/g, '')).match(/extern\s*"[^"]*"|"[^"]*"|(?:global|local)\s*:(?!:)|[{}]|[^\s;{}]+/g) ?? [];
    for (const token of tokens) {
        if (token === '{') {
            if (depth++ === 0)
                isGlobal = true;
        }
        else if (token === '}') {
            if (--depth < cppDepth)
                cppDepth = 0;
        }
        else if (/^(global|local)\s*:$/.test(token))
            isGlobal = token.startsWith('global');
        else if (/^extern\s*"/.test(token))
            cppDepth = token.includes('++') ? depth + 1 : 0;
        else if (depth > 0)
            entries.push({ pattern: token.replaceAll('"', ''), isGlobal, isCpp: cppDepth > 0 });
    }
    return entries;
}
/** As the linker has it: a plain name beats a pattern, any pattern beats `*`, and what nothing names is exported. */
function readVersionScript(script) {
    const entries = entriesOf(script);
    const isPattern = ({ pattern }) => /[*?]/.test(pattern.replace(/\(.*/, ''));
    const exact = new Map(entries.filter((entry) => !isPattern(entry)).map((entry) => [entry.pattern.replace(/\(.*/, ''), entry]));
    const rank = ({ pattern, isGlobal }) => Number(pattern === '*') * 2 + Number(!isGlobal);
    const patterns = entries.filter(isPattern).sort((a, b) => rank(a) - rank(b));
    return ({ qualified, symbol = '' }) => {
        const matches = ({ pattern, isCpp }) => isCpp
            ? [qualified, `${qualified}(`].some((name) => matchesGlob(pattern.replace(/\(.*/, '('), name))
            : matchesGlob(pattern, symbol);
        return (exact.get(symbol) ?? exact.get(qualified) ?? patterns.find(matches))?.isGlobal ?? true;
    };
}
/** A `.def` file, or a list of one symbol a line, with Apple's leading underscore or without. */
function readSymbols(text) {
    const names = text.split('\n').flatMap((line) => /^\s*(?:EXPORTS\s+)?([^\s=;#]+)/.exec(line)?.[1] ?? []);
    const exact = new Set(names.map((name) => name.replace(/@\d+$/, '')));
    const patterns = names.filter((name) => name.includes('*'));
    return ({ symbol = '' }) => [symbol, `_${symbol}`].some((name) => exact.has(name) || patterns.some((pattern) => matchesGlob(pattern, name)));
}
const readExportList = (text, format) => format === 'version-script' ? readVersionScript(text) : readSymbols(text);

// EXTERNAL MODULE: ./src/project/scan/tokens.ts
var tokens = __webpack_require__(85929);
;// CONCATENATED MODULE: ./src/api/surface/samples/client-habits.ts




/** A name in a literal or in the path of an include is no use of it. */
const QUOTED = new RegExp(String.raw `${lexical/* LITERAL */.ak}|#\s*include.*`);
function mentionAt({ code, isClient }, from, to) {
    const text = code();
    const lead = (/[^\n;{}]*$/.exec(text.slice(Math.max(0, from - 80), from))?.[0] ?? '').trim();
    const rest = text.slice(to, to + limits/* LIMITS */.b1.mentionLength).replace(/^ /, '');
    const bracket = ['<', '('].find((opener) => rest.startsWith(opener));
    return { lead, bracket, args: bracket && (0,tokens/* argumentsIn */.q)(rest), isInClient: isClient };
}
/** How the repository itself writes the library's names. It only proposes and softens; the compiler decides. */
class ClientHabits {
    files;
    constructor(readFiles) {
        this.files = (0,collections/* lazy */.RZ)(readFiles);
    }
    mentionsOf = (0,collections/* memoize */.Bj)((name) => {
        const mentions = [];
        if (!/^\w+$/.test(name))
            return mentions;
        for (const file of this.files().filter(({ text }) => text.includes(name))) {
            for (const { 0: match, index } of file.code().matchAll(new RegExp(`${QUOTED.source}|\\b${name}\\b`, 'g'))) {
                if (match !== name)
                    continue;
                if (mentions.length >= limits/* LIMITS */.b1.mentions)
                    return mentions;
                mentions.push(mentionAt(file, index, index + name.length));
            }
        }
        return mentions;
    });
    /** Whether the library uses the name, and it has tests or examples, but none of those does. */
    keepsToItself(name) {
        const mentions = this.mentionsOf(name);
        return (mentions.some(({ bracket }) => bracket === '<') &&
            !mentions.some(({ isInClient }) => isInClient) &&
            this.files().some(({ isClient }) => isClient));
    }
    /** Whether tests or examples use the name, but never in the way that is asked about. */
    usesOtherwise(name, isThatWay) {
        const mentions = this.mentionsOf(name);
        return mentions.some(({ isInClient }) => isInClient) && !mentions.some(isThatWay);
    }
}

// EXTERNAL MODULE: ./src/toolchain/clang/unit.ts
var clang_unit = __webpack_require__(26287);
;// CONCATENATED MODULE: ./src/review/stages/api/repository-facts.ts








/** Tests and examples first. */
function codeFilesOf(project) {
    const paths = project.graph.codeFiles().filter((path) => !project.isLeftOut(path));
    const isClient = (path) => project.conventions.isAuxiliary(path);
    const files = [];
    let characters = 0;
    for (const path of [...paths.filter(isClient), ...paths.filter((one) => !isClient(one))]) {
        if (characters > limits/* LIMITS */.b1.searchedCharacters)
            break;
        const text = project.files.text(path);
        characters += text.length;
        files.push({ text, code: () => project.files.source(path).code, isClient: isClient(path) });
    }
    return files;
}
const habitsOf = (0,collections/* memoizeWeakly */.qe)((project) => new ClientHabits(() => codeFilesOf(project)));
function externTemplatesIn({ project, unit }) {
    return unit.files
        .filter(({ path }) => (0,paths/* isInTree */.mx)(path) && project.files.source(path).code.includes('extern template'))
        .flatMap(({ path }) => {
        const { code } = project.files.source(path);
        const lineAt = (0,directives/* lineCounter */.LX)(code);
        return [...code.matchAll(/^[^#\n]*?\bextern template\b([^;\\]{1,500});/gm)]
            .map(({ 1: text = '', index }) => ({ path, line: lineAt(index), text: text.replace(/\s+/g, ' ').trim() }))
            .filter(({ line }) => !(0,clang_unit/* isInactive */.g)(unit, path, line));
    });
}
const exportListsOf = (project) => project.build
    .exportLists()
    .map((list) => ({ ...list, exports: readExportList(project.files.text(list.path), list.format) }));
/** Each format serves its own platforms, and a symbol may move from one library's list to another's. */
function droppedFromLists(base, head) {
    const [old, now] = [(0,collections/* lazy */.RZ)(() => exportListsOf(base.project)), (0,collections/* lazy */.RZ)(() => exportListsOf(head.project))];
    const servesThisHeader = (0,collections/* memoize */.Bj)(({ exports }) => (head.unit.declarations ?? []).some((one) => 'symbol' in one && one.symbol !== undefined && one.path === head.header && exports(one)));
    return (before, after) => now().find((list) => {
        const [earlier = [], later = []] = [old(), now()].map((lists) => lists.filter(({ format }) => format === list.format));
        const isFirstList = old().length === 0 && now().length === 1 && list.format === 'version-script' && servesThisHeader(list);
        const wasExported = isFirstList || earlier.some(({ exports }) => exports(before));
        return wasExported && !later.some(({ exports }) => exports(after));
    })?.path;
}
const statementsIn = ({ graph, conventions, files }, pattern) => graph
    .codeFiles()
    .filter((path) => (0,paths/* isSource */.__)(path) && !conventions.isAuxiliary(path))
    .flatMap((path) => [...files.source(path).code.matchAll(pattern)].map(([, statement = '']) => statement));
function testIn({ graph, files }, { name, path: home, line }) {
    for (const path of graph.reaching([home]).keys()) {
        const file = files.text(path).includes(name) ? files.source(path) : undefined;
        // A file that defines the macro itself, or a header that tests it before it declares the name, allows an override.
        const test = file?.hasMacro(name)
            ? undefined
            : file?.directives.find((one) => /^(el)?if(n?def)?$/.test(one.name) &&
                (path !== home || one.line > line) &&
                (0,model_text/* identifiersIn */.UX)(one.argument).includes(name));
        if (!test)
            continue;
        const asksIfDefined = test.name.endsWith('def') || new RegExp(`\\bdefined[\\s(]+${name}\\b`).test(test.argument);
        return { path, line: test.line, asksIfDefined };
    }
    return undefined;
}
function libraryFacts(base, head) {
    const sides = { base, head };
    return {
        hidesSymbolsIn: (side) => sides[side].project.build.hidesSymbols(sides[side].header),
        listThatDropped: droppedFromLists(base, head),
        externTemplates: (side) => externTemplatesIn(sides[side]),
        statementsInSources: (pattern, side = 'head') => statementsIn(sides[side].project, pattern),
        testOf: (declaration) => testIn(head.project, declaration),
        isIncludedByC: (path) => base.project.graph.edgesTo(path).some(({ from }) => (0,paths/* isCSource */.n4)(from)),
        isGenerated: (path) => base.project.isStandIn(path),
        conditionsAround: ({ path, line }, side) => sides[side].project.files.source(path).branchesAt(line).map(directives/* conditionOf */.rI),
    };
}

;// CONCATENATED MODULE: ./src/review/stages/api/run-rules.ts






















function surfaceOf({ project, unit }, language, names) {
    const guardOf = (path) => {
        const { definition } = project.files.source(path).guard();
        return definition && (0,directives/* macroNameOf */.bh)(definition);
    };
    return new surface/* Surface */.ui(unit.declarations ?? [], language, {
        isHiddenFile: project.isHidden,
        isForeignFile: project.isLeftOut,
        guardOf,
        names,
        tokensOf: (path) => project.files.tokens(path),
    }, project.conventions);
}
/** The include of the base whose loss took a file out of a header's reach. */
function lostInclude(base, head, file, headPathOf) {
    const stillRead = new Set(head.unit.files.map(({ path }) => path));
    if (stillRead.has(headPathOf(file)) || !head.project.tree.has(headPathOf(file)))
        return undefined;
    const inclusionsIn = (0,collections/* groupBy */.$z)(base.unit.inclusions, ({ path }) => path);
    const route = (0,collections/* routeTo */.Bv)((0,collections/* reach */.gl)([base.header], (path) => (inclusionsIn.get(path) ?? []).flatMap(({ target }) => target ?? [])), file);
    const index = route.findLastIndex((path) => stillRead.has(headPathOf(path)));
    const [path = '', target = ''] = route.slice(index);
    const inclusion = inclusionsIn.get(path)?.find((candidate) => candidate.target === target);
    if (!inclusion)
        return undefined;
    const includer = base.project.files.source(path);
    const include = includer.includes().find(({ line }) => line === inclusion.line);
    const isOffered = (0,include_usage/* isUmbrella */.lo)(includer) ||
        (include !== undefined && (0,pragmas/* isExported */.g4)(includer, include)) ||
        (0,paths/* stemOf */.Vc)(path) === (0,paths/* baseName */.Fl)((0,paths/* folderOf */.yS)(target));
    return {
        path,
        line: inclusion.line,
        target,
        isIncidental: !isOffered && head.project.isPublic(headPathOf(target)) && !(0,header_parts.partRoleOf)(base.project, target),
    };
}
function compare(base, head, fileFlags, headPathOf) {
    const { language, isCAsCpp = false } = fileFlags.dialect;
    const habits = habitsOf(base.project);
    const { declarations = [] } = base.unit.declarations?.length ? base.unit : head.unit;
    const names = (0,declaration_names/* privateNamesAmong */.s1)(declarations.flatMap(({ name, kind }) => (kind === 'macro' ? [] : name)));
    const pairing = new Pairing(surfaceOf(base, language.value, names), surfaceOf(head, language.value, names), habits);
    const altered = (0,collections/* lazy */.RZ)(() => (0,affected/* alteredIn */.fN)(pairing));
    const lossOf = (0,collections/* memoize */.Bj)((file) => lostInclude(base, head, file, headPathOf));
    // A deleted public header is one finding, not one for each of its declarations.
    const wentWithItsHeader = ({ path }) => !(head.project.tree.has(headPathOf(path)) && head.project.isPublic(headPathOf(path))) &&
        path !== base.header &&
        (headPathOf(path) !== path || !head.project.tree.has(path)) &&
        base.project.isPublic(path) &&
        !(0,header_parts.partRoleOf)(base.project, path);
    const gone = pairing.removed
        .filter(({ before }) => !wentWithItsHeader(before))
        .map((removal) => ({ ...removal, through: lossOf(removal.before.path) }));
    const readBefore = new Set(base.unit.files.map(({ path }) => headPathOf(path)));
    const changes = head.project.history?.changes ?? [];
    const wasMovedHere = ({ name, path }) => changes.some((change) => change.basePath !== undefined &&
        change.path !== path &&
        (0,outline/* outlineOf */.W4)(base.project.files.source(change.basePath)).defines(name) &&
        !(0,outline/* outlineOf */.W4)(head.project.files.source(change.path)).names().has(name));
    const isNewFile = (path) => changes.some((change) => change.path === path && change.status === 'added');
    const namesUsedIn = (0,collections/* memoize */.Bj)((path) => new Set((0,model_text/* identifiersIn */.UX)(base.project.files
        .source(path)
        .unquoted()
        .replace(/^[ \t]*#[ \t]*(define|ifndef|undef)[ \t]+\w+/gm, ''))));
    return {
        header: head.header,
        isCAsCpp,
        pairing,
        client: new client_code/* Client */.K(pairing.base, habits, (0,standard/* yearOf */.lY)((0,file_flags/* standardFlagOf */.hV)(fileFlags) ?? 'c++17'), head.project.config.isSealed),
        altered,
        affected: (0,collections/* lazy */.RZ)(() => (0,affected/* affectedIn */._p)(pairing, altered())),
        library: libraryFacts(base, head),
        lossOf,
        removed: gone.filter(({ through }) => !through),
        outOfReach: gone.flatMap(({ through, ...removal }) => (through ? { ...removal, through } : [])),
        // What an old header declared all along is not new for having come within reach.
        added: pairing.added.filter(({ after, site }) => (readBefore.has(after.path) || isNewFile(after.path) || after.path === head.header) &&
            (site.owner !== '' || !wasMovedHere(after))),
        isUsedAtHome: ({ path, name }) => namesUsedIn(path).has(name),
    };
}
function withDoubtFromName({ base }, suspicion) {
    const [declaration] = base.lookup(suspicion.symbol);
    const mark = declaration && base.privateMarkOf(declaration);
    if (suspicion.doubt || mark === undefined)
        return suspicion;
    return { ...suspicion, doubt: (0,finding/* doubtBecause */.Vl)(`${mark} in its name suggests that it is private`) };
}
/** How many of the compared declarations are a header's own, or those of the private files that it reads. */
const declarationsOf = (project, header, compared) => (0,collections/* sum */.cz)([...compared].map(([path, count]) => path === header || !project.isPublic(path) || (0,header_parts.partRoleOf)(project, path) ? count : 0));
function runRules(base, head, fileFlags, headPathOf) {
    const comparison = compare(base, head, fileFlags, headPathOf);
    const { kept, removed } = comparison.pairing;
    const compared = [
        ...kept.map(({ after }) => after.path),
        ...removed.map(({ before }) => headPathOf(before.path)),
        ...comparison.added.map(({ after }) => after.path),
    ];
    const isUnfounded = restsOnMadeUp(comparison.pairing, (0,stubs/* stubbedNames */.iI)(fileFlags.dialect));
    return {
        suspicions: api/* API_RULES */.b.flatMap((rule, order) => rule
            .check(comparison)
            .filter((suspicion) => !isUnfounded(suspicion))
            .map((suspicion) => ({
            rule: rule.id,
            order,
            ...readable(comparison.pairing, withDoubtFromName(comparison.pairing, suspicion)),
        }))),
        compared: new Map([...(0,collections/* groupBy */.$z)(compared, (path) => path)].map(([path, all]) => [path, all.length])),
    };
}
const suspicionsOf = (...sides) => (0,interrupt/* interruptibly */.I)(() => runRules(...sides));


/***/ })

};
