server:
  port: ${env:PORT:-8080}
  publicUrl: http://${self:server.host}:${self:server.port}

db:
  host: ${env:DB_HOST}
  password: ${file:secrets/db-password}
  url: postgres://orders:${self:db.password|url}@${self:db.host}/orders
  maxIdle: 10

log:
  level: ${env:LOG_LEVEL?}

payments:
  merchantId: 00417
  apiKey: ${env:PAYMENTS_API_KEY}
