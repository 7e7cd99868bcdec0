host: ${env:HOST:-127.0.0.1}
port: ${env:PORT:-3000}

example_api: https://api.example.com
# One version.
example_api_key: projects/9999999/secrets/example-api-key/versions/latest
# Every enabled version, as an array.
example_api_keys: projects/9999999/secrets/example-api-key

database:
  host: db.example.com
  password: projects/9999999/secrets/database-password/versions/latest
