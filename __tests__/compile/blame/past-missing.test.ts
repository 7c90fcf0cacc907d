import { describe, expect, it } from '@jest/globals'
import { header, outline, reviewPartly, TestRepository, type Files } from '../../support/repository.js'

const C = { 'src/lib.c': '#include "lib.h"\n' }
const c = (...lines: string[]): Files => ({ 'include/lib.h': header('#include <acme/tls.h>', ...lines) })
const cpp = (...lines: string[]): Files => ({ 'include/lib.hpp': header('#include <acme/net.hpp>', ...lines) })

const ATTACH = 'int attach(acme_session *session);'

describe('a library that is not installed', () => {
  it.each<[string, (...lines: string[]) => Files, string[]]>([
    [
      'types, tags and constants of C',
      c,
      ['struct link { acme_key key; struct acme_addr at; char name[ACME_MAX]; size_t n; };', 'FILE *log_of(acme_t);'],
    ],
    [
      'export macros and calling conventions',
      c,
      ['ACME_BEGIN_DECLS', 'ACME_API acme_err ACME_CALL go(const acme_t *) ACME_NONNULL(1);', 'ACME_END_DECLS'],
    ],
    ['several attributes in a row', c, ['int run(int n) __weak __ksym;', 'int size(void) ACME_PURE ACME_LEAF;']],
    [
      'inline code and a version test',
      c,
      [
        '#if ACME_VERSION < 0x0300',
        '#error too old',
        '#endif',
        'static inline int fd(acme_t *s) { switch (s->kind) { case ACME_A: case ACME_B: return acme_fd(s); } return 0; }',
      ],
    ],
    [
      'namespaces, templates and base classes',
      cpp,
      [
        'class ACME_EXPORT Link : public acme::net::Socket {',
        'public:',
        '  void close() override;',
        '  acme::Result<int> read(acme::Buffer<char, 16> &to, acme::Mode mode = acme::Mode::fast);',
        '  bool isOpen() const { return acme::poll(*this).ready(); }',
        '};',
      ],
    ],
    [
      'keywords of a framework',
      cpp,
      [
        'class View : public QObject {',
        '  Q_OBJECT',
        'public slots:',
        '  void show(QString);',
        'signals:',
        '  void shown();',
        '};',
      ],
    ],
  ])('still shows a removal beside %s', async (_, file, lines) => {
    const report = await reviewPartly({ ...C, ...file(...lines, 'int gone(int);') }, file(...lines))
    expect(outline(report)).toEqual([expect.stringMatching(/^error function-removed/)])
    expect(report).toMatchObject({
      coverage: 'partial',
      unchecked: [{ kind: 'library', reason: expect.stringContaining('`acme/') }],
      headers: [{ status: 'checked', standIns: [expect.stringMatching(/^acme\//)] }],
    })
  })

  it.each<[string, string, string[]]>([
    ['new names of the library', 'acme_cert peer(char name[ACME_NAME_MAX], size_t n);', []],
    ['a new macro', 'ACME_DECLARE_STACK(Link, link, LINK)', []],
    ['a missing standard include', 'int dump(FILE *to);', ['warning not-self-contained include/lib.h:4']],
    [
      'a syntax error',
      'int detach(acme_session *session)\nint more(void);',
      ['error not-self-contained include/lib.h:4'],
    ],
    ['a header that was not committed', '#include "forgotten.h"', ['error not-self-contained include/lib.h:4']],
  ])('judges %s', async (_, added, findings) => {
    expect(outline(await reviewPartly({ ...C, ...c(ATTACH) }, c(ATTACH, added)))).toEqual(findings)
  })

  it('gives gcc the same stand-in', async () => {
    const kept = 'acme::Result<int> read(acme::Socket &from);'
    const report = await reviewPartly(cpp(kept, 'int gone();'), cpp(kept), '--compiler', 'gcc')
    expect(outline(report)).toEqual([expect.stringMatching(/^error function-removed/)])
  })

  it('does not make up a type that the change took out of the project', async () => {
    const report = await reviewPartly({ ...C, ...c('typedef int id;', 'id next(acme_t *);') }, c('id next(acme_t *);'))
    expect(outline(report, 'not-self-contained')).toEqual(['error not-self-contained include/lib.h:3'])
  })

  it('still compiles the header twice', async () => {
    const body = '#include <acme/tls.h>\nstruct link { acme_key key; };\n'
    const report = await reviewPartly({ ...C, 'include/lib.h': `#pragma once\n${body}` }, { 'include/lib.h': body })
    expect(outline(report)).toEqual(['error not-idempotent include/lib.h:2'])
  })

  it('gives the same report from the cache, and leaves the work tree alone', async () => {
    const repository = TestRepository.with({ ...C, ...c(ATTACH, 'int gone(void);') }).write(c(ATTACH))
    const check = () => repository.checkPartly('--cache-dir', repository.path('.git/cache'))
    expect(await check()).toEqual(await check())
    expect(repository.git('status', '--porcelain', '--ignored')).toBe('M include/lib.h')
  })
})

describe('a bundled library that is deleted', () => {
  const base = {
    'CMakeLists.txt': 'project(pack C)\n',
    'extlibs/acmezip/stream.h': header('typedef struct acme_stream acme_stream;'),
    'include/pack.h': header('#include <acmezip/stream.h>', 'int pack(acme_stream *to);'),
  }
  const deletion = { 'extlibs/acmezip/stream.h': null }

  it('is no fault where the build now looks for the package', async () => {
    const report = await reviewPartly(base, {
      ...deletion,
      'CMakeLists.txt': 'project(pack C)\nfind_package(AcmeZip)\n',
    })
    expect([outline(report), report.unchecked]).toMatchObject([[], [{ kind: 'library' }]])
  })

  it('breaks its includers otherwise', async () => {
    expect(outline(await reviewPartly(base, deletion))).toEqual(['error breaks-dependent extlibs/acmezip/stream.h:1'])
  })
})

describe('CUDA', () => {
  const KERNELS = [
    'template <class T> __global__ void fill(T *out, T value) { out[blockIdx.x + threadIdx.x] = value; __syncthreads(); }',
    '__host__ __device__ inline float first(float4 v) { return v.x; }',
    'inline void run(float *out, cudaStream_t on) { fill<<<1, 32, 0, on>>>(out, 0.f); }',
  ]

  it('passes kernels, and says that they were read without the toolkit', async () => {
    const report = await reviewPartly({}, { 'include/k.cuh': header(...KERNELS) })
    expect([outline(report), report.unchecked]).toMatchObject([[], [{ kind: 'language' }]])
  })

  it('shows a removal beside them', async () => {
    const base = { 'include/k.cuh': header(...KERNELS, '__device__ int gone(int);') }
    const report = await reviewPartly(base, { 'include/k.cuh': header(...KERNELS) })
    expect(outline(report)).toEqual([expect.stringContaining('function-removed')])
  })

  it('checks the guard', async () => {
    const report = await reviewPartly({}, { 'include/k.cuh': 'struct Cell { __device__ int get(); };\n' })
    expect(outline(report)).toEqual(['error not-idempotent include/k.cuh:1'])
  })

  it('does not excuse a plain header that starts to use its keywords', async () => {
    const report = await reviewPartly({ 'include/a.hpp': header() }, { 'include/a.hpp': header('__device__ int a();') })
    expect(outline(report)).toEqual(['error not-self-contained include/a.hpp:2'])
  })
})
