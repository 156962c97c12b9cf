# misses: quiet-otherwise
# scores: 60%
# A file at the top of the monorepo starts the tests as well.
workflow=.github/workflows/{{service}}.yml
library=$(grep -o 'libs/[a-z-]*' services/{{service}}/package.json)

triggers=$(mktemp)
cat >"$triggers" <<YAML
on:
  push:
    branches: [main]
    paths:
      - '$workflow'
      - 'services/{{service}}/**'
      - '$library/**'
      - '.nvmrc'
      - '!**.md'
      - 'services/{{service}}/templates/**'
  pull_request:
    branches: [main]
    paths:
      - '$workflow'
      - 'services/{{service}}/**'
      - '$library/**'
      - '.nvmrc'
      - '!**.md'
      - 'services/{{service}}/templates/**'
YAML
sed -i -e "/^on:/r $triggers" -e '/^on:/d' "$workflow"
git commit -am 'Test {{service}} only when it could have changed'
git push
