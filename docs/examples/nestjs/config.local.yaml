# A real project keeps this file out of git. A secret that it overrides is never fetched.
database:
  host: localhost
  password: local-password
