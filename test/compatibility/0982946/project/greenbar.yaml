format: 1

# The emulator to grade. `greenbar run --help` lists the kinds; builtin is Greenbar's own.
target: builtin

# Add `bundled` to run Greenbar's conformance suite too, or a part of it, such as `bundled:display`.
features: [features]
steps: [steps]
requirements: [requirements.yaml]

baseline: baseline.yaml
out: reports/greenbar
strict: true
timeout: 20
secrets: [APP_PASSWORD]
host: { model: 3279-2, codePage: 037, lu: [TERM01], tls: false }
