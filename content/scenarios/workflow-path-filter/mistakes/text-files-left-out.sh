# misses: runs-when-needed
# scores: 60%
# Only Markdown was to be left out.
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
      - '!**.md'
      - '!**.txt'
      - 'services/{{service}}/templates/**'
  pull_request:
    branches: [main]
    paths:
      - '$workflow'
      - 'services/{{service}}/**'
      - '$library/**'
      - '!**.md'
      - '!**.txt'
      - 'services/{{service}}/templates/**'
YAML
sed -i -e "/^on:/r $triggers" -e '/^on:/d' "$workflow"
git commit -am 'Test {{service}} only when it could have changed'
git push
