import { expect, it } from '@jest/globals'
import type { Report } from '../../../src/model/report.js'
import { header, review, TestRepository } from '../../support/repository.js'

const changes = ({ findings }: Report): string[] =>
  findings.flatMap(({ severity, impact, symbol = '' }) => (impact ? `${severity} ${impact} ${symbol}` : [])).sort()

it('lowers a break of unstable API to a warning and a minor version', async () => {
  const report = await review(
    {
      '.headerproof.yml': "unstable: [db::Draft, 'DB_BETA_*', include/labs.hpp]\n",
      'include/db.hpp': header(
        '#define DB_BETA_X 1',
        'namespace db { struct Draft { int f(); }; namespace experimental { int g(); } }',
      ),
      'include/labs.hpp': header('int lab();'),
      'include/unstable/new.hpp': header('int fresh();'),
    },
    {
      'include/db.hpp': header('namespace db { struct Draft {}; namespace experimental {} }'),
      'include/labs.hpp': header(),
      'include/unstable/new.hpp': null,
    },
  )
  expect([report.verdict, report.bump]).toEqual(['pass', 'minor'])
  expect(changes(report)).toEqual(
    ['DB_BETA_X', 'db::Draft::f', 'db::experimental::g', 'lab', 'unstable/new.hpp'].map(
      (name) => `warning source ${name}`,
    ),
  )
  expect(report.findings[0]?.message).toContain('only a warning, because this API is unstable')
})

it('takes neither a function nor a longer name for an unstable namespace', async () => {
  const report = await review(
    { 'include/db.hpp': header('namespace db { int unstable(); namespace unstable_sort { int run(int); } }') },
    { 'include/db.hpp': header('namespace db { namespace unstable_sort {} }') },
  )
  expect([report.bump, changes(report)]).toEqual([
    'major',
    ['error source db::unstable', 'error source db::unstable_sort::run'],
  ])
})

it('lets a sealed class gain a pure virtual function, but not move one', async () => {
  const classes = (more: string, first = ''): string =>
    header(
      ...['Open', 'Sealed', 'Moved'].map(
        (name) =>
          `struct ${name} { virtual ~${name}(); ${name === 'Moved' ? first : ''} virtual int a() = 0; ${name === 'Moved' ? '' : more} };`,
      ),
    )
  const report = await review(
    {
      '.headerproof.yml': 'sealed: [Sealed, Moved]\n',
      'include/db.hpp': classes(''),
      'tests/fake.cpp': '#include <db.hpp>\nstruct Fake : Sealed { int a() override; } fake;\n',
    },
    { 'include/db.hpp': classes('virtual int b() = 0;', 'virtual int b() = 0;') },
  )
  expect(changes(report)).toEqual([
    'error source Open::b',
    'notice addition Moved::b',
    'notice addition Sealed::b',
    'warning abi Moved',
    'warning abi Open',
  ])
})

it('says that what was removed was deprecated, and lowers it on request', async () => {
  const repository = TestRepository.with({
    'include/db.h': header('__attribute__((deprecated)) int old(void);', 'int current(char);'),
  }).write({ 'include/db.h': header() })
  const { findings } = await repository.check()
  expect(
    findings.map(({ severity, message }) => [severity, message.includes('It was deprecated, but existing')]),
  ).toEqual([
    ['error', false],
    ['error', true],
  ])
  const lowered = await repository.write({ '.headerproof.yml': 'rules: { api-deprecated: notice }\n' }).check()
  expect([lowered.bump, changes(lowered)]).toEqual(['major', ['error source current', 'notice source old']])
})

it('accepts a break that the declared version already allows', async () => {
  const files = (version: string) => ({ 'CMakeLists.txt': `project(db VERSION ${version})\n` })
  const repository = TestRepository.with({
    ...files('1.4.2'),
    '.headerproof.yml': 'released: v*\n',
    'include/db.h': header('int old(void);'),
  })
  repository.git('tag', 'v1.4.2')
  const acceptedAt = async (version: string) =>
    (await repository.write({ ...files(version), 'include/db.h': header() }).check()).findings.map(
      ({ accepted }) => accepted,
    )
  expect(await acceptedAt('1.5.0')).toEqual([undefined])
  expect(await acceptedAt('2.0.0')).toEqual(['the declared version, 2.0.0, already allows a break after v1.4.2'])
})
