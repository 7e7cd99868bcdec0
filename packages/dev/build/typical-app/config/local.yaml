port: 8080
db:
  name: ${env:DB_NAME:-app}
