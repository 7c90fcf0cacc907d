export const id = 6339;
export const ids = [6339];
export const modules = {

/***/ 36339:
/***/ (function(__unused_webpack_module, __webpack_exports__, __webpack_require__) {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GitHub: () => (/* binding */ GitHub)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92413);
/* harmony import */ var _limits_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(240);
/* harmony import */ var _model_collections_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6644);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4648);





/** Turns a refusal into no answer, and leaves any other failure one. */
function unlessDenied(error) {
    if (!(0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .isDenied */ .GZ)(error))
        throw error;
    return undefined;
}
/**
 * GitHub's API, with retries that share one budget. Octokit's retry plugin is no use here: it repeats a write whose
 * reply was lost, which doubles annotations and comments, and it ignores `retry-after`.
 */
class GitHub {
    rest;
    repo;
    octokit;
    wastedSeconds = 0;
    writes = 0;
    constructor(token, { owner, repo }) {
        const quiet = () => undefined;
        this.octokit = (0,_actions_github__WEBPACK_IMPORTED_MODULE_1__/* .getOctokit */ .Q)(token, {
            baseUrl: process.env.GITHUB_API_URL,
            log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
        });
        this.octokit.hook.before('request', (options) => {
            options.request.signal = AbortSignal.timeout(_limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.requestSeconds * 1000);
        });
        this.rest = this.octokit.rest;
        this.repo = { owner, repo };
    }
    /** For a request that is safe to repeat. */
    send(request) {
        return this.retrying(request);
    }
    /** For a request that adds something. After a lost reply, `findResult` looks whether it went through all the same. */
    async create(request, findResult) {
        if (++this.writes > _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.writesWithoutPause)
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(1000);
        return this.retrying(request, findResult);
    }
    /** Every item of a list. */
    async list(page) {
        const items = [];
        for (let number = 1;; number++) {
            const { data, headers } = await this.send(() => page({ per_page: 100, page: number }));
            items.push(...data);
            if (!headers.link?.includes('rel="next"'))
                return items;
        }
    }
    async retrying(request, findResult) {
        if (this.wastedSeconds >= _limits_index_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.retrySeconds)
            throw new Error('GitHub did not answer in time');
        for (let attempt = 0;; attempt++) {
            const started = Date.now();
            try {
                return await request();
            }
            catch (error) {
                this.wastedSeconds += (Date.now() - started) / 1000;
                const wait = (0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .retryWait */ .y_)(error, attempt, this.wastedSeconds);
                if (wait === undefined)
                    throw error;
                this.wastedSeconds += wait;
                await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait * 1000);
                if ((0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .rateLimitWait */ .hD)(error) !== undefined)
                    continue;
                const result = await findResult?.().catch((lookup) => {
                    if ((0,_retry_js__WEBPACK_IMPORTED_MODULE_3__/* .statusOf */ .c2)(lookup) !== 404)
                        throw lookup;
                    return undefined;
                });
                if (result !== undefined)
                    return result;
            }
        }
    }
    /** Whom this token posts as. Only a personal token may ask for `/user`; an App's token is answered by GraphQL. */
    login = (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .lazy */ .RZ)(async () => {
        const user = await this.send(() => this.rest.users.getAuthenticated()).catch(unlessDenied);
        if (user)
            return user.data.login;
        const reply = await this.send(() => this.octokit.graphql('{ viewer { login } }')).catch(unlessDenied);
        return reply?.viewer?.login.replace(/(\[bot\])?$/, '[bot]');
    });
    /** Picks out what this token wrote. Anyone can paste our markers, so the author must match too. */
    async own(items) {
        if (items.length === 0)
            return [];
        const writtenBy = (login) => items.filter(({ user }) => user?.login === login);
        const byJob = writtenBy('github-actions[bot]');
        if (byJob.length === items.length)
            return byJob;
        const login = await this.login();
        if (login !== undefined)
            return (0,_model_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)([...writtenBy(login), ...byJob]);
        // Where GitHub does not say, any App's will do: no person has such a name.
        return byJob.length > 0 ? byJob : items.filter(({ user }) => user?.login.endsWith('[bot]'));
    }
}


/***/ })

};
