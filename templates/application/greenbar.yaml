format: 1

# The application to test.
target: host:HOST:PORT

host:
  model: 3279-2
  codePage: '037'
  # lu: TERM0001
  # tls: true

# The longest wait for the host, in seconds.
timeout: 10
# Which scenarios get a film strip in the report: on, off or failures.
trace: failures

features: [features]
steps: [steps]
out: reports/greenbar
