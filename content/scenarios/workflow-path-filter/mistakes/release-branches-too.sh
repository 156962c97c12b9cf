# Release branches run the workflow as well.
# misses: main-only
# scores: 80%
paths='["services/{{service}}/**", "libs/{{library}}/**", "!**.md", "services/{{service}}/templates/**", ".github/workflows/{{service}}.yml"]'
filters="{ branches: [main, 'release/**'], paths: $paths }"
sed -i "s#^on:.*#on: { push: $filters, pull_request: $filters }#" .github/workflows/{{service}}.yml
git commit -am 'Filter the workflow'
git push origin main
