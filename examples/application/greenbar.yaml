# Start the host with: npx --no greenbar sample-host --port 3270
# Then, in this folder: APP_PASSWORD=GREENBAR npx --no greenbar run
format: 1
target: host:127.0.0.1:3270

host:
  model: 3279-2
  codePage: '037'
  # lu: TERM0001
  # tls: { caFile: company-ca.pem }
