# misses: main-only
# scores: 80%
# The content is right, but a file has become executable.
workflow=.github/workflows/{{service}}.yml
library=$(grep -o 'libs/[a-z-]*' services/{{service}}/package.json)

triggers=$(mktemp)
cat >"$triggers" <<YAML
on:
  workflow_dispatch:
  push: &filters
    branches: [main]
    paths:
      - 'services/{{service}}/**'
      - '!services/{{service}}/**/*.md'
      - 'services/{{service}}/templates/**/*.md'
      - '$library/**'
      - '!$library/**/*.md'
      - '$workflow'
  pull_request: *filters
YAML
sed -i -e "/^on:/r $triggers" -e '/^on:/d' "$workflow"
chmod +x "$workflow"
git commit -am 'Test {{service}} only when it could have changed'
git push
