// No test may reach GitHub, or depend on the runner or the git settings of whoever starts it.
for (const name of Object.keys(process.env)) {
  if (/^(GITHUB_|INPUT_|ACTIONS_|RUNNER_|GIT_|FORCE_COLOR|NO_COLOR|NODE_EXTRA_CA_CERTS)/.test(name))
    Reflect.deleteProperty(process.env, name)
}
Object.assign(process.env, {
  GITHUB_API_URL: 'http://127.0.0.1:9',
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
})
