# misses: runs-when-needed
# scores: 60%
# The exclusion comes last, so it takes the templates out again.
workflow=.github/workflows/{{service}}.yml
library=$(grep -o 'libs/[a-z-]*' services/{{service}}/package.json)
filters="{branches: [main], paths: ['$workflow', 'services/{{service}}/**', '$library/**', 'services/{{service}}/templates/**', '!**.md']}"
sed -i "s#^on:.*#on: {push: $filters, pull_request: $filters}#" "$workflow"
git commit -am 'Filter the workflow'
git push
