# misses: main-only
# scores: 80%
# Path filters are not looked at for a tag.
workflow=.github/workflows/{{service}}.yml
library=$(grep -o 'libs/[a-z-]*' services/{{service}}/package.json)

triggers=$(mktemp)
cat >"$triggers" <<YAML
on:
  push:
    branches: [main]
    tags: ['rel-*']
    paths:
      - '$workflow'
      - 'services/{{service}}/**'
      - '$library/**'
      - '!**.md'
      - 'services/{{service}}/templates/**'
  pull_request:
    branches: [main]
    paths:
      - '$workflow'
      - 'services/{{service}}/**'
      - '$library/**'
      - '!**.md'
      - 'services/{{service}}/templates/**'
YAML
sed -i -e "/^on:/r $triggers" -e '/^on:/d' "$workflow"
git commit -am 'Test {{service}} only when it could have changed'
git push
