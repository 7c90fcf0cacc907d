public: [include/net]
exclude: src/generated
rules:
  unused-include: error
  include-cost: false
  api-abi: error
strict: false
compiler: clang
flags: -DNET_LEVEL=2
language: c
prelude: [<stddef.h>]
paths:
  - match: src/legacy
    language: c
    flags: [-DLEGACY]
    prelude: [<stdint.h>]
    exclude: false
configurations:
  - name: tls
    defines: [NET_WITH_TLS]
    standard: c11
    flags: []
timeout: 120
max-dependents: 200
accept:
  - symbol: net_reset
    rule: function-removed
    reason: It never worked.
accept-label: api-break
released: v*
api-snapshot: headerproof.api
includes:
  ignore: ['<assert.h>']
  first: ['**/config.h']
  order: [own, project, third-party, c++, c]
  cost-threshold: 2000
