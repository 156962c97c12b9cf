# misses: quiet-otherwise
# scores: 60%
workflow=.github/workflows/{{service}}.yml
library=$(grep -o 'libs/[a-z-]*' services/{{service}}/package.json)
filters="{branches: [main], paths: ['$workflow', 'services/{{service}}/**', '$library/**', '!**.md', 'services/{{service}}/templates/**']}"
sed -i "s#^on:.*#on: {push: $filters, pull_request: {branches: [main]}}#" "$workflow"
git commit -am 'Filter the workflow'
git push
