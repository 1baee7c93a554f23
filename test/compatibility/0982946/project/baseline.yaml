# Failures that you know of, each with its reason. `greenbar run --update-baseline` adds them.
format: 1
known:
  - id: features/sign-on#a-known-failure
    reason: Not yet reviewed. Row 3 shows other text.
